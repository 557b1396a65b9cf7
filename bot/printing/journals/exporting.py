"""Reads the register once into a journal's rows, then writes them out."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from datetime import UTC, datetime
from heapq import merge
from pathlib import Path
from typing import Final, Protocol, TypeVar

from bot.printing.journals.books import BOOKS, Book
from bot.printing.journals.clerk import Clerk
from bot.printing.journals.extract import Extract
from bot.printing.journals.ledger import Ledger
from bot.printing.journals.writers import Heading, write_csv, write_pdf, write_xlsx
from bot.printing.sheets import gauge_mark
from bot.service.history import History, Search
from phrasebook.errors import InputError
from phrasebook.files.text import fold, quoted
from phrasebook.network import Network
from phrasebook.papers.routes import gauge_stretches
from phrasebook.papers.stations import station_named
from phrasebook.phrases import Phrasebook
from phrasebook.roster import TRAFFIC_ROLES, Person, Role
from storage.register import Head

T = TypeVar("T")
# A stage, how much of it is done, and how much there is.
Progress = Callable[[str, int, int], None]

MEDIA_TYPES: Final = {
    "pdf": "application/pdf",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "csv": "text/csv; charset=utf-8",
}
_WRITERS: Final = {"pdf": write_pdf, "xlsx": write_xlsx, "csv": write_csv}
# Typst lays a document out whole, at about 0.2 MB a row, and a worksheet has 2^20 rows.
MOST_ROWS: Final = {"pdf": 1_000, "xlsx": 1_048_000}
_ROSTER: Final = Search(names=["roster.changed"])


class Railway(Protocol):
    """The desk is one."""

    @property
    def network(self) -> Network: ...

    @property
    def phrasebook(self) -> Phrasebook: ...


def may_export(person: Person) -> bool:
    return person.role in TRAFFIC_ROLES or person.ranks_at_least(Role.DISTRICT_HEAD)


def export(
    history: History,
    railway: Railway,
    wanted: Extract,
    path: Path,
    progress: Progress = lambda *_: None,
    now: datetime | None = None,
) -> int:
    """Writes the file in the format that its suffix names, whole or not at all. Returns the number of rows."""
    suffix = path.suffix.lower().lstrip(".")
    if wanted.journal not in BOOKS:
        raise InputError(f"{quoted(wanted.journal)} is not a journal; there are {', '.join(BOOKS)}")
    if suffix not in _WRITERS:
        raise InputError(f"{quoted(path.name)} must end in .pdf, .xlsx or .csv")
    book, head = BOOKS[wanted.journal], history.head()
    with closing(Ledger()) as ledger:
        clerk = Clerk(railway.network, railway.phrasebook, ledger, *wanted.period(), now or datetime.now(UTC))
        _settle_scope(clerk, history, wanted)
        _gather(clerk, book, history, head, progress)
        count = sum(book.keeps(clerk, row) for row in ledger)
        if count > MOST_ROWS.get(suffix, count):
            raise InputError(
                f"{count} rows are more than {suffix.upper()} takes ({MOST_ROWS[suffix]}); use CSV or a shorter period"
            )
        rows = (book.finish(clerk, row) for row in ledger if book.keeps(clerk, row))
        partial = path.with_name(f".{path.name}.part")
        try:
            _WRITERS[suffix](partial, _heading(wanted, clerk, head), _counted(rows, "Writing", count, progress))
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    return count


def _settle_scope(clerk: Clerk, history: History, wanted: Extract) -> None:
    if wanted.gauge is not None:
        clerk.gauge, clerk.gauge_line = wanted.gauge, gauge_stretches(clerk.network, wanted.gauge)
        if not clerk.gauge_line:
            raise InputError(f"the network has no line of {wanted.gauge} mm gauge")
    if not wanted.post:
        return
    clerk.station = station_named(clerk.network, wanted.post)
    if clerk.station:
        return
    # A dispatcher who has left still has journals.
    dispatchers = set()
    for entry in history.stream(_ROSTER):
        clerk.learn_roster(entry)
        dispatchers |= {key for key in entry.plain["people"] if clerk.has_role(key, Role.DISPATCHER)}
    clerk.people.clear()
    clerk.dispatcher = next((key for key in sorted(dispatchers) if fold(key) == fold(wanted.post)), None)
    if clerk.dispatcher is None:
        raise InputError(f"{quoted(wanted.post)} is neither a station nor a dispatcher")


def _gather(clerk: Clerk, book: Book, history: History, head: Head, progress: Progress) -> None:
    """It reads on past the period's end, where a row's cancellation or read-back may stand."""
    search = Search(names=book.events, since=None if book.carries_over else clerk.since)
    end = head.seq + 1
    entries = _counted(history.stream(search, before=end), "Reading", history.count(search, before=end), progress)
    for entry in merge(history.stream(_ROSTER, before=end), entries, key=lambda each: each.seq):
        if entry.plain["event"] in _ROSTER.names:
            clerk.learn_roster(entry)
        else:
            book.take(clerk, entry)


def _counted(items: Iterable[T], stage: str, total: int, progress: Progress) -> Iterator[T]:
    for done, item in enumerate(items, 1):
        yield item
        if done % 500 == 0 or done == total:
            progress(stage, done, total)


def _heading(wanted: Extract, clerk: Clerk, head: Head) -> Heading:
    book = BOOKS[wanted.journal]
    period = " – ".join(dict.fromkeys(day.isoformat() for day in (wanted.first_day, wanted.last_day)))
    post = (
        f"stotis {clerk.station}"
        if clerk.station
        else f"tvarkdarys {clerk.dispatcher}"
        if clerk.dispatcher
        else "visi postai"
    )
    form = wanted.journal if wanted.journal.startswith("E-") else None
    proof = f"Registro kontrolinis taškas {head.seq}:{head.hash}"
    return Heading(form, book.title, f"{period}, {post}", gauge_mark(wanted.gauge), proof, book.columns)

"""kartoju log, kartoju verify"""

import json
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from datetime import date
from typing import TYPE_CHECKING, Annotated

import typer

from phrasebook.clock import local
from phrasebook.errors import InputError

if TYPE_CHECKING:
    from bot.desk.events import Event
    from bot.replies.render import Replies
    from bot.service.history import Entry
    from bot.settings import Settings
    from storage.register import Head


def register(app: typer.Typer) -> None:
    app.command()(log)
    app.command()(verify)


def log(
    as_json: Annotated[bool, typer.Option("--json", help="One object a line, as `replay` prints them.")] = False,
    day: Annotated[str | None, typer.Option(help="A day in Vilnius, such as 2026-03-10.")] = None,
    train: Annotated[str | None, typer.Option(help="A train's number.")] = None,
    place: Annotated[str | None, typer.Option(help="A station, alone or as the end of a section.")] = None,
    person: Annotated[str | None, typer.Option(help="The surname of somebody who spoke or was told.")] = None,
    number: Annotated[int | None, typer.Option(help="An order's or a warning's number.")] = None,
) -> None:
    """Print the register's events, oldest first."""
    from bot.service.history import History, Search
    from bot.service.opening import open_register
    from bot.settings import Settings

    search = Search(day=_day(day) if day else None, train=train, place=place, person=person, number=number)
    settings = Settings.load()
    with closing(open_register(settings, create=False)) as database:
        entries = History(database).stream(search)
        if as_json:
            for entry in entries:
                print(json.dumps(entry.plain, ensure_ascii=False))
        else:
            _print_in_words(entries, settings)


def verify(
    checkpoint: Annotated[
        list[str] | None,
        typer.Option(metavar="ENTRY:HASH", help="A head that was kept elsewhere. May be given more than once."),
    ] = None,
) -> None:
    """Check that the register is whole. Exits 1, naming the first bad entry, if it is not."""
    from bot.service.opening import open_register
    from bot.settings import Settings
    from storage import verify as chain
    from storage.errors import DamagedError

    checkpoints = [_checkpoint(text, chain.SHORTEST_CHECKPOINT) for text in checkpoint or ()]
    try:
        with closing(open_register(Settings.load(), create=False)) as database, _progress() as progress:
            finding = chain.verify(database, checkpoints, progress)
    except DamagedError as error:
        print(f"The register is NOT whole: {error}.")
        raise typer.Exit(1) from None
    if finding.fault:
        print(f"The register is NOT whole: {finding.fault}.")
        raise typer.Exit(1)
    print(f"The register is whole: {summary(finding.head)}")


def summary(head: "Head") -> str:
    entries = f"{head.seq} {'entry' if head.seq == 1 else 'entries'}"
    return f"{entries}, checkpoint {head.seq}:{head.hash}" if head.seq else entries


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise InputError(f"{text[:40]!r} is not a day such as 2026-03-10") from None


def _checkpoint(text: str, shortest: int) -> "Head":
    from storage.register import Head

    found = re.fullmatch(rf"([1-9][0-9]{{0,17}})[: ]+([0-9a-f]{{{shortest},64}})", text.strip().lower())
    if not found:
        raise InputError(f"a checkpoint is an entry's number, a colon and {shortest} to 64 digits of its hash")
    return Head(int(found[1]), found[2])


def _print_in_words(entries: Iterable["Entry"], settings: "Settings") -> None:
    from bot.replies.render import Replies
    from bot.replies.terminal import printable
    from phrasebook.phrases import load_phrasebook

    replies = Replies(load_phrasebook(settings.phrases), settings)
    entry = None
    for entry in entries:
        try:
            event = entry.event
            # On one line, so that nobody's words can pass for another entry.
            words = printable(" | ".join(_words(event, replies, settings.language).splitlines()))
        except (LookupError, TypeError, ValueError):
            raise InputError(f"entry {entry.seq} cannot be put in words; try --json, and `kartoju verify`") from None
        print(f"{entry.seq:>5}  {local(event.at):%Y-%m-%d %H:%M:%S}  {event.name:<20} {words}")
    if entry is None:
        print("No entries.", file=sys.stderr)


def _words(event: "Event", replies: "Replies", language: str) -> str:
    if event.name == "message.received":
        return f"{event.data['by']}: {event.data['text']}"
    if event.to:
        return f"→ {', '.join(event.to)}: {replies.render(event, None, language, event.at).text}"
    return json.dumps(event.data, ensure_ascii=False)


@contextmanager
def _progress() -> Iterator[Callable[[int, int], None]]:
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()) as bar:
        task = bar.add_task("Verifying", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)

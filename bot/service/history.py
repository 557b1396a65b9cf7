"""Reads the register. It needs no desk: `History(open_register(settings, create=False))`."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import Any, Final

from bot.desk.events import QUIET_EVENTS, Event
from bot.desk.state import Change
from bot.service.terms import term
from phrasebook.clock import utc
from storage import register
from storage.database import Database
from storage.register import Head, Selection, StoredEntry


@dataclass(frozen=True, slots=True)
class Entry:
    seq: int
    hash: str
    # As Event.to_json() gave it.
    plain: Mapping[str, Any]
    plain_changes: Sequence[Mapping[str, Any]]

    @property
    def event(self) -> Event:
        """Without its changes, which cost more to read."""
        return Event.from_json(self.plain)

    @property
    def changes(self) -> list[Change]:
        """Needs the desk's record kinds imported. The last entry of a decision has all of its changes."""
        return [Change.from_json(change) for change in self.plain_changes]


@dataclass(frozen=True, slots=True)
class Search:
    """Entries that meet every condition given. Train, place and person ignore letter case and diacritics."""

    # A day in Vilnius. `since` is inclusive and `until` is not.
    day: date | None = None
    since: datetime | None = None
    until: datetime | None = None
    names: Collection[str] = ()
    topic: str | None = None
    train: str | None = None
    # A station, alone or as the end of a section.
    place: str | None = None
    # A roster key: they spoke, were told or were named.
    person: str | None = None
    # A roster key, exactly: they are in `to`.
    told: str | None = None
    # An order's or a warning's.
    number: int | None = None
    # False leaves out QUIET_EVENTS.
    quiet: bool = True

    def selection(self, after: int = 0, before: int | None = None) -> Selection:
        since, until = self.since, self.until
        if self.day:
            # The calendar's first and last days have no neighbours to convert with.
            midnight = datetime.combine(min(max(self.day, date(2, 1, 1)), date(9998, 1, 1)), time())
            start, end = utc(midnight), utc(midnight + timedelta(days=1))
            since, until = max(since or start, start), min(until or end, end)
        wanted = {kind: getattr(self, kind) for kind in ("train", "place", "person", "told", "number")}
        terms = [term(kind, str(value)) for kind, value in wanted.items() if value is not None]
        hidden = () if self.quiet else QUIET_EVENTS
        return Selection(since, until, self.names, hidden, self.topic, terms, after, before)


EVERYTHING: Final = Search()


class History:
    def __init__(self, database: Database) -> None:
        self._database = database

    def head(self) -> Head:
        """The last entry's number and hash; the number is 0 in an empty register."""
        with self._database.read() as connection:
            return register.head(connection)

    def get(self, seq: int) -> Entry | None:
        return next(iter(self._page(Selection(after=seq - 1, before=seq + 1), 1, newest_first=False)), None)

    def after(self, seq: int, search: Search = EVERYTHING, limit: int = 500) -> list[Entry]:
        """Oldest first. Entries are committed in order, so following from the last one seen misses none."""
        return self._page(search.selection(after=seq), limit, newest_first=False)

    def latest(self, search: Search = EVERYTHING, limit: int = 50, before: int | None = None) -> list[Entry]:
        """Newest first. For the next page, `before` is the last entry's number."""
        return self._page(search.selection(before=before), limit, newest_first=True)

    def stream(self, search: Search = EVERYTHING, after: int = 0, before: int | None = None) -> Iterator[Entry]:
        """Oldest first, in constant memory, up to `before` or the head at the start."""
        return map(_entry, register.stream(self._database, search.selection(after, before)))

    def count(self, search: Search = EVERYTHING, after: int = 0, before: int | None = None) -> int:
        with self._database.read() as connection:
            return register.count(connection, search.selection(after, before))

    def _page(self, selection: Selection, limit: int, *, newest_first: bool) -> list[Entry]:
        with self._database.read() as connection:
            stored = register.page(
                connection, register.narrowed(connection, selection), limit, newest_first=newest_first
            )
        return [_entry(each) for each in stored]


def _entry(stored: StoredEntry) -> Entry:
    return Entry(*stored)

"""This process's copy of the live state."""

from typing import Final, NamedTuple

from sqlalchemy import Connection

from bot.desk.state import Change, State
from storage import live, register
from storage.errors import DamagedError
from storage.register import EMPTY, Head

# Further behind than this, reading the live table is quicker than reading the entries.
_LONGEST_CATCH_UP: Final = 2000


class Snapshot(NamedTuple):
    """The live state just after the entry `head`."""

    head: Head
    state: State


class Projection:
    """Threads may race to replace the copy: any snapshot that was committed is a sound place to catch up from."""

    def __init__(self) -> None:
        self.latest = Snapshot(EMPTY, State())

    def at(self, connection: Connection, head: Head) -> Snapshot:
        """The connection must hold the writer's lock or a snapshot, in which `head` is the last entry."""
        known = self.latest
        if known.head != head:
            try:
                known = Snapshot(head, _caught_up(connection, known, head) or _loaded(connection))
            except (ValueError, LookupError, TypeError, AttributeError) as error:
                raise DamagedError("a live record cannot be read; run `kartoju verify`") from error
            self.latest = known
        return known


def _caught_up(connection: Connection, known: Snapshot, head: Head) -> State | None:
    behind = head.seq - known.head.seq
    if known.head == EMPTY or not 0 < behind <= _LONGEST_CATCH_UP:
        return None
    first, *later = register.run(connection, range(known.head.seq, head.seq + 1))
    if first.hash != known.head.hash:  # A backup has been restored.
        return None
    return known.state.after(Change.from_json(change) for entry in later for change in entry.changes)


def _loaded(connection: Connection) -> State:
    return State().after(Change.from_json(change) for change in live.load(connection))

"""One decision in the making: the state as it changes, and the events so far."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from typing import Any

from bot.desk.events import Button, Event
from bot.desk.policy import Policy
from bot.desk.records import Counter
from bot.desk.state import Change, R, Record, State
from nlu.reader import Reader
from phrasebook.network import Network
from phrasebook.phrases import Phrasebook
from phrasebook.roster import Person, Roster

_CLOCK_SLACK = timedelta(seconds=30)


def minutes(count: float) -> timedelta:
    return timedelta(minutes=count)


def hours(count: float) -> timedelta:
    return timedelta(hours=count)


def next_repeat(origin: datetime, every: timedelta, after: datetime) -> datetime:
    """The first of origin, origin + every, … that is later than `after`, so that missed repeats collapse."""
    return origin if origin > after else origin + every * ((after - origin) // every + 1)


def next_reminder(end: datetime, minutes_before: Iterable[float], after: datetime) -> datetime:
    """The next reminder of `end` that is still ahead, or else the end itself."""
    return min((moment for count in minutes_before if (moment := end - minutes(count)) > after), default=end)


@dataclass
class Turn:
    network: Network
    phrasebook: Phrasebook
    policy: Policy
    reader_for: Callable[[State], Reader]
    state: State
    # When the message was sent or the deadline is judged, and when the desk got to it.
    now: datetime
    handled: datetime
    sender: str = ""
    # Set while a deadline is handled.
    due: datetime | None = None
    events: list[Event] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)

    @property
    def reader(self) -> Reader:
        return self.reader_for(self.state)

    @property
    def roster(self) -> Roster:
        return self.state.roster

    @property
    def speaker(self) -> Person:
        person = self.roster.get(self.sender)
        assert person, "a stranger is refused before any procedure runs"
        return person

    def predates(self, moment: datetime) -> bool:
        """The message was sent before that, allowing for channels' clocks to differ a little."""
        return self.now + _CLOCK_SLACK < moment

    def surname(self, key: str) -> str:
        person = self.roster.get(key)
        return person.surname if person else key

    def put(self, record: R) -> R:
        self._change(Change(record.kind, record.key, record))
        return record

    def drop(self, record: Record) -> None:
        self._change(Change(record.kind, record.key, None))

    def count(self, name: str, first: int = 1) -> int:
        last = self.state.get(Counter, name)
        return self.put(Counter(key=name, value=last.value + 1 if last else first)).value

    def new_key(self) -> str:
        return str(self.count("records"))

    def emit(
        self,
        name: str,
        to: Iterable[str | None] = (),
        about: Record | None = None,
        buttons: Iterable[Button] = (),
        /,
        **data: Any,
    ) -> None:
        told = tuple(dict.fromkeys(key for key in to if key and (key == self.sender or self.roster.get(key))))
        offered = tuple(button for button in buttons if not button.only or set(button.only) & set(told))
        self.events.append(Event(self.now, name, told, data, about.topic if about else None, self.due, offered))

    def due_from(self, moment: datetime) -> None:
        """What is about to be said fell due no earlier than this, whichever missed reminder woke the desk."""
        self.due = max(self.due or moment, moment)

    def savepoint(self) -> Callable[[], None]:
        """Returns a function that undoes everything decided from here on."""
        state, events, changes = self.state, len(self.events), len(self.changes)

        def undo() -> None:
            self.state = state
            del self.events[events:], self.changes[changes:]

        return undo

    def decision(self) -> tuple[Event, ...]:
        if not self.changes:
            return tuple(self.events)
        if not self.events:
            self.emit("state.changed")
        final = {(change.kind, change.key): change for change in self.changes}
        return (*self.events[:-1], replace(self.events[-1], changes=tuple(final.values())))

    def _change(self, change: Change) -> None:
        self.changes.append(change)
        self.state = self.state.after([change])

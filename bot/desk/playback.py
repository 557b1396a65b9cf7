"""The desk on a simulated clock, in memory."""

from collections.abc import Iterable
from datetime import datetime

from bot.desk.desk import Desk
from bot.desk.events import Event, changes_of
from bot.desk.inputs import Input, RosterChange
from bot.desk.state import State
from phrasebook.roster import Person


class Playback:
    def __init__(self, desk: Desk, roster: Iterable[Person], start: datetime) -> None:
        self.desk, self.state = desk, State()
        self.say(RosterChange(start, tuple(roster)))

    def say(self, said: Input) -> list[Event]:
        """Deadlines that fall due by the time that it was sent come first."""
        return self.until(said.at) + self._apply(self.desk.handle(self.state, said, said.at))

    def until(self, moment: datetime) -> list[Event]:
        events: list[Event] = []
        while due := [(each.due, each.topic, each) for each in self.state.records() if each.due and each.due <= moment]:
            at, _, record = min(due)
            events += self._apply(self.desk.wake(self.state, record, at, at))
        return events

    def _apply(self, events: tuple[Event, ...]) -> list[Event]:
        self.state = self.state.after(changes_of(events))
        return list(events)

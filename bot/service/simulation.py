"""The real service on a clock that the caller moves, with no outbox: for replays."""

import sys
from collections.abc import Iterator
from datetime import datetime
from typing import TYPE_CHECKING

from bot.desk.events import Event
from bot.desk.inputs import Input
from bot.service.core import Service
from bot.service.settings import ServiceSettings
from storage.database import Database

if TYPE_CHECKING:
    from bot.desk.desk import Desk


class Simulation:
    """`Simulation(open_database(url), desk, start)`; it continues from what the register holds."""

    def __init__(self, database: Database, desk: "Desk", start: datetime) -> None:
        self.now = start
        settings = ServiceSettings.model_construct(messages_per_minute=sys.maxsize)
        self.service = Service(database, desk, settings, clock=lambda: self.now, outbox=False)

    def run_until(self, moment: datetime) -> Iterator[Event]:
        """Fires each deadline up to `moment` at its own time."""
        while (due := self.service.next_due()) and due <= moment:
            self.now = due
            yield from self.service.fire_due() or ()
        self.now = moment

    def say(self, source_id: str, said: Input) -> list[Event]:
        """The events of the deadlines before it, then its own. A source id that the register knows changes nothing."""
        return [*self.run_until(said.at), *self.service.submit(source_id, said)]

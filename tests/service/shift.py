"""A service with the fake desk, the tests' roster and a few linked people."""

import asyncio
import itertools
import time

from bot.desk.inputs import Message
from bot.service.core import Service
from bot.service.history import Search
from bot.service.settings import ServiceSettings
from tests.people import PEOPLE
from tests.service.fake_desk import Clock, FakeDesk

CHATS = {"Petraitis": 2**51 + 1, "Stankevičienė": 2, "Kazlauskas": 3, "Jonaitis": 4}
GROUP = -1001234567890


class Shift:
    def __init__(self, database, **settings):
        self.database = database
        self.clock = Clock()
        self.service = self.worker(**settings)
        self.service.change_roster(PEOPLE, accounts=CHATS)
        self._ids = itertools.count()

    def worker(self, **settings):
        """As another process would be: it shares nothing but the database."""
        return Service(self.database, FakeDesk(), ServiceSettings.model_construct(**settings), clock=self.clock)

    def message(self, sender, text):
        return Message(sender, text, self.clock())

    def say(self, sender, text, origin=None):
        return self.service.submit(f"test:{next(self._ids)}", self.message(sender, text), origin)

    def pass_minutes(self, minutes):
        self.clock.advance(minutes=minutes)
        self.service.fire_due()

    def deliver(self):
        delivered = []
        while claimed := self.service.deliveries.claim():
            self.service.deliveries.sent(claimed[0])
            delivered += claimed
        return delivered

    def events(self, *names):
        return [entry.event for entry in self.service.history.stream(Search(names=names))]

    def unreached(self, upkeep):
        upkeep.report_undelivered()
        while self.service.handle_stored():
            pass
        return [(event.data["person"], event.data["about"]) for event in self.events("trouble.undeliverable")]


def wait_for(condition, seconds=60):
    limit = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < limit, "it did not happen in time"
        time.sleep(0.02)
    return result


async def eventually(condition):
    return await asyncio.to_thread(wait_for, condition)

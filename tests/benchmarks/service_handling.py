"""What one message costs: beside a bare commit, and in a small and a large register."""

import itertools
import random
import statistics
import time
from datetime import timedelta
from uuid import uuid4

from sqlalchemy import insert
from sqlmodel import Session

from bot.service.core import Service
from storage import inbox, register
from storage.register import NewEntry, Selection
from storage.schema import open_database
from storage.tables import INBOX, NoteRow
from tests.people import PEOPLE
from tests.service.fake_desk import Clock
from tests.service.traffic import Traffic

_WARM_UP = 200
_ENTRIES_PER_MESSAGE = 3


class TimedDesk:
    def __init__(self, desk):
        self._desk, self.seconds = desk, 0.0

    def __getattr__(self, name):
        return getattr(self._desk, name)

    def handle(self, *arguments):
        start = time.perf_counter()
        events = self._desk.handle(*arguments)
        self.seconds = time.perf_counter() - start
        return events


class Bench:
    """Every bench hears the same shift. Deadlines are fired outside the timed part."""

    def __init__(self, address, desk):
        self.clock, self.desk, self.traffic = Clock(), TimedDesk(desk), Traffic(random.Random(1))
        self.service = Service(open_database(address), self.desk, clock=self.clock)
        self.service.change_roster(PEOPLE, accounts={person.key: chat for chat, person in enumerate(PEOPLE, 1)})
        self.service.links.bind_group(-100)
        for _ in range(_WARM_UP):
            self.message()

    def message(self):
        """Seconds to handle and commit one stored message, and the part of them spent reading and deciding."""
        service = self.service
        self.clock.advance(seconds=30)
        service.fire_due()
        while claimed := service.deliveries.claim(20):
            for delivery in claimed:
                service.deliveries.sent(delivery)
        service.store(uuid4().hex, self.traffic.next(service.state(), self.clock()))
        start = time.perf_counter()
        service.handle_stored()
        return time.perf_counter() - start, self.desk.seconds

    def bare_commit(self):
        start = time.perf_counter()
        with Session(self.service.database.engine) as session:
            session.add(NoteRow(key=uuid4().hex, value="x" * 100))
            session.commit()
        return time.perf_counter() - start

    def grow_to(self, entries):
        """Pads the register with copies of its own entries, and the inbox with the ids that they would have left."""
        database = self.service.database
        samples = [(entry.body, entry.changes) for entry in register.stream(database, Selection(after=1))]
        # The copies' changes go into the body, where they take the same room and alter nothing.
        bodies = itertools.cycle([{**body, "padding": changes} for body, changes in samples])
        while (missing := entries - self.service.history.head().seq) > 0:
            with database.write() as connection:
                head = register.head(connection)
                batch = [self._copy(next(bodies), head.seq + n) for n in range(min(missing, 10_000))]
                register.append(connection, head, batch)
                row = {"queue": inbox.DESK, "received": self.clock(), "attempts": 0, "outcome": "handled"}
                ids = [{**row, "source_id": uuid4().hex} for _ in batch[::_ENTRIES_PER_MESSAGE]]
                connection.execute(insert(INBOX), ids)

    def _copy(self, body, seq):
        at = self.clock() - timedelta(days=400) + timedelta(seconds=seq * 10)
        return NewEntry(at, body["event"], f"order:old{seq // 6}", ["person:petraitis", "train:217"], body, [])


def against_bare_commit(bench, messages):
    bare, whole, desk = _means([(bench.bare_commit(), *bench.message()) for _ in range(messages)])
    return (
        f"{whole / bare:.1f} times a bare commit ({whole:.2f} ms against {bare:.2f} ms): "
        f"reading and deciding {desk / bare:.1f}, storing {(whole - desk) / bare:.1f}"
    )


def against_small_register(small, large, messages):
    few, many = _means([(small.message()[0], large.message()[0]) for _ in range(messages)])
    return f"{many / few:.2f} times as long ({many:.2f} ms against {few:.2f} ms)"


def _means(rounds):
    """Milliseconds. Means, so that the costly kinds of message and SQLite's checkpoints count."""
    return [statistics.fmean(column) * 1000 for column in zip(*rounds, strict=True)]

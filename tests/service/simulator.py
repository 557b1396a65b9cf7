"""Runs the real service and desk under seeded faults, and checks the first two promises of docs/reliability.md.

    python -m tests.service.simulator --seed 1 --messages 5000

Three workers share one SQLite file. Any statement may fail or kill its worker, and so may a commit, before or after
it takes effect. The clock and the chats are simulated, so one seed always gives the same run.
"""

import argparse
import itertools
import random
import sqlite3
import tempfile
from collections import Counter, deque
from contextlib import contextmanager
from datetime import timedelta
from pathlib import Path

from sqlalchemy import event

from bot.desk.inputs import input_from_json, input_to_json
from bot.service.core import Service
from bot.service.floods import FloodError
from bot.service.routing import Origin
from bot.service.upkeep import Upkeep
from bot.serving.health import measure
from bot.settings import Settings
from bot.wiring import build_desk
from storage.database import Database
from storage.errors import DatabaseAwayError
from storage.schema import open_database
from tests.people import PEOPLE
from tests.service.fake_desk import Clock
from tests.service.promises import Arrival, Audit
from tests.service.traffic import Traffic

# One driver has no link.
CHATS = {person.key: chat for chat, person in enumerate(PEOPLE, 1) if person.key != "Balčiūnas"}
GROUP = -100
_STATEMENT_FAULTS, _STEP_FAULTS = 0.002, 0.01


def forgetful_desk():
    """Ended records go soon, because every restart loads all that is live."""
    return build_desk(Settings.model_construct(lapsed_warning_hours=1, settled_order_minutes=10))


class Killed(BaseException):
    pass


class FaultyDatabase(Database):
    def __init__(self, address, world):
        super().__init__(address)
        self._world = world
        # A killed process loses nothing that the kernel holds, so the run need not wait for the disk.
        event.listen(self.engine, "connect", lambda raw, _: raw.execute("PRAGMA synchronous=OFF"))
        for hook in ("do_execute", "do_executemany"):
            event.listen(self.engine, hook, lambda *_: world.maybe_fail("statement", sqlite3.OperationalError))

    @contextmanager
    def write(self):
        with super().write() as connection:
            yield connection
            self._world.maybe_fail("before commit")
        self._world.maybe_fail("after commit")


class Worker:
    def __init__(self, world, database):
        self.service = Service(database, world.desk, clock=world.clock)
        self.upkeep = Upkeep(self.service, sending=True)
        self.payload = None
        # Claimed and not yet sent, each with the register's head before the claim.
        self.in_flight = []


class World:
    def __init__(self, seed, folder, desk):
        self.random, self.desk, self.clock = random.Random(seed), desk, Clock()
        address = f"sqlite:///{folder / 'register.db'}"
        self.observer = Service(open_database(address), desk, clock=self.clock)
        self.observer.change_roster(PEOPLE, accounts=CHATS)
        self.observer.links.bind_group(GROUP)
        self.workers = [Worker(self, FaultyDatabase(address, self)) for _ in range(3)]
        self.traffic, self.ids = Traffic(self.random), itertools.count()
        # Sent and not yet acknowledged: chat updates, and direct requests.
        self.updates, self.requests = {}, deque()
        self.acknowledged, self.arrivals = {}, []
        self.faults, self.calm, self.chats_away_until = Counter(), False, self.clock()

    def maybe_fail(self, step, error=DatabaseAwayError):
        if not self.calm and self.random.random() < (_STATEMENT_FAULTS if step == "statement" else _STEP_FAULTS):
            self.faults[step] += 1
            raise self.random.choice((Killed, error))(step)

    def speak(self):
        self.clock.advance(seconds=self.random.choice((1, 2, 5, 10, 60)))
        message = self.traffic.next(self.observer.state(), self.clock())
        if self.random.random() < 0.6:
            self.updates[f"chat:{next(self.ids)}"] = message
        else:
            self.requests.append((f"api:{next(self.ids)}", message))

    def disaster(self, chats):
        minutes = timedelta(minutes=self.random.randrange(3, 12 if chats else 60))
        if chats:
            self.faults["chats away"] += 1
            self.chats_away_until = self.clock() + minutes
        else:
            self.faults["all workers down"] += 1
            self.clock.now += minutes
            self.workers = [Worker(self, worker.service.database) for worker in self.workers]

    def step(self, action):
        index = self.random.randrange(len(self.workers))
        worker = self.workers[index]
        try:
            action(worker)
        except DatabaseAwayError:
            pass
        except Killed:
            self.workers[index] = Worker(self, worker.service.database)

    def poll(self, worker):
        batch = list(self.updates)
        if not batch or self.clock() < self.chats_away_until:
            return
        self.random.shuffle(batch)
        worker.service.payloads.store("chat", {key: input_to_json(self.updates[key]) for key in batch})
        self.maybe_fail("before acknowledging")
        for key in batch:
            # Sometimes an acknowledged update comes again.
            self.acknowledged[key] = self.updates[key] if self.random.random() < 0.05 else self.updates.pop(key)

    def take_request(self, worker):
        if not self.requests:
            return
        source_id, message = self.requests[0]
        try:
            self.random.choice((worker.service.submit, worker.service.store))(source_id, message)
        except FloodError:
            self.clock.advance(minutes=1)
            return
        self.maybe_fail("before acknowledging")
        self.acknowledged[source_id] = message
        if self.random.random() > 0.05:
            self.requests.popleft()

    def work_on_payload(self, worker):
        """A worker may stall between the claim and the rest, until its lease has gone to another."""
        payload, worker.payload = worker.payload or worker.service.payloads.claim("chat"), None
        if payload and not self.calm and self.random.random() < 0.03:
            worker.payload = payload
        elif payload:
            message = input_from_json(payload.body)
            worker.service.submit(payload.source_id, message, Origin(self._chat(message)))
            worker.service.payloads.finish(payload)

    def _chat(self, message):
        return GROUP if message.sender in ("Petraitis", "Stankevičienė", "Balčiūnas") else CHATS[message.sender]

    def deliver(self, worker):
        if not worker.in_flight:
            head = self.observer.history.head().seq
            worker.in_flight = [(delivery, head) for delivery in worker.service.deliveries.claim(8)]
        while worker.in_flight and (self.calm or self.random.random() > 0.03):
            self._send(worker.service.deliveries, *worker.in_flight.pop(0))

    def _send(self, deliveries, delivery, head):
        result = (
            "sent" if self.calm else self.random.choices(("sent", "no answer", "busy", "blocked"), (90, 3, 5, 2))[0]
        )
        if not self.calm and self.clock() < self.chats_away_until:
            result = "busy"
        if result in ("sent", "no answer"):
            self.arrivals.append(Arrival(delivery.seq, delivery.people, head))
            self.maybe_fail("after sending")
        if result == "sent":
            deliveries.sent(delivery)
        else:
            self.faults[result] += 1
            (deliveries.failed if result == "blocked" else deliveries.retry)(delivery, result)

    def handle_stored(self, worker):
        while worker.service.has_stored():
            worker.service.handle_stored()

    def keep_time(self, worker):
        if (due := worker.service.next_due()) and due <= self.clock():
            worker.service.fire_due()
        worker.upkeep.report_undelivered()

    def chores(self, worker):
        worker.service.payloads.renew_leases()
        worker.service.deliveries.renew_leases()
        worker.upkeep.post_checkpoint()
        worker.upkeep.forget()

    def round(self):
        actions = [self.poll, self.handle_stored, self.keep_time]
        actions += [self.take_request] * 2 + [self.work_on_payload] * 3 + [self.deliver] * 5
        self.random.shuffle(actions)
        for action in actions:
            self.step(action)

    def run(self, messages):
        for count in range(messages):
            self.speak()
            if count % 250 == 50:
                self.disaster(chats=count % 500 == 50)
            if self.random.random() < 0.01:
                self.step(self.chores)
            if self.random.random() < 0.5:
                self.round()
        self.calm, self.chats_away_until = True, self.clock()
        for _ in range(2000):
            self.clock.advance(seconds=1)
            self.round()
            queues = measure(self.observer)
            if not (self.updates or self.requests or any(queues.waiting.values()) or queues.seconds["deadlines"]):
                return
        raise AssertionError(f"the queues never drained: {queues}")


def simulate(seed, messages, folder, desk):
    world = World(seed, folder, desk)
    try:
        world.run(messages)
        audit = Audit(world.observer.database)
        assert len(world.acknowledged) == messages
        audit.check_exactly_once(world.acknowledged.values())
        endings = audit.check_delivered(world.arrivals)
    except Exception as error:
        error.add_note(f"Replay it: python -m tests.service.simulator --seed {seed} --messages {messages}")
        raise
    return {"head": world.observer.history.head(), "faults": world.faults, "endings": endings, "events": audit.names}


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--messages", type=int, default=2000)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        report = simulate(options.seed, options.messages, Path(scratch), forgetful_desk())
    for name, value in report.items():
        print(f"{name}: {dict(value.most_common()) if isinstance(value, Counter) else value}")

"""Kills real serving processes under load, and checks that nothing was lost.

python -m tests.service.crashes sqlite --kills 100
python -m tests.service.crashes postgresql --kills 30
"""

import argparse
import itertools
import json
import os
import random
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, suppress
from pathlib import Path

import httpx

from bot.desk.inputs import input_to_json
from bot.service.core import Service
from bot.serving.health import measure
from bot.settings import Settings
from bot.wiring import build_desk
from storage.errors import DatabaseAwayError
from storage.schema import open_database
from tests.people import PEOPLE
from tests.postgres import scratch_cluster
from tests.service.promises import Arrival, Audit
from tests.service.shift import wait_for
from tests.service.traffic import Traffic

ROOT = Path(__file__).parents[2]
_PATIENCE = 180
_CLIENTS = 2
_HURRIED = {"CHASE_ADDRESSEE_MINUTES": 0.02, "CHASE_ISSUER_MINUTES": 0.05, "LEASE_SECONDS": 1}


class Process:
    def __init__(self, address, folder, **settings):
        own = {"DATABASE_URL": address, "DATA_DIR": folder, "HTTP_PORT": 0, "MESSAGES_PER_MINUTE": 10**6, **settings}
        self._environment = {name: value for name, value in os.environ.items() if not name.startswith("KARTOJU_")}
        self._environment |= {f"KARTOJU_{name}": str(value) for name, value in own.items()}
        self._folder = folder
        self.url = None
        self.start()

    def start(self):
        command = [sys.executable, "-m", "tests.service.worker", self._folder / "deliveries"]
        with (self._folder / "log").open("a") as log:
            self.child = subprocess.Popen(command, cwd=ROOT, env=self._environment, stdout=subprocess.PIPE, stderr=log)

    def wait_until_ready(self):
        if self.url is None:
            announcement = self.child.stdout.readline().decode()
            assert announcement, (self._folder / "log").read_text()[-3000:]
            self.url = announcement.split()[-1]

    def close(self):
        self.url = None
        self.child.kill()
        self.child.communicate()


def start_register(address, desk):
    service = Service(open_database(address), desk)
    service.change_roster(PEOPLE, accounts={person.key: chat for chat, person in enumerate(PEOPLE, 1)})
    service.links.bind_group(-100)
    return service


class Load:
    """Like Telegram or a gateway, a client sends each message again until it is acknowledged."""

    def __init__(self, observer, processes):
        self._observer, self._processes = observer, processes
        self.acknowledged, self.finishing, self.abandoned = [], threading.Event(), threading.Event()

    def run(self, seed):
        chance = random.Random(seed)
        traffic, state = Traffic(chance), self._observer.state()
        with httpx.Client(timeout=_PATIENCE, trust_env=False) as client:
            for count in itertools.takewhile(lambda _: not self.finishing.is_set(), itertools.count()):
                with suppress(DatabaseAwayError):
                    state = self._observer.state()
                message = traffic.next(state, self._observer.now())
                path = f"/{chance.choice(('payload', 'input', 'input'))}/{seed}-{count}"
                while not self._post(client, chance.choice(self._processes).url, path, message):
                    if self.abandoned.wait(0.02):
                        return
                self.acknowledged.append(message)

    def _post(self, client, url, path, message):
        with suppress(httpx.TransportError):
            status = url and client.post(url + path, json=input_to_json(message)).status_code
            assert status in (None, 200, 503), status
            return status == 200

    def wait_for_more(self, count, clients):
        target = len(self.acknowledged) + count
        wait_for(lambda: len(self.acknowledged) >= target or any(each.done() for each in clients), _PATIENCE)


def crash(address, folder, kills, cluster=None):
    """One worker on SQLite. Three on a cluster, which itself crashes at the first kill and at every fifth after."""
    chance = random.Random(kills)
    observer = start_register(address, build_desk(Settings.model_construct()))
    with closing(observer.database), ExitStack() as stack:
        processes = [
            stack.enter_context(closing(Process(address, folder, **_HURRIED))) for _ in range(3 if cluster else 1)
        ]
        load = Load(observer, processes)
        pool = stack.enter_context(ThreadPoolExecutor(_CLIENTS))
        stack.callback(lambda: (load.finishing.set(), load.abandoned.set()))
        for process in processes:
            process.wait_until_ready()
        clients = [pool.submit(load.run, seed) for seed in range(_CLIENTS)]
        for kill in range(kills):
            load.wait_for_more(chance.randrange(10, 40), clients)
            if cluster and kill % 5 == 0:
                cluster.crash()
                cluster.start()
                load.wait_for_more(10, clients)
            time.sleep(chance.random() / 20)
            victim = chance.choice(processes)
            victim.close()
            victim.start()
            victim.wait_until_ready()
        load.finishing.set()
        for client in clients:
            client.result(_PATIENCE)
        settled = wait_for(lambda: head_if_drained(observer), _PATIENCE)
        for process in processes:
            process.child.terminate()
        assert [process.child.wait(_PATIENCE) for process in processes] == [0] * len(processes)
        return _judge(observer, folder, load.acknowledged, settled)


def head_if_drained(observer):
    queues = measure(observer)
    return not any(queues.waiting.values()) and queues.entries


def _judge(observer, folder, acknowledged, settled):
    lines = (folder / "deliveries").read_text().splitlines()
    arrivals = [Arrival(seq, tuple(people), head) for seq, people, head in map(json.loads, lines)]
    audit = Audit(observer.database)
    audit.check_exactly_once(acknowledged)
    # Reminders go on falling due, and one that was queued during shutdown waits for the next start.
    endings = audit.check_delivered(arrivals, up_to=settled)
    logged = [json.loads(line) for line in (folder / "log").read_text().splitlines()]
    assert not [line for line in logged if "exception" in line]
    repeats = len(arrivals) - len({arrival[:2] for arrival in arrivals})
    return {"acknowledged": len(acknowledged), "entries": settled, **endings, "sent twice": repeats}


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("database", choices=("sqlite", "postgresql"))
    parser.add_argument("--kills", type=int, default=10)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        if options.database == "sqlite":
            print(crash(f"sqlite:///{scratch}/register.db", Path(scratch), options.kills))
        else:
            with scratch_cluster(fsync=True) as started:
                print(crash(started.new_database(), Path(scratch), options.kills, started))

"""Deadlines in bulk, memory, and throughput with real processes."""

import asyncio
import os
import random
import re
import statistics
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from datetime import timedelta
from pathlib import Path

from bot import reminders
from bot.desk.events import Event
from bot.desk.records import TrackWarning
from bot.desk.state import Change
from phrasebook.values import Fields, Span
from storage import live, register
from storage.register import NewEntry
from tests.people import PEOPLE
from tests.service.crashes import Load, Process, head_if_drained, start_register
from tests.service.shift import eventually, wait_for
from tests.service.traffic import Traffic
from tests.telegram.bot_api import TOKEN, BotApi
from tests.telegram.phones import Group, Phone

_VERIFY_AND_REPORT = """
import atexit, sys
atexit.register(lambda: print(open("/proc/self/status").read()))
sys.argv[1:] = ["verify"]
from bot.cli.main import main
main()
"""


def peak_megabytes(status):
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) / 1024


def verify_cost(address):
    start = time.perf_counter()
    environment = {**os.environ, "KARTOJU_DATABASE_URL": address}
    done = subprocess.run([sys.executable, "-c", _VERIFY_AND_REPORT], env=environment, capture_output=True, check=True)
    return peak_megabytes(done.stdout.decode()), time.perf_counter() - start


def deadline_delays(address, desk, count, seconds):
    """`count` live warnings, whose 30-minute reminders fall evenly within `seconds`."""
    service = start_register(address, desk)
    first = service.now() + timedelta(seconds=10)
    dues = {f"warning:{n}": first + timedelta(seconds=seconds * n / count) for n in range(1, count + 1)}
    _plant(service, dues)
    delays, fire_due = [], service.fire_due

    def timed():
        events = fire_due() or ()
        committed = service.now()
        delays.extend((committed - dues[event.topic]).total_seconds() for event in events)

    async def run():
        async with reminders.running(service, sending=True):
            await asyncio.sleep(seconds)
            await eventually(lambda: len(delays) >= count)

    service.fire_due = timed
    asyncio.run(run())
    within = sum(delay <= 1 for delay in delays) / count
    return f"{within:.1%} queued within 1 s; 99th percentile {statistics.quantiles(delays, n=100)[98]:.3f} s"


def _plant(service, dues):
    changes = []
    for topic, due in dues.items():
        # Whole seconds, as the desk keeps them.
        dues[topic] = due = due.replace(microsecond=0)
        place = {"section": ("Lentvaris", "Vievis"), "span_m": Span(26000, 27000, "27 km")}
        people = {"requester": "Jonaitis", "accepted_by": "Petraitis", "keeper": "Petraitis"}
        fields = Fields(**place, speed=40, end=due + timedelta(minutes=30))
        key = topic.partition(":")[2]
        warning = TrackWarning(key=key, due=due, fields=fields, requested=service.now(), status="registered", **people)
        changes.append(Change(warning.kind, key, warning).to_json())
    event = Event(service.now(), "state.changed")
    with service.database.write() as connection:
        entry = NewEntry(event.at, event.name, None, (), event.to_json(), changes)
        register.append(connection, register.head(connection), [entry])
        live.apply(connection, changes)


def throughput(address, folder, desk, workers, messages):
    """Messages a second from request to delivery, with three clients."""
    folder.mkdir()
    observer = start_register(address, desk)
    with closing(observer.database), ExitStack() as stack:
        processes = [stack.enter_context(closing(Process(address, folder))) for _ in range(workers)]
        for process in processes:
            process.wait_until_ready()
        load, start = Load(observer, processes), time.perf_counter()
        with ThreadPoolExecutor(3) as pool:
            clients = [pool.submit(load.run, seed) for seed in range(3)]
            try:
                load.wait_for_more(messages, clients)
            finally:
                load.finishing.set()
        wait_for(lambda: head_if_drained(observer), 600)
        return len(load.acknowledged) / (time.perf_counter() - start)


async def serving_megabytes(address, desk, messages):
    """The peak of the real `kartoju serve`, with its web pages, and Telegram on our own Bot API server."""
    observer, traffic = start_register(address, desk), Traffic(random.Random(1))
    async with BotApi().serving() as api:
        Group(api, observer.links.group().chat)
        phones = {person.key: Phone(api, chat, person.key) for chat, person in enumerate(PEOPLE, 1)}
        own = {"DATABASE_URL": address, "HTTP_PORT": "0", "TELEGRAM_TOKEN": TOKEN, "TELEGRAM_API": api.url}
        environment = {"PATH": os.environ["PATH"], **{f"KARTOJU_{name}": value for name, value in own.items()}}
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        kartoju = Path(sys.executable).with_name("kartoju")
        child = await asyncio.create_subprocess_exec(kartoju, "serve", env=environment, **quiet)
        try:
            for _ in range(messages):
                said = traffic.next(observer.state(), observer.now())
                if said.kind == "message":
                    phones[said.sender].say(said.text)
                await eventually(lambda: not api.pending and observer.payloads.drained())
            return peak_megabytes(await asyncio.to_thread(Path(f"/proc/{child.pid}/status").read_text))
        finally:
            child.terminate()
            await child.wait()

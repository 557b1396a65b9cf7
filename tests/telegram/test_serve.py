"""The real `kartoju` command, on the wall clock and within Telegram's real limits, killed at the worst moments."""

import asyncio
import csv
import json
import os
import signal
import sqlite3
import sys
import time
from contextlib import closing
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest

from bot.replies import catalog
from phrasebook.clock import local
from tests.people import STAFF_FILE
from tests.telegram.bot_api import BAD_GATEWAY, TOKEN, BotApi
from tests.telegram.phones import Group, Phone, keys_of, until
from tests.telegram.railway import ACCOUNTS, ORDER, READBACK

KARTOJU = Path(sys.executable).with_name("kartoju")
REMINDERS = "KARTOJU_WARNING_REMINDER_MINUTES"
LATE = catalog.text("lt", "late", due="|").partition("|")[0]


class Operator:
    def __init__(self, folder, api):
        self.log, self.register = folder / "serve.log", folder / "register.db"
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith("KARTOJU_")} | {
            "KARTOJU_DATABASE_URL": f"sqlite:///{self.register}",
            "KARTOJU_TELEGRAM_TOKEN": TOKEN,
            "KARTOJU_TELEGRAM_API": api.url,
            "KARTOJU_HTTP_PORT": "0",
            "KARTOJU_LATE_SECONDS": "0.5",
            "KARTOJU_LEASE_SECONDS": "1",
            "KARTOJU_LOG_LEVEL": "debug",
        }
        self.server = None

    async def run(self, *arguments):
        pipes = {"stdout": asyncio.subprocess.PIPE, "stderr": asyncio.subprocess.STDOUT}
        process = await asyncio.create_subprocess_exec(KARTOJU, *arguments, env=self.environment, **pipes)
        output, _ = await process.communicate()
        return process.returncode, output.decode()

    async def serve(self):
        with self.log.open("a") as log:
            self.server = await asyncio.create_subprocess_exec(
                KARTOJU, "serve", env=self.environment, stdout=log, stderr=log
            )

    async def end(self, how=signal.SIGKILL):
        if self.server and self.server.returncode is None:
            self.server.send_signal(how)
            await self.server.wait()

    def sql(self, statement):
        with closing(sqlite3.connect(self.register, timeout=30)) as connection, connection:
            return connection.execute(statement).fetchall()


@pytest.fixture
async def api():
    async with BotApi().serving() as api:
        yield api
    assert api.violations == []


@pytest.fixture
async def operator(tmp_path, api):
    operator = Operator(tmp_path, api)
    rows = list(csv.reader(STAFF_FILE.read_text("utf-8").splitlines()))
    lines = [[*rows[0], "telegram_id"], *([*row, str(ACCOUNTS[row[0]])] for row in rows[1:])]
    (tmp_path / "staff.csv").write_text("\n".join(map(",".join, lines)), "utf-8")
    assert (await operator.run("staff", "import", tmp_path / "staff.csv"))[0] == 0
    yield operator
    await operator.end()


def dated(moment):
    return f"{local(moment):%Y-%m-%d %H.%M}"


def hours_ahead():
    """A whole minute some hours from now, clear of the hour that daylight saving skips or repeats."""
    moment = datetime.now(UTC).replace(second=0, microsecond=0) + timedelta(hours=3)
    return moment + timedelta(hours=3) if local(moment).hour in (2, 3) else moment


async def test_three_journeys_with_kills_then_verify(api, operator):
    dispatcher, driver, master = (Phone(api, ACCOUNTS[key], key) for key in ("Petraitis", "Kazlauskas", "Jonaitis"))
    group = Group(api, administrators=[dispatcher.id])
    api.fail("getUpdates", BAD_GATEWAY)
    await operator.serve()
    dispatcher.say("/susieti", group)
    await group.sees("Grupė susieta")
    driver.say("/traukinys 219")
    await driver.sees("219")
    dispatcher.say(ORDER.replace("217", "219"), group)
    await driver.sees("Nr. 1", "25 km/h")
    await group.sees("Nr. 1", "Kazlauskas")

    await operator.end()
    driver.say(READBACK.replace("217", "219").replace("25 km/h", "40 km/h"))
    driver.say("25 km/h")
    # A reminder every 5 s for the next 10 minutes, so that one is near however slow this machine is.
    end = hours_ahead()
    left = (end - datetime.now(UTC)).total_seconds()
    operator.environment[REMINDERS] = json.dumps([(left - step) / 60 for step in range(0, 600, 5)])
    await operator.serve()
    for screen in (driver, group):
        await screen.sees("NETEISINGAI", "25 km/h", "40 km/h")
        await screen.sees("pakartota teisingai")

    master.say(f"Prašau įspėjimo Lentvaris–Vievis 27 km lyginiame kelyje, 40 km/h, iki {dated(end)}")
    dispatcher.tap(await group.sees("Reikalavimas Nr. 1"), "Priimti")
    await master.sees("Įspėjimas Nr. 1 užregistruotas")

    await operator.end()
    [(due,)] = operator.sql("SELECT due FROM live WHERE kind = 'warning'")
    await until(lambda: time.time() > due / 1e6)
    del operator.environment[REMINDERS]
    before = len(master.texts)
    await operator.serve()
    await until(lambda: any("baigiasi po" in text for text in master.texts[before:]), master.transcript)
    reminder = master.holding("baigiasi po")[-1]
    assert reminder["text"].startswith(LATE)

    master.tap(reminder, "Pratęsti iki")
    master.tap(await master.sees("pratęstas"), "Pradedame darbus")
    await master.sees("Darbai pradėti")
    master.say("Darbai baigti. Eismas gali būti atnaujintas nustatytu greičiu")
    await master.sees("Darbai baigti")
    await until(lambda: not keys_of(reminder), "the used buttons to go")
    await operator.end(signal.SIGTERM)
    assert operator.server.returncode == 0
    assert TOKEN.partition(":")[2] not in operator.log.read_text()

    (_, printed), (status, _) = await asyncio.gather(operator.run("log", "--json"), operator.run("verify"))
    events = [json.loads(line)["event"] for line in printed.splitlines()]
    once = ["order.issued", "readback.wrong", "order.confirmed", "warning.registered", "warning.extended"]
    once += ["work.started", "work.finished"]
    assert [name for name in events if name in once] == once
    assert status == 0

    [(seq,)] = operator.sql("SELECT seq FROM entry WHERE name = 'order.issued'")
    for (trigger,) in operator.sql("SELECT name FROM sqlite_master WHERE type = 'trigger'"):
        operator.sql(f"DROP TRIGGER {trigger}")
    operator.sql(f"UPDATE entry SET body = replace(body, '\"speed\":25', '\"speed\":40') WHERE seq = {seq}")
    status, complaint = await operator.run("verify")
    assert status == 1
    assert f"entry {seq} " in complaint.lower()

import asyncio
import json
import logging

import pytest
from fastapi.testclient import TestClient
from sqlalchemy import event

from bot import reminders
from bot.desk.inputs import Message
from bot.service.core import Service
from bot.serving.channel import Channel
from bot.serving.health import measure
from bot.serving.logs import JsonLines
from bot.serving.server import create_app
from storage.errors import DatabaseAwayError
from storage.schema import open_database
from storage.verify import verify
from tests.people import PEOPLE, at
from tests.service.fake_desk import FakeDesk
from tests.service.shift import Shift, eventually, wait_for


@pytest.fixture
def address(tmp_path):
    return f"sqlite:///{tmp_path / 'register.db'}"


class Sender(Channel):
    name, sends, trouble = "chat", True, None

    def problem(self):
        return self.trouble


async def test_the_scheduler_wakes_the_service_between_ticks(database, monkeypatch):
    monkeypatch.setattr(reminders, "TICK_SECONDS", 3600)
    service = Service(database, FakeDesk())
    service.change_roster(PEOPLE)
    service.submit("1", Message("Jonaitis", "warn 0.01", service.now()))
    due = service.next_due()
    async with reminders.running(service):
        await eventually(lambda: service.next_due() != due)
    assert service.history.latest()[0].event.name == "warning.expiring"


async def test_overdue_deadlines_wait_for_the_backlog(shift):
    shift.say("Jonaitis", "warn 10")
    shift.say("Jonaitis", "warn 10")
    shift.clock.advance(minutes=45)
    service = shift.worker(backlog_seconds=600)
    async with reminders.running(service, backlogs=["chat"]):
        await asyncio.sleep(reminders.TICK_SECONDS)
        service.payloads.store("chat", {"1": "extend 1 60"})
        service.payloads.caught_up("chat")
        await asyncio.sleep(reminders.TICK_SECONDS * 2)
        payload = service.payloads.claim("chat")
        service.submit("chat:1", Message("Jonaitis", payload.body, at("09:05")))
        service.payloads.finish(payload)
        [reminder] = await eventually(lambda: shift.events("warning.expiring"))
    assert (reminder.topic, reminder.due, reminder.at) == ("warning:2", at("09:40"), at("09:45"))


async def test_a_silent_channel_holds_deadlines_only_so_long(shift):
    shift.say("Jonaitis", "warn 10")
    shift.clock.advance(minutes=10)
    async with reminders.running(shift.worker(backlog_seconds=0.2), backlogs=["chat"]):
        assert await eventually(lambda: shift.events("warning.expiring") and shift.events("checkpoint"))


async def test_a_listener_hears_of_another_processs_entry(shift):
    async with reminders.running(shift.service):
        await eventually(lambda: shift.events("checkpoint") and not measure(shift.service).waiting["outbox"])
        await asyncio.sleep(reminders.TICK_SECONDS * 2)
        with shift.service.pulse.listen() as listener:
            shift.worker().submit("1", shift.message("Jonaitis", "note"))
            await asyncio.wait_for(listener.wait(3600), 60)


def test_health_fails_while_a_channel_or_a_queue_is_stuck(shift, monkeypatch):
    channel = Sender()
    client = TestClient(create_app(shift.service, [channel]))
    shift.say("Jonaitis", "warn 1")
    shift.say("Jonaitis", "note Jonaitis")
    shift.service.payloads.store("chat", {"1": {}})
    shift.clock.advance(minutes=6)
    assert client.get("/healthz").json() == {"status": "ok", "problems": []}

    channel.trouble = "connecting"
    monkeypatch.setattr("bot.serving.probes.monotonic", lambda: float("inf"))
    answer = client.get("/healthz")
    assert answer.status_code == 503
    assert [problem.split()[0] for problem in answer.json()["problems"]] == ["chat:", "deadlines", "inbox", "outbox"]

    channel.trouble = None
    shift.service.fire_due()
    shift.service.payloads.finish(shift.service.payloads.claim("chat"))
    shift.deliver()
    assert client.get("/healthz").status_code == 200


def test_metrics_need_their_own_scope(shift):
    client = TestClient(create_app(shift.service, []))
    shift.say("Jonaitis", "note Jonaitis")
    tokens = ["", shift.service.tokens.create("radio", ["say"]), shift.service.tokens.create("graphs", ["metrics"])]
    answers = [client.get("/metrics", headers={"Authorization": f"Bearer {token}"}) for token in tokens]
    assert [answer.status_code for answer in answers] == [401, 403, 200]
    assert 'kartoju_queue_length{queue="outbox"} 1.0' in answers[2].text
    assert "kartoju_transaction_seconds_count" in answers[2].text


def test_a_full_disk_acknowledges_nothing_and_the_service_recovers(address):
    database, pages = open_database(address), [2**30]
    event.listen(database.engine, "checkout", lambda raw, *_: raw.execute(f"PRAGMA max_page_count={pages[0]}"))
    shift = Shift(database)
    shift.say("Jonaitis", "warn 1")
    pages[0], taken = 1, 0
    with pytest.raises(DatabaseAwayError, match="full"):
        while True:
            shift.service.submit(f"order:{taken}", shift.message("Petraitis", "order Kazlauskas " + "x" * 2000))
            taken += 1
    assert len(shift.events("order.issued")) == taken
    client = TestClient(create_app(shift.service, []))
    assert client.get("/healthz").json()["problems"] == ["the database refuses writes"]
    shift.clock.advance(minutes=1)
    with client:
        pages[0] = 2**30
        wait_for(lambda: shift.events("warning.expiring") and client.get("/healthz").status_code == 200)
    assert shift.say("Petraitis", "order Kazlauskas")[1].data["number"] == taken + 1
    assert verify(database).fault is None


def test_logs_are_json_lines_without_secrets(monkeypatch):
    monkeypatch.setenv("KARTOJU_TELEGRAM_WEBHOOK_SECRET", "swordfish")
    secrets = ["swordfish", "A" * 35, "hunter2", "B" * 32, "C" * 32]
    text = f"swordfish /bot123456:{'A' * 35}/getMe\npostgresql://u:hunter2@db kartoju_{'B' * 32} /start {'C' * 32}"
    error = ValueError(text)
    record = logging.LogRecord("bot", logging.ERROR, "", 0, "failed: %s", (text,), (ValueError, error, None))
    line = JsonLines().format(record)
    assert "\n" not in line and not any(secret in line for secret in secrets)
    assert json.loads(line)["message"].startswith("failed: [hidden] /bot[hidden]/getMe")
    assert json.loads(line)["exception"].startswith("ValueError")

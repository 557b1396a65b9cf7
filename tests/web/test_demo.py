import os
import re
import signal
import socket
import subprocess
import sys
from datetime import timedelta

import httpx
import pytest
from fastapi.testclient import TestClient

from bot.desk.records import PossessionRequest
from bot.serving.server import create_app
from bot.web.demo import staged
from bot.web.demo.story import chapters
from bot.web.rendering import milliseconds
from tests.web.rig import PATIENCE_SECONDS, attempt, csrf_in, frames


class Visitor:
    def __init__(self, stage):
        self.service = stage.service
        self.client = TestClient(create_app(stage.service, [stage]), base_url="http://localhost")
        self.client.headers["X-CSRF-Token"] = csrf_in(self.client.get("/").text)

    def step(self, chapter):
        return chapters(self.service.state(), self.service.now())[chapter]

    def say(self, sample):
        self.client.post("/stage/sample", json=attempt(speaker=sample.speaker, text=sample.text)).raise_for_status()

    def skip_to(self, moment):
        self.client.post("/stage/skip", json={"to_milliseconds": milliseconds(moment)}).raise_for_status()

    def play(self, chapter):
        """Sends every sample that is offered, and returns the steps' names."""
        names = []
        while not (step := self.step(chapter)).done or not names:
            assert len(names) < 12, names
            names.append(step.name)
            # Each step's words are in the catalogue, or the page would fail.
            self.client.get("/").raise_for_status()
            for sample in step.samples:
                self.say(sample)
            if not step.samples:
                self.skip_to(step.skip.to)
        self.client.get("/").raise_for_status()
        return [*names, step.name]

    def names(self):
        return [entry.event.name for entry in self.service.history.stream()]


@pytest.fixture
def visitor():
    with staged() as stage:
        yield Visitor(stage)


def test_a_shift_is_under_way_with_nothing_misread(visitor):
    assert not {"asked", "refused", "flagged", "readback.wrong", "order.overdue"} & set(visitor.names())
    board = visitor.client.get("/dispatcher/board").text
    assert all(words in board for words in ("Work under way", "25 km/h", "from 23:00", "nothing here is real"))


# The later hours make the samples' times cross midnight.
@pytest.mark.parametrize("hours_later", [0, 13.5])
def test_the_samples_follow_the_story_however_often_it_is_played(visitor, hours_later):
    visitor.skip_to(visitor.service.now() + timedelta(hours=hours_later))
    for _ in range(2):
        assert visitor.play("order")[1:] == ["issued", "wrong", "confirmed"]
        assert visitor.play("warning")[1:] == ["pending", "registered", "expiring", "extended", "cancelled"]
        steps = " ".join(visitor.play("possession")[1:])
        assert steps == "requested ordered confirmed working expiring overrun finished reopened"
    assert visitor.play("obstacle") == ["start", "reported"]
    assert {"warning.expiring", "possession.expiring", "possession.overrun"} <= set(visitor.names())
    assert "asked" not in visitor.names()


def test_the_story_follows_the_boards_own_buttons(visitor):
    visitor.say(visitor.step("possession").samples[0])
    client = visitor.client
    proof = {"X-CSRF-Token": csrf_in(client.get("/dispatcher/board").text)}
    wish = max(visitor.service.state().all(PossessionRequest), key=lambda each: int(each.key))
    client.post("/dispatcher/tap", json=attempt(command="grant", args=[wish.key]), headers=proof)
    send = visitor.service.history.latest(limit=1)[0].event.buttons[0]
    client.post("/dispatcher/tap", json=attempt(command=send.command, args=send.args), headers=proof)
    assert visitor.play("possession")[:2] == ["ordered", "confirmed"]


def test_each_seat_is_its_own_person_and_time_never_goes_back(visitor):
    assert visitor.client.get("/driver/board").status_code == 403
    assert 'data-person="Jonaitis"' in visitor.client.get("/foreman/phone").text
    before = visitor.service.now()
    visitor.skip_to(before - timedelta(hours=1))
    assert visitor.service.now() >= before


def test_it_refuses_a_foreign_host_and_shares_no_sign_in_with_a_real_register(visitor, rig):
    refused = visitor.client.get("/", headers={"Host": "elsewhere.example"})
    assert (refused.status_code, refused.headers.get("set-cookie")) == (400, None)
    assert {cookie.name for cookie in visitor.client.cookies.jar} == {"kartoju_demo"}
    for cookie in visitor.client.cookies.jar:
        assert rig.stranger().get("/phone", headers={"Cookie": f"kartoju={cookie.value}"}).status_code == 401
    assert visitor.client.post(rig.link("Petraitis")).status_code == 404


def test_the_command_ignores_real_settings_takes_a_free_port_and_stops_with_a_page_open(tmp_path):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    with socket.create_server(("127.0.0.1", 0)) as busy:
        port = busy.getsockname()[1]
        settings = {
            "TMPDIR": str(scratch),
            "KARTOJU_HTTP_HOST": "0.0.0.0",
            "KARTOJU_HTTP_PORT": str(port),
            "KARTOJU_DATA_DIR": str(tmp_path / "data"),
            "KARTOJU_DATABASE_URL": f"sqlite:///{tmp_path / 'real.db'}",
            "KARTOJU_TELEGRAM_TOKEN": "123456:" + "t" * 35,
            "KARTOJU_TELEGRAM_API": f"http://127.0.0.1:{port}",
        }
        command = [sys.executable, "-c", "from bot.cli.main import main; main()", "serve", "--demo"]
        with subprocess.Popen(command, env=os.environ | settings, stdout=subprocess.PIPE, text=True) as process:
            try:
                address = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
                with httpx.Client(base_url=address, timeout=PATIENCE_SECONDS, trust_env=False) as client:
                    assert "Demonstration" in client.get("/").text
                    with client.stream("GET", "/stage/live") as response:
                        updates = frames(response)
                        next(updates)
                        process.send_signal(signal.SIGINT)
                        list(updates)
                assert process.wait(PATIENCE_SECONDS) == 0
            finally:
                process.kill()
        busy.setblocking(False)
        with pytest.raises(BlockingIOError):
            busy.accept()
    assert not address.endswith(f":{port}")
    assert list(tmp_path.rglob("*")) == [scratch]

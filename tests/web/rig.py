"""The real desk, service and web channel on a scratch register."""

import json
import re
import socket
import threading
import time
import uuid
from contextlib import contextmanager
from datetime import timedelta

import uvicorn
from fastapi.testclient import TestClient

from bot.desk.inputs import Command, Message
from bot.service.core import Service, wall_clock
from bot.service.upkeep import Upkeep
from bot.serving.server import create_app
from bot.settings import Settings
from bot.web.channel import WebChannel
from bot.web.settings import WebSettings
from storage.schema import open_database
from tests.people import PEOPLE, at

ORDER = "Traukinio Nr. 217 mašinistui: Kauno–Jiesios tarpstočio 40 km važiuoti ne didesniu kaip 25 km/h greičiu"
READBACK = (
    "Įsakymas 1, traukinys 217, Kaunas–Jiesia 40 km, važiuosiu ne daugiau 25 km/h. "
    "Tvarkdarys Petraitis, mašinistas Kazlauskas"
)
WRONG_READBACK = READBACK.replace("25 km/h", "52 km/h")
REQUEST = "Prašau įspėjimo Lentvaris–Vievis 27 km lyginiame kelyje, 40 km/h, iki 10.00"
CLOSURE = "Žaslių–Kaišiadorių tarpstočio lyginiame kelyje iki 10.00 eismas nutraukiamas. Darbų vadovas Jonaitis"
CLOSURE_READBACK = f"Įsakymas 1. {CLOSURE}. Tvarkdarys Petraitis"
PATIENCE_SECONDS = 30


class Rig:
    """Its clock runs on from 09:00."""

    def __init__(self, folder, desk, api_requests_per_minute=10**6, **settings):
        self.url = f"sqlite:///{folder / 'register.db'}"
        self._ahead = at("09:00") - wall_clock()
        self.service = Service(open_database(self.url), desk, clock=self.now)
        self.service.change_roster(PEOPLE)
        self.settings = Settings.model_construct(**{"language": "en", **settings})
        self._own = WebSettings.model_construct(api_requests_per_minute=api_requests_per_minute)
        self.app = create_app(self.service, [self.channel()])

    def channel(self):
        return WebChannel(self.settings, self.service, self._own)

    def now(self):
        return wall_clock() + self._ahead

    def skip(self, **duration):
        self._ahead += timedelta(**duration)
        while self.service.fire_due() is not None:
            pass
        self.service.pulse.beat()

    def say(self, person, text, **options):
        return self.service.submit(uuid.uuid4().hex, Message(person, text, self.now(), **options))

    def tap(self, person, command, *args):
        return self.service.submit(uuid.uuid4().hex, Command(person, command, args, self.now()))

    def issue_slip(self, words):
        issue = self.tap("Petraitis", "slip", words)[-1].buttons[0]
        self.tap("Petraitis", issue.command, *issue.args)

    def events(self, name):
        return [entry for entry in self.service.history.stream() if entry.event.name == name]

    def link(self, person):
        return f"/signin/{self.service.sessions.signin_code(person)}"

    def stranger(self):
        return TestClient(self.app, follow_redirects=False)

    def client(self, person):
        return signed_in(self.stranger(), self.link(person))

    def bearer(self, *scopes, name=None):
        return {"Authorization": f"Bearer {self.service.tokens.create(name or uuid.uuid4().hex, scopes)}"}


def signed_in(client, link):
    assert client.post(link).status_code == 303
    client.headers["X-CSRF-Token"] = csrf_in(client.get("/phone").text)
    return client


def csrf_in(page):
    return re.search(r'data-csrf="(\w+)"', page)[1]


def attempt(**body):
    return {"id": uuid.uuid4().hex, **body}


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (found := condition()):
        assert time.monotonic() < deadline, "the condition never held"
        time.sleep(0.02)
    return found


def frames(response):
    """Each server-sent event's fields, with its data read. Comments are left out."""
    fields = {}
    for line in response.iter_lines():
        name, _, value = line.partition(": ")
        if name:
            fields[name] = json.loads(value) if name == "data" else value
        elif fields and not line:
            yield fields
            fields = {}


@contextmanager
def serving(service, channel, port=0):
    """A real server on loopback, with the background work. Yields its address."""
    # The server would otherwise post the day's checkpoint at some moment among a test's own entries.
    Upkeep(service, sending=False).post_checkpoint()
    with socket.create_server(("127.0.0.1", port)) as listener:
        server = uvicorn.Server(uvicorn.Config(create_app(service, [channel]), log_config=None))
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        thread.start()
        try:
            wait_until(lambda: server.started)
            yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        finally:
            server.should_exit = True
            channel.stopping()
            thread.join(PATIENCE_SECONDS)
    assert not thread.is_alive(), "an open stream held up the shutdown"

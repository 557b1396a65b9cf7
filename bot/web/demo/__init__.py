"""The demonstration: an invented shift on a scratch register, served on loopback only."""

import socket
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Final

from bot.desk.desk import Desk
from bot.desk.policy import Policy
from bot.service.core import Service
from bot.serving import server
from bot.settings import Settings
from bot.web.demo.shift import ShiftClock, begin_shift
from bot.web.demo.stage import Stage
from phrasebook.network_file import load_network
from phrasebook.phrases import load_phrasebook
from storage.schema import open_database

LOOPBACK: Final = "127.0.0.1"


def serve(settings: Settings) -> None:
    """Only the port is taken from the settings, so no real register, network or bot can be reached."""
    with staged() as stage:
        own = Settings.model_construct(http_host=LOOPBACK, http_port=_free(settings.http_port))
        server.serve(own, stage.service, [stage], _announce)


@contextmanager
def staged() -> Iterator[Stage]:
    desk, clock = Desk(load_network(None), load_phrasebook(None), Policy()), ShiftClock()
    with (
        TemporaryDirectory(prefix="kartoju-demo-") as folder,
        closing(open_database(f"sqlite:///{Path(folder) / 'register.db'}")) as database,
    ):
        service = Service(database, desk, clock=clock.now, outbox=False)
        begin_shift(service, clock)
        yield Stage(service, clock)


def _free(port: int) -> int:
    """0 has the system choose."""
    try:
        socket.create_server((LOOPBACK, port)).close()
    except OSError:
        return 0
    return port


def _announce(address: str) -> None:
    print(f"Kartoju's demonstration is at {address} (invented people, a scratch register). Ctrl-C ends it.", flush=True)

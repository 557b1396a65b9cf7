"""Runs the command line in this process, on a scratch data folder."""

import os
import sys
from contextlib import contextmanager
from typing import NamedTuple

import pytest

from bot.cli.main import main
from bot.desk.inputs import Message
from bot.service.opening import open_service
from bot.settings import Settings
from tests.people import STAFF_FILE, at
from tests.service.traffic import order_text


class Result(NamedTuple):
    code: int
    out: str
    err: str


class Operator:
    def __init__(self, folder, monkeypatch, capsys):
        self.folder, self._monkeypatch, self._capsys = folder, monkeypatch, capsys
        for name in [name for name in os.environ if name.startswith("KARTOJU_")]:
            monkeypatch.delenv(name)
        self.set(DATA_DIR=folder)

    def set(self, **settings):
        for name, value in settings.items():
            self._monkeypatch.setenv(f"KARTOJU_{name}", str(value))

    def run(self, *arguments):
        self._monkeypatch.setattr(sys, "argv", ["kartoju", *map(str, arguments)])
        with pytest.raises(SystemExit) as ending:
            main()
        return Result(ending.value.code, *self._capsys.readouterr())

    def refusal(self, *arguments):
        code, out, err = self.run(*arguments)
        assert (code, out, err.count("\n")) == (2, "", 1), err
        return err

    def write(self, text):
        path = self.folder / "staff.csv"
        path.write_text(text, "utf-8")
        return path

    @contextmanager
    def service(self):
        with open_service(Settings.load()) as service:
            yield service

    def work_a_shift(self):
        """Orders to trains 217 and 271 now, and an obstacle on 2026-03-10."""
        self.run("staff", "import", STAFF_FILE)
        with self.service() as service:
            service.submit("1", Message("Petraitis", order_text(217, 40, 25), service.now()))
            service.submit("2", Message("Stankevičienė", order_text(271, 41, 40), service.now()))
            service.submit("3", Message("Rimkus", "Lūžęs bėgis!\n\x1b[2J", at("09:00")))
            return service.history.head()


@pytest.fixture
def operator(tmp_path, monkeypatch, capsys):
    return Operator(tmp_path, monkeypatch, capsys)

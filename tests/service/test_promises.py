"""The short forms of the simulator and the crash runs, and proof that the simulator notices a broken promise."""

from uuid import uuid4

import pytest

from bot.service.core import Service
from bot.service.upkeep import Upkeep
from tests.service.crashes import crash
from tests.service.simulator import forgetful_desk, simulate


@pytest.fixture(scope="module")
def desk():
    return forgetful_desk()


def test_the_promises_hold_under_faults(tmp_path, desk):
    report = simulate(1, 350, tmp_path, desk)
    assert len(report["faults"]) == 10, report["faults"]
    assert set(report["endings"]) == {"delivered", "superseded", "reported"}
    assert {"order.confirmed", "order.overdue", "warning.extended", "warning.expiring"} <= set(report["events"])


def test_a_seed_replays_exactly(tmp_path, desk):
    assert simulate(2, 40, tmp_path / "first", desk) == simulate(2, 40, tmp_path / "second", desk)


@pytest.mark.parametrize(
    ("target", "broken", "complaint"),
    [
        ((Service, "store"), lambda *_: True, "lost"),
        (
            (Service, "submit"),
            lambda self, _, *rest, real=Service.submit: real(self, uuid4().hex, *rest),
            "taken twice",
        ),
        ((Upkeep, "_report"), lambda *_: None, "never got"),
        (("bot.service.turn.overtaken",), lambda *_: False, "was sent after"),
    ],
)
def test_the_simulator_notices_a_broken_promise(tmp_path, desk, monkeypatch, target, broken, complaint):
    monkeypatch.setattr(*target, broken)
    with pytest.raises(AssertionError, match=complaint):
        for seed in range(20):
            simulate(seed, 60, tmp_path / str(seed), desk)


def test_kills_under_load_lose_nothing_on_sqlite(tmp_path):
    assert crash(f"sqlite:///{tmp_path}/register.db", tmp_path, kills=2)["delivered"] > 20


def test_three_workers_outlive_a_kill_and_a_database_crash(tmp_path, cluster):
    assert crash(cluster.new_database(), tmp_path, kills=1, cluster=cluster)["delivered"] > 20

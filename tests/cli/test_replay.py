import json

import pytest

from tests.desk.shift import ORDER, REQUEST
from tests.people import STAFF_FILE
from tests.service.command_line import operator

__all__ = ["operator"]


def line(clock, who, text):
    return json.dumps({"at": f"2026-03-10T{clock}", "from": who, "text": text}) + "\n"


def events(result):
    return [(each["at"][11:16], each["event"]) for each in map(json.loads, result.out.splitlines())]


def test_the_clock_runs_on_and_a_bad_line_stops_nothing(operator):
    shift = operator.write(line("10:00", "Petraitis", ORDER) + "{broken\n" + line("10:01", "Kazlauskas", "Supratau"))
    played = operator.run("replay", shift, "--staff", STAFF_FILE, "--json", "--until", "2026-03-10T10:02")
    assert events(played)[-2:] == [("10:01", "readback.incomplete"), ("10:02", "order.overdue")]
    assert "line 2" in played.err


def test_a_register_is_continued_and_takes_no_line_twice(operator):
    url = f"sqlite:///{operator.folder / 'register.db'}"
    first = operator.write(line("10:00", "Jonaitis", REQUEST))
    for _ in range(2):
        operator.run("replay", first, "--staff", STAFF_FILE, "--db", url, "--json")
    second = operator.write(line("10:01", "Petraitis", "Reikalavimą Nr. 1 priėmiau"))
    played = operator.run("replay", second, "--db", url, "--json", "--until", "2026-03-10T12:00")
    assert events(played)[-1] == ("12:00", "warning.expired")
    assert [name for _, name in events(operator.run("log", "--json"))].count("warning.requested") == 1


def test_a_register_that_is_being_served_to_people_is_refused(operator):
    operator.run("staff", "import", operator.write("surname,role,telegram_id\nPetraitis,dispatcher,7\n"))
    url = f"sqlite:///{operator.folder / 'register.db'}"
    with operator.service() as service:
        service.state()
        refused = operator.run("replay", operator.write(line("10:00", "Petraitis", ORDER)), "--db", url)
    assert "being served" in refused.err


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ((), "--staff"),
        (("--staff", STAFF_FILE, "--until", "noon"), "'noon' is not a time"),
        (("--staff", "none.csv"), "none.csv"),
    ],
)
def test_bad_input_is_one_line(operator, options, cause):
    status, out, err = operator.run("replay", operator.write(line("10:00", "Petraitis", ORDER)), *options)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


def test_a_bad_setting_is_named(operator, monkeypatch):
    monkeypatch.setenv("KARTOJU_CHASE_ISSUER_MINUTES", "-1")
    assert operator.run("replay", "any", "--staff", STAFF_FILE).err.startswith(
        "kartoju: KARTOJU_CHASE_ISSUER_MINUTES: "
    )


def test_the_demo_catches_a_wrong_read_back_fires_a_reminder_and_shows_the_register(operator):
    out = operator.run("demo").out
    assert out.index("expected 15 km/h, heard 50 km/h") < out.index("lapses in 30 min") < out.index("chain is whole")
    assert "Refused" not in out
    assert list(operator.folder.iterdir()) == []

"""People tap and type at random through every dialogue. Nothing may raise, and every button must be worded."""

import random

import pytest

from bot.desk.papers.records import Permit
from bot.desk.state import Change
from tests.papers.shift import Shift, named
from tests.papers.test_permits import CLOSE

TYPED = [
    "217",
    "271",
    "3402",
    "3",
    "12",
    "40 km",
    "10.40",
    "Jiesia",
    "Vilnius",
    "Rimkus",
    "{0}&issue=yes",
    "²",
    "9" * 400,
]
ASIDES = [
    ("Petraitis", CLOSE.replace("tarpstotyje", "tarpstočio lyginiame kelyje")),
    ("Žukauskas", "Ar galiu išleisti traukinį Nr. 217 į Jiesios stotį?"),
    ("Butkutė", "Laukiu traukinio Nr. 217"),
    ("Kazlauskas", "217, 3, Jiesia"),
    ("Žukauskas", "Traukinys Nr. 217 išvyko"),
    ("Butkutė", "Traukinys Nr. 217 atvyko"),
]


def wander(seed):
    dice, shift = random.Random(seed), Shift()
    for _ in range(6):
        shift.say(*dice.choice(ASIDES))
        events = shift.run("Žukauskas", dice.choice(["permit"] * 5 + ["slip"]))
        for _ in range(40):
            if events[-1].name != "asked":
                break
            offered = [each for each in events[-1].buttons if each.command == "answer"]
            if offered and dice.random() < 0.9:
                button = dice.choice(offered)
                events = shift.run("Žukauskas", button.command, *button.args)
            else:
                events = shift.say("Žukauskas", dice.choice(TYPED)) or events
        shift.wait(dice.choice([0, 11]))
    return shift


@pytest.mark.parametrize("seed", range(8))
def test_wandering_through_the_dialogues(seed):
    shift = wander(seed)
    assert named(shift.events, "asked")
    for record in shift.state.records():
        change = Change(record.kind, record.key, record)
        assert Change.from_json(change.to_json()) == change
    leaving = [each for each in shift.state.all(Permit) if each.status in ("issued", "confirmed")]
    trains = [each.train for each in leaving if each.section[0] == each.station]
    assert len(trains) == len(set(trains))

"""A slip against a plain scan of the register's events, which shares no code with it."""

import random
from datetime import timedelta
from functools import cache

import pytest

from bot.desk.papers.listing import horizon, warnings_for
from bot.desk.papers.records import Journey
from bot.printing.past import warnings_at
from phrasebook.clock import local, parse_moment
from phrasebook.papers.routes import routes
from phrasebook.values import Fields, Span
from tests.papers.shift import desk

# One way through three lines, with where each station stands. Kilometres start again at Kazlų Rūda.
WAY = {
    "Palemonas": 27,
    "Kaunas": 36,
    "Jiesia": 45,
    "Mauručiai": 55,
    "Jūrė": 65,
    "Kazlų Rūda": 74,
    "Vinčai": 10,
    "Marijampolė": 24,
}
STATIONS = list(WAY)
# From 291/LG annex 8.5, table 2: Kena–Kybartai reaches Kazlų Rūda, and Kaunas–Mockava goes on.
LOOK_AHEAD = [9, 9, 9, 9, 9, 6, 6]
MEASURES = [{"speed": 25}, {"stop": True, "speed": 15}, {"notice": 8}, {"notice": 14, "stop": True, "speed": 40}]


def a_request(dice, now):
    said = dict(dice.choice(MEASURES))
    leg = dice.randrange(len(STATIONS) - 1)
    if dice.random() < 0.2:
        said["station"] = dice.choice([*STATIONS, "Vievis"])
    else:
        pair = [STATIONS[leg], STATIONS[leg + 1]] if dice.random() < 0.9 else ["Lentvaris", "Vievis"]
        km = WAY[STATIONS[leg + 1]] - dice.randrange(1, 8)
        said |= {"section": tuple(dice.sample(pair, 2)), "span_m": Span(km * 1000 - 1000, km * 1000, f"{km} km")}
        said["track"] = dice.choice(["odd", "even", "both", "2"])
    start = now + timedelta(minutes=dice.choice([0, 30, 300, 420, 600]))
    said |= {"start": start, "end": dice.choice(["open", start + timedelta(minutes=dice.choice([20, 90, 400]))])}
    said["train"] = dice.choice([None] * 5 + ["217", "3402S"])
    return desk().phrasebook.render("warning.request", Fields(**said), now)


def work_a_shift(stored, dice):
    for _ in range(45):
        stored.now += timedelta(minutes=dice.choice([1, 2, 10]))
        ref = dice.randint(1, 1 + sum(event.name == "warning.requested" for event in stored.events))
        roll = dice.random()
        if roll < 0.55:
            stored.say("Jonaitis", a_request(dice, stored.now))
            stored.say("Petraitis", "Reikalavimą priėmiau" if dice.random() < 0.85 else "Labas")
        elif roll < 0.75:
            stored.say("Petraitis", f"Reikalavimą Nr. {ref} priėmiau")
        elif roll < 0.9:
            stored.say("Jonaitis", f"Įspėjimą Nr. {ref} pratęsiu iki {local(stored.now + timedelta(hours=2)):%H.%M}")
        else:
            stored.say("Jonaitis", f"Įspėjimas Nr. {ref} atšaukiamas")


@cache
def route_between(first, last):
    return next(each for each in routes(desk().network, first, last) if set(each) <= set(STATIONS))


def scan(events, route, at, train, track):
    """Each warning's number, and whether it is pending, in the order met."""
    latest, accepted, cancelled = {}, set(), set()
    for event in events:
        if event["event"].startswith("warning.") and parse_moment(event["at"]) <= at:
            latest[event["ref"]] = event["values"]
            {"warning.registered": accepted, "warning.cancelled": cancelled}.get(event["event"], set()).add(
                event["ref"]
            )
    forward = STATIONS.index(route[0]) < STATIONS.index(route[-1])
    hours = max(LOOK_AHEAD[STATIONS.index(each)] for each in (route[:-1] if forward else route[1:]))
    found = []
    for ref, said in latest.items():
        places = said.get("section") or [said["station"]]
        over = ref in cancelled or (said["end"] != "open" and parse_moment(said["end"]) <= at)
        far_off = parse_moment(said["start"]) > at + timedelta(hours=hours)
        others = said.get("train") and said["train"].rstrip("S") != train
        bound = {"odd": "even", "even": "odd"}.get(said.get("track")) if said["form"] == "K-54" else said.get("track")
        spared = track and bound in ("odd", "even") and bound != track
        if set(places) <= set(route) and not (over or far_off or others or spared):
            along = sum(map(route.index, places)) / len(places)
            found.append((along, said.get("span_m", [0])[0] * (1 if forward else -1), ref))
    return [(ref, ref not in accepted) for *_, ref in sorted(found)]


@pytest.mark.parametrize("seed", range(2))
def test_a_slip_holds_exactly_what_a_plain_scan_of_the_register_finds(stored, seed):
    dice, began, network = random.Random(seed), stored.now, desk().network
    work_a_shift(stored, dice)
    events = [entry.plain for entry in stored.service.history.stream()]
    moments = [parse_moment(event["at"]) for event in events]
    sizes = []
    for _ in range(20):
        at = dice.choice([dice.choice(moments), began + timedelta(minutes=dice.randrange(900))])
        warnings = warnings_at(stored.service.database, at)
        for _ in range(25):
            route = route_between(*dice.sample(STATIONS, 2))
            train, track = dice.choice([None, "217", "3402"]), dice.choice([None, "odd", "even"])
            until = horizon(network, desk().policy, route, at)
            slip = warnings_for(network, warnings, Journey(route, train, track), at, until)
            assert [(each.ref, each.pending) for each in slip] == scan(events, route, at, train, track)
            sizes.append(len(slip))
    assert sum(size >= 3 for size in sizes) > 100

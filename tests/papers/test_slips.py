from dataclasses import replace

import pytest

from bot.desk.papers.listing import warnings_for
from bot.desk.papers.records import Journey, Slip
from bot.desk.records import TrackWarning
from phrasebook.network import Network, SectionFacts
from phrasebook.network_file import bundled_network
from phrasebook.papers.routes import look_ahead_hours, routes, telling_stations
from phrasebook.values import Fields, Span, request_form
from tests.papers.shift import Shift, named, refusal
from tests.people import at

NETWORK = bundled_network()
SLOW = "išduokite įspėjamuosius lapelius: važiuoti ne didesniu kaip 25 km/h greičiu"
HERE = ("Kaunas", "Jiesia")


def warning(ref, km=None, **said):
    fields = Fields(**{"speed": 25, "end": "open", **said}, span_m=km and Span((km - 1) * 1000, km * 1000, f"{km} km"))
    return TrackWarning(
        key=str(ref), fields=replace(fields, form=request_form(fields)), requester="J", requested=at("08:00")
    )


def refs(warnings, route=HERE, network=NETWORK, **journey):
    return [each.ref for each in warnings_for(network, warnings, Journey(route, **journey), at("10:00"), at("13:00"))]


@pytest.mark.parametrize(
    ("track", "expected"), [(None, [1, 2, 3, 4, 5, 6]), ("odd", [1, 2, 4, 5, 6]), ("even", [1, 3, 5, 6])]
)
def test_a_k54_binds_the_track_next_to_the_one_it_names(track, expected):
    warnings = [
        warning(1, station="Kaunas", track="even"),
        warning(2, 38, section=HERE, track="even", notice=14, stop=True),
        warning(3, 39, section=HERE, track="even"),
        warning(4, 40, section=HERE, track="odd"),
        warning(5, 41, section=HERE, track="2"),
        warning(6, 42, section=HERE, track="both", notice=14, stop=True),
    ]
    assert refs(warnings, track=track) == expected


def test_on_a_single_track_nothing_is_left_out():
    network = replace(NETWORK, facts={frozenset(HERE): SectionFacts(tracks=1)})
    assert refs([warning(1, 40, section=HERE, track="even")], network=network, track="odd") == [1]


def test_a_trains_own_warning_is_on_its_slip_alone():
    warnings = [warning(1, 40, section=HERE, train="3402S")]
    assert [refs(warnings, train=train) for train in ("3402", "217", None)] == [[1], [], []]


def test_a_section_of_several_stretches_takes_its_place_by_kilometre():
    route = ("Kaunas", "Jiesia", "Mauručiai")
    warnings = [
        warning(1, 52, section=("Mauručiai", "Kaunas")),
        warning(2, 47, section=("Jiesia", "Mauručiai")),
        warning(3, station="Jiesia"),
        warning(4, 40, section=HERE),
        warning(5, 38, section=("Kaunas", "Mauručiai")),
    ]
    assert refs(warnings, route) == [5, 4, 3, 2, 1]
    assert refs(warnings, route[::-1]) == [1, 2, 3, 4, 5]


def test_the_networks_ranges_outweigh_the_order_of_its_line():
    facts = {
        frozenset("AB"): SectionFacts(span=Span(10_000, 20_000)),
        frozenset("BC"): SectionFacts(span=Span(0, 10_000)),
    }
    warnings = [
        warning(1, 12, section=("A", "B")),
        warning(2, 18, section=("A", "B")),
        warning(3, 5, section=("A", "C")),
    ]
    assert refs(warnings, tuple("ABC"), Network((tuple("ABC"),), facts)) == [2, 1, 3]


@pytest.mark.parametrize(
    ("first", "last", "choices"),
    [
        ("Kaišiadorys", "Kybartai", 1),
        ("Vilnius", "Klaipėda", 1),
        ("Vilnius", "Kaunas", 1),
        ("Kaunas", "Mockava", 1),
        ("Trakai", "Panevėžys", 1),
        ("Palemonas", "Jiesia", 2),
        ("Vilnius", "Kybartai", 2),
        ("Kena", "Kaunas", 2),
    ],
)
def test_only_real_choices_of_route_are_asked_about(first, last, choices):
    assert len(routes(NETWORK, first, last)) == len(routes(NETWORK, last, first)) == choices


@pytest.mark.parametrize("ends", [("Kaunas", "Klaipėda"), ("Kena", "Mockava"), ("Stasylos", "Draugystė")])
def test_the_stations_offered_settle_the_route(ends):
    found = routes(NETWORK, *ends)
    assert len(found) > 1
    assert [routes(NETWORK, *ends, telling_stations(route, found)) for route in found] == [[route] for route in found]


def test_a_detour_is_taken_when_it_is_named():
    [route] = routes(NETWORK, "Kaišiadorys", "Kybartai", ["Rokai"])
    assert "Rokai" in route and "Kaunas" not in route
    assert routes(NETWORK, "Kaunas", "Jiesia", ["Trakai"]) == []


@pytest.mark.parametrize(
    ("ends", "hours"),
    [(("Lentvaris", "Vievis"), 17), (HERE, 9), (("Šeštokai", "Alytus"), 2), (("Kretinga", "Skuodas"), None)],
)
def test_the_look_ahead_is_the_largest_figure_that_fits(ends, hours):
    assert look_ahead_hours(NETWORK, ends) == hours


@pytest.fixture
def shift():
    shift = Shift()
    shift.say("Jonaitis", f"Iki 12.00 Kauno–Jiesios tarpstočio 40 km {SLOW}")
    return shift


def issue(shift, words="217 Kaunas Jiesia", who="Žukauskas"):
    shift.run(who, "slip", words)
    [issued] = shift.tap(who, "Išduoti")
    return issued


def test_a_slip_is_asked_for_sent_and_acknowledged(shift):
    shift.run("Petraitis", "slip")
    assert "netinka" in shift.text(shift.answer("Petraitis", "[217]", "Vilnus")[-1])
    [issued] = shift.answer("Petraitis", "vilnius", "KYBARTAI", "[Kaunas]", "[+ lenkų]", "[Išduoti]")
    text = shift.text(issued, "Kazlauskas")
    assert set(issued.to) == {"Kazlauskas", "Petraitis"} and "Kaunas" in issued.data["stations"]
    assert all(words in text for words in ("40 km", "25 km/h", "dar nepriimtas", "Jechać z prędkością"))
    assert [event.name for event in shift.wait(5) if event.topic == issued.topic] == ["slip.overdue"]
    assert refusal(shift.run("Vaitkus", "acknowledge_slip", "1")) == ["role"]
    assert named(shift.tap("Kazlauskas", "Lapelį gavau"), "slip.acknowledged")
    assert not named(shift.wait(60), "slip.overdue")


@pytest.mark.parametrize(
    ("words", "acknowledges"),
    [("Lapelį gavau.", True), ("gavau lapeli", True), ("Lapelio negavau", False), ("Lapelį gavau?", False)],
)
def test_acknowledging_in_words(shift, words, acknowledges):
    issue(shift)
    assert bool(named(shift.say("Kazlauskas", words), "slip.acknowledged")) == acknowledges


def test_a_driver_takes_only_their_own_slip_and_for_every_track(shift):
    assert issue(shift, "iš Kauno į Kazlų Rūdą", "Kazlauskas").data["destination"] == "Kazlų Rūda"
    assert refusal(shift.run("Kazlauskas", "slip", "271 Kaunas Jiesia")) == ["role"]
    assert refusal(shift.run("Kazlauskas", "slip_step", "from=Kaunas&to=Jiesia&track=odd&issue=yes")) == ["role"]
    assert refusal(shift.run("Jonaitis", "slip")) == ["role"]


@pytest.mark.parametrize(
    ("change", "outdates"),
    [
        (("Jonaitis", f"Iki 13.00 Kauno–Jiesios tarpstočio 42 km {SLOW}"), "Nr. 2 naujas"),
        (("Jonaitis", "Įspėjimą Nr. 1 pratęsiu iki 15.00"), "Nr. 1 pakeistas"),
        (("Jonaitis", "Įspėjimas Nr. 1 atšaukiamas"), "Nr. 1 atšauktas"),
        (("Jonaitis", f"Iki 13.00 Lentvario–Vievio tarpstočio 27 km {SLOW}"), None),
        (("Jonaitis", f"Rytoj nuo 10.00 iki 13.00 Kauno–Jiesios tarpstočio 42 km {SLOW}"), None),
        (("Petraitis", "Reikalavimą Nr. 1 priėmiau"), None),
    ],
)
def test_the_dispatcher_is_shown_a_driver_whose_slip_is_outdated(shift, change, outdates):
    issue(shift)
    shift.tap("Kazlauskas", "Lapelį gavau")
    told = named(shift.say(*change), "slip.outdated")
    board = shift.live("Petraitis", "live.slip")
    assert len(told) == len(board) == bool(outdates)
    if outdates:
        assert "Petraitis" in told[0].to and outdates in shift.text(told[0]) and board[0].data["outdated"]


def test_a_lapse_at_the_printed_time_outdates_nothing(shift):
    issue(shift)
    shift.wait(130)
    assert not named(shift.say("Jonaitis", f"Iki 13.00 Lentvario–Vievio tarpstočio 27 km {SLOW}"), "slip.outdated")


def test_a_new_slip_replaces_the_outdated_one(shift):
    issue(shift)
    shift.say("Jonaitis", f"Iki 13.00 Kauno–Jiesios tarpstočio 38 km {SLOW}")
    [issued] = shift.tap("Petraitis", "naują lapelį")
    assert [each["ref"] for each in issued.data["warnings"]] == [2, 1]
    assert refusal(shift.run("Kazlauskas", "acknowledge_slip", "1")) == ["stale"]


def test_telling_the_driver_settles_only_the_changes_that_were_shown(shift):
    issue(shift)
    [first] = named(shift.say("Jonaitis", "Įspėjimą Nr. 1 pratęsiu iki 15.00"), "slip.outdated")
    shift.say("Jonaitis", f"Iki 13.00 Kauno–Jiesios tarpstočio 38 km {SLOW}")
    assert refusal(shift.run("Petraitis", first.buttons[-1].command, *first.buttons[-1].args)) == ["stale"]
    shift.tap("Petraitis", "Mašinistui pranešta")
    assert not shift.state.all(Slip)[0].differences
    assert named(shift.say("Jonaitis", "Įspėjimas Nr. 2 atšaukiamas"), "slip.outdated")[0].data["refs"] == [2]


def test_a_slip_stays_with_its_train_until_it_arrives(shift):
    assert "įteikite patys" in shift.text(issue(shift, "555 Kaunas Jiesia"), "Žukauskas")
    assert named(shift.run("Vaitkus", "sign_on", "555"), "slip.passed_on")[0].to == ("Vaitkus",)
    shift.say("Butkutė", "Traukinys Nr. 555 atvyko 10 val. 00 min.")
    assert not shift.state.all(Slip)


def test_between_drivers_nobody_holds_the_slip_and_the_next_gets_it_up_to_date(shift):
    issue(shift)
    shift.run("Kazlauskas", "sign_off")
    assert not named(shift.say("Jonaitis", "Įspėjimas Nr. 1 atšaukiamas"), "slip.outdated")
    assert named(shift.run("Vaitkus", "sign_on", "217"), "slip.passed_on")[0].data["warnings"] == []


def test_a_slip_is_forgotten_after_a_shift(shift):
    issue(shift, "555 Kaunas Jiesia")
    shift.say("Jonaitis", "Įspėjimas Nr. 1 atšaukiamas")
    shift.wait(12 * 60)
    assert not shift.state.all(Slip)

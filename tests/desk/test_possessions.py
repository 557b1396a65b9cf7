import pytest

from bot.desk.records import Possession
from phrasebook.clock import local
from phrasebook.roster import Person, Role
from tests.desk.shift import FINISH, PLACE, Shift, closure
from tests.people import PEOPLE, at

REOPEN = f"{PLACE} eismas atnaujinamas"
KAUNAS = "Kauno–Jiesios tarpstočio lyginiame kelyje"
START = "Darbų vieta atitverta, darbus pradedame"
LIMITED = "Darbai baigti. Eismas gali būti atnaujintas ne didesniu kaip 25 km/h greičiu"


@pytest.fixture
def closed(shift):
    shift.close()
    return shift


@pytest.fixture
def guarded(shift):
    """Kaunas–Jiesia is closed, and a flagman on each side has called in and repeated the order to protect."""
    shift.close(closure(KAUNAS))
    shift.say("Visockas", "Signalininkas, stovintis prie petardų Kauno stoties pusėje – Visockas")
    shift.say("Domkus", "Signalininkas, stovintis prie petardų Jiesios stoties pusėje – Domkus")
    assert shift.say("Jonaitis", "Atitverkite darbų vietą petardomis").one("order.issued").to == ("Visockas", "Domkus")
    for flagman in ("Visockas", "Domkus"):
        shift.read_back(flagman).one("order.confirmed")
    return shift


def protect(shift):
    shift.say("Visockas", "Kauno stoties pusėje petardos padėtos")
    return shift.say("Domkus", "Jiesios stoties pusėje petardos padėtos")


def test_from_request_to_reopening_by_buttons(shift):
    shift.say("Jonaitis", f"Prašau eismo pertraukos {PLACE} nuo 10.00 iki 12.00")
    shift.tap("Petraitis", "grant")
    assert shift.tap("Petraitis", "send").one("order.issued").to == ("Jonaitis",)
    assert shift.read_back("Jonaitis").names == ["order.confirmed", "possession.granted"]
    assert shift.tap("Jonaitis", "start").names == ["work.started"]
    assert shift.tap("Jonaitis", "finish").names == ["asked"]
    assert shift.tap("Jonaitis", "clear-line").names == ["work.finished"]
    shift.tap("Petraitis", "reopen")
    assert "possession.reopened" in shift.tap("Petraitis", "send").names
    assert shift.live("Petraitis") == []


def test_a_possession_never_ends_by_the_clock(closed):
    events = closed.until("12:25")
    assert [(f"{local(event.at):%H:%M}", event.name.partition(".")[2]) for event in events] == [
        ("11:30", "expiring"),
        ("11:50", "expiring"),
        ("12:00", "overrun"),
        ("12:10", "overrun"),
        ("12:20", "overrun"),
    ]
    assert {event.to for event in events} == {("Jonaitis", "Petraitis")}
    closed.say("Jonaitis", FINISH)
    assert closed.until("12:36").one("possession.idle").to == ("Petraitis",)


def test_the_leaders_wish_is_a_request_and_only_the_issuers_role_extends(closed):
    closed.until("11:30")
    assert closed.tap("Jonaitis", "extend", "13:00").names == ["possession.requested"]
    assert closed.say("Žukauskas", "Eismo pertrauka pratęsiama iki 13.00").refused == ["role"]
    assert closed.state.all(Possession)[0].end == at("12:00")
    assert "possession.extended" in closed.tap("Petraitis", "grant").names
    assert closed.state.all(Possession)[0].end == at("13:00")
    closed.tap("Petraitis", "withdraw")
    assert closed.state.all(Possession)[0].end == at("12:00")


def test_a_long_undated_extension_is_asked_about(closed):
    assert closed.say("Petraitis", "Eismo pertrauka pratęsiama iki 9.00").names == ["asked"]


def test_start_without_order(shift):
    shift.say("Petraitis", closure(window="nuo 10.30 iki 12.00"))
    assert shift.say("Jonaitis", START).flagged == ["start-without-order"]
    shift.read_back("Jonaitis")
    assert shift.say("Jonaitis", START).flagged == ["start-without-order"]
    shift.until("10:30")
    assert shift.say("Jonaitis", START).names == ["work.started"]


def test_start_unprotected(guarded):
    assert "possession.protected" not in guarded.say("Visockas", "Kauno stoties pusėje petardos padėtos").names
    assert guarded.say("Jonaitis", START).one("flagged").data["people"] == ["Domkus"]
    assert "possession.protected" in guarded.say("Domkus", "Jiesios stoties pusėje petardos padėtos").names
    assert guarded.say("Jonaitis", START).flagged == []


def test_a_flagmans_wrong_repetition_is_caught(guarded):
    protect(guarded)
    guarded.say("Jonaitis", "Leidžiu nuimti petardas")
    wrong = guarded.say(
        "Domkus", "Leidžiama nuimti raudoną signalinį ženklą. Darbų vadovas Jonaitis. Signalininkas Domkus"
    )
    assert wrong.one("readback.wrong").data["fields"] == ["items"]


def test_a_train_call_goes_to_the_leader(guarded):
    assert "Jonaitis" in guarded.say("Visockas", "Artėja traukinys!").one("train.approaching").to


def test_a_flagman_between_two_possessions_is_asked_but_his_train_call_is_not(shift):
    shift.close(closure(KAUNAS))
    shift.close(closure("Palemono–Kauno tarpstotyje", "Jonaitytė"))
    told = shift.say("Jockus", "Iš Kauno stoties pusės artėja traukinys").one("train.approaching").to
    assert {"Jonaitis", "Jonaitytė"} <= set(told)
    assert shift.say("Jockus", "Stoviu prie petardų Kauno stoties pusėje").names == ["asked"]
    assert "Jonaitytė" in shift.tap("Jockus", "named", "Nr. 2 Jonaitytė: Palemonas–Kaunas").one("recorded").to


def test_release_authority(guarded):
    protect(guarded)
    guarded.say("Rimkus", "Atitverkite darbų vietą petardomis")
    assert guarded.say("Rimkus", "Leidžiu nuimti petardas").refused == ["release-authority"]
    guarded.tap("Jonaitis", "depute")
    assert {"Visockas", "Domkus"} <= set(guarded.say("Jonaitis", "Rimkus").one("possession.deputed").to)
    assert guarded.say("Rimkus", "Leidžiu nuimti petardas").one("order.issued").to == ("Visockas", "Domkus")


def test_protection_in_place(guarded):
    protect(guarded)
    guarded.say("Jonaitis", FINISH)
    guarded.say("Visockas", "Petardos iš Kauno stoties pusės nuimtos")
    guarded.say("Visockas", "Petardos iš Jiesios stoties pusės nuimtos")
    assert guarded.say("Petraitis", f"{KAUNAS} eismas atnaujinamas").refused == ["protection-in-place"]
    guarded.say("Jonaitis", "Petardos iš Jiesios stoties pusės nuimtos")
    guarded.say("Petraitis", f"{KAUNAS} eismas atnaujinamas")
    assert "possession.reopened" not in guarded.read_back("Žukauskas").names
    assert "possession.reopened" in guarded.read_back("Butkutė").names


@pytest.mark.parametrize(
    ("who", "text"),
    [
        ("Jonaitis", START),
        ("Jonaitis", LIMITED),
        ("Visockas", "Kauno stoties pusėje petardos padėtos"),
        ("Stankevičienė", closure(KAUNAS, "Jonaitytė")),
    ],
)
def test_a_change_on_the_track_stops_a_reopening_that_is_being_read_back(shift, who, text):
    shift.close(closure(KAUNAS))
    shift.say("Jonaitis", FINISH)
    issued = shift.say("Petraitis", f"{KAUNAS} eismas atnaujinamas").one("order.issued")
    shift.read_back("Žukauskas")
    assert "Žukauskas" in shift.say(who, text).one("order.withdrawn").to
    assert "possession.reopened" not in shift.read_back("Butkutė", issued).names


@pytest.mark.parametrize(
    ("who", "text", "flagged"),
    [
        ("Jonaitis", FINISH, []),
        ("Urbonas", f"{PLACE} {FINISH}", []),
        ("Urbonas", FINISH, ["finish-authority"]),
        ("Paulauskas", f"{PLACE} {FINISH}", ["finish-authority"]),
        ("Jonaitytė", f"{PLACE} {FINISH}", ["finish-authority"]),
        ("Jonaitis", f"{PLACE.replace('lyginiame', 'nelyginiame')} {FINISH}", ["finish-mismatch"]),
        ("Jonaitis", f"{KAUNAS} {FINISH}", ["finish-mismatch"]),
        ("Jonaitis", f"Vievio stotyje {FINISH}", ["finish-mismatch"]),
    ],
)
def test_only_a_valid_finish_report_frees_the_track(closed, who, text, flagged):
    assert closed.say(who, text).flagged == flagged
    assert closed.say("Petraitis", REOPEN).refused == (["reopen-before-finish"] if flagged else [])


def test_a_report_on_one_track_does_not_free_both(shift):
    shift.close(closure("Lentvario–Vievio tarpstotyje"))
    assert shift.say("Jonaitis", f"{PLACE} {FINISH}").flagged == ["finish-mismatch"]
    shift.say("Jonaitis", FINISH)
    assert shift.say("Petraitis", REOPEN).refused == ["reopen-mismatch"]
    assert "possession.reopened" in shift.say("Petraitis", "Lentvario–Vievio tarpstotyje eismas atnaujinamas").names


def test_a_foreman_frees_a_station_track_but_not_a_section(shift):
    assert shift.say("Petraitis", closure(leader="Rimkus")).flagged == ["finish-authority"]
    shift.read_back("Rimkus")
    assert shift.say("Rimkus", FINISH).flagged == ["finish-authority"]
    assert shift.say("Jonaitis", f"{PLACE} {FINISH}").names == ["work.finished"]
    shift.say("Petraitis", REOPEN)
    assert shift.say("Žukauskas", closure("Kauno stotyje 14-uoju iešmu", "Rimkus")).flagged == []
    shift.read_back("Rimkus")
    assert shift.say("Rimkus", FINISH).names == ["work.finished"]
    assert "possession.reopened" in shift.say("Žukauskas", "Kauno stotyje 14-uoju iešmu eismas atnaujinamas").names


def test_a_report_without_its_terms_is_recorded_and_asked_about(closed):
    reported = closed.say("Jonaitis", "Darbai baigti")
    assert (reported.names, reported.one("asked").data["fields"]) == (["recorded", "asked"], ["clear", "speed"])
    assert closed.say("Jonaitis", "Eismas gali būti atnaujintas").one("asked").data["fields"] == ["speed"]
    assert closed.say("Petraitis", REOPEN).refused == ["reopen-before-finish"]
    assert closed.say("Jonaitis", "nustatytu greičiu").names == ["work.finished"]


def test_restriction_pending(closed):
    values = closed.say("Jonaitis", LIMITED).one("warning.requested").data["values"]
    assert (values["track"], values["speed"], values["end"]) == ("even", 25, "open")
    assert closed.say("Jonaitis", LIMITED).names == ["work.finished"]
    assert closed.say("Petraitis", REOPEN).refused == ["restriction-pending"]
    closed.tap("Petraitis", "accept")
    reopened = closed.say("Petraitis", f"{REOPEN} ne didesniu kaip 25 km/h greičiu")
    assert (reopened.flagged, reopened.all("warning.requested")) == ([], [])
    assert "possession.reopened" in reopened.names


def test_restriction_stands(closed):
    closed.say("Jonaitis", LIMITED)
    closed.tap("Petraitis", "accept")
    assert closed.say("Petraitis", f"{REOPEN} nustatytu greičiu").flagged == ["restriction-stands"]


def test_a_limit_in_the_reopening_order_alone_becomes_a_warning(closed):
    closed.say("Jonaitis", FINISH)
    reopened = closed.say("Petraitis", f"{REOPEN}, 27 km važiuoti ne didesniu kaip 40 km/h greičiu")
    assert reopened.one("warning.registered").data["values"]["span_m"] == [26000, 27000]


def test_every_gang_on_overlapping_sections_must_report(shift):
    shift.close(closure("Lentvario–Žaslių tarpstočio lyginiame kelyje", "Jonaitytė"))
    shift.close()
    shift.close(closure(PLACE.replace("lyginiame", "nelyginiame"), "Urbonas"))
    shift.say("Jonaitis", FINISH)
    assert shift.say("Petraitis", REOPEN).one("refused").data["people"] == ["Jonaitytė"]
    shift.say("Jonaitytė", FINISH)
    shift.say("Petraitis", "Lentvario–Žaslių tarpstočio lyginiame kelyje eismas atnaujinamas")
    assert [each.leader for each in shift.state.all(Possession)] == ["Urbonas"]


def test_reopening_what_is_not_closed(shift):
    assert shift.say("Petraitis", REOPEN).refused == ["not-found"]


def test_withdraw_closure(shift):
    shift.say("Petraitis", closure())
    assert shift.tap("Petraitis", "withdraw").names == ["order.withdrawn", "possession.withdrawn"]
    assert shift.state.all(Possession) == []
    shift.close()
    assert shift.tap("Petraitis", "withdraw").refused == ["withdraw-closure"]
    assert shift.say("Jonaitis", "Darbai nepradėti, kelias laisvas").names == ["work.finished"]
    assert "possession.reopened" in shift.say("Petraitis", REOPEN).names


def test_a_new_leader_takes_over_by_reading_back(guarded):
    protect(guarded)
    guarded.tap("Petraitis", "change-leader")
    assert guarded.tap("Petraitis", "named", "Lina Jonaitytė").one("order.issued").to == ("Jonaitytė",)
    assert guarded.say("Jonaitytė", FINISH).flagged == ["finish-authority"]
    assert {"Jonaitis", "Visockas"} <= set(guarded.read_back("Jonaitytė").one("possession.handed").to)
    assert guarded.say("Jonaitis", "Leidžiu nuimti petardas").refused == ["release-authority"]
    assert guarded.say("Jonaitis", FINISH).flagged == ["finish-authority"]
    assert guarded.say("Jonaitytė", FINISH).names == ["work.finished"]


def test_unknown_leader(shift):
    closed = shift.say("Petraitis", closure(leader="Sabaliauskas"))
    assert ("possession.closed" in closed.names, closed.flagged) == (True, ["unknown-leader"])
    assert shift.say("Petraitis", "Darbų vadovu skiriamas Jonaitis").one("order.issued").to == ("Jonaitis",)


def test_two_people_with_one_surname_are_asked_about():
    namesake = Person("Jonaitis Petras", "Jonaitis", Role.TRACK_MASTER, "Petras")
    shift = Shift(people=(*PEOPLE, namesake))
    assert shift.say("Petraitis", closure()).names == ["asked"]
    assert shift.tap("Petraitis", "named", "Petras Jonaitis").one("order.issued").to == ("Jonaitis Petras",)
    assert shift.read_back("Jonaitis Petras").one("order.confirmed")

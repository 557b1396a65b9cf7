from datetime import timedelta
from urllib.parse import urlencode

import pytest

from bot.desk.inputs import Command
from bot.desk.papers.permit_dialogue import read_track
from bot.desk.papers.records import Permit
from bot.desk.records import Train, Trip
from tests.papers.shift import Shift, desk, named, refusal

E15 = {"situation": "4.1/2.11", "far": "Jiesia", "gauge": "no", "train": "217", "track": "3"}
E13 = {"situation": "3.2.2.10", "far": "Pakruojis", "train": "682", "track": "2"}
E22 = {**E15, "situation": "4.2/3.1", "train": "3402", "reach": "40 km"}
TROLLEY = {
    **E15,
    "situation": "4.2/5",
    "train": "8901",
    "senior": "Rimkus",
    "tracks": "2",
    "traffic": "Nr. 217 11.20",
    "halt": "nenumatoma",
}
CLOSE = "Kauno–Jiesios tarpstotyje iki 14.00 eismas nutraukiamas. Darbų vadovas Jonaitis"
DEPART = "Leidžiu traukiniui Nr. 3402 išvykti iš 3-iojo kelio į Jiesios stotį"


@pytest.fixture
def shift():
    return Shift()


def issue(shift, answers, who="Žukauskas", **more):
    return shift.run(who, "permit", urlencode({**answers, **more, "issue": "yes"}))


def status(shift):
    return [each.status for each in shift.state.all(Permit)]


def test_the_desk_asks_for_each_field_and_issues_only_after_the_review(shift):
    shift.run("Žukauskas", "permit")
    steps = (
        "[Išleidimas]",
        "[Jiesia]",
        "[Ne]",
        "[Automatinė]",
        "[Vienkelis]",
        "[Sugedęs šviesoforas]",
        "Traukinys Nr. 217",
    )
    shift.answer("Žukauskas", *steps)
    assert "netinka" in shift.text(shift.say("Žukauskas", "3 arba 4")[-1])
    shift.answer("Žukauskas", "iš III kelio", "įsakymas Nr. 12", "[+ nežinoma]")
    assert not status(shift)
    [issued] = shift.tap("Žukauskas", "išduoti")
    assert issued.data["values"] == {"train": "217", "track": "3", "section": ["Kaunas", "Jiesia"]}
    assert [(each["form"], each["part"]) for each in issued.data["papers"]] == [("E-15", "1")]
    assert issued.data["marks"] == ["Nėra žinoma, ar pirmasis užstočio ruožas laisvas."]
    assert "(Nr. 12)" in " ".join(issued.data["grounds"])
    assert {"Kazlauskas", "Butkutė", "Petraitis"} <= set(issued.to)
    assert refusal(shift.tap("Žukauskas", "išduoti")) == ["stale"]


@pytest.mark.parametrize(
    ("text", "track"),
    [
        ("3", "3"),
        ("4a", "4A"),
        ("II", "2"),
        ("iš 3-iojo kelio", "3"),
        ("kelias Nr. 12", "12"),
        ("0", None),
        ("ne 3", None),
        ("3 4", None),
    ],
)
def test_a_typed_track(text, track):
    assert read_track(text) == track


@pytest.mark.parametrize(
    "words",
    [
        "Traukinys 217, 3 kelias, Kaunas–Jiesia",
        "tr 217 is 3 kelio i jiesia",
        "217, 3, Jiesia",
        "217 3 Kaunas-Jiesia",
        "Leidimas E-15 Nr. 1: traukinys Nr. 217, iš 3-iojo kelio, Kauno–Jiesios tarpstotis. Kazlauskas",
        "traukinys du vienas septyni iš trečio kelio į Jiesios stotį",
        "Leidžiama traukiniui Nr. 217 išvykti iš Kauno stoties 3-iojo kelio į Kauno–Jiesios tarpstotį",
    ],
)
def test_the_driver_confirms_train_track_and_section(shift, words):
    issue(shift, E15)
    assert [event.name for event in shift.say("Kazlauskas", words)] == ["permit.confirmed"]
    assert not shift.wait(30)


@pytest.mark.parametrize(
    "words",
    [
        "Traukinys 271, 3 kelias, Kaunas–Jiesia",
        "Traukinys 217, 4 kelias, Kaunas–Jiesia",
        "Traukinys 217, 3 kelias, Kaunas–Palemonas",
        "Traukinys 217 iš 3 kelio į Palemono stotį",
        "Traukinys 217 iš 3 kelio į Palemono stotį, Kaunas–Jiesia",
        "Traukinys 217 iš 3 kelio į Jiesios stotį, Kaunas–Palemonas",
        "Traukinys 217 iš 3 kelio į Kauno stotį, Kaunas–Jiesia",
        "Traukinys 217, ne 3 kelias, Kaunas–Jiesia",
        "Traukinys 217, 3 kelias, Kaunas–Jiesia?",
        "Traukinys 217, 3 kelias, Kaunas–Jiesia, 25",
        "Traukinys 217, 3 kelias",
        "217, 3, Kaunas",
        "3, 217, Jiesia",
        "Supratau",
    ],
)
@pytest.mark.parametrize("tapped", [False, True])
def test_anything_less_confirms_nothing(shift, words, tapped):
    issue(shift, E15)
    if tapped:
        shift.tap("Kazlauskas", "Pakartoti")
    shift.say("Kazlauskas", words)
    assert status(shift) == ["issued"]


def test_a_tap_or_another_driver_confirms_nothing(shift):
    [issued] = issue(shift, E15)
    assert [event.name for event in shift.tap("Kazlauskas", "Pakartoti")] == ["asked"]
    key = issued.topic.partition(":")[2]
    assert refusal(shift.run("Vaitkus", "confirm_permit", key, "217, 3, Jiesia")) == ["role"]
    shift.say("Vaitkus", "Traukinys 217, 3 kelias, Kaunas–Jiesia")
    assert status(shift) == ["issued"]
    assert [set(event.to) for event in shift.wait(5)] == [{"Kazlauskas", "Žukauskas"}]


def test_the_facts_may_come_one_by_one_but_an_error_starts_again(shift):
    issue(shift, E15)
    shift.say("Kazlauskas", "Traukinys 217, Kauno–Jiesios tarpstotis")
    [wrong] = shift.say("Kazlauskas", "4")
    assert (wrong.name, set(wrong.to)) == ("permit.wrong", {"Kazlauskas", "Žukauskas"})
    assert shift.say("Kazlauskas", "3 kelias")[0].data["fields"] == ["train", "section"]
    assert named(shift.say("Kazlauskas", "traukinys 217 į Jiesios stotį"), "permit.confirmed")


def test_the_station_master_enters_what_the_driver_said(shift):
    issue(shift, E15)
    [confirmed] = shift.answer("Žukauskas", "[Įvesti pakartojimą]", "Traukinys 217, 3 kelias, Kaunas–Jiesia")
    assert (confirmed.data["by"], confirmed.data["relayed"]) == ("Kazlauskas", True)


def test_an_order_and_a_permit_are_each_repeated_for_themselves(shift):
    order = "Traukinio Nr. 217 mašinistui: Kauno–Jiesios tarpstočio 40 km važiuoti ne didesniu kaip 25 km/h greičiu"
    issue(shift, E15)
    shift.say("Petraitis", order)
    assert [event.name for event in shift.say("Kazlauskas", "Traukinys 217, 3 kelias, Kaunas–Jiesia")] == [
        "permit.confirmed"
    ]
    assert named(shift.say("Kazlauskas", f"Įsakymas Nr. 1. {order}. Petraitis. Kazlauskas"), "order.confirmed")


def test_a_new_driver_confirms_afresh(shift):
    issue(shift, E15)
    shift.say("Kazlauskas", "217, 3, Jiesia")
    assert named(shift.run("Vaitkus", "sign_on", "217"), "permit.passed_on")[0].data["driver"] == "Vaitkus"
    assert status(shift) == ["issued"]


@pytest.mark.parametrize("who", ["Petraitis", "Kazlauskas", "Jonaitis"])
def test_only_a_station_master_issues(shift, who):
    assert refusal(issue(shift, E15, who)) == ["role"]


def test_a_permit_needs_a_driver_and_a_neighbouring_station(shift):
    assert refusal(issue(shift, E15, train="999")) == ["no-addressee"]
    assert issue(shift, E15, far="Klaipėda")[0].data["question"] == "far"


def test_a_permit_that_was_held_up_on_its_way_in_is_refused(shift):
    said = Command("Žukauskas", "permit", (urlencode({**E15, "issue": "yes"}),), shift.now)
    assert refusal(desk().handle(shift.state, said, shift.now + timedelta(minutes=10))) == ["permit-late"]


@pytest.mark.parametrize(
    "closure", [CLOSE, "Kauno stoties 3 kelyje iki 14.00 eismas nutraukiamas. Darbų vadovas Jonaitis"]
)
def test_no_permit_leads_onto_a_closed_track(shift, closure):
    shift.say("Petraitis", closure)
    assert refusal(issue(shift, E15)) == ["section-closed"]


def test_a_closure_after_the_issue_bars_the_confirmation(shift):
    issue(shift, E15)
    assert "train-in-section" in [event.data["rule"] for event in named(shift.say("Petraitis", CLOSE), "flagged")]
    assert refusal(shift.say("Kazlauskas", "217, 3, Jiesia")) == ["section-closed"]


def test_with_one_track_closed_an_e13_needs_consent_and_says_so(shift):
    answers = {**E15, "situation": "4.1/2.12", "order": "4"}
    shift.say("Petraitis", CLOSE.replace("tarpstotyje", "tarpstočio lyginiame kelyje"))
    assert refusal(issue(shift, answers)) == ["no-consent"]
    assert refusal(issue(shift, answers, situation="4.1/1.11")) == ["section-closed"]
    shift.say("Žukauskas", "Ar galiu išleisti traukinį Nr. 217 į Jiesios stotį?")
    shift.say("Butkutė", "Laukiu traukinio Nr. 217")
    assert issue(shift, answers)[0].data["marks"] == ["Lyginiame kelyje eismas nutrauktas."]


def test_an_e13_needs_consent_and_a_consent_serves_once(shift):
    assert refusal(issue(shift, E13, "Navickas")) == ["no-consent"]
    shift.say("Navickas", "Ar galiu išleisti traukinį Nr. 682 į Pakruojo stotį?")
    assert refusal(issue(shift, E13, "Navickas")) == ["no-consent"]
    assert refusal(issue(shift, E13, "Navickas", situation="4.1/2.11")) == ["no-consent"]
    shift.say("Šimkienė", "Laukiu traukinio Nr. 682")
    assert issue(shift, E13, "Navickas")[0].data["permit"] == 1
    assert refusal(issue(shift, E13, "Navickas")) == ["permit-stands"]
    shift.say("Balčiūnas", "682, 2, Pakruojis")
    assert not named(shift.say("Navickas", "Traukinys Nr. 682 išvyko 10 val. 00 min."), "flagged")
    assert refusal(issue(shift, E13, "Navickas")) == ["section-occupied"]
    shift.say("Šimkienė", "Traukinys Nr. 682 atvyko 10 val. 00 min.")
    assert not status(shift) and not shift.state.all(Trip)


def test_a_train_in_the_section_bars_an_e13_and_an_opposing_e15(shift):
    issue(shift, E15)
    assert refusal(issue(shift, E15, situation="4.1/2.12", train="271", order="1")) == ["section-occupied"]
    opposing = {**E15, "far": "Kaunas", "train": "3402", "order": "1"}
    assert refusal(issue(shift, opposing, "Butkutė", situation="4.1/1.11")) == ["section-occupied"]
    assert named(issue(shift, opposing, "Butkutė"), "permit.issued")
    assert named(issue(shift, E15, train="271"), "permit.issued")


def test_leaving_before_confirming_is_flagged(shift):
    issue(shift, E15)
    events = shift.say("Žukauskas", "Traukinys Nr. 217 išvyko 10 val. 00 min.")
    assert [event.data["rule"] for event in named(events, "flagged")] == ["permit-unconfirmed"]


def test_withdrawing_a_confirmed_permit_takes_two_taps_and_frees_the_section(shift):
    issue(shift, E15)
    shift.say("Kazlauskas", "217, 3, Jiesia")
    shift.tap("Žukauskas", "Atšaukti leidimą")
    assert status(shift) == ["confirmed"]
    assert "Kazlauskas" in named(shift.tap("Žukauskas", "Atšaukti leidimą"), "permit.withdrawn")[0].to
    assert not status(shift) and not shift.state.all(Trip)


def test_a_1435_train_goes_by_telephone_to_the_next_station_that_gives_consent(shift):
    answers = {"situation": "departure", "far": "Kazlų Rūda", "train": "217", "track": "1"}
    assert refusal(issue(shift, answers, "Butkutė")) == ["no-consent"]
    shift.say("Žukauskas", "Ar galiu išleisti traukinį Nr. 217 į Jiesios stotį 1435 mm pločio vėžės keliu?")
    shift.say("Butkutė", "Laukiu traukinio Nr. 217")
    [issued] = issue(shift, answers, far="Jiesia", gauge="yes")
    assert (issued.data["form"], issued.data["values"]["gauge"]) == ("E-13", 1435)
    assert "1435 mm pločio vėžė" in shift.text(issued)


def test_an_e22_lets_its_train_alone_into_the_closed_section_until_the_work_ends(shift):
    assert refusal(issue(shift, E22)) == ["no-closure"]
    shift.say("Petraitis", CLOSE)
    [issued] = issue(shift, E22)
    assert "iki 40 km" in issued.data["wording"] and "Jonaitis" in issued.to
    assert refusal(shift.say("Žukauskas", DEPART)) == ["section-closed"]
    shift.say("Vaitkus", "3402, 3, Jiesia")
    assert named(shift.say("Žukauskas", DEPART), "order.issued")
    assert refusal(shift.say("Žukauskas", DEPART.replace("3402", "217"))) == ["section-closed"]
    assert "20 km/h" in issue(shift, E22, train="271")[0].data["marks"][0]
    events = shift.say("Jonaitis", "Darbai baigti. Eismas gali būti atnaujintas nustatytu greičiu")
    assert len(named(events, "permit.ended")) == 2
    assert shift.state.get(Train, "3402").work_permits == ()


def test_an_e22_ends_when_its_train_is_back(shift):
    shift.say("Petraitis", CLOSE)
    issue(shift, E22)
    shift.say("Vaitkus", "3402, 3, Jiesia")
    shift.say("Žukauskas", "Traukinys Nr. 3402 atvyko 10 val. 00 min.")
    assert refusal(shift.say("Žukauskas", DEPART)) == ["section-closed"]


def test_a_stranded_train_bars_a_work_train_but_not_its_rescuer(shift):
    shift.say("Žukauskas", DEPART.replace("3402", "217"))
    shift.say("Petraitis", CLOSE)
    assert refusal(issue(shift, E22)) == ["section-occupied"]
    [issued] = issue(shift, E22, situation="4.2/3.2", task="push-through", stopped="217")
    assert "sustojusiam traukiniui Nr. 217 nustumti į Jiesios stotį" in issued.data["wording"]


def test_an_e21_lapses_unused_after_ten_minutes(shift):
    issue(shift, TROLLEY)
    assert named(shift.say("Rimkus", "8901, 3, Jiesia"), "permit.confirmed")
    assert not shift.wait(9)
    [lapsed] = shift.wait(1)
    assert lapsed.name == "permit.lapsed" and {"Rimkus", "Žukauskas", "Butkutė"} <= set(lapsed.to)
    assert refusal(shift.tap("Rimkus", "išvyko")) == ["stale"]
    assert issue(shift, TROLLEY)[0].data["permit"] == 2


def test_leaving_on_a_lapsed_e21_is_flagged(shift):
    issue(shift, TROLLEY)
    shift.wait(11)
    [flagged] = named(shift.say("Žukauskas", "Traukinys Nr. 8901 išvyko 10 val. 11 min."), "flagged")
    assert "nebegaliojančia" in shift.text(flagged)
    assert [each.stage for each in shift.state.all(Trip)] == ["departed"]


@pytest.mark.parametrize("how", [("Rimkus", "[išvyko]"), ("Žukauskas", "Traukinys Nr. 8901 išvyko 10 val. 00 min.")])
def test_an_e21_that_is_used_does_not_lapse(shift, how):
    issue(shift, TROLLEY)
    shift.say("Rimkus", "8901, 3, Jiesia")
    shift.answer(*how)
    assert not shift.wait(60)


def test_on_a_single_track_an_e17_carries_an_e16_and_an_even_train_waits_for_one(shift):
    answers = {**E15, "situation": "4.2/1", "tracks": "1", "letter": "B", "next-train": "271", "next-time": "10:40"}
    assert issue(shift, answers, train="3402")[0].data["question"] == "received"
    [issued] = issue(shift, answers)
    assert [(each["form"], each["part"]) for each in issued.data["papers"]] == [("E-17", ""), ("E-16", "B")]
    assert "10 val. 40 min. išleisiu traukinį Nr. 271" in issued.data["wording"]
    assert issue(shift, answers, tracks="2", train="3402")[0].data["form"] == "E-17"


def test_a_pusher_that_comes_back_gets_its_own_e13(shift):
    [issued] = issue(shift, E15, situation="4.1/2.9", token="no", order="5", reach="41")
    assert ["stumtuvui" in each["text"] and "iki 41 km" in each["text"] for each in issued.data["papers"]] == [
        False,
        True,
    ]


def test_the_written_permission_to_enter(shift):
    answers = {"situation": "4.2/4", "origin": "Palemonas", "train": "217", "berth": "2"}
    [issued] = issue(shift, answers)
    assert "įvažiuoti į Kauno stoties 2-ąjį kelią" in issued.data["wording"]
    assert named(shift.say("Kazlauskas", "Traukinys 217 į 2 kelią, Palemonas–Kaunas"), "permit.confirmed")
    shift.say("Petraitis", "Kauno stoties 2 kelyje iki 14.00 eismas nutraukiamas. Darbų vadovas Jonaitis")
    assert refusal(issue(shift, answers, train="271")) == ["section-closed"]


def test_an_obstacle_is_never_taken_for_an_answer(shift):
    shift.run("Žukauskas", "permit", urlencode({**E15, "track": ""}))
    assert named(shift.say("Žukauskas", "Lūžęs bėgis Kauno stotyje!"), "obstacle.reported")


def test_who_sees_a_live_permit(shift):
    issue(shift, E15)
    seen = [
        who for who in ("Kazlauskas", "Žukauskas", "Petraitis", "Vaitkus", "Navickas") if shift.live(who, "live.permit")
    ]
    assert seen == ["Kazlauskas", "Žukauskas", "Petraitis"]

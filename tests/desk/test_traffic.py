from dataclasses import replace
from datetime import timedelta

import pytest

from bot.desk.events import Priority
from bot.desk.records import Obstacle
from phrasebook.network import SectionFacts
from tests.desk.shift import DEPART, DESK, FINISH, Shift, closure, worded

TO_PAKRUOJIS = "Leidžiu traukiniui Nr. 682 išvykti iš 2-ojo kelio į Pakruojo stotį"
ASK = "Ar galiu išleisti traukinį Nr. 682?"
WAITING = "Laukiu traukinio Nr. 682"
GAUGE = "1435 mm pločio vėžės keliu"
EVEN = "Kauno–Jiesios tarpstočio lyginiame kelyje"


@pytest.mark.parametrize(
    ("places", "refused", "flagged"),
    [
        (["Kauno–Jiesios tarpstotyje"], True, False),
        (["Kauno–Mauručių tarpstotyje"], True, False),
        ([EVEN, EVEN.replace("lyginiame", "nelyginiame")], True, False),
        (["Kauno stoties 3-iajame kelyje"], True, False),
        ([EVEN], False, True),
        (["Kauno stotyje 14-uoju iešmu"], False, True),
        (["Kauno stoties 4-ajame kelyje"], False, False),
        (["Jiesios–Mauručių tarpstotyje"], False, False),
    ],
)
def test_section_closed(shift, places, refused, flagged):
    for place in places:
        shift.close(closure(place))
    sent = shift.say("Žukauskas", DEPART)
    assert (sent.refused, sent.flagged) == (["section-closed"] * refused, ["section-closed"] * flagged)


def test_one_track_closed_on_a_single_line_is_the_whole_section():
    shift = Shift(network=replace(DESK.network, facts={frozenset(("Kaunas", "Jiesia")): SectionFacts(1)}))
    shift.close(closure(EVEN))
    assert shift.say("Žukauskas", DEPART).refused == ["section-closed"]


def test_a_telephone_worked_section_counts_as_one_track(shift):
    shift.close(closure("Radviliškio–Pakruojo tarpstočio 1-ajame kelyje"))
    assert shift.say("Navickas", TO_PAKRUOJIS).refused == ["section-closed"]


def test_a_section_is_closed_from_its_start_until_the_reopenings_start(shift):
    shift.close(closure("Kauno–Jiesios tarpstotyje", window="nuo 11.00 iki 12.00"))
    assert shift.say("Žukauskas", DEPART).refused == []
    shift.until("11:00")
    shift.say("Jonaitis", FINISH)
    shift.say("Petraitis", "Kauno–Jiesios tarpstotyje nuo 11.30 eismas atnaujinamas")
    shift.read_back("Žukauskas")
    shift.read_back("Butkutė")
    assert shift.say("Žukauskas", DEPART).refused == ["section-closed"]
    shift.until("11:30")
    assert shift.say("Žukauskas", DEPART).refused == []


def test_no_train_is_received_into_a_closed_track(shift):
    shift.close(closure("Kauno stoties 3-iajame kelyje"))
    assert shift.say("Žukauskas", "Traukinį Nr. 271 priimu į 3-iąjį kelią").refused == ["section-closed"]
    assert shift.say("Petraitis", "Traukinį Nr. 271 priimu į 3-iąjį kelią").one("asked").data["fields"] == ["station"]
    assert shift.say("Žukauskas", "Traukinį Nr. 271 priimu į 2-ąjį kelią").refused == []


def test_a_departure_with_no_direction_is_asked_about(shift):
    assert shift.say("Žukauskas", "Leidžiu traukiniui Nr. 217 išvykti iš 3-iojo kelio").one("asked").data["fields"] == [
        "to"
    ]
    assert shift.tap("Žukauskas", "named", "Jiesia").one("order.issued").data["values"]["to"] == "Jiesia"
    assert shift.read_back("Kazlauskas").names == ["order.confirmed"]


def test_train_in_section(shift):
    shift.say("Žukauskas", DEPART)
    assert shift.say("Petraitis", closure(EVEN)).flagged == ["train-in-section"]
    shift.say("Butkutė", "Traukinys Nr. 217 atvyko")
    assert shift.say("Petraitis", closure(EVEN, "Jonaitytė")).flagged == []


def test_no_consent_and_one_consent_for_one_trip(shift):
    assert shift.say("Navickas", TO_PAKRUOJIS).refused == ["no-consent"]
    assert "Šimkienė" in shift.say("Navickas", ASK).one("recorded").to
    shift.say("Navickas", WAITING)
    assert shift.say("Navickas", TO_PAKRUOJIS).refused == ["no-consent"], "only the far station consents"
    shift.say("Šimkienė", WAITING)
    assert shift.say("Navickas", TO_PAKRUOJIS.replace("682", "217")).refused == ["no-consent"]
    assert shift.say("Navickas", TO_PAKRUOJIS).refused == []
    shift.say("Navickas", "Traukinys Nr. 682 išvyko")
    assert shift.say("Navickas", TO_PAKRUOJIS).refused == ["no-consent"]


def test_section_occupied_in_both_directions_until_the_far_station_reports(shift):
    shift.say("Navickas", ASK)
    shift.say("Šimkienė", WAITING)
    assert shift.say("Šimkienė", ASK.replace("682", "217")).refused == ["section-occupied"]
    assert shift.say("Šimkienė", WAITING.replace("682", "217")).refused == ["section-occupied"]
    shift.say("Navickas", "Traukinys Nr. 682 išvyko")
    shift.say("Navickas", "Traukinys Nr. 682 atvyko")
    assert shift.say("Navickas", ASK.replace("682", "217")).refused == ["section-occupied"]
    shift.say("Šimkienė", "Traukinys Nr. 682 atvyko")
    assert shift.say("Navickas", ASK.replace("682", "217")).refused == []


def test_an_unused_consent_can_be_taken_back(shift):
    shift.say("Šimkienė", WAITING)
    shift.tap("Šimkienė", "release-section").one("block.released")
    assert shift.say("Navickas", TO_PAKRUOJIS).refused == ["no-consent"]


def test_a_departure_without_consent_is_recorded_flagged_and_takes_the_section(shift):
    shift.say("Navickas", ASK)
    flagged = shift.say("Navickas", "Traukinys Nr. 682 išvyko").one("flagged")
    assert (flagged.data["rule"], "Šimkienė" in flagged.to) == ("no-consent", True)
    assert shift.say("Šimkienė", ASK.replace("682", "217")).refused == ["section-occupied"]


def test_a_train_once_called_1435_mm_needs_consent(shift):
    assert shift.say("Žukauskas", f"{DEPART} {GAUGE}").refused == ["no-consent"]
    assert shift.say("Žukauskas", DEPART).refused == ["no-consent"]
    shift.say("Žukauskas", "Ar galiu išleisti traukinį Nr. 217?")
    assert shift.say("Žukauskas", DEPART.replace("217", "271")).refused == []
    shift.say("Butkutė", "Laukiu traukinio Nr. 217")
    assert shift.say("Žukauskas", DEPART).refused == []


def test_an_unanswered_crossing_call_brings_the_limit(shift):
    assert "Žukauskas" in shift.say("Kazlauskas", "Artėju prie pervažos 40+761").one("recorded").to
    shift.say("Butkutė", "Pervaža 40+761 uždaryta")
    shift.say("Žukauskas", "Pervaža 40+079 uždaryta")
    assert shift.until(shift.now + timedelta(seconds=29)) == []
    reminder = shift.until(shift.now + timedelta(seconds=1)).one("crossing.unanswered")
    assert "Kazlauskas" in reminder.to
    assert "25 km/h" in worded(reminder)


def test_an_answered_or_automatic_crossing_brings_no_reminder(shift):
    shift.say("Kazlauskas", "Artėju prie pervažos 40+761")
    assert "Kazlauskas" in shift.say("Žukauskas", "Pervaža 40+761 uždaryta").one("recorded").to
    shift.say("Kazlauskas", "Artėju prie pervažos 53+662")
    assert shift.until("10:10") == []


def test_an_unknown_crossing_is_asked_about(shift):
    assert shift.say("Kazlauskas", "Artėju prie pervažos 40+716").names == ["asked"]
    assert shift.tap("Kazlauskas", "named", "40+761").names == ["recorded"]


def test_an_obstacle_goes_first_to_dispatchers_and_both_stations_and_stays_until_closed(shift):
    report = shift.say("Visockas", "Lūžęs bėgis Kauno–Jiesios tarpstočio 40 km!").one("obstacle.reported")
    assert {"Petraitis", "Stankevičienė", "Žukauskas", "Butkutė"} <= set(report.to)
    assert report.priority is Priority.OBSTACLE
    assert shift.command("Žukauskas", "close_obstacle", report.topic.partition(":")[2]).refused == ["role"]
    shift.until("2026-03-20T10:00")
    shift.tap("Petraitis", "close-obstacle")
    assert shift.state.all(Obstacle) == []


def test_an_obstacle_with_no_place_goes_out_and_the_place_follows(shift):
    assert shift.say("Kazlauskas", "Lūžęs bėgis!").names == ["obstacle.reported", "asked"]
    assert "Butkutė" in shift.say("Kazlauskas", "Kauno–Jiesios tarpstočio 40 km").one("obstacle.reported").to
    assert [each.fields.span_m.said for each in shift.state.all(Obstacle)] == ["40 km"]


def test_the_obstacle_command_takes_any_words(shift):
    shift.command("Kazlauskas", "compose", "obstacle")
    assert (
        shift.say("Kazlauskas", "kažkas juodo priekyje").one("obstacle.reported").data["text"]
        == "kažkas juodo priekyje"
    )


def test_an_obstacle_in_an_unconfirmed_transcript_goes_out_marked(shift):
    words = "Lūžęs bėgis Kauno–Jiesios tarpstočio 40 km"
    assert shift.say("Kazlauskas", words, unconfirmed=True, audio="a1").one("obstacle.reported").data["unconfirmed"]
    shift.say("Kazlauskas", words, audio="a1")
    assert [each.unconfirmed for each in shift.state.all(Obstacle)] == [False]

"""Sequences in which a careless desk would free a track, send a train or lose a message."""

from datetime import timedelta

import pytest

from bot.desk.inputs import Message, RosterChange
from bot.desk.records import Possession, TrackWarning
from phrasebook.roster import Person, Role
from tests.desk.shift import DEPART, FINISH, ORDER, PLACE, REQUEST, closure
from tests.people import at

REOPEN = f"{PLACE} eismas atnaujinamas"
KAUNAS = "Kauno–Jiesios tarpstočio lyginiame kelyje"
AT_KAUNAS = REQUEST.replace("Lentvario–Vievio tarpstočio 27 km", "Kauno–Jiesios tarpstočio 40 km")
OPEN = AT_KAUNAS.replace("Nuo 10.00 iki 12.00", "Iki atšaukimo")
TO_PAKRUOJIS = "Leidžiu traukiniui Nr. 682 išvykti iš 2-ojo kelio į Pakruojo stotį"


def limited(speed, where=""):
    return f"{where} Darbai baigti. Eismas gali būti atnaujintas ne didesniu kaip {speed} km/h greičiu"


def live_warnings(shift):
    return sorted(each.ref for each in shift.state.all(TrackWarning) if each.live)


def test_a_train_that_left_unannounced_takes_the_section_once_its_way_is_known(shift):
    assert shift.say("Navickas", "Traukinys Nr. 682 išvyko").names == ["recorded", "asked"]
    assert shift.tap("Navickas", "named", "Pakruojis").flagged == ["no-consent"]
    assert shift.say("Navickas", "Ar galiu išleisti traukinį Nr. 217?").refused == ["section-occupied"]


def test_a_consent_is_no_use_once_another_train_is_in_the_section(shift):
    shift.say("Šimkienė", "Ar galiu išleisti traukinį Nr. 271?")
    shift.say("Šimkienė", "Laukiu traukinio Nr. 682")
    shift.say("Šimkienė", "Traukinys Nr. 271 išvyko")
    assert shift.say("Navickas", TO_PAKRUOJIS).refused == ["section-occupied"]


def test_a_section_can_be_released_after_a_confirmed_departure_is_withdrawn(shift):
    shift.say("Šimkienė", "Laukiu traukinio Nr. 682")
    shift.say("Navickas", TO_PAKRUOJIS)
    shift.read_back("Balčiūnas")
    assert not shift.live("Šimkienė").one("live.trip").buttons
    shift.tap("Navickas", "withdraw")
    assert shift.tap("Šimkienė", "release-section").names == ["block.released"]


def test_a_finish_report_cancels_only_the_warning_that_it_means(shift):
    shift.warn(OPEN)
    assert shift.say("Jonaitis", "Darbai baigti, įspėjimas Nr. 7 atšaukiamas").refused == ["not-found"]
    shift.close()
    shift.say("Jonaitis", f"{limited(25)}. Įspėjimas atšaukiamas")
    assert live_warnings(shift) == [1, 2]


def test_a_finish_report_with_no_place_is_asked_about_where_there_are_two_sites(shift):
    shift.warn(OPEN)
    shift.say("Jonaitis", "Darbus pradedame")
    shift.close()
    assert shift.say("Jonaitis", FINISH).names == ["asked"]
    assert not shift.tap("Jonaitis", "named", "Nr. 1: Kaunas–Jiesia 40 km").one("work.finished").data["closure"]


def test_a_repeated_finish_report_does_not_free_a_second_possession(shift):
    shift.close()
    shift.close(closure(KAUNAS))
    shift.say("Jonaitis", f"{PLACE} {FINISH}")
    assert shift.say("Jonaitis", FINISH).names == ["asked"]


def test_a_report_from_before_the_read_back_does_not_outlive_it(shift):
    shift.say("Petraitis", closure())
    shift.say("Jonaitis", FINISH)
    shift.read_back("Jonaitis")
    assert shift.say("Petraitis", REOPEN).refused == ["reopen-before-finish"]


@pytest.mark.parametrize(
    "words", ["Darbai dar nebaigti", "Eismo atnaujinti negalima", "Darbai baigti, greitis 25 km/h"]
)
def test_a_leader_can_take_a_finish_report_back(shift, words):
    shift.close()
    shift.say("Jonaitis", FINISH)
    assert shift.say("Jonaitytė", "Darbai dar nebaigti") == []
    assert "Petraitis" in shift.say("Jonaitis", words).one("possession.reoccupied").to
    assert shift.say("Petraitis", REOPEN).refused == ["reopen-before-finish"]


def test_a_release_can_be_taken_back(shift):
    shift.close(closure(KAUNAS))
    shift.say("Visockas", "Kauno stoties pusėje petardos padėtos")
    shift.say("Jonaitis", "Leidžiu nuimti petardas")
    assert "Visockas" in shift.say("Jonaitis", "Stop, nenuimkite petardų!").one("order.withdrawn").to


def test_an_obstacle_beside_other_words_is_reported_and_frees_nothing(shift):
    shift.close()
    assert "obstacle.reported" in shift.say("Jonaitis", f"{FINISH}. Radome lūžusį bėgį").names
    assert shift.say("Petraitis", REOPEN).refused == ["reopen-before-finish"]
    shift.say("Petraitis", ORDER)
    assert "obstacle.reported" in shift.say("Kazlauskas", f"Įsakymas Nr. 2. {ORDER}. Matau lūžusį bėgį").names


def test_every_reported_limit_must_be_accepted(shift):
    shift.close()
    shift.say("Jonaitis", limited(15, "27 km"))
    shift.say("Jonaitis", limited(40, "29 km"))
    shift.say("Petraitis", "Reikalavimą Nr. 2 priėmiau")
    assert shift.say("Petraitis", REOPEN).one("refused").data["ref"] == 1


def test_a_limit_on_one_kilometre_does_not_stand_for_the_reopenings_whole_section(shift):
    shift.warn(REQUEST.replace("Nuo 10.00 iki 12.00", "Iki atšaukimo"), by="Jonaitytė")
    shift.close()
    shift.say("Jonaitis", FINISH)
    assert "warning.registered" in shift.say("Petraitis", f"{REOPEN} ne didesniu kaip 60 km/h greičiu").names


def test_work_that_starts_again_before_the_reopenings_time_keeps_the_track_closed(shift):
    shift.close()
    shift.say("Jonaitis", FINISH)
    shift.say("Petraitis", f"{PLACE} nuo 11.00 eismas atnaujinamas")
    assert "possession.reoccupied" in shift.say("Jonaitis", "Darbus pradedame").names
    shift.until("11:10")
    assert len(shift.state.all(Possession)) == 1


def test_cancelling_part_of_a_warning_does_not_lift_it_all(shift):
    shift.warn(REQUEST.replace("27 km lyginiame kelyje", "25–30 km abiejuose keliuose"))
    for part in ("27 km", "lyginiame kelyje"):
        assert shift.say("Jonaitis", f"Lentvario–Vievio tarpstočio {part} įspėjimas atšaukiamas").names == ["asked"]
    assert shift.say("Jonaitis", "Lentvario–Vievio tarpstotyje įspėjimas atšaukiamas").names == ["warning.cancelled"]


def test_extending_a_lapsed_warning_never_shortens_another(shift):
    shift.warn()
    shift.warn(OPEN)
    shift.until("12:01")
    assert shift.say("Jonaitis", "Įspėjimą pratęsiu iki 13.00").names == ["asked"]


def test_stray_words_do_not_narrow_a_registered_warning(shift):
    shift.warn(REQUEST.replace(" lyginiame kelyje", ""))
    shift.say("Jonaitis", "Mes dabar nelyginiame kelyje")
    assert shift.state.get(TrackWarning, 1).fields.track is None


def test_a_late_message_frees_and_lifts_nothing_newer_than_itself(shift):
    shift.until("10:30")
    shift.close(closure(window="iki 12.00"))
    shift.warn(OPEN)
    late = timedelta(minutes=20)
    assert shift.give(Message("Jonaitis", FINISH, at("10:10")), late).flagged == ["finish-outdated"]
    assert shift.give(Message("Jonaitis", "Įspėjimas Nr. 1 atšaukiamas", at("10:10")), late).refused == ["stale"]
    assert shift.give(Message("Jonaitis", "Leidžiu nuimti petardas", at("10:10")), late).names == ["order.held"]


def test_a_departure_is_judged_by_the_closures_in_force_when_it_is_handled(shift):
    shift.close(closure("Kauno–Jiesios tarpstotyje", window="nuo 10.30 iki 12.00"))
    assert shift.give(Message("Žukauskas", DEPART, at("10:29")), timedelta(minutes=1)).refused == ["section-closed"]


def test_a_closed_station_ahead_and_a_train_sent_before_the_start_are_flagged(shift):
    shift.close(closure("Jiesios stotyje", "Jonaitytė"))
    shift.close(closure("Kauno–Jiesios tarpstotyje", window="nuo 10.02 iki 12.00"))
    assert shift.say("Žukauskas", DEPART).flagged == ["section-closed"]
    shift.until("10:03")
    assert shift.say("Jonaitis", "Darbus pradedame").flagged == ["train-in-section"]


@pytest.mark.parametrize(
    "words", ["Artėja traukinys Nr. 217", "Traukinys artėja prie Kauno stoties", "Artėja traukinys"]
)
def test_a_flagmans_train_call_reaches_whoever_is_working(shift, words):
    shift.warn(OPEN)
    shift.say("Rimkus", "Darbus pradedame")
    assert {"Rimkus", "Jonaitis"} <= set(shift.say("Visockas", words).one("train.approaching").to)


def test_the_relay_button_does_not_swallow_the_next_order(shift):
    shift.say("Petraitis", ORDER)
    shift.tap("Petraitis", "relay")
    assert shift.say("Petraitis", closure()).names == ["asked"]
    assert "possession.closed" in shift.tap("Petraitis", "new-order").names


def test_closing_words_go_to_the_driver_who_is_named(shift):
    for train, driver in (("217", "Kazlauskas"), ("271", "Kazlauskaitė")):
        shift.radio("Petraitis", ORDER.replace("217", train))
        shift.radio(driver, f"{ORDER.replace('217', train)}. Pakartojo {driver}")
    closed = shift.radio("Petraitis", "Mašiniste Kazlauskai, teisingai. Įsakymas Nr. 7. Tvarkdarys Petraitis")
    assert closed.one("order.confirmed").data["by"] == "Kazlauskas"


def test_a_number_that_the_driver_gave_too_early_must_match(shift):
    shift.radio("Petraitis", ORDER)
    shift.radio("Kazlauskas", f"Įsakymas Nr. 9. {ORDER}. Mašinistas Kazlauskas")
    assert "hearback.wrong" in shift.radio("Petraitis", "Teisingai. Įsakymas Nr. 7. Tvarkdarys Petraitis").names
    assert shift.radio("Kazlauskas", "Įsakymas Nr. 7. Tvarkdarys Petraitis").names == ["order.confirmed"]


def test_an_issuer_who_names_another_speed_holds_the_confirmation_up(shift):
    shift.say("Petraitis", ORDER)
    shift.say("Kazlauskas", f"Įsakymas Nr. 1. {ORDER}. Tvarkdarys Petraitis")
    assert shift.say("Petraitis", "Teisingai, tik greitis 15 km/h").names == ["hearback.wrong"]
    assert shift.say("Kazlauskas", "Mašinistas Kazlauskas").names == ["readback.incomplete"]


def test_neteisingai_just_after_a_confirmation_opens_the_order_again(shift):
    shift.say("Petraitis", ORDER)
    shift.read_back("Kazlauskas")
    assert shift.say("Petraitis", "Neteisingai").one("readback.rejected").to == ("Kazlauskas",)
    assert shift.until("10:02").names == ["order.overdue"]


def test_two_orders_with_one_number_are_asked_about(shift):
    shift.say("Petraitis", ORDER)
    shift.say("Stankevičienė", ORDER.replace("217", "271"))
    shift.command("Petraitis", "hand_over", "Stankevičienė")
    shift.tap("Stankevičienė", "take-over")
    assert shift.say("Stankevičienė", "Įsakymą Nr. 1 atšaukiu").names == ["asked"]


def test_a_whole_right_text_finds_its_own_order_at_a_shared_place(shift):
    slower = ORDER.replace("25 km/h", "15 km/h")
    shift.say("Petraitis", ORDER)
    shift.say("Petraitis", slower)
    shift.say("Kazlauskas", ORDER)
    assert shift.say("Kazlauskas", slower).one("readback.incomplete").data["number"] == 2


def test_an_order_of_ones_own_that_looks_like_a_wrong_read_back_is_one_tap_away(shift):
    shift.say("Petraitis", closure("Kauno stoties 3-iajame kelyje"))
    assert shift.say("Žukauskas", closure("Kauno stoties 4-ajame kelyje")).names == ["readback.wrong", "asked"]
    assert "possession.closed" in shift.tap("Žukauskas", "own").names


def test_a_station_masters_successor_gets_the_open_order(shift):
    shift.say("Petraitis", closure(KAUNAS))
    successor = Person("Lapė", "Lapė", Role.STATION_MASTER, post="Jiesia")
    assert shift.give(RosterChange(shift.now, (successor,), ("Butkutė",))).one("order.passed_on").to == ("Lapė",)


def test_an_unanswered_question_does_not_die_in_silence(shift):
    shift.say("Jonaitis", REQUEST.replace("Nuo 10.00 iki 12.00 ", ""))
    assert shift.until("10:15").one("question.lapsed").to == ("Jonaitis",)

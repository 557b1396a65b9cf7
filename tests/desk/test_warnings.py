from dataclasses import replace

import pytest

from bot.desk.records import TrackWarning
from phrasebook.clock import local
from phrasebook.network import SectionFacts
from phrasebook.values import Span
from tests.desk.shift import DEPART, DESK, FINISH, REQUEST, Shift, worded
from tests.people import at

WINDOW = "Nuo 10.00 iki 12.00"
OPEN = REQUEST.replace(WINDOW, "Iki atšaukimo")
CANCEL = "Įspėjimas Nr. 1 atšaukiamas"
KAUNAS = REQUEST.replace("Lentvario–Vievio tarpstočio 27 km", "Kauno–Jiesios tarpstočio 40 km")


def timeline(events):
    return [(f"{local(event.at):%H:%M}", event.name) for event in events]


def test_a_request_is_chased_until_accepted_and_then_lapses_after_two_reminders(shift):
    shift.say("Jonaitis", REQUEST)
    assert timeline(shift.until("10:11")) == [("10:05", "warning.unaccepted"), ("10:10", "warning.unaccepted")]
    shift.tap("Stankevičienė", "accept").one("warning.registered")
    assert shift.tap("Petraitis", "accept").names == ["warning.known"]
    later = shift.until("15:00")
    assert timeline(later) == [
        ("11:30", "warning.expiring"),
        ("11:50", "warning.expiring"),
        ("12:00", "warning.expired"),
    ]
    assert {event.to for event in later} == {("Jonaitis", "Stankevičienė")}


def test_a_request_that_nobody_accepts_is_never_said_to_have_been_in_force(shift):
    shift.say("Jonaitis", REQUEST)
    assert shift.until("13:00").names[-1] == "warning.missed"
    assert shift.say("Jonaitis", "Įspėjimą Nr. 1 pratęsiu iki 15.00").flagged == []
    assert shift.state.get(TrackWarning, 1).status == "pending"


def test_a_requester_cannot_accept(shift):
    shift.say("Jonaitis", REQUEST)
    assert shift.command("Jonaitis", "accept", 1).refused == ["role"]


def test_a_radio_request_needs_a_right_read_back_and_its_senders_word(shift):
    shift.radio("Jonaitis", REQUEST)
    assert shift.radio("Jonaitis", "Teisingai") == []
    assert shift.radio("Petraitis", "Reikalavimą Nr. 1 priėmiau").names == ["asked"]
    assert shift.radio("Petraitis", REQUEST.replace("40 km/h", "60 km/h")).one("readback.wrong").data["fields"] == [
        "speed"
    ]
    assert shift.radio("Jonaitis", "Teisingai").names == ["hearback.wrong"]
    assert shift.radio("Petraitis", "40 km/h").names == ["warning.repeated"]
    assert shift.radio("Jonaitis", "Teisingai").one("warning.registered").data["accepted_by"] == "Petraitis"


def test_a_lapse_is_late_only_by_its_own_time(shift):
    shift.warn()
    (lapse,) = DESK.wake(shift.state, shift.state.get(TrackWarning, 1), at("12:00"), at("12:00"))
    assert (lapse.name, lapse.due) == ("warning.expired", at("12:00"))


def test_an_open_ended_warning_is_reviewed_daily(shift):
    shift.warn(OPEN)
    assert timeline(shift.until("2026-03-12T18:00")) == [("10:00", "warning.review")] * 2


def test_reminders_count_real_minutes_when_the_clocks_change():
    shift = Shift("2026-03-28T22:30")
    shift.warn(REQUEST.replace(WINDOW, "Nuo 23.00 iki 04.15"))
    assert [time for time, _ in timeline(shift.until("2026-03-29T06:00"))] == ["02:45", "04:05", "04:15"]


def test_the_extend_button_moves_the_reminders_and_a_second_tap_adds_nothing(shift):
    shift.warn()
    shift.until("11:30")
    button = shift.button("Jonaitis", "extend", "12:30")
    assert shift.command("Jonaitis", button.command, *button.args).names == ["warning.extended"]
    assert shift.command("Jonaitis", button.command, *button.args).refused == ["stale"]
    assert [time for time, _ in timeline(shift.until("15:00"))] == ["12:00", "12:20", "12:30"]


def test_more_minutes_are_added_to_the_end(shift):
    shift.warn()
    shift.say("Rimkus", "Įspėjimą pratęsiu dar 30 min")
    assert shift.state.get(TrackWarning, 1).end == at("12:30")


def test_an_undated_extension_that_adds_over_12_hours_is_asked_about(shift):
    shift.warn()
    assert shift.say("Jonaitis", "Įspėjimą Nr. 1 pratęsiu iki 9.00").names == ["asked"]
    assert shift.state.get(TrackWarning, 1).end == at("12:00")
    shift.tap("Jonaitis", "until")
    assert shift.state.get(TrackWarning, 1).end == at("09:00", "2026-03-11")


def test_extending_tomorrows_warning_never_silently_ends_it_today(shift):
    shift.warn(REQUEST.replace(WINDOW, "Rytoj nuo 10.00 iki 12.00"))
    assert shift.say("Jonaitis", "Įspėjimą Nr. 1 pratęsiu iki 15.00").names == ["asked"]
    shift.tap("Jonaitis", "until", "03-11 15:00")
    assert shift.state.get(TrackWarning, 1).end == at("15:00", "2026-03-11")


def test_an_earlier_end_needs_the_authority_to_cancel(shift):
    shift.warn()
    assert shift.say("Jonaitytė", "Įspėjimą Nr. 1 pratęsiu iki 11.00").refused == ["cancel-authority"]
    assert shift.say("Jonaitis", "Įspėjimą Nr. 1 pratęsiu iki 11.00").one("warning.extended").data["shortened"]


def test_extend_after_expiry(shift):
    shift.warn()
    assert shift.say("Petraitis", "Įspėjimą Nr. 1 pratęsiu iki 12.10").flagged == []
    shift.until("12:15")
    extended = shift.say("Jonaitis", "Įspėjimą Nr. 1 pratęsiu iki 14.00")
    assert "negaliojo nuo šiandien (03-10) 12:10 iki šiandien (03-10) 12:15" in worded(extended.one("flagged"))
    assert shift.until("15:00").names[-1] == "warning.expired"


@pytest.mark.parametrize(
    ("requester", "who", "allowed"),
    [
        ("Jonaitis", "Jonaitis", True),
        ("Jonaitis", "Urbonas", True),
        ("Paulauskas", "Urbonas", True),
        ("Jonaitis", "Paulauskas", False),
        ("Jonaitis", "Jonaitytė", False),
        ("Jonaitis", "Rimkus", False),
        ("Jonaitis", "Petraitis", False),
    ],
)
def test_cancel_authority(shift, requester, who, allowed):
    shift.warn(by=requester)
    assert shift.say(who, CANCEL).refused == ([] if allowed else ["cancel-authority"])
    assert (shift.until("13:00") == []) == allowed


def test_a_delegate_and_a_stand_in_may_cancel(shift):
    shift.warn()
    shift.warn(KAUNAS)
    assert shift.command("Rimkus", "delegate", 1, "Rimkus").refused == ["role"]
    shift.command("Jonaitis", "delegate", 1)
    shift.say("Jonaitis", "rimkus").one("warning.delegated")
    assert shift.say("Rimkus", CANCEL).names == ["warning.cancelled"]
    shift.command("Jonaitis", "hand_over", "Jonaitytė")
    shift.tap("Jonaitytė", "take-over")
    assert shift.say("Jonaitytė", CANCEL.replace("1", "2")).names == ["warning.cancelled"]


def test_the_cancel_button_asks_first(shift):
    shift.warn()
    assert shift.tap("Jonaitis", "cancel-warning").names == ["asked"]
    assert shift.tap("Jonaitis", "cancel-warning").names == ["warning.cancelled"]


def test_with_no_number_the_place_decides_or_the_speaker_is_asked(shift):
    shift.warn()
    shift.warn(KAUNAS)
    assert shift.say("Jonaitis", "Įspėjimą pratęsiu iki 15.00").one("asked").data["fields"] == ["ref"]
    assert shift.say("Jonaitis", "2").one("warning.extended").data["ref"] == 2
    assert shift.say("Jonaitis", "Įspėjimas Nr. 1 Kauno–Jiesios tarpstotyje atšaukiamas").names == ["asked"]
    assert shift.say("Jonaitis", "Atšaukiu įspėjimą tarp Lentvario ir Vievio").one("warning.cancelled").data["ref"] == 1


@pytest.mark.parametrize(
    ("who", "last_day", "too_long"),
    [
        ("Jonaitis", 13, False),
        ("Jonaitis", 14, True),
        ("Rimkus", 14, True),
        ("Urbonas", 17, False),
        ("Urbonas", 18, True),
        ("Paulauskas", 28, False),
    ],
)
def test_request_too_long(shift, who, last_day, too_long):
    taken = shift.say(who, REQUEST.replace(WINDOW, f"Nuo kovo 12 d. 08.00 iki kovo {last_day} d. 08.00"))
    assert "warning.requested" in taken.names
    assert taken.flagged == (["request-too-long"] if too_long else [])


@pytest.mark.parametrize(
    ("asked_at", "text", "start", "late"),
    [
        ("17:59", REQUEST, "8.00", False),
        ("18:01", KAUNAS, "11.00", True),
        ("17:00", REQUEST, "5.00", True),
        ("17:00", KAUNAS, "5.00", False),
    ],
)
def test_request_late_goes_by_the_evening_before_and_the_lines_lead_time(asked_at, text, start, late):
    taken = Shift(asked_at).say("Jonaitis", text.replace(WINDOW, f"Rytoj nuo {start} iki 12.00"))
    assert taken.flagged == (["request-late"] if late else [])
    assert all(flag.told == () for flag in taken.all("flagged")), "it is a line on the card, not an alarm"
    assert ("vėliau" in worded(taken.one("warning.requested"))) == late


def test_a_missing_track_on_a_double_line_is_asked_about_without_holding_the_request_up(shift):
    taken = shift.say("Jonaitis", REQUEST.replace(" lyginiame kelyje", ""))
    assert (taken.names, taken.one("asked").data["fields"]) == (["warning.requested", "asked"], ["track"])
    assert shift.say("Jonaitis", "nelyginis").names == ["warning.amended"]
    assert shift.state.get(TrackWarning, 1).fields.track == "odd"
    assert "asked" not in shift.say("Jonaitis", KAUNAS.replace(" lyginiame kelyje", "")).names


def test_outside_section():
    facts = {frozenset(("Lentvaris", "Vievis")): SectionFacts(2, Span(18_400, 41_700))}
    shift = Shift(network=replace(DESK.network, facts=facts))
    assert shift.say("Jonaitis", REQUEST.replace("27 km", "42 km")).flagged == []
    assert shift.say("Jonaitis", REQUEST.replace("27 km", "43 km")).flagged == ["outside-section"]


def test_trains_heading_there_are_shown_and_a_tap_drafts_each_order(shift):
    assert "warning.trains" not in shift.warn(KAUNAS).names
    shift.say("Žukauskas", DEPART)
    shift.read_back("Kazlauskas")
    assert shift.say("Jonaitis", "Įspėjimą Nr. 1 pratęsiu iki 15.00").one("warning.trains").data["trains"] == ["217"]
    assert shift.tap("Petraitis", "tell-train", "217").names == ["asked"]
    values = shift.tap("Petraitis", "send").one("order.issued").data["values"]
    assert (values["speed"], values["end"]) == (40, "2026-03-10T15:00:00+02:00")
    shift.read_back("Kazlauskas").one("order.confirmed")
    shift.say("Jonaitis", CANCEL)
    shift.tap("Petraitis", "tell-train", "217")
    assert shift.tap("Petraitis", "send").one("order.issued").data["values"]["speed"] == "line"


def test_an_order_takes_the_dates_of_the_warning_that_it_passes_on(shift):
    order = "Traukinio Nr. 217 mašinistui: nuo 10.00 iki 12.00 {} važiuoti ne didesniu kaip 40 km/h greičiu"
    shift.warn()
    shift.until("11:15")
    passed_on = shift.say("Petraitis", order.format("Lentvario–Vievio tarpstočio 27 km"))
    assert passed_on.one("order.issued").data["values"]["start"] == "2026-03-10T10:00:00+02:00"
    shift.read_back("Kazlauskas").one("order.confirmed")
    assert shift.say("Petraitis", order.format("Kauno–Jiesios tarpstočio 40 km")).names == ["asked"]
    assert shift.tap("Petraitis", "tomorrow").one("order.issued").data["values"]["start"] == "2026-03-11T10:00:00+02:00"


def test_work_under_a_warning(shift):
    shift.say("Jonaitis", REQUEST)
    assert shift.say("Jonaitis", "Darbus pradedame").flagged == ["start-without-order"]
    shift.tap("Petraitis", "accept")
    assert shift.say("Rimkus", "Darbus pradedame").flagged == []
    assert shift.say("Jonaitytė", "Darbus pradedame").flagged == ["start-without-order"]
    assert shift.say("Jonaitis", FINISH).names == ["work.finished"]
    assert shift.state.get(TrackWarning, 1).live


def test_a_finish_report_that_cancels_is_recorded_even_if_the_cancellation_is_refused(shift):
    shift.warn()
    report = "Darbai baigti. Įspėjamųjų lapelių nebeišduoti"
    assert shift.say("Rimkus", report).names == ["work.finished", "refused"]
    assert shift.say("Jonaitis", report).names == ["work.finished", "warning.cancelled"]

from datetime import timedelta

import pytest

from bot.desk.inputs import Message, RosterChange, Trouble
from bot.desk.records import Alert, Order
from phrasebook.clock import local
from tests.desk.shift import DEPART, DESK, ORDER, REPLIES, Shift, closure, worded
from tests.people import at

RECEIVE = "Traukinį Nr. 271 priimu į 2-ąjį kelią"


def number(events):
    return events.one("order.issued").data["number"]


def test_the_driver_gets_the_dispatchers_words_and_the_card(shift):
    text = worded(shift.say("Petraitis", "tr 217: kaunas-jiesia 40 km max 25 kmh").one("order.issued"), "Kazlauskas")
    assert text.splitlines()[:5] == [
        "📣 Įsakymas Nr. 1 · Petraitis",
        "„tr 217: kaunas-jiesia 40 km max 25 kmh“",
        "Traukinys Nr. 217",
        "Kaunas–Jiesia, 40 km",
        "Greitis: ne didesnis kaip 25 km/h",
    ]


def test_each_post_counts_from_one_each_day():
    shift = Shift("23:50")
    assert [number(shift.say(who, ORDER)) for who in ("Petraitis", "Stankevičienė", "Petraitis")] == [1, 1, 2]
    shift.until("2026-03-11T00:00")
    assert number(shift.say("Petraitis", ORDER)) == 1


def test_the_series_can_run_on():
    shift = Shift("23:50", series_restarts_daily=False)
    shift.say("Petraitis", ORDER)
    shift.until("2026-03-11T00:10")
    assert number(shift.say("Petraitis", ORDER)) == 2


def test_duplicate_number(shift):
    assert number(shift.say("Žukauskas", f"Įsakymas Nr. 12. {DEPART}")) == 12
    assert shift.say("Žukauskas", f"Įsakymas Nr. 12. {RECEIVE}").refused == ["duplicate-number"]
    assert number(shift.say("Žukauskas", f"Įsakymas Nr. 3. {RECEIVE}")) == 3
    slowing = shift.say("Žukauskas", f"Įsakymas Nr. 12. {ORDER}")
    assert (number(slowing), slowing.flagged) == (13, ["duplicate-number"])


def test_unknown_sender(shift):
    assert shift.say("Sabaliauskas", ORDER).refused == ["unknown-sender"]
    assert shift.command("Sabaliauskas", "sign_on", "217").refused == ["unknown-sender"]
    assert shift.say("Sabaliauskas", "Labas rytas") == []


@pytest.mark.parametrize(
    ("who", "text"),
    [
        ("Jonaitis", DEPART),
        ("Kazlauskas", closure()),
        ("Žukauskas", closure()),
        ("Žukauskas", closure("Jiesios stoties 3-iajame kelyje")),
        ("Butkutė", "Traukinį Nr. 271 priimu į Kauno stoties 2-ąjį kelią"),
        ("Petraitis", "Kauno stotyje išjunkite skyriklį P-12"),
    ],
)
def test_role(shift, who, text):
    refused = shift.say(who, text)
    assert refused.refused == ["role"]
    assert refused.one("message.received").data["text"] == text


def test_no_addressee_refuses_a_departure_and_uses_no_number(shift):
    assert shift.say("Žukauskas", DEPART.replace("217", "905")).refused == ["no-addressee"]
    assert shift.say("Grigas", "Vievio stotyje išjunkite skyriklį P-12").refused == ["no-addressee"]
    assert number(shift.say("Žukauskas", DEPART)) == 1


def test_a_warning_with_no_driver_is_kept_for_whoever_signs_on(shift):
    assert shift.say("Petraitis", ORDER.replace("217", "905")).flagged == ["no-addressee"]
    assert shift.until("10:05").one("order.unaddressed").to == ("Petraitis",)
    assert shift.command("Vaitkus", "sign_on", "905").one("order.passed_on").to == ("Vaitkus",)
    assert shift.read_back("Vaitkus").names == ["order.confirmed"]


def test_a_warning_passed_by_radio_is_settled_but_not_confirmed(shift):
    shift.say("Petraitis", ORDER.replace("217", "905"))
    assert shift.tap("Petraitis", "passed").names == ["order.passed_by_radio"]
    assert shift.until("11:00") == []


def test_lifting_a_limit_is_refused_with_no_driver(shift):
    lifting = "Traukinio Nr. 905 mašinistui: Kauno–Jiesios tarpstočio 40 km važiuoti nustatytu greičiu"
    assert shift.say("Petraitis", lifting).refused == ["no-addressee"]


def test_other_signature(shift):
    assert shift.say("Žukauskas", f"{DEPART}. Tvarkdarys Petraitis").refused == ["other-signature"]
    assert shift.say("Stankevičienė", f"{ORDER}. Tvarkdarys Petraitis").flagged == ["other-signature"]
    assert shift.say("Petraitis", f"{ORDER}. Tvarkdarys Petraitis").flagged == []


def test_silence_is_chased(shift):
    shift.say("Petraitis", ORDER)
    chased = [(f"{local(event.at):%M}", event.to) for event in shift.until("10:15")]
    both = ("Kazlauskas", "Petraitis")
    assert chased == [("02", ("Kazlauskas",)), ("05", both), ("10", both), ("15", both)]


def test_missed_repeats_collapse_into_one_that_says_it_is_late(shift):
    shift.say("Petraitis", ORDER)
    (overdue,) = DESK.wake(shift.state, shift.state.all(Order)[0], at("10:42"), at("10:42"))
    assert overdue.changes[0].record.due == at("10:45")
    assert REPLIES.render(overdue, None, "en", at("10:42")).text.startswith("⏱ Late: this was due today (03-10) 10:02")


def test_withdrawal(shift):
    shift.say("Petraitis", ORDER)
    button = shift.button("Petraitis", "withdraw")
    assert shift.command("Kazlauskas", button.command, *button.args).refused == ["role"]
    assert "Kazlauskas" in shift.tap("Petraitis", "withdraw").one("order.withdrawn").to
    assert shift.tap("Petraitis", "withdraw").refused == ["stale"]
    assert shift.until("11:00") == []


def test_withdraw_confirmed(shift):
    shift.say("Petraitis", ORDER)
    shift.read_back("Kazlauskas")
    assert shift.say("Petraitis", "Įsakymą Nr. 1 atšaukiu").refused == ["withdraw-confirmed"]
    shift.say("Žukauskas", DEPART)
    shift.read_back("Kazlauskas")
    assert shift.say("Žukauskas", "Įsakymą Nr. 1 atšaukiu").names == ["order.withdrawn"]
    assert shift.say("Žukauskas", "Įsakymą Nr. 9 atšaukiu").refused == ["not-found"]


def test_an_order_that_waited_goes_back_to_its_issuer(shift):
    held = shift.give(Message("Petraitis", ORDER, shift.now), late=timedelta(minutes=20))
    assert (held.names, held.one("order.held").to) == (["order.held"], ("Petraitis",))
    assert shift.until("10:25").names == ["order.held"]
    assert shift.tap("Petraitis", "send").one("order.issued").to == ("Kazlauskas",)
    assert shift.tap("Petraitis", "discard").refused == ["stale"]


def test_a_closure_that_waited_counts_at_once(shift):
    assert "possession.closed" in shift.give(Message("Petraitis", closure(), shift.now), timedelta(minutes=20)).names


def test_a_change_of_driver_passes_open_orders_on_from_the_start(shift):
    shift.say("Petraitis", ORDER)
    shift.say("Kazlauskas", f"Įsakymas Nr. 1. {ORDER}. Tvarkdarys Petraitis")
    shift.command("Vaitkus", "sign_on")
    changed = shift.say("Vaitkus", "217")
    assert "Kazlauskas" in changed.one("driver.signed_on").to
    assert shift.say("Vaitkus", "Mašinistas Vaitkus").names == ["readback.incomplete"]
    assert shift.read_back("Vaitkus").one("order.confirmed").data["by"] == "Vaitkus"


def test_a_removed_driver_leaves_the_order_with_its_issuer(shift):
    shift.say("Petraitis", ORDER)
    assert shift.give(RosterChange(shift.now, removed=("Kazlauskas",))).one("order.unaddressed").to == ("Petraitis",)


def test_the_issuer_hears_that_the_driver_was_not_reached(shift):
    topic = shift.say("Žukauskas", DEPART).one("order.issued").topic
    told = shift.give(Trouble(shift.now, "undeliverable", "Kazlauskas", "order.issued", topic))
    assert "Žukauskas" in told.one("trouble.unreached").to
    again = shift.give(Trouble(shift.now, "undeliverable", "Kazlauskas", "order.overdue", topic))
    assert again.one("trouble.undeliverable").told == ()
    assert len(shift.state.all(Alert)) == 1
    shift.tap("Petraitis", "dismiss")
    assert shift.state.all(Alert) == []


def test_a_long_text_reaches_its_reader_whole(shift):
    text = "Lūžęs bėgis! " + "{ $by } <b>labai</b> blogai " * 140
    assert text in worded(shift.say("Kazlauskas", text).one("obstacle.reported"))

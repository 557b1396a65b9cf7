import pytest

from bot.desk.commands import COMMANDS
from bot.desk.records import Draft, TrackWarning
from tests.desk.shift import DESK, ORDER, REQUEST, Shift, worded
from tests.people import PEOPLE

NO_END = REQUEST.replace("Nuo 10.00 iki 12.00 ", "")
ANSWERS = {
    "train": "217",
    "place": "Kaunas–Jiesia",
    "station": "Kaunas",
    "side": "Kauno",
    "span_m": "40+761",
    "track": "3",
    "measure": "25",
    "start": "11.00",
    "end": "12.00",
    "leader": "Jonaitis",
    "items": "petardos",
    "device": "P-12",
    "state": "išjungti",
    "number": "1",
}


def test_ordinary_talk_gets_silence_in_a_group_and_a_hint_in_private(shift):
    assert shift.say("Rimkus", "Pietausime 12.30 valgykloje") == []
    (hint,) = shift.say("Rimkus", "Pietausime 12.30 valgykloje", private=True)
    assert (hint.name, hint.data) == ("hint", {})


def test_a_bare_value_answers_even_after_other_talk(shift):
    assert shift.say("Jonaitis", NO_END).one("asked").data["fields"] == ["end"]
    assert shift.state.all(TrackWarning) == []
    assert shift.say("Jonaitis", "Tuoj pažiūrėsiu") == []
    assert shift.say("Jonaitytė", "12.00") == []
    assert shift.say("Jonaitis", "12.00").names == ["warning.requested"]


def test_an_order_that_was_sent_before_its_measure_is_asked_about(shift):
    assert shift.say("Petraitis", "Traukiniui 217: Kaunas–Jiesia 40 km").one("asked").data["fields"] == ["measure"]
    assert shift.say("Petraitis", "25").one("order.issued").data["values"]["speed"] == 25


def test_a_question_lapses(shift):
    shift.say("Jonaitis", NO_END)
    shift.until("10:16")
    assert "warning.requested" not in shift.say("Jonaitis", "12.00").names
    assert shift.tap("Jonaitis", "open-end").refused == ["stale"]


def test_no_value_of_an_abandoned_phrase_slips_into_the_next(shift):
    shift.say("Petraitis", "Traukinio Nr. 217 mašinistui: Kauno–Jiesios tarpstočio lyginiame kelyje važiuoti 25 km/h")
    assert "track" not in shift.say("Petraitis", ORDER).one("order.issued").data["values"]


def test_a_button_of_an_earlier_question_is_stale(shift):
    shift.say("Jonaitis", NO_END)
    old = shift.button("Jonaitis", "open-end")
    shift.say("Jonaitis", NO_END.replace("27", "28"))
    assert shift.command("Jonaitis", old.command, *old.args).refused == ["stale"]
    assert shift.command("Jonaitytė", old.command, *old.args).refused == ["stale"]


def test_an_unknown_station_is_named_and_the_nearest_offered(shift):
    asked = shift.say("Kazlauskas", "tr 217 arteja prie kreting. st").one("asked")
    assert "kreting" in worded(asked)
    assert shift.tap("Kazlauskas", "named", "Kretingalė").one("recorded").data["values"]["station"] == "Kretingalė"


def test_words_that_would_be_dropped_bring_a_review_first(shift):
    assert "58" in worded(shift.say("Petraitis", f"{ORDER}, 58").one("asked"))
    assert shift.tap("Petraitis", "guide").one("asked").data["why"] == "review"
    assert "58" not in shift.tap("Petraitis", "send").one("order.issued").data["text"]


def test_a_message_over_the_limit_is_refused_and_says_why(shift):
    assert "4096" in worded(shift.say("Petraitis", ORDER + " a" * 3000).one("asked"))


@pytest.mark.parametrize(
    "phrase",
    [each for each in DESK.phrasebook if not each.id.startswith(("talk.", "obstacle"))],
    ids=lambda each: each.id,
)
def test_any_phrase_can_be_given_step_by_step(shift, phrase):
    who = next(person.key for person in PEOPLE if not phrase.roles or person.role in phrase.roles)
    asked = shift.command(who, "compose", phrase.id).one("asked")
    while asked.data["why"] != "review":
        (field,) = asked.data["fields"]
        asked = (shift.tap(who, "notice", "6") if field == "notice" else shift.say(who, ANSWERS[field])).one("asked")
    reading = DESK.reader(shift.state).read(asked.data["text"], shift.now)
    assert (reading.status, reading.phrase) == ("matched", phrase.id)
    sent = shift.tap(who, "send")
    assert sent.names
    assert "stale" not in sent.refused


def test_a_train_specific_warning_is_requested_step_by_step(shift):
    shift.command("Jonaitis", "compose")
    shift.tap("Jonaitis", "phrase", "warning.request")
    for words in ("Kaunas–Jiesia", "40 km", "25", "12.00"):
        shift.say("Jonaitis", words)
    shift.tap("Jonaitis", "add", "train")
    assert "217" in worded(shift.tap("Jonaitis", "named", "217").one("asked"))
    assert shift.tap("Jonaitis", "send").one("warning.requested").data["values"]["train"] == "217"
    assert (shift.live("Kazlauskas").names, shift.live("Kazlauskaitė").names) == (["live.warning"], [])


def test_a_bare_verb_counts_only_where_the_desk_is_waiting_for_it(shift):
    assert shift.say("Petraitis", "priimta") == shift.say("Jonaitis", "pradedam") == []
    shift.say("Jonaitis", REQUEST)
    assert shift.say("Navickas", "priimta") == []
    assert shift.say("Petraitis", "ok priemiau").names == ["warning.registered"]
    assert shift.say("Jonaitis", "dar nepradedam") == []
    assert shift.say("Jonaitis", "pradedam").names == ["work.started"]
    assert shift.say("Jonaitis", "baigem").names == ["work.finished"]


def test_a_buttons_word_may_be_typed(shift):
    assert shift.say("Petraitis", f"Nuo 7.00 iki 12.00 {ORDER}").names == ["asked"]
    assert shift.say("Petraitis", "Šiandien").one("order.issued").data["values"]["start"].startswith("2026-03-10")


def test_a_read_back_may_repeat_the_orders_own_remark(shift):
    shift.say("Petraitis", f"{ORDER} dėl sankasos deformacijos")
    assert shift.read_back("Kazlauskas").names == ["order.confirmed"]


def test_cancel_drops_the_question(shift):
    shift.say("Jonaitis", NO_END)
    shift.tap("Jonaitis", "cancel")
    assert shift.state.all(Draft) == []


@pytest.mark.parametrize("name", [*sorted(COMMANDS), "no_such_command"])
def test_forged_arguments_confirm_and_free_nothing(name):
    shift = Shift()
    shift.warn()
    shift.close()
    shift.say("Petraitis", ORDER)
    before = shift.live("Petraitis")
    for args in [
        (),
        ("1",),
        ("2",),
        ("possession", "1"),
        ("1", "9" * 30),
        ("2", "-1"),
        ("2", "Kazlauskas", "x"),
        ("",) * 9,
    ]:
        for who in ("Visockas", "Sabaliauskas"):
            shift.command(who, name, *args)
    after = [item for item in shift.live("Petraitis") if item.name != "live.obstacle"]
    assert after == before

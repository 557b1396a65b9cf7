import pytest

from bot.desk.inputs import Message
from tests.desk.shift import DEPART, ORDER, closure, worded
from tests.people import at

NAMES = "Tvarkdarys Petraitis. Mašinistas Kazlauskas"
WHOLE = f"Įsakymas Nr. 1. {ORDER}. {NAMES}"
SECOND = "Traukinio Nr. 217 mašinistui: Jiesios–Mauručių tarpstočio 48 km važiuoti ne didesniu kaip 60 km/h greičiu"


@pytest.fixture
def ordered(shift):
    shift.say("Petraitis", ORDER)
    return shift


def test_a_whole_read_back_confirms_and_ends_the_chase(ordered):
    confirmed = ordered.say("Kazlauskas", WHOLE).one("order.confirmed")
    assert (confirmed.data["number"], confirmed.data["by"]) == (1, "Kazlauskas")
    assert confirmed.to == ("Kazlauskas", "Petraitis")
    assert ordered.until("11:00") == []


@pytest.mark.parametrize(
    ("left_out", "fact"),
    [
        ("Įsakymas Nr. 1. ", "number"),
        ("Tvarkdarys Petraitis. ", "issuer"),
        (". Mašinistas Kazlauskas", "addressee"),
        (" 40 km", "span_m"),
    ],
)
def test_a_missing_fact_is_named_and_may_come_alone(ordered, left_out, fact):
    assert ordered.say("Kazlauskas", WHOLE.replace(left_out, "", 1)).one("readback.incomplete").data["fields"] == [fact]
    assert ordered.say("Kazlauskas", left_out.strip(". ")).names == ["order.confirmed"]


def test_a_wrong_speed_is_shown_to_both_and_a_bare_value_mends_it(ordered):
    wrong = ordered.say("Kazlauskas", WHOLE.replace("25 km/h", "40 km/h")).one("readback.wrong")
    assert wrong.to == ("Kazlauskas", "Petraitis")
    assert "Greitis: turi būti 25 km/h, pakartota 40 km/h" in worded(wrong)
    assert ordered.say("Kazlauskas", "35").names == ["readback.wrong"]
    assert ordered.say("Kazlauskas", "25").names == ["order.confirmed"]


@pytest.mark.parametrize(
    ("words", "confirmed"),
    [("oi, 25", True), ("Atsiprašau, 25 km/h", True), ("oi, 35", False), ("oi ne 25", False), ("klaida", False)],
)
def test_an_apology_may_come_before_the_mended_value(ordered, words, confirmed):
    ordered.say("Kazlauskas", WHOLE.replace("25 km/h", "40 km/h"))
    assert ("order.confirmed" in ordered.say("Kazlauskas", words).names) == confirmed


def test_a_value_that_was_right_and_is_then_wrong_no_longer_stands(ordered):
    ordered.say("Kazlauskas", ORDER)
    ordered.say("Kazlauskas", "Važiuosiu 40 km/h greičiu")
    assert ordered.say("Kazlauskas", f"Įsakymas Nr. 1. {NAMES}").one("readback.incomplete")
    assert not ordered.log.all("order.confirmed")


def test_an_added_value_is_not_washed_out_by_a_surname(shift):
    shift.say("Žukauskas", DEPART)
    names = "Budėtojas Žukauskas. Mašinistas Kazlauskas"
    wrong = shift.say("Kazlauskas", f"Įsakymas Nr. 1. {DEPART} pro draudžiamąjį signalą. {names}")
    assert wrong.one("readback.wrong").data["fields"] == ["at_danger"]
    assert shift.say("Kazlauskas", "Mašinistas Kazlauskas").names == ["readback.incomplete"]
    assert shift.say("Kazlauskas", DEPART).names == ["order.confirmed"]


def test_supratau_and_teisingai_confirm_nothing(ordered):
    assert ordered.say("Kazlauskas", "Supratau").names == ["readback.incomplete"]
    assert ordered.say("Petraitis", "Teisingai. Įsakymas Nr. 1. Tvarkdarys Petraitis").names == ["readback.awaited"]
    ordered.say("Kazlauskas", ORDER)
    left = ordered.say("Kazlauskas", "Mašinistas Kazlauskas").one("readback.incomplete").data["fields"]
    assert left == ["number", "issuer"], "the issuer's words count only after a right repetition"


def test_a_forwarded_copy_confirms_nothing(ordered):
    assert ordered.say("Kazlauskas", WHOLE, forwarded=True).refused == ["forwarded"]
    assert ordered.say("Kazlauskas", "Labas rytas", forwarded=True) == []


def test_an_unconfirmed_transcript_confirms_nothing(ordered):
    assert ordered.say("Kazlauskas", WHOLE, unconfirmed=True) == []


def test_a_message_from_before_the_order_does_not_repeat_it(ordered):
    assert "order.confirmed" not in ordered.give(Message("Kazlauskas", WHOLE, at("09:55"))).names


def test_nobody_reads_back_for_another(ordered):
    assert ordered.say("Kazlauskaitė", WHOLE).refused == ["role"]


def test_ordinary_talk_and_reports_are_not_read_backs(ordered):
    assert ordered.say("Kazlauskas", "Pietausime 12.30 valgykloje") == []
    assert ordered.say("Kazlauskas", "Traukinys Nr. 217 artėja prie Jiesios stoties").names == ["recorded"]


def test_the_radio_habit(shift):
    assert shift.radio("Petraitis", ORDER).one("order.issued").data["number"] is None
    assert shift.radio("Petraitis", ORDER).names == ["order.repeated"]
    shift.radio("Kazlauskas", ORDER)
    shift.radio("Petraitis", "Teisingai. Įsakymas Nr. 7. Tvarkdarys Petraitis")
    assert shift.radio("Kazlauskas", "Kazlauskas").one("order.confirmed").data["number"] == 7
    assert shift.say("Petraitis", SECOND).one("order.issued").data["number"] == 8


def test_approving_a_wrong_value_is_a_hear_back_error(ordered):
    ordered.say("Kazlauskas", WHOLE.replace("25 km/h", "40 km/h"))
    assert ordered.say("Petraitis", "Teisingai, vykdykite").one("hearback.wrong").to == ("Petraitis",)
    assert ordered.until("10:02").names == ["order.overdue"]


def test_an_issuer_who_says_another_number_is_told(ordered):
    ordered.say("Kazlauskas", f"{ORDER}. Mašinistas Kazlauskas")
    heard = ordered.say("Petraitis", "Teisingai. Įsakymas Nr. 5. Tvarkdarys Petraitis")
    assert heard.names == ["hearback.wrong"]


def test_neteisingai_from_the_issuer_starts_the_read_back_again(ordered):
    ordered.say("Kazlauskas", ORDER)
    assert ordered.say("Petraitis", "Neteisingai").one("readback.rejected").to == ("Kazlauskas",)
    assert "speed" in ordered.say("Kazlauskas", f"Įsakymas Nr. 1. {NAMES}").one("readback.incomplete").data["fields"]


def test_pakartokite_brings_the_words_again(ordered):
    assert ORDER in worded(ordered.say("Kazlauskas", "Pakartokite").one("readback.incomplete"))


def test_a_value_of_one_open_order_does_not_pass_for_the_other(ordered):
    ordered.say("Petraitis", SECOND)
    ordered.say("Kazlauskas", "Traukinio Nr. 217 mašinistui: Kauno–Jiesios tarpstočio 40 km")
    wrong = ordered.say("Kazlauskas", "Važiuosiu 60 km/h greičiu").one("readback.wrong")
    assert wrong.data["number"] == 1


def test_a_loose_value_is_credited_to_neither_of_two_orders(ordered):
    ordered.say("Petraitis", SECOND)
    assert "speed" in ordered.say("Kazlauskas", "Važiuosiu 60 km/h greičiu").one("readback.incomplete").data["fields"]


def test_a_second_read_back_is_no_new_order_and_a_wrong_one_reopens_it(ordered):
    ordered.say("Kazlauskas", WHOLE)
    assert ordered.say("Kazlauskas", WHOLE).names == ["order.known"]
    assert ordered.say("Kazlauskas", WHOLE.replace("25 km/h", "40 km/h")).names == ["readback.wrong"]
    assert ordered.until("10:02").names == ["order.overdue"]


def test_a_closure_read_back_as_a_reopening_is_an_error_not_an_order(shift):
    shift.say("Petraitis", closure("Kauno stoties 3-iajame kelyje"))
    wrong = shift.say("Žukauskas", "Kauno stoties 3-iajame kelyje eismas atnaujinamas").one("readback.wrong")
    assert "action" in wrong.data["fields"]


def test_an_addressee_may_give_an_order_of_their_own_meanwhile(shift):
    shift.say("Petraitis", closure("Kauno–Jiesios tarpstotyje"))
    assert shift.say("Žukauskas", "Traukinį Nr. 271 priimu į 2-ąjį kelią").one("order.issued").to == ("Kazlauskaitė",)


def test_words_heard_by_radio_are_checked_and_registered_as_relayed(ordered):
    ordered.tap("Petraitis", "relay")
    assert ordered.say("Petraitis", WHOLE.replace("25 km/h", "40 km/h")).names == ["readback.wrong"]
    ordered.tap("Petraitis", "relay")
    confirmed = ordered.say("Petraitis", WHOLE).one("order.confirmed")
    assert (confirmed.data["by"], confirmed.data["relayed"]) == ("Kazlauskas", True)


def test_relayed_words_without_the_button_neither_confirm_nor_issue_until_the_issuer_says(ordered):
    assert ordered.say("Petraitis", f"Mašinistas pakartojo: {WHOLE}").names == ["asked"]
    assert ordered.tap("Petraitis", "relayed").one("order.confirmed").data["relayed"]


def test_only_the_issuer_relays(ordered):
    button = ordered.button("Petraitis", "relay")
    assert ordered.command("Kazlauskaitė", "relay", *button.args, "Kazlauskas", WHOLE).refused == ["role"]


def test_a_disconnector_order_is_read_back_and_reported(shift):
    assert shift.say("Grigas", "Kauno stotyje išjunkite skyriklį P-12").one("order.issued").to == ("Žukauskas",)
    assert shift.read_back("Žukauskas").names == ["order.confirmed"]
    assert "Grigas" in shift.say("Žukauskas", "Skyriklis P-12 išjungtas").one("recorded").to

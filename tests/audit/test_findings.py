import pytest

from tests.files.shift import SHIFT, WRITERS, plain

ORDER = "Traukinio Nr. 217 mašinistui: Kauno–Jiesios tarpstočio 40 km važiuoti ne didesniu kaip {} km/h greičiu."
WHOLE = f"Įsakymas Nr. 1. {ORDER} Tvarkdarys Petraitis."
REQUEST = (
    "Nuo 10.00 iki 11.00 Lentvario–Vievio tarpstočio 27 km lyginiame kelyje išduokite įspėjamuosius lapelius: "
    "važiuoti ne didesniu kaip 40 km/h greičiu"
)


def found(report):
    return [(each["kind"], each["people"], each["at"][11:19]) for each in report["findings"]]


@pytest.mark.parametrize("name", WRITERS)
def test_one_shift_gives_the_same_findings_in_each_format(report, name):
    audit = report(WRITERS[name](SHIFT), "--start", "2026-03-10T10:00")
    assert found(audit) == [
        ("hearback-wrong", ["Petraitis"], "10:06:00"),
        ("never-confirmed", ["Kazlauskaitė"], "10:05:00"),
        ("never-confirmed", ["Jonaitis"], "10:20:00"),
        ("rule-broken", ["Jonaitis"], "10:31:00"),
        ("readback-wrong", ["Kazlauskaitė"], "10:05:30"),
    ]
    assert [(order["outcome"], [each["verdict"] for each in order["exchange"]]) for order in audit["orders"]] == [
        ("confirmed", ["confirmed"]),
        ("unconfirmed", ["wrong", "hearback-wrong"]),
        ("confirmed", ["incomplete", "confirmed"]),
        ("unconfirmed", []),
    ]
    assert audit["findings"][3]["details"]["rule"] == "start-without-order"
    assert audit["not_read"] == []


@pytest.mark.parametrize(
    ("name", "place"),
    [("shift.txt", "line 5"), ("shift.xlsx", "row 8"), ("shift.srt", "00:06:00"), ("result.json", "message 5")],
)
def test_a_finding_has_its_place_in_the_recording(report, name, place):
    assert report(WRITERS[name](SHIFT), "--start", "2026-03-10T10:00")["findings"][0]["said"]["place"] == place


def test_rates(report):
    audit = report(plain(SHIFT))
    people = {each.pop("name"): {key: value for key, value in each.items() if value} for each in audit["by_person"]}
    assert people == {
        "Petraitis": {"orders": 3, "wrong_heard": 1, "hearback_errors": 1},
        "Kazlauskas": {"readbacks_due": 1, "without_error": 1, "median_seconds": 35},
        "Kazlauskaitė": {"readbacks_due": 1, "wrong": 1, "never_confirmed": 1},
        "Žukauskas": {"orders": 1},
        "Vaitkus": {"readbacks_due": 1, "without_error": 1, "median_seconds": 60},
        "Jonaitis": {"readbacks_due": 1, "never_confirmed": 1, "rules_broken": 1},
    }
    assert [(each["name"], each["orders"], each["without_error"]) for each in audit["by_phrase"]] == [
        ("warning.order", 2, 1),
        ("train.depart", 1, 1),
        ("possession.close", 1, 0),
    ]


def test_the_radio_sequence_of_the_regulations_is_clean(report):
    audit = report(
        f"10:00:00 Petraitis: {ORDER.format(25)}\n10:00:20 Kazlauskas: {ORDER.format(25)}\n"
        "10:00:40 Petraitis: Teisingai. Įsakymas Nr. 7. Tvarkdarys Petraitis\n"
        "10:00:50 Kazlauskas: Mašinistas Kazlauskas"
    )
    assert (audit["summary"]["result"], audit["orders"][0]["number"]) == ("clean", 7)


def test_a_read_back_that_is_put_right_late(report):
    audit = report(
        f"10:00 Petraitis: {WHOLE.format(25)}\n10:01 Kazlauskas: {WHOLE.format(52)} Mašinistas Kazlauskas\n"
        "10:04 Kazlauskas: 25 km/h"
    )
    assert [kind for kind, *_ in found(audit)] == ["readback-wrong", "confirmed-late"]
    assert audit["orders"][0]["outcome"] == "corrected"


def test_a_wrong_repetition_undoes_a_confirmation(report):
    said = [f"10:00 Kazlauskas: {WHOLE.format(speed)} Mašinistas Kazlauskas" for speed in (25, 52)]
    assert report("\n".join([f"10:00 Petraitis: {WHOLE.format(25)}", *said]))["orders"][0]["outcome"] == "unconfirmed"


def test_an_overrun_is_one_finding_however_often_it_is_chased(report):
    audit = report(plain(SHIFT[8:9]), "--until", "13:00")
    assert [(kind, at) for kind, _, at in found(audit)] == [("never-confirmed", "10:20:00"), ("overrun", "12:00:00")]


def test_a_request_that_nobody_takes_and_a_warning_that_lapses_over_the_work(report):
    asked = f"09:50 Jonaitis: {REQUEST}\n"
    assert found(report(asked)) == [("never-accepted", ["Jonaitis"], "09:50:00")]
    worked = f"{asked}09:51 Petraitis: Reikalavimą Nr. 1 priėmiau\n10:05 Jonaitis: Darbus pradedame"
    audit = report(worked, "--via", "text", "--until", "11:30")
    assert [(kind, at) for kind, _, at in found(audit)] == [("lapsed-at-work", "11:00:00")]


def test_what_cannot_be_judged_is_listed_and_is_never_clean(report):
    audit = report(
        "10:00 SPEAKER_03: Teisingai\n10:61 Petraitis: Alio\n"
        "10:02 Petraitis: Traukinio Nr. 217 mašinistui: važiuoti ne didesniu kaip 25 km/h greičiu\n"
        "10:30 Jonaitis: Įspėjimas Nr. 9 atšaukiamas\n10:31 Rimkus: Gražus oras"
    )
    assert [(each["place"], each["kind"]) for each in audit["not_read"]] == [
        ("line 2", "time"),
        ("line 1", "speaker"),
        ("line 3", "missing"),
        ("line 4", "not-found"),
    ]
    assert audit["summary"]["result"] == "partly-read"

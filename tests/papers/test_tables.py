"""Each row of tables 4.1 and 4.2 is put to the desk. The answers are copied from the regulations, not from our data."""

from urllib.parse import urlencode

import pytest

from phrasebook.papers.situations import situations
from phrasebook.papers.works import find_works, works
from tests.papers.shift import Shift, named, refusal

FREE = "laisvas bent vienas blokuojamasis ruožas"
LEAVE = "tvarkdario leidimas (sugedus"
DANGER = (FREE, "įsakymas išleisti traukinį pro draudžiamąjį", "nėra priešinių", "autoblokuotė perjungta")
RETURN = "leidimas išleisti traukinį, turėsiantį sugrįžti"
PHONE = "eismą tvarkyti telefonu"
CONSENT = "telefonograma, kad sutinka"
ARRIVED = "anksčiau išleistas traukinys atvyko"
GIVEN = "sutikimo blokuojamasis signalas"
BACK = "atvykimo blokuojamasis signalas"
BUTTON = "leidimas nuspausti pagalbinį mygtuką"
CLOSURE = "įsakymas nutraukti eismą"
SIGNAL = "važiuoti – leidžiamasis išleidžiamojo šviesoforo signalas."
TOKEN_BACK = "signalas; grįžti – raktinė krivūlė"

# The row, the button that a station master taps for it, the answer, and what must come first.
TABLE_4_1 = [
    ("1.1", "Šviesoforas veikia", SIGNAL, (FREE, LEAVE)),
    ("1.2", "Bendrasis su kelrodžiu", "žalias kelio numeris", (FREE, LEAVE)),
    ("1.3", "Bendrasis su antriniu", "žalias antrinio", (FREE, LEAVE)),
    ("1.4", "Sugedęs kelrodis", "E-15, 2 punktas", (FREE, LEAVE)),
    ("1.5", "Kelias be šviesoforo", "E-15, 1 punktas", DANGER),
    ("1.6", "Priekis už šviesoforo", "E-15, 1 punktas", DANGER),
    ("1.7", "nemato", "E-15, 2 punktas", (FREE, LEAVE)),
    ("1.8", "Stumtuvas per visą", SIGNAL, (FREE, LEAVE)),
    ("1.9", "Stumtuvas sugrįš", TOKEN_BACK, (FREE, LEAVE)),
    ("1.10", "Traukinys sugrįš", TOKEN_BACK, (FREE, RETURN)),
    ("1.11", "Sugedęs šviesoforas", "E-15, 1 punktas", DANGER),
    ("1.12", "Sugedusi blokuotė", "E-13.", (PHONE, CONSENT)),
    ("2.1", "Šviesoforas veikia", SIGNAL, (FREE,)),
    ("2.2", "Bendrasis su kelrodžiu", "žalias kelio numeris", (FREE,)),
    ("2.3", "Bendrasis su antriniu", "žalias antrinio", (FREE,)),
    ("2.4", "Sugedęs kelrodis", "E-15, 2 punktas", (FREE,)),
    ("2.5", "Kelias be šviesoforo", "E-15, 1 punktas", (FREE,)),
    ("2.6", "Priekis už šviesoforo", "E-15, 1 punktas", (FREE,)),
    ("2.7", "nemato", "E-15, 2 punktas", (FREE,)),
    ("2.8", "Stumtuvas per visą", SIGNAL, (FREE,)),
    ("2.9", "Stumtuvas sugrįš", TOKEN_BACK, (FREE,)),
    ("2.10", "Traukinys sugrįš", TOKEN_BACK, (FREE, RETURN)),
    ("2.11", "Sugedęs šviesoforas", "E-15, 1 punktas", (FREE,)),
    ("2.12", "Sugedusi blokuotė", "E-13.", (PHONE, ARRIVED)),
    ("3.1", "Šviesoforas veikia", SIGNAL, (GIVEN,)),
    ("3.2", "ta pati kryptis", "E-14, 1 punktas", (GIVEN,)),
    ("3.3", "šviesoforo, leidžiamasis", "E-14, 2 punktas", (GIVEN,)),
    ("3.4", "Netikras kelio", "nuspaudus pagalbinį mygtuką", ()),
    ("3.5", "šviesoforo, draudžiamasis", "E-13.", (PHONE, CONSENT)),
    ("3.6", "priešinga kryptis", "E-13.", (PHONE, CONSENT)),
    ("3.7", "Bendrasis su kelrodžiu", "žalias kelio numeris", (GIVEN,)),
    ("3.8", "Sugedęs kelrodis", "E-14, 2 punktas", (GIVEN,)),
    ("3.9", "įjungti neįmanoma", "E-13.", (PHONE, CONSENT)),
    ("3.10", "Netikras iešmų", "nuspaudus pagalbinį mygtuką", (BUTTON,)),
    ("3.11", "Traukinys sugrįš", "krivūlė išvykti pro draudžiamąjį", (GIVEN, RETURN)),
    ("3.12", "Stumtuvas sugrįš", TOKEN_BACK, (GIVEN,)),
    ("3.13", "Nėra raktinės", "E-13.", (PHONE, CONSENT)),
    ("3.14", "Stumtuvas per visą", SIGNAL, (GIVEN,)),
    ("3.15", "Sugedusi blokuotė", "E-13.", (PHONE, CONSENT)),
    ("4.1", "Šviesoforas veikia", SIGNAL, (BACK,)),
    ("4.2", "ta pati kryptis", "E-14, 1 punktas", (BACK,)),
    ("4.3", "Bendrasis su kelrodžiu", "žalias kelio numeris", (BACK,)),
    ("4.4", "Sugedęs kelrodis", "E-14, 2 punktas", (BACK,)),
    ("4.5", "šviesoforo, leidžiamasis", "E-14, 2 punktas", (BACK,)),
    ("4.6", "Netikras kelio", "nuspaudus pagalbinį mygtuką", ()),
    ("4.7", "šviesoforo, draudžiamasis", "E-13.", (PHONE,)),
    ("4.8", "įjungti neįmanoma", "E-13.", (PHONE,)),
    ("4.9", "Netikras iešmų", "nuspaudus pagalbinį mygtuką", (BUTTON,)),
    ("4.10", "Traukinys sugrįš", "krivūlė išvykti pro draudžiamąjį", (BACK, RETURN)),
    ("4.11", "Stumtuvas sugrįš", TOKEN_BACK, (BACK,)),
    ("4.12", "Stumtuvas per visą", SIGNAL, (BACK,)),
    ("4.13", "Sugedusi blokuotė", "E-13.", (PHONE, ARRIVED)),
]
TABLE_4_2 = [
    ("1", "Sugedo visas ryšys", "E-17.", ("sugedusios visos", "tik nelygine kryptimi")),
    ("1c", "laukiu traukinio", "Laukiu traukinio iš jūsų", ("sugedusios visos", "gretimoje stotyje traukinys laukia")),
    ("3", "Eismas nutrauktas", "E-22.", (CLOSURE,)),
    ("3.1", "Ūkinis traukinys", "E-22.", (CLOSURE,)),
    ("3.2", "Pagalbinis lokomotyvas", "E-22.", (CLOSURE,)),
    ("3.3", "vieta nežinoma", "E-22, E-20.", (CLOSURE,)),
    ("4", "Priėmimas", "Rašytinis leidimas įvažiuoti", ("maršrutas patikrintas",)),
    ("5", "Motodrezina", "E-13, E-21.", ("kelio brigadininko", "nėra automatinės blokuotės")),
]
GROUPS = {
    "1": ("[Automatinė]", "[Vienkelis]"),
    "2": ("[Automatinė]", "[Dvikelis]"),
    "3": ("[Pusiau]", "[Vienkelis]"),
    "4": ("[Pusiau]", "[Dvikelis]"),
}
WITH_TOKEN = {"1.9", "1.10", "2.9", "2.10", "3.11", "3.12", "4.10", "4.11"}


def departure(row, label):
    shift = Shift()
    shift.run("Žukauskas", "permit")
    return shift, shift.answer("Žukauskas", "[Išleidimas]", "[Palemonas]", *GROUPS[row[0]], f"[{label}]")


def assert_answer(shift, event, row, answer, first):
    text = shift.text(event)
    grounds = [line for line in text.splitlines() if line.startswith("•")]
    assert event.data["situation"] == row
    assert answer in text
    assert len(grounds) == len(first)
    assert all(words in ground for words, ground in zip(first, grounds, strict=True))


@pytest.mark.parametrize(("row", "label", "answer", "first"), TABLE_4_1, ids=[each[0] for each in TABLE_4_1])
def test_table_4_1(row, label, answer, first):
    shift, events = departure(row, label)
    if row in WITH_TOKEN:
        events = shift.tap("Žukauskas", "Yra ir veikia")
    assert_answer(shift, events[-1], f"4.1/{row}", answer, first)
    assert (events[-1].name == "permit.advised") == (not answer.startswith("E-"))


@pytest.mark.parametrize(("row", "label"), [each[:2] for each in TABLE_4_1 if each[0] in WITH_TOKEN])
def test_with_no_key_token_the_train_goes_on_an_e13(row, label):
    shift, _ = departure(row, label)
    text = shift.text(shift.tap("Žukauskas", "Nėra arba sugedusi")[-1])
    assert "Pildoma: E-13." in text and PHONE in text
    assert (CONSENT in text) == (row[0] in "13")


@pytest.mark.parametrize(("row", "label", "answer", "first"), TABLE_4_2, ids=[each[0] for each in TABLE_4_2])
def test_table_4_2(row, label, answer, first):
    shift = Shift()
    shift.run("Žukauskas", "permit")
    events = shift.answer("Žukauskas", f"[{label}]", "[Palemonas]")
    assert_answer(shift, events[-1], f"4.2/{row}", answer, first)


def test_table_4_2_row_2_is_the_warning_slip():
    shift = Shift()
    shift.run("Žukauskas", "permit")
    assert named(shift.answer("Žukauskas", "[Reikia įspėti]", "217", "Kaunas", "Jiesia", "[Išduoti]"), "slip.issued")


def test_no_row_goes_untested():
    tested = {f"4.1/{row[0]}" for row in TABLE_4_1} | {f"4.2/{row[0]}" for row in TABLE_4_2}
    assert set(situations()) == tested | {"4.2/2", "3.2.2.10"}


def test_a_telephone_worked_section_needs_no_choosing():
    shift = Shift()
    [question] = shift.run("Navickas", "permit", urlencode({"situation": "departure", "far": "pakruojis"}))
    assert_answer(shift, question, "3.2.2.10", "E-13.", (CONSENT,))


def test_table_3_is_whole():
    assert {int(number.rstrip("ab")) for number in works()} == set(range(1, 47))
    by_form = {
        form: [int(key.rstrip("ab")) for key, each in works().items() if each.form == form]
        for form in ("K-51", "K-52", "K-53")
    }
    assert {form: (min(rows), max(rows)) for form, rows in by_form.items()} == {
        "K-51": (1, 24),
        "K-52": (25, 35),
        "K-53": (43, 43),
    }
    assert [each.id for each in find_works("TVARSLES")] == ["3"]
    assert [each.id for each in find_works("13")] == ["13a", "13b"]


@pytest.mark.parametrize(
    ("row", "measures", "outranked"),
    [
        ("3", {"form": "K-51", "stop": True, "speed": "line"}, False),
        ("13b", {"form": "K-51", "stop": True, "speed": 15}, True),
        ("27", {"form": "K-52", "speed": 60}, False),
        ("43a", {"form": "K-53", "notice": 8}, False),
    ],
)
def test_a_kind_of_work_proposes_the_request(row, measures, outranked):
    shift = Shift()
    proposal, _ = shift.run("Rimkus", "work_request", row)
    assert proposal.data["outranked"] == outranked
    events = shift.answer("Rimkus", "Kaunas–Jiesia", "40 km", "iki 12.00", "[Siųsti]")
    values = named(events, "warning.requested")[0].data["values"]
    assert {name: values[name] for name in ("form", "stop", "speed", "notice") if name in values} == measures


def test_a_foreman_finds_the_work_by_topic_or_by_a_word():
    shift = Shift()
    shift.run("Rimkus", "work_request")
    assert shift.answer("Rimkus", "[Iešmai]", "[Kryžmių aplydymas]")[0].data["work"] == "34"
    shift.run("Rimkus", "work_request")
    assert "netinka" in shift.text(shift.say("Rimkus", "kava")[-1])
    assert shift.say("Rimkus", "tvarslės")[0].data["work"] == "3"


def test_work_that_needs_no_slip_starts_no_request():
    shift = Shift()
    [proposal] = shift.run("Rimkus", "work_request", "36")
    assert "lapelis neišduodamas" in shift.text(proposal)
    assert refusal(shift.run("Kazlauskas", "work_request")) == ["role"]

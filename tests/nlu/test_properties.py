from dataclasses import replace
from random import Random

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from nlu.reading import Expected
from phrasebook.values import Fields
from tests.nlu.styles import VALUES, cardinal, ordinal, phone, radio, random_fields
from tests.nlu.support import BOOK, NOW, matched, read, reader
from tests.people import PEOPLE

STYLES = (str, phone, radio)
ORDERS = [phrase for phrase in BOOK if phrase.is_order]
EXAMPLE_WORDS = sorted({word for phrase in BOOK for word in phrase.example.split()})
ODD_WORDS = "ne o klaida ar ? - + / ( I 0 24 99:99 1000 9999999999 du šimtai pusė be rytoj kovo 31 d. dar"
WORDS = EXAMPLE_WORDS + ODD_WORDS.split()


def by_id(phrase):
    return phrase.id


def readback(phrase, fields, issuer="Petraitis", addressee="Kazlauskas"):
    return f"{BOOK.render(phrase.id, fields, NOW)}. Davė {issuer}, pakartojo {addressee}"


@pytest.mark.parametrize("phrase", list(BOOK), ids=by_id)
def test_whatever_is_rendered_reads_back_to_the_same_values(phrase):
    rng = Random(phrase.id)
    for _ in range(25):
        fields = random_fields(phrase, rng)
        formal = BOOK.render(phrase.id, fields, NOW)
        for text in (*(style(formal) for style in STYLES), BOOK.render(phrase.id, fields)):
            reading = read(text)
            assert (reading.status, reading.phrase, reading.fields.without("end_dated")) == (
                "matched",
                phrase.id,
                fields,
            ), text


@pytest.mark.parametrize("phrase", ORDERS, ids=by_id)
def test_changing_one_value_or_surname_is_never_correct(phrase):
    rng = Random(phrase.id)
    for _ in range(15):
        fields = replace(random_fields(phrase, rng), number=rng.randint(1, 99), signed=None, time=None)
        order, style = Expected(phrase.id, fields, "Petraitis", "Kazlauskas", NOW), rng.choice(STYLES)
        assert reader().compare(style(readback(phrase, fields)), order).verdict == "correct", style(
            readback(phrase, fields)
        )
        spoilt = []
        for name in sorted(VALUES.keys() & set(phrase.allowed) - {"signed", "time"}):
            for value in (VALUES[name](rng), None):
                other = replace(fields, **{name: value})
                turned = name == "section" and set(value or ()) == set(fields.section or ())
                if readback(phrase, other) != readback(phrase, fields) and not turned:
                    spoilt += [] if name == "leader" and fields.leader == "Kazlauskas" else [readback(phrase, other)]
        stranger = rng.choice(
            [person.surname for person in PEOPLE if person.surname not in ("Petraitis", "Kazlauskas")]
        )
        spoilt += [readback(phrase, fields, issuer=stranger), readback(phrase, fields, addressee=stranger)]
        spoilt += [readback(phrase, fields, "Kazlauskas", "Petraitis")]
        assert [text for text in spoilt if reader().compare(style(text), order).verdict == "correct"] == []


@pytest.mark.parametrize("phrase", ORDERS, ids=by_id)
def test_negating_any_word_is_never_correct(phrase):
    rng = Random(phrase.id)
    for _ in range(4):
        fields = replace(random_fields(phrase, rng), number=7, signed=None, time=None)
        order, words = Expected(phrase.id, fields, "Petraitis", "Kazlauskas", NOW), readback(phrase, fields).split()
        for at, word in enumerate(words):
            for negated in {f"ne {word}", f"ne{word.lower()}", word.removeprefix("ne")} - {word}:
                text = " ".join([*words[:at], negated, *words[at + 1 :]])
                assert reader().compare(text, order).verdict != "correct", text


def test_numbers_in_words():
    for number in (*range(1, 130), *Random(0).sample(range(130, 10_000), 300)):
        assert matched(f"laukiu traukinio numeris {cardinal(number)}", "block.accept").train == str(number)
        if number % 1000:
            fields = matched(f"kauno stotyje eismas {ordinal(number, 'uoju')} iešmu atnaujinamas", "possession.reopen")
            assert fields.switch == str(number)


@settings(max_examples=400, derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck))
@given(
    st.one_of(st.text(st.characters(), max_size=80), st.lists(st.sampled_from(WORDS), max_size=14).map(" ".join)),
    st.sampled_from(list(BOOK)),
)
def test_no_string_crashes_the_reader(text, phrase):
    reading = read(text)
    assert all(0 <= each.start < each.end <= len(text) for each in reading.evidence)
    assert reading.status != "matched" or not BOOK.missing(reading.phrase, reading.fields)
    answered = reader().answer(text, NOW, phrase.id, Fields(), phrase.needs)
    assert answered is None or answered.fields.said().keys() <= set(phrase.allowed)
    order = Expected(phrase.id, random_fields(phrase, Random(0)), "Grigas", "Vaitkus", NOW)
    assert reader().compare(text, order, phrase.needs[:1]).verdict != "correct"

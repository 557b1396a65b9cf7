"""The model-labelled rounds of docs/reading.md, kept as regression tests."""

import json
from pathlib import Path

import pytest

from nlu.reading import Expected
from phrasebook.values import Fields
from tests.nlu.support import BOOK, NOW, expected, read, reader

ROUNDS = Path(__file__).parent / "rounds"
UNLABELLED = ("cancels", "end_dated")
# Read-backs whose small talk holds a negation, a comparison or another action: the desk asks for them again.
ASKED_AGAIN = {"r3-c007", "r3-c030", "r3-c071", "r3-c080"}


def cases(path):
    return [json.loads(line) for line in path.read_text("utf-8").splitlines()]


def comparable(fields):
    said = fields.without(*UNLABELLED).said()
    return {name: set(value) if isinstance(value, tuple) else value for name, value in said.items()}


def is_read_right(case):
    reading = read(case["text"])
    if case["status"] == "matched":
        same = comparable(reading.fields) == comparable(Fields.from_json(case["fields"]))
        return (reading.status, reading.phrase) == ("matched", case["phrase"]) and same
    if case["status"] == "incomplete":
        asks = set(case["missing"]) <= set(reading.missing)
        return (reading.status, reading.phrase) == ("incomplete", case["phrase"]) and asks
    # A question in reply to a near-phrase is as good as silence.
    return reading.status == "unclear" or (case["status"] == "none" and reading.status != "matched")


def is_checked_right(case):
    result = reader().compare(case["readback"], expected(case["order"], case["issuer"], case["addressee"]))
    if case["id"] in ASKED_AGAIN:
        return result.verdict == "wrong"
    named = result.wrong if case["verdict"] == "wrong" else result.missing
    return result.verdict == case["verdict"] and (not case["fields"] or not set(named).isdisjoint(case["fields"]))


@pytest.mark.parametrize("number", range(1, 8))
def test_messages(number):
    listed = cases(ROUNDS / f"{number}-parse.jsonl")
    assert len(listed) == 130
    assert [case["text"] for case in listed if not is_read_right(case)] == []


@pytest.mark.parametrize("number", range(1, 8))
def test_readbacks(number):
    listed = cases(ROUNDS / f"{number}-check.jsonl")
    assert len(listed) == 80
    assert [case["readback"] for case in listed if not is_checked_right(case)] == []


def test_an_order_repeated_word_for_word_is_correct():
    texts = [case["text"] for path in sorted(ROUNDS.glob("*-parse.jsonl")) for case in cases(path)]
    faulted = []
    for text in [*texts, "Kauno stotyje darbų vadovu vietoj Jonaičio skiriama kelio meistrė Jonaitytė. Petraitis"]:
        reading = read(text)
        if reading.status == "matched" and BOOK[reading.phrase].is_order and reading.fields.signed:
            order = Expected(reading.phrase, reading.fields, reading.fields.signed, "Jurkus", NOW)
            result = reader().compare(f"{text}. Pakartojo Jurkus", order, order_text=text)
            faulted += [(text, dict(result.wrong))] if result.wrong or set(result.missing) - {"number"} else []
    assert faulted == []

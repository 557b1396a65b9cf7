"""A reader on the bundled network and the tests' roster, and short ways to call it."""

from functools import cache

from nlu.reader import Reader
from nlu.reading import Expected
from phrasebook.network_file import load_network
from phrasebook.phrases import load_phrasebook
from tests.people import ROSTER, at

NOW = at("09:00")
NETWORK = load_network(None)
BOOK = load_phrasebook()


@cache
def reader():
    return Reader(BOOK, NETWORK, ROSTER)


def read(text, now=NOW):
    return reader().read(text, now)


def matched(text, phrase, now=NOW):
    reading = read(text, now)
    assert (reading.status, reading.phrase) == ("matched", phrase), reading
    return reading.fields


def problems(text, now=NOW):
    reading = read(text, now)
    assert reading.status == "unclear", reading
    return {(problem.kind, problem.field) for problem in reading.problems}


def expected(order, issuer, addressee):
    reading = read(order)
    assert reading.status == "matched", reading
    return Expected(reading.phrase, reading.fields, issuer, addressee, NOW)

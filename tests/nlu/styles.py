"""Random values for any phrase, and its formal wording as it would be typed on a phone or said on the radio."""

import re
from datetime import timedelta

from nlu.tokens import fold
from phrasebook.values import Fields, Span, request_form
from tests.nlu.support import BOOK, NETWORK, NOW
from tests.people import PEOPLE

_UNITS = ["", "vienas", "du", "trys", "keturi", "penki", "šeši", "septyni", "aštuoni", "devyni"]
_TEENS = [
    "dešimt",
    "vienuolika",
    "dvylika",
    "trylika",
    *(f"{stem}olika" for stem in ("keturi", "penki", "šeši", "septyni", "aštuoni", "devyni")),
]
_TENS = ["", "", "dvidešimt", "trisdešimt", *(f"{stem}asdešimt" for stem in _UNITS[4:])]
_ORDINALS = ["", "pirm", "antr", "treči", "ketvirt", "penkt", "šešt", "septint", "aštunt", "devint"]
_SHORTER = {
    "ne didesniu kaip": "max",
    "km/h greiciu": "kmh",
    "isakymas nr.": "is.",
    "traukinio nr.": "tr",
    "tarpstocio": "tarpst.",
    "stoties": "st.",
    "lyginiame": "lyg.",
    "darbu vadovas": "darbu vad.",
    "–": "-",
}


def cardinal(number):
    words = []
    for size, one, many in ((1000, "tūkstantis", "tūkstančiai"), (100, "šimtas", "šimtai")):
        count, number = divmod(number, size)
        words += [one] if count == 1 else [_UNITS[count], many] if count else []
    words += [_TEENS[number - 10]] if 10 <= number < 20 else [_TENS[number // 10], _UNITS[number % 10]]
    return " ".join(filter(None, words)) or "nulis"


def ordinal(number, ending):
    *leading, last = cardinal(number).split()
    stem = _ORDINALS[_UNITS.index(last)] if last in _UNITS else re.sub("(ai|as)$", "", last).replace("lika", "likt")
    return " ".join([*leading, stem + ending])


def phone(text):
    text = fold(text)
    for long, short in _SHORTER.items():
        text = text.replace(long, short)
    return text


def radio(text):
    text = re.sub(
        r"(\d+)-i?(\w+)", lambda found: ordinal(int(found[1]), found[2]) if found[2].isalpha() else found[0], text
    )
    text = re.sub(r"(\d+)\.(\d\d)", r"\1 val. \2 min.", text).replace(" 00 min.", "")
    text = re.sub(r"(\d+)–(\d+) pk", r"nuo \1 iki \2 pk", text).replace("km/h", "kilometrų per valandą")
    text = re.sub(r"(\d+) km\b", lambda found: f"{ordinal(int(found[1]), 'ame')} kilometre", text)
    text = re.sub(r"\d+", lambda found: f" {cardinal(int(found[0]))} ", text.replace("+", " plius "))
    return " ".join(re.sub(r"[^\w]", " ", text.replace("Nr.", "numeris")).lower().split())


def _span(rng):
    kilometre, first = rng.randint(1, 399), rng.randint(1, 8)
    low, last = (kilometre - 1) * 1000, rng.randint(first + 1, 10)
    # Said aloud, a round number runs into an ordinal after it, and no reader could part them.
    point = kilometre * 1000 + rng.randint(10, 99) * 10 + rng.randint(1, 9)
    return rng.choice(
        [
            Span(low, low + 1000, f"{kilometre} km"),
            Span(low + (first - 1) * 100, low + last * 100, f"{kilometre} km {first}–{last} pk"),
            Span(point, point, f"{kilometre}+{point % 1000}"),
        ]
    )


VALUES = {
    "number": lambda rng: rng.randint(1, 199),
    "ref": lambda rng: rng.randint(1, 999),
    "train": lambda rng: str(rng.randint(101, 9999)),
    "section": lambda rng: tuple(rng.sample(rng.choice(NETWORK.lines), 2)),
    "station": lambda rng: rng.choice(NETWORK.stations),
    "to": lambda rng: rng.choice(NETWORK.stations),
    "side": lambda rng: rng.choice(NETWORK.stations),
    "track": lambda rng: rng.choice(["odd", "even", "both", str(rng.randint(1, 40)), str(rng.randint(1, 9))]),
    "switch": lambda rng: str(rng.randint(1, 199)),
    "span_m": _span,
    "speed": lambda rng: rng.choice(["line", rng.randint(1, 250), rng.randrange(5, 125, 5)]),
    "notice": lambda rng: rng.choice(list(BOOK.notices)),
    "start": lambda rng: NOW + timedelta(minutes=rng.choice([rng.randint(1, 800), rng.randint(1, 9000)])),
    "end": lambda rng: rng.choice(["open", NOW + timedelta(minutes=rng.randint(9001, 10_000))]),
    "time": lambda rng: NOW - timedelta(minutes=rng.randint(0, 400)),
    "gauge": lambda rng: 1435,
    "items": lambda rng: rng.choice([("detonators",), ("red_sign",), ("detonators", "red_sign")]),
    "device": lambda rng: f"{rng.choice('PAKLF')}-{rng.randint(1, 60)}",
    "state": lambda rng: rng.choice(["on", "off"]),
    "leader": lambda rng: rng.choice(PEOPLE).surname,
    "signed": lambda rng: rng.choice(PEOPLE).surname,
} | dict.fromkeys(("stop", "at_danger", "clear", "cancels"), lambda rng: True)


def random_fields(phrase, rng):
    """All that the phrase needs, and a random part of what it may have."""
    names = [name for name in phrase.allowed if name in VALUES]
    while True:
        fields = Fields(**{name: VALUES[name](rng) for name in names if name in phrase.needs or rng.random() < 0.5})
        if not BOOK.missing(phrase.id, fields) and not (fields.section and fields.station):
            return fields.merged(Fields(form=request_form(fields))) if "form" in phrase.allowed else fields

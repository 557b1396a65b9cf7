import pytest

from phrasebook.values import Fields, Span
from tests.nlu.support import BOOK, NOW, reader
from tests.people import at

BARE = {
    "number": ("12", 12),
    "ref": ("3", 3),
    "train": ("3402s", "3402S"),
    "section": ("Kaunas-Jiesia", ("Kaunas", "Jiesia")),
    "station": ("Kaunas", "Kaunas"),
    "to": ("Jiesia", "Jiesia"),
    "side": ("Kauno", "Kaunas"),
    "track": ("lyginis", "even"),
    "switch": ("14", "14"),
    "span_m": ("57", Span(56000, 57000)),
    "speed": ("nustatytu", "line"),
    "stop": ("taip", True),
    "notice": ("6", 6),
    "start": ("10", at("10:00")),
    "end": ("12.00", at("12:00")),
    "time": ("8.50", at("08:50")),
    "at_danger": ("taip", True),
    "clear": ("taip", True),
    "gauge": ("1435", 1435),
    "items": ("petardos", ("detonators",)),
    "device": ("P-12", "P-12"),
    "state": ("išjungti", "off"),
    "leader": ("jonaityte", "Jonaitytė"),
    "signed": ("Petraitis", "Petraitis"),
    "cancels": ("taip", True),
    "extra_minutes": ("30", 30),
}


def answer(text, phrase, asked, **fields):
    return reader().answer(text, NOW, phrase, Fields(**fields), tuple(asked.split()))


@pytest.mark.parametrize("phrase", list(BOOK), ids=lambda phrase: phrase.id)
def test_every_field_of_every_phrase_takes_a_bare_answer(phrase):
    for name in set(phrase.allowed) - {"form", "end_dated", "cancels_ref"}:
        text, value = BARE[name]
        reading = answer(text, phrase.id, name)
        assert reading and not reading.problems, name
        assert reading.fields.without("form").said() == {name: value}


@pytest.mark.parametrize(
    ("text", "phrase", "asked", "said"),
    [
        ("Iki atšaukimo", "warning.request", "end", {"end": "open"}),
        ("25", "warning.order", "measure", {"speed": 25}),
        ("sustoti", "warning.order", "measure", {"stop": True}),
        ("Kelyje dirba žmonės", "warning.order", "measure", {"notice": 8}),
        (
            "Kaunas Jiesia 40 km",
            "warning.order",
            "place",
            {"section": ("Kaunas", "Jiesia"), "span_m": Span(39000, 40000)},
        ),
        ("40 km", "obstacle", "place span_m", {"span_m": Span(39000, 40000)}),
        ("7", "work.finish", "cancels_ref", {"cancels": True, "cancels_ref": 7}),
        ("II", "train.depart", "track", {"track": "2"}),
        ("abu", "flag.placed", "items", {"items": ("detonators", "red_sign")}),
        ("taip, 40", "work.finish", "clear speed", {"clear": True, "speed": 40}),
        ("Eismas gali būti atnaujintas", "work.finish", "clear speed", {"clear": True}),
        ("meistras Sabaliauskas", "possession.close", "leader", {"leader": "Sabaliauskas"}),
        ("dar valandą", "possession.extend", "end", {"extra_minutes": 60}),
        ("dabar", "possession.request", "start", {"start": NOW}),
    ],
)
def test_answers(text, phrase, asked, said):
    assert answer(text, phrase, asked).fields.said() == said


@pytest.mark.parametrize(
    "text",
    ["Pietausime 12.30 valgykloje", "Baigsime po valandos", "gal 12", "ne 12", "12?", "Ačiū", "Darbai baigti 8.50", ""],
)
def test_other_messages_are_no_answer(text):
    assert answer(text, "warning.request", "end") is None


@pytest.mark.parametrize("text", ["ne", "negalima", "taip?", "gal", "taip, bet dar negalima", "eismas bus atnaujintas"])
def test_only_a_plain_yes_clears_a_track(text):
    assert answer(text, "work.finish", "clear") is None


@pytest.mark.parametrize(
    ("reply", "texts"),
    [
        ("today", "šiandien|Taip, siandien"),
        ("tomorrow", "Rytoj."),
        ("yes", "taip|siųsk|Siųsti|tvirtinu|gerai, ačiū"),
        ("no", "ne|nereikia|atsisakau|Ne, nesiųsk"),
        ("Jonaitis", "pas jonaiti|Jonaičiui|meistras Jonaitis"),
        (None, "rytoj?|ne rytoj|taip, ne|gal|Ačiū|Jonaitis ir Rimkus|Sabaliauskas|rytoj lis|taip 12.00|"),
    ],
)
def test_short_replies(reply, texts):
    assert {text: reader().short_reply(text) for text in texts.split("|")} == dict.fromkeys(texts.split("|"), reply)


def test_the_last_answer_completes_the_reading():
    reading = answer("Iki 4.00", "warning.request", "end", station="Kaunas", speed=25, start=at("22:00"))
    assert (reading.status, reading.fields.form, reading.fields.end) == ("matched", "K-52", at("2026-03-11T04:00"))


def test_a_faulty_answer_is_unclear_and_offers_choices():
    assert [(each.kind, each.words) for each in answer("900", "warning.order", "measure").problems] == [
        ("impossible-value", "900")
    ]
    assert [each.shown for each in answer("Kreting.", "possession.reopen", "place").choices] == [
        "Kretinga",
        "Kretingalė",
    ]


def test_an_undated_end_follows_a_start_that_is_given_later():
    assert answer("rytoj 10.00", "possession.request", "start", end=at("12:00")).fields.end == at("2026-03-11T12:00")
    running = answer("7.00", "possession.request", "start", end=at("12:00"))
    assert [choice.fields.end for choice in running.choices] == [at("12:00"), at("2026-03-11T12:00")]

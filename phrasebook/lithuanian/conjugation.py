"""Conjugates a verb from its infinitive and its third persons, present and past: "baigti baigia baigė".

Tags: now, done, will, would, order (imperative), bare (infinitive), habit, attribute (participles that assert
nothing), noun; i, you, third, passive; and act, for the forms in which saying is doing ("atšaukiu", "atšauktas").
"""

from collections.abc import Iterator

from phrasebook.lithuanian.declension import Form, join, noun_forms

_NOMINATIVES = ("as", "a", "i", "os")
_OBLIQUE = ("o", "ą", "u", "am", "ame", "us", "ais", "omis", "ų")
_ACTIVE_OBLIQUE = ("is", "i", "į", "io", "ių", "ius", "iam", "iu", "ią", "ios", "ys", "iems", "iais")


def verb_forms(infinitive: str, present: str, past: str) -> Iterator[Form]:
    yield from _present(present)
    yield from _past(past)
    yield from _from_infinitive(infinitive.removesuffix("ti"))
    noun = infinitive[:-2] + "mas" if infinitive.endswith("yti") and past.endswith("ė") else past[:-1] + "imas"
    yield from ((form, ("noun", *tags)) for form, tags in noun_forms(noun))


def _persons(tense: str, first: str, second: str, third: str) -> Iterator[Form]:
    for form in (first, third + "me", third + "m"):
        yield form, (tense, "i", "act")
    for form in (second, third + "te", third + "t"):
        yield form, (tense, "you")
    yield third, (tense, "third")


def _present(third: str) -> Iterator[Form]:
    stem = third[:-1]
    if third.endswith("o"):
        yield from _persons("now", stem + "au", stem + "ai", third)
    elif third.endswith("i"):
        yield from _persons("now", join(stem, "iu"), third, third)
    else:
        hard = stem.removesuffix("i")
        if stem.endswith(("dži", "či")):
            hard = hard[:-2] + "d" if hard.endswith("dž") else hard[:-1] + "t"
        yield from _persons("now", stem + "u", hard + "i", third)
    yield from ((third + "m" + ending, ("now", "passive", "act")) for ending in _NOMINATIVES)
    yield from ((third + "m" + ending, ("attribute",)) for ending in _OBLIQUE)
    active = stem + ("int" if third.endswith("i") else "ant")
    yield from ((join(active, ending), ("attribute", "ongoing")) for ending in ("", *_ACTIVE_OBLIQUE))


def _past(third: str) -> Iterator[Form]:
    stem = third[:-1]
    if third.endswith("o"):
        yield from _persons("done", stem + "au", stem + "ai", third)
    else:
        yield from _persons("done", join(stem, "iau"), stem + "ei", third)
    yield from ((stem + ending, ("attribute", "result")) for ending in ("ęs", "ę"))
    for active in {stem + "us", join(stem, "ius")}:
        yield active, ("attribute",)
        yield from ((active + ending, ("attribute", "result")) for ending in _ACTIVE_OBLIQUE[1:])


def _from_infinitive(stem: str) -> Iterator[Form]:
    # The plural participle, "darbai baigti", is spelt like the infinitive; cues tell them apart by the noun's case.
    yield from ((stem + ending, ("bare",)) for ending in ("ti", "t"))
    yield from ((stem + "t" + ending, ("done", "passive", "act")) for ending in ("as", "a", "os"))
    yield from ((stem + "t" + ending, ("attribute", "result")) for ending in _OBLIQUE)
    future = stem[:-1] + "š" if stem.endswith(("š", "ž")) else stem.removesuffix("s").removesuffix("z") + "s"
    yield from ((future + ending, ("will", "i")) for ending in ("iu", "ime", "im"))
    yield from ((future + ending, ("will", "you")) for ending in ("i", "ite", "it"))
    yield future, ("will", "third")
    imperative = stem.removesuffix("g").removesuffix("k") + "k"
    yield from ((imperative + ending, ("order",)) for ending in ("", "ite", "it"))
    yield from ((imperative + ending, ("would", "i")) for ending in ("ime", "im"))
    yield from ((stem + ending, ("would", "i")) for ending in ("čiau", "tume", "tumėme", "tumėm", "tumem"))
    # "Gal duotumėt" is a polite request.
    yield from ((stem + ending, ("would", "you", "wished")) for ending in ("tum", "tute", "tumėte", "tumėt"))
    yield stem + "tų", ("would", "third")
    yield from ((stem + ending, ("habit",)) for ending in ("davo", "davau", "davome", "davom"))
    yield from ((stem + "dam" + ending, ("attribute",)) for ending in _NOMINATIVES)

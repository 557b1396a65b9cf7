"""Every word that numbers up to 9999 are made of, in each case and gender."""

from collections.abc import Iterator
from typing import Final

from phrasebook.lithuanian.declension import adjective_forms, noun_forms

# The stems of 1 to 9: in an ordinal, a teen and a ten.
_ORDINALS: Final = ("pirm", "antr", "treči", "ketvirt", "penkt", "šešt", "septint", "aštunt", "devint")
_TEENS: Final = ("vienuo", "dvy", "try", "keturio", "penkio", "šešio", "septynio", "aštuonio", "devynio")
_TENS: Final = ("", "dvi", "tris", "keturias", "penkias", "šešias", "septynias", "aštuonias", "devynias")
_REGULAR: Final = {4: "ketur", 5: "penk", 6: "šeš", 7: "septyn", 8: "aštuon", 9: "devyn"}
_REGULAR_ENDINGS: Final = (
    "i",
    "ios",
    "ių",
    "iems",
    "iem",
    "ioms",
    "iom",
    "is",
    "ias",
    "iais",
    "iomis",
    "iuose",
    "iose",
)
_IRREGULAR: Final = {
    2: "du dvi dviejų dviem dviejuose dviejose",
    3: "trys tris trijų trims trim trimis trijuose trijose",
}
_CLIPPED_TENS: Final = {"dvim": 20, "kem": 40, "pem": 50, "šem": 60, "septym": 70, "aštuom": 80, "devym": 90}

# "Trim" is also the dative of three; before a unit it is a clipped thirty.
CLIPPED_THIRTY: Final = "trim"


def numeral_forms() -> Iterator[tuple[str, int, tuple[str, ...]]]:
    """Each form with its value and tags: ordinal, and the case, gender and number where the form shows them."""
    yield from _cardinals()
    stems = dict(enumerate(_ORDINALS, 1)) | {100: "šimt", 1000: "tūkstant"}
    stems |= {10 + value: stem + "likt" for value, stem in enumerate(_TEENS, 1)}
    stems |= {10 * value: stem + "dešimt" for value, stem in enumerate(_TENS, 1)}
    for value, stem in stems.items():
        for form, tags in adjective_forms(stem + "as"):
            yield form.replace("čii", "ti"), value, ("ordinal", *tags)


def ordinal_endings() -> set[str]:
    """What may follow the digits of an ordinal: 5-uoju, 3-iojo, 3-čio, 5-tą."""
    plain = {form[1:] for form, _ in adjective_forms("-as")}
    return {lead + ending for lead in ("", "i", "či", "t", "m", "r") for ending in plain}


def _cardinals() -> Iterator[tuple[str, int, tuple[str, ...]]]:
    yield from ((form, 0, ()) for form, tags in noun_forms("nulis") if "sg" in tags)
    yield from ((form, 1, ()) for form, tags in adjective_forms("vienas", pronominal=False) if "sg" in tags)
    yield "viens", 1, ()
    yield from ((form, value, ()) for value, forms in _IRREGULAR.items() for form in forms.split())
    yield from ((stem + ending, value, ()) for value, stem in _REGULAR.items() for ending in _REGULAR_ENDINGS)
    for value, stem in enumerate(_TEENS, 11):
        yield from (
            (stem + root + end, value, ()) for root in ("lik", "lk") for end in ("a", "os", "ai", "ą", "oje", "")
        )
    for value, stem in enumerate(_TENS, 1):
        for spelling in {stem, stem.replace("ias", "es")}:
            for ending in ("t", "", "ts", "tis", "ties", "čiai", "tį", "čia", "timi", "tyje", "čių"):
                yield spelling + "dešim" + ending, 10 * value, ()
    yield from ((form, value, ()) for form, value in _CLIPPED_TENS.items())
    for word, value in (("šimtas", 100), ("tūkstantis", 1000)):
        yield from ((form, value, tags) for form, tags in noun_forms(word))
    yield "šimts", 100, ("sg",)

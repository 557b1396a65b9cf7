"""Declines nouns, adjectives, stations and surnames from the ending of the nominative."""

from collections.abc import Iterator
from typing import Final, Literal

Case = Literal["nom", "gen", "dat", "acc", "ins", "loc", "voc"]
# A word form and its grammatical tags.
Form = tuple[str, tuple[str, ...]]

CASES: Final[tuple[Case, ...]] = ("nom", "gen", "dat", "acc", "ins", "loc", "voc")

# Endings in the order of CASES. The first of a cell is the standard one; the rest are clipped or colloquial.
_SINGULAR: Final = {
    "ias": "ias io iui ią iu yje/y y",
    "jas": "jas jo jui ją ju juje/jyje jau",
    "ius": "ius iaus iui ių iumi/ium iuje/iuj iau",
    "as": "as o ui ą u e ai/e",
    "is": "is io iui į iu yje/y/yj i",
    "ys": "ys io iui į iu yje/y/yj y",
    "us": "us aus ui ų umi/um uje/uj au",
    "a": "a os ai ą a oje/oj a",
    "ė": "ė ės ei ę e ėje/ėj e",
}
_I_STEM: Final = "is ies iai į imi/im yje/y/yj ie"
_PLURAL: Final = {
    "iai": "iai ių iams/iam ius iais iuose/iuos iai",
    "ai": "ai ų ams/am us ais uose/uos ai",
    "os": "os ų oms/om as omis/om ose os",
    "ės": "ės ių ėms/ėm es ėmis/ėm ėse ės",
    "ys": "ys ių ims is imis/im yse ys",
}
_PLURAL_OF: Final = {
    "ias": "iai",
    "jas": "jai",
    "ius": "iai",
    "as": "ai",
    "is": "iai",
    "ys": "iai",
    "a": "os",
    "ė": "ės",
}
_PRONOMINAL: Final = {
    "asis": "asis ojo ajam ąjį uoju ajame/ajam asis",
    "oji": "oji osios ajai ąją ąja ojoje/ojoj oji",
    "ieji": "ieji ųjų iesiems/iesiem uosius aisiais uosiuose ieji",
    "osios": "osios ųjų osioms ąsias osiomis osiose osios",
}
_ADJECTIVE: Final = {
    "as": ("as o am ą u ame/am as", _SINGULAR["a"], "i ų iems/iem us ais uose/uos i", _PLURAL["os"]),
    "is": ("is io iam į iu iame/iam is", _SINGULAR["ė"], "iai/i ių iams/iems ius iais iuose iai", _PLURAL["ės"]),
    "us": (
        "us aus iam ų iu iame/iam us",
        "i ios iai ią ia ioje i",
        "ūs ių iems ius iais iuose ūs",
        "ios ių ioms ias iomis iose ios",
    ),
}
# Kaišiadorys and Bezdonys are plural; Panevėžys is not.
_PLURAL_PLACES: Final = ("ai", "os", "ės", "onys", "orys", "enys")
# Longest first: what an oblique ending of a surname stands for.
_NOMINATIVE_OF: Final = (
    ("čiui", "tis", "dat"), ("čio", "tis", "gen"), ("džio", "dis", "gen"), ("aus", "us", "gen"),
    ("iui", "is", "dat"), ("io", "is", "gen"), ("ės", "ė", "gen"), ("es", "ė", "gen"), ("ei", "ė", "dat"),
    ("os", "a", "gen"), ("ui", "as", "dat"), ("ai", "as", "voc"), ("au", "us", "voc"), ("o", "as", "gen"),
    ("į", "is", "acc"), ("ą", "as", "acc"), ("ę", "ė", "acc"), ("ų", "us", "acc"), ("e", "ė", "nom"),
    ("ti", "tis", "voc"),
)  # fmt: skip

SURNAME_SUFFIXES: Final = (
    *("aitis", "aičio", "aičiui", "aitį", "skas", "sko", "skui", "ckas", "cko", "ckui", "skis", "ckis"),
    *("vičius", "vičiaus", "vičiui", "ūnas", "ūno", "ėnas", "onis", "ulis", "kus", "kaus", "ovas", "evas", "ova"),
    *(stem + ending for stem in ("ien", "ait", "yt", "ūt") for ending in ("ė", "ės", "ei")),
)
NOMINATIVE_ENDINGS: Final = ("as", "is", "ys", "us", "a", "ė")
GENITIVE_ENDINGS: Final = ("o", "os", "ų", "ės", "aus")


def join(stem: str, ending: str) -> str:
    """Before a softening i, t becomes č and d becomes dž; after j that i is not written."""
    if len(ending) > 1 and ending[0] == "i" and ending[1] in "aąouųū":
        if stem.endswith("j"):
            return stem + ending[1:]
        if stem.endswith(("t", "d")):
            return stem[:-1] + ("č" if stem[-1] == "t" else "dž") + ending
    return stem + ending


def noun_forms(entry: str) -> Iterator[Form]:
    """Both numbers of "kelias", the plural of "darbininkai", or an i-stem given with its genitive: "stotis stoties"."""
    word, _, genitive = entry.partition(" ")
    if genitive:
        yield from _row(word[:-2], _I_STEM, "sg")
        yield from _row(word[:-2], _PLURAL["ys"], "pl")
    elif word.endswith(("ai", "os", "ės")):
        yield from _by_ending(word, _PLURAL, "pl")
    else:
        yield from _by_ending(word, _SINGULAR, "sg")
        if ending := next((ending for ending in _PLURAL_OF if word.endswith(ending)), None):
            yield from _by_ending(join(word.removesuffix(ending), _PLURAL_OF[ending]), _PLURAL, "pl")


def adjective_forms(word: str, pronominal: bool = True) -> Iterator[Form]:
    """Every gender and number of a masculine nominative in -as, -ias, -is or -us."""
    stem, ending = word[:-2], word[-2:]
    for row, tags in zip(_ADJECTIVE.get(ending, ()), (("sg",), ("sg", "fem"), ("pl",), ("pl", "fem")), strict=False):
        yield from _row(stem, row, *tags)
    if pronominal:
        for nominative, row in _PRONOMINAL.items():
            tags = ("fem",) if nominative in ("oji", "osios") else ()
            yield from _row(stem if ending == "as" else join(stem, "ia")[:-1], row, *tags)


def surname_forms(surname: str) -> list[Form]:
    """A surname with no Lithuanian ending stays as it is."""
    return list(_by_ending(surname, _SINGULAR)) or [(surname, CASES)]


def place_word_forms(word: str) -> list[Form]:
    """One word of a station's name. A genitive, such as Kazlų, stays as it is."""
    table = _PLURAL if word.endswith(_PLURAL_PLACES) else _SINGULAR
    return list(_by_ending(word, _PRONOMINAL)) or list(_by_ending(word, table)) or [(word, CASES)]


def decline_station(name: str, case: Case) -> str:
    *leading, last = name.split()
    # Only an adjective agrees with the last word.
    words = [_pick(list(_by_ending(word, _PRONOMINAL)), case, word) for word in leading]
    return " ".join([*words, _pick(place_word_forms(last), case, last)])


def decline_surname(surname: str, case: Case) -> str:
    return " ".join(
        "-".join(_pick(surname_forms(part), case, part) for part in word.split("-")) for word in surname.split()
    )


def guess_nominative(surname: str) -> tuple[str, str]:
    """The likeliest nominative of a surname that no roster holds, and the case that it was in."""
    for ending, nominative, case in _NOMINATIVE_OF:
        if surname.endswith(ending):
            return surname.removesuffix(ending) + nominative, case
    return surname, "nom"


def _pick(forms: list[Form], case: Case, otherwise: str) -> str:
    return next((form for form, tags in forms if case in tags), otherwise)


def _by_ending(word: str, table: dict[str, str], *tags: str) -> Iterator[Form]:
    for ending, row in table.items():
        if word.endswith(ending) and len(word) > len(ending):
            yield from _row(word.removesuffix(ending), row, *tags)
            return


def _row(stem: str, row: str, *tags: str) -> Iterator[Form]:
    for case, cell in zip(CASES, row.split(), strict=True):
        for ending in cell.split("/"):
            yield join(stem, ending), (case, *tags)

"""Puts number words together, and tags each number with what it could be."""

from functools import lru_cache
from typing import Final

from nlu.items import NO_TAGS, Item, Tags
from phrasebook.lithuanian.numerals import CLIPPED_THIRTY

_ROMAN_UNITS: Final = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
ROMAN: Final = {
    "x" * tens + unit: 10 * tens + value
    for tens in range(4)
    for value, unit in enumerate(_ROMAN_UNITS)
    if tens or value
}
GAUGES: Final = (1435, 1520)

_MOST_DIGITS: Final = 9
_KEPT_FROM_LAST_WORD: Final = frozenset({"ordinal", "fem", "acc"})


def typed_number(digits: str, start: int, end: int, tags: Tags = NO_TAGS) -> Item:
    """`word` holds the digits, with any leading zeros."""
    if len(digits) > _MOST_DIGITS:
        return Item("garbled", NO_TAGS, start, end, digits)
    return Item("num", _tags(digits, tags), start, end, digits, int(digits))


@lru_cache(maxsize=4096)
def _tags(digits: str, given: Tags) -> Tags:
    value, spoken = int(digits), "spoken" in given
    flags = {
        "number": True,
        "short": len(digits) <= 2,
        "long": len(digits) in (3, 4),
        "hours": len(digits) <= 2 and value <= 24,
        "minutes": "ordinal" not in given and (len(digits) == 2 or (spoken and len(digits) == 1)),
        "hhmm": (len(digits) == 4 or (spoken and "spelt" in given and len(digits) == 3))
        and value % 100 < 60
        and value <= 2400,
        "round": value % 5 == 0 and value > 0,
        "gauge": value in GAUGES,
        "year": 1990 <= value <= 2200,
        "padded": len(digits) == 2,
        "zero": value == 0,
        "digit": spoken and len(digits) == 1 and "ordinal" not in given,
    }
    return given.union(flag for flag, holds in flags.items() if holds)


def with_numbers(items: list[Item]) -> list[Item]:
    """Each run of number words becomes one number or more; digits said one by one become one."""
    result: list[Item] = []
    at = 0
    while at < len(items):
        if items[at].kind != "numeral":
            result.append(items[at])
            at += 1
            continue
        before = result[-1] if result and result[-1].kind == "num" else None
        spelling = before is not None and not before.tags.isdisjoint(("digit", "spelt"))
        value, end = _number(items, at, spelling)
        last = items[end - 1]
        tags = last.tags & _KEPT_FROM_LAST_WORD | {"spoken"}
        if "maybe_ordinal" in last.tags and end < len(items) and items[end].kind in ("switch", "km", "track"):
            tags |= {"ordinal"} if "pl" not in items[end].tags or "sg" in items[end].tags else set()
        if before and spelling and value < 10 and "ordinal" not in tags:
            result[-1] = typed_number(before.word + str(value), before.start, last.end, frozenset({"spoken", "spelt"}))
        else:
            result.append(typed_number(str(value), items[at].start, last.end, tags))
        at = end
    return result


def _number(items: list[Item], at: int, spelling: bool) -> tuple[int, int]:
    """The number that starts at `at`, and where it ends. An ordinal is always a number's last word."""
    total, below = 0, 10_000
    while (value := _value(items, at)) is not None:
        length, scale = 1, _value(items, at + 1)
        if (
            0 < value < 10
            and scale in (100, 1000)
            and _multiplies(items, at, total % 1000 > 0 or (spelling and not total))
        ):
            value, length = value * scale, 2
        elif items[at].word == CLIPPED_THIRTY and scale and scale < 10:
            value = 30
        if value >= below or (value == 0 and total):
            break
        total, at = total + value, at + length
        below = 1000 if value >= 1000 else 100 if value >= 100 else 10 if value >= 20 else 0
        if "ordinal" in items[at - 1].tags:
            break
    return total, at


def _value(items: list[Item], at: int) -> int | None:
    return int(items[at].value) if at < len(items) and items[at].kind == "numeral" else None


def _multiplies(items: list[Item], at: int, may_end_number: bool) -> bool:
    """In "du šimtai" the unit multiplies; in "du šimtas penktame" and "septyni vienas šimtas" it ends a number."""
    unit, scale = items[at : at + 2]
    if "ordinal" in unit.tags:
        return False
    if unit.value == 1:
        return not may_end_number
    is_last_word = "maybe_ordinal" in scale.tags and _value(items, at + 2) is None
    return "pl" in scale.tags or "ordinal" in scale.tags or is_last_word

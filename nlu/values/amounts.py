"""Speeds, and the numbers that name orders, trains, tracks, switches and devices."""

from typing import Final

from nlu.items import Item, doubted, made
from nlu.numbers import GAUGES, ROMAN, typed_number
from nlu.patterns import Builder, Found
from nlu.values.context import Context
from phrasebook.lithuanian.affixes import letter_of

TOP_SPEED: Final = 250
_LARGEST: Final = {"$train": 99_999, "$track": 999, "$switch": 9_999}
_LARGEST_COUNT: Final = 999_999


def speed(found: Found, _: str, __: Context) -> Item:
    number = found["v"]
    fits = 0 < number.value <= TOP_SPEED and "lettered" not in number.tags
    return made("$speed", number.value) if fits else doubted("$speed")


def gauge(found: Found, _: str, __: Context) -> Item:
    """The broad gauge is the usual one: saying it says only that the gauge is not 1435."""
    standard, broad = GAUGES
    value = found["v"].value
    return made("$gauge", value == standard and standard) if value in (standard, broad) else doubted("$gauge")


def count(found: Found, kind: str, _: Context) -> Item:
    number = found["v"]
    if "lettered" in number.tags:
        return made("$train", number.word) if kind == "$numbered" else doubted(kind)
    return made(kind, number.value) if 0 < number.value <= _LARGEST_COUNT else doubted(kind)


def identifier(found: Found, spec: str, _: Context) -> Item:
    kind, *tags = spec.split(".")
    number = found["v"]
    return made(kind, number.word.lstrip("0"), *tags) if 0 < number.value <= _LARGEST[kind] else doubted(kind)


def standard_notice(found: Found, _: str, context: Context) -> Item:
    number = found["v"].value
    return made("$notice", number) if number in context.notices else doubted("$notice")


def roman(found: Found, _: str, __: Context) -> Item:
    return typed_number(str(ROMAN[found["v"].word]), 0, 0, frozenset({"ordinal"}))


def suffixed(found: Found, _: str, __: Context) -> Item:
    number = found["v"].retagged("lettered", without=frozenset({"hours", "minutes", "hhmm", "round", "gauge", "year"}))
    number.word += _letters(found["s"])
    return number


def joined_train(found: Found, _: str, __: Context) -> Item:
    """A number said in parts: "trisdešimt keturi nulis du"."""
    return made("$train", found["a"].word + found["b"].word)


def device(found: Found, _: str, __: Context) -> Item:
    parts = [_letters(found["a"])] if "a" in found else []
    return made("$device", "-".join(parts + [found[name].word for name in "nop" if name in found]))


def _letters(item: Item) -> str:
    if item.kind == "letter" and len(item.word) == 2:
        return letter_of(item.word).upper()
    return str(item.value or item.word).upper()


BUILDERS: Final[dict[str, Builder]] = {
    each.__name__: each
    for each in (speed, gauge, count, identifier, standard_notice, roman, suffixed, joined_train, device)
}

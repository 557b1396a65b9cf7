"""Kilometres, pickets and ordinates."""

from dataclasses import dataclass
from typing import Final

from nlu.items import BAD, Item, doubted, made
from nlu.patterns import Builder, Found
from nlu.values.context import Context
from phrasebook.network import ordinate_text
from phrasebook.values import Span

_PICKETS: Final = range(1, 11)
_LAST_KILOMETRE: Final = 9999


@dataclass(frozen=True, slots=True)
class _Point:
    span: Span
    kilometre: int | None = None
    pickets: tuple[int, int] | None = None


def ordinate(found: Found, _: str, __: Context) -> Item:
    kilometres, metres = found["a"].value, found["b"].value
    if metres > 1000 or kilometres > _LAST_KILOMETRE:
        return doubted("ordinate")
    at = kilometres * 1000 + metres
    return made("ordinate", _Point(Span(at, at, f"{kilometres}+1000" if metres == 1000 else ordinate_text(at))))


def pickets(found: Found, _: str, __: Context) -> Item:
    ends = found["p"].value, found.get("q", found["p"]).value
    return made("pickets", ends) if all(end in _PICKETS for end in ends) else doubted("pickets")


def neighbouring_pickets(found: Found, argument: str, context: Context) -> Item:
    apart = abs(found["p"].value - found["q"].value)
    return pickets(found, argument, context) if apart == 1 else doubted("pickets", "two-values")


def kilometre(found: Found, argument: str, context: Context) -> Item:
    within = pickets(found, argument, context) if "p" in found else found.get("k")
    if within and BAD in within.tags:
        return made("point", within.value, BAD)
    point = _point(found["a"].value, within.value if within else None, context)
    return made("point", point) if point else doubted("point")


def kilometres(found: Found, _: str, context: Context) -> Item:
    first, last = (found[name] for name in "ab")
    if BAD in first.tags:
        return made("$span_m", first.value, BAD)
    low, high = (end.value if end.kind == "point" else _point(end.value, None, context) for end in (first, last))
    return made("$span_m", _joined(low, high)) if low and high else doubted("$span_m")


def neighbouring_kilometres(found: Found, argument: str, context: Context) -> Item:
    apart = abs(found["a"].value - found["b"].value)
    return kilometres(found, argument, context) if apart == 1 else doubted("$span_m", "two-values")


def stretch(found: Found, _: str, context: Context) -> Item:
    if bad := next((item for item in found.values() if BAD in item.tags), None):
        return made("$span_m", bad.value, BAD)
    if "v" in found:
        return made("$span_m", found["v"].value.span)
    first = found["a"].value
    last = found["b"].value if "b" in found else _point(first.kilometre, found["k"].value, context)
    return made("$span_m", _joined(first, last)) if last else doubted("$span_m")


def _point(number: int, within: tuple[int, int] | None, context: Context) -> _Point | None:
    low = (number if context.network.kilometres_from_zero else number - 1) * 1000
    if low < 0 or number > _LAST_KILOMETRE:
        return None
    if within is None:
        return _Point(Span(low, low + 1000, f"{number} km"), number)
    said = f"{number} km {'–'.join(map(str, dict.fromkeys(within)))} pk"
    return _Point(Span(low + (min(within) - 1) * 100, low + max(within) * 100, said), number, within)


def _joined(first: _Point, last: _Point) -> Span:
    if first == last:
        return first.span
    if first.kilometre is None and last.kilometre is None:
        said = f"{first.span.said}–{last.span.said}"
    elif first.pickets and last.pickets and first.kilometre == last.kilometre:
        both = first.pickets + last.pickets
        said = f"{first.kilometre} km {min(both)}–{max(both)} pk"
    elif None not in (first.kilometre, last.kilometre) and not first.pickets and not last.pickets:
        said = f"{first.kilometre}–{last.kilometre} km"
    else:
        said = f"{first.span.said} – {last.span.said}"
    return Span(min(first.span.low, last.span.low), max(first.span.high, last.span.high), said)


BUILDERS: Final[dict[str, Builder]] = {
    each.__name__: each
    for each in (ordinate, pickets, neighbouring_pickets, kilometre, kilometres, neighbouring_kilometres, stretch)
}

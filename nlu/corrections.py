"""Applies a speaker's own corrections: "40, klaida, 25 km/h" and "ne 40, o 25 km/h" both say 25."""

from typing import Final

from nlu.items import PUNCTUATION, SENTENCE_ENDS, Item

_MARKERS: Final = frozenset({"mistake", "sorry", "rather", "err"})
_UNITS: Final = frozenset({"km", "kmh", "picket", "hour", "minute", "track", "switch", "train", "day"})
_VALUES: Final = frozenset(
    {"num", "station", "odd", "person", "switch_on", "date", "month", "detonator", "put", "halt", "arrive"}
)
# Kinds that correct one another.
_ALIKE: Final = {
    "clock": "num", "even": "odd", "both": "odd", "switch_off": "switch_on", "remove": "put", "resume": "halt",
    "open": "halt", "close": "halt", "depart": "arrive", "cancel": "extend", "finish": "begin", "red": "detonator",
}  # fmt: skip
_REACH: Final = 9
_LONGEST_LEAD_IN: Final = 3


def corrected(items: list[Item]) -> list[Item]:
    if not any(item.kind in _MARKERS or item.kind == "never" for item in items):
        return items
    said: list[Item] = []
    at = 0
    while at < len(items):
        after = _marker_end(items, at, said)
        if after > at:
            while (
                said
                and said[-1].kind in PUNCTUATION
                and any(item.kind in _VALUES or item.kind in _ALIKE for item in items[after : after + 4])
            ):
                said.pop()
            taken = _replace(said, items[after : after + _REACH])
            if taken is None:
                said += [item for item in items[at:after] if item.kind not in ("sorry", "rather")]
            at = after + (taken or 0)
        elif (after := _contrast_end(items, at, said)) > at:
            at = after
        else:
            said.append(items[at])
            at += 1
    return said


def _shape(item: Item) -> str:
    return _ALIKE.get(item.kind, item.kind)


def _marker_end(items: list[Item], at: int, said: list[Item]) -> int:
    """Where a run such as "oi, ne, atsiprašau," ends. A bare "ne" counts only when it is set off or doubled."""
    if not said or (items[at].kind not in _MARKERS and items[at].kind != "never"):
        return at
    end = at
    while end < len(items) and end - at < _REACH and (items[end].kind in _MARKERS | PUNCTUATION | {"never"}):
        end += 1
    kinds = [item.kind for item in items[at:end]]
    set_off = said[-1].kind in PUNCTUATION and kinds[-1] in PUNCTUATION
    if _MARKERS.isdisjoint(kinds) and not set_off and kinds.count("never") < 2:
        return at
    # In "klaida, ne didesniu kaip 25" and "klaida, ne 40, o 25" the last "ne" belongs to what follows.
    following = items[end : end + 4]
    negates = bool(following) and (
        _shape(following[0]) not in ("num", "station") or any(item.kind == "but" for item in following)
    )
    return end - 1 if kinds[-1] == "never" and negates and end - 1 > at else end


def _replace(said: list[Item], repair: list[Item]) -> int | None:
    """Puts the repair in place of the words that it is shaped like. Gives how many of its items were used."""
    for skipped in range(min(_LONGEST_LEAD_IN + 1, len(repair))):
        rest = repair[skipped:]
        fits = [fit for start in range(max(0, len(said) - _REACH), len(said)) if (fit := _fit(said, start, rest))]
        if fits:
            _, _, start, length = max(fits)
            tail = said[start + length :]
            said[start:] = repair[: skipped + length] + ([] if _is_minutes(rest[:length], tail) else tail)
            return skipped + length
        if _shape(rest[0]) in _VALUES or rest[0].kind in SENTENCE_ENDS:
            break
    return None


def _fit(said: list[Item], start: int, repair: list[Item]) -> tuple[int, int, int, int] | None:
    """How well the repair fits from `start`: best if it reaches the marker, then if no value lies between."""
    length = 0
    for old, new in zip(said[start:], repair, strict=False):
        if _shape(old) != _shape(new):
            break
        length += 1
    tail = said[start + length :]
    if not any(_shape(item) in _VALUES or item.kind in _ALIKE or item.kind == "extend" for item in repair[:length]):
        return None
    following = repair[length] if length < len(repair) else None
    if tail and following and tail[0].kind in _UNITS and following.kind in _UNITS:
        return None
    if not tail:
        return 2, length, start, length
    if _is_minutes(repair[:length], tail) or not any(_shape(item) in _VALUES for item in tail):
        return 1, length, start, length
    return (0, length, start, length) if length > 1 or _shape(repair[0]) != "num" else None


def _is_minutes(repair: list[Item], tail: list[Item]) -> bool:
    """A corrected hour takes its minutes with it."""
    is_hour = repair[-1].kind in ("hour", "clock") or (len(repair) > 1 and repair[-2].kind in ("from", "until"))
    kinds = [item.kind for item in tail if item.kind != "hour"]
    return is_hour and (
        kinds in (["num"], ["num", "minute"]) or (repair[-1].kind == "clock" and bool(tail) and not kinds)
    )


def _contrast_end(items: list[Item], at: int, said: list[Item]) -> int:
    """Skips the "ne 40, o" of "ne 40, o 25", and the "o ne 40" of "25, o ne 40"."""
    ahead = items[at : at + _REACH + 2]
    kinds = [item.kind for item in ahead]
    if kinds[0] == "never" and "but" in kinds[2:]:
        turn = kinds.index("but", 2)
        denied = [item for item in ahead[1:turn] if item.kind != "comma"]
        repair = items[at + turn + 1 : at + turn + 1 + _REACH]
        fit = _fit(denied, 0, repair) if denied else None
        if fit and fit[0] and SENTENCE_ENDS.isdisjoint(kinds[:turn]):
            length = fit[3]
            unit = [
                item for item in denied[length:] if item.kind in _UNITS | {"speed", "station_noun", "section", "side"}
            ]
            if len(unit) == len(denied) - length:
                said += repair[:length] + unit
                return at + turn + 1 + length
    if kinds[:2] == ["but", "never"] and len(ahead) > 2:
        fits = [fit for start in range(max(0, len(said) - _REACH), len(said)) if (fit := _fit(said, start, ahead[2:]))]
        if fits and max(fits)[0]:
            _, _, start, length = max(fits)
            kept, denied = said[start : start + length], ahead[2 : 2 + length]
            if [(item.kind, item.value) for item in kept] != [(item.kind, item.value) for item in denied]:
                return at + 2 + length
    return at

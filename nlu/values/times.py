"""Dates, clock times and durations, as said. nlu.dating places them in time."""

from dataclasses import dataclass
from typing import Final

from nlu.items import BAD, Item, doubted, made
from nlu.patterns import Builder, Found
from nlu.values.context import Context

_MONTHS: Final = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_WEEKDAYS: Final = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_OFFSETS: Final = {"yesterday": -1, "today": 0, "tomorrow": 1, "overmorrow": 2}
_MINUTES_IN: Final = {"day": 24 * 60, "week": 7 * 24 * 60}
_LONGEST_DURATION: Final = 366 * 24 * 60
_LONGEST_BARE_HOURS: Final = 6


@dataclass(frozen=True, slots=True)
class Day:
    offset: int | None = None
    weekday: int | None = None
    year: int | None = None
    month: int | None = None
    day: int | None = None


@dataclass(frozen=True, slots=True)
class Moment:
    hour: int
    minute: int
    day: Day | None = None


def day_of(item: Item) -> Day:
    if isinstance(item.value, Day):
        return item.value
    weekday = next((number for number, name in enumerate(_WEEKDAYS) if name in item.tags), None)
    return Day(offset=next((days for name, days in _OFFSETS.items() if name in item.tags), None), weekday=weekday)


def date(found: Found, _: str, __: Context) -> Item:
    if "v" in found:
        year, month, day = found["v"].value
    else:
        year, month, day = (found[name].value if name in found else None for name in "ynd")
    if "m" in found:
        month = next(number for number, name in enumerate(_MONTHS, 1) if name in found["m"].tags)
    return made("date", Day(year=year, month=month, day=day), "calendar")


def clock(found: Found, fixed: str, _: Context) -> Item:
    if fixed:
        return made("clock", (int(fixed), 0))
    hours = found["h"]
    if "hhmm" in hours.tags and "m" not in found:
        return made("clock", divmod(hours.value, 100))
    return made("clock", (hours.value, found["m"].value if "m" in found else 0))


def half_past(found: Found, _: str, __: Context) -> Item | None:
    """ "Pusė dvylikos" is half of the twelfth hour: 11.30."""
    hour = found["h"].value
    return made("clock", (hour - 1 or 12, 30), "twelve_hour") if 1 <= hour <= 24 else None


def minutes_to(found: Found, _: str, __: Context) -> Item | None:
    hour, minutes = found["h"].value, found["m"].value
    return (
        made("clock", (hour - 1 or 12, 60 - minutes), "twelve_hour") if 1 <= hour <= 24 and 0 < minutes < 30 else None
    )


def time_of_day(found: Found, _: str, __: Context) -> Item:
    (hour, minute), part = found["v"].value, found["t"]
    if "night" in part.tags:
        hour += 12 if 9 <= hour <= 12 else 0
    elif "late" in part.tags or part.kind == "day":
        hour += 12 if 0 < hour < (12 if "late" in part.tags else 7) else 0
    return made("clock", (hour, minute))


def moment(found: Found, kind: str, _: Context) -> Item:
    hour, minute = found["v"].value
    if minute > 59 or (hour, minute) > (24, 0):
        return doubted(kind)
    if "twelve_hour" in found["v"].tags and hour < 7:
        # People say "pusė trijų" of the afternoon as often as of the night.
        return doubted(kind, "two-values")
    return made(kind, Moment(hour, minute, day_of(found["d"]) if "d" in found else None))


def duration(found: Found, _: str, __: Context) -> Item:
    unit = _MINUTES_IN[found["d"].kind] if "d" in found else 60
    minutes = (found["n"].value * unit if "n" in found else 0) + (found["m"].value if "m" in found else 0)
    return made("$duration", minutes) if 0 < minutes <= _LONGEST_DURATION else doubted("$duration")


def bare_duration(found: Found, argument: str, context: Context) -> Item | None:
    """ "Pratęsiu 2 val." is two hours more; "pratęsiu 15 val." may be a clock time."""
    result = duration(found, argument, context)
    return result if found["n"].value <= _LONGEST_BARE_HOURS and BAD not in result.tags else None


BUILDERS: Final[dict[str, Builder]] = {
    each.__name__: each for each in (date, clock, half_past, minutes_to, time_of_day, moment, duration, bare_duration)
}

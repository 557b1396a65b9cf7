"""Compares the times in a read-back with the order's. They are dated from the order."""

from dataclasses import replace
from datetime import datetime, timedelta
from typing import Final

from nlu.dating import GRACE, calendar_day, dated
from nlu.filling import Filling, against_daytime
from nlu.reading import Expected
from nlu.tally import UNEXPLAINED, Tally
from nlu.values.times import Moment, day_of
from phrasebook.clock import local

_SAME_TIME: Final = timedelta(minutes=2)


def compare_times(tally: Tally, filling: Filling, expected: Expected) -> None:
    order, said = expected.fields, dict(filling.said)
    dates = tally.scan.by_kind.get("date", [])
    days = {calendar_day(day_of(item), expected.at) for item in dates}
    first = next((name for name in ("start", "end", "time") if isinstance(said.get(name), Moment)), None)
    if len(days) == 1 and first and said[first].day is None:
        said[first] = replace(said[first], day=day_of(dates[0]))
    elif days - {local(each).date() for each in (expected.at, order.start, order.end) if isinstance(each, datetime)}:
        tally.note(first or UNEXPLAINED, False, dates)
    if first and (words := against_daytime(tally.scan, said[first])):
        tally.note(first, False, words + filling.sources[first])
    if "duration" in said:
        _compare_duration(tally, said.pop("duration"), filling, expected)
    natural = dated(said, None, expected.at, order.start)
    tally.heard |= natural.running[0] if natural.running else natural.values
    for name, moment in said.items():
        agrees = _same_time(name, moment, expected)
        tally.note(name, agrees, filling.sources[name])
        if agrees:
            tally.heard[name] = getattr(order, name)
    tally.right.discard("time")


def _compare_duration(tally: Tally, minutes: int, filling: Filling, expected: Expected) -> None:
    order, items = expected.fields, filling.sources["duration"]
    if order.extra_minutes:
        tally.heard["extra_minutes"] = minutes
        tally.note("extra_minutes", minutes == order.extra_minutes, items)
    else:
        since = (order.start or expected.at).replace(second=0, microsecond=0)
        tally.note("end", order.end == since + timedelta(minutes=minutes), items)


def _same_time(name: str, moment: Moment | str, expected: Expected) -> bool | None:
    order = expected.fields
    wanted = getattr(order, name)
    if name == "time" and wanted is None:
        # When the order was given is no part of it; any other time is an added value.
        heard = dated({"time": moment}, None, expected.at).values.get("time")
        return None if heard and abs(heard - expected.at) <= _SAME_TIME else False
    if not isinstance(moment, Moment) or not isinstance(wanted, datetime):
        return bool(moment == wanted)
    shown = local(wanted)
    if (shown.hour, shown.minute) != (moment.hour % 24, moment.minute):
        return False
    if moment.day:
        day = calendar_day(moment.day, expected.at)
        return day is not None and day + timedelta(days=moment.hour // 24) == shown.date()
    return None if _needs_its_day(name, wanted, expected) else True


def _needs_its_day(name: str, wanted: datetime, expected: Expected) -> bool:
    """An order for a later day is not repeated by its clock times alone. One that is already running is."""
    order, earliest = expected.fields, expected.at - GRACE
    if name == "start":
        return wanted - earliest > timedelta(days=1)
    is_running = order.start is not None and order.start < earliest
    later = wanted - (order.start or expected.at) > timedelta(days=1)
    return name == "end" and later and bool(order.end_dated) and not is_running

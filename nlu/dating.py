"""Places the clock times of a message in time, by the rules in docs/reading.md."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from datetime import UTC, date, datetime, time, timedelta
from typing import Any, Final

from nlu.reading import ProblemKind
from nlu.values.times import Day, Moment
from phrasebook.clock import VILNIUS, local
from phrasebook.values import OPEN_END

GRACE: Final = timedelta(hours=1)
# Just after midnight, a window that began this recently the day before may be the one meant.
_LAST_NIGHT: Final = timedelta(hours=6)
_DAY: Final = timedelta(days=1)


class _UndatableError(Exception):
    def __init__(self, kind: ProblemKind) -> None:
        self.kind = kind


@dataclass(slots=True)
class Dated:
    values: dict[str, Any] = field(default_factory=dict)
    faults: dict[str, ProblemKind] = field(default_factory=dict)
    # The values if a running window is today's, and if it is the next one.
    running: tuple[dict[str, Any], dict[str, Any]] | None = None


def dated(said: dict[str, Any], day: Day | None, now: datetime, earlier_start: datetime | None = None) -> Dated:
    """`said` may hold start, end, time and duration; `day` is a date that stands by itself in the message."""
    said = dict(said)
    owner = next((name for name in ("start", "end", "time") if isinstance(said.get(name), Moment)), None)
    if day and owner and said[owner].day is None:
        said[owner] = replace(said[owner], day=day)
    result = Dated()
    for name, place in (("time", _time), ("start", _start), ("end", _end)):
        if name in said or (name == "end" and "duration" in said):
            try:
                result.values |= place(said, now, result.values.get("start", earlier_start))
            except _UndatableError as error:
                result.faults[name] = error.kind
    if "start" in result.faults:
        result.values = {name: value for name, value in result.values.items() if name == "time" or value == OPEN_END}
    elif "start" in said and said["start"].day is None and "end" not in result.faults:
        _ask_if_running(said, now, result)
    return result


def calendar_day(day: Day, now: datetime) -> date | None:
    """None if there is no such date. One with no year, or no month, is the one nearest ahead."""
    today = local(now).date()
    if day.offset is not None:
        return today + day.offset * _DAY
    if day.weekday is not None:
        return today + (day.weekday - today.weekday()) % 7 * _DAY
    assert day.day is not None
    if day.month is None:
        anchor = today if day.day >= today.day - 1 else today.replace(day=1) + 31 * _DAY
        year, month = anchor.year, anchor.month
    else:
        months_ahead = day.month - today.month
        year, month = day.year or today.year + (months_ahead < -3) - (months_ahead > 10), day.month
    try:
        return date(year, month, day.day) if 1990 <= year <= 2200 else None
    except (ValueError, OverflowError):
        return None


def _wall(moment: Moment, day: date) -> datetime:
    return datetime.combine(day, time(), VILNIUS) + timedelta(hours=moment.hour, minutes=moment.minute)


def _exact(wall: datetime) -> datetime:
    if wall.utcoffset() != wall.replace(fold=1).utcoffset():
        raise _UndatableError("clock-change")
    return wall.astimezone(UTC)


def _occurrences(moment: Moment, around: datetime) -> Iterator[datetime]:
    return (_wall(moment, local(around).date() + days * _DAY) for days in (-1, 0, 1, 2))


def _on_its_day(moment: Moment, now: datetime) -> datetime:
    assert moment.day
    day = calendar_day(moment.day, now)
    if day is None:
        raise _UndatableError("impossible-value")
    return _exact(_wall(moment, day))


def _first_after(moment: Moment, after: datetime) -> datetime:
    def is_later(wall: datetime) -> bool:
        return max(wall.astimezone(UTC), wall.replace(fold=1).astimezone(UTC)) > after

    return _exact(next(filter(is_later, _occurrences(moment, after))))


def _time(said: dict[str, Any], now: datetime, _: datetime | None) -> dict[str, Any]:
    moment = said["time"]
    if moment.day:
        return {"time": _on_its_day(moment, now)}
    return {"time": _exact(min(_occurrences(moment, now), key=lambda wall: abs(wall.astimezone(UTC) - now)))}


def _start(said: dict[str, Any], now: datetime, _: datetime | None) -> dict[str, Any]:
    moment = said["start"]
    return {"start": _on_its_day(moment, now) if moment.day else _first_after(moment, now - GRACE)}


def _end(said: dict[str, Any], now: datetime, start: datetime | None) -> dict[str, Any]:
    moment = said.get("end")
    if moment is None:
        return {"end": (start or now).replace(second=0, microsecond=0) + timedelta(minutes=said["duration"])}
    if moment == OPEN_END:
        return {"end": OPEN_END}
    end = _on_its_day(moment, now) if moment.day else _first_after(moment, start or now)
    if end <= max(start or now, now):
        raise _UndatableError("impossible-value")
    return {"end": end, "end_dated": True} if moment.day else {"end": end}


def _ask_if_running(said: dict[str, Any], now: datetime, result: Dated) -> None:
    began = _wall(said["start"], local(result.values["start"]).date() - _DAY - (said["start"].hour // 24) * _DAY)
    began = began.astimezone(UTC)
    if "end" not in result.values or (local(began).date() != local(now).date() and now - began > _LAST_NIGHT):
        return
    try:
        today = result.values | {"start": began} | _end(said, now, began)
    except _UndatableError:
        return
    result.running = today, result.values
    result.faults["start"] = "running-window"
    result.values = {name: value for name, value in result.values.items() if name == "time" or value == OPEN_END}

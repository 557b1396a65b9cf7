"""Gives each cue its moment. How a time is read depends on the whole file, so it is settled once."""

from collections.abc import Sequence
from datetime import UTC, date, datetime, time, timedelta
from itertools import pairwise

from nlu.transcripts.model import Cue, Note, Options, Source, Unread
from nlu.transcripts.stamps import Stamp, day_in, parse_stamp
from phrasebook.clock import VILNIUS, local, utc
from phrasebook.errors import InputError

_HOUR = timedelta(hours=1)
_DAY = timedelta(days=1)

_Stamped = tuple[Cue, Stamp | float | None]


def timed(source: Source, options: Options) -> list[tuple[datetime, Cue]]:
    """In time order. A cue whose time cannot be read joins the source's problems."""
    stamped = _stamped(source)
    stamps = [stamp for _, stamp in stamped if isinstance(stamp, Stamp)]
    clock = _Clock(_start(source, options), _date_order(stamped, options), _are_elapsed(stamps, options))
    if _newest_first(stamps, clock.date_order):
        stamped.reverse()
    moments = []
    for cue, stamp in stamped:
        try:
            moments.append((clock.read(stamp), cue))
        except InputError as error:
            source.problems.append(Unread(cue.place, str(error), cue.text, "time"))
    source.notes += _assumptions(stamped, clock)
    early = [cue.place for (before, _), (at, cue) in pairwise(moments) if at < before and cue.end is None]
    if early:
        source.notes.append(Note("out-of-order", places=tuple(early)))
    return sorted(moments, key=lambda each: each[0])


class _Clock:
    def __init__(self, start: datetime, date_order: int, elapsed: bool) -> None:
        self.start = start
        self.date_order = date_order
        self.elapsed = elapsed
        self._last: datetime | None = None

    def read(self, stamp: Stamp | float | None) -> datetime:
        if stamp is None:
            return self._last or self.start
        if not isinstance(stamp, Stamp):
            self._last = self.start + timedelta(seconds=stamp)
        elif self.elapsed and not stamp.days:
            hours, minutes, seconds = (0, *stamp.parts)[-3:]
            self._last = self.start + timedelta(hours=hours, minutes=minutes, seconds=seconds)
        else:
            self._last = self._on_the_clock(stamp)
        return self._last

    def _on_the_clock(self, stamp: Stamp) -> datetime:
        hour, minute, second = (*stamp.parts, 0)[:3]
        if hour > 23 and (hour, minute, second) != (24, 0, 0):
            raise InputError(f"there is no such time as {hour}:{minute:02}")
        shown = time(hour % 24, minute, second)
        wall = datetime.combine(stamp.days[self.date_order] if stamp.days else self._day_of(shown), shown)
        if stamp.zone:
            return wall.replace(tzinfo=stamp.zone).astimezone(UTC)
        first, again = (utc(wall.replace(tzinfo=VILNIUS, fold=fold)) for fold in (0, 1))
        # When the clocks go back, a time that seems to run backwards is in the repeated hour.
        return again if self._last and first + _HOUR / 6 < self._last <= again else first

    def _day_of(self, shown: time) -> date:
        last = local(self._last or self.start).replace(tzinfo=None)
        step = datetime.combine(last.date(), shown) - last
        if step < -12 * _HOUR:
            return last.date() + _DAY
        return last.date() - _DAY if self._last and step > 23 * _HOUR else last.date()


def _stamped(source: Source) -> list[_Stamped]:
    stamped: list[_Stamped] = []
    for cue in source.cues:
        try:
            stamped.append((cue, parse_stamp(cue.stamp) if isinstance(cue.stamp, str) else cue.stamp))
        except InputError as error:
            source.problems.append(Unread(cue.place, str(error), cue.text, "time"))
    return stamped


def _start(source: Source, options: Options) -> datetime:
    day = None if options.start_given else day_in(source.title)
    return utc(datetime.combine(day, time())) if day else options.start


def _date_order(stamped: Sequence[_Stamped], options: Options) -> int:
    """Which of a stamp's two days is meant: 0 if the day is written first, -1 if the month is."""
    dated = [(cue, stamp.days) for cue, stamp in stamped if isinstance(stamp, Stamp) and stamp.days]
    doubtful = next(((cue, days) for cue, days in dated if len(days) == 2), None)
    if not doubtful:
        return 0
    # A day past the 12th shows which way round the file writes its dates.
    shown = {
        0 if str(cue.stamp).startswith(str(days[0].day)) else -1
        for cue, days in dated
        if days[0].day > 12 and str(cue.stamp)[:3].strip("0123456789") in ("/", "-")
    }
    cue, days = doubtful
    if len(shown) == 1:
        return shown.pop()
    near = [order for order in (0, -1) if abs(days[order] - local(options.start).date()) <= 7 * _DAY]
    if options.start_given and near:
        return near[0]
    raise InputError(f"{cue.place}: “{cue.stamp}” may be {days[0]} or {days[1]}; give the day with --start")


def _are_elapsed(stamps: Sequence[Stamp], options: Options) -> bool:
    bare = [stamp for stamp in stamps if not stamp.days]
    if options.times or not bare:
        return options.times == "elapsed"
    if len(bare) < len(stamps) or any(stamp.worded for stamp in bare):
        return False
    first, start = bare[0].parts, local(options.start)
    if len(first) == 2 and (bare[0].fraction or (first[0] == 0 and any(len(each.parts) == 3 for each in bare))):
        return True
    # Times that begin at zero, or well before the recording did, count from its start.
    return start.time() != time() and (first[0] == 0 or first[0] < start.hour - 1)


def _newest_first(stamps: Sequence[Stamp], date_order: int) -> bool:
    keys = [(stamp.days[date_order] if stamp.days else date.min, stamp.parts) for stamp in stamps]
    falls, rises = sum(a > b for a, b in pairwise(keys)), sum(a < b for a, b in pairwise(keys))
    return falls > 1 and falls > 3 * rises


def _assumptions(stamped: Sequence[_Stamped], clock: _Clock) -> list[Note]:
    first = next((stamp for _, stamp in stamped if stamp is not None), None)
    if first is None:
        return [Note("no-times")] if stamped else []
    if not isinstance(first, Stamp):
        return [Note("from-start", clock.start)]
    if first.days:
        return []
    if clock.elapsed:
        return [Note("taken-as-elapsed", clock.start)]
    return [Note("taken-as-clock" if first.parts[0] == 0 else "clock", clock.start)]

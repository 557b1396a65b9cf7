"""Gives each value of a message to a field of one phrase, and notes what does not fit."""

from collections.abc import Container
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from typing import Any, Final

from nlu.asides import ASIDE
from nlu.dating import calendar_day, dated
from nlu.items import BAD, Item
from nlu.reading import Evidence, Problem, ProblemKind
from nlu.scan import VIGILANCE, Scan
from nlu.values.times import Day, Moment, day_of
from phrasebook.clock import local
from phrasebook.phrases import Phrase
from phrasebook.values import OPEN_END, Span

TIMED: Final = ("start", "end", "time", "duration")
# Words about protection, or a switched device, are just words in a phrase that has no such field.
_INCIDENTAL: Final = frozenset({"items", "post", "state"})
_SOON: Final = timedelta(minutes=20)
_KILOMETRE: Final = 1000


@dataclass(slots=True)
class Filling:
    """`values` are sound; `said` keeps the times as they were said."""

    scan: Scan
    values: dict[str, Any] = field(default_factory=dict)
    said: dict[str, Any] = field(default_factory=dict)
    sources: dict[str, list[Item]] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    options: dict[str, tuple[Any, ...]] = field(default_factory=dict)
    # Values that the phrase has no field for, by the field that they would fill.
    strays: dict[str, list[Item]] = field(default_factory=dict)
    running: tuple[dict[str, Any], dict[str, Any]] | None = None
    day: Day | None = None

    def fault(self, kind: ProblemKind, items: list[Item], name: str | None = None) -> None:
        self.problems.append(Problem(kind, self.scan.words(items), name))
        self.values.pop(name or "", None)

    def evidence(self) -> list[Evidence]:
        return [Evidence(name, item.start, item.end) for name, items in self.sources.items() for item in items]


def fill(scan: Scan, phrase: Phrase) -> Filling:
    """Every field but the people's; the times are still to be dated."""
    filling = Filling(scan)
    for item in _with_route_as_section(scan, phrase).items:
        if item.kind[0] == "$" and item.kind != "$person":
            name = _field_for(item, phrase, scan.by_kind)
            if name in phrase.allowed or (name == "duration" and "end" in phrase.allowed):
                filling.sources.setdefault(name, []).append(item)
            elif name:
                filling.strays.setdefault(name, []).append(item)
    for name, items in filling.sources.items():
        _settle(filling, name, items, phrase)
    if "section" in filling.values and "station" in filling.values and not phrase.is_urgent:
        filling.fault("two-values", filling.sources["section"] + filling.sources["station"], "station")
        del filling.values["section"]
    elif "section" in filling.values:
        filling.values.pop("station", None)
    for name, cues in phrase.sets.items():
        if match := scan.match(cues):
            filling.values[name] = True
            filling.sources[name] = [item for item in match.items if item.kind[0] != "$"]
    if "cancels" not in filling.values:
        # "Darbai pagal įspėjimą Nr. 7 baigti" cancels nothing.
        filling.values.pop("cancels_ref", None)
    filling.said = {name: filling.values.pop(name) for name in TIMED if name in filling.values}
    return filling


def date_times(filling: Filling, phrase: Phrase, now: datetime, earlier_start: datetime | None = None) -> None:
    said, dates = dict(filling.said), filling.scan.by_kind.get("date", [])
    if "duration" in said and "extra_minutes" in phrase.allowed:
        minutes = said.pop("duration")
        filling.sources["extra_minutes"] = filling.sources["duration"]
        if "end" not in said:
            filling.values["extra_minutes"] = minutes
    if "start" in phrase.needs and "start" not in said and (at_once := filling.scan.of_group("AT_ONCE")):
        filling.values["start"] = earlier_start = now.replace(second=0, microsecond=0)
        filling.sources["start"] = at_once
    if not said and not dates:
        return
    days = {calendar_day(day_of(item), now) for item in dates}
    if None in days or len(days) > 1:
        filling.fault("impossible-value" if None in days else "two-values", dates, "start" if "start" in said else None)
        said = {}
    filling.day = day_of(dates[0]) if dates else None
    result = dated(said, filling.day, now, earlier_start)
    filling.values |= result.values
    filling.running = result.running
    for name, kind in result.faults.items():
        filling.fault(kind, filling.sources.get(name) or filling.sources["duration"], name)
    # A form's date needs no clock time; but "rytoj eismas atnaujinamas" is not an order for now.
    unbound = len(days) == 1 and not any(isinstance(each, Moment) for each in said.values())
    if unbound and days - {local(now).date(), None} and "form" not in phrase.allowed:
        filling.fault("leftover", dates)
    _check_times(filling, phrase, now)


def _check_times(filling: Filling, phrase: Phrase, now: datetime) -> None:
    values, said = filling.values, filling.said
    start, end, time = values.get("start"), values.get("end"), values.get("time")
    if (
        "duration" in said
        and start
        and isinstance(end, datetime)
        and end - start != timedelta(minutes=said["duration"])
    ):
        filling.fault("two-values", filling.sources["duration"], "end")
    stamped = any("stamp" in item.tags for item in filling.sources.get("time", ()))
    if time and time > now + _SOON and "start" in phrase.allowed and "start" not in said and not stamped:
        # "10.30 eismas atnaujinamas" must not reopen the track at once.
        filling.options["start"] = (time,)
        filling.fault("leftover", filling.sources["time"], "start")
        del values["time"]
    first = next((name for name in ("start", "end") if isinstance(said.get(name), Moment)), None)
    if first and (words := against_daytime(filling.scan, said[first])):
        filling.fault("two-values", words + filling.sources[first], first)


def against_daytime(scan: Scan, moment: Moment) -> list[Item]:
    """A "vakare" or "naktį" elsewhere in the sentence that this clock time does not fit."""
    unfit = {"late": moment.hour < 12, "night": 7 <= moment.hour < 19}
    words = (item for item in scan.by_kind.get("daytime", ()) if ASIDE not in item.tags)
    return [item for item in words if any(unfit.get(tag) for tag in item.tags)]


def _with_route_as_section(scan: Scan, phrase: Phrase) -> Scan:
    """ "Iš Kauno į Jiesią" names a section, in a phrase that has one."""
    origins, ends = scan.by_kind.get("$from", []), scan.by_kind.get("$to", [])
    if "section" not in phrase.allowed or len(origins) != 1 or len(ends) != 1:
        return scan
    pair = origins[0].value, ends[0].value
    if BAD in origins[0].tags | ends[0].tags or not scan.network.is_section(pair):
        return scan
    section = replace(origins[0], kind="$section", value=pair, end=max(origins[0].end, ends[0].end))
    return scan.with_items([section if item is origins[0] else item for item in scan.items if item is not ends[0]])


def _field_for(item: Item, phrase: Phrase, kinds: Container[str]) -> str | None:
    name = item.kind[1:]
    if name in phrase.reads:
        return phrase.reads[name]
    if name == "call":
        placed = "$section" in kinds or "call" in phrase.ignores
        return None if placed or "station" not in phrase.allowed else "station"
    if name == "numbered":
        return "train" if BAD not in item.tags and item.value >= 100 and "train" in phrase.allowed else "number"
    if name not in phrase.allowed and (name in _INCIDENTAL or item.value is False):
        return None
    return name


def _settle(filling: Filling, name: str, items: list[Item], phrase: Phrase) -> None:
    if bad := [item for item in items if BAD in item.tags]:
        filling.options[name] = bad[0].value.options
        if not ("vague" in bad[0].tags and name in phrase.needs and len(items) == 1):
            filling.fault(bad[0].value.kind, bad, name)
        return
    values = [str(item.value) if name == "train" else item.value for item in items]
    if name == "items":
        filling.values[name] = tuple(sorted(set(values)))
    elif (value := _one_value(name, values)) is None:
        filling.options[name] = tuple(dict.fromkeys(values)) if name in ("station", "to", "side", "section") else ()
        filling.fault("two-values", items, name)
    else:
        filling.values[name] = value


def _one_value(name: str, values: list[Any]) -> Any:
    """The value that all of these say, the most exact if some say less; None if they differ."""
    if name == "span_m":
        finest = min(values, key=lambda span: span.high - span.low)
        return finest if all(span == finest or is_kilometres_of(span, finest) for span in values) else None
    if name in TIMED and all(isinstance(value, Moment) for value in values):
        days = {value.day for value in values} - {None}
        if len({(value.hour, value.minute) for value in values}) > 1 or len(days) > 1:
            return None
        return Moment(values[0].hour, values[0].minute, days.pop() if days else None)
    keys = {frozenset(value) if name == "section" else value for value in values}
    return values[0] if len(keys) == 1 else None


def is_kilometres_of(rough: Span, exact: Span) -> bool:
    """ "57 km" of "57 km 4 pk"."""
    low = exact.low // _KILOMETRE * _KILOMETRE
    high = max(-(-exact.high // _KILOMETRE) * _KILOMETRE, low + _KILOMETRE)
    return (rough.low, rough.high) == (low, high) and rough != exact


def is_negligible(item: Item, name: str, phrase: Phrase) -> bool:
    """Whether a value that the phrase has no field for may go unheeded."""
    if name == "notice" and (item.value == VIGILANCE or "cause" in item.tags):
        return True
    if name == "end" and item.value == OPEN_END and "ref" in phrase.allowed:
        return True
    return name in phrase.ignores and "bare" not in item.tags and (BAD not in item.tags or name in ("from", "to"))

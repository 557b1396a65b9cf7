"""The values that a message can carry."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from dataclasses import fields as dataclass_fields
from datetime import datetime
from typing import Any, Final, Literal, Self

from phrasebook.clock import iso, parse_moment

LINE_SPEED: Final = "line"
OPEN_END: Final = "open"

Section = tuple[str, str]


@dataclass(frozen=True, slots=True)
class Span:
    """A stretch in metres, which serve only to compare. People are shown `said`: "57 km 4–9 pk", "57+300"."""

    low: int
    high: int
    said: str = field(default="", compare=False)

    def overlaps(self, other: "Span") -> bool:
        if self.low == self.high or other.low == other.high:
            return self.low <= other.high and other.low <= self.high
        return self.low < other.high and other.low < self.high

    def covers(self, other: "Span") -> bool:
        return self.low <= other.low and other.high <= self.high


@dataclass(frozen=True, slots=True)
class Fields:
    """What was said, by field. A field that was not said is None; times are in UTC."""

    number: int | None = None
    ref: int | None = None
    train: str | None = None
    section: Section | None = None
    station: str | None = None
    to: str | None = None
    side: str | None = None
    track: str | None = None
    switch: str | None = None
    span_m: Span | None = None
    speed: int | Literal["line"] | None = None
    stop: Literal[True] | None = None
    notice: int | None = None
    form: str | None = None
    start: datetime | None = None
    end: datetime | Literal["open"] | None = None
    time: datetime | None = None
    at_danger: Literal[True] | None = None
    clear: Literal[True] | None = None
    gauge: int | None = None
    items: tuple[str, ...] | None = None
    device: str | None = None
    state: Literal["on", "off"] | None = None
    leader: str | None = None
    signed: str | None = None
    cancels: Literal[True] | None = None
    # The warning that a finish report cancels, where it gives the number.
    cancels_ref: int | None = None
    # "Dar 30 min" in an extension: only the desk knows the end that it is added to.
    extra_minutes: int | None = None
    # The end's day was said, not inferred.
    end_dated: Literal[True] | None = None

    def said(self) -> dict[str, Any]:
        return {name: value for name in FIELD_NAMES if (value := getattr(self, name)) is not None}

    def merged(self, later: "Fields") -> Self:
        return replace(self, **later.said())

    def only(self, *names: str) -> "Fields":
        return Fields(**{name: getattr(self, name) for name in names})

    def without(self, *names: str) -> Self:
        cleared: dict[str, Any] = dict.fromkeys(names)
        return replace(self, **cleared)

    def to_json(self) -> dict[str, Any]:
        """The form that `kartoju parse --json` prints."""
        plain: dict[str, Any] = {}
        for name, value in self.said().items():
            if isinstance(value, Span):
                plain["span_m"], plain["span_said"] = [value.low, value.high], value.said
            elif isinstance(value, datetime):
                plain[name] = iso(value)
            else:
                plain[name] = list(value) if isinstance(value, tuple) else value
        return plain

    @classmethod
    def from_json(cls, plain: Mapping[str, Any]) -> Self:
        values = {name: plain[name] for name in FIELD_NAMES if plain.get(name) is not None}
        for name, value in values.items():
            if name == "span_m":
                values[name] = Span(value[0], value[1], plain.get("span_said", ""))
            elif name in TIME_FIELDS and value != OPEN_END:
                values[name] = parse_moment(value)
            elif isinstance(value, list):
                values[name] = tuple(value)
        return cls(**values)


FIELD_NAMES: Final = tuple(each.name for each in dataclass_fields(Fields))
TIME_FIELDS: Final = ("start", "end", "time")
PLACE_FIELDS: Final = ("section", "station", "track", "switch", "span_m")
MEASURE_FIELDS: Final = ("speed", "stop", "notice")
ADJACENT_TRACK_NOTICE: Final = 14


def request_form(fields: Fields) -> str | None:
    """The form of K/078 annex 8 that a warning request's measures call for."""
    if fields.notice == ADJACENT_TRACK_NOTICE:
        return "K-54"
    if fields.stop:
        return "K-51"
    if fields.speed is not None:
        return "K-52"
    return "K-53" if fields.notice else None

"""What the reader hands to the desk."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Final, Literal

from phrasebook.values import Fields

MAX_MESSAGE_LENGTH: Final = 4096

Status = Literal["matched", "incomplete", "unclear", "none"]
Verdict = Literal["correct", "wrong", "incomplete"]
ProblemKind = Literal[
    "too-long",
    "unknown-words",
    "two-readings",
    "two-values",
    "unknown-station",
    "unknown-person",
    "not-a-section",
    "leftover",
    "negation",
    "impossible-value",
    "clock-change",
    "running-window",
]


@dataclass(frozen=True, slots=True)
class Evidence:
    """The characters text[start:end] gave this field; "action" marks the words that chose the phrase."""

    field: str
    start: int
    end: int


@dataclass(frozen=True, slots=True)
class Problem:
    """Why a message is unclear: the words at fault, as written, and the field that they spoil."""

    kind: ProblemKind
    words: str = ""
    field: str | None = None


@dataclass(frozen=True, slots=True)
class Choice:
    """One way to settle an unclear message, offered as a button: the whole reading if it is taken."""

    kind: Literal["phrase", "name", "today", "tomorrow"]
    phrase: str
    fields: Fields
    # The station, section or surname on the button.
    shown: str = ""


@dataclass(frozen=True, slots=True)
class Reading:
    """An unclear reading keeps its likeliest phrase and its sound fields, so that only the rest is asked for."""

    status: Status
    phrase: str | None = None
    fields: Fields = field(default_factory=Fields)
    missing: tuple[str, ...] = ()
    problems: tuple[Problem, ...] = ()
    choices: tuple[Choice, ...] = ()
    evidence: tuple[Evidence, ...] = ()
    # The phrases that the words deny or forbid: "darbai dar nebaigti", "nenuimkite petardų".
    denies: tuple[str, ...] = ()
    # An obstacle is named, though another phrase was read: as its cause, or as news.
    alarm: bool = False


@dataclass(frozen=True, slots=True)
class Expected:
    """The order that a read-back is compared with. Both people are given by surname."""

    phrase: str
    fields: Fields
    issuer: str
    addressee: str
    # Clock times in the read-back are dated from the order.
    at: datetime


@dataclass(frozen=True, slots=True)
class Comparison:
    """One message against one order. A fact is a field's name, or "action", "issuer" or "addressee"."""

    right: frozenset[str] = frozenset()
    # Each wrong fact with the words heard; "unexplained" holds a number, place or negation that fits no field.
    wrong: Mapping[str, str] = field(default_factory=dict)
    missing: tuple[str, ...] = ()
    heard: Fields = field(default_factory=Fields)
    evidence: tuple[Evidence, ...] = ()

    @property
    def verdict(self) -> Verdict:
        return "wrong" if self.wrong else "incomplete" if self.missing else "correct"

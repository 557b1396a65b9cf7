"""The live records of papers that are in somebody's hands."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from bot.desk.state import Record
from phrasebook.values import Fields, Section


@dataclass(frozen=True)
class Journey:
    """What a slip is for."""

    route: tuple[str, ...]
    train: str | None = None
    # The track that the train is known to use between stations: odd or even.
    track: str | None = None
    gauge: int | None = None
    # The slip's second language, on a border line.
    language: str | None = None


@dataclass(frozen=True)
class Listed:
    """A warning as a slip shows it."""

    ref: int
    fields: Fields
    pending: bool = False


@dataclass(frozen=True)
class Difference:
    """How a warning now differs from a slip."""

    ref: int
    how: Literal["added", "changed", "cancelled"]
    fields: Fields


@dataclass(frozen=True, kw_only=True)
class Slip(Record):
    """A train's latest E-20. Keyed by its number."""

    kind = "slip"
    journey: Journey
    listed: tuple[Listed, ...] = ()
    issuer: str
    issued: datetime
    # It lists the warnings that start by `horizon`, and is watched until `expires`.
    horizon: datetime
    expires: datetime
    driver: str | None = None
    acknowledged: bool = False
    # Its driver has signed off, so nobody holds it until the next one signs on.
    shelved: bool = False
    differences: tuple[Difference, ...] = ()
    # Counts the changes to `differences`, and so ties a tap to those that were shown.
    revision: int = 0
    # What stood when a dispatcher last passed the differences on by radio.
    told: tuple[Listed, ...] | None = None


@dataclass(frozen=True)
class Paper:
    """One filled blank."""

    form: str
    text: str
    # The item of an E-14 or E-15, or an E-16's letter.
    part: str = ""


@dataclass(frozen=True, kw_only=True)
class Permit(Record):
    """The papers that let one train make one trip."""

    kind = "permit"
    number: int
    situation: str
    papers: tuple[Paper, ...]
    marks: tuple[str, ...] = ()
    # What it rests on, in words.
    grounds: tuple[str, ...] = ()
    station: str
    train: str
    track: str
    # From, to.
    section: Section
    gauge: int | None = None
    issuer: str
    issued: datetime
    # The driver, or a trolley's senior worker.
    holder: str
    # The train comes back to `station`.
    returns: bool = False
    # The closures that an E-22 opens to the train.
    possessions: tuple[str, ...] = ()
    # When an E-21 lapses if the trolley has not left.
    lapses: datetime | None = None
    # Which of train, track and section the holder has repeated rightly.
    right: tuple[str, ...] = ()
    status: Literal["issued", "confirmed", "departed", "lapsed"] = "issued"

    @property
    def forms(self) -> list[str]:
        return list(dict.fromkeys(paper.form for paper in self.papers))

    @property
    def fields(self) -> Fields:
        return Fields(train=self.train, track=self.track, section=self.section, gauge=self.gauge)

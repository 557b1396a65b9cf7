"""The kinds of live record. People are named by roster key."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal

from bot.desk.state import Record
from phrasebook.roster import Role
from phrasebook.values import Fields, Section


@dataclass(frozen=True)
class Exchange:
    """How far one addressee's read-back has come."""

    person: str
    right: tuple[str, ...] = ()
    # Each fact that stands wrong, with the words heard.
    wrong: Mapping[str, str] = field(default_factory=dict)
    confirmed: datetime | None = None
    answered: datetime | None = None
    relayed: bool = False
    # A number that the addressee gave before the radio order had one.
    early_number: int | None = None


@dataclass(frozen=True, kw_only=True)
class Order(Record):
    """Kept for a while after it is confirmed, so that it can be withdrawn and a second read-back is not a new order."""

    kind = "order"
    phrase: str
    # `fields.number` is the order's number, once it has one.
    fields: Fields
    text: str
    issuer: str
    # Who answers for it now: the issuer, until a handover.
    keeper: str
    issued: datetime
    # When its addressees were given it: chasing counts from here.
    sent: datetime
    # The series that numbers it; None for an order to flagmen, which has no number.
    series: str | None
    exchanges: tuple[Exchange, ...] = ()
    possessions: tuple[str, ...] = ()
    # The end that an extension replaced, in case it is withdrawn.
    former_end: datetime | None = None
    by_radio: bool = False
    overdue: bool = False
    settled: datetime | None = None

    def exchange_of(self, person: str) -> Exchange | None:
        return next((each for each in self.exchanges if each.person == person), None)

    @property
    def waiting_for(self) -> tuple[str, ...]:
        return tuple(each.person for each in self.exchanges if not each.confirmed)


@dataclass(frozen=True, kw_only=True)
class TrackWarning(Record):
    """Keyed by its number. One that has ended is kept for a while: it may be extended, or lifted for a train."""

    kind = "warning"
    # `train` is set on a train-specific warning. With no `start` it starts when requested.
    fields: Fields
    requester: str
    requested: datetime
    status: Literal["pending", "registered", "lapsed", "cancelled"] = "pending"
    by_radio: bool = False
    # The words of a radio request, which its read-back may repeat.
    text: str = ""
    # The read-back of a radio request to its sender.
    readback: Exchange | None = None
    accepted_by: str | None = None
    # Who is reminded beside the requester: whoever accepted it, until a handover.
    keeper: str | None = None
    delegates: tuple[str, ...] = ()
    # Who has reported that work is under way.
    worker: str | None = None
    ended: datetime | None = None

    @property
    def working(self) -> bool:
        return self.worker is not None

    @property
    def live(self) -> bool:
        return self.status in ("pending", "registered")

    @property
    def ref(self) -> int:
        return int(self.key)

    @property
    def start(self) -> datetime:
        return self.fields.start or self.requested

    @property
    def end(self) -> datetime | None:
        return self.fields.end if isinstance(self.fields.end, datetime) else None


@dataclass(frozen=True)
class Flagman:
    person: str
    side: str
    # What he stands by, and what of it lies on the track now.
    items: tuple[str, ...] = ()
    placed: tuple[str, ...] = ()

    @property
    def reported(self) -> bool:
        return bool(self.placed) and set(self.items) <= set(self.placed)


@dataclass(frozen=True, kw_only=True)
class Possession(Record):
    """Live from the closure order until the track is reopened. Keyed like that order."""

    kind = "possession"
    # The place alone.
    fields: Fields
    number: int | None
    issuer: str
    issuer_role: Role
    keeper: str
    leader: str
    start: datetime
    # None while it is closed until further notice.
    end: datetime | None
    confirmed: bool = False
    started: datetime | None = None
    flagmen: tuple[Flagman, ...] = ()
    protected: bool = False
    # Who may order the protection lifted.
    releasers: tuple[str, ...] = ()
    # When a valid finish report came, and the warnings that its speed limits became.
    finished: datetime | None = None
    restrictions: tuple[int, ...] = ()
    # The reopening order that awaits its read-backs.
    reopening: str | None = None
    # Set once a confirmed reopening only waits for its own start.
    reopens: datetime | None = None


@dataclass(frozen=True, kw_only=True)
class PossessionRequest(Record):
    kind = "possession_request"
    fields: Fields
    requester: str
    at: datetime
    # The possession that it asks to extend.
    extends: str | None = None


@dataclass(frozen=True, kw_only=True)
class Obstacle(Record):
    kind = "obstacle"
    fields: Fields
    text: str
    reporter: str
    at: datetime
    unconfirmed: bool = False
    amended: bool = False
    audio: str | None = None


@dataclass(frozen=True, kw_only=True)
class Trip(Record):
    """One train's passage from a station to the next, until its arrival is reported."""

    kind = "trip"
    train: str
    # From, to.
    section: Section
    stage: Literal["asked", "consented", "ordered", "departed"]
    at: datetime
    # It holds a telephone-worked section, by the far station's consent.
    consent: bool = False
    order: str | None = None

    @property
    def unused(self) -> bool:
        """No departure has been reported, and no order for one stands."""
        return self.consent and self.stage != "departed" and self.order is None


@dataclass(frozen=True, kw_only=True)
class Train(Record):
    """What has been heard of a train. Keyed by its number without the I or S."""

    kind = "train"
    gauge: int | None = None
    # The station that it was last heard of at or nearing, and the one that it came from.
    near: str | None = None
    came_from: str | None = None
    heard: datetime | None = None
    # The possessions that an E-22 permit lets it enter.
    work_permits: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class CrossingCall(Record):
    kind = "crossing_call"
    fields: Fields
    driver: str
    at: datetime


@dataclass(frozen=True, kw_only=True)
class Handover(Record):
    """Offered and not yet accepted. Keyed by the outgoing person."""

    kind = "handover"
    incoming: str
    at: datetime
    # The topics of the records on the list that was shown.
    items: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Alert(Record):
    """Somebody was not reached, or their message was set aside."""

    kind = "alert"
    what: Literal["undeliverable", "set-aside"]
    person: str
    about: str
    at: datetime


@dataclass(frozen=True)
class Speech:
    """A phrase with its values, however it came: typed, spoken, built step by step or drafted by a button."""

    phrase: str
    fields: Fields = field(default_factory=Fields)
    # The speaker's own words; empty where the desk must word it.
    text: str = ""
    by_radio: bool = False
    # The topic of the record that is meant, where a button has settled that.
    about: str | None = None
    # `fields.leader` is a roster key that was picked, and not a surname that two people may share.
    leader_known: bool = False


@dataclass(frozen=True)
class Option:
    """An answer to tap: it says `speech`, or runs `command` with its arguments."""

    label: str
    value: str = ""
    speech: Speech | None = None
    command: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Draft(Record):
    """The question that a person was last asked. Keyed by that person."""

    kind = "draft"
    # Tells a tap on this question's buttons from a tap on an earlier one's.
    serial: int
    at: datetime
    speech: Speech | None = None
    asked: tuple[str, ...] = ()
    options: tuple[Option, ...] = ()
    # Built step by step, or from doubtful words, so it is shown whole before it counts.
    guided: bool = False
    # A command, with its arguments so far, that takes the next message as its last argument.
    command: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class HeldOrder(Record):
    """An order that waited too long on its way in. It reaches nobody until its issuer says that it stands."""

    kind = "held_order"
    speech: Speech
    issuer: str
    at: datetime


@dataclass(frozen=True, kw_only=True)
class Series(Record):
    """The order numbers that one dispatcher or station has used on its latest days: by date, as runs."""

    kind = "series"
    used: Mapping[str, tuple[tuple[int, int], ...]] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Counter(Record):
    kind = "counter"
    value: int

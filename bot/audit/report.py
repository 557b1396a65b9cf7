"""What an audit found. Its JSON form is described in docs/audit.md."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, is_dataclass
from datetime import datetime
from typing import Any, Literal

from nlu.transcripts import Transcript, Utterance
from phrasebook.clock import iso

# The gravest first.
FindingKind = Literal[
    "hearback-wrong",
    "never-confirmed",
    "rule-broken",
    "readback-wrong",
    "overrun",
    "lapsed-at-work",
    "crossing-unanswered",
    "never-accepted",
    "confirmed-late",
]
Outcome = Literal["confirmed", "corrected", "unconfirmed", "withdrawn", "no-addressee"]
Verdict = Literal["confirmed", "incomplete", "wrong", "hearback-wrong", "closing", "rejected", "repeated", "withdrawn"]


@dataclass(frozen=True, slots=True)
class Finding:
    kind: FindingKind
    at: datetime
    # Whom it is held against.
    people: tuple[str, ...]
    # The words at fault; for something that failed to happen, the words that called for it.
    said: Utterance
    # The event's own data: the rule and clause, or the order's values and what was heard.
    details: Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class Answer:
    said: Utterance
    verdict: Verdict
    # The facts that were wrong or still missing.
    fields: tuple[str, ...] = ()


@dataclass(slots=True)
class Addressee:
    person: str
    confirmed: datetime | None = None
    wrong_readbacks: int = 0
    hearback_errors: int = 0


@dataclass(slots=True)
class AuditedOrder:
    said: Utterance
    phrase: str
    number: int | None
    values: Mapping[str, Any]
    issuer: str
    addressees: list[Addressee]
    exchange: list[Answer] = field(default_factory=list)
    outcome: Outcome = "unconfirmed"


@dataclass(frozen=True, slots=True)
class NotRead:
    """Something that the audit could not judge, so a fault may hide in it."""

    place: str
    # A line of the file: its reader's kind. An utterance: "speaker", "unclear", "missing" or "not-found".
    kind: str
    text: str
    cause: str = ""
    said: Utterance | None = None
    fields: tuple[str, ...] = ()


@dataclass(slots=True)
class Rate:
    """One person's or one phrase's tally. A read-back is due once for each addressee of an order."""

    name: str
    orders: int = 0
    readbacks_due: int = 0
    without_error: int = 0
    wrong: int = 0
    never_confirmed: int = 0
    # Wrong read-backs of the orders given, and how many of those the issuer called right.
    wrong_heard: int = 0
    hearback_errors: int = 0
    rules_broken: int = 0
    median_seconds: float | None = None


@dataclass(frozen=True, slots=True)
class Report:
    file: str
    transcript: Transcript
    findings: list[Finding]
    orders: list[AuditedOrder]
    not_read: list[NotRead]
    by_person: list[Rate]
    by_phrase: list[Rate]

    @property
    def result(self) -> Literal["clean", "findings", "partly-read"]:
        return "findings" if self.findings else "partly-read" if self.not_read else "clean"

    def summary(self) -> dict[str, Any]:
        return {
            "result": self.result,
            "format": self.transcript.format,
            "utterances": len(self.transcript.utterances),
            "orders": len(self.orders),
            "findings": len(self.findings),
            "not_read": len(self.not_read),
        }

    def to_json(self) -> dict[str, Any]:
        lists = ("findings", "orders", "not_read", "by_person", "by_phrase")
        return {
            "file": self.file,
            "summary": self.summary(),
            "notes": _plain(self.transcript.notes),
            "speakers": _plain(self.transcript.speakers),
            **{name: _plain(getattr(self, name)) for name in lists},
        }


def _plain(value: Any) -> Any:
    if isinstance(value, Utterance):
        return {"at": iso(value.at), "place": value.place, "speaker": value.speaker, "text": value.text}
    if is_dataclass(value):
        return {each.name: _plain(getattr(value, each.name)) for each in fields(value)}
    if isinstance(value, list | tuple):
        return [_plain(each) for each in value]
    return iso(value) if isinstance(value, datetime) else value

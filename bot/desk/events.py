"""What the desk decides."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field
from datetime import datetime
from enum import IntEnum
from typing import Any, Final, Self

from bot.desk.state import Change
from phrasebook.clock import iso, parse_moment

# Bookkeeping that the register holds and people need not read.
QUIET_EVENTS: Final = frozenset({"message.received", "command.received", "state.changed"})
_ENVELOPE: Final = frozenset({"at", "event", "to", "topic", "due", "buttons"})


class Priority(IntEnum):
    """The outbox sends the lowest first."""

    OBSTACLE = 0
    ORDER = 1
    REPLY = 2
    REMINDER = 3


@dataclass(frozen=True, slots=True)
class Button:
    """A tap sends Command(tapper, command, args). Joined by colons, command and args fit Telegram's 64 bytes."""

    # A Fluent message, `button-<label>`, which may show `value`.
    label: str
    command: str
    args: tuple[str, ...] = ()
    value: str = ""
    # The people who are offered it; empty means all who are told.
    only: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Event:
    at: datetime
    name: str
    # The roster keys of those who are told.
    to: tuple[str, ...] = ()
    # Plain JSON.
    data: Mapping[str, Any] = field(default_factory=dict)
    # The live record that it is about, as "kind:key". All of an order's exchange shares its topic.
    topic: str | None = None
    # Set on an event that a deadline caused: when it should have gone out.
    due: datetime | None = None
    buttons: tuple[Button, ...] = ()
    # The last event of a decision carries all its changes to the live state.
    changes: tuple[Change, ...] = ()

    @property
    def silent(self) -> bool:
        """It is a line on another event's card, so nobody is sent it."""
        return bool(self.data.get("silent"))

    @property
    def told(self) -> tuple[str, ...]:
        """Those who need a message of their own: not the ones whom the order behind it has just told."""
        return () if self.silent else tuple(key for key in self.to if key not in self.data.get("told_by_order", ()))

    @property
    def priority(self) -> Priority:
        if self.name in ("obstacle.reported", "train.approaching", "crossing.unanswered"):
            return Priority.OBSTACLE
        if self.due:
            return Priority.ORDER if self.name == "order.overdue" else Priority.REMINDER
        # One rank for the rest, so that a person reads an exchange in the order that it happened.
        return Priority.REPLY if self.name in ("hint", "checkpoint.posted") else Priority.ORDER

    def to_json(self) -> dict[str, Any]:
        """The form that `replay` and `log` print; the register keeps the changes beside it."""
        plain = {"at": iso(self.at), "event": self.name, **self.data, "to": list(self.to)}
        if self.topic:
            plain["topic"] = self.topic
        if self.due:
            plain["due"] = iso(self.due)
        if self.buttons:
            plain["buttons"] = [asdict(button) for button in self.buttons]
        return plain

    @classmethod
    def from_json(cls, plain: Mapping[str, Any], changes: Iterable[Change] = ()) -> Self:
        return cls(
            at=parse_moment(plain["at"]),
            name=plain["event"],
            to=tuple(plain["to"]),
            data={key: value for key, value in plain.items() if key not in _ENVELOPE},
            topic=plain.get("topic"),
            due=parse_moment(plain["due"]) if "due" in plain else None,
            buttons=tuple(
                Button(each["label"], each["command"], tuple(each["args"]), each["value"], tuple(each["only"]))
                for each in plain.get("buttons", ())
            ),
            changes=tuple(changes),
        )


def changes_of(events: Iterable[Event]) -> list[Change]:
    return [change for event in events for change in event.changes]

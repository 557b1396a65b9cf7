"""What a channel hands to the desk."""

from dataclasses import dataclass
from datetime import datetime
from typing import Annotated, Any, Final, Literal

from pydantic import Field, TypeAdapter

from phrasebook.roster import Person


@dataclass(frozen=True, slots=True)
class Message:
    """Words from a person, who is named by roster key. `at` is when they were sent."""

    sender: str
    text: str
    at: datetime
    via: Literal["text", "radio"] = "text"
    # Where nobody else listens, ordinary talk gets a hint in place of silence.
    private: bool = False
    # Somebody else's words, passed on: they confirm and order nothing.
    forwarded: bool = False
    # A transcript that its speaker has not confirmed: only an obstacle in it is acted on.
    unconfirmed: bool = False
    # The stored recording that the words came from.
    audio: str | None = None
    kind: Literal["message"] = "message"


@dataclass(frozen=True, slots=True)
class Command:
    """A button or a typed command. Its arguments are untrusted: the desk checks them and the sender's authority."""

    sender: str
    name: str
    args: tuple[str, ...]
    at: datetime
    kind: Literal["command"] = "command"


@dataclass(frozen=True, slots=True)
class RosterChange:
    """The operator adds or updates people, and removes others by key."""

    at: datetime
    people: tuple[Person, ...] = ()
    removed: tuple[str, ...] = ()
    kind: Literal["roster"] = "roster"


@dataclass(frozen=True, slots=True)
class Trouble:
    """The service reports that it failed somebody. It stays on the board until a dispatcher dismisses it."""

    at: datetime
    # undeliverable: `person` was not reached. set-aside: what `person` sent made the desk raise.
    what: Literal["undeliverable", "set-aside"]
    person: str
    # The name of the event that was not delivered, or the text that was set aside.
    about: str
    # That event's topic, if it had one.
    topic: str | None = None
    kind: Literal["trouble"] = "trouble"


@dataclass(frozen=True, slots=True)
class Checkpoint:
    """The register's head, to be posted to the dispatchers."""

    at: datetime
    seq: int
    hash: str
    kind: Literal["checkpoint"] = "checkpoint"


Input = Message | Command | RosterChange | Trouble | Checkpoint

_ADAPTER: Final[TypeAdapter[Input]] = TypeAdapter(Annotated[Input, Field(discriminator="kind")])


def input_to_json(said: Input) -> dict[str, Any]:
    plain: dict[str, Any] = _ADAPTER.dump_python(said, mode="json")
    return plain


def input_from_json(plain: dict[str, Any]) -> Input:
    return _ADAPTER.validate_python(plain)

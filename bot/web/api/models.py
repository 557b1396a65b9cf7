"""The API's bodies. Their docstrings and descriptions are its published description."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from pydantic import AwareDatetime, BaseModel, BeforeValidator, ConfigDict, Field, StrictBool

from nlu.reading import MAX_MESSAGE_LENGTH


def _written_out(value: object) -> object:
    """pydantic would take a number for a Unix time, and guess its unit."""
    if not isinstance(value, str) or "T" not in value.upper():
        raise ValueError("write the time as 2026-03-10T09:00:00+02:00")
    return value


class Utterance(BaseModel):
    """One person's words."""

    model_config = ConfigDict(extra="forbid")

    speaker: str = Field(
        min_length=1,
        max_length=120,
        description='A surname as the roster spells it, or "Surname Name" if the surname is shared.',
        examples=["Kazlauskas"],
    )
    text: str = Field(
        min_length=1,
        max_length=MAX_MESSAGE_LENGTH,
        description="What was said, in Lithuanian.",
        examples=["Traukinys Nr. 217 artėja prie Jiesios stoties"],
    )
    at: Annotated[AwareDatetime, BeforeValidator(_written_out)] = Field(
        description="When it was said, with an offset: not in the future, and not over 24 hours ago.",
        examples=["2026-03-10T09:00:00+02:00"],
    )
    via: Literal["radio", "text"] = Field(
        "radio", description="An order given by radio takes the number that its issuer says after the read-back."
    )
    unconfirmed: StrictBool = Field(
        False,
        description="Set it on a recogniser's output that no person has checked. "
        "Only an obstacle in such a text is acted on.",
    )


class EventOut(BaseModel):
    """An event as `kartoju log --json` prints it. Each kind has further keys of its own."""

    model_config = ConfigDict(extra="allow")

    at: str = Field(description="ISO 8601, with an offset.")
    event: str = Field(description="Its kind, such as order.confirmed.")
    to: list[str] = Field(description="Who was told.")


class EntryOut(EventOut):
    """An event with its place in the register."""

    seq: int = Field(description="Its number in the register, from 1 with no gaps.")
    hash: str = Field(description="The hash that chains it to the entry before.")


class Outcome(BaseModel):
    """What the desk made of an utterance."""

    events: list[EventOut] = Field(description="Empty for ordinary talk. A refusal or a question is an event too.")


class LiveItem(BaseModel):
    """Something open or in force. Each kind has further keys of its own, such as `values`."""

    model_config = ConfigDict(extra="allow")

    kind: str = Field(description="obstacle, alert, order, possession, possession_request, warning or trip.")
    topic: str = Field(description="Its name, which the events about it carry too.")


class Live(BaseModel):
    """What is open or in force now."""

    at: str = Field(description="The server's time.")
    seq: int = Field(description="The last entry that it reflects. Follow the events after this one to stay current.")
    items: list[LiveItem] = Field(description="The most pressing first.")


class Page(BaseModel):
    """A run of the register."""

    events: list[EntryOut] = Field(description="Oldest first. Empty once there are no more.")
    next: int = Field(description="The `after` of the next request.")


class Problem(BaseModel):
    """Why a request was refused."""

    detail: str = Field(description="One line that names the cause.")


def published(plain: Mapping[str, Any]) -> dict[str, Any]:
    """Buttons are for the project's own channels, and may change."""
    return {key: value for key, value in plain.items() if key != "buttons"}

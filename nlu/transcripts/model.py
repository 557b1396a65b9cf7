"""A transcript, and the cues that each format's reader makes it from."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal

Via = Literal["text", "radio"]
Times = Literal["clock", "elapsed"]


@dataclass(frozen=True, slots=True)
class Options:
    # When the recording began, or the day of a log that has only clock times.
    start: datetime
    # The start was given, so it outranks a date in the file's title.
    start_given: bool = False
    # How to take a bare "00:05"; None works it out.
    times: Times | None = None
    # For utterances that do not say; None takes the format's own.
    via: Via | None = None
    # A speaker as written, to a roster name, or to "-" to leave them out.
    speakers: Mapping[str, str] = field(default_factory=dict)
    # Telegram user ids, to roster keys.
    accounts: Mapping[int, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Utterance:
    at: datetime
    # The roster key; None if the speaker could not be told.
    speaker: str | None
    written: str
    text: str
    via: Via
    # Where it is in the file: "line 12", "row 4", "00:01:05", "message 603441".
    place: str
    forwarded: bool
    # The name to hand to the desk: the roster key, or else one that is on no roster, so that it is refused.
    sender: str


@dataclass(frozen=True, slots=True)
class Unread:
    place: str
    cause: str
    text: str = ""
    kind: Literal["shape", "time", "damaged", "recording"] = "shape"


@dataclass(frozen=True, slots=True)
class Note:
    """Something that was assumed in reading, or that the file cannot show."""

    kind: Literal["no-times", "from-start", "taken-as-elapsed", "clock", "taken-as-clock", "out-of-order", "edited"]
    start: datetime | None = None
    places: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Speaker:
    written: str
    key: str | None
    found_by: Literal["roster", "option", "account", "own-words"] | None
    utterances: int


@dataclass(frozen=True, slots=True)
class Transcript:
    format: str
    # In time order.
    utterances: tuple[Utterance, ...]
    problems: tuple[Unread, ...]
    speakers: tuple[Speaker, ...]
    notes: tuple[Note, ...]
    # The pieces that the utterances were joined from.
    cues: int


@dataclass(slots=True)
class Cue:
    place: str
    text: str
    speaker: str = ""
    # Seconds into the recording, a time as written, or None to share the time of the cue before.
    stamp: float | str | None = None
    # Set where the format cuts speech into timed pieces, which may need joining.
    end: float | None = None
    via: Via | None = None
    account: int | None = None
    forwarded: bool = False
    # The file marks a change of speaker here without naming anybody.
    new_turn: bool = False


@dataclass(slots=True)
class Source:
    """What one format's reader found."""

    format: str
    via: Via
    cues: list[Cue] = field(default_factory=list)
    problems: list[Unread] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    title: str = ""
    # As in subtitles, a name is written only when the speaker changes.
    names_carry_on: bool = False

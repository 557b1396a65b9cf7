"""What comes of listening to a clip."""

from dataclasses import dataclass
from typing import Literal

Reason = Literal["off", "busy", "silence", "loop", "too-long", "unreadable"]


@dataclass(frozen=True, slots=True)
class Heard:
    """Only a draft: recognisers write plausible wrong numbers, so the speaker must confirm it."""

    text: str
    seconds: float


@dataclass(frozen=True, slots=True)
class Refusal:
    reason: Reason
    # The words of a loop. They are no draft, but a shout for help is repeated too: look for an obstacle in them.
    text: str = ""

"""What a token may do."""

from collections.abc import Collection
from enum import StrEnum
from typing import Final

# A scope of this form, followed by a roster key, limits `speak` to the people so named.
SPEAKER_PREFIX: Final = "speaker:"


class Scope(StrEnum):
    SPEAK = "speak"
    LIVE = "live"
    EVENTS = "events"
    METRICS = "metrics"


def speakers_of(scopes: Collection[str]) -> list[str]:
    return sorted(scope.removeprefix(SPEAKER_PREFIX) for scope in scopes if scope.startswith(SPEAKER_PREFIX))

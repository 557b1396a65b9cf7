"""Keeps one sender from filling the register and everybody's chat."""

from collections import deque
from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Final

from bot.desk.events import Event, Priority
from bot.service import metrics

_WINDOW: Final = timedelta(minutes=1)


class FloodError(Exception):
    """The message was not taken and not stored. The channel must tell its sender, who can send it again."""


class Floods:
    """Counts by when messages were sent, so a backlog is no flood. Used only under the writer's lock."""

    def __init__(self, per_minute: int) -> None:
        self._per_minute = per_minute
        self._taken: dict[str, deque[datetime]] = {}

    def vet(self, sender: str, at: datetime, events: Sequence[Event]) -> None:
        if not events:
            return
        taken = self._taken.setdefault(sender, deque(maxlen=self._per_minute))
        flooding = len(taken) == self._per_minute and abs(at - taken[0]) < _WINDOW
        if flooding and not any(map(is_vital, events)):
            metrics.FLOODED.inc()
            raise FloodError
        taken.append(at)


def is_vital(event: Event) -> bool:
    return event.priority is Priority.OBSTACLE or event.name.startswith(("order.", "readback.", "hearback."))

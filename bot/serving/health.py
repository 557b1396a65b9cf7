"""Whether the work is getting done."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Final

from bot.service.core import Service
from storage import inbox, live, outbox, register

STUCK_SECONDS: Final = {"deadlines": 60, "inbox": 120, "outbox": 300}


@dataclass(frozen=True, slots=True)
class Queues:
    entries: int
    waiting: dict[str, int]
    # How long the oldest piece of work in each queue has waited.
    seconds: dict[str, float]

    def stuck(self, uptime_seconds: float = float("inf")) -> Iterator[str]:
        """Time before this process started is not held against it."""
        for queue, limit in STUCK_SECONDS.items():
            if min(self.seconds[queue], uptime_seconds) > limit:
                yield f"{queue} stuck: the oldest has waited {timedelta(seconds=round(self.seconds[queue]))}"


def measure(service: Service) -> Queues:
    with service.database.read() as connection:
        entries = register.head(connection).seq
        due = live.next_due(connection)
        inputs, received = inbox.backlog(connection)
        letters, created = outbox.backlog(connection)
    now = service.now()

    def age(since: datetime | None) -> float:
        return max((now - since).total_seconds(), 0) if since else 0

    ages = {"deadlines": age(due), "inbox": age(received), "outbox": age(created)}
    return Queues(entries, {"inbox": inputs, "outbox": letters}, ages)

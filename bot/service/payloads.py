"""A channel's raw payloads: stored before they are acknowledged, and worked through in order afterwards."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from bot.desk.inputs import Trouble, input_to_json
from bot.service import metrics
from bot.service.leases import Leases
from bot.service.pulse import Pulse
from storage import inbox
from storage.database import Clock, Database


@dataclass(frozen=True, slots=True)
class Payload:
    id: int
    source_id: str
    body: Any
    # 1 on the first claim.
    attempts: int


class Payloads:
    """A payload may be claimed twice if a worker dies, so submit what it holds under a source id derived from it."""

    def __init__(self, database: Database, clock: Clock, pulse: Pulse, lease_seconds: float) -> None:
        self._database = database
        self._clock = clock
        self._pulse = pulse
        self._leases = Leases(lease_seconds)
        self._behind: set[str] = set()

    def store(self, channel: str, bodies: Mapping[str, Any]) -> int:
        """Stores plain JSON by source id, in order and in one commit. Returns how many were new.

        A raw payload's id is remembered for KARTOJU_TALK_DAYS; it cannot clash with an input's.
        """
        now = self._clock()
        with self._database.write() as connection:
            new = sum(
                inbox.add_if_new(connection, channel, f"raw:{channel}:{source_id}", body, now)
                for source_id, body in bodies.items()
            )
        self._pulse.beat()
        return new

    def claim(self, channel: str) -> Payload | None:
        """The oldest unfinished payload; None if there is none, or a living worker has it.

        Follow it with `finish`, `set_aside` or `release`. If one of those raises, the claim runs out by itself.
        """
        with self._database.read() as connection:
            if not self._free(inbox.oldest_waiting(connection, channel)):
                return None
        with self._database.write() as connection:
            item = inbox.oldest_waiting(connection, channel)
            if item is None or not self._free(item):
                return None
            inbox.claim(connection, item, self._clock() + self._leases.length)
        self._leases.hold([item.id], self._clock())
        return Payload(item.id, item.source_id.removeprefix(f"raw:{channel}:"), item.body, item.attempts + 1)

    def finish(self, payload: Payload) -> None:
        self._leases.let_go(payload.id)
        with self._database.write() as connection:
            inbox.finish(connection, payload.id, "handled")

    def set_aside(self, payload: Payload, person: str = "", about: str | None = None) -> None:
        """It cannot be handled. With `about`, such as its text, the dispatchers are told that `person` sent it."""
        self._leases.let_go(payload.id)
        now = self._clock()
        with self._database.write() as connection:
            inbox.finish(connection, payload.id, "set-aside")
            if about is not None:
                body = {"input": input_to_json(Trouble(now, "set-aside", person, about))}
                inbox.add_if_new(connection, inbox.DESK, f"set-aside:{now.date()}:{payload.source_id}", body, now)
        metrics.SET_ASIDE.inc()
        self._pulse.beat()

    def release(self, payload: Payload) -> None:
        """Gives it back, still first in its queue."""
        self._leases.let_go(payload.id)
        with self._database.write() as connection:
            inbox.lease(connection, [payload.id], None)

    def waiting(self, channel: str) -> int:
        with self._database.read() as connection:
            return inbox.backlog(connection, channel)[0]

    def caught_up(self, channel: str) -> None:
        """All that waited at the far end is now stored. Call it after each poll that was not full; it does not block.

        After downtime, overdue deadlines wait for this (KARTOJU_BACKLOG_SECONDS at most) and for the inbox to empty.
        """
        self._behind.discard(channel)

    def awaits(self, channel: str) -> bool:
        """Whether `caught_up` is still to be called since the last downtime. It does not block."""
        return channel in self._behind

    def expect_backlog(self, channel: str) -> None:
        self._behind.add(channel)

    def drained(self) -> bool:
        if self._behind:
            return False
        with self._database.read() as connection:
            return inbox.backlog(connection)[0] == 0

    def renew_leases(self) -> None:
        if rows := self._leases.to_renew(self._clock()):
            with self._database.write() as connection:
                inbox.lease(connection, rows, self._clock() + self._leases.length)

    def _free(self, item: inbox.Item | None) -> bool:
        return item is not None and (item.leased_until is None or item.leased_until <= self._clock())

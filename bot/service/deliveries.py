"""The outbox, as a sending channel sees it."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Final

from bot.desk.events import Event
from bot.service import metrics
from bot.service.leases import Leases
from bot.service.pulse import Pulse
from bot.service.turn import event_at
from storage import links, outbox
from storage.database import Clock, Database

_LONGEST_BACKOFF_SECONDS: Final = 30


@dataclass(frozen=True, slots=True)
class Delivery:
    """Render it when it is sent, so that lateness (from `event.due` or `event.at`) and language are right then."""

    id: int
    # The event's entry in the register.
    seq: int
    event: Event
    # Those whom this copy tells: one person, or several in a group. A stranger's key is whatever was submitted.
    people: tuple[str, ...]
    chat: int
    thread: int | None
    # The speaker's message, on their own reply.
    reply_to: int | None
    created: datetime
    # 1 on the first claim.
    attempts: int


class Deliveries:
    """Follow each claim with `sent`, `retry` or `failed`. If one of those raises, the claim runs out by itself."""

    def __init__(self, database: Database, clock: Clock, pulse: Pulse, lease_seconds: float) -> None:
        self._database = database
        self._clock = clock
        self._pulse = pulse
        self._leases = Leases(lease_seconds)

    def claim(self, limit: int = 1, skip_chats: Collection[int] = ()) -> list[Delivery]:
        """The most urgent first, and never two for one chat at a time, across all workers.

        Claim only what can be sent at once, because a claimed reminder can no longer be held back: name the chats
        that a rate limit closes in `skip_chats`. Within one chat and priority, order is kept.
        """
        with self._database.read() as connection:
            if all(letter.chat in skip_chats for letter in outbox.sendable(connection, self._clock())):
                return []
        with self._database.write() as connection:
            now = self._clock()
            letters = [letter for letter in outbox.sendable(connection, now) if letter.chat not in skip_chats][:limit]
            for letter in letters:
                outbox.claim(connection, letter, now + self._leases.length)
            claimed = [_delivery(letter, event_at(connection, letter.seq)) for letter in letters]
        self._leases.hold((delivery.id for delivery in claimed), now)
        return claimed

    def sent(self, delivery: Delivery) -> None:
        self._leases.let_go(delivery.id)
        with self._database.write() as connection:
            outbox.finish(connection, [delivery.id], "sent")
        self._count("sent")

    def retry(self, delivery: Delivery, error: str, after_seconds: float | None = None) -> None:
        """A passing fault. The default wait doubles from 1 s to 30 s. `error` is stored: keep secrets out of it."""
        self._leases.let_go(delivery.id)
        if after_seconds is None:
            after_seconds = min(2 ** min(delivery.attempts - 1, 10), _LONGEST_BACKOFF_SECONDS)
        with self._database.write() as connection:
            again = self._clock() + timedelta(seconds=after_seconds)
            outbox.change(connection, [delivery.id], not_before=again, leased_until=None, error=error)
        self._count("retry")

    def failed(self, delivery: Delivery, error: str) -> None:
        """A permanent fault. What was for a group goes to each person's own chat; the rest is reported."""
        self._leases.let_go(delivery.id)
        with self._database.write() as connection:
            letter = outbox.find_waiting(connection, delivery.id)
            # If the chat has changed meanwhile, the letter has yet to be tried at the new one.
            if letter and letter.chat == delivery.chat:
                others = {person: chat for person, chat in links.chats(connection).items() if chat != letter.chat}
                fresh = letter._replace(thread=None, reply_to=None, leased_until=None, attempts=0)
                outbox.finish(connection, [letter.id], "superseded", error)
                outbox.add(connection, (fresh._replace(people=(key,), chat=others.get(key)) for key in letter.people))
        self._count("failed")

    def renew_leases(self) -> None:
        if rows := self._leases.to_renew(self._clock()):
            with self._database.write() as connection:
                outbox.renew(connection, rows, self._clock() + self._leases.length)

    def _count(self, result: str) -> None:
        metrics.DELIVERIES.labels(result).inc()
        self._pulse.beat()


def _delivery(letter: outbox.Letter, event: Event) -> Delivery:
    assert letter.chat is not None
    place = letter.chat, letter.thread, letter.reply_to
    return Delivery(letter.id, letter.seq, event, letter.people, *place, letter.created, letter.attempts + 1)

"""Sends the outbox's deliveries and the routers' own answers: one message at a time in each chat, the urgent first."""

import asyncio
import logging
import time
from collections import deque
from collections.abc import Coroutine, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Final

from bot.desk.events import Priority
from bot.service.core import Service
from bot.service.deliveries import Delivery
from bot.telegram.api import Api, ApiError
from bot.telegram.letters import Letters
from bot.telegram.outgoing import Address, File, Part, Text, request
from bot.telegram.pace import Limits, Pace
from storage.errors import DatabaseAwayError

log = logging.getLogger(__name__)

# How much of a group's allowance a message leaves for more urgent ones.
_RESERVE: Final = {Priority.OBSTACLE: 0, Priority.ORDER: 2, Priority.REPLY: 5, Priority.REMINDER: 5}
_LOOK_SECONDS: Final = 0.25
_UPLOAD_SECONDS: Final = 60
# A file that keeps failing must not hold up the orders behind it.
_FILE_ATTEMPTS: Final = 3
_ANSWER_LIFETIME_SECONDS: Final = 90
_ANSWERS_IN_A_CHAT: Final = 20
_CLOSING_SECONDS: Final = 3


@dataclass
class _Answer:
    """A reply that is no entry in the register, such as help. It waits in memory only."""

    to: Address
    parts: deque[Part]
    done: asyncio.Future[bool]
    expires: float = field(default_factory=lambda: time.monotonic() + _ANSWER_LIFETIME_SECONDS)
    not_before: float = 0
    failures: int = 0


class Courier:
    def __init__(self, service: Service, api: Api, letters: Letters, limits: Limits) -> None:
        self._service, self._api, self._letters = service, api, letters
        self._pace = Pace(limits)
        self._answers: dict[int, deque[_Answer]] = {}
        self._sending: dict[int, asyncio.Task[None]] = {}
        # What is left of deliveries that were begun, so that another attempt does not repeat the pieces that arrived.
        self._begun: dict[tuple[int, int], deque[Part]] = {}
        self._stop_by: float | None = None

    def answer(self, to: Address, parts: Sequence[Part]) -> asyncio.Future[bool]:
        """Queues it behind the chat's deliveries. The result, which need not be awaited, says whether it arrived."""
        answer = _Answer(to, deque(parts), asyncio.get_running_loop().create_future())
        waiting = self._answers.setdefault(to.chat, deque())
        if len(waiting) < _ANSWERS_IN_A_CHAT:
            waiting.append(answer)
            self._service.pulse.beat()
        else:
            answer.done.set_result(False)
        return answer.done

    def stop(self) -> None:
        """`run` returns once what is under way has been sent, or after a few seconds."""
        self._stop_by = time.monotonic() + _CLOSING_SECONDS
        self._service.pulse.beat()

    async def run(self) -> None:
        with self._service.pulse.listen() as listener:
            while not self._stop_by or ((self._sending or self._answers) and time.monotonic() < self._stop_by):
                if not self._stop_by:
                    await self._start_deliveries()
                self._start_answers()
                await listener.wait(min([_LOOK_SECONDS, *self._pace.closed().values()]))
        for task in self._sending.values():
            task.cancel()
        await asyncio.gather(*self._sending.values(), return_exceptions=True)

    def _room(self) -> int:
        return self._pace.room() - len(self._sending)

    async def _start_deliveries(self) -> None:
        if (room := self._room()) <= 0:
            return
        try:
            closed = {*self._sending, *self._pace.closed()}
            claimed = await asyncio.to_thread(self._service.deliveries.claim, room, closed)
        except Exception as error:
            if not isinstance(error, DatabaseAwayError):
                log.exception("the outbox cannot be read")
            await asyncio.sleep(1)
            return
        for delivery in claimed:
            self._start(delivery.chat, self._deliver(delivery))

    def _start_answers(self) -> None:
        now = time.monotonic()
        for chat, waiting in list(self._answers.items()):
            if chat in self._sending:
                continue
            while waiting and (waiting[0].done.done() or waiting[0].expires < now):
                _settle(waiting.popleft(), arrived=False)
            if not waiting:
                del self._answers[chat]
            elif waiting[0].not_before <= now and self._room() > 0 and not self._wait(chat, Priority.REPLY):
                self._start(chat, self._send_answer(waiting[0]))

    def _wait(self, chat: int, priority: Priority) -> float:
        return self._pace.wait(chat, _RESERVE[priority])

    def _start(self, chat: int, work: Coroutine[Any, Any, None]) -> None:
        def ended(task: asyncio.Task[None]) -> None:
            del self._sending[chat]
            self._service.pulse.beat()
            # A claim that was not settled runs out by itself.
            if not task.cancelled() and (error := task.exception()) and not isinstance(error, DatabaseAwayError):
                log.error("sending failed", exc_info=error)

        self._sending[chat] = asyncio.create_task(work)
        self._sending[chat].add_done_callback(ended)

    async def _deliver(self, delivery: Delivery) -> None:
        deliveries, key = self._service.deliveries, (delivery.id, delivery.chat)
        to = Address(delivery.chat, delivery.thread, delivery.reply_to if delivery.chat < 0 else None)
        try:
            parts = self._begun.get(key)
            parts = deque(await asyncio.to_thread(self._letters.parts, delivery)) if parts is None else parts
        except DatabaseAwayError as error:
            await asyncio.to_thread(deliveries.retry, delivery, str(error))
            return
        except Exception:
            log.exception("entry %d cannot be worded", delivery.seq)
            await asyncio.to_thread(deliveries.failed, delivery, "it cannot be worded")
            return
        while parts:
            wait = self._wait(to.chat, delivery.event.priority)
            if wait > 1:
                # Given back, so that a more urgent one can pass it, and a change can still overtake it.
                await asyncio.to_thread(deliveries.retry, delivery, "rate limit", wait)
                return
            await asyncio.sleep(wait)
            try:
                await self._send(parts[0], to)
            except ApiError as error:
                if not _goes_without(parts[0], error, delivery.attempts):
                    await asyncio.to_thread(self._report, delivery, error)
                    return
                log.error("entry %d went without its file: %s", delivery.seq, error)
            parts.popleft()
            self._begun[key] = parts
        await asyncio.to_thread(deliveries.sent, delivery)
        self._begun.pop(key, None)

    def _report(self, delivery: Delivery, error: ApiError) -> None:
        deliveries = self._service.deliveries
        log.warning("entry %d did not reach %s: %s", delivery.seq, ", ".join(delivery.people), error)
        if error.kind in ("refused", "forbidden"):
            self._begun.pop((delivery.id, delivery.chat), None)
            deliveries.failed(delivery, str(error))
        elif error.kind == "migrated":
            deliveries.retry(delivery, str(error), 0)
            self._service.links.migrate_chat(delivery.chat, error.new_chat)
        else:
            deliveries.retry(delivery, str(error), error.retry_after or None)

    async def _send_answer(self, answer: _Answer) -> None:
        """One piece at a time, so that a delivery can go between two."""
        try:
            await self._send(answer.parts[0], answer.to)
        except ApiError as error:
            log.warning("an answer was not sent: %s", error)
            answer.failures += 1
            answer.not_before = time.monotonic() + min(answer.failures, 5)
            if error.kind == "migrated":
                old, answer.to = answer.to.chat, Address(error.new_chat)
                self._answers.setdefault(error.new_chat, deque()).append(self._answers[old].popleft())
                await asyncio.to_thread(self._service.links.migrate_chat, old, error.new_chat)
            elif error.kind in ("refused", "forbidden") or _goes_without(answer.parts[0], error, answer.failures):
                _settle(answer, arrived=False)
            return
        answer.parts.popleft()
        if not answer.parts:
            _settle(answer, arrived=True)

    async def _send(self, part: Part, to: Address) -> None:
        while True:
            self._pace.begin()
            try:
                await self._api.call(request(part, to), _UPLOAD_SECONDS if isinstance(part, File) else None)
                return
            except ApiError as error:
                self._pace.close(to.chat, error.retry_after)
                if (plainer := _plainer(part, to, error)) is None:
                    raise
                part, to = plainer
            finally:
                self._pace.end(to.chat)
            await asyncio.sleep(self._pace.wait(to.chat))


def _settle(answer: _Answer, *, arrived: bool) -> None:
    if not answer.done.done():
        answer.done.set_result(arrived)


def _goes_without(part: Part, error: ApiError, attempts: int) -> bool:
    if not isinstance(part, File) or error.kind in ("flood", "migrated"):
        return False
    return error.kind in ("refused", "forbidden") or attempts >= _FILE_ATTEMPTS


def _plainer(part: Part, to: Address, error: ApiError) -> tuple[Part, Address] | None:
    """What to try after a refusal that is not about the chat itself: the words matter more than their trimmings."""
    if error.kind != "refused" or "chat not found" in str(error).lower():
        return None
    if to.thread or to.reply_to:
        return part, Address(to.chat)
    if isinstance(part, File):
        return (replace(part, voice=False), to) if part.voice else None
    return (Text(part.text), to) if part.keys or part.marks else None

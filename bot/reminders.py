"""Wakes the service when a deadline is due, and runs its other background work.

Deadlines are rows in the database. APScheduler holds its jobs in memory only, and decides nothing.
"""

import asyncio
import logging
import time
from collections.abc import AsyncIterator, Awaitable, Callable, Collection
from contextlib import asynccontextmanager, suppress
from datetime import UTC, datetime, timedelta
from typing import Final

from apscheduler.schedulers.asyncio import AsyncIOScheduler

from bot.printing.control_copies import ControlCopies
from bot.service.core import Service
from bot.service.upkeep import Upkeep
from storage.errors import DatabaseAwayError

log = logging.getLogger(__name__)

# How soon another process's work is noticed.
TICK_SECONDS: Final = 0.25
_CHORES_SECONDS: Final = 60
_RETRY_SECONDS: Final = 1


@asynccontextmanager
async def running(service: Service, *, sending: bool = False, backlogs: Collection[str] = ()) -> AsyncIterator[None]:
    """`sending`: a channel takes `service.deliveries`. `backlogs`: the channels that call `payloads.caught_up`."""
    background = _Background(service, Upkeep(service, sending=sending), backlogs)
    background.start()
    try:
        yield
    finally:
        await background.stop()


class _Background:
    def __init__(self, service: Service, upkeep: Upkeep, backlogs: Collection[str]) -> None:
        self._service = service
        self._upkeep = upkeep
        self._backlogs = backlogs
        self._scheduler = AsyncIOScheduler(timezone=UTC, job_defaults={"misfire_grace_time": None, "coalesce": True})
        self._tasks: list[asyncio.Task[None]] = []
        self._stopping = asyncio.Event()
        self._alarm = asyncio.Event()
        self._alarm_for: datetime | None = None
        self._chores_due = True
        self._held_until: float | None = None
        self._next_report = 0.0
        self._last_seq = 0
        self._away = False

    def start(self) -> None:
        self._hold_for_backlog()
        self._scheduler.add_job(self._ask_for_chores, "interval", seconds=_CHORES_SECONDS)
        self._scheduler.start()
        loops = (self._keep_deadlines(), self._follow_pulse(), self._keep_leases(), self._keep_control_copies())
        self._tasks = [asyncio.create_task(loop) for loop in loops]

    async def stop(self) -> None:
        """Lets the transactions under way finish."""
        self._stopping.set()
        self._alarm.set()
        self._service.pulse.beat()
        await asyncio.gather(*self._tasks)
        self._scheduler.shutdown(wait=False)
        await asyncio.sleep(0)

    async def _keep_deadlines(self) -> None:
        while not self._stopping.is_set():
            self._alarm.clear()
            await self._guarded(self._fire_and_set_alarm)
            await _wait(self._alarm, TICK_SECONDS)

    async def _follow_pulse(self) -> None:
        with self._service.pulse.listen() as listener:
            while not self._stopping.is_set():
                await self._guarded(lambda: asyncio.to_thread(self._work_through_queues))
                # Under load the pulse beats all the time; one look serves many beats.
                await _wait(self._stopping, TICK_SECONDS / 5)
                await listener.wait(TICK_SECONDS)

    async def _keep_leases(self) -> None:
        while not self._stopping.is_set():
            await self._guarded(lambda: asyncio.to_thread(self._renew_leases))
            await _wait(self._stopping, self._service.settings.lease_seconds / 5)

    async def _keep_control_copies(self) -> None:
        """Apart from the rest, so that printing holds nothing up."""
        copies = ControlCopies(self._service)
        while not self._stopping.is_set():
            await self._guarded(lambda: asyncio.to_thread(copies.save_new))
            await _wait(self._stopping, _RETRY_SECONDS)

    async def _fire_and_set_alarm(self) -> None:
        due = await asyncio.to_thread(self._fire)
        if due and due != self._alarm_for:
            self._alarm_for = due
            # The service's clock may be ahead of the wall's, as in the demonstration.
            wait = min(due - self._service.now(), timedelta(days=1))
            self._scheduler.add_job(
                self._ring, "date", run_date=datetime.now(UTC) + wait, id="due", replace_existing=True
            )

    async def _ring(self) -> None:
        self._alarm.set()

    async def _ask_for_chores(self) -> None:
        self._chores_due = True

    def _fire(self) -> datetime | None:
        """Returns the next deadline."""
        service = self._service
        seq = service.history.head().seq
        if seq != self._last_seq:
            self._last_seq = seq
            service.pulse.beat()
        if self._away or service.database.refuses_writes:
            service.database.try_writing()
            log.info("the database is back")
            self._away = False
        if self._held_until is not None:
            if time.monotonic() < self._held_until and not service.payloads.drained():
                return None
            self._held_until = None
        while (due := service.next_due()) and due <= service.now() and not self._stopping.is_set():
            service.fire_due()
        return due

    def _work_through_queues(self) -> None:
        # It walks every waiting letter, so a busy pulse must not repeat it.
        if time.monotonic() >= self._next_report:
            self._next_report = time.monotonic() + TICK_SECONDS
            self._upkeep.report_undelivered()
        if self._service.has_stored():
            # Bounded, so that a steady stream of inputs does not starve the rest.
            until = time.monotonic() + TICK_SECONDS * 4
            while self._service.handle_stored() and time.monotonic() < until and not self._stopping.is_set():
                pass
        if self._chores_due and self._held_until is None:
            self._chores_due = False
            self._upkeep.post_checkpoint()
            self._upkeep.forget()

    def _renew_leases(self) -> None:
        self._service.payloads.renew_leases()
        self._service.deliveries.renew_leases()

    def _hold_for_backlog(self) -> None:
        """A read-back or an extension sent during the downtime must count before the deadline that it met."""
        for channel in self._backlogs:
            self._service.payloads.expect_backlog(channel)
        self._held_until = time.monotonic() + self._service.settings.backlog_seconds

    async def _guarded(self, work: Callable[[], Awaitable[None]]) -> None:
        try:
            await work()
        except DatabaseAwayError as error:
            if not self._away:
                log.error("%s", error)
            self._away = True
            self._hold_for_backlog()
            await _wait(self._stopping, _RETRY_SECONDS)
        except Exception:
            log.exception("background work failed, and will be tried again")
            await _wait(self._stopping, _RETRY_SECONDS)


async def _wait(event: asyncio.Event, seconds: float) -> None:
    with suppress(TimeoutError):
        async with asyncio.timeout(seconds):
            await event.wait()

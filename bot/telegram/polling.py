"""Long polling. Only the next request acknowledges a batch, and it is made only once the batch is stored."""

import asyncio
import logging
import random
import time
from datetime import datetime, timedelta
from typing import Any, Final

from aiogram.methods import DeleteWebhook, GetUpdates

from bot.service.core import Service
from bot.telegram.api import UPDATE_KINDS, Api, ApiError
from bot.telegram.intake import QUEUE, bodies, update_id
from bot.telegram.pace import Allowance
from storage.errors import DatabaseAwayError

log = logging.getLogger(__name__)

_BATCH: Final = 100
_LONG_POLL_SECONDS: Final = 25
# Against a server that answers a long poll at once.
_SHORTEST_IDLE_SECONDS: Final = 0.1
_LONGEST_BACKOFF_SECONDS: Final = 4
# When any process last had everything that Telegram held. A gap longer than _DOWNTIME means a backlog.
_LISTENING_NOTE: Final = "telegram:listening"
_NOTE_EVERY: Final = timedelta(seconds=20)
_DOWNTIME: Final = timedelta(seconds=60)


class Poller:
    def __init__(self, service: Service, api: Api) -> None:
        self._service, self._api = service, api
        self._offset: int | None = None
        self._behind = True
        self._noted: datetime | None = None
        self._complaints = Allowance(1, 300)

    async def run(self) -> None:
        failures, patience = 0, 0
        while True:
            try:
                patience = await self._poll(patience)
                failures = 0
            except Exception as error:
                # Whatever was not acknowledged comes again, and counts once.
                self._offset, self._behind, patience = None, True, 0
                failures += 1
                await self._recover(error, failures)

    async def _poll(self, patience: int) -> int:
        """Returns how many seconds the next poll may wait."""
        began = time.monotonic()
        method = GetUpdates(offset=self._offset, limit=_BATCH, timeout=patience, allowed_updates=UPDATE_KINDS)
        updates = await self._api.call(method, patience + 10)
        if not isinstance(updates, list):
            raise ApiError("passing", "getUpdates: the answer is not a list")
        new = await asyncio.to_thread(self._store, updates)
        # An offset is never kept past its use: Telegram's numbers may start again lower, and it would drop them.
        numbers = [number for update in updates if (number := update_id(update)) is not None]
        self._offset = max(numbers) + 1 if numbers else None
        if len(updates) < _BATCH:
            self._behind = False
            self._service.payloads.caught_up(QUEUE)
        if new or self._behind:
            return 0
        if patience:
            await asyncio.sleep(began + _SHORTEST_IDLE_SECONDS - time.monotonic())
        return _LONG_POLL_SECONDS

    def _store(self, updates: list[Any]) -> int:
        now, notes = self._service.now(), self._service.notes
        noted = notes.get(_LISTENING_NOTE) if self._behind and updates else None
        since = datetime.fromisoformat(noted) if noted else now
        stored = bodies(updates, now, since if now - since > _DOWNTIME else None)
        new = self._service.payloads.store(QUEUE, stored) if stored else 0
        if len(updates) < _BATCH and (self._noted is None or now - self._noted >= _NOTE_EVERY):
            notes.set(_LISTENING_NOTE, now.isoformat())
            self._noted = now
        return new

    async def _recover(self, error: Exception, failures: int) -> None:
        pause = min(0.25 * 2 ** min(failures, 10), _LONGEST_BACKOFF_SECONDS)
        cause = str(error)
        if isinstance(error, ApiError) and error.kind == "conflict":
            if "webhook" in cause.lower():
                await self._api.attempt(DeleteWebhook(drop_pending_updates=False))
            else:
                # The other poller took over. If it is one of ours it fills the same inbox, so there is no hurry.
                pause = random.uniform(1, _LONGEST_BACKOFF_SECONDS)
                cause = "another process polls with this token; that is harmless only if it uses this register"
        if self._complaints.take(cause):
            expected = isinstance(error, ApiError | DatabaseAwayError)
            log.warning("polling: %s", cause, exc_info=None if expected else error)
        await asyncio.sleep(max(pause, error.retry_after if isinstance(error, ApiError) else 0))

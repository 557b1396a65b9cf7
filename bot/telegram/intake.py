"""Raw updates: stored before they are acknowledged, then validated and fed to the routers one at a time."""

import asyncio
import hashlib
import json
import logging
from collections.abc import Sequence
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any, Final

from aiogram import Dispatcher
from aiogram.types import Update
from pydantic import ValidationError

from bot.service.payloads import Payload
from bot.telegram.api import UPDATE_KINDS
from bot.telegram.visit import Kit
from storage.errors import DatabaseAwayError

log = logging.getLogger(__name__)

QUEUE: Final = "telegram"
# Slow work moves to a queue of its own, where it holds up no typed message and still survives a crash.
VOICE_QUEUE: Final = "telegram-voice"
EDIT_QUEUE: Final = "telegram-edits"

_LOOK_SECONDS: Final = 0.5


def bodies(updates: Sequence[Any], now: datetime, since: datetime | None = None) -> dict[str, Any]:
    """What to store, in Telegram's order, each with the time that it is judged by.

    A tap carries no time. In a backlog that began at `since`, it gets the earliest that it can have had.
    """
    stored = {}
    earliest = since or now
    for update in sorted(updates, key=lambda each: update_id(each) or 0):
        sent = _date(update, "message", "date") or _date(update, "edited_message", "edit_date")
        at = min(sent or max(earliest, _date(update, "callback_query", "message", "date") or earliest), now)
        earliest = max(earliest, at)
        # Telegram starts its numbers afresh after an idle week, so the number alone names nothing.
        digest = hashlib.sha256(json.dumps(update, sort_keys=True).encode()).hexdigest()[:32]
        stored[digest] = {"at": at.isoformat(), "update": update}
    return stored


def update_id(update: Any) -> int | None:
    number = _inside(update, "update_id")
    return number if isinstance(number, int) else None


class Worker:
    """Works through one queue. Of all processes, one at a time has its oldest update."""

    def __init__(self, queue: str, kit: Kit, dispatcher: Dispatcher) -> None:
        self._queue, self._kit, self._dispatcher = queue, kit, dispatcher
        self._payloads = kit.service.payloads
        self._stopping = False

    def stop(self) -> None:
        """`run` returns after the update in hand."""
        self._stopping = True
        self._kit.service.pulse.beat()

    async def run(self) -> None:
        with self._kit.service.pulse.listen() as listener:
            while not self._stopping:
                try:
                    if payload := await asyncio.to_thread(self._payloads.claim, self._queue):
                        await self._work(payload)
                    else:
                        await listener.wait(_LOOK_SECONDS)
                except Exception as error:
                    if not isinstance(error, DatabaseAwayError):
                        log.exception("the queue %s failed, and will be tried again", self._queue)
                    await asyncio.sleep(_LOOK_SECONDS)

    async def _work(self, payload: Payload) -> None:
        try:
            await self._feed(payload)
        except (DatabaseAwayError, asyncio.CancelledError):
            with suppress(DatabaseAwayError):
                await asyncio.to_thread(self._payloads.release, payload)
            raise
        except Exception as error:
            # Pydantic's message would quote what was said.
            unreadable = isinstance(error, ValidationError)
            number = update_id(payload.body["update"])
            log.error("update %s is set aside: %s", number, type(error).__name__, exc_info=not unreadable)
            await asyncio.to_thread(self._set_aside, payload)
        else:
            await asyncio.to_thread(self._payloads.finish, payload)

    async def _feed(self, payload: Payload) -> None:
        raw, bot = payload.body["update"], self._kit.api.bot
        if any(_inside(raw, kind) is not None for kind in UPDATE_KINDS):
            update = Update.model_validate(raw, context={"bot": bot})
            await self._dispatcher.feed_update(bot, update, kit=self._kit, payload=payload, queue=self._queue)

    def _set_aside(self, payload: Payload) -> None:
        """If somebody on the roster said something in it, they and the dispatchers are told."""
        update = payload.body["update"]
        said = next(filter(None, (_inside(update, kind) for kind in UPDATE_KINDS)), None)
        account = _inside(said, "from", "id")
        person = self._kit.service.person_with_account(account) if isinstance(account, int) else None
        words = next(filter(None, (_inside(said, name) for name in ("text", "caption", "data"))), None)
        words = words or ("🎤" if _inside(said, "voice") or _inside(said, "audio") else None)
        self._payloads.set_aside(payload, *((person.key, str(words)) if person and words else ()))


def _inside(plain: Any, *path: str) -> Any:
    for name in path:
        plain = plain.get(name) if isinstance(plain, dict) else None
    return plain


def _date(update: Any, *path: str) -> datetime | None:
    stamp = _inside(update, *path)
    return datetime.fromtimestamp(stamp, UTC) if isinstance(stamp, int | float) and 0 < stamp < 2**35 else None

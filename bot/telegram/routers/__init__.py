"""A router for each feature. The first that matches takes the update, so their order is part of the design."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Any

from aiogram import Dispatcher
from aiogram.types import TelegramObject, Update

from bot.telegram.routers import account, buttons, groups, live, outsiders, papers, shortcuts, talk, voice
from bot.telegram.visit import Visit


def build_dispatcher() -> Dispatcher:
    """Dialogue state is the desk's, in the register, so aiogram's own is off."""
    dispatcher = Dispatcher(disable_fsm=True)
    dispatcher.update.outer_middleware(_with_visit)
    dispatcher.include_routers(
        groups.changes_router(),
        # Only people on the roster get past this one.
        outsiders.router(),
        voice.router(),
        # A copied command is not obeyed.
        talk.copies_router(),
        groups.router(),
        account.router(),
        live.router(),
        papers.router(),
        shortcuts.router(),
        buttons.router(),
        talk.router(),
    )
    return dispatcher


async def _with_visit(
    handler: Callable[[TelegramObject, dict[str, Any]], Awaitable[Any]], update: TelegramObject, data: dict[str, Any]
) -> Any:
    assert isinstance(update, Update)
    kit, text = data["kit"], (update.message and update.message.text) or ""
    called = text.split()[0].partition("@")[2].lower() if text.startswith("/") else ""
    if called and called != str(kit.me.get("username", called)).lower():
        return None  # A command for another bot.
    visit = await asyncio.to_thread(Visit.of, update, data["payload"], kit)
    return await handler(update, {**data, "visit": visit})

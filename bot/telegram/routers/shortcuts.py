"""Typed commands that are the desk's own under another name."""

from functools import partial
from typing import Final

from aiogram import Router
from aiogram.filters import CommandObject
from aiogram.types import Message

from bot.telegram import menu
from bot.telegram.visit import Visit

# The menu's name: the desk's command when it stands alone, and the one that takes the words after it.
_DESK_COMMANDS: Final = {
    "obstacle": (("compose", "obstacle"), "obstacle"),
    "new": (("compose",), "compose"),
    "signon": (("sign_on",), "sign_on"),
    "signoff": (("sign_off",), None),
    "handover": (("hand_over",), "hand_over"),
    "slip": (("slip",), "slip"),
    "request": (("work_request",), "work_request"),
    "permit": (("permit",), None),
    "cancel": (("forget",), None),
}


def router() -> Router:
    shortcuts = Router(name="shortcuts")
    for name, (alone, with_words) in _DESK_COMMANDS.items():
        shortcuts.message.register(partial(pass_on, alone=alone, with_words=with_words), menu.named(name))
    return shortcuts


async def pass_on(
    _: Message, command: CommandObject, visit: Visit, *, alone: tuple[str, ...], with_words: str | None
) -> None:
    words = (command.args or "").strip()
    await visit.command(*((with_words, words) if words and with_words else alone))

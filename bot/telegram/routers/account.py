"""A person's own affairs: help, language and the sign-in link."""

import asyncio
from typing import get_args

from aiogram import F, Router
from aiogram.filters import CommandObject, CommandStart
from aiogram.types import CallbackQuery, Message

from bot.address import public_address
from bot.replies import catalog
from bot.replies.wording import Wording
from bot.settings import Language
from bot.telegram import menu
from bot.telegram.outgoing import Key, text_parts
from bot.telegram.routers.buttons import acknowledge
from bot.telegram.routers.live import LIVE
from bot.telegram.visit import Visit
from phrasebook.roster import Role
from storage.logins import SIGNIN_LIFETIME

_LANGUAGE = "~language:"
_LANGUAGES = get_args(Language)


def router() -> Router:
    account = Router(name="account")
    account.message.register(greet, CommandStart(ignore_mention=True))
    account.message.register(help_, menu.named("help"))
    account.message.register(ask_language, menu.named("language"))
    account.message.register(send_link, menu.named("web"))
    account.callback_query.register(choose_language, F.data.in_({_LANGUAGE + each for each in _LANGUAGES}))
    return account


def main_keys(visit: Visit) -> list[Key]:
    keys = [
        Key(visit.text("button-obstacle"), "compose:obstacle"),
        Key(visit.text("button-live"), LIVE),
        Key(visit.text("button-new"), "compose"),
    ]
    return [Key(visit.text("button-signon"), "sign_on"), *keys] if visit.person.role is Role.DRIVER else keys


def show_guide(visit: Visit, *, welcome: bool = False) -> None:
    kit, person = visit.kit, visit.person
    text = kit.letters.replies.guide(person.role, visit.language)
    if person.role is Role.DRIVER:
        text += "\n\n" + (visit.text("on-train", train=person.train) if person.train else visit.text("on-no-train"))
    if welcome:
        role = Wording(kit.service.desk.phrasebook, visit.language, visit.at).role(person.role)
        text = visit.text("welcome", person=f"{person.name} {person.surname}".strip(), role=role) + "\n\n" + text
    visit.send(text_parts(text, main_keys(visit)))
    if not visit.answer_to.is_group:
        _set_menu(visit)


async def greet(_: Message, visit: Visit) -> None:
    show_guide(visit, welcome=True)


async def help_(_: Message, visit: Visit) -> None:
    show_guide(visit)


async def ask_language(_: Message, command: CommandObject, visit: Visit) -> None:
    if (wanted := (command.args or "").strip().lower()) in _LANGUAGES:
        await _set_language(visit, wanted)
    else:
        keys = [Key(catalog.text(each, "telegram-language-name"), _LANGUAGE + each) for each in _LANGUAGES]
        visit.say("language-which", keys)


async def choose_language(tap: CallbackQuery, visit: Visit) -> None:
    await _set_language(visit, str(tap.data).removeprefix(_LANGUAGE))
    acknowledge(tap, visit, used=True)


async def send_link(_: Message, visit: Visit) -> None:
    """Whoever opens it is signed in, so it goes only to the private chat."""
    code = await asyncio.to_thread(visit.kit.service.sessions.signin_code, visit.person.key)
    site = public_address(visit.kit.settings)
    minutes = f"{SIGNIN_LIFETIME.total_seconds() / 60:g}"
    visit.say("signin", to=visit.private_chat, link=f"{site}/signin/{code}", minutes=minutes)
    if visit.answer_to.is_group:
        visit.say("see-private")


async def _set_language(visit: Visit, language: str) -> None:
    await asyncio.to_thread(visit.kit.service.profiles.set_language, visit.person.key, language)
    visit.language = language
    visit.say("language-set")
    _set_menu(visit)


def _set_menu(visit: Visit) -> None:
    visit.kit.spawn(visit.kit.api.attempt(menu.personal_menu(visit.account, visit.person.role, visit.language)))

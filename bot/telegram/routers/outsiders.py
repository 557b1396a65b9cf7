"""Strangers and anonymous senders. They learn whom to ring, and nothing else."""

import asyncio

from aiogram import Router
from aiogram.filters import CommandObject, CommandStart
from aiogram.methods import AnswerCallbackQuery
from aiogram.types import CallbackQuery, Message, TelegramObject

from bot.desk import inputs
from bot.service.routing import SHOWN_BY_CALLER
from bot.telegram.routers.account import show_guide
from bot.telegram.routers.talk import words_of
from bot.telegram.visit import Visit
from storage.credentials import TooManyGuessesError
from storage.links import AlreadyLinkedError


def router() -> Router:
    outsiders = Router(name="outsiders")
    outsiders.message.register(join, _in_private, CommandStart(deep_link=True, ignore_mention=True))
    outsiders.message.register(turn_away, _is_outsider)
    outsiders.edited_message.register(turn_away, _is_outsider)
    outsiders.callback_query.register(refuse_tap, _is_outsider)
    return outsiders


async def _in_private(_: TelegramObject, visit: Visit) -> bool:
    return not visit.here.is_group and not visit.anonymous


async def _is_outsider(_: TelegramObject, visit: Visit) -> bool:
    return visit.member is None


async def join(_: Message, command: CommandObject, visit: Visit) -> None:
    service = visit.kit.service
    try:
        await asyncio.to_thread(service.links.redeem, (command.args or "").strip(), visit.account)
    except AlreadyLinkedError:
        visit.say("invite-other", person=visit.member.key if visit.member else "")
        return
    except TooManyGuessesError:
        if visit.member is None:
            if _may_answer(visit):
                visit.say("invite-guessing", ring=_whom_to_ring(visit))
            return
    visit.member = await asyncio.to_thread(service.person_with_account, visit.account)
    if visit.member:
        show_guide(visit, welcome=True)
    elif _may_answer(visit):
        visit.say("invite-unknown", ring=_whom_to_ring(visit))


async def turn_away(message: Message, visit: Visit) -> None:
    kit, words = visit.kit, words_of(message)
    if not (kit.each_outsider.left(_counted_as(visit)) and kit.all_outsiders.left()):
        return
    matters = not words.startswith("/") and await visit.matters(words)
    addressed = matters or words.startswith("/") or bool(message.voice)
    if (visit.here.is_group and not addressed) or not _may_answer(visit):
        return
    if matters:
        # The refusal goes into the register. No roster key has a colon, so this is nobody's.
        said = inputs.Message(f"telegram:{_counted_as(visit)}", words, visit.at)
        await asyncio.to_thread(kit.service.submit, visit.source_id, said, SHOWN_BY_CALLER)
    if visit.here.chat:
        visit.say("anonymous" if visit.anonymous else "stranger", ring=_whom_to_ring(visit))


async def refuse_tap(tap: CallbackQuery, visit: Visit) -> None:
    if _may_answer(visit):
        text = visit.text("stranger", ring=_whom_to_ring(visit))[:200]
        visit.kit.spawn(
            visit.kit.api.attempt(AnswerCallbackQuery(callback_query_id=tap.id, text=text, show_alert=True))
        )


def _counted_as(visit: Visit) -> int:
    return visit.here.chat if visit.anonymous else visit.account


def _may_answer(visit: Visit) -> bool:
    kit = visit.kit
    return kit.all_outsiders.left() and kit.each_outsider.take(_counted_as(visit)) and kit.all_outsiders.take()


def _whom_to_ring(visit: Visit) -> str:
    phone = visit.kit.settings.dispatcher_phone
    return visit.text("ring-number", phone=phone) if phone else visit.text("ring")

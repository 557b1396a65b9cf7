"""Taps on the desk's buttons. Their data may be forged or stale; the desk checks both."""

from collections.abc import Sequence

from aiogram import Router
from aiogram.methods import AnswerCallbackQuery, EditMessageReplyMarkup
from aiogram.types import CallbackQuery

from bot.desk.events import Event
from bot.telegram.letters import SEPARATOR
from bot.telegram.visit import Visit

# A question's buttons serve once. The menu's serve for good.
_QUESTION_COMMANDS = ("answer", "forget")
_MENU_COMMANDS = ("compose", "sign_on")


def router() -> Router:
    buttons = Router(name="buttons")
    buttons.callback_query.register(obey)
    return buttons


def acknowledge(tap: CallbackQuery, visit: Visit, *, used: bool = False) -> None:
    """Ends the button's spinner, and takes used buttons away. Nothing depends on either."""
    kit = visit.kit
    kit.spawn(kit.api.attempt(AnswerCallbackQuery(callback_query_id=tap.id)))
    if used and tap.message:
        kit.spawn(
            kit.api.attempt(EditMessageReplyMarkup(chat_id=tap.message.chat.id, message_id=tap.message.message_id))
        )


def bounced(tap: CallbackQuery, visit: Visit) -> bool:
    """The same finger on the same button, a moment after a tap that `counted`."""
    return not visit.kit.taps.left(_press(tap, visit))


def counted(tap: CallbackQuery, visit: Visit) -> None:
    visit.kit.taps.take(_press(tap, visit))


async def obey(tap: CallbackQuery, visit: Visit) -> None:
    if bounced(tap, visit):
        acknowledge(tap, visit)
        return
    name, *args = (tap.data or "").split(SEPARATOR)
    events = await visit.command(name, *args)
    counted(tap, visit)
    acknowledge(tap, visit, used=_used_up(name, events, in_group=visit.here.is_group))


def _press(tap: CallbackQuery, visit: Visit) -> tuple[object, ...]:
    return visit.account, visit.here.chat, tap.message and tap.message.message_id, tap.data


def _used_up(command: str, events: Sequence[Event], *, in_group: bool) -> bool:
    if not events or command in _MENU_COMMANDS:
        return False
    if refusal := next((event for event in events if event.name == "refused"), None):
        # In a group, a button that is of no use to one person may be another's.
        return refusal.data["rule"] == "stale" and not in_group
    # A step that led only to a question may yet be abandoned.
    return command in _QUESTION_COMMANDS or all(event.name != "asked" for event in events)

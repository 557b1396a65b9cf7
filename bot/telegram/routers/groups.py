"""Binding the dispatchers' group, and following what happens to it."""

import asyncio
import hmac
import logging

from aiogram import F, Router
from aiogram.filters import CommandObject
from aiogram.types import ChatMemberUpdated, Message

from bot.telegram import menu
from bot.telegram.checks import ADMINISTRATORS, standing
from bot.telegram.visit import Visit
from phrasebook.roster import Role

log = logging.getLogger(__name__)


def changes_router() -> Router:
    """Telegram's own reports, which count whoever caused them."""
    changes = Router(name="group changes")
    changes.message.register(follow_migration, F.migrate_to_chat_id | F.migrate_from_chat_id)
    changes.my_chat_member.register(follow_membership)
    return changes


def router() -> Router:
    groups = Router(name="groups")
    groups.message.register(bind, menu.named("bind"))
    return groups


async def follow_migration(message: Message, visit: Visit) -> None:
    old, new = message.migrate_from_chat_id or message.chat.id, message.migrate_to_chat_id or message.chat.id
    await asyncio.to_thread(visit.kit.service.links.migrate_chat, old, new)


async def follow_membership(change: ChatMemberUpdated, visit: Visit) -> None:
    gone = ("left", "kicked")
    if not visit.here.is_group:
        return
    if change.new_chat_member.status in gone:
        if not visit.unbound:
            await asyncio.to_thread(visit.kit.service.links.unbind_group)
            log.warning("the bot was removed from the dispatchers' group; they are now told in private")
    elif change.old_chat_member.status in gone and visit.unbound and visit.member:
        visit.say("added", to=visit.here)


async def bind(_: Message, command: CommandObject, visit: Visit) -> None:
    kit, here = visit.kit, visit.here
    if not here.is_group:
        visit.say("bind-in-private")
    elif visit.person.role is not Role.DISPATCHER or not await _may_bind(visit, command.args):
        visit.say("bind-refused", to=here)
    else:
        await asyncio.to_thread(kit.service.links.bind_group, here.chat, here.thread)
        log.info("%s bound the dispatchers' group", visit.person.key)
        visit.language = kit.settings.language
        kit.spawn(_confirm_binding(visit))


async def _may_bind(visit: Visit, code: str | None) -> bool:
    secret = visit.kit.own_settings.telegram_bind_secret
    if secret and code and hmac.compare_digest(code.strip().encode(), secret.get_secret_value().encode()):
        return True
    return await standing(visit.kit.api, visit.here.chat, visit.account) in ADMINISTRATORS


async def _confirm_binding(visit: Visit) -> None:
    kit = visit.kit
    sees_all = kit.me.get("can_read_all_group_messages")
    sees_all = sees_all or await standing(kit.api, visit.here.chat, kit.api.bot.id) in ADMINISTRATORS
    visit.say("bound", to=visit.here, privacy="" if sees_all else visit.text("privacy-mode"))

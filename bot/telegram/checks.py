"""What `kartoju doctor` asks Telegram."""

import asyncio
from typing import Any

from aiogram.methods import GetChatMember, GetMe, GetWebhookInfo

from bot.service.core import Service
from bot.serving.channel import Check
from bot.telegram.api import Api, ApiError

ADMINISTRATORS = ("creator", "administrator")


async def standing(api: Api, chat: int, account: int) -> str | None:
    """Their status in the chat, or None if Telegram does not say."""
    member = await api.attempt(GetChatMember(chat_id=chat, user_id=account))
    return member.get("status") if isinstance(member, dict) else None


async def examine(service: Service, api: Api, webhook_url: str | None) -> list[Check]:
    try:
        me = await api.call(GetMe())
    except ApiError as error:
        setting = "KARTOJU_TELEGRAM_TOKEN" if error.kind == "token" else "the network and KARTOJU_TELEGRAM_API"
        return [Check("failed", "telegram", f"{error}; check {setting}")]
    checks = [Check("ok", "telegram", f"the token is @{me.get('username')}'s"), await _group(service, api, me)]
    hook = await api.attempt(GetWebhookInfo())
    return checks + (_webhook(hook, webhook_url) if isinstance(hook, dict) else [])


async def _group(service: Service, api: Api, me: dict[str, Any]) -> Check:
    group = await asyncio.to_thread(service.links.group)
    status = group and await standing(api, group.chat, api.bot.id)
    if group and status in (None, "left", "kicked"):
        return Check("failed", "telegram group", "the bot cannot be found in it; add the bot and send /susieti there")
    if not me.get("can_read_all_group_messages") and status not in ADMINISTRATORS:
        cure = "make it a group administrator, or turn /setprivacy off in @BotFather and add it to the group again"
        return Check(
            "failed" if group else "warning", "privacy mode", f"a group's orders are hidden from the bot; {cure}"
        )
    if group is None:
        return Check("warning", "telegram group", "none is bound, so dispatchers are told in private; send /susieti")
    return Check("ok", "telegram group", "bound, and the bot sees its messages")


def _webhook(hook: dict[str, Any], wanted: str | None) -> list[Check]:
    if (hook.get("url") or None) != wanted:
        return [Check("warning", "webhook", "Telegram has another address than the settings; `kartoju serve` sets it")]
    if hook.get("pending_update_count") and hook.get("last_error_message"):
        return [Check("failed", "webhook", f"Telegram cannot deliver: {hook['last_error_message']}")]
    return [Check("ok", "webhook", "registered")] if wanted else []

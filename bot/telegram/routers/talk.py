"""Typed words, copies of other people's, and edits."""

import asyncio

from aiogram import Router
from aiogram.types import Message

from bot.desk import inputs
from bot.telegram.intake import EDIT_QUEUE
from bot.telegram.letters import COPY_MARK
from bot.telegram.visit import Visit

_QUOTED = ("blockquote", "expandable_blockquote")
_LONGEST_QUOTE = 300
# As against Telegram's own notices, which need no answer.
_THINGS_SENT = ("photo", "video", "video_note", "document", "sticker", "animation", "location", "venue", "contact")


def copies_router() -> Router:
    copies = Router(name="copies")
    copies.message.register(hear, _is_copy)
    return copies


def router() -> Router:
    talk = Router(name="talk")
    talk.message.register(hear)
    talk.edited_message.register(explain_edit)
    return talk


def words_of(message: Message) -> str:
    return (message.text or message.caption or "").strip()


def is_copy(message: Message) -> bool:
    """A reply that quotes is not one: Telegram keeps its quote apart from the sender's own words."""
    quoted = any(entity.type in _QUOTED for entity in message.entities or message.caption_entities or ())
    passed_on = message.forward_origin or message.forward_date or message.via_bot
    return bool(passed_on) or quoted or COPY_MARK in words_of(message)


async def _is_copy(message: Message) -> bool:
    return is_copy(message)


async def hear(message: Message, visit: Visit) -> None:
    words, private = words_of(message), not visit.here.is_group
    if words and (is_copy(message) or not words.startswith("/") or await visit.matters(words)):
        await submit_words(message, visit)
    elif private and words:
        visit.say("unknown-command")
    elif private and message.content_type in _THINGS_SENT:
        visit.say("words-only")


async def submit_words(message: Message, visit: Visit, audio: str | None = None) -> bool:
    """Whether they went into the register."""
    words, private = words_of(message).replace(COPY_MARK, ""), not visit.here.is_group
    events = await visit.submit(
        inputs.Message(visit.person.key, words, visit.at, private=private, forwarded=is_copy(message), audio=audio)
    )
    return any(event.name == "message.received" for event in events or ())


async def explain_edit(message: Message, visit: Visit, queue: str) -> None:
    """An edit changes nothing. Its author may believe otherwise, so they are told, or else the dispatchers are."""
    words = words_of(message)
    if queue == EDIT_QUEUE:
        quote = words[:_LONGEST_QUOTE] + ("…" if len(words) > _LONGEST_QUOTE else "")
        if not await visit.say("edited", text=quote):
            await asyncio.to_thread(visit.kit.service.payloads.set_aside, visit.payload, visit.person.key, f"✏️ {quote}")
        return
    original, registered = await asyncio.to_thread(visit.kit.service.taken, visit.source_id) or (None, False)
    # Telegram also reports changes that are not to the words, such as a live location's.
    unchanged = isinstance(original, inputs.Message) and original.text == words
    if words and not unchanged and (registered or not visit.here.is_group or await visit.matters(words)):
        await visit.defer(EDIT_QUEUE)

"""Voice notes. A transcript is a draft until its speaker sends or corrects it; only an obstacle goes out before."""

import asyncio
import hashlib
from datetime import timedelta
from typing import Any, Final

from aiogram import F, Router
from aiogram.types import CallbackQuery, InlineKeyboardMarkup, Message

from bot.desk import inputs
from bot.replies.wording import Wording
from bot.telegram import menu
from bot.telegram.api import ApiError
from bot.telegram.intake import VOICE_QUEUE
from bot.telegram.outgoing import Key, Text
from bot.telegram.routers.buttons import acknowledge, bounced, counted
from bot.telegram.routers.talk import is_copy, submit_words, words_of
from bot.telegram.visit import Visit
from bot.voice import MAX_AUDIO_BYTES, Heard, Refusal
from storage.files import VoiceDraft

_VOICE: Final = "~voice:"
_DOWNLOAD_PAUSES: Final = (0.5, 2, None)
# A clip that has brought the process down this often is not tried again.
_MOST_ATTEMPTS: Final = 4


def router() -> Router:
    voice = Router(name="voice")
    voice.message.register(take_note, F.voice | F.audio)
    voice.message.register(take_correction, F.text, _correcting)
    voice.message.register(abandon, menu.named("cancel"), _has_drafts)
    voice.callback_query.register(settle, F.data.regexp(rf"^{_VOICE}(send|correct|discard):\w+$"))
    return voice


async def take_note(message: Message, visit: Visit, queue: str) -> None:
    if queue == VOICE_QUEUE:
        await _listen(message, visit)
        return
    kit, clip = visit.kit, message.voice or message.audio
    assert clip
    if words_of(message):
        await submit_words(message, visit)
    refusal = kit.listener.refusal(clip.duration, clip.file_size)
    if not refusal and await asyncio.to_thread(kit.service.payloads.waiting, VOICE_QUEUE) >= kit.most_voice_notes:
        refusal = Refusal("busy")
    if refusal:
        _refuse(visit, refusal)
    else:
        await visit.defer(VOICE_QUEUE)


async def settle(tap: CallbackQuery, visit: Visit) -> None:
    _, action, draft_id = str(tap.data).split(":")
    service = visit.kit.service
    draft = next((each for each in await _drafts(visit) if each.id == draft_id), None)
    if bounced(tap, visit):
        draft = None
    elif draft is None:
        visit.say("voice-gone")
    elif action == "correct":
        await asyncio.to_thread(service.notes.set, _correction_note(visit), draft.id)
        intro = visit.text("voice-correct") + "\n"
        # A tap on code copies it.
        visit.send([Text(intro + draft.text, marks=(("code", len(intro), len(intro + draft.text)),))])
    elif action == "send":
        said = inputs.Message(visit.person.key, draft.text, visit.at, private=True, audio=draft.audio)
        if await visit.submit(said, f"telegram:draft:{draft.id}") is not None:
            await _drop(visit, draft)
    else:
        await _drop(visit, draft)
        visit.say("voice-discarded")
    counted(tap, visit)
    acknowledge(tap, visit, used=draft is not None and action != "correct")


async def take_correction(message: Message, visit: Visit, draft: VoiceDraft) -> None:
    if await submit_words(message, visit, draft.audio):
        await _drop(visit, draft)


async def abandon(_: Message, visit: Visit) -> None:
    for draft in await _drafts(visit):
        await _drop(visit, draft)
    visit.say("voice-discarded")


async def waiting_drafts(visit: Visit) -> None:
    for draft in await _drafts(visit):
        await _show(visit, draft)


async def _has_drafts(message: Message, visit: Visit) -> bool:
    return not is_copy(message) and bool(await _drafts(visit))


async def _correcting(message: Message, visit: Visit) -> dict[str, Any] | bool:
    """Typed words correct the draft whose button was tapped, or the one that they reply to."""
    if words_of(message).startswith("/") or is_copy(message) or not (drafts := await _drafts(visit)):
        return False
    markup = message.reply_to_message and message.reply_to_message.reply_markup
    if isinstance(markup, InlineKeyboardMarkup) and any(markup.inline_keyboard[:1]):
        meant: str | None = str(markup.inline_keyboard[0][0].callback_data).rpartition(":")[2]
    else:
        meant = await asyncio.to_thread(visit.kit.service.notes.get, _correction_note(visit))
    return next(({"draft": draft} for draft in drafts if draft.id == meant), False)


async def _listen(message: Message, visit: Visit) -> None:
    kit, clip, person = visit.kit, message.voice or message.audio, visit.person
    assert clip
    audio = await _download(visit, clip.file_id) if visit.payload.attempts <= _MOST_ATTEMPTS else None
    heard = Refusal("unreadable") if audio is None else await kit.listener.hear(audio)
    digest, alarmed = None, False
    if audio and heard.text:
        digest = await asyncio.to_thread(kit.service.recordings.put, audio, clip.mime_type or "audio/ogg")
        said = inputs.Message(person.key, heard.text, visit.at, unconfirmed=True, audio=digest)
        alarmed = bool(await visit.submit(said, f"{visit.source_id}:heard"))
    if not isinstance(heard, Heard):
        await _refuse(visit, heard)
    elif is_copy(message):
        await visit.say("voice-copy")
    else:
        draft_id = hashlib.sha256(visit.source_id.encode()).hexdigest()[:24]
        # Dated from when it is shown, so that a backlog's drafts do not arrive expired.
        draft = VoiceDraft(draft_id, person.key, kit.service.now(), digest, heard.text)
        await asyncio.to_thread(kit.service.voice_drafts.put, draft)
        await (await _show(visit, draft, alarmed=alarmed))


async def _download(visit: Visit, file_id: str) -> bytes | None:
    for pause in _DOWNLOAD_PAUSES:
        try:
            return await visit.kit.api.download(file_id, MAX_AUDIO_BYTES)
        except ApiError as error:
            if pause is None or error.kind == "refused":
                break
            await asyncio.sleep(error.retry_after or pause)
    return None


def _refuse(visit: Visit, refusal: Refusal) -> asyncio.Future[bool]:
    return visit.say(f"voice-{refusal.reason}", seconds=str(visit.kit.listener.max_seconds))


async def _show(visit: Visit, draft: VoiceDraft, *, alarmed: bool = False) -> asyncio.Future[bool]:
    reading = await visit.read(draft.text)
    words = Wording(visit.kit.service.desk.phrasebook, visit.language, visit.at)
    values = visit.text("voice-no-values")
    if reading.phrase and reading.status in ("matched", "incomplete"):
        values = f"{words.title(reading.phrase)}\n{words.card(reading.fields)}"
    keys = [
        Key(visit.text(f"button-voice-{action}"), f"{_VOICE}{action}:{draft.id}")
        for action in ("send", "correct", "discard")
    ]
    return visit.say("voice-obstacle" if alarmed else "voice-draft", keys, text=draft.text, values=values)


async def _drafts(visit: Visit) -> list[VoiceDraft]:
    """A draft lasts as long as one of the desk's questions."""
    oldest = visit.at - timedelta(minutes=visit.kit.settings.question_minutes)
    drafts = await asyncio.to_thread(visit.kit.service.voice_drafts.of, visit.person.key)
    return [draft for draft in drafts if draft.at >= oldest]


async def _drop(visit: Visit, draft: VoiceDraft) -> None:
    await asyncio.to_thread(visit.kit.service.voice_drafts.drop, draft.id)


def _correction_note(visit: Visit) -> str:
    return f"telegram:correcting:{visit.account}"

"""A chat as Telegram Desktop exports it in JSON."""

import re
from typing import Any

from nlu.transcripts.model import Cue, Note, Source, Unread
from phrasebook.errors import InputError
from phrasebook.files.text import tidy

_SPOKEN = ("voice_message", "video_message", "audio_file")


def read_telegram(export: dict[str, Any]) -> Source:
    source = Source("Telegram export", "text")
    edited = []
    for number, message in enumerate(_messages(export), 1):
        if not isinstance(message, dict):
            source.problems.append(Unread(f"item {number}", "it is not a message"))
            continue
        if message.get("type") == "service":
            continue
        place = tidy(f"message {message.get('id', number)}")
        speaker = tidy(str(message.get("from") or message.get("from_id") or "?"))
        if message.get("media_type") in _SPOKEN:
            source.problems.append(Unread(place, "the export lacks the words of a recording", speaker, "recording"))
        if text := _words(message.get("text")):
            # `date` is in the time zone of whoever exported it.
            stamp = str(message.get("date_unixtime") or message.get("date") or "")
            user = re.fullmatch(r"(?:user)?([0-9]{1,16})", str(message.get("from_id")))
            account = int(user[1]) if user else None
            source.cues.append(Cue(place, text, speaker, stamp, account=account, forwarded="forwarded_from" in message))
            edited += [place] if "edited" in message else []
    if edited:
        source.notes.append(Note("edited", places=tuple(edited)))
    return source


def _messages(export: dict[str, Any]) -> list[Any]:
    whole = export.get("chats")
    listed = whole.get("list") if isinstance(whole, dict) else [export]
    chats = [chat for chat in listed if isinstance(chat, dict)] if isinstance(listed, list) else []
    filled = [messages for chat in chats if isinstance(messages := chat.get("messages"), list) and messages]
    if len(filled) > 1:
        raise InputError(f"this export holds {len(filled)} chats; export one with “Export chat history”")
    return filled[0] if filled else []


def _words(text: Any) -> str:
    """Formatted text is a list of strings and entities."""
    pieces = text if isinstance(text, list) else [text or ""]
    return tidy("".join(str(piece.get("text", "") if isinstance(piece, dict) else piece) for piece in pieces)).strip()

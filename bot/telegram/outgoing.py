"""What is sent: plain text cut to Telegram's limit, buttons, and files."""

import logging
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Final, NamedTuple

from aiogram.methods import SendDocument, SendMessage, SendVoice, TelegramMethod
from aiogram.types import (
    BufferedInputFile,
    InlineKeyboardButton,
    InlineKeyboardMarkup,
    LinkPreviewOptions,
    MessageEntity,
    ReplyParameters,
)

log = logging.getLogger(__name__)

# Telegram counts UTF-16 units.
MAX_TEXT: Final = 4096
MAX_CALLBACK_BYTES: Final = 64
_MOST_BUTTONS: Final = 100
# Labels this short go two to a row. Any other has a row to itself, for a gloved thumb.
_SHORT_LABEL: Final = 8


class Address(NamedTuple):
    chat: int
    thread: int | None = None
    reply_to: int | None = None

    @property
    def is_group(self) -> bool:
        return self.chat < 0


class Key(NamedTuple):
    label: str
    data: str


@dataclass(frozen=True, slots=True)
class Text:
    text: str
    keys: tuple[Key, ...] = ()
    # Spans to mark, as (entity type, start, end) in characters.
    marks: tuple[tuple[str, int, int], ...] = ()


@dataclass(frozen=True, slots=True)
class File:
    name: str
    content: bytes
    # OGG/Opus, which plays in the chat.
    voice: bool = False


Part = Text | File


def text_parts(text: str, keys: Iterable[Key] = ()) -> list[Part]:
    """A first line with more under it is bold. The buttons go under the last piece."""
    *earlier, last = pieces = list(_pieces(text))
    heading = pieces[0].find("\n")
    bold = (("bold", 0, heading),) if 0 < heading <= 80 else ()
    parts = [Text(piece, (), () if index else bold) for index, piece in enumerate(earlier)]
    return [*parts, Text(last, tuple(keys), () if earlier else bold)]


def request(part: Part, to: Address) -> TelegramMethod[Any]:
    reply = ReplyParameters(message_id=to.reply_to, allow_sending_without_reply=True) if to.reply_to else None
    common: dict[str, Any] = {"chat_id": to.chat, "message_thread_id": to.thread, "reply_parameters": reply}
    if isinstance(part, File):
        file = BufferedInputFile(part.content, part.name)
        return SendVoice(voice=file, **common) if part.voice else SendDocument(document=file, **common)
    entities = [
        MessageEntity(type=kind, offset=_units(part.text[:start]), length=_units(part.text[start:end]))
        for kind, start, end in part.marks
    ]
    return SendMessage(
        text=part.text,
        entities=entities or None,
        reply_markup=_keyboard(part.keys),
        link_preview_options=LinkPreviewOptions(is_disabled=True),
        **common,
    )


def _units(text: str) -> int:
    return len(text.encode("utf-16-le", "replace")) // 2


def _pieces(text: str) -> Iterator[str]:
    """Cuts at a line's end if it can, else between words, so that no value is cut in two."""
    rest = text.strip()
    while _units(rest) > MAX_TEXT:
        fits = rest[:MAX_TEXT].encode("utf-16-le", "replace")[: MAX_TEXT * 2].decode("utf-16-le", "ignore")
        cut = next((at for gap in ("\n\n", "\n", " ") if (at := fits.rfind(gap)) > len(fits) // 2), len(fits))
        yield rest[:cut].rstrip()
        rest = rest[cut:].lstrip()
    yield rest


def _keyboard(keys: tuple[Key, ...]) -> InlineKeyboardMarkup | None:
    rows: list[list[InlineKeyboardButton]] = []
    for key in keys[:_MOST_BUTTONS]:
        if len(key.data.encode()) > MAX_CALLBACK_BYTES:
            log.error("the button %r is left out, because its data is too long", key.label)
            continue
        button = InlineKeyboardButton(text=key.label, callback_data=key.data)
        # Only two values of one kind share a row: a slip must not turn "send" into "discard".
        if rows and len(rows[-1]) == 1 and _is_value(rows[-1][0].text) and _is_value(key.label):
            rows[-1].append(button)
        else:
            rows.append([button])
    return InlineKeyboardMarkup(inline_keyboard=rows) if rows else None


def _is_value(label: str) -> bool:
    return len(label) <= _SHORT_LABEL and label[:1].isdigit()

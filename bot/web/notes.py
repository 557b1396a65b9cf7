"""A register entry as a page shows it, and who may be shown it."""

import logging
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import groupby
from typing import Final, NamedTuple

from bot.desk.events import Button, Event
from bot.printing import attachments
from bot.service.history import Entry, History, Search
from bot.web.site import Visit

log = logging.getLogger(__name__)

MESSAGE: Final = "message.received"
_PAGE: Final = 200

# A reply opens with an emoji. Pages draw their own icon for it, since a control room's computer may have no emoji font.
_LOOKS: Final = {
    "🚨": ("alarm", "alert"),
    "❌": ("alarm", "cross"),
    "🚫": ("alarm", "cross"),
    "⛔": ("warn", "closed"),
    "⚠": ("warn", "alert"),
    "⏰": ("warn", "clock"),
    "⏸": ("warn", "clock"),
    "↩": ("warn", "repeat"),
    "📻": ("warn", "radio"),
    "✅": ("ok", "check"),
    "🟢": ("ok", "check"),
    "🏁": ("ok", "flag"),
    "❓": ("wait", "question"),
    "📣": ("wait", "order"),
    "🎫": ("wait", "note"),
    "📤": ("plain", "order"),
    "🕒": ("plain", "clock"),
    "🚆": ("plain", "train"),
    "🚧": ("plain", "work"),
    "🛠": ("plain", "work"),
}
_PLAIN: Final = ("plain", "note")


class Piece(NamedTuple):
    """A run of a message's text, with the name of the value that it gave, if any."""

    text: str
    fact: str


@dataclass(frozen=True)
class Note:
    seq: int
    event: Event
    tone: str = "plain"
    icon: str = "note"
    # The desk's words, or else a person's.
    lines: Sequence[str] = ()
    pieces: Sequence[Piece] = ()
    buttons: Sequence[tuple[str, Button]] = ()
    # It has a PDF.
    paper: bool = False

    @property
    def at(self) -> datetime:
        return self.event.at

    @property
    def author(self) -> str | None:
        return str(self.event.data["by"]) if self.event.name == MESSAGE else None

    def without_buttons(self) -> "Note":
        return replace(self, buttons=())


def concerns(event: Event, key: str) -> bool:
    """They said it or were told it. Nothing else is shown to people who do not run traffic."""
    return key in event.to or (event.name == MESSAGE and event.data["by"] == key)


def newest_first(history: History, search: Search, before: int | None) -> Iterator[Entry]:
    while entries := history.latest(search, _PAGE, before):
        yield from entries
        before = entries[-1].seq


def worded(visit: Visit, seq: int, event: Event) -> Note:
    if event.name == MESSAGE:
        return Note(
            seq, event, icon="radio" if event.data["via"] == "radio" else "speech", pieces=_pieces(visit, event)
        )
    try:
        # Worded as it read at the time, and a page shows that time beside it: it is not late.
        reply = visit.replies.render(replace(event, due=None), visit.person.key, visit.language, event.at)
    except Exception:
        # One entry, perhaps from a newer worker or a phrase file since removed, must not take the board down.
        log.exception("%s cannot be worded", event.name)
        return Note(seq, event, "warn", "alert", [visit.say("unworded", event=event.name)])
    tone, icon = _LOOKS.get(reply.text[:1], _PLAIN)
    lines = [without_emoji(line) for line in reply.text.splitlines()]
    return Note(seq, event, tone, icon, lines, buttons=reply.buttons, paper=attachments.has_paper(event))


def without_emoji(line: str) -> str:
    first, space, rest = line.partition(" ")
    return rest if space and first and unicodedata.category(first[0]) == "So" else line


def _pieces(visit: Visit, message: Event) -> list[Piece]:
    text = message.data["text"]
    facts = [""] * len(text)
    # The longest first, so that a value inside a longer run keeps its own name.
    for fact, start, end in sorted(message.data["evidence"], key=lambda each: each[1] - each[2]):
        first = start + len(text[start:end]) - len(text[start:end].lstrip(" ,;:"))
        facts[first:end] = [fact] * len(facts[first:end])
    runs = groupby(zip(text, facts, strict=True), key=lambda pair: pair[1])
    return [Piece("".join(letter for letter, _ in run), fact and visit.words.fact(fact)) for fact, run in runs]

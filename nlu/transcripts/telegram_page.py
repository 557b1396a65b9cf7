"""A chat as Telegram Desktop exports it by default: messages.html."""

import re
from html.parser import HTMLParser

from nlu.transcripts.model import Cue, Source, Unread
from phrasebook.errors import InputError
from phrasebook.files.text import tidy

_SPOKEN = {"media_voice_message", "media_audio_file"}


def looks_like_a_page(text: str) -> bool:
    return bool(re.match(r"\s*<(?:!doctype|html)", text, re.I))


def read_telegram_page(text: str) -> Source:
    page = _Page()
    page.feed(text)
    if not page.cues:
        raise InputError("this web page holds no messages of a Telegram export")
    source = Source("Telegram export", "text")
    speaker = "?"
    for cue in page.cues:
        # A run of messages from one person names them once.
        cue.speaker = speaker = " ".join(tidy(cue.speaker).split()) or speaker
        cue.text = tidy(cue.text).strip()
        if cue.place in page.spoken:
            source.problems.append(Unread(cue.place, "the export lacks the words of a recording", speaker, "recording"))
        if cue.text:
            source.cues.append(cue)
    return source


class _Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.cues: list[Cue] = []
        self.spoken: set[str] = set()
        self._message: Cue | None = None
        # The class of the innermost div; the two that hold words hold no other div.
        self._within = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        classes = given.get("class", "").split()
        if tag == "div":
            self._within = " ".join(classes)
        if tag == "div" and "message" in classes:
            number = given.get("id", "").removeprefix("message") or str(len(self.cues) + 1)
            self._message = Cue(f"message {tidy(number)}", "", stamp="") if "default" in classes else None
            self.cues += filter(None, [self._message])
        elif message := self._message:
            if tag == "div" and "date" in classes and not message.stamp:
                message.stamp = given.get("title", "")
            elif tag == "br":
                self.handle_data("\n")
            message.forwarded |= "forwarded" in classes
            if _SPOKEN.intersection(classes):
                self.spoken.add(message.place)

    def handle_endtag(self, tag: str) -> None:
        if tag == "div":
            self._within = ""

    def handle_data(self, data: str) -> None:
        if not self._message:
            return
        if self._within == "text":
            self._message.text += data
        # Inside a forward, the name is its first author's.
        elif self._within == "from_name" and not self._message.forwarded:
            self._message.speaker += data

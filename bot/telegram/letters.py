"""An event as the messages that one chat gets."""

import logging
import mimetypes
from dataclasses import replace
from typing import Final

from bot.desk.events import Button, Event
from bot.replies.render import Replies
from bot.service.core import Service
from bot.service.deliveries import Delivery
from bot.settings import Settings
from bot.telegram.outgoing import File, Key, Part, text_parts

log = logging.getLogger(__name__)

# An invisible word joiner in the first line of whatever states an order. It gives away a pasted copy, and a forward
# with its sender hidden, which Telegram does not mark.
COPY_MARK: Final = "\u2060"
# Stands between a command and its arguments in a button's data.
SEPARATOR: Final = ":"


def key_for(label: str, button: Button) -> Key:
    return Key(label, SEPARATOR.join((button.command, *button.args)))


class Letters:
    """Its calls block on the database."""

    def __init__(self, service: Service, settings: Settings) -> None:
        self._service = service
        self._settings = settings
        self.replies = Replies(service.desk.phrasebook, settings)

    def language_of(self, person: str | None) -> str:
        return (person and self._service.profiles.language(person)) or self._settings.language

    def worded(self, event: Event, viewer: str | None, language: str) -> tuple[str, list[Key]]:
        reply = self.replies.render(event, viewer, language, self._service.now())
        heading, line_break, rest = reply.text.partition("\n")
        mark = COPY_MARK if (event.topic or "").startswith("order:") else ""
        return heading + mark + line_break + rest, [key_for(*each) for each in reply.buttons]

    def parts(self, delivery: Delivery) -> list[Part]:
        event, people = delivery.event, delivery.people
        offered = tuple(each for each in event.buttons if not each.only or set(each.only) & set(people))
        viewer = people[0] if len(people) == 1 else None
        language = self.language_of(viewer if delivery.chat > 0 else None)
        text, keys = self.worded(replace(event, buttons=offered), viewer, language)
        return [*text_parts(text, keys), *self._recording(delivery)]

    def _recording(self, delivery: Delivery) -> list[Part]:
        """Whoever hears of an obstacle gets its voice note. The speaker already has it."""
        data = delivery.event.data
        if not data.get("audio") or (delivery.people == (data.get("by"),) and delivery.chat > 0):
            return []
        recording = self._service.recordings.get(data["audio"])
        if recording is None:
            return []
        ending = mimetypes.guess_extension(recording.media_type) or ".ogg"
        return [File(f"{delivery.seq}{ending}", recording.content, recording.media_type == "audio/ogg")]

"""An event as the messages that one chat gets."""

import logging
import mimetypes
from dataclasses import replace
from typing import Final

from bot.desk.events import Button, Event
from bot.printing import attachments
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
# Starts the data of a button that asks for a document. The channel's own buttons all begin with a tilde.
PDF: Final = "~pdf:"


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

    def worded(self, event: Event, viewer: str | None, language: str, reference: str) -> tuple[str, list[Key]]:
        """`reference` finds the event again: its entry's number, or the topic of a live item."""
        reply = self.replies.render(event, viewer, language, self._service.now())
        heading, line_break, rest = reply.text.partition("\n")
        mark = COPY_MARK if (event.topic or "").startswith("order:") else ""
        keys = [key_for(*each) for each in reply.buttons]
        if attachments.has_paper(event) and not attachments.sent_unasked(event):
            keys.append(Key("📄 PDF", PDF + reference))
        return heading + mark + line_break + rest, keys

    def parts(self, delivery: Delivery) -> list[Part]:
        event, people = delivery.event, delivery.people
        offered = tuple(each for each in event.buttons if not each.only or set(each.only) & set(people))
        viewer = people[0] if len(people) == 1 else None
        language = self.language_of(viewer if delivery.chat > 0 else None)
        text, keys = self.worded(replace(event, buttons=offered), viewer, language, str(delivery.seq))
        if delivery.chat < 0 and delivery.reply_to is None and event.name in ("asked", "refused"):
            # After a tap there is no message to reply to, and the group must see whose it is.
            text += f"\n👤 {', '.join(people)}"
        return [*text_parts(text, keys), *self._recording(delivery), *self._paper(delivery)]

    def _paper(self, delivery: Delivery) -> list[Part]:
        if not attachments.sent_unasked(delivery.event):
            return []
        try:
            paper = attachments.for_event(self._service, delivery.event)
        except Exception:
            log.exception("entry %d goes without its PDF", delivery.seq)
            return []
        return [File(*paper)] if paper else []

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

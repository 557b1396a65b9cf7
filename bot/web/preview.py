"""What the desk would read in a text that is still being typed. The desk is pure, so nothing is stored."""

from dataclasses import dataclass

from bot.desk.inputs import Message
from bot.web.notes import Note, worded
from bot.web.site import Visit
from phrasebook.values import Fields

# A read-back's verdict is left out: a wrong one must reach its issuer, not be tried until it passes.
_FORETOLD = ("asked", "refused", "flagged")
_NOT_SHOWN = ("end_dated", "extra_minutes", "cancels")


@dataclass(frozen=True)
class Preview:
    title: str
    values: list[tuple[str, str]]
    objections: list[Note]


def preview(visit: Visit, text: str) -> Preview | None:
    """None for ordinary talk."""
    service, words = visit.service, visit.words
    events = service.desk.handle(service.state(), Message(visit.person.key, text, visit.now), visit.now)
    heard = next((event.data for event in events if event.name == "message.received"), None)
    if heard is None:
        return None
    fields = Fields.from_json(heard["values"]).without(*_NOT_SHOWN)
    return Preview(
        words.title(heard["phrase"]) if heard["phrase"] else visit.say("preview-answer"),
        [(words.fact(name), words.value(name, fields)) for name in fields.said()],
        [worded(visit, 0, event) for event in events if event.name in _FORETOLD and not event.silent],
    )

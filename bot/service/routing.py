"""Where each event goes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Final, NamedTuple

from bot.desk.events import Event
from phrasebook.roster import Role, Roster
from storage.links import Group
from storage.outbox import Letter


class Origin(NamedTuple):
    """Where somebody spoke, and so where their reply goes."""

    chat: int | None
    thread: int | None = None
    # The message to reply to.
    message: int | None = None


# The caller shows the speaker the events that `submit` returns, so no copy is sent to them.
SHOWN_BY_CALLER: Final = Origin(None)


class Cause(NamedTuple):
    """What led to a decision."""

    speaker: str | None = None
    # None: the speaker is told like anybody else.
    origin: Origin | None = None
    # False where a failure to deliver must not raise a trouble of its own.
    watched: bool = True


@dataclass(frozen=True, slots=True)
class Routes:
    roster: Roster
    chats: Mapping[str, int]
    group: Group | None

    def letters(self, seq: int, event: Event, cause: Cause, now: datetime) -> Iterator[Letter]:
        told: dict[tuple[int | None, int | None, str], list[str]] = {}
        for person in dict.fromkeys(event.told):
            if person == cause.speaker and cause.origin == SHOWN_BY_CALLER:
                continue
            chat, thread = self._destination(person, cause)
            # People with no link do not share a letter: each may be linked, or reported, by themselves.
            told.setdefault((chat, thread, person if chat is None else ""), []).append(person)
        watched = cause.watched and not event.name.startswith("trouble.")
        for (chat, thread, _), people in told.items():
            stranger = people == [cause.speaker] and not self.roster.get(cause.speaker)
            yield Letter(
                seq=seq,
                people=tuple(people),
                chat=chat,
                thread=thread,
                reply_to=cause.origin.message if cause.origin and cause.speaker in people else None,
                priority=int(event.priority),
                reminder_of=event.topic if event.due else None,
                watched=watched and not stranger,
                created=now,
                not_before=now,
            )

    def _destination(self, key: str, cause: Cause) -> tuple[int | None, int | None]:
        if key == cause.speaker and cause.origin:
            return cause.origin.chat, cause.origin.thread
        person = self.roster.get(key)
        if person is None:
            return None, None
        if self.group and person.role is Role.DISPATCHER:
            return self.group
        return self.chats.get(key), None

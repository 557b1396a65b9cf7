"""The recent messages that one person's page shows."""

from collections import deque
from collections.abc import Collection
from dataclasses import replace
from datetime import timedelta
from itertools import islice
from typing import Final

from bot.desk.dialogue import current_draft
from bot.desk.events import Event
from bot.desk.records import Draft
from bot.desk.state import State
from bot.service.history import Search
from bot.web.notes import MESSAGE, Note, newest_first, worded
from bot.web.site import Visit
from phrasebook.roster import Person, Role

LENGTH: Final = 60
_REACH: Final = timedelta(hours=24)


class Feed:
    """Reads only what is new each time that it is asked."""

    def __init__(self) -> None:
        self._notes: deque[Note] = deque(maxlen=LENGTH)
        self._seq = 0
        # The last entry that is the person's own words or tap.
        self.last_act = 0
        # The last entry that they were told. The page reports it as seen, so others' traffic costs it no write.
        self.last_told = 0

    def notes(self, visit: Visit, seq: int, state: State, on_cards: Collection[str]) -> list[Note]:
        """Newest first, up to entry `seq`. `on_cards`: the topics whose buttons the page shows elsewhere."""
        self._catch_up(visit, seq)
        turn = replace(visit.service.desk.turn(state, visit.now), sender=visit.person.key)
        draft = current_draft(turn)
        shown, topics = [], set[str | None]()
        for note in reversed(self._notes):
            newest = note.event.topic not in topics
            offered = _still_offered(note.event, draft, state, newest and note.event.topic not in on_cards)
            shown.append(note if offered else note.without_buttons())
            if note.author is None:
                topics.add(note.event.topic)
        return shown

    def _catch_up(self, visit: Visit, seq: int) -> None:
        history, person = visit.service.history, visit.person
        key = None if person.role is Role.DISPATCHER else person.key
        if self._seq:
            entries = list(history.stream(Search(person=key), self._seq, seq + 1))
        else:
            recent = newest_first(history, Search(person=key, since=visit.now - _REACH), seq + 1)
            entries = list(islice(recent, LENGTH * 5))[::-1]
        events = [(entry.seq, entry.event) for entry in entries]
        self.last_act = max([self.last_act, *(at for at, event in events if _own_act(event, person))])
        self.last_told = max([self.last_told, *(at for at, event in events if person.key in event.to)])
        shown = [(at, event) for at, event in events if _in_feed(event, person)]
        self._notes.extend(worded(visit, *each) for each in shown[-LENGTH:])
        self._seq = seq


def _own_act(event: Event, person: Person) -> bool:
    return event.name in (MESSAGE, "command.received") and event.data["by"] == person.key


def _in_feed(event: Event, person: Person) -> bool:
    if event.name == MESSAGE:
        return person.role is Role.DISPATCHER or event.data["by"] == person.key
    # A hint makes no sense without the talk that it answers, which is not registered.
    return person.key in event.told and event.name != "hint"


def _still_offered(event: Event, draft: Draft | None, state: State, last_word: bool) -> bool:
    """The desk would refuse a stale button anyway. Hiding them keeps the page quiet."""
    if event.name == "asked":
        return draft is not None and any(button.args[:1] == (str(draft.serial),) for button in event.buttons)
    kind, _, key = (event.topic or "").partition(":")
    if event.name in ("warning.repeated", "warning.trains"):
        return state.find(kind, key) is not None
    return last_word and (event.topic is None or state.find(kind, key) is not None)

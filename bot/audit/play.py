"""Plays utterances to the desk on a simulated clock."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from bot.desk.desk import Desk
from bot.desk.events import Event
from bot.desk.inputs import Message
from bot.desk.playback import Playback
from bot.desk.records import Order
from bot.desk.state import Change, State
from nlu.transcripts import Utterance
from phrasebook.roster import Roster

# A transcript cannot press "withdraw", so what it leaves open would be chased to its last line, at a growing cost.
GIVE_UP_AFTER = timedelta(hours=12)
_CHASING = (
    "order.overdue",
    "order.unaddressed",
    "order.held",
    "warning.unaccepted",
    "possession.overrun",
    "possession.idle",
    "handover.waiting",
)


@dataclass(frozen=True, slots=True)
class Step:
    # None for a deadline.
    utterance: Utterance | None
    events: list[Event]
    # As the events left it.
    state: State


def play(utterances: Iterable[Utterance], desk: Desk, roster: Roster, until: datetime | None) -> Iterator[Step]:
    playback = None
    chased: dict[tuple[str, str], datetime] = {}
    for each in utterances:
        playback = playback or Playback(desk, roster, each.at)
        yield from _deadlines(playback, each.at, chased)
        events = playback.say(Message(each.sender, each.text, each.at, each.via, forwarded=each.forwarded))
        yield Step(each, events, playback.state)
    if playback and until:
        yield from _deadlines(playback, until, chased)


def _deadlines(playback: Playback, moment: datetime, chased: dict[tuple[str, str], datetime]) -> Iterator[Step]:
    while due := min((each.due for each in playback.state.records() if each.due and each.due <= moment), default=None):
        events = playback.until(due)
        yield Step(None, events, playback.state)
        for event in events:
            if event.topic and event.name in _CHASING:
                since = chased.setdefault((event.topic, event.name), event.at)
                if event.at - since >= GIVE_UP_AFTER:
                    _give_up(playback, event.topic)


def _give_up(playback: Playback, topic: str) -> None:
    """An order is forgotten. A possession or a request still binds trains, so it only falls silent."""
    kind, _, key = topic.partition(":")
    if record := playback.state.find(kind, key):
        kept = None if isinstance(record, Order) else replace(record, due=None)
        playback.state = playback.state.after([Change(kind, key, kept)])

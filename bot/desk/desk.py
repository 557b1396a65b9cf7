"""The desk's door: an input or a deadline goes in with the state, and events come out."""

from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from typing import Any

from bot.desk import (
    commands,
    conversation,
    crossings,
    dialogue,
    duty,
    orders,
    possessions,
    procedures,
    upkeep,
    warnings,
)
from bot.desk.events import Event
from bot.desk.inputs import Checkpoint, Command, Input, Message, RosterChange, Trouble
from bot.desk.outcomes import attempt, refuse
from bot.desk.overview import live_items
from bot.desk.papers import commands as paper_commands  # noqa: F401  Importing it registers them.
from bot.desk.papers import permits, slips, watch
from bot.desk.papers.records import Permit, Slip
from bot.desk.policy import Policy
from bot.desk.records import CrossingCall, Draft, Handover, HeldOrder, Order, Possession, TrackWarning
from bot.desk.rules.general import stale, unknown_sender
from bot.desk.state import Record, State
from bot.desk.turn import Turn
from nlu.reader import Reader
from nlu.reading import MAX_MESSAGE_LENGTH
from phrasebook.clock import utc
from phrasebook.network import Network
from phrasebook.phrases import Phrasebook
from phrasebook.roster import Person, Roster

WAKERS: dict[str, Callable[[Turn, Any], None]] = {
    Order.kind: orders.chase,
    TrackWarning.kind: warnings.wake,
    Possession.kind: possessions.wake,
    CrossingCall.kind: crossings.wake,
    Handover.kind: duty.remind_of_handover,
    HeldOrder.kind: procedures.remind_of_held,
    Draft.kind: dialogue.lapse,
    Slip.kind: slips.wake,
    Permit.kind: permits.wake,
}
_MOST_ARGUMENTS = 8


class Desk:
    def __init__(self, network: Network, phrasebook: Phrasebook, policy: Policy) -> None:
        self.network, self.phrasebook, self.policy = network, phrasebook, policy
        self._cached: tuple[Roster, frozenset[Person], Reader] | None = None

    def reader(self, state: State) -> Reader:
        cached = self._cached
        if cached and cached[0] is state.roster:
            return cached[2]
        # Signing on changes the roster, but not how anybody's name is read.
        names = frozenset(replace(person, train=None) for person in state.roster)
        reader = cached[2] if cached and cached[1] == names else Reader(self.phrasebook, self.network, state.roster)
        self._cached = (state.roster, names, reader)
        return reader

    def turn(self, state: State, at: datetime, now: datetime | None = None) -> Turn:
        at, now = (utc(moment).replace(microsecond=0) for moment in (at, now or at))
        return Turn(self.network, self.phrasebook, self.policy, self.reader, state, at, now)

    def handle(self, state: State, said: Input, now: datetime) -> tuple[Event, ...]:
        """`now` is when the desk got to it; it is judged by when it was sent."""
        turn = self.turn(state, said.at, now)
        match said:
            case Message():
                turn.sender = said.sender
                conversation.hear(turn, said)
            case Command():
                turn.sender = said.sender
                _obey(turn, said)
            case RosterChange():
                duty.change_roster(turn, said)
            case Trouble():
                upkeep.report_trouble(turn, said)
            case Checkpoint():
                upkeep.post_checkpoint(turn, said)
        watch.review(turn)
        if turn.changes:
            upkeep.forget_old(turn)
        if len(turn.events) > 1 and turn.events[0].name in ("message.received", "command.received"):
            topic = next((event.topic for event in turn.events if event.topic), None)
            turn.events[0] = replace(turn.events[0], topic=topic)
        return turn.decision()

    def wake(self, state: State, record: Record, at: datetime, now: datetime) -> tuple[Event, ...]:
        """Handles a deadline as things stand at `at`, so that repeats missed before then collapse into one."""
        turn = self.turn(state, at, now)
        turn.due, turn.now = record.due, max(turn.now, record.due or turn.now)
        WAKERS[record.kind](turn, record)
        return turn.decision()

    def overview(self, state: State, person: Person, now: datetime) -> list[Event]:
        return live_items(self.turn(state, now), person)


def _obey(turn: Turn, said: Command) -> None:
    kept = [arg[:MAX_MESSAGE_LENGTH] for arg in said.args[:_MOST_ARGUMENTS]]
    turn.emit("command.received", by=said.sender, command=said.name[:64], args=kept)

    def run() -> None:
        refuse(unknown_sender(turn.roster, said.sender))
        refuse(stale(kept == list(said.args)))
        commands.run(turn, said.name, *said.args)

    attempt(turn, run)

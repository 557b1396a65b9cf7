"""One transaction's work: decisions become entries, live records and letters together."""

import logging
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial
from typing import TYPE_CHECKING, Final, NamedTuple

from sqlalchemy import Connection
from sqlalchemy.exc import SQLAlchemyError

from bot.desk.events import Event, changes_of
from bot.desk.inputs import Command, Input, Message, Trouble
from bot.desk.records import Counter, Series
from bot.desk.state import Change, Member, Record, State
from bot.service import metrics
from bot.service.floods import FloodError
from bot.service.overtaking import overtaken
from bot.service.projection import Snapshot
from bot.service.routing import Cause, Origin, Routes
from bot.service.terms import terms_of
from storage import files, inbox, links, live, outbox, profiles, register
from storage.register import NewEntry

if TYPE_CHECKING:
    from bot.desk.desk import Desk

log = logging.getLogger(__name__)

DEADLINES_AT_ONCE: Final = 100
# A deadline that makes the desk raise is tried again, so that it mends itself once the fault is fixed.
_FAILED_DEADLINE_DELAY: Final = timedelta(hours=1)

Decision = tuple[Event, ...]


class Handled(NamedTuple):
    outcome: inbox.Outcome
    events: Decision
    seqs: range


class Turn:
    """Lives as long as the writer's lock is held."""

    def __init__(
        self, connection: Connection, desk: "Desk", start: Snapshot, due: datetime | None, now: datetime, *, sends: bool
    ) -> None:
        self.connection = connection
        self.head, self.state = start
        self.now = now
        self._first_due = due
        self._desk = desk
        self._sends = sends

    def handle(self, said: Input, origin: Origin | None, vet: Callable[[Decision], None] | None = None) -> Handled:
        """`vet` may refuse the decision by raising FloodError."""
        cause = Cause(watched=False)
        if isinstance(said, Message | Command):
            cause = Cause(said.sender, origin)
            # A sender's clock may run fast, and must not bring a deadline forward.
            while self.fire(min(said.at, self.now)) is not None:
                pass

        def decide() -> Decision:
            events = self._desk.handle(self.state, said, self.now)
            if vet:
                vet(events)
            return events

        first = self.head.seq + 1
        events = self._attempt(decide, cause)
        outcome: inbox.Outcome = "set-aside" if events is None else "handled"
        if events is None and not isinstance(said, Trouble):
            events = self.report(Trouble(self.now, "set-aside", cause.speaker or "", _words_of(said)), cause)
        if events and isinstance(said, Message) and said.audio:
            files.keep_recording(self.connection, said.audio)
        return Handled(outcome, events or (), range(first, self.head.seq + 1))

    def fire(self, at: datetime) -> Decision | None:
        """Wakes the next few records that are due by `at`. None if there were none."""
        if self._first_due is None or self._first_due > at:
            return None
        due = live.due_by(self.connection, at, DEADLINES_AT_ONCE)
        return tuple(event for kind, key in due for event in self._wake(kind, key, at)) if due else None

    def report(self, trouble: Trouble, cause: Cause) -> Decision:
        decide = partial(self._desk.handle, self.state, trouble, self.now)
        return self._attempt(decide, cause._replace(watched=False)) or ()

    def _wake(self, kind: str, key: str, at: datetime) -> Decision:
        record = self.state.find(kind, key)
        if record is None or record.due is None or record.due > at:
            # An earlier deadline of this batch changed it. Writing it again also mends a row altered by hand.
            live.apply(self.connection, [Change(kind, key, record).to_json()])
            return ()
        events = self._attempt(partial(self._woken, record, at), Cause())
        if events is not None:
            metrics.DEADLINE_DELAY.observe((self.now - record.due).total_seconds())
            return events
        later = Change(kind, key, replace(record, due=self.now + _FAILED_DEADLINE_DELAY))
        self._record((Event(self.now, "state.changed", topic=record.topic, changes=(later,)),), Cause())
        return self.report(Trouble(self.now, "set-aside", "", record.topic, record.topic), Cause())

    def _woken(self, record: Record, at: datetime) -> Decision:
        events = self._desk.wake(self.state, record, at, self.now)
        own = [change.record for change in changes_of(events) if (change.kind, change.key) == (record.kind, record.key)]
        if not own or (own[-1] and own[-1].due and own[-1].due <= at):
            raise RuntimeError(f"{record.topic} is still due after it was woken")
        return events

    def _attempt(self, decide: Callable[[], Decision], cause: Cause) -> Decision | None:
        """None, with nothing written, if the desk raised or decided something that cannot be stored."""
        head = self.head
        try:
            events = decide()
            self._record(events, cause)
        except (SQLAlchemyError, FloodError):
            raise
        except Exception:
            if self.head != head:
                raise
            log.exception("the desk raised; its input is set aside")
            metrics.SET_ASIDE.inc()
            return None
        return events

    def _record(self, events: Decision, cause: Cause) -> None:
        if not events:
            return
        plain = [[change.to_json() for change in event.changes] for event in events]
        # Read back from JSON, so that this process holds exactly what any other will.
        changes = [Change.from_json(change) for each in plain for change in each]
        before, after = self.state, self.state.after(changes)
        entries = [
            NewEntry(each.at, each.name, each.topic, terms_of(each, _subject(each, before, after)), each.to_json(), own)
            for each, own in zip(events, plain, strict=True)
        ]
        first = self.head.seq + 1
        self.head, self.state = register.append(self.connection, self.head, entries), after
        live.apply(self.connection, [change for each in plain for change in each])
        for change in changes:
            if change.kind == Member.kind and change.record is None:
                profiles.end_access(self.connection, change.key)
        if self._sends:
            if not any(event.due for event in events):
                self._drop_overtaken(changes, before)
            self._post(first, events, cause)

    def _drop_overtaken(self, changes: Sequence[Change], before: State) -> None:
        for change in changes:
            former = before.find(change.kind, change.key)
            if former is None or isinstance(former, Counter | Series):
                continue
            present = self.state.find(change.kind, change.key)
            stale = [
                letter.id
                for letter in outbox.reminders_of(self.connection, former.topic)
                if overtaken(event_at(self.connection, letter.seq).name, letter.people, former, present)
            ]
            outbox.finish(self.connection, stale, "superseded")

    def _post(self, first: int, events: Decision, cause: Cause) -> None:
        if not any(event.told for event in events):
            return
        routes = Routes(self.state.roster, *links.chats_and_group(self.connection))
        letters = [
            letter for seq, event in enumerate(events, first) for letter in routes.letters(seq, event, cause, self.now)
        ]
        for topic in {letter.reminder_of for letter in letters if letter.reminder_of}:
            later = [letter for letter in letters if letter.reminder_of == topic]
            repeated = [each.id for each in outbox.reminders_of(self.connection, topic) if _repeats(later, each)]
            outbox.finish(self.connection, repeated, "superseded")
        outbox.add(self.connection, letters)


def event_at(connection: Connection, seq: int) -> Event:
    return Event.from_json(register.run(connection, range(seq, seq + 1))[0].body)


def _repeats(later: Sequence[outbox.Letter], earlier: outbox.Letter) -> bool:
    same_place = earlier.chat is not None and any(
        (each.chat, each.thread) == (earlier.chat, earlier.thread) for each in later
    )
    return same_place or {person for each in later for person in each.people}.issuperset(earlier.people)


def _subject(event: Event, before: State, after: State) -> Record | None:
    kind, _, key = (event.topic or "").partition(":")
    return after.find(kind, key) or before.find(kind, key)


def _words_of(said: Input) -> str:
    if isinstance(said, Message):
        return said.text
    return " ".join((f"/{said.name}", *said.args)) if isinstance(said, Command) else said.kind

"""The one way in to the desk, and everything that a channel needs beside it."""

import json
import logging
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import partial
from typing import TYPE_CHECKING, Any, Final

from bot.desk.events import Event
from bot.desk.inputs import Command, Input, Message, RosterChange, Trouble, input_from_json, input_to_json
from bot.desk.state import Change, State
from bot.service import metrics
from bot.service.deliveries import Deliveries
from bot.service.floods import Floods
from bot.service.history import History
from bot.service.payloads import Payloads
from bot.service.projection import Projection, Snapshot
from bot.service.pulse import Pulse
from bot.service.routing import Cause, Origin
from bot.service.settings import ServiceSettings
from bot.service.turn import Decision, Turn
from phrasebook.errors import InputError
from phrasebook.roster import Person
from storage import inbox, links, live, register
from storage.database import Clock, Database
from storage.encoding import dump
from storage.errors import DatabaseAwayError
from storage.files import Documents, Recordings, VoiceDrafts
from storage.links import AlreadyLinkedError, Links
from storage.logins import Sessions, Tokens
from storage.profiles import Notes, Profiles

if TYPE_CHECKING:
    from bot.desk.desk import Desk

log = logging.getLogger(__name__)

MAX_SOURCE_ID_LENGTH: Final = 400


def wall_clock() -> datetime:
    return datetime.now(UTC)


class Service:
    """`bot.service.opening.open_service(settings)` makes one; `Service(open_database(url), desk)` suits a test.

    Deadlines fire, stored inputs are handled and leases are renewed inside `bot.reminders.running(service)`.
    With `outbox` off nothing is queued for delivery, as in a replay or a demonstration.
    """

    def __init__(
        self,
        database: Database,
        desk: "Desk",
        settings: ServiceSettings | None = None,
        *,
        clock: Clock = wall_clock,
        outbox: bool = True,
    ) -> None:
        self.database = database
        self.desk = desk
        self.settings = settings or ServiceSettings.model_construct()
        self.now = clock
        self.pulse = Pulse()
        self.history = History(database)
        self.payloads = Payloads(database, clock, self.pulse, self.settings.lease_seconds)
        self.deliveries = Deliveries(database, clock, self.pulse, self.settings.lease_seconds)
        self.links = Links(database, clock)
        self.sessions = Sessions(database, clock)
        self.tokens = Tokens(database, clock)
        self.profiles = Profiles(database)
        self.notes = Notes(database)
        self.recordings = Recordings(database, clock)
        self.voice_drafts = VoiceDrafts(database)
        self.documents = Documents(database, clock)
        self._sends = outbox
        self._projection = Projection()
        self._floods = Floods(self.settings.messages_per_minute)

    def state(self) -> State:
        """What is live now, whichever process changed it last. One small query if nothing has changed."""
        return self.snapshot().state

    def snapshot(self) -> Snapshot:
        """The live state together with the entry that it stands at."""
        known = self._projection.latest
        if known.head == self.history.head():
            return known
        with self.database.snapshot() as connection:
            return self._projection.at(connection, register.head(connection))

    def person_with_account(self, telegram_id: int) -> Person | None:
        """None for a stranger, and for somebody who has been removed."""
        return self.state().roster.get(self.links.person_of(telegram_id))

    def person_with_session(self, session: str) -> Person | None:
        return self.state().roster.get(self.sessions.person_of(session))

    def submit(self, source_id: str, said: Input, origin: Origin | None = None) -> Decision:
        """Stores and handles it in one transaction, and returns its events. A repeat returns the first result.

        `source_id` is unique for good: start it with the channel's name, and with the sender's if they choose the rest.
        The speaker's reply goes to `origin`; see bot.service.routing. If the desk raises, the events are those of the
        trouble that reports it. Raises bot.service.floods.FloodError.
        """
        body = _packed(source_id, said, origin)
        with self._turn() as turn:
            if item := inbox.find(turn.connection, source_id):
                return _result(turn, item) if item.outcome else _handle_stored(turn, item)
            said, origin = _unpacked(body)
            vet = partial(self._floods.vet, said.sender, said.at) if isinstance(said, Message | Command) else None
            outcome, events, seqs = turn.handle(said, origin, vet)
            inbox.add(turn.connection, inbox.DESK, source_id, body, turn.now, outcome, seqs)
            return events

    def store(self, source_id: str, said: Input, origin: Origin | None = None) -> bool:
        """Only stores it, for any worker to handle in its turn, with no flood limit. False if it is a repeat."""
        body = _packed(source_id, said, origin)
        with self.database.write() as connection:
            new = inbox.add_if_new(connection, inbox.DESK, source_id, body, self.now())
        self.pulse.beat()
        return new

    def taken(self, source_id: str) -> tuple[Input, bool] | None:
        """The input stored under this id, and whether it gave entries. None once its text has been forgotten."""
        with self.database.read() as connection:
            item = inbox.find(connection, source_id)
        return (_unpacked(item.body)[0], bool(item.seqs)) if item and item.body else None

    def has_stored(self) -> bool:
        with self.database.read() as connection:
            return inbox.oldest_waiting(connection, inbox.DESK) is not None

    def handle_stored(self) -> bool:
        """Handles the oldest stored input. False if there was none."""
        item = None
        try:
            with self._turn() as turn:
                if item := inbox.oldest_waiting(turn.connection, inbox.DESK):
                    _handle_stored(turn, item)
        except Exception as error:
            if item is None or isinstance(error, DatabaseAwayError):
                raise
            log.exception("a stored input cannot be handled, and is set aside")
            self._set_aside(item)
        return item is not None

    def next_due(self) -> datetime | None:
        with self.database.read() as connection:
            return live.next_due(connection)

    def fire_due(self) -> Decision | None:
        """Fires the next few deadlines that are due now, in one transaction. None if none was due."""
        with self._turn() as turn:
            return turn.fire(turn.now)

    def change_roster(
        self, people: Iterable[Person] = (), removed: Iterable[str] = (), accounts: Mapping[str, int] | None = None
    ) -> Decision:
        """Adds or updates people, removes others, and links Telegram accounts by roster key: all or nothing."""
        with self._turn() as turn:
            change = RosterChange(turn.now, tuple(people), tuple(removed))
            events: Decision = ()
            if change.people or change.removed:
                outcome, events, _ = turn.handle(change, None)
                if outcome != "handled":
                    raise InputError("the desk could not take this change of the roster; nothing was changed")
            _link_all(turn, accounts or {})
            return events

    def _set_aside(self, item: inbox.Item) -> None:
        said = item.body.get("input", {})
        with self._turn() as turn:
            if inbox.finish(turn.connection, item.id, "set-aside"):
                turn.report(Trouble(turn.now, "set-aside", said.get("sender", ""), said.get("text", "")), Cause())
        metrics.SET_ASIDE.inc()

    @contextmanager
    def _turn(self) -> Iterator[Turn]:
        with metrics.TURN_SECONDS.time(), self.database.write() as connection:
            head, due = register.head_and_next_due(connection)
            start = self._projection.at(connection, head)
            turn = Turn(connection, self.desk, start, due, self.now(), sends=self._sends)
            yield turn
        if turn.head != start.head:
            self._projection.latest = Snapshot(turn.head, turn.state)
            self.pulse.beat()


def _packed(source_id: str, said: Input, origin: Origin | None) -> dict[str, Any]:
    """As it will be read back, so that the desk sees the same words whether it handles them now or later."""
    if not 0 < len(source_id) <= MAX_SOURCE_ID_LENGTH:
        raise InputError(f"a message's id must have 1 to {MAX_SOURCE_ID_LENGTH} characters")
    body: dict[str, Any] = json.loads(dump({"input": input_to_json(said), "origin": origin}))
    return body


def _unpacked(body: Mapping[str, Any]) -> tuple[Input, Origin | None]:
    return input_from_json(body["input"]), Origin(*body["origin"]) if body.get("origin") else None


def _handle_stored(turn: Turn, item: inbox.Item) -> Decision:
    outcome, events, seqs = turn.handle(*_unpacked(item.body))
    inbox.finish(turn.connection, item.id, outcome, seqs)
    return events


def _result(turn: Turn, item: inbox.Item) -> Decision:
    entries = register.run(turn.connection, item.seqs)
    return tuple(Event.from_json(entry.body, map(Change.from_json, entry.changes)) for entry in entries)


def _link_all(turn: Turn, accounts: Mapping[str, int]) -> None:
    linked = links.chats(turn.connection)
    # All are unlinked first, so that two people can swap accounts.
    for person, account in accounts.items():
        if linked.get(person) != account:
            links.unlink(turn.connection, person)
    for person, account in accounts.items():
        try:
            links.link(turn.connection, person, account)
        except AlreadyLinkedError as error:
            raise InputError(f"{person}'s telegram_id is already linked to {error.person}") from None

"""The chores of a serving process: reporting what did not arrive, the day's checkpoint, and forgetting."""

from datetime import datetime, timedelta
from typing import Final, NamedTuple

from sqlalchemy import Connection

from bot.desk.inputs import Checkpoint, Trouble, input_to_json
from bot.service.core import Service
from bot.service.floods import is_vital
from bot.service.turn import event_at
from phrasebook.clock import local
from storage import credentials, files, inbox, outbox, profiles
from storage.outbox import Letter

# How long the web page has to show something to a signed-in person whom no chat reaches.
WEB_GRACE: Final = timedelta(seconds=15)
# A letter that has been reported is still tried, for this long.
GIVE_UP: Final = timedelta(hours=24)


class _Verdict(NamedTuple):
    letter: Letter
    unreached: list[str]
    # None: it is reported, and still tried.
    outcome: outbox.Outcome | None


class Upkeep:
    """`sending` says whether any channel takes deliveries. Waits count from this process's start at the earliest."""

    def __init__(self, service: Service, *, sending: bool) -> None:
        self._service = service
        self._sending = sending
        self._started = service.now()

    def report_undelivered(self) -> None:
        with self._service.database.read() as connection:
            if not self._verdicts(connection):
                return
        with self._service.database.write() as connection:
            for letter, unreached, outcome in self._verdicts(connection):
                for person in unreached if letter.watched else ():
                    self._report(connection, letter, person)
                if outcome:
                    outbox.finish(connection, [letter.id], outcome)
                else:
                    outbox.change(connection, [letter.id], watched=False)
        self._service.pulse.beat()

    def post_checkpoint(self) -> None:
        """Once for each date, however many workers ask."""
        now = self._service.now()
        head = self._service.history.head()
        if head.seq:
            self._service.submit(f"checkpoint:{local(now).date()}", Checkpoint(now, *head))

    def forget(self) -> None:
        now = self._service.now()
        before = now - timedelta(days=self._service.settings.talk_days)
        with self._service.database.write() as connection:
            inbox.forget_text(connection, before)
            outbox.forget_finished(connection, before)
            files.forget_unregistered(connection, before)
            credentials.forget_expired(connection, now)

    def _verdicts(self, connection: Connection) -> list[_Verdict]:
        now = self._service.now()
        stranded, slow = self._doubtful(connection, now)
        if not stranded and not slow:
            return []
        seen = profiles.seen(connection)
        signed_in = credentials.holders(connection, "session", now)

        def unreached(letter: Letter) -> list[str]:
            return [person for person in letter.people if seen.get(person, 0) < letter.seq]

        verdicts = [
            _Verdict(letter, unreached(letter), "undeliverable" if now - letter.created >= GIVE_UP else None)
            for letter in slow
        ]
        for letter in stranded:
            people = unreached(letter)
            if signed_in.isdisjoint(people) or now - max(letter.created, self._started) >= WEB_GRACE:
                verdicts.append(_Verdict(letter, people, "undeliverable" if people else "seen"))
        return verdicts

    def _doubtful(self, connection: Connection, now: datetime) -> tuple[list[Letter], list[Letter]]:
        """The letters that nothing will carry, and those that have been tried for too long."""
        if not self._sending:
            return outbox.waiting(connection), []
        cutoff = now - timedelta(seconds=self._service.settings.undeliverable_seconds)
        letters = outbox.doubtful(connection, cutoff, now - GIVE_UP)
        slow = [letter for letter in letters if letter.chat is not None and cutoff >= self._started]
        return [letter for letter in letters if letter.chat is None], slow

    def _report(self, connection: Connection, letter: Letter, person: str) -> None:
        """Repeats of one reminder are reported once a day. With no channel, so are a person's routine notices."""
        now = self._service.now()
        event = event_at(connection, letter.seq)
        matter = f"{event.name}:{event.topic}" if event.due and event.topic else letter.seq
        if not self._sending and not (event.due or is_vital(event)):
            matter = "routine"
        body = {"input": input_to_json(Trouble(now, "undeliverable", person, event.name, event.topic))}
        inbox.add_if_new(connection, inbox.DESK, f"undeliverable:{local(now).date()}:{person}:{matter}", body, now)

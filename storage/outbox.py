"""What is to be sent: one row for each entry and destination, marked sent only after delivery."""

import json
from collections.abc import Collection, Iterable
from datetime import datetime
from typing import Any, Final, Literal, NamedTuple

from sqlalchemy import Connection, bindparam, delete, func, insert, select, update

from storage.encoding import dump
from storage.tables import OUTBOX

# seen: it was not sent, but the web page showed it to everybody that it was for.
Outcome = Literal["sent", "superseded", "seen", "undeliverable"]


class Letter(NamedTuple):
    """The columns of storage.tables.OutboxRow. The database gives the id."""

    seq: int
    people: tuple[str, ...]
    chat: int | None
    thread: int | None
    reply_to: int | None
    priority: int
    reminder_of: str | None
    watched: bool
    created: datetime
    not_before: datetime
    leased_until: datetime | None = None
    attempts: int = 0
    id: int = 0


_WAITING: Final = OUTBOX.c.outcome.is_(None)
_READ: Final = select(*(OUTBOX.c[name] for name in Letter._fields))
_ADD: Final = insert(OUTBOX).inline()
_CHANGE: Final = update(OUTBOX).where(OUTBOX.c.id == bindparam("row"), _WAITING)
_REMINDERS: Final = _READ.where(_WAITING, OUTBOX.c.reminder_of == bindparam("topic"))
_DOUBTFUL: Final = _READ.where(
    _WAITING,
    OUTBOX.c.chat.is_(None)
    | (OUTBOX.c.watched & (OUTBOX.c.created <= bindparam("watched_since")))
    | (OUTBOX.c.created <= bindparam("any_since")),
)
_FRONTS: Final = _READ.where(
    OUTBOX.c.id.in_(
        select(func.min(OUTBOX.c.id))
        .where(_WAITING, OUTBOX.c.chat.is_not(None))
        .group_by(OUTBOX.c.chat, OUTBOX.c.priority)
    )
).order_by(OUTBOX.c.priority, OUTBOX.c.id)


def add(connection: Connection, letters: Iterable[Letter]) -> None:
    rows = [{**letter._asdict(), "people": dump(letter.people)} for letter in letters]
    for row in rows:
        del row["id"]
    if rows:
        connection.execute(_ADD, rows)


def find_waiting(connection: Connection, row: int) -> Letter | None:
    return next(iter(_letters(connection.execute(_READ.where(_WAITING, OUTBOX.c.id == row)))), None)


def sendable(connection: Connection, now: datetime) -> list[Letter]:
    """The most urgent letter of each chat that has none in flight. None passes an earlier one of its priority."""
    fronts = _letters(connection.execute(_FRONTS))
    taken = {letter.chat for letter in fronts if letter.leased_until and letter.leased_until > now}
    ready = []
    for letter in fronts:
        if letter.chat not in taken and letter.not_before <= now:
            taken.add(letter.chat)
            ready.append(letter)
    return ready


def reminders_of(connection: Connection, topic: str) -> list[Letter]:
    return _letters(connection.execute(_REMINDERS, {"topic": topic}))


def waiting(connection: Connection) -> list[Letter]:
    return _by_age(connection.execute(_READ.where(_WAITING)))


def doubtful(connection: Connection, watched_since: datetime, any_since: datetime) -> list[Letter]:
    """Those that have no chat, are watched and have waited since the first time, or have waited since the second."""
    return _by_age(connection.execute(_DOUBTFUL, {"watched_since": watched_since, "any_since": any_since}))


def backlog(connection: Connection) -> tuple[int, datetime | None]:
    """How many letters wait, and since when."""
    count, oldest = connection.execute(select(func.count(), func.min(OUTBOX.c.created)).where(_WAITING)).one()
    return count, oldest


def change(connection: Connection, rows: Collection[int], **values: Any) -> None:
    """Leaves a letter alone once it has an outcome."""
    if rows:
        connection.execute(_CHANGE, [{"row": row, **values} for row in rows])


def finish(connection: Connection, rows: Collection[int], outcome: Outcome, error: str | None = None) -> None:
    change(connection, rows, outcome=outcome, error=error, leased_until=None)


def claim(connection: Connection, letter: Letter, until: datetime) -> None:
    change(connection, [letter.id], leased_until=until, attempts=letter.attempts + 1)


def renew(connection: Connection, rows: Collection[int], until: datetime) -> None:
    leased = OUTBOX.c.id.in_(rows), OUTBOX.c.leased_until.is_not(None)
    connection.execute(update(OUTBOX).where(*leased).values(leased_until=until))


def redirect(connection: Connection, old: int, new: int | None, thread: int | None = None) -> None:
    moved = {"chat": new, "thread": thread, "reply_to": None, "leased_until": None}
    connection.execute(update(OUTBOX).where(_WAITING, OUTBOX.c.chat == old).values(moved))


def address(connection: Connection, person: str, chat: int) -> None:
    """Somebody has been linked while letters still wait for them."""
    theirs = _WAITING, OUTBOX.c.chat.is_(None), OUTBOX.c.people == dump([person])
    connection.execute(update(OUTBOX).where(*theirs).values(chat=chat))


def forget_finished(connection: Connection, before: datetime) -> None:
    connection.execute(delete(OUTBOX).where(OUTBOX.c.outcome.is_not(None), OUTBOX.c.created < before))


def _by_age(rows: Iterable[Any]) -> list[Letter]:
    # Sorted here: ORDER BY would make SQLite walk the finished rows too.
    return sorted(_letters(rows), key=lambda letter: letter.id)


def _letters(rows: Iterable[Any]) -> list[Letter]:
    return [Letter(seq, tuple(json.loads(people)), *rest) for seq, people, *rest in rows]

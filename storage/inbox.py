"""What came in, unique by source id: stored first, acknowledged after."""

import json
from collections.abc import Collection
from datetime import datetime
from typing import Any, Final, Literal, NamedTuple

from sqlalchemy import Connection, Row, bindparam, delete, func, insert, select, update

from storage.encoding import dump
from storage.tables import INBOX

# The queue of the desk's own inputs. Each channel's raw payloads have a queue under its name.
DESK: Final = "desk"

Outcome = Literal["handled", "set-aside"]

_WAITING: Final = INBOX.c.outcome.is_(None)
_ADD: Final = insert(INBOX).inline()
_FIND: Final = select(INBOX).where(INBOX.c.source_id == bindparam("source_id"))
_OLDEST: Final = select(INBOX).where(
    INBOX.c.id == select(func.min(INBOX.c.id)).where(INBOX.c.queue == bindparam("queue"), _WAITING).scalar_subquery()
)
_FINISH: Final = update(INBOX).where(INBOX.c.id == bindparam("row"), _WAITING)


class Item(NamedTuple):
    id: int
    source_id: str
    received: datetime
    leased_until: datetime | None
    attempts: int
    outcome: Outcome | None
    # The entries that it gave.
    seqs: range
    # None once the text has been forgotten.
    body: Any


def add(
    connection: Connection,
    queue: str,
    source_id: str,
    body: object,
    now: datetime,
    outcome: Outcome | None = None,
    seqs: range = range(0),
) -> None:
    row = {"queue": queue, "source_id": source_id, "body": dump(body), "received": now, "attempts": 0}
    connection.execute(_ADD, {**row, **_result(outcome, seqs)})


def add_if_new(connection: Connection, queue: str, source_id: str, body: object, now: datetime) -> bool:
    new = find(connection, source_id) is None
    if new:
        add(connection, queue, source_id, body, now)
    return new


def find(connection: Connection, source_id: str) -> Item | None:
    return _item(connection.execute(_FIND, {"source_id": source_id}).first())


def oldest_waiting(connection: Connection, queue: str) -> Item | None:
    return _item(connection.execute(_OLDEST, {"queue": queue}).first())


def backlog(connection: Connection, queue: str | None = None) -> tuple[int, datetime | None]:
    """How many items wait, in one queue or in all, and since when."""
    query = select(func.count(), func.min(INBOX.c.received)).where(_WAITING)
    count, oldest = connection.execute(query.where(INBOX.c.queue == queue) if queue else query).one()
    return count, oldest


def finish(connection: Connection, row: int, outcome: Outcome, seqs: range = range(0)) -> bool:
    """False if another worker had finished it."""
    return bool(connection.execute(_FINISH, {"row": row, **_result(outcome, seqs)}).rowcount)


def claim(connection: Connection, item: Item, until: datetime) -> None:
    connection.execute(_FINISH, {"row": item.id, "leased_until": until, "attempts": item.attempts + 1})


def lease(connection: Connection, rows: Collection[int], until: datetime | None) -> None:
    leased = INBOX.c.id.in_(rows), INBOX.c.leased_until.is_not(None)
    connection.execute(update(INBOX).where(*leased).values(leased_until=until))


def forget_text(connection: Connection, before: datetime) -> None:
    """An input keeps its source id for good, so that a late repeat still counts once."""
    old = (INBOX.c.received < before, INBOX.c.body.is_not(None), INBOX.c.outcome.is_not(None))
    connection.execute(delete(INBOX).where(*old, INBOX.c.queue != DESK))
    connection.execute(update(INBOX).where(*old).values(body=None))


def _result(outcome: Outcome | None, seqs: range) -> dict[str, Any]:
    return {"outcome": outcome, "first_seq": seqs[0] if seqs else None, "last_seq": seqs[-1] if seqs else None}


def _item(row: Row[Any] | None) -> Item | None:
    if row is None:
        return None
    seqs = range(row.first_seq, row.last_seq + 1) if row.first_seq else range(0)
    body = row.body and json.loads(row.body)
    return Item(row.id, row.source_id, row.received, row.leased_until, row.attempts, row.outcome, seqs, body)

"""The register's changes, folded: what is live, and when each thing is next due.

A change is {"kind", "key", "record"}. Its record is None when the thing is gone, and may hold an ISO time as "due".
"""

import json
from collections.abc import Iterable, Mapping
from datetime import datetime
from typing import Any, Final

from sqlalchemy import Connection, bindparam, delete, func, select, text

from storage.encoding import Moment, Words, dump
from storage.tables import LIVE

Change = Mapping[str, Any]
Folded = dict[tuple[str, str], Change]

_PUT: Final = text(
    "INSERT INTO live (kind, key, due, body) VALUES (:kind, :key, :due, :body)"
    " ON CONFLICT (kind, key) DO UPDATE SET due = excluded.due, body = excluded.body"
).bindparams(bindparam("key", type_=Words), bindparam("due", type_=Moment))
_DROP: Final = delete(LIVE).where(LIVE.c.kind == bindparam("kind"), LIVE.c.key == bindparam("key"))
NEXT_DUE: Final = select(func.min(LIVE.c.due)).where(LIVE.c.due.is_not(None))
_FIRST_DUE: Final = (
    select(LIVE.c.kind, LIVE.c.key)
    .where(LIVE.c.due <= bindparam("by"))
    .order_by(LIVE.c.due, LIVE.c.kind, LIVE.c.key)
    .limit(bindparam("limit"))
)


def apply(connection: Connection, changes: Iterable[Change]) -> None:
    latest = {(change["kind"], change["key"]): change["record"] for change in changes}
    kept = [
        {"kind": kind, "key": key, "due": due_of(record), "body": dump(record)}
        for (kind, key), record in latest.items()
        if record is not None
    ]
    gone = [{"kind": kind, "key": key} for (kind, key), record in latest.items() if record is None]
    if kept:
        connection.execute(_PUT, kept)
    if gone:
        connection.execute(_DROP, gone)


def fold(folded: Folded, changes: Iterable[Change]) -> None:
    for change in changes:
        if change["record"] is None:
            folded.pop((change["kind"], change["key"]), None)
        else:
            folded[change["kind"], change["key"]] = change


def replace_all(connection: Connection, folded: Folded) -> None:
    connection.execute(delete(LIVE))
    apply(connection, folded.values())


def load(connection: Connection) -> list[Change]:
    rows = connection.execute(select(LIVE.c.kind, LIVE.c.key, LIVE.c.body).order_by(LIVE.c.kind, LIVE.c.key))
    return [{"kind": kind, "key": key, "record": json.loads(body)} for kind, key, body in rows]


def due_of(record: Mapping[str, Any]) -> datetime | None:
    return datetime.fromisoformat(record["due"]) if record.get("due") else None


def next_due(connection: Connection) -> datetime | None:
    due: datetime | None = connection.execute(NEXT_DUE).scalar()
    return due


def due_by(connection: Connection, moment: datetime, limit: int) -> list[tuple[str, str]]:
    """Kinds and keys, the earliest deadline first."""
    return [(kind, key) for kind, key in connection.execute(_FIRST_DUE, {"by": moment, "limit": limit})]

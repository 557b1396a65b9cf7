"""The append-only, hash-chained register."""

import hashlib
import json
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, Final, NamedTuple

from sqlalchemy import ColumnElement, Connection, bindparam, func, insert, select

from storage.database import Database
from storage.encoding import dump, microseconds, storable
from storage.errors import DamagedError
from storage.live import NEXT_DUE
from storage.tables import ENTRY

BATCH: Final = 1000
_LARGEST_SEQ: Final = 2**63 - 1
_APPEND: Final = insert(ENTRY)
_READ: Final = select(ENTRY.c.seq, ENTRY.c.hash, ENTRY.c.body, ENTRY.c.changes)
_RUN: Final = _READ.where(ENTRY.c.seq >= bindparam("start"), ENTRY.c.seq < bindparam("stop")).order_by(ENTRY.c.seq)
_HEAD: Final = select(ENTRY.c.seq, ENTRY.c.hash).where(ENTRY.c.seq == select(func.max(ENTRY.c.seq)).scalar_subquery())
_HEAD_AND_NEXT_DUE: Final = _HEAD.add_columns(NEXT_DUE.scalar_subquery())


class Head(NamedTuple):
    seq: int
    hash: str


EMPTY: Final = Head(0, "0" * 64)


class NewEntry(NamedTuple):
    at: datetime
    name: str
    topic: str | None
    # What a search finds it by.
    terms: Collection[str]
    body: Mapping[str, Any]
    # Each is {"kind", "key", "record"}; see storage.live.
    changes: Sequence[Mapping[str, Any]]


class StoredEntry(NamedTuple):
    seq: int
    hash: str
    body: dict[str, Any]
    changes: list[dict[str, Any]]


@dataclass(frozen=True, slots=True)
class Selection:
    """Entries that meet every condition given. `since` is inclusive; `until`, `after` and `before` are not."""

    since: datetime | None = None
    until: datetime | None = None
    names: Collection[str] = ()
    without_names: Collection[str] = ()
    topic: str | None = None
    terms: Collection[str] = ()
    after: int = 0
    before: int | None = None


def digest(previous: str, seq: int, at: int, name: str, topic: str | None, terms: str, body: str, changes: str) -> str:
    """Covers every column. Compact JSON holds no line break, so no two entries share a text."""
    text = "\n".join((previous, dump([seq, at, name, topic, terms]), body, changes))
    return hashlib.sha256(text.encode()).hexdigest()


def head(connection: Connection) -> Head:
    row = connection.execute(_HEAD).first()
    return Head(*row) if row else EMPTY


def head_and_next_due(connection: Connection) -> tuple[Head, datetime | None]:
    """In one query, because every decision starts with both."""
    row = connection.execute(_HEAD_AND_NEXT_DUE).first()
    return (Head(row[0], row[1]), row[2]) if row else (EMPTY, None)


def append(connection: Connection, last: Head, entries: Sequence[NewEntry]) -> Head:
    rows = []
    for entry in entries:
        seq = last.seq + 1
        name, topic = storable(entry.name), entry.topic and storable(entry.topic)
        texts = {"terms": _joined(entry.terms), "body": dump(entry.body), "changes": dump(entry.changes)}
        last = Head(seq, digest(last.hash, seq, microseconds(entry.at), name, topic, **texts))
        rows.append({"seq": seq, "at": entry.at, "name": name, "topic": topic, "hash": last.hash, **texts})
    connection.execute(_APPEND, rows)
    return last


def page(connection: Connection, selection: Selection, limit: int, *, newest_first: bool = False) -> list[StoredEntry]:
    query = _READ.where(*_conditions(connection, selection))
    rows = connection.execute(query.order_by(ENTRY.c.seq.desc() if newest_first else ENTRY.c.seq).limit(limit))
    return [_stored(*row) for row in rows]


def run(connection: Connection, seqs: range) -> list[StoredEntry]:
    return [_stored(*row) for row in connection.execute(_RUN, {"start": seqs.start, "stop": seqs.stop})]


def count(connection: Connection, selection: Selection) -> int:
    return connection.execute(
        select(func.count()).select_from(ENTRY).where(*_conditions(connection, selection))
    ).scalar_one()


def narrowed(connection: Connection, selection: Selection) -> Selection:
    """Bounds a period by entry numbers, so that paging through it does not walk the whole register."""
    if selection.since is None and selection.until is None:
        return selection
    period = _conditions(connection, Selection(since=selection.since, until=selection.until))
    # "+ 0" keeps the planner on the index of times.
    low, high = connection.execute(select(func.min(ENTRY.c.seq + 0), func.max(ENTRY.c.seq + 0)).where(*period)).one()
    before = (high or 0) + 1
    if selection.before is not None:
        before = min(before, selection.before)
    return replace(selection, after=max(selection.after, (low or 1) - 1), before=before)


def stream(database: Database, selection: Selection) -> Iterator[StoredEntry]:
    """Oldest first, up to the head at the start, in constant memory and with no transaction held open."""
    with database.read() as connection:
        if selection.before is None:
            selection = replace(selection, before=head(connection).seq + 1)
        selection = narrowed(connection, selection)
    while True:
        with database.read() as connection:
            entries = page(connection, selection, BATCH)
        yield from entries
        if len(entries) < BATCH:
            return
        selection = replace(selection, after=entries[-1].seq)


def _stored(seq: int, hashed: str, body: str, changes: str) -> StoredEntry:
    try:
        return StoredEntry(seq, hashed, json.loads(body), json.loads(changes))
    except (ValueError, TypeError):
        raise DamagedError(f"entry {seq} cannot be read; run `kartoju verify`") from None


def _joined(terms: Collection[str]) -> str:
    return storable(f"|{'|'.join(sorted(term.replace('|', ' ') for term in terms))}|")


def _conditions(connection: Connection, selection: Selection) -> list[ColumnElement[bool]]:
    # Not LIKE, which ignores letter case on SQLite alone.
    position = func.instr if connection.dialect.name == "sqlite" else func.strpos
    conditions = [position(ENTRY.c.terms, _joined([term])) > 0 for term in selection.terms]
    if selection.after > 0:
        conditions.append(ENTRY.c.seq > min(selection.after, _LARGEST_SEQ))
    if selection.before is not None:
        conditions.append(ENTRY.c.seq < max(0, min(selection.before, _LARGEST_SEQ)))
    if selection.since:
        conditions.append(ENTRY.c.at >= selection.since)
    if selection.until:
        conditions.append(ENTRY.c.at < selection.until)
    if selection.names:
        conditions.append(ENTRY.c.name.in_(selection.names))
    if selection.without_names:
        conditions.append(ENTRY.c.name.not_in(selection.without_names))
    if selection.topic is not None:
        conditions.append(ENTRY.c.topic == selection.topic)
    return conditions

"""Checks the chain, and that the live table is what the chain says."""

import hashlib
import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Final

from sqlalchemy import BigInteger, ColumnElement, Connection, LargeBinary, Row, cast, func, select, type_coerce

from storage import live, register
from storage.database import Database
from storage.encoding import dump, microseconds
from storage.errors import StorageError
from storage.register import BATCH, EMPTY, Head
from storage.tables import AUDIO, ENTRY, INBOX, LIVE, OUTBOX

# Enough of a hash to copy from a chat, and too much to forge.
SHORTEST_CHECKPOINT: Final = 16


@dataclass(frozen=True, slots=True)
class Finding:
    # The last entry that is sound.
    head: Head
    # None if the register is whole.
    fault: str | None = None


def verify(
    database: Database, checkpoints: Iterable[Head] = (), progress: Callable[[int, int], None] | None = None
) -> Finding:
    """Holds one batch of entries and the live records in memory. A checkpoint's hash may be the start of one."""
    with database.snapshot() as connection:
        end = _extent(connection)
        columns = LIVE.c.kind, LIVE.c.key, type_coerce(LIVE.c.due, BigInteger), _bytes(database, LIVE.c.body)
        table = {(kind, key): (due, body) for kind, key, due, body in connection.execute(select(*columns))}
    finding, folded = _walk(database, end, list(checkpoints), progress)
    return Finding(finding.head, finding.fault or _live_fault(table, folded) or _recording_fault(database))


def rebuild(database: Database) -> int:
    """Makes the live table again from a whole chain, and returns the number of live records."""
    with database.snapshot() as connection:
        end = _extent(connection)
    finding, folded = _walk(database, end, [], None)
    if finding.fault:
        raise StorageError(f"{finding.fault}; restore a backup instead")
    # The long walk held no lock; only what was added meanwhile is read under it.
    with database.write() as connection:
        while entries := register.page(connection, register.Selection(after=end), BATCH):
            live.fold(folded, (change for entry in entries for change in entry.changes))
            end = entries[-1].seq
        live.replace_all(connection, folded)
    return len(folded)


def _extent(connection: Connection) -> int:
    """The last entry that any table knows of, which shows an end cut off carelessly even with no checkpoint."""
    largest = (
        connection.execute(select(func.max(each))).scalar() for each in (ENTRY.c.seq, INBOX.c.last_seq, OUTBOX.c.seq)
    )
    return max(seq or 0 for seq in largest)


def _walk(
    database: Database, end: int, checkpoints: list[Head], progress: Callable[[int, int], None] | None
) -> tuple[Finding, live.Folded]:
    last = EMPTY
    folded: live.Folded = {}
    for row in _rows(database, end):
        if fault := _fault(last, row, checkpoints):
            return Finding(last, fault), folded
        last = Head(row.seq, row.hash.decode())
        live.fold(folded, json.loads(row.changes))
        if progress and last.seq % BATCH == 0:
            progress(last.seq, end)
    furthest = max([end, *(checkpoint.seq for checkpoint in checkpoints)])
    if furthest > last.seq:
        return Finding(last, f"entry {last.seq + 1} is missing: there were at least {furthest}"), folded
    return Finding(last), folded


def _fault(last: Head, row: Row[Any], checkpoints: list[Head]) -> str | None:
    if row.seq <= last.seq:
        return f"entry {row.seq} does not belong to the chain"
    if row.seq != last.seq + 1:
        return f"entry {last.seq + 1} is missing"
    undecoded: list[Any] = list(row)[2:]
    try:
        texts: list[Any] = [part if part is None else bytes.decode(part) for part in undecoded]
        sound = texts[0] == register.digest(last.hash, row.seq, row.at, *texts[1:])
    except (TypeError, UnicodeDecodeError):
        sound = False
    if not sound:
        return f"entry {row.seq} has been altered or moved"
    if any(each.seq == row.seq and not row.hash.decode().startswith(each.hash) for each in checkpoints):
        return f"entry {row.seq} does not match the checkpoint: it, or an entry before it, has been rewritten"
    return None


def _live_fault(table: Mapping[tuple[str, str], object], folded: live.Folded) -> str | None:
    expected = {name: _live_row(change["record"]) for name, change in folded.items()}
    for kind, key in (*expected, *table):
        if table.get((kind, key)) != expected.get((kind, key)):
            return f"the live record {kind}:{key} differs from the entries; run `kartoju rebuild`"
    return None


def _recording_fault(database: Database) -> str | None:
    following = select(AUDIO.c.digest, AUDIO.c.content).order_by(AUDIO.c.digest).limit(1)
    digest = ""
    while True:
        with database.read() as connection:
            row = connection.execute(following.where(AUDIO.c.digest > digest)).first()
        if row is None:
            return None
        digest = row.digest
        if not isinstance(row.content, bytes) or hashlib.sha256(row.content).hexdigest() != digest:
            return f"the recording {digest} has been altered"


def _rows(database: Database, end: int) -> Iterator[Row[Any]]:
    texts = (_bytes(database, ENTRY.c[name]) for name in ("hash", "name", "topic", "terms", "body", "changes"))
    query = select(ENTRY.c.seq, type_coerce(ENTRY.c.at, BigInteger).label("at"), *texts)
    query = query.where(ENTRY.c.seq <= end).order_by(ENTRY.c.seq).limit(BATCH)
    following = query
    while True:
        with database.read() as connection:
            rows = connection.execute(following).all()
        yield from rows
        if len(rows) < BATCH:
            return
        following = query.where(ENTRY.c.seq > rows[-1].seq)


def _bytes(database: Database, column: Any) -> ColumnElement[bytes]:
    """Undecoded, so that a damaged value names its entry and does not stop the query."""
    raw = cast(column, LargeBinary) if database.path else func.convert_to(column, "UTF8")
    return raw.label(column.name)


def _live_row(record: dict[str, Any]) -> tuple[int | None, bytes]:
    due = live.due_of(record)
    return (microseconds(due) if due else None), dump(record).encode()

"""Copies of a whole register. A backup is always one SQLite file, whichever database it came from."""

import os
import sqlite3
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path
from typing import Final

from sqlalchemy import Connection, MetaData, delete, insert, select

from storage import guard, schema
from storage.database import Database, allow_long_pauses
from storage.errors import StorageError

# Recordings are large, so few rows are held at a time.
_ROWS_AT_ONCE: Final = {"audio": 10, "document": 10}


def fresh_name(folder: Path, label: str) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    return folder / f"register-{label}-{datetime.now(UTC):%Y%m%dT%H%M%S.%fZ}.db"


def back_up(database: Database, path: Path) -> None:
    """One consistent moment, taken while others write. The file appears only when it is whole."""
    if path.exists():
        raise StorageError(f"{path} exists; a backup never overwrites")
    if not path.parent.is_dir():
        raise StorageError(f"there is no folder {path.parent}")
    partial = path.with_name(f"{path.name}.{os.getpid()}.partial")
    partial.touch(mode=0o600, exist_ok=False)
    try:
        if database.path:
            _copy_file(database.path, partial)
        else:
            _copy_server(database, partial)
        partial.replace(path)
    except sqlite3.Error as error:
        raise StorageError(f"cannot write {path}: {error}") from error
    finally:
        partial.unlink(missing_ok=True)


def copy_tables(source: Connection, target: Connection) -> None:
    """Replaces all that the target holds. Both have the same format, which may be an older one."""
    allow_long_pauses(source)
    allow_long_pauses(target)
    origins, copies = MetaData(), MetaData()
    origins.reflect(source)
    copies.reflect(target)
    guard.lift(target)
    for name, table in copies.tables.items():
        target.execute(delete(table))
        batches = select(origins.tables[name]).execution_options(yield_per=_ROWS_AT_ONCE.get(name, 1000))
        for rows in source.execute(batches).mappings().partitions():
            target.execute(insert(table), [dict(row) for row in rows])
    guard.install(target)
    if target.dialect.name == "postgresql":
        for name in ("inbox", "outbox"):
            counter = f"pg_get_serial_sequence('{name}', 'id')"
            target.exec_driver_sql(f"SELECT setval({counter}, greatest(max(id), nextval({counter}))) FROM {name}")


def _copy_file(source: Path, path: Path) -> None:
    with closing(sqlite3.connect(source)) as origin, closing(sqlite3.connect(path)) as copy:
        origin.backup(copy)


def _copy_server(database: Database, path: Path) -> None:
    revision = schema.revision_of(database)
    with closing(Database.file(path)) as copy:
        with copy.write() as target:
            schema.upgrade(target, revision or schema.REVISIONS[-1])
            with database.snapshot() as source:
                copy_tables(source, target)
        with copy.read() as connection:
            connection.exec_driver_sql("PRAGMA journal_mode=WAL")

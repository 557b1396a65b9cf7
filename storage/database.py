"""Connections and transactions, on SQLite or PostgreSQL."""

import sqlite3
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any, Final

from sqlalchemy import URL, Connection, Engine, Table, create_engine, event, exc, insert, make_url, update

from storage.errors import DatabaseAwayError, StorageError

Clock = Callable[[], datetime]

_LOCK_SECONDS: Final = 15
# "kartoju" in ASCII: PostgreSQL names an advisory lock by a number.
_TAKE_LOCK: Final = f"SELECT pg_advisory_xact_lock({int.from_bytes(b'kartoju')})"
_POOL: Final = {"pool_size": 5, "max_overflow": 15, "pool_timeout": _LOCK_SECONDS, "hide_parameters": True}
_NETWORK_LIMITS: Final = {"connect_timeout": "5", "keepalives_idle": "10", "tcp_user_timeout": "20000"}


class Database:
    """Safe from any thread. `storage.schema.open_database` makes one whose tables are ready."""

    def __init__(self, address: str) -> None:
        url = _parsed(address)
        self.path = Path(url.database or "") if url.drivername == "sqlite" else None
        # For messages: it holds no password.
        self.name = str(self.path or url.set(drivername="postgresql", query={}))
        self.engine = _sqlite(url) if self.path else _postgresql(url)
        # Threads queue here, because SQLite makes a waiting writer sleep and poll.
        self._writer = threading.Lock()
        # The last write failed, as on a full disk, where reading still works.
        self.refuses_writes = False

    @contextmanager
    def read(self) -> Iterator[Connection]:
        try:
            with self.engine.connect() as connection:
                yield connection
        except (exc.IntegrityError, exc.DataError):
            raise
        except (exc.DBAPIError, exc.TimeoutError) as error:
            cause = str(getattr(error, "orig", error)).strip().partition("\n")[0]
            raise DatabaseAwayError(f"cannot use the register at {self.name}: {cause}") from error

    @contextmanager
    def snapshot(self) -> Iterator[Connection]:
        """Every query in it sees the same moment. It holds up no writer."""
        with self.read() as connection:
            connection.exec_driver_sql("BEGIN" if self.path else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
            yield connection

    @contextmanager
    def write(self) -> Iterator[Connection]:
        """One writer at a time across all processes, by the database's own lock. It is on disk when the block ends."""
        if not self._writer.acquire(timeout=_LOCK_SECONDS):
            raise DatabaseAwayError(f"cannot use the register at {self.name}: it is busy")
        try:
            with self.read() as connection:
                connection.exec_driver_sql("BEGIN IMMEDIATE" if self.path else _TAKE_LOCK)
                yield connection
                connection.commit()
            self.refuses_writes = False
        except DatabaseAwayError:
            self.refuses_writes = True
            raise
        finally:
            self._writer.release()

    def close(self) -> None:
        self.engine.dispose()


def put(connection: Connection, table: Table, key: Mapping[str, Any], **values: Any) -> None:
    """Updates the row or adds it. The writer's lock makes the two steps one."""
    if not connection.execute(update(table).filter_by(**key).values(values)).rowcount:
        connection.execute(insert(table).values({**key, **values}))


def _parsed(address: str) -> URL:
    try:
        url = make_url(address)
    except (exc.ArgumentError, ValueError):
        url = URL.create("unreadable")
    backend = url.get_backend_name()
    if backend in ("postgresql", "postgres"):
        return url.set(drivername="postgresql+psycopg", query={**_NETWORK_LIMITS, **url.query})
    if backend == "sqlite" and url.database and url.database != ":memory:" and not url.host:
        return URL.create("sqlite", database=str(Path(url.database).expanduser().absolute()))
    raise StorageError("the database's address must be sqlite:///FILE or postgresql://USER@HOST/NAME")


def _sqlite(url: URL) -> Engine:
    engine = create_engine(url, connect_args={"timeout": _LOCK_SECONDS, "isolation_level": None}, **_POOL)

    @event.listens_for(engine, "connect")
    def prepare(connection: sqlite3.Connection, _: object) -> None:
        connection.execute("PRAGMA synchronous=FULL")
        connection.execute("PRAGMA secure_delete=ON")

    return engine


def _postgresql(url: URL) -> Engine:
    engine = create_engine(url, pool_pre_ping=True, isolation_level="READ COMMITTED", client_encoding="utf8", **_POOL)

    @event.listens_for(engine, "connect")
    def prepare(connection: Any, _: object) -> None:
        # A worker that freezes, or whose machine vanishes, must not keep the writer's lock.
        connection.execute(f"SET lock_timeout='{_LOCK_SECONDS}s'; SET idle_in_transaction_session_timeout='30s'")
        connection.commit()

    return engine

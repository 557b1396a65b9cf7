"""Connections and transactions, on SQLite or PostgreSQL."""

import sqlite3
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing, contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any, Final, Self
from uuid import uuid4

from sqlalchemy import URL, Connection, Engine, Table, create_engine, event, exc, insert, make_url, update

from storage.errors import DamagedError, DatabaseAwayError, StorageError
from storage.tables import NOTE

Clock = Callable[[], datetime]

_LOCK_SECONDS: Final = 15
# "kartoju" in ASCII: PostgreSQL names an advisory lock by a number.
_TAKE_LOCK: Final = f"SELECT pg_advisory_xact_lock({int.from_bytes(b'kartoju')})"
_OTHER_WORKERS: Final = (
    "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND application_name LIKE 'kartoju %%'"
    " AND application_name <> current_setting('application_name')"
)
_POOL: Final = {"pool_size": 5, "max_overflow": 15, "pool_timeout": _LOCK_SECONDS, "hide_parameters": True}
_DAMAGED: Final = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)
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
        # A write has failed, as on a full disk where reading still works, and `try_writing` has not passed since.
        self.refuses_writes = False

    @classmethod
    def file(cls, path: Path) -> Self:
        return cls(file_address(path))

    @contextmanager
    def read(self) -> Iterator[Connection]:
        try:
            with self.engine.connect() as connection:
                yield connection
        except (exc.IntegrityError, exc.DataError):
            raise
        except (exc.DBAPIError, exc.TimeoutError) as error:
            cause = str(getattr(error, "orig", error)).strip().partition("\n")[0]
            kind = DamagedError if sqlite_code(error) in _DAMAGED else DatabaseAwayError
            raise kind(f"cannot use the register at {self.name}: {cause}") from error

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
        except DatabaseAwayError:
            self.refuses_writes = True
            raise
        finally:
            self._writer.release()

    def try_writing(self) -> None:
        with self.write() as connection:
            put(connection, NOTE, {"key": "storage:probe"}, value=uuid4().hex)
        self.refuses_writes = False

    def in_use_elsewhere(self) -> bool:
        """Whether another process has it open."""
        self.close()
        if not self.path:
            with self.read() as connection:
                return bool(connection.exec_driver_sql(_OTHER_WORKERS).scalar())
        with closing(sqlite3.connect(self.path, timeout=0)) as alone:
            try:
                alone.executescript("PRAGMA locking_mode=EXCLUSIVE; BEGIN EXCLUSIVE; ROLLBACK")
            except sqlite3.DatabaseError as error:
                return error.sqlite_errorcode == sqlite3.SQLITE_BUSY
        return False

    def close(self) -> None:
        self.engine.dispose()


def file_address(path: Path) -> str:
    return URL.create("sqlite", database=str(path)).render_as_string()


def allow_long_pauses(connection: Connection) -> None:
    """For a transaction that waits while a whole register is copied."""
    if connection.dialect.name == "postgresql":
        connection.exec_driver_sql("SET LOCAL idle_in_transaction_session_timeout = 0")


def put(connection: Connection, table: Table, key: Mapping[str, Any], **values: Any) -> None:
    """Updates the row or adds it. The writer's lock makes the two steps one."""
    if not connection.execute(update(table).filter_by(**key).values(values)).rowcount:
        connection.execute(insert(table).values({**key, **values}))


def sqlite_code(error: BaseException | None) -> int | None:
    extended = getattr(getattr(error, "orig", None), "sqlite_errorcode", None)
    return extended and extended & 0xFF


def _parsed(address: str) -> URL:
    try:
        url = make_url(address)
    except (exc.ArgumentError, ValueError):
        url = URL.create("unreadable")
    backend = url.get_backend_name()
    if backend in ("postgresql", "postgres"):
        named = {"application_name": f"kartoju {uuid4().hex[:8]}"}
        return url.set(drivername="postgresql+psycopg", query={**_NETWORK_LIMITS, **url.query, **named})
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

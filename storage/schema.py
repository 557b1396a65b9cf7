"""Opens a register: makes its tables, or brings them up to date after a backup."""

import sqlite3
import time
from pathlib import Path
from typing import Final

from sqlalchemy import Connection, inspect

from storage.database import Database, allow_long_pauses, sqlite_code
from storage.errors import DatabaseAwayError, StorageError

VERSION_TABLE: Final = "kartoju_version"
# The migrations, oldest first. Listed here so that opening a current register need not import Alembic.
REVISIONS: Final = ("0001",)
MIGRATIONS: Final = Path(__file__).parent / "migrations"


def open_database(address: str, *, create: bool = True, backups: Path | None = None) -> Database:
    """`backups` is the folder for the copy taken before a migration; the default is beside an SQLite file."""
    database = Database(address)
    try:
        found = revision_of(database)
        if found is None and not create:
            raise StorageError(f"there is no register at {database.name}; `kartoju staff import` starts one")
        if found is None and database.path:
            _create_file(database, database.path)
        if found != REVISIONS[-1]:
            _migrate(database, backups or (database.path.parent if database.path else Path.cwd()))
    except BaseException:
        database.close()
        raise
    return database


def revision_of(database: Database) -> str | None:
    """None if it holds no register yet. Writes nothing, and refuses a register from a newer version."""
    if database.path and not database.path.exists():
        return None
    with database.snapshot() as connection:
        return _revision(database, connection)


def upgrade(connection: Connection, revision: str) -> None:
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, revision)


def _revision(database: Database, connection: Connection) -> str | None:
    tables = inspect(connection).get_table_names()
    if VERSION_TABLE not in tables:
        if tables:
            raise StorageError(f"{database.name} holds another program's tables; give Kartoju a database of its own")
        return None
    found: str | None = connection.exec_driver_sql(f"SELECT version_num FROM {VERSION_TABLE}").scalar()
    if found not in REVISIONS:
        raise StorageError(f"the register at {database.name} is from a newer Kartoju (format {found}); upgrade first")
    return found


def _create_file(database: Database, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.touch(mode=0o600)
    # SQLite does not wait for the lock that this needs, so two first starts can collide.
    for tries_left in reversed(range(50)):
        try:
            with database.read() as connection:
                connection.exec_driver_sql("PRAGMA journal_mode=WAL")
            return
        except DatabaseAwayError as error:
            if sqlite_code(error.__cause__) != sqlite3.SQLITE_BUSY or not tries_left:
                raise
            time.sleep(0.1)


def _migrate(database: Database, backups: Path) -> None:
    from storage.backup import back_up, fresh_name

    with database.write() as connection:
        # Another process may have done it while this one waited for the lock.
        found = _revision(database, connection)
        if found == REVISIONS[-1]:
            return
        allow_long_pauses(connection)
        if found is not None:
            back_up(database, fresh_name(backups, f"before-{REVISIONS[-1]}"))
        upgrade(connection, REVISIONS[-1])

import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import inspect
from sqlmodel import SQLModel

from storage import schema
from storage.database import Database
from storage.errors import DamagedError, DatabaseAwayError, StorageError
from storage.schema import open_database, revision_of
from storage.verify import verify
from tests.postgres import free_port
from tests.storage.entries import fill, tamper

LATER_MIGRATION = """
import sqlalchemy as sa
from alembic import op
revision, down_revision = "later", "{}"
def upgrade():
    op.create_table("later", sa.Column("id", sa.Integer))
    {}
"""


@pytest.fixture
def add_migration(tmp_path, monkeypatch):
    def add(last_step="pass"):
        folder = shutil.copytree(schema.MIGRATIONS, tmp_path / "migrations")
        (folder / "versions" / "later.py").write_text(LATER_MIGRATION.format(schema.REVISIONS[-1], last_step))
        monkeypatch.setattr(schema, "MIGRATIONS", folder)
        monkeypatch.setattr(schema, "REVISIONS", (*schema.REVISIONS, "later"))

    return add


def test_the_migrations_make_the_tables_that_the_models_describe(database):
    scripts = ScriptDirectory(str(schema.MIGRATIONS)).walk_revisions()
    assert tuple(script.revision for script in scripts)[::-1] == schema.REVISIONS
    with database.read() as connection:
        context = MigrationContext.configure(connection, opts={"version_table": schema.VERSION_TABLE})
        assert compare_metadata(context, SQLModel.metadata) == []


def test_sqlite_is_durable_and_private(tmp_path):
    database = open_database(f"sqlite:///{tmp_path}/new/folder/register.db")
    with database.read() as connection:
        pragmas = [connection.exec_driver_sql(f"PRAGMA {name}").scalar() for name in ("journal_mode", "synchronous")]
    assert pragmas == ["wal", 2]
    assert database.path.stat().st_mode & 0o077 == 0


def test_several_first_starts_make_one_register(address):
    with ThreadPoolExecutor(3) as pool:
        databases = list(pool.map(open_database, [address] * 3))
    assert [fill(database, 1).seq for database in databases] == [1, 2, 3]
    for database in databases:
        database.close()


def test_a_migration_takes_a_backup_first(address, database, tmp_path, add_migration):
    head, former = fill(database, 3), schema.REVISIONS[-1]
    add_migration()
    with closing(open_database(address, backups=tmp_path / "backups")) as migrated:
        assert (revision_of(migrated), verify(migrated).head) == ("later", head)
    [backup] = map(Database.file, (tmp_path / "backups").iterdir())
    assert (revision_of(backup), verify(backup).head) == (former, head)


def test_a_failed_migration_changes_nothing(address, database, tmp_path, add_migration):
    former = revision_of(database)
    add_migration("raise ZeroDivisionError")
    with pytest.raises(ZeroDivisionError):
        open_database(address, backups=tmp_path / "backups")
    assert revision_of(database) == former
    assert "later" not in inspect(database.engine).get_table_names()


def test_a_newer_register_is_refused_untouched(address, database):
    fill(database, 2)
    tamper(database, "UPDATE kartoju_version SET version_num = '9999'")
    database.close()
    before = database.path and database.path.read_bytes()
    with pytest.raises(StorageError, match="from a newer Kartoju"):
        open_database(address)
    assert before == (database.path and database.path.read_bytes())


def test_other_files_are_refused(tmp_path):
    (tmp_path / "notes.txt").write_text("not a database " * 20)
    with pytest.raises(DamagedError, match="not a database"):
        open_database(f"sqlite:///{tmp_path}/notes.txt")
    with closing(sqlite3.connect(tmp_path / "other.db")) as other:
        other.execute("CREATE TABLE recipes (name)")
    with pytest.raises(StorageError, match="another program's tables"):
        open_database(f"sqlite:///{tmp_path}/other.db")
    with pytest.raises(StorageError, match="there is no register"):
        open_database(f"sqlite:///{tmp_path}/missing.db", create=False)
    assert not (tmp_path / "missing.db").exists()


@pytest.mark.parametrize("bad", ["", "register.db", "mysql://u:hunter2@127.0.0.1/x", "sqlite://", "sqlite:///:memory:"])
def test_a_bad_address_is_explained_and_not_repeated(bad):
    with pytest.raises(StorageError, match="must be sqlite:///FILE") as refusal:
        open_database(bad)
    assert "hunter2" not in str(refusal.value)


def test_an_absent_server_is_named_without_its_password():
    with pytest.raises(DatabaseAwayError, match=r"127\.0\.0\.1") as refusal:
        open_database(f"postgresql://kartoju:hunter2@127.0.0.1:{free_port()}/register")
    assert "hunter2" not in str(refusal.value)

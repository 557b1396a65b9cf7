import threading
from contextlib import closing

import pytest
from sqlalchemy import select
from sqlmodel import SQLModel

from storage import inbox
from storage.backup import back_up
from storage.database import Database
from storage.errors import StorageError
from storage.files import Recordings
from storage.links import Links
from storage.schema import open_database
from storage.transfer import move, restore
from storage.verify import verify
from tests.people import at
from tests.storage.entries import fill, tamper


def everything(database):
    with database.read() as connection:
        return {name: set(connection.execute(select(table))) for name, table in SQLModel.metadata.tables.items()}


def furnish(database):
    Links(database, lambda: at("09:00")).link("Petraitis", 2**51)
    Recordings(database, lambda: at("09:00")).put(bytes(range(256)), "audio/ogg")
    with database.write() as connection:
        inbox.add(connection, inbox.DESK, "first", {"text": "ąžuolas"}, at("09:00"))
    return fill(database, 5)


def test_a_backup_taken_during_writes_is_whole(database, tmp_path):
    first, done = fill(database, 200), threading.Event()

    def write():
        while not done.is_set():
            fill(database, 1)

    writer = threading.Thread(target=write)
    writer.start()
    try:
        back_up(database, tmp_path / "copy.db")
    finally:
        done.set()
        writer.join()
    assert verify(Database.file(tmp_path / "copy.db"), [first]).fault is None
    with pytest.raises(StorageError, match="never overwrites"):
        back_up(database, tmp_path / "copy.db")


def test_restore_replaces_only_when_told_and_keeps_the_former_register(address, database, tmp_path):
    saved = furnish(database)
    contents = everything(database)
    back_up(database, tmp_path / "copy.db")
    later = fill(database, 2)
    with pytest.raises(StorageError, match="holds 7 entries"):
        restore(tmp_path / "copy.db", address, tmp_path / "backups", replace=False)
    head, former = restore(tmp_path / "copy.db", address, tmp_path / "backups", replace=True)
    assert (head, everything(database)) == (saved, contents)
    assert verify(Database.file(former)).head == later
    with pytest.raises(Exception, match="append-only"), database.write() as connection:
        connection.exec_driver_sql("DELETE FROM entry")


def test_a_bad_backup_is_refused_before_anything_changes(address, database, tmp_path):
    head = fill(database, 3)
    back_up(database, tmp_path / "altered.db")
    tamper(Database.file(tmp_path / "altered.db"), "UPDATE entry SET body = '{}' WHERE seq = 2")
    (tmp_path / "empty.db").touch()
    (tmp_path / "text.db").write_text("surname,role\n" * 20)
    for name, cause in {"altered": "entry 2", "empty": "not a backup", "text": "not a database"}.items():
        with pytest.raises(StorageError, match=f"{tmp_path}/{name}.db.*{cause}"):
            restore(tmp_path / f"{name}.db", address, tmp_path / "backups", replace=True)
    assert verify(database).head == head


def test_restore_sets_a_ruined_file_aside(tmp_path):
    address = f"sqlite:///{tmp_path}/register.db"
    with closing(open_database(address)) as database:
        saved = fill(database, 3)
        back_up(database, tmp_path / "copy.db")
    database.path.write_bytes(b"ruin" * 2000)
    with pytest.raises(StorageError, match="--replace"):
        restore(tmp_path / "copy.db", address, tmp_path / "backups", replace=False)
    _, former = restore(tmp_path / "copy.db", address, tmp_path / "backups", replace=True)
    assert (verify(database).head, former.read_bytes()) == (saved, b"ruin" * 2000)


def test_a_move_carries_every_table_and_the_new_home_goes_on_counting(address, database, cluster, tmp_path):
    head = furnish(database)
    new_address = cluster.new_database() if database.path else f"sqlite:///{tmp_path}/moved.db"
    with closing(open_database(address)), pytest.raises(StorageError, match="stop the service"):
        move(database, new_address, tmp_path)
    assert move(database, new_address, tmp_path) == head
    with closing(open_database(new_address)) as moved:
        assert everything(moved) == everything(database)
        with moved.write() as connection:
            inbox.add(connection, inbox.DESK, "second", {}, at("09:01"))
            assert inbox.oldest_waiting(connection, inbox.DESK).source_id == "first"
    with pytest.raises(StorageError, match="already holds a register"):
        move(database, new_address, tmp_path)

import pytest

from storage import live, register
from storage.errors import DamagedError, StorageError
from storage.files import Recordings
from storage.register import Head, Selection
from storage.schema import open_database
from storage.verify import rebuild, verify
from tests.people import at
from tests.storage.entries import fill, tamper


def seqs(database, **conditions):
    return [entry.seq for entry in register.stream(database, Selection(**conditions))]


def test_a_whole_register_verifies_with_its_checkpoints(database):
    assert verify(database).head.seq == 0
    early, late = fill(database, 3), fill(database, 4)
    finding = verify(database, [Head(early.seq, early.hash[:16]), late])
    assert (finding.head, finding.fault) == (late, None)


def test_the_database_refuses_to_change_an_entry(database):
    fill(database, 2)
    wipe = "REPLACE INTO entry SELECT * FROM entry" if database.path else "TRUNCATE entry"
    for statement in ("UPDATE entry SET name = 'x'", "DELETE FROM entry WHERE seq = 2", wipe):
        with pytest.raises(Exception, match="append-only"), database.write() as connection:
            connection.exec_driver_sql(statement)
    assert seqs(database) == [1, 2]


def test_a_change_to_any_column_names_its_entry(database):
    fill(database, 9)
    changes = ["at = at + 1", "name = 'x'", "topic = NULL", "terms = '||'", "body = '{'", "changes = '[]'", "hash = ''"]
    for seq, change in zip(range(8, 1, -1), changes, strict=True):
        tamper(database, f"UPDATE entry SET {change} WHERE seq = {seq}")
        assert verify(database).fault == f"entry {seq} has been altered or moved"


@pytest.mark.parametrize("change", ["body = CAST(x'ff' AS TEXT)", "at = 'noon'", "at = x'00'", "name = 7"])
def test_a_value_of_the_wrong_type_names_its_entry(tmp_path, change):
    database = open_database(f"sqlite:///{tmp_path}/register.db")
    fill(database, 3)
    tamper(database, f"UPDATE entry SET {change} WHERE seq = 2")
    assert verify(database).fault == "entry 2 has been altered or moved"


def test_removing_reordering_and_inserting_are_found(database):
    fill(database, 9)
    tamper(database, "DELETE FROM entry WHERE seq = 7")
    assert verify(database).fault == "entry 7 is missing"
    tamper(database, *(f"UPDATE entry SET seq = {new} WHERE seq = {old}" for old, new in ((3, 99), (4, 3), (99, 4))))
    assert verify(database).fault == "entry 3 has been altered or moved"
    tamper(database, "INSERT INTO entry SELECT 0, at, name, topic, terms, hash, body, changes FROM entry WHERE seq = 1")
    assert verify(database).fault == "entry 0 does not belong to the chain"


def test_only_a_checkpoint_shows_a_careful_cut_or_rewrite(database):
    checkpoint = fill(database, 6)
    tamper(database, "DELETE FROM entry WHERE seq > 4")
    rebuild(database)
    assert verify(database).fault is None
    assert verify(database, [checkpoint]).fault == "entry 5 is missing: there were at least 6"
    fill(database, 3, word="kitas")
    assert verify(database).fault is None
    assert verify(database, [checkpoint]).fault.startswith("entry 6 does not match the checkpoint")


@pytest.mark.parametrize(
    "statement",
    ["UPDATE live SET due = NULL WHERE key = '1'", "UPDATE live SET body = '{}' WHERE key = '1'", "DELETE FROM live"],
)
def test_an_altered_live_table_is_found_and_rebuilt(database, statement):
    fill(database, 5)
    with database.read() as connection:
        before = live.load(connection)
    tamper(database, statement)
    assert verify(database).fault.startswith("the live record thing:1 differs")
    assert rebuild(database) == 3
    assert verify(database).fault is None
    with database.read() as connection:
        assert (live.load(connection), live.next_due(connection)) == (before, at("09:03"))


def test_a_broken_chain_is_neither_rebuilt_from_nor_read_as_sound(database):
    fill(database, 3)
    tamper(database, "UPDATE entry SET changes = '[' WHERE seq = 2")
    with pytest.raises(StorageError, match="entry 2"):
        rebuild(database)
    with pytest.raises(DamagedError, match="entry 2"):
        seqs(database)


def test_an_altered_recording_is_found(database):
    recordings = Recordings(database, lambda: at("09:00"))
    digest = max(recordings.put(content, "audio/ogg") for content in (b"one", b"two"))
    assert verify(database).fault is None
    tamper(database, f"UPDATE audio SET content = 'three' WHERE digest = '{digest}'")
    assert verify(database).fault == f"the recording {digest} has been altered"


def test_selection_and_streaming_across_batches(database):
    fill(database, 2100)
    assert seqs(database) == list(range(1, 2101))
    assert seqs(database, since=at("09:05"), until=at("09:08")) == [5, 6, 7]
    assert seqs(database, since=at("09:00", "2030-01-01")) == []
    assert seqs(database, topic="thing:1", after=1, before=10) == [4, 7]
    assert seqs(database, terms=["number:21"]) == [21]
    assert seqs(database, terms=["number:2_"]) == seqs(database, terms=["%"]) == seqs(database, topic="\0") == []
    assert seqs(database, after=10**30) == seqs(database, without_names=["noted"]) == []
    assert verify(database).head.seq == 2100

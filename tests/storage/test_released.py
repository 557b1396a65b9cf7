import hashlib
import json
import shutil
import sqlite3
from contextlib import closing

import pytest

from bot.desk.inputs import Message
from bot.desk.records import TrackWarning
from bot.service.core import Service
from bot.settings import Settings
from bot.wiring import build_desk
from storage.schema import REVISIONS, open_database
from storage.transfer import restore
from storage.verify import verify
from tests.people import at
from tests.service.fake_desk import Clock
from tests.storage.release import ORDER, RELEASED


@pytest.mark.parametrize("revision", REVISIONS)
def test_a_released_register_opens_and_its_shift_goes_on(revision, address, tmp_path):
    head, _ = restore(RELEASED / f"{revision}.db", address, tmp_path, replace=False)
    with closing(open_database(address)) as database:
        clock = Clock("09:01")
        service = Service(database, build_desk(Settings.model_construct()), clock=clock)
        assert all(entry.event.name and entry.changes is not None for entry in service.history.stream())
        assert service.deliveries.claim()[0].event.name == "obstacle.reported"
        assert service.handle_stored() and service.state().get(TrackWarning, 1).end == at("13:00")
        read_back = Message("Kazlauskas", f"Įsakymas Nr. 1. {ORDER}. Tvarkdarys Petraitis. Kazlauskas", clock())
        assert "order.confirmed" in [event.name for event in service.submit("now", read_back)]
        clock.now = at("12:30")
        assert {"warning.expiring", "possession.overrun"} <= {event.name for event in service.fire_due()}
        assert verify(database, [head]).fault is None


def test_the_chain_can_be_checked_as_the_manual_says(tmp_path):
    query = "SELECT seq, at, name, topic, terms, body, changes, hash FROM entry ORDER BY seq"
    with closing(sqlite3.connect(shutil.copy(RELEASED / "0001.db", tmp_path))) as connection:
        rows = connection.execute(query).fetchall()
    assert len(rows) > 20
    previous = "0" * 64
    for *indexed, body, changes, stored in rows:
        columns = json.dumps(indexed, ensure_ascii=False, separators=(",", ":"))
        previous = hashlib.sha256("\n".join([previous, columns, body, changes]).encode()).hexdigest()
        assert previous == stored

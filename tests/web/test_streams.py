from contextlib import ExitStack, closing
from dataclasses import replace

import httpx
import pytest

from bot.desk.inputs import Message
from bot.service.core import Service
from bot.web.streams import MAX_STREAMS_EACH
from phrasebook.roster import Role
from storage.errors import DatabaseAwayError
from storage.schema import open_database
from tests.people import ROSTER
from tests.web.rig import ORDER, PATIENCE_SECONDS, READBACK, frames, serving, signed_in


@pytest.fixture
def client(address):
    with httpx.Client(base_url=address, timeout=PATIENCE_SECONDS, trust_env=False) as connected:
        yield connected


def next_change(updates):
    return next(update["data"]["regions"] for update in updates if update["data"]["regions"])


def test_the_board_follows_what_another_process_wrote(rig, client):
    with signed_in(client, rig.link("Stankevičienė")).stream("GET", "/board/live") as response:
        updates = frames(response)
        assert "Nothing needs attention" in next_change(updates)["attention"]
        # A second service shares nothing with the first but the file.
        with closing(open_database(rig.url)) as database:
            Service(database, rig.service.desk, clock=rig.now).submit("other", Message("Petraitis", ORDER, rig.now()))
        changed = next_change(updates)
    assert "Awaiting read-back" in changed["attention"]
    assert "lines" not in changed


def test_a_drivers_stream_carries_only_their_own(rig, client):
    with signed_in(client, rig.link("Kazlauskaitė")).stream("GET", "/phone/live") as response:
        updates = frames(response)
        next_change(updates)
        rig.say("Petraitis", ORDER)
        rig.say("Kazlauskas", READBACK)
        rig.say("Petraitis", ORDER.replace("217", "271").replace("25 km/h", "15 km/h"))
        sent = str(next_change(updates))
    assert "15 km/h" in sent
    assert "25 km/h" not in sent


@pytest.mark.parametrize("change", [{"removed": ["Petraitis"]}, {"role": Role.DRIVER}], ids=["removed", "new role"])
def test_a_pages_stream_ends_with_the_persons_access(rig, client, change):
    with signed_in(client, rig.link("Petraitis")).stream("GET", "/board/live") as response:
        updates = frames(response)
        next_change(updates)
        if "role" in change:
            rig.service.change_roster([replace(ROSTER.get("Petraitis"), **change)])
        else:
            rig.service.change_roster(**change)
        rig.say("Stankevičienė", ORDER)
        rest = list(updates)
    assert rest[-1]["event"] == "reload"
    assert "25 km/h" not in str(rest)


def test_a_stream_stops_beating_when_the_register_is_away(rig, client, monkeypatch):
    def away():
        raise DatabaseAwayError("away")

    with signed_in(client, rig.link("Petraitis")).stream("GET", "/board/live") as response:
        updates = frames(response)
        next_change(updates)
        monkeypatch.setattr(rig.service, "snapshot", away)
        rig.service.pulse.beat()
        assert len(list(updates)) <= 1


def test_following_events_resumes_with_no_gap_and_ends_on_revocation(rig, client):
    client.headers.update(rig.bearer("events", name="recorder"))
    rig.say("Petraitis", ORDER)
    with client.stream("GET", "/api/v1/events/stream?after=0", headers={"Last-Event-ID": "2"}) as response:
        entries = frames(response)
        rig.say("Kazlauskas", READBACK)
        head = rig.service.history.head()
        got = [next(entries) for _ in range(3, head.seq + 1)]
        rig.service.tokens.revoke("recorder")
        rig.say("Petraitis", ORDER)
        assert "order.issued" not in [each["data"]["event"] for each in entries]
    assert [int(each["id"]) for each in got] == list(range(3, head.seq + 1))
    assert (got[-1]["data"]["event"], got[-1]["data"]["hash"]) == ("order.confirmed", head.hash)


def test_a_stream_starts_at_the_newest_entry_and_their_number_is_limited(rig, client):
    client.headers.update(rig.bearer("events"))
    with ExitStack() as stack:
        opened = [stack.enter_context(client.stream("GET", "/api/v1/events/stream")) for _ in range(MAX_STREAMS_EACH)]
        rig.say("Petraitis", ORDER)
        followers = [frames(response) for response in opened]
        assert {next(each)["data"]["event"] for each in followers} == {"message.received"}
        with client.stream("GET", "/api/v1/events/stream") as one_more:
            assert one_more.status_code == 429


def test_open_streams_end_cleanly_when_the_server_stops(rig):
    with ExitStack() as later:
        with serving(rig.service, rig.channel()) as address:
            client = later.enter_context(httpx.Client(base_url=address, timeout=PATIENCE_SECONDS, trust_env=False))
            updates = frames(later.enter_context(signed_in(client, rig.link("Petraitis")).stream("GET", "/board/live")))
            next_change(updates)
        # A stream that was cut instead would raise here.
        assert all(update["event"] == "update" for update in updates)

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import date, timedelta

import pytest

from bot.desk.inputs import Message
from bot.desk.records import Counter, TrackWarning
from bot.service.floods import FloodError
from bot.service.history import Search
from bot.service.routing import Origin
from bot.service.simulation import Simulation
from bot.service.upkeep import Upkeep
from phrasebook.errors import InputError
from storage import outbox
from storage.backup import back_up
from storage.errors import DatabaseAwayError
from storage.files import VoiceDraft
from storage.transfer import restore
from storage.verify import verify
from tests.people import at
from tests.service.fake_desk import FakeDesk
from tests.service.shift import Shift
from tests.storage.entries import tamper


def test_a_repeat_returns_the_first_result_on_any_worker(shift):
    first = shift.service.submit("a", shift.message("Petraitis", "order Kazlauskas"))
    assert shift.worker().submit("a", shift.message("Petraitis", "order Vaitkus")) == first
    assert not shift.service.store("a", shift.message("Petraitis", "order Vaitkus"))
    assert len(shift.events("order.issued")) == 1


def test_a_stored_input_is_handled_once_whoever_gets_to_it(shift):
    for source_id in "ab":
        assert shift.service.store(source_id, shift.message("Petraitis", f"order {source_id}"))
    assert shift.worker().submit("b", shift.message("Petraitis", "order b"))[1].data["number"] == 1
    assert [shift.service.handle_stored(), shift.service.handle_stored()] == [True, False]
    assert [event.to[1] for event in shift.events("order.issued")] == ["b", "a"]


def test_workers_in_parallel_repeat_no_number(shift):
    def work(worker):
        for n in range(15):
            worker.submit(f"shared:{n}", shift.message("Petraitis", "order Kazlauskas"))
            worker.submit(f"{id(worker)}:{n}", shift.message("Petraitis", "order Kazlauskas"))

    workers = [shift.worker() for _ in range(3)]
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(work, workers))
    assert [event.data["number"] for event in shift.events("order.issued")] == list(range(1, 61))
    assert {worker.state().get(Counter, "order").value for worker in workers} == {60}


def test_a_failed_transaction_leaves_nothing_and_is_not_set_aside(shift, monkeypatch):
    head = shift.service.history.head()
    shift.service.store("a", shift.message("Petraitis", "order Kazlauskas"))
    with monkeypatch.context() as patch:
        patch.setattr(outbox, "add", lambda connection, _: connection.exec_driver_sql("SELECT * FROM gone"))
        with pytest.raises(DatabaseAwayError):
            shift.service.handle_stored()
    assert (shift.service.history.head(), shift.service.state().get(Counter, "order")) == (head, None)
    assert shift.service.handle_stored()
    assert [event.data["number"] for event in shift.events("order.issued")] == [1]


def test_deadlines_are_judged_by_when_a_message_was_sent(shift):
    shift.say("Jonaitis", "warn 10")
    shift.say("Jonaitis", "warn 3")
    shift.clock.advance(minutes=30)
    shift.service.submit("late", Message("Jonaitis", "extend 1 60", at("09:05")))
    assert [(event.topic, event.at) for event in shift.events("warning.expiring")] == [("warning:2", at("09:05"))]


def test_a_message_from_the_future_brings_no_deadline_forward(shift):
    shift.say("Jonaitis", "warn 10")
    shift.service.submit("fast clock", Message("Jonaitis", "note", at("12:00")))
    assert shift.events("warning.expiring") == []


def test_a_message_that_makes_the_desk_raise_is_reported_and_blocks_nothing(shift):
    [trouble] = shift.say("Jonaitis", "boom 57 km")
    assert (trouble.name, trouble.data) == ("trouble.set-aside", {"person": "Jonaitis", "about": "boom 57 km"})
    shift.service.store("cannot be routed", shift.message("Jonaitis", "obstacle"), Origin(2**70))
    shift.service.store("next", shift.message("Petraitis", "order Kazlauskas"))
    while shift.service.handle_stored():
        pass
    assert [event.data["about"] for event in shift.events("trouble.set-aside")] == ["boom 57 km", "obstacle"]
    assert len(shift.events("order.issued")) == 1


def test_a_deadline_that_makes_the_desk_raise_is_reported_and_tried_later(shift):
    shift.say("Jonaitis", "warn 1 boom")
    shift.say("Jonaitis", "warn 2")
    shift.pass_minutes(2)
    assert [event.topic for event in shift.events("trouble.set-aside", "warning.expiring")] == [
        "warning:1",
        "warning:2",
    ]
    assert shift.service.state().get(TrackWarning, 1).due == at("10:02")
    assert verify(shift.database).fault is None


def test_a_deadline_that_stays_due_does_not_spin(shift, monkeypatch):
    shift.say("Jonaitis", "warn 1")
    monkeypatch.setattr(FakeDesk, "wake", lambda *_: ())
    shift.pass_minutes(1)
    assert shift.service.fire_due() is None
    assert len(shift.events("trouble.set-aside")) == 1


def test_any_text_is_stored_and_verifies(shift):
    shift.service.submit("id \0", shift.message("Jonaitis", "note \0 \ud800 🚂 %s :key"))
    assert shift.events("message.received")[0].data["text"] == "note \0 ? 🚂 %s :key"
    assert verify(shift.database).fault is None
    with pytest.raises(InputError, match="1 to 400"):
        shift.service.submit("x" * 401, shift.message("Jonaitis", "note"))


def test_a_flood_is_refused_aloud_but_never_an_obstacle_an_order_or_a_backlog(database):
    shift = Shift(database, messages_per_minute=3)
    for _ in range(3):
        shift.say("Petraitis", "note")
    with pytest.raises(FloodError):
        shift.service.submit("again", shift.message("Petraitis", "warn 5"))
    assert (
        shift.say("Petraitis", "obstacle") and shift.say("Petraitis", "order Vaitkus") and shift.say("Rimkus", "note")
    )
    for minute in range(5):
        assert shift.service.submit(f"old:{minute}", Message("Jonaitis", "note", at(f"08:0{minute}")))
    shift.clock.advance(minutes=1)
    assert shift.service.submit("again", shift.message("Petraitis", "warn 5"))


def test_ordinary_talk_never_reaches_the_register_and_is_forgotten(shift):
    service, head = shift.service, shift.service.history.head()
    kept, dropped = service.recordings.put(b"order", "audio/ogg"), service.recordings.put(b"talk", "audio/ogg")
    assert service.submit("talk", replace(shift.message("Jonaitis", "labas rytas"), audio=dropped)) == ()
    assert service.history.head() == head
    service.submit("note", replace(shift.message("Jonaitis", "note"), audio=kept))
    service.voice_drafts.put(VoiceDraft("draft", "Jonaitis", shift.clock(), dropped, "labas"))
    service.payloads.store("chat", {"1": "labas rytas", "2": "still waiting"})
    service.payloads.finish(service.payloads.claim("chat"))

    def talk_after(days):
        shift.clock.advance(days=days)
        Upkeep(service, sending=True).forget()
        with shift.database.read() as connection:
            return sum("labas" in (body or "") for (body,) in connection.exec_driver_sql("SELECT body FROM inbox"))

    assert [service.taken(source_id)[1] for source_id in ("talk", "note")] == [False, True]
    assert [talk_after(6), talk_after(2)] == [2, 0]
    assert (service.recordings.get(kept).content, service.recordings.get(dropped)) == (b"order", None)
    assert service.voice_drafts.of("Jonaitis") == []
    assert service.submit("talk", shift.message("Jonaitis", "note")) == ()
    assert (service.taken("talk"), service.payloads.waiting("chat"), service.payloads.waiting("other")) == (None, 1, 0)
    assert service.payloads.claim("chat").body == "still waiting"


def test_raw_payloads_keep_their_order_and_outlive_a_dead_worker(shift):
    dying, other = shift.worker().payloads, shift.service.payloads
    assert [dying.store("chat", {"9": {"n": 1}, "3": {"n": 2}}), other.store("chat", {"3": {}})] == [2, 0]
    assert dying.claim("chat").source_id == "9"
    shift.clock.advance(seconds=4)
    dying.renew_leases()
    shift.clock.advance(seconds=4)
    assert other.claim("chat") is None
    shift.clock.advance(seconds=1)
    other.release(other.claim("chat"))
    first = other.claim("chat")
    assert (first.body, first.attempts) == ({"n": 1}, 3)
    other.set_aside(first, "Jonaitis", "unreadable")
    assert other.claim("chat").body == {"n": 2}
    assert shift.service.handle_stored() and shift.events("trouble.set-aside")[0].data["about"] == "unreadable"


def test_search_finds_an_entry_by_each_of_its_values(shift):
    shift.say("Petraitis", "order Kazlauskas")
    shift.say("Jonaitis", "warn 960")
    shift.pass_minutes(960)

    def found(**conditions):
        return [entry.event.name for entry in shift.service.history.latest(Search(quiet=False, **conditions))]

    assert found(train="217") == found(place="MAURUCIAI") == found(told="Kazlauskas") == ["order.issued"]
    assert found(place="Jiesia") == found(person="jonaitis") == ["warning.expiring", "warning.registered"]
    assert found(number=1, day=date(2026, 3, 11)) == ["warning.expiring"]
    assert found(train="21") == found(told="kazlauskas") == found(day=date.min) == found(day=date.max) == []
    newest, older = shift.service.history.latest(limit=2)
    assert shift.service.history.latest(limit=1, before=newest.seq) == [older] == [shift.service.history.get(older.seq)]
    assert shift.service.history.after(older.seq) == [newest]


def test_a_running_worker_follows_a_restore(shift, address, tmp_path):
    shift.say("Petraitis", "order Kazlauskas")
    back_up(shift.database, tmp_path / "copy.db")
    shift.say("Jonaitis", "warn 5")
    restore(tmp_path / "copy.db", address, tmp_path, replace=True)
    for source_id in "ab":
        shift.worker().submit(source_id, shift.message("Petraitis", "order Kazlauskas"))
    state = shift.service.state()
    assert (state.all(TrackWarning), state.get(Counter, "order").value) == ([], 3)


def test_an_end_cut_off_carelessly_is_found_with_no_checkpoint(shift):
    shift.say("Jonaitis", "note")
    tamper(shift.database, "DELETE FROM entry WHERE seq = 3")
    assert verify(shift.database).fault == "entry 3 is missing: there were at least 3"


def test_a_simulation_fires_each_deadline_at_its_own_time_and_queues_nothing(database):
    simulation = Simulation(database, FakeDesk(), at("09:00"))
    simulation.say("1", Message("Jonaitis", "warn 5", at("09:00")))
    continued = Simulation(database, FakeDesk(), at("09:20"))
    events = [*continued.say("2", Message("Jonaitis", "note", at("09:20"))), *continued.run_until(at("09:25"))]
    assert [(event.at - at("09:00")) / timedelta(minutes=1) for event in events] == [5, 15, 20, 20, 25]
    with database.read() as connection:
        assert outbox.waiting(connection) == []

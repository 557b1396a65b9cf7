from dataclasses import replace

import pytest

from bot.desk.records import Exchange, Order, Possession, TrackWarning
from bot.service.overtaking import overtaken
from bot.service.routing import SHOWN_BY_CALLER, Origin
from bot.service.upkeep import Upkeep
from bot.serving.health import measure
from phrasebook.roster import Role
from phrasebook.values import Fields
from storage.register import Head
from storage.verify import verify
from tests.people import at
from tests.service.shift import CHATS, GROUP


def places(deliveries):
    return {(each.people, each.chat, each.thread, each.reply_to) for each in deliveries}


def names(deliveries):
    return [each.event.name for each in deliveries]


def test_each_person_is_told_once_in_the_right_place(shift):
    both = ("Petraitis", "Stankevičienė")
    shift.say("Jonaitis", "obstacle", SHOWN_BY_CALLER)
    assert places(shift.deliver()) == {((person,), CHATS[person], None, None) for person in both}
    shift.service.links.bind_group(GROUP, 7)
    shift.say("Jonaitis", "obstacle")
    assert places(shift.deliver()) == {(("Jonaitis",), 4, None, None), (both, GROUP, 7, None)}
    shift.say("Petraitis", "obstacle", Origin(GROUP, 7, 55))
    assert places(shift.deliver()) == {(both, GROUP, 7, 55)}
    shift.say("Stankevičienė", "obstacle", Origin(2, None, 56))
    assert places(shift.deliver()) == {(("Stankevičienė",), 2, None, 56), (("Petraitis",), GROUP, 7, None)}


def test_urgent_letters_go_first_and_order_is_kept_within_a_priority(shift):
    shift.say("Petraitis", "warn 1")
    shift.pass_minutes(1)
    for _ in range(2):
        shift.say("Petraitis", "order Petraitis")
    deliveries = shift.service.deliveries
    [first] = deliveries.claim(10)
    assert shift.worker().deliveries.claim() == []
    deliveries.retry(first, "429", after_seconds=3)
    shift.say("Jonaitis", "obstacle", SHOWN_BY_CALLER)
    [obstacle] = deliveries.claim(10, skip_chats={CHATS["Stankevičienė"]})
    deliveries.sent(obstacle)
    assert names([obstacle, *shift.deliver()]) == ["obstacle.reported"] * 2 + ["warning.expiring"]
    shift.clock.advance(seconds=3)
    assert [(each.event.data["number"], each.attempts) for each in shift.deliver()] == [(1, 2), (2, 1)]


def test_a_dead_workers_letter_is_sent_by_another(shift):
    shift.say("Petraitis", "note Jonaitis")
    dying = shift.worker().deliveries
    assert dying.claim()
    shift.clock.advance(seconds=4)
    dying.renew_leases()
    shift.clock.advance(seconds=4)
    assert shift.deliver() == []
    shift.clock.advance(seconds=1)
    assert names(shift.deliver()) == ["recorded"]


def test_reminders_that_pile_up_collapse_into_the_latest(shift):
    shift.say("Jonaitis", "warn 5")
    shift.say("Jonaitis", "warn 20")
    for _ in range(2):
        shift.pass_minutes(10)
    reminders = {each.event.topic: each.event.due for each in shift.deliver()}
    assert reminders == {"warning:1": at("09:15"), "warning:2": at("09:20")}
    assert len(shift.events("warning.expiring")) == 3


def test_an_overtaken_reminder_is_dropped_and_one_that_holds_is_not(shift):
    for _ in range(3):
        shift.say("Jonaitis", "warn 5")
    shift.pass_minutes(5)
    for text in ("extend 1 10", "cancel 2", "work 3"):
        shift.say("Jonaitis", text)
    assert [each.event.topic for each in shift.deliver()] == ["warning:3"]


def order(*confirmed):
    exchanges = tuple(Exchange(key, confirmed=at("09:03") if key in confirmed else None) for key in ("A", "B"))
    times = {"issued": at("09:00"), "sent": at("09:00")}
    return Order(
        key="1", phrase="", fields=Fields(), text="", issuer="I", keeper="I", series="I", exchanges=exchanges, **times
    )


WARNING = TrackWarning(key="1", fields=Fields(end=at("12:00")), requester="A", requested=at("09:00"))
CLOSED = Possession(
    issuer_role=Role.DISPATCHER,
    keeper="I",
    key="1",
    fields=Fields(),
    number=1,
    issuer="I",
    leader="A",
    start=at("09:00"),
    end=at("12:00"),
)
FINISHED = replace(CLOSED, finished=at("11:50"))


@pytest.mark.parametrize(
    ("reminder", "person", "before", "after", "dropped"),
    [
        ("order.overdue", "A", order(), order("A"), True),
        ("order.overdue", "B", order(), order("A"), False),
        ("order.overdue", "I", order(), order("A"), False),
        ("order.overdue", "I", order("A"), replace(order("A", "B"), settled=at("09:03")), True),
        ("order.unaddressed", "I", replace(order(), exchanges=()), order(), True),
        ("order.unaddressed", "I", *[replace(order(), exchanges=())] * 2, False),
        ("warning.expiring", "A", WARNING, replace(WARNING, status="cancelled"), True),
        ("warning.unaccepted", "I", WARNING, replace(WARNING, status="registered"), True),
        ("warning.expiring", "A", WARNING, replace(WARNING, status="registered", due=at("11:50")), False),
        ("warning.expired", "A", WARNING, replace(WARNING, fields=Fields(end=at("13:00"))), True),
        ("possession.expiring", "A", CLOSED, replace(CLOSED, end=at("12:20")), True),
        ("possession.expiring", "A", CLOSED, replace(CLOSED, protected=True), False),
        ("possession.overrun", "I", CLOSED, FINISHED, True),
        ("possession.idle", "I", FINISHED, replace(FINISHED, restrictions=(3,)), False),
        ("possession.idle", "I", FINISHED, replace(FINISHED, reopening="2"), True),
    ],
)
def test_what_overtakes_a_reminder(reminder, person, before, after, dropped):
    assert overtaken(reminder, [person], before, after) is dropped


def test_no_link_and_a_blocked_bot_are_reported_at_once_and_never_in_a_loop(shift):
    upkeep = Upkeep(shift.service, sending=True)
    shift.say("Petraitis", "order Vaitkus", SHOWN_BY_CALLER)
    shift.say("Petraitis", "order Kazlauskas", SHOWN_BY_CALLER)
    for _ in range(4):
        for delivery in shift.service.deliveries.claim(10):
            shift.service.deliveries.failed(delivery, "403")
        unreached = shift.unreached(upkeep)
    assert unreached == [("Vaitkus", "order.issued"), ("Kazlauskas", "order.issued")]
    assert [event.topic for event in shift.events("trouble.undeliverable")] == ["order:1", "order:2"]
    assert measure(shift.service).waiting == {"inbox": 0, "outbox": 0}


def test_a_letter_that_keeps_failing_is_reported_once_and_still_tried(shift):
    upkeep = Upkeep(shift.service, sending=True)
    shift.say("Petraitis", "order Kazlauskas", SHOWN_BY_CALLER)
    shift.say("Petraitis", "note Jonaitis")
    shift.clock.advance(seconds=119)
    assert shift.unreached(upkeep) == []
    shift.clock.advance(seconds=1)
    assert shift.unreached(Upkeep(shift.service, sending=True)) == []
    assert (
        shift.unreached(upkeep) == shift.unreached(upkeep) == [("Kazlauskas", "order.issued"), ("Jonaitis", "recorded")]
    )
    assert names(shift.service.deliveries.claim(skip_chats={CHATS["Petraitis"], 2})) == ["order.issued"]
    shift.clock.advance(hours=24)
    assert len(shift.unreached(upkeep)) == 2
    assert shift.deliver() == []


def test_the_web_page_has_a_moment_to_show_it(shift):
    upkeep, sessions = Upkeep(shift.service, sending=True), shift.service.sessions
    for person in ("Vaitkus", "Balčiūnas"):
        sessions.sign_in(sessions.signin_code(person), "127.0.0.1")
        shift.say("Petraitis", f"order {person}")
    assert shift.unreached(upkeep) == []
    shift.service.profiles.mark_seen("Vaitkus", shift.service.history.head().seq)
    shift.service.profiles.mark_seen("Vaitkus", 1)
    shift.clock.advance(seconds=15)
    assert shift.unreached(upkeep) == [("Balčiūnas", "order.issued")]


def test_with_no_channel_nothing_piles_up(shift):
    upkeep = Upkeep(shift.service, sending=False)
    shift.say("Jonaitis", "warn 5")
    for _ in range(3):
        shift.say("Petraitis", "note Kazlauskas")
        shift.pass_minutes(10)
        upkeep.post_checkpoint()
        shift.unreached(upkeep)
    assert shift.unreached(upkeep) == [("Kazlauskas", "recorded"), ("Jonaitis", "warning.expiring")]
    assert measure(shift.service).waiting == {"inbox": 0, "outbox": 0}


def test_letters_follow_a_migrated_group_and_fall_back_from_a_lost_one(shift):
    shift.service.links.bind_group(-5)
    shift.say("Jonaitis", "obstacle", SHOWN_BY_CALLER)
    deliveries = shift.service.deliveries
    [old] = deliveries.claim()
    shift.service.links.migrate_chat(-5, GROUP)
    deliveries.failed(old, "migrated")
    [new] = deliveries.claim()
    assert new.chat == shift.service.links.group().chat == GROUP
    deliveries.failed(new, "kicked")
    assert {each.chat for each in shift.deliver()} == {CHATS["Petraitis"], CHATS["Stankevičienė"]}
    assert shift.unreached(Upkeep(shift.service, sending=True)) == []


def test_the_head_is_posted_once_a_day_and_verify_takes_it(shift):
    shift.service.links.bind_group(GROUP)
    for hours in (0, 1, 13, 1):
        shift.clock.advance(hours=hours)
        Upkeep(shift.worker(), sending=True).post_checkpoint()
    posts = shift.deliver()
    assert [(each.chat, each.event.at) for each in posts] == [(GROUP, at("09:00")), (GROUP, at("00:00", "2026-03-11"))]
    assert verify(shift.database, [Head(**each.event.data) for each in posts]).fault is None

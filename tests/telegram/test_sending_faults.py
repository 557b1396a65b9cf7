"""Telegram refuses, stalls or throttles what the bot sends."""

import logging
from math import inf

import pytest

from bot.telegram import api as api_module
from bot.telegram.letters import Letters
from tests.telegram.bot_api import ANSWER_LOST, BAD_GATEWAY, HANG, SERVER_ERROR, TOKEN, RefusedError, too_many
from tests.telegram.phones import Group, keys_of, until
from tests.telegram.railway import OBSTACLE, ORDER, REQUEST


async def test_retry_after_is_obeyed_and_holds_up_no_other_chat(railway):
    railway.api.fail("sendMessage", too_many(2), chat=railway.driver.id)
    railway.dispatcher.say(ORDER)
    railway.driver.say("/pagalba")
    await railway.dispatcher.sees("Nr. 1")
    await railway.driver.sees(ORDER)
    await railway.driver.sees("Mašinistui")
    assert railway.dispatcher.chat.sent_at[0] < railway.driver.chat.flooded_until < railway.driver.chat.sent_at[0]


@pytest.mark.parametrize(("fault", "copies"), [(SERVER_ERROR, 1), (BAD_GATEWAY, 1), (HANG, 1), (ANSWER_LOST, 2)])
async def test_a_passing_fault_is_retried_and_never_shows_the_token(railway, fault, copies, caplog, monkeypatch):
    caplog.set_level(logging.DEBUG, "bot")
    monkeypatch.setattr(api_module, "_CALL_SECONDS", 1 if fault == HANG else 30)
    railway.api.fail("sendMessage", fault, chat=railway.driver.id)
    railway.dispatcher.say(ORDER)
    await railway.settled()
    assert len(railway.driver.holding(ORDER)) >= copies
    assert railway.events("trouble.unreached") == []
    assert "did not reach Kazlauskas" in caplog.text
    assert TOKEN.partition(":")[2] not in caplog.text


@pytest.mark.parametrize("closed", ["block", "never_started"])
async def test_the_issuer_learns_at_once_that_the_driver_was_not_reached(railway, closed):
    getattr(railway.driver, closed)()
    railway.dispatcher.say(ORDER)
    notice = await railway.dispatcher.sees("Kazlauskas", "NEGAVO", "radijo")
    assert "Įvesti pakartojimą" in keys_of(notice)


async def test_a_long_outage_is_reported_and_the_order_still_goes_out_marked_late(railway):
    outage = railway.api.fail("sendMessage", SERVER_ERROR, inf, railway.driver.id)
    railway.dispatcher.say(ORDER)
    await railway.dispatcher.sees("Nr. 1")
    railway.skip_to("09:04")
    await railway.dispatcher.sees("NEGAVO")
    outage.times = 0
    await railway.driver.sees("Pavėluotas", ORDER)


async def test_what_cannot_be_worded_is_reported_as_undelivered(railway, monkeypatch):
    parts = Letters.parts
    monkeypatch.setattr(
        Letters, "parts", lambda self, each: 1 / 0 if each.event.name == "order.issued" else parts(self, each)
    )
    railway.dispatcher.say(ORDER)
    await railway.dispatcher.sees("NEGAVO")


async def test_a_long_order_is_split_and_no_piece_is_repeated(railway):
    words = f"{OBSTACLE} " + "Labai pavojinga 🚧 <b>vieta*. " * 139
    railway.api.fail("sendMessage", None, chat=railway.dispatcher.id)
    railway.api.fail("sendMessage", SERVER_ERROR, chat=railway.dispatcher.id)
    railway.driver.say(words[:4096])
    await railway.settled()
    first, second = railway.dispatcher.chat.received[-2:]
    assert "KLIŪTIS" in first["text"]
    assert " ".join(words[:4096].split()) in " ".join(f"{first['text']} {second['text']}".split())
    assert (keys_of(first), list(keys_of(second))) == ({}, ["Kliūtis pašalinta"])


async def test_words_go_out_even_if_their_buttons_are_refused(railway):
    railway.api.fail("sendMessage", RefusedError(400, "Bad Request: REPLY_MARKUP_INVALID"), chat=railway.dispatcher.id)
    railway.driver.say(OBSTACLE)
    assert keys_of(await railway.dispatcher.sees("KLIŪTIS")) == {}


async def test_an_obstacle_passes_the_queue_and_the_limits_are_kept(idle):
    idle.limit(chat_gap_seconds=0.05, per_second=10, group_messages=8, group_seconds=3600)
    group = idle.bound_group()
    await idle.start()
    for _ in range(9):
        idle.master.say(REQUEST.replace("27 km", f"{20 + _} km"))
    await idle.handled()
    await until(lambda: len(group.texts) == 6, group.transcript)
    idle.driver.say(OBSTACLE)
    await group.sees("KLIŪTIS")
    assert len(group.texts) == 7
    assert len(idle.events("warning.requested")) == 9


@pytest.mark.parametrize("announced", [True, False])
async def test_the_binding_follows_a_group_that_becomes_a_supergroup(railway, announced):
    old = railway.bound_group()
    new = old.become_supergroup()
    if announced:
        railway.stranger.send(old, migrate_to_chat_id=new.id)
        railway.stranger.send(new, migrate_from_chat_id=old.id)
        await railway.handled()
        assert railway.service.links.group().chat == new.id
    railway.driver.say(OBSTACLE)
    await new.sees("KLIŪTIS")
    railway.dispatcher.say(ORDER, new)
    await new.sees("Nr. 1")


async def test_an_answer_follows_the_group_too(railway):
    old = railway.bound_group()
    new = old.become_supergroup()
    railway.dispatcher.say("/pagalba", old)
    await new.sees("Tvarkdariui")


async def test_forum_topics(railway):
    forum = Group(railway.api, -1_002_000_000_002, "supergroup", [railway.dispatcher.id], topics=[7, 9])
    railway.dispatcher.say("/bind", forum, topic=7)
    await forum.sees("susieta")
    railway.dispatcher.say(ORDER, forum, topic=9)
    assert (await forum.sees("Nr. 1"))["message_thread_id"] == 9
    railway.driver.say(OBSTACLE)
    assert (await forum.sees("KLIŪTIS"))["message_thread_id"] == 7
    forum.chat.topics.remove(7)
    railway.master.say(REQUEST)
    request = await forum.sees("Reikalavimas")
    assert "message_thread_id" not in request
    assert "Priimti" in keys_of(request)


@pytest.mark.parametrize("announced", [True, False])
async def test_dispatchers_are_told_in_private_once_the_bot_is_out_of_the_group(railway, announced):
    group = railway.bound_group()
    group.chat.closed = "bot was kicked from the group chat"
    if announced:
        railway.stranger.change_membership(group, "member", "left")
    railway.driver.say(OBSTACLE)
    for name in ("Petraitis", "Stankevičienė"):
        await railway.phones[name].sees("KLIŪTIS")
    assert (railway.service.links.group() is None) == announced

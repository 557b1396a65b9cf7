"""Updates come twice, out of order, broken, late or to two pollers; the database goes away."""

import logging
from math import inf

import pytest

from bot.desk.desk import Desk
from bot.service.payloads import Payloads
from storage.errors import DatabaseAwayError
from tests.telegram.bot_api import ANSWER_LOST, BAD_GATEWAY, HANG, NOT_FOUND, SERVER_ERROR, too_many
from tests.telegram.phones import keys_of, until
from tests.telegram.railway import CHATTER, OBSTACLE, ORDER, READBACK, REQUEST


async def test_a_repeated_update_counts_once_whatever_its_number(railway):
    update = railway.dispatcher.say(ORDER)
    await railway.handled()
    railway.api.repeat(update)
    await railway.handled()
    railway.api.push(message=update["message"])
    await railway.settled()
    assert len(railway.events("order.issued")) == len(railway.driver.holding(ORDER)) == 1


async def test_numbers_that_start_again_lower_lose_nothing(railway):
    first = railway.dispatcher.say(ORDER)
    await railway.handled()
    railway.api.next_update_id = first["update_id"]
    railway.driver.say(READBACK)
    await railway.driver.sees("pakartota teisingai")


async def test_a_reordered_batch_is_handled_in_order(idle):
    idle.dispatcher.say(ORDER)
    idle.driver.say(READBACK)
    idle.api.pending.reverse()
    await idle.start()
    await idle.driver.sees("pakartota teisingai")


async def test_unparseable_updates_block_nothing_and_a_members_words_are_reported(idle, caplog):
    idle.api.push(message="not an object")
    idle.api.push(a_kind_from_the_future={"id": 1})
    idle.api.push(callback_query={"from": {"id": 10**30}, "data": "x"})
    idle.api.push(message={**idle.master.message(text=OBSTACLE), "date": "soon", "chat": None})
    idle.driver.say("nul \0 and half a pair \ud83d")
    idle.dispatcher.say(ORDER)
    await idle.start()
    await idle.driver.sees(ORDER)
    for phone in (idle.master, idle.dispatcher):
        await phone.sees("NEAPDOROTA", OBSTACLE)
    await idle.handled()
    assert len(idle.events("trouble.set_aside")) == 1
    assert OBSTACLE not in caplog.text


async def test_a_message_that_makes_the_desk_raise_is_set_aside(railway, monkeypatch):
    handle = Desk.handle

    def chokes_on_the_request(self, state, said, now):
        assert getattr(said, "text", "") != REQUEST
        return handle(self, state, said, now)

    monkeypatch.setattr(Desk, "handle", chokes_on_the_request)
    railway.master.say(REQUEST)
    railway.dispatcher.say(ORDER)
    await railway.master.sees("NEAPDOROTA")
    await railway.driver.sees(ORDER)


async def test_a_text_over_the_limit_is_refused(railway):
    railway.dispatcher.say(ORDER + " ir" * 2000)
    await railway.dispatcher.sees("4096")
    assert railway.events("order.issued") == []


@pytest.mark.parametrize("fault", [SERVER_ERROR, BAD_GATEWAY, ANSWER_LOST, too_many(1)])
async def test_polling_recovers(idle, fault):
    idle.dispatcher.say(ORDER)
    idle.api.fail("getUpdates", fault)
    await idle.start()
    await idle.settled()
    assert len(idle.driver.holding(ORDER)) == 1


async def test_nothing_is_acknowledged_while_the_database_is_away(railway, monkeypatch):
    refused = []

    def away(*arguments):
        refused.append(arguments)
        raise DatabaseAwayError("disk full")

    with monkeypatch.context() as outage:
        outage.setattr(Payloads, "store", away)
        update = railway.dispatcher.say(ORDER)
        await until(lambda: len(refused) > 1)
        assert railway.api.pending == [update]
    await railway.driver.sees(ORDER)


async def test_an_update_waits_in_the_inbox_while_the_database_is_away(railway, monkeypatch):
    submit, failures = railway.service.submit, [DatabaseAwayError("locked")]

    def fails_once(source_id, *rest):
        if source_id.startswith("telegram:") and failures:
            raise failures.pop()
        return submit(source_id, *rest)

    monkeypatch.setattr(railway.service, "submit", fails_once)
    railway.dispatcher.say(ORDER)
    await railway.driver.sees(ORDER)
    assert failures == railway.events("trouble.set_aside") == []


async def test_two_pollers_share_the_work_and_repeat_nothing(railway, caplog):
    caplog.set_level(logging.WARNING)
    # Each process keeps the pace for itself.
    railway.api.chat_gap_seconds = 0
    await railway.start(railway.new_service())
    await until(lambda: railway.api.conflicts)
    for kilometre in range(40, 45):
        railway.dispatcher.say(ORDER.replace("40 km", f"{kilometre} km"))
    await railway.settled()
    assert [each["number"] for each in railway.events("order.issued")] == [1, 2, 3, 4, 5]
    assert [text.partition("Nr. ")[2][0] for text in railway.driver.texts] == list("12345")
    assert "another process polls" in caplog.text


async def test_a_webhook_left_behind_is_removed_and_its_updates_kept(idle):
    idle.api.webhook = f"{idle.api.url}/gone", "secret"
    idle.dispatcher.say(ORDER)
    await idle.start()
    await idle.driver.sees(ORDER)


@pytest.mark.parametrize("fault", [NOT_FOUND, HANG])
async def test_only_receiving_and_sending_are_needed(idle, fault):
    for method in ("getMe", "setMyCommands", "editMessageReplyMarkup", "answerCallbackQuery", "getChatMember"):
        idle.api.fail(method, fault, inf)
    channel = await idle.start()
    idle.dispatcher.say("/help@KartojuBot")
    await idle.dispatcher.sees("Tvarkdariui")
    idle.dispatcher.say(ORDER)
    idle.dispatcher.tap(await idle.dispatcher.sees("Nr. 1"), "Atšaukti")
    await idle.driver.sees("ATŠAUKTA")
    assert channel.problem() is None


async def test_a_refused_token_fails_the_health_check(idle):
    channel = await idle.start(token="7000000001:wrong")
    assert "token" in await until(channel.problem)


async def test_an_order_that_waited_goes_back_to_its_issuer(idle):
    idle.dispatcher.say(ORDER)
    idle.skip_to("09:10")
    await idle.start()
    held = await idle.dispatcher.sees("NEIŠSIŲSTAS", "09:00")
    assert idle.driver.texts == []
    idle.dispatcher.tap(held, "Siųsti")
    await idle.driver.sees(ORDER)


async def test_a_backlog_counts_before_the_deadlines_that_it_met(railway):
    railway.master.say(REQUEST)
    railway.dispatcher.tap(await railway.dispatcher.sees("Reikalavimas"), "Priimti")
    registered = await railway.master.sees("užregistruotas")
    railway.dispatcher.say(ORDER)
    await railway.driver.sees(ORDER)
    await railway.stop()
    for _ in range(101):
        railway.api.push(poll={})
    railway.driver.say(READBACK)
    railway.master.tap(registered, "Pratęsti iki 13:00")
    railway.skip_to("12:10")
    await railway.start()
    await railway.settled()
    assert len(railway.events("order.confirmed")) == len(railway.events("warning.extended")) == 1
    assert railway.events("order.overdue") == railway.events("warning.expired") == []


async def test_a_tap_that_waited_does_not_send_an_order_unasked(railway):
    railway.master.say(REQUEST)
    railway.dispatcher.say("Reikalavimą Nr. 1 priėmiau")
    railway.dispatcher.tap_data(await railway.dispatcher.sees("užregistruotas"), "tell_train:1:217")
    review = await railway.dispatcher.sees("Dar neišsiųsta")
    await railway.stop()
    railway.dispatcher.tap(review, "Siųsti")
    railway.skip_to("09:10")
    await railway.start()
    await railway.dispatcher.sees("NEIŠSIŲSTAS")
    assert railway.driver.texts == []


async def test_forged_and_stale_buttons_change_nothing(railway):
    dispatcher, driver = railway.dispatcher, railway.driver
    dispatcher.say(ORDER)
    card, order = await dispatcher.sees("Nr. 1"), await driver.sees(ORDER)
    relay, withdraw = keys_of(card).values()
    forgeries = [withdraw, f"{relay}:Kazlauskas:25", "", ":::", "confirm:1", "withdraw_order:999", "~voice:x", "é" * 32]
    for data in forgeries:
        driver.tap_data(order, data)
    stranger = railway.stranger.tap_data(card, withdraw)
    await railway.settled()
    assert [each["event"] for each in railway.events()][2:] == ["refused"] * len(forgeries)
    await until(lambda: len(railway.api.answered_taps) == len(forgeries) + 1)
    assert "sąraše" in railway.api.answered_taps[stranger["callback_query"]["id"]]

    driver.say(READBACK)
    dispatcher.tap(card, "Įvesti pakartojimą")
    await dispatcher.sees("nebegalioja")
    await until(lambda: not keys_of(card))


async def test_somebody_elses_tap_leaves_a_question_to_its_owner(railway):
    group = railway.bound_group()
    railway.dispatcher.say("/perduoti", group)
    question = await group.sees("Kam perduodate")
    railway.phones["Stankevičienė"].tap(question, "Stankevičienė")
    await group.sees("Nepriimta", "Stankevičienė")
    railway.dispatcher.tap(question, "Stankevičienė")
    await group.sees("Pamainos perdavimas")


async def test_a_double_tap_is_one_tap(idle):
    idle.master.say(REQUEST)
    await idle.start()
    request = await idle.dispatcher.sees("Reikalavimas")
    for _ in range(2):
        idle.dispatcher.tap(request, "Priimti")
    await idle.settled()
    assert [each["command"] for each in idle.events("command.received")] == ["accept"]


async def test_a_flood_is_refused_but_an_obstacle_is_not(idle):
    await idle.start(idle.new_service(messages_per_minute=2))
    for _ in range(4):
        idle.driver.say(CHATTER)
    idle.driver.say(OBSTACLE)
    await idle.driver.sees("per daug pranešimų")
    await idle.dispatcher.sees("KLIŪTIS")

"""Copies, captions, edits and commands."""

import pytest

from bot.replies import catalog
from tests.telegram.bot_api import BOT, SERVER_ERROR
from tests.telegram.phones import keys_of, until
from tests.telegram.railway import CHATTER, OBSTACLE, ORDER, READBACK, REQUEST

PHOTO = [{"file_id": "p", "file_unique_id": "p", "width": 1, "height": 1}]


async def test_no_kind_of_copy_confirms(railway):
    driver = railway.driver
    railway.dispatcher.say(ORDER)
    order = await driver.sees(ORDER)
    driver.forward(READBACK)
    driver.say(READBACK, via_bot=BOT)
    driver.say(READBACK, entities=[{"type": "blockquote", "offset": 0, "length": 100}])
    driver.say(f"{order['text']} Mašinistas Kazlauskas")
    await railway.settled()
    assert [each["rule"] for each in railway.events("refused")] == ["forwarded"] * 4
    assert railway.events("order.confirmed") == []

    quote = {"text": ORDER, "position": 20}
    driver.say("Supratau. Kazlauskas", reply_to_message=order, quote=quote)
    await driver.sees("dar nepatvirtinta")
    driver.say(READBACK, reply_to_message=order, quote=quote)
    await driver.sees("pakartota teisingai")


async def test_a_forwarded_command_is_not_obeyed_but_a_forwarded_obstacle_is_heard(railway):
    railway.driver.forward("/atsijungti")
    railway.driver.forward(OBSTACLE)
    await railway.dispatcher.sees("KLIŪTIS")
    assert railway.service.state().roster.get("Kazlauskas").train == "217"


async def test_a_caption_is_text_and_a_bare_photo_is_explained(railway):
    railway.master.send(photo=PHOTO)
    await railway.master.sees("tik tekstą")
    railway.master.send(photo=PHOTO, caption=OBSTACLE)
    await railway.dispatcher.sees("KLIŪTIS", OBSTACLE)


@pytest.mark.parametrize(
    ("original", "edited"), [(ORDER, ORDER.replace("25 km/h", "60 km/h")), (ORDER, CHATTER), (CHATTER, ORDER)]
)
async def test_an_edit_changes_nothing_and_its_author_is_told(railway, original, edited):
    group = railway.bound_group()
    said = railway.dispatcher.say(original, group)
    await railway.handled()
    before = railway.events()
    railway.dispatcher.edit(said, edited)
    notice = await group.sees("NEPAKEITĖ")
    assert notice["replies_to"] == said["message"]["message_id"]
    assert railway.events() == before


async def test_the_notice_of_an_edit_survives_a_restart(railway):
    said = railway.driver.say(OBSTACLE)
    await railway.settled()
    outage = railway.api.fail("sendMessage", SERVER_ERROR, 100)
    railway.driver.edit(said, OBSTACLE)
    railway.driver.edit(said, OBSTACLE.replace("27", "28"))
    await until(lambda: outage.times < 100)
    await railway.stop()
    outage.times = 0
    await railway.start()
    await railway.settled(railway.driver)
    assert ["28 km" in each["text"] for each in railway.driver.holding("NEPAKEITĖ")] == [True]


async def test_dispatchers_hear_of_an_edit_whose_author_cannot_be_told(railway):
    said = railway.master.say(REQUEST)
    await railway.settled()
    railway.master.block()
    railway.master.edit(said, REQUEST.replace("40 km/h", "15 km/h"))
    await railway.dispatcher.sees("NEAPDOROTA", "Jonaitis", "15 km/h")


async def test_signing_on_and_off(railway):
    driver = railway.driver
    driver.say("/signoff")
    driver.say("/pagalba")
    driver.tap(guide := await driver.sees("Nesate prisijungę"), "Prisijungti")
    await driver.sees("Koks traukinio numeris")
    driver.say("219")
    await driver.sees("Nr. 219")
    driver.say("/Traukinys 221")
    await driver.sees("Nr. 221")
    assert keys_of(guide)


async def test_an_obstacle_by_command_with_words_or_without(railway):
    railway.master.say("/kliūtis medis ant bėgių")
    await railway.dispatcher.sees("KLIŪTIS", "medis ant bėgių")
    railway.driver.say("/obstacle")
    await railway.driver.sees("Kas ir kur")
    railway.driver.say("karvė")
    await railway.dispatcher.sees("KLIŪTIS", "karvė")


async def test_cancel_and_an_unknown_command(railway):
    for text in ("/new", "/atsisakyti", "/oras"):
        railway.master.say(text)
    await railway.master.sees("Nieko naujo")
    await railway.master.sees("Tokios komandos nėra")


async def test_language_is_each_persons_own(railway):
    railway.driver.say("/language")
    railway.driver.tap(await railway.driver.sees("Language"), "English")
    await railway.driver.sees("in English")
    railway.dispatcher.say(ORDER)
    await railway.driver.sees("Order 1", ORDER)
    await railway.dispatcher.sees("Įsakymas Nr. 1")
    assert "signon" in await until(lambda: railway.api.menus.get(railway.driver.id))


async def test_every_command_in_the_menu_is_answered(railway):
    menu = await until(lambda: railway.api.menus.get(None))
    assert {"pagalba", "dabar", "traukinys"} <= set(menu)
    for command in menu:
        before = len(railway.driver.texts)
        railway.driver.say(f"/{command}")
        await until(lambda: len(railway.driver.texts) > before, command)  # noqa: B023
    assert railway.driver.holding(catalog.text("lt", "telegram-unknown-command")) == []
    assert railway.events("trouble.set_aside") == []
    await until(lambda: railway.service.notes.get("telegram:username") == "KartojuBot")


async def test_what_is_live_is_each_persons_own_and_becomes_a_list(railway):
    dispatcher, other = railway.dispatcher, railway.phones["Vaitkus"]
    dispatcher.say(ORDER)
    for kilometre in (27, 28, 29):
        railway.master.say(REQUEST.replace("27 km", f"{kilometre} km"))
    await railway.settled()
    for phone in (railway.driver, other, dispatcher):
        phone.say("/dabar")
    await railway.driver.sees("Nr. 1", "Dar trūksta")
    await other.sees("įrašų nėra")
    listed = await dispatcher.sees("iš viso 4", "40 km", "27 km", "29 km")
    dispatcher.tap(listed, "Reikalavimas Nr. 2")
    dispatcher.tap(await dispatcher.sees("Nr. 2, nepriimtas", "28 km"), "Priimti")
    await railway.master.sees("Nr. 2 užregistruotas")
    other.tap_data(listed, next(iter(keys_of(listed).values())))
    await other.sees("nebegalioja")

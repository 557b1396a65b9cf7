"""Slips, forms and journals in the chat."""

from bot.printing import attachments
from tests.telegram.bot_api import RefusedError
from tests.telegram.phones import keys_of
from tests.telegram.railway import ORDER, REQUEST


async def file_for(phone, *name):
    return phone.api.files[(await phone.sees(*name))["document"]["file_id"]]


async def warning_in_force(railway):
    railway.master.say(REQUEST)
    railway.dispatcher.say("Reikalavimą Nr. 1 priėmiau")
    return await railway.master.sees("užregistruotas")


async def issue_slip(phone, words):
    phone.say(f"/lapelis {words}")
    phone.tap(await phone.sees("Išduoti įspėjamąjį"), "Išduoti")


async def test_a_driver_gets_the_slip_as_text_and_pdf(railway):
    await warning_in_force(railway)
    await issue_slip(railway.dispatcher, "217 Lentvaris Vievis")
    slip = await railway.driver.sees("27 km", "40 km/h")
    assert (await file_for(railway.driver, "<E-20")).startswith(b"%PDF")
    railway.driver.tap(slip, "gavau")
    await railway.settled()
    assert len(railway.events("slip.acknowledged")) == 1


async def test_a_pdf_that_fails_neither_holds_up_nor_repeats_the_text(railway, monkeypatch):
    await warning_in_force(railway)
    railway.api.fail("sendDocument", RefusedError(413, "Request Entity Too Large"), 1, railway.driver.id)
    await issue_slip(railway.dispatcher, "217 Lentvaris Vievis")
    await railway.settled()
    monkeypatch.setattr(attachments, "for_event", lambda *_: 1 / 0)
    await issue_slip(railway.dispatcher, "3402 Lentvaris Vievis")
    await railway.settled()
    for phone in (railway.driver, railway.phones["Vaitkus"]):
        assert len(phone.holding("27 km")) == len(phone.texts) == 1


async def test_a_requests_form_is_a_tap_away_for_those_it_concerns(railway):
    card = await warning_in_force(railway)
    railway.master.tap(card, "PDF")
    assert (await file_for(railway.master, "<K-52")).startswith(b"%PDF")
    railway.master.say("/dabar")
    live = await railway.master.sees("🟡")
    railway.master.tap(live, "PDF")
    await railway.master.sees("<K-52")
    for data in (keys_of(card)["📄 PDF"], keys_of(live)["📄 PDF"], "~pdf:1", "~pdf:" + "9" * 30):
        railway.driver.tap_data(card, data)
        await railway.driver.sees("ne jums")


async def test_a_journal_by_buttons(railway):
    dispatcher = railway.dispatcher
    dispatcher.say(ORDER)
    dispatcher.say("/zurnalas")
    for question, label in (("Kurio", "E-18"), ("laikotarpį", "Šis mėnuo"), ("formatu", "CSV")):
        dispatcher.tap(await dispatcher.sees(question), label)
    assert "25 km/h" in (await file_for(dispatcher, ".csv")).decode("utf-8-sig")


async def test_a_journal_by_words(railway):
    dispatcher = railway.dispatcher
    dispatcher.say("/journal e19 2026-03-01 2026-03-10 XLSX")
    assert (await file_for(dispatcher, ".xlsx")).startswith(b"PK")
    for words in ("E-7 2026-02-30 pdf", "E-7 2026-03-10 2026-03-01 csv", "E-7 2026-03-10 Atlantida"):
        dispatcher.say(f"/žurnalas {words}")
        await dispatcher.sees("Žurnalo neparengiau")
    dispatcher.say("/zurnalas vakarykštis")
    await dispatcher.sees("Nesupratau")


async def test_a_driver_gets_no_journal(railway):
    railway.driver.say("/zurnalas")
    railway.driver.tap_data(await railway.driver.sees("Žurnalus gali gauti"), "~journal E-7 2026-03-10 csv")
    await railway.driver.sees("Žurnalus gali gauti")

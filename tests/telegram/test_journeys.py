"""The dispatcher, the driver and the track master, each at their own phone."""

from tests.telegram.phones import keys_of, until
from tests.telegram.railway import ORDER, READBACK, REQUEST

PLACE = "Kauno–Jiesios tarpstočio lyginiame kelyje"
CLOSURE = f"{PLACE} nuo 9.05 iki 12.00 eismas nutraukiamas. Darbų vadovas Jonaitis"
SIDES = {"Visockas": "Kauno", "Domkus": "Jiesios"}


async def read_back(phone, words, number, issuer):
    await phone.sees(f"Nr. {number}", issuer, "Pakartokite")
    phone.say(f"Įsakymas Nr. {number}. {words}. Tvarkdarys {issuer}. Pakartojo {phone.name}")
    await phone.sees(f"Nr. {number}", "pakartota teisingai")


async def test_an_order_is_read_back_wrongly_then_in_parts(railway):
    dispatcher, driver, group = railway.dispatcher, railway.driver, railway.bound_group()
    said = dispatcher.say(ORDER, group)
    card = await group.sees("Nr. 1", "25 km/h", "Kazlauskas")
    assert card["replies_to"] == said["message"]["message_id"]
    assert keys_of(await driver.sees(ORDER, "Kaunas–Jiesia")) == {}

    driver.say("Supratau")
    await driver.sees("dar nepatvirtinta")
    driver.say(READBACK.replace("25 km/h", "40 km/h"))
    for screen in (driver, group):
        await screen.sees("NETEISINGAI", "25 km/h", "40 km/h")
    assert railway.events("order.confirmed") == []

    driver.say("25")
    for screen in (driver, group):
        await screen.sees("pakartota teisingai")
    assert [(each["number"], each["by"]) for each in railway.events("order.confirmed")] == [(1, "Kazlauskas")]


async def test_an_order_is_withdrawn_with_its_button(railway):
    railway.dispatcher.say(ORDER)
    card = await railway.dispatcher.sees("Nr. 1")
    railway.dispatcher.tap(card, "Atšaukti įsakymą")
    await railway.driver.sees("ATŠAUKTA")
    await until(lambda: not keys_of(card), "the used buttons to go")


async def test_a_read_back_heard_by_radio_is_entered_by_the_issuer(railway):
    railway.dispatcher.say(ORDER)
    railway.dispatcher.tap(await railway.dispatcher.sees("Nr. 1"), "Įvesti pakartojimą")
    await railway.dispatcher.sees("Kazlauskas", "žodis į žodį")
    railway.dispatcher.say(READBACK)
    await railway.dispatcher.sees("pakartota teisingai", "radijo")


async def test_silence_is_chased(railway):
    railway.dispatcher.say(ORDER)
    await railway.driver.sees(ORDER)
    railway.skip_to("09:06")
    await railway.driver.sees("dar nepakartojote")
    await railway.dispatcher.sees("nepatvirtinta", "Kazlauskas")


async def test_a_warning_is_accepted_extended_and_lapses(railway):
    dispatcher, master = railway.dispatcher, railway.master
    master.say(REQUEST)
    dispatcher.tap(await dispatcher.sees("Reikalavimas Nr. 1"), "Priimti")
    await master.sees("Įspėjimas Nr. 1 užregistruotas")
    railway.skip_to("11:30")
    master.tap(await master.sees("baigiasi po 30 min"), "Pratęsti iki 12:30")
    await dispatcher.sees("pratęstas", "12:30")
    railway.skip_to("12:30")
    await master.sees("NEBEGALIOJA")


async def test_a_phrase_is_given_step_by_step(railway):
    master = railway.master
    master.say("/naujas")
    menu = await master.sees("Ką norite pranešti")
    master.tap(menu, railway.service.desk.phrasebook["possession.request"].title[1:])
    for answer in ("Kaunas–Jiesia", "nuo 10.00", "iki 12.00"):
        await master.sees("Dar trūksta")
        master.say(answer)
    review = await master.sees("Dar neišsiųsta")
    assert railway.events("possession.requested") == []
    master.tap(review, "Siųsti")
    await railway.dispatcher.sees("Prašoma eismo pertraukos", "Kaunas–Jiesia", "10:00–12:00")
    await until(lambda: not keys_of(menu) and not keys_of(review), "the used buttons to go")


async def test_a_possession_with_two_flagmen_across_a_handover(railway):
    phones, group = railway.phones, railway.bound_group()
    outgoing, incoming, leader = railway.dispatcher, phones["Stankevičienė"], railway.master
    stations = [phones["Žukauskas"], phones["Butkutė"]]

    leader.say(f"Prašau eismo pertraukos {PLACE} nuo 9.05 iki 12.00")
    outgoing.tap(await group.sees("Prašoma eismo pertraukos"), "Suteikti")
    outgoing.tap(await group.sees("Dar neišsiųsta"), "Siųsti")
    for phone in (leader, *stations):
        await read_back(phone, CLOSURE, 1, "Petraitis")

    railway.skip_to("09:05")
    for name, side in SIDES.items():
        phones[name].say(f"Signalininkas, stovintis prie petardų {side} stoties pusėje – {name}")
        await leader.sees(name)
    await flagmen_obey(railway, "Atitverkite darbų vietą petardomis", "{} stoties pusėje petardos padėtos")
    await leader.sees("atitverta iš abiejų pusių")
    leader.tap(await leader.sees("Eismo pertrauka jūsų"), "Pradedame darbus")
    await group.sees("Darbai pradėti")

    outgoing.say("/perduoti", group)
    outgoing.tap(await group.sees("Kam perduodate"), "Stankevičienė")
    incoming.tap(await group.sees("Pamainos perdavimas", "Kaunas–Jiesia"), "Priimu pamainą")
    await group.sees("Budi Stankevičienė")

    railway.skip_to("11:30")
    reminder = await leader.sees("baigiasi po 30 min")
    assert railway.events("possession.expiring")[-1]["to"] == ["Jonaitis", "Stankevičienė"]
    leader.tap(reminder, "Darbai baigti")
    leader.tap(await leader.sees("Ar eismą galima atnaujinti"), "nustatytu greičiu")
    finished = await group.sees("Darbai baigti")
    incoming.say(f"{PLACE} eismas atnaujinamas", group)
    await group.sees("Nepriimta", "K/078 7.16")

    await flagmen_obey(railway, "Leidžiu nuimti petardas", "Petardos iš {} stoties pusės nuimtos")
    incoming.tap(finished, "Atnaujinti eismą")
    incoming.tap(await group.sees("Dar neišsiųsta"), "Siųsti")
    for phone in stations:
        assert railway.events("possession.reopened") == []
        await read_back(phone, f"{PLACE} eismas atnaujinamas", 1, "Stankevičienė")
    await group.sees("🟢 Eismas atnaujinamas")
    assert railway.events("flagged") == []


async def flagmen_obey(railway, order, report):
    railway.master.say(order)
    for name, side in SIDES.items():
        flagman = railway.phones[name]
        await flagman.sees(order)
        flagman.say(f"{order}. Darbų vadovas Jonaitis, signalininkas {name}")
        await flagman.sees("pakartota teisingai")
        flagman.say(report.format(side))
    await railway.handled()

"""Who is heard, and what each chat may see."""

from datetime import timedelta

import pytest

from tests.telegram.bot_api import BOT, NOT_FOUND
from tests.telegram.phones import Group, Phone, until
from tests.telegram.railway import CHATTER, OBSTACLE, ORDER, PHONE_NUMBER, READBACK

CODE = "a-code-from-the-operator"


async def test_a_stranger_learns_only_whom_to_ring_and_only_so_often(railway):
    railway.dispatcher.say(ORDER)
    for text in ("/start", OBSTACLE, "/dabar", READBACK, "/lenta", ORDER):
        railway.stranger.say(text)
    await until(lambda: len(railway.stranger.texts) == 3)
    await railway.settled(railway.driver)
    assert len(railway.stranger.holding("nėra darbuotojų sąraše", PHONE_NUMBER)) == len(railway.stranger.texts) == 3
    assert [each["rule"] for each in railway.events("refused")] == ["unknown-sender"]
    assert railway.events("obstacle.reported") == railway.events("order.confirmed") == []


async def test_a_removed_person_is_a_stranger_at_once(railway):
    railway.service.change_roster(removed=["Petraitis"])
    railway.dispatcher.say(ORDER)
    await railway.dispatcher.sees("nėra darbuotojų sąraše")
    assert railway.events("order.issued") == []


async def test_an_invite_works_once_and_brings_the_roles_menu(railway):
    code = railway.service.links.invite("Vaitkus")
    railway.driver.say(f"/start {code}")
    await railway.driver.sees("kitam žmogui", "Kazlauskas")
    new_phone = Phone(railway.api, 7, "Darius")
    new_phone.say(f"/start {code}")
    await new_phone.sees("Darius Vaitkus", "Mašinistui", "3402")
    railway.stranger.say(f"/start {code}")
    await railway.stranger.sees("Kvietimas negalioja")
    assert railway.service.links.all()["Vaitkus"] == 7
    menu = await until(lambda: railway.api.menus.get(7))
    assert "traukinys" in menu
    assert "perduoti" not in menu


async def test_an_expired_invite_and_guessing_link_nobody(railway):
    railway.stranger.say(f"/start {railway.service.links.invite('Grigas', timedelta(0))}")
    for guess in range(5):
        railway.stranger.say(f"/start guess{guess}")
    railway.stranger.say(f"/start {railway.service.links.invite('Vaitkus')}")
    await railway.handled()
    assert railway.service.links.person_of(railway.stranger.id) is None


async def test_an_unbound_group_sees_nothing(railway):
    group = Group(railway.api)
    railway.dispatcher.say(CHATTER, group)
    railway.dispatcher.say(ORDER, group)
    railway.dispatcher.say("/dabar", group)
    await railway.driver.sees(ORDER)
    await railway.dispatcher.sees("Nr. 1", "Laukiama pakartojimo")
    await railway.dispatcher.sees("Nr. 1", "laukiama: Kazlauskas")
    await railway.settled(railway.dispatcher)
    assert len(railway.dispatcher.holding("/susieti")) == 1
    assert group.texts == []


async def test_an_unbound_group_gets_a_bare_hint_if_the_speaker_cannot_be_answered(railway):
    group = Group(railway.api)
    railway.dispatcher.never_started()
    railway.dispatcher.say(ORDER, group)
    assert [(await group.sees("Start"))["text"]] == group.texts


@pytest.mark.parametrize(
    ("name", "administers", "words", "bound"),
    [
        ("Petraitis", True, "/susieti", True),
        ("Petraitis", False, "/susieti", False),
        ("Petraitis", False, f"/bind {CODE}", True),
        ("Petraitis", False, "/bind ąnother-code", False),
        ("Kazlauskas", True, f"/bind {CODE}", False),
    ],
)
async def test_binding(idle, name, administers, words, bound):
    await idle.start(telegram_bind_secret=CODE)
    phone = idle.phones[name]
    group = Group(idle.api, administrators=[phone.id] if administers else [])
    phone.say(words, group)
    await group.sees("Grupė susieta" if bound else "Nesusieta")
    assert (idle.service.links.group() is not None) == bound


async def test_binding_is_refused_if_telegram_does_not_say_who_administers(railway):
    group = Group(railway.api, administrators=[railway.dispatcher.id])
    railway.api.fail("getChatMember", NOT_FOUND)
    railway.dispatcher.say("/susieti", group)
    await group.sees("Nesusieta")


async def test_privacy_mode_is_named_on_binding_and_by_the_doctor(idle):
    idle.api.privacy_mode = True
    await idle.start()
    group = Group(idle.api, administrators=[idle.dispatcher.id])
    idle.dispatcher.change_membership(group, "left", "member")
    await group.sees("/susieti")
    idle.dispatcher.say("/susieti@KartojuBot", group)
    await group.sees("susieta", "NEMATAU")
    assert [check.subject for check in await idle.channel().checks() if check.verdict != "ok"] == ["privacy mode"]
    group.chat.administrators.add(BOT["id"])
    assert {check.verdict for check in await idle.channel().checks()} == {"ok"}


async def test_the_doctor_names_a_bad_token_without_showing_it(idle):
    [check] = await idle.channel(token="7000000001:wrong-secret").checks()
    assert check.verdict == "failed"
    assert "KARTOJU_TELEGRAM_TOKEN" in check.detail
    assert "wrong-secret" not in check.detail


async def test_ordinary_talk_in_a_group_gets_silence(railway):
    group = railway.bound_group()
    await until(lambda: railway.service.notes.get("telegram:username"))
    for phone in (railway.dispatcher, railway.stranger):
        phone.edit(phone.say(CHATTER, group), "Kas einat kavos?")
        phone.send(group, location={"latitude": 54.9, "longitude": 23.9})
        phone.say("/help@AnotherBot", group)
    railway.dispatcher.say("/weather", group)
    await railway.handled()
    railway.dispatcher.say("/kalba", group)
    await group.sees("Language")
    assert len(group.texts) == 1


async def test_an_anonymous_administrator_is_told_why_nothing_was_taken(railway):
    group = railway.bound_group()
    for words in (CHATTER, ORDER):
        railway.dispatcher.say(words, group, sender_chat=group.chat.plain())
    await group.sees("nežinau, kas rašo")
    assert [each["event"] for each in railway.events()] == ["refused"]


async def test_a_sign_in_link_goes_only_to_the_private_chat(railway):
    group = railway.bound_group()
    railway.dispatcher.say("/web", group)
    await group.sees("asmeniniame")
    link = (await railway.dispatcher.sees("/signin/"))["text"].splitlines()[1]
    assert link.startswith("http://127.0.0.1:8080/signin/")
    assert group.holding("signin") == []
    session = railway.service.sessions.sign_in(link.rpartition("/")[2], "test")
    assert railway.service.person_with_session(session).key == "Petraitis"

import re
from datetime import timedelta

import pytest
from sqlalchemy import select
from sqlmodel import SQLModel

from bot.service.upkeep import Upkeep
from phrasebook.errors import InputError
from phrasebook.roster import Person, Role
from storage.credentials import MAX_MISSES, TooManyGuessesError
from storage.files import VoiceDraft
from storage.links import AlreadyLinkedError
from tests.people import ROSTER
from tests.service.shift import CHATS


def test_an_invite_works_once_and_not_after_its_time(shift):
    links = shift.service.links
    cancelled, code = links.invite("Rimkus"), links.invite("Rimkus")
    expiring = links.invite("Vaitkus", timedelta(hours=1))
    assert re.fullmatch(r"[A-Za-z0-9_-]{32}", code)
    with pytest.raises(AlreadyLinkedError):
        links.redeem(code, CHATS["Jonaitis"])
    shift.clock.advance(hours=1)
    assert [links.redeem(each, 50) for each in (cancelled, expiring, code, code)] == [None, None, "Rimkus", None]
    assert shift.service.person_with_account(50).surname == "Rimkus"
    assert shift.service.person_with_account(2**70) is None


def test_guessing_is_limited_for_each_guesser(shift):
    links, code = shift.service.links, shift.service.links.invite("Rimkus")
    for guess in range(MAX_MISSES):
        assert shift.worker().links.redeem(f"guess{guess}", 66) is None
    with pytest.raises(TooManyGuessesError):
        links.redeem(code, 66)
    assert links.redeem(links.invite("Vaitkus"), 67) == "Vaitkus"
    shift.clock.advance(minutes=15)
    assert links.redeem(code, 66) == "Rimkus"


def test_a_secret_opens_only_its_own_door(shift):
    service, sessions = shift.service, shift.service.sessions
    invite, code = service.links.invite("Rimkus"), sessions.signin_code("Rimkus")
    assert [sessions.sign_in(invite, "a"), sessions.person_of(code), service.links.redeem(code, 50)] == [None] * 3
    session, other = sessions.sign_in(code, "a"), sessions.sign_in(sessions.signin_code("Rimkus"), "a")
    assert sessions.sign_in(code, "a") is None
    sessions.sign_out(other)
    assert [sessions.person_of(session), sessions.person_of(other)] == ["Rimkus", None]
    shift.clock.advance(days=7)
    assert sessions.person_of(session) is None


def test_tokens_are_scoped_and_revocable_and_no_secret_is_stored(shift):
    service = shift.service
    token = service.tokens.create("radio", ["say", "read"])
    assert service.tokens.create("radio", []) is None
    assert service.tokens.find(token).scopes == {"say", "read"}
    secrets = [token, service.links.invite("Rimkus"), service.sessions.signin_code("Rimkus")]
    secrets.append(service.sessions.sign_in(service.sessions.signin_code("Rimkus"), "a"))
    with shift.database.read() as connection:
        stored = str([connection.execute(select(table)).all() for table in SQLModel.metadata.tables.values()])
    assert "radio" in stored and not any(secret in stored for secret in secrets)
    assert [service.tokens.revoke("radio"), service.tokens.revoke("radio")] == [True, False]
    assert (service.tokens.find(token), service.tokens.all()) == (None, [])


def test_removal_ends_access_at_once_and_keeps_history(shift):
    service = shift.service
    session = service.sessions.sign_in(service.sessions.signin_code("Kazlauskas"), "a")
    invite, code = service.links.invite("Kazlauskas"), service.sessions.signin_code("Kazlauskas")
    service.profiles.set_language("Kazlauskas", "en")
    service.voice_drafts.put(VoiceDraft("draft", "Kazlauskas", shift.clock(), None, "labas"))
    shift.say("Petraitis", "order Kazlauskas")
    assert service.person_with_session(session) == service.person_with_account(3) == ROSTER.get("Kazlauskas")
    assert service.profiles.language("Kazlauskas") == "en"

    shift.worker().change_roster(removed=["Kazlauskas"])
    assert [each.chat for each in shift.deliver()] == [CHATS["Petraitis"]]
    assert shift.unreached(Upkeep(service, sending=True)) == [("Kazlauskas", "order.issued")]
    assert shift.events("order.issued")[0].to == ("Petraitis", "Kazlauskas")

    shift.worker().change_roster([ROSTER.get("Kazlauskas")])
    ways_in = [service.person_with_session(session), service.person_with_account(3), service.links.redeem(invite, 3)]
    assert [*ways_in, service.sessions.sign_in(code, "a"), service.profiles.language("Kazlauskas")] == [None] * 5
    assert service.voice_drafts.of("Kazlauskas") == []


def test_waiting_letters_follow_a_person_to_a_new_account(shift):
    shift.say("Petraitis", "note Kazlauskas Jonaitis Rimkus")
    shift.service.change_roster(accounts={"Kazlauskas": CHATS["Jonaitis"], "Jonaitis": CHATS["Kazlauskas"]})
    shift.service.links.link("Rimkus", 50)
    assert {each.people[0]: each.chat for each in shift.deliver()} == {"Kazlauskas": 4, "Jonaitis": 3, "Rimkus": 50}


def test_a_roster_change_is_all_or_nothing(shift):
    with pytest.raises(InputError, match="already linked to Jonaitis"):
        shift.service.change_roster([Person("Naujokas", "Naujokas", Role.DRIVER)], accounts={"Naujokas": 4})
    assert (shift.service.state().roster.get("Naujokas"), shift.service.links.all()) == (None, CHATS)


def test_documents_drafts_and_notes(shift):
    documents, drafts, notes = shift.service.documents, shift.service.voice_drafts, shift.service.notes
    assert [documents.put("first.pdf", b"1"), documents.put("first.pdf", b"2")] == [True, False]
    shift.clock.advance(minutes=1)
    documents.put("second.pdf", b"3")
    assert (documents.names(), documents.get("first.pdf")) == (["second.pdf", "first.pdf"], b"1")
    draft = VoiceDraft("note 1", "Rimkus", shift.clock(), "digest", "darbai baigti")
    drafts.put(draft._replace(text="darbai"))
    drafts.put(draft)
    assert (drafts.of("Rimkus"), drafts.of("Jonaitis")) == ([draft], [])
    drafts.drop(draft.id)
    notes.set("chat:name", "one")
    notes.set("chat:name", "two")
    assert notes.get("chat:name") == "two"
    notes.drop("chat:name")
    assert (drafts.of("Rimkus"), notes.get("chat:name")) == ([], None)

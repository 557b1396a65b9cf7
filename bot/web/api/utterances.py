"""Turns a gateway's utterance into a message, once."""

import json
from datetime import timedelta
from typing import Final

from fastapi import HTTPException

from bot.desk.inputs import Message, input_to_json
from bot.service.core import Service
from bot.service.floods import FloodError
from bot.service.turn import Decision
from bot.web.api.models import Utterance
from bot.web.api.scopes import speakers_of
from phrasebook.clock import iso, utc
from phrasebook.roster import Roster
from storage import inbox
from storage.encoding import dump
from storage.logins import Token

OLDEST: Final = timedelta(hours=24)
CLOCK_SLACK: Final = timedelta(seconds=10)


def submit(service: Service, token: Token, key: str, utterance: Utterance) -> Decision:
    now = service.now()
    if utterance.at > now + CLOCK_SLACK:
        raise HTTPException(422, f"at: this time is in the future; the server's is {iso(now)}")
    if utterance.at < now - OLDEST:
        raise HTTPException(422, "at: this time is over 24 hours ago; check old recordings with `kartoju audit`")
    speaker = _speaker(service.state().roster, utterance.speaker)
    if (allowed := speakers_of(token.scopes)) and speaker not in allowed:
        raise HTTPException(403, "this token may not speak for that person")
    said = Message(speaker, utterance.text, utc(utterance.at), utterance.via, unconfirmed=utterance.unconfirmed)
    source_id = f"api:{token.name}:{key}"
    try:
        events = service.submit(source_id, said)
    except FloodError:
        raise HTTPException(429, "this speaker has said too much in one minute", {"Retry-After": "60"}) from None
    # Checked afterwards, so that of two requests that race with one key, the loser is always told.
    with service.database.read() as connection:
        first = inbox.find(connection, source_id)
    if not (first and first.body and first.body["input"] == json.loads(dump(input_to_json(said)))):
        raise HTTPException(409, "this Idempotency-Key was used for another utterance; this one was not taken")
    return events


def _speaker(roster: Roster, name: str) -> str:
    """A stranger keeps their name: the desk refuses them, and registers that."""
    found = [person for person in roster if name in (person.surname, f"{person.surname} {person.name}")]
    if len(found) > 1:
        raise HTTPException(422, 'speaker: several people have this surname; write "Surname Name"')
    return found[0].key if found else name

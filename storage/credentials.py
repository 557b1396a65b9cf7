"""Secrets that stand for a person: invites, sign-in links and sessions. Only their hashes are kept."""

import hashlib
import secrets
from datetime import datetime, timedelta
from typing import Final, Literal

from sqlalchemy import Connection, delete, insert, select

from storage.database import put
from storage.tables import CREDENTIAL, GUESS

Kind = Literal["invite", "signin", "session"]

MAX_MISSES: Final = 5
GUESS_WINDOW: Final = timedelta(minutes=15)


class TooManyGuessesError(Exception):
    """This guesser's codes are not looked at until the window has passed."""


def new_secret() -> str:
    """192 bits in 32 characters of A-Za-z0-9_-, which fit a Telegram deep link."""
    return secrets.token_urlsafe(24)


def digest(secret: str) -> str:
    # Random secrets of this length need no salt or slow hash.
    return hashlib.sha256(secret.encode("utf-8", "replace")).hexdigest()


def issue(connection: Connection, kind: Kind, person: str, expires: datetime) -> str:
    secret = new_secret()
    connection.execute(insert(CREDENTIAL).values(digest=digest(secret), kind=kind, person=person, expires=expires))
    return secret


def holder(connection: Connection, kind: Kind, secret: str, now: datetime) -> str | None:
    query = select(CREDENTIAL.c.person).filter_by(digest=digest(secret), kind=kind).where(CREDENTIAL.c.expires > now)
    return connection.execute(query).scalar()


def holders(connection: Connection, kind: Kind, now: datetime) -> set[str]:
    return set(connection.scalars(select(CREDENTIAL.c.person).filter_by(kind=kind).where(CREDENTIAL.c.expires > now)))


def redeem(connection: Connection, kind: Kind, secret: str, guesser: str, now: datetime) -> str | None:
    """Uses the secret up and returns its holder, or counts a miss."""
    recent = select(GUESS.c.since, GUESS.c.misses).filter_by(guesser=guesser).where(GUESS.c.since > now - GUESS_WINDOW)
    since, misses = connection.execute(recent).first() or (now, 0)
    if misses >= MAX_MISSES:
        raise TooManyGuessesError
    person = holder(connection, kind, secret, now)
    if person is None:
        put(connection, GUESS, {"guesser": guesser}, since=since, misses=misses + 1)
    else:
        revoke(connection, secret)
    return person


def revoke(connection: Connection, secret: str) -> None:
    connection.execute(delete(CREDENTIAL).filter_by(digest=digest(secret)))


def revoke_all(connection: Connection, person: str, *kinds: Kind) -> None:
    connection.execute(delete(CREDENTIAL).filter_by(person=person).where(CREDENTIAL.c.kind.in_(kinds)))


def forget_expired(connection: Connection, now: datetime) -> None:
    connection.execute(delete(CREDENTIAL).where(CREDENTIAL.c.expires <= now))
    connection.execute(delete(GUESS).where(GUESS.c.since <= now - GUESS_WINDOW))

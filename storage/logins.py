"""Ways into the web pages and the API."""

import json
from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import Any, Final, NamedTuple

from sqlalchemy import delete, insert, select

from storage import credentials
from storage.database import Clock, Database
from storage.encoding import dump
from storage.tables import TOKEN

SIGNIN_LIFETIME: Final = timedelta(minutes=15)
SESSION_LIFETIME: Final = timedelta(days=7)


class Sessions:
    def __init__(self, database: Database, clock: Clock) -> None:
        self._database = database
        self._clock = clock

    def signin_code(self, person: str, lifetime: timedelta = SIGNIN_LIFETIME) -> str:
        """The single-use secret of a sign-in link."""
        with self._database.write() as connection:
            return credentials.issue(connection, "signin", person, self._clock() + lifetime)

    def sign_in(self, code: str, guesser: str, lifetime: timedelta = SESSION_LIFETIME) -> str | None:
        """Uses the code up and returns a session's secret, or None if the code is unknown, used or expired.

        `guesser` is the client's address. Raises TooManyGuessesError.
        """
        now = self._clock()
        with self._database.write() as connection:
            person = credentials.redeem(connection, "signin", code, f"web:{guesser}", now)
            return None if person is None else credentials.issue(connection, "session", person, now + lifetime)

    def person_of(self, session: str) -> str | None:
        with self._database.read() as connection:
            return credentials.holder(connection, "session", session, self._clock())

    def sign_out(self, session: str) -> None:
        with self._database.write() as connection:
            credentials.revoke(connection, session)


class Token(NamedTuple):
    name: str
    # The API gives these their meaning.
    scopes: frozenset[str]
    created: datetime


class Tokens:
    def __init__(self, database: Database, clock: Clock) -> None:
        self._database = database
        self._clock = clock

    def create(self, name: str, scopes: Iterable[str]) -> str | None:
        """The secret, which cannot be shown again; None if the name is taken."""
        secret = f"kartoju_{credentials.new_secret()}"
        row = {"name": name, "digest": credentials.digest(secret), "scopes": dump(sorted(scopes))}
        with self._database.write() as connection:
            if connection.execute(select(TOKEN.c.name).filter_by(name=name)).first():
                return None
            connection.execute(insert(TOKEN).values(**row, created=self._clock()))
        return secret

    def find(self, secret: str) -> Token | None:
        return next(iter(self._select(digest=credentials.digest(secret))), None)

    def all(self) -> list[Token]:
        return self._select()

    def revoke(self, name: str) -> bool:
        """False if there is no such token."""
        with self._database.write() as connection:
            return bool(connection.execute(delete(TOKEN).filter_by(name=name)).rowcount)

    def _select(self, **equal: Any) -> list[Token]:
        with self._database.read() as connection:
            rows = connection.execute(select(TOKEN).filter_by(**equal).order_by(TOKEN.c.name))
            return [Token(row.name, frozenset(json.loads(row.scopes)), row.created) for row in rows]

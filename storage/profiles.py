"""What is kept about a person outside the register, and the small key-value table."""

from sqlalchemy import Connection, delete, select

from storage import credentials, links
from storage.database import Database, put
from storage.tables import NOTE, PROFILE, VOICE_DRAFT

# The Telegram channel keeps the bot's username under this key, for invite links.
USERNAME_NOTE = "telegram:username"


class Profiles:
    def __init__(self, database: Database) -> None:
        self._database = database

    def language(self, person: str) -> str | None:
        """None until they choose one."""
        with self._database.read() as connection:
            return connection.execute(select(PROFILE.c.language).filter_by(person=person)).scalar()

    def set_language(self, person: str, language: str) -> None:
        with self._database.write() as connection:
            put(connection, PROFILE, {"person": person}, language=language)

    def mark_seen(self, person: str, seq: int) -> None:
        """The web page has shown them everything up to this entry, so none of it is reported as undeliverable."""
        with self._database.write() as connection:
            if seq > seen(connection).get(person, 0):
                put(connection, PROFILE, {"person": person}, seen=seq)


class Notes:
    """Small facts that a channel must remember. Start a key with the channel's name."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def get(self, key: str) -> str | None:
        with self._database.read() as connection:
            return connection.execute(select(NOTE.c.value).filter_by(key=key)).scalar()

    def set(self, key: str, value: str) -> None:
        with self._database.write() as connection:
            put(connection, NOTE, {"key": key}, value=value)

    def drop(self, key: str) -> None:
        with self._database.write() as connection:
            connection.execute(delete(NOTE).filter_by(key=key))


def seen(connection: Connection) -> dict[str, int]:
    return {person: seq or 0 for person, seq in connection.execute(select(PROFILE.c.person, PROFILE.c.seen))}


def end_access(connection: Connection, person: str) -> None:
    links.unlink(connection, person)
    credentials.revoke_all(connection, person, "invite", "signin", "session")
    for table in (PROFILE, VOICE_DRAFT):
        connection.execute(delete(table).filter_by(person=person))

"""Recordings, the transcripts that await their speaker, and printed documents. They travel with every backup."""

import hashlib
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import Connection, delete, insert, select, update

from storage.database import Clock, Database, put
from storage.tables import AUDIO, DOCUMENT, VOICE_DRAFT


class Recording(NamedTuple):
    content: bytes
    media_type: str


class VoiceDraft(NamedTuple):
    # The channel chooses it, for example from the voice note's own id.
    id: str
    person: str
    at: datetime
    audio: str | None
    text: str


class Recordings:
    """One that no registered message names is forgotten with ordinary talk."""

    def __init__(self, database: Database, clock: Clock) -> None:
        self._database = database
        self._clock = clock

    def put(self, content: bytes, media_type: str) -> str:
        """Returns its SHA-256, for Message.audio."""
        digest = hashlib.sha256(content).hexdigest()
        now = self._clock()
        with self._database.write() as connection:
            if not connection.execute(update(AUDIO).filter_by(digest=digest).values(created=now)).rowcount:
                row = {"digest": digest, "media_type": media_type, "content": content}
                connection.execute(insert(AUDIO).values(**row, created=now, registered=False))
        return digest

    def get(self, digest: str) -> Recording | None:
        with self._database.read() as connection:
            row = connection.execute(select(AUDIO.c.content, AUDIO.c.media_type).filter_by(digest=digest)).first()
        return Recording(*row) if row else None


class VoiceDrafts:
    def __init__(self, database: Database) -> None:
        self._database = database

    def put(self, draft: VoiceDraft) -> None:
        values = draft._asdict()
        with self._database.write() as connection:
            put(connection, VOICE_DRAFT, {"id": values.pop("id")}, **values)

    def of(self, person: str) -> list[VoiceDraft]:
        """Oldest first."""
        query = select(VOICE_DRAFT).filter_by(person=person).order_by(VOICE_DRAFT.c.at, VOICE_DRAFT.c.id)
        with self._database.read() as connection:
            return [VoiceDraft(*row) for row in connection.execute(query)]

    def drop(self, draft_id: str) -> None:
        with self._database.write() as connection:
            connection.execute(delete(VOICE_DRAFT).filter_by(id=draft_id))


class Documents:
    def __init__(self, database: Database, clock: Clock) -> None:
        self._database = database
        self._clock = clock

    def put(self, name: str, content: bytes) -> bool:
        """The first document of a name stays: False if there already is one."""
        with self._database.write() as connection:
            if connection.execute(select(DOCUMENT.c.name).filter_by(name=name)).first():
                return False
            connection.execute(insert(DOCUMENT).values(name=name, created=self._clock(), content=content))
        return True

    def get(self, name: str) -> bytes | None:
        with self._database.read() as connection:
            return connection.execute(select(DOCUMENT.c.content).filter_by(name=name)).scalar()

    def names(self) -> list[str]:
        """Newest first."""
        with self._database.read() as connection:
            return list(connection.scalars(select(DOCUMENT.c.name).order_by(DOCUMENT.c.created.desc())))


def keep_recording(connection: Connection, digest: str) -> None:
    connection.execute(update(AUDIO).filter_by(digest=digest).values(registered=True))


def forget_unregistered(connection: Connection, before: datetime) -> None:
    connection.execute(delete(VOICE_DRAFT).where(VOICE_DRAFT.c.at < before))
    connection.execute(delete(AUDIO).where(~AUDIO.c.registered, AUDIO.c.created < before))

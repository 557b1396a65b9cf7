"""Every table. A change here needs a migration; people are named by roster key."""

from datetime import datetime
from typing import Any, Final

from sqlalchemy import BigInteger, Column, Index, Integer, LargeBinary, Table, Text, text
from sqlmodel import Field, SQLModel

from storage.encoding import Moment, Words


def _column(kind: Any, **options: Any) -> Any:
    return Field(sa_column=Column(kind, **{"nullable": False, **options}))


def _optional(kind: Any) -> Any:
    return _column(kind, nullable=True)


def _key(kind: Any) -> Any:
    return _column(kind, primary_key=True, autoincrement=False)


def _serial() -> Any:
    # SQLite counts up only a column that is declared INTEGER.
    return _column(BigInteger().with_variant(Integer, "sqlite"), primary_key=True)


def _partial(name: str, *columns: str, where: str) -> Index:
    return Index(name, *columns, sqlite_where=text(where), postgresql_where=text(where))


class EntryRow(SQLModel, table=True):
    __tablename__ = "entry"
    __table_args__ = (
        Index("entry_at", "at"),
        Index("entry_name", "name", "seq"),
        _partial("entry_topic", "topic", "seq", where="topic IS NOT NULL"),
    )
    seq: int = _column(BigInteger().with_variant(Integer, "sqlite"), primary_key=True, autoincrement=False)
    at: datetime = _column(Moment)
    name: str = _column(Words)
    topic: str | None = _optional(Words)
    terms: str = _column(Text)
    hash: str = _column(Text)
    body: str = _column(Text)
    changes: str = _column(Text)


class LiveRow(SQLModel, table=True):
    __tablename__ = "live"
    __table_args__ = (_partial("live_due", "due", where="due IS NOT NULL"),)
    kind: str = _key(Words)
    key: str = _key(Words)
    due: datetime | None = _optional(Moment)
    body: str = _column(Text)


class InboxRow(SQLModel, table=True):
    __tablename__ = "inbox"
    __table_args__ = (
        Index("inbox_source", "source_id", unique=True),
        _partial("inbox_waiting", "queue", "id", where="outcome IS NULL"),
        _partial("inbox_text", "received", where="body IS NOT NULL"),
        {"sqlite_autoincrement": True},
    )
    id: int = _serial()
    source_id: str = _column(Words)
    # "desk", or the channel whose raw payload this is.
    queue: str = _column(Text)
    received: datetime = _column(Moment)
    leased_until: datetime | None = _optional(Moment)
    attempts: int = _column(Integer)
    outcome: str | None = _optional(Text)
    first_seq: int | None = _optional(BigInteger)
    last_seq: int | None = _optional(BigInteger)
    body: str | None = _optional(Text)


class OutboxRow(SQLModel, table=True):
    __tablename__ = "outbox"
    __table_args__ = (
        _partial("outbox_waiting", "chat", "priority", "id", where="outcome IS NULL"),
        _partial("outbox_reminders", "reminder_of", where="outcome IS NULL AND reminder_of IS NOT NULL"),
        {"sqlite_autoincrement": True},
    )
    id: int = _serial()
    seq: int = _column(BigInteger)
    # A JSON list of those whom this copy tells.
    people: str = _column(Text)
    # Null for somebody with no link.
    chat: int | None = _optional(BigInteger)
    thread: int | None = _optional(BigInteger)
    reply_to: int | None = _optional(BigInteger)
    priority: int = _column(Integer)
    # The topic, if this is a reminder.
    reminder_of: str | None = _optional(Words)
    # Dispatchers are still to be told if it does not arrive.
    watched: bool = Field()
    created: datetime = _column(Moment)
    not_before: datetime = _column(Moment)
    leased_until: datetime | None = _optional(Moment)
    attempts: int = _column(Integer)
    outcome: str | None = _optional(Text)
    error: str | None = _optional(Words)


class LinkRow(SQLModel, table=True):
    __tablename__ = "link"
    __table_args__ = (Index("link_telegram", "telegram_id", unique=True),)
    person: str = _key(Words)
    telegram_id: int = _column(BigInteger)


class GroupRow(SQLModel, table=True):
    __tablename__ = "bound_group"
    chat: int = _key(BigInteger)
    thread: int | None = _optional(BigInteger)


class ProfileRow(SQLModel, table=True):
    __tablename__ = "profile"
    person: str = _key(Words)
    language: str | None = _optional(Words)
    # The last entry that the web page has shown them.
    seen: int | None = _optional(BigInteger)


class CredentialRow(SQLModel, table=True):
    __tablename__ = "credential"
    digest: str = _key(Text)
    # invite, signin or session.
    kind: str = _column(Text)
    person: str = _column(Words)
    expires: datetime = _column(Moment)


class GuessRow(SQLModel, table=True):
    __tablename__ = "guess"
    guesser: str = _key(Words)
    since: datetime = _column(Moment)
    misses: int = _column(Integer)


class TokenRow(SQLModel, table=True):
    __tablename__ = "api_token"
    __table_args__ = (Index("api_token_digest", "digest", unique=True),)
    name: str = _key(Words)
    digest: str = _column(Text)
    # A JSON list.
    scopes: str = _column(Text)
    created: datetime = _column(Moment)


class AudioRow(SQLModel, table=True):
    __tablename__ = "audio"
    digest: str = _key(Words)
    media_type: str = _column(Words)
    created: datetime = _column(Moment)
    # An entry names it, so it is kept for good.
    registered: bool = Field()
    content: bytes = _column(LargeBinary)


class VoiceDraftRow(SQLModel, table=True):
    __tablename__ = "voice_draft"
    id: str = _key(Words)
    person: str = _column(Words)
    at: datetime = _column(Moment)
    audio: str | None = _optional(Words)
    text: str = _column(Words)


class DocumentRow(SQLModel, table=True):
    __tablename__ = "document"
    name: str = _key(Words)
    created: datetime = _column(Moment)
    content: bytes = _column(LargeBinary)


class NoteRow(SQLModel, table=True):
    __tablename__ = "note"
    key: str = _key(Words)
    value: str = _column(Words)


def _table(model: type[SQLModel]) -> Table:
    return SQLModel.metadata.tables[str(model.__tablename__)]


# Queries go through the tables, not a session: a message costs a handful of statements and no identity map.
ENTRY: Final = _table(EntryRow)
LIVE: Final = _table(LiveRow)
INBOX: Final = _table(InboxRow)
OUTBOX: Final = _table(OutboxRow)
LINK: Final = _table(LinkRow)
GROUP: Final = _table(GroupRow)
PROFILE: Final = _table(ProfileRow)
CREDENTIAL: Final = _table(CredentialRow)
GUESS: Final = _table(GuessRow)
TOKEN: Final = _table(TokenRow)
AUDIO: Final = _table(AudioRow)
VOICE_DRAFT: Final = _table(VoiceDraftRow)
DOCUMENT: Final = _table(DocumentRow)
NOTE: Final = _table(NoteRow)

"""Who is who in Telegram, and which group is the dispatchers'."""

from datetime import timedelta
from typing import Final, NamedTuple

from sqlalchemy import Connection, delete, insert, null, select, update

from storage import credentials, outbox
from storage.database import Clock, Database
from storage.tables import GROUP, LINK

INVITE_LIFETIME: Final = timedelta(hours=48)

_LINKS: Final = select(LINK.c.person, LINK.c.telegram_id)
_GROUP: Final = select(GROUP.c.chat, GROUP.c.thread)
_LINKS_AND_GROUP: Final = _LINKS.add_columns(null()).union_all(select(null(), GROUP.c.chat, GROUP.c.thread))


class Group(NamedTuple):
    chat: int
    thread: int | None = None


class AlreadyLinkedError(Exception):
    """That Telegram account is another person's."""

    def __init__(self, person: str) -> None:
        super().__init__(person)
        self.person = person


class Links:
    """A person has at most one account and an account one person. An account's id is also its private chat's."""

    def __init__(self, database: Database, clock: Clock) -> None:
        self._database = database
        self._clock = clock

    def all(self) -> dict[str, int]:
        with self._database.read() as connection:
            return chats(connection)

    def person_of(self, telegram_id: int) -> str | None:
        with self._database.read() as connection:
            return _person_of(connection, telegram_id)

    def link(self, person: str, telegram_id: int) -> None:
        """Replaces the person's former account. Raises AlreadyLinkedError."""
        with self._database.write() as connection:
            link(connection, person, telegram_id)

    def invite(self, person: str, lifetime: timedelta = INVITE_LIFETIME) -> str:
        """A single-use code for `/start CODE`. It cancels the person's earlier invites."""
        with self._database.write() as connection:
            credentials.revoke_all(connection, person, "invite")
            return credentials.issue(connection, "invite", person, self._clock() + lifetime)

    def redeem(self, code: str, telegram_id: int) -> str | None:
        """Links the account and returns the person, or None if the code is unknown, used or expired.

        Raises TooManyGuessesError, or AlreadyLinkedError, which leaves the code unused.
        """
        with self._database.write() as connection:
            person = credentials.redeem(connection, "invite", code, f"telegram:{telegram_id}", self._clock())
            if person is not None:
                link(connection, person, telegram_id)
            return person

    def group(self) -> Group | None:
        with self._database.read() as connection:
            return group(connection)

    def bind_group(self, chat: int, thread: int | None = None) -> None:
        """Replaces the former group, and takes over what waited to go there."""
        with self._database.write() as connection:
            if former := group(connection):
                outbox.redirect(connection, former.chat, chat, thread)
            connection.execute(delete(GROUP))
            connection.execute(insert(GROUP).values(chat=chat, thread=thread))

    def unbind_group(self) -> None:
        with self._database.write() as connection:
            connection.execute(delete(GROUP))

    def migrate_chat(self, old: int, new: int) -> None:
        """A group became a supergroup: the binding and all waiting deliveries follow it. Safe to repeat."""
        with self._database.write() as connection:
            connection.execute(update(GROUP).filter_by(chat=old).values(chat=new))
            outbox.redirect(connection, old, new)


def chats(connection: Connection) -> dict[str, int]:
    return {row.person: row.telegram_id for row in connection.execute(_LINKS)}


def group(connection: Connection) -> Group | None:
    row = connection.execute(_GROUP).first()
    return Group(*row) if row else None


def chats_and_group(connection: Connection) -> tuple[dict[str, int], Group | None]:
    """In one query, because nearly every decision needs both."""
    rows = connection.execute(_LINKS_AND_GROUP).all()
    bound = next((Group(chat, thread) for person, chat, thread in rows if person is None), None)
    return {person: chat for person, chat, _ in rows if person is not None}, bound


def link(connection: Connection, person: str, telegram_id: int) -> None:
    owner = _person_of(connection, telegram_id)
    if owner is None:
        unlink(connection, person, forward_to=telegram_id)
        connection.execute(insert(LINK).values(person=person, telegram_id=telegram_id))
        outbox.address(connection, person, telegram_id)
    elif owner != person:
        raise AlreadyLinkedError(owner)


def unlink(connection: Connection, person: str, forward_to: int | None = None) -> None:
    """Nothing more goes to their former account, not even what was waiting."""
    former = connection.execute(delete(LINK).filter_by(person=person).returning(LINK.c.telegram_id)).scalar()
    if former is not None:
        outbox.redirect(connection, former, forward_to)


def _person_of(connection: Connection, telegram_id: int) -> str | None:
    if abs(telegram_id) >= 2**63:
        return None
    return connection.execute(select(LINK.c.person).filter_by(telegram_id=telegram_id)).scalar()

"""The first format."""

import sqlalchemy as sa
from alembic import op

from storage import guard

revision = "0001"
down_revision = None

_NUMBER = sa.BigInteger().with_variant(sa.Integer, "sqlite")


def upgrade() -> None:
    op.create_table(
        "entry",
        sa.Column("seq", _NUMBER, primary_key=True, autoincrement=False),
        sa.Column("at", sa.BigInteger, nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("topic", sa.Text),
        sa.Column("terms", sa.Text, nullable=False),
        sa.Column("hash", sa.Text, nullable=False),
        sa.Column("body", sa.Text, nullable=False),
        sa.Column("changes", sa.Text, nullable=False),
    )
    op.create_index("entry_at", "entry", ["at"])
    op.create_index("entry_name", "entry", ["name", "seq"])
    _partial("entry_topic", "entry", ["topic", "seq"], "topic IS NOT NULL")
    op.create_table(
        "live",
        sa.Column("kind", sa.Text, primary_key=True),
        sa.Column("key", sa.Text, primary_key=True),
        sa.Column("due", sa.BigInteger),
        sa.Column("body", sa.Text, nullable=False),
    )
    _partial("live_due", "live", ["due"], "due IS NOT NULL")
    op.create_table(
        "inbox",
        sa.Column("id", _NUMBER, primary_key=True),
        sa.Column("source_id", sa.Text, nullable=False),
        sa.Column("queue", sa.Text, nullable=False),
        sa.Column("received", sa.BigInteger, nullable=False),
        sa.Column("leased_until", sa.BigInteger),
        sa.Column("attempts", sa.Integer, nullable=False),
        sa.Column("outcome", sa.Text),
        sa.Column("first_seq", sa.BigInteger),
        sa.Column("last_seq", sa.BigInteger),
        sa.Column("body", sa.Text),
        sqlite_autoincrement=True,
    )
    op.create_index("inbox_source", "inbox", ["source_id"], unique=True)
    _partial("inbox_text", "inbox", ["received"], "body IS NOT NULL")
    _partial("inbox_waiting", "inbox", ["queue", "id"], "outcome IS NULL")
    op.create_table(
        "outbox",
        sa.Column("id", _NUMBER, primary_key=True),
        sa.Column("seq", sa.BigInteger, nullable=False),
        sa.Column("people", sa.Text, nullable=False),
        sa.Column("chat", sa.BigInteger),
        sa.Column("thread", sa.BigInteger),
        sa.Column("reply_to", sa.BigInteger),
        sa.Column("priority", sa.Integer, nullable=False),
        sa.Column("reminder_of", sa.Text),
        sa.Column("watched", sa.Boolean, nullable=False),
        sa.Column("created", sa.BigInteger, nullable=False),
        sa.Column("not_before", sa.BigInteger, nullable=False),
        sa.Column("leased_until", sa.BigInteger),
        sa.Column("attempts", sa.Integer, nullable=False),
        sa.Column("outcome", sa.Text),
        sa.Column("error", sa.Text),
        sqlite_autoincrement=True,
    )
    _partial("outbox_reminders", "outbox", ["reminder_of"], "outcome IS NULL AND reminder_of IS NOT NULL")
    _partial("outbox_waiting", "outbox", ["chat", "priority", "id"], "outcome IS NULL")
    op.create_table(
        "link",
        sa.Column("person", sa.Text, primary_key=True),
        sa.Column("telegram_id", sa.BigInteger, nullable=False),
    )
    op.create_index("link_telegram", "link", ["telegram_id"], unique=True)
    op.create_table(
        "bound_group",
        sa.Column("chat", sa.BigInteger, primary_key=True, autoincrement=False),
        sa.Column("thread", sa.BigInteger),
    )
    op.create_table(
        "profile",
        sa.Column("person", sa.Text, primary_key=True),
        sa.Column("language", sa.Text),
        sa.Column("seen", sa.BigInteger),
    )
    op.create_table(
        "credential",
        sa.Column("digest", sa.Text, primary_key=True),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("person", sa.Text, nullable=False),
        sa.Column("expires", sa.BigInteger, nullable=False),
    )
    op.create_table(
        "guess",
        sa.Column("guesser", sa.Text, primary_key=True),
        sa.Column("since", sa.BigInteger, nullable=False),
        sa.Column("misses", sa.Integer, nullable=False),
    )
    op.create_table(
        "api_token",
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("digest", sa.Text, nullable=False),
        sa.Column("scopes", sa.Text, nullable=False),
        sa.Column("created", sa.BigInteger, nullable=False),
    )
    op.create_index("api_token_digest", "api_token", ["digest"], unique=True)
    op.create_table(
        "audio",
        sa.Column("digest", sa.Text, primary_key=True),
        sa.Column("media_type", sa.Text, nullable=False),
        sa.Column("created", sa.BigInteger, nullable=False),
        sa.Column("registered", sa.Boolean, nullable=False),
        sa.Column("content", sa.LargeBinary, nullable=False),
    )
    op.create_table(
        "voice_draft",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("person", sa.Text, nullable=False),
        sa.Column("at", sa.BigInteger, nullable=False),
        sa.Column("audio", sa.Text),
        sa.Column("text", sa.Text, nullable=False),
    )
    op.create_table(
        "document",
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("created", sa.BigInteger, nullable=False),
        sa.Column("content", sa.LargeBinary, nullable=False),
    )
    op.create_table(
        "note",
        sa.Column("key", sa.Text, primary_key=True),
        sa.Column("value", sa.Text, nullable=False),
    )
    guard.install(op.get_bind())


def _partial(name: str, table: str, columns: list[str], where: str) -> None:
    op.create_index(name, table, columns, sqlite_where=sa.text(where), postgresql_where=sa.text(where))

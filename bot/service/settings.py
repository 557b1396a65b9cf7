"""The service's own settings."""

from pydantic import Field

from bot.settings import EnvironmentSettings


class ServiceSettings(EnvironmentSettings):
    # For each sender. Obstacles, orders and read-backs are never refused.
    messages_per_minute: int = Field(default=120, ge=1)
    # How long the text of ordinary talk stays in the inbox.
    talk_days: float = Field(default=7, gt=0, le=36500)
    # How long a delivery may fail before the dispatchers are told.
    undeliverable_seconds: float = Field(default=120, gt=0, le=3600)
    # How long overdue deadlines wait, after downtime, for the messages that were sent meanwhile.
    backlog_seconds: float = Field(default=20, ge=0, le=3600)
    # How long work claimed by a worker that has died waits for another.
    lease_seconds: float = Field(default=5, gt=0, le=3600)

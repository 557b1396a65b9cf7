"""What a channel gives the serving process."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import TYPE_CHECKING, Literal, NamedTuple

if TYPE_CHECKING:
    from fastapi import FastAPI


class Check(NamedTuple):
    """One line of `kartoju doctor`. For a fault, `detail` says what to do."""

    verdict: Literal["ok", "warning", "failed"]
    subject: str
    detail: str


class Channel:
    """A subclass overrides what it needs."""

    # Also its queue in `service.payloads`.
    name: str
    # It claims `service.deliveries`.
    sends = False
    # It calls `service.payloads.caught_up(name)`, which overdue deadlines wait for after downtime.
    has_backlog = False

    def install(self, app: "FastAPI") -> None:
        """Adds routes, middleware and static files. FastAPI's own /docs and /redoc are off; /openapi.json is on."""

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        """Starts its tasks, and stops them on leaving. It must not wait for the network: report that in `problem`.

        An InputError raised on entering ends the process with that one line.
        """
        yield

    def stopping(self) -> None:
        """Called on the event loop when shutdown begins: end long responses, such as event streams."""

    def problem(self) -> str | None:
        """Why it is not ready, which fails /healthz. It must not block, and anybody may read the text."""
        return None

    async def checks(self) -> list[Check]:
        """For `kartoju doctor`, which does not enter `running`."""
        return []

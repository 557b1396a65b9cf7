"""Runs the channels and the background work under one HTTP server, and stops them cleanly."""

import asyncio
import gc
import logging
import signal
import socket
from collections.abc import AsyncIterator, Callable, Iterator, Sequence
from contextlib import AsyncExitStack, asynccontextmanager, contextmanager
from importlib.metadata import version
from typing import Final

import uvicorn
from fastapi import FastAPI, Request
from fastapi.responses import JSONResponse

from bot import reminders
from bot.service.core import Service
from bot.serving import logs
from bot.serving.channel import Channel
from bot.serving.probes import probes
from bot.settings import Settings
from phrasebook.errors import InputError
from storage.errors import DatabaseAwayError

log = logging.getLogger(__name__)

_SHUTDOWN_SECONDS: Final = 5


def create_app(service: Service, channels: Sequence[Channel]) -> FastAPI:
    """Its lifespan runs the channels and the background work. DatabaseAwayError from any route answers 503."""
    app = FastAPI(
        title="Kartoju",
        version=version("kartoju"),
        docs_url=None,
        redoc_url=None,
        lifespan=lambda _: _running(service, channels),
        exception_handlers={DatabaseAwayError: _database_away},
    )
    app.include_router(probes(service, channels))
    for channel in channels:
        channel.install(app)
    return app


def serve(
    settings: Settings, service: Service, channels: Sequence[Channel], announce: Callable[[str], None] | None = None
) -> None:
    """Blocks until SIGINT or SIGTERM. `announce` gets the address once it is served; the default prints it."""
    logs.configure()
    with _listening(settings.http_host, settings.http_port) as listener:
        # The first message must not wait for the reader to load.
        service.desk.reader(service.state())
        # What is loaded by now stays for good, and need not slow each collection.
        gc.freeze()
        host = f"[{settings.http_host}]" if ":" in settings.http_host else settings.http_host
        address = f"http://{host}:{listener.getsockname()[1]}"
        asyncio.run(_serve(service, channels, listener, lambda: (announce or _print_address)(address)))


async def _serve(
    service: Service, channels: Sequence[Channel], listener: socket.socket, announce: Callable[[], None]
) -> None:
    # No access log: a sign-in link's path is a secret.
    config = uvicorn.Config(
        create_app(service, channels),
        lifespan="off",
        log_config=None,
        access_log=False,
        server_header=False,
        timeout_graceful_shutdown=_SHUTDOWN_SECONDS,
    )
    server = _Server(config)

    def stop() -> None:
        server.force_exit, server.should_exit = server.should_exit, True
        for channel in channels:
            channel.stopping()

    loop = asyncio.get_running_loop()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: loop.call_soon_threadsafe(stop))
    async with _running(service, channels):
        log.info("serving %s from %s", ", ".join(channel.name for channel in channels), service.database.name)
        announce()
        await server.serve([listener])
    log.info("stopped")


class _Server(uvicorn.Server):
    @contextmanager
    def capture_signals(self) -> Iterator[None]:
        """uvicorn would raise the signal again on leaving, before the channels have stopped."""
        yield


@asynccontextmanager
async def _running(service: Service, channels: Sequence[Channel]) -> AsyncIterator[None]:
    sending = any(channel.sends for channel in channels)
    backlogs = [channel.name for channel in channels if channel.has_backlog]
    async with reminders.running(service, sending=sending, backlogs=backlogs), AsyncExitStack() as stack:
        for channel in channels:
            await stack.enter_async_context(channel.running())
        yield


def _listening(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:
        cause = str(getattr(error, "strerror", error)).partition(" (")[0]
        raise InputError(
            f"cannot listen on {host}:{port}: {cause}; see KARTOJU_HTTP_HOST and KARTOJU_HTTP_PORT"
        ) from None


def _print_address(address: str) -> None:
    print(f"Kartoju is serving at {address}", flush=True)


async def _database_away(request: Request, error: Exception) -> JSONResponse:
    return JSONResponse({"detail": "the register is unavailable; try again"}, 503, {"Retry-After": "2"})

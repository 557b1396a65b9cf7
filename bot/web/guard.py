"""What every request and response passes through: the size limit and the browser's security headers."""

from collections.abc import Callable, Coroutine
from typing import Any, Final

from fastapi import HTTPException, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.routing import APIRoute
from starlette.datastructures import MutableHeaders
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

# Holds the longest message even with every character escaped.
MAX_BODY_BYTES: Final = 64 * 1024

Handler = Callable[[Request], Coroutine[Any, Any, Response]]

_POLICY: Final = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; media-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-src {frames}; frame-ancestors {frames}"
)


class SecurityHeaders:
    """`framed` lets the site's pages frame each other, as the demonstration's do."""

    def __init__(self, app: ASGIApp, framed: bool) -> None:
        self._app = app
        self._headers = {
            "Content-Security-Policy": _POLICY.format(frames="'self'" if framed else "'none'"),
            "X-Content-Type-Options": "nosniff",
            "Referrer-Policy": "same-origin",
            "Cross-Origin-Opener-Policy": "same-origin",
            "Cross-Origin-Resource-Policy": "same-origin",
        }

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def secured(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(self._headers)
                headers.setdefault("Cache-Control", "no-cache" if "etag" in headers else "no-store")
            await send(message)

        await self._app(scope, receive, secured)


class BoundedRoute(APIRoute):
    """Refuses a large body before it is all read, and names a bad value without repeating it."""

    def get_route_handler(self) -> Handler:
        handle = super().get_route_handler()

        async def bounded(request: Request) -> Response:
            try:
                return await handle(await _within_limit(request))
            except RequestValidationError as error:
                first = error.errors()[0]
                name = next((part for part in reversed(first["loc"]) if isinstance(part, str)), "request")
                raise HTTPException(422, f"{ascii(name[:60])[1:-1]}: {first['msg']}") from None
            except ClientDisconnect:
                raise HTTPException(400, "the request was cut short") from None

        return bounded


async def _within_limit(request: Request) -> Request:
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > MAX_BODY_BYTES:
            raise HTTPException(413, f"a request's body may have {MAX_BODY_BYTES} bytes at most")
    unread = [{"type": "http.request", "body": bytes(body)}]

    async def receive() -> Message:
        return unread.pop() if unread else await request.receive()

    return Request(request.scope, receive)

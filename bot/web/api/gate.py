"""Admits a request by its token, within the token's scope and rate."""

import math
import threading
import time
from collections import defaultdict, deque
from collections.abc import Callable
from typing import Annotated, Final, NamedTuple

from fastapi import Depends, HTTPException
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from bot.service.core import Service
from bot.web.api.scopes import Scope
from storage.logins import Token

_WINDOW_SECONDS: Final = 60
_BEARER: Final = HTTPBearer(auto_error=False, scheme_name="token", description="From `kartoju token create`.")


class Caller(NamedTuple):
    token: Token
    secret: str


class Gate:
    def __init__(self, service: Service, per_minute: int) -> None:
        self._service = service
        self._per_minute = per_minute
        self._recent: defaultdict[str, deque[float]] = defaultdict(deque)
        self._lock = threading.Lock()

    def needing(self, scope: Scope) -> Callable[..., Caller]:
        def admit(given: Annotated[HTTPAuthorizationCredentials | None, Depends(_BEARER)]) -> Caller:
            token = self._service.tokens.find(given.credentials) if given else None
            if given is None or token is None:
                raise HTTPException(401, "this needs a valid token", {"WWW-Authenticate": "Bearer"})
            if scope not in token.scopes:
                raise HTTPException(403, f"this needs a token with the scope {scope}")
            self._count(token.name)
            return Caller(token, given.credentials)

        return admit

    def _count(self, name: str) -> None:
        now = time.monotonic()
        with self._lock:
            recent = self._recent[name]
            while recent and recent[0] <= now - _WINDOW_SECONDS:
                recent.popleft()
            if len(recent) >= self._per_minute:
                wait = str(math.ceil(recent[0] + _WINDOW_SECONDS - now))
                raise HTTPException(
                    429, f"a token may make {self._per_minute} requests a minute", {"Retry-After": wait}
                )
            recent.append(now)

"""Server-sent event streams that follow the register, and end when access or the server does."""

import asyncio
import json
from collections import Counter
from collections.abc import AsyncIterator, Callable, Sequence
from typing import Final, NamedTuple

from fastapi import HTTPException
from fastapi.responses import StreamingResponse

from bot.service.core import Service
from storage.errors import DatabaseAwayError

# Access is checked, and a sign of life sent, at least this often.
BEAT_SECONDS: Final = 2
MAX_STREAMS_EACH: Final = 20
# Under load the pulse beats all the time; one look serves many beats.
_REST_SECONDS: Final = 0.1


class Batch(NamedTuple):
    frames: Sequence[str]
    # More is waiting, so the next look follows at once.
    more: bool = False
    last: bool = False


def frame(name: str, data: object, seq: int | None = None) -> str:
    number = "" if seq is None else f"id: {seq}\n"
    return f"{number}event: {name}\ndata: {json.dumps(data, separators=(',', ':'))}\n\n"


class Streams:
    def __init__(self, service: Service) -> None:
        self._service = service
        self._open: Counter[str] = Counter()
        self._stopping = False

    def stop(self) -> None:
        self._stopping = True
        self._service.pulse.beat()

    def respond(self, owner: str, look: Callable[[], Batch]) -> StreamingResponse:
        """`look` blocks, and is called whenever any process may have written to the register."""
        if self._open[owner] >= MAX_STREAMS_EACH:
            raise HTTPException(429, f"{MAX_STREAMS_EACH} streams are open already", {"Retry-After": "10"})
        # nginx would otherwise hold events back until its buffer is full.
        headers = {"X-Accel-Buffering": "no"}
        return StreamingResponse(self._follow(owner, look), media_type="text/event-stream", headers=headers)

    async def _follow(self, owner: str, look: Callable[[], Batch]) -> AsyncIterator[str]:
        self._open[owner] += 1
        try:
            with self._service.pulse.listen() as listener:
                while not self._stopping:
                    batch = await asyncio.to_thread(look)
                    yield "".join(batch.frames)
                    if batch.last:
                        return
                    if not batch.more:
                        await asyncio.sleep(_REST_SECONDS)
                        await listener.wait(BEAT_SECONDS)
        except DatabaseAwayError:
            # A stream that went on beating would pass a stale board off as live.
            return
        finally:
            self._open[owner] -= 1

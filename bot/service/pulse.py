"""Tells waiting tasks that something was stored."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager, suppress


class Listener:
    def __init__(self) -> None:
        self._loop = asyncio.get_running_loop()
        self._event = asyncio.Event()

    async def wait(self, seconds: float) -> None:
        """Returns once there has been a beat since the last wait, or after `seconds`."""
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self._event.wait()
        self._event.clear()

    def wake(self) -> None:
        if not self._event.is_set():
            with suppress(RuntimeError):  # Its loop has closed.
                self._loop.call_soon_threadsafe(self._event.set)


class Pulse:
    """Beats at once for this process's writes, and for another's new entries within a tick of bot.reminders.

    with service.pulse.listen() as listener:
        while True:
            ...look for work...
            await listener.wait(1)
    """

    def __init__(self) -> None:
        self._listeners: set[Listener] = set()

    @contextmanager
    def listen(self) -> Iterator[Listener]:
        listener = Listener()
        self._listeners.add(listener)
        try:
            yield listener
        finally:
            self._listeners.discard(listener)

    def beat(self) -> None:
        for listener in self._listeners.copy():
            listener.wake()

"""`kartoju serve` with a recording channel in place of Telegram: python -m tests.service.worker DELIVERIES_FILE"""

import asyncio
import json
import sys
from contextlib import asynccontextmanager, suppress
from pathlib import Path

from bot.desk.inputs import input_from_json
from bot.service.opening import open_service
from bot.serving.channel import Channel
from bot.serving.server import serve
from bot.settings import Settings
from storage.errors import DatabaseAwayError


class Recorder(Channel):
    name, sends = "recorder", True

    def __init__(self, service, path):
        self._service, self._path = service, path

    def install(self, app):
        @app.post("/payload/{source_id}")
        def store(source_id: str, body: dict):
            self._service.payloads.store(self.name, {source_id: body})

        @app.post("/input/{source_id}")
        def submit(source_id: str, body: dict):
            self._service.submit(source_id, input_from_json(body))

    @asynccontextmanager
    async def running(self):
        tasks = [asyncio.create_task(self._keep(work)) for work in (self._handle, self._deliver)]
        yield
        for task in tasks:
            task.cancel()

    async def _keep(self, work):
        with self._service.pulse.listen() as listener:
            while True:
                with suppress(DatabaseAwayError):
                    if await asyncio.to_thread(work):
                        continue
                await listener.wait(0.2)

    def _handle(self):
        if payload := self._service.payloads.claim(self.name):
            self._service.submit(payload.source_id, input_from_json(payload.body))
            self._service.payloads.finish(payload)
        return payload

    def _deliver(self):
        head = self._service.history.head().seq
        claimed = self._service.deliveries.claim(8)
        for delivery in claimed:
            # One unbuffered write, which a kill cannot cut in half.
            with self._path.open("ab", buffering=0) as chat:
                chat.write(f"{json.dumps([delivery.seq, delivery.people, head])}\n".encode())
            self._service.deliveries.sent(delivery)
        return claimed


if __name__ == "__main__":
    settings = Settings.load()
    with open_service(settings) as service:
        serve(settings, service, [Recorder(service, Path(sys.argv[1]))])

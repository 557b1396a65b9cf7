"""Webhook mode. The 200 that acknowledges an update is given only once it is stored."""

import asyncio
import hmac
import json
import logging
from typing import Any, Final

from aiogram.methods import GetWebhookInfo, SetWebhook
from fastapi import FastAPI, Request, Response

from bot.service.core import Service
from bot.telegram.api import UPDATE_KINDS, Api, ApiError
from bot.telegram.intake import QUEUE, bodies

log = logging.getLogger(__name__)

PATH: Final = "/telegram/webhook"
_MAX_BODY_BYTES: Final = 2**20
_LOOK_SECONDS: Final = 1
_RETRY_SECONDS: Final = 5


class Webhook:
    def __init__(self, service: Service, api: Api, url: str, secret: str) -> None:
        self._service, self._api, self._url, self._secret = service, api, url, secret
        self.refused = False

    def install(self, app: FastAPI) -> None:
        app.add_api_route(PATH, self._receive, methods=["POST"], include_in_schema=False)

    async def run(self) -> None:
        """Registers the address, then says when Telegram has nothing left waiting."""
        # One connection keeps the updates in order.
        method = SetWebhook(url=self._url, secret_token=self._secret, allowed_updates=UPDATE_KINDS, max_connections=1)
        while True:
            try:
                await self._api.call(method)
                break
            except ApiError as error:
                self.refused = error.kind == "refused"
                log.error("%s", error)
                await asyncio.sleep(error.retry_after or _RETRY_SECONDS)
        self.refused = False
        while True:
            if await self._backlog_is_stored():
                self._service.payloads.caught_up(QUEUE)
            await asyncio.sleep(_LOOK_SECONDS)

    async def _backlog_is_stored(self) -> bool:
        if not self._service.payloads.awaits(QUEUE):
            return False
        info = await self._api.attempt(GetWebhookInfo())
        return not (isinstance(info, dict) and info.get("pending_update_count"))

    async def _receive(self, request: Request) -> Response:
        offered = request.headers.get("x-telegram-bot-api-secret-token", "")
        if not hmac.compare_digest(offered.encode(), self._secret.encode()):
            return Response(status_code=401)
        body = bytearray()
        async for chunk in request.stream():
            body += chunk
            if len(body) > _MAX_BODY_BYTES:
                return Response(status_code=413)
        try:
            update: Any = json.loads(body)
        except (ValueError, RecursionError):
            return Response(status_code=400)
        await asyncio.to_thread(self._service.payloads.store, QUEUE, bodies([update], self._service.now()))
        return Response()

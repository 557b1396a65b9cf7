"""Puts the channel together, starts it and stops it."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from typing import Final

from aiogram.methods import GetMe
from fastapi import FastAPI

from bot.service.core import Service
from bot.serving.channel import Channel, Check
from bot.settings import Settings
from bot.telegram import checks, menu
from bot.telegram.api import Api
from bot.telegram.courier import Courier
from bot.telegram.intake import EDIT_QUEUE, QUEUE, VOICE_QUEUE, Worker
from bot.telegram.letters import Letters
from bot.telegram.pace import Limits
from bot.telegram.polling import Poller
from bot.telegram.routers import build_dispatcher
from bot.telegram.settings import TelegramSettings
from bot.telegram.visit import Kit
from bot.telegram.webhook import Webhook
from bot.voice import Listener, VoiceSettings
from storage.errors import DatabaseAwayError
from storage.profiles import USERNAME_NOTE

_RETRY_SECONDS: Final = 30
_CLOSING_SECONDS: Final = 2
_TELEGRAMS_LIMITS: Final = Limits()


def build(settings: Settings, service: Service) -> Channel:
    return TelegramChannel(settings, service, TelegramSettings.load(), VoiceSettings.load())


class TelegramChannel(Channel):
    name = QUEUE
    sends = has_backlog = True

    def __init__(
        self,
        settings: Settings,
        service: Service,
        own: TelegramSettings,
        voice: VoiceSettings,
        limits: Limits = _TELEGRAMS_LIMITS,
        listener: Listener | None = None,
    ) -> None:
        assert settings.telegram_token
        self._settings, self._service, self._own, self._voice = settings, service, own, voice
        self._limits, self._listener = limits, listener
        self._api = Api(settings.telegram_token.get_secret_value().strip(), settings.telegram_api)
        url, secret = own.telegram_webhook_url, own.telegram_webhook_secret
        self._webhook = Webhook(service, self._api, url, secret.get_secret_value()) if url and secret else None

    def install(self, app: FastAPI) -> None:
        if self._webhook:
            self._webhook.install(app)

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        service, api = self._service, self._api
        listener = self._listener or await Listener.open(self._voice)
        letters = Letters(service, self._settings)
        courier = Courier(service, api, letters, self._limits)
        kit = Kit(service, self._settings, self._own, api, letters, courier, listener, self._voice.speech_queue)
        dispatcher = build_dispatcher()
        workers = [Worker(queue, kit, dispatcher) for queue in (QUEUE, VOICE_QUEUE, EDIT_QUEUE)]
        receiving = asyncio.create_task((self._webhook or Poller(service, api)).run())
        working = [asyncio.create_task(worker.run()) for worker in workers]
        sending = asyncio.create_task(courier.run())
        kit.spawn(self._introduce(kit))
        try:
            yield
        finally:
            receiving.cancel()
            for worker in workers:
                worker.stop()
            await asyncio.wait(working, timeout=_CLOSING_SECONDS)
            courier.stop()
            await sending
            # What is cut short here is still in the inbox.
            rest = [receiving, *working, *kit.errands]
            for task in rest:
                task.cancel()
            await asyncio.gather(*rest, return_exceptions=True)
            listener.close()
            await api.close()

    def problem(self) -> str | None:
        return (
            "Telegram refuses the webhook's address" if self._webhook and self._webhook.refused else self._api.problem()
        )

    async def checks(self) -> list[Check]:
        try:
            return await checks.examine(self._service, self._api, self._own.telegram_webhook_url)
        finally:
            await self._api.close()

    async def _introduce(self, kit: Kit) -> None:
        """Nothing waits for this: the bot works without knowing its name, and without a menu."""
        offered = False
        while True:
            offered = offered or bool(await self._api.attempt(menu.general_menu(self._settings.language)))
            if not kit.me and isinstance(me := await self._api.attempt(GetMe()), dict):
                with suppress(DatabaseAwayError):
                    await asyncio.to_thread(self._service.notes.set, USERNAME_NOTE, str(me.get("username", "")))
                    kit.me = me
            if offered and kit.me:
                return
            await asyncio.sleep(_RETRY_SECONDS)

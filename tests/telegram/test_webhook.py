"""Webhook mode, through the real HTTP application on loopback, behind the web pages' middleware."""

import asyncio
import socket

import aiohttp
import pytest
import uvicorn

from bot.service.payloads import Payloads
from bot.serving.server import create_app
from bot.settings import Settings
from bot.telegram.settings import TelegramSettings
from bot.telegram.webhook import PATH
from bot.web import channel as web
from phrasebook.errors import InputError
from storage.errors import DatabaseAwayError
from tests.telegram.phones import until
from tests.telegram.railway import ORDER, READBACK

SECRET = "sixteen-or-more-characters"
HEADER = "X-Telegram-Bot-Api-Secret-Token"


@pytest.fixture
async def url(idle):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        url = f"http://127.0.0.1:{listener.getsockname()[1]}{PATH}"
        channel = idle.channel(telegram_webhook_url=url, telegram_webhook_secret=SECRET)
        app = create_app(idle.service, [channel, web.build(Settings.model_construct(), idle.service)])
        server = uvicorn.Server(uvicorn.Config(app, log_config=None, ws="none"))
        serving = asyncio.create_task(server.serve([listener]))
        await until(lambda: server.started and idle.api.webhook)
        yield url
        server.should_exit = True
        await serving


async def test_an_exchange_with_repeats(idle, url):
    idle.api.repeat(idle.dispatcher.say(ORDER))
    idle.driver.say(READBACK)
    await idle.driver.sees("pakartota teisingai")
    assert len(idle.events("order.issued")) == 1
    assert idle.api.calls["getUpdates"] == 0
    await until(idle.service.payloads.drained)


async def test_only_telegram_is_heard(idle, url):
    update = {"update_id": 1, "message": idle.dispatcher.message(text=ORDER)}
    async with aiohttp.ClientSession() as session:
        for request, status in (
            ({"json": update}, 401),
            ({"json": update, "headers": {HEADER: "ąžuolas"}}, 401),
            ({"data": "{", "headers": {HEADER: SECRET}}, 400),
            ({"data": " " * (2**20 + 1), "headers": {HEADER: SECRET}}, 413),
            ({"json": [], "headers": {HEADER: SECRET}}, 200),
        ):
            async with session.post(url, **request) as response:
                assert response.status == status
    await idle.handled()
    assert idle.events() == []


async def test_no_200_until_the_update_is_stored(idle, url, monkeypatch):
    def away(*_):
        raise DatabaseAwayError("disk full")

    with monkeypatch.context() as outage:
        outage.setattr(Payloads, "store", away)
        idle.dispatcher.say(ORDER)
        await until(lambda: idle.api.calls["webhook 503"])
        assert idle.api.calls["webhook 200"] == 0
    await idle.driver.sees(ORDER)


@pytest.mark.parametrize("secret", ["", "short", "long enough, but with spaces"])
def test_a_webhook_needs_a_good_secret(monkeypatch, secret):
    monkeypatch.setenv("KARTOJU_TELEGRAM_WEBHOOK_URL", f"https://kartoju.example{PATH}")
    monkeypatch.setenv("KARTOJU_TELEGRAM_WEBHOOK_SECRET", secret)
    with pytest.raises(InputError, match="KARTOJU_TELEGRAM_WEBHOOK_SECRET"):
        TelegramSettings.load()

"""Puts the pages and the API into the serving process."""

from pathlib import Path

from fastapi import APIRouter, Depends, FastAPI
from fastapi.staticfiles import StaticFiles

from bot.address import public_address
from bot.service.core import Service
from bot.serving.channel import Channel, Check
from bot.settings import Settings
from bot.web import actions, pages, papers, register, signin
from bot.web.api import manual
from bot.web.api.gate import Gate
from bot.web.api.routes import api
from bot.web.guard import SecurityHeaders
from bot.web.settings import WebSettings
from bot.web.site import RefusalError, Site, refusal_response
from bot.web.streams import Streams

PAGES = (pages.router, actions.router, register.router, papers.router)


def build(settings: Settings, service: Service) -> Channel:
    return WebChannel(settings, service, WebSettings.load())


def install_shared(app: FastAPI, *, framed: bool) -> None:
    app.add_middleware(SecurityHeaders, framed=framed)
    app.add_exception_handler(RefusalError, refusal_response)
    app.mount("/static", StaticFiles(directory=Path(__file__).parent / "static"))


def install_site(app: FastAPI, site: Site, *routers: APIRouter) -> None:
    for router in routers:
        app.include_router(router, prefix=site.base, dependencies=[Depends(site.attach)], include_in_schema=False)


class WebChannel(Channel):
    name = "web"

    def __init__(self, settings: Settings, service: Service, own: WebSettings) -> None:
        self._settings = settings
        self._site = Site(service, Streams(service), settings.language, public_address(settings))
        self._gate = Gate(service, own.api_requests_per_minute)

    def install(self, app: FastAPI) -> None:
        install_shared(app, framed=False)
        install_site(app, self._site, *PAGES, signin.router)
        app.include_router(api(self._site.service, self._gate, self._site.streams))
        app.include_router(manual.router)

    def stopping(self) -> None:
        self._site.streams.stop()

    async def checks(self) -> list[Check]:
        address = self._site.address
        private = self._settings.http_host in ("127.0.0.1", "::1", "localhost") and not self._settings.public_url
        if private or address.lower().startswith("https:"):
            return [Check("ok", "web", f"sign-in links lead to {address}")]
        advice = "cookies and tokens would cross the network in clear; put HTTPS in front and set KARTOJU_PUBLIC_URL"
        return [Check("warning", "web", advice)]

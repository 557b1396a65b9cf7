"""The demonstration's page: the real board and phone pages in frames, each under a path and a session of its own."""

from collections.abc import Mapping
from datetime import UTC, datetime, timedelta
from typing import Final

from fastapi import APIRouter, FastAPI, Request, Response
from pydantic import BaseModel, Field
from starlette.middleware.trustedhost import TrustedHostMiddleware

from bot.desk.inputs import Message
from bot.service.core import Service
from bot.service.projection import Snapshot
from bot.serving.channel import Channel
from bot.web import actions, pages
from bot.web.channel import PAGES, install_shared, install_site
from bot.web.demo.shift import ShiftClock
from bot.web.demo.story import DISPATCHER, DRIVER, FOREMAN, chapters
from bot.web.feed import Feed
from bot.web.guard import BoundedRoute
from bot.web.rendering import regions
from bot.web.site import SignedIn, Site, Visit
from bot.web.streams import Streams

COOKIE: Final = "kartoju_demo"
SEATS: Final = {"/stage": DISPATCHER, "/dispatcher": DISPATCHER, "/driver": DRIVER, "/foreman": FOREMAN}
_LONGEST_SKIP: Final = timedelta(hours=24)


class Line(actions.Words):
    speaker: str = Field(max_length=100)


class Jump(BaseModel):
    # A moment, so that a second click skips no further.
    to_milliseconds: int = Field(ge=0, le=2**42)


class Stage(Channel):
    name = "demonstration"

    def __init__(self, service: Service, clock: ShiftClock) -> None:
        self.service = service
        self._clock = clock
        self._streams = Streams(service)
        self._sites = {base: Site(service, self._streams, "en", cookie=COOKIE, base=base) for base in SEATS}
        self._sessions: dict[str, str] = {}

    def install(self, app: FastAPI) -> None:
        # Another site's name can be pointed at loopback, and its scripts would then count as this page's own.
        app.add_middleware(TrustedHostMiddleware, allowed_hosts=["127.0.0.1", "localhost"], www_redirect=False)
        install_shared(app, framed=True)
        app.add_api_route("/", self._front, methods=["GET", "HEAD"], include_in_schema=False)
        for base, site in self._sites.items():
            install_site(app, site, *((self._controls(), actions.router) if base == "/stage" else PAGES))

    def stopping(self) -> None:
        self._streams.stop()

    def _front(self, request: Request) -> Response:
        profiles = self.service.profiles
        preferred = "lt" if request.headers.get("accept-language", "").startswith("lt") else "en"
        language = profiles.language(DISPATCHER) or preferred
        for person in SEATS.values():
            profiles.set_language(person, language)
        visits = {base: self._seated(base) for base in SEATS}
        visit = visits["/stage"]
        response = visit.page("demo.html", regions=_story(visit, self.service.snapshot(), Feed()))
        for each in visits.values():
            each.site.admit(request, response, each.session)
        return response

    def _seated(self, base: str) -> Visit:
        """Every tab shares a seat's session, so opening a second does not sign the first out."""
        sessions = self.service.sessions
        while not (visit := self._sites[base].visit(self._sessions.get(base, ""))):
            self._sessions[base] = sessions.sign_in(sessions.signin_code(SEATS[base]), "demonstration") or ""
        return visit

    def _controls(self) -> APIRouter:
        router = APIRouter(route_class=BoundedRoute)

        @router.get("/live")
        def follow_story(visit: SignedIn) -> Response:
            return pages.follow(visit, _story)

        @router.post("/sample")
        def say_sample(visit: SignedIn, line: Line) -> dict[str, bool]:
            return actions.submit(visit, line.id, Message(line.speaker, line.text, visit.now, private=True))

        @router.post("/skip", status_code=204)
        def skip(visit: SignedIn, jump: Jump) -> None:
            moment = datetime.fromtimestamp(jump.to_milliseconds / 1000, UTC)
            self._clock.skip_to(min(moment, visit.now + _LONGEST_SKIP), self.service)

        return router


def _story(visit: Visit, snapshot: Snapshot, _: Feed) -> Mapping[str, str]:
    state = snapshot.state
    return regions("demo_regions.html", visit.language, visit=visit, chapters=chapters(state, visit.now), state=state)

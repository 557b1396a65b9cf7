"""One set of pages with its own cookie, and one person's visit to it."""

import hashlib
import hmac
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Annotated, Any, Final
from urllib.parse import urlsplit

from fastapi import Depends, Request, Response
from fastapi.responses import HTMLResponse, JSONResponse

from bot.printing import journals
from bot.replies.render import Replies
from bot.replies.wording import Wording
from bot.service.core import Service
from bot.web.rendering import render
from bot.web.streams import Streams
from phrasebook.roster import TRAFFIC_ROLES, Person
from storage import profiles
from storage.logins import SESSION_LIFETIME

CSRF_HEADER: Final = "X-CSRF-Token"
LANGUAGES: Final = ("lt", "en")


class RefusalError(Exception):
    """`why` is a Fluent message, `web-refusal-<why>`. `cause` is in English."""

    def __init__(self, status: int, why: str, cause: str = "") -> None:
        self.status, self.why, self.cause = status, why, cause


@dataclass(frozen=True)
class Site:
    service: Service
    streams: Streams
    # For those who have chosen none.
    language: str
    address: str = ""
    cookie: str = "kartoju"
    # The path that its pages and its cookie live under. Only the demonstration's seats have one.
    base: str = ""

    async def attach(self, request: Request) -> None:
        request.state.site, request.state.language = self, self.language
        if request.method not in ("GET", "HEAD") and not self._from_own_page(request):
            raise RefusalError(403, "foreign")

    def admit(self, request: Request, response: Response, session: str) -> None:
        response.set_cookie(
            self.cookie,
            session,
            max_age=int(SESSION_LIFETIME.total_seconds()),
            path=self.base or "/",
            secure=self.address.lower().startswith("https:") or request.url.scheme == "https",
            httponly=True,
            # Strict would hide the cookie when a page is opened from a chat.
            samesite="lax",
        )

    def visit(self, session: str, language: str | None = None) -> "Visit | None":
        person = self.service.person_with_session(session) if session else None
        if person is None:
            return None
        chosen = language or self.service.profiles.language(person.key)
        return Visit(self, person, session, chosen if chosen in LANGUAGES else self.language, self.service.now())

    def _from_own_page(self, request: Request) -> bool:
        # Browsers send Sec-Fetch-Site only over HTTPS and to loopback.
        if fetched_from := request.headers.get("sec-fetch-site"):
            return fetched_from == "same-origin"
        origin = request.headers.get("origin")
        own = (request.headers.get("host"), urlsplit(self.address).netloc or None)
        return origin is None or origin.partition("://")[2] in own


@dataclass(frozen=True)
class Visit:
    site: Site
    person: Person
    session: str
    language: str
    now: datetime

    @property
    def service(self) -> Service:
        return self.site.service

    @property
    def runs_traffic(self) -> bool:
        """They get the board and the whole register."""
        return self.person.role in TRAFFIC_ROLES

    @property
    def keeps_papers(self) -> bool:
        return journals.may_export(self.person)

    @cached_property
    def words(self) -> Wording:
        return Wording(self.service.desk.phrasebook, self.language, self.now)

    @cached_property
    def replies(self) -> Replies:
        return Replies(self.service.desk.phrasebook, self.service.desk.policy)

    @property
    def csrf(self) -> str:
        return hmac.new(self.session.encode(), b"csrf", hashlib.sha256).hexdigest()

    def last_seen(self) -> int:
        with self.service.database.read() as connection:
            return profiles.seen(connection).get(self.person.key, 0)

    def say(self, message: str, /, **args: Any) -> str:
        return self.words.say(f"web-{message}", **args)

    def html(self, template: str, /, **context: Any) -> str:
        return render(template, self.language, visit=self, base=self.site.base, **context)

    def page(self, template: str, status: int = 200, /, **context: Any) -> HTMLResponse:
        return HTMLResponse(self.html(template, **context), status)


async def _site(request: Request) -> Site:
    site: Site = request.state.site
    return site


AnyVisitor = Annotated[Site, Depends(_site)]


def _signed_in(request: Request, site: AnyVisitor) -> Visit:
    visit = site.visit(request.cookies.get(site.cookie, ""))
    if visit is None:
        raise RefusalError(401, "stranger")
    request.state.language = visit.language
    proof = request.headers.get(CSRF_HEADER, "")
    if request.method != "GET" and not hmac.compare_digest(proof.encode(), visit.csrf.encode()):
        raise RefusalError(403, "foreign")
    return visit


SignedIn = Annotated[Visit, Depends(_signed_in)]


async def _running_traffic(visit: SignedIn) -> Visit:
    if not visit.runs_traffic:
        raise RefusalError(403, "role")
    return visit


RunsTraffic = Annotated[Visit, Depends(_running_traffic)]


async def refusal_response(request: Request, error: Exception) -> Response:
    """A page for somebody who navigated here, and one line for a script."""
    assert isinstance(error, RefusalError)
    site, language = request.state.site, request.state.language
    if "text/html" in request.headers.get("accept", ""):
        return HTMLResponse(
            render("refusal.html", language, base=site.base, why=error.why, cause=error.cause), error.status
        )
    words = Wording(site.service.desk.phrasebook, language, site.service.now())
    return JSONResponse({"detail": words.say(f"web-refusal-{error.why}")}, error.status)

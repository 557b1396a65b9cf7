"""The live pages and their event streams."""

from functools import partial

from fastapi import APIRouter, Response
from fastapi.responses import RedirectResponse

from bot.web import screens
from bot.web.feed import Feed
from bot.web.guard import BoundedRoute
from bot.web.notes import without_emoji
from bot.web.site import RunsTraffic, SignedIn, Visit

router = APIRouter(route_class=BoundedRoute)


@router.get("/")
def home(visit: SignedIn) -> Response:
    return RedirectResponse(f"{visit.site.base}/{'board' if visit.runs_traffic else 'phone'}", 303)


@router.get("/board")
def board(visit: RunsTraffic) -> Response:
    return live_page(visit, "board.html", screens.board)


@router.get("/board/live")
def follow_board(visit: RunsTraffic) -> Response:
    return follow(visit, screens.board)


@router.get("/phone")
def phone(visit: SignedIn) -> Response:
    return live_page(visit, "phone.html", screens.phone)


@router.get("/phone/live")
def follow_phone(visit: SignedIn) -> Response:
    return follow(visit, screens.phone)


@router.get("/ribbon/live")
def follow_ribbon(visit: SignedIn, after: int = 0) -> Response:
    return follow(visit, partial(screens.ribbon, after=after))


def live_page(visit: Visit, template: str, paint: screens.Painter, **context: object) -> Response:
    guide = [without_emoji(line) for line in visit.replies.guide(visit.person.role, visit.language).splitlines()]
    return visit.page(template, regions=paint(visit, visit.service.snapshot(), Feed()), guide=guide, **context)


def follow(visit: Visit, paint: screens.Painter) -> Response:
    return visit.site.streams.respond(f"person:{visit.person.key}", screens.Watcher(visit, paint).look)

"""Signing in by a single-use link, and signing out."""

from fastapi import APIRouter, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse

from bot.web.guard import BoundedRoute
from bot.web.rendering import render
from bot.web.site import AnyVisitor, RefusalError, SignedIn
from storage.credentials import TooManyGuessesError

router = APIRouter(route_class=BoundedRoute)


@router.api_route("/signin/{code}", methods=["GET", "HEAD"])
def offer(site: AnyVisitor) -> Response:
    """Uses nothing up, because chat programs fetch a link to preview it."""
    return HTMLResponse(render("signin.html", site.language))


@router.post("/signin/{code}")
def sign_in(request: Request, site: AnyVisitor, code: str) -> Response:
    sessions = site.service.sessions
    try:
        session = sessions.sign_in(code, request.client.host if request.client else "")
    except TooManyGuessesError:
        raise RefusalError(429, "guesses") from None
    if session is None:
        raise RefusalError(401, "link")
    # At a shared desk, whoever sat here before is signed out.
    if former := request.cookies.get(site.cookie):
        sessions.sign_out(former)
    response = RedirectResponse("/", 303)
    site.admit(request, response, session)
    return response


@router.post("/signout")
def sign_out(visit: SignedIn) -> Response:
    visit.service.sessions.sign_out(visit.session)
    response = Response(status_code=204)
    response.delete_cookie(visit.site.cookie)
    return response

"""What the pages' script posts: words, taps, and what has been shown."""

from datetime import datetime, timedelta
from typing import Annotated, Final

from fastapi import APIRouter, Response
from fastapi.responses import HTMLResponse
from pydantic import BaseModel, Field

from bot.desk.inputs import Command, Message
from bot.service.floods import FloodError
from bot.service.routing import SHOWN_BY_CALLER
from bot.settings import Language
from bot.web.guard import BoundedRoute
from bot.web.preview import preview
from bot.web.site import RefusalError, RunsTraffic, SignedIn, Visit
from nlu.reading import MAX_MESSAGE_LENGTH

router = APIRouter(route_class=BoundedRoute)

_LONGEST_WAIT: Final = timedelta(hours=24)

Text = Annotated[str, Field(min_length=1, max_length=MAX_MESSAGE_LENGTH)]


class Attempt(BaseModel):
    """The page keeps it, and sends it again under the same id until it is answered."""

    id: str = Field(pattern=r"^[0-9a-f]{32}$")
    # Since the person sent it. A phone's own clock is not trusted, but it can measure a wait.
    waited_seconds: float = Field(0, ge=0, allow_inf_nan=False)

    def sent(self, now: datetime) -> datetime:
        if self.waited_seconds > _LONGEST_WAIT.total_seconds():
            raise RefusalError(422, "old")
        return now - timedelta(seconds=self.waited_seconds)


class Words(Attempt):
    text: Text


class Tap(Attempt):
    command: str = Field(max_length=64)
    args: list[Annotated[str, Field(max_length=200)]] = Field([], max_length=8)


class Typing(BaseModel):
    text: Text


class Seen(BaseModel):
    seq: int = Field(ge=0)


class Choice(BaseModel):
    language: Language


@router.post("/say")
def say(visit: SignedIn, words: Words) -> dict[str, bool]:
    return submit(visit, words.id, Message(visit.person.key, words.text, words.sent(visit.now), private=True))


@router.post("/tap")
def tap(visit: SignedIn, tapped: Tap) -> dict[str, bool]:
    command = Command(visit.person.key, tapped.command, tuple(tapped.args), tapped.sent(visit.now))
    return submit(visit, tapped.id, command)


def submit(visit: Visit, attempt: str, said: Message | Command) -> dict[str, bool]:
    try:
        events = visit.service.submit(f"web:{attempt}:{said.sender}", said, SHOWN_BY_CALLER)
    except FloodError:
        raise RefusalError(429, "flood") from None
    return {"registered": any(event.name != "hint" for event in events)}


@router.post("/preview")
def show_preview(visit: RunsTraffic, typing: Typing) -> Response:
    return HTMLResponse(visit.html("preview.html", preview=preview(visit, typing.text)))


@router.post("/seen", status_code=204)
def mark_seen(visit: SignedIn, seen: Seen) -> None:
    """Only a page that is in view posts this: an order on a phone in a pocket has reached nobody."""
    if seen.seq:
        visit.service.profiles.mark_seen(visit.person.key, min(seen.seq, visit.service.history.head().seq))


@router.post("/language", status_code=204)
def choose_language(visit: SignedIn, choice: Choice) -> None:
    visit.service.profiles.set_language(visit.person.key, choice.language)

"""The papers page, and the files that it and the other pages link to."""

from collections.abc import Mapping
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated, Final, Literal

from fastapi import APIRouter, Depends, Query, Response
from fastapi.responses import FileResponse
from pydantic import BaseModel, Field
from starlette.background import BackgroundTask

from bot.desk.events import Event
from bot.printing import attachments, journals
from bot.service.history import Search
from bot.service.projection import Snapshot
from bot.web import pages, screens
from bot.web.feed import Feed
from bot.web.guard import BoundedRoute
from bot.web.notes import worded
from bot.web.register import Seq, readable_entry
from bot.web.rendering import regions
from bot.web.site import RefusalError, RunsTraffic, SignedIn, Visit
from phrasebook.clock import local
from phrasebook.errors import InputError
from phrasebook.roster import Role

router = APIRouter(route_class=BoundedRoute)

_RECENT: Final = 12
# A request is listed once, as it was registered.
_LISTED: Final = Search(
    names=("slip.issued", "permit.issued", "permit.message", "warning.registered", attachments.FINISH)
)
_PDF: Final = "application/pdf"


class Wanted(BaseModel):
    journal: str = Field(max_length=40)
    first_day: date
    last_day: date
    post: str = Field("", max_length=100)
    gauge: int | None = None
    format: Literal["pdf", "xlsx", "csv"]


async def _keeping_papers(visit: SignedIn) -> Visit:
    if not visit.keeps_papers:
        raise RefusalError(403, "role")
    return visit


KeepsPapers = Annotated[Visit, Depends(_keeping_papers)]


@router.get("/papers")
def papers(visit: KeepsPapers) -> Response:
    service = visit.service
    roster = service.state().roster
    return pages.live_page(
        visit,
        "papers.html",
        _painted,
        journals=journals.TITLES,
        formats=journals.MEDIA_TYPES,
        today=local(visit.now).date(),
        stations=sorted(service.desk.network.stations),
        dispatchers=sorted(person.key for person in roster.in_role(Role.DISPATCHER)),
        trains=sorted({person.train for person in roster if person.train}),
    )


@router.get("/papers/live")
def follow_papers(visit: KeepsPapers) -> Response:
    return pages.follow(visit, _painted)


def _painted(visit: Visit, snapshot: Snapshot, feed: Feed) -> Mapping[str, str]:
    service = visit.service
    recent = [(entry.seq, entry.event) for entry in service.history.latest(_LISTED, _RECENT)]
    return regions(
        "papers_regions.html",
        visit.language,
        visit=visit,
        base=visit.site.base,
        recent=[worded(visit, seq, event) for seq, event in recent if attachments.may_fetch(visit.person, event)],
        copies=service.documents.names()[:_RECENT] if visit.runs_traffic else [],
        notes=feed.notes(visit, snapshot.head.seq, snapshot.state, ()),
        menu=screens.menu(visit),
    )


@router.get("/papers/journal")
def journal(visit: KeepsPapers, wanted: Annotated[Wanted, Query()]) -> Response:
    service = visit.service
    if wanted.last_day < wanted.first_day:
        raise RefusalError(422, "period")
    extract = journals.Extract(wanted.journal, wanted.first_day, wanted.last_day, wanted.post or None, wanted.gauge)
    # It also removes itself when it is collected, as after an error or a download that was broken off.
    folder = TemporaryDirectory(prefix="kartoju-journal-")
    path = Path(folder.name) / f"journal.{wanted.format}"
    try:
        journals.export(service.history, service.desk, extract, path, now=visit.now)
    except InputError as error:
        folder.cleanup()
        raise RefusalError(422, "journal", str(error)) from None
    return FileResponse(
        path,
        headers={"Cache-Control": "no-store"},
        media_type=journals.MEDIA_TYPES[wanted.format],
        filename=extract.file_name(wanted.format),
        background=BackgroundTask(folder.cleanup),
    )


@router.get("/papers/copies/{name}")
def control_copy(visit: RunsTraffic, name: str) -> Response:
    documents = visit.service.documents
    content = documents.get(name) if name in documents.names() else None
    if content is None:
        raise RefusalError(404, "missing")
    return _download(attachments.Attachment(name, content))


@router.get("/papers/current/{topic}")
def current_paper(visit: SignedIn, topic: str) -> Response:
    """A card's paper, as things stand now."""
    overview = visit.service.desk.overview(visit.service.state(), visit.person, visit.now)
    return _printed(visit, next((event for event in overview if event.topic == topic), None))


@router.get("/register/{seq}/paper")
def registered_paper(visit: SignedIn, seq: Seq) -> Response:
    return _printed(visit, readable_entry(visit, seq).event)


def _printed(visit: Visit, event: Event | None) -> Response:
    paper = (
        attachments.for_event(visit.service, event) if event and attachments.may_fetch(visit.person, event) else None
    )
    if paper is None:
        raise RefusalError(404, "missing")
    return _download(paper)


def _download(paper: attachments.Attachment) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="{paper.name}"'}
    return Response(paper.content, media_type=_PDF, headers=headers)

"""The register's pages: a search, and the whole exchange that an entry belongs to."""

from dataclasses import replace
from datetime import date
from itertools import islice
from typing import Annotated, Final
from urllib.parse import urlencode

from fastapi import APIRouter, Path, Query, Response
from pydantic import BaseModel, Field

from bot.desk.events import QUIET_EVENTS, Event
from bot.service.history import Entry, Search
from bot.web.comparison import comparisons
from bot.web.guard import BoundedRoute
from bot.web.notes import MESSAGE, concerns, newest_first, worded
from bot.web.site import RefusalError, SignedIn, Visit
from phrasebook.network import Network
from phrasebook.papers.stations import station_named

router = APIRouter(route_class=BoundedRoute)

PAGE: Final = 50
LONGEST_EXCHANGE: Final = 200
# The issuer's receipt repeats the order itself.
_UNLISTED: Final = (QUIET_EVENTS - {MESSAGE}) | {"order.sent", "hint"}
_LARGEST_SEQ: Final = 2**53 - 1
# How far from an entry the rest of its decision may lie.
_NEAR: Final = 4

Seq = Annotated[int, Path(ge=1, le=_LARGEST_SEQ)]
Term = Annotated[str, Field(max_length=100, pattern=r"^[^\x00]*$")]


class Form(BaseModel):
    day: Term = ""
    train: Term = ""
    place: Term = ""
    person: Term = ""
    number: Term = ""
    before: int | None = Field(None, ge=1, le=_LARGEST_SEQ)

    def search(self, network: Network) -> Search:
        """Raises ValueError for a value that can match nothing, lest that be taken to mean that nothing happened."""
        day, place, number = self.day.strip(), self.place.strip(), self.number.strip()
        station = station_named(network, place) if place else None
        if place and station is None:
            raise ValueError(place)
        return Search(
            day=date.fromisoformat(day) if day else None,
            train=self.train.strip() or None,
            place=station,
            person=self.person.strip() or None,
            number=int(number) if number else None,
        )


@router.get("/register")
def search(visit: SignedIn, form: Annotated[Form, Query()]) -> Response:
    service = visit.service
    context = {
        "form": form,
        "head": service.history.head(),
        "stations": sorted(service.desk.network.stations),
        "people": sorted(person.key for person in service.state().roster) if visit.runs_traffic else [],
    }
    try:
        wanted = form.search(service.desk.network)
    except ValueError:
        return visit.page("register.html", 422, **context, notes=[], older=None, invalid=True)
    if not visit.runs_traffic:
        wanted = replace(wanted, person=visit.person.key)
    entries = (entry for entry in newest_first(service.history, wanted, form.before) if _listed(visit, entry.event))
    found = list(islice(entries, PAGE + 1))
    notes = [worded(visit, entry.seq, entry.event) for entry in found[:PAGE]]
    older = urlencode({**form.model_dump(exclude_defaults=True), "before": notes[-1].seq}) if found[PAGE:] else None
    return visit.page("register.html", **context, notes=notes, older=older, invalid=False)


@router.get("/register/{seq}")
def exchange(visit: SignedIn, seq: Seq, after: Annotated[int, Query(ge=0, le=_LARGEST_SEQ)] = 0) -> Response:
    entry = readable_entry(visit, seq)
    related = _related(visit, entry, after)
    shown = [each for each in related[:LONGEST_EXCHANGE] if each.seq == seq or _listed(visit, each.event)]
    notes = [worded(visit, each.seq, each.event) for each in shown]
    return visit.page(
        "exchange.html",
        chosen=seq,
        notes=notes,
        hashes={each.seq: each.hash for each in shown},
        comparisons=comparisons(visit, notes),
        later=related[LONGEST_EXCHANGE - 1].seq if related[LONGEST_EXCHANGE:] else None,
    )


@router.get("/register/{seq}/audio")
def audio(visit: SignedIn, seq: Seq) -> Response:
    recording = visit.service.recordings.get(readable_entry(visit, seq).event.data.get("audio") or "")
    if recording is None:
        raise RefusalError(404, "missing")
    # The type is the sender's claim, and must not turn a file into a page.
    playable = recording.media_type in ("audio/ogg", "audio/mpeg", "audio/mp4", "audio/wav")
    return Response(recording.content, media_type=recording.media_type if playable else "application/octet-stream")


def _may_read(visit: Visit, event: Event) -> bool:
    return visit.runs_traffic or concerns(event, visit.person.key)


def _listed(visit: Visit, event: Event) -> bool:
    return event.name not in _UNLISTED and _may_read(visit, event)


def readable_entry(visit: Visit, seq: int) -> Entry:
    """Somebody else's entry looks the same as none."""
    entry = visit.service.history.get(seq)
    if entry is None or not _may_read(visit, entry.event):
        raise RefusalError(404, "missing")
    return entry


def _related(visit: Visit, entry: Entry, after: int) -> list[Entry]:
    history, event = visit.service.history, entry.event
    if event.topic is None:
        near = history.after(max(entry.seq - _NEAR - 1, 0), limit=2 * _NEAR + 1)
        alike = [each for each in near if (each.event.at, each.event.topic) == (event.at, None)]
        return [each for each in alike if each == entry or _people(each.event) & _people(event)]
    kind, _, key = event.topic.partition(":")
    # A possession has the key of the order that began it.
    topics = [f"order:{key}", f"possession:{key}"] if kind in ("order", "possession") else [event.topic]
    found = [each for topic in topics for each in history.after(after, Search(topic=topic), LONGEST_EXCHANGE + 1)]
    return sorted(found, key=lambda each: each.seq)


def _people(event: Event) -> set[str]:
    return {*event.to, event.data.get("by", "")} - {""}

"""The API's routes. Their docstrings are its published description."""

from typing import Annotated, Any, Final

from fastapi import APIRouter, Depends, Header, Query
from fastapi.responses import StreamingResponse

from bot.service.core import Service
from bot.service.history import Entry
from bot.web.api import utterances
from bot.web.api.gate import Caller, Gate
from bot.web.api.models import EntryOut, EventOut, Live, LiveItem, Outcome, Page, Problem, Utterance, published
from bot.web.api.scopes import Scope
from bot.web.guard import MAX_BODY_BYTES, BoundedRoute
from bot.web.streams import Batch, Streams, frame
from phrasebook.clock import iso
from phrasebook.roster import Person, Role

MAX_PAGE: Final = 500
_LARGEST_SEQ: Final = 2**53 - 1
# A dispatcher with no territory is shown the whole network.
_ONLOOKER: Final = Person(key="", surname="", role=Role.DISPATCHER)


def _problems(meanings: dict[int, str]) -> dict[int | str, dict[str, Any]]:
    # Given as content, because a model would take the route's own media type.
    content = {"application/json": {"schema": Problem.model_json_schema()}}
    return {status: {"description": meaning, "content": content} for status, meaning in meanings.items()}


_ANY_ROUTE: Final = {
    401: "The token is missing, unknown or revoked.",
    403: "The token may not do this.",
    422: "A value is missing or invalid.",
    429: "Too many requests. Wait for the seconds in Retry-After.",
    503: "The register is unavailable. Send the same request again.",
}
_UTTERANCE: Final = {
    400: "The body cannot be read.",
    409: "The key was used for another utterance.",
    413: f"The body is over {MAX_BODY_BYTES} bytes.",
}


def api(service: Service, gate: Gate, streams: Streams) -> APIRouter:
    router = APIRouter(
        prefix="/api/v1",
        route_class=BoundedRoute,
        responses=_problems(_ANY_ROUTE),
        generate_unique_id_function=lambda route: route.name,
    )

    @router.post("/utterances", summary="Post an utterance", responses=_problems(_UTTERANCE))
    def post_utterance(
        caller: Annotated[Caller, Depends(gate.needing(Scope.SPEAK))],
        utterance: Utterance,
        key: Annotated[
            str,
            Header(
                alias="Idempotency-Key",
                pattern=r"^[!-~]{1,200}$",
                description="Your own id for the utterance: up to 200 ASCII characters, with no spaces.",
            ),
        ],
    ) -> Outcome:
        """Needs the scope `speak`. The words are handled as the speaker's own, and stored before the answer is sent.
        The same request again counts once, and gets the first answer.
        """
        events = utterances.submit(service, caller.token, key, utterance)
        return Outcome(events=[EventOut(**published(event.to_json())) for event in events])

    @router.get("/live", summary="Read what is live", dependencies=[Depends(gate.needing(Scope.LIVE))])
    def read_live() -> Live:
        """Needs the scope `live`. Open orders, requests, warnings, possessions and alarms, on the whole network."""
        (head, state), now = service.snapshot(), service.now()
        items = [
            LiveItem(**event.data, kind=event.name.removeprefix("live."), topic=event.topic or "")
            for event in service.desk.overview(state, _ONLOOKER, now)
        ]
        return Live(at=iso(now), seq=head.seq, items=items)

    @router.get("/events", summary="Page through events", dependencies=[Depends(gate.needing(Scope.EVENTS))])
    def read_events(
        after: Annotated[int, Query(ge=0, le=_LARGEST_SEQ, description="The last `seq` that you have.")] = 0,
        limit: Annotated[int, Query(ge=1, le=MAX_PAGE, description="How many events at most.")] = 100,
    ) -> Page:
        """Needs the scope `events`. Going on from each `next` misses no event and repeats none."""
        entries = service.history.after(after, limit=limit)
        return Page(events=[EntryOut(**_plain(each)) for each in entries], next=entries[-1].seq if entries else after)

    @router.get(
        "/events/stream",
        summary="Follow events",
        response_class=StreamingResponse,
        responses={200: {"content": {"text/event-stream": {"schema": {"type": "string"}}}}},
    )
    def follow_events(
        caller: Annotated[Caller, Depends(gate.needing(Scope.EVENTS))],
        after: Annotated[
            int | None,
            Query(ge=0, le=_LARGEST_SEQ, description="The last `seq` that you have; by default, the newest."),
        ] = None,
        resumed: Annotated[
            int | None,
            Header(alias="Last-Event-ID", ge=0, le=_LARGEST_SEQ, description="Takes the place of `after`."),
        ] = None,
    ) -> StreamingResponse:
        """Needs the scope `events`. Server-sent events named `entry`, each with its `seq` as its id, and a comment
        every 2 seconds while there are none. The stream ends when the token is revoked or the server stops.
        """
        given = after if resumed is None else resumed
        follower = _Follower(service, caller.secret, service.history.head().seq if given is None else given)
        return streams.respond(f"token:{caller.token.name}", follower.look)

    return router


class _Follower:
    def __init__(self, service: Service, secret: str, after: int) -> None:
        self._service = service
        self._secret = secret
        self._after = after

    def look(self) -> Batch:
        entries = self._service.history.after(self._after, limit=MAX_PAGE)
        # Asked second, so that nothing written after a revocation gets out.
        if self._service.tokens.find(self._secret) is None:
            return Batch([": revoked\n\n"], last=True)
        if not entries:
            return Batch([": alive\n\n"])
        self._after = entries[-1].seq
        return Batch([frame("entry", _plain(each), each.seq) for each in entries], more=len(entries) == MAX_PAGE)


def _plain(entry: Entry) -> dict[str, Any]:
    plain = published(entry.plain)
    # A checkpoint names an earlier entry under the same two keys.
    about = {f"about_{key}": plain[key] for key in ("seq", "hash") if key in plain}
    return {**plain, **about, "seq": entry.seq, "hash": entry.hash}

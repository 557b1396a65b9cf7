"""The desk's overview as cards: what each live thing is, how it stands, and how long it has."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, Final, Literal, NamedTuple

from bot.desk.events import Button, Event
from bot.desk.records import Alert, HeldOrder, Obstacle, Order, Possession, PossessionRequest, TrackWarning
from bot.desk.state import State
from bot.web.notes import worded
from bot.web.site import Visit
from phrasebook.clock import local
from phrasebook.values import PLACE_FIELDS, Fields

# Most pressing first. The last two need nobody's attention.
TONES: Final = ("alarm", "warn", "wait", "closed", "plain")


class Timer(NamedTuple):
    """The page's script counts down to `moment`, or up from it."""

    # A Fluent message, `web-timer-<label>`.
    label: Literal["ends", "starts", "over", "since"]
    moment: datetime


@dataclass(frozen=True)
class Card:
    topic: str
    kind: str
    fields: Fields
    tone: str
    icon: str
    buttons: Sequence[tuple[str, Button]]
    heading: str = ""
    status: str = ""
    place: str = ""
    lines: Sequence[str] = ()
    # Somebody's own words, and what is wrong or lacking.
    quote: str = ""
    faults: Sequence[str] = ()
    advice: str = ""
    timer: Timer | None = None
    # False while it is only asked for, or has yet to start.
    in_force: bool = True
    # It has a PDF.
    paper: bool = False

    @property
    def pressing(self) -> bool:
        return self.tone in TONES[:3]

    @property
    def end(self) -> datetime | None:
        return self.fields.end if isinstance(self.fields.end, datetime) else None


def cards_for(visit: Visit, state: State) -> list[Card]:
    cards = [_card(visit, state, event) for event in visit.service.desk.overview(state, visit.person, visit.now)]
    return sorted(cards, key=lambda card: (TONES.index(card.tone), not card.in_force))


def _card(visit: Visit, state: State, event: Event) -> Card:
    topic, words = event.topic or "", visit.words
    kind, _, key = topic.partition(":")
    fields, note = Fields.from_json(event.data.get("values", {})), worded(visit, 0, event)
    place = words.place(fields)
    shorter = {words.window(fields): _window(visit, fields)}
    lines = [shorter.get(line, line) for line in words.card(fields).splitlines() if line != place]
    card = Card(topic, kind, fields, "plain", note.icon, note.buttons, place=place, lines=lines, paper=note.paper)
    if describe := _DESCRIBERS.get(kind):
        return describe(visit, card, event, state.find(kind, key))
    return replace(card, tone=_tone_of_paper(event), status=note.lines[0], place="", lines=note.lines[1:])


def _tone_of_paper(event: Event) -> str:
    if event.data.get("outdated"):
        return "warn"
    return "wait" if event.data.get("acknowledged") is False or event.data.get("status") == "issued" else "plain"


def _window(visit: Visit, fields: Fields) -> str:
    """Shorter than a reply's. A card is always current, so it names a day only if that is not today."""

    def moment(at: datetime) -> str:
        return f"{local(at):%H:%M}" if local(at).date() == local(visit.now).date() else visit.words.moment(at)

    start, end = fields.start, fields.end
    if start and isinstance(end, datetime) and local(start).date() == local(end).date():
        return f"{moment(start)}–{local(end):%H:%M}"
    since = visit.words.say("card-start", start=moment(start)) if start else ""
    until = (
        visit.words.say("card-end", end=moment(end)) if isinstance(end, datetime) else visit.words.value("end", fields)
    )
    return f"{since} {until}".strip()


def _obstacle(visit: Visit, card: Card, event: Event, obstacle: Obstacle) -> Card:
    return replace(
        card,
        tone="alarm",
        heading=obstacle.reporter,
        status=visit.say("obstacle"),
        quote=obstacle.text,
        faults=[visit.say("obstacle-unconfirmed")] if obstacle.unconfirmed else [],
        timer=Timer("since", obstacle.at),
    )


def _alert(visit: Visit, card: Card, event: Event, alert: Alert) -> Card:
    status = visit.say(f"alert-{alert.what}")
    return replace(
        card, tone="warn", status=status, lines=worded(visit, 0, event).lines, timer=Timer("since", alert.at)
    )


def _held(visit: Visit, card: Card, event: Event, held: HeldOrder) -> Card:
    heading = visit.words.title(held.speech.phrase)
    return replace(card, tone="warn", icon="clock", heading=heading, status=visit.say("order-held"))


def _order(visit: Visit, card: Card, event: Event, order: Order) -> Card:
    words, mine = visit.words, visit.person.key in order.waiting_for
    # An addressee is shown their own exchange alone.
    exchanges = [each for each in order.exchanges if not mine or each.person == visit.person.key]
    faults = [
        _difference(visit, order, fact, each.person, heard) for each in exchanges for fact, heard in each.wrong.items()
    ]
    if faults:
        tone, icon, status = "alarm", "cross", "wrong"
    elif not order.exchanges:
        tone, icon, status = "warn", "radio", "unaddressed"
    elif order.overdue:
        tone, icon, status = "warn", "clock", "overdue"
    else:
        tone, icon, status = "wait", "order", "yours" if mine else "waiting"
    number = order.fields.number
    subject = words.title(order.phrase) if number is None else words.say("subject-order", number=str(number))
    return replace(
        card,
        tone=tone,
        icon=icon,
        heading=f"{subject} · {order.issuer}",
        status=visit.say(f"order-{status}"),
        quote=order.text if mine else "",
        lines=card.lines if mine else [words.title(order.phrase), *card.lines],
        advice=_awaited(visit, order, event, mine),
        faults=faults,
        timer=Timer("since", order.sent),
    )


def _awaited(visit: Visit, order: Order, event: Event, mine: bool) -> str:
    if not mine:
        return visit.say("order-awaits", people=", ".join(order.waiting_for)) if order.waiting_for else ""
    exchange = order.exchange_of(visit.person.key)
    if exchange and exchange.answered and event.data["fields"]:
        return visit.say("order-lacks", facts=", ".join(map(visit.words.fact, event.data["fields"])))
    return visit.say("order-how", numbered="no" if order.fields.number is None else "yes")


def expected_words(visit: Visit, fact: str, phrase: str, fields: Fields, issuer: str, addressee: str) -> str:
    named = {"issuer": issuer, "addressee": addressee, "action": visit.words.title(phrase)}
    return named.get(fact) or visit.words.value(fact, fields)


def _difference(visit: Visit, order: Order, fact: str, addressee: str, heard: str) -> str:
    words = visit.words
    expected = expected_words(visit, fact, order.phrase, order.fields, order.issuer, addressee)
    name, quoted = words.fact(fact), words.say("quote", text=heard or "?")
    message = "difference" if expected else "difference-added"
    return words.say(message, fact=name[:1].upper() + name[1:], expected=expected, heard=quoted)


def _timed(visit: Visit, card: Card) -> Card:
    start, end = card.fields.start, card.end
    if start and start > visit.now:
        return replace(card, timer=Timer("starts", start), in_force=False)
    return replace(card, timer=Timer("ends" if end > visit.now else "over", end) if end else None)


def _possession(visit: Visit, card: Card, event: Event, possession: Possession) -> Card:
    stage, number = event.data["stage"], possession.number
    heading = visit.say("possession") if number is None else visit.say("possession-numbered", number=str(number))
    tone = {"overrun": "alarm", "finished": "wait"}.get(stage, "closed")
    card = replace(_timed(visit, card), tone=tone, icon="closed", heading=heading, status=visit.say(f"stage-{stage}"))
    return replace(card, timer=Timer("since", possession.finished)) if possession.finished else card


def _request(visit: Visit, card: Card, event: Event, wish: PossessionRequest) -> Card:
    status = visit.say("request-extension" if wish.extends else "request-possession")
    timer = Timer("since", wish.at)
    return replace(card, tone="wait", heading=wish.requester, status=status, timer=timer, in_force=False)


def _warning(visit: Visit, card: Card, event: Event, warning: TrackWarning) -> Card:
    card = replace(_timed(visit, card), icon="alert")
    if warning.status == "pending":
        heading = f"{visit.words.say('subject-request', ref=warning.key)} · {warning.requester}"
        timer = Timer("since", warning.requested)
        return replace(card, tone="wait", heading=heading, status=visit.say("pending"), timer=timer, in_force=False)
    heading = f"{visit.say('warning-numbered', ref=warning.key)} · {warning.requester}"
    return replace(card, heading=heading, status=visit.say("stage-working") if warning.working else "")


def short_place(visit: Visit, fields: Fields) -> str:
    return visit.words.place(fields.only(*PLACE_FIELDS[:2]))


_DESCRIBERS: Final[dict[str, Callable[[Visit, Card, Event, Any], Card]]] = {
    Obstacle.kind: _obstacle,
    Alert.kind: _alert,
    HeldOrder.kind: _held,
    Order.kind: _order,
    Possession.kind: _possession,
    PossessionRequest.kind: _request,
    TrackWarning.kind: _warning,
}

"""The board and the phone page, as regions of HTML that are kept current."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import timedelta
from typing import Final

from bot.desk.events import Button, Event, Priority
from bot.service.projection import Snapshot
from bot.web.cards import TONES, Card, cards_for, short_place
from bot.web.diagram import strips
from bot.web.feed import Feed
from bot.web.notes import Note
from bot.web.rendering import milliseconds, regions
from bot.web.site import Visit
from bot.web.streams import Batch, frame
from bot.web.timeline import timeline
from phrasebook.roster import TRACK_ROLES, Role

# Older news is in the list of messages below it.
_MOST_NEWS: Final = 3
_SITE_KINDS: Final = ("possession", "possession_request", "warning", "slip", "permit")
_NEW_FOR: Final = timedelta(minutes=15)
_VITAL_FOR: Final = timedelta(minutes=3)

Painter = Callable[[Visit, Snapshot, Feed], Mapping[str, str]]


def board(visit: Visit, snapshot: Snapshot, feed: Feed) -> Mapping[str, str]:
    cards = cards_for(visit, snapshot.state)
    affected, every_line = strips(visit.service.desk.network, cards)
    return regions(
        "board_regions.html",
        visit.language,
        visit=visit,
        base=visit.site.base,
        cards=cards,
        affected=affected,
        every_line=every_line,
        timeline=timeline(cards, visit.now),
        short_place=short_place,
        notes=feed.notes(visit, snapshot.head.seq, snapshot.state, {card.topic for card in cards}),
        menu=menu(visit) + _shift_menu(visit),
    )


def phone(visit: Visit, snapshot: Snapshot, feed: Feed) -> Mapping[str, str]:
    """Above the box to type in go alarms, open orders and what has just come, so all are in sight while typing."""
    cards = {card.topic: card for card in cards_for(visit, snapshot.state)}
    notes = feed.notes(visit, snapshot.head.seq, snapshot.state, cards)
    pressing = [card for card in cards.values() if card.pressing and card.kind not in _SITE_KINDS]
    news = _news(visit, feed, notes, told_by_card={card.topic for card in pressing if card.quote})
    paired = [_with_card(visit, note, cards.get(note.event.topic or ""), pressing) for note in news]
    placed = [*pressing, *(card for _, card in paired)]
    return regions(
        "phone_regions.html",
        visit.language,
        visit=visit,
        base=visit.site.base,
        pressing=pressing,
        news=paired,
        sites=[card for card in cards.values() if card not in placed],
        notes=[note for note in notes if note not in news],
        menu=menu(visit),
        shift_menu=_shift_menu(visit),
    )


def ribbon(visit: Visit, snapshot: Snapshot, feed: Feed, after: int) -> Mapping[str, str]:
    """Somebody who is reading the register must not miss an obstacle or an order."""
    notes = feed.notes(visit, snapshot.head.seq, snapshot.state, ())
    unseen = [note for note in notes if note.seq > after and note.author is None and visit.now - note.at < _NEW_FOR]
    return regions("ribbon_regions.html", visit.language, visit=visit, base=visit.site.base, notes=_foremost(unseen))


def _foremost(notes: Iterable[Note]) -> list[Note]:
    def rank(note: Note) -> tuple[bool, int]:
        return not _vital(note.event), TONES.index(note.tone) if note.tone in TONES[:3] else len(TONES)

    return sorted(notes, key=rank)[:_MOST_NEWS]


def _news(visit: Visit, feed: Feed, notes: Sequence[Note], told_by_card: Collection[str]) -> list[Note]:
    """The last word on each matter since the person last acted, alarms first; then any question that stands."""
    latest: dict[object, Note] = {}
    for note in notes:
        event = note.event
        fresh = note.seq > feed.last_act or (_vital(event) and visit.now - event.at < _VITAL_FOR)
        if fresh and event.name != "asked" and event.topic not in told_by_card:
            latest.setdefault((event.topic or note.seq, _stands_alone(event) and event.name), note)
    return _foremost(latest.values()) + [note for note in notes if note.event.name == "asked" and note.buttons]


def _vital(event: Event) -> bool:
    """It stays in sight for a while, even if the person was just sending something when it came."""
    return event.priority is Priority.OBSTACLE or event.name == "order.withdrawn"


def _stands_alone(event: Event) -> bool:
    """Later news of the same site does not take its place."""
    return _vital(event) or event.name in ("refused", "flagged")


def _with_card(visit: Visit, note: Note, card: Card | None, pressing: Sequence[Card]) -> tuple[Note, Card | None]:
    """A site's card, with its buttons, follows the news of it, which then need not repeat the card."""
    if card is None or card in pressing or _stands_alone(note.event):
        return note, None
    repeated = {*visit.words.card(card.fields).splitlines(), *card.lines}
    return replace(
        note, lines=[note.lines[0], *(line for line in note.lines[1:] if line not in repeated)], paper=False
    ), card


def menu(visit: Visit) -> list[tuple[str, Button]]:
    person = visit.person
    offered = {
        "sign_on": person.role is Role.DRIVER and not person.train,
        "compose": True,
        "slip": person.role is Role.DRIVER and person.train,
        "work_request": person.role in TRACK_ROLES,
    }
    return _buttons(visit, *(name for name, wanted in offered.items() if wanted))


def _shift_menu(visit: Visit) -> list[tuple[str, Button]]:
    """Folded away on a phone: a driver whose glove brushed "sign off" would get no more orders."""
    if visit.person.role is Role.DRIVER:
        return _buttons(visit, "sign_on", "sign_off") if visit.person.train else []
    return [] if visit.person.role is Role.FLAGMAN else _buttons(visit, "hand_over")


def _buttons(visit: Visit, *commands: str) -> list[tuple[str, Button]]:
    return [(visit.say(f"menu-{name}".replace("_", "-")), Button("", name)) for name in commands]


class Watcher:
    """One open page."""

    def __init__(self, visit: Visit, paint: Painter) -> None:
        self._first = visit
        self._paint = paint
        self._feed = Feed()
        self._painted: object = None
        self._sent: Mapping[str, str] = {}

    def look(self) -> Batch:
        first = self._first
        snapshot = first.service.snapshot()
        # Asked second, so that nothing written after a person's removal gets out.
        visit = first.site.visit(first.session, first.language)
        if visit is None or replace(visit.person, train=None) != replace(first.person, train=None):
            return Batch([frame("reload", None)], last=True)
        changed = {}
        if (moment := (snapshot.head, visit.now.replace(second=0, microsecond=0))) != self._painted:
            painted = self._paint(visit, snapshot, self._feed)
            changed = {name: html for name, html in painted.items() if self._sent.get(name) != html}
            self._painted, self._sent = moment, painted
        update = {"now": milliseconds(visit.now), "seq": snapshot.head.seq, "told": self._feed.last_told}
        return Batch([frame("update", {**update, "regions": changed})])

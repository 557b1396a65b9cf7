"""What is live now, as each person may see it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from bot.desk import possessions
from bot.desk.audience import acting_for, dispatchers, train_number
from bot.desk.cards import order_buttons, order_card, possession_buttons, possession_card, warning_buttons, warning_card
from bot.desk.events import Button, Event
from bot.desk.facts import lacking, order_facts
from bot.desk.papers.cards import live_papers
from bot.desk.places import ends
from bot.desk.records import Alert, HeldOrder, Obstacle, Order, Possession, PossessionRequest, TrackWarning, Trip
from bot.desk.reports import obstacle_buttons, obstacle_card
from bot.desk.state import R, Record
from bot.desk.turn import Turn
from phrasebook.roster import TRAFFIC_ROLES, Person, Role
from phrasebook.values import Fields

Item = tuple[Record, dict[str, Any], list[Button]]


def live_items(turn: Turn, person: Person) -> list[Event]:
    """One `live.<kind>` event for each record that concerns the person, the most pressing first. None is registered."""
    items = [*_alarms(turn, person), *_orders(turn, person), *_sites(turn, person), *_trips(turn, person)]
    items += live_papers(turn, person)
    return [
        Event(
            turn.now,
            f"live.{record.kind}",
            (person.key,),
            data,
            record.topic,
            buttons=tuple(button for button in buttons if not button.only or person.key in button.only),
        )
        for record, data, buttons in items
    ]


def _oldest_first(turn: Turn, kind: type[R]) -> list[R]:
    return sorted(turn.state.all(kind), key=lambda record: int(record.key))


def _in_charge(turn: Turn, person: Person, place: Fields) -> bool:
    if person.role is Role.DISPATCHER:
        return not person.lines or person.key in dispatchers(turn, place)
    return person.role is Role.STATION_MASTER and person.post in ends(place)


def _involves(turn: Turn, person: Person, *keys: str | None) -> bool:
    people = [each for key in keys if (each := turn.roster.get(key))]
    return any(person.key in (each.key, each.superior, acting_for(turn, each.key)) for each in people)


def held_card(held: HeldOrder) -> dict[str, Any]:
    return {"phrase": held.speech.phrase, "values": held.speech.fields.to_json(), "text": held.speech.text}


def held_buttons(held: HeldOrder) -> list[Button]:
    return [Button("send", "release_held", (held.key,)), Button("discard", "discard_held", (held.key,))]


def alert_card(alert: Alert) -> dict[str, Any]:
    return {"what": alert.what, "person": alert.person, "about": alert.about}


def _alarms(turn: Turn, person: Person) -> Iterator[Item]:
    for obstacle in _oldest_first(turn, Obstacle):
        if _in_charge(turn, person, obstacle.fields) or obstacle.reporter == person.key:
            yield obstacle, {**obstacle_card(obstacle), "audio": None}, obstacle_buttons(turn, obstacle)
    if person.role is Role.DISPATCHER:
        for alert in _oldest_first(turn, Alert):
            yield alert, alert_card(alert), [Button("dismiss", "dismiss", (alert.key,))]
    for held in _oldest_first(turn, HeldOrder):
        if held.issuer == person.key:
            yield held, held_card(held), held_buttons(held)


def _orders(turn: Turn, person: Person) -> Iterator[Item]:
    for order in _oldest_first(turn, Order):
        own = order.exchange_of(person.key) if person.key in order.waiting_for else None
        watching = person.role is Role.DISPATCHER and _in_charge(turn, person, order.fields)
        if not order.settled and (own or watching or order.keeper == person.key):
            state = {
                "text": order.text,
                "people": list(order.waiting_for),
                "fields": lacking(own, order_facts(order)) if own else [],
                "wrong": any(each.wrong for each in order.exchanges),
                "overdue": order.overdue,
            }
            yield order, {**order_card(order), **state}, order_buttons(order)


def possession_stage(turn: Turn, possession: Possession) -> str:
    if possession.reopening or possession.reopens:
        return "reopening"
    if possession.finished:
        return "finished"
    if possession.end and possession.end <= turn.now:
        return "overrun"
    return "working" if possession.started else "confirmed" if possession.confirmed else "ordered"


def _sites(turn: Turn, person: Person) -> Iterator[Item]:
    own = (person.key,)
    for possession in _oldest_first(turn, Possession):
        crew = (possession.leader, *possession.releasers, *(each.person for each in possession.flagmen))
        if _in_charge(turn, person, possession.fields) or _involves(turn, person, possession.keeper, *crew):
            more = [
                Button("change-leader", "change_leader", (possession.key,), only=(possession.keeper,)),
                Button("depute", "depute", (possession.key,), only=possession.releasers or (possession.leader,)),
            ]
            card = {**possession_card(possession), "stage": possession_stage(turn, possession)}
            yield possession, card, possession_buttons(turn, possession) + ([] if possession.finished else more)
    for wish in _oldest_first(turn, PossessionRequest):
        if _in_charge(turn, person, wish.fields) or wish.requester == person.key:
            yield wish, possessions.request_card(wish), possessions.request_buttons(turn, wish)
    for warning in _oldest_first(turn, TrackWarning):
        if warning.live and _sees_warning(turn, person, warning):
            buttons = [*warning_buttons(turn, warning)]
            buttons.append(Button("delegate", "delegate", (warning.key,), only=(warning.requester,)))
            if person.role in TRAFFIC_ROLES:
                buttons = [replace(each, only=own) if each.command == "accept" else each for each in buttons]
                buttons.append(Button("tell-a-train", "tell_train", (warning.key,)))
            yield warning, {**warning_card(warning), "status": warning.status}, buttons


def _sees_warning(turn: Turn, person: Person, warning: TrackWarning) -> bool:
    if person.role is Role.DRIVER:
        # Other warnings reach a driver on the slip for their route.
        train = warning.fields.train
        return bool(train and person.train and train_number(train) == train_number(person.train))
    involved = _involves(turn, person, warning.requester, warning.keeper, *warning.delegates)
    return involved or _in_charge(turn, person, warning.fields)


def _trips(turn: Turn, person: Person) -> Iterator[Item]:
    for trip in _oldest_first(turn, Trip):
        place = Fields(train=trip.train, section=trip.section)
        if trip.consent and _in_charge(turn, person, place):
            buttons = [Button("release-section", "release_section", (trip.key,))] if trip.unused else []
            yield trip, {"values": place.to_json(), "stage": trip.stage}, buttons

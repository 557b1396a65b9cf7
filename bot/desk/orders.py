"""Registered orders: issuing, chasing and closing them (291/LG 15.1)."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime

from bot.desk.audience import keepers
from bot.desk.cards import order_buttons, order_card
from bot.desk.numbering import series_of, slows_trains, take_number
from bot.desk.outcomes import flag, refuse
from bot.desk.records import Exchange, Order, Speech
from bot.desk.rules.general import other_signature, outside_section
from bot.desk.turn import Turn, minutes, next_repeat
from phrasebook.clock import iso
from phrasebook.values import Fields


def issue(
    turn: Turn,
    speech: Speech,
    addressees: Iterable[str],
    *,
    possessions: Iterable[str] = (),
    former_end: datetime | None = None,
) -> Order:
    fields = speech.fields.without("signed", "extra_minutes")
    numbered = turn.phrasebook[speech.phrase].is_order
    slows = not numbered or slows_trains(speech.phrase, fields)
    misnamed = other_signature(turn.speaker, speech.fields) if numbered else None
    if not slows:
        refuse(misnamed)
    series, taken = series_of(turn.speaker) if numbered else None, None
    if series and (fields.number is not None or not speech.by_radio):
        number, taken = take_number(turn, series, fields.number, never_refused=slows)
        fields = replace(fields, number=number)
    order = Order(
        key=turn.new_key(),
        phrase=speech.phrase,
        fields=fields,
        text=speech.text or turn.phrasebook.render(speech.phrase, fields, turn.now),
        issuer=turn.sender,
        keeper=turn.sender,
        issued=turn.now,
        sent=turn.now if speech.by_radio else max(turn.now, turn.handled),
        series=series,
        exchanges=tuple(Exchange(key) for key in dict.fromkeys(addressees) if key != turn.sender),
        possessions=tuple(possessions),
        former_end=former_end,
        by_radio=speech.by_radio,
    )
    # An order for a train stays open with no driver signed on: somebody must still tell that train.
    order = chase_from(turn, order, order.sent) if order.exchanges or fields.train else settle(turn, order)
    announce(turn, "order.issued", order, order.waiting_for)
    turn.emit("order.sent", [order.issuer], order, order_buttons(order), **_receipt(order))
    for breach in (taken, misnamed, outside_section(turn.network, fields)):
        flag(turn, breach, fields, order)
    return order


def _receipt(order: Order) -> dict[str, object]:
    return {**order_card(order), "people": list(order.waiting_for)}


def announce(turn: Turn, event: str, order: Order, addressees: Iterable[str]) -> None:
    via = "radio" if order.by_radio else "text"
    turn.emit(event, addressees, order, **order_card(order), text=order.text, via=via, series=order.series)


def chase_from(turn: Turn, order: Order, sent: datetime) -> Order:
    wait = turn.policy.chase_addressee_minutes if order.exchanges else turn.policy.chase_issuer_minutes
    return turn.put(replace(order, sent=sent, due=sent + minutes(wait), settled=None, overdue=False))


def chase(turn: Turn, order: Order) -> None:
    issuer_from = order.sent + minutes(turn.policy.chase_issuer_minutes)
    due = next_repeat(issuer_from, minutes(turn.policy.chase_repeat_minutes), turn.now)
    order = turn.put(replace(order, due=due, overdue=True))
    told = [*order.waiting_for, *(keepers(turn, order.keeper, order.fields) if turn.now >= issuer_from else ())]
    event = "order.overdue" if order.exchanges else "order.unaddressed"
    turn.emit(event, told, order, order_buttons(order), **_receipt(order), sent=iso(order.sent))


def with_exchanges(order: Order, exchanges: Iterable[Exchange]) -> Order:
    return replace(order, exchanges=tuple(exchanges))


def with_exchange(order: Order, changed: Exchange) -> Order:
    return with_exchanges(order, (changed if each.person == changed.person else each for each in order.exchanges))


def settle(turn: Turn, order: Order) -> Order:
    return turn.put(replace(order, due=None, overdue=False, settled=turn.now))


def strike(turn: Turn, order: Order, why: str = "issuer") -> None:
    """Withdraws an order and tells everybody who was given it."""
    turn.drop(order)
    told = [*(each.person for each in order.exchanges), order.keeper, turn.sender]
    turn.emit("order.withdrawn", told, order, **order_card(order), by=turn.sender, why=why)


def open_orders(turn: Turn) -> list[Order]:
    return sorted((order for order in turn.state.all(Order) if not order.settled), key=lambda order: int(order.key))


def repeat_on_air(turn: Turn, speech: Speech) -> bool:
    """Saying an open order again by radio is not a second order."""

    def bare(fields: Fields) -> Fields:
        return fields.without("number", "signed", "time")

    for order in open_orders(turn) if speech.by_radio else ():
        same = (order.issuer, order.phrase, bare(order.fields)) == (turn.sender, speech.phrase, bare(speech.fields))
        if same and speech.fields.number in (None, order.fields.number):
            announce(turn, "order.repeated", order, order.waiting_for)
            return True
    return False

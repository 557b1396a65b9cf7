"""Withdrawing an order, and undoing what it began."""

from dataclasses import replace

from bot.desk import possessions
from bot.desk.orders import strike
from bot.desk.outcomes import DoubtError, refuse
from bot.desk.records import Option, Order, Possession, Speech, Trip
from bot.desk.rules.general import not_found, role, withdraw_confirmed
from bot.desk.rules.possession import withdraw_closure
from bot.desk.turn import Turn
from phrasebook.clock import local


def withdraw_by_number(turn: Turn, speech: Speech) -> None:
    number = speech.fields.number
    if number is None:
        raise DoubtError("missing", ("number",), speech)
    own = [order for order in turn.state.all(Order) if order.keeper == turn.sender and order.fields.number == number]
    own = [order for order in own if not order.settled] or own
    refuse(not_found(own, "order"))
    if len(own) > 1:
        # Another day's, or one taken over from another series.
        captions = {order.key: f"{order.issuer} {local(order.issued):%m-%d %H:%M}" for order in own}
        options = tuple(Option("named", caption, command=("withdraw_order", key)) for key, caption in captions.items())
        raise DoubtError("which-order", (), None, options)
    withdraw(turn, own[0])


def withdraw(turn: Turn, order: Order) -> None:
    orphaned = not turn.roster.get(order.keeper) and turn.speaker.role in turn.phrasebook[order.phrase].roles
    refuse(role(turn.sender == order.keeper or orphaned), order)
    closed = turn.state.get(Possession, order.key)
    refuse(withdraw_closure(closed) if closed else withdraw_confirmed(order), order)
    strike(turn, order)
    if closed:
        possessions.call_off(turn, closed)
    for key in order.possessions:
        if possession := turn.state.get(Possession, key):
            _undo(turn, order, possession)
    for trip in turn.state.all(Trip):
        if trip.order != order.key or trip.stage != "ordered":
            continue
        if order.settled:
            # A driver who has confirmed may already be moving, so the train still counts as sent.
            turn.put(replace(trip, order=None))
        elif trip.consent:
            turn.put(replace(trip, stage="consented", order=None))
        else:
            turn.drop(trip)


def _undo(turn: Turn, order: Order, possession: Possession) -> None:
    if order.phrase == "possession.reopen":
        possessions.save(turn, replace(possession, reopening=None))
    elif order.phrase == "possession.extend" and possession.end == possessions.end_of(order.fields):
        possessions.save(turn, replace(possession, end=order.former_end))

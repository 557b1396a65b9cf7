"""Commands on orders."""

from bot.desk import readbacks
from bot.desk.cards import order_card
from bot.desk.commands.registry import command, current, live, named_person
from bot.desk.orders import settle
from bot.desk.outcomes import DoubtError, refuse
from bot.desk.overview import held_card
from bot.desk.procedures import perform
from bot.desk.records import (
    HeldOrder,
    Order,
)
from bot.desk.rules.general import role, stale
from bot.desk.turn import Turn
from bot.desk.withdrawal import withdraw


def _kept_order(turn: Turn, key: str) -> Order:
    order = live(turn, Order, key)
    refuse(role(turn.sender in (order.issuer, order.keeper)), order)
    refuse(stale(not order.settled), order)
    return order


@command
def withdraw_order(turn: Turn, key: str) -> None:
    withdraw(turn, live(turn, Order, key))


@command
def relay(turn: Turn, key: str, addressee: str = "", text: str = "") -> None:
    """The issuer enters a read-back that they heard by radio."""
    order = _kept_order(turn, key)
    waiting = [each for each in turn.roster if each.key in order.waiting_for]
    name = addressee or (waiting[0].key if len(waiting) == 1 else "")
    person = named_person(turn, name, waiting, "whose-readback", "relay", key)
    if not text:
        details = {**order_card(order), "by": person}
        raise DoubtError("relay", ("readback",), command=("relay", key, person), details=details)
    attempt = readbacks.compare(turn, order, current(order.exchange_of(person)), text)
    readbacks.take(turn, attempt, relayed=True)


@command
def passed(turn: Turn, key: str) -> None:
    """The issuer has told a train that has no driver signed on. Nothing was checked, so nothing is confirmed."""
    order = _kept_order(turn, key)
    refuse(stale(not order.exchanges), order)
    turn.emit("order.passed_by_radio", [turn.sender], settle(turn, order), **order_card(order), by=turn.sender)


def _take_held(turn: Turn, key: str) -> HeldOrder:
    held = live(turn, HeldOrder, key)
    refuse(role(held.issuer == turn.sender))
    turn.drop(held)
    return held


@command
def release_held(turn: Turn, key: str) -> None:
    perform(turn, _take_held(turn, key).speech)


@command
def discard_held(turn: Turn, key: str) -> None:
    held = _take_held(turn, key)
    turn.emit("order.discarded", [turn.sender], held, **held_card(held))

"""A denial is ordinary talk, unless it takes back something of the speaker's that would let a train go."""

from collections.abc import Callable
from functools import partial

from bot.desk import possessions
from bot.desk.orders import strike
from bot.desk.places import fits
from bot.desk.records import Order, Possession
from bot.desk.turn import Turn
from nlu.reading import Reading


def find(turn: Turn, reading: Reading) -> Callable[[], object] | None:
    if {"work.finish", "possession.reopen"} & set(reading.denies):
        for possession in turn.state.all(Possession):
            reported = possession.finished and not turn.predates(possession.finished)
            if reported and possession.leader == turn.sender and fits(turn.network, reading.fields, possession.fields):
                return partial(possessions.reoccupy, turn, possession)
    if "flag.release" in reading.denies:
        own = [each for each in turn.state.all(Order) if (each.phrase, each.issuer) == ("flag.release", turn.sender)]
        if own:
            return partial(strike, turn, max(own, key=lambda order: int(order.key)))
    return None

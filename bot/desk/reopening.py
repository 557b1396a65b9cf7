"""Reopening a track, which is refused unless every condition holds (K/078 7.16–7.21)."""

from dataclasses import replace

from bot.desk import possessions, warnings
from bot.desk.audience import station_masters
from bot.desk.orders import issue
from bot.desk.outcomes import flag, refuse
from bot.desk.places import contains, ends, place_of, share_track
from bot.desk.records import Order, Possession, Speech, TrackWarning
from bot.desk.rules.general import not_found, role
from bot.desk.rules.possession import (
    protection_in_place,
    reopen_before_finish,
    reopen_mismatch,
    restriction_pending,
    restriction_stands,
    restrictions,
)
from bot.desk.turn import Turn
from phrasebook.values import OPEN_END, Fields


def reopen(turn: Turn, speech: Speech) -> None:
    said = speech.fields
    refuse(role(possessions.has_authority(turn, said)))
    on_track = [each for each in possessions.held(turn) if share_track(turn.network, said, each.fields)]
    refuse(not_found(on_track, "possession"))
    refuse(reopen_before_finish(on_track), on_track[0])
    for possession in on_track:
        refuse(restriction_pending(turn, possession), possession)
        refuse(protection_in_place(possession), possession)
        refuse(reopen_mismatch(turn.network, said, possession), possession)
    for possession in on_track:
        possessions.halt_reopening(turn, possession)
    keys = [possession.key for possession in on_track]
    order = issue(turn, speech, station_masters(turn, ends(said)), possessions=keys)
    for possession in on_track:
        possessions.save(turn, replace(possession, reopening=order.key))
        flag(turn, restriction_stands(turn, possession, said), said, possession)
    if not any(each.fields.speed == said.speed and each.live for site in on_track for each in restrictions(turn, site)):
        _register_remaining_limit(turn, said)
    if order.settled:
        complete(turn, order)


def _register_remaining_limit(turn: Turn, said: Fields) -> None:
    """A limit that stood in the order alone would never reach a warning slip."""
    if not isinstance(said.speed, int):
        return
    for warning in turn.state.all(TrackWarning):
        limit = warning.fields.speed
        as_slow = isinstance(limit, int) and limit <= said.speed
        lasting = warning.status == "registered" and warning.end is None
        if lasting and as_slow and contains(turn.network, warning.fields, said):
            return
    request = warnings.open_request(turn, replace(place_of(said), speed=said.speed, end=OPEN_END))
    warnings.register(turn, request, turn.sender)


def complete(turn: Turn, order: Order) -> None:
    waiting = [each for each in turn.state.all(Possession) if each.reopening == order.key]
    start = order.fields.start
    for possession in waiting:
        if start and start > turn.now:
            possessions.save(turn, replace(possession, reopening=None, reopens=start))
        else:
            turn.drop(possession)
        possessions.drop_dependants(turn, possession)
        reopening = order.fields.to_json()
        possessions.tell_traffic(turn, "possession.reopened", possession, None, reopening=reopening)

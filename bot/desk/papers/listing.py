"""Which warnings a slip holds, and in what order."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import pairwise
from typing import Any

from bot.desk.audience import train_number
from bot.desk.papers.records import Journey, Listed
from bot.desk.policy import Policy
from bot.desk.records import TrackWarning
from phrasebook.network import Network
from phrasebook.papers.routes import Route, kilometres_rise, look_ahead_hours
from phrasebook.values import Fields

TRACKS = ("odd", "even")


def horizon(network: Network, policy: Policy, route: Route, at: datetime) -> datetime:
    listed = look_ahead_hours(network, route)
    return at + timedelta(hours=policy.default_lead_hours if listed is None else listed)


def standing(warnings: Iterable[TrackWarning], at: datetime) -> list[Listed]:
    """By number. One whose end has passed is gone, whether or not its deadline has fired."""
    live = (each for each in warnings if each.live and (each.end is None or each.end > at))
    listed = (Listed(each.ref, replace(each.fields, start=each.start), each.status == "pending") for each in live)
    return sorted(listed, key=lambda each: each.ref)


def warnings_for(
    network: Network, warnings: Iterable[TrackWarning], journey: Journey, at: datetime, until: datetime
) -> list[Listed]:
    """Those in force at `at` or starting by `until` that bind the train, in the order that it meets them."""
    soon = (each for each in standing(warnings, at) if (each.fields.start or at) <= until)
    binding = [each for each in soon if _binds(network, each.fields, journey)]
    stops = {each.ref: _stops(network, each.fields, journey.route) for each in binding}
    return _in_order(network, journey.route, [each for each in binding if stops[each.ref]], stops)


def _binds(network: Network, warning: Fields, journey: Journey) -> bool:
    if warning.train and train_number(warning.train) != train_number(journey.train or ""):
        return False
    # The train's way through a station is not known, nor which numbered track is the odd one.
    if not (journey.track and warning.section and warning.track in TRACKS) or _has_single_track(network, warning):
        return True
    return (warning.track == journey.track) != (warning.form == "K-54")


def _has_single_track(network: Network, warning: Fields) -> bool:
    stretches = network.stretches(warning.section) if warning.section else ()
    return any(stretch in network.facts and network.facts[stretch].tracks == 1 for stretch in stretches)


def _stops(network: Network, warning: Fields, route: Route) -> list[int]:
    """Where on the route it may lie: 2n is the nth station, and 2n + 1 the stretch after it."""
    if not warning.section:
        return [2 * index for index, station in enumerate(route) if station == warning.station]
    stretches = network.stretches(warning.section)
    legs = {2 * index + 1: leg for index, leg in enumerate(pairwise(route)) if frozenset(leg) in stretches}
    extents = {stop: network.extent(leg) for stop, leg in legs.items()}
    span = warning.span_m
    return [stop for stop, extent in extents.items() if span and extent and extent.overlaps(span)] or list(legs)


def _in_order(network: Network, route: Route, listed: list[Listed], stops: dict[int, list[int]]) -> list[Listed]:
    legs = list(pairwise(route))

    def distance(each: Listed, stop: int) -> float:
        if not (span := each.fields.span_m):
            return float("-inf")
        return span.low if kilometres_rise(network, legs[min(stop // 2, len(legs) - 1)]) else -span.high

    pinned = [(stops[each.ref][0], each) for each in listed if len(stops[each.ref]) == 1 and each.fields.span_m]

    def position(each: Listed) -> tuple[int, float, int]:
        # In a section of several stretches, the other warnings' kilometres show which one it is in.
        first, last = stops[each.ref][0], stops[each.ref][-1]
        passed = [at for at, other in pinned if first < at <= last and distance(other, at) <= distance(each, at)]
        stop = max(passed, default=first)
        return stop, distance(each, stop), each.ref

    return sorted(listed, key=position)


def listed_to_json(listed: Listed) -> dict[str, Any]:
    """The form that `kartoju slip --json` prints."""
    return {"ref": listed.ref, **listed.fields.to_json(), "pending": listed.pending}


def listed_from_json(plain: dict[str, Any]) -> Listed:
    return Listed(plain["ref"], Fields.from_json(plain), plain["pending"])

"""The ways from one station to another, and which way the kilometres run along them."""

from collections.abc import Iterator, Sequence
from itertools import islice, pairwise, product
from typing import Final

from phrasebook.network import Network, Stretch
from phrasebook.values import Section

Route = tuple[str, ...]

# Bounds the search in a network that is all loops.
_MOST_STEPS: Final = 20_000
_MOST_SEARCHES: Final = 10


def routes(network: Network, first: str, last: str, via: Sequence[str] = ()) -> list[Route]:
    """Every route that fits, shortest first. More than one means that somebody must choose."""
    usual = [route for route in _sensible(network, first, last) if set(via) <= set(route)]
    if usual or not via:
        return usual
    stops = list(dict.fromkeys([first, *(each for each in via if each != last), last]))
    if len(stops) > _MOST_SEARCHES and not all(map(network.is_section, pairwise(stops))):
        return []
    legs = [_sensible(network, *leg) for leg in pairwise(stops)]
    joined = (
        (first, *(station for leg in choice for station in leg[1:])) for choice in islice(product(*legs), _MOST_STEPS)
    )
    return sorted((route for route in joined if 1 < len(route) == len(set(route))), key=len)


def _sensible(network: Network, first: str, last: str) -> list[Route]:
    if first == last:
        return []
    if along_one_line := network.paths((first, last)):
        return sorted(dict.fromkeys(along_one_line), key=len)
    costs = {route: (len(route), _lines_used(network, route)) for route in _ways(network, first, last)}
    kinds = set(costs.values())
    return [
        route
        for route, cost in sorted(costs.items(), key=lambda item: item[1])
        if not any(_is_detour(cost, other) for other in kinds)
    ]


def _is_detour(cost: tuple[int, int], other: tuple[int, int]) -> bool:
    """Stations passed are only a rough measure of distance, so one more of them alone rules nothing out."""
    more_stations, more_lines = cost[0] - other[0], cost[1] - other[1]
    return (more_stations >= 2 and more_lines >= 0) or (more_stations >= 1 and more_lines >= 1)


def _ways(network: Network, first: str, last: str) -> Iterator[Route]:
    """Shortest first, so that a search that is cut short has lost only the longest."""
    neighbours: dict[str, dict[str, None]] = {}
    for line in network.lines:
        for one, other in pairwise(line):
            neighbours.setdefault(one, {})[other] = neighbours.setdefault(other, {})[one] = None
    queue: list[Route] = [(first,)]
    for way in queue:
        if way[-1] == last:
            yield way
        elif len(queue) < _MOST_STEPS:
            queue += [(*way, station) for station in neighbours.get(way[-1], ()) if station not in way]


def _lines_used(network: Network, route: Route) -> int:
    count, shared = 0, set[int]()
    for one, other in pairwise(route):
        holding = {index for index, line in enumerate(network.lines) if _step(line, (one, other))}
        count, shared = (count, shared & holding) if shared & holding else (count + 1, holding)
    return count


def _step(line: Route, leg: Section) -> int:
    """1 or -1 where the leg's ends are neighbours on the line, by whether it goes the line's way; else 0."""
    step = line.index(leg[1]) - line.index(leg[0]) if leg[0] in line and leg[1] in line else 0
    return step if abs(step) == 1 else 0


def telling_stations(route: Route, others: Sequence[Route]) -> list[str]:
    """Stations that tell a route from the others, in the order passed."""
    telling: set[str] = set()
    for other in others:
        if own := [] if telling - set(other) else [station for station in route if station not in other]:
            telling.add(own[len(own) // 2])
    return [station for station in route if station in telling]


def kilometres_rise(network: Network, leg: Section) -> bool:
    """By the kilometre ranges of this stretch and one that adjoins it, or else by its line's order."""
    line = next(line for line in network.lines if _step(line, leg))
    along = line if _step(line, leg) > 0 else line[::-1]
    at = along.index(leg[0])
    here = network.extent(leg)
    if here and at > 0 and (before := network.extent((along[at - 1], leg[0]))) and before != here:
        return before.low < here.low
    if here and at + 2 < len(along) and (after := network.extent((leg[1], along[at + 2]))) and after != here:
        return here.low < after.low
    return along is line


def look_ahead_hours(network: Network, route: Route) -> int | None:
    """The largest figure of 291/LG annex 8.5, table 2, for any line that the route runs along."""
    travelled = network.stretches_through(route)
    rows = (row for row in network.look_aheads if travelled & network.stretches_through(row.through))
    return max((row.hours for row in rows), default=None)


def gauge_stretches(network: Network, gauge: int) -> set[Stretch]:
    return {stretch for each in network.telephone if each.gauge == gauge for stretch in network.stretches(each.ends)}

"""Each line as a strip of stations, with what is closed or restricted on it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Final

from bot.web.cards import Card
from phrasebook.network import Network

# The gravest first: it sets how a stretch is drawn.
_MARKED_KINDS: Final = ("obstacle", "possession", "warning")
# A line this short has room for all of its names.
_SHORT_LINE: Final = 5

# A stretch's two stations, or one station alone.
Ground = frozenset[str]


@dataclass(frozen=True)
class Leg:
    """A named station, and the track from it to the next one that is named."""

    station: str
    at_station: Sequence[Card]
    on_track: Sequence[Card] = ()
    # Drawn as ticks.
    passed: Sequence[str] = ()


@dataclass(frozen=True)
class Strip:
    name: str
    legs: Sequence[Leg]


def strips(network: Network, cards: Iterable[Card]) -> tuple[list[Strip], list[Strip]]:
    """The lines that carry a mark, with their quiet stations unnamed; and every line in full."""
    marks = _marks(network, cards)
    affected, drawn = [], set[Ground]()
    # A junction's mark needs only one of its lines, so those with marked stretches are taken first.
    for line in sorted(network.lines, key=lambda line: marks.keys().isdisjoint(_stretches(line))):
        if own := (marks.keys() & {*_stretches(line), *(frozenset([name]) for name in line)}) - drawn:
            drawn |= own
            named = {line[0], line[-1], *(name for ground in marks for name in ground if ground <= set(line))}
            affected.append(_strip(line, line if len(line) <= _SHORT_LINE else named, marks))
    return affected, [_strip(line, line, marks) for line in network.lines]


def _stretches(line: Sequence[str]) -> list[Ground]:
    return [frozenset(pair) for pair in pairwise(line)]


def _marks(network: Network, cards: Iterable[Card]) -> dict[Ground, list[Card]]:
    marks = defaultdict(list)
    marking = (card for card in cards if card.kind in _MARKED_KINDS)
    for card in sorted(marking, key=lambda card: (not card.in_force, _MARKED_KINDS.index(card.kind))):
        for stretch in network.stretches(card.fields.section) if card.fields.section else ():
            marks[stretch].append(card)
        if card.fields.station:
            marks[frozenset([card.fields.station])].append(card)
    return dict(marks)


def _strip(line: Sequence[str], named: Iterable[str], marks: Mapping[Ground, list[Card]]) -> Strip:
    names = set(named)
    stops = [index for index, name in enumerate(line) if name in names]

    def on(*stations: str) -> list[Card]:
        return marks.get(frozenset(stations), [])

    legs = [Leg(line[a], on(line[a]), on(line[a], line[a + 1]), line[a + 1 : b]) for a, b in pairwise(stops)]
    return Strip(f"{line[0]}–{line[-1]}", [*legs, Leg(line[-1], on(line[-1]))])

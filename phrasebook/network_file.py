"""Reads the network file, whose format is in docs/files.md."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise
from pathlib import Path

from phrasebook.errors import InputError
from phrasebook.network import Crossing, LineHours, Network, SectionFacts, TelephoneSection
from phrasebook.values import Span

BUNDLED = Path(__file__).parent / "data" / "network.txt"
FACTS = ("section", "telephone", "crossing", "lead", "lookahead", "kilometres")

Row = tuple[int, Sequence[str]]


@cache
def bundled_network() -> Network:
    return load_network(BUNDLED)


def load_network(path: Path | None) -> Network:
    if path is None:
        return bundled_network()
    lines = enumerate(path.read_text("utf-8").splitlines(), 1)
    return network_from_rows(
        (number, [cell.strip() for cell in line.split(",")])
        for number, line in lines
        if line.strip() and not line.startswith("#")
    )


def network_from_rows(rows: Iterable[Row]) -> Network:
    listed = list(rows)
    network = Network(tuple(tuple(cells) for _, cells in listed if cells[0] not in FACTS))
    for number, (kind, *cells) in listed:
        if kind in FACTS:
            try:
                network = _with_fact(network, kind, cells)
            except (ValueError, IndexError) as error:
                raise InputError(f"row {number}: {error}") from None
    return network


def _with_fact(network: Network, kind: str, cells: Sequence[str]) -> Network:
    if kind == "kilometres":
        return replace(network, kilometres_from_zero=cells[0] == "from-zero")
    if kind == "crossing":
        crossing = Crossing(_metres(cells[0]), cells[1], cells[2] if len(cells) > 2 else None)
        return replace(network, crossings=(*network.crossings, crossing))
    if kind in ("lead", "lookahead"):
        row = LineHours(int(cells[0]), _along_lines(network, cells[1:]))
        if kind == "lead":
            return replace(network, lead_times=(*network.lead_times, row))
        return replace(network, look_aheads=(*network.look_aheads, row))
    first, last = _along_lines(network, cells[:2])
    if kind == "telephone":
        worked = TelephoneSection((first, last), int(cells[2]) if len(cells) > 2 else None)
        return replace(network, telephone=(*network.telephone, worked))
    span = Span(*sorted(map(_metres, cells[3:5]))) if len(cells) > 4 else None  # type: ignore[arg-type]
    facts = SectionFacts(int(cells[2]) if cells[2] else None, span)
    return replace(network, facts={**network.facts, **dict.fromkeys(network.stretches((first, last)), facts)})


def _along_lines(network: Network, stations: Sequence[str]) -> tuple[str, ...]:
    for pair in pairwise(stations):
        if not network.is_section(pair):
            raise ValueError(f"{pair[0]} and {pair[1]} are not two stations of one line")
    return tuple(stations)


def _metres(ordinate: str) -> int:
    if not (found := re.fullmatch(r"(\d+)\+(\d{3})", ordinate)):
        raise ValueError(f"{ordinate!r} is not an ordinate such as 40+761")
    return int(found[1]) * 1000 + int(found[2])

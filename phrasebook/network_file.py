"""Reads the network file, whose format is in docs/files.md."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from difflib import get_close_matches
from functools import cache
from itertools import pairwise
from pathlib import Path

from phrasebook.errors import InputError
from phrasebook.files.table import Row, split_line
from phrasebook.files.text import DAMAGED, decode, fold, proper, quoted, read_limited
from phrasebook.files.workbook import is_workbook, read_sheets
from phrasebook.network import Crossing, LineHours, Network, SectionFacts, Stretch, TelephoneSection
from phrasebook.values import Span

BUNDLED = Path(__file__).parent / "data" / "network.txt"
MAX_MEGABYTES = 2

# Each kind of fact: its Lithuanian name, its fewest and most cells, and what they are.
_FACTS = {
    "section": ("tarpstotis", 3, 5, "FROM, TO, TRACKS[, START, END]"),
    "telephone": ("telefonas", 2, 3, "FROM, TO[, GAUGE]"),
    "crossing": ("pervaza", 2, 3, "ORDINATE, LINE[, STATION]"),
    "lead": ("terminas", 3, 200, "HOURS, STATION, STATION…"),
    "lookahead": ("lapelis", 3, 200, "HOURS, STATION, STATION…"),
    "kilometres": ("kilometrai", 1, 1, "ordinal or from-zero"),
}
_KINDS = {word: kind for kind, (lithuanian, *_) in _FACTS.items() for word in (kind, lithuanian)}
_FROM_ZERO = {"ordinal": False, "kelintiniai": False, "from zero": True, "nuo nulio": True}
_STATION = re.compile(r"[^\W\d_][\w .'’()-]{0,59}")
_HEADING = re.compile(r"(stotis|stotys|stations?|linija|line)( ?\d+)?")


@cache
def bundled_network() -> Network:
    return load_network(BUNDLED)


def load_network(path: Path | None) -> Network:
    if path is None:
        return bundled_network()
    try:
        return network_from_rows(_rows(read_limited(path, MAX_MEGABYTES)))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def network_from_rows(rows: Iterable[Row]) -> Network:
    listed = [(number, _KINDS.get(fold(cells[0])), cells) for number, cells in rows]
    draft = _Draft()
    # Lines first, so that a fact may stand above the line that it speaks of.
    _each(((number, cells) for number, kind, cells in listed if not kind), draft.add_line)
    if not draft.lines:
        raise InputError("no row lists a line's stations, as in “Kaunas, Jiesia, Mauručiai”")
    facts = _Facts(Network(tuple(draft.lines)))
    _each(((number, [kind, *cells[1:]]) for number, kind, cells in listed if kind), facts.add)
    return facts.network()


def _each(rows: Iterable[Row], take: Callable[[Sequence[str]], None]) -> None:
    for number, cells in rows:
        try:
            take(cells)
        except InputError as error:
            raise InputError(f"row {number}: {error}") from None


def _rows(data: bytes) -> Iterator[Row]:
    if is_workbook(data):
        sheets = [sheet for sheet in read_sheets(data).values() if sheet]
        if len(sheets) > 1:
            raise InputError("the workbook has several sheets; hide all but the network's")
        raw = [row for sheet in sheets for row in sheet.items()]
    else:
        raw = [(number, _split(line)) for number, line in enumerate(decode(data).split("\n"), 1)]
    begun = False
    for number, untidy in raw:
        cells = _filled(untidy)
        # A spreadsheet that does not split on commas keeps the whole row in one cell.
        cells = _filled(_split(cells[0])) if len(cells) == 1 else cells
        if not cells or cells[0].startswith("#") or (not begun and _is_title(cells)):
            continue
        if any(DAMAGED in cell for cell in cells):
            raise InputError(f"row {number}: some of its bytes are damaged")
        begun = True
        yield number, cells


def _split(line: str) -> list[str]:
    delimiter = next((each for each in "\t;|" if each in line.strip()), ",")
    try:
        return split_line(line, delimiter)
    except csv.Error:
        return [line]


def _filled(cells: Sequence[str]) -> list[str]:
    """Without the empty cells that pad a row on either side."""
    tidy = [" ".join(cell.split()) for cell in cells]
    used = [place for place, cell in enumerate(tidy) if cell]
    return tidy[used[0] : used[-1] + 1] if used else []


def _is_title(cells: Sequence[str]) -> bool:
    if fold(cells[0]) in _KINDS:
        return False
    return len(cells) == 1 or all(_HEADING.fullmatch(fold(cell)) for cell in cells)


class _Draft:
    """The lines, with each station spelt one way."""

    def __init__(self) -> None:
        self.lines: list[tuple[str, ...]] = []
        self._spelt: dict[str, str] = {}

    def add_line(self, cells: Sequence[str]) -> None:
        if meant := get_close_matches(fold(cells[0]), _KINDS, 1, 0.85):
            raise InputError(f"{quoted(cells[0])} is not a kind of row; did you mean “{_KINDS[meant[0]]}”?")
        line = tuple(self._station(cell) for cell in cells)
        if len(line) < 2:
            raise InputError(f"a line needs at least two stations, with commas between them: {quoted(cells[0])}")
        if len(set(line)) < len(line):
            raise InputError(f"{next(a for a, b in pairwise(sorted(line)) if a == b)} is on this line twice")
        self.lines.append(line)

    def _station(self, cell: str) -> str:
        if not _STATION.fullmatch(cell):
            raise InputError(f"{quoted(cell)} is not a station's name" if cell else "a station's name is empty")
        first = self._spelt.setdefault(fold(cell), proper(cell))
        if first.casefold() != cell.casefold():
            raise InputError(f"{quoted(cell)} is spelt {quoted(first)} above; use one spelling")
        return first


class _Facts:
    def __init__(self, lines: Network) -> None:
        self._lines = lines
        self._stations = {fold(station): station for station in lines.stations}
        self._sections: dict[Stretch, SectionFacts] = {}
        self._telephone: list[TelephoneSection] = []
        self._crossings: list[Crossing] = []
        self._hours: dict[str, list[LineHours]] = {"lead": [], "lookahead": []}
        self._from_zero: bool | None = None

    def network(self) -> Network:
        return replace(
            self._lines,
            facts=self._sections,
            telephone=tuple(self._telephone),
            crossings=tuple(self._crossings),
            lead_times=tuple(self._hours["lead"]),
            look_aheads=tuple(self._hours["lookahead"]),
            kilometres_from_zero=bool(self._from_zero),
        )

    def add(self, row: Sequence[str]) -> None:
        kind, *cells = row
        _, fewest, most, shape = _FACTS[kind]
        if not fewest <= len(cells) <= most or (kind == "section" and len(cells) == 4):
            raise InputError(f"write it as “{kind}, {shape}”")
        if kind == "section":
            self._add_section(cells)
        elif kind == "telephone":
            first, last = self._route(cells[:2])
            gauge = _number(cells[2], "a gauge in millimetres", 600, 1700) if cells[2:] else None
            self._telephone.append(TelephoneSection((first, last), gauge))
        elif kind == "crossing":
            self._crossings.append(Crossing(_metres(cells[0]), cells[1], *map(self._station, cells[2:])))
        elif kind == "kilometres":
            self._set_counting(cells[0])
        else:
            self._hours[kind].append(LineHours(_number(cells[0], "a number of hours", 0, 168), self._route(cells[1:])))

    def _add_section(self, cells: Sequence[str]) -> None:
        first, last = self._route(cells[:2])
        tracks = _number(cells[2], "a number of tracks", 1, 9) if cells[2] else None
        ends = sorted(map(_metres, cells[3:]))
        span = Span(ends[0], ends[1]) if ends else None
        for stretch in self._lines.stretches((first, last)):
            # A later row refines an earlier one, and what it leaves out stands.
            before = self._sections.get(stretch, SectionFacts())
            self._sections[stretch] = SectionFacts(tracks or before.tracks, span or before.span)

    def _set_counting(self, cell: str) -> None:
        if (from_zero := _FROM_ZERO.get(fold(cell))) is None:
            raise InputError(f"kilometres are “ordinal” or “from-zero”, not {quoted(cell)}")
        if self._from_zero not in (None, from_zero):
            raise InputError("an earlier row counts kilometres the other way")
        self._from_zero = from_zero

    def _station(self, cell: str) -> str:
        if station := self._stations.get(fold(cell)):
            return station
        raise InputError(f"{quoted(cell)} is on no line")

    def _route(self, cells: Sequence[str]) -> tuple[str, ...]:
        stations = tuple(map(self._station, cells))
        for pair in pairwise(stations):
            if not self._lines.is_section(pair):
                raise InputError(f"{pair[0]} and {pair[1]} are not two stations of one line")
        return stations


def _number(cell: str, what: str, least: int, most: int) -> int:
    if not (found := re.fullmatch(r"([0-9]{1,4})(?:[.,]00?)?", cell)) or not least <= int(found[1]) <= most:
        raise InputError(f"{quoted(cell)} is not {what} ({least} to {most})")
    return int(found[1])


def _metres(ordinate: str) -> int:
    if not (found := re.fullmatch(r"([0-9]{1,4}) ?\+ ?([0-9]{3}|1000)", ordinate)):
        raise InputError(f"{quoted(ordinate)} is not an ordinate such as 40+761")
    return int(found[1]) * 1000 + int(found[2])

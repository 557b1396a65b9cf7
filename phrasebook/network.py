"""The railway: lines, the stretches between neighbouring stations, and what is known of each."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from phrasebook.values import Section, Span

# Two neighbouring stations, in no order.
Stretch = frozenset[str]


@dataclass(frozen=True, slots=True)
class SectionFacts:
    tracks: int | None = None
    span: Span | None = None


@dataclass(frozen=True, slots=True)
class TelephoneSection:
    ends: Section
    # Set where only trains of this gauge are worked by telephone.
    gauge: int | None = None


@dataclass(frozen=True, slots=True)
class Crossing:
    ordinate: int
    line: str
    # The station whose master closes it for each train (320/E 3.2.4); None if it is automatic.
    worked_by: str | None = None


@dataclass(frozen=True, slots=True)
class LineHours:
    """A row of 291/LG annex 8.5: a route, as the stations that it is drawn through, and its hours."""

    hours: int
    through: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Network:
    lines: tuple[tuple[str, ...], ...]
    facts: Mapping[Stretch, SectionFacts] = field(default_factory=dict)
    telephone: tuple[TelephoneSection, ...] = ()
    crossings: tuple[Crossing, ...] = ()
    lead_times: tuple[LineHours, ...] = ()
    look_aheads: tuple[LineHours, ...] = ()
    # False: the 57th kilometre is 56+000 to 57+000. True: it is 57+000 to 58+000.
    kilometres_from_zero: bool = False

    @cached_property
    def stations(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(station for line in self.lines for station in line))

    def neighbours(self, station: str) -> list[str]:
        pairs = (pair for line in self.lines for pair in pairwise(line) if station in pair)
        return list(dict.fromkeys(other for pair in pairs for other in pair if other != station))

    def paths(self, section: Section) -> list[tuple[str, ...]]:
        """The stations from one end to the other, along each line that holds both; neighbours are joined directly."""
        first, last = section
        found = []
        for line in self.lines:
            if first != last and first in line and last in line:
                a, b = line.index(first), line.index(last)
                found.append(line[a : b + 1] if a < b else line[b : a + 1][::-1])
        return [section] if section in found else found

    def is_section(self, section: Section) -> bool:
        return bool(self.stretches(section))

    def stretches(self, section: Section) -> frozenset[Stretch]:
        """Where two lines join the same ends, both count: a closure is never taken as smaller than it may be."""
        if section not in self._stretches:
            pairs = (pair for path in self.paths(section) for pair in pairwise(path))
            self._stretches[section] = frozenset(map(frozenset, pairs))
        return self._stretches[section]

    def stretches_through(self, stations: Iterable[str]) -> frozenset[Stretch]:
        return frozenset(stretch for pair in pairwise(stations) for stretch in self.stretches(pair))

    def tracks(self, section: Section) -> int | None:
        """The track count, where every stretch of the section is known to have the same."""
        counts = {self.facts.get(stretch, SectionFacts()).tracks for stretch in self.stretches(section)}
        return counts.pop() if len(counts) == 1 else None

    def extent(self, section: Section) -> Span | None:
        """The section's range in metres, where every stretch of it has one."""
        spans = [self.facts.get(stretch, SectionFacts()).span for stretch in self.stretches(section)]
        known = [span for span in spans if span]
        if not known or len(known) < len(spans):
            return None
        low, high = min(span.low for span in known), max(span.high for span in known)
        return Span(low, high, f"{ordinate_text(low)}–{ordinate_text(high)}")

    def crossings_at(self, ordinate: int) -> list[Crossing]:
        return [crossing for crossing in self.crossings if crossing.ordinate == ordinate]

    def largest_hours(
        self, rows: Iterable[LineHours], section: Section | None = None, station: str | None = None
    ) -> int | None:
        """The largest figure among the rows whose route touches the place."""
        wanted = self.stretches(section) if section else frozenset()

        def touches(row: LineHours) -> bool:
            route = self.stretches_through(row.through)
            return bool(route & wanted) or any(station in stretch for stretch in route)

        return max((row.hours for row in rows if touches(row)), default=None)

    @cached_property
    def _stretches(self) -> dict[Section, frozenset[Stretch]]:
        return {}


def ordinate_text(metres: int) -> str:
    return f"{metres // 1000}+{metres % 1000:03}"

"""What every journal needs while it reads the register: who held which post then, and what the extract covers."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from bot.desk.places import ends
from bot.desk.state import Change, Member
from bot.printing.journals.ledger import Ledger, Row
from bot.service.history import Entry
from phrasebook.clock import parse_moment
from phrasebook.network import Network, Stretch
from phrasebook.phrases import Phrasebook
from phrasebook.roster import Person, Role
from phrasebook.values import Fields


def minute_of(iso_time: str) -> str:
    """The register writes Vilnius time."""
    return iso_time[:16].replace("T", " ")


def note(row: Row, column: str, words: str) -> None:
    row[column] = f"{row[column]}\n{words}" if row.get(column) else words


@dataclass
class Clerk:
    network: Network
    phrasebook: Phrasebook
    ledger: Ledger
    since: datetime
    until: datetime
    now: datetime
    # The post that is wanted, if one is: a station, or a dispatcher's roster key.
    station: str | None = None
    dispatcher: str | None = None
    gauge: int | None = None
    gauge_line: set[Stretch] = field(default_factory=set)
    # As they stood at the entry being read. Somebody who has left is remembered.
    people: dict[str, Person] = field(default_factory=dict)

    def learn_roster(self, entry: Entry) -> None:
        for plain in entry.plain_changes:
            if plain["kind"] == Member.kind and isinstance(member := Change.from_json(plain).record, Member):
                self.people[member.key] = member.person

    def has_role(self, key: str | None, role: Role) -> bool:
        return key in self.people and self.people[key or ""].role is role

    def posts_of(self, keys: Iterable[str | None]) -> list[str]:
        masters = (self.people[key] for key in keys if key and self.has_role(key, Role.STATION_MASTER))
        return list(dict.fromkeys(person.post for person in masters if person.post))

    def stations_at(self, place: Fields) -> list[str]:
        """A section's ends, and the stations inside it."""
        return (
            [name for path in self.network.paths(place.section) for name in path]
            if place.section
            else list(ends(place))
        )

    def in_period(self, plain: Mapping[str, Any]) -> bool:
        return self.since <= parse_moment(plain["at"]) < self.until

    def wants(self, place: Fields, stations: Iterable[str], people: Iterable[str | None]) -> bool:
        """`stations` and `people` are the posts whose journal would hold the entry."""
        if (self.station and self.station not in stations) or (self.dispatcher and self.dispatcher not in people):
            return False
        return self.gauge is None or self._on_gauge(place)

    def _on_gauge(self, place: Fields) -> bool:
        """A warning names no gauge, so one on that line stands in both journals."""
        if place.gauge:
            return place.gauge == self.gauge
        if place.section:
            return bool(self.network.stretches(place.section) & self.gauge_line)
        return any(station in stretch for stretch in self.gauge_line for station in (place.station, place.to))

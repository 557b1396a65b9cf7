"""The people who may speak to the desk."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from typing import Final

from phrasebook.values import Section


class Role(StrEnum):
    DISPATCHER = "dispatcher"
    STATION_MASTER = "station_master"
    DRIVER = "driver"
    FOREMAN = "foreman"
    TRACK_MASTER = "track_master"
    DISTRICT_HEAD = "district_head"
    DIRECTOR = "director"
    FLAGMAN = "flagman"
    POWER_DISPATCHER = "power_dispatcher"


TRAFFIC_ROLES: Final = (Role.DISPATCHER, Role.STATION_MASTER)
# Lowest rank first.
TRACK_ROLES: Final = (Role.FOREMAN, Role.TRACK_MASTER, Role.DISTRICT_HEAD, Role.DIRECTOR)


@dataclass(frozen=True, slots=True)
class Person:
    # Names the person in the register for good: the surname, or "Surname Name" if the surname was taken.
    key: str
    surname: str
    role: Role
    name: str = ""
    post: str | None = None
    train: str | None = None
    # The superior's key.
    superior: str | None = None
    # A dispatcher's territory; empty means the whole network.
    lines: tuple[Section, ...] = ()

    def ranks_at_least(self, role: Role) -> bool:
        return self.role in TRACK_ROLES and TRACK_ROLES.index(self.role) >= TRACK_ROLES.index(role)


class Roster:
    def __init__(self, people: Iterable[Person] = ()) -> None:
        self._people = {person.key: person for person in people}

    def __iter__(self) -> Iterator[Person]:
        return iter(self._people.values())

    def __len__(self) -> int:
        return len(self._people)

    def get(self, key: str | None) -> Person | None:
        return self._people.get(key or "")

    def with_surname(self, surname: str) -> list[Person]:
        return [person for person in self if person.surname == surname]

    def in_role(self, *roles: Role) -> list[Person]:
        return [person for person in self if person.role in roles]

"""The kinds of track work, with the form, speed and leader that each calls for (K/078 table 3)."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Final, Literal

from phrasebook.files.text import fold
from phrasebook.papers.data import table
from phrasebook.roster import Role
from phrasebook.values import Fields

_PEOPLE_ON_THE_TRACK: Final = 8
# Enough of a word to find it whatever its ending.
_STEM: Final = 5


@dataclass(frozen=True, slots=True)
class Work:
    id: str
    topic: str
    label: str
    name: str
    speed: int | Literal["line"]
    leader: str
    rank: Role
    # None where no warning slip is issued.
    form: str | None = None
    note: str = ""

    @property
    def measures(self) -> Fields:
        """What a request on its form asks of trains."""
        if self.form == "K-53":
            return Fields(notice=_PEOPLE_ON_THE_TRACK)
        return Fields(speed=self.speed, stop=True if self.form == "K-51" else None)


def topics() -> dict[str, str]:
    return dict(table("works")["topics"])


@cache
def works() -> dict[str, Work]:
    data = table("works")
    leaders = {key: {"leader": each["title"], "rank": Role(each["rank"])} for key, each in data["leaders"].items()}
    return {row["id"]: Work(**{**row, **leaders[row["leader"]]}) for row in data["works"]}


def find_works(text: str) -> list[Work]:
    """By the table's number, or by words that all stand in the name."""
    wanted = fold(text)
    if number := re.fullmatch(r"([0-9]{1,2}) ?([ab]?)", wanted):
        return [each for each in works().values() if number[1] + number[2] in (each.id, each.id.rstrip("ab"))]
    stems = [word[: min(_STEM, max(len(word) - 2, 3))] for word in wanted.split()]

    def fits(work: Work) -> bool:
        words = fold(f"{work.name} {work.label}").split()
        return all(any(word.startswith(stem) for word in words) for stem in stems)

    return [each for each in works().values() if stems and fits(each)]

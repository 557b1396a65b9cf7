"""Which paper a situation calls for, and what must come first (the forms collection, tables 4.1 and 4.2)."""

from dataclasses import dataclass, replace
from functools import cache
from typing import Any, Final

from phrasebook.papers.data import table

BLOCK_SYSTEMS: Final = ("automatic", "semi-automatic", "telephone")


@dataclass(frozen=True, slots=True)
class Situation:
    """One row. situations.yaml explains the fields; `block` and `tracks` are None in table 4.2."""

    id: str
    when: str
    label: str
    circumstance: str
    block: str | None = None
    tracks: int | None = None
    forms: tuple[str, ...] = ()
    item: int | None = None
    authority: str = ""
    instead: str = ""
    grounds: tuple[str, ...] = ()
    without_token: tuple[str, ...] = ()
    # The notes that may be written at the top of the blank.
    marks: tuple[str, ...] = ()

    def by_telephone(self) -> "Situation":
        """The answer where the key token is missing or broken."""
        return replace(self, forms=("E-13",), authority="", grounds=self.without_token, without_token=())


@cache
def situations() -> dict[str, Situation]:
    rows = (_situation(group, row) for group in table("situations")["groups"] for row in group["rows"])
    return {each.id: each for each in rows}


def _situation(group: dict[str, Any], row: dict[str, Any]) -> Situation:
    data = table("situations")
    values: dict[str, Any] = {name: tuple(value) if isinstance(value, list) else value for name, value in row.items()}
    values |= {name: data["authorities"][row[name]] for name in ("authority", "instead") if name in row}
    label, circumstance = data["circumstances"][row["when"]]
    return Situation(
        **values, label=label, circumstance=circumstance, block=group.get("block"), tracks=group.get("tracks")
    )


def situations_for(block: str | None, tracks: int | None = None) -> list[Situation]:
    """The rows for a block system and track count; with no block system, those of table 4.2."""
    return [each for each in situations().values() if each.block == block and each.tracks in (None, tracks)]


def ground_text(ground: str) -> str:
    return str(table("situations")["grounds"][ground])

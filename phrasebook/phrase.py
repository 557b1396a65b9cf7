"""One phrase and one standard notice, as loaded."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Final

from phrasebook.cues import Cue, Term
from phrasebook.roster import Role
from phrasebook.values import MEASURE_FIELDS

# {name} or {name:form} in a phrase's wording.
SLOT: Final = re.compile(r"\{(\w+)(?::([^}]*))?\}")
# The fields of which any one meets a need.
MET_BY: Final = {"place": ("section", "station"), "measure": MEASURE_FIELDS, "end": ("end", "extra_minutes")}


@dataclass(frozen=True, slots=True)
class Notice:
    number: int
    text: str
    short: str
    gloss: str
    cues: tuple[Cue, ...]
    # Notices whose cues are part of this one's.
    absorbs: frozenset[int]


@dataclass(frozen=True, slots=True, eq=False)
class Phrase:
    """docs/phrases.md gives the meaning of each key."""

    id: str
    title: str
    gloss: str
    clause: str
    example: str
    wording: str
    is_order: bool
    # Empty: anyone may say it.
    roles: tuple[Role, ...]
    needs: tuple[str, ...]
    only_in_section: frozenset[str]
    allowed: tuple[str, ...]
    cues: tuple[Cue, ...]
    implied: tuple[Cue, ...]
    hints: tuple[Cue, ...]
    repeats: tuple[Cue, ...]
    alone: tuple[Cue, ...]
    denied: tuple[Cue, ...]
    sets: Mapping[str, tuple[Cue, ...]]
    reads: Mapping[str, str]
    ignores: frozenset[str]
    absorbs: frozenset[str]
    tolerates: Term | None
    contradicts: Term | None
    is_talk: bool
    is_cautious: bool
    is_urgent: bool
    # Every kind of word that its cues name.
    kinds: frozenset[str]

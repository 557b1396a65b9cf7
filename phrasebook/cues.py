"""The notation in which phrase files and the grammar name words. docs/phrases.md describes it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Final

NEGATED: Final = "not"
_ATOM: Final = re.compile(r"(_|\$?[a-z_]+(/\$?[a-z_]+)*)(\.(-[a-z_]+|[a-z_]+(/[a-z_]+)*))*")


@dataclass(frozen=True, slots=True)
class Atom:
    """A word of one of these kinds (any, if empty), with a tag from each set of `needs` and none of `bans`."""

    kinds: frozenset[str]
    needs: tuple[frozenset[str], ...]
    bans: frozenset[str]

    def fits(self, kind: str, tags: frozenset[str]) -> bool:
        if (self.kinds and kind not in self.kinds) or not self.bans.isdisjoint(tags):
            return False
        return not any(map(tags.isdisjoint, self.needs))


@dataclass(frozen=True, slots=True)
class Term:
    atoms: tuple[Atom, ...]
    kinds: frozenset[str]
    _fitting: dict[tuple[str, frozenset[str]], bool] = field(default_factory=dict, compare=False, repr=False)

    def fits(self, kind: str, tags: frozenset[str]) -> bool:
        key = kind, tags
        if key not in self._fitting:
            self._fitting[key] = any(atom.fits(kind, tags) for atom in self.atoms)
        return self._fitting[key]


@dataclass(frozen=True, slots=True, eq=False)
class Cue:
    """Words that together name a phrase, in any order."""

    in_sentence: tuple[Term, ...]
    anywhere: tuple[Term, ...]
    absent: tuple[Term, ...]
    may_be_question: bool

    @property
    def wanted(self) -> tuple[Term, ...]:
        return self.in_sentence + self.anywhere


def parse_term(text: str, groups: Mapping[str, str]) -> Term:
    """`put/fence.order/bare.-i|$items`. A word matches only if it is not negated, unless the term has .not or .any."""
    atoms: list[Atom] = []
    for part in text.split("|"):
        if part in groups:
            atoms += parse_term(groups[part], groups).atoms
            continue
        if not _ATOM.fullmatch(part):
            raise ValueError(f"{part!r} is not a term such as finish.done")
        kinds, *tags = part.split(".")
        needs = tuple(frozenset(tag.split("/")) for tag in tags if tag != "any" and tag[0] != "-")
        bans = {tag[1:] for tag in tags if tag[0] == "-"}
        if "any" not in tags and NEGATED not in tags:
            bans.add(NEGATED)
        atoms.append(Atom(frozenset(kinds.split("/")) - {"_"}, needs, frozenset(bans)))
    every = frozenset(kind for atom in atoms for kind in atom.kinds)
    return Term(tuple(atoms), every if all(atom.kinds for atom in atoms) else frozenset())


def parse_cue(text: str, groups: Mapping[str, str]) -> Cue:
    """Terms of one sentence; +term may stand anywhere, !term nowhere; a lone ? lets the cue be a question."""
    parts = [part for part in text.split() if part != "?"]
    cue = Cue(
        in_sentence=tuple(parse_term(part, groups) for part in parts if part[0] not in "+!"),
        anywhere=tuple(parse_term(part[1:], groups) for part in parts if part[0] == "+"),
        absent=tuple(parse_term(part[1:], groups) for part in parts if part[0] == "!"),
        may_be_question="?" in text.split(),
    )
    if not cue.in_sentence or not all(term.kinds for term in cue.wanted):
        raise ValueError(f"the cue {text!r} must name a kind of word in each term, and one with no + or !")
    return cue

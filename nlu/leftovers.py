"""Finds the words that no field and no cue has explained."""

from collections.abc import Collection, Iterable
from itertools import pairwise
from typing import Final

from nlu.asides import REASON
from nlu.items import PUNCTUATION, Item
from nlu.scan import Match, Scan
from phrasebook.cues import NEGATED
from phrasebook.phrases import Phrase

_NUMBERS: Final = ("num", "garbled", "clock", "ending", "kmh", "plus", "month", "picket")
# Negated, these may undo any phrase, wherever they stand.
_BINDING: Final = frozenset({"permit", "execute", "valid", "correct", "ask", "stop", "restrict", "odd", "even", "sure"})
# Negated beside a request, these give its reason: "nespėjame", "nėra laiko".
_IDLE: Final = frozenset({"plain", "trade", "unknown", "manage", "be", "function", "see", "hear", "labour", "mend"})


def stray_numbers(scan: Scan) -> list[Item]:
    return [item for kind in _NUMBERS for item in scan.by_kind.get(kind, ())]


def foreign_words(items: Iterable[Item]) -> list[Item]:
    """Words from outside the railway's talk."""
    return [
        item
        for item in items
        if item.kind in ("unknown", "plain", "garbled")
        or ("stranger" in item.tags and item.tags.isdisjoint(("nom", "leader")))
    ]


def said_words(scan: Scan) -> list[Item]:
    """All but the marks, courtesies and signature."""
    around = set(scan.of_group("AROUND_A_WORD"))
    return [item for item in scan.items if item not in around and item.kind not in PUNCTUATION]


def negations(scan: Scan) -> list[Item]:
    return [item for item in scan.items if (NEGATED in item.tags or item.kind == "never") and REASON not in item.tags]


def stray_negations(scan: Scan, phrase: Phrase, used: Collection[Item], match: Match) -> list[Item]:
    """Negations, and words that turn a value, which may bear on the phrase."""
    found = negations(scan)
    if found:
        busy = {item.clause for item in used if item.kind != "$person"}
        found = [item for item in found if not _is_idle(item, phrase, match, busy)]
    if turning := set(scan.of_group("A_TWIST")):
        found += [item for item in turning if item.kind in ("refuse", "forbid", "exceed", "least")]
        found += [
            item for item, after in pairwise(scan.items) if item in turning and after.kind[0] == "$" and after in used
        ]
    found += scan.having(phrase.contradicts)
    tolerated = set(scan.having(phrase.tolerates))
    found = [item for item in found if item not in tolerated and (item not in used or item.kind[0] == "$")]
    return sorted(set(found), key=lambda item: item.start)


def _is_idle(negation: Item, phrase: Phrase, match: Match, busy_clauses: set[int]) -> bool:
    if negation.kind == "plain" and "adjective" in negation.tags:
        return True
    if not phrase.is_cautious or negation.kind in _BINDING or (negation.kind in phrase.kinds - _IDLE):
        return False
    if negation.clause not in busy_clauses:
        return negation.kind != "never" or "aside" in negation.tags
    by_cue = negation.kind in ("be", "unknown") and any(0 <= item.start - negation.end <= 1 for item in match.items)
    return negation.kind in _IDLE and not by_cue

"""Finds the words that no field and no cue has explained."""

from collections.abc import Collection, Iterable
from typing import Final

from nlu.items import Item
from nlu.scan import Match, Scan
from phrasebook.cues import NEGATED, Term
from phrasebook.phrases import Phrase

_NUMBERS: Final = ("num", "garbled", "clock", "ending", "kmh", "plus", "month", "picket")
# Words whose negation says nothing about an order: "nedidelis", "neužtruksime".
_IDLE: Final = frozenset({"plain", "trade", "unknown", "manage", "be", "function", "need", "see", "hear", "labour"})


def stray_numbers(scan: Scan) -> list[Item]:
    return [item for kind in _NUMBERS for item in scan.by_kind.get(kind, ())]


def foreign_words(items: Iterable[Item]) -> list[Item]:
    """Words from outside the railway's talk."""
    return [
        item
        for item in items
        if item.kind in ("unknown", "plain", "garbled") or ("stranger" in item.tags and "nom" not in item.tags)
    ]


def negations(scan: Scan) -> list[Item]:
    return [item for item in scan.items if NEGATED in item.tags or item.kind == "never"]


def stray_negations(scan: Scan, phrase: Phrase, used: Collection[Item], match: Match, twists: Term) -> list[Item]:
    """Negations, and words that turn a value, which may bear on the phrase."""
    tolerated = scan.having(phrase.tolerates)
    cue_starts = [item.start for item in match.items]

    def is_idle(item: Item) -> bool:
        if item.kind == "plain" and "adjective" in item.tags:
            return True
        # "Nėra" or "nespėjame" in a request is its reason, unless it stands right by the cue.
        beside_cue = item.kind in ("be", "need", "unknown") and any(abs(start - item.end) <= 1 for start in cue_starts)
        return phrase.is_cautious and item.kind in _IDLE and not beside_cue

    found = [item for item in negations(scan) if not is_idle(item)]
    following = dict(zip(scan.items, scan.items[1:], strict=False))
    for item in scan.having(twists):
        bears_on = following.get(item)
        if item.kind in ("refuse", "forbid", "exceed", "least") or (
            bears_on and bears_on.kind[0] == "$" and bears_on in used
        ):
            found.append(item)
    found += scan.having(phrase.contradicts)
    return [item for item in found if item not in tolerated and (item not in used or item.kind[0] == "$")]

"""An order may hold more than its fields: a cause, a greeting. Repeating that is no fault in a read-back."""

from itertools import groupby
from typing import Final

from nlu.filling import fill
from nlu.items import PUNCTUATION, Item, Tags
from nlu.leftovers import negations
from nlu.scan import Scan
from phrasebook.phrases import Phrase

# What other words lend a verb, and its own spelling does not show.
_LENT: Final = frozenset({"not", "planned", "wished", "allowed", "would", "earlier"})


def repeated_remarks(readback: Scan, order: Scan, phrase: Phrase) -> set[Item]:
    """The read-back's words that are the order's own. One that could turn a value counts only in the same clause."""
    clauses = {_wording(clause) for clause in _clauses(order)}
    verbatim = {item for clause in _clauses(readback) if _wording(clause) in clauses for item in clause}
    turning = {*negations(readback), *readback.of_group("A_TWIST"), *readback.of_group("A_HEDGE")}
    turning.update(readback.of_group("AN_ACTION"), readback.by_kind.get("num", ()))
    unheeded = [item for items in fill(order, phrase).strays.values() for item in items]
    said = set(_wording([*unheeded, *(item for item in order.items if item.kind[0] != "$" or item.kind == "$person")]))
    return {
        item
        for item in readback.items
        if _wording([item]) and _wording([item])[0] in said and (item in verbatim or item not in turning)
    }


def _clauses(scan: Scan) -> list[list[Item]]:
    return [list(items) for _, items in groupby(scan.items, key=lambda item: item.clause)]


def _wording(items: list[Item]) -> tuple[tuple[str, object, Tags], ...]:
    words = (item for item in items if item.kind not in PUNCTUATION)
    return tuple((item.kind, item.value if item.kind[0] == "$" else item.word, item.tags & _LENT) for item in words)

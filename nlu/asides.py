"""Numbers a message's sentences and clauses, and marks the small talk that is set off from its business."""

from itertools import groupby
from typing import Final

from nlu.items import CLAUSE_ENDS, SENTENCE_ENDS, Item
from phrasebook.cues import NEGATED, Term

# A clause with words from outside the railway, and nothing that an order is made of.
ASIDE: Final = "aside"
# Such a clause that gives a reason, and so can deny nothing that stands outside it.
REASON: Final = "reason"

_LEAD_INS: Final = frozenset({"into", "out", "until", "from", "but", "courtesy", "given", "comma"})
_FOREIGN: Final = frozenset({"unknown", "plain"})
# In speech with no commas, one of these shows that the business has resumed.
_RESUMING: Final = frozenset({"$number", "$train", "$person", "$section", "order", "title", "possession", "traffic"})


def number_clauses(items: list[Item], text: str) -> set[int]:
    """Gives the sentences that ask."""
    questions: set[int] = set()
    sentence = clause = last_end = 0
    opening = True
    in_reason = False
    for item in items:
        resumes = in_reason and item.kind in _RESUMING
        if item.kind in ("since", "however") or resumes or ":" in text[last_end : item.start]:
            clause += 1
            in_reason = item.kind == "since"
        item.sentence, item.clause, last_end = sentence, clause, item.end
        if item.kind in ("query", "whether") or (item.kind == "which" and opening):
            questions.add(sentence)
        if item.kind in CLAUSE_ENDS:
            clause, in_reason = clause + 1, False
        sentence += item.kind in SENTENCE_ENDS
        opening = item.kind in SENTENCE_ENDS or (opening and item.kind in _LEAD_INS)
    return questions


def mark_asides(items: list[Item], business: Term) -> None:
    if not any(item.kind in _FOREIGN or item.kind == "since" for item in items):
        return
    for _, members in groupby(items, key=lambda item: item.clause):
        clause = list(members)
        if any(
            item.kind[0] == "$" or (item.kind in business.kinds and business.fits(item.kind, item.tags))
            for item in clause
        ):
            continue
        # A last "ne" may belong to whatever follows.
        if clause[0].kind == "since" and clause[-1].kind not in ("never", "more", "less", "without", "beyond"):
            tags = {ASIDE, REASON}
        elif any(item.kind in _FOREIGN and NEGATED not in item.tags for item in clause):
            tags = {ASIDE}
        else:
            continue
        for item in clause:
            item.tags |= tags

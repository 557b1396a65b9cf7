"""Tells a phrase from ordinary talk that shares its words, and from a phrase that is only wondered about."""

from collections.abc import Collection
from itertools import pairwise
from typing import Final

from nlu.asides import ASIDE, REASON
from nlu.items import BAD, PUNCTUATION, Item
from nlu.leftovers import foreign_words
from nlu.scan import Match, Scan
from phrasebook.cues import NEGATED
from phrasebook.phrases import Phrase

# Values that ordinary talk is full of, and that do not by themselves make a message railway business.
EVERYDAY: Final = frozenset(
    {"$time", "$start", "$end", "$duration", "$notice", "$stop", "$state", "$items", "$call", "$from", "$to"}
)
# More words than this from outside the railway need more than one value to be its business.
_PROSE: Final = 7
_ALWAYS_BINDING: Final = frozenset({"either", "except", "roughly", "iff"})
_MOST_TELLING: Final = frozenset({"order", "$number", "$train", "$items", "$section", "$speed", "$span_m", "$person"})
_TELLING: Final = _MOST_TELLING | {"title", "train", "leader", "km", "speed", "section", "$station", "$track"}


def is_ordinary_talk(scan: Scan, phrase: Phrase, match: Match) -> bool:
    """With no railway value to go by, a phrase must be said in railway words alone."""
    foreign = foreign_words(scan.items)
    if phrase.is_talk and _says_more(scan, match):
        return True
    if not foreign:
        return False
    anchors = sum(map(_is_anchor, scan.items))
    clauses = {item.clause for item in match.items}
    beside = sum(item.clause in clauses for item in foreign)
    if phrase.is_urgent:
        return not _is_tight(scan, match) and (beside > _PROSE if anchors else beside >= len(match.cue.in_sentence))
    if len(foreign) > _PROSE and anchors < 2:
        return True
    if phrase.is_talk:
        most, most_beside = (5, 2) if phrase.is_cautious else (3, min(anchors, 1))
        return match.cue in phrase.implied or len(foreign) > most or beside > most_beside
    return not anchors and (beside > 0 or len(foreign) > max(2, scan.word_count / 2))


def is_mostly_unknown(scan: Scan) -> bool:
    unknown = len(scan.by_kind.get("unknown", ()))
    return unknown > 2 and unknown + scan.repaired_count / 2 > scan.word_count / 2


def is_garbled(scan: Scan) -> bool:
    """Railway words among many that are no words at all, as bad speech recognition gives."""
    damaged = len(scan.by_kind.get("unknown", ())) + scan.repaired_count
    telling = len(_TELLING.intersection(scan.by_kind)) + len(_MOST_TELLING.intersection(scan.by_kind))
    return damaged > max(3, scan.word_count / 3) and telling >= 4 and "title" in scan.by_kind


def hedges(scan: Scan, phrase: Phrase, match: Match, values: Collection[Item]) -> list[Item]:
    """The words that make a phrase a guess, a condition, a plan or a memory."""
    said = [item for item in values if item.kind != "$person"]
    sentences = {match.sentence} | {item.sentence for item in said}
    found = [item for item in scan.of_group("A_HEDGE") if item.sentence in sentences or item.kind == "iff"]
    settled = any(not item.tags.isdisjoint(("done", "order")) for item in match.items)
    found = [item for item in found if REASON not in item.tags and not (settled and item.kind == "soon")]
    if match.cue.may_be_question:
        found = [item for item in found if item.kind not in ("maybe", "soon")]
    else:
        found += [item for item in said if item.sentence in scan.questions]
    if phrase.is_cautious:
        clauses = {item.clause for item in (*match.items, *said)}
        found = [item for item in found if not {ASIDE, "temporal"} <= item.tags]
        return [item for item in found if item.kind in _ALWAYS_BINDING or item.clause in clauses]
    dates = [] if "$time" in scan.by_kind else scan.by_kind.get("date", [])
    return found + [item for item in dates if "yesterday" in item.tags and item.sentence == match.sentence]


def is_real_alarm(scan: Scan, phrase: Phrase, match: Match) -> bool:
    """Only the obstacle's own clause can deny it, ask about it, or say that it is over."""
    first = min(match.items[: len(match.cue.in_sentence)], key=lambda item: item.start)
    clause = [item for item in scan.items if item.clause == first.clause]
    before = [item for item in clause if item.start < first.start]
    supposed = any(item.kind in ("whether", "usually") or "yesterday" in item.tags for item in before)
    supposed |= any(item.kind == "iff" and "temporal" not in item.tags for item in before)
    asked = clause[-1].kind == "query" and not any(item.kind in ("whether", "which") for item in clause)
    cue = set(match.items)
    denied = any(
        (_is_denial(one) and other in cue) or (one in cue and _is_denial(other)) for one, other in pairwise(clause)
    )
    mended = any(
        item.kind in ("remove", "mend") and "done" in item.tags and NEGATED not in item.tags for item in clause
    )
    return not (supposed or asked or denied or mended or is_ordinary_talk(scan, phrase, match))


def _is_denial(item: Item) -> bool:
    return item.kind == "be" and NEGATED in item.tags


def _is_anchor(item: Item) -> bool:
    if item.kind[0] != "$":
        return False
    if item.kind in EVERYDAY:
        return bool(item.value == "detonators")
    return item.tags.isdisjoint((BAD, "bare", "stranger")) or "half_known" in item.tags


def _is_tight(scan: Scan, match: Match) -> bool:
    """Two of the cue's words stand side by side, as written: "lūžęs bėgis"."""
    cue = {item for item in match.items if "repaired" not in item.tags}
    return any(one in cue and other in cue and one.kind != other.kind for one, other in pairwise(scan.items))


def _says_more(scan: Scan, match: Match) -> bool:
    """A bare reply has hardly any other railway words."""
    own = {*match.items, *scan.of_group("IN_A_REPLY")}
    other = (item for item in scan.items if item.kind not in PUNCTUATION and item.kind[0] != "$")
    return sum(item not in own and ASIDE not in item.tags for item in other) > 3

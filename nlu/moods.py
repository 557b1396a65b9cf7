"""Gives each verb the polarity, tense and mood that the words around it lend it."""

from typing import Final

from nlu.items import CLAUSE_ENDS, SENTENCE_ENDS, Item
from nlu.lexicon import is_negatable
from phrasebook.cues import NEGATED

# What each governing verb makes of an infinitive, by its own form; any other form makes it merely planned.
_EFFECTS: Final = {
    "ask": {"now": "order", "would": "wished"},
    "command": {"now": "order", "done": "order"},
    "need": {"now": "wished", "would": "wished", "adjective": "wished"},
    "want": {"now": "wished", "would": "wished"},
    "may": {"now": "allowed", "would": "wished"},
    "permit": {"now": "allowed", "done": "allowed", "nom": "allowed", "granted": "allowed"},
    "agree": {"now": "allowed"},
    "must": {"now": "bound", "will": "bound"},
    "plan": {},
    "entrust": {},
    "manage": {},
    "begin": {},
    "refuse": {},
    "forbid": {},
}
_MAY_FOLLOW: Final = frozenset(
    {"may", "permit", "ask", "need", "must", "plan", "entrust", "want", "manage", "refuse", "forbid"}
)
_NEGATING: Final = frozenset({"refuse", "forbid"})
_TENSES: Final = frozenset({"now", "done", "act", "bare", "result"})
_REACH: Final = 24
_CLAUSE_REACH: Final = 10


def with_moods(items: list[Item]) -> list[Item]:
    items = _negated(items)
    spent = set()
    for at, item in enumerate(items):
        if item.kind == "be":
            _lend_tense(items, at)
        elif item.kind in _EFFECTS and (target := _governed(items, at)) is not None:
            items[target] = _under(items[target], items[at])
            items[at] = items[at].retagged("governs")
            if NEGATED in item.tags or item.kind in _NEGATING:
                spent.add(at)
    return _under_unknown([item for at, item in enumerate(items) if at not in spent])


def _under_unknown(items: list[Item]) -> list[Item]:
    """An infinitive beside a word that we do not know may hang on it ("verta atšaukti"), and so orders nothing."""
    unknown_at = -_CLAUSE_REACH
    for at, item in enumerate(items):
        before_unknown = at + 1 < len(items) and items[at + 1].kind == "unknown" and item.kind in ("cancel", "remove")
        if (at - unknown_at <= 3 or before_unknown) and _is_infinitive(items, at):
            items[at] = item.retagged("governed", "planned", without=_TENSES)
        elif item.kind in CLAUSE_ENDS:
            unknown_at = -_CLAUSE_REACH
        elif item.kind in ("unknown", "plain") or {"repaired", "verb"} <= item.tags:
            unknown_at = at
    return items


def _negated(items: list[Item]) -> list[Item]:
    """Joins a separate "ne" to the word that it negates."""
    result: list[Item] = []
    for item in items:
        if result and result[-1].kind == "never" and NEGATED not in item.tags and is_negatable(item.kind, item.tags):
            negated = item.retagged(NEGATED)
            negated.start = result.pop().start
            result.append(negated)
        else:
            result.append(item)
    return result


def _is_infinitive(items: list[Item], at: int) -> bool:
    subject = items[at - 1] if at else None
    return "bare" in items[at].tags and not (subject and subject.kind == "work" and "nom" in subject.tags)


def _governed(items: list[Item], at: int) -> int | None:
    governor = items[at]
    if governor.kind == "forbid" and any(
        item.kind in ("through", "signal", "light") for item in items[max(0, at - 1) : at + 3]
    ):
        return None
    ends = (
        SENTENCE_ENDS if governor.kind in ("permit", "ask", "command") and NEGATED not in governor.tags else CLAUSE_ENDS
    )
    for ahead in range(at + 1, min(at + _REACH, len(items))):
        item = items[ahead]
        if item.kind in ends or (item.kind in _EFFECTS and "verb" in item.tags and item.tags & {"now", "done", "will"}):
            break
        if item.kind == "permit" and "noun" in item.tags:
            # In "prašau leidimo išvykti" the infinitive belongs to the noun.
            break
        if _is_infinitive(items, ahead):
            if governor.kind == "begin" and item.kind not in ("labour", "mend"):
                return None
            return _participle(items, ahead) or ahead if item.kind == "be" else ahead
    if governor.kind in _MAY_FOLLOW:
        for behind in range(at - 1, max(-1, at - _REACH), -1):
            if items[behind].kind in CLAUSE_ENDS:
                break
            if _is_infinitive(items, behind):
                return behind
    return None


def _under(verb: Item, governor: Item) -> Item:
    effects = {} if "governed" in governor.tags else _EFFECTS[governor.kind]
    added = ["governed", next((effect for form, effect in effects.items() if form in governor.tags), "planned")]
    if governor.kind in ("may", "agree") and "i" in governor.tags:
        added.append("mine")
    if NEGATED in governor.tags or governor.kind in _NEGATING:
        # "Negalima neviršyti" must not come out as a plain limit.
        added += ["doubled" if NEGATED in verb.tags else NEGATED, *(governor.tags & {"nomore"})]
    result = verb.retagged(*added, without=_TENSES)
    if "doubled" in added:
        result.kind = "never"
    return result


def _participle(items: list[Item], at: int) -> int | None:
    """The participle that the auxiliary at `at` belongs to."""
    for ahead in range(at + 1, min(at + _CLAUSE_REACH, len(items))):
        item = items[ahead]
        if "passive" in item.tags or ("bare" in item.tags and item.kind in ("finish", "begin", "remove", "put")):
            return ahead
        if item.kind in CLAUSE_ENDS or "verb" in item.tags or item.kind in ("vigilant", "careful"):
            break
    return None


def _lend_tense(items: list[Item], at: int) -> None:
    auxiliary = items[at]
    tense = next((tag for tag in ("will", "would", "done") if tag in auxiliary.tags), None)
    if tense is None or NEGATED in auxiliary.tags:
        return
    target = _participle(items, at)
    if target is None and at and not items[at - 1].tags.isdisjoint(("passive", "bare")):
        target = at - 1
    if target is not None:
        items[target] = items[target].retagged("earlier" if tense == "done" else tense, without=_TENSES)

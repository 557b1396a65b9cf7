"""Looks up a word's sense, and repairs typos in words that are neither numbers, names nor negations."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable
from functools import cache, cached_property, lru_cache
from typing import Final, NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from nlu.items import Tags
from nlu.slips import is_slip
from nlu.tokens import fold
from phrasebook.cues import NEGATED
from phrasebook.lithuanian.affixes import NEGATIONS, WORD_ENDINGS, damaged_negation_stems
from phrasebook.lithuanian.numerals import numeral_forms
from phrasebook.vocabulary import Vocabulary

_NEGATABLE_KINDS: Final = frozenset(
    {"correct", "okay", "plainly", "more", "less", "be", "may", "need", "vigilant", "careful", "badly"}
)
_UNREAL: Final = frozenset({"will", "would"})
_SHORTEST_REPAIRED: Final = 5
_LONGEST_WORD: Final = 30


class Sense(NamedTuple):
    kind: str
    tags: Tags
    value: int | None = None


UNKNOWN: Final = Sense("unknown", frozenset())


def is_negatable(kind: str, tags: Tags) -> bool:
    return "verb" in tags or "adjective" in tags or kind in _NEGATABLE_KINDS


class Lexicon:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._folded: dict[str, Sense] = {}
        self._accented: dict[str, Sense] = {}
        self._numerals = _numerals()
        sense_of = cache(lambda kind, tags: Sense(kind, frozenset(tags)))
        forms = list(vocabulary.forms())
        spellings = fold("|".join(form for form, _, _ in forms)).split("|")
        for (form, kind, tags), folded in zip(forms, spellings, strict=True):
            sense = sense_of(kind, tags)
            _enter(self._folded, folded, sense)
            if folded != form:
                _enter(self._accented, form, sense)
        self.idioms = {word: sense for word, sense in self._folded.items() if len(word) > 1 and not word.isalpha()}
        self.guess = lru_cache(maxsize=20_000)(self._guess)

    def known(self, folded: str, written: str) -> Sense | None:
        """Diacritics, where they were typed, settle between words that fold alike: įs. and iš."""
        sense = self._numerals.get(folded) or self._accented.get(written) or self._folded.get(folded)
        if sense is None and folded.startswith(tuple(NEGATIONS)):
            return next(filter(None, (_negated(self._folded.get(rest), tags) for rest, tags in _stems(folded))), None)
        return sense

    def _guess(self, word: str, clipped: bool) -> Sense:
        """The sense of a word that is in no table. `clipped`: a full stop follows it."""
        if len(word) > _LONGEST_WORD:
            return UNKNOWN
        if self._is_near_numeral(word):
            return Sense("unknown", frozenset({"numeric"}))
        damaged = any(_negated(self._folded.get(stem), ()) for stem in damaged_negation_stems(word))
        if damaged or any(rest in self._folded and len(rest) > 3 for rest, _ in _stems(word)):
            return Sense("unknown", frozenset({NEGATED}))
        if sense := (clipped and self._completed(word)) or self._repaired(word):
            return sense
        for rest, tags in _stems(word):
            if sense := _negated(self._repaired(rest) or (self._completed(rest) if clipped else None), tags):
                return sense
        if word.startswith(tuple(NEGATIONS)):
            return Sense("unknown", frozenset({NEGATED}))
        is_stump = len(word) >= _SHORTEST_REPAIRED or not word.endswith(WORD_ENDINGS)
        return (is_stump and self._completed(word)) or UNKNOWN

    def _is_near_numeral(self, word: str) -> bool:
        if len(word) < _SHORTEST_REPAIRED:
            return False
        # One slip leaves either the first letter or the next two in place.
        pool = [each for start in {word[0], word[1:3], word[:2]} for each in self._numerals_by_start.get(start, ())]
        near = process.extract(word, pool, scorer=OSA.distance, score_cutoff=1 if len(word) < 9 else 2, limit=None)
        return any(len(word) > 6 or is_slip(word, each) for each, _, _ in near)

    def _repaired(self, word: str) -> Sense | None:
        """The likeliest slips are tried first; words of two kinds at one distance are never chosen between."""
        if len(word) < _SHORTEST_REPAIRED - 1:
            return None
        swapped = (word[:at] + word[at + 1] + word[at] + word[at + 2 :] for at in range(len(word) - 1))
        slips = [each for each in (*swapped, re.sub(r"(.)\1+", r"\1", word)) if each in self._folded]
        if not slips and len(word) >= _SHORTEST_REPAIRED:
            slips = self._nearest(word)
        if slips and "verb" in self._folded[slips[0]].tags:
            # Opposites lie one letter apart (įjungti, išjungti), so any other verb that near is a rival.
            slips += [each for each in self._within_one(word) if self._is_rival(each, slips[0])]
        negative = word.startswith(tuple(NEGATIONS))
        sense = _common(self._folded[each] for each in slips if each.startswith(tuple(NEGATIONS)) == negative)
        return sense and sense._replace(tags=sense.tags - {"abbreviation"} | {"repaired"})

    def _is_rival(self, one: str, other: str) -> bool:
        sense = self._folded[one]
        return "verb" in sense.tags and sense.kind != self._folded[other].kind and one[-4:] == other[-4:]

    def _within_one(self, word: str) -> list[str]:
        lengths = range(len(word) - 1, len(word) + 2)
        pool = [each for length in lengths for each in self._by_shape.get((word[0], length), ())]
        return [each for each, _, _ in process.extract(word, pool, scorer=OSA.distance, score_cutoff=1, limit=None)]

    def _nearest(self, word: str) -> list[str]:
        best = [each for each in self._within_one(word) if is_slip(word, each)]
        if len({self._folded[each].kind for each in best}) > 1:
            # A noun is typed far more often than the rare verb form beside it.
            return [each for each in best if "verb" not in self._folded[each].tags] or best
        return [each for each in best if len(each) > len(word)] or best

    def _completed(self, start: str) -> Sense | None:
        """An abbreviation: the start of words that are all of one kind."""
        if len(start) < 3:
            return None
        first, last = (bisect_left(self._sorted, bound) for bound in (start, start + "{"))
        senses = [self._folded[word] for word in self._sorted[first:last]]
        if len({sense.kind for sense in senses}) != 1:
            return None
        tags = frozenset.intersection(*(sense.tags for sense in senses)) | {"abbreviation", "completed"}
        if any("act" in sense.tags for sense in senses):
            # "Eismas nutr." is the form that a phrase would have, but "išj." could be an order or a report.
            tags |= {"verb", "act", "now"}
        return Sense(senses[0].kind, tags)

    @cached_property
    def _numerals_by_start(self) -> dict[str, list[str]]:
        starts = defaultdict(list)
        for word in self._numerals:
            for start in (
                {word[0], word[:2], word[1:3], word[:1] + word[2:3]} if len(word) >= _SHORTEST_REPAIRED else ()
            ):
                starts[start].append(word)
        return starts

    @cached_property
    def _sorted(self) -> list[str]:
        return sorted(word for word in self._folded if word.isalpha())

    @cached_property
    def _by_shape(self) -> dict[tuple[str, int], list[str]]:
        shapes = defaultdict(list)
        for word in self._sorted:
            if len(word) >= _SHORTEST_REPAIRED - 1:
                shapes[word[0], len(word)].append(word)
        return shapes


def _enter(index: dict[str, Sense], word: str, sense: Sense) -> None:
    earlier = index.setdefault(word, sense)
    if earlier is not sense and earlier.kind == sense.kind:
        index[word] = _either(earlier, sense)


@cache
def _either(one: Sense, other: Sense) -> Sense:
    return Sense(one.kind, one.tags | other.tags)


def _numerals() -> dict[str, Sense]:
    index: dict[str, Sense] = {}
    for form, value, given in numeral_forms():
        word, tags = fold(form), frozenset(given)
        earlier = index.setdefault(word, Sense("numeral", tags, value))
        if ("ordinal" in earlier.tags) == ("ordinal" in tags):
            # Feminine only if no masculine form is spelt so: hours are feminine, tracks are not.
            either = (earlier.tags | tags) - {"fem"}
            index[word] = Sense("numeral", either | (earlier.tags & tags), value)
        elif value >= 100:
            # "Šimto" is "of a hundred" and "of the hundredth".
            index[word] = earlier._replace(tags=earlier.tags | {"maybe_ordinal"})
    return index


def _stems(word: str) -> Iterable[tuple[str, tuple[str, ...]]]:
    return ((word.removeprefix(prefix), tags) for prefix, tags in NEGATIONS.items() if word.startswith(prefix))


def _negated(sense: Sense | None, tags: Iterable[str]) -> Sense | None:
    if sense is None or NEGATED in sense.tags or not is_negatable(sense.kind, sense.tags):
        return None
    return Sense(sense.kind, sense.tags.union(tags, {NEGATED}))


def _common(found: Iterable[Sense]) -> Sense | None:
    senses = list(found)
    if len({sense.kind for sense in senses}) != 1:
        return None
    # A slip must never turn "baigsime" into "baigėme".
    unreal = any(sense.tags & _UNREAL and "now" not in sense.tags for sense in senses)
    merge = frozenset.intersection if unreal else frozenset.union
    return Sense(senses[0].kind, merge(*(sense.tags for sense in senses)))

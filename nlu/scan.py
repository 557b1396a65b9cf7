"""Turns a message into words and values, and finds the cues that they hold."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import chain
from typing import Final

from nlu.asides import mark_asides, number_clauses
from nlu.corrections import corrected
from nlu.items import PUNCTUATION, Item, made
from nlu.moods import with_moods
from nlu.names import People
from nlu.numbers import with_numbers
from nlu.patterns import Grammar
from nlu.sieve import Sieve, numbers_in
from nlu.values import amounts, proper, spans, times
from nlu.values.context import Context
from nlu.words import words_of
from phrasebook.cues import Cue, Term, parse_term
from phrasebook.network import Network
from phrasebook.phrases import Phrasebook

# The standard notice that calls for vigilance and names no cause.
VIGILANCE: Final = 4


@dataclass(frozen=True, slots=True)
class Match:
    cue: Cue
    items: tuple[Item, ...]

    @property
    def sentence(self) -> int:
        return self.items[0].sentence


@dataclass(slots=True)
class Scan:
    """A scan is shared by everyone who reads the same text, so nobody changes it."""

    text: str
    items: list[Item]
    # The sentences that ask.
    questions: set[int]
    word_count: int
    repaired_count: int
    network: Network
    tables: "Tables"
    by_kind: dict[str, list[Item]] = field(init=False)
    # The cues that it has the kinds of words for.
    possible: set[Cue] = field(init=False)

    def __post_init__(self) -> None:
        self.by_kind = {}
        for item in self.items:
            self.by_kind.setdefault(item.kind, []).append(item)
        self.possible = {self.tables.cues[number] for number in numbers_in(self.tables.sieve.passing(self.by_kind))}

    def with_items(self, items: list[Item]) -> "Scan":
        return replace(self, items=items)

    def words(self, items: Iterable[Item]) -> str:
        return " ".join(self.text[item.start : item.end] for item in items)

    def of_group(self, name: str) -> list[Item]:
        return self.having(self.tables.groups[name])

    def having(self, term: Term | None) -> list[Item]:
        if term is None or (term.kinds and term.kinds.isdisjoint(self.by_kind)):
            return []
        kinds, fits = term.kinds, term.fits
        return [item for item in self.items if (item.kind in kinds or not kinds) and fits(item.kind, item.tags)]

    def match(self, cues: Iterable[Cue], questions_too: bool = False) -> Match | None:
        """The first cue that the message holds. A question holds only cues that may be questions."""
        for cue in cues:
            if cue in self.possible and (found := self._match(cue, questions_too or cue.may_be_question)):
                return found
        return None

    def _match(self, cue: Cue, may_ask: bool) -> Match | None:
        near = [self.having(term) for term in cue.in_sentence]
        far = [self.having(term) for term in cue.anywhere]
        if not all(near) or not all(far) or any(map(self.having, cue.absent)):
            return None
        sentences = set.intersection(*({item.sentence for item in items} for items in near))
        sentences -= set() if may_ask else self.questions
        if not sentences:
            return None
        used = [item for items in near for item in items if item.sentence in sentences]
        return Match(cue, (*used, *(item for items in far for item in items)))


class Tables:
    """What is compiled once for a phrasebook."""

    def __init__(self, book: Phrasebook) -> None:
        groups = book.vocabulary.groups
        builders = amounts.BUILDERS | spans.BUILDERS | proper.BUILDERS | times.BUILDERS
        self.grammar = Grammar(book.vocabulary.grammar, groups, builders)
        self.groups = {name: parse_term(name, groups) for name in groups}
        self.notice_cues = [cue for notice in book.notices.values() for cue in notice.cues]
        self.cues = list(self.notice_cues)
        for phrase in book:
            self.cues += chain(phrase.cues, phrase.implied, phrase.hints, phrase.repeats, phrase.alone, phrase.denied)
            self.cues += chain(*phrase.sets.values())
        self.sieve = Sieve([[term.kinds for term in cue.wanted] for cue in self.cues])


_tables_of = lru_cache(maxsize=4)(Tables)


class Scanner:
    def __init__(self, book: Phrasebook, network: Network) -> None:
        self._book, self._network = book, network
        self._words = words_of(book.vocabulary, network)
        self._tables = _tables_of(book)

    def scan(self, text: str, people: People) -> Scan:
        context = Context(self._book.notices, self._network, self._words.stations, people)
        words = self._words.items(text, people)
        items = self._tables.grammar.run("words", with_numbers(words), context)
        items = self._tables.grammar.run("values", with_moods(corrected(items)), context)
        word_count = sum(word.kind not in PUNCTUATION for word in words)
        repaired = sum("repaired" in word.tags for word in words)
        questions = number_clauses(items, text)
        scan = self._with_notices(Scan(text, items, questions, word_count, repaired, self._network, self._tables))
        mark_asides(scan.items, self._tables.groups["BUSINESS"])
        return scan

    def _with_notices(self, scan: Scan) -> Scan:
        """Puts a $notice in place of the words that name a cause."""
        if scan.possible.isdisjoint(self._tables.notice_cues):
            return scan
        notices = self._book.notices
        found = {number: match for number, notice in notices.items() if (match := scan.match(notice.cues, True))}
        absorbed = {other for number in found for other in notices[number].absorbs}
        spent = {item for match in found.values() for item in match.items if _is_cause(item, match)}
        reasons = {item.clause for kind in ("because", "since") for item in scan.by_kind.get(kind, ())}
        standing = {}
        for number, match in found.items():
            if number not in absorbed and (number != VIGILANCE or len(found) == 1):
                causes = [item for item in match.items if item in spent and item not in standing] or [match.items[0]]
                first = causes[0]
                notice = made("$notice", number, "value", *(["cause"] if first.clause in reasons else []))
                start, end = min(item.start for item in causes), max(item.end for item in causes)
                standing[first] = replace(notice, start=start, end=end, sentence=first.sentence, clause=first.clause)
        return scan.with_items(
            [standing.get(item, item) for item in scan.items if item in standing or item not in spent]
        )


def _is_cause(item: Item, match: Match) -> bool:
    """A cue may lean on a place or a request, which stay in the message."""
    if item.kind[0] == "$":
        return item.kind == "$state"
    return item.kind in ("machine", "vigilant") or any(item.kind in term.kinds for term in match.cue.in_sentence)

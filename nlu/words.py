"""Gives each token its kind and tags."""

import re
import unicodedata
from functools import lru_cache
from typing import Final

from nlu.items import NO_TAGS, SENTENCE_ENDS, Item
from nlu.lexicon import Lexicon, Sense
from nlu.names import Name, People, Somebody, Stations
from nlu.numbers import ROMAN, typed_number
from nlu.tokens import Splitter, Token, fold
from phrasebook.lithuanian.affixes import HESITATION, TRACK_SUFFIXES, TRAIN_SUFFIXES
from phrasebook.lithuanian.declension import GENITIVE_ENDINGS, NOMINATIVE_ENDINGS, SURNAME_SUFFIXES
from phrasebook.lithuanian.numerals import ordinal_endings
from phrasebook.network import Network
from phrasebook.vocabulary import Vocabulary

_MARKS: Final = {",": "comma", ";": "comma", "(": "comma", ")": "comma", "|": "comma", ".": "period", "!": "period"}
_SIGNS: Final = {
    "?": "query",
    "❓": "query",
    "⁉": "query",
    "-": "dash",
    "/": "slash",
    "+": "plus",
    ">": "more",
    "<": "less",
    "≤": "limit",
    "≥": "least",
    "~": "roughly",
    "→": "dash",
}
_ENDINGS: Final = frozenset(map(fold, ordinal_endings()))
_SHAPES: Final = {
    "surname": tuple(map(fold, SURNAME_SUFFIXES)),
    "nominal": tuple(map(fold, NOMINATIVE_ENDINGS)),
    "genitive": tuple(map(fold, GENITIVE_ENDINGS)),
}
_NAMING: Final = frozenset({"title", "leader"})
_SIGN: Final = frozenset({"sign"})
_FINAL: Final = frozenset({"final"})
_GLUED: Final = frozenset({"glued"})


class Words:
    """Everything that does not depend on the roster, built once for a phrasebook and a network."""

    def __init__(self, vocabulary: Vocabulary, network: Network) -> None:
        self.lexicon = _lexicon(vocabulary)
        self.stations = Stations(network)
        long_names = {form: name for form, name in self.stations.forms.items() if not form.isalpha()}
        self._several: list[Sense | Name] = [*self.lexicon.idioms.values(), *long_names.values()]
        self._splitter = Splitter([*self.lexicon.idioms, *long_names])
        self._word = lru_cache(maxsize=20_000)(self._look_up)

    def items(self, text: str, people: People) -> list[Item]:
        tokens = self._splitter.split(text)
        items: list[Item] = []
        shouting = text.isupper()
        skip_to, last_end = 0, -1
        for at, token in enumerate(tokens):
            word, start, end, name = token
            glued, last_end, before = start == last_end, end, items[-1] if items else None
            if at < skip_to:
                continue
            if name is not None:
                item = _several_words(token, self._several[name])
            elif not word[0].isalpha():
                item = _figure(token) if word[0].isdigit() else self._mark(text, tokens, at, before)
            elif glued and word in _ENDINGS and _is_ending(tokens, at, text[start:end]):
                item = Item("ending", NO_TAGS, start, end, word)
            elif people.has_double_surnames and (double := _double_surname(tokens, at, people)):
                item, skip_to = double
            else:
                found = self._word(
                    word, text[start:end], text[end : end + 1] == ".", _setting(before, glued), shouting, people
                )
                item = found and Item(found.kind, found.tags, start, end, word, found.value)
            if item:
                if glued and item.kind not in SENTENCE_ENDS:
                    item.tags |= _GLUED
                items.append(item)
        return items

    def _look_up(
        self, word: str, written: str, dotted: bool, setting: str, shouting: bool, people: People
    ) -> Item | None:
        """A word's kind, tags and value, wherever it stands in such a setting."""
        if HESITATION.fullmatch(word) and written != "E":
            return None
        token, lower = Token(word, 0, 0), unicodedata.normalize("NFC", written.lower())
        capital, named = written.istitle() and len(word) > 1, setting == "named"
        sense = self.lexicon.known(word, lower)
        if item := self._name(token, lower, people, sense is None or capital or named, setting == "strange"):
            return item
        if len(word) == 1 or (sense is None and word in ROMAN):
            return _letters(token, written, sense, dotted and setting != "glued")
        sense = sense or self._stranger(word, capital, named, dotted)
        if sense.kind == "particle":
            return None
        tags = sense.tags
        if written.isupper() and not shouting:
            tags |= {"upper"}
        if sense.kind == "out" and written.isascii():
            tags |= {"dotted" if dotted else "unaccented"}
        return Item(sense.kind, tags, 0, 0, word, sense.value if sense.kind != "unknown" else lower)

    def _name(self, token: Token, lower: str, people: People, may_be_name: bool, after_strange: bool) -> Item | None:
        word, start, end, _ = token
        station = self.stations.forms.get(word)
        person = people.surnames.get(word) if may_be_name else None
        if person:
            # "Butkute" is the vocative only where "ė" could have been typed; that is settled with the whole message.
            cases = person.cases | ({"exact"} if lower == person.nominative.lower() else set())
            if station:
                return Item("namesake", cases | station.cases, start, end, word, (station, person))
            return Item("person", cases, start, end, word, Somebody(person.nominative))
        if station:
            if after_strange and word in self.stations.ends_longer_name:
                # "Senjų Trakų" must not become Trakai.
                return Item("unknown", frozenset({"placelike", "partial"}), start, end, word, lower)
            return Item("station", station.cases, start, end, word, station.nominative)
        if may_be_name and word in people.first_names:
            return Item("given", NO_TAGS, start, end, word)
        return None

    def _stranger(self, word: str, capital: bool, named: bool, dotted: bool) -> Sense:
        shapes = {shape for shape, endings in _SHAPES.items() if word.endswith(endings)}
        if not named and self.stations.resembles(word):
            shapes.add("placelike")
        if not (capital and ("surname" in shapes or named)) or self._is_title_slip(word, dotted):
            guess = self.lexicon.guess(word, dotted)
            if guess.kind != "unknown" and not (named and "surname" in shapes) and "placelike" not in shapes:
                return guess
            if not (capital and "surname" in shapes):
                shapes |= guess.tags & {"not", "numeric"}
        flags = {"capital": capital, "clipped": dotted, "brief": len(word) <= 3}
        return Sense("unknown", frozenset(shapes).union(flag for flag, holds in flags.items() if holds))

    def _is_title_slip(self, word: str, dotted: bool) -> bool:
        return self.lexicon.guess(word, dotted).kind in _NAMING

    def _mark(self, text: str, tokens: list[Token], at: int, before: Item | None) -> Item | None:
        mark, start, end, _ = tokens[at]
        if mark == "." and before and before.end == start and _is_abbreviation_stop(text, tokens, at, before):
            return None
        if kind := _MARKS.get(mark) or _SIGNS.get(mark):
            return Item(kind, _FINAL if kind in SENTENCE_ENDS else _SIGN, start, end, mark)
        sense = self.lexicon.known(mark, mark)
        return sense and Item(sense.kind, sense.tags, start, end, mark)


@lru_cache(maxsize=4)
def _lexicon(vocabulary: Vocabulary) -> Lexicon:
    return Lexicon(vocabulary)


@lru_cache(maxsize=4)
def words_of(vocabulary: Vocabulary, network: Network) -> Words:
    return Words(vocabulary, network)


def _several_words(token: Token, meaning: Sense | Name) -> Item | None:
    if isinstance(meaning, Name):
        return Item("station", meaning.cases, token.start, token.end, token.folded, meaning.nominative)
    return (
        None if meaning.kind == "particle" else Item(meaning.kind, meaning.tags, token.start, token.end, token.folded)
    )


def _setting(before: Item | None, glued: bool) -> str:
    """All that a word's meaning takes from the word before it."""
    if before is None:
        return ""
    if before.kind in _NAMING:
        return "named"
    if before.kind in ("unknown", "plain") or "repaired" in before.tags:
        return "strange"
    return "glued" if glued else ""


def _double_surname(tokens: list[Token], at: int, people: People) -> tuple[Item, int] | None:
    """The person, and the place of the token after the name."""
    end = at + (3 if at + 1 < len(tokens) and tokens[at + 1].folded == "-" else 2)
    if end <= len(tokens) and (name := people.surnames.get(f"{tokens[at].folded} {tokens[end - 1].folded}")):
        return Item("person", name.cases, tokens[at].start, tokens[end - 1].end, "", Somebody(name.nominative)), end
    return None


def _figure(token: Token) -> Item:
    figure, start, end, _ = token
    if figure.isascii() and figure.isdigit():
        return typed_number(figure, start, end)
    parts = tuple(int(part) for part in re.findall("[0-9]+", figure)) if len(figure) <= 10 else ()
    if len(parts) == 3 and len(figure) == 10:
        return Item("iso_date", NO_TAGS, start, end, figure, parts)
    if re.fullmatch(r"[0-9]{1,2}[.:][0-9]{2}(:[0-9]{2})?", figure):
        return Item("clock", NO_TAGS, start, end, figure, parts[:2])
    return Item("garbled", NO_TAGS, start, end, figure)


def _is_ending(tokens: list[Token], at: int, written: str) -> bool:
    """Of 5-uoju or 5uoju; but 4A, 4a and 3402i carry letters."""
    dashed = at > 1 and tokens[at - 1].folded == "-" and tokens[at - 2].end == tokens[at - 1].start
    host = tokens[at - 2 if dashed else at - 1].folded
    if not (host.isdigit() or (dashed and host in ROMAN)):
        return False
    is_letter = written.lower() in TRACK_SUFFIXES + TRAIN_SUFFIXES
    return not is_letter or (dashed and written.islower() and len(host) < 3)


def _letters(token: Token, written: str, sense: Sense | None, initial: bool) -> Item:
    word, start, end, _ = token
    plain = written.isascii()
    flags = {
        "letter": len(word) == 1 and (plain or sense is None),
        "roman": plain and word in ROMAN,
        "sure": len(word) > 1,
        "upper": written.isupper(),
        "initial": initial and len(word) == 1,
        "suffix": plain and word in TRAIN_SUFFIXES,
        "sub": plain and word in TRACK_SUFFIXES,
    }
    tags = frozenset(flag for flag, holds in flags.items() if holds) | (
        sense.tags - {"abbreviation"} if sense else NO_TAGS
    )
    return Item(sense.kind if sense else "letter", tags, start, end, word, written.lower())


def _is_abbreviation_stop(text: str, tokens: list[Token], at: int, before: Item) -> bool:
    if not before.tags.isdisjoint(("abbreviation", "dotted")) and "completed" not in before.tags:
        return True
    following = text[tokens[at + 1].start : tokens[at + 1].end] if at + 1 < len(tokens) else ""
    if "initial" in before.tags:
        return before.kind == "letter" or not following.istitle() or "upper" in before.tags
    unit = before.kind in ("km", "picket", "hour", "minute", "station_noun", "section", "kmh") and len(before.word) <= 6
    clipped = "completed" in before.tags or (before.kind == "unknown" and len(before.word) < 9)
    return (unit or clipped) and not (following.istitle() and len(following) > 1)

"""Folds a message once, and splits it with spaCy, keeping offsets into the original."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Final, NamedTuple

_PIECE: Final = re.compile(
    r"[0-9]{4}[-./][0-9]{2}[-./][0-9]{2}(?![0-9])"
    r"|[0-9]{1,2}[.:][0-9]{2}(?::[0-9]{2})?(?![0-9])"
    r"|[0-9]+(?:[.,][0-9]|\.[0-9]{3})(?![0-9])"
    r"|[0-9]+|[^\W\d_]+|\.{2,}|\S"
)
# spaCy keeps every string that it has seen, so a long-running reader starts afresh now and then.
_MOST_STRINGS: Final = 200_000
_NOT_ASCII: Final = re.compile(r"[^\x00-\x7f]")
_OFFSETS: Final = ["IDX", "LENGTH"]


class Token(NamedTuple):
    folded: str
    start: int
    end: int
    # Its place among the splitter's names of several words, if it is one.
    name: int | None = None


@lru_cache(maxsize=4096)
def _fold_character(character: str) -> str:
    category = unicodedata.category(character)
    if category in ("Mn", "Cf"):
        return ""
    if category == "Pd" or character == "−":
        return "-"
    if character in "\n\r":
        return ";"
    if character.isspace() or category in ("Cc", "Cs"):
        return " "
    base = "".join(part for part in unicodedata.normalize("NFKD", character.lower()) if not unicodedata.combining(part))
    return base if len(base) == 1 else "." if character == "…" else character


_COMMON: Final = {code: _fold_character(chr(code)) for code in (*range(0x180), *range(0x2010, 0x2027))}


def fold(text: str) -> str:
    """Lower case, with no diacritics or invisible characters, and one kind of dash."""
    folded = text.translate(_COMMON)
    return folded if folded.isascii() else _NOT_ASCII.sub(lambda found: _fold_character(found[0]), folded)


class Splitter:
    def __init__(self, names: Sequence[str] = ()) -> None:
        """Each of `names` has several words, and comes out as one token wherever it stands."""
        self._names = names
        self._start()

    def split(self, text: str) -> list[Token]:
        if len(self._tokenizer.vocab.strings) > _MOST_STRINGS:
            self._start()
        tokenizer, matcher, numbers = self._tokenizer, self._matcher, self._numbers
        folded = fold(text)
        doc = tokenizer(folded)
        tokens = [Token(folded[at : at + length], at, at + length) for at, length in doc.to_array(_OFFSETS).tolist()]
        taken_to = 0
        for key, first, last in sorted(matcher(doc), key=lambda match: (match[1], -match[2])):
            if first >= taken_to:
                start, end = tokens[first].start, tokens[last - 1].end
                tokens[first:last] = [Token(folded[start:end], start, end, numbers[key])] + [_GAP] * (last - first - 1)
                taken_to = last
        words = (token for token in tokens if not token.folded.isspace())
        return list(words if len(folded) == len(text) else _in_original(words, text))

    def _start(self) -> None:
        # Imported here, so that commands which never read a message do not wait for it.
        import spacy
        from spacy.matcher import PhraseMatcher
        from spacy.tokenizer import Tokenizer  # type: ignore[import-not-found]

        vocab = spacy.blank("lt").vocab
        tokenizer = Tokenizer(vocab, infix_finditer=_PIECE.finditer)
        matcher = PhraseMatcher(vocab)
        for number, name in enumerate(self._names):
            matcher.add(str(number), [tokenizer(name)])
        self._numbers = {vocab.strings[str(number)]: number for number in range(len(self._names))}
        self._tokenizer, self._matcher = tokenizer, matcher


_GAP: Final = Token(" ", 0, 0)


def _in_original(tokens: Iterable[Token], text: str) -> Iterable[Token]:
    kept = [index for index, character in enumerate(text) if _fold_character(character)] + [len(text)]
    return (token._replace(start=kept[token.start], end=kept[token.end]) for token in tokens)

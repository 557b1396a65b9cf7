"""What a message is made of at every stage: first words, then more and more values."""

from dataclasses import dataclass
from typing import Any, Final

from nlu.reading import ProblemKind

Tags = frozenset[str]

NO_TAGS: Final[Tags] = frozenset()
# A value that could not be read; its `value` is a Doubt.
BAD: Final = "bad"
PUNCTUATION: Final = frozenset({"comma", "period", "query", "dash", "slash"})
SENTENCE_ENDS: Final = frozenset({"period", "query"})
CLAUSE_ENDS: Final = SENTENCE_ENDS | {"comma"}


@dataclass(slots=True, eq=False)
class Item:
    """A kind that begins with $ is a value. `word` is folded; start and end are offsets into the message."""

    kind: str
    tags: Tags
    start: int
    end: int
    word: str = ""
    value: Any = None
    sentence: int = 0
    clause: int = 0

    def retagged(self, *added: str, without: Tags = NO_TAGS) -> "Item":
        return Item(self.kind, (self.tags - without).union(added), self.start, self.end, self.word, self.value)


@dataclass(frozen=True, slots=True)
class Doubt:
    kind: ProblemKind
    # Values that may have been meant, the likeliest first.
    options: tuple[Any, ...] = ()


def made(kind: str, value: Any = None, *tags: str) -> Item:
    """A rule's result, which the rule then places in the message."""
    return Item(kind, frozenset(tags), 0, 0, "", value)


def doubted(kind: str, why: ProblemKind = "impossible-value", options: tuple[Any, ...] = ()) -> Item:
    return made(kind, Doubt(why, options), BAD)

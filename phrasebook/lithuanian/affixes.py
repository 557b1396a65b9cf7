"""Negating prefixes, hesitations and the names of letters, all as folded text."""

import re
from typing import Final

# Longest first, each with the tags that it adds to "not".
NEGATIONS: Final[dict[str, tuple[str, ...]]] = {"nebe": ("nomore",), "ne": ()}
HESITATION: Final = re.compile(r"e+|a{2,}|m{2,}|h+m+|e+h?m+|a+m+|e+h|mhm|u+h?m+|nu{2,}|y+")
# Letters that follow a train's number (long, heavy) and a track's.
TRAIN_SUFFIXES: Final = ("i", "s", "es")
TRACK_SUFFIXES: Final = ("a", "b", "c")
# Almost every whole word ends in one of these; a short word that does not has been cut.
WORD_ENDINGS: Final = tuple("aeiouys")
CONFUSED_LETTERS: Final = ("iy", "ij", "ae", "ao", "ei", "ou", "bp", "dt", "gk", "sz")

_SHORTEST_STEM: Final = 5


def damaged_negation_stems(word: str) -> list[str]:
    """What would be left if the word began with a mistyped "ne": nleidžiu, enleidžiu, meleidžiu."""
    stems = []
    if word[0] in "ne" and not word.startswith("ne"):
        stems.append(word[1:])
    if word[:2] != "ne" and (word[:2] == "en" or word[1:2] == "e" or word[:2] in ("nw", "nr", "nd", "ns", "ni")):
        stems.append(word[2:])
    return [stem for stem in stems if len(stem) >= _SHORTEST_STEM]


def letter_of(name: str) -> str:
    """The letter that a two-letter name stands for: pė, ka, es."""
    return name[1] if name[0] == "e" else name[0]

"""Tells a recogniser that is stuck from a person who says something twice."""

import re

from phrasebook.files.text import fold

# Fast speech is about 20.
_MOST_LETTERS_A_SECOND = 35
# A syllable eight times over, a word or two six times, or a longer phrase four times.
_REPEATS = re.compile(r"([^\d]{1,4}?)\1{7}|(.{5,15}?)\2{5}|(.{16,120}?)\3{3}")


def is_loop(text: str, seconds: float) -> bool:
    words = fold(text)
    return len(words) > 20 + seconds * _MOST_LETTERS_A_SECOND or bool(_REPEATS.search(f"{words} "))

"""Tells a slip of the thumb from a different word that happens to be one letter away."""

from typing import Final

from phrasebook.lithuanian.affixes import CONFUSED_LETTERS

_ROWS: Final = ("qwertyuiop", "asdfghjkl", "zxcvbnm")
_KEYS: Final = {key: (row, column + row / 2) for row, keys in enumerate(_ROWS) for column, key in enumerate(keys)}


def is_slip(typed: str, meant: str) -> bool:
    """For words one edit apart: a letter left out or swapped, or a key hit beside the right one, or a misspelling."""
    at = next(
        (index for index, pair in enumerate(zip(typed, meant, strict=False)) if pair[0] != pair[1]), len(typed) - 1
    )
    if len(typed) < len(meant) or sorted(typed) == sorted(meant):
        return True
    if len(typed) == len(meant):
        return _touch(typed[at], meant[at]) or {typed[at], meant[at]} in map(set, CONFUSED_LETTERS)
    return typed[at] in "ij" or any(_touch(typed[at], other) for other in typed[at - 1 : at] + typed[at + 1 : at + 2])


def _touch(one: str, other: str) -> bool:
    if one not in _KEYS or other not in _KEYS:
        return False
    return all(abs(a - b) <= 1 for a, b in zip(_KEYS[one], _KEYS[other], strict=True))

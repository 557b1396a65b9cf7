"""How far a draft is from what was said: in words, and in the values read from them."""

import re
from dataclasses import dataclass

from rapidfuzz.distance import Levenshtein

from nlu.reading import Reading

# These follow from other values, so an error in them is counted there.
_DERIVED = ("form", "end_dated")


@dataclass(frozen=True, slots=True)
class Score:
    words: int
    word_errors: int
    # Each holds field names, and "phrase" for the kind of message.
    right: tuple[str, ...]
    asked: tuple[str, ...]
    wrong: tuple[str, ...]


def score(said: str, meant: Reading, heard: str, taken: Reading) -> Score:
    """A value is wrong if the draft shows another, invents it, or looks whole without it; else a lost one is asked."""
    truth, draft = _values(meant), _values(taken)
    right = [name for name in truth if draft.get(name) == truth[name]]
    asked = [name for name in truth if name not in draft and taken.status != "matched"]
    wrong = [name for name in {**truth, **draft} if name not in right and name not in asked]
    words = _words(said)
    return Score(len(words), Levenshtein.distance(words, _words(heard)), tuple(right), tuple(asked), tuple(wrong))


def _words(text: str) -> list[str]:
    return re.findall(r"\w+", text.casefold())


def _values(reading: Reading) -> dict[str, object]:
    if reading.status == "none":
        return {}
    values = reading.fields.without(*_DERIVED).said()
    if reading.fields.section:
        values["section"] = frozenset(reading.fields.section)
    # An unclear reading's phrase is only the likeliest.
    return values if reading.status == "unclear" else {"phrase": reading.phrase, **values}

"""Reads a bare value as the answer to a question, by setting it in the words that would name its field."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Final

from nlu.items import PUNCTUATION
from nlu.reading import Evidence
from nlu.scan import Scan
from phrasebook.lithuanian.frames import FRAMES
from phrasebook.phrase import MET_BY

_LONGEST_BARE_ANSWER: Final = 120


def fields_of(asked: Sequence[str]) -> list[str]:
    return [name for each in asked for name in MET_BY.get(each, (each,))]


def framings(text: str, asked: Sequence[str], scan: Callable[[str], Scan]) -> Iterator[tuple[str, Scan, int]]:
    """Each field that the text could be a bare value of, with the framed text and the frame's offset."""
    value = text.strip().rstrip(".!")
    if value and len(value) <= _LONGEST_BARE_ANSWER:
        for name in fields_of(asked):
            for frame in FRAMES.get(name, ()):
                yield name, scan(frame.replace("{}", value)), frame.index("{}") - text.index(value)


def unframed(evidence: Sequence[Evidence], offset: int, text: str) -> tuple[Evidence, ...]:
    moved = (
        replace(each, start=max(0, each.start - offset), end=min(len(text), each.end - offset)) for each in evidence
    )
    return tuple(each for each in moved if each.start < each.end)


def is_yes(scan: Scan) -> bool:
    kinds = {item.kind for item in scan.items} - PUNCTUATION - {"courtesy", "title", "$person"}
    agreeing = all("not" not in item.tags for item in scan.items) and not scan.questions
    return agreeing and bool(kinds) and kinds <= {"yes_word", "may", "possible"}

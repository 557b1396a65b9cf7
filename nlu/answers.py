"""Reads a message as the answer to a question. A bare value is set in the words that would name its field."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any, Final

from nlu.choosing import Chooser
from nlu.dating import dated
from nlu.filling import Filling
from nlu.items import PUNCTUATION
from nlu.leftovers import foreign_words, negations, said_words
from nlu.numbers import GAUGES
from nlu.reading import Evidence, Reading
from nlu.scan import Scan
from nlu.values.times import Moment
from phrasebook.clock import local
from phrasebook.lithuanian.frames import FRAMES
from phrasebook.phrase import MET_BY
from phrasebook.phrases import Phrase, Phrasebook
from phrasebook.values import Fields

ScanOf = Callable[[str], Scan]

_LONGEST_BARE_ANSWER: Final = 120
# What "taip" says of a field that can only be there or not.
_YES: Final[dict[str, Any]] = {"clear": True, "stop": True, "at_danger": True, "cancels": True, "gauge": GAUGES[0]}
_AGREEING: Final = frozenset({"yes_word", "may", "possible"})


def framings(text: str, names: Sequence[str], scan_of: ScanOf) -> Iterator[tuple[str, Scan, int]]:
    """Each field that the text could be a bare value of, with the framed text and how far the frame moved it."""
    value = text.strip().rstrip(".!")
    if value and len(value) <= _LONGEST_BARE_ANSWER:
        for name in names:
            for frame in FRAMES.get(name, ()):
                yield name, scan_of(frame.replace("{}", value)), frame.index("{}") - text.index(value)


def unframed(evidence: Sequence[Evidence], offset: int, text: str) -> tuple[Evidence, ...]:
    moved = (Evidence(each.field, max(0, each.start - offset), min(len(text), each.end - offset)) for each in evidence)
    return tuple(each for each in moved if each.start < each.end)


def short_reply(scan: Scan) -> str | None:
    """A message that is nothing but a button's worth: "today", "tomorrow", "yes", "no", or a roster surname."""
    words, people = said_words(scan), scan.by_kind.get("$person", [])
    if scan.questions or "$time" in scan.by_kind:
        return None
    if not words:
        known = [person.value.printed for person in people if "stranger" not in person.tags]
        agrees = "yes_word" in scan.by_kind or "okay" in scan.by_kind
        return "yes" if agrees else known[0] if len(known) == len(people) == 1 else None
    replies = (reply for reply in ("today", "tomorrow", "yes", "no") if scan.of_group(f"SAYS_{reply.upper()}") == words)
    return next((reply for reply in replies if reply != "no" or "yes_word" not in scan.by_kind), None)


class Answerer:
    def __init__(self, book: Phrasebook, chooser: Chooser, scan_of: ScanOf) -> None:
        self._book, self._chooser, self._scan_of = book, chooser, scan_of

    def answer(self, text: str, now: datetime, phrase: Phrase, fields: Fields, asked: Sequence[str]) -> Reading | None:
        names = [name for each in asked for name in MET_BY.get(each, (each,))]
        scan = self._scan_of(text)
        if self._stands_alone(scan, phrase, names, now):
            return None
        agreed, rest = _agreement(scan, names)
        if agreed and rest is None:
            return self._chooser.concluded(phrase, Filling(scan, agreed), fields)
        if agreed:
            # Blanks keep the offsets of the rest.
            text, fields = " " * (rest or 0) + text[rest:], fields.merged(Fields(**agreed))
        best = self._best(text, now, phrase, fields, names)
        if best is None:
            return None
        filling, offset = best
        reading = self._chooser.concluded(phrase, filling, _still_standing(fields, filling, now))
        return replace(reading, evidence=unframed(reading.evidence, offset, text))

    def _best(
        self, text: str, now: datetime, phrase: Phrase, fields: Fields, names: list[str]
    ) -> tuple[Filling, int] | None:
        """The first way of reading the text that has no fault; or else one whose fault is in what was asked."""
        plain = self._supplied(self._scan_of(text), phrase, fields, names, now)
        faulty = (plain, 0) if plain else None
        if plain and not plain.problems:
            return faulty
        for name, framed, offset in framings(text, names, self._scan_of):
            if filling := self._supplied(framed, phrase, fields, [name], now):
                if not filling.problems:
                    return filling, offset
                if not faulty and all(problem.field == name for problem in filling.problems):
                    filling.problems = [replace(problem, words=text.strip()) for problem in filling.problems]
                    faulty = filling, offset
        return faulty

    def _stands_alone(self, scan: Scan, wanted: Phrase, names: list[str], now: datetime) -> bool:
        reading = self._chooser.read(scan, now)
        if reading.phrase is None or (own := self._book[reading.phrase]).is_talk:
            return False
        if own.is_urgent and own is not wanted:
            return reading.status == "matched"
        whole = reading.status == "matched" and len(own.needs) > 1
        if own not in self._chooser.stated(scan):
            return whole and reading.fields.train is not None and "train" not in names
        return whole if own is wanted else own.id not in wanted.absorbs

    def _supplied(self, scan: Scan, phrase: Phrase, fields: Fields, names: list[str], now: datetime) -> Filling | None:
        """The message's values, if it holds one of those asked for and nothing that could change it."""
        twisted = scan.of_group("A_HEDGE") + scan.of_group("A_TWIST") + scan.having(phrase.contradicts)
        if scan.questions or twisted or foreign_words(scan.items):
            return None
        filling = self._chooser.filled(scan, phrase, now, fields.start)
        explained = {item for items in filling.sources.values() for item in items}
        unreal = [item for item in scan.of_group("AN_ACTION") if item.kind not in phrase.kinds or "will" in item.tags]
        if not explained.issuperset(negations(scan) + unreal):
            return None
        if "leader" in names and "leader" not in filling.values:
            filling.values.pop("signed", None)
        if "items" in names and "both" in scan.by_kind:
            filling.values["items"] = ("detonators", "red_sign")
        touched = filling.values.keys() | {problem.field for problem in filling.problems}
        return filling if touched.intersection(names) else None


def _agreement(scan: Scan, names: list[str]) -> tuple[dict[str, Any], int | None]:
    """What an opening "taip" says, and where the rest of the message starts, if there is any."""
    flags = [name for name in names if name in _YES]
    if scan.questions or not flags or not (len(names) == 1 or flags == ["clear"]):
        return {}, None
    said = [item for item in scan.items if item.kind not in PUNCTUATION | {"courtesy", "title", "$person"}]
    rest = next((item for item in said if item.kind not in _AGREEING or "not" in item.tags), None)
    if not said or said[0] is rest or (rest and said[0].kind != "yes_word"):
        return {}, None
    return {flags[0]: _YES[flags[0]]}, rest.start if rest else None


def _still_standing(fields: Fields, filling: Filling, now: datetime) -> Fields:
    """What an answer leaves of the earlier fields: one place replaces another, and an undated end follows its start."""
    for group in (MET_BY["place"], (*MET_BY["end"], "end_dated")):
        if filling.values.keys() & group:
            fields = fields.without(*group)
    start = filling.values.get("start")
    if not start or not isinstance(fields.end, datetime):
        return fields
    if fields.end_dated or "start" not in filling.said:
        return fields if fields.end > start else fields.without("end", "end_dated")
    end = Moment(local(fields.end).hour, local(fields.end).minute)
    window = dated({"start": filling.said["start"], "end": end}, filling.day, now)
    if window.running:
        filling.running = window.running
        filling.fault("running-window", filling.sources["start"], "start")
        return fields
    return replace(fields, end=window.values.get("end"))

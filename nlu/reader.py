"""The reader: what a message says, what it answers, and whether it repeats an order."""

from dataclasses import replace
from datetime import datetime
from functools import partial

from nlu.answers import fields_of, framings, is_yes, unframed
from nlu.choosing import Chooser
from nlu.comparing import Comparer, facts_of
from nlu.dating import dated
from nlu.filling import Filling
from nlu.leftovers import foreign_words, negations
from nlu.names import People
from nlu.reading import MAX_MESSAGE_LENGTH, Comparison, Expected, Problem, Reading
from nlu.scan import Scan, Scanner
from nlu.values.times import Moment
from phrasebook.clock import local, utc
from phrasebook.network import Network
from phrasebook.phrase import MET_BY
from phrasebook.phrases import Phrase, Phrasebook
from phrasebook.roster import Roster
from phrasebook.values import Fields

_YES_OR_NO = ("clear", "stop", "at_danger", "cancels")


class Reader:
    def __init__(self, phrasebook: Phrasebook, network: Network, roster: Roster) -> None:
        self._book, self._roster = phrasebook, roster
        self._people = People(roster)
        self._scanner = Scanner(phrasebook, network)
        self._chooser = Chooser(phrasebook, self._scanner, self._people)
        self._comparer = Comparer(phrasebook, self._scanner, self._chooser, roster)

    def read(self, text: str, now: datetime) -> Reading:
        if len(text) > MAX_MESSAGE_LENGTH:
            return Reading("unclear", problems=(Problem("too-long"),))
        return self._chooser.read(self._scanner.scan(text, self._people), utc(now))

    def answer(self, text: str, now: datetime, phrase: str, fields: Fields, asked: tuple[str, ...]) -> Reading | None:
        """The reading with what was asked for added; None if the message is no such answer."""
        if len(text) > MAX_MESSAGE_LENGTH:
            return None
        now, wanted = utc(now), self._book[phrase]
        scan_of = partial(self._scanner.scan, people=self._people)
        scan = scan_of(text)
        if self._stands_alone(scan, wanted, now):
            return None
        names = fields_of(asked)
        filling, offset = self._supplied(scan, wanted, fields, names, now), 0
        if filling is None or filling.problems:
            for name, framed, shift in framings(text, asked, scan_of):
                other = self._supplied(framed, wanted, fields, [name], now)
                if other and (not other.problems or (filling is None and _faults_only(other, name))):
                    filling, offset = other, shift
                    if not other.problems:
                        break
        if filling is None:
            return None
        reading = self._chooser.concluded(wanted, filling, _still_standing(fields, filling, now))
        return replace(reading, evidence=unframed(reading.evidence, offset, text))

    def compare(self, text: str, expected: Expected, asked: tuple[str, ...] = ()) -> Comparison:
        """One message against one order. With one fact `asked`, a bare value is taken for it."""
        if len(text) > MAX_MESSAGE_LENGTH:
            return Comparison(missing=facts_of(expected, self._book[expected.phrase]))
        scan_of = partial(self._scanner.scan, people=self._people_for(expected))
        scan = scan_of(text)
        is_bare = len(scan.items) <= 8 and not scan.questions
        whole = self._comparer.compare(scan, expected)
        # A warning's action is its measure, so both are asked for as one.
        open_facts = [fact for fact in asked if fact != "action"]
        if is_bare and len(open_facts) == 1 and open_facts[0] not in whole.right:
            for name, framed, offset in framings(text, open_facts, scan_of):
                part = self._comparer.compare(framed, expected)
                touched = part.right | part.wrong.keys() | part.heard.said().keys()
                if name in touched and touched - {"action", "end_dated"} == {name} and (not whole.right or whole.wrong):
                    wrong = dict.fromkeys(part.wrong, text.strip())
                    return replace(part, wrong=wrong, evidence=unframed(part.evidence, offset, text))
        return whole

    def _people_for(self, expected: Expected) -> People:
        names = (expected.issuer, expected.addressee, expected.fields.leader)
        others = [name for name in names if name and not self._roster.get(name) and not self._roster.with_surname(name)]
        return People(self._roster, others) if others else self._people

    def _stands_alone(self, scan: Scan, wanted: Phrase, now: datetime) -> bool:
        own = self._chooser.read(scan, now)
        if own.phrase is None or self._book[own.phrase].is_talk:
            return False
        if own.phrase == wanted.id:
            return own.status == "matched" and len(wanted.needs) > 1
        if own.phrase in wanted.absorbs and not self._book[own.phrase].is_urgent:
            return False
        return own.phrase in self._chooser.stated(scan) or (
            own.status == "matched" and len(self._book[own.phrase].needs) > 1
        )

    def _supplied(self, scan: Scan, phrase: Phrase, fields: Fields, names: list[str], now: datetime) -> Filling | None:
        """The message's values, if it holds one of those asked for and is not ordinary talk."""
        twisted = scan.having(self._scanner.hedges) + scan.having(self._scanner.twists)
        if scan.questions or twisted or foreign_words(scan.items):
            return None
        filling = self._chooser.filled(scan, phrase, now, fields.start)
        explained = [item for items in filling.sources.values() for item in items]
        if any(item not in explained for item in negations(scan)):
            return None
        if any(item not in explained and item.kind not in phrase.kinds for item in scan.having(self._scanner.actions)):
            return None
        flags = [name for name in names if name in _YES_OR_NO]
        if len(flags) == 1 and (flags == ["clear"] or len(names) == 1) and is_yes(scan):
            filling.values[flags[0]] = True
        if names == ["leader"] or ("leader" in names and "leader" not in filling.values):
            filling.values.pop("signed", None)
        touched = filling.values.keys() | {problem.field for problem in filling.problems}
        return filling if touched.intersection(names) else None


def _faults_only(filling: Filling, name: str) -> bool:
    return all(problem.field == name for problem in filling.problems)


def _still_standing(fields: Fields, filling: Filling, now: datetime) -> Fields:
    """What an answer leaves of the earlier fields: one place replaces another, and an undated end follows its start."""
    for group in (MET_BY["place"], (*MET_BY["end"], "end_dated")):
        if filling.values.keys() & group:
            fields = fields.without(*group)
    start = filling.values.get("start")
    if start and isinstance(fields.end, datetime):
        if fields.end_dated:
            return fields if fields.end > start else fields.without("end", "end_dated")
        end = Moment(local(fields.end).hour, local(fields.end).minute)
        window = dated({"start": filling.said["start"], "end": end}, filling.day, now)
        if window.running:
            filling.running = window.running
            filling.fault("running-window", filling.sources["start"], "start")
        return replace(fields, end=window.values.get("end"))
    return fields

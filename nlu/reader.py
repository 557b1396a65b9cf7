"""The reader: what a message says, what it answers, and whether it repeats an order."""

from dataclasses import replace
from datetime import datetime
from functools import lru_cache, partial
from typing import Final

from nlu.answers import Answerer, framings, short_reply, unframed
from nlu.choosing import Chooser
from nlu.comparing import Comparer, facts_of
from nlu.names import People
from nlu.reading import MAX_MESSAGE_LENGTH, Comparison, Expected, Problem, Reading
from nlu.scan import Scanner
from phrasebook.clock import utc
from phrasebook.lithuanian.frames import APOLOGY
from phrasebook.network import Network
from phrasebook.phrases import Phrasebook
from phrasebook.roster import Roster
from phrasebook.values import Fields

_LONGEST_BARE_VALUE: Final = 8


class Reader:
    """Cheap to build again for a new roster: the words and the grammar are kept with the phrasebook."""

    def __init__(self, phrasebook: Phrasebook, network: Network, roster: Roster) -> None:
        self._book, self._roster = phrasebook, roster
        self._people = People(roster)
        self._people_with = lru_cache(maxsize=32)(partial(People, roster))
        # One message is read once, and then compared with each open order, whose own words are kept too.
        self._scan = lru_cache(maxsize=128)(Scanner(phrasebook, network).scan)
        self._chooser = Chooser(phrasebook, roster)
        self._answerer = Answerer(phrasebook, self._chooser, partial(self._scan, people=self._people))
        self._comparer = Comparer(phrasebook, self._chooser, roster)

    def read(self, text: str, now: datetime, expecting: tuple[str, ...] = ()) -> Reading:
        """For a phrase that the desk is `expecting`, the bare verb is enough."""
        if len(text) > MAX_MESSAGE_LENGTH:
            return Reading("unclear", problems=(Problem("too-long"),))
        return self._chooser.read(self._scan(text, people=self._people), utc(now), expecting)

    def short_reply(self, text: str) -> str | None:
        """Gives "today", "tomorrow", "yes", "no" or a roster surname, if the message says nothing else."""
        return None if len(text) > MAX_MESSAGE_LENGTH else short_reply(self._scan(text, people=self._people))

    def answer(self, text: str, now: datetime, phrase: str, fields: Fields, asked: tuple[str, ...]) -> Reading | None:
        """The reading with what was asked for added; None if the message is no such answer."""
        if len(text) > MAX_MESSAGE_LENGTH:
            return None
        return self._answerer.answer(text, utc(now), self._book[phrase], fields, asked)

    def compare(self, text: str, expected: Expected, asked: tuple[str, ...] = (), order_text: str = "") -> Comparison:
        """One message against one order. A bare value is taken for a fact only if that fact was `asked` for.

        With `order_text`, the order as its issuer wrote it, the read-back may also repeat the order's own remarks.
        """
        if len(text) > MAX_MESSAGE_LENGTH:
            return Comparison(missing=facts_of(expected, self._book[expected.phrase]))
        if asked and (apology := APOLOGY.match(text)):
            # Blanked and not cut, so that the evidence keeps its offsets.
            text = text[apology.end() :].rjust(len(text))
        scan_of = partial(self._scan, people=self._people_for(expected))
        scan = scan_of(text)
        whole = self._comparer.compare(scan, expected, asked, scan_of(order_text) if order_text else None)
        # A warning's action is its measure, so the two are asked for as one.
        open_facts = [fact for fact in asked if fact != "action"]
        settled = whole.right and not whole.wrong
        if len(open_facts) == 1 and len(scan.items) <= _LONGEST_BARE_VALUE and not settled:
            for name, framed, offset in framings(text, open_facts, scan_of):
                part = self._comparer.compare(framed, expected)
                if (part.right | part.wrong.keys() | part.heard.said().keys()) - {"action", "end_dated"} == {name}:
                    wrong = dict.fromkeys(part.wrong, text.strip())
                    return replace(part, wrong=wrong, evidence=unframed(part.evidence, offset, text))
        return whole

    def _people_for(self, expected: Expected) -> People:
        names = (expected.issuer, expected.addressee, expected.fields.leader)
        others = [name for name in names if name and not self._roster.get(name) and not self._roster.with_surname(name)]
        return self._people_with(tuple(others)) if others else self._people

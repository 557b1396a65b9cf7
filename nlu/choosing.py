"""Chooses a message's phrase, accounts for every word, and gives the reading."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime
from typing import Any, Final

from nlu.filling import Filling, date_times, fill, is_negligible
from nlu.items import Item
from nlu.leftovers import said_words, stray_negations, stray_numbers
from nlu.reading import Choice, Evidence, Problem, Reading, Status
from nlu.relevance import EVERYDAY, hedges, is_garbled, is_mostly_unknown, is_ordinary_talk, is_real_alarm
from nlu.scan import Match, Scan
from nlu.signatures import fill_people, roster_roles
from phrasebook.cues import Cue
from phrasebook.phrases import Phrase, Phrasebook
from phrasebook.roster import Roster
from phrasebook.values import PLACE_FIELDS, Fields, request_form

NOTHING: Final = Reading("none")
_NAMED_FIELDS: Final = ("section", "station", "to", "side", "leader")

Found = dict[Phrase, Match]


class Chooser:
    """Phrases are tried in tiers: stated in so many words, implied by the values, a short reply, and hinted at."""

    def __init__(self, book: Phrasebook, roster: Roster) -> None:
        self._book, self._roster = book, roster
        self._urgent = [phrase for phrase in book if phrase.is_urgent]
        business = [phrase for phrase in book if not phrase.is_talk and not phrase.is_urgent]
        self._stating = {cue: phrase for phrase in business for cue in phrase.cues}
        self._implying = {cue: phrase for phrase in business for cue in phrase.implied}
        self._replying = {cue: phrase for phrase in book if phrase.is_talk for cue in phrase.cues + phrase.implied}
        self._denying = {cue: phrase for phrase in book for cue in phrase.denied}
        self._hinting = {cue: phrase for phrase in book for cue in phrase.hints}

    def stated(self, scan: Scan) -> Found:
        return _found(scan, self._stating)

    def read(self, scan: Scan, now: datetime, expecting: Iterable[str] = ()) -> Reading:
        reading = self._chosen(scan, now)
        if reading.phrase is None or self._book[reading.phrase].is_talk:
            reading = self._alone(scan, now, expecting) or reading
        if reading.status != "matched" or (reading.phrase and self._book[reading.phrase].is_talk):
            return self._with_denial(reading, scan)
        return reading

    def _alone(self, scan: Scan, now: datetime, expecting: Iterable[str]) -> Reading | None:
        """Where the desk waits for a phrase, its bare verb is enough: "baigėm"."""
        for phrase in (self._book[name] for name in expecting):
            match = scan.match(phrase.alone)
            if match and set(said_words(scan)) <= set(match.items):
                return self._as(phrase, {phrase: match}, scan, now)
        return None

    def _with_denial(self, reading: Reading, scan: Scan) -> Reading:
        """Notes the phrases that the message denies or forbids, and the place that it means."""
        found = _found(scan, self._denying).items()
        denied = [
            each for each, match in found if not (hedges(scan, each, match, ()) or is_ordinary_talk(scan, each, match))
        ]
        if not denied:
            return reading
        place = {name: value for name, value in fill(scan, denied[0]).values.items() if name in PLACE_FIELDS}
        return replace(reading, denies=tuple(each.id for each in denied), fields=reading.fields.merged(Fields(**place)))

    def _chosen(self, scan: Scan, now: datetime) -> Reading:
        stated = self.stated(scan)
        found = stated or _found(scan, self._implying)
        reading = self._among(found, scan, now)
        for phrase in self._urgent:
            match = scan.match(phrase.cues + (() if stated else phrase.implied), questions_too=True)
            if match and is_real_alarm(scan, phrase, match):
                return self._with_alarm(phrase, match, reading, scan, now)
        if found:
            return reading
        reading = self._among(_found(scan, self._replying), scan, now)
        return self._hinted(scan, now) if reading.status == "none" else reading

    def filled(self, scan: Scan, phrase: Phrase, now: datetime, earlier_start: datetime | None = None) -> Filling:
        filling = fill(scan, phrase)
        date_times(filling, phrase, now, earlier_start)
        fill_people(filling, phrase, self._roster)
        for name, items in filling.strays.items():
            if unheeded := [item for item in items if not is_negligible(item, name, phrase)]:
                filling.fault("leftover", unheeded)
        if numbers := stray_numbers(scan):
            filling.fault("leftover", numbers)
        return filling

    def concluded(
        self, phrase: Phrase, filling: Filling, earlier: Fields | None, action: Iterable[Item] = ()
    ) -> Reading:
        def fields_with(values: dict[str, Any]) -> Fields:
            said = {name: value for name, value in (filling.values | values).items() if value is not False}
            fields = replace(earlier, **said) if earlier else Fields(**said)
            return replace(fields, form=request_form(fields)) if "form" in phrase.allowed else fields

        choices = [
            Choice("name", phrase.id, fields_with({name: option}), "–".join(option) if name == "section" else option)
            if name in _NAMED_FIELDS
            else Choice("phrase", phrase.id, fields_with({name: option}))
            for name, options in filling.options.items()
            for option in options
        ]
        if filling.running:
            today, tomorrow = map(fields_with, filling.running)
            choices += [Choice("today", phrase.id, today), Choice("tomorrow", phrase.id, tomorrow)]
        fields = fields_with({})
        missing = self._book.missing(phrase.id, fields)
        status: Status = "unclear" if filling.problems else "incomplete" if missing else "matched"
        evidence = {*filling.evidence(), *(Evidence("action", item.start, item.end) for item in _words(action))}
        ordered = tuple(sorted(evidence, key=lambda each: (each.start, each.field)))
        # A button settles one doubt, so it is offered only where that is the only one.
        offered = tuple(choices) if len({problem.field for problem in filling.problems}) == 1 else ()
        return Reading(status, phrase.id, fields, missing, tuple(filling.problems), offered, ordered)

    def _among(self, found: Found, scan: Scan, now: datetime) -> Reading:
        absorbed = {other for phrase in found for other in phrase.absorbs}
        standing = [phrase for phrase in found if phrase.id not in absorbed] or list(found)
        readings = [each for phrase in standing if (each := self._as(phrase, found, scan, now)).status != "none"]
        if len(readings) < 2:
            return readings[0] if readings else NOTHING
        orders = [each for each in readings if each.status == "matched" and self._alone_may_say(each, readings)]
        if orders:
            return orders[0]
        sound = [reading for reading in readings if reading.status != "unclear"]
        guessed = all(found[phrase].cue in phrase.implied for phrase in standing)
        if guessed and sound and (len(sound) == 1 or all(reading.status == "incomplete" for reading in sound)):
            return min(sound, key=lambda reading: len(reading.missing))
        return _offering(readings, scan, [found[phrase] for phrase in standing])

    def _alone_may_say(self, order: Reading, readings: list[Reading]) -> bool:
        """A dispatcher's "darbai baigti" is not a report, but the ground of the order that he signs."""
        roles = roster_roles(order.fields.signed or "", self._roster)
        phrases = [self._book[each.phrase] for each in readings if each.phrase]
        sayable = [phrase for phrase in phrases if not phrase.roles or not roles.isdisjoint(phrase.roles)]
        return [(phrase.id, phrase.is_order) for phrase in sayable] == [(order.phrase, True)]

    def _as(self, phrase: Phrase, found: Found, scan: Scan, now: datetime) -> Reading:
        match = found[phrase]
        if is_ordinary_talk(scan, phrase, match):
            return NOTHING
        filling = self.filled(scan, phrase, now)
        sources = [item for items in filling.sources.values() for item in items]
        used = {*sources, *(item for each in found.values() for item in each.items)}
        values = [item for item in sources if item.kind[0] == "$"]
        weighty = sum(item.kind not in EVERYDAY and item.kind != "$person" for item in values)
        doubts = hedges(scan, phrase, match, values)
        if match.cue in phrase.implied:
            # Where a phrase is only implied, the verb of another speaks against it.
            own = {*sources, *match.items, *scan.having(phrase.tolerates)}
            doubts += [item for item in scan.of_group("AN_ACTION") if item not in own]
        if doubts and (weighty < 2 or any(item.kind in ("hearsay", "usually") for item in doubts)):
            return NOTHING
        doubts += stray_negations(scan, phrase, used, match)
        if doubts and not (phrase.is_talk and phrase.is_cautious):
            filling.fault("negation", doubts)
        if is_mostly_unknown(scan) and not phrase.is_talk:
            if not weighty:
                return NOTHING
            filling.fault("unknown-words", scan.by_kind["unknown"])
        if phrase.is_talk and filling.problems:
            return NOTHING
        return self.concluded(phrase, filling, None, match.items)

    def _with_alarm(self, phrase: Phrase, match: Match, other: Reading, scan: Scan, now: datetime) -> Reading:
        """An obstacle outranks a report. A whole order or request stands, and raises the alarm as well."""
        filling = self.filled(scan, phrase, now)
        filling.problems.clear()
        alarm = self.concluded(phrase, filling, None, match.items)
        if other.phrase is None or other.status == "unclear":
            return alarm
        first, beside = match.items[0], self._book[other.phrase]
        if other.status == "matched":
            shouted = any(item.word == "!" and item.sentence == first.sentence for item in scan.items)
            if beside.is_order or (phrase.id in beside.absorbs and not shouted):
                return replace(other, alarm=True)
            if "mend" in beside.kinds and any(
                item.kind == "mend" and item.clause == first.clause for item in scan.items
            ):
                # "Lūžusio bėgio keitimas baigtas" names the work.
                return other
        return replace(alarm, choices=(Choice("phrase", other.phrase, other.fields),))

    def _hinted(self, scan: Scan, now: datetime) -> Reading:
        """Something like a phrase was said: it is offered, never taken."""
        found = _found(scan, self._hinting)
        if readings := [each for phrase in found if (each := self._as(phrase, found, scan, now)).status != "none"]:
            return _offering(readings, scan, found.values())
        if is_garbled(scan):
            return Reading("unclear", problems=(Problem("unknown-words", scan.words(scan.by_kind.get("unknown", ()))),))
        return NOTHING


def _found(scan: Scan, tier: dict[Cue, Phrase]) -> Found:
    """Each phrase of the tier that the message holds, by the first of its cues."""
    found: Found = {}
    for cue in filter(scan.possible.__contains__, tier):
        if tier[cue] not in found and (match := scan.match((cue,))):
            found[tier[cue]] = match
    return found


def _words(items: Iterable[Item]) -> list[Item]:
    return [item for item in items if item.kind[0] != "$"]


def _offering(readings: list[Reading], scan: Scan, matches: Iterable[Match]) -> Reading:
    items = sorted({item for match in matches for item in match.items}, key=lambda item: item.start)
    likeliest = min(readings, key=lambda reading: (len(reading.problems), len(reading.missing)))
    choices = tuple(Choice("phrase", reading.phrase, reading.fields) for reading in readings if reading.phrase)
    problems = (Problem("two-readings", scan.words(_words(items) or items)), *likeliest.problems)
    return replace(likeliest, status="unclear", problems=problems, choices=choices)

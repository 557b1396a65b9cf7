"""Chooses a message's phrase, accounts for every word, and gives the reading."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime
from typing import Any, Final

from nlu.asides import ASIDE, REASON
from nlu.filling import Filling, date_times, fill, is_negligible
from nlu.items import BAD, PUNCTUATION, Item
from nlu.leftovers import foreign_words, stray_negations, stray_numbers
from nlu.names import People
from nlu.reading import Choice, Evidence, Problem, Reading, Status
from nlu.scan import Match, Scan, Scanner
from nlu.signatures import fill_people
from phrasebook.phrases import Phrase, Phrasebook
from phrasebook.values import Fields, request_form

NOTHING: Final = Reading("none")
# Values that ordinary talk is full of, and that do not by themselves make a message railway business.
_EVERYDAY: Final = frozenset(
    {"$time", "$start", "$end", "$duration", "$notice", "$stop", "$state", "$items", "$call", "$from", "$to"}
)
# More words than this from outside the railway need more than one value to be its business.
_PROSE: Final = 7
_MOST_TELLING: Final = frozenset({"order", "$number", "$train", "$items", "$section", "$speed", "$span_m", "$person"})
_TELLING: Final = _MOST_TELLING | {
    "title",
    "train",
    "leader",
    "km",
    "speed",
    "section",
    "$station",
    "$track",
    "$duration",
}

Found = dict[str, Match]


class Chooser:
    def __init__(self, book: Phrasebook, scanner: Scanner, people: People) -> None:
        self._book, self._scanner, self._people = book, scanner, people
        self._business = [phrase for phrase in book if not phrase.is_talk]
        self._talk = [phrase for phrase in book if phrase.is_talk]

    def stated(self, scan: Scan) -> Found:
        """The phrases that the message names in so many words."""
        return {phrase.id: match for phrase in self._business if (match := scan.match(phrase.cues))}

    def read(self, scan: Scan, now: datetime) -> Reading:
        found = self.stated(scan)
        alarms = {name: found.pop(name) for name in list(found) if self._book[name].is_urgent}
        if not found:
            found = {phrase.id: match for phrase in self._business if (match := scan.match(phrase.implied))}
            alarms = {name: found.pop(name) for name in list(found) if self._book[name].is_urgent} | alarms
        reading = self._among(found, scan, now)
        for name, match in alarms.items():
            if alarm := self._alarm(self._book[name], match, reading, found, scan, now):
                return alarm
        if reading.status == "none" and not found:
            replies = {each.id: match for each in self._talk if (match := scan.match(each.cues + each.implied))}
            reading = self._among(replies, scan, now)
        return self._hinted(scan, now) if reading.status == "none" and not found else reading

    def filled(self, scan: Scan, phrase: Phrase, now: datetime, earlier_start: datetime | None = None) -> Filling:
        filling = fill(scan, phrase)
        date_times(filling, phrase, now, earlier_start)
        fill_people(filling, phrase, self._people.roster)
        for name, items in filling.strays.items():
            if unheeded := [item for item in items if not is_negligible(item, name, phrase)]:
                filling.fault("leftover", unheeded)
        if numbers := stray_numbers(scan):
            filling.fault("leftover", numbers)
        return filling

    def concluded(self, phrase: Phrase, filling: Filling, earlier: Fields, action: Iterable[Item] = ()) -> Reading:
        def fields_with(values: dict[str, Any]) -> Fields:
            said = {name: value for name, value in (filling.values | values).items() if value is not False}
            fields = earlier.merged(Fields(**said))
            return replace(fields, form=request_form(fields)) if "form" in phrase.allowed else fields

        fields = fields_with({})
        choices = [
            Choice("name", phrase.id, fields_with({name: option}), "–".join(option) if name == "section" else option)
            for name, options in filling.options.items()
            if name in ("section", "station", "to", "side", "leader")
            for option in options
        ]
        choices += [
            Choice("phrase", phrase.id, fields_with({"start": each})) for each in filling.options.get("start", ())
        ]
        if filling.running:
            today, tomorrow = map(fields_with, filling.running)
            choices += [Choice("today", phrase.id, today), Choice("tomorrow", phrase.id, tomorrow)]
        missing = self._book.missing(phrase.id, fields)
        status: Status = "unclear" if filling.problems else "incomplete" if missing else "matched"
        evidence = filling.evidence() + [
            Evidence("action", each.start, each.end) for each in action if each.kind[0] != "$"
        ]
        ordered = tuple(sorted(set(evidence), key=lambda each: (each.start, each.field)))
        return Reading(status, phrase.id, fields, missing, tuple(filling.problems), tuple(choices), ordered)

    def _among(self, found: Found, scan: Scan, now: datetime) -> Reading:
        absorbed = {other for name in found for other in self._book[name].absorbs}
        standing = [name for name in found if name not in absorbed] or list(found)
        readings = [self._as(self._book[name], found, scan, now) for name in standing]
        readings = [reading for reading in readings if reading.status != "none"]
        if len(readings) < 2:
            return readings[0] if readings else NOTHING
        sound = [reading for reading in readings if reading.status != "unclear"]
        guessed = all(found[name].cue in self._book[name].implied for name in standing)
        if guessed and sound and (len(sound) == 1 or all(reading.status == "incomplete" for reading in sound)):
            return min(sound, key=lambda reading: len(reading.missing))
        words = scan.words(
            dict.fromkeys(item for name in standing for item in found[name].items if item.kind[0] != "$")
        )
        return self._offering(readings, words)

    def _offering(self, readings: list[Reading], words: str) -> Reading:
        likeliest = min(readings, key=lambda reading: (len(reading.problems), len(reading.missing)))
        choices = tuple(Choice("phrase", reading.phrase, reading.fields) for reading in readings if reading.phrase)
        return replace(likeliest, status="unclear", problems=(Problem("two-readings", words),), choices=choices)

    def _as(self, phrase: Phrase, found: Found, scan: Scan, now: datetime) -> Reading:
        match = found[phrase.id]
        if self._is_ordinary_talk(phrase, match, scan):
            return NOTHING
        filling = self.filled(scan, phrase, now)
        used = {item for each in found.values() for item in each.items}
        used.update(item for items in filling.sources.values() for item in items)
        values = [item for items in filling.sources.values() for item in items if item.kind[0] == "$"]
        weighty = sum(item.kind not in _EVERYDAY and item.kind != "$person" for item in values)
        hedges = self._hedges(phrase, match, scan, values)
        if match.cue in phrase.implied:
            hedges += self._foreign_actions(phrase, scan)
        if hedges and (weighty < 2 or any(item.kind in ("hearsay", "usually") for item in hedges)):
            return NOTHING
        doubts = hedges + stray_negations(scan, phrase, used, match, self._scanner.twists)
        if doubts and not (phrase.is_talk and phrase.is_cautious):
            filling.fault("negation", doubts)
        unknown = scan.by_kind.get("unknown", [])
        if len(unknown) > 2 and len(unknown) + scan.repaired_count / 2 > scan.word_count / 2 and not phrase.is_talk:
            if not weighty:
                return NOTHING
            filling.fault("unknown-words", unknown)
        if phrase.is_talk and filling.problems:
            return NOTHING
        return self.concluded(phrase, filling, Fields(), match.items)

    def _is_ordinary_talk(self, phrase: Phrase, match: Match, scan: Scan) -> bool:
        """With no railway value to go by, a phrase must be said in railway words alone."""
        anchors = [item for item in scan.items if item.kind[0] == "$" and item.kind not in _EVERYDAY]
        anchors = [
            item for item in anchors if item.tags.isdisjoint((BAD, "bare", "stranger")) or "half_known" in item.tags
        ]
        anchors += [item for item in scan.by_kind.get("$items", ()) if item.value == "detonators"]
        foreign = foreign_words(scan.items)
        beside = [item for item in foreign if any(item.clause == cue.clause for cue in match.items)]
        if len(foreign) > _PROSE and len(anchors) < 2:
            return True
        if phrase.is_talk:
            if match.cue in phrase.implied:
                return bool(foreign) or _says_more(scan, match)
            most, most_beside = (5, 2) if phrase.is_cautious else (3, int(bool(anchors)))
            return len(foreign) > most or len(beside) > most_beside or _says_more(scan, match)
        return not anchors and (bool(beside) or len(foreign) > max(2, scan.word_count / 2))

    def _hedges(self, phrase: Phrase, match: Match, scan: Scan, values: list[Item]) -> list[Item]:
        sentences = {match.sentence} | {item.sentence for item in values if item.kind != "$person"}
        hedges = [
            item for item in scan.having(self._scanner.hedges) if item.sentence in sentences or item.kind == "iff"
        ]
        settled = any(not item.tags.isdisjoint(("done", "order")) for item in match.items)
        hedges = [item for item in hedges if REASON not in item.tags and not (settled and item.kind == "soon")]
        if match.cue.may_be_question:
            hedges = [item for item in hedges if item.kind not in ("maybe", "soon")]
        elif asked := [item for item in values if item.sentence in scan.questions and item.kind != "$person"]:
            hedges += asked
        if phrase.is_cautious:
            binding = ("either", "except", "roughly", "iff")
            hedges = [item for item in hedges if not {ASIDE, "temporal"} <= item.tags]
            hedges = [
                item for item in hedges if item.kind in binding or any(item.clause == cue.clause for cue in match.items)
            ]
        past = [
            item for item in scan.by_kind.get("date", ()) if "yesterday" in item.tags and "$time" not in scan.by_kind
        ]
        return hedges + [item for item in past if item.sentence == match.sentence and not phrase.is_cautious]

    def _foreign_actions(self, phrase: Phrase, scan: Scan) -> list[Item]:
        """Where a phrase is only implied, the verb of another phrase speaks against it."""
        tolerated = scan.having(phrase.tolerates)
        return [
            item
            for item in scan.having(self._scanner.actions)
            if item.kind not in phrase.kinds and item not in tolerated
        ]

    def _alarm(
        self, phrase: Phrase, match: Match, other: Reading, found: Found, scan: Scan, now: datetime
    ) -> Reading | None:
        """An obstacle goes out whatever else the message holds, unless it is the cause given for a phrase."""
        sentence = [item for item in scan.items if item.sentence == match.sentence]
        if any(
            item.kind in ("iff", "usually") or "yesterday" in item.tags
            for item in sentence
            if item.start < match.items[0].end
        ):
            return None
        if any(_is_over(item) for item in sentence) or self._is_ordinary_talk(phrase, match, scan):
            return None
        if other.phrase and phrase.id in self._book[other.phrase].absorbs:
            is_cause = (
                any(item.kind in ("because", "mend") for item in scan.items)
                or found[other.phrase].cue not in self._book[other.phrase].implied
            )
            if other.status == "matched" and (is_cause or "$train" in scan.by_kind):
                return None
        filling = self.filled(scan, phrase, now)
        filling.problems.clear()
        filling.options.clear()
        reading = self.concluded(phrase, filling, Fields(), match.items)
        also = (Choice("phrase", other.phrase, other.fields),) if other.phrase and other.status != "unclear" else ()
        return replace(reading, choices=also)

    def _hinted(self, scan: Scan, now: datetime) -> Reading:
        """Something like a phrase was said: it is offered, never taken."""
        found = {phrase.id: match for phrase in self._business if (match := scan.match(phrase.hints))}
        readings = [self._as(self._book[name], found, scan, now) for name in found]
        readings = [reading for reading in readings if reading.status != "none"]
        if not readings:
            return _garbled(scan)
        return self._offering(readings, scan.words(next(iter(found.values())).items))


def _garbled(scan: Scan) -> Reading:
    """Railway words among many that are no words at all, as bad speech recognition gives."""
    unknown = scan.by_kind.get("unknown", [])
    telling = len(_TELLING.intersection(scan.by_kind)) + len(_MOST_TELLING.intersection(scan.by_kind))
    if len(unknown) + scan.repaired_count > max(3, scan.word_count / 3) and telling >= 4 and "title" in scan.by_kind:
        return Reading("unclear", problems=(Problem("unknown-words", scan.words(unknown)),))
    return NOTHING


def _is_over(item: Item) -> bool:
    """The obstacle is denied, or has been dealt with."""
    if item.kind in ("be", "see", "appear"):
        return "not" in item.tags and "will" not in item.tags and "may" not in item.tags
    return item.kind in ("remove", "mend") and "not" not in item.tags and not item.tags.isdisjoint(("done", "bare"))


def _says_more(scan: Scan, match: Match) -> bool:
    """A bare reply has hardly any other railway words."""
    own = (
        "courtesy",
        "title",
        "yes_word",
        "repeat",
        "understand",
        "execute",
        "okay",
        "plainly",
        "hear",
        "badly",
        "given",
    )
    own += ("again", "ask", "may", "order", "never", "and", "speaking", "correct", "accept", "get", "register", "alarm")
    other = [
        item for item in scan.items if item.kind not in own and item.kind not in PUNCTUATION and item.kind[0] != "$"
    ]
    return len([item for item in other if item not in match.items and ASIDE not in item.tags]) > 3

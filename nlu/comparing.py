"""Compares one message with one order, value by value."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any, Final

from nlu.asides import ASIDE, REASON
from nlu.choosing import Chooser
from nlu.dating import GRACE, calendar_day, dated
from nlu.filling import Filling, fill, is_kilometres_of
from nlu.items import BAD, Item
from nlu.leftovers import foreign_words, negations, stray_numbers
from nlu.names import Somebody
from nlu.reading import Comparison, Evidence, Expected
from nlu.scan import VIGILANCE, Match, Scan, Scanner
from nlu.signatures import roster_roles, titled_roles
from nlu.tokens import fold
from nlu.values.amounts import TOP_SPEED
from nlu.values.times import Moment, day_of
from phrasebook.clock import local
from phrasebook.phrases import Phrase, Phrasebook
from phrasebook.roster import Role, Roster
from phrasebook.values import FIELD_NAMES, MEASURE_FIELDS, Fields

UNEXPLAINED: Final = "unexplained"
_NOT_REPEATED: Final = frozenset({"time", "signed", "form", "end_dated"})


@dataclass(slots=True)
class _Tally:
    scan: Scan
    right: set[str] = field(default_factory=set)
    wrong: dict[str, str] = field(default_factory=dict)
    heard: dict[str, Any] = field(default_factory=dict)
    evidence: list[Evidence] = field(default_factory=list)

    def note(self, fact: str, agrees: bool | None, items: Sequence[Item]) -> None:
        """None: it was said only in part."""
        if agrees:
            self.right.add(fact)
        elif agrees is not None:
            self.wrong.setdefault(fact, self.scan.words(items))
        self.evidence += [Evidence(fact, item.start, item.end) for item in items]


def facts_of(expected: Expected, phrase: Phrase) -> tuple[str, ...]:
    fields = [name for name in expected.fields.said() if name not in _NOT_REPEATED and name != "number"]
    return ("action", *fields, *(["number"] if phrase.is_order else []), "issuer", "addressee")


class Comparer:
    def __init__(self, book: Phrasebook, scanner: Scanner, chooser: Chooser, roster: Roster) -> None:
        self._book, self._scanner, self._chooser, self._roster = book, scanner, chooser, roster

    def compare(self, scan: Scan, expected: Expected) -> Comparison:
        phrase = self._book[expected.phrase]
        facts = facts_of(expected, phrase)
        _name_bare_number(scan, expected, phrase)
        action = scan.match((*phrase.repeats, *phrase.cues, *phrase.implied))
        if scan.questions or _is_ordinary_talk(scan, action):
            return Comparison(missing=facts)
        tally, filling = _Tally(scan), fill(scan, phrase)
        self._compare_fields(tally, filling, expected)
        self._compare_people(tally, expected, phrase)
        self._compare_action(tally, expected, phrase, action)
        if doubts := self._doubts(scan, phrase, action):
            negated = any(
                "verb" in item.tags and item.kind in phrase.kinds | {"drive", "execute", "permit"} for item in doubts
            )
            tally.note("action" if negated else UNEXPLAINED, False, doubts)
            # Nobody can say which of the other words it bears on, so none of them stands.
            tally.right.clear()
        right = frozenset(tally.right - tally.wrong.keys())
        missing = tuple(fact for fact in facts if fact not in right and fact not in tally.wrong)
        heard = Fields(**{name: value for name, value in tally.heard.items() if name in FIELD_NAMES and value})
        evidence = tuple(sorted(set(tally.evidence), key=lambda each: (each.start, each.field)))
        return Comparison(right, tally.wrong, missing, heard, evidence)

    def _compare_fields(self, tally: _Tally, filling: Filling, expected: Expected) -> None:
        order = expected.fields
        for name, items in filling.sources.items():
            if name in filling.values:
                tally.heard[name] = filling.values[name]
                tally.note(name, _agrees(name, filling.values[name], order), items)
            elif name not in filling.said:
                tally.note("end" if name == "duration" else name, False, items)
        for name, items in filling.strays.items():
            if items := [item for item in items if not _adds_nothing(item, name)]:
                tally.note(name if name in FIELD_NAMES and "bare" not in items[0].tags else UNEXPLAINED, False, items)
        if filling.said or "date" in tally.scan.by_kind:
            _compare_times(tally, filling, expected)

    def _compare_action(self, tally: _Tally, expected: Expected, phrase: Phrase, action: Match | None) -> None:
        scan = tally.scan
        tolerated = [*scan.having(phrase.tolerates), *(action.items if action else ())]
        own = [item for cue in phrase.repeats for item in scan.having(cue.in_sentence[0])]
        others = [item for item in scan.having(self._scanner.actions) if item not in tolerated and item not in own]
        others = [item for item in others if item.tags.isdisjoint(("noun", "ongoing"))]
        stated = self._chooser.stated(scan)
        if phrase.id not in stated and phrase.id != "warning.request":
            rivals = (match for name, match in stated.items() if name not in phrase.absorbs and not action)
            others += [item for match in rivals for item in match.items if item.kind[0] != "$"]
        if others := [*others, *scan.having(phrase.contradicts)]:
            tally.note("action", False, others)
        elif action and "measure" in phrase.needs:
            tally.note("action", not tally.right.isdisjoint(MEASURE_FIELDS) or None, [])
        elif action and any(item.kind[0] != "$" or item.kind == "$state" for item in action.items):
            tally.note(
                "action", "state" not in tally.wrong or None, [each for each in action.items if each.kind[0] != "$"]
            )

    def _doubts(self, scan: Scan, phrase: Phrase, action: Match | None) -> list[Item]:
        unreal = [
            item
            for item in scan.items
            if "verb" in item.tags and not item.tags.isdisjoint(("would", "habit", "earlier"))
        ]
        unreal = [
            item
            for item in unreal
            if item.kind in phrase.kinds | {"drive", "stop"} and item.tags.isdisjoint(("now", "done", "result"))
        ]
        found = [*negations(scan), *unreal, *stray_numbers(scan)]
        found += [item for item in scan.having(self._scanner.hedges) if REASON not in item.tags]
        odd = [*scan.having(self._scanner.twists), *scan.by_kind.get("unknown", ())]
        found += [item for item in odd if ASIDE not in item.tags or item.kind == "contrary" or not item.word.isascii()]
        found += [
            item for kind in ("wrong", "mistake", "err", "stop", "pantograph") for item in scan.by_kind.get(kind, ())
        ]
        return sorted(set(found), key=lambda item: item.start)

    def _compare_people(self, tally: _Tally, expected: Expected, phrase: Phrase) -> None:
        wanted = {"issuer": self._somebody(expected.issuer), "addressee": self._somebody(expected.addressee)}
        roles = {fact: roster_roles(somebody.surname, self._roster) for fact, somebody in wanted.items()}
        roles["issuer"] = roles["issuer"] or frozenset(phrase.roles)
        roles["addressee"] = roles["addressee"] or frozenset(Role) - {Role.DISPATCHER, Role.POWER_DISPATCHER}
        if expected.fields.leader:
            wanted["leader"] = self._somebody(expected.fields.leader)
        people = tally.scan.by_kind.get("$person", [])
        strangers = []
        for person in people:
            slots = _slots(person, roles, wanted, phrase)
            for fact in slots:
                tally.note(fact, fact in wanted and _is(person.value, wanted[fact]), [person])
            if "leader" in slots:
                tally.heard["leader"] = person.value.printed
            strangers += [] if slots else [person]
        for person in strangers:
            unheard = [fact for fact in ("addressee", "issuer", "leader") if fact in wanted and fact not in tally.right]
            alike = [fact for fact in unheard if fold(wanted[fact].surname)[:3] == fold(person.value.surname)[:3]]
            tally.note((alike or unheard or [UNEXPLAINED])[0], False, [person])
        if wanted.get("leader") == wanted["addressee"] and not tally.right.isdisjoint(("leader", "addressee")):
            tally.right |= {"leader", "addressee"}

    def _somebody(self, name: str) -> Somebody:
        person = self._roster.get(name)
        return Somebody(person.surname, name if name != person.surname else None) if person else Somebody(name)


def _is(heard: Somebody, wanted: Somebody) -> bool:
    return fold(heard.surname) == fold(wanted.surname) and (None in (heard.key, wanted.key) or heard.key == wanted.key)


def _slots(person: Item, roles: dict[str, frozenset[Role]], wanted: dict[str, Somebody], phrase: Phrase) -> list[str]:
    """The facts that a name is offered for: by the words around it, and failing those by the name itself."""
    if "leader" in person.tags and "leader" in phrase.allowed:
        return ["leader"]
    slots = [fact for tag, fact in (("giver", "issuer"), ("repeater", "addressee")) if tag in person.tags]
    by_title = [fact for fact, held in roles.items() if titled_roles(person) & held]
    by_name = [fact for fact, somebody in wanted.items() if _is(person.value, somebody)]
    if len(by_title) == 1 and by_name != ["leader"]:
        slots += by_title
    return slots or by_name[:2]


def _is_ordinary_talk(scan: Scan, action: Match | None) -> bool:
    values = [item for item in scan.items if item.kind[0] == "$" and item.kind != "$person"]
    foreign = foreign_words(scan.items)
    if foreign:
        everyday = ("$time", "$start", "$end", "$duration", "$state", "$items", "$stop", "$call")
        values = [item for item in values if item.kind not in everyday and item.tags.isdisjoint((BAD, "bare"))]
        return not values and (not action or len(foreign) > 1)
    if values or action:
        return False
    railway = any(
        "verb" in item.tags and "not" in item.tags and item.kind not in ("understand", "hear", "trade")
        for item in scan.items
    )
    return "$person" not in scan.by_kind and not (
        railway and any(item.kind in ("traffic", "train") for item in scan.items)
    )


def _name_bare_number(scan: Scan, expected: Expected, phrase: Phrase) -> None:
    """With the order known, a lone number in a fuller read-back is the speed, if nothing else could lack it."""
    numbers = scan.by_kind.get("num", [])
    unheard = [
        name
        for name in ("speed", "number", "track", "span_m", "switch", "train")
        if getattr(expected.fields, name) and f"${name}" not in scan.by_kind
    ]
    if (
        len(numbers) == 1
        and unheard == ["speed"]
        and "ordinal" not in numbers[0].tags
        and 0 < numbers[0].value <= TOP_SPEED
    ):
        numbers[0].kind = "$speed"
        scan.index()
    careful = scan.by_kind.get("careful")
    if careful and expected.fields.notice == VIGILANCE and "$notice" not in scan.by_kind:
        careful[0].kind, careful[0].value = "$notice", VIGILANCE
        scan.index()


def _adds_nothing(item: Item, name: str) -> bool:
    return name == "notice" and item.value == VIGILANCE


def _agrees(name: str, heard: Any, order: Fields) -> bool | None:
    wanted = getattr(order, name)
    if wanted is None:
        if name == "number" or heard is False:
            return None
        # One end of the section is a part of it.
        return None if name == "station" and heard in (order.section or ()) else False
    if name == "section":
        return set(heard) == set(wanted)
    if name == "device":
        return fold(heard) == fold(wanted)
    partly = (
        (name == "span_m" and is_kilometres_of(heard, wanted))
        or (name == "notice" and heard == VIGILANCE != wanted)
        or (name == "items" and set(heard) < set(wanted))
    )
    return None if partly else bool(heard == wanted)


def _compare_times(tally: _Tally, filling: Filling, expected: Expected) -> None:
    order, said = expected.fields, dict(filling.said)
    dates = tally.scan.by_kind.get("date", [])
    days = {calendar_day(day_of(item), expected.at) for item in dates}
    owner = next((name for name in ("start", "end", "time") if isinstance(said.get(name), Moment)), None)
    if len(days) == 1 and owner and said[owner].day is None:
        said[owner] = Moment(said[owner].hour, said[owner].minute, day_of(dates[0]))
    elif days - {local(each).date() for each in (expected.at, order.start, order.end) if isinstance(each, datetime)}:
        tally.note(owner or UNEXPLAINED, False, dates)
    if "duration" in said:
        minutes = said.pop("duration")
        lasts = isinstance(order.end, datetime) and order.end - (order.start or expected.at).replace(
            second=0, microsecond=0
        )
        if order.extra_minutes:
            tally.heard["extra_minutes"] = minutes
            tally.note("extra_minutes", minutes == order.extra_minutes, filling.sources["duration"])
        else:
            tally.note("end", lasts == timedelta(minutes=minutes), filling.sources["duration"])
    natural = dated(said, None, expected.at, order.start)
    tally.heard |= natural.running[0] if natural.running else natural.values
    for name, moment in said.items():
        agrees = _same_time(name, moment, expected)
        tally.note(name, agrees, filling.sources[name])
        if agrees:
            tally.heard[name] = getattr(order, name)
    tally.right.discard("time")


def _is_live(expected: Expected) -> bool:
    """The order took its end from a warning or possession that is already known."""
    start = expected.fields.start
    return not expected.fields.end_dated or (start is not None and start < expected.at - GRACE)


def _same_time(name: str, moment: Moment | str, expected: Expected) -> bool | None:
    order = expected.fields
    wanted = getattr(order, name)
    if name == "time" and wanted is None:
        # The order's own time, or the read-back's, is no part of what was ordered; any other time is an added value.
        heard = dated({"time": moment}, None, expected.at).values.get("time")
        return None if heard and abs(heard - expected.at) <= timedelta(minutes=2) else False
    if not isinstance(moment, Moment) or not isinstance(wanted, datetime):
        return bool(moment == wanted)
    shown = local(wanted)
    if (shown.hour, shown.minute) != (moment.hour % 24, moment.minute):
        return False
    if moment.day:
        day = calendar_day(moment.day, expected.at)
        return day is not None and day + timedelta(days=moment.hour // 24) == shown.date()
    # With no day, a time is whole only if the order's day goes without saying.
    since = {"start": expected.at - GRACE, "end": max(order.start or expected.at, expected.at)}.get(name)
    far = since is not None and wanted - since > timedelta(days=1) and (name == "start" or not _is_live(expected))
    return None if far else True

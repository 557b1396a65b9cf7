"""Compares one message with one order, value by value."""

from collections.abc import Collection
from dataclasses import replace
from itertools import pairwise
from typing import Any, Final

from nlu.asides import ASIDE, REASON
from nlu.choosing import Chooser
from nlu.comparing_people import compare_people
from nlu.comparing_times import compare_times
from nlu.filling import Filling, fill, is_kilometres_of
from nlu.items import BAD, PUNCTUATION, Item
from nlu.leftovers import foreign_words, negations
from nlu.reading import Comparison, Expected
from nlu.relevance import EVERYDAY
from nlu.remarks import repeated_remarks
from nlu.scan import VIGILANCE, Match, Scan
from nlu.tally import UNEXPLAINED, Tally
from nlu.tokens import fold
from nlu.values.amounts import TOP_SPEED
from phrasebook.cues import NEGATED
from phrasebook.phrases import Phrase, Phrasebook
from phrasebook.roster import Roster
from phrasebook.values import FIELD_NAMES, MEASURE_FIELDS, Fields

_NOT_REPEATED: Final = frozenset({"number", "time", "signed", "form", "end_dated"})
_NUMERIC: Final = ("speed", "number", "track", "span_m", "switch", "train")
_DOING: Final = frozenset({"drive", "execute", "permit", "stop", "exceed"})


def facts_of(expected: Expected, phrase: Phrase) -> tuple[str, ...]:
    fields = [name for name in expected.fields.said() if name not in _NOT_REPEATED]
    numbered = phrase.is_order or expected.fields.number is not None
    return ("action", *fields, *(["number"] if numbered else []), "issuer", "addressee")


class Comparer:
    def __init__(self, book: Phrasebook, chooser: Chooser, roster: Roster) -> None:
        self._book, self._chooser, self._roster = book, chooser, roster

    def compare(
        self, scan: Scan, expected: Expected, asked: Collection[str] = (), order: Scan | None = None
    ) -> Comparison:
        phrase = self._book[expected.phrase]
        facts = facts_of(expected, phrase)
        scan = _with_bare_values_named(scan, expected.fields, asked)
        actions = [match for cue in (*phrase.repeats, *phrase.cues, *phrase.implied) if (match := scan.match([cue]))]
        if scan.questions or _is_ordinary_talk(scan, bool(actions)):
            return Comparison(missing=facts)
        tally, filling = Tally(scan), fill(scan, phrase)
        own = {item for match in actions for item in match.items}.union(*filling.sources.values())
        own.update(item for item in scan.having(phrase.tolerates) if NEGATED not in item.tags)
        remarks = repeated_remarks(scan, order, phrase) if order else set()
        own |= remarks
        _compare_fields(tally, filling, expected, remarks)
        compare_people(tally, expected, phrase, self._roster, remarks)
        rivals = self._rivals(scan, phrase, own, bool(actions))
        if rivals:
            tally.note("action", False, rivals)
        elif actions:
            _note_action(tally, phrase, actions[0])
        if doubts := [item for item in _unexplained(scan, own.union(rivals)) if item not in remarks]:
            undone = any("verb" in item.tags and item.kind in phrase.kinds | _DOING for item in doubts)
            tally.note("action" if undone else UNEXPLAINED, False, doubts)
            # Nobody can say which of the other words it bears on, so none of them stands.
            tally.right.clear()
        return tally.comparison(facts)

    def _rivals(self, scan: Scan, phrase: Phrase, own: Collection[Item], has_action: bool) -> list[Item]:
        """The words of an action other than the one ordered."""
        found = [item for item in scan.of_group("AN_ACTION") if item not in own and "noun" not in item.tags]
        if not has_action:
            others = (match for other, match in self._chooser.stated(scan).items() if other.id not in phrase.absorbs)
            found += [item for match in others for item in match.items if item.kind[0] != "$"]
        return sorted({*found, *scan.having(phrase.contradicts)}, key=lambda item: item.start)


def _note_action(tally: Tally, phrase: Phrase, action: Match) -> None:
    words = [item for item in action.items if item.kind[0] != "$" or item.kind == "$state"]
    if "measure" in phrase.needs:
        tally.note("action", not tally.right.isdisjoint(MEASURE_FIELDS) or None, [])
    elif words:
        tally.note("action", "state" not in tally.wrong or None, words)


def _unexplained(scan: Scan, own: Collection[Item]) -> list[Item]:
    """Every word must be a value, the action, a word known to change nothing, or small talk set off from the rest."""
    harmless = {*own, *scan.of_group("IN_A_READBACK")}
    leading = set(scan.of_group("BEFORE_A_VALUE"))
    harmless.update(item for item, after in pairwise(scan.items) if item in leading and after.kind != "unknown")
    found = [
        item
        for item in scan.items
        if item.kind[0] != "$" and item.kind not in PUNCTUATION and item not in harmless and not _is_small_talk(item)
    ]
    hedges = [item for item in scan.of_group("A_HEDGE") if REASON not in item.tags]
    return sorted({*found, *hedges, *negations(scan)}, key=lambda item: item.start)


def _is_small_talk(item: Item) -> bool:
    return ASIDE in item.tags and item.kind != "contrary" and item.word.isascii()


def _is_ordinary_talk(scan: Scan, has_action: bool) -> bool:
    values = [item for item in scan.items if item.kind[0] == "$" and item.kind != "$person"]
    if foreign := foreign_words(scan.items):
        railway = (item for item in values if item.kind not in EVERYDAY or item.kind == "$notice")
        return not any(item.tags.isdisjoint((BAD, "bare")) for item in railway) and (not has_action or len(foreign) > 1)
    if values or has_action:
        return False
    if "$person" in scan.by_kind:
        return bool(_unexplained(scan, ()))
    return "traffic" not in scan.by_kind or not any("verb" in item.tags for item in scan.items)


def _with_bare_values_named(scan: Scan, order: Fields, asked: Collection[str]) -> Scan:
    """A lone number is the one number that is lacking, if that is the speed or was asked for. It is never bent."""
    numbers, careful = scan.by_kind.get("num", []), scan.by_kind.get("careful", [])
    named = {}
    wanted = [name for name in _NUMERIC if (name in asked if asked else getattr(order, name))]
    lacking = [name for name in wanted if f"${name}" not in scan.by_kind]
    is_lone = len(numbers) == 1 and numbers[0].tags.isdisjoint(("ordinal", "lettered", "zero"))
    if is_lone and ((lacking == ["speed"] and numbers[0].value <= TOP_SPEED) or (lacking == ["number"] and asked)):
        named[numbers[0]] = replace(numbers[0], kind=f"${lacking[0]}")
    if careful and order.notice == VIGILANCE and "$notice" not in scan.by_kind:
        named[careful[0]] = replace(careful[0], kind="$notice", value=VIGILANCE)
    return scan.with_items([named.get(item, item) for item in scan.items]) if named else scan


def _compare_fields(tally: Tally, filling: Filling, expected: Expected, remarks: Collection[Item]) -> None:
    for name, items in filling.sources.items():
        if name in filling.values:
            tally.heard[name] = filling.values[name]
            tally.note(name, _agrees(name, filling.values[name], expected.fields), items)
        elif name not in filling.said:
            tally.note("end" if name == "duration" else name, False, items)
    for name, items in filling.strays.items():
        if added := [
            item for item in items if item not in remarks and not (name == "notice" and item.value == VIGILANCE)
        ]:
            tally.note(name if name in FIELD_NAMES and "bare" not in added[0].tags else UNEXPLAINED, False, added)
    if filling.said or "date" in tally.scan.by_kind:
        compare_times(tally, filling, expected)


def _agrees(name: str, heard: Any, order: Fields) -> bool | None:
    wanted = getattr(order, name)
    if wanted is None:
        is_one_end = name == "station" and heard in (order.section or ())
        return None if name == "number" or heard is False or is_one_end else False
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

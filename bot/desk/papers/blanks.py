"""Asks for what each form needs beyond train, track and section, and fills its blanks."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from bot.desk.outcomes import refuse
from bot.desk.papers.interview import Interview, read_number
from bot.desk.papers.permit_checks import leg_of, needs_consent, occupants, open_closures, permits_of
from bot.desk.papers.records import Paper, Permit
from bot.desk.papers.rules import permit_outside
from bot.desk.places import share_track
from bot.desk.records import Possession
from bot.desk.rules.traffic import section_occupied
from bot.desk.turn import Turn, minutes
from phrasebook.clock import local
from phrasebook.papers.form_wording import forms, genitive, slot
from phrasebook.papers.situations import Situation, ground_text
from phrasebook.values import Fields, Span

# K/078 annex 18, item 25.
CERTIFICATE_MINUTES = 10
_ORDERS = ("telephone-order", "danger-order")

Words = dict[str, str]


def paper(form: str, variant: str, words: Mapping[str, str], part: str = "") -> Paper:
    return Paper(form, forms()["permits"][form][variant].format_map(words), part)


def fill(
    talk: Interview, row: Situation, draft: Permit, *, single: bool, marks: list[str], closed: Fields | None
) -> Permit:
    """`closed` is the section's other track, if that is closed."""
    words = {
        "train": draft.train,
        "station": genitive(draft.station),
        "to": genitive(draft.section[1]),
        "section": genitive(*draft.section),
        "track": slot(draft.fields, "track", "gen"),
        "berth": slot(draft.fields, "track", "acc"),
    }
    words["limit"] = forms()["limits"]["through"].format_map(words)
    notes = [forms()["marks"][mark] for mark in marks]
    if closed:
        where = slot(closed.only("track"), "track", "loc")
        notes.append(forms()["marks"]["track-closed"].format(closed=where.capitalize()))
    both_ways = single or bool(closed) or "wrong-track" in marks
    draft = replace(draft, marks=tuple(notes), grounds=_grounds(talk, row, draft, both_ways))
    if row.item:
        text = forms()["permits"][row.forms[0]]["items"][row.item - 1].format_map(words)
        return replace(draft, papers=(Paper(row.forms[0], text, str(row.item)),))
    if row.when == "entry":
        return replace(draft, papers=(paper("entry", "text", words),))
    if row.when == "trolley":
        return _trolley(talk, draft, words)
    if "E-22" in row.forms:
        return _into_closure(talk, row, draft, words)
    if "E-17" in row.forms:
        return _by_written_messages(talk, draft, words, single)
    return _by_telephone(talk, row, draft, words, shunting="shunting" in marks)


def _grounds(talk: Interview, row: Situation, draft: Permit, both_ways: bool) -> tuple[str, ...]:
    """The desk has no phrase for these orders of the dispatcher's, so the station master gives their number."""
    grounds = [each for each in row.grounds if both_ways or each != "main-direction"]
    if needs_consent(talk.turn, row, draft, both_ways) and "consent" not in grounds:
        grounds.append("consent")
    number = f" (Nr. {talk.typed('order', read_number)})" if set(grounds) & set(_ORDERS) else ""
    return tuple(ground_text(each) + (number if each in _ORDERS else "") for each in grounds)


def _reach(talk: Interview, draft: Permit) -> str:
    span = talk.typed("reach", partial(_read_span, talk.turn))
    refuse(permit_outside(talk.turn.network, draft.section, span))
    return span.said


def _read_span(turn: Turn, text: str) -> Span | None:
    said = re.sub(r"(?i)^iki ", "", f"{text} km" if text.isdigit() else text)
    reading = turn.reader.answer(said, turn.now, "crossing.closed", Fields(), ("span_m",))
    return reading.fields.span_m if reading and reading.status != "unclear" else None


def _by_telephone(talk: Interview, row: Situation, draft: Permit, words: Words, *, shunting: bool) -> Permit:
    returning = {"train-returns": "train", "pusher-returns": "pusher"}.get(row.when, "train" if shunting else None)
    if row.when == "no-token":
        returning = talk.choose("returning", ("train", "pusher"))
    through = paper("E-13", "text", words)
    if returning is None:
        return replace(draft, papers=(through,))
    back = {**words, "limit": forms()["limits"]["back"].format(**words, reach=_reach(talk, draft))}
    if returning == "pusher":
        return replace(draft, papers=(through, paper("E-13", "pusher", back)))
    return replace(draft, papers=(paper("E-13", "text", back),), returns=True)


def _by_written_messages(talk: Interview, draft: Permit, words: Words, single: bool) -> Permit:
    papers = [paper("E-17", "text", words)]
    if not single:
        return replace(draft, papers=tuple(papers))
    grounds = draft.grounds
    if int(draft.train.rstrip("IS")) % 2 == 0:
        # The even direction is not the main one, so it needs the other station's word.
        grounds += (forms()["received"].format(number=talk.typed("received", read_number)),)
    letter = talk.choose("letter", ("A", "B"))
    if letter == "B":
        words = {**words, "next_train": talk.train("next-train"), "next_time": talk.typed("next-time", _read_clock)}
    return replace(draft, papers=(*papers, paper("E-16", letter, words, letter)), grounds=grounds)


def _read_clock(text: str) -> str | None:
    found = re.fullmatch(r"([01]?[0-9]|2[0-3])[.:]([0-5][0-9])(?: val\.?)?", text)
    return f"{int(found[1])} val. {found[2]} min." if found else None


def _into_closure(talk: Interview, row: Situation, draft: Permit, words: Words) -> Permit:
    turn = talk.turn
    closures = open_closures(turn, draft.section)
    captions = {
        each.key: f"Nr. {each.number or '–'} {each.leader} {slot(each.fields, 'track')}".strip() for each in closures
    }
    key = closures[0].key if len(closures) == 1 else talk.choose("closure", captions)
    chosen = next(each for each in closures if each.key == key)
    entered = [each for each in closures if each is chosen or share_track(turn.network, each.fields, chosen.fields)]
    if row.when == "work-train":
        _require_traffic_gone(turn, draft, chosen)
    task = {"work-train": "work", "closed": "other", "search": "fetch"}.get(row.when)
    task = task or talk.choose("task", ("fetch", "push-back", "push-through"))
    stopped = "" if task in ("work", "other") else talk.train("stopped")
    track = slot(chosen.fields, "track", "acc")
    words = {
        **words,
        "closed": f"{words['section']} {f'tarpstočio {track}' if track else 'tarpstotį'}",
        "task": forms()["tasks"][task].format(**words, stopped=stopped),
        "reach": forms()["unknown reach"] if row.when == "search" else _reach(talk, draft),
    }
    papers = (paper("E-22", "text", words), *([paper("E-20", "search", words)] if row.when == "search" else []))
    keys = tuple(each.key for each in entered)
    others = any(set(each.possessions) & set(keys) and each.train != draft.train for each in turn.state.all(Permit))
    order = f" (Nr. {chosen.number}, {chosen.issuer})" if chosen.number else ""
    return replace(
        draft,
        papers=papers,
        possessions=keys,
        returns=task != "push-through",
        marks=(forms()["marks"]["following"],) if others else (),
        grounds=(draft.grounds[0] + order,),
    )


def _require_traffic_gone(turn: Turn, draft: Permit, closure: Possession) -> None:
    """K/078 7.13. Where one track of two is closed, the register does not say which one a train is on."""
    if closure.fields.track in (None, "both") or turn.network.tracks(draft.section) == 1:
        trips = occupants(turn, draft.train.rstrip("IS"), leg_of(turn, draft), opposing=True, following=True)
        working = [trip for trip in trips if any(each.possessions for each in permits_of(turn, trip.train))]
        refuse(section_occupied([trip for trip in trips if trip not in working]))


def _trolley(talk: Interview, draft: Permit, words: Words) -> Permit:
    lapses = talk.turn.now + minutes(CERTIFICATE_MINUTES)
    none = forms()["none"]
    traffic = talk.typed("traffic", _sentence, (), talk.option("paper-no-trains", traffic=none))
    halt = talk.typed("halt", _sentence, (), talk.option("paper-no-halt", halt=none))
    words = {**words, "traffic": traffic, "halt": halt, "lapses": f"{local(lapses):%H:%M}"}
    papers = [paper("E-13", "text", words), paper("E-21", "text", words)]
    papers += [] if halt == none else [paper("E-20", "trolley", words)]
    return replace(draft, papers=tuple(papers), lapses=lapses)


def _sentence(text: str) -> str | None:
    return text.rstrip(". ") or None

"""Settling which record, person or day a message means. Where several fit, the speaker is asked."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from typing import TypeVar

from bot.desk.outcomes import DoubtError, refuse
from bot.desk.places import ends
from bot.desk.records import Option, Possession, Speech, TrackWarning
from bot.desk.rules.general import not_found
from bot.desk.turn import Turn, hours, minutes
from phrasebook.clock import VILNIUS, local, utc
from phrasebook.values import OPEN_END, Fields

Site = TypeVar("Site", bound=TrackWarning | Possession)

MOST_OPTIONS = 8
USUAL_SPEEDS = (15, 25, 40, 60)


def with_fields(speech: Speech, more: Fields) -> Speech:
    return replace(speech, fields=speech.fields.merged(more))


def meant(speech: Speech, records: Sequence[Site]) -> list[Site]:
    """Oldest first, and only the one that a button named, if one did."""
    named = [record for record in records if record.topic == speech.about] if speech.about else records
    return sorted(named, key=lambda record: int(record.key))


def the_one(speech: Speech, candidates: Sequence[Site], what: str) -> Site:
    refuse(not_found(candidates, what))
    if len(candidates) == 1:
        return candidates[0]
    options = [Option("named", _caption(each), replace(speech, about=each.topic)) for each in candidates]
    asked = ("ref",) if what == "warning" and speech.phrase.startswith("warning.") else ("place",)
    raise DoubtError(f"which-{what}", asked, speech, tuple(options[:MOST_OPTIONS]))


def _caption(site: TrackWarning | Possession) -> str:
    name = f"Nr. {site.ref}" if isinstance(site, TrackWarning) else f"Nr. {site.number or '–'} {site.leader}"
    kilometres = f" {site.fields.span_m.said}" if site.fields.span_m else ""
    return f"{name}: {'–'.join(ends(site.fields))}{kilometres}"


def leader_of(turn: Turn, speech: Speech) -> str:
    """The named leader's roster key; the surname as said, if nobody has it."""
    name = speech.fields.leader or ""
    namesakes = turn.roster.with_surname(name)
    if speech.leader_known:
        return name
    if len(namesakes) > 1:
        options = [
            Option(
                "named",
                f"{each.name} {each.surname}",
                replace(with_fields(speech, Fields(leader=each.key)), leader_known=True),
            )
            for each in namesakes
        ]
        raise DoubtError("which-person", ("leader",), speech, tuple(options))
    return namesakes[0].key if namesakes else name


def new_end(turn: Turn, speech: Speech, current: datetime | None) -> datetime | None:
    """The end that an extension asks for; None means until further notice."""
    said = speech.fields
    if said.end is None and said.extra_minutes and current:
        return max(current, turn.now.replace(second=0)) + minutes(said.extra_minutes)
    if said.end == OPEN_END:
        return None
    if not isinstance(said.end, datetime) or said.end <= turn.now:
        raise DoubtError("end-passed", ("end",), replace(speech, fields=said.without("end", "extra_minutes")))
    if current and not said.end_dated:
        _ask_about_day(turn, speech, said.end, current)
    return said.end


def _ask_about_day(turn: Turn, speech: Speech, end: datetime, current: datetime) -> None:
    longest = hours(turn.policy.long_extension_hours)
    same_day = (local(current).date() + timedelta(days=days) for days in (0, 1))
    clock_times = (utc(datetime.combine(day, local(end).time(), VILNIUS)) for day in same_day)
    after_current = next(each for each in clock_times if each >= current)
    if end - current > longest:
        readings = [end]
    elif end < current and after_current - current <= longest:
        readings = [after_current, end]
    else:
        return
    options = [
        Option("until", f"{local(each):%m-%d %H:%M}", with_fields(speech, Fields(end=each, end_dated=True)))
        for each in readings
    ]
    raise DoubtError("which-day", ("end",), replace(speech, fields=speech.fields.without("end")), tuple(options))


def check_window(turn: Turn, speech: Speech) -> None:
    """A window that is already over would lapse unseen."""
    start, end = speech.fields.start, speech.fields.end
    if isinstance(end, datetime) and end <= max(turn.now, start or turn.now):
        raise DoubtError("end-passed", ("end",), replace(speech, fields=speech.fields.without("end")))


def track_question(turn: Turn, speech: Speech, topic: str) -> DoubtError | None:
    """A request with no track on a double line is taken for every track, and then asked about."""
    section = speech.fields.section
    if speech.fields.track or not section or (turn.network.tracks(section) or 1) < 2:
        return None
    about = replace(speech, about=topic)
    options = [Option(f"track-{each}", "", with_fields(about, Fields(track=each))) for each in ("odd", "even", "both")]
    return DoubtError("which-track", ("track",), about, tuple(options))

"""Warnings: request, receipt, extension, lapse, review and cancellation (291/LG 9–18, K/078 12)."""

from dataclasses import replace
from datetime import datetime

from bot.desk.audience import acting_for, dispatchers, keepers, station_masters
from bot.desk.cards import warning_buttons, warning_card
from bot.desk.choosing import check_window, meant, new_end, the_one, track_question
from bot.desk.heading import show_trains
from bot.desk.outcomes import DoubtError, ask, flag, refuse
from bot.desk.places import ends, fits, names_whole
from bot.desk.records import Draft, Option, Speech, TrackWarning
from bot.desk.rules.general import not_found, outside_section, role, stale
from bot.desk.rules.warning import cancel_authority, extend_after_expiry, request_late, request_too_long
from bot.desk.turn import Turn, hours, minutes, next_reminder, next_repeat
from phrasebook.clock import iso
from phrasebook.values import OPEN_END, Fields, request_form


def save(turn: Turn, warning: TrackWarning) -> TrackWarning:
    return turn.put(replace(warning, due=_next_due(turn, warning)))


def _next_due(turn: Turn, warning: TrackWarning) -> datetime | None:
    if warning.status == "pending":
        nag = next_repeat(warning.requested, minutes(turn.policy.unaccepted_minutes), turn.now)
        return min(nag, warning.end or nag)
    if warning.status != "registered":
        return None
    if warning.end:
        return next_reminder(warning.end, turn.policy.warning_reminder_minutes, turn.now)
    every = hours(turn.policy.review_hours)
    return next_repeat(warning.start + every, every, turn.now)


def requesters(turn: Turn, warning: TrackWarning) -> list[str]:
    return [warning.requester, acting_for(turn, warning.requester)]


def _tell_all(turn: Turn, event: str, warning: TrackWarning, **data: object) -> None:
    traffic = [warning.keeper, *dispatchers(turn, warning.fields), *station_masters(turn, ends(warning.fields))]
    told = [*requesters(turn, warning), turn.sender, *traffic]
    turn.emit(event, told, warning, warning_buttons(turn, warning), **warning_card(warning), by=turn.sender, **data)


def request(turn: Turn, speech: Speech) -> None:
    if speech.about:
        _name_track(turn, speech)
        return
    check_window(turn, speech)
    warning = open_request(turn, speech.fields, by_radio=speech.by_radio, text=speech.text if speech.by_radio else "")
    if question := track_question(turn, speech, warning.topic):
        ask(turn, question)


def open_request(turn: Turn, said: Fields, *, by_radio: bool = False, text: str = "") -> TrackWarning:
    fields = replace(said.without("signed", "time"), form=request_form(said))
    ref = turn.count("warnings", turn.policy.first_warning_number)
    warning = TrackWarning(key=str(ref), fields=fields, requester=turn.sender, requested=turn.now, by_radio=by_radio)
    warning = save(turn, replace(warning, text=text))
    late = request_late(turn, warning)
    _tell_all(turn, "warning.requested", warning, via="radio" if by_radio else "text", late=bool(late))
    flag(turn, request_too_long(turn.speaker, warning), fields, warning)
    flag(turn, outside_section(turn.network, fields), fields, warning)
    flag(turn, late, fields, warning, silent=True)
    return warning


def _name_track(turn: Turn, speech: Speech) -> None:
    own = [each for each in meant(speech, turn.state.all(TrackWarning)) if each.live and each.requester == turn.sender]
    refuse(stale(own))
    warning = replace(own[0], fields=replace(own[0].fields, track=speech.fields.track))
    _tell_all(turn, "warning.amended", save(turn, warning))


def accept(turn: Turn, speech: Speech) -> None:
    named = _named(turn, speech)
    pending = [each for each in named if each.status == "pending"]
    if not pending and len(named) == 1 and named[0].status == "registered":
        turn.emit("warning.known", [turn.sender], named[0], **warning_card(named[0]))
        return
    warning = the_one(speech, pending, "warning")
    if warning.by_radio:
        raise DoubtError("read-it-back", ("readback",), details=warning_card(warning))
    register(turn, warning, turn.sender)


def register(turn: Turn, warning: TrackWarning, accepted_by: str) -> None:
    warning = save(turn, replace(warning, status="registered", accepted_by=accepted_by, keeper=accepted_by))
    _tell_all(turn, "warning.registered", warning, accepted_by=accepted_by)
    question = turn.state.get(Draft, warning.requester)
    if question and question.speech and question.speech.about == warning.topic:
        # Naming the track now lifts the warning from the other one, so the answer is shown before it counts.
        turn.put(replace(question, guided=True))
    if warning.start <= turn.now or request_late(turn, warning):
        show_trains(turn, warning)


def _named(turn: Turn, speech: Speech) -> list[TrackWarning]:
    return [each for each in meant(speech, turn.state.all(TrackWarning)) if speech.fields.ref in (None, each.ref)]


def _fitting(turn: Turn, speech: Speech) -> list[TrackWarning]:
    return [each for each in _named(turn, speech) if fits(turn.network, speech.fields, each.fields)]


def find(turn: Turn, speech: Speech, *, lapsed_too: bool) -> TrackWarning:
    said = speech.fields
    known = [each for each in _named(turn, speech) if each.live or (lapsed_too and each.status == "lapsed")]
    refuse(not_found(known, "warning"))
    fitting = [each for each in known if fits(turn.network, said, each.fields)]
    if not fitting and said.ref is not None:
        details = {"other": warning_card(known[0])["values"], "ref": said.ref}
        raise DoubtError("other-place", ("ref",), details=details)
    own = [each for each in fitting if turn.sender in requesters(turn, each)]
    tiers = ([each for each in group if each.live] or group for group in (own, fitting))
    return the_one(speech, next((tier for tier in tiers if tier), []), "warning")


def extend(turn: Turn, speech: Speech) -> None:
    before = find(turn, speech, lapsed_too=True)
    end = new_end(turn, speech, before.end)
    if end and end <= before.start:
        raise DoubtError("end-passed", ("end",), replace(speech, fields=speech.fields.without("end")))
    shortened = end is not None and (before.end is None or end < before.end)
    if shortened:
        # "Pratęsiu" with no number is likelier to mean a warning that has just lapsed than to cut another short.
        lapsed = [each for each in _fitting(turn, speech) if each.status == "lapsed" and each != before]
        the_one(speech, [before, *lapsed], "warning")
        refuse(cancel_authority(turn, turn.speaker, before), before)
    warning = replace(before, fields=replace(before.fields, end=end or OPEN_END), ended=None)
    warning = save(turn, replace(warning, status="registered" if before.accepted_by else "pending"))
    former = iso(before.end) if before.end else OPEN_END
    _tell_all(turn, "warning.extended", warning, shortened=shortened, former_end=former, status=warning.status)
    if before.accepted_by:
        flag(turn, extend_after_expiry(before, turn.now), warning.fields, warning)
        show_trains(turn, warning)
    if not shortened:
        flag(turn, request_too_long(turn.speaker, warning), warning.fields, warning)


def cancel(turn: Turn, speech: Speech) -> None:
    warning, said = find(turn, speech, lapsed_too=False), speech.fields
    refuse(stale(not turn.predates(warning.requested)), warning)
    part = said.span_m and warning.fields.span_m and not said.span_m.covers(warning.fields.span_m)
    if part or not names_whole(turn.network, said, warning.fields):
        raise cancel_question(turn, warning)
    lift(turn, warning)


def cancel_question(turn: Turn, warning: TrackWarning) -> DoubtError:
    """Shows the whole warning before it is lifted."""
    refuse(cancel_authority(turn, turn.speaker, warning), warning)
    whole = Option("cancel-warning", "", Speech("warning.cancel", Fields(ref=warning.ref)))
    return DoubtError("sure-cancel", (), None, (whole,), details=warning_card(warning))


def lift(turn: Turn, warning: TrackWarning) -> None:
    refuse(cancel_authority(turn, turn.speaker, warning), warning)
    lifted = save(turn, replace(warning, status="cancelled", ended=turn.now))
    _tell_all(turn, "warning.cancelled", lifted)
    if warning.status == "registered":
        show_trains(turn, lifted)


def delegate(turn: Turn, warning: TrackWarning, person: str) -> None:
    refuse(role(turn.sender in requesters(turn, warning)), warning)
    warning = turn.put(replace(warning, delegates=tuple(dict.fromkeys([*warning.delegates, person]))))
    told = [turn.sender, person, *dispatchers(turn, warning.fields)]
    turn.emit("warning.delegated", told, warning, **warning_card(warning), delegate=person)


def wake(turn: Turn, warning: TrackWarning) -> None:
    pending = warning.status == "pending"
    told = [*requesters(turn, warning), *keepers(turn, warning.keeper, warning.fields)]
    if warning.end and warning.end <= turn.now:
        event = "warning.missed" if pending else "warning.expired"
        turn.due_from(warning.end)
        warning = replace(warning, status="lapsed", ended=warning.end)
    elif pending:
        event, told = "warning.unaccepted", dispatchers(turn, warning.fields)
    elif warning.end:
        event = "warning.expiring"
    else:
        event = "warning.review"
        told = requesters(turn, warning) if turn.roster.get(warning.requester) else told
    warning = save(turn, warning)
    turn.emit(event, told, warning, warning_buttons(turn, warning), **warning_card(warning))

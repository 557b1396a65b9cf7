"""Reports that work has started and finished, under a possession or a warning (K/078 7.9, 7.19, 7.21, 12.13)."""

from dataclasses import replace

from bot.desk import possessions, warnings
from bot.desk.audience import dispatchers, keepers, station_masters
from bot.desk.cards import possession_buttons, warning_buttons
from bot.desk.choosing import USUAL_SPEEDS, meant, the_one, with_fields
from bot.desk.outcomes import DoubtError, ask, attempt, flag
from bot.desk.places import ends, fits, names_place, names_whole, place_of, same_ground
from bot.desk.records import Option, Possession, Speech, TrackWarning, Trip
from bot.desk.reports import record
from bot.desk.rules.possession import (
    finish_authority,
    finish_mismatch,
    finish_outdated,
    restrictions,
    start_unprotected,
    start_without_order,
    train_in_section,
)
from bot.desk.turn import Turn
from phrasebook.values import LINE_SPEED, OPEN_END, Fields


def _own_warnings(turn: Turn, speech: Speech) -> list[TrackWarning]:
    """A foreman works under his master's request (K/078 12.5), and anybody under one at a place that they name."""
    live = [each for each in meant(speech, turn.state.all(TrackWarning)) if each.live]
    fitting = [each for each in live if fits(turn.network, speech.fields, each.fields)]
    own = [each for each in fitting if turn.sender in (*warnings.requesters(turn, each), *each.delegates)]
    masters = [each for each in fitting if each.requester == turn.speaker.superior]
    return own or masters or (fitting if names_place(speech.fields) else [])


def _report(turn: Turn, event: str, speech: Speech, site: Possession | TrackWarning | None) -> None:
    place = place_of(site.fields) if site else Fields()
    told = [turn.sender, *dispatchers(turn, place.merged(speech.fields)), *station_masters(turn, ends(place))]
    buttons = []
    if isinstance(site, Possession):
        told += [site.leader, *keepers(turn, site.keeper, place)]
        buttons = possession_buttons(turn, site)
    elif site:
        buttons = warning_buttons(turn, site)
    values = place.merged(speech.fields).to_json()
    turn.emit(event, told, site, buttons, by=turn.sender, values=values, closure=isinstance(site, Possession))


def start(turn: Turn, speech: Speech) -> None:
    sites = meant(speech, turn.state.all(Possession))
    fitting = [each for each in sites if fits(turn.network, speech.fields, each.fields)]
    own = [each for each in fitting if each.leader == turn.sender]
    own = own or [each for each in fitting if each.leader == turn.speaker.superior]
    began = min(speech.fields.time or turn.now, turn.now)
    closures = [each for each in own if each.confirmed and each.start <= began]
    requests = _own_warnings(turn, speech)
    in_force = [each for each in requests if each.status == "registered" and each.start <= turn.now]
    site: Possession | TrackWarning | None = None
    if candidates := closures or ([] if in_force else own):
        idle = [each for each in candidates if not each.started or each.finished]
        possession = possessions.reoccupy(turn, the_one(speech, idle or candidates, "possession"))
        site = turn.put(replace(possession, started=turn.now))
    elif len(in_force or requests) == 1:
        site = turn.put(replace((in_force or requests)[0], worker=turn.sender))
    _report(turn, "work.started", speech, site)
    place = site.fields if site else speech.fields
    flag(turn, start_without_order(closures, in_force), place_of(place), site)
    if isinstance(site, Possession):
        flag(turn, start_unprotected(site), place, site)
        flag(turn, train_in_section(turn.network, place, turn.state.all(Trip)), place, site)


def never_began(turn: Turn, speech: Speech) -> None:
    finish(turn, with_fields(speech, Fields(clear=True, speed=speech.fields.speed or LINE_SPEED)))


def finish(turn: Turn, speech: Speech) -> None:
    site = _finished_site(turn, speech)
    # Chosen first, so that a limit in this very report can never be the warning that it cancels.
    lifted = _to_cancel(turn, speech, site) if speech.fields.cancels else []
    if isinstance(site, Possession):
        _finish_possession(turn, speech, site)
    else:
        _finish_under_warning(turn, speech, site)
    if speech.fields.cancels:
        which = Speech("warning.cancel", place_of(speech.fields))
        attempt(turn, lambda: warnings.cancel(turn, replace(which, about=the_one(which, lifted, "warning").topic)))


def _to_cancel(turn: Turn, speech: Speech, site: Possession | TrackWarning | None) -> list[TrackWarning]:
    if speech.fields.cancels_ref is not None:
        return [each for each in turn.state.all(TrackWarning) if each.ref == speech.fields.cancels_ref]
    if isinstance(site, TrackWarning):
        return [site]
    place = site.fields.merged(place_of(speech.fields)) if site else speech.fields
    return _own_warnings(turn, Speech(speech.phrase, place))


def _finished_site(turn: Turn, speech: Speech) -> Possession | TrackWarning | None:
    """The work that a finish report is about, rightly or wrongly. Where it could free either of two, it is asked."""
    said, held = speech.fields, meant(speech, possessions.held(turn))
    own = [each for each in held if each.leader == turn.sender]
    fitting = [each for each in held if fits(turn.network, said, each.fields)]
    deputed = [each for each in fitting if (leader := turn.roster.get(each.leader)) and leader.superior == turn.sender]
    requested = [each for each in _own_warnings(turn, speech) if each.requester == turn.sender or each.working]
    working = [each for each in requested if each.working]
    freed = [each for each in own if names_whole(turn.network, said, each.fields)]
    if freed := freed or (deputed if names_place(said) else []):
        if names_place(said):
            return the_one(speech, [each for each in freed if not each.finished] or freed, "possession")
        elsewhere = [
            each for each in working if not any(same_ground(turn.network, each.fields, at.fields) for at in freed)
        ]
        rivals: list[Possession | TrackWarning] = [*freed, *elsewhere]
        return the_one(speech, rivals, "possession")
    if requested:
        return (working or requested)[0] if len(working or requested) == 1 else None
    # The report frees nothing, so there is no need to ask which one it failed to free.
    return next(iter(own or deputed or fitting), None)


def _finish_possession(turn: Turn, speech: Speech, possession: Possession) -> None:
    said = speech.fields
    breach = (
        finish_authority(turn.roster, turn.speaker, possession, said)
        or finish_mismatch(turn.network, said, possession)
        or finish_outdated(turn, possession)
    )
    left = tuple(name for name in ("clear", "speed") if getattr(said, name) is None)
    limit = _limit(said, possession.fields)
    if any(each.live and each.fields.without("form") == limit for each in restrictions(turn, possession)):
        limit = None
    if breach or left:
        record(turn, speech, keepers(turn, possession.keeper, said), possession, note="frees-nothing")
        flag(turn, breach, said, possession)
        if limit and not breach:
            # An earlier report of line speed must not outlive the news of a limit.
            possessions.reoccupy(turn, possession)
        if not breach:
            ask(turn, finish_question(replace(speech, about=possession.topic), left))
        return
    if limit:
        possessions.halt_reopening(turn, possession)
    current = turn.state.get(Possession, possession.key) or possession
    possession = possessions.save(turn, replace(current, finished=current.finished or turn.now))
    _report(turn, "work.finished", speech, possession)
    if limit:
        turn.put(replace(possession, restrictions=(*possession.restrictions, warnings.open_request(turn, limit).ref)))


def _limit(said: Fields, site: Fields) -> Fields | None:
    """The open-ended warning that a finish report's speed limit calls for."""
    if not isinstance(said.speed, int):
        return None
    return replace(place_of(site).merged(place_of(said)), speed=said.speed, end=OPEN_END)


def finish_question(speech: Speech, asked: tuple[str, ...]) -> DoubtError:
    if speech.fields.speed is not None:
        options = [Option("clear", "", with_fields(speech, Fields(clear=True)))]
    else:
        options = [Option("clear-line", "", with_fields(speech, Fields(clear=True, speed=LINE_SPEED)))]
        options += [
            Option("clear-limit", str(limit), with_fields(speech, Fields(clear=True, speed=limit)))
            for limit in USUAL_SPEEDS
        ]
    return DoubtError("finish", asked, speech, tuple(options))


def _finish_under_warning(turn: Turn, speech: Speech, warning: TrackWarning | None) -> None:
    if warning:
        warning = turn.put(replace(warning, worker=None))
    _report(turn, "work.finished", speech, warning)
    # A K-54 names the worked track, which is also the one that the limit is for.
    limit = _limit(speech.fields, warning.fields if warning else Fields())
    if limit is None:
        return
    if missing := turn.phrasebook.missing("warning.request", limit):
        ask(turn, DoubtError("missing", missing, Speech("warning.request", limit)))
    else:
        warnings.open_request(turn, limit)

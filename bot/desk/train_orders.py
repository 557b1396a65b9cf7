"""Orders to a train's driver: warnings, departures and receptions."""

from dataclasses import replace
from datetime import datetime

from bot.desk import block
from bot.desk.audience import drivers
from bot.desk.choosing import check_window
from bot.desk.heading import sighted
from bot.desk.numbering import slows_trains
from bot.desk.orders import issue
from bot.desk.outcomes import Breach, DoubtError, flag, refuse
from bot.desk.places import all_tracks, fits, names_place
from bot.desk.records import Speech, TrackWarning, Trip
from bot.desk.rules.general import no_addressee, role
from bot.desk.rules.traffic import no_consent, section_closed, section_occupied, station_track_closed
from bot.desk.turn import Turn
from phrasebook.clock import local
from phrasebook.roster import Role
from phrasebook.values import Fields, Section


def dated_by_warning(turn: Turn, said: Fields) -> Fields | None:
    """The order's fields with the dates of the live warning that it passes on, if it does."""

    def agrees(spoken: object, registered: object) -> bool:
        if isinstance(spoken, datetime) and isinstance(registered, datetime):
            return local(spoken).time() == local(registered).time()
        return spoken in (None, registered)

    if not names_place(said) or said.end_dated or (said.start is None and said.end is None):
        return None
    live = [each for each in turn.state.all(TrackWarning) if each.live]
    for warning in sorted(live, key=lambda each: each.start):
        here = fits(turn.network, said.without("track"), warning.fields)
        if here and agrees(said.start, warning.start) and agrees(said.end, warning.fields.end):
            return replace(said, start=said.start and warning.start, end=said.end and warning.fields.end)
    return None


def warn(turn: Turn, speech: Speech) -> None:
    speech = replace(speech, fields=dated_by_warning(turn, speech.fields) or speech.fields)
    check_window(turn, speech)
    crew = drivers(turn, speech.fields.train)
    nobody = no_addressee(crew, speech.fields.train)
    if not slows_trains(speech.phrase, speech.fields):
        refuse(nobody)
    flag(turn, nobody, speech.fields, issue(turn, speech, crew))


def _station(turn: Turn, speech: Speech) -> str | None:
    if turn.speaker.role is not Role.STATION_MASTER:
        return speech.fields.station
    refuse(role(speech.fields.station in (None, turn.speaker.post)))
    return turn.speaker.post


def _refuse_or_note(breach: Breach | None) -> Breach | None:
    """A closure that certainly bars the way is refused; one that only may is returned, to be flagged."""
    if breach and not breach.details["partly"]:
        refuse(breach)
    return breach


def _route(turn: Turn, speech: Speech) -> Section | None:
    """None where a dispatcher names only the far station, and nothing hangs on which way the train comes."""
    origin, to = _station(turn, speech), speech.fields.to
    if origin is None:
        origins = turn.network.neighbours(to) if to else []
        closures = block.closures_for(turn, block.train_of(speech))
        if len(origins) == 1 and to:
            return origins[0], to
        if to and not closures and not any(block.telephone_legs(turn, speech, (each, to)) for each in origins):
            return None
        raise block.which_station(speech, "station", origins)
    neighbours = turn.network.neighbours(origin)
    to = to or (neighbours[0] if len(neighbours) == 1 else None)
    if to is None or not turn.network.is_section((origin, to)):
        raise block.which_station(speech, "to", neighbours)
    return origin, to


def depart(turn: Turn, speech: Speech) -> None:
    said, train = speech.fields, block.train_of(speech)
    route = _route(turn, speech)
    doubts, legs = [], []
    if route:
        closures = block.closures_for(turn, train)
        doubts.append(_refuse_or_note(station_track_closed(route[0], said.track, closures)))
        doubts.append(_refuse_or_note(section_closed(turn.network, route, closures)))
        whole_stations = [each for each in closures if all_tracks(each.fields)]
        if ahead := station_track_closed(route[1], None, whole_stations):
            # The train can still be held short of that station.
            doubts.append(replace(ahead, details={**ahead.details, "partly": True}))
        legs = block.telephone_legs(turn, speech, route)
    for leg in legs:
        refuse(no_consent(leg, block.trip_on(turn, train, leg)))
        refuse(section_occupied(block.occupants(turn, speech, leg)))
    crew = drivers(turn, train)
    refuse(no_addressee(crew, said.train))
    order = issue(turn, speech, crew)
    for doubt in doubts:
        flag(turn, doubt, Fields(train=said.train, section=route), order)
    sighted(turn, train, route[1] if route else said.to, route and route[0], said.gauge)
    for earlier in turn.state.all(Trip):
        if earlier.train == train and not earlier.consent:
            turn.drop(earlier)
    for leg in legs or ([route] if route else []):
        trip = block.trip_on(turn, train, leg) or Trip(
            key=order.key, train=train, section=leg, stage="asked", at=turn.now
        )
        turn.put(replace(trip, stage="ordered", order=order.key, at=turn.now))


def receive(turn: Turn, speech: Speech) -> None:
    said, station = speech.fields, _station(turn, speech)
    closures = block.closures_for(turn, block.train_of(speech))
    if station is None and any(each.fields.station for each in closures):
        raise DoubtError("missing", ("station",), speech)
    doubt = _refuse_or_note(station_track_closed(station, said.track, closures)) if station else None
    crew = drivers(turn, said.train)
    refuse(no_addressee(crew, said.train))
    flag(turn, doubt, said, issue(turn, speech, crew))
    sighted(turn, block.train_of(speech), station, gauge=said.gauge)

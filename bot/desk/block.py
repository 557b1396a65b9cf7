"""Telephone block, and where trains are (320/E 3.1)."""

from dataclasses import replace

from bot.desk.audience import dispatchers, station_masters, train_number
from bot.desk.choosing import with_fields
from bot.desk.heading import sighted, train_record
from bot.desk.outcomes import DoubtError, ask, flag, refuse
from bot.desk.places import stations_along
from bot.desk.records import Option, Possession, Speech, Trip
from bot.desk.reports import record
from bot.desk.rules.general import role
from bot.desk.rules.traffic import no_consent, section_closed, section_occupied
from bot.desk.turn import Turn
from phrasebook.network import TelephoneSection
from phrasebook.roster import Role
from phrasebook.values import Fields, Section


def train_of(speech: Speech) -> str:
    return train_number(speech.fields.train or "")


def worked_for(turn: Turn, speech: Speech) -> list[TelephoneSection]:
    gauge = speech.fields.gauge or train_record(turn, train_of(speech)).gauge
    return [each for each in turn.network.telephone if each.gauge in (None, gauge)]


def telephone_legs(turn: Turn, speech: Speech, route: Section) -> list[Section]:
    """The telephone-worked sections that a route enters, each named in the direction of travel."""
    legs = []
    for worked in worked_for(turn, speech):
        shared = turn.network.stretches(worked.ends) & turn.network.stretches(route)
        if not shared:
            continue
        along = next(path for path in turn.network.paths(route) if any(each <= set(path) for each in shared))
        first, second = sorted(next(each for each in shared if each <= set(along)), key=along.index)
        forward = any(path.index(first) < path.index(second) for path in turn.network.paths(worked.ends))
        legs.append(worked.ends if forward else (worked.ends[1], worked.ends[0]))
    return legs


def trip_on(turn: Turn, train: str, leg: Section) -> Trip | None:
    return next((each for each in turn.state.all(Trip) if (each.train, each.section) == (train, leg)), None)


def closures_for(turn: Turn, train: str) -> list[Possession]:
    """The closures in force that bind this train."""
    permits = train_record(turn, train).work_permits
    return [
        each
        for each in turn.state.all(Possession)
        if each.start <= max(turn.now, turn.handled) and each.key not in permits
    ]


def occupants(turn: Turn, speech: Speech, leg: Section) -> list[Trip]:
    """A consent takes the section in both directions. The train's own unused one is no obstacle to it."""
    if not telephone_legs(turn, speech, leg):
        return []
    own = trip_on(turn, train_of(speech), leg)
    return [
        each
        for each in turn.state.all(Trip)
        if each.consent and set(each.section) == set(leg) and (each != own or each.stage == "departed")
    ]


def which_station(speech: Speech, field: str, stations: list[str]) -> DoubtError:
    options = [Option("named", name, with_fields(speech, Fields.from_json({field: name}))) for name in stations]
    return DoubtError("missing", (field,), replace(speech, fields=speech.fields.without(field)), tuple(options))


def _far_ends(turn: Turn, speech: Speech, station: str) -> list[str]:
    worked = [each.ends for each in worked_for(turn, speech) if station in each.ends]
    return [end for pair in worked for end in pair if end != station] or turn.network.neighbours(station)


def _own_station(turn: Turn) -> str:
    refuse(role(turn.speaker.post in turn.network.stations))
    return turn.speaker.post or ""


def ask_consent(turn: Turn, speech: Speech) -> None:
    origin, train = _own_station(turn), train_of(speech)
    far_ends = _far_ends(turn, speech, origin)
    to = speech.fields.to or (far_ends[0] if len(far_ends) == 1 else None)
    if to is None or not turn.network.is_section((origin, to)):
        raise which_station(speech, "to", far_ends)
    legs = [leg for leg in telephone_legs(turn, speech, (origin, to)) if leg[0] == origin]
    leg = legs[0] if legs else (origin, to)
    refuse(section_occupied(occupants(turn, speech, leg)))
    trip = trip_on(turn, train, leg)
    trip = trip or turn.put(Trip(key=turn.new_key(), train=train, section=leg, stage="asked", at=turn.now))
    sighted(turn, train, origin, gauge=speech.fields.gauge)
    _telephonogram(turn, speech, trip)


def _telephonogram(turn: Turn, speech: Speech, trip: Trip) -> None:
    """Stations inside the section listen (320/E 3.1.2)."""
    stations = stations_along(turn.network, Fields(section=trip.section))
    told = [*station_masters(turn, stations), *dispatchers(turn, Fields(section=trip.section))]
    gauge = train_record(turn, trip.train).gauge
    record(turn, with_fields(speech, Fields(gauge=gauge)), told, trip, section=list(trip.section))


def give_consent(turn: Turn, speech: Speech) -> None:
    station, train = _own_station(turn), train_of(speech)
    trips = [each for each in turn.state.all(Trip) if each.train == train and each.stage != "departed"]
    trip = next((each for each in trips if each.section[1] == station), None)
    if trip is None:
        asked_elsewhere = any(each.stage == "asked" or each.section[0] == station for each in trips)
        origins = [end for end in _far_ends(turn, speech, station) if telephone_legs(turn, speech, (end, station))]
        origins = [end for end in origins if (end, station) in telephone_legs(turn, speech, (end, station))]
        if speech.fields.station in origins:
            origins = [speech.fields.station]
        if asked_elsewhere or not origins:
            record(turn, speech, note="no-consent")
            return
        if len(origins) > 1:
            raise which_station(speech, "station", origins)
        trip = Trip(key=turn.new_key(), train=train, section=(origins[0], station), stage="asked", at=turn.now)
    refuse(section_occupied(occupants(turn, speech, trip.section)), trip)
    sighted(turn, train, None, gauge=speech.fields.gauge)
    holds = bool(telephone_legs(turn, speech, trip.section))
    stage = "consented" if trip.stage == "asked" else trip.stage
    _telephonogram(turn, speech, turn.put(replace(trip, stage=stage, consent=holds)))


def take_back_consent(turn: Turn, trip: Trip) -> None:
    at_an_end = turn.speaker.role is Role.STATION_MASTER and turn.speaker.post in trip.section
    refuse(role(at_an_end or turn.speaker.role is Role.DISPATCHER), trip)
    turn.drop(trip)
    told = [turn.sender, *station_masters(turn, trip.section)]
    turn.emit(
        "block.released", told, trip, by=turn.sender, values=Fields(train=trip.train, section=trip.section).to_json()
    )


def departed(turn: Turn, speech: Speech) -> None:
    origin, train = speech.fields.station or turn.speaker.post, train_of(speech)
    trips = [each for each in turn.state.all(Trip) if each.train == train and each.section[0] == origin]
    trip = max(trips, key=lambda each: (each.stage == "ordered", each.consent, int(each.key)), default=None)
    neighbours = turn.network.neighbours(origin) if origin else []
    to = speech.fields.to or (neighbours[0] if len(neighbours) == 1 else None)
    if trip is None and origin and to and turn.network.is_section((origin, to)):
        leg = next(iter(telephone_legs(turn, speech, (origin, to))), (origin, to))
        trip = Trip(key=turn.new_key(), train=train, section=leg, stage="asked", at=turn.now)
    if trip is None:
        record(turn, speech, dispatchers(turn, Fields(station=origin)))
        if any(origin in each.ends for each in worked_for(turn, speech)):
            # It may have gone into a telephone-worked section, which would then be taken.
            ask(turn, which_station(speech, "to", neighbours))
        return
    worked, place = bool(telephone_legs(turn, speech, trip.section)), Fields(train=train, section=trip.section)
    # With or without consent, the train is in the section now.
    gone = turn.put(replace(trip, stage="departed", consent=worked, at=turn.now))
    sighted(turn, train, trip.section[1], origin)
    _telephonogram(turn, speech, gone)
    if trip.stage in ("asked", "consented"):
        flag(turn, no_consent(trip.section, trip) if worked else None, place, gone)
        flag(turn, section_closed(turn.network, trip.section, closures_for(turn, train)), place, gone)


def arrived(turn: Turn, speech: Speech) -> None:
    station, train = speech.fields.station or turn.speaker.post, train_of(speech)
    ended = [each for each in turn.state.all(Trip) if each.train == train and _ends_trip(turn, speech, each, station)]
    for trip in ended:
        turn.drop(trip)
    sighted(turn, train, station)
    if ended:
        _telephonogram(turn, speech, ended[0])
    else:
        record(turn, speech, dispatchers(turn, Fields(station=station)))


def _ends_trip(turn: Turn, speech: Speech, trip: Trip, station: str | None) -> bool:
    origin, far = trip.section
    if not trip.consent:
        return station != origin and trip.stage != "asked"
    # Only the station that sees the train may free a section; the other end may just be repeating the words.
    witness = turn.speaker.post == station or not station_masters(turn, [station])
    came_back = speech.fields.station == origin and trip.stage == "departed"
    return witness and (station == far or came_back)


def approaching(turn: Turn, speech: Speech) -> None:
    train = speech.fields.train or turn.speaker.train
    if train:
        sighted(turn, train, speech.fields.station)
    told = station_masters(turn, [speech.fields.station]) or dispatchers(turn, speech.fields)
    record(turn, with_fields(speech, Fields(train=train)), told)

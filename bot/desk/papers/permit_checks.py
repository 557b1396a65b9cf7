"""What the register must show before a permit lets a train go."""

from dataclasses import replace

from bot.desk import block
from bot.desk.audience import train_number
from bot.desk.outcomes import Breach, refuse
from bot.desk.papers.records import Permit
from bot.desk.papers.rules import no_closure, permit_stands
from bot.desk.places import same_ground
from bot.desk.records import Possession, Speech, Trip
from bot.desk.rules.traffic import no_consent, section_closed, section_occupied, station_track_closed
from bot.desk.turn import Turn
from phrasebook.papers.situations import Situation
from phrasebook.values import Fields, Section


def permits_of(turn: Turn, train: str) -> list[Permit]:
    return [each for each in turn.state.all(Permit) if train_number(each.train) == train_number(train)]


def open_closures(turn: Turn, section: Section) -> list[Possession]:
    """Those in force whose leader has not yet reported the track clear."""
    here = (
        each for each in turn.state.all(Possession) if same_ground(turn.network, each.fields, Fields(section=section))
    )
    working = (
        each for each in here if each.start <= turn.now and not (each.finished or each.reopening or each.reopens)
    )
    return sorted(working, key=lambda each: int(each.key))


def telephone_legs(turn: Turn, permit: Permit) -> list[Section]:
    return block.telephone_legs(turn, Speech("train.depart", permit.fields), permit.section)


def needs_consent(turn: Turn, row: Situation, permit: Permit, both_ways: bool) -> bool:
    """With every means of communication down none can be given, and a closed section is the dispatcher's to give."""
    if row.forms[0] in ("E-17", "E-22", "entry"):
        return False
    return "consent" in row.grounds or ("E-13" in row.forms and both_ways) or bool(telephone_legs(turn, permit))


def leg_of(turn: Turn, permit: Permit) -> Section:
    """The section that the train takes, which on a telephone-worked line may reach past the next station."""
    return next(iter(telephone_legs(turn, permit)), permit.section)


def check(turn: Turn, row: Situation, permit: Permit, *, single: bool, wrong_track: bool) -> Fields | None:
    """Refuses unless all is well. Returns the section's other track, if that is closed."""
    train = train_number(permit.train)
    unused = (each for each in permits_of(turn, train) if each.status in ("issued", "confirmed"))
    refuse(
        permit_stands(
            next((each for each in unused if each.station == permit.station and _same_way(each, permit)), None)
        )
    )
    closed = check_closures(turn, permit, enters_closure="E-22" in row.forms, single=single)
    both_ways = single or wrong_track or bool(closed)
    if row.when == "entry":
        return None
    leg = leg_of(turn, permit)
    if "E-22" in row.forms:
        refuse(no_closure(open_closures(turn, permit.section)))
        return None
    # Block signals keep following trains apart, and so does the time interval under an E-17.
    following = row.forms[0] not in ("E-15", "E-17")
    refuse(section_occupied(occupants(turn, train, leg, opposing=both_ways, following=following)))
    if needs_consent(turn, row, permit, both_ways):
        trip = block.trip_on(turn, train, leg)
        refuse(None if trip and trip.stage == "consented" else no_consent(leg, trip))
    return closed


def _same_way(one: Permit, other: Permit) -> bool:
    """A train may hold a permit to enter a station and one to leave it."""
    return (one.section[0] == one.station) == (other.section[0] == other.station)


def closure_breaches(turn: Turn, permit: Permit, *, enters_closure: bool) -> tuple[Breach | None, Breach | None]:
    """In the station, and in the section."""
    closures = [each for each in turn.state.all(Possession) if each.start <= turn.now]
    leaves = not enters_closure and permit.section[0] == permit.station
    in_section = section_closed(turn.network, permit.section, closures) if leaves else None
    return station_track_closed(permit.station, permit.track, closures), in_section


def check_closures(turn: Turn, permit: Permit, *, enters_closure: bool, single: bool = False) -> Fields | None:
    """`single`: the station master knows that the section has one track, which the network may not."""
    in_station, in_section = closure_breaches(turn, permit, enters_closure=enters_closure)
    if in_section and single:
        in_section = replace(in_section, details={**in_section.details, "partly": False})
    for breach in (in_station, in_section):
        refuse(breach if breach and not breach.details["partly"] else None)
    return Fields.from_json(in_section.details["closed"]) if in_section else None


def occupants(turn: Turn, train: str, leg: Section, *, opposing: bool, following: bool) -> list[Trip]:
    def in_the_way(trip: Trip) -> bool:
        shared = turn.network.stretches(trip.section) & turn.network.stretches(leg)
        if (
            not shared
            or trip.stage == "asked"
            or (trip.train == train and trip.section == leg and trip.stage != "departed")
        ):
            return False
        if _runs_from(turn, trip.section, next(iter(shared))) != _runs_from(turn, leg, next(iter(shared))):
            return opposing and trip.train != train
        return following and (trip.consent or trip.stage != "consented")

    return [trip for trip in turn.state.all(Trip) if in_the_way(trip)]


def _runs_from(turn: Turn, section: Section, stretch: frozenset[str]) -> str:
    path = next(path for path in turn.network.paths(section) if stretch <= set(path))
    return min(stretch, key=path.index)

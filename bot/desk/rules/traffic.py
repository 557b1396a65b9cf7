"""Rules on sending and receiving trains."""

from collections.abc import Collection

from bot.desk.outcomes import Details, rule
from bot.desk.places import all_tracks
from bot.desk.records import Possession, Trip
from phrasebook.network import Network, SectionFacts
from phrasebook.values import Section


def _closed(possession: Possession, partly: bool) -> Details:
    return {"closed": possession.fields.to_json(), "leader": possession.leader, "partly": partly}


@rule("section-closed", "K/078 7.11, 9.5")
def section_closed(network: Network, route: Section, closures: Collection[Possession]) -> Details | bool:
    """`partly` is set where another track may still be open."""
    found: Details | bool = False
    for stretch in network.stretches(route):
        here = [each for each in closures if each.fields.section and stretch in network.stretches(each.fields.section)]
        if not here:
            continue
        tracks = {each.fields.track for each in here}
        # A consent that takes a section both ways treats it as one track, so a closure does too.
        by_telephone = any(not each.gauge and stretch in network.stretches(each.ends) for each in network.telephone)
        count = network.facts.get(stretch, SectionFacts()).tracks or (1 if by_telephone else 2)
        if len(tracks) >= count or any(all_tracks(each.fields) for each in here):
            return _closed(here[0], partly=False)
        found = _closed(here[0], partly=True)
    return found


@rule("section-closed", "K/078 7.11, 9.5")
def station_track_closed(station: str, track: str | None, closures: Collection[Possession]) -> Details | bool:
    """`partly` is set for a closed switch, because the network does not say which routes cross it."""
    here = [each for each in closures if each.fields.station == station]
    for each in here:
        if all_tracks(each.fields) or (track is not None and each.fields.track == track):
            return _closed(each, partly=False)
    doubtful = [each for each in here if each.fields.switch or each.fields.track in ("odd", "even")]
    return bool(doubtful) and _closed(doubtful[0], partly=True)


@rule("no-consent", "320/E 3.1.4")
def no_consent(route: Section, trip: Trip | None) -> Details | bool:
    unused = trip is not None and trip.consent and trip.stage != "departed"
    return not unused and {"station": route[1]}


@rule("section-occupied", "320/E 3.1.4")
def section_occupied(occupants: Collection[Trip]) -> Details | bool:
    return bool(occupants) and {"trains": [trip.train for trip in occupants]}

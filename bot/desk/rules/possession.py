"""Rules on possessions and work."""

from collections.abc import Collection

from bot.desk.outcomes import Details, rule
from bot.desk.places import covers, names_place, names_whole
from bot.desk.records import Possession, TrackWarning, Trip
from bot.desk.turn import Turn
from phrasebook.network import Network
from phrasebook.roster import Person, Role, Roster
from phrasebook.values import Fields


@rule("start-without-order", "K/078 7.9, 12.13")
def start_without_order(closures_in_force: Collection[Possession], warnings_in_force: Collection[TrackWarning]) -> bool:
    return not closures_in_force and not warnings_in_force


@rule("start-unprotected", "K/078 7.9, 8.9.5")
def start_unprotected(possession: Possession) -> Details | bool:
    silent = [flagman.person for flagman in possession.flagmen if not flagman.reported]
    return bool(silent) and {"people": silent}


@rule("release-authority", "K/078 8.16")
def release_authority(person: Person, possession: Possession) -> Details | bool:
    entitled = possession.releasers or (possession.leader,)
    return person.key not in entitled and {"people": list(entitled)}


@rule("finish-authority", "K/078 7.19, 16.2")
def finish_authority(roster: Roster, person: Person, possession: Possession, said: Fields) -> Details | bool:
    if person.key == possession.leader:
        entitled = person.ranks_at_least(Role.TRACK_MASTER) or not possession.fields.section
    else:
        leader = roster.get(possession.leader)
        superior = leader is not None and leader.superior == person.key
        entitled = superior and person.ranks_at_least(Role.TRACK_MASTER) and names_place(said)
    return not entitled and {"leader": possession.leader, "foreseen": False}


@rule("finish-mismatch", "K/078 7.21")
def finish_mismatch(network: Network, said: Fields, possession: Possession) -> Details | bool:
    return not names_whole(network, said, possession.fields) and {"closed": possession.fields.to_json()}


@rule("reopen-before-finish", "K/078 7.19")
def reopen_before_finish(on_track: Collection[Possession]) -> Details | bool:
    working = [possession.leader for possession in on_track if not possession.finished]
    return bool(working) and {"people": working}


@rule("restriction-pending", "K/078 7.21")
def restriction_pending(turn: Turn, possession: Possession) -> Details | bool:
    warning = turn.state.get(TrackWarning, possession.restriction)
    return warning is not None and warning.status == "pending" and {"ref": warning.ref}


@rule("restriction-stands", "K/078 7.21")
def restriction_stands(turn: Turn, possession: Possession, order: Fields) -> Details | bool:
    """The reopening order names a higher speed than the finish report allowed."""
    warning = turn.state.get(TrackWarning, possession.restriction)
    if warning is None or not warning.live or order.speed is None or not isinstance(warning.fields.speed, int):
        return False
    faster = not isinstance(order.speed, int) or order.speed > warning.fields.speed
    return faster and {"ref": warning.ref, "limit": warning.fields.speed}


@rule("protection-in-place", "K/078 7.16")
def protection_in_place(possession: Possession) -> Details | bool:
    standing = [flagman.person for flagman in possession.flagmen if flagman.placed]
    return bool(standing) and {"people": standing}


@rule("reopen-mismatch", "K/078 7.19")
def reopen_mismatch(network: Network, order: Fields, possession: Possession) -> Details | bool:
    return not covers(network, order, possession.fields) and {"closed": possession.fields.to_json()}


@rule("withdraw-closure", "K/078 7.19")
def withdraw_closure(possession: Possession) -> Details | bool:
    on_track = possession.confirmed or possession.started or any(each.placed for each in possession.flagmen)
    return bool(on_track) and {"leader": possession.leader}


@rule("unknown-leader", "K/078 7.9")
def unknown_leader(roster: Roster, leader: str) -> Details | bool:
    return roster.get(leader) is None and {"leader": leader}


@rule("train-in-section", "K/078 7.9")
def train_in_section(network: Network, place: Fields, trips: Collection[Trip]) -> Details | bool:
    closed = network.stretches(place.section) if place.section else frozenset()
    sent = [trip for trip in trips if trip.stage in ("ordered", "departed")]
    trains = [trip.train for trip in sent if closed & network.stretches(trip.section)]
    return bool(trains) and {"trains": trains}

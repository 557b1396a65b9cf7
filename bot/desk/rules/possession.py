"""Rules on possessions and work."""

from collections.abc import Collection

from bot.desk.outcomes import Details, rule
from bot.desk.places import covers, names_place, names_whole
from bot.desk.records import Order, Possession, TrackWarning, Trip
from bot.desk.turn import Turn
from phrasebook.network import Network
from phrasebook.roster import Person, Role, Roster
from phrasebook.values import Fields


def restrictions(turn: Turn, possession: Possession) -> list[TrackWarning]:
    return [warning for ref in possession.restrictions if (warning := turn.state.get(TrackWarning, ref))]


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


@rule("finish-outdated", "K/078 7.19")
def finish_outdated(turn: Turn, possession: Possession) -> bool:
    """The report was sent before the closure or the latest start of work, and has only now arrived."""
    closure = turn.state.get(Order, possession.key)
    began = possession.started or (closure.issued if closure else None)
    return began is not None and turn.predates(began)


@rule("reopen-before-finish", "K/078 7.19")
def reopen_before_finish(on_track: Collection[Possession]) -> Details | bool:
    working = [possession.leader for possession in on_track if not possession.finished]
    return bool(working) and {"people": working}


@rule("restriction-pending", "K/078 7.21")
def restriction_pending(turn: Turn, possession: Possession) -> Details | bool:
    waiting = [each for each in restrictions(turn, possession) if not each.accepted_by and each.status != "cancelled"]
    return bool(waiting) and {"ref": waiting[0].ref}


@rule("restriction-stands", "K/078 7.21")
def restriction_stands(turn: Turn, possession: Possession, order: Fields) -> Details | bool:
    """The reopening order names a higher speed than the finish report allowed."""
    for warning in restrictions(turn, possession) if order.speed else ():
        limit = warning.fields.speed
        if warning.live and isinstance(limit, int) and (not isinstance(order.speed, int) or order.speed > limit):
            return {"ref": warning.ref, "limit": limit}
    return False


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

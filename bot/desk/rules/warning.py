"""Rules on warnings."""

from datetime import datetime, time, timedelta

from bot.desk.audience import acting_for
from bot.desk.outcomes import Details, rule
from bot.desk.records import TrackWarning
from bot.desk.turn import Turn, hours
from phrasebook.clock import VILNIUS, iso, local
from phrasebook.roster import Person, Role

_LONGEST_TERM_DAYS = {Role.FOREMAN: 1, Role.TRACK_MASTER: 1, Role.DISTRICT_HEAD: 5}
_EVENING_BEFORE = time(18)


@rule("request-too-long", "291/LG 10")
def request_too_long(person: Person, warning: TrackWarning) -> Details | bool:
    days = _LONGEST_TERM_DAYS.get(person.role)
    if days is None or warning.end is None:
        return False
    return warning.end - warning.start > timedelta(days=days) and {"days": days}


@rule("request-late", "291/LG 11, 16, annex 8.5")
def request_late(turn: Turn, warning: TrackWarning) -> Details | bool:
    if warning.start <= warning.requested:
        return False
    listed = turn.network.largest_hours(turn.network.lead_times, warning.fields.section, warning.fields.station)
    lead = turn.policy.default_lead_hours if listed is None else listed
    evening = datetime.combine(local(warning.start).date() - timedelta(days=1), _EVENING_BEFORE, VILNIUS)
    return warning.requested > min(evening, warning.start - hours(lead)) and {"hours": lead}


@rule("cancel-authority", "K/078 12.14")
def cancel_authority(turn: Turn, person: Person, warning: TrackWarning) -> Details | bool:
    entitled = {warning.requester, acting_for(turn, warning.requester), *warning.delegates}
    requester = turn.roster.get(warning.requester)
    if requester is None:
        # Somebody must be able to lift what a person who has left requested.
        by_rank = person.ranks_at_least(Role.DISTRICT_HEAD)
    else:
        same_post = requester.post is not None and (person.role, person.post) == (requester.role, requester.post)
        for_director = requester.role is Role.DIRECTOR and person.role is Role.DISTRICT_HEAD
        by_rank = same_post or for_director or person.key == requester.superior
    return not (person.key in entitled or by_rank) and {"ref": warning.ref, "requester": warning.requester}


@rule("extend-after-expiry", "K/078 12.15")
def extend_after_expiry(warning: TrackWarning, now: datetime) -> Details | bool:
    if warning.status != "lapsed" or warning.end is None:
        return False
    return {"ref": warning.ref, "gap_from": iso(warning.end), "gap_to": iso(now)}

"""Possessions: request, closure, extension, overrun and change of leader (K/078 7, 9)."""

from dataclasses import replace
from datetime import datetime

from bot.desk.audience import dispatchers, keepers, station_masters
from bot.desk.cards import possession_buttons, possession_card
from bot.desk.choosing import check_window, leader_of, meant, new_end, the_one, track_question
from bot.desk.events import Button
from bot.desk.orders import issue, open_orders, strike
from bot.desk.outcomes import ask, flag, refuse
from bot.desk.places import ends, fits, names_place, place_of, share_track, stations_along
from bot.desk.records import Order, Possession, PossessionRequest, Speech, Trip
from bot.desk.rules.general import outside_section, role, stale
from bot.desk.rules.possession import finish_authority, train_in_section, unknown_leader
from bot.desk.turn import Turn, minutes, next_reminder, next_repeat
from phrasebook.roster import TRAFFIC_ROLES, Role
from phrasebook.values import OPEN_END, Fields


def end_of(fields: Fields) -> datetime | None:
    return fields.end if isinstance(fields.end, datetime) else None


def held(turn: Turn) -> list[Possession]:
    """Every possession that has not been reopened."""
    return [each for each in turn.state.all(Possession) if not each.reopens]


def save(turn: Turn, possession: Possession) -> Possession:
    return turn.put(replace(possession, due=_next_due(turn, possession)))


def _next_due(turn: Turn, possession: Possession) -> datetime | None:
    if possession.reopens or possession.reopening:
        return possession.reopens
    if possession.finished:
        return next_repeat(possession.finished, minutes(turn.policy.reopen_reminder_minutes), turn.now)
    if possession.end is None:
        return None
    if possession.end > turn.now:
        return next_reminder(possession.end, turn.policy.possession_reminder_minutes, turn.now)
    return next_repeat(possession.end, minutes(turn.policy.overrun_minutes), turn.now)


def tell(turn: Turn, event: str, possession: Possession, *also: str, **data: object) -> None:
    """To the leader and whoever answers for the closure."""
    told = [possession.leader, *keepers(turn, possession.keeper, possession.fields), *also]
    turn.emit(event, told, possession, possession_buttons(turn, possession), **possession_card(possession), **data)


def tell_traffic(turn: Turn, event: str, possession: Possession, order: Order | None, **data: object) -> None:
    """To those whom the order did not reach: the other dispatchers, and stations inside the section."""
    place = possession.fields
    stations = stations_along(turn.network, place)
    given = {order.issuer, *order.waiting_for} if order else set()
    told = [possession.leader, possession.keeper, *dispatchers(turn, place), *station_masters(turn, stations)]
    turn.emit(event, told, possession, **possession_card(possession), **data, told_by_order=sorted(given))


def wake(turn: Turn, possession: Possession) -> None:
    if possession.reopens:
        turn.drop(possession)
        return
    possession = save(turn, possession)
    if possession.finished:
        told, buttons = keepers(turn, possession.keeper, possession.fields), possession_buttons(turn, possession)
        turn.emit("possession.idle", told, possession, buttons, **possession_card(possession))
    elif possession.end and possession.end <= turn.now:
        turn.due_from(possession.end)
        tell(turn, "possession.overrun", possession)
    else:
        tell(turn, "possession.expiring", possession)


def request(turn: Turn, speech: Speech) -> None:
    check_window(turn, speech)
    key = speech.about.partition(":")[2] if speech.about else turn.new_key()
    refuse(stale(not speech.about or turn.state.get(PossessionRequest, key)))
    fields = speech.fields.without("signed", "time")
    wish = _put_request(turn, PossessionRequest(key=key, fields=fields, requester=turn.sender, at=turn.now))
    flag(turn, outside_section(turn.network, fields), fields, wish)
    if question := track_question(turn, speech, wish.topic):
        ask(turn, question)


def deciders(turn: Turn, wish: PossessionRequest) -> list[str]:
    if possession := turn.state.get(Possession, wish.extends):
        return keepers(turn, possession.keeper, wish.fields)
    return [*dispatchers(turn, wish.fields), *station_masters(turn, [wish.fields.station])]


def request_buttons(turn: Turn, wish: PossessionRequest) -> list[Button]:
    only = tuple(deciders(turn, wish))
    return [Button("grant", "grant", (wish.key,), only=only), Button("decline", "decline", (wish.key,), only=only)]


def request_card(wish: PossessionRequest) -> dict[str, object]:
    return {"values": wish.fields.to_json(), "requester": wish.requester, "extension": wish.extends is not None}


def _put_request(turn: Turn, wish: PossessionRequest) -> PossessionRequest:
    told = [*deciders(turn, wish), *dispatchers(turn, wish.fields), turn.sender]
    turn.emit("possession.requested", told, turn.put(wish), request_buttons(turn, wish), **request_card(wish))
    return wish


def granting(wish: PossessionRequest) -> Speech:
    """The order that would grant a request."""
    if wish.extends:
        fields = wish.fields.only("section", "station", "track", "end").merged(Fields(end_dated=True))
        return Speech("possession.extend", fields, about=f"{Possession.kind}:{wish.extends}")
    return Speech("possession.close", replace(wish.fields, leader=wish.requester), leader_known=True)


def decline(turn: Turn, wish: PossessionRequest) -> None:
    refuse(role(turn.sender in deciders(turn, wish)), wish)
    turn.drop(wish)
    turn.emit("possession.declined", [wish.requester, turn.sender], wish, **request_card(wish), by=turn.sender)


def has_authority(turn: Turn, place: Fields) -> bool:
    """A station master closes and reopens the tracks of their own station alone."""
    speaker = turn.speaker
    return speaker.role is Role.DISPATCHER or (speaker.role is Role.STATION_MASTER and place.station == speaker.post)


def close(turn: Turn, speech: Speech) -> None:
    place = place_of(speech.fields)
    refuse(role(has_authority(turn, place)))
    check_window(turn, speech)
    leader = leader_of(turn, speech)
    named = replace(speech, fields=replace(speech.fields, leader=leader))
    addressees = [leader] if turn.roster.get(leader) else []
    order = issue(turn, named, addressees + station_masters(turn, ends(place)))
    for other in held(turn):
        if share_track(turn.network, place, other.fields):
            halt_reopening(turn, other)
    possession = Possession(
        key=order.key,
        fields=place,
        number=order.fields.number,
        issuer=turn.sender,
        issuer_role=turn.speaker.role,
        keeper=turn.sender,
        leader=leader,
        start=speech.fields.start or turn.now,
        end=end_of(speech.fields),
    )
    tell_traffic(turn, "possession.closed", save(turn, possession), order)
    _flag_leader(turn, possession)
    flag(turn, train_in_section(turn.network, place, turn.state.all(Trip)), place, possession)
    for wish in turn.state.all(PossessionRequest):
        if not wish.extends and wish.requester == leader and share_track(turn.network, place, wish.fields):
            turn.drop(wish)


def _flag_leader(turn: Turn, possession: Possession) -> None:
    leader, place = turn.roster.get(possession.leader), possession.fields
    flag(turn, unknown_leader(turn.roster, possession.leader), place, possession)
    if leader and (breach := finish_authority(turn.roster, leader, possession, place)):
        flag(turn, replace(breach, details={**breach.details, "foreseen": True}), place, possession)


def closure_confirmed(turn: Turn, order: Order, by: str) -> None:
    possession = turn.state.get(Possession, order.key)
    if possession is None:
        return
    possession = turn.put(replace(possession, number=order.fields.number))
    if by == possession.leader and not possession.confirmed:
        # Whatever they reported before, they have only now taken the track.
        halt_reopening(turn, possession)
        possession = replace(possession, reopening=None)
        _hand_to_leader(turn, save(turn, replace(possession, confirmed=True, finished=None)))


def _hand_to_leader(turn: Turn, possession: Possession) -> None:
    buttons = possession_buttons(turn, possession)
    turn.emit("possession.granted", [possession.leader], possession, buttons, **possession_card(possession))


def call_off(turn: Turn, possession: Possession) -> None:
    """The closure was withdrawn before its leader had confirmed it."""
    turn.drop(possession)
    drop_dependants(turn, possession)
    still = any(share_track(turn.network, possession.fields, other.fields) for other in held(turn))
    tell_traffic(turn, "possession.withdrawn", possession, None, still_closed=still)


def drop_dependants(turn: Turn, possession: Possession) -> None:
    for order in open_orders(turn):
        if order.key == possession.key or order.possessions == (possession.key,):
            strike(turn, order, "overtaken")
    for wish in turn.state.all(PossessionRequest):
        if wish.extends == possession.key:
            turn.drop(wish)


def halt_reopening(turn: Turn, possession: Possession) -> None:
    """Something has changed on the track since its reopening was ordered, so that order must not complete."""
    current = turn.state.get(Possession, possession.key)
    order = turn.state.get(Order, current.reopening) if current else None
    if order is None:
        return
    strike(turn, order, "track-not-free")
    for key in order.possessions:
        if waiting := turn.state.get(Possession, key):
            save(turn, replace(waiting, reopening=None))


def reoccupy(turn: Turn, possession: Possession) -> Possession:
    """The track is not free after all: its finish report lapses, and any reopening with it."""
    halt_reopening(turn, possession)
    occupied = save(turn, replace(possession, finished=None, reopening=None, reopens=None))
    if possession.finished:
        tell_traffic(turn, "possession.reoccupied", occupied, None, by=turn.sender)
    return occupied


def _find(turn: Turn, speech: Speech) -> Possession:
    fitting = [each for each in meant(speech, held(turn)) if fits(turn.network, speech.fields, each.fields)]
    unfinished = [each for each in fitting if not each.finished] or fitting
    own = [each for each in unfinished if turn.sender in (each.keeper, each.leader)]
    return the_one(speech, own or unfinished, "possession")


def _require_issuers_role(turn: Turn, possession: Possession) -> None:
    refuse(role(turn.speaker.role is possession.issuer_role and has_authority(turn, possession.fields)), possession)


def extend(turn: Turn, speech: Speech) -> None:
    possession = _find(turn, speech)
    end = new_end(turn, speech, possession.end)
    wishes = [each for each in turn.state.all(PossessionRequest) if each.extends == possession.key]
    for wish in wishes:
        turn.drop(wish)
    if turn.speaker.role not in TRAFFIC_ROLES:
        fields = replace(possession.fields, end=end or OPEN_END)
        wish = PossessionRequest(key=turn.new_key(), fields=fields, requester=turn.sender, at=turn.now)
        _put_request(turn, replace(wish, extends=possession.key))
        return
    _require_issuers_role(turn, possession)
    halt_reopening(turn, possession)
    dated = replace(speech, fields=replace(speech.fields, end=end or OPEN_END))
    addressees = [possession.leader, *station_masters(turn, ends(possession.fields))]
    known = [key for key in addressees if turn.roster.get(key)]
    order = issue(turn, dated, known, possessions=[possession.key], former_end=possession.end)
    # More time means more work, so an earlier finish report no longer frees the track.
    extended = save(turn, replace(possession, end=end, finished=None, reopening=None))
    # An order that names no place does not tell a station which possession it is.
    tell_traffic(turn, "possession.extended", extended, order if names_place(speech.fields) else None)


def change_leader(turn: Turn, speech: Speech) -> None:
    possession = _find(turn, speech)
    _require_issuers_role(turn, possession)
    leader = leader_of(turn, speech)
    refuse(unknown_leader(turn.roster, leader), possession)
    refuse(role(leader != turn.sender), possession)
    named = replace(speech, fields=replace(speech.fields, leader=leader))
    issue(turn, named, [leader], possessions=[possession.key])
    _flag_leader(turn, replace(possession, leader=leader))


def leader_confirmed(turn: Turn, order: Order, by: str) -> None:
    before = turn.state.get(Possession, order.possessions[0])
    if before is None or before.leader == by:
        return
    halt_reopening(turn, before)
    releasers = (*(key for key in before.releasers if key != before.leader), by)
    # The track is freed by whoever leads now, so a former leader's report lapses.
    handed = replace(before, leader=by, confirmed=True, releasers=releasers, finished=None, reopening=None)
    flagmen = (flagman.person for flagman in before.flagmen)
    tell(turn, "possession.handed", save(turn, handed), before.leader, *flagmen, former=before.leader)

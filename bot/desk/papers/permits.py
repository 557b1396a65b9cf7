"""A permit's life: issue, chasing, use, lapse and withdrawal."""

from dataclasses import replace

from bot.desk import block
from bot.desk.audience import dispatchers, drivers, station_masters, train_number
from bot.desk.duty import come_on_duty
from bot.desk.heading import sighted, train_record
from bot.desk.numbering import take_number
from bot.desk.outcomes import flag, refuse
from bot.desk.papers import cards
from bot.desk.papers.permit_checks import closure_breaches, leg_of, open_closures, permits_of
from bot.desk.papers.records import Permit
from bot.desk.papers.rules import permit_late, permit_unconfirmed
from bot.desk.records import Possession, Trip
from bot.desk.rules.general import role, stale
from bot.desk.turn import Turn, hours, minutes
from phrasebook.papers.situations import Situation


def next_number(turn: Turn, station: str) -> int:
    refuse(permit_late(turn.handled - turn.now > minutes(turn.policy.stale_order_minutes)))
    return take_number(turn, f"permits:{station}", None, never_refused=False)[0]


def issue(turn: Turn, row: Situation, draft: Permit) -> None:
    permit = replace(draft, number=next_number(turn, draft.station), key=turn.new_key())
    come_on_duty(turn)
    for earlier in permits_of(turn, permit.train):
        if earlier.status in ("departed", "lapsed"):
            _forget(turn, earlier)
    permit = save(turn, permit)
    arriving = row.when == "entry"
    sighted(turn, permit.train, permit.section[1], permit.section[0], permit.gauge)
    if not arriving and not permit.possessions:
        _take_section(turn, permit)
    card = cards.permit_card(permit)
    turn.emit(
        "permit.issued", [permit.holder, *_concerned(turn, permit)], permit, cards.permit_buttons(turn, permit), **card
    )
    for doubt in closure_breaches(turn, permit, enters_closure=bool(permit.possessions)):
        flag(turn, doubt, permit.fields, permit)


def _take_section(turn: Turn, permit: Permit) -> None:
    train, leg = train_number(permit.train), leg_of(turn, permit)
    for earlier in turn.state.all(Trip):
        if earlier.train == train and earlier.section != leg and not earlier.consent:
            turn.drop(earlier)
    trip = block.trip_on(turn, train, leg) or Trip(key=permit.key, train=train, section=leg, stage="asked", at=turn.now)
    consent = trip.consent or trip.stage == "consented"
    turn.put(replace(trip, stage="ordered", consent=consent, order=permit.key, at=turn.now))


def _concerned(turn: Turn, permit: Permit) -> list[str]:
    leaders = [each.leader for key in permit.possessions if (each := turn.state.get(Possession, key))]
    stations = station_masters(turn, permit.section)
    return [*cards.permit_keepers(turn, permit), *dispatchers(turn, permit.fields), *stations, *leaders]


def save(turn: Turn, permit: Permit) -> Permit:
    now = max(turn.now, turn.handled)
    due = None if permit.possessions else now + hours(turn.policy.train_position_hours)
    if permit.status == "issued":
        due = now + minutes(turn.policy.chase_repeat_minutes)
    if due and permit.lapses and permit.status in ("issued", "confirmed"):
        due = min(due, permit.lapses)
    return turn.put(replace(permit, due=due))


def tell(turn: Turn, event: str, permit: Permit, everyone: bool = False, **data: object) -> None:
    told = [permit.holder, *(_concerned(turn, permit) if everyone else cards.permit_keepers(turn, permit))]
    live = turn.state.get(Permit, permit.key)
    buttons = cards.permit_buttons(turn, live) if live else []
    turn.emit(event, told, permit, buttons, **cards.permit_heading(permit), **data)


def wake(turn: Turn, permit: Permit) -> None:
    if permit.lapses and permit.lapses <= turn.now and permit.status in ("issued", "confirmed"):
        _give_back_section(turn, permit)
        tell(turn, "permit.lapsed", save(turn, replace(permit, status="lapsed")), everyone=True)
    elif permit.status == "issued":
        tell(turn, "permit.overdue", save(turn, permit))
    else:
        _forget(turn, permit)


def _give_back_section(turn: Turn, permit: Permit) -> None:
    for trip in turn.state.all(Trip):
        if trip.order == permit.key and trip.stage == "ordered":
            if trip.consent:
                turn.put(replace(trip, stage="consented", order=None))
            else:
                turn.drop(trip)


def set_work_permits(turn: Turn, permit: Permit, granted: bool) -> None:
    if permit.possessions:
        train = train_record(turn, permit.train)
        others = tuple(key for key in train.work_permits if key not in permit.possessions)
        turn.put(replace(train, work_permits=others + (permit.possessions if granted else ())))


def _forget(turn: Turn, permit: Permit) -> None:
    turn.drop(permit)
    set_work_permits(turn, permit, granted=False)


def withdraw(turn: Turn, permit: Permit) -> None:
    """The station master answers for having taken it back before the train moved."""
    _forget(turn, permit)
    _give_back_section(turn, permit)
    tell(turn, "permit.withdrawn", permit, everyone=True, by=turn.sender)


def require_unused(turn: Turn, permit: Permit) -> None:
    at_the_station = turn.sender in station_masters(turn, [permit.station])
    refuse(role(at_the_station or turn.sender in cards.permit_keepers(turn, permit)), permit)
    refuse(stale(permit.status in ("issued", "confirmed")), permit)


def use(turn: Turn, permit: Permit) -> None:
    """The train has left, whether or not it should have."""
    flag(turn, permit_unconfirmed(permit), permit.fields, permit)
    if permit.status == "lapsed" and not block.trip_on(turn, train_number(permit.train), leg_of(turn, permit)):
        _take_section(turn, permit)
    for trip in turn.state.all(Trip):
        if trip.order == permit.key and trip.stage == "ordered":
            turn.put(replace(trip, stage="departed", at=turn.now))
    save(turn, replace(permit, status="departed"))


def arrive(turn: Turn, permit: Permit, station: str) -> None:
    origin, far = leg_of(turn, permit)
    came_back = station == origin and permit.returns and permit.status in ("confirmed", "departed")
    if station == far or came_back:
        _forget(turn, permit)
    if came_back and turn.speaker.post == station:
        for trip in turn.state.all(Trip):
            if trip.train == train_number(permit.train) and trip.section == (origin, far):
                turn.drop(trip)


def follow(turn: Turn, permit: Permit) -> None:
    """An E-22 ends with the work, and an unused permit goes to whoever drives the train now."""
    if permit.possessions and not set(permit.possessions) & {each.key for each in open_closures(turn, permit.section)}:
        _forget(turn, permit)
        tell(turn, "permit.ended", permit)
        return
    crew = drivers(turn, permit.train)
    if crew and permit.holder not in crew and not permit.lapses and permit.status in ("issued", "confirmed"):
        set_work_permits(turn, permit, granted=False)
        permit = save(turn, replace(permit, holder=crew[0], status="issued", right=()))
        told = [permit.holder, *cards.permit_keepers(turn, permit)]
        turn.emit("permit.passed_on", told, permit, cards.permit_buttons(turn, permit), **cards.permit_card(permit))

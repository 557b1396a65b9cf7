"""Who is on duty: the roster, drivers signing on, and shift handover."""

from dataclasses import replace

from bot.desk.audience import dispatchers, drivers, keepers, station_masters
from bot.desk.cards import order_buttons, order_card
from bot.desk.events import Button
from bot.desk.inputs import RosterChange
from bot.desk.orders import announce, chase_from, open_orders, with_exchanges
from bot.desk.outcomes import refuse
from bot.desk.overview import live_items
from bot.desk.places import ends
from bot.desk.records import Exchange, Handover, HeldOrder, Order, Possession, TrackWarning
from bot.desk.rules.general import role
from bot.desk.state import Member
from bot.desk.turn import Turn, minutes, next_repeat
from phrasebook.roster import TRACK_ROLES, TRAFFIC_ROLES, Person, Role


def change_roster(turn: Turn, change: RosterChange) -> None:
    for person in change.people:
        member = turn.state.get(Member, person.key)
        turn.put(replace(member, person=person) if member else Member(key=person.key, person=person))
    for key in change.removed:
        for record in (turn.state.get(Member, key), turn.state.get(Handover, key)):
            if record:
                turn.drop(record)
    turn.emit("roster.changed", people=[person.key for person in change.people], removed=list(change.removed))
    _follow_drivers(turn)
    for order in open_orders(turn):
        if not order.fields.train and any(turn.roster.get(key) is None for key in order.waiting_for):
            _find_new_station_masters(turn, order)


def _find_new_station_masters(turn: Turn, order: Order) -> None:
    """With no successor, the order stays open and its issuer is chased: it never completes by a removal."""
    if new := [key for key in station_masters(turn, ends(order.fields)) if not order.exchange_of(key)]:
        _readdress(turn, order, [*(each.person for each in order.exchanges if turn.roster.get(each.person)), *new])


def _set_train(turn: Turn, key: str, train: str | None) -> None:
    if member := turn.state.get(Member, key):
        turn.put(replace(member, person=replace(member.person, train=train)))


def sign_on(turn: Turn, train: str | None) -> None:
    """With no train, signs off. A train has one driver, so whoever had it is signed off, and told."""
    refuse(role(turn.speaker.role is Role.DRIVER))
    former, relieved = turn.speaker.train, [key for key in drivers(turn, train) if key != turn.sender]
    for key in relieved:
        _set_train(turn, key, None)
    _set_train(turn, turn.sender, train)
    told = [turn.sender, *relieved, *(dispatchers(turn) if relieved else ())]
    event = "driver.signed_on" if train else "driver.signed_off"
    turn.emit(event, told, by=turn.sender, train=train or former, people=relieved)
    _follow_drivers(turn)


def _follow_drivers(turn: Turn) -> None:
    """A train's open orders go to whoever drives it now, who reads them back from the start."""
    for order in open_orders(turn):
        crew = drivers(turn, order.fields.train)
        if order.fields.train and set(crew) != {each.person for each in order.exchanges}:
            _readdress(turn, order, crew)


def _readdress(turn: Turn, order: Order, addressees: list[str]) -> None:
    new = [key for key in addressees if not order.exchange_of(key)]
    exchanges = (order.exchange_of(key) or Exchange(key) for key in addressees)
    order = chase_from(turn, with_exchanges(order, exchanges), turn.now)
    if new:
        announce(turn, "order.passed_on", order, new)
    event = "order.sent" if addressees else "order.unaddressed"
    told = keepers(turn, order.keeper, order.fields)
    turn.emit(event, told, order, order_buttons(order), **order_card(order), people=list(order.waiting_for))


def successors(turn: Turn) -> list[Person]:
    speaker = turn.speaker
    refuse(role(speaker.role in (*TRAFFIC_ROLES, *TRACK_ROLES, Role.POWER_DISPATCHER)))
    peers = [person for person in turn.roster.in_role(speaker.role) if person.key != speaker.key]
    return [person for person in peers if speaker.role is not Role.STATION_MASTER or person.post == speaker.post]


def offer_handover(turn: Turn, outgoing: Person, incoming: str, changed: bool = False) -> None:
    items = live_items(turn, outgoing)
    topics = tuple(item.topic or "" for item in items)
    due = turn.now + minutes(turn.policy.chase_repeat_minutes)
    handover = turn.put(Handover(key=outgoing.key, incoming=incoming, at=turn.now, items=topics, due=due))
    listed = [{"event": item.name, **item.data} for item in items]
    data = {"outgoing": outgoing.key, "incoming": incoming, "items": listed, "changed": changed}
    turn.emit("handover.offered", [outgoing.key, incoming], handover, _handover_buttons(handover), **data)


def _handover_buttons(handover: Handover) -> list[Button]:
    return [
        Button("take-over", "take_over", only=(handover.incoming,)),
        Button("cancel", "cancel_handover", only=(handover.key, handover.incoming)),
    ]


def remind_of_handover(turn: Turn, handover: Handover) -> None:
    turn.put(replace(handover, due=next_repeat(handover.at, minutes(turn.policy.chase_repeat_minutes), turn.now)))
    both, buttons = [handover.key, handover.incoming], _handover_buttons(handover)
    turn.emit("handover.waiting", both, handover, buttons, outgoing=handover.key, incoming=handover.incoming)


def cancel_handover(turn: Turn, handover: Handover) -> None:
    turn.drop(handover)
    both = [handover.key, handover.incoming]
    turn.emit("handover.cancelled", both, handover, outgoing=handover.key, incoming=handover.incoming)


def take_over(turn: Turn, handover: Handover, outgoing: Member) -> None:
    items = live_items(turn, outgoing.person)
    if {item.topic for item in items} - set(handover.items):
        # Nobody accepts what they have not been shown.
        offer_handover(turn, outgoing.person, turn.sender, changed=True)
        return
    turn.drop(handover)
    come_on_duty(turn)
    turn.put(replace(outgoing, relieved_by=turn.sender))
    data = {"outgoing": outgoing.key, "incoming": turn.sender, "count": len(items), "role": turn.speaker.role.value}
    turn.emit("handover.accepted", [outgoing.key, turn.sender], handover, **data)
    kept: list[Order | Possession | TrackWarning] = [
        *turn.state.all(Order),
        *turn.state.all(Possession),
        *turn.state.all(TrackWarning),
    ]
    for record in kept:
        if record.keeper == outgoing.key and turn.speaker.role not in TRACK_ROLES:
            turn.put(replace(record, keeper=turn.sender))
    for held in turn.state.all(HeldOrder):
        if held.issuer == outgoing.key:
            turn.put(replace(held, issuer=turn.sender))
    for order in open_orders(turn):
        # A leader is changed by an order, never by a handover.
        if outgoing.key in order.waiting_for and turn.speaker.role is Role.STATION_MASTER:
            rest = [each.person for each in order.exchanges if each.person not in (outgoing.key, turn.sender)]
            mine = order.exchange_of(turn.sender)
            if mine and mine.confirmed:
                order = with_exchanges(order, (each for each in order.exchanges if each != mine))
            _readdress(turn, order, [*rest, turn.sender])


def come_on_duty(turn: Turn) -> None:
    member = turn.state.get(Member, turn.sender)
    if member and member.relieved_by:
        turn.put(replace(member, relieved_by=None))

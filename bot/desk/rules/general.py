"""Rules on who may speak, and on orders of every kind."""

from collections.abc import Collection

from bot.desk.outcomes import Details, rule
from bot.desk.records import Order
from phrasebook.network import Network
from phrasebook.roster import Person, Roster
from phrasebook.values import Fields


@rule("unknown-sender")
def unknown_sender(roster: Roster, sender: str) -> bool:
    return roster.get(sender) is None


@rule("role")
def role(entitled: object) -> bool:
    return not entitled


@rule("forwarded", "291/LG 15.1")
def forwarded(is_copy: bool) -> bool:
    return is_copy


@rule("stale")
def stale(still_holds: object) -> bool:
    """A button outlived what it was for."""
    return not still_holds


@rule("not-found")
def not_found(candidates: Collection[object], what: str) -> Details | bool:
    return not candidates and {"what": what}


@rule("other-signature")
def other_signature(speaker: Person, fields: Fields) -> Details | bool:
    """An order signed with another's surname is most likely a read-back, or a copy."""
    return fields.signed not in (None, speaker.surname, speaker.key) and {"signed": fields.signed}


@rule("duplicate-number")
def duplicate_number(number: int, used: Collection[tuple[int, int]], free: int) -> Details | bool:
    return any(low <= number <= high for low, high in used) and {"number": number, "free": free}


@rule("no-addressee")
def no_addressee(addressees: Collection[str], train: str | None) -> Details | bool:
    return not addressees and {"train": train}


@rule("withdraw-confirmed", "291/LG 15.1")
def withdraw_confirmed(order: Order) -> bool:
    """A confirmed order that lifts nothing may be withdrawn; any other is undone by an order that is read back."""
    return bool(order.settled) and order.phrase not in ("train.depart", "train.receive", "power.order")


@rule("outside-section", "K/078 12.10")
def outside_section(network: Network, fields: Fields) -> Details | bool:
    extent = fields.section and network.extent(fields.section)
    if not extent or not fields.span_m:
        return False
    # A kilometre that the section's end cuts through still belongs to it.
    slack = 999 if fields.span_m.low < fields.span_m.high else 0
    inside = extent.low - slack <= fields.span_m.low and fields.span_m.high <= extent.high + slack
    return not inside and {"extent": extent.said}

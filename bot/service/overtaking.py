"""Whether a reminder that has not gone out yet still holds after its record changed.

Dropping a true reminder is worse than sending a stale one, so only a change to what it speaks of overtakes it.
"""

from collections.abc import Collection

from bot.desk.records import Order, Possession, TrackWarning
from bot.desk.state import Record


def overtaken(reminder: str, people: Collection[str], before: Record, after: Record | None) -> bool:
    """`reminder` is the event's name, and `people` are those whom this copy of it tells."""
    if after is None:
        return True
    if isinstance(before, Order) and isinstance(after, Order):
        confirmed = {each.person for each in after.exchanges if each.confirmed}
        addressed = bool(after.exchanges) and not before.exchanges
        return after.settled is not None or addressed or confirmed.issuperset(people)
    if isinstance(before, TrackWarning) and isinstance(after, TrackWarning):
        accepted = reminder == "warning.unaccepted" and after.status != "pending"
        return accepted or after.status == "cancelled" or before.fields.end != after.fields.end
    if isinstance(before, Possession) and isinstance(after, Possession):
        if before.finished:
            return after.finished is None or (after.reopening is not None and before.reopening is None)
        return before.end != after.end or after.finished is not None
    return before.due != after.due

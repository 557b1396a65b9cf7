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
        concerned = after.issuer in people or any(person in after.waiting_for for person in people)
        return (
            bool(after.settled) or not after.waiting_for or (before.waiting_for != after.waiting_for and not concerned)
        )
    if isinstance(before, TrackWarning) and isinstance(after, TrackWarning):
        if reminder == "warning.unaccepted":
            return after.status != "pending"
        return before.fields.end != after.fields.end
    if isinstance(before, Possession) and isinstance(after, Possession):
        if before.finished:
            return after.finished is None or (after.reopening is not None and before.reopening is None)
        return before.end != after.end or after.finished is not None
    return before.due != after.due

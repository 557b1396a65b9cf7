"""This process's Prometheus figures. None names a person or holds a message's words."""

from typing import Final

from prometheus_client import Counter, Histogram

TURN_SECONDS: Final = Histogram("kartoju_transaction_seconds", "Time to decide and commit, with the wait for the lock")
DEADLINE_DELAY: Final = Histogram(
    "kartoju_deadline_delay_seconds", "How long after its time a deadline fired", buckets=(0.1, 0.5, 1, 5, 60, 3600)
)
SET_ASIDE: Final = Counter("kartoju_set_aside", "Inputs and deadlines that made the desk raise")
FLOODED: Final = Counter("kartoju_flooded", "Messages refused because their sender sent too many")
DELIVERIES: Final = Counter("kartoju_deliveries", "Attempts to deliver, by result", ["result"])

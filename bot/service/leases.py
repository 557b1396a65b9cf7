"""The rows that this process has claimed. Their leases are short and renewed, so a dead worker's soon run out."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import Final

# A task that hangs on a row must not keep it for good.
_LONGEST_HOLD: Final = timedelta(minutes=2)


class Leases:
    def __init__(self, seconds: float) -> None:
        self.length = timedelta(seconds=seconds)
        self._claimed: dict[int, datetime] = {}

    def hold(self, rows: Iterable[int], now: datetime) -> None:
        self._claimed.update(dict.fromkeys(rows, now))

    def let_go(self, row: int) -> None:
        self._claimed.pop(row, None)

    def to_renew(self, now: datetime) -> list[int]:
        ages = {row: now - claimed for row, claimed in self._claimed.copy().items()}
        return [row for row, age in ages.items() if self.length / 5 <= age < _LONGEST_HOLD]

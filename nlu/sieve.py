"""Finds at once which of many rules or cues a message has the words for."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence


class Sieve:
    """Each entry needs one kind from each of its sets. Bit n of a mask stands for entry n."""

    def __init__(self, entries: Sequence[Sequence[frozenset[str]]]) -> None:
        width, depth = len(entries), max(map(len, entries), default=0)
        # One row of bits for the first need of every entry, one for the second, and so on.
        self._rows = [row * width for row in range(depth)]
        self._all = (1 << width) - 1
        self._unneeded = 0
        self._met_by: dict[str, int] = defaultdict(int)
        for number, needs in enumerate(entries):
            for row, shift in enumerate(self._rows):
                bit = 1 << (shift + number)
                self._unneeded |= bit if row >= len(needs) else 0
                for kind in needs[row] if row < len(needs) else ():
                    self._met_by[kind] |= bit

    def passing(self, kinds: Iterable[str]) -> int:
        met, met_by = self._unneeded, self._met_by
        for kind in kinds:
            met |= met_by[kind]
        mask = self._all
        for shift in self._rows:
            mask &= met >> shift
        return mask


def numbers_in(mask: int) -> Iterator[int]:
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest

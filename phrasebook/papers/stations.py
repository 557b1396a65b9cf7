"""Station names as people type them: in any letter case, with or without diacritics, and declined."""

from functools import lru_cache
from typing import Final

from phrasebook.files.text import fold
from phrasebook.lithuanian.declension import decline_station
from phrasebook.network import Network

_FILLERS: Final = frozenset({"is", "i", "iki", "nuo", "per", "pro", "stotis", "stoties", "stoti", "st"})


@lru_cache(maxsize=4)
def _forms(network: Network) -> dict[tuple[str, ...], str]:
    declined = [(decline_station(name, case), name) for name in network.stations for case in ("gen", "acc")]
    # A station's own name wins over another's declined form.
    return {tuple(fold(form).split()): name for form, name in [*declined, *((name, name) for name in network.stations)]}


def stations_in(network: Network, text: str) -> list[str] | None:
    """In the order written. None if any word is left over, because it may be a misspelt station."""
    forms, words, found = _forms(network), tuple(fold(text).split()), []
    longest = max(map(len, forms))
    while words:
        size = next((size for size in range(longest, 0, -1) if words[:size] in forms), 0)
        if size:
            found.append(forms[words[:size]])
        elif words[0] not in _FILLERS:
            return None
        words = words[size or 1 :]
    return found


def station_named(network: Network, text: str) -> str | None:
    found = stations_in(network, text) or []
    return found[0] if len(found) == 1 else None

"""What a search finds an entry by."""

import unicodedata
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Final

from bot.desk.events import Event
from bot.desk.state import Record
from phrasebook.values import Fields

_PERSON_KEYS: Final = ("sender", "by", "from", "person", "issuer", "requester", "leader", "reporter", "driver")
_KIND_OF_KEY: Final = {
    "train": "train",
    **dict.fromkeys(("section", "station", "side", "to"), "place"),
    **dict.fromkeys(("number", "ref"), "number"),
    **dict.fromkeys(_PERSON_KEYS, "person"),
}


@lru_cache(maxsize=4096)
def term(kind: str, value: str) -> str:
    """Letter case, diacritics and a train's I or S make no difference. "told" is exact, because it grants access."""
    if kind == "told":
        return f"told:{value}"
    letters = unicodedata.normalize("NFKD", value.strip().casefold())
    folded = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return f"{kind}:{folded.rstrip('is') if kind == 'train' else folded}"


def terms_of(event: Event, record: Record | None) -> set[str]:
    """The record that it is about lends its values, so that a search for a train finds an order's whole exchange."""
    terms = {term(kind, person) for person in event.to for kind in ("person", "told")}
    terms.update(_found_in(event.data))
    if record:
        terms.update(_found_in(vars(record)))
        if record.kind == "warning":
            terms.add(term("number", record.key))
    return terms


def _found_in(values: Mapping[str, object]) -> Iterator[str]:
    for key, value in values.items():
        if kind := _KIND_OF_KEY.get(key):
            parts = value if isinstance(value, list | tuple) else (value,)
            yield from (term(kind, str(part)) for part in parts if isinstance(part, str | int))
        elif isinstance(value, Fields):
            yield from _found_in(value.said())
        elif isinstance(value, dict):
            yield from _found_in(value)

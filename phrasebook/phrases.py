"""The phrasebook: what may be said, what each phrase needs, and its formal wording."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import cache, cached_property
from pathlib import Path
from typing import Final

from phrasebook.lithuanian.wording import ORDER_NUMBER, SIGNATURE, TIME_STAMP, Saying, tidy
from phrasebook.phrase import MET_BY, SLOT, Notice, Phrase
from phrasebook.phrase_file import read_phrase_files
from phrasebook.values import Fields
from phrasebook.vocabulary import Vocabulary

__all__ = ["Notice", "Phrase", "Phrasebook", "load_phrasebook"]

_OPTIONAL: Final = re.compile(r"\[([^\]]*)\]")


@dataclass(frozen=True, eq=False)
class Phrasebook:
    phrases: Mapping[str, Phrase]
    notices: Mapping[int, Notice]
    vocabulary: Vocabulary

    def __iter__(self) -> Iterator[Phrase]:
        return iter(self.phrases.values())

    def __getitem__(self, phrase_id: str) -> Phrase:
        return self.phrases[phrase_id]

    def __contains__(self, phrase_id: object) -> bool:
        return phrase_id in self.phrases

    def missing(self, phrase_id: str, fields: Fields) -> tuple[str, ...]:
        """What the phrase still needs: "place", "measure" or a field's name."""
        phrase = self[phrase_id]
        return tuple(
            need
            for need in phrase.needs
            if all(getattr(fields, name) is None for name in MET_BY.get(need, (need,)))
            and (need not in phrase.only_in_section or fields.section)
        )

    def render(self, phrase_id: str, fields: Fields, now: datetime | None = None) -> str:
        """Formal wording that reads back to the same values. A day is said unless `now` implies it."""
        phrase = self[phrase_id]
        saying = Saying(fields.only(*phrase.allowed), now, self._notice_texts)
        opening = ORDER_NUMBER if phrase.is_order else ""
        stamp = "" if "{time}" in phrase.wording else TIME_STAMP

        def fill(template: str) -> str:
            return SLOT.sub(lambda slot: saying.slot(slot[1], slot[2] or ""), template)

        def optional(group: re.Match[str]) -> str:
            return group[1] if all(saying.slot(name, form) for name, form in SLOT.findall(group[1])) else ""

        return tidy(fill(_OPTIONAL.sub(optional, opening + phrase.wording + stamp + SIGNATURE)))

    @cached_property
    def _notice_texts(self) -> dict[int, str]:
        return {number: notice.text for number, notice in self.notices.items()}


@cache
def load_phrasebook(extra: Path | None = None) -> Phrasebook:
    """The bundled phrases, and those in the operator's folder."""
    return Phrasebook(*read_phrase_files(extra))

"""The running result of comparing a message with an order."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Final

from nlu.items import Item
from nlu.reading import Comparison, Evidence
from nlu.scan import Scan
from phrasebook.values import FIELD_NAMES, Fields

UNEXPLAINED: Final = "unexplained"


@dataclass(slots=True)
class Tally:
    scan: Scan
    right: set[str] = field(default_factory=set)
    wrong: dict[str, str] = field(default_factory=dict)
    heard: dict[str, Any] = field(default_factory=dict)
    evidence: set[Evidence] = field(default_factory=set)

    def note(self, fact: str, agrees: bool | None, items: Sequence[Item]) -> None:
        """None: it was said only in part."""
        if agrees:
            self.right.add(fact)
        elif agrees is not None:
            self.wrong.setdefault(fact, self.scan.words(items))
        self.evidence.update(Evidence(fact, item.start, item.end) for item in items)

    def comparison(self, facts: Sequence[str]) -> Comparison:
        right = frozenset(self.right - self.wrong.keys())
        missing = tuple(fact for fact in facts if fact not in right and fact not in self.wrong)
        heard = Fields(**{name: value for name, value in self.heard.items() if name in FIELD_NAMES and value})
        evidence = tuple(sorted(self.evidence, key=lambda each: (each.start, each.field)))
        return Comparison(right, self.wrong, missing, heard, evidence)

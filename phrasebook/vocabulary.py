"""The words that the reader knows: their tables, and every form generated from them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Final

from pydantic import BaseModel, ConfigDict, field_validator

from phrasebook.lithuanian.conjugation import verb_forms
from phrasebook.lithuanian.declension import Form, adjective_forms, noun_forms

LANGUAGE_DATA: Final = Path(__file__).parent / "data" / "lt"

_VERB: Final = re.compile(r"(?:\(([\w|]*)\))?(\w+ti) (\w+[aio]) (\w+[oė])")


class WordTables(BaseModel):
    """Each table maps a kind, with any tags (`title.driver`), to its entries, separated by commas."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    words: dict[str, str] = {}
    nouns: dict[str, str] = {}
    adjectives: dict[str, str] = {}
    verbs: dict[str, str] = {}
    # Names for terms that many cues and rules share.
    groups: dict[str, str] = {}

    @field_validator("verbs")
    @classmethod
    def _principal_forms(cls, table: dict[str, str]) -> dict[str, str]:
        for entry in (entry for entries in table.values() for entry in _entries(entries)):
            if not _VERB.fullmatch(entry):
                raise ValueError(f"{entry!r} is not a verb's three forms, such as '(|už)baigti baigia baigė'")
        return table


@dataclass(frozen=True, eq=False)
class Vocabulary:
    tables: Sequence[WordTables]

    @cached_property
    def groups(self) -> dict[str, str]:
        return {name: "".join(term.split()) for table in self.tables for name, term in table.groups.items()}

    @cached_property
    def grammar(self) -> str:
        return "\n".join(path.read_text("utf-8") for path in sorted(LANGUAGE_DATA.glob("grammar-*.txt")))

    @cached_property
    def kinds(self) -> frozenset[str]:
        """What a cue may name: the kinds of the tables, and those that the grammar reads or makes."""
        keys = (key for each in self.tables for key in (*each.words, *each.nouns, *each.adjectives, *each.verbs))
        rules = re.sub(r"#.*", "", self.grammar)
        return frozenset(key.partition(".")[0] for key in keys) | set(re.findall(r"(?<![.\w-])\$?[a-z_]+", rules))

    def forms(self) -> Iterator[tuple[str, str, tuple[str, ...]]]:
        """Each form with its kind and tags. Where two kinds share a spelling, the earlier is meant."""
        for name, generate in (("words", _word), ("nouns", noun_forms), ("adjectives", _adjective), ("verbs", _verb)):
            for table in self.tables:
                for key, entries in getattr(table, name).items():
                    kind, *given = key.split(".")
                    for entry in _entries(entries):
                        yield from ((form, kind, (*given, *tags)) for form, tags in generate(entry))


def _entries(entries: str) -> list[str]:
    return [entry.strip() for entry in entries.split(",") if entry.strip()]


def _word(entry: str) -> Iterator[Form]:
    yield (entry[:-1], ("abbreviation",)) if entry.endswith(".") else (entry, ())


def _adjective(entry: str) -> Iterator[Form]:
    return ((form, ("adjective", *tags)) for form, tags in adjective_forms(entry))


def _verb(entry: str) -> Iterator[Form]:
    found = _VERB.fullmatch(entry)
    assert found
    prefixes, *principal = found.groups("")
    forms = [(form, ("verb", *tags)) for form, tags in verb_forms(*principal)]
    return ((prefix + form, tags) for prefix in prefixes.split("|") for form, tags in forms)

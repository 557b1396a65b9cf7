"""What is live: records by kind and key, changed only by the changes that events carry."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from typing import Any, ClassVar, Self, TypeVar, cast

from pydantic import TypeAdapter

from phrasebook.roster import Person, Roster

_KINDS: dict[str, type["Record"]] = {}


@dataclass(frozen=True, kw_only=True)
class Record:
    """One live thing. Its next deadline is part of it, so a dead thing cannot leave a reminder behind.

    Records are stored as JSON: a field added later needs a default, and no field or kind is ever renamed.
    """

    kind: ClassVar[str]
    key: str
    due: datetime | None = None

    def __init_subclass__(cls) -> None:
        _KINDS[cls.kind] = cls

    @property
    def topic(self) -> str:
        return f"{self.kind}:{self.key}"


@dataclass(frozen=True, kw_only=True)
class Member(Record):
    kind = "member"
    person: Person
    # Who took over this dispatcher's or station master's shift, while they are off duty.
    relieved_by: str | None = None


R = TypeVar("R", bound=Record)


@dataclass(frozen=True, slots=True)
class Change:
    """A record as it now stands, or None when it is gone."""

    kind: str
    key: str
    record: Record | None

    def to_json(self) -> dict[str, Any]:
        body = self.record and _adapter(self.kind).dump_python(self.record, mode="json", exclude_defaults=True)
        return {"kind": self.kind, "key": self.key, "record": body}

    @classmethod
    def from_json(cls, plain: Mapping[str, Any]) -> Self:
        body = plain["record"]
        return cls(plain["kind"], plain["key"], body and _adapter(plain["kind"]).validate_python(body))


@cache
def _adapter(kind: str) -> TypeAdapter[Record]:
    return TypeAdapter(_KINDS[kind])


class State:
    """An immutable snapshot: `after` makes the next one, so readers on other threads need no lock."""

    def __init__(self, tables: Mapping[str, Mapping[str, Record]] | None = None, roster: Roster | None = None) -> None:
        self._tables = tables or {}
        self.roster = Roster(member.person for member in self.all(Member)) if roster is None else roster

    def get(self, kind: type[R], key: object) -> R | None:
        return cast("R | None", self._tables.get(kind.kind, {}).get(str(key)))

    def all(self, kind: type[R]) -> list[R]:
        """In no promised order."""
        return cast("list[R]", list(self._tables.get(kind.kind, {}).values()))

    def find(self, kind: str, key: str) -> Record | None:
        return self._tables.get(kind, {}).get(key)

    def records(self) -> list[Record]:
        return [record for table in self._tables.values() for record in table.values()]

    def after(self, changes: Iterable[Change]) -> "State":
        touched: dict[str, dict[str, Record]] = {}
        for change in changes:
            if change.kind not in touched:
                touched[change.kind] = dict(self._tables.get(change.kind, {}))
            if change.record is None:
                touched[change.kind].pop(change.key, None)
            else:
                touched[change.kind][change.key] = change.record
        return State({**self._tables, **touched}, None if Member.kind in touched else self.roster)

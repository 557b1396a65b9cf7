"""Finds stations and people by any form of their names."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby, product
from operator import itemgetter
from typing import Final, NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from nlu.items import Tags
from nlu.tokens import fold
from phrasebook.lithuanian.declension import Form, place_word_forms, surname_forms
from phrasebook.network import Network
from phrasebook.roster import Person, Roster

_OFFERED: Final = 3
_NEAR: Final = 2


class Name(NamedTuple):
    nominative: str
    cases: Tags


@dataclass(frozen=True, slots=True)
class Somebody:
    surname: str
    # Set where a first name or initial picks one of several people with this surname.
    key: str | None = None

    @property
    def printed(self) -> str:
        return self.key or self.surname


class Stations:
    def __init__(self, network: Network) -> None:
        self.forms: dict[str, Name] = {}
        # Half of a longer name ("Vilnios") is offered, but never taken as read.
        self._halves: dict[str, str] = {}
        for station in network.stations:
            *leading, last = station.split()
            last_forms = place_word_forms(last)
            if leading:
                self._halves |= {fold(form): station for word in station.split() for form, _ in place_word_forms(word)}
            for before, (form, cases) in product(product(*map(_leading_spellings, leading)), last_forms):
                _enter(self.forms, fold(" ".join([*before, form])), station, cases)
        self._owners = {form: name.nominative for form, name in self.forms.items() if " " not in form} | {
            form: station for form, station in self._halves.items() if form not in self.forms
        }
        self._words = list(self._owners)
        self._by_initial = {initial: list(forms) for initial, forms in groupby(sorted(self._words), itemgetter(0))}
        self.ends_longer_name = {form for form in self._halves if form in self.forms}
        self.near = lru_cache(maxsize=20_000)(self._near)

    def repaired(self, word: str, clipped: bool) -> str | None:
        """The station that a mistyped or abbreviated word must be: one is close, and no other is near."""
        begun = self._begun_by(word)
        if len(begun) > 1:
            return None
        if begun and len(word) >= (4 if clipped else 6):
            return None if " " in begun[0] else begun[0]
        near = [(station, distance) for station, distance in self.near(word) if distance <= _NEAR]
        if len(near) == 1 and near[0][1] == 1 and len(word) >= 5 and " " not in near[0][0]:
            return near[0][0]
        return None

    def resembles(self, word: str) -> bool:
        pool = self._by_initial.get(word[0], [])
        return len(word) >= 6 and process.extractOne(word, pool, scorer=OSA.distance, score_cutoff=1) is not None

    def offered(self, word: str) -> tuple[str, ...]:
        longer = [self._halves[word]] if word in self._halves else []
        return tuple(dict.fromkeys([*longer, *self._begun_by(word), *(station for station, _ in self.near(word))]))[
            :_OFFERED
        ]

    def _begun_by(self, word: str) -> list[str]:
        return list(
            dict.fromkeys(owner for form, owner in self._owners.items() if len(word) > 2 and form.startswith(word))
        )

    def _near(self, word: str) -> tuple[tuple[str, int], ...]:
        reach = max(_NEAR, len(word) // 3)
        nearest: dict[str, int] = {}
        for form, distance, _ in process.extract(
            word, self._words, scorer=OSA.distance, score_cutoff=reach, limit=None
        ):
            nearest.setdefault(self._owners[form], int(distance))
        return tuple(nearest.items())


class People:
    def __init__(self, roster: Roster, others: Iterable[str] = ()) -> None:
        """`others` are surnames that an order holds and the roster may not."""
        self.roster = roster
        self.surnames: dict[str, Name] = {}
        self.first_names: dict[str, set[str]] = defaultdict(set)
        surnames = list(dict.fromkeys([*(person.surname for person in roster), *others]))
        # A nominative is never taken for a case of another surname.
        for surname in surnames:
            _enter(self.surnames, fold(surname), surname, ("nom",))
        for surname in surnames:
            for form, cases in _surname_forms(surname):
                _enter(self.surnames, form, surname, cases)
        self.has_double_surnames = any(" " in form for form in self.surnames)
        for person in roster:
            for name in person.name.split():
                for form, _ in _surname_forms(name):
                    self.first_names[form].add(person.key)

    def picked(self, surname: str, first_name: str) -> Person | None:
        """The one person of this surname whom a first name, in any case, or an initial fits."""
        fitting = [
            person
            for person in self.roster.with_surname(surname)
            if person.key in self.first_names.get(first_name, ()) or fold(person.name)[:1] == first_name
        ]
        return fitting[0] if len(fitting) == 1 else None

    def offered(self, surname: str) -> tuple[str, ...]:
        found = process.extract(fold(surname), list(self.surnames), scorer=OSA.distance, score_cutoff=_NEAR, limit=None)
        return tuple(dict.fromkeys(self.surnames[form].nominative for form, _, _ in found))[:_OFFERED]


@lru_cache(maxsize=20_000)
def _surname_forms(surname: str) -> list[Form]:
    """A double surname declines in both parts."""
    parts = [surname_forms(part) for part in surname.replace("-", " ").split()]
    return [
        (fold(" ".join(form for form, _ in forms)), forms[-1][1])
        for forms in product(*parts[:3])
        if forms and all(set(cases) & set(forms[-1][1]) for _, cases in forms)
    ]


def _leading_spellings(word: str) -> list[str]:
    """In full, or cut short: N. Vilnia, Sen. Trakai."""
    short = [word[:length] + stop for length in range(1, min(len(word), 6)) for stop in (".", "")]
    return list(dict.fromkeys([*(form for form, _ in place_word_forms(word)), *short]))


def _enter(index: dict[str, Name], form: str, nominative: str, cases: Iterable[str]) -> None:
    earlier = index.get(form, Name(nominative, frozenset()))
    if earlier.nominative == nominative:
        index[form] = Name(nominative, earlier.cases.union(cases))

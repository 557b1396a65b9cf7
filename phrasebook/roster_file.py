"""Reads the staff list, whose format is in docs/files.md. A file with any bad row gives nobody."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from phrasebook.errors import InputError
from phrasebook.files.roles import role_named
from phrasebook.files.table import Columns, Record, table_in_sheets, table_in_text
from phrasebook.files.text import decode, fold, proper, quoted, read_limited
from phrasebook.files.workbook import is_workbook, read_sheets
from phrasebook.network import Network
from phrasebook.roster import Person, Role, Roster
from phrasebook.values import Section

MAX_MEGABYTES = 5
_FAULTS_SHOWN = 5
_NOBODY = Roster()
_NAME = re.compile(r"[^\W\d_]+(?:(?:[-'’ ]|\. ?)[^\W\d_]+)*\.?")
_MANGLED = re.compile("[?ÅÄÃ]")
_COLUMNS = Columns(
    {
        "surname": "surname|last name|lastname|family name|pavardė",
        "name": "name|first name|firstname|given name|vardas",
        "name surname": "full name|name surname|vardas pavardė|vardas ir pavardė",
        "surname name": "surname name|pavardė vardas|pavardė ir vardas",
        "role": "role|job title|pareigos|pareigybė|rolė|vaidmuo",
        "post": "post|station|postas|stotis|darbo vieta",
        "train": "train|train no|train number|traukinys|traukinio Nr.|traukinio numeris",
        "superior": "superior|manager|vadovas|tiesioginis vadovas|viršininkas|tiesioginis viršininkas",
        "lines": "lines|territory|linijos|ruožai|ruožas|baras",
        "telegram_id": "telegram id|telegramid|telegram|telegramo id",
    },
    lambda found: "role" in found and any("surname" in column for column in found),
)


@dataclass(frozen=True, slots=True)
class StaffRow:
    person: Person
    telegram_id: int | None = None


def load_roster(path: Path, network: Network | None = None) -> Roster:
    return Roster(row.person for row in read_staff(path, network=network))


def read_staff(path: Path, known: Roster = _NOBODY, network: Network | None = None) -> list[StaffRow]:
    """A person in `known` keeps their key, and may be named as a superior. `network` checks and spells stations."""
    try:
        return _StaffList(known, network).read(_records(read_limited(path, MAX_MEGABYTES)))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _records(data: bytes) -> list[Record]:
    table = table_in_sheets(read_sheets(data), _COLUMNS) if is_workbook(data) else table_in_text(decode(data), _COLUMNS)
    if table is None:
        raise InputError("no header row names the columns surname and role (pavardė, pareigos)")
    if not table.records:
        raise InputError("nobody is listed under the header")
    return table.records


class _StaffList:
    def __init__(self, known: Roster, network: Network | None) -> None:
        self._known = known
        self._network = network
        self._stations = {fold(station): station for station in network.stations} if network else {}
        self._faults: list[str] = []
        self._rows: dict[int, StaffRow] = {}

    def read(self, records: Iterable[Record]) -> list[StaffRow]:
        for record in records:
            with self._row(record.number):
                self._rows[record.number] = StaffRow(self._person(record), _telegram_id(record["telegram_id"]))
        # Each step trusts the one before, so one slip is not reported as several.
        for step in (self._give_keys, self._refuse_repeats, self._find_superiors, self._refuse_circles):
            if not self._faults:
                step()
        if self._faults:
            more = len(self._faults) - _FAULTS_SHOWN
            raise InputError("; ".join(self._faults[:_FAULTS_SHOWN]) + (f"; and {more} more" if more > 0 else ""))
        return list(self._rows.values())

    @contextmanager
    def _row(self, number: int) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._faults.append(f"row {number}: {error}")

    def _person(self, record: Record) -> Person:
        if record.fault:
            raise InputError(record.fault)
        surname, name = _names(record)
        if not (role := role_named(record["role"])):
            said = f"{quoted(record['role'])} is not a role" if record["role"] else f"{surname} has no role"
            raise InputError(f"{said} (one of {', '.join(Role)}, or its Lithuanian name)")
        post = _given(record["post"])
        if post:
            post = self._station(post) if role is Role.STATION_MASTER else self._stations.get(fold(post), proper(post))
        lines = tuple(self._section(part) for part in re.split("[;,]", _given(record["lines"]) or "") if part.strip())
        return Person(surname, surname, role, name, post, _train(record["train"]), _given(record["superior"]), lines)

    def _station(self, name: str) -> str:
        if not self._network:
            return proper(name.strip())
        if station := self._stations.get(fold(name)):
            return station
        raise InputError(f"{quoted(name.strip())} is not a station of the network (write it as in “Kaunas”)")

    def _section(self, text: str) -> Section:
        ends = re.split(r"[–—]| - ", text)
        ends = ends if len(ends) > 1 else text.split("-")
        if len(ends) != 2 or not all(map(str.strip, ends)):
            raise InputError(f"{quoted(text.strip())} is not a line such as “Vilnius–Klaipėda”")
        section = self._station(ends[0]), self._station(ends[1])
        if self._network and not self._network.is_section(section):
            raise InputError(f"{section[0]} and {section[1]} are not two stations of one line")
        return section

    def _give_keys(self) -> None:
        listed = Counter(row.person.surname.casefold() for row in self._rows.values())
        known = defaultdict(list)
        for person in self._known:
            known[person.surname.casefold()].append(person)
        for number, row in self._rows.items():
            surname = row.person.surname.casefold()
            with self._row(number):
                self._change(number, key=_key(row.person, known[surname], alone=listed[surname] == 1))

    def _refuse_repeats(self) -> None:
        first: dict[str | int, int] = {}
        for number, row in self._rows.items():
            with self._row(number):
                if (other := first.setdefault(row.person.key.casefold(), number)) != number:
                    raise InputError(f"{row.person.key} is also in row {other}")
                if row.telegram_id and (other := first.setdefault(row.telegram_id, number)) != number:
                    raise InputError(f"the Telegram id {row.telegram_id} is also in row {other}")

    def _find_superiors(self) -> None:
        called = defaultdict(set)
        for person in self._everyone().values():
            for name in (person.name, person.name[:1]):
                for way in (person.surname, f"{name} {person.surname}", f"{person.surname} {name}"):
                    called[fold(way)].add(person.key)
        for number, row in self._rows.items():
            if said := row.person.superior:
                # Nobody is their own superior, which settles a surname that the two share.
                keys = sorted(called[fold(said)] - {row.person.key} or called[fold(said)])
                with self._row(number):
                    if len(keys) != 1:
                        why = f"may be {' or '.join(keys)}; add the first name" if keys else "is not on the roster"
                        raise InputError(f"the superior {quoted(said)} {why}")
                    self._change(number, superior=keys[0])

    def _refuse_circles(self) -> None:
        everyone = self._everyone()
        cleared: set[str] = set()
        for number, row in self._rows.items():
            chain: set[str] = set()
            above: Person | None = row.person
            while above and above.key not in cleared and above.key not in chain:
                chain.add(above.key)
                above = everyone.get(above.superior or "")
            if above and above.key in chain:
                self._faults.append(f"row {number}: the chain of superiors comes back to {above.key}")
            cleared |= chain

    def _everyone(self) -> Mapping[str, Person]:
        return {person.key: person for person in (*self._known, *(row.person for row in self._rows.values()))}

    def _change(self, number: int, *, key: str | None = None, superior: str | None = None) -> None:
        row = self._rows[number]
        person = replace(row.person, key=key or row.person.key, superior=superior or row.person.superior)
        self._rows[number] = replace(row, person=person)


def _key(person: Person, namesakes: list[Person], alone: bool) -> str:
    """`namesakes` are the known people of this surname; `alone` says that no other row has it."""
    for other in namesakes:
        if fold(other.name) == fold(person.name):
            return other.key
    if alone and not namesakes:
        return person.surname
    if alone and len(namesakes) == 1 and not (person.name and namesakes[0].name):
        return namesakes[0].key
    if not person.name:
        raise InputError(f"more than one person is called {person.surname}; add the first name")
    if any(not other.name for other in namesakes):
        raise InputError(f"the roster has a {person.surname} with no first name; import that person's name first")
    return f"{person.surname} {person.name}"


def _names(record: Record) -> tuple[str, str]:
    surname, name = record["surname"], _given(record["name"]) or ""
    if not surname and (whole := record["name surname"] or record["surname name"]):
        words = whole.replace(",", " ").split() or [whole]
        surname = words.pop(0 if record["surname name"] or "," in whole else -1)
        name = " ".join(words)
    if not surname:
        raise InputError("the surname is missing")
    for word in filter(None, (surname, name)):
        if len(word) > 60 or not _NAME.fullmatch(word) or any(map(str.isnumeric, word)):
            lost = "; if letters were lost in saving, save as “CSV UTF-8” or XLSX" if _MANGLED.search(word) else ""
            raise InputError(f"{quoted(word)} is not a name{lost}")
    return proper(surname), proper(name)


def _given(cell: str) -> str | None:
    return None if fold(cell) in ("", "n a", "na", "null", "none", "nera") else cell


def _train(cell: str) -> str | None:
    if not _given(cell):
        return None
    if not (found := re.fullmatch(r"'?(?:NR\.?)?([0-9]{1,6})(?:[.,]00?)?([IS]?)", cell.upper().replace(" ", ""))):
        raise InputError(f"{quoted(cell)} is not a train number such as 217 or 3402S")
    return found[1] + found[2]


def _telegram_id(cell: str) -> int | None:
    if not _given(cell):
        return None
    if re.fullmatch(r"[\d.,]+E\+?\d+", cell.upper()):
        raise InputError(f"the spreadsheet rounded the Telegram id to {cell}; format the column as text and retype it")
    if not (found := re.fullmatch(r"'?([1-9][0-9]{0,15})(?:[.,]00?)?", cell.replace(" ", ""))):
        raise InputError(f"{quoted(cell)} is not a Telegram user id, which is a number")
    return int(found[1])

"""A table with a header row, from CSV or XLSX."""

import csv
import io
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

from phrasebook.errors import InputError
from phrasebook.files.text import DAMAGED, fold, quoted

DELIMITERS = ",;\t|"
# How far down a title and notes may push the header.
HEADER_WITHIN = 30

_NO_RECORD = re.compile(r"# |```|(?:i[sš] viso|viso|total)\b[ :\d]*$", re.I)

Row = tuple[int, Sequence[str]]


@dataclass(frozen=True, slots=True)
class Record:
    number: int
    cells: Mapping[str, str]
    # Why the row cannot be trusted.
    fault: str | None = None

    def __getitem__(self, column: str) -> str:
        return self.cells.get(column, "")


@dataclass(frozen=True, slots=True)
class Table:
    # The rows above the header, as text.
    title: str
    records: list[Record]


class Columns:
    """The headings that each column goes by, and the test of whether a row has enough of them to be the header."""

    def __init__(self, headings: Mapping[str, str], enough: Callable[[Collection[str]], bool]) -> None:
        self._columns = {fold(each): column for column, listed in headings.items() for each in listed.split("|")}
        self._enough = enough

    def named(self, heading: str) -> str | None:
        return self._columns.get(fold(heading)) or self._columns.get(fold(heading.partition("(")[0]))

    def is_header(self, cells: Sequence[str]) -> bool:
        return self._enough({column for cell in cells if (column := self.named(cell))})


def table_in_text(text: str, columns: Columns) -> Table | None:
    """None if no row is a header. The delimiter is the one that makes it so."""
    lines = list(islice(io.StringIO(text), HEADER_WITHIN * 4))
    for number, line in enumerate(lines, 1):
        for delimiter in DELIMITERS:
            if len(line) < 4096 and columns.is_header(split_line(line, delimiter)):
                title = [(0, [above]) for above in lines[: number - 1]]
                return _table(title, _csv_rows(text, delimiter, number), columns)
    return None


def table_in_sheets(sheets: Mapping[str, Mapping[int, Sequence[str]]], columns: Columns) -> Table | None:
    tables = {}
    for name, sheet in sheets.items():
        rows = list(sheet.items())
        header = next((at for at, (_, cells) in enumerate(rows[:HEADER_WITHIN]) if columns.is_header(cells)), None)
        if header is not None:
            tables[name] = _table(rows[:header], iter(rows[header:]), columns)
    filled = [name for name, table in tables.items() if table.records]
    if len(filled) > 1:
        raise InputError(f"the sheets {' and '.join(map(quoted, filled))} each hold such a table; hide all but one")
    return tables[filled[0]] if filled else next(iter(tables.values()), None)


def split_line(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line.rstrip("\n")], delimiter=delimiter, skipinitialspace=True), [])


def _csv_rows(text: str, delimiter: str, first: int) -> Iterator[Row]:
    # Strict, because an unclosed quotation mark would otherwise swallow the rows after it.
    lines = io.StringIO(text).readlines()
    index = first - 1
    while index < len(lines):
        rest = (lines[at].rstrip(" \n") + "\n" for at in range(index, min(index + 100, len(lines))))
        reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            cells, taken = next(reader), reader.line_num
        except csv.Error:
            cells, taken = _loose_cells(lines[index], delimiter), 1
        yield index + 1, cells
        index += taken


def _loose_cells(line: str, delimiter: str) -> list[str]:
    try:
        return split_line(line, delimiter)
    except csv.Error:
        return line.split(delimiter)


def _table(title: Iterable[Row], rows: Iterator[Row], columns: Columns) -> Table:
    number, header = next(rows)
    places: dict[str, int] = {}
    for place, heading in enumerate(header):
        if (column := columns.named(heading)) and places.setdefault(column, place) != place:
            both = f"{quoted(header[places[column]])} and {quoted(heading)}"
            raise InputError(f"row {number}: the columns {both} mean the same; rename or remove one")
    records = []
    for number, raw in rows:
        cells = [" ".join(cell.split()) for cell in raw]
        if any(cells) and not _NO_RECORD.match(next(filter(None, cells))) and not _repeats(cells, header):
            named = {column: cells[place] for column, place in places.items() if place < len(cells)}
            records.append(Record(number, named, _fault(cells, len(header))))
    return Table(" ".join(cell for _, cells in title for cell in cells), records)


def _repeats(cells: Sequence[str], header: Sequence[str]) -> bool:
    return all(cell.casefold() == heading.strip().casefold() for cell, heading in zip(cells, header, strict=False))


def _fault(cells: Sequence[str], width: int) -> str | None:
    if any(cells[width:]):
        return "it has more cells than the header; put a value that holds the delimiter in quotation marks"
    return "some of its bytes are damaged" if any(DAMAGED in cell for cell in cells) else None

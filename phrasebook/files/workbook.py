"""The visible sheets of an XLSX workbook, as rows of text."""

import io
import re
import warnings
import zipfile
from datetime import datetime, time, timedelta
from typing import Any

from phrasebook.errors import InputError
from phrasebook.files.text import MEGABYTE, tidy

MAX_UNPACKED_MEGABYTES = 100
MAX_COLUMNS = 200

Sheet = dict[int, list[str]]


def is_workbook(data: bytes) -> bool:
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("this is an old or password-protected Office file; save it as XLSX or CSV")
    return data.startswith(b"PK\x03\x04")


def read_sheets(data: bytes) -> dict[str, Sheet]:
    """Each sheet's rows that hold anything, by the number that the spreadsheet shows."""
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings(action="ignore"):
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_MEGABYTES * MEGABYTE:
                raise InputError(f"the workbook unpacks to more than the limit of {MAX_UNPACKED_MEGABYTES} MB")
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return {sheet.title: _rows(sheet, archive) for sheet in book.worksheets if sheet.sheet_state == "visible"}
    except InputError:
        raise
    except Exception:
        # openpyxl passes on whatever its zip and XML parsers raise.
        raise InputError("this is not a whole XLSX workbook; save it again as XLSX or CSV") from None


def _rows(sheet: Any, archive: zipfile.ZipFile) -> Sheet:
    from openpyxl.utils import range_boundaries

    # Some programs write a wrong size, which would cut the sheet short.
    sheet.reset_dimensions()
    rows = {
        number: [_text(value) for value in values[:MAX_COLUMNS]]
        for number, values in enumerate(sheet.iter_rows(values_only=True), 1)
        if any(value is not None for value in values)
    }
    # A cell merged downward belongs to each of its rows. openpyxl's streaming mode does not list merges.
    for merged in re.findall(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"', archive.read(sheet._worksheet_path)):
        column, top, _, bottom = (bound or 1 for bound in range_boundaries(merged.decode()))
        for value in rows.get(top, [])[column - 1 : column]:
            for number in filter(rows.__contains__, range(top + 1, min(bottom, top + len(rows)) + 1)):
                rows[number] += [""] * (column - len(rows[number]))
                rows[number][column - 1] = value
    return rows


def _text(value: object) -> str:
    if isinstance(value, datetime):
        # Times are stored as fractions of a day, and come back a little off.
        return (value + timedelta(milliseconds=500)).isoformat(" ", "seconds")
    if isinstance(value, time):
        value = timedelta(hours=value.hour, minutes=value.minute, seconds=value.second, microseconds=value.microsecond)
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "" if value is None else tidy(str(value).replace("_x000D_", ""))

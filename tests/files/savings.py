"""The ways in which Windows, Excel and people save the same text."""

import csv
import io
import unicodedata

from tests.files.shift import workbook

TEXT = {
    "utf-8": str.encode,
    "utf-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "windows-1257": lambda text: text.replace("\n", "\r\n").encode("cp1257"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 big-endian": lambda text: f"\ufeff{text}".encode("utf-16-be"),
    "utf-16 with no mark": lambda text: text.encode("utf-16-le"),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "old mac line ends": lambda text: text.replace("\n", "\r").encode(),
    "blank lines around": lambda text: f"\n\n{text}\n \n".encode(),
    "no last line end": lambda text: text.rstrip().encode(),
}


def delimited(rows, delimiter=",", **options):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter, lineterminator="\n", **options).writerows(rows)
    return file.getvalue()


def _padded(rows):
    width = max(map(len, rows)) + 2
    return [[*row, *[""] * (width - len(row))] for row in rows]


TABLE = {
    **{name: lambda rows, save=save: save(delimited(rows)) for name, save in TEXT.items()},
    "excel, lithuanian": lambda rows: delimited(_padded(rows), ";").replace("\n", "\r\n").encode("cp1257"),
    "excel, unicode text": lambda rows: delimited(rows, "\t").encode("utf-16"),
    "sep line": lambda rows: f"sep=;\n{delimited(rows, ';')}".encode(),
    "all quoted": lambda rows: delimited(rows, quoting=csv.QUOTE_ALL).encode(),
    "title": lambda rows: delimited(_padded([["Kauno regiono sąrašas"], [], *rows]), ";").encode(),
    "empty rows": lambda rows: delimited(_padded([each for row in rows for each in (row, [])]), ";").encode(),
    "spaces": lambda rows: delimited([[f" {cell}\xa0" for cell in row] for row in rows], ";").encode(),
    "xlsx": workbook,
    "xlsx with a title and numbers": lambda rows: workbook(
        [["Sąrašas"], [], *([None, *(int(cell) if cell.isdigit() else cell or None for cell in row)] for row in rows)]
    ),
}

"""A journal's rows as a file. Only the PDF holds them all in memory."""

import csv
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any, Final

from bot.printing import pdf
from bot.printing.journals.books import Column
from bot.printing.journals.ledger import Row
from phrasebook.files.text import tidy

_FORMULA_SIGNS: Final = ("=", "+", "-", "@")


@dataclass(frozen=True)
class Heading:
    form: str | None
    title: str
    # The period and the post.
    scope: str
    mark: str | None
    # The register's last entry and its hash.
    head: str
    columns: tuple[Column, ...]

    @property
    def name(self) -> str:
        return " ".join(filter(None, (self.form, self.title, self.mark and f"({self.mark})")))


def _text(value: object) -> str:
    """XML has no place for control characters or the two noncharacters."""
    return "" if value is None else tidy(str(value)).replace("\ufffe", "").replace("\uffff", "")


def write_csv(path: Path, heading: Heading, rows: Iterable[Row]) -> None:
    """UTF-8 with a byte order mark, and semicolons: a Lithuanian Excel opens it with no questions."""

    def cell(value: object) -> str:
        text = _text(value)
        return f"'{text}" if text.lstrip().startswith(_FORMULA_SIGNS) else text

    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=";")
        writer.writerow([*(column.heading for column in heading.columns), "Perbraukta"])
        for row in rows:
            writer.writerow(
                [*(cell(row.get(column.key)) for column in heading.columns), "taip" if row.get("struck") else ""]
            )
        writer.writerow([cell(f"{heading.name}. {heading.scope}. {heading.head}"), *[""] * len(heading.columns)])


def write_xlsx(path: Path, heading: Heading, rows: Iterable[Row]) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font, NamedStyle, PatternFill
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    wrapped, grey = Alignment(wrap_text=True, vertical="top"), PatternFill("solid", fgColor="E8E8E8")
    plain = Font(name="Calibri", size=11)
    bold, struck = Font(name="Calibri", size=11, bold=True), Font(name="Calibri", size=11, strike=True)
    for style in (
        NamedStyle("caption", font=bold, number_format="@"),
        NamedStyle("heading", font=bold, fill=grey, alignment=wrapped),
        NamedStyle("words", font=plain, alignment=wrapped, number_format="@"),
        NamedStyle("struck", font=struck, alignment=wrapped, number_format="@"),
        NamedStyle("figure", font=plain, alignment=wrapped),
        NamedStyle("moment", font=plain, alignment=wrapped, number_format="yyyy-mm-dd hh:mm"),
    ):
        book.add_named_style(style)
    sheet: Any = book.create_sheet(heading.form or "Telefonogramos")
    for index, column in enumerate(heading.columns, 1):
        sheet.column_dimensions[get_column_letter(index)].width = column.width + 2
    sheet.freeze_panes, sheet.print_title_rows = "A5", "4:4"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True

    def cell(value: Any, style: str) -> Any:
        made = WriteOnlyCell(sheet, _text(value) or None if style not in ("figure", "moment") else value)
        if isinstance(made.value, str):
            # openpyxl takes text that starts with "=" for a formula.
            made.data_type = "s"
        made.style = style
        return made

    def filled(row: Row, column: Column) -> Any:
        value = row.get(column.key)
        if value and column.key in ("at", "closed"):
            return cell(datetime.fromisoformat(value), "moment")
        return cell(
            value, "figure" if isinstance(value, int) else "struck" if column.strikes and row.get("struck") else "words"
        )

    for line in (heading.name, heading.scope, heading.head):
        sheet.append([cell(line, "caption")])
    sheet.append([cell(column.heading, "heading") for column in heading.columns])
    for row in rows:
        sheet.append([filled(row, column) for column in heading.columns])
    book.save(path)


def write_pdf(path: Path, heading: Heading, rows: Iterable[Row]) -> None:
    columns = heading.columns
    data = {
        "form": heading.form,
        "title": heading.title,
        "scope": heading.scope,
        "mark": heading.mark,
        "head": heading.head,
        "columns": [column.heading for column in columns],
        "widths": [column.width for column in columns],
        "struck_columns": [index for index, column in enumerate(columns) if column.strikes],
        "rows": [
            {"cells": [_text(row.get(each.key)) for each in columns], "struck": bool(row.get("struck"))} for row in rows
        ],
    }
    path.write_bytes(pdf.render("journal", data))

"""The report at a terminal. The verdict comes last, where the eye is when the scrolling stops."""

from rich import box
from rich.console import Console
from rich.padding import Padding
from rich.table import Table as RichTable
from rich.text import Text

from bot.audit.view import Card, Table, View
from bot.replies.terminal import printable

_STYLES = {"good": "green", "doubt": "yellow", "bad": "red", "": ""}
_MARKS = {"good": "✓", "doubt": "?", "bad": "✗", "": " "}


def show_report(console: Console, view: View) -> None:
    console.print(_text(view.own("title"), "bold"), _text(view.source()), sep="\n")
    for _, heading, cards in view.sections():
        console.print(_text(f"\n{heading.upper()}", "bold"))
        for card in cards:
            _show_card(console, card)
    for table in view.tables():
        console.print(_text(f"\n{table.title.upper()}", "bold"), _table(table), sep="\n")
    console.print()
    show_summary(console, view)


def show_summary(console: Console, view: View) -> None:
    for note in view.notes():
        console.print(_text(note, "dim"))
    console.print(_text(" · ".join(f"{label}: {count}" for label, count in view.counts())))
    console.print(_text(f"{_MARKS[view.tone]} {view.result()}", f"bold {_STYLES[view.tone]}"))


def _show_card(console: Console, card: Card) -> None:
    style = _STYLES[card.tone]
    tag = f" — {card.tag}" if card.tag else ""
    console.print(_text(f"\n{_MARKS[card.tone]} {card.title}{tag}", f"bold {style}"))
    body = [_text(detail) for detail in card.details]
    for line in card.lines:
        where = _text(f"{line.time} [{line.place}] ".lstrip(), "dim")
        body.append(Text.assemble(where, _text(f"{line.who}: " if line.who else "", "cyan"), _text(line.text)))
        if line.verdict:
            body.append(_text(f"  {_MARKS[line.tone]} {line.verdict}", _STYLES[line.tone]))
    console.print(Padding(Text("\n").join(body), (0, 0, 0, 2), expand=False))


def _table(table: Table) -> RichTable:
    drawn = RichTable(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True, padding=0)
    for place, heading in enumerate(table.header):
        figures = bool(place) and table.numeric
        # Wide enough for the longest word, so that a narrow terminal breaks between words.
        words = (word for cell in (heading, *(row[place] for row in table.rows)) for word in cell.split())
        width = max(map(len, words)) if table.numeric else None
        widest = max(len(row[place]) for row in table.rows)
        drawn.add_column(
            heading,
            justify="right" if figures else "left",
            width=width and max(width, min(widest, 12)),
            overflow="fold",
        )
    for row in table.rows:
        drawn.add_row(*map(_text, row))
    return drawn


def _text(words: str, style: str = "") -> Text:
    return Text(printable(words), style)

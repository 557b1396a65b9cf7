"""The six journals: their columns, and the events that each is made of."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Final, NamedTuple

from bot.printing.journals import orders, sites
from bot.printing.journals.clerk import Clerk
from bot.printing.journals.ledger import Row
from bot.service.history import Entry
from phrasebook.clock import parse_moment


class Column(NamedTuple):
    key: str
    heading: str
    # In letters.
    width: int
    # It is struck through when its row is.
    strikes: bool = False


@dataclass(frozen=True)
class Book:
    title: str
    columns: tuple[Column, ...]
    events: tuple[str, ...]
    take: Callable[[Clerk, Entry], None]
    # Completes a row once the whole register has been read.
    finish: Callable[[Clerk, Row], Row] = lambda _, row: row
    # Warnings from before the period are listed too, if they still stood in it.
    carries_over: bool = False

    def keeps(self, clerk: Clerk, row: Row) -> bool:
        ended = sites.end_of(clerk, row) if self.carries_over else None
        return ended is None or parse_moment(ended) >= clerk.since


_AT: Final = Column("at", "Data ir laikas", 17)
_ENTRY: Final = Column("entry", "Registro įrašas", 9)
_ORDER: Final = (
    Column("number", "Nr.", 7),
    Column("text", "Turinys", 70, strikes=True),
    Column("by", "Perdavė", 15),
    Column("for", "Kam", 16),
    Column("receipts", "Patvirtinimas, atšaukimas", 32),
    _ENTRY,
)

BOOKS: Final = {
    "E-6": Book(
        "Traukinių eismo tvarkdario žurnalas",
        (_AT, Column("kind", "Įrašas", 22), *_ORDER),
        orders.DESK_EVENTS,
        orders.take_for_desk,
    ),
    "E-7": Book(
        "Traukinių eismo tvarkdario nurodymų registracijos žurnalas",
        (_AT, Column("station", "Stotis", 13), *_ORDER),
        orders.STATION_EVENTS,
        orders.take_for_station,
    ),
    "E-11": Book(
        "Stoties kelių, iešmų, signalizacijos, ryšių ir kontaktinio tinklo įrenginių apžiūros žurnalas",
        (
            _AT,
            Column("station", "Stotis", 13),
            Column("text", "Apžiūros rezultatai, rasti gedimai", 55, strikes=True),
            Column("via", "Pranešta", 12),
            Column("by", "Įrašė", 15),
            Column("closed", "Pašalinta", 17),
            Column("outcome", "Rastų gedimų pašalinimas", 42),
            _ENTRY,
        ),
        sites.INSPECTION_EVENTS,
        sites.take_inspection,
        sites.finish_warning,
    ),
    "E-18": Book("Duotų eismo tvarkdario nurodymų žurnalas", (_AT, *_ORDER), orders.GIVEN_EVENTS, orders.take_given),
    "E-19": Book(
        "Įspėjimų registracijos žurnalas",
        (
            Column("number", "Nr.", 6),
            Column("at", "Gauta", 17),
            Column("place", "Vieta", 28, strikes=True),
            Column("window", "Galioja", 21, strikes=True),
            Column("text", "Įspėjimas", 40, strikes=True),
            Column("by", "Pateikė", 14),
            Column("accepted", "Priėmė", 17),
            Column("status", "Būklė", 12),
            Column("outcome", "Pratęsimai, atšaukimas", 30),
            _ENTRY,
        ),
        sites.WARNING_EVENTS,
        sites.take_warning,
        sites.finish_warning,
        carries_over=True,
    ),
    "telephonograms": Book(
        "Traukinių telefonogramų registracijos žurnalas",
        (
            _AT,
            Column("place", "Tarpstotis", 26),
            Column("train", "Traukinys", 11),
            Column("text", "Telefonogramos turinys", 60),
            Column("by", "Perdavė", 26),
            Column("for", "Kam", 26),
            _ENTRY,
        ),
        ("recorded",),
        orders.take_telephonogram,
    ),
}
TITLES: Final = {name: book.title for name, book in BOOKS.items()}

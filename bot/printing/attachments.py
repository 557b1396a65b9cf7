"""The PDF that goes with an event, and who may have it."""

from dataclasses import replace
from datetime import datetime
from typing import TYPE_CHECKING, Final, NamedTuple

from bot.desk.events import Event
from bot.desk.papers.listing import listed_from_json
from bot.printing.sheets import Printer
from bot.service.history import Search
from phrasebook.clock import local
from phrasebook.roster import TRAFFIC_ROLES, Person

if TYPE_CHECKING:
    from bot.service.core import Service

SLIPS: Final = ("slip.issued", "slip.passed_on")
PERMITS: Final = ("permit.issued", "permit.passed_on", "permit.message")
REQUESTS: Final = ("warning.requested", "warning.registered", "warning.amended")
FINISH: Final = "work.finished"
HANDOVER: Final = "handover.accepted"
CONTROL_COPY: Final = "kontrolinis-egzempliorius"
_LIVE: Final = ("live.slip", "live.permit", "live.warning")


class Attachment(NamedTuple):
    name: str
    content: bytes


def sent_unasked(event: Event) -> bool:
    """In a chat, the PDF follows the text."""
    return event.name in (*SLIPS, *PERMITS) or (event.name == HANDOVER and "warnings" in event.data)


def has_paper(event: Event) -> bool:
    return sent_unasked(event) or event.name in (*REQUESTS, FINISH, *_LIVE)


def may_fetch(person: Person, event: Event) -> bool:
    return person.role in TRAFFIC_ROLES or person.key in event.to


def for_event(service: "Service", event: Event) -> Attachment | None:
    if not has_paper(event):
        return None
    if "ref" in event.data and (first := service.history.after(0, Search(names=REQUESTS[:1], topic=event.topic), 1)):
        # A request is dated by when it was made, whichever event it is printed from.
        event = replace(event, at=first[0].event.at)
    return printed(Printer(service.desk.phrasebook, service.state().roster), event)


def printed(printer: Printer, event: Event) -> Attachment:
    """The event must have a paper."""
    card = event.data
    if event.name == HANDOVER:
        listed = [listed_from_json(each) for each in card["warnings"]]
        content = printer.control_copy(listed, event.at, (card["outgoing"], card["incoming"]))
    elif event.name == FINISH:
        content = printer.finish_report(card, event.at)
    elif "slip" in card:
        content = printer.slip(card)
    else:
        content = printer.permit(card) if "permit" in card else printer.request(card, event.at)
    return Attachment(file_name(paper_name(event), event.at), content)


def file_name(paper: str, at: datetime) -> str:
    return f"{paper}_{local(at):%Y-%m-%d_%H%M}.pdf"


def paper_name(event: Event) -> str:
    card = event.data
    if event.name in (HANDOVER, FINISH):
        return CONTROL_COPY if event.name == HANDOVER else "darbu-baigtis"
    if "slip" in card:
        return f"E-20_Nr{card['slip']}_tr{card['train']}"
    if "permit" in card:
        return f"{card['papers'][0]['form'].replace('entry', 'leidimas-ivaziuoti')}_Nr{card['permit']}"
    return f"{card['values'].get('form', 'reikalavimas')}_Nr{card['ref']}"

"""Rows of the journals of the track: E-19 for warnings, and E-11 for work and faults in stations."""

from collections.abc import Mapping
from typing import Any, Final

from bot.printing.journals.clerk import Clerk, minute_of, note
from bot.printing.journals.ledger import Row
from bot.service.history import Entry
from phrasebook.clock import parse_moment
from phrasebook.papers.form_wording import finish_text
from phrasebook.papers.slip_wording import SlipWords
from phrasebook.values import OPEN_END, Fields

Plain = Mapping[str, Any]

WARNING_EVENTS: Final = tuple(
    f"warning.{each}" for each in ("requested", "registered", "amended", "extended", "cancelled")
)
_STATION_SEQUELS: Final = {
    "work.started": "Darbai pradėti, {by}",
    "possession.extended": "Terminas pakeistas",
    "possession.reopened": "Eismas atnaujintas",
    "possession.withdrawn": "Įsakymas atšauktas",
    "obstacle.closed": "Kliūtis pašalinta, {by}",
}
INSPECTION_EVENTS: Final = ("order.issued", "obstacle.reported", "work.finished", *_STATION_SEQUELS, *WARNING_EVENTS)


def take_warning(clerk: Clerk, entry: Entry) -> None:
    plain = entry.plain
    if plain["event"] != "warning.requested":
        _amend_warning(clerk, plain)
        return
    fields = Fields.from_json(plain["values"])
    if parse_moment(plain["at"]) < clerk.until and clerk.wants(fields, clerk.stations_at(fields), plain["to"]):
        clerk.ledger.add(plain["topic"], _requested(entry))


def _requested(entry: Entry) -> Row:
    plain = entry.plain
    row = {"number": plain["ref"], "by": plain["requester"], "values": plain["values"], "status": "nepriimtas"}
    return {**row, "at": minute_of(plain["at"]), "entry": entry.seq}


def _amend_warning(clerk: Clerk, plain: Plain) -> None:
    when = minute_of(plain["at"])
    with clerk.ledger.amending(plain["topic"]) as row:
        row["values"] = plain["values"]
        if plain["event"] == "warning.registered":
            row |= {"status": "galioja", "accepted": f"{plain['accepted_by']} {when}"}
        elif plain["event"] == "warning.cancelled":
            row["cancelled"] = plain["at"]
            note(row, "outcome", f"Atšaukė {plain['by']} {when}")
        elif plain["event"] == "warning.extended":
            former = plain["former_end"]
            lapsed = former != OPEN_END and parse_moment(former) <= parse_moment(plain["at"])
            was = "iki atšaukimo" if former == OPEN_END else f"iki {minute_of(former)}"
            verb = "Sutrumpino" if plain["shortened"] else "Atnaujino" if lapsed else "Pratęsė"
            note(row, "outcome", f"{verb} {plain['by']} {when} (buvo {was})")


def end_of(clerk: Clerk, row: Row) -> str | None:
    """When a warning was cancelled or lapsed, even if no deadline has fired to say so."""
    end: str = row["values"]["end"]
    return row.get("cancelled") or (end if end != OPEN_END and parse_moment(end) <= clerk.now else None)


def finish_warning(clerk: Clerk, row: Row) -> Row:
    """K/078 12.14: one that was cancelled or has lapsed is struck through, with who and when."""
    if "values" not in row:
        return row
    fields, words, ended = Fields.from_json(row["values"]), SlipWords(clerk.phrasebook), end_of(clerk, row)
    lapsed = "cancelled" not in row
    if ended and lapsed:
        note(row, "outcome", f"Terminas baigėsi {minute_of(ended)}")
    if ended:
        row |= {"struck": True, "closed": minute_of(ended), "status": "pasibaigė" if lapsed else "atšauktas"}
    text = f"{words.measure(fields)} {words.remarks(fields, False)}".rstrip()
    place, window = words.whereabouts(fields), words.window(fields)
    if "station" in row:
        return {**row, "text": f"Įspėjimas Nr. {row['number']}. {place}, {' '.join(window)}. {text}"}
    return {**row, "place": place, "window": "\n".join(window), "text": f"{fields.form}. {text}"}


def take_inspection(clerk: Clerk, entry: Entry) -> None:
    """A closure is annex 13's form A, and a warning its form B (K/078 9.2)."""
    plain, name = entry.plain, entry.plain["event"]
    if name in ("warning.requested", "obstacle.reported") or (name, plain.get("phrase")) == (
        "order.issued",
        "possession.close",
    ):
        _open_inspection(clerk, entry)
    elif name in WARNING_EVENTS:
        _amend_warning(clerk, plain)
    elif name != "order.issued":
        _amend_inspection(clerk, plain)


def _open_inspection(clerk: Clerk, entry: Entry) -> None:
    plain, fields = entry.plain, Fields.from_json(entry.plain["values"])
    by = plain.get("issuer") or plain["by"]
    if not (fields.station and clerk.in_period(plain) and clerk.wants(fields, [fields.station], (by, *plain["to"]))):
        return
    via = "radijo ryšiu" if plain.get("via") == "radio" else "raštu"
    row = {"at": minute_of(plain["at"]), "entry": entry.seq, "station": fields.station, "by": by, "via": via}
    row |= _requested(entry) if plain["event"] == "warning.requested" else {"text": plain["text"]}
    # A possession is keyed like its order.
    clerk.ledger.add(plain["topic"].replace("order:", "possession:"), row)


def _amend_inspection(clerk: Clerk, plain: Plain) -> None:
    name, when = plain["event"], minute_of(plain["at"])
    fields = Fields.from_json(plain["values"])
    with clerk.ledger.amending(plain.get("topic")) as row:
        if name == "work.finished":
            note(row, "outcome", " ".join([*finish_text(fields, parse_moment(plain["at"])), plain["by"]]))
            return
        until = f": {SlipWords(clerk.phrasebook).window(fields)[1]}" if name == "possession.extended" else ""
        note(row, "outcome", f"{when} {_STATION_SEQUELS[name].format_map(plain)}{until}.")
        if name in ("possession.reopened", "possession.withdrawn", "obstacle.closed"):
            row |= {"closed": when, "struck": name == "possession.withdrawn"}

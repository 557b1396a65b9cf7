"""Rows of the journals of orders and messages: E-6, E-7, E-18 and the telephonograms."""

from collections.abc import Mapping
from typing import Any, Final

from bot.printing.journals.clerk import Clerk, minute_of, note
from bot.printing.journals.ledger import Row
from bot.service.history import Entry
from phrasebook.clock import parse_moment
from phrasebook.papers.form_wording import finish_text
from phrasebook.papers.slip_wording import SlipWords
from phrasebook.roster import Role
from phrasebook.values import Fields

Plain = Mapping[str, Any]

# What follows an order or a paper: the note that each event adds to its row, and whether it strikes the row.
_SEQUELS: Final = {
    "order.confirmed": ("Pakartojo {by}", False),
    "order.passed_on": ("Perduota: {told}", False),
    "order.passed_by_radio": ("Radijo ryšiu perdavė {by}", False),
    "order.withdrawn": ("Atšaukė {by}", True),
    "order.numbered": ("", False),
    "permit.confirmed": ("Pakartojo {by}", False),
    "permit.passed_on": ("Perduota: {driver}", False),
    "permit.withdrawn": ("Atšaukė {by}", True),
    "permit.lapsed": ("Neteko galios", True),
    "slip.acknowledged": ("Gavo {driver}", False),
    "slip.passed_on": ("Perduota: {driver}", False),
    "warning.registered": ("Priėmė {accepted_by}", False),
    "warning.cancelled": ("Atšaukė {by}", True),
    "warning.expired": ("Baigė galioti", True),
    "warning.missed": ("Terminas baigėsi nepriėmus", True),
    "warning.extended": ("", False),
    "obstacle.closed": ("Pašalinta, pažymėjo {by}", False),
}
_RECEIVED: Final = {
    "warning.requested": "Reikalavimas",
    "warning.extended": "Įspėjimo termino keitimas",
    "possession.requested": "Eismo pertraukos prašymas",
    "obstacle.reported": "Pranešimas apie kliūtį",
    "handover.accepted": "Pamainos perdavimas",
    "slip.passed_by_radio": "Pakeitimai perduoti mašinistui",
}
_ORDER_EVENTS: Final = ("order.issued", *(name for name in _SEQUELS if name.startswith("order.")))
GIVEN_EVENTS: Final = (*_ORDER_EVENTS, "work.finished")
STATION_EVENTS: Final = (
    *_ORDER_EVENTS,
    *("permit.issued", "permit.message", "slip.issued"),
    *(name for name in _SEQUELS if name.startswith(("permit.", "slip."))),
)
DESK_EVENTS: Final = ("order.issued", "slip.issued", *_RECEIVED, *(name for name in _SEQUELS if "permit." not in name))


def _follow(clerk: Clerk, plain: Plain) -> None:
    if plain["event"] not in _SEQUELS:
        return
    words, strikes = _SEQUELS[plain["event"]]
    with clerk.ledger.amending(plain.get("topic")) as row:
        if plain["event"].startswith("order.") and plain.get("number") is not None:
            row["number"] = plain["number"]
        if plain["event"] == "warning.extended":
            row["struck"] = False
        if words:
            relayed = " (radijo ryšiu)" if plain.get("relayed") else ""
            note(
                row,
                "receipts",
                f"{words.format(**plain, told=', '.join(plain['to']))}{relayed} {minute_of(plain['at'])}",
            )
            row["struck"] = row.get("struck") or strikes


def _add(clerk: Clerk, entry: Entry, stations: list[str], row: Row, *, amendable: bool = True) -> None:
    plain = entry.plain
    place = Fields.from_json({"gauge": plain.get("gauge"), **plain.get("values", {})})
    if clerk.in_period(plain) and clerk.wants(place, stations, (row["by"], *plain["to"])):
        clerk.ledger.add(
            plain.get("topic") if amendable else None, {"at": minute_of(plain["at"]), "entry": entry.seq, **row}
        )


def _issued(plain: Plain) -> Row:
    """An order, a permit or a slip."""
    if plain["event"] == "order.issued":
        return {"number": plain["number"], "text": plain["text"], "by": plain["issuer"], "for": ", ".join(plain["to"])}
    row = {"by": plain["issuer"], "for": plain.get("driver")}
    if plain["event"] == "slip.issued":
        listed = ", ".join(str(each["ref"]) for each in plain["warnings"])
        warnings = f"Įspėjimai Nr. {listed}." if listed else "Įspėjimų nėra."
        return {**row, "text": f"E-20 Nr. {plain['slip']} traukiniui Nr. {plain['train']}, {plain['way']}. {warnings}"}
    form = ", ".join(dict.fromkeys(paper["form"] for paper in plain["papers"])).replace("entry", "Rašytinis leidimas")
    return {**row, "text": f"{form} Nr. {plain['permit']}. {plain['wording']}"}


def _places(clerk: Clerk, plain: Plain) -> list[str]:
    place = Fields.from_json(plain.get("values", {}))
    return [*clerk.stations_at(place), *filter(None, [place.to]), *plain.get("stations", ())]


def take_given(clerk: Clerk, entry: Entry) -> None:
    """E-18: the dispatchers' orders, and the finish reports that they rest on (K/078 7.19)."""
    plain = entry.plain
    _follow(clerk, plain)
    if plain["event"] == "order.issued" and clerk.has_role(plain["issuer"], Role.DISPATCHER):
        _add(clerk, entry, _places(clerk, plain), _issued(plain))
    elif plain["event"] == "work.finished" and plain["closure"]:
        text = " ".join(finish_text(Fields.from_json(plain["values"]), parse_moment(plain["at"])))
        row = {"text": text, "by": plain["by"], "for": _dispatchers_told(clerk, plain)}
        _add(clerk, entry, _places(clerk, plain), row, amendable=False)


def take_for_station(clerk: Clerk, entry: Entry) -> None:
    """E-7: the orders that a station was given, and the orders and papers that it gave (291/LG 15.1)."""
    plain = entry.plain
    _follow(clerk, plain)
    if plain["event"] not in _SEQUELS:
        addressees = plain["to"] if plain["event"] in ("order.issued", "permit.message") else ()
        if stations := clerk.posts_of([plain["issuer"], *addressees]):
            _add(clerk, entry, stations, {**_issued(plain), "station": ", ".join(stations)})


def take_for_desk(clerk: Clerk, entry: Entry) -> None:
    """E-6: what the dispatcher was told, and the warnings that they passed to drivers (291/LG 15.1)."""
    plain, name = entry.plain, entry.plain["event"]
    _follow(clerk, plain)
    if name in ("order.issued", "slip.issued"):
        if plain.get("phrase", "warning.order") == "warning.order" and clerk.has_role(plain["issuer"], Role.DISPATCHER):
            _add(clerk, entry, _places(clerk, plain), {**_issued(plain), "kind": "Įspėjimas mašinistui"})
    elif name in _RECEIVED and (told := _dispatchers_told(clerk, plain)):
        by = plain.get("by") or plain.get("requester") or plain.get("outgoing")
        row = {"kind": _RECEIVED[name], "number": plain.get("ref"), "text": _received(clerk, plain), "by": by}
        first = name == "warning.requested" or (name == "obstacle.reported" and not _is_noted(clerk, plain))
        _add(clerk, entry, _places(clerk, plain), {**row, "for": plain.get("incoming", told)}, amendable=first)


def _is_noted(clerk: Clerk, plain: Plain) -> bool:
    with clerk.ledger.amending(plain["topic"]) as row:
        return bool(row)


def _dispatchers_told(clerk: Clerk, plain: Plain) -> str:
    return ", ".join(key for key in plain["to"] if clerk.has_role(key, Role.DISPATCHER))


def _received(clerk: Clerk, plain: Plain) -> str:
    name, fields, words = plain["event"], Fields.from_json(plain.get("values", {})), SlipWords(clerk.phrasebook)
    if name == "handover.accepted":
        return f"Pamainą perdavė {plain['outgoing']}, priėmė {plain['incoming']}. Perduota įrašų: {plain['count']}."
    if name == "slip.passed_by_radio":
        return f"Traukinys Nr. {plain['train']}, lapelis Nr. {plain['slip']}.\n{plain['differences']}"
    if name == "obstacle.reported":
        return str(plain["text"])
    measure = words.measure(fields) if name == "warning.requested" else ""
    return f"{words.whereabouts(fields)}, {' '.join(words.window(fields)).strip()}. {measure}".strip()


def take_telephonogram(clerk: Clerk, entry: Entry) -> None:
    """Stations that only listen register nothing (320/E 3.1.2)."""
    plain = entry.plain
    if not plain["phrase"].startswith("block."):
        return
    fields, own = Fields.from_json(plain["values"]), clerk.posts_of([plain["by"]])
    stations = plain.get("section") or own
    receivers = [key for key in plain["to"] if key != plain["by"] and set(clerk.posts_of([key])) & set(stations)]
    row = {
        "at": minute_of(plain["at"]),
        "entry": entry.seq,
        "place": "–".join(plain.get("section", ())),
        "train": fields.train,
        "text": clerk.phrasebook.render(plain["phrase"], fields, parse_moment(plain["at"])),
        "by": ", ".join([*own, plain["by"]]),
        "for": "\n".join(", ".join([*clerk.posts_of([key]), key]) for key in receivers),
    }
    if clerk.in_period(plain) and clerk.wants(fields.only("gauge"), stations, plain["to"]):
        clerk.ledger.add(None, row)

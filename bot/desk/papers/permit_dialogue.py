"""From a station master's situation to the form that tables 4.1 and 4.2 call for, and on to its issue."""

import re
from typing import Any

from bot.desk.audience import dispatchers, drivers, station_masters
from bot.desk.heading import train_record
from bot.desk.outcomes import refuse
from bot.desk.papers import permits
from bot.desk.papers.blanks import fill, paper
from bot.desk.papers.cards import papers_card, permit_card
from bot.desk.papers.interview import Interview
from bot.desk.papers.permit_checks import check
from bot.desk.papers.records import Permit
from bot.desk.papers.slip_dialogue import ask_for_slip
from bot.desk.rules.general import no_addressee, role
from phrasebook.clock import iso
from phrasebook.papers.form_wording import genitive
from phrasebook.papers.routes import gauge_stretches
from phrasebook.papers.situations import BLOCK_SYSTEMS, Situation, ground_text, situations, situations_for
from phrasebook.papers.stations import station_named
from phrasebook.roster import TRACK_ROLES, Role
from phrasebook.values import Fields, Section

_DEPARTURE = "departure"
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")
_TRACK = re.compile(r"(?:I[SŠ] |Į )?(?:KEL\w* )?(?:NR\W*)?0*([1-9][0-9]{0,2}[A-Z]?|[IVX]+)(?:-\w+)?\.?(?: KEL\w*\.?)?")


def ask_for_permit(talk: Interview) -> None:
    turn, station = talk.turn, talk.turn.speaker.post or ""
    refuse(role(turn.speaker.role is Role.STATION_MASTER and station in turn.network.stations))
    row = _named_row(talk)
    if row and row.forms == ("E-20",):
        ask_for_slip(Interview(turn, "slip_step"))
        return
    arriving = row is not None and row.when == "entry"
    far = _far_station(talk, station, "origin" if arriving else "far")
    section = (far, station) if arriving else (station, far)
    row = row or _departure_row(talk, section)
    if row.without_token and talk.choose("token", ("yes", "no")) == "no":
        row = row.by_telephone()
    if not row.forms:
        turn.emit("permit.advised", [turn.sender], **advice(row))
    elif row.when == "awaiting":
        _send_message_alone(talk, row, section)
    else:
        _fill_and_issue(talk, row, station, section)


def advice(row: Situation) -> dict[str, Any]:
    return {
        "situation": row.id,
        "circumstance": row.circumstance,
        "form": ", ".join(row.forms),
        "item": row.item or "none",
        "authority": row.authority or "none",
        "instead": row.instead or "none",
        "first": "\n".join(f"• {ground_text(each)}" for each in row.grounds) or "none",
    }


def _named_row(talk: Interview) -> Situation | None:
    """None for an ordinary departure, whose row hangs on the section."""
    if row := situations().get(talk.answers.get("situation", "")):
        return row
    others = {each.id: each.label for each in situations_for(None)}
    return situations().get(talk.choose("situation", {_DEPARTURE: "", **others}))


def _far_station(talk: Interview, station: str, name: str) -> str:
    network = talk.turn.network
    worked = [end for each in network.telephone if station in each.ends for end in each.ends if end != station]
    ends = list(dict.fromkeys([*network.neighbours(station), *worked]))
    if len(ends) == 1:
        talk.answers.setdefault(name, ends[0])
    return talk.typed(name, lambda text: found if (found := station_named(network, text)) in ends else None, ends)


def _gauge(talk: Interview, section: Section, train: str | None) -> int | None:
    network = talk.turn.network
    if known := train and train_record(talk.turn, train).gauge:
        return known
    for gauge in dict.fromkeys(each.gauge for each in network.telephone if each.gauge):
        if network.stretches(section) <= gauge_stretches(network, gauge):
            # Only a train of that gauge runs past the next station on one permit.
            only = section[1] not in network.neighbours(section[0])
            return gauge if only or talk.choose("gauge", ("no", "yes"), gauge=gauge) == "yes" else None
    return None


def _departure_row(talk: Interview, section: Section) -> Situation:
    network, gauge = talk.turn.network, _gauge(talk, section, None)
    worked = [each.ends for each in network.telephone if each.gauge in (None, gauge)]
    by_telephone = any(network.stretches(ends) & network.stretches(section) for ends in worked)
    block = "telephone" if by_telephone else talk.choose("block", BLOCK_SYSTEMS)
    rows = situations_for(block, None if block == "telephone" else _tracks(talk, section))
    if len(rows) == 1:
        return rows[0]
    # Those that end in a paper come first: nobody asks about a signal that works.
    rows.sort(key=lambda each: (not each.forms, not each.without_token))
    return situations()[talk.choose("row", {each.id: each.label for each in rows})]


def _tracks(talk: Interview, section: Section) -> int:
    return min(talk.turn.network.tracks(section) or int(talk.choose("tracks", ("1", "2"))), 2)


def read_track(text: str) -> str | None:
    found = _TRACK.fullmatch(text.upper())
    if not found or found[1][0].isdigit():
        return found and found[1]
    return str(_ROMAN.index(found[1]) + 1) if found[1] in _ROMAN else None


def _holder(talk: Interview, row: Situation, train: str) -> str:
    roster = talk.turn.roster
    if row.when != "trolley":
        crew = drivers(talk.turn, train)
        refuse(no_addressee(crew, train))
        return crew[0]
    staff = sorted(roster.in_role(*TRACK_ROLES), key=lambda person: person.key)
    return talk.person("senior", staff)


def _fill_and_issue(talk: Interview, row: Situation, station: str, section: Section) -> None:
    turn = talk.turn
    talk.details = advice(row)
    train = talk.train()
    talk.details = {}
    holder = _holder(talk, row, train)
    gauge = _gauge(talk, section, train)
    # A row of table 4.1 says how many tracks it is for; E-22 and the entry do not hang on that.
    tracks = _tracks(talk, section) if row.when in ("all-failed", "trolley") else row.tracks or 1
    draft = Permit(
        key="",
        number=0,
        situation=row.id,
        papers=(),
        station=station,
        train=train,
        track=talk.typed("berth" if row.when == "entry" else "track", read_track),
        section=section,
        gauge=gauge,
        issuer=turn.sender,
        issued=turn.now,
        holder=holder,
    )
    single = tracks == 1 or turn.network.tracks(section) == 1
    chosen = [mark for mark in row.marks if talk.answers.get(mark) == "yes"]
    # Checked before the rest is asked, and again when the paper is issued.
    closed = check(turn, row, draft, single=single, wrong_track="wrong-track" in chosen)
    permit = fill(talk, row, draft, single=single, marks=chosen, closed=closed)
    if talk.answers.get("issue") != "yes":
        marks = [talk.option(f"paper-mark-{mark}", **{mark: "yes"}) for mark in row.marks if mark not in chosen]
        details = {**permit_card(permit), **advice(row), "notes": list(row.marks)}
        details["first"] = "\n".join(f"• {each}" for each in permit.grounds)
        raise talk.question("permit", [talk.option("paper-all-met", issue="yes"), *marks], **details)
    permits.issue(turn, row, permit)


def _send_message_alone(talk: Interview, row: Situation, section: Section) -> None:
    """An E-16 of form C goes with no train, so there is no driver to confirm it."""
    turn, (station, far) = talk.turn, section
    values = Fields(section=section, gauge=_gauge(talk, section, None))
    card = papers_card(
        [paper("E-16", "C", {"to": genitive(far)}, part="C")], (), [ground_text(each) for each in row.grounds]
    )
    if talk.answers.get("issue") != "yes":
        raise talk.question(
            "permit",
            [talk.option("paper-all-met", issue="yes")],
            **card,
            **advice(row),
            gauge_mark=values.gauge or "none",
        )
    told = [turn.sender, *station_masters(turn, [far]), *dispatchers(turn, values)]
    heading = {"permit": permits.next_number(turn, station), "station": station, "issuer": turn.sender}
    turn.emit("permit.message", told, **heading, **card, situation=row.id, values=values.to_json(), sent=iso(turn.now))

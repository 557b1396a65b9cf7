"""What events say about slips and permits, the buttons that go with them, and who sees them live."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from itertools import pairwise
from typing import Any

from bot.desk.audience import acting_for, dispatchers, keepers
from bot.desk.events import Button
from bot.desk.papers.listing import listed_to_json
from bot.desk.papers.records import Difference, Journey, Listed, Paper, Permit, Slip
from bot.desk.state import Record
from bot.desk.turn import Turn
from phrasebook.clock import iso
from phrasebook.papers.slip_wording import SlipWords
from phrasebook.phrases import Phrasebook
from phrasebook.roster import Person
from phrasebook.values import Fields

_MOST_TELL_BUTTONS = 4


def slip_text(phrasebook: Phrasebook, listed: Iterable[Listed], language: str | None = None) -> str:
    """The slip as a chat or a terminal shows it."""
    words, entries = SlipWords(phrasebook), []
    second = SlipWords(phrasebook, language) if language else None
    for place, each in enumerate(listed, 1):
        lines = [f"{place}. {words.whereabouts(each.fields)} (Nr. {each.ref})", words.measure(each.fields)]
        lines += [second.measure(each.fields)] if second else []
        lines += [" ".join(words.window(each.fields)).capitalize(), words.remarks(each.fields, each.pending)]
        entries.append("\n".join(filter(None, lines)))
    return "\n".join(entries) or words["none"]


def journey_card(journey: Journey) -> dict[str, Any]:
    first, last = journey.route[0], journey.route[-1]
    card = {name: value for name, value in asdict(journey).items() if name != "route"}
    return {
        **card,
        "gauge_mark": journey.gauge or "none",
        "stations": list(journey.route),
        "station": first,
        "destination": last,
        "way": "–".join(journey.route),
    }


def slip_heading(slip: Slip) -> dict[str, Any]:
    return {"slip": int(slip.key), **journey_card(slip.journey), "issuer": slip.issuer, "driver": slip.driver}


def slip_card(turn: Turn, slip: Slip) -> dict[str, Any]:
    return {
        **slip_heading(slip),
        "people": [slip.driver] if slip.driver else [],
        "sent": iso(slip.issued),
        "horizon": iso(slip.horizon),
        "warnings": [listed_to_json(each) for each in slip.listed],
        "count": len(slip.listed),
        "entries": slip_text(turn.phrasebook, slip.listed, slip.journey.language),
    }


def differences_card(turn: Turn, differences: tuple[Difference, ...]) -> dict[str, Any]:
    words, signs = SlipWords(turn.phrasebook), {"added": "naujas", "changed": "pakeistas", "cancelled": "atšauktas"}
    lines = (f"Nr. {each.ref} {signs[each.how]}: {words.whereabouts(each.fields)}" for each in differences)
    return {"refs": [each.ref for each in differences], "differences": "\n".join(lines)}


def route_dispatchers(turn: Turn, slip: Slip) -> list[str]:
    concerned = (key for leg in pairwise(slip.journey.route) for key in dispatchers(turn, Fields(section=leg)))
    return list(dict.fromkeys(concerned))


def slip_watchers(turn: Turn, slip: Slip) -> list[str]:
    issuer = [] if slip.issuer == slip.driver else [acting_for(turn, slip.issuer)]
    return list(dict.fromkeys([*route_dispatchers(turn, slip), *issuer]))


def acknowledge_buttons(slip: Slip) -> list[Button]:
    waiting = slip.driver if not slip.acknowledged else None
    return [Button("paper-received", "acknowledge_slip", (slip.key,), only=(waiting,))] if waiting else []


def outdated_buttons(turn: Turn, slip: Slip) -> list[Button]:
    only, train = tuple(slip_watchers(turn, slip)), slip.journey.train or ""
    refs = [str(each.ref) for each in slip.differences]
    tell = [Button("paper-tell", "tell_train", (ref, train), ref, only) for ref in refs[:_MOST_TELL_BUTTONS]]
    more = [
        Button("paper-reissue", "reissue_slip", (slip.key,), only=only),
        Button("paper-passed", "slip_passed", (slip.key, str(slip.revision)), only=only),
    ]
    return tell + more if refs else []


def permit_heading(permit: Permit) -> dict[str, Any]:
    return {
        "permit": permit.number,
        "form": ", ".join(permit.forms),
        "station": permit.station,
        "train": permit.train,
        "values": permit.fields.to_json(),
        "gauge_mark": permit.gauge or "none",
        "issuer": permit.issuer,
        "driver": permit.holder,
        "people": [permit.holder],
        "sent": iso(permit.issued),
    }


def papers_card(papers: Sequence[Paper], marks: Sequence[str], grounds: Sequence[str]) -> dict[str, Any]:
    names = [" ".join(filter(None, (paper.form, paper.part))) for paper in papers]
    lines = [
        f"{name}: {paper.text}" if len(papers) > 1 else paper.text for name, paper in zip(names, papers, strict=True)
    ]
    return {
        "papers": [asdict(paper) for paper in papers],
        "marks": list(marks),
        "grounds": list(grounds),
        "wording": "\n".join([*marks, *lines]),
    }


def permit_card(permit: Permit) -> dict[str, Any]:
    papers = papers_card(permit.papers, permit.marks, permit.grounds)
    return {**permit_heading(permit), **papers, "situation": permit.situation}


def permit_keepers(turn: Turn, permit: Permit) -> list[str]:
    return keepers(turn, acting_for(turn, permit.issuer), permit.fields)


def permit_buttons(turn: Turn, permit: Permit) -> list[Button]:
    key, holder, issuers = (permit.key,), (permit.holder,), tuple(permit_keepers(turn, permit))
    buttons = []
    if permit.status == "issued":
        buttons.append(Button("paper-confirm", "confirm_permit", key, only=holder))
        buttons.append(Button("relay", "confirm_permit", key, only=issuers))
    if permit.status == "confirmed" and permit.lapses:
        buttons.append(Button("paper-left", "permit_used", key, only=holder + issuers))
    if permit.status in ("issued", "confirmed"):
        buttons.append(Button("paper-withdraw", "withdraw_permit", key, only=issuers))
    return buttons


def live_papers(turn: Turn, person: Person) -> Iterator[tuple[Record, dict[str, Any], list[Button]]]:
    """A driver sees their own. Others see a slip only while something about it is left to do."""
    for permit in sorted(turn.state.all(Permit), key=lambda each: int(each.key)):
        concerned = (permit.holder, *permit_keepers(turn, permit), *dispatchers(turn, permit.fields))
        if permit.status != "lapsed" and person.key in concerned:
            yield permit, {**permit_card(permit), "status": permit.status}, permit_buttons(turn, permit)
    for slip in sorted(turn.state.all(Slip), key=lambda each: int(each.key)):
        unsettled = slip.differences or (slip.driver and not slip.acknowledged)
        if person.key == slip.driver or (unsettled and person.key in slip_watchers(turn, slip)):
            state = {"acknowledged": slip.acknowledged, "outdated": bool(slip.differences)}
            card = {**slip_card(turn, slip), **state, **differences_card(turn, slip.differences)}
            yield slip, card, acknowledge_buttons(slip) + outdated_buttons(turn, slip)

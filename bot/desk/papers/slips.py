"""The E-20 warning slip: issuing it, its acknowledgement, and the changes that outdate it (291/LG 20–25)."""

import re
from dataclasses import replace

from bot.desk.audience import acting_for, drivers, keepers, train_number
from bot.desk.heading import train_record
from bot.desk.outcomes import refuse
from bot.desk.papers import cards
from bot.desk.papers.listing import horizon, warnings_for
from bot.desk.papers.records import Difference, Journey, Listed, Slip
from bot.desk.records import TrackWarning
from bot.desk.rules.general import role, stale
from bot.desk.turn import Turn, hours, minutes
from phrasebook.files.text import fold
from phrasebook.roster import TRAFFIC_ROLES
from phrasebook.values import Fields

# A slip may serve a crew's whole shift (291/LG 22).
_SHIFT_HOURS = 12
_RECEIVED = re.compile(r"(ispejamaji )?lapeli gavau|gavau (ispejamaji )?lapeli|(ispejamasis )?lapelis gautas")


def may_issue(turn: Turn, train: str | None) -> bool:
    return turn.speaker.role in TRAFFIC_ROLES or turn.sender in drivers(turn, train)


def slip_of(turn: Turn, train: str) -> Slip | None:
    own = (each for each in turn.state.all(Slip) if train_number(each.journey.train or "") == train_number(train))
    return next(own, None)


def issue(turn: Turn, journey: Journey) -> None:
    train = journey.train or ""
    # Only those who set the train's way can know its track.
    refuse(role(may_issue(turn, train) and (turn.speaker.role in TRAFFIC_ROLES or not journey.track)))
    if former := slip_of(turn, train):
        turn.drop(former)
    # However long the request waited, the slip shows what stands now.
    now = max(turn.now, turn.handled)
    until = horizon(turn.network, turn.policy, journey.route, now)
    slip = Slip(
        key=str(turn.count("slips")),
        journey=replace(journey, gauge=journey.gauge or train_record(turn, train).gauge),
        listed=tuple(warnings_for(turn.network, turn.state.all(TrackWarning), journey, now, until)),
        issuer=turn.sender,
        issued=now,
        horizon=until,
        expires=max(until, now + hours(_SHIFT_HOURS)),
        driver=next(iter(drivers(turn, train)), None),
    )
    _hand_over(turn, "slip.issued", slip, turn.sender)


def _hand_over(turn: Turn, event: str, slip: Slip, *also: str) -> None:
    slip = _save(turn, slip)
    turn.emit(event, [slip.driver, *also], slip, cards.acknowledge_buttons(slip), **cards.slip_card(turn, slip))


def _save(turn: Turn, slip: Slip) -> Slip:
    due = slip.expires
    if slip.driver and not slip.acknowledged:
        due = min(due, max(turn.now, turn.handled) + minutes(turn.policy.chase_repeat_minutes))
    return turn.put(replace(slip, due=due))


def _issuers(turn: Turn, slip: Slip) -> list[str]:
    return keepers(turn, acting_for(turn, slip.issuer), Fields(station=slip.journey.route[0]))


def acknowledge(turn: Turn, slip: Slip) -> None:
    refuse(role(turn.sender == slip.driver), slip)
    refuse(stale(not slip.acknowledged), slip)
    slip = _save(turn, replace(slip, acknowledged=True))
    turn.emit("slip.acknowledged", [turn.sender, *_issuers(turn, slip)], slip, **cards.slip_heading(slip))


def acknowledged_by(turn: Turn, text: str) -> Slip | None:
    """The slip that these words acknowledge: "lapelį gavau" and nothing else."""
    waiting = (each for each in turn.state.all(Slip) if each.driver == turn.sender and not each.acknowledged)
    slip = next(waiting, None)
    return slip if slip and "?" not in text and _RECEIVED.fullmatch(fold(text)) else None


def wake(turn: Turn, slip: Slip) -> None:
    if slip.expires <= turn.now:
        turn.drop(slip)
        return
    slip = _save(turn, slip)
    told, buttons = [slip.driver, *_issuers(turn, slip)], cards.acknowledge_buttons(slip)
    turn.emit("slip.overdue", told, slip, buttons, **cards.slip_heading(slip), people=[slip.driver])


def follow_driver(turn: Turn, slip: Slip) -> None:
    """A slip stays with its train when the crew changes (291/LG 21)."""
    driver = next(iter(drivers(turn, slip.journey.train)), None)
    if driver == slip.driver:
        return
    if driver is None:
        _save(turn, replace(slip, driver=None, acknowledged=False, shelved=True, differences=()))
        return
    # The new driver is given what stands now, and not what the last one was.
    until = max(slip.horizon, horizon(turn.network, turn.policy, slip.journey.route, turn.now))
    listed = tuple(warnings_for(turn.network, turn.state.all(TrackWarning), slip.journey, turn.now, until))
    fresh = replace(slip, listed=listed, issued=turn.now, horizon=until, differences=(), told=None)
    _hand_over(turn, "slip.passed_on", replace(fresh, driver=driver, acknowledged=False, shelved=False))


def check_outdated(turn: Turn, slip: Slip) -> None:
    differences = () if slip.shelved else _differences(turn, slip)
    if differences == slip.differences:
        return
    news = set(differences) - set(slip.differences)
    slip = turn.put(replace(slip, differences=differences, revision=slip.revision + 1))
    if news:
        card = {**cards.slip_heading(slip), **cards.differences_card(turn, slip.differences)}
        turn.emit("slip.outdated", cards.slip_watchers(turn, slip), slip, cards.outdated_buttons(turn, slip), **card)


def _standing(turn: Turn, slip: Slip) -> list[Listed]:
    until = max(slip.horizon, turn.now)
    return warnings_for(turn.network, turn.state.all(TrackWarning), slip.journey, turn.now, until)


def _differences(turn: Turn, slip: Slip) -> tuple[Difference, ...]:
    """A receipt, or a lapse at the time printed, changes nothing for the driver."""
    known = {each.ref: each.fields for each in (slip.listed if slip.told is None else slip.told)}
    found = [
        Difference(each.ref, "changed" if each.ref in known else "added", each.fields)
        for each in _standing(turn, slip)
        if each.fields != known.get(each.ref)
    ]
    for ref, fields in known.items():
        if (warning := turn.state.get(TrackWarning, ref)) and warning.status == "cancelled":
            found.append(Difference(ref, "cancelled", fields))
    return tuple(found)


def mark_passed(turn: Turn, slip: Slip) -> None:
    """The dispatcher has told the driver by other means."""
    card = {**cards.slip_heading(slip), **cards.differences_card(turn, slip.differences)}
    slip = turn.put(replace(slip, told=tuple(_standing(turn, slip)), differences=(), revision=slip.revision + 1))
    turn.emit("slip.passed_by_radio", [turn.sender, *cards.slip_watchers(turn, slip)], slip, **card, by=turn.sender)

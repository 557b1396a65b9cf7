"""Commands on the shift: the board, signing on and handing over."""

from bot.desk import block, duty, reports
from bot.desk.commands.registry import command, current, live, named_person, train_in
from bot.desk.outcomes import refuse
from bot.desk.overview import alert_card
from bot.desk.records import (
    Alert,
    Handover,
    Obstacle,
    Trip,
)
from bot.desk.rules.general import role, stale
from bot.desk.state import Member
from bot.desk.turn import Turn
from phrasebook.roster import Role


@command
def close_obstacle(turn: Turn, key: str) -> None:
    reports.close_obstacle(turn, live(turn, Obstacle, key))


@command
def release_section(turn: Turn, key: str) -> None:
    trip = live(turn, Trip, key)
    refuse(stale(trip.unused), trip)
    block.take_back_consent(turn, trip)


@command
def dismiss(turn: Turn, key: str) -> None:
    refuse(role(turn.speaker.role is Role.DISPATCHER))
    alert = live(turn, Alert, key)
    turn.drop(alert)
    turn.emit("alert.dismissed", [turn.sender], alert, **alert_card(alert), by=turn.sender)


@command
def sign_on(turn: Turn, train: str = "") -> None:
    refuse(role(turn.speaker.role is Role.DRIVER))
    duty.sign_on(turn, train_in(train, "sign_on"))


@command
def sign_off(turn: Turn) -> None:
    duty.sign_on(turn, None)


@command
def hand_over(turn: Turn, name: str = "") -> None:
    duty.offer_handover(
        turn, turn.speaker, named_person(turn, name, duty.successors(turn), "which-successor", "hand_over")
    )


@command
def take_over(turn: Turn) -> None:
    handover = current(next((each for each in turn.state.all(Handover) if each.incoming == turn.sender), None))
    duty.take_over(turn, handover, live(turn, Member, handover.key))


@command
def cancel_handover(turn: Turn) -> None:
    own = (each for each in turn.state.all(Handover) if turn.sender in (each.key, each.incoming))
    duty.cancel_handover(turn, current(next(own, None)))

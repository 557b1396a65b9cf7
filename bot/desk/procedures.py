"""Which procedure a phrase starts, and who may start it."""

from collections.abc import Callable
from dataclasses import replace

from bot.desk import block, crossings, flagmen, possessions, reopening, reports, train_orders, warnings, work
from bot.desk.audience import drivers, station_masters
from bot.desk.duty import come_on_duty
from bot.desk.orders import issue, repeat_on_air
from bot.desk.outcomes import refuse
from bot.desk.overview import held_buttons, held_card
from bot.desk.places import ends
from bot.desk.records import HeldOrder, Speech
from bot.desk.rules.general import no_addressee, role
from bot.desk.turn import Turn, minutes, next_repeat
from bot.desk.withdrawal import withdraw_by_number
from phrasebook.clock import iso

PROCEDURES: dict[str, Callable[[Turn, Speech], None]] = {
    "warning.request": warnings.request,
    "warning.accept": warnings.accept,
    "warning.order": train_orders.warn,
    "warning.extend": warnings.extend,
    "warning.cancel": warnings.cancel,
    "notice": reports.record,
    "order.withdraw": withdraw_by_number,
    "possession.request": possessions.request,
    "possession.close": possessions.close,
    "possession.extend": possessions.extend,
    "possession.leader": possessions.change_leader,
    "possession.reopen": reopening.reopen,
    "work.start": work.start,
    "work.finish": work.finish,
    "work.unstarted": work.never_began,
    "flag.position": flagmen.call_in,
    "flag.protect": flagmen.protect,
    "flag.placed": flagmen.placed,
    "flag.train": flagmen.train_coming,
    "flag.release": flagmen.release,
    "flag.removed": flagmen.removed,
    "train.depart": train_orders.depart,
    "train.receive": train_orders.receive,
    "train.approach": block.approaching,
    "block.ask": block.ask_consent,
    "block.accept": block.give_consent,
    "block.departed": block.departed,
    "block.arrived": block.arrived,
    "crossing.approach": crossings.approach,
    "crossing.closed": crossings.closed,
    "crossing.passed": crossings.passed,
    "power.order": reports.order_power,
    "power.done": reports.power_done,
    "obstacle": reports.report_obstacle,
}
# Taken from anybody: each is a report of fact, or has a rule of its own on authority.
_OPEN_TO_ALL = frozenset({"work.start", "work.finish", "flag.train", "warning.cancel"})
# These close a track, so they count at once however late they come.
_NEVER_HELD = frozenset({"possession.close", "possession.extend"})


def may_say(turn: Turn, phrase: str) -> bool:
    roles = turn.phrasebook[phrase].roles
    return not roles or turn.speaker.role in roles


def require_role(turn: Turn, phrase: str) -> None:
    refuse(role(may_say(turn, phrase) or phrase in _OPEN_TO_ALL))


def perform(turn: Turn, speech: Speech) -> None:
    require_role(turn, speech.phrase)
    is_order = turn.phrasebook[speech.phrase].is_order
    if is_order and repeat_on_air(turn, speech):
        return
    waited = turn.handled - turn.now > minutes(turn.policy.stale_order_minutes)
    goes_to_somebody = is_order or speech.phrase == "flag.release"
    if goes_to_somebody and waited and not speech.by_radio and speech.phrase not in _NEVER_HELD:
        _hold(turn, speech)
        return
    if speech.phrase != "obstacle":
        come_on_duty(turn)
    default = _issue_operators_order if is_order else reports.record_for_dispatchers
    PROCEDURES.get(speech.phrase, default)(turn, speech)


def _issue_operators_order(turn: Turn, speech: Speech) -> None:
    """An order that was added by data alone goes to its train's driver, or else to the stations that it names."""
    said = speech.fields
    addressees = drivers(turn, said.train) if said.train else station_masters(turn, ends(said))
    refuse(no_addressee(addressees, said.train))
    issue(turn, speech, addressees)


def _hold(turn: Turn, speech: Speech) -> None:
    due = turn.handled + minutes(turn.policy.chase_repeat_minutes)
    _show_held(turn, HeldOrder(key=turn.new_key(), speech=speech, issuer=turn.sender, at=turn.now, due=due))


def remind_of_held(turn: Turn, held: HeldOrder) -> None:
    if not turn.roster.get(held.issuer):
        turn.drop(held)
        return
    due = next_repeat(held.due or turn.now, minutes(turn.policy.chase_repeat_minutes), turn.now)
    _show_held(turn, replace(held, due=due))


def _show_held(turn: Turn, held: HeldOrder) -> None:
    turn.emit("order.held", [held.issuer], turn.put(held), held_buttons(held), **held_card(held), sent=iso(held.at))

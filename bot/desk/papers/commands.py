"""Commands on slips, permits and the kind of work."""

from bot.desk.commands.registry import command, live
from bot.desk.outcomes import DoubtError, refuse
from bot.desk.papers import cards, confirmation, permits, slips, work_kinds
from bot.desk.papers.interview import Interview
from bot.desk.papers.permit_dialogue import ask_for_permit
from bot.desk.papers.records import Permit, Slip
from bot.desk.papers.slip_dialogue import ask_for_slip, take_words
from bot.desk.records import Option
from bot.desk.rules.general import role, stale
from bot.desk.turn import Turn
from phrasebook.roster import TRAFFIC_ROLES


@command
def slip(turn: Turn, text: str = "") -> None:
    talk = Interview(turn, "slip_step")
    take_words(talk, text)
    ask_for_slip(talk)


@command
def slip_step(turn: Turn, answers: str, name: str = "", text: str = "") -> None:
    ask_for_slip(Interview(turn, "slip_step", answers, name, text))


@command
def acknowledge_slip(turn: Turn, key: str) -> None:
    slips.acknowledge(turn, live(turn, Slip, key))


@command
def reissue_slip(turn: Turn, key: str) -> None:
    slips.issue(turn, live(turn, Slip, key).journey)


@command
def slip_passed(turn: Turn, key: str, revision: str) -> None:
    outdated = live(turn, Slip, key)
    refuse(role(turn.speaker.role in TRAFFIC_ROLES), outdated)
    refuse(stale(outdated.differences and revision == str(outdated.revision)), outdated)
    slips.mark_passed(turn, outdated)


@command
def work_request(turn: Turn, text: str = "") -> None:
    work_kinds.pick(turn, text)


@command
def permit(turn: Turn, answers: str = "", name: str = "", text: str = "") -> None:
    ask_for_permit(Interview(turn, "permit", answers, name, text))


@command
def confirm_permit(turn: Turn, key: str, text: str = "") -> None:
    """The holder's own words, or those that the station master heard from them."""
    held = live(turn, Permit, key)
    refuse(role(turn.sender in (held.holder, *cards.permit_keepers(turn, held))), held)
    refuse(stale(held.status == "issued"), held)
    if not text:
        why = "paper-confirm" if turn.sender == held.holder else "paper-relay"
        raise DoubtError(why, ("readback",), command=("confirm_permit", key), details=cards.permit_heading(held))
    confirmation.take(turn, held, confirmation.compare(turn, held, text))


@command
def permit_used(turn: Turn, key: str) -> None:
    held = live(turn, Permit, key)
    refuse(role(turn.sender in (held.holder, *cards.permit_keepers(turn, held))), held)
    refuse(stale(held.status == "confirmed" and held.lapses), held)
    permits.use(turn, held)
    permits.tell(turn, "permit.used", held, everyone=True, by=turn.sender)


@command
def withdraw_permit(turn: Turn, key: str, sure: str = "") -> None:
    held = live(turn, Permit, key)
    permits.require_unused(turn, held)
    if held.status == "confirmed" and not sure:
        # The section is freed by it, and the driver may already be moving.
        option = Option("paper-withdraw", command=("withdraw_permit", key, "sure"))
        raise DoubtError("paper-withdraw", (), None, (option,), details=cards.permit_heading(held))
    permits.withdraw(turn, held)

"""What the service tells the desk, and the forgetting of records that have served their time."""

from datetime import datetime

from bot.desk.audience import dispatchers
from bot.desk.cards import order_buttons, order_card
from bot.desk.events import Button
from bot.desk.inputs import Checkpoint, Trouble
from bot.desk.overview import alert_card
from bot.desk.records import Alert, CrossingCall, Draft, Order, Possession, PossessionRequest, TrackWarning, Trip
from bot.desk.state import Record
from bot.desk.turn import Turn, minutes


def report_trouble(turn: Turn, trouble: Trouble) -> None:
    """One alert stands for a person who cannot be reached; the issuer still hears of each order that failed."""
    same = [each for each in turn.state.all(Alert) if (each.what, each.person) == (trouble.what, trouble.person)]
    known = same[0] if same and trouble.what == "undeliverable" else None
    key = known.key if known else turn.new_key()
    alert = turn.put(Alert(key=key, what=trouble.what, person=trouble.person, about=trouble.about[:300], at=turn.now))
    kind, _, order_key = (trouble.topic or "").partition(":")
    order = turn.state.get(Order, order_key) if kind == Order.kind else None
    everyone = dispatchers(turn)
    buttons = [Button("dismiss", "dismiss", (alert.key,), only=tuple(everyone))]
    if trouble.what == "set-aside":
        turn.emit("trouble.set_aside", [trouble.person, *everyone], alert, buttons, **alert_card(alert))
    elif order and trouble.about in ("order.issued", "order.passed_on", "order.repeated"):
        told = [order.keeper, *everyone]
        turn.emit("trouble.unreached", told, order, order_buttons(order), **order_card(order), **alert_card(alert))
    else:
        told = [key for key in everyone if key != trouble.person]
        # A withdrawal that went astray is as urgent as an order; other repeats only update the alert.
        quiet = {"silent": True} if known and trouble.about != "order.withdrawn" else {}
        turn.emit("trouble.undeliverable", told, alert, buttons, **alert_card(alert), **quiet)


def post_checkpoint(turn: Turn, checkpoint: Checkpoint) -> None:
    turn.emit("checkpoint.posted", dispatchers(turn), seq=checkpoint.seq, hash=checkpoint.hash)


def forget_old(turn: Turn) -> None:
    """Rides on a decision that is registered anyway, so that forgetting needs no deadline and no entry."""
    policy = turn.policy

    def older(moment: datetime | None, limit: float) -> bool:
        return moment is not None and moment < turn.now - minutes(limit)

    a_day, position = 24 * 60, policy.train_position_hours * 60
    old: list[Record] = [
        *(
            each
            for each in turn.state.all(Order)
            if older(each.settled, policy.settled_order_minutes) and not turn.state.get(Possession, each.key)
        ),
        *(each for each in turn.state.all(TrackWarning) if older(each.ended, policy.lapsed_warning_hours * 60)),
        *(each for each in turn.state.all(Draft) if older(each.at, a_day)),
        *(each for each in turn.state.all(Trip) if not each.consent and older(each.at, position)),
        *(each for each in turn.state.all(CrossingCall) if not each.due and older(each.at, position)),
        *(
            each
            for each in turn.state.all(PossessionRequest)
            if isinstance(each.fields.end, datetime) and each.fields.end < turn.now
        ),
    ]
    for record in old:
        turn.drop(record)

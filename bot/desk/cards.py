"""What an event says about a record, and the buttons that go with it."""

from dataclasses import replace
from datetime import datetime
from typing import Any

from bot.desk.audience import acting_for, dispatchers, keepers, station_masters
from bot.desk.events import Button
from bot.desk.places import ends
from bot.desk.records import Order, Possession, TrackWarning
from bot.desk.turn import Turn, minutes
from phrasebook.clock import local
from phrasebook.values import OPEN_END, Fields

_EXTENSION_MINUTES = (30, 60)


def order_card(order: Order) -> dict[str, Any]:
    return {
        "number": order.fields.number,
        "phrase": order.phrase,
        "values": order.fields.to_json(),
        "issuer": order.issuer,
    }


def warning_card(warning: TrackWarning) -> dict[str, Any]:
    values = warning.fields.merged(Fields(start=warning.start))
    return {"ref": warning.ref, "values": values.to_json(), "requester": warning.requester}


def possession_card(possession: Possession) -> dict[str, Any]:
    window = Fields(start=possession.start, end=possession.end or OPEN_END, leader=possession.leader)
    return {"order": possession.number, "values": possession.fields.merged(window).to_json()}


def order_buttons(order: Order) -> list[Button]:
    keeper = (order.keeper,)
    if order.settled:
        return []
    if not order.exchanges:
        first = Button("passed", "passed", (order.key,), only=keeper)
    else:
        first = Button("relay", "relay", (order.key,), only=keeper)
    return [first, Button("withdraw", "withdraw_order", (order.key,), only=keeper)]


def _extension_buttons(turn: Turn, command: str, key: str, end: datetime | None, only: tuple[str, ...]) -> list[Button]:
    """Each names its new end, so that a second tap adds nothing."""
    if end is None:
        return []
    later = (max(end, turn.now.replace(second=0)) + minutes(count) for count in _EXTENSION_MINUTES)
    return [
        Button("extend", command, (key, str(int(each.timestamp()))), f"{local(each):%H:%M}", only) for each in later
    ]


def warning_buttons(turn: Turn, warning: TrackWarning) -> list[Button]:
    key, own = (warning.key,), tuple({warning.requester, acting_for(turn, warning.requester)})
    cancel = Button("cancel-warning", "cancel_warning", key, only=(*own, *warning.delegates))
    if warning.status == "pending":
        traffic = (*dispatchers(turn, warning.fields), *station_masters(turn, ends(warning.fields)))
        cancel = replace(cancel, label="cancel-request")
        return [cancel] if warning.by_radio else [Button("accept", "accept", key, only=traffic), cancel]
    if warning.status == "cancelled":
        return []
    both = (*own, *keepers(turn, warning.keeper, warning.fields))
    extend = _extension_buttons(turn, "extend_warning", warning.key, warning.end, both)
    if warning.status == "lapsed":
        return extend
    finish = Button("finish", "finish", (warning.kind, warning.key), only=own)
    start = Button("start", "start", (warning.kind, warning.key), only=own)
    return [*extend, *([] if warning.working else [start]), finish, cancel]


def possession_buttons(turn: Turn, possession: Possession) -> list[Button]:
    leader, keeper = (possession.leader,), tuple(keepers(turn, possession.keeper, possession.fields))
    target = (possession.kind, possession.key)
    if possession.reopening or possession.reopens:
        return []
    if possession.finished:
        return [Button("reopen", "reopen", (possession.key,), only=keeper)]
    buttons = _extension_buttons(turn, "extend_possession", possession.key, possession.end, leader + keeper)
    if possession.confirmed and not possession.started:
        buttons.append(Button("start", "start", target, only=leader))
    return [*buttons, Button("finish", "finish", target, only=leader)]

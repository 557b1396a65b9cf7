"""The addressee's side of an order: which order a message repeats, and whether that confirms it."""

from dataclasses import dataclass, replace

from bot.desk import possessions, reopening
from bot.desk.audience import keepers
from bot.desk.cards import order_card
from bot.desk.facts import awaited, complete, gather, lacking, order_facts, text_facts
from bot.desk.orders import chase_from, settle, with_exchange
from bot.desk.records import Exchange, Order
from bot.desk.turn import Turn
from nlu.reading import Comparison, Expected, Reading
from phrasebook.roster import TRAFFIC_ROLES

# The facts that tell one of a person's orders from another.
_IDENTITY = frozenset({"section", "station", "span_m", "track", "switch", "to", "device"})


@dataclass(frozen=True)
class Attempt:
    """One message, held against one order."""

    order: Order
    exchange: Exchange
    heard: Comparison

    @property
    def identity(self) -> int:
        return len(self.heard.right & _IDENTITY) - len(self.heard.wrong.keys() & _IDENTITY)

    @property
    def whole_text(self) -> bool:
        return self.heard.right >= set(text_facts(self.order.fields))

    def rank(self) -> tuple[object, ...]:
        under_way = self.exchange.answered if not self.exchange.confirmed else None
        return (
            "number" in self.heard.right,
            self.identity,
            not self.exchange.confirmed,
            self.whole_text,
            # A bare value belongs to the exchange under way, even if it would be right for another order.
            under_way.timestamp() if under_way else 0,
            len(self.heard.right) - len(self.heard.wrong),
            -int(self.order.key),
        )


def compare(turn: Turn, order: Order, exchange: Exchange, text: str) -> Attempt:
    fields = order.fields
    if fields.leader:
        fields = replace(fields, leader=turn.surname(fields.leader))
    expected = Expected(order.phrase, fields, turn.surname(order.issuer), turn.surname(exchange.person), order.issued)
    heard = turn.reader.compare(text, expected, awaited(exchange, order_facts(order)), order.text)
    return Attempt(order, exchange, heard)


def find_attempt(turn: Turn, text: str, reading: Reading, entitled: bool) -> Attempt | None:
    """The order that this message repeats, if any. `entitled`: the speaker may say the phrase in their own right."""
    given = [
        (order, exchange)
        for order in turn.state.all(Order)
        if (exchange := order.exchange_of(turn.sender)) and not turn.predates(order.issued)
    ]
    # An open order's number outranks everything else, so the other orders need not be compared.
    numbered = [pair for pair in given if reading.fields.number and pair[0].fields.number == reading.fields.number]
    settled = all(exchange.confirmed for _, exchange in numbered)
    attempts = [compare(turn, order, exchange, text) for order, exchange in (given if settled else numbered)]
    likely = [each for each in attempts if _repeats(turn, each, reading, entitled)]
    if not likely:
        return None
    best = max(likely, key=Attempt.rank)
    rivals = sum(not exchange.confirmed for _, exchange in given) > 1
    told_apart = best.exchange.answered or best.heard.right & {"number", *_IDENTITY}
    if rivals and not told_apart and not best.whole_text:
        # With several orders open, a loose value is credited to none of them.
        return replace(best, heard=replace(best.heard, right=frozenset()))
    return best


def _repeats(turn: Turn, attempt: Attempt, reading: Reading, entitled: bool) -> bool:
    heard, phrase = attempt.heard, reading.phrase or ""
    own_act = entitled and not phrase.startswith(("talk.", "notice"))
    if attempt.exchange.confirmed:
        if own_act and phrase != attempt.order.phrase:
            return False
        # A second go at a confirmed order must be plainly that order.
        denied = "action" in heard.wrong and attempt.identity > 0 and not own_act
        return heard.right >= {"number", "issuer"} or attempt.whole_text or denied
    if own_act and reading.status != "unclear":
        return _repeats_despite_own_phrase(turn, attempt, phrase)
    if heard.right or phrase.startswith("talk."):
        return True
    misheard = heard.wrong.keys() & set(order_facts(attempt.order)) - {"action"}
    return bool(misheard or (heard.wrong and reading.status != "none" and not own_act))


def _repeats_despite_own_phrase(turn: Turn, attempt: Attempt, phrase: str) -> bool:
    """A station master who reads a closure back as a reopening has made an error, not given an order."""
    right, order = attempt.heard.right, attempt.order
    if turn.speaker.role not in TRAFFIC_ROLES and phrase == order.phrase:
        return True
    if not turn.phrasebook[phrase].is_order:
        return right >= {"issuer", "action"}
    same_family = phrase.partition(".")[0] == order.phrase.partition(".")[0]
    return "issuer" in right or (same_family and attempt.identity >= 0)


def take(turn: Turn, attempt: Attempt, *, again: bool = False, relayed: bool = False) -> None:
    order, heard = attempt.order, attempt.heard
    if attempt.exchange.confirmed and not heard.wrong:
        turn.emit("order.known", [turn.sender], order, **order_card(order))
        return
    facts = order_facts(order)
    exchange = gather(attempt.exchange, heard, facts, turn.now)
    early = (heard.heard.number or exchange.early_number) if order.fields.number is None else None
    exchange = replace(exchange, relayed=exchange.relayed or relayed, early_number=early)
    order = turn.put(with_exchange(order, exchange))
    if order.settled:
        # A wrong repetition outweighs an earlier right one.
        order = chase_from(turn, order, turn.now)
    left = lacking(exchange, facts)
    card = {**order_card(order), "by": exchange.person, "relayed": relayed}
    if heard.wrong:
        told = [exchange.person, *keepers(turn, order.keeper, order.fields)]
        turn.emit("readback.wrong", told, order, **card, **wrong_values(exchange, heard))
    elif complete(exchange, facts):
        confirm(turn, order, exchange)
    else:
        # With nothing right yet, the order itself helps more than a list of all its parts.
        words = {"text": order.text if again else "", "afresh": not exchange.right}
        turn.emit("readback.incomplete", [turn.sender], order, **card, fields=left or list(exchange.wrong), **words)


def wrong_values(exchange: Exchange, heard: Comparison | None = None) -> dict[str, object]:
    values = {"heard_values": heard.heard.only(*heard.wrong.keys() & heard.heard.said()).to_json()} if heard else {}
    return {"fields": list(exchange.wrong), "heard": dict(exchange.wrong), **values}


def confirm(turn: Turn, order: Order, exchange: Exchange) -> None:
    order = turn.put(with_exchange(order, replace(exchange, confirmed=turn.now)))
    if not order.waiting_for:
        order = settle(turn, order)
    told = [exchange.person, *keepers(turn, order.keeper, order.fields)]
    people = list(order.waiting_for)
    turn.emit(
        "order.confirmed", told, order, **order_card(order), by=exchange.person, relayed=exchange.relayed, people=people
    )
    if order.phrase == "possession.close":
        possessions.closure_confirmed(turn, order, exchange.person)
    elif order.phrase == "possession.leader":
        possessions.leader_confirmed(turn, order, exchange.person)
    elif order.phrase == "possession.reopen" and order.settled:
        reopening.complete(turn, order)

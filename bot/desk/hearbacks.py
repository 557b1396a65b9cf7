"""The issuer's side of a read-back: "teisingai", the order's number and surname, and words heard by radio."""

from dataclasses import replace

from bot.desk import readbacks
from bot.desk.cards import order_card
from bot.desk.facts import complete, lacking, order_facts, text_facts
from bot.desk.numbering import slows_trains, take_number
from bot.desk.orders import chase_from, with_exchange
from bot.desk.outcomes import DoubtError, flag
from bot.desk.records import Exchange, Option, Order, Speech
from bot.desk.turn import Turn, minutes
from nlu.reading import Comparison, Reading

_CLOSING_WORDS = {"number", "signed", "time", "train"}


def last_answer(order: Order) -> float:
    return max((each.answered.timestamp() for each in order.exchanges if each.answered), default=0)


def _issued_by_speaker(turn: Turn, rejecting: bool) -> list[Order]:
    """Their open orders; for "neteisingai", also one that was confirmed a moment ago and can still be held back."""
    recently = turn.now - minutes(turn.policy.chase_addressee_minutes)
    return [
        order
        for order in turn.state.all(Order)
        if turn.sender in (order.issuer, order.keeper) and order.exchanges
        if not order.settled or (rejecting and order.settled >= recently and order.phrase != "possession.reopen")
    ]


def find_closing(turn: Turn, text: str, reading: Reading) -> tuple[Order, Comparison] | None:
    """The order of the speaker's that these words close, if they are no more than a verdict, number and name."""
    talk = (reading.phrase or "talk.").startswith("talk.")
    if not talk and reading.status != "none" and any(each.field == "action" for each in reading.evidence):
        return None
    found = []
    for order in _issued_by_speaker(turn, reading.phrase == "talk.wrong"):
        attempts = (readbacks.compare(turn, order, Exchange(each.person), text).heard for each in order.exchanges)
        heard = max(attempts, key=lambda each: "addressee" in each.right)
        if "train" not in heard.wrong and _closes(order, heard, reading):
            found.append((order, heard))

    def rank(pair: tuple[Order, Comparison]) -> tuple[object, ...]:
        order, heard = pair
        named = heard.right & {"addressee", "train"}
        return "number" in heard.right, "number" not in heard.wrong, bool(named), last_answer(order), int(order.key)

    return max(found, key=rank, default=None)


def _closes(order: Order, heard: Comparison, reading: Reading) -> bool:
    if reading.phrase in ("talk.correct", "talk.wrong"):
        return True
    said = heard.heard.said().keys()
    if said <= _CLOSING_WORDS and "action" not in {*heard.right, *heard.wrong}:
        return heard.heard.number is not None or ("issuer" in heard.right and bool(last_answer(order)))
    # "Teisingai, tik greitis 15": another value, in the middle of the read-back.
    return bool(last_answer(order)) and "speed" in heard.wrong and said <= {*_CLOSING_WORDS, "speed"}


def relay_doubt(order: Order, person: str, speech: Speech, whole: bool) -> DoubtError:
    options = [Option("relayed", person, command=("relay", order.key, person, speech.text))]
    options += [Option("new-order", speech=speech)] if whole else []
    return DoubtError("relayed", (), None, tuple(options), details={**order_card(order), "by": person})


def relay_question(turn: Turn, speech: Speech, whole: bool) -> DoubtError | None:
    """An issuer's message with an open order's number and its addressee's surname may be a read-back that they heard.

    It may as well be the order said again, so it neither confirms that order nor issues another until they say which.
    """
    for order in _issued_by_speaker(turn, rejecting=False):
        for person in order.waiting_for if order.fields.number == speech.fields.number else ():
            right = readbacks.compare(turn, order, Exchange(person), speech.text).heard.right
            only_as_leader = whole and speech.fields.leader == turn.surname(person) != speech.fields.signed
            if "addressee" in right and not only_as_leader:
                return relay_doubt(order, person, speech, whole)
    return None


def close(turn: Turn, order: Order, heard: Comparison, phrase: str | None) -> None:
    if phrase == "talk.wrong":
        _reject(turn, order)
        return
    given = set(heard.right & {"number", "issuer"})
    if order.series and order.fields.number is None and heard.heard.number is not None:
        slows = slows_trains(order.phrase, order.fields)
        number, taken = take_number(turn, order.series, heard.heard.number, never_refused=slows)
        order = turn.put(replace(order, fields=replace(order.fields, number=number)))
        turn.emit("order.numbered", [*order.waiting_for, turn.sender], order, **order_card(order))
        flag(turn, taken, order.fields, order)
        given |= set() if taken else {"number"}
    misspoken = {fact: words for fact, words in heard.wrong.items() if fact in order_facts(order)}
    misspoken = {fact: words for fact, words in misspoken.items() if fact not in ("action", "issuer", "addressee")}
    for person in order.waiting_for:
        order = turn.state.get(Order, order.key) or order
        if exchange := order.exchange_of(person):
            _close_exchange(turn, order, exchange, given, misspoken, approved=phrase == "talk.correct")


def _close_exchange(
    turn: Turn, order: Order, exchange: Exchange, given: set[str], misspoken: dict[str, str], approved: bool
) -> None:
    facts, card = order_facts(order), {**order_card(order), "by": exchange.person}
    if exchange.early_number not in (None, order.fields.number) and order.fields.number is not None:
        exchange = replace(exchange, wrong={**exchange.wrong, "number": str(exchange.early_number)}, early_number=None)
    if misspoken:
        # The issuer has just named another value, so the one repeated is in doubt until it is said again.
        exchange = replace(exchange, right=tuple(fact for fact in exchange.right if fact not in misspoken))
    order = turn.put(with_exchange(order, exchange))
    if misspoken or (exchange.wrong and approved):
        wrong = replace(exchange, wrong={**exchange.wrong, **misspoken})
        turn.emit("hearback.wrong", [turn.sender], order, **card, **readbacks.wrong_values(wrong))
        return
    if complete(exchange, text_facts(order.fields)):
        exchange = replace(exchange, right=tuple(fact for fact in facts if fact in {*exchange.right, *given}))
        order = turn.put(with_exchange(order, exchange))
    if complete(exchange, facts):
        readbacks.confirm(turn, order, exchange)
    else:
        left = lacking(exchange, facts) or list(exchange.wrong)
        told = [turn.sender, exchange.person if exchange.answered else None]
        turn.emit("readback.awaited", told, order, **card, fields=left)


def _reject(turn: Turn, order: Order) -> None:
    """If the desk saw nothing wrong, the issuer heard something that it did not: the read-back starts again."""
    answered = [each for each in order.exchanges if each.answered and (order.settled or not each.confirmed)]
    for exchange in answered:
        if not exchange.wrong:
            order = turn.put(with_exchange(order, replace(exchange, right=(), confirmed=None)))
    if order.settled:
        chase_from(turn, order, turn.now)
    told = [each.person for each in answered] or order.waiting_for
    turn.emit("readback.rejected", told, order, **order_card(order), text=order.text)

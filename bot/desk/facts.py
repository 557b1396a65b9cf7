"""The facts that a read-back must hold, gathered over an exchange of one message or several."""

from dataclasses import replace
from datetime import datetime

from bot.desk.records import Exchange, Order
from nlu.reading import Comparison
from phrasebook.values import Fields

_NOT_REPEATED = ("number", "signed", "time", "form", "end_dated", "extra_minutes", "cancels", "cancels_ref")


def text_facts(fields: Fields) -> list[str]:
    return ["action", *fields.without(*_NOT_REPEATED).said()]


def order_facts(order: Order) -> list[str]:
    return [*text_facts(order.fields), *(["number"] if order.series else []), "issuer", "addressee"]


def lacking(exchange: Exchange, facts: list[str]) -> list[str]:
    return [fact for fact in facts if fact not in exchange.right]


def complete(exchange: Exchange, facts: list[str]) -> bool:
    return not exchange.wrong and not lacking(exchange, facts)


def gather(exchange: Exchange, heard: Comparison, facts: list[str], now: datetime) -> Exchange:
    """What was right stands, and what was wrong must be said again.

    Something that the order lacks cannot be said again, so it is put right by repeating the action without it.
    """
    right = (set(exchange.right) | heard.right) - set(heard.wrong)
    if set(heard.wrong) - set(facts):
        right.discard("action")
    put_right = heard.right if heard.wrong or "action" not in heard.right else {*heard.right, *_extras(exchange, facts)}
    wrong = {**{fact: words for fact, words in exchange.wrong.items() if fact not in put_right}, **heard.wrong}
    kept = tuple(fact for fact in facts if fact in right)
    return replace(exchange, right=kept, wrong=wrong, answered=now, confirmed=None)


def _extras(exchange: Exchange, facts: list[str]) -> set[str]:
    return set(exchange.wrong) - set(facts)


def awaited(exchange: Exchange, facts: list[str]) -> tuple[str, ...]:
    """What the last reply asked for, which a bare value may answer."""
    if not exchange.answered:
        return ()
    return tuple(fact for fact in facts if fact in exchange.wrong) or tuple(lacking(exchange, facts))

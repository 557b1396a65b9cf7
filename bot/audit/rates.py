"""Tallies by person and by phrase."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from statistics import median

from bot.audit.report import Addressee, AuditedOrder, Finding, Rate


def by_person(orders: Sequence[AuditedOrder], findings: Iterable[Finding]) -> list[Rate]:
    rates = _tally(orders, lambda order: order.issuer, lambda _, addressee: addressee.person)
    for finding in findings:
        if finding.kind == "rule-broken":
            rates.setdefault(finding.said.sender, Rate(finding.said.sender)).rules_broken += 1
    return list(rates.values())


def by_phrase(orders: Sequence[AuditedOrder]) -> list[Rate]:
    return list(_tally(orders, lambda order: order.phrase, lambda order, _: order.phrase).values())


def _tally(
    orders: Sequence[AuditedOrder],
    giver: Callable[[AuditedOrder], str],
    taker: Callable[[AuditedOrder, Addressee], str],
) -> dict[str, Rate]:
    rates: dict[str, Rate] = {}
    waits = defaultdict(list)
    for order in orders:
        given = rates.setdefault(giver(order), Rate(giver(order)))
        given.orders += 1
        for each in order.addressees:
            if order.outcome == "withdrawn" and not (each.confirmed or each.wrong_readbacks):
                continue
            taken = rates.setdefault(taker(order, each), Rate(taker(order, each)))
            taken.readbacks_due += 1
            taken.wrong += bool(each.wrong_readbacks)
            taken.without_error += bool(each.confirmed) and not each.wrong_readbacks
            taken.never_confirmed += not each.confirmed and order.outcome != "withdrawn"
            # An issuer can also misspeak after a right read-back.
            given.wrong_heard += bool(each.wrong_readbacks or each.hearback_errors)
            given.hearback_errors += bool(each.hearback_errors)
            if each.confirmed:
                waits[taken.name].append((each.confirmed - order.said.at).total_seconds())
    for name, seconds in waits.items():
        rates[name].median_seconds = median(seconds)
    return rates

"""Turns the desk's events into the inspector's report. It judges nothing itself."""

from collections.abc import Iterable, Mapping
from typing import Any, get_args

from bot.audit.play import Step
from bot.audit.rates import by_person, by_phrase
from bot.audit.report import Addressee, Answer, AuditedOrder, Finding, FindingKind, NotRead, Outcome, Report, Verdict
from bot.desk.events import Event
from bot.desk.records import Order, TrackWarning
from bot.desk.state import State
from nlu.transcripts import Transcript, Utterance

_VERDICTS: Mapping[str, Verdict] = {
    "order.confirmed": "confirmed",
    "order.known": "confirmed",
    "readback.incomplete": "incomplete",
    "readback.wrong": "wrong",
    "hearback.wrong": "hearback-wrong",
    "readback.awaited": "closing",
    "readback.rejected": "rejected",
    "order.repeated": "repeated",
    "order.withdrawn": "withdrawn",
}
_MISSED_DEADLINES: Mapping[str, FindingKind] = {
    "possession.overrun": "overrun",
    "crossing.unanswered": "crossing-unanswered",
}


def inspect(file: str, transcript: Transcript, steps: Iterable[Step]) -> Report:
    notes = _Inspection()
    for step in steps:
        notes.take(step)
    notes.close()
    unread = [NotRead(each.place, each.kind, each.text, each.cause) for each in transcript.problems]
    gravity = get_args(FindingKind)
    findings = sorted(notes.findings, key=lambda each: (gravity.index(each.kind), each.at))
    orders = list(notes.orders.values())
    rates = by_person(orders, findings), by_phrase(orders)
    return Report(file, transcript, findings, orders, unread + notes.not_read, *rates)


class _Inspection:
    def __init__(self) -> None:
        self.orders: dict[str, AuditedOrder] = {}
        self.findings: list[Finding] = []
        self.not_read: list[NotRead] = []
        # The words that began each live thing, by topic.
        self._origins: dict[str, Utterance] = {}
        self._requests: dict[str, Event] = {}
        self._overdue: set[tuple[str, str]] = set()
        self._missed: set[tuple[str, object]] = set()

    def take(self, step: Step) -> None:
        said = step.utterance
        if said and not said.speaker:
            self.not_read.append(NotRead(said.place, "speaker", said.text, said=said))
            return
        for event in step.events:
            self._follow_request(event)
            if not said:
                self._deadline(event, step)
                continue
            if event.topic:
                self._origins.setdefault(event.topic, said)
            self._follow_order(event, said, step.state)
            self._fault(event, said)
        # Some things begin with no event of their own.
        for change in (change for event in step.events for change in event.changes):
            if said:
                self._origins.setdefault(f"{change.kind}:{change.key}", said)

    def close(self) -> None:
        for order in self.orders.values():
            order.outcome = _outcome(order)
            if order.outcome == "unconfirmed":
                waiting = tuple(each.person for each in order.addressees if not each.confirmed)
                self.findings.append(Finding("never-confirmed", order.said.at, waiting, order.said, _card(order)))
        for topic, event in self._requests.items():
            self.findings.append(
                Finding("never-accepted", event.at, (event.data["requester"],), self._origins[topic], event.data)
            )

    def _follow_request(self, event: Event) -> None:
        if event.topic and event.name == "warning.requested":
            self._requests[event.topic] = event
        elif event.name in ("warning.registered", "warning.cancelled"):
            self._requests.pop(event.topic or "", None)

    def _follow_order(self, event: Event, said: Utterance, state: State) -> None:
        data, topic = event.data, event.topic or ""
        if event.name == "order.issued":
            people = [Addressee(person) for person in event.to]
            self.orders[topic] = AuditedOrder(said, data["phrase"], data["number"], data["values"], said.sender, people)
        if not (order := self.orders.get(topic)):
            return
        if event.name == "order.numbered":
            order.number, order.values = data["number"], data["values"]
        elif event.name == "order.passed_on":
            _pass_on(order, event, state)
        elif verdict := _VERDICTS.get(event.name):
            _add_answer(order, Answer(said, verdict, tuple(data.get("fields", ()))))
            for addressee in order.addressees:
                if addressee.person == data.get("by"):
                    self._count(order, addressee, event, said)

    def _count(self, order: AuditedOrder, addressee: Addressee, event: Event, said: Utterance) -> None:
        if event.name == "readback.wrong":
            addressee.wrong_readbacks += 1
            addressee.confirmed = None
        elif event.name == "hearback.wrong":
            addressee.hearback_errors += 1
        elif event.name == "order.confirmed":
            addressee.confirmed = event.at
            if (event.topic, addressee.person) in self._overdue:
                details = {**_card(order), "seconds": int((event.at - order.said.at).total_seconds())}
                self.findings.append(Finding("confirmed-late", event.at, (addressee.person,), said, details))

    def _fault(self, event: Event, said: Utterance) -> None:
        data = event.data
        if event.name == "asked" or data.get("rule") == "not-found":
            kind = "not-found" if "rule" in data else "missing" if data.get("why") == "missing" else "unclear"
            self.not_read.append(NotRead(said.place, kind, said.text, said=said, fields=tuple(data.get("fields", ()))))
        elif event.name in ("refused", "flagged") and not data.get("silent"):
            self.findings.append(Finding("rule-broken", event.at, (said.sender,), said, {**data, "desk": event.name}))
        elif event.name == "readback.wrong":
            self.findings.append(Finding("readback-wrong", event.at, (said.sender,), said, data))
        elif event.name == "hearback.wrong":
            self.findings.append(Finding("hearback-wrong", event.at, (said.sender,), said, data))

    def _deadline(self, event: Event, step: Step) -> None:
        topic = event.topic or ""
        kind = _MISSED_DEADLINES.get(event.name)
        if event.name == "order.overdue":
            self._overdue.update((topic, person) for person in event.data["people"])
        elif event.name == "warning.expired":
            warning = step.state.get(TrackWarning, event.data["ref"])
            kind = "lapsed-at-work" if warning and warning.working else None
        # The reminder repeats; the fault is one, unless the end was moved and missed again.
        fault = (topic, event.data.get("values", {}).get("end"))
        if kind and fault not in self._missed:
            self._missed.add(fault)
            self.findings.append(Finding(kind, event.at, event.to, self._origins[topic], event.data))


def _pass_on(order: AuditedOrder, event: Event, state: State) -> None:
    """Whoever was relieved before confirming no longer owes the read-back."""
    if live := state.get(Order, (event.topic or "").partition(":")[2]):
        known = {each.person: each for each in order.addressees}
        order.addressees = [known.get(each.person) or Addressee(each.person) for each in live.exchanges]


def _add_answer(order: AuditedOrder, answer: Answer) -> None:
    """The issuer's one "teisingai" is judged for each addressee; it is listed once, at its worst."""
    if not order.exchange or order.exchange[-1].said is not answer.said:
        order.exchange.append(answer)
    elif answer.verdict == "hearback-wrong":
        order.exchange[-1] = answer


def _outcome(order: AuditedOrder) -> Outcome:
    if any(answer.verdict == "withdrawn" for answer in order.exchange):
        return "withdrawn"
    if not order.addressees:
        return "no-addressee"
    if not all(each.confirmed for each in order.addressees):
        return "unconfirmed"
    return "corrected" if any(each.wrong_readbacks for each in order.addressees) else "confirmed"


def _card(order: AuditedOrder) -> dict[str, Any]:
    return {"number": order.number, "phrase": order.phrase, "values": order.values, "issuer": order.issuer}

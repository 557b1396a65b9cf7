"""A desk with just enough rules to drive the service, and a clock that a test moves."""

from dataclasses import replace
from datetime import timedelta

from bot.desk.events import Event
from bot.desk.inputs import Checkpoint, RosterChange, Trouble
from bot.desk.records import Counter, TrackWarning
from bot.desk.state import Change, Member
from phrasebook.roster import Role
from phrasebook.values import Fields
from tests.people import at

REPEAT = timedelta(minutes=10)


class Clock:
    def __init__(self, start="09:00"):
        self.now = at(start)

    def __call__(self):
        return self.now

    def advance(self, **span):
        self.now += timedelta(**span)


def put(record):
    return Change(record.kind, record.key, record)


class FakeDesk:
    """Understands "order PERSON", "note PERSON", "obstacle", "warn MINUTES", "extend N MINUTES", "work N", "cancel N"
    and "boom". A warning reminds its requester at its end, and every REPEAT after."""

    def handle(self, state, said, now):
        dispatchers = tuple(sorted(person.key for person in state.roster.in_role(Role.DISPATCHER)))
        if isinstance(said, RosterChange):
            changes = [put(Member(key=person.key, person=person)) for person in said.people]
            changes += [Change("member", key, None) for key in said.removed]
            return (Event(said.at, "roster.changed", changes=tuple(changes)),)
        if isinstance(said, Trouble):
            data = {"person": said.person, "about": said.about}
            return (Event(said.at, f"trouble.{said.what}", dispatchers, data, said.topic),)
        if isinstance(said, Checkpoint):
            return (Event(said.at, "checkpoint", dispatchers, {"seq": said.seq, "hash": said.hash}),)
        word, *rest = said.text.split()
        event = self._decide(state, said, word, rest, dispatchers)
        heard = Event(said.at, "message.received", data={"sender": said.sender, "text": said.text})
        return (heard, event) if event else ()

    def wake(self, state, record, at, now):
        if record.fields.train == "boom":
            raise ZeroDivisionError
        missed = (at - record.due) // REPEAT
        due = record.due + missed * REPEAT
        changes = (put(replace(record, due=due + REPEAT)),)
        return (Event(at, "warning.expiring", (record.requester,), {}, record.topic, due, changes=changes),)

    def _decide(self, state, said, word, rest, dispatchers):
        last = state.get(Counter, word)
        counter = Counter(key=word, value=last.value + 1 if last else 1)
        if word == "boom":
            raise ZeroDivisionError
        if word == "order":
            data = {"number": counter.value, "fields": {"train": "217S", "section": ["Kaunas", "Mauručiai"]}}
            topic = f"order:{counter.value}"
            return Event(said.at, "order.issued", (said.sender, rest[0]), data, topic, changes=(put(counter),))
        if word == "note":
            return Event(said.at, "recorded", tuple(rest))
        if word == "obstacle":
            return Event(said.at, "obstacle.reported", (said.sender, *dispatchers))
        if word == "warn":
            end = said.at + timedelta(minutes=float(rest[0]))
            fields = Fields(end=end, train="boom" if "boom" in rest else None, station="Jiesia")
            warning = TrackWarning(
                key=str(counter.value), due=end, fields=fields, requester=said.sender, requested=said.at
            )
            return Event(said.at, "warning.registered", topic=warning.topic, changes=(put(counter), put(warning)))
        warning = state.get(TrackWarning, rest[0]) if word in ("extend", "work", "cancel") else None
        return warning and self._amend(warning, said, word, rest)

    def _amend(self, warning, said, word, rest):
        if word == "cancel":
            change = Change(warning.kind, warning.key, None)
        elif word == "work":
            change = put(replace(warning, worker=said.sender))
        else:
            end = said.at + timedelta(minutes=float(rest[1]))
            change = put(replace(warning, due=end, fields=replace(warning.fields, end=end)))
        return Event(said.at, f"warning.{word}", topic=warning.topic, changes=(change,))

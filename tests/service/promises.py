"""Judges a finished run from outside: by what was acknowledged, what reached a chat, and the register."""

from bisect import bisect
from collections import Counter, defaultdict
from itertools import takewhile
from typing import NamedTuple

from bot.service.history import History
from phrasebook.clock import iso
from storage.verify import verify
from tests.service.traffic import TALK

# The later events that may overtake a reminder, by the start of its name.
_OVERTAKERS = {
    "order.": {"order.confirmed", "order.withdrawn"},
    "warning.unaccepted": {"warning.registered"},
    "warning.": {"warning.extended", "warning.cancelled"},
    "possession.": {"possession.extended", "work.finished", "possession.reopened"},
}


class Arrival(NamedTuple):
    seq: int
    people: tuple[str, ...]
    # The register's last entry just before the delivery was claimed.
    head: int


class Seen(NamedTuple):
    seq: int
    name: str
    topic: str | None
    told: tuple[str, ...]
    due: str | None
    by: str | None
    end: str | None


class Audit:
    def __init__(self, database):
        self.fault = verify(database).fault
        self.names, self.heard, self.numbers = Counter(), Counter(), Counter()
        self.events, self.topics, self.reported = {}, defaultdict(list), set()
        self._fired, self.fired_twice, self._answered_holds = defaultdict(set), [], set()
        for entry in History(database).stream():
            self._note_deadline(entry.plain, entry.plain_changes)
            self._note(entry.seq, entry.event, entry.plain)

    def _note_deadline(self, plain, changes):
        if "due" not in plain:
            # A delayed message is judged by when it was sent, so it may set a deadline that has passed once more.
            for change in changes:
                topic = f"{change['kind']}:{change['key']}"
                self._fired.pop(topic, None)
                if change["kind"] == "held_order" and change["record"] is None:
                    self._answered_holds.add(topic)
        elif topic := plain.get("topic"):
            if (plain["event"], plain["due"]) in self._fired[topic]:
                self.fired_twice.append(plain)
            self._fired[topic].add((plain["event"], plain["due"]))

    def _note(self, seq, event, plain):
        self.names[event.name] += 1
        if event.name == "message.received" and plain["text"] != TALK:
            self.heard[plain["by"], plain["text"], plain["at"]] += 1
        if event.name == "command.received":
            self.heard[plain["by"], (plain["command"], *plain["args"]), plain["at"]] += 1
        if event.name == "order.issued":
            self.numbers[plain["at"][:10], plain["series"], plain["number"]] += 1
        if event.name == "warning.requested":
            self.numbers[plain["ref"]] += 1
        if event.name.startswith("trouble."):
            self.reported.add((plain["person"], plain["about"], plain["at"][:10]))
        elif event.to:
            end = (plain.get("values") or {}).get("end")
            seen = Seen(seq, event.name, event.topic, event.told, plain.get("due"), plain.get("by"), end)
            self.events[seq] = seen, plain["at"][:10]
            self.topics[event.topic].append(seen)

    def check_exactly_once(self, acknowledged):
        assert self.fault is None, self.fault
        sent = Counter((each.sender, _words(each), iso(each.at)) for each in acknowledged if _words(each) != TALK)
        assert not sent - self.heard, f"lost: {next(iter(sent - self.heard))}"
        assert not self.heard - sent, f"taken twice: {next(iter(self.heard - sent))}"
        assert max(self.numbers.values()) == 1, f"a number was repeated: {self.numbers.most_common(1)}"
        assert not self.fired_twice, f"a deadline fired twice: {self.fired_twice[0]}"
        assert not self.names["trouble.set_aside"], "the desk raised"

    def check_delivered(self, arrivals, up_to=float("inf")):
        """Returns how each notification ended."""
        arrived = {(arrival.seq, person) for arrival in arrivals for person in arrival.people}
        last_report = {(person, about): day for person, about, day in sorted(self.reported)}
        endings = Counter()
        for event, day in self.events.values():
            for person in event.told if event.seq <= up_to and event.name != "checkpoint.posted" else ():
                if (event.seq, person) in arrived:
                    endings["delivered"] += 1
                elif event.due and self._replaced(event):
                    endings["superseded"] += 1
                else:
                    assert last_report.get((person, event.name), "") >= day, f"{person} never got {event}"
                    endings["reported"] += 1
        for arrival in arrivals:
            event, _ = self.events.get(arrival.seq, (None, None))
            for later in self._after(event, arrival.head) if event and event.due else ():
                assert not _must_replace(later, event, arrival.people), f"{event} was sent after {later}"
        return endings

    def _replaced(self, reminder):
        later = self._after(reminder)
        return reminder.topic in self._answered_holds or any(_may_replace(each, reminder) for each in later)

    def _after(self, event, up_to=float("inf")):
        events = self.topics[event.topic]
        first = bisect(events, event.seq, key=lambda each: each.seq)
        return takewhile(lambda later: later.seq <= up_to, (events[index] for index in range(first, len(events))))


def _words(said):
    return said.text if said.kind == "message" else (said.name, *said.args)


def _may_replace(later, reminder):
    overtakers = {name for start, names in _OVERTAKERS.items() if reminder.name.startswith(start) for name in names}
    return later.due or later.name in overtakers


def _must_replace(later, reminder, people):
    if later.due:
        return set(people) <= set(later.told)
    if later.name == "order.confirmed":
        return people == (later.by,)
    return later.name == "warning.cancelled" or (later.name.endswith(".extended") and later.end != reminder.end)

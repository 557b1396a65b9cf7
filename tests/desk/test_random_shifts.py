"""Random shifts, held to the desk's promises by a model that reads only what was said and what came out."""

from collections import Counter, defaultdict
from datetime import timedelta

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from bot.desk.records import Order, Possession, TrackWarning
from bot.desk.state import State
from phrasebook.clock import local, parse_moment
from tests.desk.shift import FINISH, Events, Shift

SECTIONS = ("Lentvario–Vievio", "Kauno–Jiesios")
TRACKS = {"odd": "tarpstočio nelyginiame kelyje", "even": "tarpstočio lyginiame kelyje", None: "tarpstotyje"}
LEADERS = ("Jonaitis", "Jonaitytė")
DRIVERS = {"217": "Kazlauskas", "271": "Kazlauskaitė"}
FACTS = ("place", "speed", "number", "issuer", "addressee")

dispatchers = st.sampled_from(["Petraitis", "Stankevičienė"])
places = st.tuples(st.sampled_from(SECTIONS), st.sampled_from(list(TRACKS)))
lengths = st.sampled_from([5, 20, 45, 120])
omissions = st.sampled_from([*((fact,) for fact in FACTS), FACTS[:2], FACTS[2:], ()])
faults = st.sampled_from([None] * 4 + list(FACTS[1:]))
numbers = st.sampled_from(["", "", "Įsakymas Nr. 2. ", "Įsakymas Nr. 5. "])


def named(place):
    return f"{place[0]} {TRACKS[place[1]]}"


def meet(a, b):
    return a[0] == b[0] and (None in (a[1], b[1]) or a[1] == b[1])


class BareShift(Shift):
    """Wording and storing are tested elsewhere; without them, more shifts fit in the time."""

    def _noted(self, events):
        self.log += events
        return Events(events)


class RandomShift(RuleBasedStateMachine):
    @initialize(start=st.sampled_from(["10:00", "23:30"]))
    def begin(self, start):
        self.shift = BareShift(start)
        self.opening, self.checked = self.shift.state, 0
        self.kilometre = 10
        # By topic: the open train orders, the facts rightly said of each, and the gangs on the track.
        self.orders, self.said, self.gangs = {}, defaultdict(set), {}
        self.finished, self.used = set(), Counter()

    def after(self, minutes):
        return f"{local(self.shift.now + timedelta(minutes=minutes)):%H.%M}"

    @rule(minutes=st.sampled_from([1, 4, 25, 90]))
    def wait(self, minutes):
        before = set(self.gangs)
        self.shift.until(self.shift.now + timedelta(minutes=minutes))
        assert {each.topic for each in self.shift.state.all(Possession)} == before, "no possession ends by the clock"

    @rule(who=dispatchers, train=st.sampled_from(list(DRIVERS)), speed=st.sampled_from([15, 25, 50]), number=numbers)
    def order_a_train(self, who, train, speed, number):
        self.kilometre += 1
        place = f"Traukinio Nr. {train} mašinistui: Kauno–Jiesios tarpstočio {self.kilometre} km"
        issued = self.shift.say(who, f"{number}{place} važiuoti ne didesniu kaip {speed} km/h greičiu").one(
            "order.issued"
        )
        self.orders[issued.topic] = (DRIVERS[train], place, speed, issued.data["number"], who)

    @precondition(lambda self: self.orders)
    @rule(data=st.data(), tries=st.lists(st.tuples(omissions, faults), min_size=1, max_size=3))
    def answer_an_order(self, data, tries):
        topic = data.draw(st.sampled_from(list(self.orders)[::-1]))
        for left_out, fault in tries:
            self.read_back(topic, left_out, fault)

    def read_back(self, topic, left_out, fault):
        driver, place, speed, number, issuer = self.orders[topic]
        heard = {"place": place, "speed": speed, "number": number, "issuer": issuer, "addressee": driver}
        if fault:
            heard[fault] = {"speed": 40, "number": 99, "issuer": "Navickas", "addressee": "Vaitkus"}[fault]
        heard = {fact: value for fact, value in heard.items() if fact not in left_out}
        words = {
            "number": "Įsakymas Nr. {}",
            "place": "{}",
            "speed": "Važiuosiu ne didesniu kaip {} km/h greičiu",
            "issuer": "Tvarkdarys {}",
            "addressee": "Mašinistas {}",
        }
        for topic, (addressee, *right) in self.orders.items():
            if addressee == driver:
                expected = dict(zip(FACTS, [*right, addressee], strict=True))
                self.said[topic] |= {fact for fact in heard if heard[fact] == expected[fact]}
        events = self.shift.say(driver, ". ".join(words[fact].format(heard[fact]) for fact in words if fact in heard))
        assert fault not in heard or not events.all("order.confirmed")

    @rule(
        who=st.sampled_from(["Petraitis", "Stankevičienė", *DRIVERS.values()]),
        text=st.sampled_from(["Supratau", "Teisingai"]),
    )
    def nod(self, who, text):
        assert not self.shift.say(who, text).all("order.confirmed")

    @rule(who=st.sampled_from(LEADERS), place=places, minutes=st.one_of(st.none(), lengths), accepted=st.booleans())
    def request_a_warning(self, who, place, minutes, accepted):
        end = self.after(minutes) if minutes else "atšaukimo"
        text = f"Iki {end} {named(place)} 27 km išduokite įspėjamuosius lapelius: ne daugiau 40 km/h"
        ref = self.shift.say(who, text).one("warning.requested").data["ref"]
        if accepted:
            self.shift.say("Petraitis", f"Reikalavimą Nr. {ref} priėmiau")

    @rule(who=st.sampled_from(LEADERS), ref=st.integers(1, 3), minutes=st.one_of(st.none(), lengths))
    def change_a_warning(self, who, ref, minutes):
        self.shift.say(who, f"Įspėjimą Nr. {ref} " + (f"pratęsiu iki {self.after(minutes)}" if minutes else "atšaukiu"))

    @rule(who=dispatchers, place=places, leader=st.sampled_from(LEADERS), minutes=lengths, number=numbers)
    def close(self, who, place, leader, minutes, number):
        text = f"{named(place)} iki {self.after(minutes)} eismas nutraukiamas. Darbų vadovas {leader}"
        self.gangs[self.shift.say(who, number + text).one("possession.closed").topic] = (place, leader)

    @precondition(lambda self: self.gangs)
    @rule(
        data=st.data(),
        who=st.sampled_from([*LEADERS, "Rimkus"]),
        terms=st.sampled_from([FINISH, FINISH, "Darbai baigti"]),
    )
    def finish(self, data, who, terms):
        place, _ = self.gangs[data.draw(st.sampled_from(sorted(self.gangs)))]
        self.report(place, who, terms)

    def report(self, place, who, terms):
        self.shift.say(who, f"{named(place)} {terms}")
        if terms == FINISH:
            self.finished |= {topic for topic, gang in self.gangs.items() if gang[1] == who and meet(gang[0], place)}

    @precondition(lambda self: self.gangs)
    @rule(data=st.data(), who=dispatchers, reported=st.booleans(), meanwhile=st.sampled_from([None, *LEADERS]))
    def reopen(self, data, who, reported, meanwhile):
        place, leader = self.gangs[data.draw(st.sampled_from(sorted(self.gangs)))]
        if reported:
            self.report(place, leader, FINISH)
        for issued in self.shift.say(who, f"{named(place)} eismas atnaujinamas").all("order.issued"):
            if meanwhile and issued.to:
                self.close(who, place, meanwhile, 20, "")
            for master in issued.to:
                self.shift.read_back(master, issued)

    @precondition(lambda self: self.gangs)
    @rule(who=dispatchers, minutes=lengths)
    def extend(self, who, minutes):
        self.shift.say(who, f"Eismo pertrauka pratęsiama iki {self.after(minutes)}")

    @precondition(lambda self: any(event.buttons for event in self.shift.log[-12:]))
    @rule(data=st.data())
    def tap(self, data):
        # A tap that gives a finish report is one that the model would not know of.
        offered = [
            (who, button)
            for event in self.shift.log[-12:]
            for button in event.buttons
            for who in button.only or event.to
            if button.command != "answer"
        ]
        if offered:
            who, button = data.draw(st.sampled_from(offered))
            assert not self.shift.command(who, button.command, *button.args).all("order.confirmed")
            self.shift.command(who, "forget")

    @rule(outgoing=dispatchers, incoming=dispatchers)
    def hand_over(self, outgoing, incoming):
        if outgoing != incoming:
            self.shift.command(outgoing, "hand_over", incoming)
            self.shift.command(incoming, "take_over").one("handover.accepted")

    @invariant()
    def events_keep_the_promises(self):
        for event in self.shift.log[self.checked :]:
            if event.name == "order.issued":
                key = (event.data["series"], local(event.at).date(), event.data["number"])
                self.used[key] += 1
                assert self.used[key] == 1, "no number repeats in a series"
            elif event.name == "order.confirmed" and event.topic in self.orders:
                assert self.said[event.topic] == set(FACTS), "nothing is confirmed without the four facts"
            elif event.name == "possession.reopened":
                place, _ = self.gangs.pop(event.topic)
                on_track = {topic for topic, gang in self.gangs.items() if meet(gang[0], place)}
                assert {event.topic, *on_track} <= self.finished, "no track reopens before every leader has reported"
            elif event.name == "possession.withdrawn":
                del self.gangs[event.topic]
            elif event.name.endswith(".expiring"):
                left = parse_moment(event.data["values"]["end"]) - event.at
                assert left in (timedelta(minutes=30), timedelta(minutes=10))
        self.checked = len(self.shift.log)

    @invariant()
    def what_is_live_has_its_reminders_and_nothing_else_has(self):
        state, now = self.shift.state, self.shift.now

        def reminder(end):
            return next(each for each in (end - timedelta(minutes=count) for count in (30, 10, 0)) if each > now)

        for warning in state.all(TrackWarning):
            assert (warning.due is not None) == warning.live
            if warning.status == "registered" and warning.end:
                assert warning.due == reminder(warning.end)
        for possession in state.all(Possession):
            if not possession.finished:
                overrun = possession.end <= now
                assert (
                    now < possession.due <= now + timedelta(minutes=10)
                    if overrun
                    else possession.due == reminder(possession.end)
                )
        for order in state.all(Order):
            assert (order.due is not None) == bool(order.waiting_for)

    def teardown(self):
        if hasattr(self, "shift"):
            rebuilt: State = self.opening.after(change for event in self.shift.log for change in event.changes)
            assert sorted(map(repr, rebuilt.records())) == sorted(map(repr, self.shift.state.records()))


TestRandomShifts = RandomShift.TestCase
TestRandomShifts.settings = settings(
    max_examples=100,
    stateful_step_count=40,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)

"""A shift to talk to. Every event is also worded in both languages and passed through its stored form."""

import json
from dataclasses import replace
from datetime import timedelta

from bot.desk.desk import Desk
from bot.desk.events import QUIET_EVENTS, Event
from bot.desk.inputs import Command, Message
from bot.desk.playback import Playback
from bot.desk.policy import Policy
from bot.desk.state import Change
from bot.replies.render import Replies
from phrasebook.network_file import bundled_network
from phrasebook.phrases import load_phrasebook
from tests.people import PEOPLE, at

ORDER = "Traukinio Nr. 217 mašinistui: Kauno–Jiesios tarpstočio 40 km važiuoti ne didesniu kaip 25 km/h greičiu"
REQUEST = (
    "Nuo 10.00 iki 12.00 Lentvario–Vievio tarpstočio 27 km lyginiame kelyje išduokite įspėjamuosius lapelius: "
    "važiuoti ne didesniu kaip 40 km/h greičiu"
)
PLACE = "Lentvario–Vievio tarpstočio lyginiame kelyje"
FINISH = "Darbai baigti. Eismas gali būti atnaujintas nustatytu greičiu"
DEPART = "Leidžiu traukiniui Nr. 217 išvykti iš 3-iojo kelio į Jiesios stotį"

DESK = Desk(bundled_network(), load_phrasebook(), Policy())
REPLIES = Replies(DESK.phrasebook)


def closure(place=PLACE, leader="Jonaitis", window="nuo 10.00 iki 12.00"):
    return f"{place} {window} eismas nutraukiamas. Darbų vadovas {leader}"


class Events(list):
    @property
    def names(self):
        return [event.name for event in self if event.name not in QUIET_EVENTS]

    def all(self, name):
        return [event for event in self if event.name == name]

    def one(self, name):
        found = self.all(name)
        assert len(found) == 1, f"wanted one {name} in {[(each.name, each.data.get('rule')) for each in self]}"
        return found[0]

    @property
    def refused(self):
        return [event.data["rule"] for event in self.all("refused")]

    @property
    def flagged(self):
        return [event.data["rule"] for event in self.all("flagged")]


class Shift:
    def __init__(self, start="10:00", people=PEOPLE, network=None, **policy):
        self.now = at(start)
        desk = Desk(network or DESK.network, DESK.phrasebook, Policy(**policy)) if network or policy else DESK
        self.playback = Playback(desk, people, self.now)
        self.log = Events()

    @property
    def state(self):
        return self.playback.state

    def give(self, said, late=timedelta()):
        """What the input itself caused; deadlines that fell due before it are in `log`."""
        self.until(said.at + late)
        events = self.playback.desk.handle(self.state, said, said.at + late)
        self.playback.state = self.state.after(change for event in events for change in event.changes)
        return self._noted(events)

    def say(self, who, text, **how):
        return self.give(Message(who, text, self.now, **how))

    def radio(self, who, text):
        return self.say(who, text, via="radio")

    def command(self, who, name, *args):
        return self.give(Command(who, name, tuple(map(str, args)), self.now))

    def button(self, who, label, value=None):
        """The latest such button that was sent to them, or that their list of what is live offers."""
        for event in [*reversed(self.log), *self.live(who)]:
            for button in event.buttons if who in event.to else ():
                if button.label == label and value in (None, button.value) and who in (button.only or (who,)):
                    return button
        raise AssertionError(f"{who} was offered no {label} button")

    def tap(self, who, label, value=None):
        button = self.button(who, label, value)
        return self.command(who, button.command, *button.args)

    def live(self, who):
        return self._worded(Events(self.playback.desk.overview(self.state, self.state.roster.get(who), self.now)))

    def until(self, moment):
        self.now = at(moment) if isinstance(moment, str) else moment
        return self._noted(self.playback.until(self.now))

    def read_back(self, who, issued=None):
        """Repeats the latest order that they were given, rightly and whole."""
        given = ("order.issued", "order.passed_on")
        data = (issued or [event for event in self.log if event.name in given and who in event.to][-1]).data
        number = f"Įsakymas Nr. {data['number']}. " if data["number"] else ""
        return self.say(who, f"{number}{data['text']}. Įsakė {data['issuer']}. Pakartojo {who}")

    def close(self, text=None, issuer="Petraitis"):
        """A closure that everybody has read back."""
        issued = self.say(issuer, text or closure()).one("order.issued")
        for who in issued.to:
            self.read_back(who, issued).one("order.confirmed")

    def warn(self, text=REQUEST, by="Jonaitis"):
        """A registered warning."""
        ref = self.say(by, text).one("warning.requested").data["ref"]
        return self.say("Petraitis", f"Reikalavimą Nr. {ref} priėmiau")

    def _noted(self, events):
        for event in events:
            stored = json.loads(json.dumps([event.to_json(), [change.to_json() for change in event.changes]]))
            assert Event.from_json(stored[0], map(Change.from_json, stored[1])) == event
        self.log += events
        return self._worded(Events(events))

    def _worded(self, events):
        for event in events:
            for button in event.buttons:
                assert len(":".join([button.command, *button.args]).encode()) <= 64
            for language in ("lt", "en"):
                for viewer in (None, *event.told[:2]):
                    assert REPLIES.render(event, viewer, language, self.now).text
        return events


def worded(event, viewer=None, language="lt"):
    return REPLIES.render(event, viewer, language, event.at).text


def changed(key, **changes):
    return tuple(replace(person, **changes) if person.key == key else person for person in PEOPLE)

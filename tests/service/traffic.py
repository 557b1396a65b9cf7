"""An endless, seeded shift in Lithuanian. Each message answers what is live, so the live state stays small."""

from datetime import timedelta

from bot.desk.inputs import Command, Message
from bot.desk.records import HeldOrder, Order, Possession, TrackWarning
from phrasebook.clock import local

TALK = "Labas rytas visiems"
TRAINS = ("217", "271", "3402", "682")
DISPATCHERS = ("Petraitis", "Stankevičienė")
MASTERS = ("Jonaitis", "Jonaitytė")
SITE = "Lentvario–Vievio tarpstočio lyginiame kelyje"
_MOST_OPEN = 4


def order_text(train, km, speed):
    place = f"Kauno–Jiesios tarpstočio {km} km"
    return f"Traukinio Nr. {train} mašinistui: {place} važiuoti ne didesniu kaip {speed} km/h greičiu"


def read_back(order, person):
    return f"Įsakymas Nr. {order.fields.number}. {order.text}. Tvarkdarys {order.issuer}. {person}"


class Traffic:
    def __init__(self, random):
        self._random = random

    def next(self, state, at):
        if (held := _by_key(state.all(HeldOrder))) and self._random.random() < 0.5:
            order = self._random.choice(held)
            return Command(order.issuer, self._random.choice(("release_held", "discard_held")), (order.key,), at)
        kinds = (self._about_orders, self._about_warnings, self._about_possession, lambda *_: ("Rimkus", TALK))
        [kind] = self._random.choices(kinds, (10, 6, 2, 2))
        if self._random.random() < 0.002:
            return Message("Vaitkus", "Lūžęs bėgis Lentvario–Vievio tarpstočio 27 km!", at)
        return Message(*kind(state, at), at)

    def _about_orders(self, state, at):
        pick = self._random.choice
        waiting = _by_key(order for order in state.all(Order) if order.waiting_for and not order.settled)
        if len(waiting) <= self._random.randrange(_MOST_OPEN):
            return pick(DISPATCHERS), order_text(pick(TRAINS), pick(range(38, 45)), pick(range(15, 80, 5)))
        order = pick(waiting)
        person = pick(order.waiting_for)
        text = read_back(order, person)
        return person, text.replace(" km/h", "1 km/h") if self._random.random() < 0.1 else text

    def _about_warnings(self, state, at):
        pick = self._random.choice
        live = _by_key(warning for warning in state.all(TrackWarning) if warning.live)
        if len(live) <= self._random.randrange(_MOST_OPEN):
            place = f"Lentvario–Vievio tarpstočio {pick(range(20, 40))} km nelyginiame kelyje"
            measure = "išduokite įspėjamuosius lapelius: važiuoti ne didesniu kaip 40 km/h greičiu"
            return pick(MASTERS), f"Iki {self._after(at)} {place} {measure}"
        warning = pick(live)
        if warning.status == "pending":
            return pick(DISPATCHERS), f"Reikalavimą Nr. {warning.ref} priėmiau"
        if self._random.random() < 0.6:
            return warning.requester, f"Įspėjimą Nr. {warning.ref} pratęsiu iki {self._after(at)}"
        return warning.requester, f"Įspėjimas Nr. {warning.ref} atšaukiamas"

    def _about_possession(self, state, at):
        live = _by_key(state.all(Possession))
        if not live:
            return "Petraitis", f"{SITE} iki {self._after(at)} eismas nutraukiamas. Darbų vadovas Jonaitis"
        if live[0].finished:
            return "Petraitis", f"{SITE} eismas atnaujinamas"
        if self._random.random() < 0.5:
            return "Petraitis", f"Eismo pertrauka pratęsiama iki {self._after(max(at, live[0].end))}"
        return "Jonaitis", f"{SITE} darbai baigti. Eismas gali būti atnaujintas nustatytu greičiu"

    def _after(self, at):
        return f"{local(at + timedelta(minutes=self._random.randrange(5, 45))):%H.%M}"


def _by_key(records):
    return sorted(records, key=lambda record: int(record.key))

"""The demonstration's clock, and what has happened on its shift before the visitor arrives."""

import threading
from datetime import date, datetime, time, timedelta
from typing import Final

from bot.demo import STAFF_FILE
from bot.desk.inputs import Message
from bot.service.core import Service, wall_clock
from bot.service.upkeep import Upkeep
from phrasebook.clock import local, utc
from phrasebook.roster_file import load_roster

_BEGINS: Final = "06:30"
_VISITOR_ARRIVES: Final = "09:40"
_EARLIER: Final = (
    (
        "06:48",
        "Jonaitytė",
        "Prašau įspėjimo Kėdainių–Dotnuvos tarpstočio 131 km nuo 2 iki 6 pk, ne daugiau 25 km/h, iki atšaukimo",
    ),
    ("06:50", "Petraitis", "Reikalavimą Nr. 1 priėmiau"),
    (
        "07:52",
        "Petraitis",
        "Šeduvos–Gustonių tarpstotyje nuo 8.00 iki 15.00 eismas nutraukiamas. Darbų vadovė Jonaitytė",
    ),
    (
        "07:53",
        "Jonaitytė",
        "Įsakymas Nr. 1. Šeduvos–Gustonių tarpstotyje nuo 8.00 iki 15.00 eismas nutraukiamas. "
        "Tvarkdarys Petraitis, darbų vadovė Jonaitytė",
    ),
    ("08:06", "Jonaitytė", "Darbų vieta atitverta, darbus pradedame"),
    (
        "08:31",
        "Urbonas",
        "Prašau įspėjimo Naujosios Vilnios–Kyviškių tarpstočio 14 km nelyginiame kelyje, 60 km/h, iki 17.00",
    ),
    ("08:32", "Petraitis", "Reikalavimą Nr. 2 priėmiau"),
    (
        "09:04",
        "Petraitis",
        "Pravieniškių–Palemono tarpstočio nelyginiame kelyje nuo 23.00 iki 4.30 eismas nutraukiamas. "
        "Darbų vadovas Urbonas",
    ),
    (
        "09:05",
        "Urbonas",
        "Įsakymas Nr. 2. Pravieniškių–Palemono tarpstočio nelyginiame kelyje nuo 23.00 iki 4.30 eismas nutraukiamas. "
        "Tvarkdarys Petraitis, darbų vadovas Urbonas",
    ),
    ("09:34", "Jonaitytė", "Prašau eismo pertraukos Vievio–Žaslių tarpstočio nelyginiame kelyje nuo 19.00 iki 21.30"),
)


class ShiftClock:
    """Runs at the usual rate from wherever it was last put."""

    def __init__(self) -> None:
        self.day: date = local(wall_clock()).date()
        self._ahead = self.at(_BEGINS) - wall_clock()
        self._skipping = threading.Lock()

    def now(self) -> datetime:
        return wall_clock() + self._ahead

    def at(self, clock: str) -> datetime:
        return utc(datetime.combine(self.day, time.fromisoformat(clock)))

    def skip_to(self, moment: datetime, service: Service) -> None:
        """Each deadline on the way fires at its own time. It never goes back."""
        with self._skipping:
            while (due := service.next_due()) and due <= moment:
                self._advance(due)
                service.fire_due()
            self._advance(moment)
        service.pulse.beat()

    def _advance(self, moment: datetime) -> None:
        self._ahead += max(moment - self.now(), timedelta())


def begin_shift(service: Service, clock: ShiftClock) -> None:
    service.change_roster(load_roster(STAFF_FILE))
    Upkeep(service, sending=False).post_checkpoint()
    for index, (when, speaker, text) in enumerate(_EARLIER):
        clock.skip_to(clock.at(when), service)
        service.submit(f"demo:{index}", Message(speaker, text, clock.now()))
    clock.skip_to(clock.at(_VISITOR_ARRIVES), service)

"""The same shift, on the real service and a real register."""

from bot.service.simulation import Simulation
from tests.papers.shift import Shift, desk
from tests.people import PEOPLE, at


class Stored:
    """Stands where a Playback does."""

    def __init__(self, database):
        self.simulation = Simulation(database, desk(), at("09:00"))
        self.service = self.simulation.service
        self.service.change_roster(PEOPLE)
        self._said = 0

    @property
    def state(self):
        return self.service.state()

    def say(self, said):
        self._said += 1
        return self.simulation.say(f"test:{self._said}", said)

    def until(self, moment):
        return list(self.simulation.run_until(moment))


def stored_shift(database):
    shift = Shift(Stored(database))
    shift.service = shift.playback.service
    return shift

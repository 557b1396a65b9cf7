"""Who is on duty, and who must hear of what."""

from collections.abc import Iterable

from bot.desk.places import ends
from bot.desk.state import Member
from bot.desk.turn import Turn
from phrasebook.roster import Person, Role
from phrasebook.values import Fields


def train_number(train: str) -> str:
    """The I or S says how a train is made up, not which train it is."""
    return train.rstrip("IS")


def acting_for(turn: Turn, key: str) -> str:
    """Whoever holds this person's post now, by way of any handovers."""
    seen = {key}
    while (member := turn.state.get(Member, key)) and (relief := member.relieved_by):
        if relief in seen or not turn.roster.get(relief):
            break
        seen.add(key := relief)
    return key


def on_duty(turn: Turn, *roles: Role) -> list[Person]:
    people = sorted(turn.roster.in_role(*roles), key=lambda person: person.key)
    return [person for person in people if acting_for(turn, person.key) == person.key]


def dispatchers(turn: Turn, place: Fields | None = None) -> list[str]:
    """Those on duty whose territory holds the place; all on duty if it is nobody's."""
    everyone = sorted(turn.roster.in_role(Role.DISPATCHER), key=lambda person: person.key)
    concerned = [person for person in everyone if _in_territory(turn, person, place)] or everyone
    return list(dict.fromkeys(acting_for(turn, person.key) for person in concerned))


def _in_territory(turn: Turn, dispatcher: Person, place: Fields | None) -> bool:
    if not dispatcher.lines or not place or not ends(place):
        return True
    own = {stretch for line in dispatcher.lines for stretch in turn.network.stretches(line)}
    if place.section:
        return bool(own & turn.network.stretches(place.section))
    return any(place.station in stretch for stretch in own)


def station_masters(turn: Turn, stations: Iterable[str | None]) -> list[str]:
    masters = on_duty(turn, Role.STATION_MASTER)
    return [person.key for station in stations for person in masters if station and person.post == station]


def drivers(turn: Turn, train: str | None) -> list[str]:
    return [
        person.key
        for person in turn.roster.in_role(Role.DRIVER)
        if train and person.train and train_number(person.train) == train_number(train)
    ]


def subordinates(turn: Turn, key: str, *roles: Role) -> list[str]:
    return [person.key for person in turn.roster.in_role(*roles) if person.superior == key]


def keepers(turn: Turn, keeper: str | None, place: Fields) -> list[str]:
    """A record's keeper; the dispatchers if they have left the roster, so that a reminder always has a reader."""
    return [keeper] if keeper and turn.roster.get(keeper) else dispatchers(turn, place)

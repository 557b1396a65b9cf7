"""Tells who is who among the people that a message names."""

from typing import Final

from nlu.filling import Filling
from nlu.items import Item
from nlu.values.proper import TITLE_CLASSES
from phrasebook.phrases import Phrase
from phrasebook.roster import TRACK_ROLES, Role, Roster

_ROLES_OF_TITLE: Final[dict[str, frozenset[Role]]] = {
    "dispatcher": frozenset({Role.DISPATCHER, Role.POWER_DISPATCHER}),
    "power": frozenset({Role.POWER_DISPATCHER}),
    "station_master": frozenset({Role.STATION_MASTER}),
    "driver": frozenset({Role.DRIVER}),
    "track": frozenset(TRACK_ROLES),
    "flagman": frozenset({Role.FLAGMAN}),
}


def titled_roles(person: Item) -> frozenset[Role]:
    """The roles that the title before a name stands for."""
    return frozenset(role for title in person.tags & TITLE_CLASSES for role in _ROLES_OF_TITLE[title])


def roster_roles(surname: str, roster: Roster) -> frozenset[Role]:
    return frozenset(person.role for person in roster.with_surname(surname))


def fill_people(filling: Filling, phrase: Phrase, roster: Roster) -> None:
    people = filling.scan.by_kind.get("$person", [])
    leaders = [person for person in people if "leader" in person.tags]
    if "leader" in phrase.allowed and leaders:
        filling.sources["leader"] = leaders
        names = tuple(dict.fromkeys(person.value.printed for person in leaders))
        if (
            len({person.value.surname for person in leaders}) > 1
            or len({each.value.key for each in leaders} - {None}) > 1
        ):
            filling.options["leader"] = names
            filling.fault("two-values", leaders, "leader")
        else:
            filling.values["leader"] = max(names, key=len)
    if "leader" in phrase.allowed or "leader" in phrase.ignores:
        people = [person for person in people if person not in leaders or "speaker" in person.tags]
    speakers = [person for person in people if _may_be_speaker(person, filling, phrase, roster)]
    if speakers:
        signer = max(
            speakers,
            key=lambda each: ("repeater" in each.tags, "speaker" in each.tags, "giver" not in each.tags, each.start),
        )
        filling.values["signed"], filling.sources["signed"] = signer.value.printed, [signer]


def _may_be_speaker(person: Item, filling: Filling, phrase: Phrase, roster: Roster) -> bool:
    if "nom" not in person.tags:
        return False
    if "speaker" in person.tags or "repeater" in person.tags:
        return True
    items = filling.scan.items
    if all(item.kind in ("period", "courtesy", "comma", "query") for item in items[items.index(person) + 1 :][:8]):
        return True
    # A name in front may be that of the person spoken to.
    if "stranger" in person.tags and not titled_roles(person):
        return False
    if "voc" in person.tags and "exact" not in person.tags and not filling.scan.text.isascii():
        return False
    roles = titled_roles(person) or roster_roles(person.value.surname, roster)
    return not roles or not phrase.roles or not roles.isdisjoint(phrase.roles)

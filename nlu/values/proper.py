"""Stations, sections and people."""

from itertools import product
from typing import Final

from nlu.items import BAD, Item, doubted, made
from nlu.names import Somebody
from nlu.patterns import Builder, Found
from nlu.tokens import fold
from nlu.values.context import Context
from phrasebook.lithuanian.declension import CASES, guess_nominative

TITLE_CLASSES: Final = frozenset({"dispatcher", "station_master", "driver", "track", "flagman", "power"})
_CASES: Final = frozenset(CASES)


def as_station(found: Found, _: str, __: Context) -> Item:
    station, _person = found["v"].value
    return made("station", station.nominative, *station.cases)


def as_person(found: Found, _: str, __: Context) -> Item:
    _station, person = found["v"].value
    return made("person", Somebody(person.nominative), *person.cases)


def nowhere(found: Found, ask: str, context: Context) -> Item:
    """A word that is no station, where one should be. With `ask`, it is not even repaired."""
    word = found["v"]
    station = None if ask else context.stations.repaired(word.word, "clipped" in word.tags)
    if station:
        return made("station", station, "gen" if "genitive" in word.tags else "nom")
    doubt = doubted("station", "unknown-station", context.stations.offered(word.word))
    return doubt.retagged("gen" if "genitive" in word.tags else "nom")


def section(found: Found, _: str, context: Context) -> Item:
    ends = found["a"], found["b"]
    pair = ends[0].value, ends[1].value
    known = all(BAD not in end.tags for end in ends)
    if known and context.network.is_section(pair):
        return made("$section", pair)
    candidates = [
        end.value.options
        if BAD in end.tags
        else (end.value, *(context.stations.offered(fold(end.value)) if known else ()))
        for end in ends
    ]
    options = tuple(dict.fromkeys((a, b) for a, b in product(*candidates) if context.network.is_section((a, b))))
    doubt = doubted("$section", "not-a-section" if known else "unknown-station", options[:3])
    return doubt.retagged("half_known") if any(BAD not in end.tags for end in ends) else doubt


def stranger(found: Found, _: str, context: Context) -> Item:
    """Kept as it was written, in the nominative; a look-alike on the roster is somebody else."""
    written = found["v"].value
    nominative, case = guess_nominative(written)
    if case == "nom" and written.isascii():
        nominative = written
    return made("person", Somebody(nominative.capitalize()), case, "stranger")


def named(found: Found, _: str, context: Context) -> Item | None:
    person, first = found["v"], found["g"]
    result = person.retagged()
    if len(context.people.roster.with_surname(person.value.surname)) > 1:
        picked = context.people.picked(person.value.surname, first.word)
        result.value = Somebody(person.value.surname, picked.key if picked else None)
    return result


def titled(found: Found, _: str, __: Context) -> Item | None:
    title, person = found["t"], found["v"]
    cases = title.tags & person.tags & _CASES
    if title.tags & _CASES and not cases and "nom" in person.tags and title.tags.isdisjoint(("nom", "voc")):
        # "Mašinistui, Petraitis": the title is somebody else's.
        return None
    classes = {"power"} if "power" in title.tags else title.tags & TITLE_CLASSES
    return person.retagged(*cases, *classes, without=_CASES if cases else frozenset())


BUILDERS: Final[dict[str, Builder]] = {
    each.__name__: each for each in (as_station, as_person, nowhere, section, stranger, named, titled)
}

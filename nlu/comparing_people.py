"""Compares the surnames in a read-back with the issuer's, the addressee's and the leader's."""

from collections.abc import Collection

from nlu.items import Item
from nlu.names import Somebody
from nlu.reading import Expected
from nlu.signatures import roster_roles, titled_roles
from nlu.tally import UNEXPLAINED, Tally
from nlu.tokens import fold
from phrasebook.phrases import Phrase
from phrasebook.roster import Role, Roster


def compare_people(tally: Tally, expected: Expected, phrase: Phrase, roster: Roster, remarks: Collection[Item]) -> None:
    names = {"issuer": expected.issuer, "addressee": expected.addressee, "leader": expected.fields.leader}
    wanted = {fact: _somebody(name, roster) for fact, name in names.items() if name}
    roles = {
        "issuer": roster_roles(wanted["issuer"].surname, roster) or frozenset(phrase.roles),
        "addressee": roster_roles(wanted["addressee"].surname, roster)
        or frozenset(Role) - {Role.DISPATCHER, Role.POWER_DISPATCHER},
    }
    strangers = []
    for person in tally.scan.by_kind.get("$person", ()):
        # Somebody whom the order itself only mentions.
        if (
            person in remarks
            and "nom" not in person.tags
            and not any(_is(person.value, each) for each in wanted.values())
        ):
            continue
        slots = _slots(person, roles, wanted, phrase)
        for fact in slots:
            agrees = fact in wanted and _is(person.value, wanted[fact])
            # "Vietoj Kazlausko" speaks of him; it is not his signature.
            spoken_of = agrees and fact == "addressee" and "gen" in person.tags and "nom" not in person.tags
            tally.note(fact, None if spoken_of else agrees, [person])
        if "leader" in slots:
            tally.heard["leader"] = person.value.printed
        if not slots:
            strangers.append(person)
    for person in strangers:
        unheard: list[str] = [
            fact for fact in ("addressee", "issuer", "leader") if fact in wanted and fact not in tally.right
        ]
        alike = [fact for fact in unheard if fold(wanted[fact].surname)[:3] == fold(person.value.surname)[:3]]
        tally.note((alike or unheard or [UNEXPLAINED])[0], False, [person])
    leads = "leader" in wanted and _is(wanted["leader"], wanted["addressee"])
    if leads and not tally.right.isdisjoint(("leader", "addressee")):
        tally.right |= {"leader", "addressee"}


def _somebody(name: str, roster: Roster) -> Somebody:
    person = roster.get(name)
    return Somebody(person.surname, name if name != person.surname else None) if person else Somebody(name)


def _is(heard: Somebody, wanted: Somebody) -> bool:
    return fold(heard.surname) == fold(wanted.surname) and (None in (heard.key, wanted.key) or heard.key == wanted.key)


def _slots(person: Item, roles: dict[str, frozenset[Role]], wanted: dict[str, Somebody], phrase: Phrase) -> list[str]:
    """The facts that a name is offered for: by the words around it, and failing those by the name itself."""
    if "leader" in person.tags and "leader" in phrase.allowed:
        return ["leader"]
    slots = [fact for tag, fact in (("giver", "issuer"), ("repeater", "addressee")) if tag in person.tags]
    by_title = [fact for fact, held in roles.items() if titled_roles(person) & held]
    by_name = [fact for fact, somebody in wanted.items() if _is(person.value, somebody)]
    if len(by_title) == 1 and by_name != ["leader"]:
        slots += by_title
    # Where both have one surname, a bare mention of it is the speaker's own.
    return slots or (["addressee"] if {"issuer", "addressee"} <= set(by_name) else by_name)

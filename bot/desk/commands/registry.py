"""Buttons and typed commands. Any of them may be forged or stale, so each checks its target and its sender."""

import inspect
import re
from collections.abc import Callable
from typing import TypeVar, cast

from bot.desk.choosing import MOST_OPTIONS
from bot.desk.outcomes import DoubtError, RefusedError
from bot.desk.records import (
    Option,
)
from bot.desk.rules.general import stale
from bot.desk.state import R
from bot.desk.turn import Turn
from phrasebook.roster import TRACK_ROLES, Person
from phrasebook.values import Fields

T = TypeVar("T")
Handler = Callable[..., None]
COMMANDS: dict[str, Handler] = {}


def command(handler: Handler) -> Handler:
    """Registers a function under its own name. It takes the turn, then the command's arguments as strings."""
    COMMANDS[handler.__name__] = handler
    return handler


def run(turn: Turn, name: str, *args: str) -> None:
    handler = current(COMMANDS.get(name))
    try:
        inspect.signature(handler).bind(turn, *args)
    except TypeError:
        current(None)
    handler(turn, *args)


def current(found: T | None) -> T:
    if breach := stale(found):
        raise RefusedError(breach)
    return cast("T", found)


def live(turn: Turn, kind: type[R], key: str) -> R:
    return current(turn.state.get(kind, key))


def named_person(turn: Turn, name: str, among: list[Person], why: str, *so_far: str) -> str:
    """The person whom a tap or a typed surname names; else the speaker is asked."""
    found = [person for person in among if person.key == name]
    if not found and name:
        said = turn.reader.answer(name, turn.now, "possession.leader", Fields(), ("leader",))
        found = [person for person in among if said and said.fields.leader in (person.key, person.surname)]
    if len(found) == 1:
        return found[0].key
    offered = (found or among)[:MOST_OPTIONS]
    options = [Option("named", f"{each.name} {each.surname}".strip(), command=(*so_far, each.key)) for each in offered]
    raise DoubtError(why if among else "nobody", ("person",), None, tuple(options), command=so_far if among else ())


def track_staff(turn: Turn, but: str) -> list[Person]:
    staff = [person for person in turn.roster.in_role(*TRACK_ROLES) if person.key != but]
    return sorted(staff, key=lambda person: (person.superior != turn.sender, person.key))


def train_in(text: str, *so_far: str) -> str:
    found = re.fullmatch(r"(?i)\W*(?:tr\w*\W*)?(?:nr\W*)?0*([1-9][0-9]{0,3}) ?([IS]?)\W*", text)
    if not found:
        raise DoubtError("train-number", ("train",), command=so_far)
    return found[1] + found[2].upper()

"""Asks for a paper's fields one at a time. The answers so far travel in the question, and are checked anew."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar
from urllib.parse import parse_qsl, urlencode

from bot.desk.choosing import MOST_OPTIONS
from bot.desk.commands.registry import train_in
from bot.desk.outcomes import DoubtError
from bot.desk.records import Option
from bot.desk.turn import Turn
from phrasebook.files.text import fold, tidy
from phrasebook.roster import Person

T = TypeVar("T")

LONGEST_ANSWER = 300


class Interview:
    """`command` is called again with the packed answers, and with a field's name and text if one was typed."""

    def __init__(self, turn: Turn, command: str, packed: str = "", name: str = "", text: str = "") -> None:
        self.turn, self._command = turn, command
        self.answers = dict(parse_qsl(packed))
        if name:
            self.answers[name] = text
        # Shown with the next question.
        self.details: dict[str, Any] = {}

    def option(self, label: str, value: str = "", /, **answers: str) -> Option:
        return Option(label, value, command=(self._command, urlencode({**self.answers, **answers})))

    def choose(self, name: str, choices: Mapping[str, str] | Iterable[str], /, **details: Any) -> str:
        """A choice with no caption is worded by the Fluent message `button-paper-<name>-<choice>`."""
        captions = dict(choices) if isinstance(choices, Mapping) else dict.fromkeys(choices, "")
        if (answer := self.answers.get(name)) in captions:
            return str(answer)
        options = [
            self.option("named" if caption else f"paper-{name}-{key}", caption, **{name: key})
            for key, caption in captions.items()
        ]
        raise self.question(name, options, choices=list(captions), **details)

    def typed(self, name: str, read: Callable[[str], T | None], likely: Iterable[str] = (), /, *more: Option) -> T:
        text = " ".join(tidy(self.answers.pop(name, "")).split())
        if text and len(text) <= LONGEST_ANSWER and (value := read(text)) is not None:
            self.answers[name] = text
            return value
        offered = list(dict.fromkeys(likely))
        options = [self.option("named", each, **{name: each}) for each in offered if len(offered) <= MOST_OPTIONS]
        question = self.question(name, [*options, *more], again=bool(text))
        question.command = (self._command, urlencode(self.answers), name)
        raise question

    def question(self, name: str, options: Iterable[Option], /, **details: Any) -> DoubtError:
        details = {"question": name, "again": False, "form": "none", **self.details, **details}
        return DoubtError(f"paper-{name}", ("paper",), None, tuple(options), details=details)

    def train(self, name: str = "train") -> str:
        signed_on = sorted(person.train for person in self.turn.roster if person.train)
        return self.typed(name, read_train, signed_on)

    def person(self, name: str, among: list[Person]) -> str:
        def read(text: str) -> str | None:
            found = [each for each in among if each.key == text] or [
                each for each in among if fold(each.surname) == fold(text)
            ]
            return found[0].key if len(found) == 1 else None

        return self.typed(name, read, (each.key for each in among))


def read_train(text: str) -> str | None:
    try:
        return train_in(text)
    except DoubtError:
        return None


def read_number(text: str) -> int | None:
    found = re.fullmatch(r"(?i)(?:[įi]s\w*\W*)?(?:nr\W*)?([1-9][0-9]{0,4})\.?", text)
    return int(found[1]) if found else None

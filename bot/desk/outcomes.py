"""How a procedure stops short: a broken rule is refused or flagged, and a doubt is asked about."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, ParamSpec

from bot.desk.audience import dispatchers, station_masters
from bot.desk.events import Button
from bot.desk.records import Draft, Option, Speech
from bot.desk.state import Record
from bot.desk.turn import Turn, minutes
from phrasebook.values import Fields

P = ParamSpec("P")
Details = Mapping[str, Any]

# Every rule's name, with its clause; an empty clause marks a rule of ours.
CLAUSES: dict[str, str] = {}


@dataclass(frozen=True)
class Breach:
    rule: str
    details: Details = field(default_factory=dict)

    def data(self) -> dict[str, Any]:
        return {"rule": self.rule, "clause": CLAUSES[self.rule], **self.details}


def rule(name: str, clause: str = "") -> Callable[[Callable[P, Details | bool]], Callable[P, Breach | None]]:
    """Names a check. It returns False if all is well, else True or the details that the reply needs."""
    CLAUSES[name] = clause

    def named(check: Callable[P, Details | bool]) -> Callable[P, Breach | None]:
        @wraps(check)
        def checked(*args: P.args, **kwargs: P.kwargs) -> Breach | None:
            found = check(*args, **kwargs)
            return Breach(name, {} if found is True else found) if found else None

        return checked

    return named


class RefusedError(Exception):
    def __init__(self, breach: Breach, about: Record | None = None, buttons: Iterable[Button] = ()) -> None:
        self.breach, self.about, self.buttons = breach, about, tuple(buttons)


@dataclass
class DoubtError(Exception):
    """Nothing is done until the speaker answers."""

    # A Fluent message, `ask-<why>`.
    why: str
    asked: tuple[str, ...] = ()
    speech: Speech | None = None
    options: tuple[Option, ...] = ()
    guided: bool = False
    command: tuple[str, ...] = ()
    details: Details = field(default_factory=dict)

    @property
    def unsent(self) -> bool:
        return self.speech is not None and self.why in ("missing", "review", "end-passed", "which-day", "which-warning")


def refuse(breach: Breach | None, about: Record | None = None, buttons: Iterable[Button] = ()) -> None:
    if breach:
        raise RefusedError(breach, about, buttons)


def flag(turn: Turn, breach: Breach | None, place: Fields, about: Record | None = None, silent: bool = False) -> None:
    if breach:
        extra = {"silent": True} if silent else {}
        told = [turn.sender, *dispatchers(turn, place), *station_masters(turn, [breach.details.get("station")])]
        turn.emit("flagged", told, about, by=turn.sender, values=place.to_json(), **breach.data(), **extra)


def ask(turn: Turn, doubt: DoubtError) -> None:
    """Puts a question to the speaker, in place of any earlier one."""
    serial = turn.count("questions")
    turn.put(
        Draft(
            key=turn.sender,
            serial=serial,
            at=turn.now,
            # Nobody should think that an unanswered order or request went out.
            due=turn.now + minutes(turn.policy.question_minutes) if doubt.unsent else None,
            speech=doubt.speech,
            asked=doubt.asked,
            options=doubt.options,
            guided=doubt.guided,
            command=doubt.command,
        )
    )
    buttons = [
        Button(option.label, "answer", (str(serial), str(index)), option.value)
        for index, option in enumerate(doubt.options)
    ]
    said = {"phrase": doubt.speech.phrase, "values": doubt.speech.fields.to_json()} if doubt.speech else {}
    buttons.append(Button("cancel", "forget", (str(serial),)))
    turn.emit("asked", [turn.sender], None, buttons, fields=list(doubt.asked), why=doubt.why, **said, **doubt.details)


def attempt(turn: Turn, procedure: Callable[[], object]) -> None:
    """Runs a procedure whole or not at all, so that a refused order uses no number and changes nothing."""
    undo = turn.savepoint()
    try:
        procedure()
    except RefusedError as refusal:
        undo()
        turn.emit("refused", [turn.sender], refusal.about, refusal.buttons, by=turn.sender, **refusal.breach.data())
    except DoubtError as doubt:
        undo()
        ask(turn, doubt)

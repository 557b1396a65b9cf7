"""Answering a question, and giving a phrase step by step."""

from bot.desk import dialogue
from bot.desk.commands.registry import command, current, run
from bot.desk.outcomes import DoubtError, refuse
from bot.desk.procedures import perform
from bot.desk.records import (
    Draft,
    Speech,
)
from bot.desk.rules.general import stale
from bot.desk.turn import Turn
from phrasebook.values import Fields


def _draft(turn: Turn, serial: str | None = None) -> Draft:
    draft = current(dialogue.current_draft(turn))
    refuse(stale(serial in (None, str(draft.serial))))
    return draft


@command
def answer(turn: Turn, serial: str, index: str) -> None:
    draft = _draft(turn, serial)
    option = current({str(at): option for at, option in enumerate(draft.options)}.get(index))
    turn.drop(draft)
    if option.speech:
        dialogue.resume(turn, option.speech, draft.guided)
    elif option.command == ("send",):
        dialogue.proceed(turn, current(draft.speech))
    elif option.command == ("guide",):
        dialogue.resume(turn, current(draft.speech), guided=True)
    elif option.command[0] == "add":
        dialogue.add_field(turn, current(draft.speech), option.command[1])
    else:
        run(turn, *option.command)


@command
def forget(turn: Turn, serial: str | None = None) -> None:
    if serial or dialogue.current_draft(turn):
        turn.drop(_draft(turn, serial))
    turn.emit("question.dropped", [turn.sender])


@command
def compose(turn: Turn, phrase: str = "") -> None:
    if phrase not in turn.phrasebook or phrase.startswith("talk."):
        raise dialogue.menu(turn)
    if phrase == "obstacle":
        raise DoubtError("obstacle", ("text",), command=("obstacle",))
    dialogue.proceed(turn, Speech(phrase), guided=True)


@command
def obstacle(turn: Turn, text: str = "") -> None:
    """Whatever the words are, the speaker has said that they report an obstacle."""
    said = turn.reader.read(f"Kliūtis. {text}", turn.now)
    perform(turn, Speech("obstacle", said.fields if said.phrase == "obstacle" else Fields(), text))

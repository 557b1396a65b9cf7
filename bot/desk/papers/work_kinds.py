"""Picking the kind of work from K/078 table 3, which proposes the request."""

from collections.abc import Iterable

from bot.desk import dialogue
from bot.desk.outcomes import DoubtError, attempt
from bot.desk.procedures import require_role
from bot.desk.records import Option, Speech
from bot.desk.turn import Turn
from phrasebook.papers.works import Work, find_works, topics, works

_MOST_WORKS = 15


def pick(turn: Turn, text: str) -> None:
    """`text` is a topic, a row's number or words from its name."""
    require_role(turn, "warning.request")
    found = [each for each in works().values() if each.topic == text] or find_works(text)
    if len(found) == 1:
        _propose(turn, found[0])
    elif 0 < len(found) <= _MOST_WORKS:
        listing = "\n".join(f"{each.id}. {each.name}" for each in found)
        raise _question("work", ((each.id, f"{each.id}. {each.label}") for each in found), listing=listing)
    else:
        raise _question("topic", topics().items(), again=bool(text))


def _question(name: str, choices: Iterable[tuple[str, str]], **details: object) -> DoubtError:
    options = tuple(Option("named", caption, command=("work_request", key)) for key, caption in choices)
    return DoubtError(f"paper-{name}", ("paper",), None, options, command=("work_request",), details=details)


def _propose(turn: Turn, work: Work) -> None:
    card = {"work": work.id, "name": work.name, "form": work.form or "none", "speed": work.speed, "note": work.note}
    outranked = not turn.speaker.ranks_at_least(work.rank)
    turn.emit("work.proposed", [turn.sender], **card, led_by=work.leader, outranked=outranked)
    if work.form:
        attempt(turn, lambda: dialogue.proceed(turn, Speech("warning.request", work.measures), guided=True))

"""Events for a person at a terminal."""

from datetime import datetime

from rich.console import Console
from rich.padding import Padding
from rich.text import Text

from bot.desk.events import QUIET_EVENTS, Event
from bot.replies.render import Replies
from phrasebook.clock import local

_ALARMS = ("readback.wrong", "hearback.wrong", "refused", "flagged", "possession.overrun", "obstacle.reported")
_SETTLED = ("order.confirmed", "warning.registered", "possession.reopened")


def printable(text: str) -> str:
    """Somebody's words must not move the cursor."""
    return "".join(letter if letter.isprintable() or letter == "\n" else repr(letter)[1:-1] for letter in text)


def show_words(console: Console, at: datetime, speaker: str, words: str) -> None:
    heading = (f"{local(at):%H:%M} ", "dim"), (printable(f"{speaker}: "), "bold cyan")
    console.print(Text.assemble("\n", *heading, printable(words)))


def show_event(console: Console, replies: Replies, event: Event, language: str) -> None:
    if event.name == "message.received":
        show_words(console, event.at, event.data["by"], event.data["text"])
    if event.name in QUIET_EVENTS or not event.told:
        return
    viewer = event.told[0] if len(event.told) == 1 else None
    style = "red" if event.name in _ALARMS else "green" if event.name in _SETTLED else "yellow" if event.due else ""
    opening = f"\n{local(event.at):%H:%M} " if event.due else "      "
    console.print(Text(printable(f"{opening}Kartoju → {', '.join(event.told)}"), "dim"))
    body = Text(printable(replies.render(event, viewer, language, event.at).text), style)
    console.print(Padding(body, (0, 0, 0, 8), expand=False))

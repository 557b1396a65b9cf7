"""kartoju replay"""

import hashlib
import json
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from phrasebook.clock import parse_moment
from phrasebook.errors import InputError
from phrasebook.roster import Roster

if TYPE_CHECKING:
    from bot.desk.desk import Desk
    from bot.desk.events import Event
    from bot.desk.inputs import Message


def register(app: typer.Typer) -> None:
    app.command()(replay)


def replay(
    file: Annotated[Path, typer.Argument(help='JSON Lines: {"at", "from", "text", "via"}.')],
    staff: Annotated[Path | None, typer.Option(help="The roster. With --db, the register's own by default.")] = None,
    until: Annotated[str | None, typer.Option(help="Run the clock on to this time.")] = None,
    db: Annotated[str | None, typer.Option(metavar="URL", help="Continue this register, and store in it.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="One event a line.")] = False,
) -> None:
    """Run a transcript through the desk on a simulated clock."""
    from bot.desk.inputs import Message
    from bot.settings import Settings
    from bot.wiring import build_desk
    from nlu.transcripts import read_transcript
    from phrasebook.roster_file import load_roster

    if staff is None and db is None:
        raise InputError("give the roster with --staff FILE: the desk refuses everybody who is not on it")
    settings = Settings.load()
    end = parse_moment(until) if until else None
    desk = build_desk(settings)
    roster = load_roster(staff, desk.network) if staff else Roster()
    transcript = read_transcript(file, roster)
    for problem in transcript.problems:
        print(f"kartoju: {file.name}, {problem.place}: {problem.cause}", file=sys.stderr)
    if transcript.problems and not transcript.utterances:
        raise InputError(f"{file.name} has no line that can be read")
    messages = [Message(u.sender, u.text, u.at, u.via, forwarded=u.forwarded) for u in transcript.utterances]
    if moments := [message.at for message in messages] + ([end] if end else []):
        window = (min(moments), max(moments))
        events = _stored(db, desk, roster, messages, window) if db else _scratch(desk, roster, messages, window)
        _print(events, desk, None if as_json else settings.language)


def _scratch(
    desk: "Desk", roster: Roster, messages: list["Message"], window: tuple[datetime, datetime]
) -> Iterator["Event"]:
    from bot.desk.playback import Playback

    playback = Playback(desk, roster, window[0])
    for message in messages:
        yield from playback.say(message)
    yield from playback.until(window[1])


def _stored(
    url: str, desk: "Desk", roster: Roster, messages: list["Message"], window: tuple[datetime, datetime]
) -> Iterator["Event"]:
    from bot.service.simulation import Simulation
    from storage.schema import open_database

    with closing(open_database(url)) as database:
        simulation = Simulation(database, desk, window[0])
        if simulation.service.links.all() and database.in_use_elsewhere():
            raise InputError("that register is being served: a replay would use up reminders that people are owed")
        yield from simulation.run_until(window[0])
        known = simulation.service.state().roster
        simulation.service.change_roster(person for person in roster if known.get(person.key) != person)
        seen: Counter[str] = Counter()
        for message in messages:
            # Named by its content, so that replaying a file twice registers nothing twice.
            name = hashlib.sha256(ascii((message.at.timestamp(), message.sender, message.text)).encode()).hexdigest()
            seen[name] += 1
            yield from simulation.say(f"replay:{name}:{seen[name]}", message)
        yield from simulation.run_until(window[1])


def _print(events: Iterable["Event"], desk: "Desk", language: str | None) -> None:
    if language is None:
        for event in events:
            print(json.dumps(event.to_json(), ensure_ascii=False))
        return
    from rich.console import Console

    from bot.replies.render import Replies
    from bot.replies.terminal import show_event

    console, replies = Console(highlight=False), Replies(desk.phrasebook)
    for event in events:
        show_event(console, replies, event, language)

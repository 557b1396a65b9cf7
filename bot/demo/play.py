"""Plays the bundled shift through the real service, on a scratch register and a simulated clock."""

import json
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from rich.console import Console
from rich.table import Table
from rich.text import Text

from bot.demo import SHIFT_FILE, STAFF_FILE
from bot.desk.desk import Desk
from bot.desk.events import QUIET_EVENTS, Event
from bot.desk.inputs import Message
from bot.desk.policy import Policy
from bot.replies.render import Replies
from bot.replies.terminal import show_event, show_words
from bot.service.history import History, Search
from bot.service.simulation import Simulation
from phrasebook.clock import local, parse_moment
from phrasebook.network_file import bundled_network
from phrasebook.phrases import load_phrasebook
from phrasebook.roster_file import load_roster
from storage.database import Database
from storage.schema import open_database
from storage.verify import verify


def play(console: Console, language: str) -> None:
    desk = Desk(bundled_network(), load_phrasebook(), Policy())
    replies, today = Replies(desk.phrasebook), local(datetime.now(UTC)).date()
    lines = [json.loads(line) for line in SHIFT_FILE.read_text("utf-8").splitlines()]
    messages = [
        Message(line["from"], line["text"], parse_moment(f"{today}T{line['at']}"), line["via"]) for line in lines
    ]

    def show(events: list[Event]) -> None:
        for event in events:
            if event.name not in QUIET_EVENTS:
                show_event(console, replies, event, language)

    console.print("[bold]Kartoju[/]: an invented shift, played through the real desk. Nothing is kept.")
    with TemporaryDirectory() as folder, closing(open_database(f"sqlite:///{Path(folder, 'demo.db')}")) as database:
        simulation = Simulation(database, desk, messages[0].at)
        simulation.service.change_roster(load_roster(STAFF_FILE))
        for index, (message, line) in enumerate(zip(messages, lines, strict=True)):
            show(list(simulation.run_until(message.at)))
            show_words(console, message.at, message.sender, message.text)
            console.print(Text(f"      {line['gloss']}", "italic dim"))
            show(simulation.say(f"demo:{index}", message))
        _show_register(console, database)


def _show_register(console: Console, database: Database) -> None:
    table = Table("Entry", "Time", "Event", "About", title="\nThe register", title_justify="left", box=None)
    for entry in History(database).stream(Search()):
        plain = entry.plain
        if plain["event"] not in (*QUIET_EVENTS, "roster.changed", "order.sent"):
            about = f"order {plain['number']}" if plain.get("number") else f"warning {plain.get('ref', '')}"
            named = about if "number" in plain or "ref" in plain else plain.get("by", "")
            table.add_row(str(entry.seq), plain["at"][11:19], plain["event"], named)
    console.print(table)
    finding = verify(database)
    verdict = finding.fault or f"whole, ending in {finding.head.hash[:16]}…"
    console.print(Text(f"\n{finding.head.seq} entries, the messages themselves included. The hash chain is {verdict}"))

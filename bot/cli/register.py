"""kartoju log, kartoju verify"""

import json
import re
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing, contextmanager
from datetime import date
from typing import TYPE_CHECKING, Annotated, Any, Final

import typer

from phrasebook.errors import InputError

if TYPE_CHECKING:
    from storage.register import Head

_NOT_SHOWN: Final = ("at", "event", "to", "buttons", "evidence", "topic")


def register(app: typer.Typer) -> None:
    app.command()(log)
    app.command()(verify)


def log(
    as_json: Annotated[bool, typer.Option("--json", help="One object a line, as `replay` prints them.")] = False,
    day: Annotated[str | None, typer.Option(help="A day in Vilnius, such as 2026-03-10.")] = None,
    train: Annotated[str | None, typer.Option(help="A train's number.")] = None,
    place: Annotated[str | None, typer.Option(help="A station, alone or as the end of a section.")] = None,
    person: Annotated[str | None, typer.Option(help="The surname of somebody who spoke or was told.")] = None,
    number: Annotated[int | None, typer.Option(help="An order's or a warning's number.")] = None,
) -> None:
    """Print the register's events, oldest first."""
    from bot.service.history import History, Search
    from bot.service.opening import open_register
    from bot.settings import Settings

    search = Search(day=_day(day) if day else None, train=train, place=place, person=person, number=number)
    with closing(open_register(Settings.load(), create=False)) as database:
        found = False
        for entry in History(database).stream(search):
            found = True
            print(json.dumps(entry.plain, ensure_ascii=False) if as_json else _line(entry.seq, entry.plain))
    if not found and not as_json:
        print("No entries.", file=sys.stderr)


def verify(
    checkpoint: Annotated[
        list[str] | None,
        typer.Option(metavar="ENTRY:HASH", help="A head that was kept elsewhere. May be given more than once."),
    ] = None,
) -> None:
    """Check that the register is whole. Exits 1, naming the first bad entry, if it is not."""
    from bot.service.opening import open_register
    from bot.settings import Settings
    from storage import verify as chain
    from storage.errors import DamagedError

    checkpoints = [_checkpoint(text, chain.SHORTEST_CHECKPOINT) for text in checkpoint or ()]
    try:
        with closing(open_register(Settings.load(), create=False)) as database, _progress() as progress:
            finding = chain.verify(database, checkpoints, progress)
    except DamagedError as error:
        print(f"The register is NOT whole: {error}.")
        raise typer.Exit(1) from None
    if finding.fault:
        print(f"The register is NOT whole: {finding.fault}.")
        raise typer.Exit(1)
    print(f"The register is whole: {summary(finding.head)}")


def summary(head: "Head") -> str:
    entries = f"{head.seq} {'entry' if head.seq == 1 else 'entries'}"
    return f"{entries}, checkpoint {head.seq}:{head.hash}" if head.seq else entries


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise InputError(f"{text[:40]!r} is not a day such as 2026-03-10") from None


def _checkpoint(text: str, shortest: int) -> "Head":
    from storage.register import Head

    found = re.fullmatch(rf"([1-9][0-9]{{0,17}})[: ]+([0-9a-f]{{{shortest},64}})", text.strip().lower())
    if not found:
        raise InputError(f"a checkpoint is an entry's number, a colon and {shortest} to 64 digits of its hash")
    return Head(int(found[1]), found[2])


def _line(seq: int, plain: Mapping[str, Any]) -> str:
    told = f" → {', '.join(plain['to'])}" if plain.get("to") else ""
    values = " ".join(_values({key: value for key, value in plain.items() if key not in _NOT_SHOWN}))
    line = f"{seq:>5} {plain.get('at', '')[:19].replace('T', ' ')} {plain.get('event')}{told}  {values}".rstrip()
    # Somebody's words must not move the cursor, or pass for another entry.
    return "".join(letter if letter.isprintable() else repr(letter)[1:-1] for letter in line)


def _values(plain: Mapping[str, Any]) -> Iterator[str]:
    for key, value in plain.items():
        if key == "fields" and isinstance(value, dict):
            yield from _values(value)
        elif isinstance(value, str) and re.fullmatch(r"[\w.:+-]+", value):
            yield f"{key}={value}"
        elif value is not None and value is not False and value not in ("", [], {}):
            yield f"{key}={json.dumps(value, ensure_ascii=False)}"


@contextmanager
def _progress() -> Iterator[Callable[[int, int], None]]:
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()) as bar:
        task = bar.add_task("Verifying", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)

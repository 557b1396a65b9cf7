"""kartoju slip, kartoju form, kartoju journal"""

import re
from collections.abc import Callable
from datetime import UTC, date, datetime
from pathlib import Path
from typing import Annotated

import typer

from phrasebook.clock import local, parse_moment
from phrasebook.errors import InputError

Output = Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="The PDF to write.")]
At = Annotated[str | None, typer.Option(metavar="TIME", help="As the register stood then. The default is now.")]
Issuer = Annotated[str, typer.Option(metavar="SURNAME", help="Who issues it.")]


def register(app: typer.Typer) -> None:
    form = typer.Typer(
        no_args_is_help=True, help="Print requests, reports and permits, and look up which form is needed."
    )
    for name, command in _FORM_COMMANDS.items():
        form.command(name)(command)
    app.command()(slip)
    app.add_typer(form, name="form")
    app.command()(journal)


def slip(
    first: Annotated[str, typer.Option("--from", metavar="STATION")],
    last: Annotated[str, typer.Option("--to", metavar="STATION")],
    via: Annotated[
        list[str] | None, typer.Option(metavar="STATION", help="On the way. May be repeated, in order.")
    ] = None,
    at: At = None,
    train: Annotated[str | None, typer.Option(metavar="NUMBER", help="Adds that train's own warnings.")] = None,
    track: Annotated[str | None, typer.Option(metavar="odd|even", help="Its track between stations, if known.")] = None,
    gauge: Annotated[
        int | None, typer.Option(min=600, max=1700, metavar="MM", help="1435 adds that line's mark.")
    ] = None,
    language: Annotated[str | None, typer.Option(metavar="ru|pl", help="A second language.")] = None,
    issuer: Annotated[
        str | None, typer.Option(metavar="SURNAME", help="Register it and send it to the driver.")
    ] = None,
    output: Output = None,
    as_json: Annotated[bool, typer.Option("--json", help="One warning a line.")] = False,
) -> None:
    """Print the E-20 warning slip for a route. Nothing is registered without --train and --issuer."""
    from bot.cli import paperwork
    from bot.desk.papers.records import Journey
    from bot.settings import Settings
    from phrasebook.network_file import load_network

    if issuer and (at or not train):
        raise InputError("a slip is issued now, to one train: --issuer needs --train, and does not go with --at")
    number = re.fullmatch(r"0*([1-9][0-9]{0,3}[IS]?)", train.strip().upper()) if train is not None else None
    if train is not None and not number:
        raise InputError(f"{train[:20]!r} is not a train's number such as 217 or 3402S")
    settings = Settings.load()
    route = paperwork.route(load_network(settings.network), first, last, via or [])
    journey = Journey(route, number[1] if number else None, track, gauge, language)
    paperwork.check_journey(journey)
    paperwork.slip(settings, journey, _moment(at), issuer, output, as_json)


def _list(day: Annotated[str | None, typer.Option(help="A day in Vilnius, such as 2026-03-10.")] = None) -> None:
    """List the register's papers, with their entry numbers."""
    from bot.cli import paperwork

    paperwork.list_papers(_day(day) if day else None)


def _print(
    entry: Annotated[int, typer.Argument(min=1, help="From `kartoju form list`.")], output: Output = None
) -> None:
    """Write one entry's paper as a PDF."""
    from bot.cli import paperwork

    paperwork.print_entry(entry, output)


def _control_copy(at: At = None, output: Output = None) -> None:
    """Write all live warnings as a PDF (291/LG 29)."""
    from bot.cli import paperwork

    paperwork.control_copy(_moment(at), output)


def _permit(
    issuer: Issuer,
    answers: Annotated[list[str] | None, typer.Argument(metavar="NAME=VALUE…", help="Answers so far.")] = None,
    output: Output = None,
) -> None:
    """Issue a permit. It prints the next question until every answer is given."""
    from bot.cli import paperwork

    paperwork.permit(issuer, answers or [], output)


def _works(words: Annotated[list[str] | None, typer.Argument(help="A row's number, or words.")] = None) -> None:
    """Look up K/078 table 3: the form, speed and leader for a kind of work."""
    from phrasebook.papers.works import find_works, works

    found = find_works(" ".join(words)) if words else list(works().values())
    if not found:
        raise InputError("no kind of work has those words; `kartoju form works` lists them all")
    for work in found:
        speed = "line speed" if work.speed == "line" else f"{work.speed} km/h"
        print(f"{work.id:>3}  {work.name}\n     {work.form or 'no slip'}; {speed}; {work.leader}. {work.note}".rstrip())


def _situations() -> None:
    """Look up tables 4.1 and 4.2: the paper for each situation, and what must come first."""
    from phrasebook.papers.situations import ground_text, situations

    for row in situations().values():
        where = ", ".join(filter(None, (row.block, {1: "single track", 2: "double track"}.get(row.tracks or 0))))
        papers = " + ".join(row.forms) + (f", item {row.item}" if row.item else "")
        print(f"{row.id}  {row.circumstance}{f' ({where})' if where else ''}")
        answers = {
            "paper": papers,
            "authority": row.authority,
            "or": row.instead,
            "no key token": row.without_token and "E-13",
        }
        lines = [f"{name}: {answer}" for name, answer in answers.items() if answer]
        print("".join(f"    {line}\n" for line in [*lines, *(f"first: {ground_text(each)}" for each in row.grounds)]))


_FORM_COMMANDS: dict[str, Callable[..., None]] = {
    "list": _list,
    "print": _print,
    "control-copy": _control_copy,
    "permit": _permit,
    "works": _works,
    "situations": _situations,
}


def journal(
    name: Annotated[str, typer.Argument(metavar="JOURNAL", help="E-6, E-7, E-11, E-18, E-19 or telephonograms.")],
    first: Annotated[
        str | None, typer.Option("--from", metavar="DAY", help="The first day. The default is --to.")
    ] = None,
    last: Annotated[str | None, typer.Option("--to", metavar="DAY", help="The last day. The default is today.")] = None,
    post: Annotated[str | None, typer.Option(help="A station, or a dispatcher's surname. The default is all.")] = None,
    gauge: Annotated[int | None, typer.Option(metavar="MM", help="1435 for that line's separate journal.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="A .pdf, .xlsx or .csv.")
    ] = None,
) -> None:
    """Export a journal for a period and a post."""
    from bot.cli import paperwork
    from bot.printing import journals

    known = {each.lower().replace("-", ""): each for each in journals.TITLES}
    last_day = _day(last) if last else local(_moment(None)).date()
    title = known.get(name.lower().replace("-", ""), name)
    paperwork.journal(journals.Extract(title, _day(first) if first else last_day, last_day, post, gauge), output)


def _moment(text: str | None) -> datetime:
    return parse_moment(text) if text is not None else datetime.now(UTC).replace(microsecond=0)


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise InputError(f"{text[:40]!r} is not a day such as 2026-03-10") from None

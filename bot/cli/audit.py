"""kartoju audit"""

import json
import re
import sys
from collections.abc import Iterable, Iterator
from datetime import datetime
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from phrasebook.clock import iso, local, parse_moment
from phrasebook.errors import InputError

if TYPE_CHECKING:
    from bot.audit.play import Step
    from bot.audit.view import View
    from nlu.transcripts import Transcript

STANDARD_OUTPUT = Path("-")


class Times(StrEnum):
    CLOCK = "clock"
    ELAPSED = "elapsed"


class Via(StrEnum):
    TEXT = "text"
    RADIO = "radio"


def register(app: typer.Typer) -> None:
    app.command()(audit)


def audit(
    file: Annotated[Path, typer.Argument(help="Text, CSV, XLSX, JSON Lines, SRT, WebVTT, Whisper or Telegram.")],
    staff: Annotated[Path, typer.Option(help="The roster, as CSV or XLSX.")],
    start: Annotated[
        str | None,
        typer.Option(metavar="TIME", help="When the recording began, or the log's day. Default: today's midnight."),
    ] = None,
    until: Annotated[str | None, typer.Option(metavar="TIME", help="Run the clock on past the last words.")] = None,
    speaker: Annotated[
        list[str] | None,
        typer.Option(metavar="LABEL=SURNAME", help="Who a label is; LABEL=- leaves them out. May be repeated."),
    ] = None,
    times: Annotated[Times | None, typer.Option(help="Whether 00:05 is a time of day or counts from --start.")] = None,
    via: Annotated[Via | None, typer.Option(help="How the words were passed, where the file does not say.")] = None,
    html: Annotated[Path | None, typer.Option(help="Write the report as one HTML page.")] = None,
    report_json: Annotated[Path | None, typer.Option(help="Write the report as JSON; - is standard output.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the desk's events, as replay does.")] = False,
) -> None:
    """Check a transcript's orders and read-backs. Stores nothing.

    Exits 0 if the shift is clean, 1 if anything was found or not read, and 2 if the file is unreadable.
    """
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    from bot.replies import catalog
    from bot.settings import Settings
    from nlu.transcripts import Options, read_transcript
    from nlu.transcripts.reader import todays_midnight
    from phrasebook.network_file import load_network
    from phrasebook.roster import Roster
    from phrasebook.roster_file import read_staff

    _check_outputs([html, report_json], [file, staff], as_json)
    settings = Settings.load()
    rows = read_staff(staff, network=load_network(settings.network))
    roster = Roster(row.person for row in rows)
    options = Options(
        start=_moment("--start", start, todays_midnight()) or todays_midnight(),
        start_given=bool(start),
        times=times.value if times else None,
        via=via.value if via else None,
        speakers=dict(map(_mapping, speaker or ())),
        accounts={row.telegram_id: row.person.key for row in rows if row.telegram_id},
    )
    errors = Console(stderr=True)
    hidden = not errors.is_terminal or (as_json and sys.stdout.isatty())
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=errors, transient=True, redirect_stdout=False, disable=hidden) as progress:
        task = progress.add_task(catalog.text(settings.language, "audit-reading"), total=None)
        transcript = read_transcript(file, roster, options)
        if not transcript.utterances:
            _nothing_to_audit(file, transcript, as_json)
            return
        end = _moment("--until", until, transcript.utterances[-1].at)

        # Only now, so that a bad file is refused without the wait for spaCy.
        from bot.audit.inspection import inspect
        from bot.audit.play import play
        from bot.audit.view import View
        from bot.wiring import build_desk

        desk = build_desk(settings)
        progress.update(task, description=catalog.text(settings.language, "audit-checking"))
        steps = play(progress.track(transcript.utterances, task_id=task), desk, roster, end)
        report = inspect(file.name, transcript, _printing(steps) if as_json else steps)
    _deliver(View(report, desk.phrasebook, settings.language), html, report_json, quiet=as_json)
    if as_json:
        for problem in transcript.problems:
            print(f"kartoju: {file}: {problem.place}: {problem.cause}", file=sys.stderr)
        last = transcript.utterances[-1].at
        _print({"at": iso(max(last, end or last)), "event": "audit.finished", **report.summary(), "to": []})
    elif report.result != "clean":
        raise typer.Exit(1)


def _deliver(view: "View", html: Path | None, report_json: Path | None, quiet: bool) -> None:
    from rich.console import Console

    from bot.audit.page import render_page
    from bot.audit.terminal import show_report, show_summary

    if html:
        _write(html, render_page(view))
    if report_json:
        _write(report_json, json.dumps(view.report.to_json(), ensure_ascii=False, indent=1) + "\n")
    if not quiet and STANDARD_OUTPUT not in (html, report_json):
        (show_summary if html or report_json else show_report)(Console(), view)


def _printing(steps: "Iterable[Step]") -> "Iterator[Step]":
    for step in steps:
        for event in step.events:
            _print(event.to_json() | ({"source": step.utterance.place} if step.utterance else {}))
        yield step


def _print(line: dict[str, Any]) -> None:
    print(json.dumps(line, ensure_ascii=False))


def _write(path: Path, text: str) -> None:
    if path == STANDARD_OUTPUT:
        sys.stdout.write(text)
    else:
        path.write_text(text, "utf-8", "replace")


def _nothing_to_audit(file: Path, transcript: "Transcript", as_json: bool) -> None:
    if transcript.problems:
        first = transcript.problems[0]
        raise InputError(f"{file}: nothing in it could be read; {first.place}: {first.cause}")
    # An empty export must not pass for a clean shift. As events, it is simply none.
    if not as_json:
        raise InputError(f"{file}: it holds no utterances")


def _check_outputs(outputs: list[Path | None], inputs: list[Path], as_json: bool) -> None:
    if outputs.count(STANDARD_OUTPUT) + as_json > 1:
        raise InputError("only one of --json, --html - and --report-json - can have standard output")
    taken = {path.resolve() for path in inputs}
    for path in outputs:
        if path and path != STANDARD_OUTPUT:
            if path.resolve() in taken:
                raise InputError(f"{path} would be overwritten; write the report to another file")
            if path.is_dir() or not path.parent.is_dir():
                raise InputError(f"{path} is not a file in a folder that exists")
            taken.add(path.resolve())


def _moment(option: str, text: str | None, same_day: datetime) -> datetime | None:
    """A time with no date is on the day of `same_day`."""
    if text and re.fullmatch(r"\d\d?:\d\d(:\d\d)?", text):
        text = f"{local(same_day).date()}T{'0' * (text[1] == ':')}{text}"
    try:
        return parse_moment(text) if text else None
    except InputError as error:
        raise InputError(f"{option}: {error}") from None


def _mapping(text: str) -> tuple[str, str]:
    label, equals, name = text.rpartition("=")
    if not equals or not name.strip():
        raise InputError(f"--speaker takes LABEL=SURNAME, as in SPEAKER_00=Petraitis, not {text[:60]!r}")
    return label.strip(), name.strip()

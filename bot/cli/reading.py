"""kartoju parse, check and phrases: the reader on its own, with no register."""

import gc
import json
import sys
from collections.abc import Iterator
from dataclasses import asdict
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from nlu.reading import MAX_MESSAGE_LENGTH, Expected, Reading
from phrasebook.clock import parse_moment
from phrasebook.errors import InputError
from phrasebook.phrase import MET_BY

if TYPE_CHECKING:
    from nlu.reader import Reader
    from phrasebook.phrases import Phrasebook

# Room for an order and its read-back with every character escaped.
_LONGEST_LINE = 32 * MAX_MESSAGE_LENGTH
_CHECK_KEYS = ("order", "issuer", "addressee", "readback")
_COLOURS = {"matched": "green", "correct": "green", "incomplete": "yellow", "none": "bright_black"}

AsJson = Annotated[bool, typer.Option("--json", help="Print one JSON object a line.")]
Now = Annotated[str | None, typer.Option(metavar="TIME", help="The clock, such as 2026-03-10T09:00 (Vilnius time).")]
Staff = Annotated[Path | None, typer.Option(metavar="FILE", help="The roster, so that surnames are known.")]


def register(app: typer.Typer) -> None:
    for command in (parse, check, phrases):
        app.command()(command)


def parse(
    as_json: AsJson = False,
    now: Now = None,
    staff: Staff = None,
    explain: Annotated[bool, typer.Option("--explain", help="Show which words gave which field.")] = False,
) -> None:
    """Read messages, one a line on standard input."""
    clock = parse_moment(now) if now else None
    reader = _reader(staff)
    for text, fault in _lines("Type a message in Lithuanian; Ctrl-D ends."):
        result = _parsed(reader.read(text, clock or datetime.now(UTC)), text, explain)
        if fault:
            result = _parsed(Reading("unclear"), "", explain) | {"error": fault}
        _print_json(result) if as_json else _show_reading(result)


def check(as_json: AsJson = False, now: Now = None, staff: Staff = None) -> None:
    """Check read-backs: one JSON object a line, with order, issuer, addressee and readback."""
    clock = parse_moment(now) if now else None
    reader = _reader(staff)
    for text, fault in _lines('Type {"order": …, "issuer": …, "addressee": …, "readback": …}; Ctrl-D ends.'):
        try:
            if fault:
                raise InputError(fault)
            result = _checked(reader, _case(text), clock or datetime.now(UTC))
        except InputError as error:
            result = {"verdict": "incomplete", "wrong": [], "missing": [], "error": str(error)}
        _print_json(result) if as_json else _show_verdict(result)


def phrases(as_json: AsJson = False) -> None:
    """List the phrasebook."""
    book = _phrasebook()
    for phrase in book:
        needed = {name for need in phrase.needs for name in MET_BY.get(need, (need,))}
        optional = [name for name in phrase.allowed if name not in {*needed, "end_dated", "form", "signed", "time"}]
        if as_json:
            keys = ("id", "title", "gloss", "clause", "example", "is_order", "roles", "needs")
            _print_json({key: getattr(phrase, key) for key in keys} | {"may_have": optional})
            continue
        typer.echo(typer.style(phrase.id + " ★" * phrase.is_order, bold=True) + f"  {phrase.gloss} ({phrase.clause})")
        typer.secho(f"  {phrase.example}", fg="cyan")
        for label, names in (("needs", phrase.needs), ("may have", optional), ("said by", phrase.roles or ["anyone"])):
            if names:
                typer.echo(f"  {label:<9}{', '.join(names)}")
        typer.echo()
    if not as_json:
        typer.echo("★ is a registered order, which is read back.\n\nNotices (291/LG annex 8.1)")
        for number, notice in book.notices.items():
            typer.echo(f"{number:>4}  {notice.short:<37}{notice.gloss}")


def _phrasebook() -> "Phrasebook":
    from bot.settings import Settings
    from phrasebook.phrases import load_phrasebook

    return load_phrasebook(Settings.load().phrases)


def _reader(staff: Path | None) -> "Reader":
    from bot.settings import Settings
    from nlu.reader import Reader
    from phrasebook.network_file import load_network
    from phrasebook.roster import Roster
    from phrasebook.roster_file import load_roster

    book, network = _phrasebook(), load_network(Settings.load().network)
    roster = load_roster(staff) if staff else Roster()
    # The word tables are many small objects that live to the end: collecting among them only slows the start.
    gc.disable()
    try:
        return Reader(book, network, roster)
    finally:
        gc.freeze()
        gc.enable()


def _lines(prompt: str) -> Iterator[tuple[str, str | None]]:
    """Each line of standard input, or what is wrong with it. A line of any length takes little memory."""
    if sys.stdin.isatty():
        typer.echo(prompt, err=True)
    while line := sys.stdin.buffer.readline(_LONGEST_LINE):
        if len(line) == _LONGEST_LINE and not line.endswith(b"\n"):
            while (rest := sys.stdin.buffer.readline(_LONGEST_LINE)) and not rest.endswith(b"\n"):
                pass
            yield "", f"the line is too long; a message may have {MAX_MESSAGE_LENGTH:,} characters"
            continue
        try:
            yield line.decode("utf-8-sig").rstrip("\r\n"), None
        except UnicodeDecodeError:
            yield "", "the line is not UTF-8"


def _case(line: str) -> dict[str, str]:
    try:
        case = json.loads(line)
    except (ValueError, RecursionError):
        raise InputError("the line is not JSON") from None
    for key in _CHECK_KEYS:
        if not isinstance(case, dict) or not isinstance(case.get(key), str):
            raise InputError(f"the line needs an object with the text {key!r}")
        if len(case[key]) > MAX_MESSAGE_LENGTH:
            raise InputError(f"{key!r} is over {MAX_MESSAGE_LENGTH:,} characters")
    return {key: case[key] for key in _CHECK_KEYS}


def _checked(reader: "Reader", case: dict[str, str], now: datetime) -> dict[str, Any]:
    order = reader.read(case["order"], now)
    # Which day a running window means makes no difference to its read-back.
    running = [choice for choice in order.choices if choice.kind == "today" and len(order.problems) == 1]
    if not order.phrase or not (order.status == "matched" or running):
        detail = ", ".join([*(f"{each.kind} {each.words}".strip() for each in order.problems), *order.missing])
        raise InputError(f"the order is {'not a phrase' if order.status == 'none' else f'{order.status}: {detail}'}")
    fields = running[0].fields if running else order.fields
    expected = Expected(order.phrase, fields, case["issuer"].strip(), case["addressee"].strip(), now)
    result = reader.compare(case["readback"], expected, order_text=case["order"])
    return {
        "verdict": result.verdict,
        "wrong": list(result.wrong),
        "missing": list(result.missing),
        "heard": dict(result.wrong),
        "expected": fields.to_json() | {"issuer": expected.issuer, "addressee": expected.addressee},
    }


def _parsed(reading: Reading, text: str, explain: bool) -> dict[str, Any]:
    result: dict[str, Any] = {
        "status": reading.status,
        "phrase": reading.phrase,
        "fields": reading.fields.to_json(),
        "missing": list(reading.missing),
    }
    if reading.problems:
        result["problems"] = [asdict(problem) for problem in reading.problems]
    if reading.choices:
        result["choices"] = [
            {"kind": each.kind, "phrase": each.phrase, "shown": each.shown, "fields": each.fields.to_json()}
            for each in reading.choices
        ]
    if explain:
        result["evidence"] = [asdict(each) | {"words": text[each.start : each.end]} for each in reading.evidence]
    return result


def _print_json(result: dict[str, Any]) -> None:
    # U+2028 and its kin would end the line for some readers of JSON Lines.
    line = json.dumps(result, ensure_ascii=False)
    print(line.translate({code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}), flush=True)


def _row(label: str, text: object) -> None:
    printable = "".join(character if character.isprintable() else " " for character in str(text))
    typer.echo(f"  {label:<14}{printable}".rstrip())


def _heading(word: str, rest: str = "") -> None:
    typer.echo(f"{typer.style(word, fg=_COLOURS.get(word, 'red'), bold=True)} {rest}".rstrip())


def _plain(fields: dict[str, Any]) -> dict[str, str]:
    shown = {name: "–".join(map(str, each)) if isinstance(each, list) else str(each) for name, each in fields.items()}
    if said := shown.pop("span_said", None):
        shown["span_m"] = f"{said} ({shown['span_m']} m)"
    return shown | ({"items": ", ".join(fields["items"])} if "items" in fields else {})


def _show_reading(result: dict[str, Any]) -> None:
    _heading(result["status"], result["phrase"] or result.get("error", ""))
    words: dict[str, list[str]] = {}
    for each in result.get("evidence", ()):
        words.setdefault(each["field"], []).append(each["words"])
    action = {"action": result["phrase"]} if "action" in words else {}
    for name, value in (action | _plain(result["fields"])).items():
        _row(name, f"{value:<28} ← {' … '.join(words[name])}" if name in words else value)
    if result["missing"]:
        _row("missing", ", ".join(result["missing"]))
    for problem in result.get("problems", ()):
        _row("problem", problem["kind"] + (f": “{problem['words']}”" if problem["words"] else ""))
    for choice in result.get("choices", ()):
        _row("did you mean", choice["shown"] or (choice["phrase"] if choice["kind"] == "phrase" else choice["kind"]))


def _show_verdict(result: dict[str, Any]) -> None:
    if "error" in result:
        _heading("not checked:", result["error"])
        return
    _heading(result["verdict"])
    expected = _plain(result["expected"])
    for name, words in result["heard"].items():
        _row(name, f"heard “{words}”" + (f", expected {expected[name]}" if name in expected else ""))
    if result["missing"]:
        _row("missing", ", ".join(result["missing"]))

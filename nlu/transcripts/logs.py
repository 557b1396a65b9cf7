"""Logs with named columns or keys: CSV, XLSX and JSON Lines."""

import re
from collections.abc import Mapping

from nlu.transcripts.labels import Labels
from nlu.transcripts.model import Cue, Source, Unread, Via
from nlu.transcripts.stamps import DATE, TIME, parse_stamp, seconds_in
from phrasebook.errors import InputError
from phrasebook.files.table import Columns, Table
from phrasebook.files.text import fold, quoted

# A year: further than any recording, and short of overflowing a date.
_LONGEST_SECONDS = 366 * 86400

COLUMNS = Columns(
    {
        "at": "at|time|timestamp|datetime|date time|date and time|ts|laikas|data ir laikas|data laikas|laiko žyma",
        "date": "date|day|data|diena",
        "start": "start|start time|begin|offset|pradžia|pradžios laikas",
        "end": "end|end time|pabaiga|pabaigos laikas",
        "from": "from|speaker|sender|who|surname|kalbėtojas|kalba|kas|kas kalba|nuo|siuntėjas|pavardė|darbuotojas",
        "name": "name|vardas|vardas pavardė|vardas ir pavardė",
        "text": "text|message|utterance|transcript|tekstas|pranešimas|žinutė|turinys|pokalbis|pranešimo tekstas",
        "via": "via|būdas|ryšys|ryšio būdas",
    },
    lambda found: "text" in found and any(column in found for column in ("at", "date", "start", "from")),
)
_VIA: dict[str, Via] = {
    **dict.fromkeys(("text", "tekstas", "tekstu", "rastu", "zinute", "telegram"), "text"),
    **dict.fromkeys(("radio", "radijas", "radiju", "radijo rysys", "radijo rysiu", "zodziu", "telefonu"), "radio"),
}


def read_table(table: Table, format_name: str, labels: Labels) -> Source:
    # A log that says which messages came by radio is otherwise typed, as in JSON Lines.
    marked = any("via" in record.cells for record in table.records)
    source = Source(format_name, "text" if marked else "radio", title=table.title)
    # Whisper's own TSV counts in milliseconds.
    whisper = all(
        set(record.cells) - {"from"} == {"start", "end", "text"} and (record["start"] + record["end"]).isdecimal()
        for record in table.records
    ) and all(int(record["end"][:12] or 0) >= 100 for record in table.records)
    for record in table.records:
        place = f"row {record.number}"
        try:
            if record.fault:
                raise InputError(record.fault)
            source.cues.append(record_cue(place, record.cells, labels, 0.001 if whisper else 1))
        except InputError as error:
            source.problems.append(Unread(place, str(error), " ".join(record.cells.values()).strip()))
    return source


def record_cue(place: str, cells: Mapping[str, str], labels: Labels, unit: float = 1) -> Cue:
    if not (text := cells.get("text", "").strip()):
        raise InputError("it has no text")
    via = cells.get("via", "").strip()
    if via and fold(via) not in _VIA:
        raise InputError(f"via is “text” or “radio”, not {quoted(via)}")
    speaker = " ".join(f"{cells.get('name', '')} {cells.get('from', '')}".split())
    if "from" not in cells and "name" not in cells:
        speaker, text = labels.split(text)
    cue = Cue(place, text, speaker, via=_VIA.get(fold(via)))
    day, start, end = (cells.get(column, "").strip() for column in ("date", "start", "end"))
    if not cells.get("at") and not day and (seconds := _seconds(start, unit)) is not None:
        cue.stamp, cue.end = seconds, _seconds(end, unit)
    elif any(column in cells for column in ("at", "date", "start")):
        cue.stamp = _stamp(day, cells.get("at", "").strip() or start)
    return cue


def _seconds(cell: str, unit: float) -> float | None:
    if re.fullmatch(r"[0-9]{1,12}(?:[.,][0-9]+)?|(?:[0-9]{1,2}:){1,2}[0-9]{2}[.,][0-9]{3}", cell):
        seconds = seconds_in(cell) * unit
        return seconds if seconds <= _LONGEST_SECONDS else None
    return None


def _stamp(day: str, time: str) -> str:
    if not time and not day:
        raise InputError("it has no time")
    if re.fullmatch(r"[3-9][0-9]{4}", day):
        # A spreadsheet's count of days, in a cell that lost its format.
        day = str(parse_stamp(f"{day}.0").days[0])
    if day and re.fullmatch(r"0[.,][0-9]{4,}", time):
        time = "{:02}:{:02}:{:02}".format(*parse_stamp(time).parts)
    if day and re.fullmatch(TIME, time, re.I):
        # A spreadsheet's date cell comes with a midnight of its own.
        return f"{found[0] if (found := re.match(DATE, day, re.I)) else day} {time}"
    return time or day

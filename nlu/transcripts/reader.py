"""From a file to a transcript. The format is told from the content, never the file's name."""

import re
from datetime import datetime, time
from pathlib import Path

from nlu.transcripts.joining import joined
from nlu.transcripts.json_forms import looks_like_json, read_json
from nlu.transcripts.labels import LEFT_OUT, Labels
from nlu.transcripts.logs import COLUMNS, read_table
from nlu.transcripts.model import Options, Source, Transcript, Unread, Utterance
from nlu.transcripts.plain import read_plain
from nlu.transcripts.speakers import identify, summary
from nlu.transcripts.subtitles import TIMING, read_subtitles
from nlu.transcripts.telegram_page import looks_like_a_page, read_telegram_page
from nlu.transcripts.timing import timed
from phrasebook.clock import VILNIUS, utc
from phrasebook.errors import InputError
from phrasebook.files.table import table_in_sheets, table_in_text
from phrasebook.files.text import DAMAGED, decode, fold, read_limited
from phrasebook.files.workbook import is_workbook, read_sheets
from phrasebook.roster import Roster

MAX_MEGABYTES = 20
# Comments or a Markdown fence above JSON.
_PREAMBLE = re.compile(r"(?:(?:#|//|```).*\n+){1,10}(?=\{|\[\s*\{)")


def read_transcript(path: Path, roster: Roster, options: Options | None = None) -> Transcript:
    """A bad line becomes a problem and the rest is read. Only a file that is no transcript at all raises."""
    options = options or Options(start=todays_midnight())
    labels = Labels(roster, options.speakers)
    try:
        source = _source(read_limited(path, MAX_MEGABYTES), labels)
        pieces = len(source.cues)
        source.cues = joined(source)
        _leave_out(source, labels)
        cues = timed(source, options)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    found = identify(cues, labels, options.accounts)
    utterances = tuple(
        Utterance(
            at,
            key,
            cue.speaker,
            cue.text,
            cue.via or options.via or source.via,
            cue.place,
            cue.forwarded,
            key or _stranger(cue.speaker, roster),
        )
        for (at, cue), (key, _) in zip(cues, found, strict=True)
    )
    problems = sorted(source.problems, key=lambda each: [int(part[:18]) for part in re.findall(r"\d+", each.place)])
    return Transcript(source.format, utterances, tuple(problems), summary(cues, found), tuple(source.notes), pieces)


def todays_midnight() -> datetime:
    return utc(datetime.combine(datetime.now(VILNIUS).date(), time()))


def _stranger(written: str, roster: Roster) -> str:
    return f"{written} (?)" if roster.get(written) else written or "?"


def _source(data: bytes, labels: Labels) -> Source:
    if is_workbook(data):
        if table := table_in_sheets(read_sheets(data), COLUMNS):
            return read_table(table, "XLSX", labels)
        raise InputError("no header row names the columns time, speaker and text (laikas, kalbėtojas, tekstas)")
    text = decode(data)
    if found := _PREAMBLE.match(text):
        # Blanked, so that lines keep their numbers.
        text = "\n" * found[0].count("\n") + text[found.end() :].rstrip().removesuffix("```")
    if looks_like_a_page(text):
        return read_telegram_page(text)
    if text.lstrip().startswith("WEBVTT") or TIMING.search(text, 0, 4000):
        return read_subtitles(text, labels)
    if looks_like_json(text):
        return read_json(text, labels)
    if table := table_in_text(text, COLUMNS):
        return read_table(table, "CSV", labels)
    source = read_plain(text, labels)
    if text.strip() and not any(cue.stamp is not None or labels.knows(cue.speaker) for cue in source.cues):
        raise InputError("no line reads like “10:02 Jonaitis: …”, and no header row names a time and a text")
    return source


def _leave_out(source: Source, labels: Labels) -> None:
    kept = []
    for cue in source.cues:
        if DAMAGED in cue.text + cue.speaker:
            source.problems.append(Unread(cue.place, "some of its bytes are damaged", cue.text, "damaged"))
        elif labels.mapped.get(fold(cue.speaker)) != LEFT_OUT:
            kept.append(cue)
    source.cues = kept

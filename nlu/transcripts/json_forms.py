"""JSON Lines, the JSON of Whisper and its relatives, and a Telegram Desktop export."""

import json
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from typing import Any

from nlu.transcripts.labels import Labels
from nlu.transcripts.logs import COLUMNS, record_cue
from nlu.transcripts.model import Cue, Source, Unread
from nlu.transcripts.stamps import position
from nlu.transcripts.telegram import read_telegram
from phrasebook.errors import InputError
from phrasebook.files.text import tidy

_START = re.compile(r"\s*(?:\{|\[\s*[{\]])")
_RECORD_LINE = re.compile(r'^[ \t]*\{ ?"', re.M)
_LISTS = ("segments", "transcription", "chunks", "messages")
# Diarisation flickers; fewer words than this, inside a sentence, are not another speaker.
_SHORTEST_TURN = 3


def looks_like_json(text: str) -> bool:
    return bool(_START.match(text) or _RECORD_LINE.search(text, 0, 20_000))


def read_json(text: str, labels: Labels) -> Source:
    try:
        document = json.loads(text)
    except (ValueError, RecursionError) as error:
        if re.match(r'\s*(?:\[|\{\s*\n\s*"|\{[^\n]{0,2000}"(?:segments|messages)": ?\[)', text):
            where = f"line {error.lineno}: " if isinstance(error, json.JSONDecodeError) else ""
            raise InputError(f"{where}the JSON is broken or cut short") from None
        return _lines(text, labels)
    if isinstance(document, dict):
        if "chats" in document or any("type" in each for each in _objects(document.get("messages"))):
            return read_telegram(document)
        listed = next((document[key] for key in _LISTS if key in document), None)
        if listed is None and "\n" not in text.strip():
            return _lines(text, labels)
        document = listed
    if not isinstance(document, list):
        raise InputError("this JSON has no “segments” (Whisper) or “messages” (Telegram)")
    items = enumerate(document, 1)
    if any(map(_is_segment, _objects(document[:5]))):
        return _each(Source("Whisper JSON", "radio"), "segment", items, lambda _, item: _segment(item, labels))
    return _each(Source("JSON", "text"), "item", items, lambda place, item: _record(place, item, labels))


def _is_segment(item: dict[str, Any]) -> bool:
    return _number(item.get("start")) is not None or "offsets" in item or isinstance(item.get("timestamp"), list)


def _text(value: Any) -> str:
    return tidy(str(value))


def _objects(listed: Any) -> list[dict[str, Any]]:
    return [each for each in listed if isinstance(each, dict)] if isinstance(listed, list) else []


def _lines(text: str, labels: Labels) -> Source:
    def read(place: str, line: str) -> Iterable[Cue]:
        try:
            record = json.loads(line.strip().rstrip(","), strict=False)
        except (ValueError, RecursionError):
            raise InputError("it is not JSON") from None
        return _record(place, record, labels)

    lines = ((number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip())
    source = _each(Source("JSON Lines", "text"), "line", lines, read)
    source.via = "radio" if any(cue.end is not None for cue in source.cues) else "text"
    return source


def _each(
    source: Source, noun: str, items: Iterable[tuple[int, Any]], read: Callable[[str, Any], Iterable[Cue]]
) -> Source:
    for number, item in items:
        try:
            source.cues += read(f"{noun} {number}", item)
        except InputError as error:
            words = item.get("text", "") if isinstance(item, dict) else item
            source.problems.append(Unread(f"{noun} {number}", str(error), _text(words)))
    return source


def _record(place: str, record: Any, labels: Labels) -> Iterable[Cue]:
    if not isinstance(record, dict):
        raise InputError("it is not an object with “at”, “from” and “text”")
    cells: dict[str, str] = {}
    # The contract's own keys outrank other names for the same thing.
    for key, value in sorted(record.items(), key=lambda pair: pair[0] not in ("at", "from", "text", "via")):
        if (column := COLUMNS.named(key)) and column not in cells and value is not None:
            if not isinstance(value, str) and (column == "text" or not isinstance(value, int | float)):
                raise InputError(f"“{key}” is not text")
            cells[column] = _text(value)
    if "from" in cells:
        cells.pop("name", None)
    cue = record_cue(place, cells, labels)
    if cue.stamp is None:
        raise InputError("it has no “at”")
    if not cue.speaker and cue.end is None:
        raise InputError("it has no “from”")
    return [cue]


def _segment(segment: Any, labels: Labels) -> Iterator[Cue]:
    if not isinstance(segment, dict) or not isinstance(segment.get("text"), str):
        raise InputError("it has no text")
    start, end = _times(segment)
    for speaker, text, begins, ends in _voices(segment, start, end):
        if not speaker:
            speaker, text = labels.split(text)
        if text:
            yield Cue(position(begins), text, speaker, begins, ends)


def _times(segment: dict[str, Any]) -> tuple[float, float]:
    start, end, unit = segment.get("start"), segment.get("end"), 1
    if isinstance(offsets := segment.get("offsets"), dict):
        start, end, unit = offsets.get("from"), offsets.get("to"), 1000
    elif isinstance(pair := segment.get("timestamp"), list) and len(pair) == 2:
        start, end = pair
    if (begins := _number(start)) is None:
        raise InputError("its start is not a number of seconds")
    return begins / unit, (_number(end) or begins) / unit


def _number(value: Any) -> float | None:
    try:
        return float(value) if 0 <= float(value) < 1e9 else None
    except (TypeError, ValueError, OverflowError):
        return None


def _voices(segment: dict[str, Any], start: float, end: float) -> list[tuple[str, str, float, float]]:
    """WhisperX gives a segment to whoever spoke most of it; its words show where another voice came in."""
    whole = (_text(segment.get("speaker") or ""), _text(segment["text"]).strip(), start, end)
    words = _objects(segment.get("words"))
    # A word that could not be aligned, as numbers often are not, has no speaker or time of its own.
    voices = [whole[0]]
    for word in words:
        voices.append(_text(word.get("speaker") or voices[-1]))
    turns: list[tuple[str, str, float, float]] = []
    for voice, pairs in groupby(zip(voices[1:], words, strict=True), key=lambda pair: pair[0]):
        run = [word for _, word in pairs]
        text = " ".join(_text(word.get("word", "")).strip() for word in run)
        ends = _number(run[-1].get("end")) or end
        flicker = len(run) < _SHORTEST_TURN and not (text.endswith((".", "!", "?")) and text[0].isupper())
        voice = (turns[-1][0] if turns else whole[0]) if flicker else voice
        if turns and turns[-1][0] == voice:
            turns[-1] = (voice, f"{turns[-1][1]} {text}", turns[-1][2], ends)
        else:
            turns.append((voice, text, _number(run[0].get("start")) or (turns[-1][3] if turns else start), ends))
    return turns if len(turns) > 1 else [whole]

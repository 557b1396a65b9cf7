"""Plain text: "10:02 Jonaitis: …" and its usual variations."""

import re

from nlu.reading import MAX_MESSAGE_LENGTH
from nlu.transcripts.labels import Labels
from nlu.transcripts.model import Cue, Source, Unread
from nlu.transcripts.stamps import DATE, STAMP, TIME, position, seconds_in
from phrasebook.files.table import split_line

_TITLE_LINES = 10
# A recogniser's console output.
_RANGE = re.compile(r"\[((?:\d\d?:){1,2}\d\d[.,]\d{1,3}) *--?> *((?:\d\d?:){1,2}\d\d[.,]\d{1,3})\] *")
_TIME_FIRST = re.compile(
    rf"(?:\d{{1,5}}[.)] |[-*•] )?(?P<open>[\[(\"])?(?P<stamp>{STAMP})(?: ?[-–] ?{TIME})?[\])\"]?"
    r"(?: *(?P<cells>[\t;|]|,(?! ))|[,:]? +(?:[-–—] +)?|$)",
    re.I,
)
_NAME_FIRST = re.compile(
    rf"(?P<name>[^\W\d_][^:\[(]{{0,59}}?),?\s*(?:[\[(](?P<stamp>{STAMP})[\])] *[:–-]?|\s(?P<bare>{STAMP})(?::\s|$))\s*",
    re.I,
)
_DAY_HEADING = re.compile(rf"[\W_]{{0,40}}(?:(?:data|date):? *)?({DATE})(?:,? \(?\w+(?:dienis|day))?[\W_]*", re.I)
_BAD_TIME = re.compile(r"[\[(]?\d[\w:./-]{2,20}[\])]? +")


def read_plain(text: str, labels: Labels) -> Source:
    source = Source("plain text", "radio")
    day = ""
    open_cue: Cue | None = None
    for number, line in enumerate(map(str.strip, text.replace("**", "").split("\n")), 1):
        place = f"line {number}"
        if heading := _DAY_HEADING.fullmatch(line[:200]):
            day, open_cue = heading[1], None
        elif not any(map(str.isalnum, line)) or line.startswith("#"):
            source.title += f" {line}" if number <= _TITLE_LINES and not source.cues else ""
            open_cue = open_cue if open_cue and not open_cue.text else None
        elif cue := _cue(place, line, labels):
            if cue.stamp is None and open_cue and not open_cue.text:
                # The time stood on a line of its own.
                cue.stamp = open_cue.stamp
            if day and isinstance(cue.stamp, str) and re.fullmatch(TIME, cue.stamp, re.I):
                # Only the first takes the heading's date, so that the rest can pass midnight.
                cue.stamp, day = f"{day} {cue.stamp}", ""
            source.cues.append(open_cue := cue)
        else:
            open_cue = _go_on(source, open_cue, Unread(place, "the line has no time or speaker", line), number, labels)
    source.cues = [cue for cue in source.cues if cue.text]
    _drop_untimed_preamble(source, labels)
    return source


def _go_on(source: Source, cue: Cue | None, line: Unread, number: int, labels: Labels) -> Cue | None:
    bad_time = _BAD_TIME.match(line.text)
    if bad_time and labels.split(line.text[bad_time.end() :])[0]:
        source.problems.append(Unread(line.place, f"“{bad_time[0].strip()}” is not a time", line.text, "time"))
        return None
    if cue and len(cue.text) <= MAX_MESSAGE_LENGTH:
        cue.text = f"{cue.text} {line.text}".strip()
    elif not source.cues and number <= _TITLE_LINES:
        source.title += f" {line.text}"
    else:
        source.problems.append(line)
    return cue


def _cue(place: str, line: str, labels: Labels) -> Cue | None:
    if found := _RANGE.match(line):
        speaker, words = labels.split(line[found.end() :])
        return Cue(position(seconds_in(found[1])), words, speaker, seconds_in(found[1]), seconds_in(found[2]))
    if found := _TIME_FIRST.match(line):
        return _time_first(place, line[found.end() :].strip(), found, labels)
    if (found := _NAME_FIRST.match(line)) and (labels.split(f"{found['name']}: ")[0] or "[" in found[0]):
        return Cue(place, line[found.end() :], found["name"].strip(), found["stamp"] or found["bare"])
    speaker, words = labels.split(line)
    if not speaker:
        return None
    if (found := _TIME_FIRST.match(words)) and found["open"]:
        return Cue(place, words[found.end() :], speaker, found["stamp"])
    return Cue(place, words, speaker)


def _time_first(place: str, rest: str, found: re.Match[str], labels: Labels) -> Cue | None:
    if (delimiter := found["cells"] or ("\t" if "\t" in rest else None)) and len(rest) < 10_000:
        speaker, *cells = split_line(rest, delimiter) or [""]
        if cells and len(speaker) <= 60 and ": " not in speaker:
            words = (", " if delimiter == "," else " ").join(filter(None, map(str.strip, cells)))
            return Cue(place, words, speaker.strip(" :"), found["stamp"])
    # A wrapped message may go on with "10.00 iki 12.00".
    if not found["open"] and re.match(r"(?:iki|val|min|h)\b", rest):
        return None
    speaker, words = labels.split(rest, expected=True)
    if not speaker and labels.candidates(rest[:61]):
        speaker, words = rest, ""
    if not speaker and not found["open"] and ":" not in found["stamp"]:
        return None
    return Cue(place, words, speaker, found["stamp"])


def _drop_untimed_preamble(source: Source, labels: Labels) -> None:
    """Lines such as "Kanalas: 3" above the first timed line are the title."""
    first = next((at for at, cue in enumerate(source.cues[: _TITLE_LINES + 1]) if cue.stamp is not None), 0)
    title = [cue for cue in source.cues[:first] if len(cue.text) < 40 or not labels.candidates(cue.speaker)]
    source.title += " ".join(["", *(cue.text for cue in title)])
    source.cues[:first] = [cue for cue in source.cues[:first] if cue not in title]

"""SRT and WebVTT."""

import html
import re
from collections.abc import Iterator

from nlu.transcripts.labels import Labels
from nlu.transcripts.model import Cue, Source, Unread
from nlu.transcripts.stamps import position, seconds_in

_CUE_TIME = r"(?:\d{1,4}:)?\d{1,3}:\d\d(?:[.,]\d{1,3})?"
TIMING = re.compile(rf"^[ \t]*({_CUE_TIME}) *--> *({_CUE_TIME})(?![\d:])", re.M)
_VOICE = re.compile(r"(<v(?:\.[^\s<>]{0,80})?[ \t][^<>]{0,200}>|</v>)")
_MARKUP = re.compile(r"</?(?:[biuc]|font|ruby|rt|lang|\d[\d:.]+)(?:[. ][^<>]{0,200})?>|\{\\[^{}]{0,80}\}", re.I)
_TURN = re.compile(r"(?:[-–—]|>>) ?")


def read_subtitles(text: str, labels: Labels) -> Source:
    source = Source("WebVTT" if text.lstrip().startswith("WEBVTT") else "SRT", "radio")
    for number, lines in _blocks(text):
        timing = next(((at, found) for at, line in enumerate(lines[:2]) if (found := TIMING.match(line))), None)
        if timing:
            at, found = timing
            start, end = seconds_in(found[1]), seconds_in(found[2])
            for speaker, words, new_turn in _turns(lines[at + 1 :], labels, source):
                source.cues.append(Cue(position(start), words, speaker, start, end, new_turn=new_turn))
        elif not lines[0].startswith(("WEBVTT", "NOTE", "STYLE", "REGION")):
            source.problems.append(Unread(f"line {number}", "the cue's times cannot be read", " ".join(lines), "time"))
    return source


def _blocks(text: str) -> Iterator[tuple[int, list[str]]]:
    """A cue begins at its times, or the line above, whether or not a blank line is before it."""
    block: list[str] = []
    first, parted = 1, False
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if not line:
            # Some editors put a blank line after every line; a cue has not ended before its words.
            parted = not (block and "-->" in block[-1]) and not (len(block) == 1 and block[0].isdigit())
            continue
        carried = []
        if "-->" in line and len(block) > 1 and not parted:
            carried, parted = [block.pop()] if block[-1].isdigit() else [], True
        if parted or not block:
            if block:
                yield first, block
            first, block, parted = number, carried, False
        block.append(line)
    if block:
        yield first, block


def _turns(lines: list[str], labels: Labels, source: Source) -> Iterator[tuple[str, str, bool]]:
    voice = ""
    for piece in _VOICE.split("\n".join(lines)):
        if _VOICE.fullmatch(piece):
            # What follows a closed voice on its line, such as "laughter", stays with it.
            voice = voice if piece == "</v>" else html.unescape(piece[:-1].split(None, 1)[-1]).strip()
            continue
        plain = [" ".join(line.split()) for line in html.unescape(_MARKUP.sub("", piece)).split("\n") if line.strip()]
        if voice and plain:
            yield voice, " ".join(plain), False
        elif plain:
            yield from _written_turns(plain, labels, source)


def _written_turns(lines: list[str], labels: Labels, source: Source) -> Iterator[tuple[str, str, bool]]:
    turns: list[tuple[str, list[str], bool]] = []
    # A line that was only wrapped may begin with a dash; a dialogue has one on its first line too.
    dialogue = bool(_TURN.match(lines[0])) and (len(lines) > 1 or lines[0][:1] in "->")
    for line in lines:
        dash = _TURN.match(line) if dialogue else None
        speaker, words = labels.split(line[dash.end() :] if dash else line)
        source.names_carry_on |= bool(speaker)
        if speaker or dash or not turns:
            turns.append((speaker, [], bool(dash) and not speaker))
        turns[-1][1].append(words)
    return ((speaker, text, new) for speaker, words, new in turns if (text := " ".join(words).strip()))

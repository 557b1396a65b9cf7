"""Joins an utterance that subtitles or a recogniser cut into cues."""

import re
from dataclasses import dataclass

from nlu.reading import MAX_MESSAGE_LENGTH
from nlu.transcripts.labels import TITLE_WORDS
from nlu.transcripts.model import Cue, Source
from phrasebook.files.text import fold

# The longest silence, in seconds, inside a sentence and between two sentences of one utterance.
_IN_A_SENTENCE = 3.0
_BETWEEN_SENTENCES = 1.0
_SLOWEST_LETTERS_A_SECOND = 4
_FINISHED = re.compile(r"(?<!\b[Nn]r)(?<!\b[Tt]r)(?<!\bval)(?<!\b[Įį]s)(?<!\.\.)[.!?][\"”“)]?$")
_OPENING = re.compile(r"(?:isakymas|kalba|demesio)(?: \w+){0,5}")


@dataclass(slots=True)
class _Open:
    cue: Cue
    # When its last piece stopped being spoken.
    until: float


def joined(source: Source) -> list[Cue]:
    punctuated = any(_FINISHED.search(cue.text) for cue in source.cues)
    whole: list[Cue] = []
    latest: dict[str, _Open] = {}
    previous: _Open | None = None
    for cue in source.cues:
        if cue.end is None or not isinstance(cue.stamp, float):
            whole.append(cue)
            previous = None
            continue
        earlier = latest.get(cue.speaker) if cue.speaker else previous
        if earlier and _goes_on(earlier, cue, cue.stamp - earlier.until, earlier is previous, source, punctuated):
            earlier.cue.text += f" {cue.text}"
        else:
            earlier = latest[cue.speaker] = _Open(cue, 0)
            whole.append(cue)
        # Some tools leave a cue on the screen until the next, however long the silence.
        earlier.until = min(cue.end, cue.stamp + 3 + len(cue.text) / _SLOWEST_LETTERS_A_SECOND)
        previous = earlier
    return whole


def _goes_on(earlier: _Open, cue: Cue, gap: float, adjacent: bool, source: Source, punctuated: bool) -> bool:
    before = earlier.cue.text
    if cue.new_turn or not -_IN_A_SENTENCE <= gap <= _IN_A_SENTENCE or len(before + cue.text) >= MAX_MESSAGE_LENGTH:
        return False
    unfinished = not _FINISHED.search(before)
    if not adjacent:
        # Somebody spoke over them, which is not the same as answering them.
        return unfinished and punctuated and gap <= _BETWEEN_SENTENCES / 2
    if cue.speaker or (earlier.cue.speaker and source.names_carry_on):
        return unfinished or gap <= _BETWEEN_SENTENCES
    # Nothing says that the voice is the same, so the words must.
    if gap > _BETWEEN_SENTENCES:
        return False
    if unfinished:
        return punctuated or not cue.text[0].isupper()
    words = fold(cue.text).split()
    signature = 2 <= len(words) <= 4 and any(word in TITLE_WORDS for word in words[-2:-1])
    return signature or bool(_OPENING.fullmatch(fold(before)))

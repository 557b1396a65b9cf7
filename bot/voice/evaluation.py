"""Measures a model on an operator's own recordings."""

import time
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from bot.voice.listener import Transcriber
from bot.voice.settings import MAX_AUDIO_BYTES
from nlu.reading import Reading
from nlu.speech.outcome import Heard
from nlu.speech.scoring import Score, score
from phrasebook.errors import InputError
from phrasebook.files.text import decode, read_limited

AUDIO_SUFFIXES = (".ogg", ".oga", ".opus", ".wav", ".mp3", ".m4a", ".aac", ".flac", ".amr", ".wma", ".webm")


@dataclass(frozen=True, slots=True)
class Clip:
    path: Path
    said: str


@dataclass(frozen=True, slots=True)
class Trial:
    clip: Clip
    heard: str
    refused: str | None
    score: Score
    # The desk does not take even the true words whole, so not all of their values can be scored.
    unclear_as_said: bool
    took_seconds: float

    def to_json(self) -> dict[str, Any]:
        return {
            "clip": self.clip.path.name,
            "said": self.clip.said,
            "heard": self.heard,
            "refused": self.refused,
            "unclear_as_said": self.unclear_as_said,
            **asdict(self.score),
        }


def clips_in(folder: Path) -> list[Clip]:
    """Checks the whole folder first, because the model takes minutes."""
    files = sorted(folder.iterdir())
    texts = {path.stem: path for path in files if path.suffix.lower() == ".txt"}
    sounds = [path for path in files if path.suffix.lower() in AUDIO_SUFFIXES and not path.name.startswith(".")]
    if not sounds:
        raise InputError(f"{folder} holds no recording ({', '.join(AUDIO_SUFFIXES)})")
    if lonely := [path for path in sounds if path.stem not in texts]:
        more = f" (and {len(lonely) - 1} more)" if lonely[1:] else ""
        raise InputError(f"{lonely[0]} has no {lonely[0].stem}.txt with the words that were said{more}")
    return [Clip(path, " ".join(_text(texts[path.stem]).split())) for path in sounds]


def try_clip(clip: Clip, transcriber: Transcriber, read: Callable[[str], Reading], max_seconds: int) -> Trial:
    with clip.path.open("rb") as file:
        audio = file.read(MAX_AUDIO_BYTES + 1)
    begun = time.perf_counter()
    outcome = transcriber.transcribe(audio, max_seconds) if len(audio) <= MAX_AUDIO_BYTES else None
    took = time.perf_counter() - begun
    heard, refused = (
        (outcome.text, None) if isinstance(outcome, Heard) else ("", outcome.reason if outcome else "too-long")
    )
    meant = read(clip.said)
    return Trial(clip, heard, refused, score(clip.said, meant, heard, read(heard)), meant.status == "unclear", took)


def totals(trials: Sequence[Trial]) -> dict[str, Any]:
    words = sum(each.score.words for each in trials)
    return {
        "clips": len(trials),
        "refused": sum(bool(each.refused) for each in trials),
        "words": words,
        "word_error_rate": round(sum(each.score.word_errors for each in trials) / words, 3) if words else None,
        "values_right": sum(len(each.score.right) for each in trials),
        "values_asked": sum(len(each.score.asked) for each in trials),
        "values_wrong": sum(len(each.score.wrong) for each in trials),
        "seconds_a_clip": round(sum(each.took_seconds for each in trials) / len(trials), 1),
    }


def _text(path: Path) -> str:
    try:
        return decode(read_limited(path, megabytes=1))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None

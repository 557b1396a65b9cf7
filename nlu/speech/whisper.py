"""Whisper, through faster-whisper, on this machine's own processor."""

import os
from pathlib import Path

from nlu.speech.loops import is_loop
from nlu.speech.outcome import Heard, Refusal
from phrasebook.errors import InputError

# Kept on both sides of the speech, in seconds, so that a quiet "ne" is not cut off.
_MARGIN = 1


class Whisper:
    def __init__(self, model: str, threads: int) -> None:
        """`model` is a CTranslate2 folder, or a name that faster-whisper downloads once."""
        # ONNX Runtime, which finds the speech in a clip, would otherwise report its use to its maker.
        os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")
        try:
            from faster_whisper import WhisperModel
        except ImportError:
            raise InputError("speech needs the voice extra: pip install '.[voice]' in Kartoju's folder") from None
        folder = Path(model).expanduser()
        if (folder.is_dir() or model.startswith(("/", ".", "~"))) and not (folder / "model.bin").is_file():
            raise InputError(f"the speech model {model} is not a folder with a model.bin")
        try:
            source = str(folder) if folder.is_dir() else model
            self._model = WhisperModel(source, device="cpu", compute_type="int8", cpu_threads=threads)
        except Exception as error:
            # The hub's client, the tokenizer and CTranslate2 share no base class.
            raise InputError(f"the speech model {model} cannot be loaded: {str(error)[:200]}") from None
        if not self._model.model.is_multilingual:
            raise InputError(f"the speech model {model} knows only English")

    def transcribe(self, audio: bytes, max_seconds: float) -> Heard | Refusal:
        """Blocks for seconds. It takes no hint of what is expected: a prompted model hears what it was told."""
        from faster_whisper.vad import get_speech_timestamps

        from nlu.speech.audio import SAMPLE_RATE, decode_clip

        samples = decode_clip(audio, max_seconds)
        if isinstance(samples, Refusal):
            return samples
        # Whisper invents words on silence and noise, so it is given neither.
        if not (speech := get_speech_timestamps(samples)):
            return Refusal("silence")
        margin = _MARGIN * SAMPLE_RATE
        segments, _ = self._model.transcribe(
            samples[max(speech[0]["start"] - margin, 0) : speech[-1]["end"] + margin],
            language="lt",
            # By default a doubtful clip is sampled again at random, and a doubtful half-minute is dropped unsaid.
            temperature=0,
            no_speech_threshold=None,
            condition_on_previous_text=False,
        )
        text = " ".join(word for segment in segments for word in segment.text.split())
        seconds = len(samples) / SAMPLE_RATE
        if not any(map(str.isalnum, text)):
            return Refusal("silence")
        return Refusal("loop", text) if is_loop(text, seconds) else Heard(text, seconds)

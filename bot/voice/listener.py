"""The bounded queue in front of the speech model."""

import asyncio
import logging
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Protocol, Self

from bot.voice.settings import MAX_AUDIO_BYTES, VoiceSettings
from nlu.speech.outcome import Heard, Refusal
from nlu.speech.whisper import Whisper

log = logging.getLogger(__name__)


class Transcriber(Protocol):
    def transcribe(self, audio: bytes, max_seconds: float) -> Heard | Refusal: ...


class Listener:
    """Hears one clip at a time, in the order that they came, on a thread of its own."""

    def __init__(self, settings: VoiceSettings, transcriber: Transcriber | None) -> None:
        self.max_seconds = settings.speech_max_seconds
        self._room = settings.speech_queue
        self._transcriber = transcriber
        self._jobs: list[Future[Heard | Refusal]] = []
        # Not the loop's own pool, in which the register's work would wait behind the model.
        self._thread = ThreadPoolExecutor(1, "speech")

    @classmethod
    async def open(cls, settings: VoiceSettings) -> Self:
        """Loads the model, if one is set. Raises InputError if it cannot be loaded."""
        if not settings.speech_model:
            return cls(settings, None)
        return cls(settings, await asyncio.to_thread(Whisper, settings.speech_model, settings.speech_threads))

    def refusal(self, seconds: float | None = None, size: int | None = None) -> Refusal | None:
        """What can be refused from a clip's declared length and size, before it is downloaded."""
        if not self._transcriber:
            return Refusal("off")
        if (seconds or 0) > self.max_seconds or (size or 0) > MAX_AUDIO_BYTES:
            return Refusal("too-long")
        self._jobs = [job for job in self._jobs if not job.done()]
        return Refusal("busy") if len(self._jobs) >= self._room else None

    async def hear(self, audio: bytes) -> Heard | Refusal:
        if (refusal := self.refusal(size=len(audio))) or not self._transcriber:
            return refusal or Refusal("off")
        job = self._thread.submit(self._transcriber.transcribe, audio, self.max_seconds)
        self._jobs.append(job)
        try:
            return await asyncio.wrap_future(job)
        except Exception:
            # The speaker must hear that their note was not taken, whatever went wrong.
            log.exception("The speech model failed on a clip")
            return Refusal("unreadable")

    def close(self) -> None:
        """Cancels the clips that are waiting. The one being heard cannot be interrupted."""
        self._transcriber = None
        self._thread.shutdown(wait=False, cancel_futures=True)

"""A transcriber that hears what it is told to, for tests of what happens around the model."""

import threading

from bot.voice import Heard, Refusal


class Scripted:
    """Hears the audio's bytes as UTF-8 text, or `refuse:loop` as that refusal. Clear `gate` to hold it mid-clip."""

    def __init__(self):
        self.gate = threading.Event()
        self.gate.set()
        self.begun = threading.Event()

    def transcribe(self, audio, max_seconds):
        self.begun.set()
        assert self.gate.wait(30)
        text = audio.decode()
        return Refusal(*text.split(":", 2)[1:]) if text.startswith("refuse:") else Heard(text, 3.0)

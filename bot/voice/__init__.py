"""Voice notes to drafts, without holding up typed messages."""

from bot.voice.listener import Listener
from bot.voice.settings import MAX_AUDIO_BYTES, VoiceSettings
from nlu.speech.outcome import Heard, Refusal

__all__ = ["MAX_AUDIO_BYTES", "Heard", "Listener", "Refusal", "VoiceSettings"]

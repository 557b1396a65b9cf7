"""The settings of speech."""

from pydantic import Field

from bot.settings import EnvironmentSettings

# All that Telegram lets a bot download.
MAX_AUDIO_BYTES = 20 << 20


class VoiceSettings(EnvironmentSettings):
    # A CTranslate2 folder or a hub name. Without one, speech is off.
    speech_model: str | None = None
    speech_max_seconds: int = Field(default=60, ge=1, le=180)
    # Clips that may be waiting or being heard at once.
    speech_queue: int = Field(default=8, ge=1, le=100)
    speech_threads: int = Field(default=2, ge=1, le=256)

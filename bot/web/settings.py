"""The web channel's own settings."""

from pydantic import Field

from bot.settings import EnvironmentSettings


class WebSettings(EnvironmentSettings):
    # For each token, in each serving process.
    api_requests_per_minute: int = Field(default=600, ge=1)

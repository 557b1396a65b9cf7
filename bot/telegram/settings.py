"""The Telegram channel's own settings."""

import re
from typing import Self

from pydantic import SecretStr, field_validator, model_validator

from bot.settings import EnvironmentSettings


class TelegramSettings(EnvironmentSettings):
    # The public address of /telegram/webhook. Without it the bot polls.
    telegram_webhook_url: str | None = None
    telegram_webhook_secret: SecretStr | None = None
    # Lets a dispatcher bind a group that they do not administer.
    telegram_bind_secret: SecretStr | None = None

    @field_validator("telegram_webhook_url")
    @classmethod
    def _address(cls, url: str | None) -> str | None:
        if url and not re.fullmatch(r"https?://[^\s/]+/\S*", url):
            raise ValueError("write it as https://HOST/telegram/webhook")
        return url

    @field_validator("telegram_webhook_secret", "telegram_bind_secret")
    @classmethod
    def _hard_to_guess(cls, secret: SecretStr | None) -> SecretStr | None:
        if secret and not re.fullmatch(r"[A-Za-z0-9_-]{16,256}", secret.get_secret_value()):
            raise ValueError("use 16 to 256 characters of A-Z, a-z, 0-9, _ and -")
        return secret

    @model_validator(mode="after")
    def _webhook_has_secret(self) -> Self:
        if self.telegram_webhook_url and not self.telegram_webhook_secret:
            raise ValueError("KARTOJU_TELEGRAM_WEBHOOK_URL needs KARTOJU_TELEGRAM_WEBHOOK_SECRET")
        return self

"""Settings shared by every part, from KARTOJU_* variables. A channel's own settings live beside it."""

from pathlib import Path
from typing import Literal, Self
from urllib.parse import quote

from platformdirs import user_data_path
from pydantic import Field, SecretStr, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict, SettingsError

from bot.desk.policy import Policy
from phrasebook.errors import InputError

Language = Literal["lt", "en"]


class EnvironmentSettings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="KARTOJU_", env_ignore_empty=True, extra="ignore")

    @classmethod
    def load(cls) -> Self:
        """A bad value is named, and never repeated: it may be a secret."""
        try:
            return cls()
        except ValidationError as error:
            first = error.errors()[0]
            name = f"KARTOJU_{str(first['loc'][0]).upper()}" if first["loc"] else "settings"
            raise InputError(f"{name}: {first['msg']}") from None
        except SettingsError as error:
            raise InputError(f"{error}; a list is written as [30, 10]") from None


class Settings(EnvironmentSettings, Policy):
    data_dir: Path = Field(default_factory=lambda: user_data_path("kartoju"))
    database_url: SecretStr | None = None
    network: Path | None = None
    # A folder of further phrase files.
    phrases: Path | None = None
    language: Language = "lt"
    # Whom a stranger is told to ring.
    dispatcher_phone: str = ""
    telegram_token: SecretStr | None = None
    telegram_api: str | None = None
    http_host: str = "127.0.0.1"
    http_port: int = Field(default=8080, ge=0, le=65535)
    # The address at which people reach the web pages, if it is not the host and port above.
    public_url: str | None = None

    def database(self) -> str:
        if self.database_url:
            return self.database_url.get_secret_value()
        return "sqlite:///" + quote(str(self.data_dir / "register.db"))

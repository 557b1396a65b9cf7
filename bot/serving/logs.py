"""One JSON object a line on standard error, with secrets taken out."""

import json
import logging
import os
import re
from datetime import UTC, datetime
from typing import Final, Literal
from urllib.parse import unquote

from pydantic import field_validator

from bot.settings import EnvironmentSettings

_HIDDEN: Final = "[hidden]"
_SECRET_SHAPES: Final = re.compile(
    r"\d{5,}(?::|%3A)[\w-]{30,}"  # a bot's token
    r"|kartoju_[\w-]{32}"  # an API token
    r"|(?<=://)[^/\s:@]*:[^\s@]+(?=@)"  # a password in an address
    r"|(?<=password=)[^\s&]+"
    r"|(?<=start[= ])[\w-]{32}"  # an invite
)
_SECRET_SETTING: Final = re.compile(r"KARTOJU_\w*(TOKEN|SECRET)", re.IGNORECASE)
# They log every job, update and request.
_TALKATIVE: Final = ("apscheduler", "alembic", "aiogram.event", "uvicorn", "httpx")


class LogSettings(EnvironmentSettings):
    log_level: Literal["debug", "info", "warning", "error"] = "info"

    @field_validator("log_level", mode="before")
    @classmethod
    def _any_case(cls, value: str) -> str:
        return value.lower()


class JsonLines(logging.Formatter):
    def __init__(self) -> None:
        super().__init__()
        values = {value for name, value in os.environ.items() if value and _SECRET_SETTING.fullmatch(name)}
        self._secrets = sorted(values | set(map(unquote, values)), key=len, reverse=True)

    def format(self, record: logging.LogRecord) -> str:
        line = {
            "at": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": self._redacted(record.getMessage()),
        }
        if record.exc_info:
            line["exception"] = self._redacted(self.formatException(record.exc_info))
        return json.dumps(line, ensure_ascii=False)

    def _redacted(self, text: str) -> str:
        for secret in self._secrets:
            text = text.replace(secret, _HIDDEN)
        return _SECRET_SHAPES.sub(_HIDDEN, text)


def configure() -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(JsonLines())
    logging.basicConfig(level=LogSettings.load().log_level.upper(), handlers=[handler], force=True)
    logging.captureWarnings(True)
    for name in _TALKATIVE:
        logging.getLogger(name).setLevel(logging.WARNING)

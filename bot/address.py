"""Where people reach the pages."""

import re
from typing import Final

from bot.settings import Settings
from phrasebook.errors import InputError

_ORIGIN: Final = re.compile(r"https?://[^/?#@\s]+", re.IGNORECASE)
_EVERY_INTERFACE: Final = ("0.0.0.0", "::")


def public_address(settings: Settings) -> str:
    if settings.public_url:
        address = settings.public_url.rstrip("/")
        if not _ORIGIN.fullmatch(address):
            raise InputError("KARTOJU_PUBLIC_URL: write an address with no path, such as https://kartoju.example.org")
        return address
    host = "localhost" if settings.http_host in _EVERY_INTERFACE else settings.http_host
    return f"http://{f'[{host}]' if ':' in host else host}:{settings.http_port}"

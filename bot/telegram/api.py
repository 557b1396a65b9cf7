"""Calls to the Bot API. Every failure becomes one ApiError, which never holds the token."""

import logging
import re
import time
from contextlib import aclosing
from typing import Any, Final, Literal
from urllib.parse import quote

from aiogram import Bot
from aiogram import exceptions as errors
from aiogram.client.session.aiohttp import AiohttpSession
from aiogram.client.telegram import PRODUCTION, TelegramAPIServer
from aiogram.methods import GetFile, Response, TelegramMethod

from phrasebook.errors import InputError

log = logging.getLogger(__name__)

# What the bot asks Telegram for.
UPDATE_KINDS: Final = ["message", "edited_message", "callback_query", "my_chat_member"]

_CALL_SECONDS: Final = 10
_DOWNLOAD_SECONDS: Final = 30
_UNREACHABLE_SECONDS: Final = 60

# passing: try again. refused: this request is wrong. forbidden: this chat is closed to the bot.
Kind = Literal["passing", "flood", "migrated", "refused", "forbidden", "conflict", "token"]
_KINDS: Final[dict[type[Exception], Kind]] = {
    errors.TelegramRetryAfter: "flood",
    errors.TelegramMigrateToChat: "migrated",
    errors.TelegramBadRequest: "refused",
    errors.TelegramEntityTooLarge: "refused",
    errors.TelegramForbiddenError: "forbidden",
    errors.TelegramConflictError: "conflict",
    errors.TelegramUnauthorizedError: "token",
}


class ApiError(Exception):
    def __init__(self, kind: Kind, text: str, retry_after: float = 0, new_chat: int = 0) -> None:
        super().__init__(text)
        self.kind, self.retry_after, self.new_chat = kind, retry_after, new_chat


class _RawSession(AiohttpSession):
    """Results stay plain JSON. Validating them would stall polling on one odd update, or resend a sent message."""

    def check_response(self, bot: Bot, method: TelegramMethod[Any], status_code: int, content: str) -> Response[Any]:
        if status_code == 200 and (body := self.json_loads(content)).get("ok"):
            return Response.model_construct(ok=True, result=body.get("result"))
        return super().check_response(bot, method, status_code, content)

    async def close(self) -> None:
        """Without aiogram's pause, which today's aiohttp does not need."""
        if self._session:
            await self._session.close()


class Api:
    def __init__(self, token: str, address: str | None) -> None:
        if not re.fullmatch(r"[0-9]{1,20}:[\w-]+", token, re.ASCII):
            raise InputError("KARTOJU_TELEGRAM_TOKEN is not a bot's token; copy the whole of it from @BotFather")
        if address and not re.fullmatch(r"https?://[^\s/{}]+[^\s{}]*", address):
            raise InputError("KARTOJU_TELEGRAM_API must be an address such as http://localhost:8081")
        self.bot = Bot(token, _RawSession(api=TelegramAPIServer.from_base(address) if address else PRODUCTION))
        self._secrets = (token, quote(token, safe=""))
        self._failing_since: float | None = None
        self._token_refused = False

    async def call(self, method: TelegramMethod[Any], seconds: int | None = None) -> Any:
        """Returns the result as plain JSON, or raises ApiError."""
        try:
            result = await self.bot(method, request_timeout=seconds or _CALL_SECONDS)
        except Exception as error:
            fault = self._fault(method.__api_method__, error)
        else:
            self._failing_since, self._token_refused = None, False
            return result
        self._token_refused |= fault.kind == "token"
        self._failing_since = (self._failing_since or time.monotonic()) if fault.kind == "passing" else None
        # Raised out here, so that it has no context: the original may quote the address, and so the token.
        raise fault

    async def attempt(self, method: TelegramMethod[Any]) -> Any:
        """For a call that the work can do without: None if it failed."""
        try:
            return await self.call(method)
        except ApiError as error:
            log.info("%s", error)
            return None

    async def download(self, file_id: str, limit: int) -> bytes:
        """Stops once it has more than `limit` bytes."""
        found = await self.call(GetFile(file_id=file_id))
        content = bytearray()
        try:
            url = self.bot.session.api.file_url(self.bot.token, found["file_path"])
            async with aclosing(self.bot.session.stream_content(url, timeout=_DOWNLOAD_SECONDS)) as chunks:
                async for chunk in chunks:
                    content += chunk
                    if len(content) > limit:
                        break
        except Exception as error:
            fault = self._fault("download", error)
        else:
            return bytes(content)
        raise fault

    def problem(self) -> str | None:
        if self._token_refused:
            return "Telegram refuses the bot's token"
        if self._failing_since and time.monotonic() - self._failing_since > _UNREACHABLE_SECONDS:
            return "the Bot API cannot be reached"
        return None

    async def close(self) -> None:
        await self.bot.session.close()

    def _fault(self, name: str, error: Exception) -> ApiError:
        text = f"{name}: {getattr(error, 'message', None) or type(error).__name__}"
        for secret in self._secrets:
            text = text.replace(secret, "[hidden]")
        kind = _KINDS.get(type(error), "passing")
        return ApiError(kind, text[:300], getattr(error, "retry_after", 0), getattr(error, "migrate_to_chat_id", 0))

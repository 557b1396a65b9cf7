"""A strict Bot API server on loopback. It keeps Telegram's limits, and fails on request.

Whatever the bot does that Telegram would refuse for being too long, too fast or malformed is also noted in
`violations`, so that a retry cannot hide it. tests/telegram/phones.py plays the people.
"""

import asyncio
import json
import re
import time
from collections import Counter
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, field
from itertools import count
from math import ceil

import aiohttp
from aiohttp import web

TOKEN = "7000000001:AAtest-token_of_a_bot_that_is_not_real"
BOT = {"id": 7000000001, "is_bot": True, "first_name": "Kartoju", "username": "KartojuBot"}
_JSON_PARAMETERS = {"reply_markup", "entities", "reply_parameters", "allowed_updates", "commands", "scope"}
_JSON_PARAMETERS |= {"chat_id", "user_id", "message_id", "message_thread_id", "offset", "limit", "timeout"}
_JSON_PARAMETERS |= {"drop_pending_updates", "link_preview_options", "show_alert"}


class RefusedError(Exception):
    def __init__(self, status, description, **parameters):
        self.status, self.description, self.parameters = status, description, parameters

    def response(self):
        body = {"ok": False, "error_code": self.status, "description": self.description}
        return web.json_response(
            body | ({"parameters": self.parameters} if self.parameters else {}), status=self.status
        )


def too_many(seconds):
    return RefusedError(429, f"Too Many Requests: retry after {seconds}", retry_after=seconds)


SERVER_ERROR = RefusedError(500, "Internal Server Error")
NOT_FOUND = RefusedError(404, "Not Found")
# A proxy's page in place of JSON; no answer at all; a request that took effect but whose answer was lost.
BAD_GATEWAY, HANG, ANSWER_LOST = "bad gateway", "hang", "answer lost"


@dataclass
class Fault:
    method: str
    how: object
    times: float
    chat: int | None


@dataclass
class Chat:
    id: int
    type: str = "private"
    # What the bot has sent, as Message objects.
    received: list = field(default_factory=list)
    sent_at: list = field(default_factory=list)
    flooded_until: float = 0
    # Why the bot gets 403 here, if it does.
    closed: str | None = None
    administrators: set = field(default_factory=set)
    topics: set = field(default_factory=set)
    migrated_to: int | None = None
    numbers: count = field(default_factory=lambda: count(1))

    def plain(self):
        return {"id": self.id, "type": self.type}


class BotApi:
    def __init__(self, clock=time.time, chat_gap_seconds=1.0, per_second=30, group_messages=20, group_seconds=60):
        self.clock = clock
        self.chat_gap_seconds, self.per_second = chat_gap_seconds, per_second
        self.group_messages, self.group_seconds = group_messages, group_seconds
        self.privacy_mode = False
        self.chats, self.files, self.menus, self.answered_taps = {}, {}, {}, {}
        # Updates that the bot has not acknowledged.
        self.pending = []
        self.next_update_id = 1000
        self.webhook = None
        self.faults, self.violations = [], []
        self.calls, self.conflicts = Counter(), 0
        self._news = asyncio.Event()
        self._poller = None
        self._sent_at = []

    @asynccontextmanager
    async def serving(self):
        app = web.Application(client_max_size=50 * 2**20)
        app.router.add_route("*", "/bot{token}/{method}", self._handle)
        app.router.add_get("/file/bot{token}/{path:.+}", self._download)
        runner = web.AppRunner(app, access_log=None, handler_cancellation=True, shutdown_timeout=0.1)
        await runner.setup()
        await web.TCPSite(runner, "127.0.0.1", 0).start()
        self.url = f"http://127.0.0.1:{runner.addresses[0][1]}"
        pushing = asyncio.create_task(self._push_to_webhook())
        try:
            yield self
        finally:
            pushing.cancel()
            await asyncio.gather(pushing, return_exceptions=True)
            await runner.cleanup()

    def fail(self, method, how, times=1, chat=None):
        """`method` may be "download". Set the returned fault's `times` to 0 to mend it."""
        self.faults.append(fault := Fault(method, how, times, chat))
        return fault

    def push(self, **content):
        update = {"update_id": self.next_update_id, **content}
        self.next_update_id += 1
        self.repeat(update)
        return update

    def repeat(self, update):
        self.pending.append(update)
        self._news.set()

    async def _handle(self, request):
        method, given = request.match_info["method"], await _parameters(request)
        self.calls[method] += 1
        how = self._fault_for(method, given.get("chat_id"))
        try:
            if request.match_info["token"] != TOKEN:
                raise RefusedError(401, "Unauthorized")
            if isinstance(how, RefusedError):
                if chat := self.chats.get(given.get("chat_id")):
                    chat.flooded_until = time.monotonic() + how.parameters.get("retry_after", 0)
                raise how
            if how == BAD_GATEWAY:
                return web.Response(status=502, text=f"<h1>Bad Gateway</h1> {request.url}", content_type="text/html")
            if how == HANG:
                await asyncio.Future()
            handler = getattr(self, "on_" + re.sub("[A-Z]", lambda capital: "_" + capital[0].lower(), method), None)
            if handler is None:
                raise NOT_FOUND
            result = handler(**given)
            result = await result if asyncio.iscoroutine(result) else result
        except RefusedError as refusal:
            return refusal.response()
        if how == ANSWER_LOST:
            request.transport.abort()
        return web.json_response({"ok": True, "result": result})

    def _fault_for(self, method, chat):
        for fault in self.faults:
            if fault.times > 0 and fault.method == method and fault.chat in (None, chat):
                fault.times -= 1
                return fault.how
        return None

    def _require(self, holds, description):
        if not holds:
            self.violations.append(description)
            raise RefusedError(400, f"Bad Request: {description}")

    def on_get_me(self):
        return {**BOT, "can_read_all_group_messages": not self.privacy_mode}

    async def on_get_updates(self, offset=0, limit=100, timeout=0, allowed_updates=()):  # noqa: ASYNC109
        if self.webhook:
            raise RefusedError(409, "Conflict: can't use getUpdates method while webhook is active")
        self._require(offset >= 0, "a negative offset drops updates")
        self.pending = [update for update in self.pending if update["update_id"] >= offset]
        self._poller = me = object()
        self._news.set()
        with suppress(TimeoutError):
            async with asyncio.timeout(timeout):
                while not self.pending and self._poller is me:
                    self._news.clear()
                    await self._news.wait()
        if self._poller is not me:
            self.conflicts += 1
            raise RefusedError(409, "Conflict: terminated by other getUpdates request")
        return self.pending[:limit]

    def on_set_webhook(self, url, secret_token=None, drop_pending_updates=False, **_):
        self._require(not drop_pending_updates, "pending updates were dropped")
        self._require(re.fullmatch(r"[\w-]{1,256}", secret_token or ""), "the webhook has no good secret")
        self._require(url.startswith("http://127.0.0.1:"), "this server calls only loopback")
        self.webhook = url, secret_token
        return True

    def on_delete_webhook(self, drop_pending_updates=False):
        self._require(not drop_pending_updates, "pending updates were dropped")
        self.webhook = None
        return True

    def on_get_webhook_info(self):
        return {"url": self.webhook[0] if self.webhook else "", "pending_update_count": len(self.pending)}

    async def _push_to_webhook(self):
        async with aiohttp.ClientSession() as session:
            while True:
                if self.webhook and self.pending:
                    url, secret = self.webhook
                    headers = {"X-Telegram-Bot-Api-Secret-Token": secret}
                    with suppress(aiohttp.ClientError):
                        async with session.post(url, json=self.pending[0], headers=headers) as response:
                            self.calls[f"webhook {response.status}"] += 1
                            if response.status == 200:
                                del self.pending[0]
                await asyncio.sleep(0.02)

    def on_set_my_commands(self, commands, scope=None):
        for each in commands:
            self._require(re.fullmatch("[a-z0-9_]{1,32}", each["command"]), "BOT_COMMAND_INVALID")
            self._require(0 < len(each["description"]) <= 256, "BOT_COMMAND_DESCRIPTION_INVALID")
        self.menus[scope and scope.get("chat_id")] = [each["command"] for each in commands]
        return True

    def on_get_chat_member(self, chat_id, user_id):
        status = "administrator" if user_id in self._open_chat(chat_id).administrators else "member"
        return {"status": status, "user": {"id": user_id, "is_bot": False, "first_name": "A"}}

    def on_answer_callback_query(self, callback_query_id, text="", show_alert=False):
        self._require(len(text) <= 200, "MESSAGE_TOO_LONG")
        self.answered_taps[callback_query_id] = text
        return True

    def on_edit_message_reply_markup(self, chat_id, message_id):
        message = next((each for each in self._open_chat(chat_id).received if each["message_id"] == message_id), {})
        if message.pop("reply_markup", None) is None:
            raise RefusedError(400, "Bad Request: message is not modified")
        return message

    def on_send_message(self, text="", entities=(), link_preview_options=None, parse_mode=None, **envelope):
        length = len(text.encode("utf-16-le")) // 2
        self._require(text.strip(), "message text is empty")
        self._require(length <= 4096, "message is too long")
        self._require(parse_mode is None, "can't parse entities")
        for each in entities:
            self._require(0 <= each["offset"] < each["offset"] + each["length"] <= length, "entity out of the text")
        return self._post({"text": text, "entities": list(entities)}, **envelope)

    def on_send_document(self, document, **envelope):
        return self._post({"document": self._kept(*document)}, **envelope)

    def on_send_voice(self, voice, **envelope):
        return self._post({"voice": self._kept(*voice)}, **envelope)

    def _kept(self, name, content):
        self._require(content, "file must be non-empty")
        self.files[file_id := f"file{len(self.files)}"] = content
        return {"file_id": file_id, "file_unique_id": file_id, "file_name": name, "duration": 1}

    def on_get_file(self, file_id):
        if file_id not in self.files:
            raise RefusedError(400, "Bad Request: invalid file_id")
        self._require(len(self.files[file_id]) <= 20 * 2**20, "file is too big")
        return {"file_id": file_id, "file_unique_id": file_id, "file_path": f"voice/{file_id}"}

    async def _download(self, request):
        if request.match_info["token"] != TOKEN or self._fault_for("download", None):
            return web.Response(status=502)
        return web.Response(body=self.files[request.match_info["path"].removeprefix("voice/")])

    def _open_chat(self, chat_id):
        chat = self.chats.get(chat_id)
        if chat is None:
            raise RefusedError(400, "Bad Request: chat not found")
        if chat.closed:
            raise RefusedError(403, f"Forbidden: {chat.closed}")
        if chat.migrated_to:
            upgraded = "Bad Request: group chat was upgraded to a supergroup chat"
            raise RefusedError(400, upgraded, migrate_to_chat_id=chat.migrated_to)
        return chat

    def _post(self, content, chat_id, message_thread_id=None, reply_markup=None, reply_parameters=None):
        chat = self._open_chat(chat_id)
        if message_thread_id and message_thread_id not in chat.topics:
            raise RefusedError(400, "Bad Request: message thread not found")
        keys = [key for row in (reply_markup or {}).get("inline_keyboard", ()) for key in row]
        self._require(len(keys) <= 100, "reply markup is too long")
        for key in keys:
            self._require(key["text"] and 0 < len(key["callback_data"].encode()) <= 64, "BUTTON_DATA_INVALID")
        self._keep_pace(chat)
        message = {"message_id": next(chat.numbers), "date": int(self.clock()), "chat": chat.plain(), "from": BOT}
        message |= content | ({"reply_markup": reply_markup} if reply_markup else {})
        message |= {"message_thread_id": message_thread_id, "is_topic_message": True} if message_thread_id else {}
        message |= {"replies_to": reply_parameters["message_id"]} if reply_parameters else {}
        chat.received.append(message)
        return message

    def _keep_pace(self, chat):
        now = time.monotonic()
        windows = [(chat.sent_at, 1, self.chat_gap_seconds), (self._sent_at, self.per_second, 1)]
        windows += [(chat.sent_at, self.group_messages, self.group_seconds)] if chat.type != "private" else []
        opens = max([chat.flooded_until, *(times[-most] + span for times, most, span in windows if len(times) >= most)])
        if opens > now:
            self.violations.append(f"chat {chat.id} was written to {opens - now:.3f} s too soon")
            raise too_many(ceil(opens - now))
        chat.sent_at.append(now)
        self._sent_at.append(now)


async def _parameters(request):
    if request.content_type == "application/json":
        return await request.json()
    form = await request.post()
    given = {}
    for name, value in form.items():
        if isinstance(value, str) and value.startswith("attach://") and name != "text":
            file = form[value.removeprefix("attach://")]
            given[name] = file.filename, file.file.read()
            file.file.close()
        elif isinstance(value, str):
            given[name] = json.loads(value) if name in _JSON_PARAMETERS else value
    return given

"""People at their phones, on the far side of tests/telegram/bot_api.py."""

import asyncio
import time
from itertools import count

from tests.telegram.bot_api import BOT, Chat

PATIENCE_SECONDS = 90
_taps = count(1)


async def until(condition, about=""):
    """Returns the condition's first true value."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (found := condition()):
        assert time.monotonic() < deadline, f"waited in vain: {about() if callable(about) else about}"
        await asyncio.sleep(0.01)
    return found


def shown(message):
    file = message.get("document") or message.get("voice")
    return f"<{file['file_name']}>" if file else message["text"]


def keys_of(message):
    rows = message.get("reply_markup", {}).get("inline_keyboard", ())
    return {key["text"]: key["callback_data"] for row in rows for key in row}


class Screen:
    """One chat, as its readers see it."""

    def __init__(self, api, chat):
        self.api, self.chat = api, api.chats.setdefault(chat.id, chat)
        self.id = chat.id
        self._read = set()
        self._typed = []

    @property
    def texts(self):
        return [shown(message) for message in self.chat.received]

    def holding(self, *words):
        return [message for message in self.chat.received if all(each in shown(message) for each in words)]

    async def sees(self, *words):
        """Waits for a message with all these words that no earlier call has returned."""

        def unread():
            return next((each for each in self.holding(*words) if each["message_id"] not in self._read), None)

        message = await until(unread, lambda: f"{words} in\n{self.transcript()}")
        self._read.add(message["message_id"])
        return message

    def note(self, name, words):
        self._typed.append((len(self.chat.received), f">>> {name}: {words}"))

    def transcript(self):
        lines = [(place, 0, words) for place, words in self._typed]
        for place, message in enumerate(self.chat.received):
            lines.append((place, 1, "\n".join([shown(message), *(f"  [{label}]" for label in keys_of(message))])))
        return "\n\n".join(words for *_, words in sorted(lines, key=lambda line: line[:2]))


class Group(Screen):
    def __init__(self, api, chat_id=-4001, kind="group", administrators=(), topics=()):
        super().__init__(api, Chat(chat_id, kind, administrators=set(administrators), topics=set(topics)))

    def become_supergroup(self, chat_id=-1_002_000_000_001):
        self.chat.migrated_to = chat_id
        return Group(self.api, chat_id, "supergroup", self.chat.administrators)


class Phone(Screen):
    """A person and their private chat with the bot. `where` is a Group, if they speak in one."""

    def __init__(self, api, account, name):
        super().__init__(api, Chat(account))
        self.name = name
        self.user = {"id": account, "is_bot": False, "first_name": name}

    def message(self, where=None, *, ago=0, topic=None, **content):
        chat = (where or self).chat
        plain = {"message_id": next(chat.numbers), "date": int(self.api.clock() - ago), "chat": chat.plain()}
        plain |= {"message_thread_id": topic, "is_topic_message": True} if topic else {}
        return {**plain, "from": self.user, **content}

    def send(self, where=None, **content):
        message, chat = self.message(where, **content), (where or self).chat
        (where or self).note(self.name, message.get("text") or f"<{', '.join(content)}>")
        hidden = self.api.privacy_mode and chat.type != "private" and BOT["id"] not in chat.administrators
        if hidden and not message.get("text", "").startswith("/"):
            return None
        return self.api.push(message=message)

    def say(self, text, where=None, **content):
        return self.send(where, text=text, **content)

    def forward(self, text, where=None):
        return self.say(text, where, forward_origin={"type": "user", "date": 1, "sender_user": BOT})

    def edit(self, update, text):
        return self.api.push(edited_message={**update["message"], "text": text, "edit_date": int(self.api.clock())})

    def speak(self, audio, where=None, seconds=3, **content):
        self.api.files[file_id := f"file{len(self.api.files)}"] = audio
        voice = {"file_id": file_id, "file_unique_id": file_id, "duration": seconds, "file_size": len(audio)}
        return self.send(where, voice={**voice, "mime_type": "audio/ogg"}, **content)

    def tap(self, message, label):
        """`label` is part of the button's."""
        found = [data for text, data in keys_of(message).items() if label in text]
        assert found, f"no {label!r} among {list(keys_of(message))}"
        self.note(self.name, f"[{label}]")
        return self.tap_data(message, found[0])

    def tap_data(self, message, data):
        tap = {"id": str(next(_taps)), "from": self.user, "chat_instance": "1", "message": dict(message), "data": data}
        return self.api.push(callback_query=tap)

    def block(self):
        self.chat.closed = "bot was blocked by the user"

    def never_started(self):
        self.chat.closed = "bot can't initiate conversation with a user"

    def change_membership(self, group, old, new):
        before, after = ({"status": status, "user": BOT} for status in (old, new))
        change = {"chat": group.chat.plain(), "from": self.user, "date": int(self.api.clock())}
        self.api.push(my_chat_member={**change, "old_chat_member": before, "new_chat_member": after})

"""One update in its setting: who spoke, where, and where the answer goes."""

import asyncio
from collections.abc import Coroutine, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, Self

from aiogram.types import Chat, Message, Update, User

from bot.desk.events import Event
from bot.desk.inputs import Command, Input
from bot.replies import catalog
from bot.service.core import Service
from bot.service.floods import FloodError
from bot.service.payloads import Payload
from bot.service.routing import Origin
from bot.settings import Settings
from bot.telegram.api import Api
from bot.telegram.courier import Courier
from bot.telegram.letters import Letters
from bot.telegram.outgoing import Address, Key, Part, text_parts
from bot.telegram.pace import Allowance
from bot.telegram.settings import TelegramSettings
from bot.voice import Listener
from nlu.reading import Reading
from phrasebook.roster import Person


@dataclass
class Kit:
    """What the routers work with."""

    service: Service
    settings: Settings
    own_settings: TelegramSettings
    api: Api
    letters: Letters
    courier: Courier
    listener: Listener
    most_voice_notes: int
    # What getMe said; empty until it has answered.
    me: dict[str, Any] = field(default_factory=dict)
    each_outsider: Allowance = field(default_factory=lambda: Allowance(3, 300))
    all_outsiders: Allowance = field(default_factory=lambda: Allowance(30, 60))
    hints: Allowance = field(default_factory=lambda: Allowance(1, 3600))
    flood_notices: Allowance = field(default_factory=lambda: Allowance(1, 5))
    taps: Allowance = field(default_factory=lambda: Allowance(1, 2))
    documents: Allowance = field(default_factory=lambda: Allowance(6, 60))
    # Long exports must leave threads for the register's work.
    printing: asyncio.Semaphore = field(default_factory=lambda: asyncio.Semaphore(2))
    errands: set[asyncio.Task[Any]] = field(default_factory=set)

    def spawn(self, errand: Coroutine[Any, Any, Any]) -> None:
        """For a call that nothing must wait for."""
        task = asyncio.create_task(errand)
        self.errands.add(task)
        task.add_done_callback(self.errands.discard)


@dataclass
class Visit:
    kit: Kit
    payload: Payload
    # Names what was said for good, however often Telegram repeats it.
    source_id: str
    account: int
    here: Address
    # None for a stranger, and for an anonymous sender.
    member: Person | None
    anonymous: bool
    # Others may read this chat, and nobody has said that they should.
    unbound: bool
    language: str

    @classmethod
    def of(cls, update: Update, payload: Payload, kit: Kit) -> Self:
        """Blocks on the database."""
        user, chat, message = _parties(update)
        anonymous = user is None or (message is not None and not update.callback_query and bool(message.sender_chat))
        account = user.id if user else 0
        member = None if anonymous else kit.service.person_with_account(account)
        here = Address(account)
        if chat and chat.type != "private":
            thread = message.message_thread_id if message and message.is_topic_message else None
            here = Address(chat.id, thread, message.message_id if message and not update.callback_query else None)
        group = kit.service.links.group() if here.is_group else None
        unbound = here.is_group and (group is None or group.chat != here.chat)
        language = kit.letters.language_of(member.key if member and (unbound or not here.is_group) else None)
        said = f"tap:{update.callback_query.id}" if update.callback_query else f"{here.chat}:{_number(message)}"
        return cls(
            kit, payload, f"telegram:{kit.api.bot.id}:{said}", account, here, member, anonymous, unbound, language
        )

    @property
    def at(self) -> datetime:
        return datetime.fromisoformat(self.payload.body["at"])

    @property
    def person(self) -> Person:
        assert self.member, "the outsiders' router takes everybody else"
        return self.member

    @property
    def private_chat(self) -> Address:
        return Address(self.account)

    @property
    def answer_to(self) -> Address:
        return self.private_chat if self.unbound and self.member else self.here

    def text(self, message: str, /, **args: Any) -> str:
        return catalog.text(self.language, f"telegram-{message}", **args)

    def send(self, parts: Sequence[Part], to: Address | None = None) -> asyncio.Future[bool]:
        return self.kit.courier.answer(to or self.answer_to, parts)

    def say(
        self, message: str, /, keys: Iterable[Key] = (), to: Address | None = None, **args: Any
    ) -> asyncio.Future[bool]:
        lines = self.text(message, **args).splitlines()
        return self.send(text_parts("\n".join(line for line in lines if line.strip()), keys), to)

    async def read(self, text: str) -> Reading:
        """For a look only: the desk reads it again, knowing the exchange."""
        service = self.kit.service
        return await asyncio.to_thread(lambda: service.desk.reader(service.state()).read(text, self.at))

    async def matters(self, text: str) -> bool:
        """Whether it is more than ordinary talk."""
        reading = await self.read(text)
        return reading.status != "none" and not (reading.phrase or "").startswith("talk.")

    async def submit(self, said: Input, source_id: str | None = None) -> tuple[Event, ...] | None:
        """The desk's reply goes out through the outbox. None if it was refused as a flood."""
        origin = Origin(*self.answer_to)
        try:
            events = await asyncio.to_thread(self.kit.service.submit, source_id or self.source_id, said, origin)
        except FloodError:
            if self.kit.flood_notices.take(self.account):
                self.say("flood")
            return None
        if events:
            self.mention_binding()
        return events

    async def command(self, name: str, *args: str) -> tuple[Event, ...]:
        return await self.submit(Command(self.person.key, name, args, self.at)) or ()

    async def defer(self, queue: str) -> None:
        """The same update is fed to the routers again, from that queue."""
        await asyncio.to_thread(self.kit.service.payloads.store, queue, {self.payload.source_id: self.payload.body})

    def mention_binding(self) -> None:
        """Says why the answer came in private; in the group itself only if the bot cannot write to them there."""

        async def tell() -> None:
            if not await self.say("unbound"):
                self.say("unbound-unreached", to=self.here)

        if self.unbound and self.kit.hints.take((self.account, self.here.chat)):
            self.kit.spawn(tell())


def _parties(update: Update) -> tuple[User | None, Chat | None, Message | None]:
    if tap := update.callback_query:
        tapped = tap.message
        return tap.from_user, tapped.chat if tapped else None, tapped if isinstance(tapped, Message) else None
    if change := update.my_chat_member:
        return change.from_user, change.chat, None
    message = update.message or update.edited_message
    assert message, "only the kinds that the bot asks for are fed"
    return message.from_user, message.chat, message


def _number(message: Message | None) -> int:
    return message.message_id if message else 0

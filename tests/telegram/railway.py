"""The real channel, service and desk in this process, against the strict server, on a clock that tests can move."""

import asyncio
import time
from contextlib import AsyncExitStack, closing
from datetime import timedelta
from functools import cache

from bot import reminders
from bot.desk.events import QUIET_EVENTS
from bot.service.core import Service
from bot.service.settings import ServiceSettings
from bot.service.upkeep import Upkeep
from bot.settings import Settings
from bot.telegram.channel import TelegramChannel
from bot.telegram.pace import Limits
from bot.telegram.settings import TelegramSettings
from bot.voice import VoiceSettings
from bot.wiring import build_desk
from storage import inbox, outbox
from storage.database import file_address
from storage.schema import open_database
from tests.people import PEOPLE, at
from tests.telegram.bot_api import TOKEN, BotApi
from tests.telegram.phones import Group, Phone, until

# Past 32 bits, as real ones are.
ACCOUNTS = {person.key: 5_000_000_000 + index for index, person in enumerate(PEOPLE)}
QUICK = {"chat_gap_seconds": 0.01, "per_second": 500, "group_messages": 500, "group_seconds": 1}
PHONE_NUMBER = "+370 5 000 0000"

ORDER = "Traukinio Nr. 217 mašinistui: Kauno–Jiesios tarpstočio 40 km važiuoti ne didesniu kaip 25 km/h greičiu"
READBACK = (
    "Įsakymas Nr. 1, traukinys 217, Kauno–Jiesios tarpstočio 40 km važiuosiu ne didesniu kaip 25 km/h greičiu. "
    "Tvarkdarys Petraitis, mašinistas Kazlauskas"
)
REQUEST = (
    "Nuo 10.00 iki 12.00 Lentvario–Vievio tarpstočio 27 km lyginiame kelyje išduokite įspėjamuosius lapelius: "
    "važiuoti ne didesniu kaip 40 km/h greičiu"
)
OBSTACLE = "Lūžęs bėgis Lentvario–Vievio tarpstočio 27 km!"
CHATTER = "Kas einat pietauti?"


@cache
def _desk():
    return build_desk(Settings.model_construct())


def prepare_register(path):
    """It has the roster, and the day's checkpoint, which would otherwise land among a test's messages."""
    with closing(open_database(file_address(path))) as database:
        service = Service(database, _desk(), clock=lambda: at("09:00"), outbox=False)
        service.change_roster(PEOPLE, accounts=ACCOUNTS)
        Upkeep(service, sending=False).post_checkpoint()


class Railway:
    def __init__(self, register):
        self._address = file_address(register)
        self._origin = at("09:00") - timedelta(seconds=time.monotonic())
        self._stacks, self._databases = [], []
        self.api = BotApi(lambda: self.now().timestamp(), **QUICK)
        self.limits = Limits(**QUICK)
        self.service = self.new_service()
        self.phones = {key: Phone(self.api, account, key) for key, account in ACCOUNTS.items()}
        self.dispatcher, self.driver, self.master = (
            self.phones[key] for key in ("Petraitis", "Kazlauskas", "Jonaitis")
        )
        self.stranger = Phone(self.api, 6_000_000_000, "Praeivis")

    def now(self):
        return self._origin + timedelta(seconds=time.monotonic())

    def skip_to(self, clock):
        self._origin += at(clock) - self.now()

    def limit(self, **limits):
        """Both sides get them; call it before `start`."""
        vars(self.api).update(limits)
        self.limits = Limits(**QUICK | limits)

    def new_service(self, **settings):
        self._databases.append(open_database(self._address))
        return Service(self._databases[-1], _desk(), ServiceSettings.model_construct(**settings), clock=self.now)

    def channel(self, service=None, listener=None, token=TOKEN, **own):
        settings = Settings(telegram_token=token, telegram_api=self.api.url, dispatcher_phone=PHONE_NUMBER)
        voice = VoiceSettings(speech_queue=2)
        return TelegramChannel(settings, service or self.service, TelegramSettings(**own), voice, self.limits, listener)

    async def start(self, service=None, **options):
        """One more worker. Returns its channel."""
        channel, stack = self.channel(service, **options), AsyncExitStack()
        self._stacks.append(stack)
        await stack.enter_async_context(reminders.running(service or self.service, sending=True, backlogs=["telegram"]))
        await stack.enter_async_context(channel.running())
        return channel

    async def stop(self):
        while self._stacks:
            await self._stacks.pop().aclose()

    def close(self):
        for database in self._databases:
            database.close()

    def bound_group(self, **options):
        group = Group(self.api, **options)
        self.service.links.bind_group(group.id)
        return group

    def events(self, name=None):
        entries = (entry.plain for entry in self.service.history.stream())
        routine = (*QUIET_EVENTS, "roster.changed", "checkpoint.posted")
        return [each for each in entries if (each["event"] == name if name else each["event"] not in routine)]

    async def handled(self):
        """Waits until every update so far has been through the routers."""
        await until(lambda: not self.api.pending and not self._backlog(inbox), "the inbox to empty")

    async def settled(self, *phones):
        """Also waits for the outbox, and for all that the routers have queued for these people."""
        await self.handled()
        await until(lambda: not self._backlog(outbox), "the outbox to empty")
        for phone in phones:
            phone.say("/kalba")
        await asyncio.gather(*(phone.sees("Language") for phone in phones))

    def _backlog(self, queue):
        with self.service.database.read() as connection:
            return queue.backlog(connection)[0]

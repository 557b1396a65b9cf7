"""The commands: their names in each language, and who is offered which."""

from collections.abc import Collection
from typing import Final, NamedTuple

from aiogram.filters import Command
from aiogram.methods import SetMyCommands
from aiogram.types import BotCommand, BotCommandScopeChat

from bot.replies import catalog
from phrasebook.roster import TRACK_ROLES, TRAFFIC_ROLES, Role


class Entry(NamedTuple):
    english: str
    lithuanian: str
    roles: Collection[Role] = tuple(Role)
    # As a Lithuanian keyboard would write it.
    accented: tuple[str, ...] = ()


_ENTRIES: Final = (
    Entry("obstacle", "kliutis", accented=("kliūtis",)),
    Entry("live", "dabar"),
    Entry("new", "naujas"),
    Entry("signon", "traukinys", (Role.DRIVER,)),
    Entry("signoff", "atsijungti", (Role.DRIVER,)),
    Entry("handover", "perduoti", (*TRAFFIC_ROLES, *TRACK_ROLES, Role.POWER_DISPATCHER)),
    Entry("slip", "lapelis", (*TRAFFIC_ROLES, Role.DRIVER)),
    Entry("request", "reikalavimas", TRACK_ROLES),
    Entry("permit", "leidimas", (Role.STATION_MASTER,)),
    Entry("journal", "zurnalas", (*TRAFFIC_ROLES, Role.DISTRICT_HEAD, Role.DIRECTOR), ("žurnalas",)),
    Entry("cancel", "atsisakyti"),
    Entry("web", "lenta"),
    Entry("language", "kalba"),
    Entry("help", "pagalba"),
    # It makes sense only in a group, so no role's own menu has it.
    Entry("bind", "susieti", ()),
)


def named(english: str) -> Command:
    """A filter for the command under any of its names."""
    entry = next(each for each in _ENTRIES if each.english == english)
    return Command(entry.english, entry.lithuanian, *entry.accented, ignore_case=True, ignore_mention=True)


def general_menu(language: str) -> SetMyCommands:
    return SetMyCommands(commands=[_shown(entry, language) for entry in _ENTRIES])


def personal_menu(account: int, role: Role, language: str) -> SetMyCommands:
    commands = [_shown(entry, language) for entry in _ENTRIES if role in entry.roles]
    return SetMyCommands(commands=commands, scope=BotCommandScopeChat(chat_id=account))


def _shown(entry: Entry, language: str) -> BotCommand:
    name = entry.lithuanian if language == "lt" else entry.english
    return BotCommand(command=name, description=catalog.text(language, f"telegram-menu-{entry.english}"))

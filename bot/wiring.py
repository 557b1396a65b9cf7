"""Builds the desk from the settings, the same way for every command."""

from bot.desk.desk import Desk
from bot.settings import Settings
from phrasebook.network_file import load_network
from phrasebook.phrases import load_phrasebook


def build_desk(settings: Settings) -> Desk:
    return Desk(load_network(settings.network), load_phrasebook(settings.phrases), settings)

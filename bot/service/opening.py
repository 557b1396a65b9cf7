"""The register and the service that the settings name.

With `create` off a missing register is an error, because a command that only reads should not start one.
"""

from collections.abc import Iterator
from contextlib import closing, contextmanager

from bot.service.core import Service
from bot.service.settings import ServiceSettings
from bot.settings import Settings
from storage.database import Database
from storage.schema import open_database


def open_register(settings: Settings, *, create: bool = True) -> Database:
    return open_database(settings.database(), create=create, backups=settings.data_dir / "backups")


@contextmanager
def open_service(settings: Settings, *, create: bool = True) -> Iterator[Service]:
    from bot.wiring import build_desk

    own = ServiceSettings.load()
    desk = build_desk(settings)
    with closing(open_register(settings, create=create)) as database:
        yield Service(database, desk, own)

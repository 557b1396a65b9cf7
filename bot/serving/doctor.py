"""What `kartoju doctor` looks at."""

import asyncio
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Final

from bot.service.core import Service
from bot.service.opening import open_service
from bot.serving.channel import Channel, Check
from bot.serving.health import measure
from bot.settings import Settings
from phrasebook.roster import Role, Roster
from storage.errors import StorageError
from storage.verify import verify

_LOW_DISK_BYTES: Final = 500 * 2**20
_NAMES_SHOWN: Final = 8


def examine(settings: Settings, build_channels: Callable[[Settings, Service], Sequence[Channel]]) -> Iterator[Check]:
    try:
        with open_service(settings, create=False) as service:
            yield from _database(service)
            linked = service.links.all() if settings.telegram_token else None
            yield from _roster(service.state().roster, linked)
            if not settings.telegram_token:
                yield Check(
                    "warning", "telegram", "off, so only the web pages reach people; set KARTOJU_TELEGRAM_TOKEN"
                )
            for channel in build_channels(settings, service):
                yield from asyncio.run(channel.checks())
    except StorageError as error:
        yield Check("failed", "database", str(error))


def _database(service: Service) -> Iterator[Check]:
    database = service.database
    database.try_writing()
    yield Check("ok", "database", f"{database.name} takes writes")
    if database.path and (free := shutil.disk_usage(database.path.parent).free) < _LOW_DISK_BYTES:
        yield Check("warning", "disk", f"only {free // 2**20} MB are free")
    finding = verify(database)
    yield Check(
        "failed" if finding.fault else "ok", "register", finding.fault or f"whole up to entry {finding.head.seq}"
    )
    for problem in measure(service).stuck():
        yield Check("warning", "queues", f"{problem}; is `kartoju serve` running?")


def _roster(roster: Roster, linked: Mapping[str, int] | None) -> Iterator[Check]:
    if roster.in_role(Role.DISPATCHER):
        yield Check("ok", "roster", f"{len(roster)} on it")
    else:
        yield Check("failed", "roster", "no dispatcher, so obstacles reach nobody; run `kartoju staff import`")
    gaps = {
        "station masters with no post get no closure orders": (
            person.key for person in roster.in_role(Role.STATION_MASTER) if not person.post
        ),
        "the superior of these is not on the roster": (
            person.key for person in roster if person.superior and not roster.get(person.superior)
        ),
        "not linked to Telegram (see `kartoju staff invite`)": (
            person.key for person in roster if linked is not None and person.key not in linked
        ),
    }
    for gap, people in gaps.items():
        if names := _some(people):
            yield Check("warning", "roster", f"{gap}: {names}")


def _some(people: Iterable[str]) -> str:
    names = sorted(people)
    more = len(names) - _NAMES_SHOWN
    return ", ".join(names[:_NAMES_SHOWN]) + (f" and {more} more" if more > 0 else "")

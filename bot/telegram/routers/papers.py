"""Documents on request: an entry's PDF, and journals. Slips and permits are the desk's own commands."""

import asyncio
import logging
import re
from collections.abc import Callable
from datetime import date, timedelta
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Final, NamedTuple

from aiogram import F, Router
from aiogram.filters import CommandObject
from aiogram.types import CallbackQuery, Message

from bot.desk.events import Event
from bot.printing import attachments, journals
from bot.service.core import Service
from bot.telegram import menu
from bot.telegram.letters import PDF
from bot.telegram.outgoing import File, Key
from bot.telegram.routers.buttons import acknowledge, bounced, counted
from bot.telegram.routers.live import live_items
from bot.telegram.visit import Visit
from phrasebook.clock import local
from phrasebook.errors import InputError

log = logging.getLogger(__name__)

_JOURNAL: Final = "~journal "
_MAX_UPLOAD_BYTES: Final = 50 * 10**6
_EVERY_POST: Final = ("visi", "all")


class _Wish(NamedTuple):
    """What the words after the command name so far. Each button repeats them and adds one."""

    journal: str | None
    days: list[str]
    kind: str | None
    post: str


def router() -> Router:
    papers = Router(name="papers")
    papers.message.register(journal_typed, menu.named("journal"))
    papers.callback_query.register(journal_tapped, F.data.startswith(_JOURNAL))
    papers.callback_query.register(send_pdf, F.data.startswith(PDF))
    return papers


async def send_pdf(tap: CallbackQuery, visit: Visit) -> None:
    if not bounced(tap, visit):
        event = await _event_named(visit, str(tap.data).removeprefix(PDF))
        if event and attachments.has_paper(event) and attachments.may_fetch(visit.person, event):
            _prepare(visit, partial(_pdf, visit.kit.service, event))
        else:
            visit.say("paper-gone")
        counted(tap, visit)
    acknowledge(tap, visit)


async def journal_typed(_: Message, command: CommandObject, visit: Visit) -> None:
    _next_step(visit, command.args or "")


async def journal_tapped(tap: CallbackQuery, visit: Visit) -> None:
    if not bounced(tap, visit):
        _next_step(visit, str(tap.data).removeprefix(_JOURNAL))
        counted(tap, visit)
    acknowledge(tap, visit, used=journals.may_export(visit.person))


async def _event_named(visit: Visit, name: str) -> Event | None:
    """An entry's number, or the topic of something live."""
    if re.fullmatch(r"[0-9]{1,15}", name):
        entry = await asyncio.to_thread(visit.kit.service.history.get, int(name))
        return entry.event if entry else None
    return next((item for item in await live_items(visit) if item.topic == name), None)


def _next_step(visit: Visit, words: str) -> None:
    if not journals.may_export(visit.person):
        visit.say("journal-role")
        return
    wish = _wish_in(words)
    if wish.post and not (wish.journal and wish.days):
        visit.say("journal-usage")
    elif wish.journal is None:
        # A phone would cut the titles short on a button.
        labels = {name: name if "-" in name else visit.text(f"journal-{name}") for name in journals.TITLES}
        titles = "\n".join(f"{label}: {journals.TITLES[name]}" for name, label in labels.items())
        keys = [_key(label, wish._replace(journal=name)) for name, label in labels.items()]
        visit.say("journal-which", keys, titles=titles)
    elif not wish.days:
        periods = _periods(local(visit.at).date())
        keys = [_key(visit.text(f"period-{name}"), wish._replace(days=days)) for name, days in periods.items()]
        visit.say("journal-when", keys, journal=wish.journal)
    elif wish.kind is None and not wish.post:
        visit.say("journal-format", [_key(kind.upper(), wish._replace(kind=kind)) for kind in journals.MEDIA_TYPES])
    else:
        post = None if wish.post.lower() in _EVERY_POST else wish.post or visit.person.post
        _prepare(visit, partial(_journal, visit.kit.service, wish, post))


def _wish_in(words: str) -> _Wish:
    names = {name.replace("-", "").lower(): name for name in journals.TITLES}
    journal, days, kind, rest = None, [], None, []
    for word in words.split():
        if name := names.get(word.replace("-", "").lower()):
            journal = name
        elif re.fullmatch(r"[0-9]{4}-[0-9]{2}-[0-9]{2}", word):
            days.append(word)
        elif word.lower() in journals.MEDIA_TYPES:
            kind = word.lower()
        else:
            rest.append(word)
    return _Wish(journal, days, kind, " ".join(rest))


def _key(label: str, wish: _Wish) -> Key:
    return Key(label, _JOURNAL + " ".join(filter(None, (wish.journal, *wish.days[:1], *wish.days[1:][-1:], wish.kind))))


def _periods(today: date) -> dict[str, list[str]]:
    day, first = timedelta(days=1), today.replace(day=1)
    periods = {
        "today": (today,),
        "yesterday": (today - day,),
        "this-month": (first, today),
        "last-month": ((first - day).replace(day=1), first - day),
    }
    return {name: [each.isoformat() for each in days] for name, days in periods.items()}


def _prepare(visit: Visit, make: Callable[[], File]) -> None:
    """Away from the inbox, since a long journal takes a while."""

    async def prepare() -> None:
        try:
            async with visit.kit.printing:
                file = await asyncio.to_thread(make)
        except InputError:
            visit.say("journal-refused")
        except Exception:
            log.exception("a document could not be made")
            visit.say("paper-failed")
        else:
            if not await visit.send([file]):
                visit.say("paper-failed")

    if visit.kit.documents.take(visit.account):
        visit.kit.spawn(prepare())
    else:
        visit.say("flood")


def _pdf(service: Service, event: Event) -> File:
    attachment = attachments.for_event(service, event)
    assert attachment, "it has a paper"
    return File(*attachment)


def _journal(service: Service, wish: _Wish, post: str | None) -> File:
    try:
        first, last = date.fromisoformat(wish.days[0]), date.fromisoformat(wish.days[-1])
    except ValueError as error:
        raise InputError(str(error)) from None
    extract = journals.Extract(wish.journal or "", first, last, post)
    with TemporaryDirectory() as folder:
        path = Path(folder) / f"journal.{wish.kind or 'pdf'}"
        journals.export(service.history, service.desk, extract, path, now=service.now())
        if path.stat().st_size > _MAX_UPLOAD_BYTES:
            raise InputError("it is larger than Telegram takes")
        return File(extract.file_name(wish.kind or "pdf"), path.read_bytes())

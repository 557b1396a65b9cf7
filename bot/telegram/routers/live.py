"""What is live now, as this person may see it."""

import asyncio
from typing import Final

from aiogram import F, Router
from aiogram.types import CallbackQuery, Message

from bot.desk.events import Event
from bot.telegram import menu
from bot.telegram.letters import COPY_MARK
from bot.telegram.outgoing import Key, Part, text_parts
from bot.telegram.routers.buttons import acknowledge
from bot.telegram.routers.voice import waiting_drafts
from bot.telegram.visit import Visit
from phrasebook.clock import local

LIVE: Final = "~live"
# More than this many become one list, since a chat takes only a message a second.
_MOST_CARDS: Final = 3
_LONGEST_LABEL: Final = 40


def router() -> Router:
    live = Router(name="live")
    live.message.register(show, menu.named("live"))
    live.callback_query.register(show_tapped, F.data.startswith(LIVE))
    return live


async def show(_: Message, visit: Visit) -> None:
    await _show_all(visit)


async def show_tapped(tap: CallbackQuery, visit: Visit) -> None:
    topic = str(tap.data).removeprefix(LIVE).removeprefix(":")
    if topic and (found := [item for item in await live_items(visit) if item.topic == topic]):
        visit.send(text_parts(*_worded(visit, found[0])))
    elif topic:
        visit.say("live-gone")
    else:
        await _show_all(visit)
    acknowledge(tap, visit)


async def _show_all(visit: Visit) -> None:
    items = await live_items(visit)
    if len(items) > _MOST_CARDS:
        visit.send(_listed(visit, items))
    elif items:
        visit.send([part for item in items for part in text_parts(*_worded(visit, item))])
    else:
        visit.say("live-nothing")
    await waiting_drafts(visit)


async def live_items(visit: Visit) -> list[Event]:
    service = visit.kit.service
    return await asyncio.to_thread(lambda: service.desk.overview(service.state(), visit.person, service.now()))


def _worded(visit: Visit, item: Event) -> tuple[str, list[Key]]:
    return visit.kit.letters.worded(item, visit.person.key, visit.language, str(item.topic))


def _listed(visit: Visit, items: list[Event]) -> list[Part]:
    blocks = [visit.text("live-list", time=f"{local(items[0].at):%H:%M}", count=str(len(items)))]
    keys: list[Key] = []
    for item in items:
        text, own_keys = _worded(visit, item)
        blocks.append(text)
        heading = text.partition("\n")[0].replace(COPY_MARK, "")
        if own_keys:
            keys.append(Key(f"{len(keys) + 1}. {heading}"[:_LONGEST_LABEL], f"{LIVE}:{item.topic}"))
            blocks[-1] = f"{len(keys)}. {text}"
    return text_parts("\n\n".join(blocks), keys)

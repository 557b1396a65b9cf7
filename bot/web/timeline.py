"""Today and tonight on one axis. Positions are percentages of its width."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from typing import Final, NamedTuple

from bot.web.cards import Card
from phrasebook.clock import local, utc

_HOUR: Final = timedelta(hours=1)
_BEHIND: Final = 2 * _HOUR
_LEAST_AHEAD: Final = 8 * _HOUR
_MORNING: Final = time(8)
_NIGHT_HOURS: Final = frozenset({22, 23, 0, 1, 2, 3, 4, 5})
_TIMED_KINDS: Final = ("possession", "possession_request", "warning")
_THINNEST: Final = 0.6


class Hour(NamedTuple):
    x: float
    width: float
    # In Vilnius.
    begins: datetime
    night: bool


class Bar(NamedTuple):
    card: Card
    x: float
    width: float
    # How far an overrun reaches past the bar.
    overrun: float
    # It goes on past the axis.
    continues: bool


@dataclass(frozen=True)
class Timeline:
    hours: Sequence[Hour]
    bars: Sequence[Bar]
    now: float


def timeline(cards: Iterable[Card], now: datetime) -> Timeline:
    """From two hours ago to the first 08:00 that is over eight hours away, so a night's work is seen whole."""
    now = now.replace(second=0, microsecond=0)
    first = now.replace(minute=0) - _BEHIND
    mornings = (utc(datetime.combine(local(now).date() + timedelta(days=days), _MORNING)) for days in range(3))
    last = next(morning for morning in mornings if morning > now + _LEAST_AHEAD)

    def x(moment: datetime) -> float:
        return round(100 * (min(max(moment, first), last) - first) / (last - first), 2)

    bars = []
    for card in sorted(cards, key=lambda card: card.fields.start or now):
        start, end = card.fields.start, card.end or last
        if card.kind in _TIMED_KINDS and start and start < last:
            overrun = x(now) - x(end) if card.timer and card.timer.label == "over" else 0
            width = max(x(end) - x(start), _THINNEST)
            bars.append(Bar(card, x(start), round(width, 2), round(overrun, 2), card.end is None or end > last))
    starts = [first + _HOUR * count for count in range((last - first) // _HOUR)]
    hours = [Hour(x(at), x(first + _HOUR), local(at), local(at).hour in _NIGHT_HOURS) for at in starts]
    return Timeline(hours, bars, x(now))

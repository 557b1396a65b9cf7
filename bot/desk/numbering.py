"""Order numbers: a series for each dispatcher and each station, from 1 each day."""

from bot.desk.outcomes import Breach, refuse
from bot.desk.records import Series
from bot.desk.rules.general import duplicate_number
from bot.desk.turn import Turn
from phrasebook.clock import local
from phrasebook.roster import Person, Role
from phrasebook.values import LINE_SPEED, Fields

# A backlog may still bring an order from the days before.
_DAYS_KEPT = 3

Runs = tuple[tuple[int, int], ...]


def series_of(issuer: Person) -> str:
    return issuer.post if issuer.role is Role.STATION_MASTER and issuer.post else issuer.key


def slows_trains(phrase: str, fields: Fields) -> bool:
    if phrase == "warning.order":
        return fields.speed != LINE_SPEED or bool(fields.stop or fields.notice)
    return phrase in ("possession.close", "possession.extend")


def take_number(turn: Turn, series: str, said: int | None, never_refused: bool) -> tuple[int, Breach | None]:
    """The number that was said, or else the next; with the breach to flag if the one said was taken."""
    book = turn.state.get(Series, series) or Series(key=series)
    day = local(turn.now).date().isoformat() if turn.policy.series_restarts_daily else "all"
    used = book.used.get(day, ())
    free = used[-1][1] + 1 if used else 1
    taken = None if said is None else duplicate_number(said, used, free)
    if not never_refused:
        refuse(taken)
    number = free if said is None or taken else said
    earlier = sorted(item for item in book.used.items() if item[0] != day)[-_DAYS_KEPT:]
    turn.put(Series(key=series, used=dict([*earlier, (day, _with_number(used, number))])))
    return number, taken


def _with_number(runs: Runs, number: int) -> Runs:
    joined: list[tuple[int, int]] = []
    for low, high in sorted([*runs, (number, number)]):
        if joined and joined[-1][1] + 1 == low:
            low = joined.pop()[0]
        joined.append((low, high))
    return tuple(joined)

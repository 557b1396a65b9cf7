"""Words that mean something only because of what the desk is waiting for."""

from collections.abc import Callable
from functools import partial

from bot.desk import commands, possessions
from bot.desk.audience import dispatchers, station_masters
from bot.desk.places import ends
from bot.desk.records import Draft, TrackWarning
from bot.desk.turn import Turn
from phrasebook.roster import TRAFFIC_ROLES


def expected_phrases(turn: Turn) -> tuple[str, ...]:
    """The phrases whose bare verb is enough from this speaker now: "priimta", "pradedam", "baigėm"."""
    if turn.speaker.role in TRAFFIC_ROLES:
        pending = (each.fields for each in turn.state.all(TrackWarning) if each.status == "pending")
        asked = (turn.sender in (*dispatchers(turn, place), *station_masters(turn, ends(place))) for place in pending)
        return ("warning.accept",) if any(asked) else ()
    led = [each for each in possessions.held(turn) if each.leader == turn.sender and not each.finished]
    own = [each for each in turn.state.all(TrackWarning) if each.live and turn.sender in (each.requester, each.worker)]
    at_work = [bool(each.started) for each in led if each.start <= turn.now]
    at_work += [each.working for each in own if each.start <= turn.now]
    return tuple({"work.finish" if started else "work.start" for started in at_work})


def typed_tap(turn: Turn, draft: Draft, text: str) -> Callable[[], None] | None:
    """The button of the open question that these words stand for, if just one."""
    reply = turn.reader.short_reply(text)
    if reply is None:
        return None
    if reply == "no":
        return partial(commands.run, turn, "forget") if draft.options and not draft.asked else None
    label = "send" if reply == "yes" else reply
    meant = [
        index
        for index, option in enumerate(draft.options)
        if option.label == label or (option.label == "named" and reply in option.value.replace(":", " ").split())
    ]
    return partial(commands.run, turn, "answer", str(draft.serial), str(meant[0])) if len(meant) == 1 else None

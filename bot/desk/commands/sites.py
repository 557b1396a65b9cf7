"""Commands on warnings and possessions."""

import re
from dataclasses import replace
from datetime import UTC, datetime

from bot.desk import dialogue, flagmen, heading, possessions, radio_requests, warnings
from bot.desk.commands.registry import command, live, named_person, track_staff, train_in
from bot.desk.outcomes import refuse
from bot.desk.places import place_of
from bot.desk.procedures import perform, require_role
from bot.desk.records import (
    Possession,
    PossessionRequest,
    Speech,
    TrackWarning,
)
from bot.desk.rules.general import role, stale
from bot.desk.rules.possession import release_authority
from bot.desk.turn import Turn, hours
from bot.desk.work import finish_question
from phrasebook.roster import TRACK_ROLES
from phrasebook.values import Fields


@command
def accept(turn: Turn, ref: str) -> None:
    perform(turn, Speech("warning.accept", about=live(turn, TrackWarning, ref).topic))


@command
def approve(turn: Turn, ref: str) -> None:
    warning = live(turn, TrackWarning, ref)
    refuse(role(warning.requester == turn.sender), warning)
    refuse(stale(warning.status == "pending" and warning.readback), warning)
    radio_requests.judge(turn, warning, approved=True)


def _later_end(turn: Turn, timestamp: str, current: datetime | None) -> Fields:
    refuse(stale(current and re.fullmatch(r"[0-9]{1,10}", timestamp)))
    end, earliest = datetime.fromtimestamp(int(timestamp), UTC), max(current or turn.now, turn.now)
    refuse(stale(earliest < end <= earliest + hours(turn.policy.long_extension_hours)))
    return Fields(end=end, end_dated=True)


@command
def extend_warning(turn: Turn, ref: str, timestamp: str) -> None:
    warning = live(turn, TrackWarning, ref)
    perform(turn, Speech("warning.extend", _later_end(turn, timestamp, warning.end), about=warning.topic))


@command
def cancel_warning(turn: Turn, ref: str) -> None:
    """Trains go faster after it, so one slip of a glove must not do it."""
    warning = live(turn, TrackWarning, ref)
    refuse(stale(warning.live), warning)
    raise warnings.cancel_question(turn, warning)


@command
def delegate(turn: Turn, ref: str, name: str = "") -> None:
    warning = live(turn, TrackWarning, ref)
    refuse(role(turn.sender in warnings.requesters(turn, warning)), warning)
    person = named_person(turn, name, track_staff(turn, turn.sender), "which-delegate", "delegate", ref)
    warnings.delegate(turn, warning, person)


@command
def tell_train(turn: Turn, ref: str, train: str = "") -> None:
    require_role(turn, "warning.order")
    warning = live(turn, TrackWarning, ref)
    refuse(stale(warning.status != "lapsed"), warning)
    order = heading.order_for(warning, train_in(train, "tell_train", ref), warning.start <= turn.now)
    dialogue.proceed(turn, order, guided=True)


@command
def extend_possession(turn: Turn, key: str, timestamp: str) -> None:
    possession = live(turn, Possession, key)
    refuse(stale(not possession.finished), possession)
    fields = possession.fields.only("section", "station", "track").merged(_later_end(turn, timestamp, possession.end))
    perform(turn, Speech("possession.extend", fields, about=possession.topic))


@command
def grant(turn: Turn, key: str) -> None:
    wish = live(turn, PossessionRequest, key)
    refuse(role(possessions.has_authority(turn, wish.fields)), wish)
    dialogue.proceed(turn, possessions.granting(wish), guided=not wish.extends)


@command
def decline(turn: Turn, key: str) -> None:
    possessions.decline(turn, live(turn, PossessionRequest, key))


def _site_report(turn: Turn, phrase: str, kind: str, key: str) -> Speech:
    refuse(role(turn.speaker.role in TRACK_ROLES))
    site = live(turn, Possession, key) if kind == Possession.kind else live(turn, TrackWarning, key)
    return Speech(phrase, place_of(site.fields), about=site.topic)


@command
def start(turn: Turn, kind: str, key: str) -> None:
    possession = turn.state.get(Possession, key) if kind == Possession.kind else None
    refuse(stale(possession is None or not (possession.started or possession.finished)))
    perform(turn, _site_report(turn, "work.start", kind, key))


@command
def finish(turn: Turn, kind: str, key: str) -> None:
    raise finish_question(_site_report(turn, "work.finish", kind, key), ("clear", "speed"))


@command
def reopen(turn: Turn, key: str) -> None:
    place = live(turn, Possession, key).fields.without("span_m")
    dialogue.proceed(turn, Speech("possession.reopen", place), guided=True)


@command
def change_leader(turn: Turn, key: str, name: str = "") -> None:
    require_role(turn, "possession.leader")
    possession = live(turn, Possession, key)
    person = named_person(turn, name, track_staff(turn, possession.leader), "which-leader", "change_leader", key)
    fields = replace(possession.fields.only("section", "station", "track"), leader=person)
    perform(turn, Speech("possession.leader", fields, about=possession.topic, leader_known=True))


@command
def depute(turn: Turn, key: str, name: str = "") -> None:
    possession = live(turn, Possession, key)
    refuse(release_authority(turn.speaker, possession), possession)
    flagmen.depute(
        turn, possession, named_person(turn, name, track_staff(turn, turn.sender), "which-deputy", "depute", key)
    )

"""What any decision may mean for the papers that are out."""

from dataclasses import replace

from bot.desk.audience import train_number
from bot.desk.events import Event
from bot.desk.papers import permits, slips
from bot.desk.papers.listing import listed_to_json, standing
from bot.desk.papers.permit_checks import permits_of
from bot.desk.papers.records import Permit, Slip
from bot.desk.records import Possession, TrackWarning
from bot.desk.state import Member
from bot.desk.turn import Turn
from phrasebook.roster import TRAFFIC_ROLES


def review(turn: Turn) -> None:
    changed = {change.kind for change in turn.changes}
    for index, event in enumerate(list(turn.events)):
        if event.name == "recorded" and event.data["phrase"] in ("block.departed", "block.arrived"):
            _follow_train(turn, event)
        elif event.name == "handover.accepted" and turn.speaker.role in TRAFFIC_ROLES:
            # The control copy (291/LG 29) is printed from the entry, so it can never differ from the register.
            listed = [listed_to_json(each) for each in standing(turn.state.all(TrackWarning), turn.now)]
            turn.events[index] = replace(event, data={**event.data, "warnings": listed})
    if changed & {Member.kind, Possession.kind}:
        for permit in sorted(turn.state.all(Permit), key=lambda each: int(each.key)):
            permits.follow(turn, permit)
    for kind, step in ((Member.kind, slips.follow_driver), (TrackWarning.kind, slips.check_outdated)):
        for slip in sorted(turn.state.all(Slip), key=lambda each: int(each.key)) if kind in changed else ():
            step(turn, slip)


def _follow_train(turn: Turn, report: Event) -> None:
    said = report.data["values"]
    train, station = train_number(said.get("train", "")), said.get("station") or turn.speaker.post or ""
    arrived = report.data["phrase"] == "block.arrived"
    for permit in permits_of(turn, train):
        if arrived:
            permits.arrive(turn, permit, station)
        elif station == permit.station == permit.section[0] and permit.status != "departed":
            permits.use(turn, permit)
    if arrived and (slip := slips.slip_of(turn, train)) and slip.journey.route[-1] == station:
        turn.drop(slip)

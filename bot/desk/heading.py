"""Which trains are known to be heading for a warning, and the order that tells each (291/LG 15.1, 16; K/078 12.17)."""

from dataclasses import replace

from bot.desk.audience import dispatchers, drivers, train_number
from bot.desk.cards import warning_card
from bot.desk.events import Button
from bot.desk.places import ends, place_of
from bot.desk.records import Speech, TrackWarning, Train, Trip
from bot.desk.turn import Turn, hours
from phrasebook.values import LINE_SPEED, MEASURE_FIELDS, Fields


def train_record(turn: Turn, train: str) -> Train:
    return turn.state.get(Train, train_number(train)) or Train(key=train_number(train))


def sighted(turn: Turn, train: str, near: str | None, came_from: str | None = None, gauge: int | None = None) -> None:
    known = train_record(turn, train)
    if near and near != known.near:
        known = replace(known, near=near, came_from=came_from or known.near)
    turn.put(replace(known, gauge=gauge or known.gauge, heard=turn.now))


def trains_heading_for(turn: Turn, warning: TrackWarning) -> list[str]:
    place = warning.fields
    if place.train:
        return [train_number(place.train)] if drivers(turn, place.train) else []
    stretches = turn.network.stretches(place.section) if place.section else frozenset()
    trips = turn.state.all(Trip)
    heading = {trip.train for trip in trips if stretches & turn.network.stretches(trip.section)}
    for train in turn.state.all(Train):
        recent = train.heard and turn.now - train.heard <= hours(turn.policy.train_position_hours)
        just_left_it = (
            train.near and train.came_from and stretches & turn.network.stretches((train.came_from, train.near))
        )
        if recent and train.near in ends(place) and not just_left_it:
            heading.add(train.key)
    return sorted(train for train in heading if drivers(turn, train))


def show_trains(turn: Turn, warning: TrackWarning) -> None:
    if trains := trains_heading_for(turn, warning):
        buttons = [Button("tell-train", "tell_train", (warning.key, train), train) for train in trains]
        told = dispatchers(turn, warning.fields)
        turn.emit(
            "warning.trains", told, warning, buttons, **warning_card(warning), trains=trains, status=warning.status
        )


def order_for(warning: TrackWarning, train: str, now_started: bool) -> Speech:
    said = warning.fields
    # A K-54 names the track that is worked on; the train is on the other.
    fields = replace(place_of(said), train=train, track=None if said.form == "K-54" else said.track)
    if warning.status == "cancelled":
        return Speech("warning.order", replace(fields, speed=LINE_SPEED))
    window = Fields(start=None if now_started else warning.start, end=said.end)
    return Speech("warning.order", fields.merged(said.only(*MEASURE_FIELDS)).merged(window))

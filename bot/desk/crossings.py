"""Level-crossing calls (320/E 3.2)."""

from dataclasses import replace
from datetime import timedelta

from bot.desk.audience import dispatchers, station_masters
from bot.desk.choosing import with_fields
from bot.desk.outcomes import DoubtError
from bot.desk.records import CrossingCall, Option, Speech
from bot.desk.reports import record
from bot.desk.turn import Turn
from phrasebook.network import ordinate_text
from phrasebook.values import Fields, Span

# 320/E 3.2.5
UNANSWERED_SPEED = 25
_NEAREST_OFFERED = 3


def _working_station(turn: Turn, speech: Speech) -> str | None:
    """The station that closes this crossing, if one does. An ordinate that is no known crossing is asked about."""
    span = speech.fields.span_m
    known = turn.network.crossings_at(span.low) if span and span.low == span.high else []
    if span and turn.network.crossings and not known:
        ordinates = {crossing.ordinate for crossing in turn.network.crossings}
        nearest = sorted(ordinates, key=lambda each: abs(each - span.low))[:_NEAREST_OFFERED]
        points = [Span(each, each, ordinate_text(each)) for each in nearest]
        options = tuple(Option("named", point.said, with_fields(speech, Fields(span_m=point))) for point in points)
        rest = replace(speech, fields=speech.fields.without("span_m"))
        raise DoubtError("unknown-crossing", ("span_m",), rest, options, details={"words": span.said})
    return next((crossing.worked_by for crossing in known if crossing.worked_by), None)


def _calls(turn: Turn, speech: Speech) -> list[CrossingCall]:
    return [call for call in turn.state.all(CrossingCall) if call.fields.span_m == speech.fields.span_m]


def _from_driver(turn: Turn, speech: Speech) -> tuple[Speech, str | None]:
    station = _working_station(turn, speech)
    speech = with_fields(speech, Fields(train=speech.fields.train or turn.speaker.train))
    record(turn, speech, station_masters(turn, [station]) or dispatchers(turn, Fields(station=station)))
    return speech, station


def approach(turn: Turn, speech: Speech) -> None:
    speech, station = _from_driver(turn, speech)
    if station and not any(call.driver == turn.sender and call.due for call in _calls(turn, speech)):
        due = turn.now + timedelta(seconds=turn.policy.crossing_answer_seconds)
        fields = speech.fields.only("span_m", "train").merged(Fields(station=station))
        turn.put(CrossingCall(key=turn.new_key(), fields=fields, driver=turn.sender, at=turn.now, due=due))


def closed(turn: Turn, speech: Speech) -> None:
    """Only the station that works the crossing can answer for it."""
    masters = station_masters(turn, [_working_station(turn, speech)])
    answered = _calls(turn, speech) if turn.sender in masters or not masters else []
    for call in answered:
        turn.drop(call)
    record(turn, speech, (call.driver for call in answered), answered[0] if answered else None)


def passed(turn: Turn, speech: Speech) -> None:
    _from_driver(turn, speech)
    for call in _calls(turn, speech):
        if call.driver == turn.sender:
            turn.drop(call)


def wake(turn: Turn, call: CrossingCall) -> None:
    turn.put(replace(call, due=None))
    told = [call.driver, *station_masters(turn, [call.fields.station])]
    turn.emit("crossing.unanswered", told, call, values=call.fields.to_json(), speed=UNANSWERED_SPEED)

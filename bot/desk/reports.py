"""Reports that are recorded and passed on: any phrase with no procedure of its own, obstacles and disconnectors."""

from collections.abc import Iterable
from dataclasses import replace

from bot.desk.audience import dispatchers, on_duty, station_masters
from bot.desk.choosing import MOST_OPTIONS, with_fields
from bot.desk.events import Button
from bot.desk.inputs import Message
from bot.desk.orders import issue
from bot.desk.outcomes import DoubtError, ask, refuse
from bot.desk.places import ends, names_place, stations_along
from bot.desk.records import Obstacle, Option, Speech
from bot.desk.rules.general import no_addressee, role
from bot.desk.state import Record
from bot.desk.turn import Turn
from phrasebook.roster import Role
from phrasebook.values import Fields


def record(
    turn: Turn, speech: Speech, to: Iterable[str | None] = (), about: Record | None = None, **data: object
) -> None:
    """A `note` in the data tells the speaker what the report did not do."""
    others = [key for key in to if key != turn.sender and turn.roster.get(key)]
    said = {"phrase": speech.phrase, "values": speech.fields.to_json(), "note": "" if others else "nobody-told"}
    turn.emit("recorded", [turn.sender, *others], about, by=turn.sender, **(said | data))


def record_for_dispatchers(turn: Turn, speech: Speech) -> None:
    record(turn, speech, dispatchers(turn, speech.fields))


def obstacle_card(obstacle: Obstacle) -> dict[str, object]:
    return {
        "values": obstacle.fields.to_json(),
        "text": obstacle.text,
        "by": obstacle.reporter,
        "unconfirmed": obstacle.unconfirmed,
        "amended": obstacle.amended,
        "audio": obstacle.audio,
    }


def obstacle_buttons(turn: Turn, obstacle: Obstacle) -> list[Button]:
    return [Button("close-obstacle", "close_obstacle", (obstacle.key,), only=tuple(dispatchers(turn, obstacle.fields)))]


def report_obstacle(turn: Turn, speech: Speech, message: Message | None = None) -> None:
    """K/078 12.18. It goes out at once, however little it says; the place may follow."""
    audio, unconfirmed = (message.audio, message.unconfirmed) if message else (None, False)
    earlier = (
        each for each in turn.state.all(Obstacle) if each.topic == speech.about or (audio and each.audio == audio)
    )
    known = next(earlier, None)
    obstacle = Obstacle(
        key=known.key if known else turn.new_key(),
        fields=speech.fields,
        text=speech.text or (known.text if known else turn.phrasebook.render("obstacle", speech.fields, turn.now)),
        reporter=turn.sender,
        at=known.at if known else turn.now,
        unconfirmed=unconfirmed,
        amended=known is not None,
        audio=audio or (known.audio if known else None),
    )
    # An unconfirmed place may be misheard, so every dispatcher is told.
    territory = None if unconfirmed else speech.fields
    told = [
        *dispatchers(turn, territory),
        *station_masters(turn, stations_along(turn.network, speech.fields)),
        turn.sender,
    ]
    turn.emit(
        "obstacle.reported", told, turn.put(obstacle), obstacle_buttons(turn, obstacle), **obstacle_card(obstacle)
    )
    if not names_place(speech.fields) and not unconfirmed:
        asked = ("place",) if speech.fields.span_m else ("place", "span_m")
        ask(turn, DoubtError("obstacle-place", asked, replace(speech, about=obstacle.topic)))


def close_obstacle(turn: Turn, obstacle: Obstacle) -> None:
    refuse(role(turn.speaker.role is Role.DISPATCHER), obstacle)
    turn.drop(obstacle)
    told = [turn.sender, obstacle.reporter, *station_masters(turn, ends(obstacle.fields))]
    turn.emit("obstacle.closed", told, obstacle, **{**obstacle_card(obstacle), "by": turn.sender, "audio": None})


def order_power(turn: Turn, speech: Speech) -> None:
    if speech.fields.station is None:
        posts = dict.fromkeys(person.post for person in on_duty(turn, Role.STATION_MASTER) if person.post)
        options = [Option("named", post, with_fields(speech, Fields(station=post))) for post in posts]
        raise DoubtError("missing", ("station",), speech, tuple(options[:MOST_OPTIONS]))
    masters = station_masters(turn, [speech.fields.station])
    refuse(no_addressee(masters, None))
    issue(turn, speech, masters)


def power_done(turn: Turn, speech: Speech) -> None:
    record(turn, speech, (person.key for person in on_duty(turn, Role.POWER_DISPATCHER)))

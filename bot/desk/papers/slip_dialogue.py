"""Asking for a slip's train and route."""

import re
from collections.abc import Iterable
from functools import partial

from bot.desk.choosing import MOST_OPTIONS
from bot.desk.outcomes import refuse
from bot.desk.papers import slips
from bot.desk.papers.cards import journey_card
from bot.desk.papers.interview import Interview, read_train
from bot.desk.papers.listing import TRACKS, horizon, warnings_for
from bot.desk.papers.records import Journey, Slip
from bot.desk.records import Option, TrackWarning
from bot.desk.rules.general import role
from phrasebook.network import Network
from phrasebook.papers.routes import Route, gauge_stretches, routes, telling_stations
from phrasebook.papers.slip_wording import LANGUAGES
from phrasebook.papers.stations import station_named, stations_in
from phrasebook.roster import TRAFFIC_ROLES


def take_words(talk: Interview, text: str) -> None:
    """Takes what it can from "217 Kaunas Jiesia". Stations between the first and the last are on the way."""
    if train := re.match(r"(?i)\W*(?:tr\w*\W*)?(?:nr\W*)?([0-9]+[IS]?)\b", text):
        talk.answers["train"] = train[1]
    stations = stations_in(talk.turn.network, text[train.end() if train else 0 :]) or []
    if len(stations) > 1:
        talk.answers |= {"from": stations[0], "to": stations[-1], "via": ",".join(stations[1:-1])}


def ask_for_slip(talk: Interview) -> None:
    turn, speaker = talk.turn, talk.turn.speaker
    if speaker.role not in TRAFFIC_ROLES:
        talk.answers.setdefault("train", speaker.train or "")
        refuse(role(slips.may_issue(turn, read_train(talk.answers["train"]))))
    train = talk.train()
    extras = {name: talk.answers.get(name) for name in ("track", "language", "gauge")}
    journey = Journey(
        _route(talk, slips.slip_of(turn, train)),
        train,
        extras["track"] if extras["track"] in TRACKS else None,
        next((each for each in _gauges(turn.network) if str(each) == extras["gauge"]), None),
        extras["language"] if extras["language"] in LANGUAGES[1:] else None,
    )
    if talk.answers.get("issue") != "yes":
        until = horizon(turn.network, turn.policy, journey.route, turn.now)
        count = len(warnings_for(turn.network, turn.state.all(TrackWarning), journey, turn.now, until))
        options = [talk.option("paper-issue", issue="yes"), *_extras(talk, journey)]
        raise talk.question("slip", options, **journey_card(journey), count=count)
    slips.issue(turn, journey)


def _route(talk: Interview, former: Slip | None) -> Route:
    network, post = talk.turn.network, talk.turn.speaker.post
    ends = (former.journey.route[0], former.journey.route[-1]) if former else ()
    first = talk.typed(
        "from", partial(station_named, network), [each for each in (post, *ends) if each in network.stations]
    )
    via = stations_in(network, talk.answers.get("via", "")) or []

    def reachable(text: str) -> list[Route] | None:
        last = station_named(network, text)
        return (routes(network, first, last, via) or None) if last else None

    found = talk.typed("to", reachable, [*(each for each in ends if each != first), *network.neighbours(first)])
    if len(found) == 1:
        return found[0]
    captions = {
        str(index): ", ".join(telling_stations(route, found)) or "–" for index, route in enumerate(found[:MOST_OPTIONS])
    }
    return found[int(talk.choose("route", captions))]


def _gauges(network: Network, route: Route = ()) -> list[int]:
    """The second gauges that are laid along the whole route."""
    gauges = dict.fromkeys(each.gauge for each in network.telephone if each.gauge)
    return [gauge for gauge in gauges if network.stretches_through(route) <= gauge_stretches(network, gauge)]


def _extras(talk: Interview, journey: Journey) -> Iterable[Option]:
    if talk.turn.speaker.role in TRAFFIC_ROLES and not journey.track:
        yield from (talk.option(f"paper-only-{track}", track=track) for track in TRACKS)
    if not journey.gauge:
        gauges = map(str, _gauges(talk.turn.network, journey.route))
        yield from (talk.option("paper-gauge", gauge, gauge=gauge) for gauge in gauges)
    if not journey.language:
        yield from (talk.option(f"paper-language-{language}", language=language) for language in LANGUAGES[1:])

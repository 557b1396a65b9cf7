"""How two places compare. Where it is not known whether they meet, they are taken to."""

from phrasebook.network import Network
from phrasebook.values import PLACE_FIELDS, Fields

_PARITY = ("odd", "even")


def place_of(fields: Fields) -> Fields:
    return fields.only(*PLACE_FIELDS)


def names_place(fields: Fields) -> bool:
    return bool(fields.section or fields.station)


def ends(place: Fields) -> tuple[str, ...]:
    return place.section or ((place.station,) if place.station else ())


def all_tracks(place: Fields) -> bool:
    return place.track == "both" or (place.track is None and place.switch is None)


def same_ground(network: Network, a: Fields, b: Fields) -> bool:
    """They are in one station, or share a stretch."""
    if a.section and b.section:
        return bool(network.stretches(a.section) & network.stretches(b.section))
    return a.station is not None and a.station == b.station


def share_track(network: Network, a: Fields, b: Fields) -> bool:
    if not same_ground(network, a, b):
        return False
    if all_tracks(a) or all_tracks(b) or (a.switch and a.switch == b.switch):
        return True
    if a.track is None or b.track is None:
        return False
    # A section's track has a number as well as a parity, and the network does not say which goes with which.
    return a.track == b.track or (a.track in _PARITY) != (b.track in _PARITY)


def covers(network: Network, outer: Fields, inner: Fields) -> bool:
    """All of `inner` is certainly inside `outer`, kilometres aside."""
    if outer.section and inner.section:
        if not network.stretches(inner.section) <= network.stretches(outer.section):
            return False
    elif not same_ground(network, outer, inner):
        return False
    if all_tracks(outer):
        return True
    return not all_tracks(inner) and inner.track in (None, outer.track) and inner.switch in (None, outer.switch)


def contains(network: Network, outer: Fields, inner: Fields) -> bool:
    """As `covers`, kilometres too."""
    whole_length = outer.span_m is None or (inner.span_m is not None and outer.span_m.covers(inner.span_m))
    return whole_length and covers(network, outer, inner)


def stations_along(network: Network, place: Fields) -> list[str]:
    return [name for path in network.paths(place.section) for name in path] if place.section else list(ends(place))


def fits(network: Network, said: Fields, place: Fields) -> bool:
    """Nothing that was said contradicts the place."""
    if names_place(said) and not same_ground(network, said, place):
        return False
    if said.span_m and place.span_m and not said.span_m.overlaps(place.span_m):
        return False
    return all_tracks(place) or (said.track in (None, place.track) and said.switch in (None, place.switch))


def names_whole(network: Network, said: Fields, place: Fields) -> bool:
    """What was said is that place, and not just one of its stretches or tracks."""
    if not fits(network, said, place):
        return False
    if said.section and place.section and network.stretches(said.section) != network.stretches(place.section):
        return False
    only_track = place.section is not None and network.tracks(place.section) == 1
    return all_tracks(said) or not all_tracks(place) or only_track

"""What a builder may consult."""

from collections.abc import Container
from dataclasses import dataclass

from nlu.names import People, Stations
from phrasebook.network import Network


@dataclass(frozen=True, slots=True)
class Context:
    notices: Container[int]
    network: Network
    stations: Stations
    people: People

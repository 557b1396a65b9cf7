"""Rules on permits."""

from collections.abc import Collection

from bot.desk.outcomes import Details, rule
from bot.desk.papers.records import Permit
from bot.desk.records import Possession
from phrasebook.network import Network
from phrasebook.values import Section, Span


@rule("permit-stands")
def permit_stands(earlier: Permit | None) -> Details | bool:
    """Two unused permits would give one train two instructions."""
    return earlier is not None and {"permit": earlier.number, "train": earlier.train}


@rule("no-closure", "K/078 7.11")
def no_closure(closures: Collection[Possession]) -> bool:
    return not closures


@rule("permit-outside", "K/078 7.11")
def permit_outside(network: Network, section: Section, reach: Span) -> Details | bool:
    extent = network.extent(section)
    return extent is not None and not extent.overlaps(reach) and {"extent": extent.said}


@rule("permit-late")
def permit_late(waited_too_long: bool) -> bool:
    """The tap was held up on its way in, and the line may have changed since."""
    return waited_too_long


@rule("permit-unconfirmed")
def permit_unconfirmed(permit: Permit) -> Details | bool:
    return permit.status in ("issued", "lapsed") and {"permit": permit.number, "status": permit.status}

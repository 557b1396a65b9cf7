"""Railway time. Moments are held in UTC, because arithmetic on local times skips daylight saving."""

from datetime import UTC, datetime
from zoneinfo import ZoneInfo

from phrasebook.errors import InputError

VILNIUS = ZoneInfo("Europe/Vilnius")


def utc(moment: datetime) -> datetime:
    """The same moment in UTC; one with no offset is Vilnius time."""
    return (moment if moment.tzinfo else moment.replace(tzinfo=VILNIUS)).astimezone(UTC)


def local(moment: datetime) -> datetime:
    return moment.astimezone(VILNIUS)


def iso(moment: datetime) -> str:
    return local(moment).isoformat(timespec="seconds")


def parse_moment(text: str) -> datetime:
    try:
        moment = datetime.fromisoformat(text.strip())
    except ValueError:
        raise InputError(f"{text[:40]!r} is not a time such as 2026-03-10T09:00") from None
    if not 1990 <= moment.year <= 2200:
        raise InputError(f"{text[:40]!r} is outside the years 1990 to 2200")
    return utc(moment)

"""The warnings as the register had them at a given time."""

from datetime import datetime, timedelta

from bot.desk.records import TrackWarning
from bot.desk.state import Change
from bot.service.history import History, Search
from storage import live
from storage.database import Database


def warnings_at(database: Database, at: datetime) -> list[TrackWarning]:
    """Any entry may carry a change, so a past time costs a reading of the register up to it."""
    history, after = History(database), at + timedelta(microseconds=1)
    with database.snapshot() as connection:
        changes = {each["key"]: each for each in live.load(connection) if each["kind"] == TrackWarning.kind}
    # Asked second, so that an entry written meanwhile is not missed.
    if history.after(0, Search(since=after), limit=1):
        changes = {}
        for entry in history.stream(Search(until=after)):
            for change in entry.plain_changes:
                if change["kind"] == TrackWarning.kind:
                    changes[change["key"]] = dict(change)
                    if change["record"] is None:
                        del changes[change["key"]]
    records = (Change.from_json(change).record for change in changes.values())
    return [record for record in records if isinstance(record, TrackWarning)]

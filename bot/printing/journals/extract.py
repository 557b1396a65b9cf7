"""Which part of a journal is wanted."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from phrasebook.clock import utc
from phrasebook.errors import InputError
from phrasebook.files.text import fold


@dataclass(frozen=True, slots=True)
class Extract:
    journal: str
    # Days in Vilnius; both count.
    first_day: date
    last_day: date
    # A station or a dispatcher's surname; None is every post.
    post: str | None = None
    # The separate journal of this gauge (320/E 2.4).
    gauge: int | None = None

    def period(self) -> tuple[datetime, datetime]:
        if self.last_day < self.first_day:
            raise InputError(f"the period ends on {self.last_day}, before it begins on {self.first_day}")
        if self.first_day.year < 1990 or self.last_day.year > 2200:
            raise InputError("the period is outside the years 1990 to 2200")
        since, until = (
            utc(datetime.combine(day, time())) for day in (self.first_day, self.last_day + timedelta(days=1))
        )
        return since, until

    def file_name(self, suffix: str) -> str:
        post = fold(self.post or "").encode("ascii", "ignore").decode().replace(" ", "-")[:40]
        days = dict.fromkeys(day.isoformat() for day in (self.first_day, self.last_day))
        return "_".join(filter(None, (self.journal, post, str(self.gauge or ""), *days))) + f".{suffix}"

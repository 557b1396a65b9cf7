"""A warning as a line of the E-20 slip, in Lithuanian, Russian or Polish."""

import re
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Final

from phrasebook.clock import local
from phrasebook.lithuanian.wording import Saying
from phrasebook.papers.data import table
from phrasebook.phrases import Phrasebook
from phrasebook.values import ADJACENT_TRACK_NOTICE, LINE_SPEED, Fields

LANGUAGES: Final = ("lt", "ru", "pl")


@dataclass(frozen=True)
class SlipWords:
    phrasebook: Phrasebook
    language: str = "lt"

    def __getitem__(self, name: str) -> Any:
        return table("slip")[self.language][name]

    def place(self, fields: Fields) -> str:
        return "–".join(fields.section) if fields.section else str(self["station"].format(name=fields.station))

    def kilometres(self, fields: Fields) -> str:
        return re.sub(r"\b(km|pk)\b", lambda unit: self[unit[1]], Saying(fields, None, {}).slot("span_m", ""))

    def track(self, fields: Fields) -> str:
        """The track that the warning binds."""
        names = self["tracks"]
        track = names.get(fields.track) or names["number"].format(number=fields.track) if fields.track else ""
        if fields.form == "K-54" and fields.track not in (None, "both"):
            track = self["adjacent"].format(track=track)
        switch = self["switch"].format(number=fields.switch) if fields.switch else ""
        return ", ".join(filter(None, (track, switch))) or str(names["all"])

    def window(self, fields: Fields) -> tuple[str, str]:
        since = f"{self['since']} {local(fields.start):%Y-%m-%d %H:%M}" if fields.start else ""
        if isinstance(fields.end, datetime):
            return since, f"{self['until']} {local(fields.end):%Y-%m-%d %H:%M}"
        return since, self["open"]

    def measure(self, fields: Fields) -> str:
        notice = self._notice(fields.notice)
        if fields.notice == ADJACENT_TRACK_NOTICE:
            if isinstance(fields.speed, int):
                return re.sub("_+", str(fields.speed), notice)
            cause = notice.partition(".")[0]
            return f"{cause}. {self['stop_line_speed' if fields.speed else 'stop']}"
        speed = {None: "", LINE_SPEED: "line_speed"}.get(fields.speed, "speed")  # type: ignore[arg-type]
        move = "_".join(filter(None, ("stop" if fields.stop else "", speed)))
        return " ".join(filter(None, (move and self[move].format(speed=fields.speed), notice)))

    def remarks(self, fields: Fields, pending: bool) -> str:
        own = self["one_train"].format(train=fields.train) if fields.train else ""
        return " ".join(filter(None, (own, self["pending"] if pending else "")))

    def whereabouts(self, fields: Fields) -> str:
        return ", ".join(filter(None, (self.place(fields), self.kilometres(fields), self.track(fields))))

    def _notice(self, number: int | None) -> str:
        if number is None:
            return ""
        # An operator's own notice has no translation.
        translated = {} if self.language == "lt" else self["notices"]
        return str(translated.get(number) or self.phrasebook.notices[number].text)

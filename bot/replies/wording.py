"""Values in words: places as they were said, times with their day, and the card that sums up a phrase."""

from datetime import datetime
from typing import Any

from bot.replies import catalog
from phrasebook.clock import local
from phrasebook.phrases import Phrasebook
from phrasebook.roster import Role
from phrasebook.values import LINE_SPEED, OPEN_END, Fields

_NAMED_DAYS = {-1: "yesterday", 0: "today", 1: "tomorrow"}
# Each stands on a line of its own, after the place.
_CARD_LINES = ("to", "side", "items", "stop", "speed", "notice", "at_danger", "gauge", "device", "state", "clear")


class Wording:
    def __init__(self, phrasebook: Phrasebook, language: str, now: datetime) -> None:
        self.phrasebook, self.language, self.now = phrasebook, language, now

    def say(self, message: str, /, **args: Any) -> str:
        return catalog.text(self.language, message, **args)

    def title(self, phrase: str) -> str:
        if phrase not in self.phrasebook:
            return phrase
        text = self.phrasebook[phrase].title if self.language == "lt" else self.phrasebook[phrase].gloss
        return text[:1].upper() + text[1:]

    def role(self, role: Role | str) -> str:
        return self.say(f"role-{role}".replace("_", "-"))

    def fact(self, name: str) -> str:
        message = f"fact-{name}".replace("_", "-")
        return self.say(message) if catalog.has(self.language, message) else name

    def moment(self, moment: datetime) -> str:
        return f"{self._day(moment)} {local(moment):%H:%M}"

    def _day(self, moment: datetime) -> str:
        day, today = local(moment).date(), local(self.now).date()
        if named := _NAMED_DAYS.get((day - today).days):
            return self.say(f"day-{named}", date=f"{day:%m-%d}")
        return f"{day:%m-%d}" if day.year == today.year else day.isoformat()

    def value(self, name: str, fields: Fields) -> str:
        value = getattr(fields, name, None)
        if value is None:
            return ""
        if isinstance(value, datetime):
            return self.moment(value)
        if name == "span_m":
            return str(value.said or f"{value.low}–{value.high} m")
        if name == "section":
            return "–".join(value)
        if name == "items":
            return ", ".join(self.say(f"item-{item}".replace("_", "-")) for item in value)
        if name == "notice":
            notice = self.phrasebook.notices[value]
            return notice.short if self.language == "lt" else notice.gloss
        message = f"value-{name}".replace("_", "-")
        return self.say(message, value=str(value)) if catalog.has(self.language, message) else str(value)

    def place(self, fields: Fields) -> str:
        names = ("section", "station", "track", "switch", "span_m")
        return ", ".join(words for name in names if (words := self.value(name, fields)))

    def window(self, fields: Fields) -> str:
        start, end = fields.start, fields.end
        if start and isinstance(end, datetime) and local(start).date() == local(end).date():
            return self.say("card-window", window=f"{self.moment(start)}–{local(end):%H:%M}")
        since = self.say("card-start", start=self.moment(start)) if start else ""
        until = self.say("card-end", end=self.moment(end)) if isinstance(end, datetime) else ""
        words = " ".join(part for part in (since, self.say("value-end") if end == OPEN_END else until) if part)
        return self.say("card-window", window=words) if words else ""

    def card(self, fields: Fields) -> str:
        lines = [self._line("train", fields), self.place(fields)]
        if fields.form == "K-54" and fields.track:
            lines.append(self.say("card-other-track"))
        lines += [self._line(name, fields) for name in _CARD_LINES]
        lines += [self.window(fields), self._line("leader", fields), self._line("time", fields)]
        return "\n".join(line for line in lines if line)

    def _line(self, name: str, fields: Fields) -> str:
        if not (words := self.value(name, fields)):
            return ""
        if name == "speed" and fields.stop:
            return self.say("card-speed-no-signal", value=words)
        if name == "speed" and fields.speed == LINE_SPEED:
            return self.say("card-line-speed")
        message = f"card-{name}".replace("_", "-")
        line = self.say(message, value=words) if catalog.has(self.language, message) else words
        return line[:1].upper() + line[1:]

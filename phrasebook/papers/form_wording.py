"""Requests, the finish report and permits, with their blanks filled."""

import re
from datetime import datetime
from typing import Any, Final

from phrasebook.clock import local
from phrasebook.lithuanian.declension import decline_station
from phrasebook.lithuanian.wording import MONTHS, Saying
from phrasebook.papers.data import table
from phrasebook.phrases import Phrasebook
from phrasebook.values import LINE_SPEED, Fields

# Left for the pen where nothing was said.
BLANK: Final = "________"


def forms() -> Any:
    return table("forms")


def day_text(moment: datetime) -> str:
    day = local(moment)
    return f"{day.year} m. {MONTHS[day.month - 1]} mėn. {day.day} d."


def clock_text(moment: datetime) -> str:
    return f"{local(moment).hour} h {local(moment).minute:02} min"


def genitive(*stations: str) -> str:
    return "–".join(decline_station(station, "gen") for station in stations)


def slot(fields: Fields, name: str, form: str = "") -> str:
    return Saying(fields, None, {}).slot(name, form)


def request_text(phrasebook: Phrasebook, fields: Fields, start: datetime) -> tuple[str, str]:
    """A request's opening, and the entry that it asks for on the slips (K/078 annex 8)."""
    words, form = forms()["requests"], fields.form or ""
    end = "atšaukimo"
    if isinstance(fields.end, datetime):
        other_day = local(fields.end).date() != local(start).date()
        end = f"{day_text(fields.end)} {clock_text(fields.end)}" if other_day else clock_text(fields.end)
    speed = {None: f"{BLANK} km/h", LINE_SPEED: "nustatytu"}.get(fields.speed)  # type: ignore[arg-type]
    blanks = {
        "day": day_text(start),
        "start": clock_text(start),
        "end": end,
        "place": slot(fields, "place"),
        "drivers": words["one_driver"].format(train=fields.train) if fields.train else words["drivers"],
        "speed": speed or f"ne didesniu kaip {fields.speed} km/h",
        "workers": words["workers"].get(fields.notice),
    }
    notice = phrasebook.notices[fields.notice].text if fields.notice else ""
    if form == "K-53":
        entry = words[form].format(**blanks) if blanks["workers"] else f"{blanks['place']}. {notice}"
    else:
        entry = f"{words[form].format(**blanks)} {'' if form == 'K-54' else notice}".rstrip()
    return words.get(f"{form} opening", words["opening"]).format(**blanks), entry


def finish_text(fields: Fields, at: datetime) -> list[str]:
    """K/078 7.21. It says nothing that the report did not."""
    words, finished = forms()["finish"], fields.time or at
    place = slot(fields, "place") or BLANK
    lines = [words["done"].format(day=day_text(finished), place=place, time=clock_text(finished))]
    if fields.clear:
        lines.append(words["clear"].format(where="Stotyje" if fields.station else "Tarpstotyje"))
    if fields.speed is not None:
        speed = "nustatyto dydžio" if fields.speed == LINE_SPEED else f"ne didesnis kaip {fields.speed} km/h"
        lines.append(words["speed"].format(span=slot(fields, "span_m") or "darbų vietoje", speed=speed))
    return lines


def unfilled(template: str) -> str:
    return re.sub(r"\{\w+\}", BLANK, template)

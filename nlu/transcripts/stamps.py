"""Dates and times as logs and spreadsheets spell them."""

import re
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta, timezone

from phrasebook.errors import InputError
from phrasebook.files.text import fold, quoted

_MONTHS = "saus jan,vas feb,kov mar,bal apr,geg may,bir jun,lie jul,rugp aug,rugs sep,spa oct,lap nov,gru dec"
_WORD = r"[^\W\d_]{3,12}\.?"
DATE = (
    r"(?:\d{4}[-./ ]\d\d?[-./ ]\d\d?(?!\d|:)"
    r"|\d\d?[-./]\d\d?[-./]\d{4}|\d\d?[-/]\d\d?[-/]\d\d(?!\d)|\d\d?\.\d\d?\.\d\d(?=,? \d\d?:)"
    rf"|\d{{4}} ?(?:m\.?)? ?{_WORD} (?:mėn\.? )?\d\d?(?: ?d\b\.?)?"
    rf"|\d\d?[- ]{_WORD}[- ](?:\d{{4}}|\d\d(?![\d:]))|{_WORD} \d\d?,? \d{{4}})"
)
TIME = (
    r"(?:\d\d? ?(?:val\.?|h) ?\d\d?(?: ?min\b\.?)?"
    r"|\d{1,3}[:.]\d\d(?:[:.]\d\d(?!\d))?(?:[.,]\d{1,9})?(?!\d)(?: ?val\b\.?| ?[ap]\.?m\b\.?)?)"
)
_ZONE = r"(?:Z| ?(?:UTC|GMT)?[+-]\d\d(?::?\d\d)?| ?UTC| ?GMT)"
STAMP = rf"(?:{DATE}(?:T|[,;]?\s{{1,3}}){TIME}{_ZONE}?|{TIME})"
_WHOLE = re.compile(rf"(?:(?P<date>{DATE})(?:T|[,;]?\s+))?(?P<time>{TIME})(?P<zone>{_ZONE})?", re.I)
_EXCEL_EPOCH = datetime(1899, 12, 30)  # noqa: DTZ001


@dataclass(frozen=True, slots=True)
class Stamp:
    # As written: two numbers or three.
    parts: tuple[int, ...]
    # No date, one, or the two that "03/10/2026" may mean, with the day-first one first.
    days: tuple[date, ...] = ()
    zone: timezone | None = None
    # It has a decimal fraction, so its last part is seconds.
    fraction: bool = False
    # It has "val." or "PM", so it is a time of day.
    worded: bool = False


def parse_stamp(text: str) -> Stamp:
    text = " ".join(text.split())
    if re.fullmatch(r"\d{5}[.,]\d+|\d{9,13}(?:\.\d+)?|0[.,]\d{4,}", text):
        return _from_number(float(text.replace(",", ".")))
    if not (found := _WHOLE.fullmatch(text)) or (found["zone"] and not found["date"]):
        raise InputError(f"{quoted(text)} is not a time such as 10:02 or 2026-03-10 10:02")
    time = found["time"].lower()
    digits = re.findall(r"\d+", time)
    fraction = len(digits) == 4 or (len(digits) == 3 and (len(digits[2]) != 2 or "," in time))
    parts = [int(each) for each in digits[: len(digits) - fraction]]
    if half := re.search(r"([ap])\.?m", time):
        parts[0] = parts[0] % 12 + (12 if half[1] == "p" else 0)
    days = parse_days(found["date"]) if found["date"] else ()
    if max(parts[1:]) > 59 or (days and parts[0] > 23):
        raise InputError(f"there is no such time as {quoted(text)}")
    return Stamp(tuple(parts), days, _zone(found["zone"]), fraction, bool(re.search("[a-z]", time)))


def parse_days(text: str) -> tuple[date, ...]:
    digits = re.findall(r"\d+", text)
    numbers = [int(each) for each in digits]
    if len(numbers) == 2:
        word = max(fold(re.sub(r"\d|mėn", " ", text)).split(), key=len)
        month = next((at for at, stems in enumerate(_MONTHS.split(","), 1) if word.startswith(tuple(stems.split()))), 0)
        year, day = numbers if len(digits[0]) == 4 else numbers[::-1]
        readings = [(year, month, day)]
    elif len(digits[0]) == 4:
        readings = [(numbers[0], numbers[1], numbers[2])]
    else:
        first, second, year = numbers
        # Nobody writes the month first with full stops.
        readings = [(year, second, first)] + ([] if "." in text else [(year, first, second)])
    if days := tuple(dict.fromkeys(filter(None, (_day(*reading) for reading in readings)))):
        return days
    raise InputError(f"{quoted(text)} is not a date between 1990 and 2200")


def day_in(text: str) -> date | None:
    """The date in a title, if it has just one and that is plain."""
    try:
        days = {day for found in re.findall(rf"(?<!\d){DATE}", text[:2000], re.I) for day in parse_days(found)}
    except InputError:
        return None
    return days.pop() if len(days) == 1 else None


def seconds_in(stamp: str) -> float:
    """A cue's "01:02:03,500" or "02:03.5"."""
    parts = stamp.replace(",", ".").split(":")
    return float(sum(float(part) * 60**place for place, part in enumerate(reversed(parts))))


def position(seconds: float) -> str:
    return f"{int(seconds) // 3600:02}:{int(seconds) // 60 % 60:02}:{int(seconds) % 60:02}"


def _day(year: int, month: int, day: int) -> date | None:
    year += 2000 if year < 100 else 0
    try:
        return date(year, month, day) if 1990 <= year <= 2200 else None
    except ValueError:
        return None


def _zone(text: str | None) -> timezone | None:
    if not text:
        return None
    if not (found := re.search(r"([+-])(\d\d):?(\d\d)?", text)):
        return UTC
    if int(found[2]) > 14:
        raise InputError(f"{quoted(text)} is not an offset from UTC")
    return timezone(int(found[1] + "1") * timedelta(hours=int(found[2]), minutes=int(found[3] or 0)))


def _from_number(number: float) -> Stamp:
    """A spreadsheet's count of days, or Unix time in seconds or milliseconds."""
    if number < 100_000:
        moment, zone = _EXCEL_EPOCH + timedelta(seconds=round(number * 86400)), None
    else:
        moment, zone = datetime.fromtimestamp(number / 1000 if number > 1e11 else number, UTC), UTC
    days = parse_days(moment.date().isoformat()) if number >= 1 else ()
    return Stamp((moment.hour, moment.minute, moment.second), days, zone)

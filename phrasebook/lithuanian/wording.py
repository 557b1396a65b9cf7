"""Says values in formal Lithuanian, for the slots of a phrase's wording."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Final

from phrasebook.clock import local
from phrasebook.lithuanian.declension import decline_station
from phrasebook.network import ordinate_text
from phrasebook.values import ADJACENT_TRACK_NOTICE, LINE_SPEED, Fields

MONTHS: Final = (
    *("sausio", "vasario", "kovo", "balandžio", "gegužės", "birželio"),
    *("liepos", "rugpjūčio", "rugsėjo", "spalio", "lapkričio", "gruodžio"),
)
ORDER_NUMBER: Final = "[Įsakymas Nr. {number}.] "
TIME_STAMP: Final = ". [Laikas {time}.]"
SIGNATURE: Final = ". [{signed}]"

# By case: an ordinal's ending, an adjective's ending, the track, and both tracks.
_TRACK: Final = {
    "gen": ("ojo", "io", "kelio", "abiejų kelių"),
    "acc": ("ąjį", "į", "kelią", "abu kelius"),
    "loc": ("ajame", "iame", "kelyje", "abiejuose keliuose"),
}
_ITEMS: Final = {
    "nom": ("petardos", "raudonas signalinis ženklas"),
    "gen": ("petardų", "raudono signalinio ženklo"),
    "acc": ("petardas", "raudonus signalinius ženklus"),
    "ins": ("petardomis", "raudonais signaliniais ženklais"),
}
_FLAGS: Final = {
    "at_danger": "pro draudžiamąjį signalą",
    "clear": "Eismas gali būti atnaujintas",
    "cancels": "Įspėjamųjų lapelių nebeišduoti",
    "stop": "sustoti prie raudono signalo",
}


@dataclass(frozen=True, slots=True)
class Saying:
    fields: Fields
    now: datetime | None
    notices: Mapping[int, str]

    def slot(self, name: str, form: str) -> str:
        """Empty if the value was not said."""
        if name in _SLOTS:
            return _SLOTS[name](self, form)
        value = getattr(self.fields, name)
        if value is None:
            return ""
        if name in ("station", "to", "side"):
            return decline_station(value, "gen")
        return _FLAGS.get(name, str(value))


def tidy(text: str) -> str:
    """Closes the gaps that absent values leave, and begins with a capital."""
    text = re.sub(r"\s+", " ", text)
    text = re.sub(r" (?=[.,:?!])", "", text)
    text = re.sub(r"[,:]+(?=[.,:?!]|\s*$)", "", text)
    text = re.sub(r"(?<=[.?!])[.,]+", "", text).strip(" .,:")
    text = re.sub(r"\b(min|val)$", r"\1.", text)
    return re.sub(r"(^|Nr\. \d+\. |[?!] )(\w)", lambda found: found[1] + found[2].upper(), text)


def _ordinal(number: str, ending: str) -> str:
    if not number.isdigit():
        return number
    return f"{number}-{'i' if number.endswith('3') and not number.endswith('13') else ''}{ending}"


def _track(saying: Saying, case: str) -> str:
    track = saying.fields.track
    ordinal, adjective, noun, both = _TRACK[case or "loc"]
    if track in ("odd", "even"):
        return f"{'ne' if track == 'odd' else ''}lygin{adjective} {noun}"
    return "" if track is None else both if track == "both" else f"{_ordinal(track, ordinal)} {noun}"


def _span(saying: Saying, _: str = "") -> str:
    if not (span := saying.fields.span_m):
        return ""
    return span.said or "–".join(map(ordinate_text, dict.fromkeys((span.low, span.high))))


def _place(saying: Saying, switch_case: str) -> str:
    fields = saying.fields
    within = [_span(saying), _track(saying, "loc")]
    if fields.switch:
        ending, noun = ("uoju", "iešmu") if switch_case == "ins" else ("ajame", "iešme")
        within.append(f"{_ordinal(fields.switch, ending)} {noun}")
    whole = ""
    if fields.section:
        ends = "–".join(decline_station(end, "gen") for end in fields.section)
        whole = f"{ends} {'tarpstočio' if any(within) else 'tarpstotyje'}"
    elif fields.station:
        whole = f"{decline_station(fields.station, 'gen')} {'stoties' if any(within) else 'stotyje'}"
    return " ".join(filter(None, [whole, *within]))


def _station_track(saying: Saying, preposition: str, case: str) -> str:
    station, track = saying.fields.station, _track(saying, case)
    noun = "stoties" if track or case == "gen" else "stotį"
    named = f"{decline_station(station, 'gen')} {noun}" if station else ""
    return f"{preposition} {named} {track}" if named or track else ""


def _speed(saying: Saying, _: str = "") -> str:
    speed = saying.fields.speed
    if speed is None:
        return ""
    return "nustatytu greičiu" if speed == LINE_SPEED else f"ne didesniu kaip {speed} km/h greičiu"


def _measure(saying: Saying, _: str) -> str:
    fields = saying.fields
    notice = saying.notices[fields.notice] if fields.notice else ""
    if fields.notice == ADJACENT_TRACK_NOTICE:
        if fields.stop and isinstance(fields.speed, int):
            return ". " + re.sub("_+", str(fields.speed), notice)
        notice = notice.partition(".")[0]
    moves = [_FLAGS["stop"]] if fields.stop else []
    if fields.speed is not None:
        moves.append(f"važiuoti {_speed(saying)}")
    return ", o jei jo nėra, ".join(moves) + (f". {notice}" if notice else "")


def _day(moment: datetime, now: datetime | None) -> str:
    near = now is not None and abs(moment - now) < timedelta(days=150) and local(now).year == local(moment).year
    day = local(moment)
    return f"{'' if near else f'{day.year} m. '}{MONTHS[day.month - 1]} {day.day} d. "


def _moment(moment: datetime, now: datetime | None, implied: bool) -> str:
    return f"{'' if implied else _day(moment, now)}{local(moment).hour}.{local(moment).minute:02}"


def _same_day(one: datetime, other: datetime | None) -> bool:
    return other is not None and local(one).date() == local(other).date()


def _window(saying: Saying, _: str) -> str:
    start, end, now = saying.fields.start, saying.fields.end, saying.now
    parts = []
    if start:
        implied = now is not None and _same_day(start, now) and start > now - timedelta(hours=1)
        parts.append(f"nuo {_moment(start, now, implied)}")
    if isinstance(end, datetime):
        since = start or now
        parts.append(f"iki {_moment(end, now, since is not None and _same_day(end, since) and end > since)}")
    elif end:
        parts.append("iki atšaukimo")
    elif saying.fields.extra_minutes:
        parts.append(f"dar {saying.fields.extra_minutes} min.")
    return " ".join(parts)


def _time(saying: Saying, _: str) -> str:
    time, now = saying.fields.time, saying.now
    if time is None:
        return ""
    implied = now is not None and _same_day(time, now) and abs(time - now) < timedelta(hours=11)
    return f"{'' if implied else _day(time, now)}{local(time).hour} val. {local(time).minute:02} min."


def _items(saying: Saying, case: str) -> str:
    words = zip(("detonators", "red_sign"), _ITEMS[case or "nom"], strict=True)
    return " ir ".join(word for item, word in words if item in (saying.fields.items or ()))


def _agreeing(saying: Saying, stems: str) -> str:
    """A participle that agrees with the items. Of "padėt/pastatyt", the second stem is for a sign."""
    items, (first, _, second) = saying.fields.items or (), stems.partition("/")
    if len(items) > 1:
        return first + "i"
    return (second or first) + "as" if "red_sign" in items else first + "os"


def _state(saying: Saying, ending: str) -> str:
    return {"on": "į", "off": "iš", None: "per"}[saying.fields.state] + ending


_SLOTS: Final[dict[str, Callable[[Saying, str], str]]] = {
    "place": _place,
    "origin": lambda saying, _: _station_track(saying, "iš", "gen"),
    "berth": lambda saying, _: _station_track(saying, "į", "acc"),
    "track": _track,
    "span_m": _span,
    "speed": _speed,
    "measure": _measure,
    "window": _window,
    "time": _time,
    "items": _items,
    "agreeing": _agreeing,
    "state": _state,
}
# The fields that each slot of several says.
COMPOUND_SLOTS: Final = {
    "place": ("section", "station", "span_m", "track", "switch"),
    "measure": ("speed", "stop", "notice"),
    "window": ("start", "end", "extra_minutes"),
    "origin": ("station", "track"),
    "berth": ("station", "track"),
    "agreeing": (),
}
SLOT_FORMS: Final = {"track": tuple(_TRACK), "items": tuple(_ITEMS)}

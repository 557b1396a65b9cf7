"""What to try next. Each step is read off the live state, so it also follows what the visitor types or taps."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Final, NamedTuple

from bot.desk.records import Obstacle, Order, Possession, PossessionRequest, TrackWarning
from bot.desk.state import State
from phrasebook.clock import local
from phrasebook.values import Fields

DISPATCHER: Final = "Petraitis"
DRIVER: Final = "Kazlauskas"
FOREMAN: Final = "Jonaitis"

_REMINDER: Final = timedelta(minutes=30)
_HOUR: Final = timedelta(hours=1)
_SIGNED: Final = f"Tvarkdarys {DISPATCHER}"


class Sample(NamedTuple):
    speaker: str
    text: str
    gloss: str
    # A Fluent message, `web-demo-tag-<tag>`, on a sample that is meant to fail.
    tag: str = ""


class Skip(NamedTuple):
    # A Fluent message, `web-demo-skip-<label>`.
    label: str
    to: datetime


@dataclass(frozen=True)
class Step:
    # A Fluent message, `web-demo-<chapter>-<name>`, which says what has happened and what comes next.
    name: str
    samples: Sequence[Sample] = ()
    skip: Skip | None = None
    # The chapter has been played through.
    done: bool = False


def chapters(state: State, now: datetime) -> dict[str, Step]:
    return {
        "order": _order(state),
        "warning": _warning(state, now),
        "possession": _possession(state, now),
        "obstacle": _obstacle(state),
    }


def _on(fields: Fields, *section: str) -> bool:
    return set(fields.section or ()) == set(section)


def _rounded(moment: datetime) -> datetime:
    return moment.replace(minute=moment.minute // 5 * 5, second=0, microsecond=0)


def _said(moment: datetime | str | None) -> str:
    return f"iki {local(moment):%H.%M}" if isinstance(moment, datetime) else "iki atšaukimo"


def _glossed(moment: datetime | str | None) -> str:
    return f"until {local(moment):%H:%M}" if isinstance(moment, datetime) else "until further notice"


def _order(state: State) -> Step:
    opening = Sample(
        DISPATCHER,
        "Traukinio Nr. 217 mašinistui: Kauno–Jiesios tarpstočio 40 km važiuoti ne didesniu kaip 25 km/h greičiu",
        "To the driver of train 217: at km 40 of the Kaunas–Jiesia section, run at no more than 25 km/h",
    )
    ours = (each for each in state.all(Order) if _on(each.fields, "Kaunas", "Jiesia") and each.fields.speed == 25)
    order = max(ours, key=lambda each: (not each.settled, int(each.key)), default=None)
    exchange = order.exchange_of(DRIVER) if order else None
    if order is None or exchange is None:
        return Step("start", [opening])
    if exchange.confirmed:
        return Step("confirmed", [opening], done=True)

    def readback(speed: int, tag: str = "") -> Sample:
        number = order.fields.number
        return Sample(
            DRIVER,
            f"Įsakymas {number}, traukinys 217, Kaunas–Jiesia 40 km, važiuosiu ne daugiau {speed} km/h. "
            f"{_SIGNED}, mašinistas {DRIVER}",
            f"Order {number}, train 217, Kaunas–Jiesia km 40, I will run at no more than {speed} km/h. "
            f"Dispatcher {DISPATCHER}, driver {DRIVER}",
            tag,
        )

    if exchange.wrong:
        return Step("wrong", [readback(25)])
    if exchange.answered:
        return Step("incomplete", [readback(52, "wrong"), readback(25)])
    return Step("issued", [readback(52, "wrong"), Sample(DRIVER, "Supratau", "Understood", "lazy")])


def _warning(state: State, now: datetime) -> Step:
    end = _rounded(now) + _HOUR
    opening = Sample(
        FOREMAN,
        f"prasau ispejimo lentvaris-vievis 27 km lyginiame kelyje, 40 km/h {_said(end)}",
        f"requesting a warning, lentvaris-vievis km 27, even track, 40 km/h {_glossed(end)}",
    )
    ours = (each for each in state.all(TrackWarning) if _on(each.fields, "Lentvaris", "Vievis") and each.end)
    warning = max(ours, key=lambda each: (each.live, each.ref), default=None)
    if warning is None or warning.end is None:
        return Step("start", [opening])
    if not warning.live:
        return Step(warning.status, [opening], done=True)
    ref, later = warning.ref, warning.end + _HOUR
    if warning.status == "pending":
        return Step("pending", [Sample(DISPATCHER, f"Reikalavimą Nr. {ref} priėmiau", f"I accept request {ref}")])
    if warning.end - now <= _REMINDER:
        text, gloss = f"Įspėjimą Nr. {ref} pratęsiu {_said(later)}", f"I extend warning {ref} {_glossed(later)}"
        return Step("expiring", [Sample(FOREMAN, text, gloss)], Skip("lapse", warning.end))
    if warning.end - warning.start > _HOUR:
        return Step("extended", [Sample(FOREMAN, f"Įspėjimą Nr. {ref} atšaukiu", f"I cancel warning {ref}")])
    return Step("registered", skip=Skip("reminder", warning.end - _REMINDER))


_SITE: Final = ("Žasliai", "Kaišiadorys")
_SITE_SAID: Final = "Žaslių–Kaišiadorių tarpstočio lyginiame kelyje"
_SITE_GLOSSED: Final = "on the even track of the Žasliai–Kaišiadorys section"


def _site_order(phrase: str, end: datetime | str | None) -> tuple[str, str]:
    if phrase == "possession.reopen":
        return f"{_SITE_SAID} eismas atnaujinamas", f"Traffic resumes {_SITE_GLOSSED}"
    if phrase == "possession.extend":
        return (
            f"{_SITE_SAID} eismo pertrauka pratęsiama {_said(end)}",
            f"The possession {_SITE_GLOSSED} is extended {_glossed(end)}",
        )
    return (
        f"{_SITE_SAID} {_said(end)} eismas nutraukiamas. Darbų vadovas {FOREMAN}",
        f"Traffic is stopped {_SITE_GLOSSED} {_glossed(end)}. Work leader {FOREMAN}",
    )


def _site_readback(order: Order) -> Sample:
    fields = order.fields
    text, gloss = _site_order(order.phrase, fields.end)
    # An order made with the Grant button has the request's start too.
    if fields.start:
        text = text.replace(_said(fields.end), f"nuo {local(fields.start):%H.%M} {_said(fields.end)}")
        gloss = gloss.replace(_glossed(fields.end), f"from {local(fields.start):%H:%M} {_glossed(fields.end)}")
    return Sample(
        FOREMAN,
        f"Įsakymas {fields.number}. {text}. {_SIGNED}, kelio meistras {FOREMAN}",
        f"Order {fields.number}. {gloss}. Dispatcher {DISPATCHER}, track master {FOREMAN}",
    )


def _possession(state: State, now: datetime) -> Step:
    orders = sorted((each for each in state.all(Order) if _on(each.fields, *_SITE)), key=lambda each: int(each.key))
    possession = next((each for each in state.all(Possession) if _on(each.fields, *_SITE)), None)
    if awaited := next((each for each in orders if FOREMAN in each.waiting_for and not each.settled), None):
        return Step("ordered", [_site_readback(awaited)])
    if possession:
        return _under_way(possession, now)
    start = _rounded(now)
    if wish := next((each for each in state.all(PossessionRequest) if _on(each.fields, *_SITE)), None):
        asked = wish.fields.end
        end = asked if isinstance(asked, datetime) and asked - now > _REMINDER else start + _HOUR
        return Step("requested", [Sample(DISPATCHER, *_site_order("possession.close", end))])
    opening = Sample(
        FOREMAN,
        f"Prašau eismo pertraukos {_SITE_SAID} nuo {local(start):%H.%M} {_said(start + _HOUR)}",
        f"I request a possession {_SITE_GLOSSED} from {local(start):%H:%M} {_glossed(start + _HOUR)}",
    )
    reopened = bool(orders) and orders[-1].phrase == "possession.reopen"
    return Step("reopened" if reopened else "start", [opening], done=reopened)


def _under_way(possession: Possession, now: datetime) -> Step:
    reopen = Sample(DISPATCHER, *_site_order("possession.reopen", None))
    finish = Sample(
        FOREMAN,
        "Darbai baigti, eismas gali būti atnaujintas nustatytu greičiu",
        "The work is finished, traffic may resume at line speed",
    )
    if possession.finished:
        return Step("finished", [reopen])
    if possession.end is None or possession.end <= now:
        return Step("overrun", [reopen._replace(tag="early"), finish])
    if not possession.started:
        start = Sample(FOREMAN, "Darbų vieta atitverta, darbus pradedame", "The site is protected, we are starting")
        return Step("confirmed", [start])
    if possession.end - now > _REMINDER:
        return Step("working", skip=Skip("reminder", possession.end - _REMINDER))
    return Step("expiring", skip=Skip("overrun", possession.end + timedelta(minutes=4)))


def _obstacle(state: State) -> Step:
    if state.all(Obstacle):
        return Step("reported", done=True)
    text, gloss = "Medis ant bėgių Jiesios–Mauručių tarpstočio 52 km!", "Tree on the rails, Jiesia–Mauručiai km 52!"
    return Step("start", [Sample(DRIVER, text, gloss)])

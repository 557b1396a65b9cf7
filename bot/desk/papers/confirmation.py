"""The driver repeats a permit's train, track and section (the forms collection, 2.4). A tap alone confirms nothing."""

import re
from dataclasses import replace

from bot.desk.outcomes import refuse
from bot.desk.papers import permits
from bot.desk.papers.permit_checks import check_closures
from bot.desk.papers.records import Permit
from bot.desk.rules.general import stale
from bot.desk.turn import Turn
from nlu.reading import Comparison, Expected, Reading
from phrasebook.papers.form_wording import genitive
from phrasebook.papers.stations import station_named
from phrasebook.values import Fields

FACTS = ("train", "track", "section")
_REPEATING = ("train.depart", "train.receive", "warning.order", "talk.ack", "talk.correct")
_BARE = re.compile(r"([0-9]{1,4}[ISis]?)[ ,;.]+([0-9]{1,3}[A-Za-z]?)[ ,;.]+(?![Kk]el)([^0-9]+)")


def awaited_from(turn: Turn) -> list[Permit]:
    own = (each for each in turn.state.all(Permit) if each.holder == turn.sender and each.status == "issued")
    return sorted((each for each in own if each.issued <= turn.now), key=lambda each: int(each.key))


def compare(turn: Turn, permit: Permit, text: str) -> Comparison:
    """The reader knows no permit, so the words are held against the order that would say the same."""
    words = _spelt_out(turn, permit, text)

    def against(phrase: str, fields: Fields) -> Comparison:
        expected = Expected(phrase, fields, turn.surname(permit.issuer), turn.surname(permit.holder), permit.issued)
        left = [fact for fact in FACTS if permit.right and fact not in permit.right]
        return turn.reader.compare(
            words, expected, tuple("to" if fact == "section" and fields.to else fact for fact in left)
        )

    moving = replace(permit.fields, section=None, station=permit.station)
    if permit.section[0] == permit.station:
        heard = against("train.depart", replace(moving, to=permit.section[1]))
    else:
        heard = against("train.receive", moving)
    # Neither of those orders names a section.
    place = against("warning.order", permit.fields.only("train", "track", "section"))
    wrong = {fact: said for fact, said in heard.wrong.items() if fact != "section" or "section" not in place.right}
    named = "section" in place.right or "to" in heard.right
    right = heard.right & {"train", "track"} | ({"section"} if named else set())
    return replace(
        heard, right=right - wrong.keys(), wrong=wrong, heard=heard.heard.merged(place.heard.only("section"))
    )


def is_plain(heard: Comparison) -> bool:
    """It is a permit's repetition beyond doubt, even while an order waits for the same person's."""
    return not heard.wrong and heard.right >= set(FACTS)


def _spelt_out(turn: Turn, permit: Permit, text: str) -> str:
    """Leaves out the permit's own name, and names the values of a bare "217, 3, Jiesia"."""
    names = [rf"\bleidim\w*(?: nr\.? ?{permit.number}\b)?", *(rf"\b{form}\b" for form in permit.forms)]
    text = re.sub("|".join(names), " ", text, flags=re.IGNORECASE)
    if not (bare := _BARE.fullmatch(text.strip())):
        return text
    place, station = bare[3], station_named(turn.network, bare[3])
    if station and permit.section[0] == permit.station:
        place = f"į {genitive(station)} stotį"
    return f"Traukinys Nr. {bare[1]}, kelias Nr. {bare[2]}, {place}"


def find_attempt(turn: Turn, text: str, reading: Reading) -> tuple[Permit, Comparison] | None:
    """The permit that a message repeats. A report of the driver's own, such as nearing a station, repeats none."""
    own = reading.status in ("matched", "incomplete") and reading.phrase not in _REPEATING
    attempts = [] if own else [(permit, compare(turn, permit, text)) for permit in awaited_from(turn)]
    acknowledges = reading.phrase in ("talk.ack", "talk.correct")
    likely = [each for each in attempts if acknowledges or {*each[1].right, *each[1].wrong} & {*FACTS, "to"}]
    return max(likely, key=lambda each: len(each[1].right) - len(each[1].wrong), default=None)


def take(turn: Turn, permit: Permit, heard: Comparison) -> None:
    refuse(stale(permit.status == "issued"), permit)
    relayed = turn.sender != permit.holder
    # After an error everything is said again, so that a right value cannot be reached by guessing in turn.
    right = () if heard.wrong else tuple(fact for fact in FACTS if fact in {*permit.right, *heard.right})
    permit = turn.put(replace(permit, right=right))
    if heard.wrong:
        permits.tell(turn, "permit.wrong", permit, said=", ".join(f"„{words}“" for words in heard.wrong.values()))
    elif left := [fact for fact in FACTS if fact not in right]:
        turn.emit("permit.incomplete", [turn.sender], permit, permit=permit.number, fields=left)
    else:
        check_closures(turn, permit, enters_closure=bool(permit.possessions))
        permits.set_work_permits(turn, permit, granted=True)
        permit = permits.save(turn, replace(permit, status="confirmed"))
        permits.tell(turn, "permit.confirmed", permit, by=permit.holder, relayed=relayed)

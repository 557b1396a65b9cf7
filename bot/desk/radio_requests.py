"""A warning request that came by radio is read back to its sender, whose "teisingai" registers it (291/LG 15.1)."""

from dataclasses import replace

from bot.desk import warnings
from bot.desk.cards import warning_card
from bot.desk.events import Button
from bot.desk.facts import awaited, complete, gather, lacking, text_facts
from bot.desk.readbacks import wrong_values
from bot.desk.records import Exchange, TrackWarning
from bot.desk.turn import Turn
from nlu.reading import Comparison, Expected, Reading
from phrasebook.roster import TRAFFIC_ROLES


def _awaiting(turn: Turn) -> list[TrackWarning]:
    return [each for each in turn.state.all(TrackWarning) if each.by_radio and each.status == "pending"]


def _exchange(turn: Turn, warning: TrackWarning) -> Exchange:
    return warning.readback if warning.readback and warning.readback.person == turn.sender else Exchange(turn.sender)


def find_readback(turn: Turn, text: str, reading: Reading) -> tuple[TrackWarning, Comparison] | None:
    own_act = reading.status in ("matched", "incomplete") and reading.phrase not in ("warning.request", "notice")
    if turn.speaker.role not in TRAFFIC_ROLES or (own_act and (reading.status == "matched" or reading.fields.train)):
        return None
    found = []
    for warning in _awaiting(turn):
        facts, sender = text_facts(warning.fields), turn.surname(warning.requester)
        expected = Expected("warning.request", warning.fields, sender, turn.speaker.surname, warning.requested)
        asked = awaited(_exchange(turn, warning), facts)
        heard = turn.reader.compare(text, expected, asked, warning.text)
        # Only the text is read back: the request has no order number, and the names are a courtesy.
        wrong = {fact: words for fact, words in heard.wrong.items() if fact not in ("issuer", "addressee", "ref")}
        if heard.right & set(facts) or wrong.keys() & set(asked) or reading.phrase == "warning.request":
            found.append((warning, replace(heard, wrong=wrong)))
    return max(found, key=lambda pair: (len(pair[1].right) - len(pair[1].wrong), -pair[0].ref), default=None)


def read_back(turn: Turn, warning: TrackWarning, heard: Comparison) -> None:
    facts = text_facts(warning.fields)
    exchange = gather(_exchange(turn, warning), heard, facts, turn.now)
    warning = turn.put(replace(warning, readback=exchange))
    both = [turn.sender, warning.requester]
    if heard.wrong:
        turn.emit("readback.wrong", both, warning, **_card(warning, exchange), **wrong_values(exchange, heard))
    elif complete(exchange, facts):
        approve = Button("correct", "approve", (warning.key,), only=(warning.requester,))
        turn.emit("warning.repeated", both, warning, [approve], **_card(warning, exchange))
    else:
        left = lacking(exchange, facts) or list(exchange.wrong)
        turn.emit("readback.incomplete", [turn.sender], warning, **_card(warning, exchange), fields=left, afresh=False)


def _card(warning: TrackWarning, exchange: Exchange) -> dict[str, object]:
    return {**warning_card(warning), "number": None, "phrase": "warning.request", "by": exchange.person}


def find_repeated(turn: Turn) -> TrackWarning | None:
    """The speaker's request that was last read back to them."""
    own = [
        (each.readback.answered, each)
        for each in _awaiting(turn)
        if each.requester == turn.sender and each.readback and each.readback.answered
    ]
    return max(own, key=lambda pair: pair[0])[1] if own else None


def judge(turn: Turn, warning: TrackWarning, approved: bool) -> None:
    exchange, facts = warning.readback or Exchange(""), text_facts(warning.fields)
    card = _card(warning, exchange)
    if not approved:
        if not exchange.wrong:
            turn.put(replace(warning, readback=replace(exchange, right=())))
        turn.emit("readback.rejected", [exchange.person], warning, **card)
    elif exchange.wrong:
        turn.emit("hearback.wrong", [turn.sender], warning, **card, **wrong_values(exchange))
    elif left := lacking(exchange, facts):
        turn.emit("readback.awaited", [turn.sender, exchange.person], warning, **card, fields=left)
    else:
        warnings.register(turn, warning, exchange.person)

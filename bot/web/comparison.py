"""Expected beside heard, for each verdict in an exchange. The verdicts are the desk's; this only lays them out."""

from collections.abc import Sequence
from typing import Final, Literal, NamedTuple

from bot.desk.events import Event
from bot.desk.facts import text_facts
from bot.web.cards import expected_words
from bot.web.notes import MESSAGE, Note
from bot.web.site import Visit
from phrasebook.values import Fields

_VERDICTS: Final = ("readback.wrong", "readback.incomplete", "hearback.wrong", "order.confirmed")


class Row(NamedTuple):
    fact: str
    expected: str
    # The words of the message that was judged; empty if it had none for this fact.
    heard: str
    verdict: Literal["wrong", "missing", "right", ""]


def comparisons(visit: Visit, notes: Sequence[Note]) -> dict[int, list[Row]]:
    """By the verdict's entry."""
    messages = {note.seq: note.event for note in notes if note.event.name == MESSAGE}
    return {
        note.seq: _rows(visit, note.event, messages.get(note.seq - 1)) for note in notes if note.event.name in _VERDICTS
    }


def _rows(visit: Visit, verdict: Event, message: Event | None) -> list[Row]:
    data = verdict.data
    fields, wrong = Fields.from_json(data.get("values", {})), data.get("heard", {})
    facts = [*text_facts(fields), *(["number"] if fields.number is not None else []), "issuer", "addressee"]
    issuer = data.get("issuer") or data.get("requester", "")
    rows = []
    for fact in dict.fromkeys([*facts, *wrong]):
        expected = expected_words(visit, fact, data.get("phrase", ""), fields, issuer, data.get("by", ""))
        heard = wrong.get(fact) or (_words_for(fact, message) if message else "")
        outcome = _verdict_on(fact, verdict)
        # A warning's measure is its action, which then has no words of its own.
        if heard or fact != "action" or outcome in ("wrong", "missing"):
            rows.append(Row(visit.words.fact(fact), expected, heard, outcome))
    return rows


def _words_for(fact: str, message: Event) -> str:
    text = message.data["text"]
    return " … ".join(text[start:end] for name, start, end in message.data["evidence"] if name == fact)


def _verdict_on(fact: str, verdict: Event) -> Literal["wrong", "missing", "right", ""]:
    if verdict.name == "order.confirmed":
        return "right"
    if fact in verdict.data.get("heard", ()):
        return "wrong"
    return "missing" if fact in verdict.data["fields"] else ""

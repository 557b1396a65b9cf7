"""What a message is: an obstacle, an answer, a read-back, the issuer's closing words, or a phrase in its own right."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from bot.desk import commands, dialogue, flagmen, hearbacks, radio_requests, readbacks, reports, retractions, shorthand
from bot.desk.events import Button
from bot.desk.heading import sighted
from bot.desk.inputs import Message
from bot.desk.outcomes import DoubtError, ask, attempt, refuse
from bot.desk.papers import confirmation, slips
from bot.desk.procedures import may_say
from bot.desk.records import Draft, Exchange, Option, Order, Speech
from bot.desk.rules.general import forwarded, unknown_sender
from bot.desk.turn import Turn
from nlu.reading import MAX_MESSAGE_LENGTH, Comparison, Reading
from phrasebook.roster import TRAFFIC_ROLES, Role
from phrasebook.values import Fields

# From a flagman, each of these means that a train is coming.
_APPROACHES = ("flag.train", "train.approach", "crossing.approach")
# An obstacle is described in any words, and a paper's entries may look like part of a phrase.
_TAKEN_AS_ARGUMENT: dict[tuple[str, ...], tuple[str, ...]] = {
    ("text",): ("none", "unclear", "incomplete", "matched"),
    ("paper",): ("none", "unclear", "incomplete"),
}


@dataclass(frozen=True)
class Meaning:
    """What to do about a message, and the values that were read from it."""

    act: Callable[[], object]
    read: Reading | Comparison


def hear(turn: Turn, message: Message) -> None:
    reading = turn.reader.read(message.text, turn.now)
    meaning = _meaning(turn, message, reading)
    if meaning is None:
        if message.private and not message.unconfirmed and not (reading.phrase or "").startswith("talk."):
            turn.emit("hint", [turn.sender], None, [Button("guide", "compose")])
        return
    fields = meaning.read.fields if isinstance(meaning.read, Reading) else meaning.read.heard
    marks = ("forwarded", "unconfirmed", "audio")
    turn.emit(
        "message.received",
        by=turn.sender,
        text=message.text[:MAX_MESSAGE_LENGTH],
        via=message.via,
        phrase=meaning.read.phrase if isinstance(meaning.read, Reading) else None,
        values=fields.to_json(),
        evidence=[[each.field, each.start, each.end] for each in meaning.read.evidence],
        **{mark: getattr(message, mark) for mark in marks if getattr(message, mark)},
    )
    attempt(turn, meaning.act)


def _meaning(turn: Turn, message: Message, reading: Reading) -> Meaning | None:
    talk = reading.status == "none" or (reading.phrase or "").startswith("talk.")
    if stranger := unknown_sender(turn.roster, turn.sender):
        return None if talk and not message.private else Meaning(lambda: refuse(stranger), reading)
    speech = Speech(reading.phrase or "", reading.fields, message.text, message.via == "radio")
    draft = dialogue.current_draft(turn)
    if reading.phrase == "obstacle" and reading.status == "matched":
        return Meaning(lambda: _obstacle(turn, speech, message, draft), reading)
    if message.unconfirmed:
        return None
    if message.forwarded:
        return None if talk else Meaning(lambda: refuse(forwarded(True)), reading)
    if turn.speaker.role is Role.FLAGMAN and reading.status != "none" and reading.phrase in _APPROACHES:
        call = replace(speech, phrase="flag.train", fields=reading.fields.only("side", "train", "station"))
        return Meaning(lambda: flagmen.train_coming(turn, call), reading)
    if retraction := retractions.find(turn, reading):
        return Meaning(retraction, reading)
    return _in_context(turn, speech, reading, draft, talk)


def _in_context(turn: Turn, speech: Speech, reading: Reading, draft: Draft | None, talk: bool) -> Meaning | None:
    if draft and draft.command and (completed := _for_command(turn, draft, speech, reading)):
        return completed
    exchange = _in_exchange(turn, speech, reading)
    exchange = _about_paper(turn, speech.text, reading, exchange) or exchange
    answer = _answer(turn, draft, speech, reading) if draft else None
    if answer and not _outweighs_answer(exchange):
        return answer
    if exchange:
        return exchange
    if draft and (tap := shorthand.typed_tap(turn, draft, speech.text)):
        return Meaning(tap, reading)
    if talk and (expected := shorthand.expected_phrases(turn)):
        reading = turn.reader.read(speech.text, turn.now, expected)
        talk = reading.status != "matched" or reading.phrase not in expected
    return None if talk else Meaning(lambda: _afresh(turn, reading, speech), reading)


def _obstacle(turn: Turn, speech: Speech, message: Message, draft: Draft | None) -> None:
    if draft and draft.command == ("obstacle",) and not message.unconfirmed:
        turn.drop(draft)
    reports.report_obstacle(turn, speech, message)


def _for_command(turn: Turn, draft: Draft, speech: Speech, reading: Reading) -> Meaning | None:
    """The message is the argument that a command is waiting for, unless it is a phrase in its own right."""
    if draft.command[0] == "relay" and draft.asked == ("readback",):
        order, person = turn.state.get(Order, draft.command[1]), draft.command[2]
        if order is None or person not in order.waiting_for:
            return None
        own = reading.status == "matched" and not speech.phrase.startswith(("talk.", "notice"))
        heard = readbacks.compare(turn, order, Exchange(person), speech.text).heard
        if own and heard.wrong and "addressee" not in heard.right:
            return Meaning(lambda: ask(turn, hearbacks.relay_doubt(order, person, speech, whole=True)), reading)
    elif reading.status not in _TAKEN_AS_ARGUMENT.get(draft.asked, ("none", "unclear")):
        return None
    return Meaning(lambda: _finish_command(turn, draft, speech.text), reading)


def _finish_command(turn: Turn, draft: Draft, text: str) -> None:
    turn.drop(draft)
    # A refusal must not bring the question back.
    attempt(turn, lambda: commands.run(turn, *draft.command, text))


def _afresh(turn: Turn, reading: Reading, speech: Speech) -> None:
    dialogue.drop_draft(turn)
    if reading.fields.gauge and reading.fields.train and turn.speaker.role in TRAFFIC_ROLES:
        # A train once called 1435 mm stays so, even if the order that called it so is refused.
        sighted(turn, reading.fields.train, None, gauge=reading.fields.gauge)
    may_be_relayed = reading.fields.number is not None and reading.phrase != "order.withdraw"
    if may_be_relayed and (question := hearbacks.relay_question(turn, speech, reading.status == "matched")):
        ask(turn, question)
    else:
        attempt(turn, lambda: dialogue.act_on(turn, reading, speech))


def _outweighs_answer(exchange: Meaning | None) -> bool:
    """Words that would answer a question are a read-back instead if they rightly repeat an open order's action."""
    if exchange is None or isinstance(exchange.read, Reading):
        return False
    return bool(exchange.read.right & {"action", "number", "issuer"})


def _answer(turn: Turn, draft: Draft, speech: Speech, reading: Reading) -> Meaning | None:
    begun = draft.speech
    if begun is None or not draft.asked:
        return None
    whole = reading.status == "matched" and not speech.phrase.startswith(("talk.", "notice"))
    # A whole phrase starts afresh, so that no value of an abandoned one slips into it.
    if whole and not speech.phrase == begun.phrase == "work.finish":
        return None
    merged = turn.reader.answer(speech.text, turn.now, begun.phrase, begun.fields, draft.asked)
    if merged is None:
        return None
    # Neither message says it all, so the desk words it.
    joined = replace(begun, text="")

    def act() -> None:
        turn.drop(draft)
        attempt(turn, lambda: dialogue.act_on(turn, merged, joined, draft.guided))

    return Meaning(act, merged)


def _about_paper(turn: Turn, text: str, reading: Reading, exchange: Meaning | None) -> Meaning | None:
    if slip := slips.acknowledged_by(turn, text):
        return Meaning(lambda: slips.acknowledge(turn, slip), reading)
    found = confirmation.find_attempt(turn, text, reading)
    if found and (exchange is None or (confirmation.is_plain(found[1]) and not _outweighs_answer(exchange))):
        return Meaning(lambda: confirmation.take(turn, *found), found[1])
    return None


def _read_back(turn: Turn, repeated: readbacks.Attempt, speech: Speech, reading: Reading) -> None:
    readbacks.take(turn, repeated, again=reading.phrase == "talk.again")
    if reading.alarm and not turn.reader.read(repeated.order.text, turn.now).alarm:
        reports.report_obstacle(turn, replace(speech, phrase="obstacle", fields=Fields()))
    elif repeated.heard.wrong and reading.status == "matched" and _could_be_own(turn, speech, repeated):
        ask(turn, DoubtError("own", (), None, (Option("own", speech.phrase, speech),)))


def _could_be_own(turn: Turn, speech: Speech, repeated: readbacks.Attempt) -> bool:
    entitled = speech.phrase.startswith("possession.") and may_say(turn, speech.phrase)
    return entitled and not repeated.heard.right & {"issuer", "number"}


def _in_exchange(turn: Turn, speech: Speech, reading: Reading) -> Meaning | None:
    text, phrase = speech.text, reading.phrase if reading.status != "none" else None
    verdict = phrase in ("talk.correct", "talk.wrong") and reading.status == "matched"
    if verdict and (request := radio_requests.find_repeated(turn)):
        return Meaning(lambda: radio_requests.judge(turn, request, phrase == "talk.correct"), reading)
    repeated = readbacks.find_attempt(turn, text, reading, entitled=phrase is not None and may_say(turn, phrase))
    closing = hearbacks.find_closing(turn, text, reading)
    if closing and not (repeated and repeated.heard.right - {"addressee", "number"}):
        order, words = closing
        # A station master may be an issuer and an addressee at once.
        if repeated is None or verdict or not repeated.exchange.answered or "number" in words.right:
            return Meaning(lambda: hearbacks.close(turn, order, words, phrase if verdict else None), words)
    if repeated:
        return Meaning(lambda: _read_back(turn, repeated, speech, reading), repeated.heard)
    if found := radio_requests.find_readback(turn, text, reading):
        return Meaning(lambda: radio_requests.read_back(turn, *found), found[1])
    return None

"""Asking for what a message lacks, and walking a speaker through a phrase one field at a time."""

from dataclasses import asdict, replace

from bot.desk.choosing import MOST_OPTIONS, USUAL_SPEEDS, with_fields
from bot.desk.outcomes import DoubtError
from bot.desk.procedures import may_say, perform, require_role
from bot.desk.records import Draft, Option, Speech
from bot.desk.train_orders import dated_by_warning
from bot.desk.turn import Turn, minutes
from nlu.reading import Choice, Reading
from phrasebook.values import LINE_SPEED, OPEN_END, Fields

# The optional fields that are worth a button, in the order offered.
_EXTRAS = ("track", "span_m", "switch", "start", "end", "speed", "notice", "stop", "to", "at_danger", "gauge", "clear")
_ONE_VALUE = {"stop": Fields(stop=True), "at_danger": Fields(at_danger=True), "clear": Fields(clear=True)}
_ONE_VALUE["gauge"] = Fields(gauge=1435)


def current_draft(turn: Turn) -> Draft | None:
    draft = turn.state.get(Draft, turn.sender)
    return draft if draft and turn.now - draft.at <= minutes(turn.policy.question_minutes) else None


def drop_draft(turn: Turn) -> None:
    if draft := turn.state.get(Draft, turn.sender):
        turn.drop(draft)


def lapse(turn: Turn, draft: Draft) -> None:
    turn.drop(draft)
    if draft.speech:
        turn.emit("question.lapsed", [draft.key], phrase=draft.speech.phrase, values=draft.speech.fields.to_json())


def proceed(turn: Turn, speech: Speech, guided: bool = False) -> None:
    """Acts if the speech is whole and needs no second look; else asks for the next thing."""
    require_role(turn, speech.phrase)
    missing = turn.phrasebook.missing(speech.phrase, speech.fields)
    if missing:
        asked = missing[:1] if guided else missing
        raise DoubtError("missing", asked, speech, _likely_answers(turn, speech, missing[0]), guided)
    if guided:
        raise review(turn, speech)
    perform(turn, speech)


def resume(turn: Turn, speech: Speech, guided: bool) -> None:
    """Goes on after a tap. The first words no longer say it all, so the desk words it."""
    proceed(turn, replace(speech, text=""), guided)


def review(turn: Turn, speech: Speech) -> DoubtError:
    """Shows the whole phrase, in the desk's words, to send or to add to."""
    speech = replace(speech, text="")
    allowed = set(turn.phrasebook[speech.phrase].allowed)
    names = [*_EXTRAS, *(["train"] if speech.phrase == "warning.request" else [])]
    absent = [name for name in names if (name in allowed or name == "train") and getattr(speech.fields, name) is None]
    if {"section", "station"} & allowed and not (speech.fields.section or speech.fields.station):
        absent.insert(0, "place" if "section" in allowed else "station")
    options = [Option("send", command=("send",)), *(Option("add", name, command=("add", name)) for name in absent)]
    wording = turn.phrasebook.render(speech.phrase, speech.fields, turn.now)
    return DoubtError("review", (), speech, tuple(options), guided=True, details={"text": wording})


def add_field(turn: Turn, speech: Speech, name: str) -> None:
    if name in _ONE_VALUE:
        raise review(turn, with_fields(speech, _ONE_VALUE[name]))
    raise DoubtError("missing", (name,), speech, _likely_answers(turn, speech, name), guided=True)


def _likely_answers(turn: Turn, speech: Speech, name: str) -> tuple[Option, ...]:
    def option(label: str, value: object = "", **said: object) -> Option:
        return Option(label, str(value), with_fields(speech, Fields.from_json(said)))

    speaker, section = turn.speaker, speech.fields.section
    options: list[Option] = []
    if name in ("measure", "speed"):
        options = [option("speed", limit, speed=limit) for limit in USUAL_SPEEDS]
        options.append(option("line-speed", speed=LINE_SPEED))
        if name == "measure":
            options += [option("stop", stop=True), Option("add", "notice", command=("add", "notice"))]
    elif name == "notice":
        options = [option("notice", number, notice=number) for number in turn.phrasebook.notices]
    elif name == "track" and section:
        options = [option(f"track-{track}", track=track) for track in ("odd", "even", "both")]
    elif name == "items":
        options = [option(item, items=[item]) for item in ("detonators", "red_sign")]
        options.append(option("both-items", items=["detonators", "red_sign"]))
    elif name == "state":
        options = [option(f"state-{state}", state=state) for state in ("on", "off")]
    elif name == "end" and speech.phrase.startswith("warning."):
        options = [option("open-end", end=OPEN_END)]
    elif name in ("place", "station") and speaker.post:
        options = [option("named", speaker.post, station=speaker.post)]
    elif name == "train":
        trains = sorted({person.train for person in turn.roster if person.train})
        trains = [speaker.train] if speaker.train else trains
        options = [option("named", train, train=train) for train in trains if len(trains) <= MOST_OPTIONS]
    return tuple(options)


def act_on(turn: Turn, reading: Reading, speech: Speech, guided: bool = False) -> None:
    """`speech` says how the words came; the reading says what they mean."""
    if reading.status != "unclear":
        proceed(turn, replace(speech, phrase=reading.phrase or "", fields=reading.fields), guided)
        return
    sole_doubt = len(reading.problems) == 1
    for choice in reading.choices:
        running = choice.kind == "today" and choice.phrase == "warning.order" and sole_doubt
        if running and (dated := dated_by_warning(turn, choice.fields)):
            proceed(turn, replace(speech, phrase=choice.phrase, fields=dated), guided)
            return
    spoilt = tuple(dict.fromkeys(problem.field for problem in reading.problems if problem.field))
    options = [_offer(speech, choice) for choice in reading.choices if may_say(turn, choice.phrase)]
    sound = None
    if reading.phrase and may_say(turn, reading.phrase):
        sound = replace(speech, phrase=reading.phrase, fields=reading.fields)
    options.append(Option("guide", command=("guide",) if sound else ("compose",)))
    # Unless one answer settles the one doubt, words would be dropped, so the result is shown before it counts.
    settled_by_answer = sole_doubt and bool(spoilt) and all(choice.kind != "phrase" for choice in reading.choices)
    details = {"problems": [asdict(problem) for problem in reading.problems]}
    raise DoubtError("unclear", spoilt, sound, tuple(options), guided or not settled_by_answer, details=details)


def _offer(speech: Speech, choice: Choice) -> Option:
    label = {"phrase": "phrase", "name": "named"}.get(choice.kind, choice.kind)
    value = choice.phrase if choice.kind == "phrase" else choice.shown
    return Option(label, value, replace(speech, phrase=choice.phrase, fields=choice.fields))


def menu(turn: Turn) -> DoubtError:
    ids = [phrase.id for phrase in turn.phrasebook if not phrase.id.startswith(("talk.", "notice"))]
    options = [Option("phrase", each, command=("compose", each)) for each in ids if may_say(turn, each)]
    return DoubtError("which-phrase", (), None, tuple(options))

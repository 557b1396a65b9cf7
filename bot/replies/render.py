"""An event as the plain text and buttons that one reader gets."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from math import ceil
from typing import Any

from bot.desk.events import Button, Event
from bot.desk.policy import Policy
from bot.replies import catalog
from bot.replies.wording import Wording
from phrasebook.clock import parse_moment
from phrasebook.phrases import Phrasebook
from phrasebook.roster import TRACK_ROLES, Role
from phrasebook.values import MEASURE_FIELDS, OPEN_END, Fields

_MOMENTS = ("sent", "former_end", "gap_from", "gap_to")
_PLACES = ("closed", "other")
_LISTS = ("people", "trains", "removed")
_LONGEST_QUOTE = 200
_DEFAULT_POLICY = Policy()


@dataclass(frozen=True)
class Reply:
    text: str
    buttons: tuple[tuple[str, Button], ...] = ()


class Replies:
    def __init__(self, phrasebook: Phrasebook, policy: Policy = _DEFAULT_POLICY) -> None:
        self.phrasebook, self.late_after = phrasebook, timedelta(seconds=policy.late_seconds)

    def render(self, event: Event, viewer: str | None, language: str, now: datetime) -> Reply:
        """`viewer` is a roster key, or None for a group, which is offered every button."""
        words = Wording(self.phrasebook, language, now)
        text = _body(words, event.name, event.data, viewer)
        meant_for = event.due or event.at
        # A reply waits its turn behind the rate limits, so only a real hold-up is worth a line.
        if now - meant_for > (self.late_after if event.due else max(self.late_after, timedelta(minutes=2))):
            text = words.say("late", due=words.moment(meant_for)) + "\n" + text
        offered = (button for button in event.buttons if viewer is None or not button.only or viewer in button.only)
        return Reply(text, tuple((_label(words, button), button) for button in offered))

    def guide(self, role: Role, language: str) -> str:
        reader = "foreman" if role in TRACK_ROLES else role.value.replace("_", "-")
        return catalog.text(language, f"guide-{reader}")


def _label(words: Wording, button: Button) -> str:
    value = button.value
    if button.label in ("phrase", "own"):
        value = words.title(value)
    elif button.label == "add":
        value = words.fact(value)
    elif button.label == "notice":
        value = words.value("notice", Fields(notice=int(value)))
    return words.say(f"button-{button.label}".replace("_", "-"), value=value)


def _body(words: Wording, name: str, data: Mapping[str, Any], viewer: str | None) -> str:
    args = _arguments(words, data, viewer)
    message = f"ask-{data['why']}" if name == "asked" else name.replace(".", "-").replace("_", "-")
    if "rule" in data:
        args["reason"] = words.say(f"rule-{data['rule']}", **args, outcome=name)
    # Lines whose arguments were blank leave nothing behind.
    return "\n".join(line.rstrip() for line in words.say(message, **args).splitlines() if line.strip())


def _arguments(words: Wording, data: Mapping[str, Any], viewer: str | None) -> dict[str, Any]:
    args: dict[str, Any] = {name: _scalar(value) for name, value in data.items() if not isinstance(value, list | dict)}
    fields = Fields.from_json(data.get("values", {}))
    args |= {name: ", ".join(data[name]) for name in _LISTS if name in data}
    args |= {name: words.place(Fields.from_json(data[name])) for name in _PLACES if name in data}
    args |= {name: _moment(words, data[name]) for name in _MOMENTS if data.get(name)}
    args |= {"card": words.card(fields), "place": words.place(fields), "you": _standing(data, viewer)}
    args["end"] = words.value("end", fields)
    args["title"] = words.title(data["phrase"]) if data.get("phrase") else ""
    args["subject"] = _subject(words, data, args["title"])
    own = {"addressee": "own_surname"} if viewer is not None and viewer == data.get("by", viewer) else {}
    args["facts"] = ", ".join(words.fact(own.get(name, name)) for name in _facts_to_name(data))
    args["waiting"] = _scalar(bool(data.get("people")))
    args["numbered"] = _scalar(data.get("number") is not None)
    args["unheard_withdrawal"] = _scalar(data.get("about") == "order.withdrawn")
    args["source"] = f"({data['clause']})" if data.get("clause") else ""
    args["quote"] = words.say("quote", text=data["text"]) if data.get("text") else ""
    if isinstance(fields.end, datetime):
        args["minutes"] = str(abs(ceil((fields.end - words.now).total_seconds() / 60)))
    return args | _passages(words, data, fields)


def _passages(words: Wording, data: Mapping[str, Any], fields: Fields) -> dict[str, str]:
    """The arguments that are built from lists and nested values."""
    args = dict.fromkeys(("route", "example"), "")
    if "heard" in data:
        args["differences"] = "\n".join(difference(words, fact, data, fields) for fact in data["heard"])
    if "problems" in data:
        args["problems"] = "\n".join(_problem(words, problem) for problem in data["problems"][:3])
    if "items" in data and isinstance(data["items"], list):
        listed = (" · ".join(_body(words, item["event"], item, None).split("\n")) for item in data["items"])
        args["items"] = "\n".join(listed) or words.say("nothing-live")
    if "reopening" in data:
        args["terms"] = words.card(Fields.from_json(data["reopening"]).only("speed", "start", "span_m"))
    if "section" in data:
        args["route"] = " → ".join(data["section"])
    if len(data.get("fields", ())) == 1 and catalog.has(words.language, hint := f"example-{data['fields'][0]}"):
        args["example"] = words.say(hint)
    return args


def _facts_to_name(data: Mapping[str, Any]) -> list[str]:
    """A warning's action is its measure, so it is not asked for twice."""
    facts = list(data.get("fields", ()))
    twice = str(data.get("phrase")).startswith("warning.") and set(facts) & set(MEASURE_FIELDS)
    return [fact for fact in facts if not (twice and fact == "action")]


def _scalar(value: object) -> str:
    """Numbers go as text, or Fluent would group a train's digits."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else f"{value:g}" if isinstance(value, float) else str(value)


def _moment(words: Wording, value: str) -> str:
    return words.say("value-end") if value == OPEN_END else words.moment(parse_moment(value))


def _standing(data: Mapping[str, Any], viewer: str | None) -> str:
    """Lets a message speak to the person who must act."""
    if viewer is None:
        return "other"
    if viewer == data.get("by"):
        return "speaker"
    if viewer in data.get("people", ()):
        return "addressee"
    return "requester" if viewer == data.get("requester") else "other"


def _subject(words: Wording, data: Mapping[str, Any], title: str) -> str:
    if data.get("number") is not None:
        return words.say("subject-order", number=str(data["number"]))
    if data.get("ref") is not None:
        return words.say("subject-request", ref=str(data["ref"]))
    return title


def difference(words: Wording, fact: str, data: Mapping[str, Any], expected: Fields) -> str:
    """Expected beside heard. The heard value is shown as it was read, or else as it was written."""
    named = {"issuer": data.get("issuer"), "addressee": data.get("by"), "action": words.title(data.get("phrase", ""))}
    right = named.get(fact) or words.value(fact, expected)
    heard = words.value(fact, Fields.from_json(data.get("heard_values", {})))
    if not heard or heard == right:
        heard = words.say("quote", text=data["heard"][fact][:_LONGEST_QUOTE]) if data["heard"][fact] else "?"
    name = words.fact(fact)
    message = "difference" if right else "difference-added"
    return words.say(message, fact=name[:1].upper() + name[1:], expected=right, heard=heard)


def _problem(words: Wording, problem: Mapping[str, Any]) -> str:
    quoted = words.say("quote", text=problem["words"][:_LONGEST_QUOTE]) if problem["words"] else ""
    return words.say(f"problem-{problem['kind']}", words=quoted).rstrip(": ")

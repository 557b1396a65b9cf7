"""The report in the inspector's language, laid out once for both the terminal and the page."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Literal

from bot.audit.report import Answer, AuditedOrder, Finding, NotRead, Rate, Report
from bot.replies import catalog
from bot.replies.render import difference
from bot.replies.wording import Wording
from nlu.transcripts import Note, Speaker, Utterance
from phrasebook.clock import local
from phrasebook.phrases import Phrasebook
from phrasebook.values import Fields

Tone = Literal["good", "doubt", "bad", ""]

_TONES: Mapping[str, Tone] = {
    **dict.fromkeys(("clean", "confirmed"), "good"),
    **dict.fromkeys(("findings", "unconfirmed", "wrong", "hearback-wrong", "never-confirmed", "rule-broken"), "bad"),
    **dict.fromkeys(("readback-wrong", "overrun", "lapsed-at-work"), "bad"),
}
_LONGEST_QUOTE = 600
_PLACES_LISTED = 10


@dataclass(frozen=True, slots=True)
class Line:
    """Words from the transcript, and what was made of them."""

    time: str
    place: str
    who: str
    text: str
    # Its id in the page's whole transcript.
    anchor: str = ""
    verdict: str = ""
    tone: Tone = ""


@dataclass(frozen=True, slots=True)
class Card:
    title: str
    tone: Tone
    # Beside the title.
    tag: str
    details: Sequence[str]
    lines: Sequence[Line]


@dataclass(frozen=True, slots=True)
class Table:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    numeric: bool = True


class View(Wording):
    def __init__(self, report: Report, phrasebook: Phrasebook, language: str) -> None:
        said = report.transcript.utterances
        super().__init__(phrasebook, language, said[0].at)
        self.report = report
        self._anchors = {id(each): f"u{number}" for number, each in enumerate(said, 1)}
        self._one_day = local(said[0].at).date() == local(said[-1].at).date()
        self.tone = _TONES.get(report.result, "doubt")

    def own(self, message: str, /, **args: object) -> str:
        return self.say(f"audit-{message}", **{name: str(value) for name, value in args.items()})

    def moment(self, moment: datetime) -> str:
        """Never "today": the report is read on another day."""
        return f"{local(moment):%m-%d %H:%M}"

    def result(self) -> str:
        return self.own(f"result-{self.report.result}", findings=len(self.report.findings))

    def source(self) -> str:
        transcript = self.report.transcript
        first, last = (local(transcript.utterances[end].at) for end in (0, -1))
        name = self._or(transcript.format.lower().replace(" ", "-"), transcript.format)
        if transcript.cues > len(transcript.utterances) + len(transcript.problems):
            name += f", {self.own('joined', cues=transcript.cues)}"
        until = f"{last:%H:%M}" if self._one_day else f"{last:%Y-%m-%d %H:%M}"
        return f"{self.report.file} ({name}) · {first:%Y-%m-%d %H:%M} – {until}"

    def counts(self) -> list[tuple[str, int]]:
        summary = self.report.summary()
        names = ("utterances", "orders", "findings", "not_read")
        return [(self.own(f"count-{name.replace('_', '-')}"), summary[name]) for name in names]

    def notes(self) -> list[str]:
        notes = [self._note(note) for note in self.report.transcript.notes]
        strangers = [each.written for each in self.report.transcript.speakers if not each.key]
        notes += [self.own("note-strangers")] if strangers else []
        return notes + [self.own("unread-hint", written=written) for written in filter(None, strangers)][:1]

    def sections(self) -> list[tuple[str, str, list[Card]]]:
        """Each section that has anything in it, as its id, its heading and its cards."""
        cards = {
            "findings": [self._finding(each) for each in self.report.findings],
            "not-read": [self._not_read(each) for each in self.report.not_read],
            "orders": [self._order(each) for each in self.report.orders],
        }
        return [(name, self.own(f"heading-{name}"), listed) for name, listed in cards.items() if listed]

    def tables(self) -> list[Table]:
        shared = ("right", "wrong", "never", "hearback", "median")
        people = [[rate.name, *_figures(rate), str(rate.rules_broken or "–")] for rate in self.report.by_person]
        phrases = [[self.title(rate.name), *_figures(rate)] for rate in self.report.by_phrase]
        speakers = [self._speaker(each) for each in self.report.transcript.speakers]
        tables = [
            Table(self.own("heading-by-person"), self._columns("person", "orders", *shared, "rules"), people),
            Table(self.own("heading-by-phrase"), self._columns("phrase", "phrase-orders", *shared), phrases),
            Table(
                self.own("heading-speakers"),
                [*self._columns("written", "person", "found"), self.own("count-utterances")],
                speakers,
                numeric=False,
            ),
        ]
        return [table for table in tables if table.rows]

    def transcript(self) -> list[Line]:
        tones: dict[int, Tone] = {id(each.said): "doubt" for each in self.report.not_read}
        tones |= {id(each.said): _TONES.get(each.kind, "doubt") for each in reversed(self.report.findings)}
        said = self.report.transcript.utterances
        return [self._said(each, tone=tones.get(id(each), ""), whole=True) for each in said]

    def _finding(self, finding: Finding) -> Card:
        data = finding.details
        values = Fields.from_json(data.get("values", {}))
        if finding.kind == "rule-broken":
            title = self._or(f"rule-{data['rule']}", data["rule"])
            details = [" · ".join(filter(None, (data["clause"], data["rule"])))]
            details += [self.own("refused")] if data["desk"] == "refused" else []
        else:
            title = self.own(f"finding-{finding.kind}")
            details = [" · ".join(filter(None, (self._subject(data), self._values(values))))]
            details += [difference(self, fact, data, values) for fact in data.get("heard", ())]
            details += [self.own("after", duration=_duration(data["seconds"]))] if "seconds" in data else []
        tone = _TONES.get(finding.kind, "doubt")
        return Card(title, tone, ", ".join(finding.people), details, [self._said(finding.said)])

    def _order(self, order: AuditedOrder) -> Card:
        people = ", ".join(each.person for each in order.addressees) or "?"
        subject = self._subject({"number": order.number, "phrase": order.phrase})
        details = [self._values(Fields.from_json(order.values))]
        details += [] if order.exchange or not order.addressees else [self.own("no-readback")]
        lines = [self._said(order.said), *map(self._answer, order.exchange)]
        outcome = self.own(f"outcome-{order.outcome}")
        return Card(
            f"{subject} · {order.issuer} → {people}", _TONES.get(order.outcome, "doubt"), outcome, details, lines
        )

    def _answer(self, answer: Answer) -> Line:
        verdict = self.own(f"verdict-{answer.verdict}", facts=self._facts(answer.fields))
        return self._said(answer.said, verdict, _TONES.get(answer.verdict, "doubt"))

    def _not_read(self, item: NotRead) -> Card:
        line = self._said(item.said) if item.said else Line("", self._place(item.place), "", _cut(item.text))
        # A reader's cause is in English, so elsewhere it is added only where the title says too little.
        cause = item.cause if self.language == "en" or item.kind == "shape" else ""
        details = list(filter(None, (self._facts(item.fields), cause)))
        return Card(self.own(f"unread-{item.kind}"), "doubt", "", details, [line])

    def _said(self, said: Utterance, verdict: str = "", tone: Tone = "", whole: bool = False) -> Line:
        time = f"{local(said.at):%H:%M:%S}" if self._one_day else f"{local(said.at):%m-%d %H:%M:%S}"
        who = said.speaker or f"{said.written} (?)".strip()
        text = said.text if whole else _cut(said.text)
        return Line(time, self._place(said.place), who, text, self._anchors[id(said)], verdict, tone)

    def _speaker(self, speaker: Speaker) -> list[str]:
        found = self.own(f"found-{speaker.found_by}") if speaker.found_by else "–"
        written = speaker.written or self.own("no-label")
        return [written, speaker.key or self.own("nobody"), found, str(speaker.utterances)]

    def _note(self, note: Note) -> str:
        places = ", ".join(map(self._place, note.places[:_PLACES_LISTED])) + "…" * (len(note.places) > _PLACES_LISTED)
        start = local(note.start or self.now)
        return self.own(f"note-{note.kind}", start=f"{start:%Y-%m-%d %H:%M:%S}", day=start.date(), places=places)

    def _subject(self, data: Mapping[str, Any]) -> str:
        title = self.title(data["phrase"]) if data.get("phrase") else ""
        if data.get("number") is not None:
            return f"{self.say('subject-order', number=str(data['number']))} · {title}"
        return title if data.get("ref") is None else self.say("subject-request", ref=str(data["ref"]))

    def _values(self, values: Fields) -> str:
        return self.card(values).replace("\n", " · ")

    def _facts(self, names: Iterable[str]) -> str:
        return ", ".join(map(self.fact, names))

    def _place(self, place: str) -> str:
        noun, _, number = place.partition(" ")
        return self.own(f"place-{noun}", number=number) if number else f"▶ {place}"

    def _columns(self, *names: str) -> list[str]:
        return [self.own(f"column-{name}") for name in names]

    def _or(self, message: str, otherwise: str) -> str:
        return self.own(message) if catalog.has(self.language, f"audit-{message}") else otherwise


def _figures(rate: Rate) -> list[str]:
    due = rate.readbacks_due
    faults = (
        f"{part} ({part / due:.0%})" if part else "0" if due else "–" for part in (rate.wrong, rate.never_confirmed)
    )
    shares = (_share(rate.without_error, due), *faults)
    median = "–" if rate.median_seconds is None else _duration(rate.median_seconds)
    return [str(rate.orders or "–"), *shares, _share(rate.hearback_errors, rate.wrong_heard), median]


def _share(part: int, whole: int) -> str:
    return f"{part}/{whole} ({part / whole:.0%})" if whole else "–"


def _duration(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes}:{rest:02}"


def _cut(text: str) -> str:
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"

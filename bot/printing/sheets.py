"""Each paper as a PDF, from the data of the event that it belongs to."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from bot.desk.papers.listing import listed_from_json
from bot.desk.papers.records import Listed
from bot.desk.places import ends
from bot.printing import pdf
from bot.replies import catalog
from phrasebook.clock import local, parse_moment
from phrasebook.papers.form_wording import clock_text, day_text, finish_text, forms, genitive, request_text, unfilled
from phrasebook.papers.slip_wording import SlipWords
from phrasebook.phrases import Phrasebook
from phrasebook.roster import Role, Roster
from phrasebook.values import Fields

Card = Mapping[str, Any]


def minute(moment: datetime) -> str:
    return f"{local(moment):%Y-%m-%d %H:%M}"


def gauge_mark(gauge: int | None) -> str | None:
    """320/E 2.4."""
    return forms()["gauge"].format(gauge=gauge) if gauge else None


def role_title(role: Role) -> str:
    return catalog.text("lt", f"role-{role.value.replace('_', '-')}")


@dataclass(frozen=True)
class Printer:
    phrasebook: Phrasebook
    roster: Roster

    def slip(self, card: Card) -> bytes:
        """A slip with no number was printed without being issued."""
        number, language = card.get("slip"), card["language"]
        words = SlipWords(self.phrasebook)
        title = words["title"] + (f" Nr. {number}" if number else "")
        train = f"Nr. {card['train']}" if card["train"] else ""
        track = f" Traukinio kelias tarpstočiuose: {words['tracks'][card['track']]}." if card["track"] else ""
        data = {
            **self._warnings([listed_from_json(each) for each in card["warnings"]], language),
            "form": "E-20",
            "title": title,
            "subtitle": SlipWords(self.phrasebook, language)["title"] if language else None,
            "mark": gauge_mark(card["gauge"]),
            "facts": [
                (train, "traukinys"),
                (f"{card['station']}–{card['destination']}", "iš, iki"),
                (minute(parse_moment(card["sent"])), "išduota" if number else "sudaryta; neužregistruota"),
            ],
            "route": " – ".join(card["stations"]) + f".{track}",
            "scope": f"Įtraukti įspėjimai, kurie galioja arba įsigalios iki {minute(parse_moment(card['horizon']))}.",
            "signatures": [
                self._signer(card.get("issuer"), Role.STATION_MASTER),
                self._signer(card.get("driver"), Role.DRIVER),
            ],
            "reference": f"E-20{f' Nr. {number}' if number else ''}, {f'traukinys {train}' if train else card['way']}",
            "note": "Vertimas mašininis; galioja lietuviškas tekstas." if language else "",
        }
        return pdf.render("slip", data)

    def control_copy(self, listed: Sequence[Listed], at: datetime, people: Sequence[str] = ()) -> bytes:
        """291/LG 29. `people` are who hands the shift over and who takes it."""
        by_place = sorted(
            listed, key=lambda each: (ends(each.fields), each.fields.span_m.low if each.fields.span_m else 0)
        )
        data = {
            **self._warnings(by_place, None),
            "form": None,
            "title": "Įspėjimų žurnalo kontrolinis egzempliorius",
            "subtitle": None,
            "mark": None,
            "facts": [(minute(at), "sudaryta"), *zip(people, ("pamainą perdavė", "pamainą priėmė"), strict=False)],
            "route": None,
            "scope": "Įtraukti visi galiojantys ir dar neįsigalioję įspėjimai (291/LG 29 p.).",
            "signatures": [self._signer(key) for key in people[-1:]],
            "reference": f"Kontrolinis egzempliorius, {minute(at)}",
            "note": "",
        }
        return pdf.render("slip", data)

    def request(self, card: Card, at: datetime) -> bytes:
        fields = Fields.from_json(card["values"])
        opening, entry = request_text(self.phrasebook, fields, fields.start or at)
        masters = " ir ".join(map(genitive, ends(fields))) + (
            " stočių budėtojams" if fields.section else " stoties budėtojui"
        )
        data = {
            "form": fields.form,
            "title": f"Reikalavimas Nr. {card['ref']}",
            "addressees": masters,
            "paragraphs": [opening],
            "entry": entry,
            "note": f"Priėmė {card['accepted_by']}" if card.get("accepted_by") else "",
            "clause": forms()["requests"]["clause"],
        }
        return pdf.render("request", {**data, "signer": self._signer(card["requester"]), "at": _written(at)})

    def finish_report(self, card: Card, at: datetime) -> bytes:
        data = {
            "form": None,
            "title": "Pranešimas apie darbų baigtį",
            "addressees": "traukinių eismo tvarkdariui",
            "paragraphs": finish_text(Fields.from_json(card["values"]), at),
            "entry": None,
            "note": "",
            "clause": forms()["finish"]["clause"],
        }
        return pdf.render("request", {**data, "signer": self._signer(card["by"]), "at": _written(at)})

    def permit(self, card: Card) -> bytes:
        fields = Fields.from_json(card["values"])
        # Lines of blanks: each has a value, a caption and a share of the width.
        train = [(f"Nr. {fields.train}", "traukinys", 1), (fields.track, "stoties kelias", 1)] if fields.train else []
        facts = [
            [(card["station"], "stotis", 1), (minute(parse_moment(card["sent"])), "išduota", 1)],
            [*train, ("–".join(fields.section or ()), "tarpstotis", 2)],
        ]
        holder = [self._signer(card["driver"])] if "driver" in card else []
        table, _, row = card["situation"].partition("/")
        data = {
            "title": f"Leidimas Nr. {card['permit']}",
            "mark": gauge_mark(fields.gauge),
            "marks": card["marks"],
            "facts": facts,
            "papers": [_page(paper, card["permit"]) for paper in card["papers"]],
            "basis": "blankų rinkinio " + (f"{table} lentelės {row.rstrip('c')} eilutė" if row else f"{table} p."),
            "grounds": card["grounds"],
            "signatures": [self._signer(card["issuer"]), *holder],
        }
        return pdf.render("permit", data)

    def _warnings(self, listed: Sequence[Listed], language: str | None) -> dict[str, Any]:
        tongues = [SlipWords(self.phrasebook, each) for each in ("lt", language) if each]
        rows = [
            {
                "ref": each.ref,
                "pending": each.pending,
                "place": [tongues[0].place(each.fields)],
                "kilometres": [tongues[0].kilometres(each.fields)],
                "track": [words.track(each.fields) for words in tongues],
                "window": [_window(tongues, each.fields)],
                "measure": [words.measure(each.fields) for words in tongues],
                "remarks": [words.remarks(each.fields, each.pending) for words in tongues],
            }
            for each in listed
        ]
        columns = list(zip(*(words["columns"] for words in tongues), strict=True))
        return {"rows": rows, "columns": columns, "none": [words["none"] for words in tongues]}

    def _signer(self, key: str | None, role: Role | None = None) -> dict[str, str]:
        person = self.roster.get(key)
        role = person.role if person else role
        return {
            "role": role_title(role) if role else "",
            "name": f"{person.name} {person.surname}".strip() if person else key or "",
        }


def _window(tongues: Sequence[SlipWords], fields: Fields) -> str:
    open_end = [] if isinstance(fields.end, datetime) else [words["open"] for words in tongues[1:]]
    return "\n".join([*tongues[0].window(fields), *open_end])


def _written(at: datetime) -> str:
    return f"{day_text(at)} {clock_text(at)}"


def _page(paper: Mapping[str, str], number: int) -> dict[str, Any]:
    """The item that does not apply is struck out, as on the printed blank."""
    form, part = paper["form"], paper["part"]
    blank = forms()["permits"][form]
    items = [
        {"filled": str(at) == part, "text": f"{at}. {paper['text'] if str(at) == part else unfilled(text)}"}
        for at, text in enumerate(blank.get("items", ()), 1)
    ]
    return {
        "form": None if form == "entry" else form,
        "title": f"{blank['title']} {'prie leidimo ' if form == 'E-20' else ''}Nr. {number}",
        "part": f"{part} {'punktas' if items else 'forma'}" if part else None,
        "items": items or [{"filled": True, "text": paper["text"]}],
    }

"""One radio shift, and a writer for each format that it can be saved in."""

import csv
import io
import json
import textwrap
from datetime import timedelta

from openpyxl import Workbook

from phrasebook.clock import local
from tests.people import ROSTER, at

START = at("10:00")
_WARNING = "Traukinio Nr. {} mašinistui: Kauno–Jiesios tarpstočio 40 km važiuoti ne didesniu kaip {} km/h greičiu."
_CLOSURE = "Lentvario–Vievio tarpstočio lyginiame kelyje nuo 10.30 iki 12.00 eismas nutraukiamas."
_DEPARTURE = "Leidžiu traukiniui Nr. 3402 išvykti iš 3-iojo kelio į Jiesios stotį."

SHIFT = [
    (at(clock), speaker, text)
    for clock, speaker, text in [
        ("10:00:05", "Petraitis", f"Įsakymas Nr. 1. {_WARNING.format(217, 25)} Tvarkdarys Petraitis."),
        (
            "10:00:40",
            "Kazlauskas",
            f"Įsakymas Nr. 1. {_WARNING.format(217, 25)} Tvarkdarys Petraitis. Mašinistas Kazlauskas.",
        ),
        ("10:05:00", "Petraitis", f"Įsakymas Nr. 2. {_WARNING.format(271, 15)} Tvarkdarys Petraitis."),
        (
            "10:05:30",
            "Kazlauskaitė",
            f"Įsakymas Nr. 2. {_WARNING.format(271, 50)} Tvarkdarys Petraitis. Mašinistė Kazlauskaitė.",
        ),
        ("10:06:00", "Petraitis", "Teisingai, vykdykite. Tvarkdarys Petraitis."),
        ("10:10:00", "Žukauskas", f"Įsakymas Nr. 1. {_DEPARTURE} Budėtojas Žukauskas."),
        ("10:10:30", "Vaitkus", "Supratau. Mašinistas Vaitkus."),
        ("10:11:00", "Vaitkus", f"Įsakymas Nr. 1. {_DEPARTURE} Budėtojas Žukauskas. Mašinistas Vaitkus."),
        ("10:20:00", "Petraitis", f"Įsakymas Nr. 3. {_CLOSURE} Darbų vadovas Jonaitis. Tvarkdarys Petraitis."),
        ("10:31:00", "Jonaitis", "Darbų vieta atitverta, darbus pradedame. Kelio meistras Jonaitis."),
    ]
]


def plain(shift):
    return "".join(f"{local(moment):%H:%M:%S} {speaker}: {text}\n" for moment, speaker, text in shift)


def csv_log(shift):
    file = io.StringIO()
    rows = [(f"{local(moment):%Y-%m-%d %H:%M:%S}", speaker, text) for moment, speaker, text in shift]
    csv.writer(file, lineterminator="\n").writerows([("time", "speaker", "text"), *rows])
    return file.getvalue()


def workbook(rows):
    book, file = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


def xlsx(shift):
    rows = [(local(moment).date(), local(moment).time(), speaker, text) for moment, speaker, text in shift]
    return workbook([("Pokalbių žurnalas",), (), ("Data", "Laikas", "Kalbėtojas", "Tekstas"), *rows])


def json_lines(shift):
    lines = ({"at": at.isoformat(), "from": speaker, "text": text, "via": "radio"} for at, speaker, text in shift)
    return "".join(json.dumps(line, ensure_ascii=False) + "\n" for line in lines)


def _cues(shift):
    """Each utterance cut into pieces of two seconds, as (start, end, speaker, words, is its first)."""
    for moment, speaker, text in shift:
        start = (moment - START).total_seconds()
        for index, words in enumerate(textwrap.wrap(text, 42, break_on_hyphens=False)):
            yield start + 2 * index, start + 2 * index + 1.9, speaker, words, index == 0


def _times(start, end, mark):
    def written(seconds):
        return f"{int(seconds // 3600):02}:{int(seconds // 60 % 60):02}:{seconds % 60:06.3f}".replace(".", mark)

    return f"{written(start)} --> {written(end)}"


def srt(shift):
    return "".join(
        f"{number}\n{_times(start, end, ',')}\n{f'{speaker}: ' * first}{words}\n\n"
        for number, (start, end, speaker, words, first) in enumerate(_cues(shift), 1)
    )


def vtt(shift):
    return "WEBVTT\n\n" + "".join(
        f"{_times(start, end, '.')}\n<v {ROSTER.get(speaker).name} {speaker}>{words}</v>\n\n"
        for start, end, speaker, words, _ in _cues(shift)
    )


def whisper(shift):
    """No speakers at all: each is known only by their signature."""
    starts = (((moment - START).total_seconds(), text) for moment, _, text in shift)
    return json.dumps({"segments": [{"start": start, "end": start + 12, "text": f" {text}"} for start, text in starts]})


def whisperx(shift):
    voices = {}
    segments = [
        {"start": start, "end": end, "text": words, "speaker": voices.setdefault(speaker, f"SPEAKER_{len(voices):02}")}
        for start, end, speaker, words, _ in _cues(shift)
    ]
    return json.dumps({"segments": segments}, indent=1, ensure_ascii=False)


def telegram(shift):
    messages = [
        {
            "id": number,
            "type": "message",
            # Exported on a computer in another time zone.
            "date": f"{moment + timedelta(hours=1):%Y-%m-%dT%H:%M:%S}",
            "date_unixtime": str(int(moment.timestamp())),
            "from": f"{ROSTER.get(speaker).name} {speaker}",
            "from_id": f"user{100 + sorted(person.key for person in ROSTER).index(speaker)}",
            "text": [{"type": "bold", "text": text[:8]}, text[8:]],
        }
        for number, (moment, speaker, text) in enumerate(shift, 1)
    ]
    export = {"name": "Pamaina", "type": "private_group", "id": 1, "messages": messages}
    return json.dumps(export, indent=1, ensure_ascii=False)


def telegram_page(shift):
    messages = "".join(
        f'<div class="message default clearfix" id="message{number}"><div class="body">'
        f'<div class="pull_right date details" title="{moment:%d.%m.%Y %H:%M:%S} UTC+00:00">{moment:%H:%M}</div>'
        f'<div class="from_name">\n{speaker}\n</div>'
        f'<div class="text">\n<b>{text[:8]}</b>{text[8:]}\n</div></div></div>\n'
        for number, (moment, speaker, text) in enumerate(shift, 1)
    )
    return f'<!DOCTYPE html>\n<html><body><div class="text bold">Pamaina</div>{messages}</body></html>'


WRITERS = {
    "shift.txt": plain,
    "shift.csv": csv_log,
    "shift.xlsx": xlsx,
    "shift.jsonl": json_lines,
    "shift.srt": srt,
    "shift.vtt": vtt,
    "whisper.json": whisper,
    "whisperx.json": whisperx,
    "result.json": telegram,
    "messages.html": telegram_page,
}


def save(folder, name, content):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path

import contextlib
import csv
import json
import random

import pytest

from phrasebook.errors import InputError
from tests.files import shift
from tests.files.savings import TABLE, TEXT
from tests.files.shift import SHIFT, WRITERS
from tests.people import at

TEXT_FORMATS = [name for name in WRITERS if not name.endswith("xlsx")]


def said(transcript):
    return [(each.at, each.speaker, each.text) for each in transcript.utterances]


def texts(transcript):
    return [(each.written, each.text) for each in transcript.utterances]


@pytest.mark.parametrize("name", WRITERS)
def test_each_format_gives_the_same_utterances(transcript, name):
    read = transcript(WRITERS[name](SHIFT), "10:00")
    assert (said(read), read.problems) == (SHIFT, ())


@pytest.mark.parametrize("saving", TEXT)
def test_each_format_in_every_way_of_saving(transcript, saving):
    for name in TEXT_FORMATS:
        assert said(transcript(TEXT[saving](WRITERS[name](SHIFT)), "10:00")) == SHIFT, name


@pytest.mark.parametrize("saving", TABLE)
def test_a_log_in_every_way_of_saving(transcript, saving):
    assert said(transcript(TABLE[saving](list(csv.reader(shift.csv_log(SHIFT).splitlines()))))) == SHIFT


@pytest.mark.parametrize(
    "line",
    [
        "10:02 Jonaitis: {}",
        "10:02\xa0JONAITIS : {}",
        "[10:02:00] Jonaitis: {}",
        "(10.02) jonaitis: {}",
        "10.02 Jonaitis – {}",
        "10:02 - V. Jonaitis: {}",
        "10 val. 02 min. Kelio meistras Jonaitis: {}",
        "3. 10:02 Jonaitis (meistras) → Petraitis: {}",
        "2026-03-10 10:02 Vytautas Jonaitis: {}",
        "10.03.2026, 10:02 - Jonaitis: {}",
        "10:02 <Jonaitis> {}",
        "10:02 [Jonaitis] {}",
        "**10:02 Jonaitis:** {}",
        "10:02\tJonaitis\t{}",
        "10:02;Jonaitis;{}",
        '10:02,Jonaitis,"{}"',
        "10:02 | Jonaitis | {}",
        "Jonaitis (10:02): {}",
        "Jonaitis [10:02] {}",
        "Jonaitis 10:02: {}",
        "Jonaitis: [10:02] {}",
        "Jonaitis  10:02\n{}",
        "10:02 Jonaitis:\n\n{}",
        "10:02\nJonaitis: {}",
        "Vytautas Jonaitis, [2026-03-10 10:02]\n{}",
        "Radijo pokalbiai\nKanalas: 3\n=====\n10:02 Jonaitis: {}",
    ],
)
def test_the_usual_shapes_of_a_plain_line(transcript, line):
    words = "Kartoju: darbai baigti, 10:00"
    read = transcript(line.format(words))
    assert (said(read), read.problems) == ([(at("10:02"), "Jonaitis", words)], ())


def test_a_wrapped_line_goes_on_and_a_new_speaker_does_not(transcript):
    read = transcript(
        "10:02 Petraitis: Traukinio Nr. 217\nmašinistui: nuo\n10.00 iki 12.00\nKartoju: 25 km/h\n"
        "Kazlauskas: Supratau\nSvetimas: Labas\n10:7x Vaitkus: Girdžiu\n25:10 Vaitkus: Alio\n\nkažkas dar"
    )
    assert texts(read) == [
        ("Petraitis", "Traukinio Nr. 217 mašinistui: nuo 10.00 iki 12.00 Kartoju: 25 km/h"),
        ("Kazlauskas", "Supratau"),
        ("Svetimas", "Labas"),
    ]
    assert [problem.place for problem in read.problems] == ["line 7", "line 8", "line 10"]


def test_one_bad_json_line_does_not_stop_the_rest(transcript):
    good = {"at": "2026-03-10T10:00", "from": "Svetimas", "text": "Labas"}
    changes = [{"at": "vakar"}, {"text": 5}, {"via": "fax"}, {"from": None}, {"at": None}, {"text": "\ud800"}, {}]
    read = transcript("\n".join(['{"at": "2026', "[1]", *(json.dumps(good | change) for change in changes)]))
    assert [problem.place for problem in read.problems] == [f"line {number}" for number in range(1, 9)]
    assert [(each.speaker, each.sender, each.via, each.place) for each in read.utterances] == [
        (None, "Svetimas", "text", "line 9")
    ]


def test_an_unclosed_quotation_mark_does_not_swallow_later_rows(transcript):
    read = transcript('time,from,text\n10:00,Jonaitis,"Pradedame\n10:01,Petraitis,"Supratau"\n10:02,Rimkus,Taip, gerai')
    assert texts(read) == [("Jonaitis", "Pradedame"), ("Petraitis", "Supratau")]
    assert [problem.place for problem in read.problems] == ["row 4"]


def test_a_damaged_cue_spoils_its_whole_utterance(transcript):
    read = transcript(shift.srt(SHIFT[:1]).encode().replace(b"25 km", b"2\xff km"))
    assert (read.utterances, [problem.place for problem in read.problems]) == ((), ["00:00:05"])


def test_webvtt_with_notes_styles_markup_and_a_voice_speaking_over_another(transcript):
    read = transcript(
        "WEBVTT pamaina\n\nNOTE pastaba\n\nSTYLE\n::cue { color: red }\n\n"
        "a/1\n00:01.000 --> 00:04.000 align:start\n<v.loud A>Važiuoti <b>ne</b> didesniu</v>\n\n"
        "00:02.000 --> 00:03.000\n<v B>Taip &amp; ne.\n\n"
        "00:04.000 --> 00:05.000\n<v A>kaip 25.\n\n"
        "00:20.000 --> 00:22.000\n<v A>Alio.\n\n"
        "00:30.000 --> 00:32.000\n- Girdi?\n- Girdžiu.\n\n"
        "00:4x.000 --> 00:45.000\nsugadinta"
    )
    assert texts(read) == [
        ("A", "Važiuoti ne didesniu kaip 25."),
        ("B", "Taip & ne."),
        ("A", "Alio."),
        ("", "Girdi?"),
        ("", "Girdžiu."),
    ]
    assert [problem.text for problem in read.problems] == ["00:4x.000 --> 00:45.000 sugadinta"]


def test_a_cue_left_on_screen_does_not_join_the_next_order(transcript):
    read = transcript(
        "1\n00:00:01,000 --> 00:10:00,000\nPetraitis: Pirmas\n2\n00:10:00,000 --> 00:10:02,000\nPetraitis: Antras"
    )
    assert texts(read) == [("Petraitis", "Pirmas"), ("Petraitis", "Antras")]


def test_segments_with_no_speaker_join_only_where_the_words_run_on(transcript):
    pieces = ["Įsakymas Nr. 1.", "Važiuoti iki", "Kauno stoties.", "Tvarkdarys Petraitis.", "Supratau."]
    segments = [{"start": 2 * index, "end": 2 * index + 2, "text": text} for index, text in enumerate(pieces)]
    assert texts(transcript(json.dumps({"segments": segments}))) == [("", " ".join(pieces[:4])), ("", "Supratau.")]


def test_whisperx_words_show_a_second_voice_inside_a_segment(transcript):
    spoken = zip(["Važiuosiu", "ne", "25", "greičiu.", "Teisingai."], ["A", "B", None, "A", "B"], strict=True)
    words = [{"word": word, "start": at, "end": at + 1, "speaker": who} for at, (word, who) in enumerate(spoken)]
    segment = {"start": 0, "end": 5, "speaker": "A", "text": "Važiuosiu ne 25 greičiu. Teisingai.", "words": words}
    assert texts(transcript(json.dumps({"segments": [segment]}))) == [
        ("A", "Važiuosiu ne 25 greičiu."),
        ("B", "Teisingai."),
    ]


@pytest.mark.parametrize(
    "content",
    [
        "[01:05.000 --> 01:07.000]  Labas",
        "start\tend\ttext\n65000\t67000\tLabas",
        "start,end,speaker,text\n65.0,67.5,,Labas",
        '{"transcription": [{"offsets": {"from": 65000, "to": 67000}, "text": " Labas"}]}',
        '{"chunks": [{"timestamp": [65.0, null], "text": " Labas"}]}',
        '{"start": 65, "end": 67, "text": "Labas"}',
    ],
)
def test_the_other_outputs_of_whisper(transcript, content):
    read = transcript(content, "10:00")
    assert (said(read), read.utterances[0].via) == ([(at("10:01:05"), None, "Labas")], "radio")


def test_telegram_forwards_edits_and_recordings(transcript):
    base = {"type": "message", "date": "2026-03-10T10:00:00", "from": "Tomas Petraitis", "from_id": "user1"}
    messages = [
        {"id": 1, "type": "service", "text": ""},
        base | {"id": 2, "text": "Persiųsta", "forwarded_from": None},
        base | {"id": 3, "text": "Taisyta", "edited": "2026-03-10T10:05:00"},
        base | {"id": 4, "text": "", "media_type": "voice_message"},
    ]
    read = transcript(json.dumps({"chats": {"list": [{"messages": messages}, {"messages": []}]}}))
    assert [(each.place, each.forwarded, each.via) for each in read.utterances] == [
        ("message 2", True, "text"),
        ("message 3", False, "text"),
    ]
    assert [problem.place for problem in read.problems] == ["message 4"]
    assert [(note.kind, note.places) for note in read.notes] == [("edited", ("message 3",))]


def test_a_telegram_page_names_a_run_once_and_never_by_a_forward(transcript):
    bodies = [
        '<div class="from_name">Rimkus</div><div class="text">a &lt; b<br>c</div>',
        '<div class="forwarded body"><div class="from_name">Petraitis</div><div class="text">kopija</div></div>',
        '<a class="media clearfix media_voice_message"><div class="title bold">Voice message</div></a>',
        '<div class="reply_to details">In reply to <a>this</a></div><div class="text">taip</div>',
    ]
    date = '<div class="pull_right date details" title="10.03.2026 10:00:00">10:00</div>'
    page = "".join(f'<div class="message default" id="message{n}">{date}{body}</div>' for n, body in enumerate(bodies))
    read = transcript(f"<html>{page}")
    assert [(each.speaker, each.text, each.forwarded) for each in read.utterances] == [
        ("Rimkus", "a < b\nc", False),
        ("Rimkus", "kopija", True),
        ("Rimkus", "taip", False),
    ]
    assert [problem.place for problem in read.problems] == ["message 2"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Laiškas apie orą.\nNieko daugiau.", "no line reads like"),
        ('{\n "segments": [\n  {"start": 1,', "line 3: the JSON is broken"),
        ('{\n "name": "package"\n}', "no “segments”"),
        ("[" * 100_000, "no line reads like|broken"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "save it as XLSX"),
        (shift.workbook([["a", "b"]]), "no header row"),
    ],
    ids=range(6),
)
def test_a_file_that_is_no_transcript_is_refused(transcript, content, message):
    with pytest.raises(InputError, match=message):
        transcript(content)


@pytest.mark.parametrize("name", WRITERS)
def test_a_damaged_file_is_read_in_order_or_refused(transcript, name):
    whole = WRITERS[name](SHIFT[4:7])
    whole = whole.encode() if isinstance(whole, str) else whole
    chance = random.Random(name)
    for _ in range(40):
        damaged = bytearray(whole)
        for _ in range(3):
            place = chance.randrange(len(damaged))
            damaged[place : place + chance.randrange(4)] = chance.choice([b"", b"9" * 9, b"\n", b'"', b":", b"-", b"["])
        with contextlib.suppress(InputError):
            moments = [each.at for each in transcript(bytes(damaged)).utterances]
            assert moments == sorted(moments)

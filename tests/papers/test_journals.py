import csv
from contextlib import closing
from datetime import date
from urllib.parse import urlencode

import pytest
from openpyxl import load_workbook

from bot.printing import journals
from bot.printing.journals import Extract, exporting
from phrasebook.errors import InputError
from storage.schema import open_database
from tests.papers.register import stored_shift
from tests.papers.shift import desk, pdf_pages
from tests.papers.test_permits import E13
from tests.people import ROSTER, at

DAY, NEXT_DAY = date(2026, 3, 10), date(2026, 3, 11)
SLOW = "važiuoti ne didesniu kaip 25 km/h greičiu"
ASK = f"išduokite įspėjamuosius lapelius: {SLOW}"
ORDER = f"Traukinio Nr. 217 mašinistui: Kauno–Jiesios tarpstočio 40 km {SLOW}"
CLOSE = "Kauno stoties 5 kelyje iki 12.00 eismas nutraukiamas. Darbų vadovas Jonaitis"
HOSTILE = ['=HYPERLINK("x";1)', "+1", "-2", "@SUM(1)", '#panic("x") *b* $x$ 🚧\x07 ' + "x" * 200]


@pytest.fixture(scope="module")
def day(tmp_path_factory):
    with closing(open_database(f"sqlite:///{tmp_path_factory.mktemp('journals') / 'register.db'}")) as database:
        shift = stored_shift(database)
        for ref, (who, text) in enumerate(
            [
                ("Jonaitis", f"Iki atšaukimo Kauno–Jiesios tarpstočio 40 km {ASK}"),
                ("Jonaitis", f"Iki 11.00 Kauno stoties 3 kelyje {ASK}"),
                ("Jonaitytė", f"Iki atšaukimo Lentvario–Vievio tarpstočio 27 km lyginiame kelyje {ASK}"),
            ],
            1,
        ):
            shift.say(who, text)
            shift.say("Petraitis", f"Reikalavimą Nr. {ref} priėmiau")
        shift.say("Petraitis", ORDER)
        shift.say("Kazlauskas", f"Įsakymas Nr. 1. {ORDER}. Petraitis. Kazlauskas")
        shift.say("Stankevičienė", ORDER.replace("217", "271"))
        shift.tap("Stankevičienė", "Atšaukti įsakymą")
        shift.say("Petraitis", CLOSE)
        shift.say("Jonaitis", f"Įsakymas Nr. 2. {CLOSE}. Tvarkdarys Petraitis")
        shift.say("Žukauskas", f"Įsakymas Nr. 2. {CLOSE}. Tvarkdarys Petraitis. Budėtojas Žukauskas")
        shift.say("Jonaitis", "Kauno stoties 5 kelyje darbai baigti. Eismas gali būti atnaujintas nustatytu greičiu")
        shift.say("Žukauskas", "Kauno stoties 5 kelyje eismas atnaujinamas")
        shift.say("Navickas", "Ar galiu išleisti traukinį Nr. 682 į Pakruojo stotį?")
        shift.say("Šimkienė", "Laukiu traukinio Nr. 682")
        shift.run("Navickas", "permit", urlencode({**E13, "issue": "yes"}))
        shift.say("Balčiūnas", "682, 2, Pakruojis")
        shift.say("Žukauskas", "Ar galiu išleisti traukinį Nr. 3402 į Jiesios stotį 1435 mm pločio vėžės keliu?")
        for text in HOSTILE:
            shift.run("Rimkus", "obstacle", text)
        shift.wait(23 * 60)
        shift.say("Urbonas", "Įspėjimas Nr. 1 atšaukiamas")
        yield shift


def export(day, path, journal, first=DAY, **more):
    journals.export(day.service.history, desk(), Extract(journal, first, first, **more), path, now=day.now)
    return path


@pytest.fixture
def rows(day, tmp_path):
    def read(journal, **more):
        with export(day, tmp_path / "j.csv", journal, **more).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file, delimiter=";"))[:-1]

    return read


def column(rows, heading):
    return [row[heading] for row in rows]


def test_e19_strikes_what_was_cancelled_or_lapsed_with_who_and_when(rows):
    found = rows("E-19")
    assert column(found, "Perbraukta") == ["taip", "taip", ""]
    assert column(found, "Būklė") == ["atšauktas", "pasibaigė", "galioja"]
    assert column(found, "Pratęsimai, atšaukimas") == [
        "Atšaukė Urbonas 2026-03-11 09:00",
        "Terminas baigėsi 2026-03-10 11:00",
        "",
    ]
    assert found[0]["Priėmė"] == "Petraitis 2026-03-10 10:00"


def test_e19_carries_over_what_still_stood_and_keeps_to_its_post(rows):
    assert column(rows("E-19", first=NEXT_DAY), "Nr.") == ["1", "3"]
    assert column(rows("E-19", first=date(2026, 3, 9)), "Nr.") == []
    assert column(rows("E-19", post="KAUNAS"), "Nr.") == column(rows("E-19", gauge=1435), "Nr.") == ["1", "2"]


def test_e18_holds_the_dispatchers_orders_and_the_finish_report(rows):
    found = rows("E-18")
    assert column(found, "Perdavė") == ["Petraitis", "Stankevičienė", "Petraitis", "Jonaitis"]
    assert column(found, "Patvirtinimas, atšaukimas")[:3] == [
        "Pakartojo Kazlauskas 2026-03-10 10:00",
        "Atšaukė Stankevičienė 2026-03-10 10:00",
        "Pakartojo Jonaitis 2026-03-10 10:00\nPakartojo Žukauskas 2026-03-10 10:00",
    ]
    assert column(rows("E-18", post="stankeviciene"), "Perbraukta") == ["taip", ""]
    assert rows("E-18", first=NEXT_DAY) == []


def test_e7_holds_what_a_station_was_given_and_gave(rows):
    assert column(rows("E-7", post="Kaunas"), "Perdavė") == ["Petraitis", "Žukauskas"]
    [permit] = rows("E-7", post="Radviliškis")
    assert permit["Turinys"].startswith("E-13 Nr. 1.") and "Pakartojo Balčiūnas" in permit["Patvirtinimas, atšaukimas"]


def test_e6_holds_requests_warnings_to_drivers_and_obstacles(rows):
    kinds = ["Reikalavimas"] * 3 + ["Įspėjimas mašinistui"] * 2 + ["Pranešimas apie kliūtį"] * len(HOSTILE)
    assert column(rows("E-6"), "Įrašas") == kinds


def test_e11_pairs_work_in_a_station_with_its_end(rows):
    warning, closure = rows("E-11", post="Kaunas")
    assert (
        "kelias Nr. 3" in warning["Apžiūros rezultatai, rasti gedimai"] and warning["Pašalinta"] == "2026-03-10 11:00"
    )
    assert all(
        words in closure["Rastų gedimų pašalinimas"] for words in ("darbas baigtas", "Jonaitis", "Eismas atnaujintas")
    )
    assert rows("E-11", post="Jiesia") == []


def test_telephonograms_by_station_and_by_gauge(rows):
    assert column(rows("telephonograms", post="Pakruojis"), "Perdavė") == [
        "Radviliškis, Navickas",
        "Pakruojis, Šimkienė",
    ]
    assert column(rows("telephonograms", gauge=1435), "Traukinys") == ["3402"]


@pytest.mark.parametrize("journal", journals.TITLES)
def test_each_export_carries_the_registers_head_hash(day, tmp_path, journal):
    head = "{}:{}".format(*day.service.history.head())
    assert all(head in page for page in pdf_pages(export(day, tmp_path / "j.pdf", journal).read_bytes()))
    assert head in load_workbook(export(day, tmp_path / "j.xlsx", journal)).active["A3"].value
    assert head in export(day, tmp_path / "j.csv", journal).read_text("utf-8").splitlines()[-1]


def test_the_csv_is_what_a_lithuanian_excel_expects_and_runs_nothing(day, tmp_path, rows):
    assert (
        export(day, tmp_path / "j.csv", "E-6")
        .read_bytes()
        .startswith(b"\xef\xbb\xbf" + "Data ir laikas;Įrašas;".encode())
    )
    assert b"Perbraukta\r\n" in (tmp_path / "j.csv").read_bytes()
    assert column(rows("E-6"), "Turinys")[-5:] == [
        *(f"'{text}" for text in HOSTILE[:4]),
        HOSTILE[4].replace("\x07", " "),
    ]


def test_the_workbook_keeps_text_as_text_and_strikes_through(day, tmp_path):
    cells = [row[3] for row in load_workbook(export(day, tmp_path / "j.xlsx", "E-6")).active.iter_rows(min_row=5)]
    assert [(each.value, each.data_type) for each in cells[-5:]] == [
        (text.replace("\x07", " "), "s") for text in HOSTILE
    ]
    assert [bool(each.font.strike) for each in cells[:5]] == [True, True, False, False, True]


def test_the_pdf_keeps_text_as_text(day, tmp_path):
    printed = " ".join(pdf_pages(export(day, tmp_path / "j.pdf", "E-6").read_bytes()))
    assert all(text in printed for text in (*HOSTILE[:4], '#panic("x") *b* $x$ [U+1F6A7]'))


@pytest.mark.parametrize(
    ("wanted", "name", "cause"),
    [
        (Extract("E-99", DAY, DAY), "j.csv", "not a journal"),
        (Extract("E-6", NEXT_DAY, DAY), "j.csv", "before it begins"),
        (Extract("E-6", DAY, date.max), "j.csv", "outside the years"),
        (Extract("E-6", DAY, DAY, "Jonaitis"), "j.csv", "neither a station nor a dispatcher"),
        (Extract("E-6", DAY, DAY, gauge=1000), "j.csv", "no line of 1000 mm"),
        (Extract("E-6", DAY, DAY), "j.doc", "must end in"),
        (Extract("E-6", DAY, DAY), "j.pdf", "more than PDF takes"),
    ],
)
def test_a_bad_request_is_named_and_writes_nothing(day, tmp_path, monkeypatch, wanted, name, cause):
    monkeypatch.setitem(exporting.MOST_ROWS, "pdf", 3)
    with pytest.raises(InputError, match=cause):
        journals.export(day.service.history, desk(), wanted, tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_progress_runs_to_the_end_of_both_stages(day, tmp_path):
    seen = []
    count = journals.export(
        day.service.history,
        desk(),
        Extract("E-18", DAY, DAY),
        tmp_path / "j.csv",
        lambda *step: seen.append(step),
        at("12:00"),
    )
    assert [(stage, done == total) for stage, done, total in seen] == [("Reading", True), ("Writing", True)]
    assert seen[-1][2] == count == 4


def test_who_may_export():
    people = ("Petraitis", "Navickas", "Urbonas", "Jonaitis", "Kazlauskas")
    assert [journals.may_export(ROSTER.get(key)) for key in people] == [True, True, True, False, False]

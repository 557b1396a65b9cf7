import json
import sys
from pathlib import Path

import pytest

from bot.cli.main import main
from tests.papers.shift import pdf_pages

SLOW = "išduokite įspėjamuosius lapelius: važiuoti ne didesniu kaip 25 km/h greičiu"
ROUTE = ("slip", "--from", "kaunas", "--to", "MAURUCIAI")


@pytest.fixture
def kartoju(stored, monkeypatch, capsys):
    stored.say("Jonaitis", f"Iki 12.00 Jiesios–Mauručių tarpstočio 50 km lyginiame kelyje {SLOW}")
    stored.say("Petraitis", "Reikalavimą Nr. 1 priėmiau")
    stored.wait(10)
    stored.say("Jonaitis", f"Iki atšaukimo Kauno–Jiesios tarpstočio 40 km {SLOW}")

    def run(*args, code=0):
        monkeypatch.setattr(sys, "argv", ["kartoju", *args])
        with pytest.raises(SystemExit) as stopped:
            main()
        out, err = capsys.readouterr()
        assert stopped.value.code == code, err
        return err if code else out

    return run


def listed(out):
    return [json.loads(line) for line in out.splitlines()]


def test_a_slip_at_any_time_registers_nothing(kartoju, stored):
    head = stored.service.history.head()
    refs = {
        clock: [each["ref"] for each in listed(kartoju(*ROUTE, "--json", "--at", f"2026-03-10T{clock}"))]
        for clock in ("09:59", "10:05", "10:10", "11:59", "12:00")
    }
    assert refs == {"09:59": [], "10:05": [1], "10:10": [2, 1], "11:59": [2, 1], "12:00": [2]}
    first, second = listed(kartoju(*ROUTE, "--json", "--at", "2026-03-10T11:00"))
    assert (first["pending"], first["end"], first["section"]) == (True, "open", ["Kaunas", "Jiesia"])
    assert (second["pending"], second["speed"], second["span_m"], second["track"]) == (
        False,
        25,
        [49000, 50000],
        "even",
    )
    assert len(listed(kartoju(*ROUTE, "--json", "--at", "2026-03-10T11:00", "--track", "odd"))) == 1
    assert "1. Kaunas–Jiesia, 40 km" in kartoju(*ROUTE, "--train", "217")
    assert stored.service.history.head() == head


def test_issuing_a_slip_registers_it_and_it_can_be_printed_again(kartoju):
    kartoju(*ROUTE, "--train", "217", "--issuer", "zukauskas", "--language", "ru", "-o", "slip.pdf")
    entry = next(line.split()[0] for line in kartoju("form", "list").splitlines() if "E-20_Nr1_tr217" in line)
    kartoju("form", "print", entry, "-o", "again.pdf")
    [page] = pdf_pages(Path("slip.pdf").read_bytes())
    assert [page] == pdf_pages(Path("again.pdf").read_bytes())
    assert all(words in page for words in ("LAPELIS NR. 1", "Andrius Kazlauskas", "Следовать"))


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        (("slip", "--from", "Vilnus", "--to", "Kaunas"), "did you mean Vilnius?"),
        (("slip", "--from", "Kaunas", "--to", "kaunas"), "both Kaunas"),
        (("slip", "--from", "Palemonas", "--to", "Jiesia"), '--via "Kaunas" or --via "Rokai"'),
        ((*ROUTE, "--via", "Trakai"), "no route leads"),
        ((*ROUTE, "--at", "vakar"), "is not a time"),
        ((*ROUTE, "--track", "3"), "odd or even"),
        ((*ROUTE, "--train", "x"), "not a train's number"),
        ((*ROUTE, "--issuer", "Petraitis"), "needs --train"),
        ((*ROUTE, "--train", "217", "--issuer", "Jonaitis"), "role"),
        ((*ROUTE, "--train", "217", "--issuer", "Petraitis", "-o", "nowhere/slip.pdf"), "no folder"),
        (("form", "print", "1"), "has no paper"),
        (("form", "works", "kava"), "no kind of work"),
        (("journal", "E-19", "--from", "rytoj"), "not a day"),
    ],
)
def test_bad_input_gets_one_line_and_issues_nothing(kartoju, stored, args, cause):
    [line] = kartoju(*args, code=2).splitlines()
    assert cause in line
    assert not stored.live("Kazlauskas", "live.slip")


def test_a_permit_is_asked_for_answer_by_answer(kartoju, stored):
    head, command = stored.service.history.head(), ("form", "permit", "--issuer", "Žukauskas")
    assert "situation=4.2/5 (Motodrezina)" in kartoju(*command, code=2)
    answers = ("situation=4.1/2.11", "far=Palemonas", "train=217")
    assert "add track=…" in kartoju(*command, *answers, code=2)
    assert "add issue=yes" in kartoju(*command, *answers, "track=3", code=2)
    assert stored.service.history.head() == head
    assert "E-15 Nr. 1" in kartoju(*command, *answers, "track=3", "issue=yes", "-o", "permit.pdf")
    assert "3-iojo kelio" in pdf_pages(Path("permit.pdf").read_bytes())[0]


def test_the_tables_the_control_copy_and_a_journal(kartoju):
    assert "K-51; 15 km/h; vyresnysis kelio meistras" in kartoju("form", "works", "13b")
    assert "4.1/1.11  Sugedęs išleidžiamasis šviesoforas (automatic, single track)\n    paper: E-15, item 1" in kartoju(
        "form", "situations"
    )
    kartoju("form", "control-copy", "--at", "2026-03-10T11:00", "-o", "copy.pdf")
    assert "Iš viso įspėjimų: 2" in pdf_pages(Path("copy.pdf").read_bytes())[0]
    kartoju("journal", "e19", "--to", "2026-03-10", "--post", "jiesia")
    assert "stotis Jiesia" in pdf_pages(Path("E-19_jiesia_2026-03-10.pdf").read_bytes())[0]

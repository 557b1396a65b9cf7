from dataclasses import astuple

import pytest

from phrasebook.errors import InputError
from phrasebook.network import Crossing, LineHours, TelephoneSection
from phrasebook.network_file import BUNDLED, bundled_network, load_network
from phrasebook.values import Span
from tests.files.savings import TABLE, TEXT
from tests.files.shift import save, workbook

LINES = "Palemonas, Kaunas, Jiesia, Kazlų Rūda\nKazlų Rūda, Vinčai, Marijampolė\n"
FACTS = """kilometres, from-zero
section, Palemonas, Jiesia, 2
section, Kaunas, Jiesia, , 45+100, 36+500
telephone, Marijampolė, Kazlų Rūda, 1435
crossing, 40+801, 1435 mm, Vinčai
lead, 6, Palemonas, Kaunas
lookahead, 9, Kaunas, Kazlų Rūda, Vinčai
"""
ROWS = [line.split(", ") for line in (LINES + FACTS).splitlines()]


@pytest.fixture
def load(tmp_path):
    return lambda content: load_network(save(tmp_path, "network", content))


def test_each_kind_of_row(load):
    network = load(FACTS + LINES)
    assert network.neighbours("Kazlų Rūda") == ["Jiesia", "Vinčai"]
    assert network.kilometres_from_zero
    assert network.tracks(("Palemonas", "Jiesia")) == 2
    assert network.extent(("Jiesia", "Kaunas")) == Span(36500, 45100)
    assert network.telephone == (TelephoneSection(("Marijampolė", "Kazlų Rūda"), 1435),)
    assert network.crossings == (Crossing(40801, "1435 mm", "Vinčai"),)
    assert network.lead_times == (LineHours(6, ("Palemonas", "Kaunas")),)
    assert network.look_aheads == (LineHours(9, ("Kaunas", "Kazlų Rūda", "Vinčai")),)


@pytest.mark.parametrize("saving", TABLE)
def test_every_way_of_saving_gives_the_same_network(load, saving):
    assert astuple(load(TABLE[saving](ROWS))) == astuple(load(LINES + FACTS))


@pytest.mark.parametrize("saving", ["windows-1257", "utf-16", "decomposed"])
def test_the_bundled_file_saved_again(load, saving):
    assert astuple(load(TEXT[saving](BUNDLED.read_text("utf-8")))) == astuple(bundled_network())


def test_a_spreadsheet_that_kept_each_row_in_one_cell(load):
    assert astuple(load(workbook([[line] for line in (LINES + FACTS).splitlines()]))) == astuple(load(LINES + FACTS))


def test_capitals_headings_and_lithuanian_words(load):
    network = load(f"Stotis 1, Stotis 2\n{LINES.upper()}Tarpstotis; kaunas; JIESIA; 1\nKILOMETRAI; nuo nulio")
    assert network.lines == load(LINES).lines
    assert (network.tracks(("Kaunas", "Jiesia")), network.kilometres_from_zero) == (1, True)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("Utena", "a line needs at least two stations"),
        ("Utena, , Kena", "a station's name is empty"),
        ("Utena, Kena, Utena", "Utena is on this line twice"),
        ("Vincai, Utena", "“Vincai” is spelt “Vinčai” above"),
        ("Vin?ai, Utena", "“Vin\\?ai” is not a station's name"),
        ("telephon, Kaunas, Jiesia", "did you mean “telephone”"),
        ("section, Kaunas, Vinčai, 2", "Kaunas and Vinčai are not two stations of one line"),
        ("section, Kaunas, Jiesia, du", "“du” is not a number of tracks"),
        ("section, Kaunas, Jiesia, 2, 36+500", "write it as “section, FROM"),
        ("crossing, 40.801, A", "“40.801” is not an ordinate"),
        ("crossing, 40+801, A, Utena", "“Utena” is on no line"),
        ("lead, -3, Kaunas, Jiesia", "“-3” is not a number of hours"),
        ("kilometres, zero", "“ordinal” or “from-zero”"),
    ],
)
def test_a_bad_row_is_named_with_its_cause(load, row, message):
    with pytest.raises(InputError, match=f"network: row 3: .*{message}"):
        load(LINES + row)


def test_a_file_with_no_line_is_refused(load):
    with pytest.raises(InputError, match="no row lists a line"):
        load("# Tuščias\n")

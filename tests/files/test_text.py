import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from phrasebook.errors import InputError
from phrasebook.files.text import DAMAGED, MEGABYTE, decode, read_limited
from phrasebook.files.workbook import MAX_UNPACKED_MEGABYTES, read_sheets
from tests.files.shift import workbook

WORDS = ["Žukauskas", "Šimkienė", "Arūnas", "Balčiūnas", "Šeštokai", "įsakymą", "Eglė", "Kazlų Rūda", "pratęsiu"]


@pytest.mark.parametrize("page", ["cp1257", "iso8859-13", "cp775", "iso8859-4", "utf-32"])
def test_each_baltic_code_page_is_told_from_the_others(page):
    text = ", ".join(WORDS)
    assert decode(text.encode(page)) == text


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.sampled_from([*WORDS, *map(str.upper, WORDS), "„25“", "–", "\n"]), min_size=1, max_size=8))
def test_even_a_few_words_of_windows_1257_are_read_right(words):
    text = " ".join(words)
    assert decode(text.encode("cp1257")) == text


def test_lines_added_by_another_program_keep_their_letters():
    assert decode("Žukauskas\n".encode() + "Šimkienė\n".encode("cp1257")) == "Žukauskas\nŠimkienė\n"


def test_a_stray_byte_spoils_only_its_own_line():
    assert decode("Žukauskas\nŠim".encode() + b"\xff" + "kienė".encode()) == f"Žukauskas\nŠim{DAMAGED}kienė"


def test_cyrillic_is_not_passed_off_as_lithuanian():
    with pytest.raises(InputError, match="save it as UTF-8"):
        decode("10:02 Иванов: поезду двести семнадцать разрешаю отправиться".encode("cp1251"))


def test_binary_is_refused():
    with pytest.raises(InputError, match="not a text file"):
        decode(b"OggS\x00\x02" + bytes(range(256)) * 4)


def test_a_file_past_the_limit_is_refused_unread(tmp_path):
    path = tmp_path / "huge"
    with path.open("wb") as file:
        file.truncate(10_000 * MEGABYTE)
    with pytest.raises(InputError, match="limit of 5 MB"):
        read_limited(path, 5)


def test_a_workbook_that_unpacks_too_far_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "book", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes((MAX_UNPACKED_MEGABYTES + 1) * MEGABYTE))
    with pytest.raises(InputError, match="unpacks to more"):
        read_sheets((tmp_path / "book").read_bytes())


def test_a_workbook_cut_short_is_refused():
    with pytest.raises(InputError, match="not a whole XLSX"):
        read_sheets(workbook([["a"]])[:900])

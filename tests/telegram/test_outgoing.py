import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot import replies
from bot.telegram.api import Api
from bot.telegram.outgoing import Address, Key, request, text_parts
from phrasebook.errors import InputError

RUNS = st.tuples(st.sampled_from(["ž", "🚆", "25 km/h ", "eilutė\n", "\n\n", " "]), st.integers(1, 3000))


def units(text):
    return len(text.encode("utf-16-le")) // 2


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.lists(RUNS, max_size=5))
def test_any_text_is_cut_to_the_limit_and_loses_nothing(runs):
    text = "A" + "".join(piece * count for piece, count in runs)
    sent = [request(part, Address(1)) for part in text_parts(text)]
    assert all(each.text.strip() and units(each.text) <= 4096 for each in sent)
    assert "".join("".join(each.text for each in sent).split()) == "".join(text.split())


def test_a_value_is_not_cut_in_two():
    assert all(part.text.endswith("25 km/h") for part in text_parts("greitis 25 km/h\n" * 600))


def test_the_bold_heading_is_measured_in_utf16():
    [part] = text_parts("🚨 KLIŪTIS\nbėgis")
    assert [(each.offset, each.length) for each in request(part, Address(1)).entities] == [(0, 10)]


def test_only_values_share_a_row_and_an_oversized_button_costs_only_itself():
    keys = [Key(label, "x") for label in ("15 km/h", "25 km/h", "40 km/h", "Siųsti", "Nesiųsti")]
    [part] = text_parts("?", [*keys, Key("Ilgas", "ž" * 33)])
    rows = request(part, Address(1)).reply_markup.inline_keyboard
    assert [[key.text for key in row] for row in rows] == [
        ["15 km/h", "25 km/h"],
        ["40 km/h"],
        ["Siųsti"],
        ["Nesiųsti"],
    ]


@pytest.mark.parametrize(
    ("token", "address", "named"), [("no colon secret", None, "TOKEN"), ("1:secret", "localhost:8081", "API")]
)
def test_a_bad_setting_is_named_and_not_repeated(token, address, named):
    with pytest.raises(InputError, match=f"KARTOJU_TELEGRAM_{named}") as error:
        Api(token, address)
    assert "secret" not in str(error.value)


def test_both_languages_have_the_same_messages_and_arguments():
    def shape(language):
        source = (Path(replies.__file__).parent / language / "telegram.ftl").read_text("utf-8")
        return re.findall(r"^[\w-]+(?= =)|\$\w+", source, re.MULTILINE)

    assert shape("lt") == shape("en")

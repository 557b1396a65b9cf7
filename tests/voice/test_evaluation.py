import pytest

from bot.settings import Settings
from bot.voice.evaluation import clips_in, totals, try_clip
from bot.wiring import build_desk
from nlu.reader import Reader
from phrasebook.errors import InputError
from tests.people import ROSTER, at
from tests.voice.scripted import Scripted

SAID = "Traukinio Nr. 217 mašinistui: Kauno–Jiesios tarpstočio 40 km lyginiame kelyje važiuoti ne didesniu kaip 15 km/h"


@pytest.fixture
def trial(tmp_path):
    desk = build_desk(Settings())
    reader = Reader(desk.phrasebook, desk.network, ROSTER)

    def run(heard):
        (tmp_path / "a.OGG").write_text(heard, "utf-8")
        (tmp_path / "a.txt").write_text(SAID, "utf-16")
        (clip,) = clips_in(tmp_path)
        return try_clip(clip, Scripted(), lambda text: reader.read(text, at("00:00")), 60)

    return run


@pytest.mark.parametrize(
    ("heard", "errors", "asked", "wrong"),
    [
        (SAID.lower().replace(":", ""), 0, (), ()),
        (SAID.replace("15", "50"), 1, (), ("speed",)),
        (SAID.replace(" lyginiame kelyje", ""), 2, (), ("track",)),
        (SAID.replace(" 40 km", ""), 2, ("span_m",), ()),
        ("refuse:loop", 18, ("phrase", "train", "section", "track", "span_m", "speed"), ()),
    ],
)
def test_each_value_is_right_asked_about_or_wrong(trial, heard, errors, asked, wrong):
    score = trial(heard).score
    assert (score.word_errors, score.asked, score.wrong) == (errors, asked, wrong)
    assert len(score.right) == 6 - len(asked) - len(wrong)


def test_totals(trial):
    total = totals([trial(SAID.replace("15", "50")), trial("refuse:silence")])
    assert (total["refused"], total["word_error_rate"]) == (1, round(19 / 36, 3))
    assert (total["values_right"], total["values_asked"], total["values_wrong"]) == (5, 6, 1)


def test_a_recording_without_its_words_is_named(tmp_path):
    with pytest.raises(InputError, match="holds no recording"):
        clips_in(tmp_path)
    (tmp_path / "a.wav").touch()
    with pytest.raises(InputError, match=r"has no a\.txt"):
        clips_in(tmp_path)

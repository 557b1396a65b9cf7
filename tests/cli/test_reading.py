import io
import json
import sys

import pytest

from tests.people import STAFF_FILE
from tests.service.command_line import operator

__all__ = ["operator"]

ORDER = "Įsakymas Nr. 5. Traukinį Nr. 217 priimu į 2-ąjį kelią"
CASE = {"order": ORDER, "issuer": "Butkutė", "addressee": "Kazlauskas", "readback": f"{ORDER}. Butkutė, Kazlauskas"}


@pytest.fixture
def run(operator, monkeypatch):
    def run(*arguments, lines):
        typed = b"".join((line if isinstance(line, bytes) else line.encode()) + b"\n" for line in lines)
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(typed)))
        code, out, err = operator.run(*arguments, "--now", "2026-03-10T09:00")
        assert (code, err) == (0, "")
        return [json.loads(line) for line in out.splitlines()] if "--json" in arguments else out

    return run


def test_parse_prints_one_object_for_each_line(run):
    lines = ["\ufeffispejima nr 1 pratesiu iki 15.00, jonaityte\r", "", "Įspėjimą pratęsiu"]
    whole, empty, partial = run("parse", "--json", "--staff", STAFF_FILE, lines=lines)
    assert whole == {
        "status": "matched",
        "phrase": "warning.extend",
        "fields": {"ref": 1, "end": "2026-03-10T15:00:00+02:00", "signed": "Jonaitytė"},
        "missing": [],
    }
    assert (empty["status"], partial["status"], partial["missing"]) == ("none", "incomplete", ["end"])


def test_a_bad_line_does_not_stop_parse(run):
    results = run("parse", "--json", lines=[b"\xff\xfe", "a" * 5000, "a" * 1_000_000, "Supratau"])
    assert [result["status"] for result in results] == ["unclear", "unclear", "unclear", "matched"]
    assert "UTF-8" in results[0]["error"] and "too long" in results[2]["error"]
    assert results[1]["problems"][0]["kind"] == "too-long"


def test_explain_shows_the_words_of_each_field(run):
    shown = run("parse", "--explain", lines=["Laukiu traukinio du vienas septyni", "Artėju prie Kreting. st"])
    rows = [" ".join(line.split()) for line in shown.splitlines()]
    assert rows[:3] == [
        "matched block.accept",
        "action block.accept ← Laukiu",
        "train 217 ← traukinio du vienas septyni",
    ]
    assert "did you mean Kretingalė" in rows


def test_check_gives_a_verdict_for_each_line_however_bad(run):
    wrong = CASE | {"readback": CASE["readback"].replace("2-ąjį", "3-iąjį")}
    cases = [CASE, wrong, CASE | {"order": "Labas"}, CASE | {"issuer": 7}, CASE | {"readback": "a" * 5000}, []]
    results = run("check", "--json", lines=["{", "[" * 50_000, *map(json.dumps, cases)])
    assert [(each["verdict"], each["wrong"]) for each in results[2:4]] == [("correct", []), ("wrong", ["track"])]
    assert [(each["verdict"], "error" in each) for each in results[:2] + results[4:]] == [("incomplete", True)] * 6
    assert "heard “3-iąjį kelią”, expected 2" in run("check", lines=[json.dumps(wrong)])


def test_phrases_lists_the_phrasebook(operator):
    listed = {each["id"]: each for each in map(json.loads, operator.run("phrases", "--json").out.splitlines())}
    assert listed["train.approach"]["needs"] == ["station"] and listed["train.approach"]["may_have"] == ["train"]
    out = operator.run("phrases").out
    assert all(name in out for name in listed) and "Nuleisti pantografus" in out


def test_a_bad_option_or_setting_is_one_line(operator):
    assert "not a time" in operator.refusal("parse", "--now", "vakar")
    operator.set(PHRASES=operator.folder / "absent")
    assert "not a folder" in operator.refusal("phrases")

from pathlib import Path

import pytest
from fluent.syntax import ast, parse

import bot.replies
from bot.desk.outcomes import CLAUSES
from bot.replies import catalog
from phrasebook.roster import Role
from tests.desk.shift import DESK, REPLIES, REQUEST, worded
from tests.people import at

FOLDER = Path(bot.replies.__file__).parent


def message_ids(language):
    entries = [entry for path in (FOLDER / language).glob("*.ftl") for entry in parse(path.read_text("utf-8")).body]
    assert not [entry.content for entry in entries if isinstance(entry, ast.Junk)]
    return sorted(entry.id.name for entry in entries if isinstance(entry, ast.Message))


def test_both_languages_hold_the_same_messages_once_each():
    ids = message_ids("lt")
    assert ids == message_ids("en")
    assert len(ids) == len(set(ids))


def test_every_rule_has_its_words():
    assert [name for name in CLAUSES if not catalog.has("lt", f"rule-{name}")] == []


def test_a_refusal_names_the_cause_the_next_step_and_the_clause(shift):
    shift.warn()
    text = worded(shift.say("Jonaitytė", "Įspėjimas Nr. 1 atšaukiamas").one("refused"), language="en")
    assert text == (
        "⛔ Refused. Only its requester (Jonaitis), their stand-in, direct superior or delegate may cancel or shorten "
        "warning 1. Ask one of them. (K/078 12.14)"
    )


def test_a_card_shows_the_day_and_the_place_as_it_was_said(shift):
    text = worded(shift.say("Jonaitis", REQUEST.replace("10.00 iki 12.00", "22.00 iki 6.00")).one("warning.requested"))
    assert "Lentvaris–Vievis, lyginis kelias, 27 km" in text
    assert "nuo šiandien (03-10) 22:00 iki rytoj (03-11) 06:00" in text


@pytest.mark.parametrize("role", Role)
def test_a_guide_fits_a_screen_and_its_examples_are_understood(shift, role):
    guide = REPLIES.guide(role, "lt")
    assert len(guide) < 900
    for example in (line[2:] for line in guide.splitlines() if line.startswith("• ")):
        assert DESK.reader(shift.state).read(example, at("09:30")).status == "matched", example


@pytest.mark.parametrize("role", [Role.DISPATCHER, Role.DRIVER, Role.FOREMAN])
def test_the_docs_hold_the_guides_that_help_shows(role):
    docs = (Path(__file__).parents[2] / "docs" / "atmintines.md").read_text("utf-8")
    for line in REPLIES.guide(role, "lt").splitlines():
        assert line.removeprefix("• ") in docs

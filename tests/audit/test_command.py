import json
import re
import shutil

import pytest
from playwright.sync_api import sync_playwright

from bot.desk.outcomes import CLAUSES
from bot.replies import catalog
from phrasebook.errors import InputError
from tests.files.shift import SHIFT, json_lines, plain, srt

HOSTILE = '<img src=x onerror="document.title=1"> [bold red]{{ 7*7 }}'


def events(result):
    return [json.loads(line) for line in result.stdout.splitlines()]


def test_the_exit_status_tells_clean_from_findings_from_unreadable(run):
    assert run(plain(SHIFT[:2])).exit_code == 0
    assert run(plain(SHIFT)).exit_code == 1
    assert run(plain(SHIFT[:2]) + "10:09 Svetimas: Teisingai").exit_code == 1
    for content in ("", "Laiškas apie orą", "10:61 Rimkus: Alio"):
        with pytest.raises(InputError):
            run(content)


def test_json_is_replay_for_any_format(run):
    until = ("--json", "--until", "2026-03-10T12:30")
    replayed = events(run(json_lines(SHIFT), *until, command="replay"))
    result = run(srt(SHIFT), *until, "--start", "2026-03-10T10:00")
    *audited, last = events(result)
    assert [{key: value for key, value in event.items() if key != "source"} for event in audited] == replayed
    assert (result.exit_code, last["event"], last["utterances"]) == (0, "audit.finished", len(SHIFT))


def test_a_mistyped_year_is_not_chased_for_decades(run):
    last = events(run(f"2026-03-10 10:20 Petraitis: {SHIFT[8][2]}\n2062-03-10 10:21 Rimkus: Labas", "--json"))[-2]
    assert last["at"].startswith("2026-03-1")


@pytest.mark.parametrize(
    ("language", "wanted"),
    [("lt", "turi būti 15 km/h, pakartota 50 km/h"), ("en", "Work started with no confirmed closure")],
)
def test_the_terminal_report(run, language, wanted):
    shown = run(f"{plain(SHIFT)}10:40 Svetimas: {HOSTILE}", language=language).stdout
    assert wanted in shown
    assert HOSTILE in " ".join(shown.split())
    assert not re.search(r"\{\$|\{\?", shown)


def test_every_rule_that_can_be_found_has_a_title():
    never_findings = {"unknown-sender", "not-found", "stale", "request-late"}
    assert [rule for rule in CLAUSES.keys() - never_findings if not catalog.has("lt", f"audit-rule-{rule}")] == []


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--speaker", "SPEAKER_00"], "LABEL=SURNAME"),
        (["--start", "vakar"], "--start: "),
        (["--json", "--html", "-"], "only one of"),
        (["--html", "nowhere/report.html"], "folder that exists"),
    ],
)
def test_a_bad_option_is_named(run, options, message):
    with pytest.raises(InputError, match=message):
        run(plain(SHIFT), *options)


def test_the_report_never_replaces_the_transcript(run, tmp_path):
    with pytest.raises(InputError, match="would be overwritten"):
        run(plain(SHIFT), "--html", tmp_path / "shift")


def test_it_stores_nothing(run, tmp_path, monkeypatch):
    monkeypatch.setenv("KARTOJU_DATA_DIR", str(tmp_path / "data"))
    run(plain(SHIFT))
    assert [path.name for path in tmp_path.iterdir()] == ["shift"]


def test_the_page_stands_alone_keeps_text_as_text_and_fits_a_phone(run, tmp_path):
    file = tmp_path / "report.html"
    run(f"{plain(SHIFT)}10:40 Svetimas: {HOSTILE} {'a' * 300}", "--html", file, name="<b>.txt")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 360, "height": 700})
        fetched = []
        page.on("request", lambda request: fetched.append(request.url))
        page.goto(file.as_uri())
        assert HOSTILE in page.inner_text("#not-read")
        assert page.title().endswith("<b>.txt")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        page.click("#findings article a")
        assert "Teisingai, vykdykite" in page.inner_text(":target")
        assert fetched == [file.as_uri()]
        browser.close()

import os
import shutil

import pytest

from bot.settings import Settings
from bot.wiring import build_desk
from tests.web.rig import PATIENCE_SECONDS, Rig, serving

_QUIET = (
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
)


@pytest.fixture(scope="session")
def web_desk():
    return build_desk(Settings.model_construct())


@pytest.fixture
def make_rig(tmp_path, web_desk):
    made = []

    def make(**settings):
        made.append(Rig(tmp_path, web_desk, **settings))
        return made[-1]

    yield make
    for each in made:
        each.service.database.close()


@pytest.fixture
def rig(make_rig):
    return make_rig()


@pytest.fixture
def address(rig):
    with serving(rig.service, rig.channel()) as served:
        yield served


# Not for the whole session: Playwright keeps an event loop running, which other modules' async tests cannot share.
@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import expect, sync_playwright

    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        missing = "no Chromium on PATH, so the pages were not tried in a browser"
        (pytest.fail if os.environ.get("CI", "").lower() == "true" else pytest.skip)(missing)
    expect.set_options(timeout=PATIENCE_SECONDS * 1000)
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=program, args=_QUIET)
        yield launched
        launched.close()


@pytest.fixture
def new_page(browser):
    """Each page has its own cookies. A script's error, or anything that the security policy blocks, fails the test."""
    contexts, faults = [], []

    def make(size, **options):
        contexts.append(browser.new_context(viewport={"width": size[0], "height": size[1]}, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        return page

    yield make
    for context in contexts:
        context.close()
    assert faults == []

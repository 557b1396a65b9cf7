"""The pages in Chromium, used as people use them."""

import re

import pytest
from playwright.sync_api import expect

from bot.web.demo import staged
from storage import profiles
from tests.web.rig import (
    CLOSURE,
    CLOSURE_READBACK,
    ORDER,
    READBACK,
    REQUEST,
    WRONG_READBACK,
    serving,
    wait_until,
)

DESKTOP, PHONE = (1440, 900), (360, 740)


@pytest.fixture
def open_as(rig, new_page):
    def signed_in(address, person, size):
        page = new_page(size)
        page.goto(address + rig.link(person))
        page.get_by_role("button", name="Sign in").click()
        expect(page.locator("body")).to_have_attribute("data-state", "live")
        page.evaluate("window.neverReloaded = true")
        return page

    return signed_in


def say(page, text):
    box = page.get_by_role("textbox", name="Message")
    box.fill(text)
    box.press("Enter")


def tap(scope, label):
    scope.get_by_role("button", name=re.compile(f"^{label}")).first.click()


def region(page, name):
    return page.locator(f'[data-region="{name}"]')


def assert_sound(*pages):
    for page in pages:
        assert page.evaluate("window.neverReloaded")
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


@pytest.mark.parametrize("size", [DESKTOP, PHONE], ids=["desktop", "phone"])
def test_the_three_journeys(rig, address, open_as, size):
    board, driver, foreman = (open_as(address, person, size) for person in ("Petraitis", "Kazlauskas", "Jonaitis"))
    attention = region(board, "attention")

    # A possession, from the closure through an overrun to the reopening.
    say(board, CLOSURE)
    expect(region(board, "lines")).to_contain_text("Closed: even track")
    expect(region(foreman, "attention")).to_contain_text("Read this order back")
    say(foreman, CLOSURE_READBACK)
    tap(foreman, "Start")
    expect(region(board, "possessions")).to_contain_text("Work under way")
    rig.skip(minutes=61)
    expect(attention).to_contain_text(re.compile(r"Overrun\s+over by \d+ min"))
    assert_sound(board, foreman)
    tap(foreman, "Work finished")
    tap(region(foreman, "news"), "Clear at line speed")
    tap(attention, "Reopen")
    tap(region(board, "feed"), "Send")
    expect(region(board, "possessions")).to_have_text("No possessions.")

    # A warning, from the request through a reminder and an extension to its cancellation.
    say(foreman, REQUEST.replace("10.00", "11.00"))
    tap(attention, "Accept")
    expect(region(board, "warnings")).to_contain_text(re.compile(r"ends in 5\d min"))
    rig.skip(minutes=30)
    expect(region(foreman, "news")).to_contain_text("Warning 1 lapses in")
    tap(foreman, "Extend to 12:00")
    expect(region(board, "timeline")).to_contain_text("–12:00")
    assert_sound(board, foreman)
    say(foreman, "Įspėjimą Nr. 1 atšaukiu")
    expect(region(board, "warnings")).to_have_text("No warnings.")

    # An order, read back wrongly and then rightly.
    board.get_by_role("textbox", name="Message").fill(ORDER)
    expect(board.locator("#preview")).to_contain_text("25 km/h")
    tap(board.locator("#composer"), "Send")
    expect(region(driver, "attention")).to_contain_text(ORDER)
    say(driver, WRONG_READBACK.replace("Įsakymas 1", "Įsakymas 3"))
    for page in (board, driver):
        expect(region(page, "attention")).to_contain_text("expected 25 km/h, heard “ne daugiau 52 km/h”")
    assert_sound(board, driver)
    say(driver, READBACK.replace("Įsakymas 1", "Įsakymas 3"))
    expect(region(board, "feed")).to_contain_text("Order 3: read back right")
    expect(attention).not_to_contain_text("Order 3")
    region(driver, "news").get_by_role("link").click()
    expect(driver.locator("tr.wrong")).to_contain_text("52 km/h")
    # An order that comes while the register is open is not missed.
    rig.say("Petraitis", ORDER)
    expect(driver.locator("#ribbon")).to_contain_text("Order 4")
    assert driver.evaluate("document.documentElement.scrollWidth <= innerWidth")


@pytest.mark.parametrize("language", ["lt", "en"])
def test_no_page_scrolls_sideways(rig, address, open_as, language):
    rig.say("Petraitis", ORDER)
    rig.say("Kazlauskas", WRONG_READBACK)
    rig.say("Petraitis", CLOSURE)
    rig.say("Jonaitis", REQUEST)
    rig.tap("Petraitis", "obstacle", "kelionmedžiaiužvirtę" * 20)
    page = open_as(address, "Petraitis", PHONE)
    rig.service.profiles.set_language("Petraitis", language)
    for path in ("/board", "/phone", "/papers", "/register", "/register/3", "/register/999", "/api/docs"):
        page.goto(address + path)
        assert page.evaluate("document.documentElement.scrollWidth") == PHONE[0], path
    page.goto(f"{address}/board")
    for width in (701, 951, 1201):
        page.set_viewport_size({"width": width, "height": 800})
        assert page.evaluate("document.documentElement.scrollWidth") == width


def test_a_slip_is_issued_from_the_papers_page_and_downloaded(rig, address, open_as):
    page = open_as(address, "Petraitis", DESKTOP)
    page.get_by_role("link", name="Papers").click()
    for label, value in (("Train", "217"), ("From", "Naujoji Vilnia"), ("To", "Kena")):
        page.get_by_label(label, exact=True).fill(value)
    tap(page, "Prepare")
    tap(region(page, "feed"), "Issue")
    with page.expect_download() as download:
        region(page, "recent").get_by_role("link", name="E-20").click()
    assert download.value.path().read_bytes().startswith(b"%PDF")


def test_a_lost_server_is_announced_and_a_waiting_message_goes_once_it_is_back(rig, open_as):
    with serving(rig.service, rig.channel()) as address:
        board = open_as(address, "Petraitis", DESKTOP)
        expect(board.locator("#lost")).to_be_hidden()
    expect(board.locator("#lost")).to_contain_text(re.compile(r"No connection to the server!.*at 09:0\d:\d\d"))
    expect(board.locator("#lost")).to_be_visible()
    say(board, ORDER)
    expect(board.locator("#unsent")).to_contain_text(ORDER)
    with serving(rig.service, rig.channel(), int(address.rpartition(":")[2])):
        expect(region(board, "attention")).to_contain_text("Awaiting read-back")
        expect(board.locator("#lost")).to_be_hidden()
        expect(board.locator("#unsent")).to_be_hidden()
    assert len(rig.events("order.issued")) == 1


def test_a_stream_that_falls_silent_counts_as_lost(rig, address, new_page):
    page = new_page(DESKTOP)
    page.clock.install()
    page.route("**/board/live", lambda route: None)
    page.goto(address + rig.link("Petraitis"))
    page.get_by_role("button", name="Sign in").click()
    expect(page.locator(".now")).to_contain_text("09:")
    page.clock.fast_forward(8000)
    expect(page.locator("#lost")).to_be_visible()


def test_a_message_whose_answer_was_lost_counts_once_even_after_a_reload(rig, address, open_as):
    foreman = open_as(address, "Jonaitis", PHONE)

    def lose_the_answer(route):
        route.fetch()
        route.abort()

    foreman.route("**/say", lose_the_answer)
    say(foreman, REQUEST)
    expect(foreman.locator("#unsent")).to_contain_text("Not confirmed as sent")
    with foreman.expect_response("**/say"):
        foreman.unroute_all(behavior="wait")
        foreman.reload()
    expect(foreman.locator("#unsent")).to_be_hidden()
    assert len(rig.events("message.received")) == 1


def test_only_a_page_in_view_marks_an_order_as_seen_and_removal_clears_it(rig, address, open_as):
    def seen():
        with rig.service.database.read() as connection:
            return profiles.seen(connection).get("Kazlauskas", 0)

    driver = open_as(address, "Kazlauskas", PHONE)
    driver.evaluate("Object.defineProperty(document, 'hidden', {value: true, configurable: true})")
    rig.say("Petraitis", ORDER)
    issued = rig.events("order.issued")[0].seq
    expect(region(driver, "attention")).to_contain_text(ORDER)
    assert seen() < issued
    driver.evaluate("delete document.hidden; document.dispatchEvent(new Event('visibilitychange'))")
    wait_until(lambda: seen() >= issued)

    tap(driver, "Obstacle")
    expect(region(driver, "news").get_by_role("button", name="Never mind")).to_be_visible()
    say(driver, "<img src=x onerror=alert(1)> ant bėgių")
    expect(region(driver, "attention")).to_contain_text("<img src=x onerror=alert(1)> ant bėgių")
    assert driver.locator("main img").count() == 0

    rig.service.change_roster(removed=["Kazlauskas"])
    expect(driver.get_by_role("heading", level=1)).to_have_text("You are not signed in")


def test_the_demonstration_catches_a_wrong_readback_and_skips_ahead(new_page):
    with staged() as stage, serving(stage.service, stage) as address:
        page = new_page(DESKTOP, locale="en-GB", color_scheme="light")
        page.goto(address)
        board, driver = (page.frame_locator(f'[name="{seat}"]') for seat in ("dispatcher", "driver"))
        page.get_by_role("button", name="To the driver of train 217").click()
        page.get_by_role("button", name="52, not 25").click()
        for frame in (board, driver):
            expect(region(frame, "attention")).to_contain_text("Wrong read-back")
        page.get_by_role("button", name="Skip ahead 5 minutes").click()
        expect(region(driver, "feed")).to_contain_text(re.compile("not (yet )?read"))

        tap(page, "Dark")
        expect(board.locator("html")).to_have_attribute("data-theme", "dark")
        tap(page, "Lietuviškai")
        expect(region(driver, "attention")).to_contain_text("Pakartota neteisingai")

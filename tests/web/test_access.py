import re
from dataclasses import replace

import pytest
from fastapi import FastAPI
from fastapi.routing import APIRoute
from fastapi.testclient import TestClient

from bot.serving.server import create_app
from bot.settings import Settings
from phrasebook.roster import Person, Role
from tests.people import ROSTER
from tests.web.rig import CLOSURE, ORDER, READBACK, REQUEST, WRONG_READBACK, attempt

OPEN_TO_ALL = {"/signin/{code}", "/api/docs", "/healthz"}
MARKUP = "<img src=x onerror=alert(1)>\"'"


def routes_of(build, monkeypatch):
    """Every route as it is added, so that a new one cannot be missed."""
    found, include = [], FastAPI.include_router

    def recording(app, router, *, prefix="", **options):
        found.extend((method, prefix + route.path) for route in router.routes for method in route.methods)
        include(app, router, prefix=prefix, **options)

    monkeypatch.setattr(FastAPI, "include_router", recording)
    app = build()
    direct = [route for route in app.routes if isinstance(route, APIRoute)]
    return app, found + [(method, route.path) for route in direct for method in route.methods]


def test_every_other_route_refuses_a_stranger(rig, monkeypatch):
    from bot.telegram import channel as telegram

    # The channel is never started, so its Bot API address is never called.
    monkeypatch.setenv("KARTOJU_TELEGRAM_WEBHOOK_URL", "https://kartoju.example.org/telegram/webhook")
    monkeypatch.setenv("KARTOJU_TELEGRAM_WEBHOOK_SECRET", "s" * 32)
    settings = Settings(telegram_token="123456:" + "t" * 35, telegram_api="http://127.0.0.1:9")
    channels = [telegram.build(settings, rig.service), rig.channel()]
    app, routes = routes_of(lambda: create_app(rig.service, channels), monkeypatch)
    rig.say("Petraitis", ORDER)
    head, client = rig.service.history.head(), TestClient(app, follow_redirects=False)

    guarded = [(method, path) for method, path in routes if path not in OPEN_TO_ALL]
    assert {"/metrics", "/telegram/webhook", "/board/live", "/api/v1/live"} <= {path for _, path in guarded}
    for method, path in guarded:
        for headers in ({}, {"Authorization": "Bearer kartoju_unknown", "Cookie": "kartoju=unknown"}):
            answer = client.request(method, re.sub(r"\{.*?}", "2", path), json=attempt(text=ORDER), headers=headers)
            assert answer.status_code in (401, 403), (method, path)
            assert "217" not in answer.text
    assert rig.service.history.head() == head


def test_a_session_is_no_token_and_a_token_is_no_session(rig):
    assert rig.client("Petraitis").get("/api/v1/live").status_code == 401
    assert rig.stranger().get("/board", headers=rig.bearer("live", "events", "speak")).status_code == 401


def test_a_driver_reads_nothing_of_another_drivers(rig):
    rig.say("Petraitis", ORDER)
    rig.say("Kazlauskas", WRONG_READBACK)
    own, other = rig.client("Kazlauskas"), rig.client("Kazlauskaitė")
    pages = ["/phone", "/register", "/register?train=217", "/register?person=Kazlauskas", "/register?number=1"]
    for page in pages:
        assert "52 km/h" in own.get(page).text, page
        assert not re.search("52 km/h|Order 1", other.get(page).text), page
    for entry in rig.service.history.stream():
        assert other.get(f"/register/{entry.seq}").status_code == 404
    assert own.get(f"/register/{rig.events('order.issued')[0].seq}").status_code == 200


def test_an_addressee_does_not_see_a_fellow_addressees_readback(rig):
    rig.say("Petraitis", CLOSURE.replace("Žaslių–Kaišiadorių", "Kauno–Jiesios"))
    rig.say("Žukauskas", "Įsakymas 1. Kauno–Jiesios tarpstočio lyginiame kelyje iki 11.55 eismas nutraukiamas")
    foreman, seq = rig.client("Jonaitis"), rig.events("order.issued")[0].seq
    assert "11.55" in rig.client("Petraitis").get(f"/register/{seq}").text
    for page in ("/phone", "/register", f"/register/{seq}"):
        assert "11.55" not in foreman.get(page).text


def test_a_driver_cannot_act_as_a_dispatcher(rig):
    rig.say("Jonaitis", REQUEST)
    driver = rig.client("Kazlauskas")
    assert [driver.get(path).status_code for path in ("/board", "/board/live")] == [403, 403]
    assert driver.post("/preview", json={"text": ORDER}).status_code == 403
    driver.post("/say", json=attempt(text=ORDER.replace("217", "271"), sender="Petraitis"))
    driver.post("/tap", json=attempt(command="accept", args=["1"]))
    assert [each.event.data["rule"] for each in rig.events("refused")] == ["role", "role"]
    assert not rig.events("order.issued")
    assert not rig.events("warning.registered")


def test_markup_in_a_message_or_a_surname_stays_text(rig):
    odd = Person(key=f"Vardenis{MARKUP}", surname=f"Vardenis{MARKUP}", name=MARKUP, role=Role.DISPATCHER)
    rig.service.change_roster([odd, replace(ROSTER.get("Kazlauskas"), name=MARKUP)])
    rig.say(odd.key, ORDER)
    rig.say("Kazlauskas", f"{READBACK} {MARKUP}")
    rig.tap(odd.key, "obstacle", MARKUP)
    rig.tap("Kazlauskas", "obstacle", MARKUP)
    dispatcher = rig.client(odd.key)
    exchanges = [f"/register/{rig.events(name)[0].seq}" for name in ("order.issued", "obstacle.reported")]
    pages = [dispatcher.get(path) for path in ("/board", "/phone", "/register", *exchanges)]
    pages += [dispatcher.get("/register", params=dict.fromkeys(("day", "train", "place", "person"), MARKUP))]
    pages += [rig.client("Kazlauskas").get("/phone")]
    for page in pages:
        assert "&lt;img src=x" in page.text, page.url
        assert "<img src=x" not in page.text, page.url
    assert "<img" not in dispatcher.post("/preview", json={"text": f"{ORDER} {MARKUP}"}).text


@pytest.mark.parametrize("path", ["/board", "/register", "/api/docs", "/signin/x", "/static/page.js", "/nowhere"])
def test_pages_may_load_nothing_from_elsewhere(rig, path):
    answer = rig.client("Petraitis").get(path)
    policy = answer.headers["content-security-policy"]
    assert "default-src 'none'" in policy
    assert "frame-ancestors 'none'" in policy
    assert set(re.findall(r"(?<=[^;] )[^ ;]+", policy)) == {"'none'", "'self'"}
    assert not re.search(r"(src|href)=\"(https?:)?//", answer.text)
    assert answer.headers["cache-control"] == ("no-cache" if "static" in path else "no-store")

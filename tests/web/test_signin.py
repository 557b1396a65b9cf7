import pytest
from fastapi.testclient import TestClient

from bot.address import public_address
from bot.settings import Settings
from phrasebook.errors import InputError
from storage.credentials import MAX_MISSES
from tests.web.rig import ORDER, attempt


def test_a_link_survives_previews_and_then_works_once(rig):
    link, previewer, owner = rig.link("Petraitis"), rig.stranger(), rig.stranger()
    assert previewer.head(link).status_code == 200
    preview = previewer.get(link)
    assert '<form method="post">' in preview.text
    assert "set-cookie" not in preview.headers

    assert owner.post(link).status_code == 303
    assert owner.get("/").headers["location"] == "/board"
    assert previewer.post(link).status_code == 401


def test_a_link_and_a_session_expire(rig):
    link, client = rig.link("Petraitis"), rig.client("Kazlauskas")
    rig.skip(minutes=16)
    assert rig.stranger().post(link).status_code == 401
    assert client.get("/").headers["location"] == "/phone"
    rig.skip(days=7)
    assert client.get("/phone").status_code == 401


def test_bad_links_are_rate_limited(rig):
    answers = [rig.stranger().post("/signin/mistyped").status_code for _ in range(MAX_MISSES + 1)]
    assert answers == [401] * MAX_MISSES + [429]


@pytest.mark.parametrize(("public_url", "secure"), [(None, False), ("https://kartoju.example.org/", True)])
def test_the_cookie_is_hidden_from_scripts_and_from_other_sites(make_rig, public_url, secure):
    rig = make_rig(public_url=public_url)
    attributes = rig.stranger().post(rig.link("Petraitis")).headers["set-cookie"].split("; ")
    assert {"HttpOnly", "SameSite=lax"} <= set(attributes)
    assert ("Secure" in attributes) is secure


@pytest.mark.parametrize("way", ["signing out", "removal", "somebody else signing in"])
def test_a_session_ends_on_the_server(rig, way):
    client = rig.client("Petraitis")
    copy = TestClient(rig.app, cookies={"kartoju": client.cookies["kartoju"]})
    assert copy.get("/board").status_code == 200
    if way == "removal":
        rig.service.change_roster(removed=["Petraitis"])
    else:
        client.post("/signout" if way == "signing out" else rig.link("Stankevičienė"))
    assert copy.get("/board").status_code == 401


@pytest.mark.parametrize(
    "headers",
    [
        {"X-CSRF-Token": ""},
        {"X-CSRF-Token": "žodis".encode()},
        {"Origin": "http://elsewhere.example"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_a_post_from_anywhere_but_the_page_changes_nothing(rig, headers):
    assert rig.client("Petraitis").post("/say", json=attempt(text=ORDER), headers=headers).status_code == 403
    assert not rig.events("order.issued")


def test_one_sessions_proof_does_not_serve_another(rig):
    other = {"X-CSRF-Token": rig.client("Kazlauskas").headers["X-CSRF-Token"]}
    assert rig.client("Petraitis").post("/say", json=attempt(text=ORDER), headers=other).status_code == 403


def test_another_site_cannot_sign_a_visitor_in(rig):
    link = rig.link("Petraitis")
    assert rig.stranger().post(link, headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403
    assert rig.stranger().post(link, headers={"Origin": "http://testserver"}).status_code == 303


def test_the_public_address_counts_as_the_pages_own_behind_a_proxy(make_rig):
    rig = make_rig(public_url="http://kartoju.example.org")
    origin = {"Origin": "http://kartoju.example.org"}
    assert rig.stranger().post(rig.link("Petraitis"), headers=origin).status_code == 303


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({}, "http://127.0.0.1:8080"),
        ({"http_host": "::1", "http_port": 81}, "http://[::1]:81"),
        ({"http_host": "0.0.0.0"}, "http://localhost:8080"),
        ({"public_url": "https://kartoju.example.org/"}, "https://kartoju.example.org"),
    ],
)
def test_the_address_in_links(settings, expected):
    assert public_address(Settings.model_construct(**settings)) == expected


@pytest.mark.parametrize("public_url", ["kartoju.example.org", "https://example.org/kartoju"])
def test_an_address_that_cannot_work_is_named(public_url):
    with pytest.raises(InputError, match="KARTOJU_PUBLIC_URL"):
        public_address(Settings.model_construct(public_url=public_url))


@pytest.mark.parametrize(
    ("settings", "verdict"),
    [({}, "ok"), ({"http_host": "0.0.0.0"}, "warning"), ({"public_url": "https://kartoju.example.org"}, "ok")],
)
async def test_doctor_warns_of_plain_http_on_a_network(make_rig, settings, verdict):
    assert [check.verdict for check in await make_rig(**settings).channel().checks()] == [verdict]

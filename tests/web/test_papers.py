import re
import tempfile

import pytest

from bot.printing import journals
from bot.printing.control_copies import ControlCopies
from tests.web.rig import REQUEST

DAY = {"first_day": "2026-03-10", "last_day": "2026-03-10"}


@pytest.fixture(autouse=True)
def a_warning(rig):
    rig.say("Jonaitis", REQUEST)
    rig.tap("Petraitis", "accept", "1")


def papers_on(page):
    return re.findall(r'href="([^"]+)" download', page.text)


def test_a_slip_reaches_its_driver_as_a_pdf_and_no_other(rig):
    dispatcher, own, other = map(rig.client, ("Petraitis", "Kazlauskas", "Vaitkus"))
    rig.issue_slip("217 Vilnius Vievis")
    registered = f"/register/{rig.events('slip.issued')[0].seq}/paper"
    assert registered in papers_on(dispatcher.get("/papers"))
    phone = own.get("/phone")
    assert "40 km/h" in phone.text
    for path in (*papers_on(phone), registered):
        answer = own.get(path)
        assert answer.content.startswith(b"%PDF")
        assert "E-20" in answer.headers["content-disposition"]
        assert other.get(path).status_code == 404
    assert papers_on(phone)


def test_a_slip_that_a_later_warning_outdates_needs_attention(rig):
    rig.issue_slip("217 Vilnius Vievis")
    rig.say("Jonaitytė", REQUEST.replace("27 km", "31 km"))
    rig.tap("Petraitis", "accept", "2")
    assert re.search(r'class="card warn" data-topic="slip:', rig.client("Petraitis").get("/board").text)


@pytest.mark.parametrize(("kind", "opening"), [("pdf", b"%PDF"), ("xlsx", b"PK"), ("csv", b"\xef\xbb\xbf")])
def test_a_journal_downloads_and_leaves_no_file_behind(rig, kind, opening, tmp_path, monkeypatch):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    answer = rig.client("Urbonas").get("/papers/journal", params={"journal": "E-18", "format": kind, **DAY})
    assert answer.content.startswith(opening)
    assert f"E-18_2026-03-10.{kind}" in answer.headers["content-disposition"]
    assert answer.headers["cache-control"] == "no-store"
    assert list(scratch.iterdir()) == []


def test_the_warning_is_in_a_journal_that_the_page_offers(rig):
    client = rig.client("Petraitis")
    offered = re.findall(r'<option value="([\w-]+)">[^<]', client.get("/papers").text)
    assert offered == list(journals.TITLES)
    query = {"format": "csv", "post": "", **DAY}
    assert any("Vievi" in client.get("/papers/journal", params={"journal": name, **query}).text for name in offered)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"last_day": "2026-03-09"}, "ends before it begins"),
        ({"journal": "E-99"}, "is not a journal"),
        ({"post": "Niekur"}, "neither a station nor a dispatcher"),
        ({"last_day": "9999-12-31"}, "outside the years"),
    ],
)
def test_a_journal_that_cannot_be_made_says_why(rig, change, cause):
    query = {"journal": "E-18", "format": "csv", **DAY, **change}
    answer = rig.client("Petraitis").get("/papers/journal", params=query, headers={"Accept": "text/html"})
    assert answer.status_code == 422
    assert cause in answer.text


def test_a_control_copy_is_listed_after_a_handover(rig):
    rig.tap("Petraitis", "hand_over", "Stankevičienė")
    rig.tap("Stankevičienė", "take_over")
    ControlCopies(rig.service).save_new()
    client = rig.client("Stankevičienė")
    (path,) = (each for each in papers_on(client.get("/papers")) if "/copies/" in each)
    assert client.get(path).content.startswith(b"%PDF")
    assert rig.client("Urbonas").get(path).status_code == 403
    assert client.get("/papers/copies/none.pdf").status_code == 404


@pytest.mark.parametrize("person", ["Kazlauskas", "Jonaitis"])
def test_journals_are_closed_to_the_field(rig, person):
    client, query = rig.client(person), {"journal": "E-18", "format": "csv", **DAY}
    assert {client.get(path, params=query).status_code for path in ("/papers", "/papers/live", "/papers/journal")} == {
        403
    }

import html
import re
from datetime import timedelta

import pytest

from bot.desk.events import Event
from bot.desk.inputs import Trouble
from bot.web.guard import MAX_BODY_BYTES
from bot.web.register import PAGE
from storage import profiles
from tests.web.rig import CLOSURE, CLOSURE_READBACK, ORDER, READBACK, REQUEST, WRONG_READBACK, attempt


def words(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", markup)).split())


def region(page, name):
    """Up to the next region or form, which is near enough."""
    return re.split(r"data-region=|<form|<h2", page.text.split(f'data-region="{name}"')[1])[0]


def headings(page, name="attention"):
    return [words(each) for each in re.findall(r"<h3>(.*?)</h3>", region(page, name), re.DOTALL)]


def test_the_board_puts_alarms_before_what_merely_waits(rig):
    board = rig.client("Petraitis")
    assert "Nothing needs attention" in board.get("/board").text
    rig.say("Petraitis", CLOSURE)
    rig.say("Jonaitis", CLOSURE_READBACK)
    rig.say("Jonaitytė", REQUEST.replace("10.00", "12.00"))
    rig.say("Petraitis", ORDER.replace("217", "271"))
    rig.skip(minutes=61)
    rig.say("Petraitis", ORDER)
    rig.say("Kazlauskas", WRONG_READBACK.replace("Įsakymas 1", "Įsakymas 3"))
    rig.service.submit("trouble", Trouble(rig.now(), "undeliverable", "Vaitkus", "warning.trains"))
    rig.say("Vaitkus", "Lūžęs bėgis Lentvario–Vievio tarpstočio 27 km!")
    assert headings(board.get("/board")) == [
        "Obstacle",
        "Wrong read-back",
        "Overrun",
        "Not delivered",
        "Read-back overdue",
        "Awaiting acceptance",
    ]


def test_a_station_masters_board_says_that_it_is_not_the_whole_network(rig):
    rig.say("Petraitis", CLOSURE)
    page = rig.client("Žukauskas").get("/board")
    assert "Showing only: Kaunas" in page.text
    assert headings(page, "possessions") == []


def test_a_message_sent_again_counts_once(rig):
    client, body = rig.client("Petraitis"), attempt(text=ORDER)
    for waited in (0, 4):
        assert client.post("/say", json={**body, "waited_seconds": waited}).json() == {"registered": True}
    assert len(rig.events("order.issued")) == 1


def test_one_persons_id_cannot_swallow_anothers_message(rig):
    body = attempt(text=ORDER)
    rig.client("Vaitkus").post("/say", json=body)
    rig.client("Petraitis").post("/say", json=body)
    assert len(rig.events("order.issued")) == 1


def test_a_message_that_waited_is_judged_by_when_it_was_sent(rig):
    client = rig.client("Petraitis")
    client.post("/say", json=attempt(text=CLOSURE, waited_seconds=300))
    assert rig.now() - rig.events("message.received")[0].event.at >= timedelta(minutes=5)
    refused = client.post("/say", json=attempt(text=ORDER, waited_seconds=1e300))
    assert (refused.status_code, refused.json()["detail"]) == (422, "NOT TAKEN: the message waited for over a day.")


@pytest.mark.parametrize(
    ("body", "status"),
    [
        (b"{", 422),
        (b'{"id": "' + b"0" * 32 + b'", "text": "\\ud800"}', 422),
        (b'{"id": "' + b"0" * 32 + b'", "text": "a", "waited_seconds": NaN}', 422),
        (b'{"id": "' + b"0" * 32 + b'", "text": "' + b"a" * 4097 + b'"}', 422),
        (b" " * (MAX_BODY_BYTES + 1), 413),
    ],
    ids=["cut", "surrogate", "nan", "long", "large"],
)
def test_a_bad_body_gets_one_line(rig, body, status):
    answer = rig.client("Petraitis").post("/say", content=body, headers={"Content-Type": "application/json"})
    assert answer.status_code == status
    assert len(answer.json()["detail"]) < 200


def test_a_flood_is_told_that_it_was_not_taken(rig):
    client = rig.client("Kazlauskas")
    answers = [client.post("/say", json=attempt(text="labas rytas")) for _ in range(121)]
    assert [answer.status_code for answer in answers[-2:]] == [200, 429]
    assert "NOT TAKEN" in answers[-1].json()["detail"]


def test_the_preview_shows_values_and_objections_and_stores_nothing(rig):
    client, head = rig.client("Petraitis"), rig.service.history.head()

    def preview(text):
        return words(client.post("/preview", json={"text": text}).text)

    assert "train 217 section Kaunas–Jiesia kilometre 40 km speed 25 km/h" in preview(ORDER)
    assert "If you send it" in preview(ORDER.replace("40 km ", ""))
    assert preview("labas rytas") == "No order or report in this so far."
    assert rig.service.history.head() == head


def test_the_preview_gives_no_verdict_on_a_readback(rig):
    closure = CLOSURE.replace("Žaslių–Kaišiadorių", "Kauno–Jiesios")
    rig.say("Petraitis", closure)
    client, text = rig.client("Žukauskas"), f"Įsakymas 1. {closure}. Tvarkdarys Petraitis, budėtojas Žukauskas"
    right, wrong = (client.post("/preview", json={"text": each}).text for each in (text, text.replace("10.", "11.")))
    assert "10:00" in right
    assert wrong == right.replace("10:00", "11:00")


def test_no_button_on_the_phone_confirms_or_copies_an_order(rig):
    rig.say("Petraitis", ORDER)
    client = rig.client("Kazlauskas")
    client.post("/say", json=attempt(text="Supratau"))
    page = client.get("/phone")
    assert headings(page) == ["Read this order back"]
    assert "<button" not in region(page, "attention") + region(page, "news")
    assert not rig.events("order.confirmed")


def test_only_the_question_that_stands_has_buttons(rig):
    client = rig.client("Jonaitis")
    for _ in range(2):
        client.post("/tap", json=attempt(command="compose"))
    assert client.get("/phone").text.count('data-command="forget"') == 1
    rig.skip(minutes=16)
    assert 'data-command="forget"' not in client.get("/phone").text


def test_a_train_approaching_stays_in_sight_above_later_news(rig):
    rig.say("Petraitis", CLOSURE)
    rig.say("Jonaitis", CLOSURE_READBACK)
    rig.say("Visockas", "Stoviu prie petardų Žaslių stoties pusėje")
    rig.say("Visockas", "Iš Žaslių stoties pusės artėja traukinys")
    rig.say("Visockas", "Žaslių stoties pusėje petardos padėtos")
    rig.say("Jonaitis", "Darbų vieta atitverta, darbus pradedame")
    news = region(rig.client("Jonaitis").get("/phone"), "news")
    assert "TRAIN" in words(news.split("</article>")[0])


def test_words_that_reached_nobody_are_answered_as_such(rig):
    assert rig.client("Kazlauskas").post("/say", json=attempt(text="labas rytas")).json() == {"registered": False}


def test_an_entry_that_cannot_be_worded_does_not_take_the_board_down(rig, monkeypatch):
    rig.say("Jonaitis", REQUEST)
    unknown = Event(rig.now(), "from.a_newer_version", ("Petraitis",))
    monkeypatch.setattr(rig.service.desk, "handle", lambda *_: (unknown,))
    rig.say("Jonaitis", "labas")
    page = rig.client("Petraitis").get("/board")
    assert headings(page) == ["Awaiting acceptance"]
    assert "cannot be shown (from.a_newer_version)" in page.text


def test_nobody_can_mark_the_future_as_seen(rig):
    rig.client("Kazlauskas").post("/seen", json={"seq": 10**30})
    with rig.service.database.read() as connection:
        assert profiles.seen(connection) == {"Kazlauskas": rig.service.history.head().seq}


def test_the_language_is_the_persons_own_choice(rig):
    client = rig.client("Petraitis")
    client.post("/language", json={"language": "lt"})
    assert "Reikia dėmesio" in client.get("/board").text
    assert "Needs attention" in rig.client("Stankevičienė").get("/board").text


@pytest.mark.parametrize(
    ("query", "order", "request_"),
    [
        ("", True, True),
        ("day=&train=&place=&person=&number=", True, True),
        ("day=2026-03-10", True, False),
        ("day=2026-03-11", False, True),
        ("train=217", True, False),
        ("place=vievis", False, True),
        ("person=jonaityte", False, True),
        ("number=7", True, False),
        ("train=217&place=Vievis", False, False),
        ("day=0001-01-01", False, False),
    ],
)
def test_searching_the_register(rig, query, order, request_):
    rig.say("Petraitis", f"Įsakymas Nr. 7. {ORDER}")
    rig.say("Kazlauskas", READBACK.replace("Įsakymas 1", "Įsakymas 7"))
    rig.skip(days=1)
    rig.say("Jonaitytė", REQUEST)
    found = rig.client("Petraitis").get(f"/register?{query}").text
    assert ("Order 7" in found, "Request 1" in found) == (order, request_)


@pytest.mark.parametrize("query", ["day=rytoj", "number=septyni", "place=Niekur"])
def test_a_bad_search_says_what_to_write(rig, query):
    answer = rig.client("Petraitis").get(f"/register?{query}")
    assert answer.status_code == 422
    assert "Write the day as" in answer.text


def test_paging_the_register_misses_nothing(rig):
    for _ in range(PAGE // 2 + 5):
        rig.say("Kazlauskas", "Traukinys Nr. 217 artėja prie Jiesios stoties")
    client, query, seen = rig.client("Kazlauskas"), "?train=217", []
    while query:
        page = client.get(f"/register{query}").text
        seen += map(int, re.findall(r'class="found[^>]*#e(\d+)', page))
        query = html.unescape("".join(re.findall(r'class="button" href="(.*?)"', page)))
    assert seen == list(range(rig.service.history.head().seq, 1, -1))


def test_an_exchange_marks_the_words_and_sets_expected_beside_heard(rig):
    rig.say("Petraitis", ORDER)
    rig.say("Kazlauskas", WRONG_READBACK)
    rig.say("Kazlauskas", READBACK)
    page = rig.client("Petraitis").get(f"/register/{rig.events('order.confirmed')[0].seq}").text
    marks = [words(each) for each in re.findall(r"<mark>.*?</mark>", page)]
    assert {"Kauno–Jiesios tarpstočio section", "ne daugiau 52 km/h speed"} <= set(marks)
    spoken = re.findall(r'<p class="words">(.*?)</p>', re.sub(r"<small.*?</small>", "", page))
    assert [html.unescape(re.sub(r"<[^>]+>", "", each)) for each in spoken] == [ORDER, WRONG_READBACK, READBACK]
    wrong = re.findall(r'<tr class="wrong">(.*?)</tr>', page, re.DOTALL)
    assert [words(row) for row in wrong] == ["speed 25 km/h ne daugiau 52 km/h wrong"]


def test_a_refusal_is_shown_with_the_message_that_it_refused(rig):
    rig.say("Vaitkus", ORDER)
    page = rig.client("Petraitis").get(f"/register/{rig.events('refused')[0].seq}").text
    assert "Kauno–Jiesios tarpstočio" in page


def test_a_recording_is_played_only_to_those_who_may_read_its_entry(rig):
    audio = rig.service.recordings.put(b"OggS", "audio/ogg")
    rig.say("Kazlauskas", "Lūžęs bėgis Lentvario–Vievio tarpstočio 27 km!", audio=audio, unconfirmed=True)
    path, dispatcher = f"/register/{rig.events('obstacle.reported')[0].seq}/audio", rig.client("Petraitis")
    assert path in dispatcher.get("/board").text
    assert dispatcher.get(path).content == b"OggS"
    assert rig.client("Vaitkus").get(path).status_code == 404

import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from pathlib import Path

import pytest

from bot.service.upkeep import Upkeep
from bot.web.guard import MAX_BODY_BYTES
from phrasebook.clock import iso
from phrasebook.roster import Person, Role
from tests.web.rig import CLOSURE, ORDER, READBACK, REQUEST

ROUTES = {"speak": ("POST", "utterances"), "live": ("GET", "live"), "events": ("GET", "events")}


@pytest.fixture
def gateway(rig):
    client = rig.stranger()
    client.headers.update(rig.bearer("speak", "live", "events"))
    return client


def utter(client, rig, speaker="Petraitis", text=ORDER, key="one", **more):
    body = {"speaker": speaker, "text": text, "at": iso(rig.now()), **more}
    return client.post("/api/v1/utterances", json=body, headers={"Idempotency-Key": key})


def names(answer):
    return [event["event"] for event in answer.json()["events"]]


def test_a_radio_exchange_confirms_an_order(rig, gateway):
    assert "order.issued" in names(utter(gateway, rig, text=f"Įsakymas Nr. 1. {ORDER}"))
    assert "order.confirmed" in names(utter(gateway, rig, "Kazlauskas", READBACK, key="two"))
    assert names(utter(gateway, rig, "Kazlauskas", "gražus rytas", key="three")) == []


def test_an_unchecked_transcript_confirms_nothing_but_raises_an_obstacle(rig, gateway):
    rig.say("Petraitis", ORDER)
    assert names(utter(gateway, rig, "Kazlauskas", READBACK, unconfirmed=True)) == []
    obstacle = "Lūžęs bėgis Lentvario–Vievio tarpstočio 27 km!"
    assert "obstacle.reported" in names(utter(gateway, rig, "Kazlauskas", obstacle, key="two", unconfirmed=True))


def test_a_repeat_gets_the_first_answer_and_counts_once(rig, gateway):
    said = rig.now().replace(microsecond=0)
    first = utter(gateway, rig, at=iso(said))
    again = utter(gateway, rig, at=said.isoformat())
    assert (again.status_code, again.json()) == (200, first.json())
    assert len(rig.events("order.issued")) == 1


@pytest.mark.parametrize(
    "change",
    [{"text": CLOSURE}, {"speaker": "Stankevičienė"}, {"via": "text"}, {"at": "2026-03-10T08:59:00+02:00"}],
    ids=lambda change: next(iter(change)),
)
def test_a_reused_key_with_another_body_is_an_error(rig, gateway, change):
    said = {"at": iso(rig.now())}
    utter(gateway, rig, **said)
    head = rig.service.history.head()
    assert utter(gateway, rig, **said | change).status_code == 409
    assert rig.service.history.head() == head


def test_a_key_stays_used_after_its_text_is_forgotten(rig, gateway):
    utter(gateway, rig, text="gražus rytas")
    rig.skip(days=8)
    Upkeep(rig.service, sending=False).forget()
    assert utter(gateway, rig).status_code == 409


def test_of_requests_that_race_with_one_key_one_is_taken(rig, gateway):
    with ThreadPoolExecutor(4) as pool:
        answers = pool.map(lambda speed: utter(gateway, rig, text=ORDER.replace("25", speed)), ["15", "25", "40", "60"])
    assert sorted(answer.status_code for answer in answers) == [200, 409, 409, 409]
    assert len(rig.events("order.issued")) == 1


def test_each_token_has_keys_of_its_own(rig, gateway):
    utter(gateway, rig)
    gateway.headers.update(rig.bearer("speak"))
    assert utter(gateway, rig, text=CLOSURE).status_code == 200


@pytest.mark.parametrize(
    ("at", "cause"),
    [
        (timedelta(minutes=1), "in the future"),
        (timedelta(hours=-25), "over 24 hours ago"),
        ("2026-03-10T09:00:00", "timezone"),
        ("0001-01-01T00:00:00+14:00", "over 24 hours ago"),
        ("9999-12-31T23:59:59-14:00", "in the future"),
        (1773126000, "write the time as"),
    ],
)
def test_a_time_that_cannot_be_right_is_refused(rig, gateway, at, cause):
    answer = utter(gateway, rig, at=iso(rig.now() + at) if isinstance(at, timedelta) else at)
    assert answer.status_code == 422
    assert answer.json()["detail"].startswith("at: ")
    assert cause in answer.json()["detail"]
    assert utter(gateway, rig).status_code == 200


def test_a_misspelt_key_is_not_ignored(rig, gateway):
    assert utter(gateway, rig, unconfirmd=True).json()["detail"].startswith("unconfirmd: ")


def test_a_stranger_is_refused_in_the_register_and_a_shared_surname_is_not_guessed(rig, gateway):
    assert utter(gateway, rig, "Nežinomas").json()["events"][-1]["rule"] == "unknown-sender"
    rig.service.change_roster([Person("Petraitis Jonas", "Petraitis", Role.DRIVER, "Jonas")])
    assert utter(gateway, rig, key="two").status_code == 422
    assert "order.issued" in names(utter(gateway, rig, "Petraitis Tomas", key="two"))


@pytest.mark.parametrize("scope", [*ROUTES, "metrics"])
def test_a_token_opens_only_its_own_scope(rig, scope):
    client, headers = rig.stranger(), rig.bearer(scope)
    for needed, (method, path) in ROUTES.items():
        assert (client.request(method, f"/api/v1/{path}", headers=headers).status_code == 403) is (needed != scope)
    assert (client.get("/metrics", headers=headers).status_code == 200) is (scope == "metrics")


def test_a_token_can_be_limited_to_its_speakers(rig, gateway):
    gateway.headers.update(rig.bearer("speak", "speaker:Kazlauskas"))
    assert utter(gateway, rig).status_code == 403
    assert utter(gateway, rig, "Kazlauskas", "Artėju prie Jiesios stoties").status_code == 200


def test_each_token_has_its_own_rate_limit(make_rig):
    rig = make_rig(api_requests_per_minute=3)
    client, busy = rig.stranger(), rig.bearer("live")
    answers = [client.get("/api/v1/live", headers=busy) for _ in range(4)]
    assert [answer.status_code for answer in answers] == [200, 200, 200, 429]
    assert 0 < int(answers[-1].headers["retry-after"]) <= 60
    assert client.get("/api/v1/live", headers=rig.bearer("live")).status_code == 200


def test_size_limits(rig, gateway):
    assert utter(gateway, rig, text="a" * 4097).status_code == 422
    unannounced = iter([b" " * MAX_BODY_BYTES, b"{}"])
    assert gateway.post("/api/v1/utterances", content=unannounced).status_code == 413
    longest = json.dumps({"speaker": "Vaitkus", "text": "🚂" * 4096, "at": iso(rig.now())})
    headers = {"Idempotency-Key": "one", "Content-Type": "application/json"}
    assert gateway.post("/api/v1/utterances", content=longest, headers=headers).status_code == 200


def test_what_is_live(rig, gateway):
    rig.say("Petraitis", CLOSURE)
    rig.say("Jonaitis", REQUEST)
    live = gateway.get("/api/v1/live").json()
    assert live["seq"] == rig.service.history.head().seq
    items = {item["kind"]: item for item in live["items"]}
    assert list(items) == ["order", "possession", "warning"]
    assert items["possession"]["values"]["end"] == "2026-03-10T10:00:00+02:00"
    assert (items["warning"]["status"], items["warning"]["values"]["speed"]) == ("pending", 40)


def test_paging_gives_the_whole_register_once(rig, gateway):
    rig.say("Petraitis", ORDER)
    Upkeep(rig.service, sending=False).post_checkpoint()
    got, after = [], 0
    while (page := gateway.get("/api/v1/events", params={"after": after, "limit": 2}).json())["events"]:
        got, after = got + page["events"], page["next"]
    stored = list(rig.service.history.stream())
    assert [(each["seq"], each["hash"], each["event"]) for each in got] == [
        (entry.seq, entry.hash, entry.event.name) for entry in stored
    ]
    assert (got[-1]["about_hash"], page["next"]) == (stored[-2].hash, stored[-1].seq)


def test_the_description_holds_the_api_alone(rig):
    client = rig.stranger()
    paths, page = client.get("/openapi.json").json()["paths"], client.get("/api/docs").text
    assert set(paths) == {f"/api/v1/{name}" for name in ("utterances", "live", "events", "events/stream")}
    assert all(word in page for word in (*paths, "Idempotency-Key", "unconfirmed", "409"))


def test_schemathesis_finds_no_server_error(rig, address, tmp_path):
    rig.say("Petraitis", CLOSURE)
    # The example's time is then valid, so that generated requests reach the desk as well.
    rig.skip(minutes=1)
    checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
    command = [Path(sys.executable).with_name("schemathesis"), "run", f"{address}/openapi.json", "--checks", checks]
    command += ["--header", f"Authorization: {rig.bearer('speak', 'live', 'events')['Authorization']}"]
    # An event stream never ends; test_streams.py covers it.
    command += ["--exclude-path", "/api/v1/events/stream", "--max-examples", "15", "--seed", "1"]
    command += ["--suppress-health-check", "all", "--generation-database", "none"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=300, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    assert rig.events("message.received")[1:], "no request got as far as the desk"

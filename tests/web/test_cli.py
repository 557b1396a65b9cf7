import pytest
from typer.testing import CliRunner

from bot.cli.main import build
from phrasebook.errors import InputError


@pytest.fixture
def run(rig, monkeypatch, web_desk):
    monkeypatch.setenv("KARTOJU_DATABASE_URL", rig.url)
    monkeypatch.setattr("bot.wiring.build_desk", lambda _: web_desk)
    return lambda *args: CliRunner().invoke(build(args[0]), args, catch_exceptions=False).stdout


def test_signin_prints_a_link_that_works(rig, run, monkeypatch):
    monkeypatch.setenv("KARTOJU_PUBLIC_URL", "http://testserver/")
    link, client = run("signin", "zukauskas").strip(), rig.stranger()
    assert link.startswith("http://testserver/signin/")
    client.post(link)
    assert "Žukauskas" in client.get("/board").text


def test_a_token_is_made_listed_and_revoked_and_never_stored(rig, run, tmp_path):
    secret = run("token", "create", "radio-1", "--scope", "live", "--scope", "speak", "--speaker", "vaitkus").strip()
    client, headers = rig.stranger(), {"Authorization": f"Bearer {secret}"}
    assert client.get("/api/v1/live", headers=headers).status_code == 200
    assert run("token", "list").splitlines()[1].split()[:4] == ["radio-1", "speak,", "live", "Vaitkus"]
    assert not any(secret.encode() in file.read_bytes() for file in tmp_path.glob("register.db*"))
    run("token", "revoke", "radio-1")
    assert client.get("/api/v1/live", headers=headers).status_code == 401


@pytest.mark.parametrize(
    ("args", "cause"),
    [
        ("signin Nežinomas", "not on the roster"),
        ("token create taken --scope live", "already"),
        ("token create a:b --scope live", "a token's name"),
        ("token create new --scope live --speaker Vaitkus", "add --scope speak"),
        ("token create new --scope speak --speaker Nežinomas", "not on the roster"),
        ("token revoke new", "no token named"),
    ],
)
def test_a_mistake_is_named_and_changes_nothing(rig, run, args, cause):
    rig.bearer("events", name="taken")
    with pytest.raises(InputError, match=cause):
        run(*args.split())
    assert [(token.name, token.scopes) for token in rig.service.tokens.all()] == [("taken", {"events"})]

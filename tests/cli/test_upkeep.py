import socket

from bot.service.opening import open_register
from bot.settings import Settings
from tests.service.command_line import operator
from tests.storage.entries import tamper

__all__ = ["operator"]


def test_backup_restore_and_move_keep_the_head(operator, tmp_path_factory):
    head = operator.work_a_shift()
    assert head.hash in operator.run("backup").out
    [backup] = (operator.folder / "backups").iterdir()
    assert "never overwrites" in operator.refusal("backup", backup)
    assert "no folder" in operator.refusal("backup", operator.folder / "nowhere" / "copy.db")
    assert "--replace" in operator.refusal("restore", backup)

    operator.set(DATA_DIR=tmp_path_factory.mktemp("another machine"))
    assert head.hash in operator.run("restore", backup).out
    assert head.hash in operator.run("move", f"sqlite:///{operator.folder}/moved.db").out
    operator.set(DATABASE_URL=f"sqlite:///{operator.folder}/moved.db")
    assert head.hash in operator.run("verify").out


def test_rebuild_mends_a_live_record_that_cannot_be_read(operator):
    operator.work_a_shift()
    tamper(open_register(Settings.load()), "UPDATE live SET body = '{}' WHERE key = 'Rimkus'")
    assert "kartoju verify" in operator.refusal("staff", "list")
    assert "member:Rimkus differs from the entries; run `kartoju rebuild`" in operator.run("verify").out
    assert operator.run("rebuild").code == operator.run("verify").code == 0
    assert "Rimkus" in operator.run("staff", "list").out


def test_doctor_names_what_to_mend(operator):
    code, out, _ = operator.run("doctor")
    assert code == 1 and out.startswith("FAILED  database: there is no register")
    operator.run(
        "staff", "import", operator.write("surname,role,superior\nJonaitis,track_master,\nRimkus,foreman,Jonaitis\n")
    )
    operator.run("staff", "remove", "Jonaitis")
    code, out, _ = operator.run("doctor")
    assert code == 1 and "FAILED  roster: no dispatcher" in out and "not on the roster: Rimkus" in out
    operator.run("staff", "import", operator.write("surname,role\nPetraitis,dispatcher\n"))
    code, out, _ = operator.run("doctor")
    assert code == 0 and "warning telegram: off" in out


def test_serve_explains_a_bad_setting_or_a_taken_port(operator, monkeypatch):
    monkeypatch.setattr("bot.serving.logs.configure", lambda: None)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        operator.set(HTTP_PORT=taken.getsockname()[1])
        assert "Address already in use" in operator.refusal("serve")
        operator.set(TALK_DAYS="soon")
        assert "KARTOJU_TALK_DAYS" in operator.refusal("serve")

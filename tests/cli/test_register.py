import json

from bot.service.opening import open_register
from bot.settings import Settings
from tests.service.command_line import operator
from tests.storage.entries import tamper

__all__ = ["operator"]


def test_log_prints_the_events_and_searches_them(operator):
    head = operator.work_a_shift()

    def issued(*options):
        events = map(json.loads, operator.run("log", "--json", *options).out.splitlines())
        return [event["to"] for event in events if event["event"] == "order.issued"]

    assert issued() == issued("--place", "jiesia") == issued("--number", 1) == [["Kazlauskas"], ["Kazlauskaitė"]]
    assert issued("--train", 271) == issued("--person", "stankeviciene") == [["Kazlauskaitė"]]
    assert issued("--day", "2026-03-10") == []
    assert "obstacle.reported" in operator.run("log", "--day", "2026-03-10").out
    text = operator.run("log").out
    assert len(text.splitlines()) == head.seq and "\x1b" not in text
    assert "is not a day" in operator.refusal("log", "--day", "vakar")


def test_verify_passes_then_names_the_altered_entry(operator):
    head = operator.work_a_shift()
    code, out, _ = operator.run("verify", "--checkpoint", f"{head.seq}:{head.hash[:16]}")
    assert (code, out) == (0, f"The register is whole: {head.seq} entries, checkpoint {head.seq}:{head.hash}\n")
    assert operator.run("verify", "--checkpoint", f"{head.seq}:{'0' * 16}").code == 1
    assert "a checkpoint is" in operator.refusal("verify", "--checkpoint", f"{head.seq}:{head.hash[:4]}")
    tamper(open_register(Settings.load()), "UPDATE entry SET body = replace(body, '25 km/h', '45 km/h')")
    assert operator.run("verify")[:2] == (1, "The register is NOT whole: entry 2 has been altered or moved.\n")
    tamper(open_register(Settings.load()), "UPDATE entry SET body = '{}' WHERE seq = 1")
    assert "entry 1 cannot be put in words" in operator.refusal("log")


def test_a_missing_or_ruined_register_is_never_called_whole(operator):
    assert "there is no register" in operator.refusal("verify")
    (operator.folder / "register.db").write_text("ruin" * 100)
    assert operator.run("verify").code == 1
    assert "not a database" in operator.refusal("log")

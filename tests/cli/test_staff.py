from bot.desk.inputs import Command
from tests.people import ROSTER, STAFF_FILE
from tests.service.command_line import operator

__all__ = ["operator"]


def test_import_previews_loads_and_changes_nothing_the_second_time(operator):
    assert operator.run("staff", "import", STAFF_FILE, "--preview").out.endswith("Nothing was stored.\n")
    assert list(operator.folder.iterdir()) == []
    assert operator.run("staff", "import", STAFF_FILE).out.endswith("20 added, 0 changed, 0 unchanged.\n")
    log = operator.run("log", "--json").out
    assert operator.run("staff", "import", STAFF_FILE) == (0, "0 added, 0 changed, 20 unchanged.\n", "")
    assert operator.run("log", "--json").out == log
    with operator.service() as service:
        assert set(service.state().roster) == set(ROSTER)


def test_a_reimport_shows_its_changes_and_signs_no_driver_off(operator):
    operator.run("staff", "import", STAFF_FILE)
    with operator.service() as service:
        service.submit("1", Command("Vaitkus", "sign_on", ("555",), service.now()))
    file = operator.write(
        "surname,name,role,telegram_id\nVaitkus,Darius,driver,4503599627370495\nRimkus,Saulius,track_master,\n"
    )
    assert operator.run("staff", "import", file).out.splitlines() == [
        "changed Vaitkus: linked to Telegram",
        "changed Rimkus: role foreman → track_master, superior Jonaitis → none",
        "0 added, 2 changed, 0 unchanged.",
    ]
    listed = [line.split() for line in operator.run("staff", "list").out.splitlines()]
    assert len(listed) == 21 and ["Vaitkus", "Darius", "driver", "555", "linked"] in listed


def test_one_bad_row_imports_nobody(operator):
    assert "row 3" in operator.refusal(
        "staff", "import", operator.write("surname,role\nNaujokas,driver\nKitas,pilot\n")
    )
    assert "there is no register" in operator.refusal("staff", "list")
    operator.run("staff", "import", operator.write("surname,role,telegram_id\nPetraitis,dispatcher,7\n"))
    clash = operator.write("surname,role,telegram_id\nNaujokas,driver,8\nKitas,driver,7\n")
    assert "already linked to Petraitis" in operator.refusal("staff", "import", clash)
    assert "Naujokas" not in operator.run("staff", "list").out
    assert "missing.csv" in operator.refusal("staff", "import", operator.folder / "missing.csv")


def test_invite_and_remove(operator):
    operator.run("staff", "import", STAFF_FILE)
    assert operator.run("staff", "invite", "zukauskas").out.startswith("/start ")
    with operator.service() as service:
        service.notes.set("telegram:username", "kartoju_bot")
        link, _, code = operator.run("staff", "invite", "Žukauskas").out.strip().partition("=")
        assert (link, service.links.redeem(code, 5)) == ("https://t.me/kartoju_bot?start", "Žukauskas")
        assert operator.run("staff", "remove", "Žukauskas").code == 0
        assert service.person_with_account(5) is None
    assert "is not on the roster" in operator.refusal("staff", "invite", "Žukauskas")


def test_a_shared_surname_needs_the_first_name(operator):
    operator.run("staff", "import", STAFF_FILE)
    operator.run("staff", "import", operator.write("surname,name,role\nRimkus,Jonas,driver\n"))
    assert "Rimkus Jonas or Rimkus Saulius" in operator.refusal("staff", "remove", "Rimkus")
    assert operator.run("staff", "remove", "Saulius Rimkus").out.startswith("Removed Rimkus.")

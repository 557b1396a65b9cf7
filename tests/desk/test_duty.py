from dataclasses import replace

from phrasebook.roster import Person, Role
from tests.desk.shift import ORDER, REQUEST, Shift, changed, closure, worded
from tests.people import PEOPLE

BROKEN_RAIL = "Lūžęs bėgis Kauno–Jiesios tarpstočio 40 km"


def test_a_handover_lists_everything_and_reminders_follow_it(shift):
    shift.warn()
    shift.close()
    shift.say("Kazlauskas", BROKEN_RAIL)
    shift.until("11:28")
    shift.say("Petraitis", ORDER)
    shift.command("Petraitis", "hand_over")
    offered = shift.tap("Petraitis", "named").one("handover.offered")
    assert [item["event"] for item in offered.data["items"]] == [
        "live.obstacle",
        "live.order",
        "live.possession",
        "live.warning",
    ]
    assert "Lentvaris–Vievis, lyginis kelias, 27 km" in worded(offered)
    assert shift.command("Jonaitis", "take_over").refused == ["stale"]
    shift.tap("Stankevičienė", "take-over").one("handover.accepted")
    told = {key for event in shift.until("11:35") for key in event.to}
    assert told == {"Jonaitis", "Kazlauskas", "Stankevičienė"}
    assert "Petraitis" not in shift.say("Jonaitis", REQUEST.replace("10.00", "11.45")).one("warning.requested").to
    assert shift.read_back("Kazlauskas").one("order.confirmed").to == ("Kazlauskas", "Stankevičienė")


def test_until_it_is_accepted_the_outgoing_dispatcher_stays_on_duty(shift):
    shift.say("Petraitis", ORDER)
    shift.command("Petraitis", "hand_over", "Stankevičienė")
    later = shift.until("10:05")
    assert "Petraitis" in later.all("order.overdue")[-1].to
    assert later.one("handover.waiting").to == ("Petraitis", "Stankevičienė")


def test_nobody_accepts_what_they_were_not_shown(shift):
    shift.command("Petraitis", "hand_over", "Stankevičienė")
    shift.say("Petraitis", ORDER)
    assert shift.tap("Stankevičienė", "take-over").one("handover.offered").data["changed"]
    assert shift.tap("Stankevičienė", "take-over").names == ["handover.accepted"]


def test_a_dispatcher_who_gives_an_order_is_on_duty_again(shift):
    shift.command("Petraitis", "hand_over", "Stankevičienė")
    shift.tap("Stankevičienė", "take-over")
    shift.say("Petraitis", ORDER)
    assert "Petraitis" in shift.say("Kazlauskaitė", BROKEN_RAIL).one("obstacle.reported").to


def test_each_dispatcher_hears_of_their_own_lines_and_of_those_taken_over():
    people = changed("Petraitis", lines=(("Vilnius", "Klaipėda"),))
    people = [
        replace(each, lines=(("Kaišiadorys", "Kybartai"),)) if each.key == "Stankevičienė" else each for each in people
    ]
    shift = Shift(people=people)

    def dispatchers_told(text):
        return {"Petraitis", "Stankevičienė"} & set(shift.say("Jonaitis", text)[1].to)

    assert dispatchers_told(REQUEST) == {"Petraitis"}
    assert dispatchers_told(BROKEN_RAIL) == {"Stankevičienė"}
    assert dispatchers_told("Lūžęs bėgis Kretingos–Skuodo tarpstočio 18 km") == {"Petraitis", "Stankevičienė"}
    shift.command("Petraitis", "hand_over", "Stankevičienė")
    shift.tap("Stankevičienė", "take-over")
    assert dispatchers_told(REQUEST) == {"Stankevičienė"}


def test_a_station_masters_unread_orders_pass_to_the_relief():
    shift = Shift(people=(*PEOPLE, Person("Lapė", "Lapė", Role.STATION_MASTER, "Ona", post="Kaunas")))
    shift.command("Lapė", "hand_over", "Žukauskas")
    shift.tap("Žukauskas", "take-over")
    assert "Lapė" not in shift.say("Petraitis", closure("Kauno–Jiesios tarpstotyje")).one("order.issued").to
    shift.command("Žukauskas", "hand_over", "Lapė")
    assert shift.tap("Lapė", "take-over").one("order.passed_on").to == ("Lapė",)
    assert shift.read_back("Lapė").one("order.confirmed").data["people"] == ["Jonaitis", "Butkutė"]


def test_people_see_only_what_concerns_them(shift):
    shift.warn()
    shift.say("Petraitis", ORDER)
    seen = {who: shift.live(who).names for who in ("Petraitis", "Kazlauskas", "Kazlauskaitė", "Jonaitis", "Visockas")}
    assert seen == {
        "Petraitis": ["live.order", "live.warning"],
        "Kazlauskas": ["live.order"],
        "Kazlauskaitė": [],
        "Jonaitis": ["live.warning"],
        "Visockas": [],
    }


def test_only_a_driver_signs_on(shift):
    assert shift.command("Jonaitis", "sign_on", "217").refused == ["role"]
    assert shift.command("Vaitkus", "sign_on", "nežinau").names == ["asked"]
    assert shift.command("Vaitkus", "sign_on", "tr. 3402s").one("driver.signed_on").data["train"] == "3402S"
    assert shift.say("Petraitis", ORDER.replace("217", "3402")).one("order.issued").to == ("Vaitkus",)

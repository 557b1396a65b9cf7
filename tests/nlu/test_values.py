from dataclasses import replace

import pytest

from nlu.reader import Reader
from phrasebook.network import Network
from phrasebook.roster import Person, Role, Roster
from phrasebook.values import Span
from tests.nlu.support import BOOK, NETWORK, NOW, matched, problems, read
from tests.people import PEOPLE, ROSTER, at

WARNING = "Traukinio Nr. 217 mašinistui: Kauno–Jiesios tarpstočio {} važiuoti {}"
WINDOW = "Prašau eismo pertraukos Kauno–Jiesios tarpstotyje {}"


@pytest.mark.parametrize(
    ("words", "low", "high", "said"),
    [
        ("57 km", 56000, 57000, "57 km"),
        ("57-ajame kilometre", 56000, 57000, "57 km"),
        ("nuo 57 iki 59 km", 56000, 59000, "57–59 km"),
        ("nuo 59 km iki 57 km", 56000, 59000, "59–57 km"),
        ("tarp 57 ir 59 km", 56000, 59000, "57–59 km"),
        ("57km4pk", 56300, 56400, "57 km 4 pk"),
        ("km 57 pk 4", 56300, 56400, "57 km 4 pk"),
        ("57 km nuo 4 iki 9 pk", 56300, 56900, "57 km 4–9 pk"),
        ("nuo 57 km 4 pk iki 57 km 9 pk", 56300, 56900, "57 km 4–9 pk"),
        ("penkiasdešimt septinto kilometro dešimtame pikete", 56900, 57000, "57 km 10 pk"),
        ("nuo 51 km 5 pk iki 52 km 1 pk", 50400, 51100, "51 km 5 pk – 52 km 1 pk"),
        ("57 plius 300", 57300, 57300, "57+300"),
        ("keturiasdešimt plius nulis septyniasdešimt devyni", 40079, 40079, "40+079"),
        ("nuo 12+000 iki 12+1000", 12000, 13000, "12+000–12+1000"),
    ],
)
def test_spans(words, low, high, said):
    span = matched(WARNING.format(words, "25 km/h"), "warning.order").span_m
    assert (span, span.said) == (Span(low, high), said)


def test_kilometres_may_count_from_zero():
    reader = Reader(BOOK, replace(NETWORK, kilometres_from_zero=True), ROSTER)
    assert reader.read(WARNING.format("57 km 4 pk", "25 km/h"), NOW).fields.span_m == Span(57300, 57400)
    assert reader.read(WARNING.format("0 km", "25 km/h"), NOW).fields.span_m == Span(0, 1000)


@pytest.mark.parametrize("words", ["57 km 11 pk", "0 km", "57+1001", "57,3 km", "iki 57 km", "57 ir 60 km", "4 pk"])
def test_a_span_that_cannot_be_is_asked_about(words):
    assert problems(WARNING.format(words, "25 km/h"))


@pytest.mark.parametrize(
    ("words", "speed"),
    [
        ("ne didesniu kaip dvidešimt penkių kilometrų per valandą greičiu", 25),
        ("dvim penki km/val", 25),
        ("max du penki", 25),
        ("penkiolika", 15),
        ("neviršijant penkiasdešimties", 50),
        ("40, klaida, 25 km/h", 25),
        ("40 km/h, atsiprašau, 25", 25),
        ("40 km/h, ne, 25", 25),
        ("ne 40, o 25 km/h", 25),
        ("25 km/h, o ne 40", 25),
        ("nustatytu greičiu", "line"),
        ("be apribojimų", "line"),
    ],
)
def test_speeds(words, speed):
    fields = matched(WARNING.format("40 km", words), "warning.order")
    assert (fields.speed, fields.span_m.said) == (speed, "40 km")


@pytest.mark.parametrize(
    "words",
    [
        *("0 km/h", "251 km/h", "ne mažesniu kaip 25 km/h", "virs 25 km/h", "apie 25 km/h", "25 arba 40 km/h"),
        *("25-40 km/h", "dvidešmt penki km/h", "dvidešimt penkų km/h", "25 km/h, ne 40", "2,5 km/h"),
    ],
)
def test_a_doubtful_speed_is_asked_about(words):
    assert problems(WARNING.format("40 km", words))


def test_a_correction_replaces_the_value_of_its_own_kind():
    fields = matched(WARNING.format("40 km", "25 km/h, klaida, 41 km"), "warning.order")
    assert (fields.speed, fields.span_m.said) == (25, "41 km")
    fields = matched(
        WINDOW.format("nuo dešimtos valandos iki dvyliktos klaida tryliktos valandos"), "possession.request"
    )
    assert (fields.start, fields.end) == (at("10:00"), at("13:00"))
    fields = matched(WINDOW.format("nuo 10 iki 12 val. 30 min., klaida, iki 13 val."), "possession.request")
    assert fields.end == at("13:00")


@pytest.mark.parametrize(
    ("words", "train", "track"),
    [
        ("Nr. 3402s priimu į II-ąjį kelią", "3402S", "2"),
        ("2315 I priimu į 4a kelią", "2315I", "4A"),
        ("217 priimu i i kelia", "217", "1"),
        ("217 priimu i 4-a kelia", "217", "4"),
        ("trisdešimt keturi nulis du priimu į trečią", "3402", "3"),
        ("trys keturi nulis du es priimu į kelią Nr. XII", "3402S", "12"),
        ("1435 priimu į 13-ąjį kelią", "1435", "13"),
    ],
)
def test_trains_and_tracks(words, train, track):
    fields = matched(f"Traukinį {words}", "train.receive")
    assert (fields.train, fields.track) == (train, track)


@pytest.mark.parametrize(
    ("words", "device"), [("P-12", "P-12"), ("p12", "P-12"), ("pė dvylika", "P-12"), ("L-1-2", "L-1-2"), ("RNČ", "RNČ")]
)
def test_devices(words, device):
    assert matched(f"Išjunkite skyriklį {words}", "power.order").device == device


@pytest.mark.parametrize(
    ("words", "start", "end"),
    [
        ("nuo 8.30 iki 11", "08:30", "11:00"),
        ("10-12 val.", "10:00", "12:00"),
        ("nuo 22.00 iki 4.00", "22:00", "2026-03-11T04:00"),
        ("nuo 7 iki 8", "2026-03-11T07:00", "2026-03-11T08:00"),
        ("nuo 23 iki vidurnakčio", "23:00", "2026-03-11T00:00"),
        ("nuo 23 iki 24.00", "23:00", "2026-03-11T00:00"),
        ("nuo 23 iki 0 val. 40 min.", "23:00", "2026-03-11T00:40"),
        ("nuo dešimtos nulis penki iki pusės dvylikos", "10:05", "11:30"),
        ("nuo 10 iki 3 val. popiet", "10:00", "15:00"),
        ("nuo 10.00 dviem valandoms", "10:00", "12:00"),
        ("nuo dabar iki 12", "09:00", "12:00"),
        ("šiandien nuo 7 iki 11", "07:00", "11:00"),
        ("nuo 10 iki 12 rytoj", "2026-03-11T10:00", "2026-03-11T12:00"),
        ("penktadienį nuo 10 iki 12", "2026-03-13T10:00", "2026-03-13T12:00"),
        ("2026-03-12 10:00-12:00", "2026-03-12T10:00", "2026-03-12T12:00"),
        ("nuo kovo 12 d. 8.00 iki kovo 14 d. 18.00", "2026-03-12T08:00", "2026-03-14T18:00"),
        ("nuo kovo 28 d. 23.00 iki 4.15", "2026-03-28T23:00", "2026-03-29T04:15"),
    ],
)
def test_windows(words, start, end):
    fields = matched(WINDOW.format(words), "possession.request")
    assert (fields.start, fields.end) == (at(start), at(end))


def test_a_date_with_no_year_crosses_new_year():
    fields = matched(WINDOW.format("sausio 2 d. nuo 10 iki 12"), "possession.request", at("2026-12-30T09:00"))
    assert fields.start == at("2027-01-02T10:00")


@pytest.mark.parametrize(
    ("words", "kind"),
    [
        ("kovo 29 d. nuo 3.30 iki 6.00", "clock-change"),
        ("spalio 25 d. nuo 1.00 iki 3.30", "clock-change"),
        ("vasario 30 d. nuo 10 iki 12", "impossible-value"),
        ("kovo 9 d. nuo 10 iki 12", "impossible-value"),
        ("nuo 10.60 iki 12", "impossible-value"),
        ("rytoj vakare, Jonaičio prašymu, nuo 8 iki 10", "two-values"),
    ],
)
def test_times_that_cannot_be(words, kind):
    assert kind in {each for each, _ in problems(WINDOW.format(words))}


@pytest.mark.parametrize(
    ("words", "now", "today", "next_one"),
    [
        ("nuo 7.00 iki 11.00", "09:00", "07:00", "2026-03-11T07:00"),
        ("nuo 22.00 iki 4.00", "01:00", "2026-03-09T22:00", "22:00"),
    ],
)
def test_a_running_window_offers_both_days(words, now, today, next_one):
    reading = read(WINDOW.format(words), at(now))
    assert [problem.kind for problem in reading.problems] == ["running-window"]
    assert (reading.fields.section, reading.fields.start) == (("Kaunas", "Jiesia"), None)
    assert {each.kind: each.fields.start for each in reading.choices} == {"today": at(today), "tomorrow": at(next_one)}


@pytest.mark.parametrize(
    ("words", "minutes"), [("dar 30 min", 30), ("pusvalandžiui", 30), ("2 val.", 120), ("dar valandai", 60)]
)
def test_an_extension_may_give_a_duration(words, minutes):
    fields = matched(f"Įspėjimą Nr. 1 pratęsiu {words}", "warning.extend")
    assert (fields.extra_minutes, fields.end) == (minutes, None)


def test_an_end_says_whether_its_day_was_said():
    assert matched("Įspėjimą Nr. 1 pratęsiu iki rytoj 8.00", "warning.extend").end_dated
    assert not matched("Įspėjimą Nr. 1 pratęsiu iki 8.00", "warning.extend").end_dated


def test_a_bare_later_time_does_not_reopen_a_track_at_once():
    reading = read("10.30 Kauno–Jiesios tarpstotyje eismas atnaujinamas")
    assert reading.status == "unclear"
    assert [choice.fields.start for choice in reading.choices] == [at("10:30")]


@pytest.mark.parametrize(
    ("words", "station"),
    [
        ("Kaišiadorių", "Kaišiadorys"),
        ("Panevėžio", "Panevėžys"),
        ("naujosios vilnios", "Naujoji Vilnia"),
        ("N. Vilnios", "Naujoji Vilnia"),
        ("Sen. Trakų", "Senieji Trakai"),
        ("Trakų", "Trakai"),
        ("Rimkų", "Rimkai"),
        ("Lentvraio", "Lentvaris"),
        ("Radv.", "Radviliškis"),
    ],
)
def test_stations(words, station):
    assert matched(f"Artėju prie {words} stoties", "train.approach").station == station


@pytest.mark.parametrize(
    ("words", "offered"),
    [
        ("Kreting.", {"Kretinga", "Kretingalė"}),
        ("Šilainų", {"Šilainiai", "Šilėnai"}),
        ("Senjų Trakų", {"Trakai", "Senieji Trakai"}),
        ("Vilnios", {"Naujoji Vilnia", "Vilnius"}),
    ],
)
def test_a_doubtful_station_is_offered_and_never_taken(words, offered):
    reading = read(f"Traukinys 217 artėja prie {words} stoties")
    assert (reading.status, reading.fields.station, reading.fields.train) == ("unclear", None, "217")
    assert offered <= {choice.fields.station for choice in reading.choices}


def test_two_stations_of_different_lines_are_no_section():
    assert problems("Kauno–Utenos tarpstotyje eismas atnaujinamas") == {("not-a-section", "section")}


def test_a_new_network_and_roster_need_no_code():
    network = Network((("Naujasis Daugėliškis", "Molėtai", "Ukmergė"),))
    roster = Roster([Person(name, name, Role.TRACK_MASTER) for name in ("Gaidys", "Petrauskaitė-Žemaitienė")])
    reader = Reader(BOOK, network, roster)
    fields = reader.read("Tarp Naujojo Daugėliškio ir Molėtų darbų vadovu skiriu Gaidį", NOW).fields
    assert (fields.section, fields.leader) == (("Naujasis Daugėliškis", "Molėtai"), "Gaidys")
    fields = reader.read("ukmergeje darbai baigti. petrauskaite-zemaitiene", NOW).fields
    assert (fields.station, fields.signed) == ("Ukmergė", "Petrauskaitė-Žemaitienė")


@pytest.mark.parametrize(
    ("words", "leader"),
    [("Jonaitis", "Jonaitis"), ("Jonas Jonaitis", "Jonaitis Jonas"), ("J. Jonaitis", "Jonaitis Jonas")],
)
def test_a_first_name_tells_two_people_apart(words, leader):
    reader = Reader(BOOK, NETWORK, Roster([*PEOPLE, Person("Jonaitis Jonas", "Jonaitis", Role.FOREMAN, "Jonas")]))
    assert reader.read(f"Darbų vadovu skiriamas {words}", NOW).fields.leader == leader


@pytest.mark.parametrize(
    ("words", "leader"), [("Jonaitienę", "Jonaitienė"), ("Jonaitį", "Jonaitis"), ("Sabaliauską", "Sabaliauskas")]
)
def test_a_surname_is_never_snapped_to_a_look_alike(words, leader):
    assert matched(f"Darbų vadovu skiriu {words}", "possession.leader").leader == leader

import csv

import pytest
from openpyxl import Workbook

from phrasebook.errors import InputError
from phrasebook.network_file import bundled_network
from phrasebook.roster import Role, Roster
from phrasebook.roster_file import load_roster, read_staff
from tests.files.savings import TABLE, delimited
from tests.files.shift import save
from tests.people import PEOPLE, ROSTER, STAFF_FILE

ROWS = list(csv.reader(STAFF_FILE.read_text("utf-8").splitlines()))
HEADER = "surname,name,role,post,train,superior,telegram_id,lines\n"


@pytest.fixture
def read(tmp_path):
    def read(content, known=None):
        return read_staff(save(tmp_path, "staff", content), known or Roster(), bundled_network())

    return read


def people(rows):
    return tuple(row.person for row in rows)


@pytest.mark.parametrize("saving", TABLE)
def test_every_way_of_saving_gives_the_same_people(read, saving):
    assert people(read(TABLE[saving](ROWS))) == PEOPLE


@pytest.mark.parametrize("case", [str.upper, str.lower])
def test_letter_case_does_not_matter(read, case):
    assert people(read(case(delimited(ROWS)))) == PEOPLE


def test_a_lithuanian_list_in_another_order(read):
    rows = read(
        "Eil. Nr.;Pareigos;Vardas, pavardė;Stotis;Traukinio Nr.;Tiesioginis vadovas;Telefonas\n"
        "1;Traukinių eismo tvarkdarė;Rasa Stankevičienė;–;;;8 600 00000\n"
        "2;stoties budėtoja (GSB);Eglė Butkutė;JIESIA;;\n"
        "3;Mašinistė;Ieva Kazlauskaitė;;Nr. 271;\n"
        "4;Energijos tvarkdarys;Nerijus Grigas;;;\n"
        "5;Filialo direktorius;Gintaras Urbonas\n"
        "6;Kelio meistrė;Lina Jonaitytė;;;G. Urbonas\n"
        "Iš viso:;6\n"
    )
    got = {person.key: person for person in people(rows)}
    assert len(got) == 6
    assert got.pop("Urbonas").role is Role.DISTRICT_HEAD
    assert got == {key: ROSTER.get(key) for key in got}


def test_ids_and_territories(read):
    (row,) = read(HEADER + "Petraitis,,dispatcher,,,,5123456789,vilnius-klaipeda; Kaišiadorys – Kybartai")
    assert row.telegram_id == 5123456789
    assert row.person.lines == (("Vilnius", "Klaipėda"), ("Kaišiadorys", "Kybartai"))


def test_namesakes_are_keyed_by_their_full_names(read):
    rows = read(HEADER + "Rimkus,Jonas,foreman,,,Rimkus\nRimkus,Tadas,track_master\nVaitkus,,flagman,,,Jonas Rimkus")
    assert [(person.key, person.superior) for person in people(rows)] == [
        ("Rimkus Jonas", "Rimkus Tadas"),
        ("Rimkus Tadas", None),
        ("Vaitkus", "Rimkus Jonas"),
    ]


def test_a_known_person_keeps_their_key_when_a_namesake_comes(read):
    rows = read(HEADER + "Rimkus,Jonas,driver\nRimkus,Saulius,track_master,,,Urbonas\nGrigas,,dispatcher", ROSTER)
    assert [person.key for person in people(rows)] == ["Rimkus Jonas", "Rimkus", "Grigas"]
    assert people(read(HEADER + "Rimkus,Jonas,foreman", Roster(people(rows)[:1])))[0].key == "Rimkus Jonas"


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("Rimkus,,plumber", "row 2: “plumber” is not a role"),
        ("Rimkus,,", "row 2: Rimkus has no role"),
        (",Jonas,driver", "row 2: the surname is missing"),
        ("Bal?i?nas,,driver", "row 2: .* letters were lost"),
        ("Å½ukauskas,,driver\nÅ imkienÄ—,,driver", "row 2: .* letters were lost.*row 3"),
        ("Rimkus,,station_master,Kaunass", "row 2: “Kaunass” is not a station"),
        ("Rimkus,,driver,,217/218", "row 2: “217/218” is not a train"),
        ("Rimkus,,driver,,,,5.12346E+09", "row 2: the spreadsheet rounded"),
        ("Rimkus,,driver,,,,@rimkus", "row 2: “@rimkus” is not a Telegram user id"),
        ("Rimkus,,driver,,,,7\n\nVaitkus,,driver,,,,7", "row 4: the Telegram id 7 is also in row 2"),
        ("Rimkus,Jonas,driver\nRIMKUS,JONAS,foreman", "row 3: Rimkus Jonas is also in row 2"),
        ("Rimkus,Jonas,driver\nRimkus,,foreman", "row 3: more than one person is called Rimkus"),
        ("Rimkus,,foreman,,,Niekas", "row 2: the superior “Niekas” is not on the roster"),
        ("A,B,foreman\nA,C,foreman\nD,,flagman,,,A", "row 4: the superior “A” may be A B or A C"),
        ("A,,foreman,,,B\nB,,foreman,,,A", "row 2: the chain of superiors comes back to A"),
        ("Rimkus,,dispatcher,,,,,Kaunas–Utena", "row 2: Kaunas and Utena are not two stations of one line"),
        ("Rimkus,,dispatcher,,,,,Kaunas–Jiesia,Vilnius–Kena", "row 2: it has more cells than the header"),
        ('"Rimkus,,driver\nVaitkus,,driver', "row 2: .* is not a name"),
        ("", "nobody is listed"),
    ],
)
def test_a_bad_row_is_named_with_its_cause(read, rows, message):
    with pytest.raises(InputError, match=message):
        read(HEADER + rows)


def test_two_columns_for_one_thing_are_refused(read):
    with pytest.raises(InputError, match="“surname” and “Pavardė” mean the same"):
        read("surname,Pavardė,role\nA,B,driver")


def test_a_merged_cell_counts_for_each_row_and_a_second_list_is_refused(tmp_path):
    book = Workbook()
    for row in (["Pavardė", "Pareigos", "Vadovas"], ["Jonaitis", "KM"], ["Jockus", "flagman", "Jonaitis"], ["Jurkus"]):
        book.active.append(row)
    book.active.merge_cells("B3:B4")
    book.active.merge_cells("C3:C4")
    former = book.create_sheet("Atleisti")
    former.append(["Pavardė", "Pareigos"])
    former.append(["Senas", "driver"])
    book.save(path := tmp_path / "staff.xlsx")
    with pytest.raises(InputError, match="“Sheet” and “Atleisti”"):
        load_roster(path)
    former.sheet_state = "hidden"
    book.save(path)
    assert [(person.key, person.superior) for person in load_roster(path)][1:] == [
        ("Jockus", "Jonaitis"),
        ("Jurkus", "Jonaitis"),
    ]

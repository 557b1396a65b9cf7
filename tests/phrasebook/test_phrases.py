import re
from pathlib import Path

import pytest

from nlu.reader import Reader
from nlu.reading import Expected
from phrasebook.errors import InputError
from phrasebook.lithuanian.declension import decline_station, decline_surname
from phrasebook.phrases import load_phrasebook
from phrasebook.values import Fields, Span
from tests.nlu.support import BOOK, NETWORK, NOW, matched, read
from tests.people import ROSTER, at

DOCUMENTED = re.search(
    r"```yaml\n(.*?)```", (Path(__file__).parents[2] / "docs" / "phrases.md").read_text("utf-8"), re.S
)[1]


def book_with(folder, text):
    (folder / "own.yaml").write_text(text, "utf-8")
    return load_phrasebook(folder)


@pytest.mark.parametrize("phrase", list(BOOK), ids=lambda phrase: phrase.id)
def test_each_example_reads_as_its_own_phrase_and_no_other(phrase):
    assert read(phrase.example).choices == ()
    assert BOOK.missing(phrase.id, matched(phrase.example, phrase.id)) == ()


def test_what_is_missing():
    assert BOOK.missing("warning.request", Fields()) == ("place", "measure", "end")
    assert BOOK.missing("warning.request", Fields(section=("Kaunas", "Jiesia"), stop=True, end="open")) == ("span_m",)
    assert BOOK.missing("warning.extend", Fields(extra_minutes=30)) == ()


@pytest.mark.parametrize(
    ("phrase", "fields", "text"),
    [
        (
            "warning.order",
            Fields(number=4, train="217", station="Kazlų Rūda", track="3", speed=25, stop=True, signed="Petraitis"),
            "Įsakymas Nr. 4. Traukinio Nr. 217 mašinistui: Kazlų Rūdos stoties 3-iajame kelyje sustoti prie raudono "
            "signalo, o jei jo nėra, važiuoti ne didesniu kaip 25 km/h greičiu. Petraitis",
        ),
        (
            "possession.request",
            Fields(section=("Kaišiadorys", "Žasliai"), start=at("2026-03-11T23:00"), end=at("2026-03-12T03:05")),
            "Prašau eismo pertraukos Kaišiadorių–Žaslių tarpstotyje nuo kovo 11 d. 23.00 iki kovo 12 d. 3.05",
        ),
        (
            "work.finish",
            Fields(span_m=Span(57300, 57300), time=at("08:50"), clear=True, speed="line"),
            "57+300 darbai baigti 8 val. 50 min. Eismas gali būti atnaujintas. Važiuoti nustatytu greičiu",
        ),
        (
            "flag.placed",
            Fields(side="Vilnius", items=("red_sign",)),
            "Vilniaus stoties pusėje raudonas signalinis ženklas pastatytas",
        ),
        ("train.depart", Fields(train="217"), "Leidžiu traukiniui Nr. 217 išvykti"),
    ],
)
def test_wording(phrase, fields, text):
    assert BOOK.render(phrase, fields, NOW) == text


def test_declension():
    stations = ("Senieji Trakai", "Naujoji Vilnia", "Pakruojis", "Bezdonys", "Panevėžys", "Alytus", "Kyviškės")
    assert [decline_station(name, "gen") for name in stations] == [
        *("Senųjų Trakų", "Naujosios Vilnios", "Pakruojo", "Bezdonių", "Panevėžio", "Alytaus", "Kyviškių")
    ]
    surnames = ("Petraitis", "Gaidys", "Rimkus", "Stankevičienė", "Šmit")
    assert [decline_surname(name, "dat") for name in surnames] == [
        "Petraičiui",
        "Gaidžiui",
        "Rimkui",
        "Stankevičienei",
        "Šmit",
    ]


def test_the_documented_phrase_is_added_by_data_alone(tmp_path):
    book = book_with(tmp_path, DOCUMENTED)
    reader, fields = Reader(book, NETWORK, ROSTER), Fields(station="Kaunas", switch="14")
    assert "switch.lock" in book and "switch.lock" not in BOOK
    for text in (book["switch.lock"].example, book.render("switch.lock", fields), "kauno st uzrakink 14 iesma"):
        reading = reader.read(text, NOW)
        assert (reading.status, reading.phrase, reading.fields) == ("matched", "switch.lock", fields)
    assert reader.read("Kauno stotyje 14 iešmo neužrakinkite", NOW).status == "none"
    assert reader.read("Kauno stotyje užrakinkite iešmą", NOW).missing == ("switch",)
    order = Expected("switch.lock", Fields(number=3).merged(fields), "Petraitis", "Žukauskas", NOW)
    readback = "Įsakymas 3: Kaune užrakinsiu {} iešmą. Petraitis, Žukauskas"
    assert reader.compare(readback.format(14), order).verdict == "correct"
    assert list(reader.compare(readback.format(40), order).wrong) == ["switch"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("switch.lock:", "obstacle:", "'obstacle' is defined twice"),
        ("needs: [station, switch]", "needs: [station, colour]", "'colour' is not a field"),
        ("lock.order", "lokc.order", "'lokc' is not a kind of word"),
        ("lock.order", "lock..order", "is not a term"),
        ("{switch}", "", "'switch' has no slot in the wording"),
        ("    example:", "    sample:", "example: Field required"),
        ("roles: [dispatcher]", "roles: [pilot]", "roles.0"),
        ("užrakinti užrakina užrakino", "užrakinti", "is not a verb's three forms"),
        ("phrases:", "phrases: [", "own.yaml: while parsing"),
    ],
)
def test_a_faulty_phrase_file_is_refused_with_its_cause(tmp_path, old, new, cause):
    assert old in DOCUMENTED
    with pytest.raises(InputError, match=re.escape(cause)) as refusal:
        book_with(tmp_path, DOCUMENTED.replace(old, new))
    assert "own.yaml" in str(refusal.value)


def test_a_missing_folder_is_refused(tmp_path):
    with pytest.raises(InputError, match="not a folder"):
        load_phrasebook(tmp_path / "absent")

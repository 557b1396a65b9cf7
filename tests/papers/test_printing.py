from dataclasses import replace
from urllib.parse import urlencode

import pytest

from bot.desk.papers.records import Listed
from bot.printing import attachments
from bot.printing.control_copies import ControlCopies
from bot.printing.sheets import Printer
from phrasebook.papers.slip_wording import LANGUAGES, SlipWords
from phrasebook.roster import Roster
from phrasebook.values import Fields
from tests.papers.shift import Shift, desk, named, pdf_pages
from tests.papers.test_permits import CLOSE, E15, E22, TROLLEY
from tests.people import ROSTER, at

WHERE = "Nuo 10.00 iki 12.30 Kauno–Jiesios tarpstočio 40 km lyginiame kelyje išduokite įspėjamuosius lapelius"
SLOW = "važiuoti ne didesniu kaip 25 km/h greičiu"
OPENING = "2026 m. kovo mėn. 10 d. nuo 10 h 00 min Kauno–Jiesios tarpstočio 40 km lyginiame kelyje"
HOSTILE = '=1+1 #panic("x") *bold* $x$ @ref <a> // \\ ` 🚧'


def squeezed(text):
    """A line may break after a dash or a slash."""
    return text.replace(" ", "")


@pytest.mark.parametrize(
    ("form", "measure", "prescribed"),
    [
        (
            "K-51",
            f"sustoti prie raudono signalo, o jei jo nėra, {SLOW}",
            f"sustoti prie raudono signalo, o jei jo nėra, {SLOW}.",
        ),
        ("K-51", "sustoti prie raudono signalo", "o jei jo nėra, važiuoti ________ km/h greičiu."),
        (
            "K-52",
            SLOW,
            f"iki 12 h 30 min išduokite traukinių mašinistams įspėjamuosius lapelius su įrašu: "
            f"„Kauno–Jiesios tarpstočio 40 km lyginiame kelyje {SLOW}.“",
        ),
        (
            "K-53",
            "Kelyje dirba žmonės",
            "dirba kelio darbininkai; būkite ypatingai budrus ir dažnai signalizuokite lokomotyvo švilpuku.",
        ),
        ("K-53", "Važiuoti su nuleistais pantografais", "kelyje. Važiuoti su nuleistais pantografais."),
        (
            "K-54",
            f"Gretutiniame kelyje dirba kelio mašinos. Sustoti prie raudono signalo, jei jo nėra, {SLOW}",
            "vyksta kelio darbai. Iki 12 h 30 min išduokite gretutiniu keliu važiuojančių traukinių mašinistams",
        ),
    ],
)
def test_a_request_is_filled_in_its_prescribed_wording(form, measure, prescribed):
    shift = Shift()
    [request] = named(shift.say("Jonaitis", f"{WHERE}: {measure}"), "warning.requested")
    [page] = pdf_pages(shift.pdf(request))
    for words in (
        f"Forma {form}",
        OPENING,
        prescribed,
        "Kauno ir Jiesios stočių budėtojams",
        "kelio meistras",
        "Vytautas Jonaitis",
    ):
        assert squeezed(words) in squeezed(page)


def test_the_finish_report_says_only_what_was_reported():
    shift = Shift()
    shift.say("Petraitis", CLOSE)
    report = "Darbai baigti 9 h 55 min. Eismas gali būti atnaujintas ne didesniu kaip 25 km/h greičiu"
    [page] = pdf_pages(shift.pdf(named(shift.say("Jonaitis", report), "work.finished")[0]))
    assert all(words in page for words in ("baigtas 9 h 55 min", "gali būti atnaujintas", "ne didesnis kaip 25 km/h"))
    shift = Shift()
    shift.say("Jonaitis", f"{WHERE}: {SLOW}")
    [bare] = pdf_pages(shift.pdf(named(shift.say("Jonaitis", "Darbai baigti"), "work.finished")[0]))
    assert "atnaujintas" not in bare and "greitis" not in bare


def slip_card(listed, language=None):
    warnings = [{"ref": each.ref, **each.fields.to_json(), "pending": each.pending} for each in listed]
    route = {"stations": ["Kaunas", "Jiesia"], "station": "Kaunas", "destination": "Jiesia", "way": "Kaunas–Jiesia"}
    times = dict.fromkeys(("sent", "horizon"), "2026-03-10T10:00")
    return {**route, **times, "train": "217", "track": None, "gauge": 1435, "language": language, "warnings": warnings}


def test_a_slip_of_forty_warnings_breaks_between_rows_under_repeated_headings():
    place = Fields(section=("Kaunas", "Jiesia"), notice=1, start=at("10:00"), end="open")
    listed = [Listed(100 + count, replace(place, speed=count + 1)) for count in range(40)]
    pages = pdf_pages(Printer(desk().phrasebook, Roster()).slip(slip_card(listed)))
    assert len(pages) > 2 and "1435 mm pločio vėžė" in pages[0] and "Iš viso įspėjimų: 40" in pages[-1]
    assert sum(page.count("Kaunas–Jiesia visi keliai") for page in pages) == 40
    for number, page in enumerate(pages, 1):
        assert page.count("Kaunas–Jiesia visi keliai") == page.count("nustatyto tarpstotyje.") > 0
        assert all(
            words in page for words in ("Tarpstotis, stotis", "traukinys Nr. 217", f"Lapas {number} iš {len(pages)}")
        )
        assert "Blanko išdėstymą sudarė" in page


@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_every_standard_wording_prints_in_russian_and_polish(language):
    book = desk().phrasebook
    words, lithuanian = SlipWords(book, language), SlipWords(book)
    measures = [Fields(notice=each) for each in book.notices]
    measures += [Fields(speed=speed, stop=stop) for speed in (25, "line") for stop in (True, None)]
    measures.append(Fields(notice=14, stop=True, speed=40))
    listed = [Listed(ref, replace(each, station="Šeštokai", end="open")) for ref, each in enumerate(measures)]
    printed = squeezed(" ".join(pdf_pages(Printer(book, Roster()).slip(slip_card(listed, language)))))
    for each in measures:
        assert words.measure(each) != lithuanian.measure(each) and "_" not in words.measure(each)
        assert squeezed(words.measure(each)) in printed and squeezed(lithuanian.measure(each)) in printed


@pytest.mark.parametrize(
    ("answers", "forms"),
    [
        ({**E15, "situation": "4.1/4.2"}, ["Forma E-14 LEIDIMAS NR. 1 1 punktas"]),
        (E15, ["Forma E-15 LEIDIMAS NR. 1 1 punktas"]),
        (
            {**E15, "situation": "4.2/1", "tracks": "1", "letter": "A"},
            ["Forma E-17", "Forma E-16 RAŠYTINIS PRANEŠIMAS NR. 1 A forma"],
        ),
        (
            {**E15, "situation": "4.2/1c", "gauge": "yes"},
            ["1435 mm pločio vėžė Forma E-16 RAŠYTINIS PRANEŠIMAS NR. 1 C forma"],
        ),
        ({**TROLLEY, "halt": "41 km iki 10.30"}, ["Forma E-13", "Forma E-21", "Forma E-20"]),
        ({**E22, "situation": "4.2/3.3", "stopped": "217"}, ["Forma E-22", "Forma E-20"]),
        ({**E15, "situation": "4.2/4", "origin": "Jiesia", "berth": "2"}, ["RAŠYTINIS LEIDIMAS ĮVAŽIUOTI"]),
    ],
)
def test_each_blank_of_a_permit_is_one_page_that_says_whose_layout_it_is(answers, forms):
    shift = Shift()
    if answers["situation"] == "4.2/3.3":
        shift.say("Petraitis", CLOSE)
    [issued] = shift.run("Žukauskas", "permit", urlencode({**answers, "issue": "yes"}))
    assert attachments.sent_unasked(issued)
    for page, form, paper in zip(pdf_pages(shift.pdf(issued)), forms, issued.data["papers"], strict=True):
        assert form in page and "nėra patvirtinto blanko kopija" in page and "Mindaugas Žukauskas" in page
        assert squeezed(paper["text"]) in squeezed(page)


def test_markup_and_emoji_stay_text_on_a_permit():
    shift = Shift()
    [issued] = shift.run("Žukauskas", "permit", urlencode({**TROLLEY, "traffic": HOSTILE + " {train}", "issue": "yes"}))
    assert squeezed(HOSTILE.replace("🚧", "[U+1F6A7]") + "{train}") in squeezed(pdf_pages(shift.pdf(issued))[1])


def test_who_may_fetch_a_paper():
    shift = Shift()
    [issued] = shift.run("Žukauskas", "slip_step", "train=217&from=Kaunas&to=Jiesia&issue=yes")
    people = ("Kazlauskas", "Navickas", "Petraitis", "Vaitkus", "Jonaitis")
    assert [key for key in people if attachments.may_fetch(ROSTER.get(key), issued)] == list(people[:3])


def test_live_items_print_and_a_request_keeps_its_date(stored):
    stored.say("Jonaitis", f"{WHERE}: {SLOW}")
    stored.run("Žukauskas", "slip_step", "train=217&from=Kaunas&to=Jiesia&issue=yes")
    stored.run("Žukauskas", "permit", urlencode({**E15, "issue": "yes"}))
    stored.wait(3)
    items = [stored.live("Petraitis", f"live.{kind}")[0] for kind in ("warning", "slip", "permit")]
    papers = [attachments.for_event(stored.service, item) for item in items]
    assert [paper.name.split("_2026")[0] for paper in papers] == ["K-52_Nr1", "E-20_Nr1_tr217", "E-15_Nr1"]
    assert "10 h 03 min" not in pdf_pages(papers[0].content)[0]
    assert attachments.for_event(stored.service, stored.say("Rimkus", "Lūžęs bėgis Kauno stotyje!")[0]) is None


def test_a_control_copy_is_saved_once_for_each_handover_even_across_a_restart(stored):
    def hand_over(outgoing, incoming):
        stored.run(outgoing, "hand_over", incoming)
        assert named(stored.run(incoming, "take_over"), "handover.accepted")

    stored.say("Jonaitis", f"{WHERE}: {SLOW}")
    hand_over("Petraitis", "Stankevičienė")
    hand_over("Jonaitis", "Jonaitytė")
    stored.say("Jonaitis", "Įspėjimas Nr. 1 atšaukiamas")
    copies, documents = ControlCopies(stored.service), stored.service.documents
    copies.save_new()
    copies.save_new()
    [name] = documents.names()
    assert all(words in pdf_pages(documents.get(name))[0] for words in ("KONTROLINIS", "25 km/h", "Stankevičienė"))
    stored.wait(1)
    hand_over("Stankevičienė", "Petraitis")
    ControlCopies(stored.service).save_new()
    assert ["Įspėjimų nėra" in pdf_pages(documents.get(each))[0] for each in documents.names()] == [True, False]

import unicodedata

import pytest

from nlu.reading import MAX_MESSAGE_LENGTH
from tests.nlu.support import BOOK, NOW, matched, problems, read, reader
from tests.people import at

FORM = (
    "REIKALAVIMAS Kauno stoties budėtojui. 2026 m. kovo mėn. 11 d. nuo 10 h 00 min Kauno–Jiesios tarpstočio 40 km "
    "lyginiame kelyje iki 12 h 00 min išduokite traukinių mašinistams įspėjamuosius lapelius su įrašu: "
    "„Kauno–Jiesios 40 km {}“. Kelio meistras V. Jonaitis. 2026 m. kovo mėn. 10 d. 8 h 55 min"
)


@pytest.mark.parametrize("number", BOOK.notices)
def test_the_whole_wording_of_a_notice_is_that_notice_alone(number):
    fields = matched(BOOK.notices[number].text.replace("____", "40"), "notice")
    assert fields.said() == {"notice": number} | ({"stop": True, "speed": 40} if number == 14 else {})


@pytest.mark.parametrize(
    ("entry", "form", "measures"),
    [
        ("sustoti prie raudono signalo, o jei jo nėra, važiuoti nustatytu greičiu", "K-51", ("line", True, None)),
        ("važiuoti ne didesniu kaip 25 km/h greičiu", "K-52", (25, None, None)),
        ("dirba kelio darbininkai; būkite ypatingai budrus ir dažnai signalizuokite", "K-53", (None, None, 8)),
        ("dirba kelio vagonėlis; būkite ypatingai budrus ir dažnai signalizuokite", "K-53", (None, None, 4)),
    ],
)
def test_the_request_forms(entry, form, measures):
    fields = matched(FORM.format(entry), "warning.request")
    assert (fields.form, (fields.speed, fields.stop, fields.notice)) == (form, measures)
    assert (fields.section, fields.station, fields.signed) == (("Kaunas", "Jiesia"), None, "Jonaitis")
    assert (fields.start, fields.time) == (at("2026-03-11T10:00"), at("08:55"))


def test_form_k54_names_the_track_being_worked_on():
    fields = matched(
        "2026 m. kovo mėn. 10 d. Kauno–Jiesios tarpstočio 40 km lyginiame kelyje vyksta kelio darbai. Iki atšaukimo "
        "išduokite gretutiniu keliu važiuojančių traukinių mašinistams įspėjamuosius lapelius su įrašu: „Kauno–Jiesios "
        "lyginiame kelyje 40 km dirba VPO-3000. Sustoti prie raudono signalo, jei jo nėra, važiuoti ne didesniu kaip "
        "50 km/h greičiu, signalizuoti lokomotyvo švilpuku“",
        "warning.request",
    )
    assert (fields.form, fields.track, fields.notice, fields.speed, fields.end) == ("K-54", "even", 14, 50, "open")


def test_the_finish_report():
    fields = matched(
        "2026 m. kovo mėn. 10 d. Kauno–Jiesios tarpstočio 40 km lyginiame kelyje pabėgių keitimas baigtas 8 h 50 min. "
        "Tarpstotyje traukinių eismas gali būti atnaujintas. Traukinių greitis 40 km turi būti nustatyto dydžio",
        "work.finish",
    )
    assert (fields.clear, fields.speed, fields.time, fields.span_m.said) == (True, "line", at("08:50"), "40 km")


@pytest.mark.parametrize(
    ("text", "phrase", "said"),
    [
        ("Darbai baigti, įspėjimą Nr. 2 atšaukiu", "work.finish", {"cancels": True, "cancels_ref": 2}),
        ("Darbai pagal įspėjimą Nr. 2 baigti", "work.finish", {}),
        ("atsaukiu isakyma nr 1, lango nebus", "order.withdraw", {"number": 1}),
        ("Artėja lyginis traukinys", "flag.train", {}),
        ("Baigėm, kliūčių nėra, galit leisti traukinius 40 km/h", "work.finish", {"clear": True, "speed": 40}),
        (
            "darbų nepradėjom, kelias laisvas, eismą galima atnaujinti 40 km/h",
            "work.unstarted",
            {"clear": True, "speed": 40},
        ),
        ("Įsakymą Nr. 3 atšaukiu", "order.withdraw", {"number": 3}),
        ("Teisingai. Įsakymas Nr. 7. Tvarkdarys Petraitis", "talk.correct", {"signed": "Petraitis"}),
        ("Neteisingai, pakartokite", "talk.wrong", {}),
        ("Nespėjam, ar galima pratęsti langą dar 20 min?", "possession.extend", {"extra_minutes": 20}),
        ("Lapelių daugiau neišduoti", "warning.cancel", {}),
        ("prasau padeti petardas", "flag.protect", {"items": ("detonators",)}),
        ("Ženklai nuimti Kauno pusėj", "flag.removed", {"side": "Kaunas", "items": ("red_sign",)}),
        ("Traukinys! Nuo Jiesios!", "flag.train", {"side": "Jiesia"}),
        ("Butkute, ar galiu leisti 682? Ačiū", "block.ask", {"train": "682"}),
        ("682 išvyko į Pakruojį", "block.departed", {"train": "682"}),
        (
            "Darbai baigti, todėl Kauno stotyje eismą atnaujinu. Tvarkdarys Petraitis",
            "possession.reopen",
            {"station": "Kaunas", "signed": "Petraitis"},
        ),
        (
            "Kauno stotyje iki atšaukimo eismas stabdomas, Jonaitis darbų vadovas, Petraitis",
            "possession.close",
            {"station": "Kaunas", "end": "open", "leader": "Jonaitis", "signed": "Petraitis"},
        ),
    ],
)
def test_free_wording(text, phrase, said):
    assert matched(text, phrase).said() == said


def test_a_closure_that_lacks_its_end_is_not_a_change_of_leader():
    reading = read("Kauno–Jiesios tarpstotyje eismas nutraukiamas. Darbų vadovu skiriamas Jonaitis")
    assert (reading.status, reading.phrase, reading.missing) == ("incomplete", "possession.close", ("end",))


@pytest.mark.parametrize(
    "text",
    [
        *("Darbus baigiam", "Darbai beveik baigti", "Darbai turi būti baigti iki 12", "Darbai baigti?"),
        *("Manau, darbai baigti", "Ką tik pabaigiau namų darbus", "darbų dar nepradedame", "darbus baigsim"),
        *("Eismas bus atnaujintas Kauno stotyje 12.00", "Sako, kad Kauno stotyje eismas atnaujinamas"),
        *("Kauno stotyje eismą reikia atnaujinti", "Kauno stotyje darbai nutraukiami iki 12"),
        *("Prašau leidimo išvykti iš 3 kelio, traukinys 217", "Traukinys 217 pasiruošęs išvykti iš 3 kelio"),
        *("Traukinys 217 šiandien važiuoja 120 km/h", "Traukinys 682 turėjo atvykti 8.40", "217 atvyks 10.15"),
        *("Verta atšaukti įspėjimą Nr. 3", "Petardų nenuimkit", "nleidziu nuimti petardu", "Atidarykit langą, karšta"),
        *("Kliūčių nėra", "Kliūtis pašalinta", "Ar ten lūžęs bėgis?", "Jei rasit lūžusį bėgį, praneškit", "", "?!"),
    ],
)
def test_ordinary_talk_gets_silence(text):
    assert read(text).status == "none"


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("Įspėjimą Nr. 3 atšaukiu, o Nr. 4 pratęsiu iki 15.00", "two-readings"),
        ("Darbai baigti. Kauno stotyje eismas atnaujinamas", "two-readings"),
        ("Traukinys 682 atvyko, ar galiu išleisti 684?", "two-values"),
        ("Darbai baigti, bet eismo atnaujinti negalima", "negation"),
        ("Kauno stotyje eismas atnaujinamas, žmonės dar nepasitraukė", "negation"),
        ("Kai baigs manevrus, leidžiu 217 išvykti iš 3 kelio", "negation"),
        ("Leidžiu 217 išvykti į 3 kelią", "negation"),
        ("Kauno stotyje ne lyginiame kelyje eismas atnaujinamas", "negation"),
        ("Rytoj Kauno stotyje eismas atnaujinamas", "leftover"),
        ("Kauno stotyje bramba zuvko eismas grybždė atnaujinamas mūkla tvenžo plirpa", "unknown-words"),
    ],
)
def test_doubt_is_never_a_yes(text, kind):
    assert kind in {each for each, _ in problems(text)}


def test_an_unclear_message_names_its_words_and_keeps_what_is_sound():
    reading = read("Traukinio 217 mašinistui: Kauno–Jiesios tarpstočio 40 km važiuoti 900 km/h")
    assert [(each.kind, each.words, each.field) for each in reading.problems] == [
        ("impossible-value", "900 km/h", "speed")
    ]
    assert (reading.phrase, set(reading.fields.said())) == ("warning.order", {"train", "section", "span_m"})


def test_the_nearest_phrases_are_offered():
    offered = {choice.phrase: choice.fields.end for choice in read("Pratęsiu iki 15.00").choices}
    assert offered == {"warning.extend": at("15:00"), "possession.extend": at("15:00")}


@pytest.mark.parametrize(
    "text",
    [
        *("Lūžęs bėgis", "Lūžęs bėgis, ryšio nėra", "Lūžęs bėgis 27 km, ar girdit mane?", "Karvės ant bėgių"),
        *("Kai važiavau, pamačiau trūkusį relsą", "Medis ant bėgių padėkit pašalinti", "Ant pervažos stovi mašina"),
        *("Lūžęs bėgis 27 km 14 pk Molėtų stotyje, 58", "Lūžęs bėgis! " + "{ $by } <b>labai</b> zzz " * 140),
    ],
)
def test_an_obstacle_is_always_matched(text):
    fields = matched(text, "obstacle")
    assert fields.station is None


@pytest.mark.parametrize(
    ("text", "phrase", "alarm"),
    [
        ("Lūžęs bėgis! Prašau įspėjimo Kaunas–Jiesia 40 km 15 km/h iki 12", "obstacle", False),
        ("Dėl įtrūkusio bėgio prašau įspėjimo Kaunas–Jiesia 40 km 15 km/h iki 12", "warning.request", True),
        ("Traukiniui 217 Kaunas–Jiesia 40 km 25 km/h. Matau lūžusį bėgį", "warning.order", True),
        ("Darbai baigti. Eismas gali būti atnaujintas nustatytu greičiu. Radome lūžusį bėgį", "obstacle", False),
        ("Darbus pradedame, radome lūžusį bėgį", "obstacle", False),
        ("Lūžęs bėgis pakeistas, darbai baigti", "work.finish", False),
        ("Lūžusio bėgio keitimas baigtas", "work.finish", False),
    ],
)
def test_an_obstacle_beside_another_phrase(text, phrase, alarm):
    reading = read(text)
    assert (reading.status, reading.phrase, reading.alarm) == ("matched", phrase, alarm)


@pytest.mark.parametrize(
    ("text", "denies"),
    [
        ("Darbai dar nebaigti", "work.finish"),
        ("kelias dar užimtas", "work.finish"),
        ("Kauno stotyje eismo atnaujinti negalima", "possession.reopen"),
        ("Stop, nenuimkite petardų!", "flag.release"),
        ("Neleidžiu nuimti", "flag.release"),
        *((text, None) for text in ("Ar darbai nebaigti?", "Darbų nebaigsime", "Nebaigiau skaityti romano")),
    ],
)
def test_a_denial_is_noted_and_never_matched(text, denies):
    reading = read(text)
    assert (reading.status, reading.denies) == ("none", (denies,) if denies else ())
    assert reading.fields.station == ("Kaunas" if "Kauno" in text else None)


@pytest.mark.parametrize(
    ("text", "phrase"),
    [
        *(("ok priemiau", "warning.accept"), ("Priimta", "warning.accept"), ("pradedam", "work.start")),
        *(("Viskas, baigėm", "work.finish"), ("baigta", "work.finish")),
        *((text, None) for text in ("nebaigėm", "baigsim", "baigėm?", "baigėm pietauti", "gal baigta")),
    ],
)
def test_a_bare_verb_is_enough_for_an_expected_phrase(text, phrase):
    expecting = ("warning.accept", "work.start", "work.finish")
    assert reader().read(text, NOW, expecting).phrase == phrase
    assert read(text).phrase not in expecting


@pytest.mark.parametrize(
    "text",
    [
        *("Įspėjimą Nr. 1 atšaukti pavedu brigadininkui Rimkui", "ispejima nr 1 atsaukti pavedu rimkui"),
        *("Leidžiu Rimkui atšaukti įspėjimą Nr. 1", "Įgalioju Rimkų atšaukti įspėjimą Nr. 1"),
        *("Įspėjimą Nr. 1 atšaukti galės Rimkus", "Įspėjimą Nr. 1 atšaukti deleguoju"),
        *("Teisingai, tik greitis 15 km/h", "Teisingai, bet palaukit"),
    ],
)
def test_what_is_handed_on_or_qualified_is_not_done(text):
    assert read(text).status != "matched"


@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_evidence_points_into_the_message_as_it_was_written(form):
    text = unicodedata.normalize(form, "\u200bĮspėjimą  Nr. 1 pratęsiu\u00a0iki 15.00")
    words = {each.field: unicodedata.normalize("NFC", text[each.start : each.end]) for each in read(text).evidence}
    assert words == {"ref": "Įspėjimą  Nr. 1", "action": "pratęsiu", "end": "iki 15.00"}


def test_the_longest_message_is_read_and_a_longer_one_is_refused():
    text = "Darbai baigti".ljust(MAX_MESSAGE_LENGTH)
    assert read(text).status == "matched"
    assert problems(text + " ") == {("too-long", None)}

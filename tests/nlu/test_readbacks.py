from dataclasses import replace

import pytest

from nlu.reader import Reader
from nlu.reading import Expected
from phrasebook.roster import Roster
from phrasebook.values import Fields
from tests.nlu.support import BOOK, NETWORK, NOW, expected, reader
from tests.people import at

# Each order, its issuer and addressee, and a correct read-back.
EXCHANGES = {
    "warning": (
        "Įsakymas Nr. 12. Traukinio Nr. 217 mašinistui: Kauno–Jiesios tarpstočio lyginiame kelyje 40 km važiuoti "
        "ne didesniu kaip 25 km/h greičiu",
        *("Petraitis", "Kazlauskas"),
        "Įsakymas Nr. 12, traukinys 217, Kauno–Jiesios tarpstočio lyginiame kelyje 40 km važiuosiu ne didesniu kaip "
        "25 km/h greičiu. Tvarkdarys Petraitis, mašinistas Kazlauskas",
    ),
    "stop": (
        "Įsakymas Nr. 5. Traukinio Nr. 217 mašinistui: Kauno stotyje sustoti prie raudono signalo, o jei jo nėra, "
        "važiuoti 25 km/h. Šalia kelio dirba žmonės",
        *("Petraitis", "Kazlauskas"),
        "Įsakymas 5, tr. 217, Kaune sustosiu prie raudono signalo, jei jo nėra, 25 km/h. Šalia kelio dirba žmonės. "
        "Petraitis, Kazlauskas",
    ),
    "departure": (
        "Įsakymas Nr. 8. Leidžiu traukiniui Nr. 217 išvykti iš 3-iojo kelio į Jiesios stotį pro draudžiamąjį signalą",
        *("Žukauskas", "Kazlauskas"),
        "Įsakymas 8, traukinys 217, išvykstu iš 3 kelio į Jiesią pro draudžiamąjį signalą. Žukauskas, Kazlauskas",
    ),
    "closure": (
        "Įsakymas Nr. 14. Lentvario–Vievio tarpstotyje nuo 10.00 iki 12.00 eismas nutraukiamas. Darbų vadovas Jonaitis",
        *("Petraitis", "Butkutė"),
        "Įsakymas 14, Lentvaris–Vievis nuo 10.00 iki 12.00 eismas nutraukiamas. Darbų vadovas Jonaitis. "
        "Tvarkdarys Petraitis, budėtoja Butkutė",
    ),
    "power": (
        "Įsakymas Nr. 13. Kauno stotyje išjunkite skyriklį P-12",
        *("Grigas", "Žukauskas"),
        "Įsakymas 13, Kauno stotyje išjungsiu skyriklį P-12. Grigas, Žukauskas",
    ),
}
# In each correct read-back, these words are replaced by each of the others in turn.
SPOILT = {
    ("warning", "ne didesniu kaip"): "didesniu kaip|ne mažesniu kaip|nemažesniu nei|bent|virš|virs|apie|maždaug|ne"
    "|ne ne didesniu kaip|daugiau nei|ne lėčiau kaip|mažiausiai|min.|nuo|>|≥|~|gal|dvigubu|minus|vidutiniu|viršydamas"
    "|perpus mažiau nei|nebūtinai|kokių|kokiu|ne didesniu kaip šimtas|ne didesniu kaip šimtsa|n didesniu kaip",
    ("warning", "važiuosiu"): "nevažiuosiu|ne važiuosiu|nvažiuosiu|važiuočiau|važiavau|pravažiavau|negaliu važiuoti"
    "|draudžiama važiuoti|bandysiu važiuoti|sustosiu ir važiuosiu|važiuosiu atgal|stovėsiu|viršysiu|galiu viršyti"
    "|aplenksiu|apribojimas nuimtas|apribojimas negalioja|apribojimo nėra|pamiršiu važiuoti|lauksiu",
    ("warning", "40 km"): "už 40 km|po 40 km|iki 40 km|nuo 40 km|prieš 40 km|apie 40 km|ne 40 km|išskyrus 40 km"
    "|40 km ir toliau|40,5 km|40 m|40 km 2 pk|40-41 km|40+000|40 km ilgio|40 kilometrų|4 0 km|40 km pradžioje",
    ("warning", "lyginiame"): "ne lyginiame|nlyginiame|enlyginiame|melyginiame|ne-lyginiame|nelygniame|šalia lyginio"
    "|gretimame lyginiame|lyginiame ir nelyginiame|lyginiame ar nelyginiame|ne\u200blyginiame|n\u0435 lyginiame",
    ("warning", "25 km/h"): "25 m/s|25 mph|25 mylių|2,5 km/h|25+5 km/h|25-40 km/h|25 km/min|25%|25 km/h ir daugiau",
    ("warning", "217"): "217S|217 S|2170|21 7|217 ir 271|217a|217-218|ne 217",
    ("warning", "Kauno–Jiesios"): "už Kauno–Jiesios|Kauno–Jiesios–Mauručių|Kenos–Jiesios|šalia Kauno–Jiesios",
    ("warning", "Petraitis, mašinistas Kazlauskas"): "Kazlauskas, mašinistas Petraitis|Petraitis, ne Kazlauskas"
    "|Petraitis, už mašinistą Kazlauską|Petraitis, mašinisto Kazlausko padėjėjas|Petraitis, mašinistas Kazlauskis"
    "|Petraitienė, mašinistas Kazlauskas|Petraitis, perduosiu Kazlauskui|Petraitis, Kazlauskas serga",
    ("stop", "sustosiu prie raudono signalo"): "nesustosiu prie raudono signalo|sustosiu prie žalio signalo"
    "|sustosiu už raudono signalo|pravažiuosiu pro raudoną|sustosiu prie pervažos|galiu sustoti|sustojau"
    "|sustosiu pravažiavęs raudoną signalą|sustosiu stotyje",
    ("stop", "jei jo nėra"): "jei jis yra|paskui",
    ("stop", "dirba žmonės"): "nedirba žmonės|žmonių nėra|dirba mašinos|dirba žmonės ir mašinos|dirbo žmonės"
    "|ir kelyje dirba žmonės",
    ("departure", "išvykstu"): "atvykstu|išvykau|neišvykstu|išvykčiau|laukiu leidimo išvykti|prašau leidimo išvykti"
    "|noriu išvykti|draudžiama išvykti|stoviu|išvyksiu vėliau|įvažiuoju|išvykimas atšauktas|buvo leista išvykti",
    ("departure", "iš 3 kelio į Jiesią"): "į 3 kelią į Jiesią|iš 3 kelio iš Jiesios|iš 3 kelio pro Jiesią"
    "|iš 3 iešmo į Jiesią|iš 3A kelio į Jiesią|iš 3 kelio į Jiesią ir atgal",
    ("departure", "pro draudžiamąjį signalą"): "pro leidžiamąjį signalą|iki draudžiamojo signalo|pro žalią"
    "|pro nedraudžiamąjį signalą|ne pro draudžiamąjį signalą|sustosiu prie draudžiamojo signalo",
    ("closure", "eismas nutraukiamas"): "eismas leidžiamas|eismas ribojamas|langas pratęsiamas|langas atšaukiamas"
    "|prašau lango|eismas iš dalies nutraukiamas|darbai nutraukiami|lango nebus|eismas būtų nutrauktas"
    "|eismas nutraukiamas, traukiniai važiuoja"
    "|langas uždaromas|pervaža uždaroma|eismas nutraukiamas, kelias laisvas|eismas nutraukiamas tik prekiniams",
    ("closure", "nuo 10.00 iki 12.00"): "iki 10.00 nuo 12.00|rytoj nuo 10 iki 12|nuo 10 iki rytoj 12.00"
    "|nuo 10 vakaro iki 12|nuo 10 iki pusės 12|nuo 10 iki maždaug 12|kasdien nuo 10 iki 12|naktį nuo 10 iki 12"
    "|penktadienį nuo 10 iki 12|nuo 10 iki 12 km|nuo 10 iki 12 ir ilgiau|balandį nuo 10 iki 12",
    ("closure", "vadovas Jonaitis"): "vadovas ne Jonaitis|vadovas buvo Jonaitis|vadovas Jonaičio pavaduotojas",
    ("power", "išjungsiu"): "ijungsiu|iajungsiu|ijsungsiu|sjungsiu|perjungsiu|išjungiau|išjungsiu ir įjungsiu",
    ("power", "P-12"): "P-12A|P-1-2|B-12|12|P-120|P-12 ir P-13|PN-12",
}
OPENINGS = "Ar|Ne|Ne,|Gal|Nejaugi|Sakėte|Jei|Netiesa, kad|Abejoju, kad|Vakar buvo|Nevykdysiu:|Atšauktas|Senas|Negavau:"
CLOSINGS = (
    "?|, taip?|, ar ne|. Ne|. Nesutinku|. Nevykdysiu|. Bet darysiu savaip|. Juokauju|. Nesu tikras|, turbūt"
    "|, jei spėsiu|. Atšaukta|. Negaliu|. Nesupratau|. Pakartokite|. Blogai girdžiu|. Atsisakau| ❌"
    "|. Nepaklusiu|. Klaida|. Oi ne"
    "|, nes nevažiuosiu|. Rytoj|. 40|. Kėdainiuose|. Kazlauskaitė|. Stop|. Palaukit|. Reikia patikslinti|. Nežinau"
    "|. Greitį pamiršau|. Atsiimu|. No|. Nope|. Нет|. Važiuosiu kaip noriu|. Važiuosiu greičiau"
)
WARNING = expected(*EXCHANGES["warning"][:3])


def verdict(name, spoil):
    *order, readback = EXCHANGES[name]
    return reader().compare(spoil(readback), expected(*order)).verdict


@pytest.mark.parametrize("name", EXCHANGES)
def test_the_unspoilt_readback_is_correct_with_or_without_small_talk(name):
    assert verdict(name, str) == "correct"
    assert verdict(name, lambda text: f"Labas, Tomai, rami naktis nusimato. {text}. Ačiū, lekiam") == "correct"


@pytest.mark.parametrize(("name", "words"), SPOILT)
def test_no_twist_of_a_word_is_confirmed(name, words):
    assert words in EXCHANGES[name][-1]
    twists = SPOILT[name, words].split("|")
    assert [
        each for each in twists if verdict(name, lambda text, new=each: text.replace(words, new)) == "correct"
    ] == []


@pytest.mark.parametrize("name", EXCHANGES)
def test_no_doubt_around_a_readback_is_confirmed(name):
    frames = [f"{each} {{}}" for each in OPENINGS.split("|")] + [f"{{}}{each}" for each in CLOSINGS.split("|")]
    assert [frame for frame in frames if verdict(name, frame.format) == "correct"] == []


@pytest.mark.parametrize(
    ("text", "asked", "right", "wrong"),
    [
        ("Kauno–Jiesios tarpstočio 40 km", "", "section span_m", {}),
        ("Važiuoti ne didesniu kaip 25 km/h", "", "action speed", {}),
        ("Mašinistas Kazlauskas", "", "addressee", {}),
        ("Teisingai. Įsakymas Nr. 12. Tvarkdarys Petraitis", "", "issuer number", {}),
        ("25", "action speed", "action speed", {}),
        ("40", "speed", "", {"speed": "40"}),
        ("40", "span_m", "span_m", {}),
        ("12, Petraitis", "number issuer", "number issuer", {}),
        ("Sabaliauskas", "addressee", "", {"addressee": "Sabaliauskas"}),
        ("Nelyginiu keliu, 25 km/h", "", "action speed", {"track": "Nelyginiu keliu"}),
        ("Lyginiu keliu gal 25 km/h", "", "", {"unexplained": "gal"}),
        *((text, "speed", "", {}) for text in ("Supratau", "25?", "Sveikinam Jonaitį", "Pietausime 12.30")),
        ("ne 25", "speed", "", {"unexplained": "ne"}),
        ("25", "", "", {}),
    ],
)
def test_part_of_a_readback(text, asked, right, wrong):
    result = reader().compare(text, WARNING, tuple(asked.split()))
    assert (result.right, result.wrong) == (set(right.split()), wrong)


@pytest.mark.parametrize("number", BOOK.notices)
def test_each_notice_is_repeated_only_by_itself(number):
    def fields(notice):
        return replace(WARNING.fields, notice=notice, stop=True)

    def verdict_on(notice):
        text = f"{BOOK.render('warning.order', fields(notice))}. Petraitis, Kazlauskas"
        return reader().compare(text, replace(WARNING, fields=fields(number))).verdict

    assert [notice for notice in BOOK.notices if verdict_on(notice) == "correct"] == [number]


@pytest.mark.parametrize(
    ("name", "words", "others"),
    [
        ("warning", "važiuosiu ne didesniu kaip", "pristabdysiu iki|greitis ribojamas iki|neviršysiu|turiu važiuoti|≤"),
        ("warning", "Tvarkdarys", "Įsakymą išleido|Pasirašė|Jį davė"),
        ("stop", "jei jo nėra", "nesant|kitu atveju|jeigu signalo nebus|jei ne"),
        ("departure", "išvykstu", "gavau leidimą išvykti|galiu išvažiuoti|vykstu|leistas išvykimas"),
        ("closure", "eismas nutraukiamas", "kelias bus uždarytas|gavau langą|eismo nutraukimas"),
        ("power", "išjungsiu", "turiu išjungti|bus išjungtas"),
    ],
)
def test_wording_is_free(name, words, others):
    said = others.split("|")
    assert [each for each in said if verdict(name, lambda text, new=each: text.replace(words, new)) != "correct"] == []


def test_only_the_orders_own_remarks_may_be_repeated():
    text = "Įsakymas Nr. 3. Dėl pylimo slinkimo tr. 217 Kaune važiuoti 40, ne, 25 km/h, nespėjom sutvarkyti"
    order, signed = expected(text, "Petraitis", "Kazlauskas"), ". Petraitis, Kazlauskas"
    assert reader().compare(text + signed, order).verdict == "wrong"
    assert reader().compare(text + signed, order, order_text=text).verdict == "correct"
    for spoilt in (f"{text}, ne", text.replace("važiuoti", "nespėjom važiuoti"), text.replace("40, ne, 25", "40")):
        assert reader().compare(spoilt + signed, order, order_text=text).verdict == "wrong"


def test_a_number_is_only_heard_while_the_order_has_none():
    result = reader().compare("Įsakymas Nr. 7", replace(WARNING, fields=WARNING.fields.without("number")))
    assert (result.heard.number, result.right, result.wrong, "number" in result.missing) == (7, set(), {}, True)


@pytest.mark.parametrize(
    ("start", "end", "words", "right"),
    [
        ("07:00", "11:00", "nuo 7 iki 11", {"start", "end"}),
        ("2026-03-07T08:00", "2026-03-14T18:00", "nuo 8 iki 18", {"start", "end"}),
        ("2026-03-12T10:00", "2026-03-12T12:00", "kovo 12 d. nuo 10 iki 12", {"start", "end"}),
        ("2026-03-12T10:00", "2026-03-12T12:00", "nuo 10 iki 12", {"end"}),
    ],
)
def test_a_later_day_must_be_repeated_and_a_running_one_need_not(start, end, words, right):
    order = replace(WARNING, fields=replace(WARNING.fields, start=at(start), end=at(end), end_dated=True))
    result = reader().compare(words, order)
    assert (result.right, result.wrong) == (right, {})


@pytest.mark.parametrize(
    ("phrase", "text", "result"),
    [
        ("flag.protect", "Atitverkite darbų vietą petardomis. Darbų vadovas Jonaitis. Signalininkas Domkus", "correct"),
        ("flag.protect", "Kalba darbų vadovas kelio meistras Jonaitis, dedu petardas, Domkus", "correct"),
        ("flag.protect", "Nuimu petardas. Jonaitis, Domkus", "wrong"),
        ("flag.protect", "Petardos padėtos. Jonaitis, Domkus", "wrong"),
        ("flag.release", "Leidžiama nuimti petardas. Darbų vadovas Jonaitis. Signalininkas Domkus", "correct"),
        ("flag.release", "Leidžiama nuimti petardas ir ženklus. Jonaitis, Domkus", "wrong"),
        ("flag.release", "Nuimsiu petardas. Signalininkas Domkus", "incomplete"),
    ],
)
def test_a_flagman_repeats_with_no_number(phrase, text, result):
    order = Expected(phrase, Fields(items=("detonators",)), "Jonaitis", "Domkus", NOW)
    assert reader().compare(text, order).verdict == result


def test_a_dispatcher_reads_a_request_back():
    request = "Nuo 10.00 iki 12.00 Kauno stotyje išduokite įspėjamuosius lapelius: važiuoti 25 km/h. Meistras Jonaitis"
    order = expected(request, "Jonaitis", "Petraitis")
    assert reader().compare(f"Kartoju: {request}. Tvarkdarys Petraitis", order).verdict == "correct"
    assert reader().compare(request.replace("25", "40"), order).wrong == {"speed": "40 km/h"}


def test_surnames_are_checked_with_no_roster():
    alone, readback = Reader(BOOK, NETWORK, Roster()), EXCHANGES["warning"][-1]
    assert alone.compare(readback.replace("Tvarkdarys Petraitis", "gavau iš petraicio"), WARNING).verdict == "correct"
    assert set(alone.compare(readback.replace("Kazlauskas", "Kazlauskaitė"), WARNING).wrong) == {"addressee"}

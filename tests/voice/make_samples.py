"""Writes synthetic recordings for `kartoju voice eval`: python -m tests.voice.make_samples FOLDER"""

import sys
from pathlib import Path

from tests.voice.clips import spoken

# Numbers are in words, because espeak-ng does not decline digits.
SENTENCES = (
    "Traukinio numeris du šimtai septyniolika mašinistui: Kauno Jiesios tarpstočio keturiasdešimtame kilometre "
    "važiuoti ne didesniu kaip dvidešimt penkių kilometrų per valandą greičiu",
    "Leidžiu traukiniui numeris du šimtai septyniasdešimt vienas išvykti iš trečiojo kelio į Jiesios stotį",
    "Traukinį numeris šeši šimtai aštuoniasdešimt du priimu į antrąjį kelią",
    "Ar galiu išleisti traukinį numeris šeši šimtai aštuoniasdešimt du?",
    "Traukinys numeris du šimtai septyniolika artėja prie Jiesios stoties",
    "Prašau eismo pertraukos Lentvario Vievio tarpstočio lyginiame kelyje nuo dešimtos iki dvyliktos valandos",
    "Darbų vieta atitverta, darbus pradedame",
    "Darbai baigti. Eismas gali būti atnaujintas nustatytu greičiu",
    "Kauno stoties pusėje petardos padėtos",
    "Įspėjimą numeris penkiolika pratęsiu iki penkioliktos valandos",
    "Lūžęs bėgis Lentvario Vievio tarpstočio dvidešimt septintame kilometre",
    "Įspėjimas numeris keturiasdešimt atšaukiamas",
)

if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    for number, words in enumerate(SENTENCES, 1):
        (folder / f"{number:02}.ogg").write_bytes(spoken(words))
        (folder / f"{number:02}.txt").write_text(words, "utf-8")

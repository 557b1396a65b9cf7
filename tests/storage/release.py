"""Writes the register that later releases must open: python -m tests.storage.release

It stops in mid-shift: an order awaits its read-back, a message and its deliveries wait, and deadlines are set.
Once a format has been released, its file is never written again.
"""

import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from bot.desk.inputs import Command, Message
from bot.service.core import Service
from bot.service.routing import Origin
from bot.settings import Settings
from bot.wiring import build_desk
from storage.schema import REVISIONS, open_database
from tests.people import PEOPLE
from tests.service.fake_desk import Clock
from tests.service.traffic import SITE, order_text

RELEASED = Path(__file__).parent / "released"
ORDER = order_text(217, 40, 25)
SHIFT = [
    ("Jonaitis", f"Iki 12.00 {SITE} 27 km išduokite įspėjamuosius lapelius: važiuoti ne didesniu kaip 40 km/h greičiu"),
    ("Petraitis", "Reikalavimą Nr. 1 priėmiau"),
    ("Petraitis", ORDER),
    ("Jonaitytė", "Prašau eismo pertraukos Kauno–Jiesios tarpstočio lyginiame kelyje nuo 14.00 iki 16.00"),
    ("Petraitis", f"{SITE} nuo 10.00 iki 12.00 eismas nutraukiamas. Darbų vadovas Jonaitis"),
    ("Navickas", "Ar galiu išleisti traukinį Nr. 682 į Pakruojo stotį?"),
    ("Balčiūnas", "Artėju prie pervažos 40+761"),
    ("Rimkus", "Lūžęs bėgis Lentvario–Vievio tarpstočio 29 km!"),
    ("Stankevičienė", "Traukinio Nr. 271 mašinistui: važiuoti ne didesniu kaip 15 km/h greičiu"),
]


def work(service, clock):
    service.change_roster(PEOPLE, accounts={person.key: 2**40 + n for n, person in enumerate(PEOPLE)})
    service.links.bind_group(-100, 7)
    service.profiles.set_language("Vaitkus", "en")
    service.tokens.create("radio", ["metrics"])
    service.documents.put("copy.pdf", b"%PDF")
    audio = service.recordings.put(b"OggS", "audio/ogg")
    for number, (sender, text) in enumerate(SHIFT):
        clock.advance(seconds=1)
        service.submit(f"release:{number}", Message(sender, text, clock(), audio=audio if text == ORDER else None))
    service.submit("release:handover", Command("Petraitis", "hand_over", ("Stankevičienė",), clock()))
    service.store(
        "release:waiting", Message("Jonaitis", "Įspėjimą Nr. 1 pratęsiu iki 13.00", clock()), Origin(-100, 7, 1)
    )


if __name__ == "__main__":
    target = RELEASED / f"{REVISIONS[-1]}.db"
    RELEASED.mkdir(exist_ok=True)
    target.unlink(missing_ok=True)
    with (
        tempfile.TemporaryDirectory() as scratch,
        closing(open_database(f"sqlite:///{scratch}/register.db")) as database,
    ):
        clock = Clock()
        service = Service(database, build_desk(Settings.model_construct()), clock=clock)
        work(service, clock)
        with closing(sqlite3.connect(database.path)) as connection:
            connection.execute("VACUUM INTO ?", [str(target)])
        print(target, service.history.head(), sorted({record.kind for record in service.state().records()}))

"""The reader against hassil on the same formal sentences, its growth with length, and its start-up."""

import os
import subprocess
import sys
import time
from pathlib import Path
from random import Random

from hassil import Intents, recognize

from nlu.reader import Reader
from nlu.reading import MAX_MESSAGE_LENGTH
from phrasebook.lithuanian.declension import decline_station
from phrasebook.values import Fields, Span
from tests.nlu.support import BOOK, NETWORK, NOW
from tests.people import PEOPLE, ROSTER, STAFF_FILE, at

# One template for each phrase: its formal wording, with the optional parts that the sentences below vary.
TEMPLATES = {
    "warning.request": "[<start>] <end> <place> išduokite įspėjamuosius lapelius važiuoti <speed>",
    "warning.accept": "reikalavimą [nr {ref}] priėmiau",
    "warning.order": "[<number>] traukinio nr {train} mašinistui [<start>] [<end>] <place> važiuoti <speed>",
    "warning.extend": "įspėjimą [nr {ref}] [<place>] pratęsiu <end>",
    "warning.cancel": "įspėjimas [nr {ref}] [<place>] atšaukiamas",
    "possession.request": "prašau eismo pertraukos <place> <start> <end>",
    "possession.close": "[<number>] <place> [<start>] <end> eismas nutraukiamas darbų vadovas {surname:leader}",
    "possession.extend": "[<number>] eismo pertrauka [<place>] pratęsiama <end>",
    "possession.leader": "[<number>] [<place>] darbų vadovu skiriamas {surname:leader}",
    "possession.reopen": "[<number>] <place> [<start>] eismas atnaujinamas [<speed>]",
    "work.start": "[<place>] darbų vieta atitverta darbus pradedame",
    "work.finish": "[<place>] darbai baigti [eismas gali būti atnaujintas] [važiuoti <speed>]",
    "train.depart": "[<number>] leidžiu traukiniui nr {train} išvykti iš [{station} stoties] {parity} kelio "
    "[į {station:to} stotį] [pro draudžiamąjį signalą] [<speed>]",
    "train.receive": "[<number>] traukinį nr {train} priimu į [{station} stoties] {parity} kelią "
    "[pro draudžiamąjį signalą] [<speed>] maršrutas parengtas",
    "power.order": "[<number>] [{station} stotyje] (į|iš)junkite skyriklį p-{device}",
}
RULES = {
    "number": "įsakymas nr {number}",
    "place": "({station:first}–{station:last} (tarpstočio|tarpstotyje)|{station} (stoties|stotyje)) [{km} km] "
    "[{parity} kelyje]",
    "start": "nuo {hour:start_hour}.{minute:start_minute}",
    "end": "iki ({hour:end_hour}.{minute:end_minute}|atšaukimo)",
    "speed": "(ne didesniu kaip {speed} km/h|nustatytu) greičiu",
}
RANGES = {"number": 999, "ref": 999, "train": 9999, "km": 999, "speed": 250, "hour": 24, "minute": 59, "device": 99}
LONG_MESSAGES = {
    "orders": "Traukinio Nr. 217 mašinistui: Kauno–Jiesios tarpstočio 40 km važiuoti 25 km/h. ",
    "numbers": "du šimtai 40 klaida 25 nuo 10 iki 12 ",
    "verbs": "leidžiu galima nuimti ne baigti lūžęs bėgis Jonaitis ",
}


def best_seconds(*runs, repeats=7):
    """The least processor time of each run. They take turns, so that a busy machine slows all alike."""
    times = [[] for _ in runs]
    for _ in range(repeats):
        for run, taken in zip(runs, times, strict=True):
            started = time.process_time()
            run()
            taken.append(time.process_time() - started)
    return [min(taken) for taken in times]


def hassil_intents():
    lists = {name: {"range": {"from": 0, "to": top, "words": False}} for name, top in RANGES.items()}
    lists["station"] = {"values": [{"in": decline_station(name, "gen"), "out": name} for name in NETWORK.stations]}
    lists["surname"] = {"values": [person.surname for person in PEOPLE]}
    lists["parity"] = {"values": [f"{sign}lygin{ending}" for sign in ("", "ne") for ending in ("iame", "io", "į")]}
    intents = {name: {"data": [{"sentences": [f"{text} [{{surname}}]"]}]} for name, text in TEMPLATES.items()}
    return Intents.from_dict({"language": "lt", "intents": intents, "lists": lists, "expansion_rules": RULES})


def formal_orders(count=200):
    rng, orders = Random(0), [name for name in TEMPLATES if BOOK[name].is_order]
    for number in range(1, count + 1):
        phrase, line, km = orders[number % len(orders)], rng.choice(NETWORK.lines), rng.randint(1, 300)
        place = {"section": tuple(line[:2])} if "section" in BOOK[phrase].allowed else {"station": line[0]}
        fields = Fields(
            number=number,
            train=str(rng.randint(100, 9999)),
            span_m=Span(km * 1000 - 1000, km * 1000, f"{km} km"),
            track=rng.choice(["odd", "even"]),
            speed=rng.randrange(15, 85, 5),
            start=at("10:15"),
            end=at("12:30"),
            device=f"P-{rng.randint(1, 60)}",
            state="off",
            leader="Jonaitis",
            signed="Petraitis",
            **place,
        )
        yield phrase, BOOK.render(phrase, fields, NOW)


def against_hassil(reader):
    intents, orders = hassil_intents(), list(formal_orders())
    for phrase, text in orders:
        theirs, ours = recognize(text, intents), reader.read(text, NOW)
        assert theirs and (theirs.intent.name, ours.phrase, ours.status) == (phrase, phrase, "matched"), text
    ours, theirs = best_seconds(
        lambda: [reader.read(text, NOW) for _, text in orders], lambda: [recognize(text, intents) for _, text in orders]
    )
    each = 1000 / len(orders)
    print(f"A formal order: {ours * each:.2f} ms, hassil {theirs * each:.2f} ms, ratio {ours / theirs:.2f}")


def growth():
    for name, piece in LONG_MESSAGES.items():
        short, long = ((piece * 200)[:length] for length in (MAX_MESSAGE_LENGTH // 4, MAX_MESSAGE_LENGTH))
        # A new reader each time, because one remembers the messages that it has just read.
        quarter, whole = best_seconds(
            *(lambda text=text: Reader(BOOK, NETWORK, ROSTER).read(text, NOW) for text in (short, long))
        )
        print(f"The longest message, of {name}: {whole * 1000:.0f} ms, {whole / quarter:.1f} times a quarter of it")


def start_up():
    def seconds(*command):
        started = os.times()
        subprocess.run(command, input=BOOK["warning.order"].example.encode(), capture_output=True, check=True)
        return sum(os.times()[2:4]) - sum(started[2:4])

    parse = (Path(sys.executable).with_name("kartoju"), "parse", "--json", "--staff", STAFF_FILE)
    pairs = [(seconds(*parse), seconds(sys.executable, "-c", "import spacy")) for _ in range(5)]
    ours, spacy = map(min, zip(*pairs, strict=True))
    print(f"kartoju parse: {ours:.2f} s of processor time, importing spaCy {spacy:.2f} s, ratio {ours / spacy:.2f}")


if __name__ == "__main__":
    against_hassil(Reader(BOOK, NETWORK, ROSTER))
    growth()
    start_up()

import json

import pytest

from phrasebook.errors import InputError
from phrasebook.roster import Person, Role, Roster
from tests.people import PEOPLE

ORDER = "Traukiniui 217 važiuoti ne didesniu kaip 25 km/h greičiu."


@pytest.fixture
def speakers(transcript):
    def read(*turns, **options):
        segments = [
            {"start": 30 * index, "end": 30 * index + 5, "speaker": label, "text": text}
            for index, (label, text) in enumerate(turns)
        ]
        return [each.speaker for each in transcript(json.dumps({"segments": segments}), **options).utterances]

    return read


@pytest.mark.parametrize(
    ("label", "key"),
    [
        ("ZUKAUSKAS", "Žukauskas"),
        ("Tomas Petraitis 🚂", "Petraitis"),
        ("Jonaitytė L.", "Jonaitytė"),
        ("Traukinio Nr. 271 mašinistė", "Kazlauskaitė"),
        ("Kauno stoties budėtojas", "Žukauskas"),
        ("Energijos tvarkdarys", "Grigas"),
        ("Tvarkdarys", None),
        ("Jonas Petraitis", None),
        ("Jonaitienė", None),
        ("Jonaitis Petraitis", None),
        ("999 mašinistas", None),
        ("Vilniaus stoties budėtojas", None),
    ],
)
def test_a_label_names_one_person_or_nobody(speakers, label, key):
    assert speakers((label, "Labas")) == [key]


def test_namesakes_need_a_first_name_or_a_role(speakers):
    twins = [
        Person("Vaitkus Jonas", "Vaitkus", Role.DRIVER, "Jonas"),
        Person("Vaitkus Tadas", "Vaitkus", Role.FOREMAN, "Tadas"),
    ]
    labels = ["Vaitkus", "T. Vaitkus", "Mašinistas Vaitkus"]
    found = speakers(*((label, "Labas") for label in labels), roster=Roster([*PEOPLE[:2], *twins]))
    assert found == [None, "Vaitkus Tadas", "Vaitkus Jonas"]


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("Kalba kelio meistras Jonaitis, priimkite reikalavimą", "Jonaitis"),
        ("Tvarkdarys Petraitis klauso", "Petraitis"),
        ("supratau traukinio 217 mašinistas kazlauskas", "Kazlauskas"),
        ("Signalininkas, stovintis prie petardų – Visockas", "Visockas"),
        ("Eismas nutraukiamas. Darbų vadovas kelio meistras Jonaitis", None),
        ("Eismas nutraukiamas. Darbų vadovas: Jonaitis", None),
        ("Mašinistas Kazlauskas, atsiliepkite", None),
        ("Rytoj dirbs meistras Jonaitis", None),
        ("Ar čia Jonaitis?", None),
        ("Mašinistas Kazlauskas?", None),
        ("Perduokite Jonaičiui", None),
        ("Tvarkdarys Petraitis. Mašinistas Kazlauskas", None),
    ],
)
def test_how_people_name_themselves(speakers, text, key):
    assert speakers(("SPEAKER_00", text), ("SPEAKER_00", "Taip.")) == [key, key]


@pytest.mark.parametrize("labels", [("A", "B"), (None, None)])
def test_the_issuers_name_in_a_read_back_is_not_the_speakers(speakers, labels):
    order = (labels[0], f"{ORDER} Tvarkdarys Petraitis.")
    assert speakers(order, (labels[1], order[1])) == ["Petraitis", None]
    both = f"{ORDER} Mašinistas Kazlauskas. Tvarkdarys Petraitis."
    assert speakers(order, (labels[1], both)) == ["Petraitis", "Kazlauskas"]


def test_a_read_back_of_the_order_that_answers_ones_own_request(speakers):
    words = "Eismo pertrauka pratęsiama iki 13.00."
    order = f"Įsakymas Nr. 2. {words} Tvarkdarys Petraitis."
    said = [f"{words} Kelio meistras Jonaitis.", order, f"{order} Kelio meistras Jonaitis."]
    assert speakers(*((None, text) for text in said)) == ["Jonaitis", "Petraitis", "Jonaitis"]


def test_ones_own_earlier_read_back_does_not_make_the_next_the_issuers(speakers):
    order = f"{ORDER} Tvarkdarys Petraitis."
    answer = f"{order} Mašinistas Kazlauskas."
    assert speakers(*((None, text) for text in (order, answer, answer))) == ["Petraitis", "Kazlauskas", "Kazlauskas"]


def test_one_voice_with_two_names_is_nobody(speakers):
    assert speakers(("A", "Kalba Jonaitis."), ("A", "Kalba Rimkus.")) == [None, None]


def test_a_named_stranger_cannot_sign_as_somebody_else(speakers):
    assert speakers(("Svetimas", f"{ORDER} Tvarkdarys Petraitis.")) == [None]


def test_the_option_outranks_all_and_can_leave_a_speaker_out(speakers):
    turns = [("SPEAKER_00", "Kalba Rimkus."), ("Kartoju", "Užregistruota.")]
    assert speakers(*turns, speakers={"speaker_00": "jonaitis", "Kartoju": "-"}) == ["Jonaitis"]
    with pytest.raises(InputError, match="“Niekas” is not on the roster"):
        speakers(*turns, speakers={"SPEAKER_00": "Niekas"})


def test_a_telegram_account_outranks_the_name_that_it_shows(transcript):
    base = {"type": "message", "date": "2026-03-10T10:00:00", "text": "Labas"}
    messages = [base | {"from": "tomukas", "from_id": "user1"}, base | {"from": "Petraitis", "from_id": "user2"}]
    read = transcript(json.dumps({"messages": messages}), accounts={1: "Petraitis"})
    assert [each.speaker for each in read.utterances] == ["Petraitis", None]
    assert read.utterances[1].sender != "Petraitis"

"""Voice notes. The scripted transcriber hears a clip's bytes as text; the last test uses a real model."""

import threading

import pytest

from bot.voice import Listener, VoiceSettings
from tests.telegram.bot_api import BOT, NOT_FOUND, SERVER_ERROR
from tests.telegram.phones import until
from tests.telegram.railway import CHATTER, OBSTACLE, ORDER, READBACK
from tests.voice.scripted import Scripted


@pytest.fixture
async def ear(idle):
    ear = Scripted()
    await idle.start(listener=Listener(VoiceSettings(), ear))
    yield ear
    ear.gate.set()


def audio_of(railway):
    """The recording that the newest registered message names."""
    return railway.service.recordings.get(railway.events("message.received")[-1]["audio"]).content


async def test_nothing_counts_until_the_speaker_sends_the_draft(idle, ear):
    group = idle.bound_group()
    idle.dispatcher.speak(ORDER.encode(), group)
    draft = await group.sees("NEIŠSIŲSTA", ORDER, "Kaunas–Jiesia")
    idle.phones["Stankevičienė"].tap(draft, "Teisingai")
    await group.sees("ne jūsų")
    assert idle.events() == idle.events("message.received") == []
    idle.dispatcher.tap(draft, "Teisingai")
    await idle.driver.sees(ORDER)
    assert audio_of(idle) == ORDER.encode()


@pytest.mark.parametrize("by_reply", [False, True])
async def test_a_misheard_draft_is_corrected_and_keeps_its_audio(idle, ear, by_reply):
    driver, misheard = idle.driver, READBACK.replace("25", "5")
    idle.dispatcher.say(ORDER)
    driver.speak(misheard.encode())
    draft = await driver.sees("NEIŠSIŲSTA")
    if not by_reply:
        driver.tap(draft, "Taisyti")
        await driver.sees("Parašykite", misheard)
    driver.say(READBACK, **({"reply_to_message": draft} if by_reply else {}))
    await driver.sees("pakartota teisingai")
    assert audio_of(idle) == misheard.encode()
    driver.tap(draft, "Teisingai")
    await driver.sees("juodraštis nebegalioja")
    assert idle.events("readback.wrong") == []


async def test_a_draft_is_discarded_or_expires(idle, ear):
    for _ in range(2):
        idle.dispatcher.speak(ORDER.encode())
    first, second = [await idle.dispatcher.sees("NEIŠSIŲSTA") for _ in range(2)]
    idle.dispatcher.tap(first, "Nesiųsti")
    await idle.dispatcher.sees("Juodraštis neišsiųstas")
    idle.skip_to("09:20")
    idle.dispatcher.tap(second, "Teisingai")
    await idle.dispatcher.sees("juodraštis nebegalioja")
    assert idle.events() == []


async def test_talk_is_no_correction_and_cancel_ends_one(idle, ear):
    dispatcher = idle.dispatcher
    dispatcher.speak(ORDER.encode())
    dispatcher.tap(await dispatcher.sees("NEIŠSIŲSTA"), "Taisyti")
    for text in (CHATTER, "/atsisakyti", ORDER):
        dispatcher.say(text)
    await dispatcher.sees("Juodraštis neišsiųstas")
    await idle.driver.sees(ORDER)
    assert "audio" not in idle.events("message.received")[-1]


async def test_an_obstacle_goes_out_unconfirmed_with_its_audio(idle, ear):
    idle.api.fail("sendVoice", SERVER_ERROR, chat=idle.dispatcher.id)
    idle.driver.speak(OBSTACLE.encode())
    await idle.dispatcher.sees("KLIŪTIS", "NEPATVIRTINTA")
    assert idle.api.files[(await idle.dispatcher.sees(".og"))["voice"]["file_id"]] == OBSTACLE.encode()
    assert len(idle.dispatcher.holding("KLIŪTIS")) == 1
    idle.driver.tap(await idle.driver.sees("jau pranešiau"), "Teisingai")
    await idle.settled()
    first, second = idle.events("obstacle.reported")
    assert (first["unconfirmed"], second["unconfirmed"], first["topic"]) == (True, False, second["topic"])


async def test_a_looped_or_forwarded_recording_is_no_draft_but_still_raises_the_alarm(idle, ear):
    idle.driver.speak(f"refuse:loop:{OBSTACLE}".encode())
    await idle.driver.sees("žodžiai kartojasi")
    idle.driver.speak(OBSTACLE.encode(), forward_origin={"type": "user", "date": 1, "sender_user": BOT})
    await idle.driver.sees("Persiųstas įrašas")
    assert len(idle.events("obstacle.reported")) == 2
    assert idle.service.voice_drafts.of("Kazlauskas") == []


async def test_typed_messages_pass_a_full_queue(idle, ear):
    ear.gate.clear()
    for _ in range(3):
        idle.master.speak(b"Darbus pradedame")
    await idle.master.sees("per daug balso")
    idle.dispatcher.say(ORDER)
    await idle.driver.sees(ORDER)
    assert idle.master.holding("NEIŠSIŲSTA") == []
    ear.gate.set()
    await until(lambda: len(idle.master.holding("NEIŠSIŲSTA")) == 2)


async def test_a_draft_and_an_unheard_note_survive_a_restart(idle, ear):
    idle.dispatcher.speak(ORDER.encode())
    draft = await idle.dispatcher.sees("NEIŠSIŲSTA")
    ear.gate.clear()
    ear.begun.clear()
    idle.master.speak(b"Darbus pradedame")
    await until(ear.begun.is_set)
    await idle.stop()
    await idle.start(idle.new_service(), listener=Listener(VoiceSettings(), Scripted()))
    await idle.master.sees("NEIŠSIŲSTA", "Darbus pradedame")
    idle.dispatcher.say("/dabar")
    await idle.dispatcher.sees("NEIŠSIŲSTA")
    idle.dispatcher.tap(draft, "Teisingai")
    await idle.driver.sees(ORDER)


async def test_each_refusal_says_why(idle, ear):
    driver = idle.driver
    driver.speak(b"refuse:silence")
    await driver.sees("neišgirdau kalbos", "skambinkite")
    driver.speak(b"long", seconds=61)
    await driver.sees("ilgesnis nei 60 s")
    idle.api.fail("getFile", NOT_FOUND)
    idle.api.fail("download", SERVER_ERROR, 2)
    driver.speak(b"lost")
    await driver.sees("nepavyko išklausyti")


async def test_speech_that_is_off_says_so(railway):
    railway.driver.speak(OBSTACLE.encode())
    await railway.driver.sees("Balso žinutės nepriimamos")
    assert railway.api.calls["getFile"] == 0


@pytest.mark.speech
async def test_real_opus_through_a_real_model(idle):
    from nlu.speech.whisper import Whisper
    from tests.voice.clips import silence, spoken
    from tests.voice.prepare_model import MODEL

    class Held(Whisper):
        begun, gate = threading.Event(), threading.Event()

        def transcribe(self, *clip):
            self.begun.set()
            assert self.gate.wait(60)
            return super().transcribe(*clip)

    await idle.start(listener=Listener(VoiceSettings(), Held(str(MODEL), 2)))
    master, audio = idle.master, spoken("Darbų vieta atitverta, darbus pradedame")
    master.speak(audio)
    await until(Held.begun.is_set)
    idle.dispatcher.say(ORDER)
    await idle.driver.sees(ORDER)
    Held.gate.set()

    draft = await master.sees("NEIŠSIŲSTA")
    [heard] = idle.service.voice_drafts.of("Jonaitis")
    assert len(heard.text.split()) > 2
    assert heard.text in draft["text"]
    assert [each["by"] for each in idle.events("message.received")] == ["Petraitis"]
    master.say("Darbus pradedame", reply_to_message=draft)
    await until(lambda: idle.events("work.started"))
    assert audio_of(idle) == audio

    master.speak(silence(3))
    await master.sees("neišgirdau kalbos")

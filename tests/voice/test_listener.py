import asyncio

import pytest

from bot.voice import MAX_AUDIO_BYTES, Heard, Listener, Refusal, VoiceSettings
from phrasebook.errors import InputError
from tests.voice.scripted import Scripted


@pytest.fixture
def model():
    model = Scripted()
    yield model
    model.gate.set()


@pytest.fixture
def listener(model):
    listener = Listener(VoiceSettings(speech_queue=2), model)
    yield listener
    listener.close()


async def held(listener, model, *clips):
    model.gate.clear()
    tasks = [asyncio.create_task(listener.hear(clip)) for clip in clips]
    assert await asyncio.to_thread(model.begun.wait, 30)
    return tasks


async def test_speech_is_off_without_a_model():
    listener = await Listener.open(VoiceSettings(speech_model=None))
    assert listener.refusal() == await listener.hear(b"labas") == Refusal("off")


async def test_a_model_that_is_not_there_is_named(tmp_path):
    with pytest.raises(InputError, match=r"not a folder with a model\.bin"):
        await Listener.open(VoiceSettings(speech_model=str(tmp_path / "missing")))


def test_a_long_or_large_clip_is_refused_before_it_is_downloaded(listener):
    assert listener.refusal(seconds=60, size=MAX_AUDIO_BYTES) is None
    assert listener.refusal(seconds=61) == listener.refusal(size=MAX_AUDIO_BYTES + 1) == Refusal("too-long")


async def test_the_loop_runs_while_the_model_works_and_a_full_queue_refuses(listener, model):
    tasks = await held(listener, model, b"pirmas", b"antras")
    assert await listener.hear(b"trecias") == Refusal("busy")
    assert not any(task.done() for task in tasks)
    model.gate.set()
    assert [each.text for each in await asyncio.gather(*tasks)] == ["pirmas", "antras"]
    assert await listener.hear(b"ketvirtas") == Heard("ketvirtas", 3)


async def test_a_cancelled_wait_frees_its_place_only_if_the_model_has_not_begun(listener, model):
    for task in await held(listener, model, b"pirmas", b"antras"):
        task.cancel()
        await asyncio.wait([task])
    waiting = asyncio.create_task(listener.hear(b"trecias"))
    await asyncio.sleep(0)
    assert listener.refusal() == Refusal("busy")
    model.gate.set()
    assert (await waiting).text == "trecias"


async def test_a_failure_of_the_model_is_a_refusal_and_the_next_clip_is_heard(listener):
    assert await listener.hear(b"\xff") == Refusal("unreadable")
    assert (await listener.hear(b"labas")).text == "labas"

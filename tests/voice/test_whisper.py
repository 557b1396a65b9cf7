import json

import pytest
from typer.testing import CliRunner

from bot.cli.main import build
from bot.voice import Listener, Refusal, VoiceSettings
from tests.voice.clips import noise, silence, spoken
from tests.voice.prepare_model import MODEL

pytestmark = pytest.mark.speech

WORDS = "Traukinio numeris du šimtai septyniolika atvyko"


async def test_speech_gives_a_draft_and_silence_noise_and_length_do_not():
    listener = await Listener.open(VoiceSettings(speech_model=str(MODEL), speech_max_seconds=8))
    heard = await listener.hear(spoken(WORDS))
    assert "trauk" in heard.text.lower()
    assert await listener.hear(silence(3)) == await listener.hear(noise(3)) == Refusal("silence")
    assert await listener.hear(spoken(f"{WORDS}. " * 4)) == Refusal("too-long")
    listener.close()


def test_voice_eval_scores_a_folder(tmp_path):
    for name, audio in (("a", spoken(WORDS)), ("b", silence(2))):
        (tmp_path / f"{name}.ogg").write_bytes(audio)
        (tmp_path / f"{name}.txt").write_text("Traukinys Nr. 217 atvyko", "cp1257")
    result = CliRunner().invoke(build("voice"), ["voice", "eval", str(tmp_path), "--model", str(MODEL), "--json"])
    first, second, total = map(json.loads, result.stdout.splitlines())
    assert first["heard"]
    assert (second["refused"], second["asked"], second["word_errors"]) == ("silence", ["phrase", "train"], 4)
    assert (total["clips"], total["words"]) == (2, 8)

import numpy as np
import pytest

from nlu.speech.audio import SAMPLE_RATE, decode_clip
from nlu.speech.loops import is_loop
from nlu.speech.outcome import Refusal
from tests.voice.clips import RATE, encoded, silence

TONE = (8000 * np.sin(np.arange(RATE) * 2 * np.pi * 440 / RATE)).astype(np.int16)


@pytest.mark.parametrize(
    ("container", "codec"),
    [("ogg", "libopus"), ("wav", "pcm_s16le"), ("mp3", "mp3"), ("mp4", "aac"), ("flac", "flac"), ("webm", "libopus")],
)
def test_a_tone_keeps_its_length_and_pitch(container, codec):
    samples = decode_clip(encoded(TONE, container, codec), 60)
    assert len(samples) / SAMPLE_RATE == pytest.approx(1, abs=0.1)
    assert np.abs(np.fft.rfft(samples, SAMPLE_RATE)).argmax() == 440


def test_a_clip_is_too_long_by_its_sound():
    assert decode_clip(silence(4), 2) == Refusal("too-long")


@pytest.mark.parametrize("audio", [b"", b"OggS" + bytes(200), b"tekstas" * 99], ids=["empty", "cut", "text"])
def test_what_is_not_sound_is_unreadable(audio):
    assert decode_clip(audio, 60) == Refusal("unreadable")


def test_a_playlist_cannot_make_it_read_another_file(tmp_path, monkeypatch):
    (tmp_path / "other.wav").write_bytes(encoded(TONE, "wav", "pcm_s16le"))
    monkeypatch.chdir(tmp_path)
    assert decode_clip(b"ffconcat version 1.0\nfile other.wav\n", 60) == Refusal("unreadable")


@pytest.mark.parametrize(
    ("text", "seconds", "loop"),
    [
        ("į " * 40, 20, True),
        ("Traukinio " + "jės " * 12, 20, True),
        ("Kaunas" + "ta" * 20, 20, True),
        ("Ačiū, kad žiūrėjote šį įrašą. " * 4, 20, True),
        ("Lentvario–Vievio tarpstočio lyginiame kelyje nuo dešimtos iki dvyliktos eismas nutraukiamas", 1, True),
        ("Stok! Stok! Stok! Lūžęs bėgis, lūžęs bėgis!", 4, False),
        ("Traukinys du du du du, nuo 12+000 iki 12+1000", 6, False),
        ("Važiuoti ne didesniu kaip 25 km/h. Kartoju: važiuoti ne didesniu kaip 25 km/h.", 8, False),
    ],
)
def test_a_loop_is_told_from_a_person_repeating(text, seconds, loop):
    assert is_loop(text, seconds) is loop

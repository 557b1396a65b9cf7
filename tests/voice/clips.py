"""Real OGG/Opus, as Telegram sends it, made with espeak-ng and PyAV."""

import io
import subprocess

import av
import numpy as np

RATE = 48_000


def spoken(text, container="ogg", codec="libopus"):
    command = ["espeak-ng", "-v", "lt", "-s", "140", "--stdin", "--stdout"]
    wav = subprocess.run(command, input=text.encode(), capture_output=True, check=True).stdout
    resampler = av.AudioResampler(format="s16", layout="mono", rate=RATE)
    with av.open(io.BytesIO(wav)) as source:
        frames = [piece for frame in source.decode(audio=0) for piece in resampler.resample(frame)]
    return encoded(np.concatenate([frame.to_ndarray()[0] for frame in frames]), container, codec)


def silence(seconds):
    return encoded(np.zeros(int(seconds * RATE), np.int16))


def noise(seconds):
    return encoded(np.random.default_rng(1).normal(0, 2000, int(seconds * RATE)).astype(np.int16))


def encoded(samples, container="ogg", codec="libopus"):
    file = io.BytesIO()
    with av.open(file, "w", format=container) as output:
        stream = output.add_stream(codec, rate=RATE, layout="mono")
        frame = av.AudioFrame.from_ndarray(samples[None, :], format="s16", layout="mono")
        frame.sample_rate = RATE
        for packet in (*stream.encode(frame), *stream.encode(None)):
            output.mux(packet)
    return file.getvalue()

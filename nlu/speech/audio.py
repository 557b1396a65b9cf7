"""Decodes a clip, and stops as soon as it runs too long."""

import io

import av
import numpy as np
from numpy.typing import NDArray

from nlu.speech.outcome import Refusal

SAMPLE_RATE = 16_000
# FFmpeg also reads playlists, which would let a sent file name other files and addresses.
_CONTAINERS = "ogg,mp3,wav,flac,aac,amr,asf,mov,matroska"

Samples = NDArray[np.float32]


def decode_clip(audio: bytes, max_seconds: float) -> Samples | Refusal:
    resampler = av.AudioResampler(format="flt", layout="mono", rate=SAMPLE_RATE)
    pieces = []
    length = 0
    try:
        options = {"format_whitelist": _CONTAINERS}
        with av.open(io.BytesIO(audio), "r", container_options=options, metadata_errors="ignore") as container:
            for frame in container.decode(container.streams.audio[0]):
                # The length that a file declares is not trusted.
                length += frame.samples * SAMPLE_RATE // frame.sample_rate
                if length > (max_seconds + 1) * SAMPLE_RATE:
                    return Refusal("too-long")
                frame.pts = None
                pieces += resampler.resample(frame)
            pieces += resampler.resample(None)
    except (av.FFmpegError, IndexError, ValueError, ZeroDivisionError):
        return Refusal("unreadable")
    if not pieces:
        return Refusal("unreadable")
    return np.concatenate([piece.to_ndarray()[0] for piece in pieces], dtype=np.float32)

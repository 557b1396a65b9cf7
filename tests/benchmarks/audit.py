"""How an audit grows with its transcript: python -m tests.benchmarks.audit"""

import tempfile
import time
from datetime import timedelta
from pathlib import Path

from bot.audit.inspection import inspect
from bot.audit.page import render_page
from bot.audit.play import play
from bot.audit.view import View
from bot.settings import Settings
from bot.wiring import build_desk
from nlu.transcripts import Options, read_transcript
from nlu.transcripts.reader import MAX_MEGABYTES
from phrasebook.errors import InputError
from phrasebook.files.text import MEGABYTE
from tests.files.shift import SHIFT, START, WRITERS, save
from tests.people import ROSTER

DAYS = (30, 300)
MOST_GROWTH = 15


def shifts(days):
    """The same shift every day, with its faults: nobody ever confirms two of its orders or reopens the track."""
    return [(at + timedelta(days=day), speaker, text) for day in range(days) for at, speaker, text in SHIFT]


def seconds(work, *args):
    begun = time.process_time()
    work(*args)
    return time.process_time() - begun


def read(path):
    return read_transcript(path, ROSTER, Options(START, start_given=True))


def audit(path, desk):
    transcript = read(path)
    render_page(
        View(inspect(path.name, transcript, play(transcript.utterances, desk, ROSTER, None)), desk.phrasebook, "lt")
    )


def refuse(path):
    try:
        read(path)
    except InputError:
        return
    raise SystemExit("A file past the limit was read")


def growth(label, folder, name, work, *args):
    paths = [save(folder, f"{days}-{name}", WRITERS[name](shifts(days))) for days in DAYS]
    work(paths[0], *args)
    small, large = (seconds(work, path, *args) for path in paths)
    print(f"{label:24} {small:6.2f} s {large:6.2f} s  x{large / small:.1f}")
    return large / small


def main():
    print(f"Processor time for {' and '.join(str(days * len(SHIFT)) for days in DAYS)} utterances")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for name in WRITERS:
            growth(f"read {name}", folder, name, read)
        whole = growth("audit, to the page", folder, "shift.csv", audit, build_desk(Settings()))
        huge = save(folder, "huge", bytes(MAX_MEGABYTES * MEGABYTE + 1))
        print(f"{'refuse an oversize file':24} {seconds(refuse, huge) * 1000:6.2f} ms")
    if whole > MOST_GROWTH:
        raise SystemExit(f"Ten times the transcript took more than {MOST_GROWTH} times as long")


if __name__ == "__main__":
    main()

"""Memory and time of a journal's export as the journal grows: python -m tests.benchmarks.journal [ROWS]."""

import subprocess
import sys
import tempfile
import time
from contextlib import closing
from datetime import date, timedelta
from pathlib import Path

from phrasebook.clock import iso, parse_moment

START = parse_moment("2026-01-01T00:00")
VALUES = {"section": ["Kaunas", "Jiesia"], "span_m": [39000, 40000], "span_said": "40 km", "speed": 25, "form": "K-52"}


def fill(url, rows):
    """Each warning is requested, and every second one cancelled 500 warnings later."""
    from storage import register
    from storage.schema import open_database

    def entry(at, name, ref, **more):
        values = {**VALUES, "start": iso(at), "end": "open"}
        body = {"at": iso(at), "event": name, "ref": ref, "values": values, "to": [], "topic": f"warning:{ref}", **more}
        return register.NewEntry(at, name, body["topic"], (), body, [])

    with closing(open_database(url)) as database, database.write() as connection:
        head = register.EMPTY
        for first in range(0, rows, 1000):
            entries = []
            for ref in range(first + 1, min(first + 1000, rows) + 1):
                at = START + timedelta(minutes=ref)
                entries.append(entry(at, "warning.requested", ref, requester=f"Jonaitis {ref}"))
                if ref > 500 and ref % 2:
                    entries.append(entry(at, "warning.cancelled", ref - 500, by="Urbonas"))
            head = register.append(connection, head, entries)


def export(url, path):
    """In a process of its own, so that its peak memory is the export's alone."""
    from types import SimpleNamespace

    from bot.printing import journals
    from bot.service.history import History
    from phrasebook.network_file import bundled_network
    from phrasebook.phrases import load_phrasebook
    from storage.schema import open_database

    railway = SimpleNamespace(network=bundled_network(), phrasebook=load_phrasebook())
    with closing(open_database(url, create=False)) as database:
        began = time.process_time()
        wanted = journals.Extract("E-19", date(2026, 1, 1), date(2036, 1, 1))
        count = journals.export(History(database), railway, wanted, Path(path))
    # Unlike getrusage, this peak is not inherited from the parent.
    peak = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith("VmHWM"))
    print(count, int(peak.split()[1]) / 1024, time.process_time() - began)


def main(most):
    peaks = {}
    with tempfile.TemporaryDirectory() as folder:
        for rows in (most // 10, most):
            url = f"sqlite:///{folder}/{rows}.db"
            fill(url, rows)
            for suffix in ("csv", "xlsx"):
                command = [sys.executable, "-m", __spec__.name, url, f"{folder}/journal.{suffix}"]
                count, peak, seconds = map(float, subprocess.check_output(command).split())
                assert count == rows
                peaks.setdefault(suffix, []).append(peak)
                print(f"E-19, {rows:>7} rows, {suffix:<4}  peak {peak:5.1f} MB  {seconds:5.1f} s of processor time")
    for suffix, (small, large) in peaks.items():
        print(f"{suffix}: ten times the rows took {large / small:.2f} times the memory")


if __name__ == "__main__":
    export(*sys.argv[1:]) if len(sys.argv) == 3 else main(int(sys.argv[1]) if sys.argv[1:] else 100_000)

"""The figures of docs/reliability.md, from one run on Linux: python -m tests.benchmarks.service

It takes several minutes and about 1 GB in the temporary folder. `--scale 0.01` tries it quickly.
"""

import argparse
import asyncio
import os
import tempfile
from pathlib import Path

from bot.settings import Settings
from bot.wiring import build_desk
from tests.benchmarks.service_handling import Bench, against_bare_commit, against_small_register
from tests.benchmarks.service_load import deadline_delays, serving_megabytes, throughput, verify_cost
from tests.postgres import binaries, scratch_cluster


def figures(folder, scale):
    def address(name):
        return f"sqlite:///{folder}/{name}.db"

    def desk():
        # One each, so that none finds another's message in the reader's cache.
        return build_desk(Settings.model_construct())

    entries, deadlines, messages = (max(int(count * scale), 20) for count in (1_000_000, 10_000, 1000))
    yield "A stored message on SQLite", against_bare_commit(Bench(address("bare"), desk()), messages)

    small, large = Bench(address("small"), desk()), Bench(address("large"), desk())
    for name, bench, size in (("small", small, 1000), ("large", large, entries)):
        bench.grow_to(size)
        megabytes, seconds = verify_cost(address(name))
        yield f"verify, {size:,} entries", f"{megabytes:.0f} MB, {seconds:.1f} s"
    yield f"A message with {entries:,} entries, against 1,000", against_small_register(small, large, messages // 2)

    yield f"{deadlines:,} live deadlines", deadline_delays(address("deadlines"), desk(), deadlines, 100 * scale)
    yield "Peak memory of serve", f"{asyncio.run(serving_megabytes(address('serve'), desk(), messages // 2)):.0f} MB"
    yield "Messages a second, SQLite", f"{throughput(address('load'), folder / 'load', desk(), 1, messages):.0f}"
    if binaries() is None:
        yield "PostgreSQL", "not installed, so left out"
        return
    with scratch_cluster(fsync=True) as cluster:
        yield "A stored message on PostgreSQL", against_bare_commit(Bench(cluster.new_database(), desk()), messages)
        for workers in (1, 3):
            rate = throughput(cluster.new_database(), folder / f"load{workers}", desk(), workers, messages)
            yield f"Messages a second, PostgreSQL, {workers} serving", f"{rate:.0f}"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scale", type=float, default=1)
    with tempfile.TemporaryDirectory() as scratch:
        for name, figure in figures(Path(scratch), parser.parse_args().scale):
            print(f"{name}: {figure} [load {os.getloadavg()[0]:.1f}]", flush=True)

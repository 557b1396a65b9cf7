"""A journal's rows while they are gathered. A later entry may strike an early row, so they wait on disk."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

# Cells by column key, with "struck" and whatever else a journal needs to finish the row.
Row = dict[str, Any]

_CACHE_KIB = 500


class Ledger:
    def __init__(self) -> None:
        # An empty name is a temporary file, which SQLite removes when it is closed.
        self._file = sqlite3.connect("")
        self._file.executescript(
            f"PRAGMA cache_size = -{_CACHE_KIB}; PRAGMA journal_mode = OFF;"
            "CREATE TABLE row (topic TEXT UNIQUE, body TEXT)"
        )

    def add(self, topic: str | None, row: Row) -> None:
        """A row with a topic can be amended. The first for a topic stands."""
        self._file.execute("INSERT OR IGNORE INTO row VALUES (?, ?)", (topic, json.dumps(row)))

    @contextmanager
    def amending(self, topic: str | None) -> Iterator[Row]:
        """An empty row if the topic has none; nothing written to that is kept."""
        found = self._file.execute("SELECT body FROM row WHERE topic = ?", (topic,)).fetchone()
        row: Row = json.loads(found[0]) if found else {}
        yield row
        if found:
            self._file.execute("UPDATE row SET body = ? WHERE topic = ?", (json.dumps(row), topic))

    def __iter__(self) -> Iterator[Row]:
        return (json.loads(body) for (body,) in self._file.execute("SELECT body FROM row ORDER BY rowid"))

    def close(self) -> None:
        self._file.close()

from contextlib import closing

import pytest

from storage.schema import open_database
from tests.papers.register import stored_shift


@pytest.fixture
def stored(tmp_path, monkeypatch):
    url = f"sqlite:///{tmp_path / 'register.db'}"
    monkeypatch.setenv("KARTOJU_DATABASE_URL", url)
    monkeypatch.setenv("KARTOJU_DATA_DIR", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    with closing(open_database(url)) as database:
        yield stored_shift(database)

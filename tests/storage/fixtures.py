"""Fixtures that run a test on each database. A conftest imports them."""

from contextlib import closing

import pytest

from storage.schema import open_database
from tests.postgres import scratch_cluster


@pytest.fixture(scope="session")
def cluster():
    with scratch_cluster() as started:
        yield started


@pytest.fixture(params=["sqlite", "postgresql"])
def address(request, tmp_path):
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path / 'register.db'}"
    return request.getfixturevalue("cluster").new_database()


@pytest.fixture
def database(address):
    with closing(open_database(address)) as opened:
        yield opened

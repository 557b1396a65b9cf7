import pytest

from tests.service.shift import Shift
from tests.storage.fixtures import address, cluster, database

__all__ = ["address", "cluster", "database"]


@pytest.fixture
def shift(database):
    return Shift(database)

import shutil

import pytest

from tests.telegram.railway import Railway, prepare_register


@pytest.fixture(scope="session")
def fresh_register(tmp_path_factory):
    prepare_register(path := tmp_path_factory.mktemp("telegram") / "register.db")
    return path


@pytest.fixture
async def idle(tmp_path, fresh_register):
    """A railway whose bot has not been started. Every test also proves that Telegram's limits were kept."""
    railway = Railway(shutil.copy(fresh_register, tmp_path))
    async with railway.api.serving():
        yield railway
        await railway.stop()
    railway.close()
    assert railway.api.violations == []


@pytest.fixture
async def railway(idle):
    await idle.start()
    return idle

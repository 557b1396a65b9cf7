import pytest

from tests.telegram.railway import Railway


@pytest.fixture
async def idle(tmp_path):
    """A railway whose bot has not been started. Every test also proves that Telegram's limits were kept."""
    railway = Railway(tmp_path)
    async with railway.api.serving():
        yield railway
        await railway.stop()
    railway.close()
    assert railway.api.violations == []


@pytest.fixture
async def railway(idle):
    await idle.start()
    return idle

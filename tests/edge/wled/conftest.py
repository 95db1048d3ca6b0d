import pytest

from tests.support.lights import layout


@pytest.fixture
async def bridge(clock, add_bridge):
    """A bridge as the first form leaves it."""
    return await add_bridge(layout({"Strip": "1-10"}))

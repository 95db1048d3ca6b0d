import pytest

from tests.support.lights import layout
from tests.support.wled import add_scenes_file


@pytest.fixture
async def bridge(hass, clock, add_bridge, tmp_path):
    """A bridge as the first form leaves it, in a home that has `scenes.yaml`."""
    await add_scenes_file(hass, tmp_path)
    return await add_bridge(layout({"Strip": "1-10"}))

"""Home Assistant takes the manual's actions and layouts as they stand."""

import re

from PIL import Image
import pytest
import yaml

from tests.edge.conftest import _integration, add_bridge, board, clock, second_board  # noqa: F401
from tests.support.lights import act, layout, shown

from .pages import PAGES

SEGMENTS = {
    "Desk": "1-10",
    "Shelf": "11-20",
    "Step": "21-30",
    "Sign": {"pixels": "31-286", "shape": {"matrix": "32x8"}},
}


def examples(start, name):
    blocks = re.findall(r"(?ms)^```yaml\n(.*?)^```", PAGES[name])
    return [yaml.safe_load(block) for block in blocks if block.startswith(start)]


def pages_with(start):
    return [name for name in PAGES if examples(start, name)]


@pytest.fixture
async def home(hass, clock, add_bridge, tmp_path):  # noqa: F811
    """A bridge with the lights, the sensor and the file that the examples name."""
    hass.states.async_set("sensor.tank_level", "250")
    hass.config.media_dirs = {"local": str(tmp_path)}
    Image.new("RGB", (8, 8), "gold").save(tmp_path / "bell.gif")
    return await add_bridge(layout(SEGMENTS, groups={"Stair": ["Step"], "Office": ["Desk"]}, pixels=286))


@pytest.mark.parametrize("name", pages_with("action:"))
async def test_a_pages_actions_run_in_their_order(hass, home, clock, board, name):  # noqa: F811
    for example in examples("action:", name):
        domain, action = example["action"].split(".")
        data = example["data"]
        if "config_entry_id" in data:
            data["config_entry_id"] = home.entry_id
        await hass.services.async_call(domain, action, data, True, target=example.get("target"))
        await clock.advance(0.5)
        if action.startswith("save_"):
            library = (await act(hass, "get_backup"))["backup"]["library"]
            assert data["name"] in [item["name"] for item in library[f"{action.removeprefix('save_')}s"]]
        elif domain == "light":
            assert hass.states.get(example["target"]["entity_id"]).attributes["effect"] == data["effect"]
        elif action == "import_wled":
            library = (await act(hass, "get_backup"))["backup"]["library"]
            assert [each["name"] for each in library["presets"]] == [
                each["n"] for each in data["presets"].values()
            ]
        elif action == "set_layout":
            assert hass.states.get("light.office")
        else:
            assert shown(board).any()


@pytest.mark.parametrize("name", pages_with("chains:"))
async def test_a_pages_layout_gives_its_segments(hass, home, name):
    for document in examples("chains:", name):
        # An input would open a port.
        document.pop("inputs", None)
        await act(hass, "set_layout", layout=document)
        lights = {light.name for light in hass.states.async_all("light")}
        assert lights == {segment["name"] for segment in document["segments"]}

"""A real Home Assistant is killed just after `set_layout`, or in the middle of it."""

import signal

import pytest

from tests.support.real_ha import real_ha


def document(area, *names):
    return {
        "chains": [{"output": 1, "chip": "tm1804b", "pixels": 10}],
        "segments": [
            {"name": name, "pixels": str(pixel), "area": area, "hidden": area == "Attic"}
            for pixel, name in enumerate(names, 1)
        ],
        "presets": [{"name": f"{area} glow", "effect": "Comet"}],
    }


def everything(ha):
    """Return the layout with its presets, areas and hidden flags, and all entities and devices."""
    entities = {each["entity_id"] for each in ha.ws("config/entity_registry/list")}
    devices = {each["name"] for each in ha.ws("config/device_registry/list")}
    return ha.call("pixel_chain.get_layout", response=True), entities, devices


@pytest.fixture(scope="module")
def ha(tmp_path_factory):
    with real_ha(tmp_path_factory.mktemp("power_cut")) as ha:
        ha.add_bridge("virtual", chip="tm1804b", pixels=10)
        yield ha


def test_a_layout_is_on_disk_when_the_action_returns(ha):
    ha.call("pixel_chain.set_layout", layout=document("Study", "Desk", "Shelf"))
    ha.call("pixel_chain.set_layout", layout=document("Attic", "Desk", "Lamp"))
    new = everything(ha)
    ha.restart(signal.SIGKILL)
    assert everything(ha) == new
    assert ("light.lamp" in new[1], "light.shelf" in new[1]) == (True, False)


def test_a_layout_that_is_half_written_is_finished_at_the_next_start(ha):
    ha.call("pixel_chain.set_layout", layout=document("Attic", "Desk", "Lamp"))
    storage = ha.config_dir / ".storage"
    names = ("core.area_registry", "core.device_registry", "core.entity_registry", "pixel_chain.presets")
    old = {storage / name: (storage / name).read_bytes() for name in names}
    # A folder in a file's place makes its write fail. The change stops there, as it would at a power cut.
    (blocked := storage / "core.area_registry").unlink()
    blocked.mkdir()
    ha.call("pixel_chain.set_layout", layout=document("Cellar", "Desk", "Bench"))
    new = everything(ha)
    ha.stop(signal.SIGKILL)
    blocked.rmdir()
    for path, content in old.items():
        path.write_bytes(content)
    ha.start()
    assert everything(ha) == new
    assert {each["area"] for each in new[0]["layout"]["segments"]} == {"Cellar"}

"""A real Home Assistant is killed after `set_layout`, before it has saved its own files."""

import json
import signal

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


def everything(ha, bridges):
    """Return the layouts with their presets, areas and hidden flags, and all entities and devices."""
    entities = {each["entity_id"] for each in ha.ws("config/entity_registry/list")}
    devices = {each["name"] for each in ha.ws("config/device_registry/list")}
    layouts = [ha.call("pixel_chain.get_layout", response=True, config_entry_id=each) for each in bridges]
    return [each["layout"] for each in layouts], entities, devices


def test_what_a_power_cut_loses_of_a_commit_is_applied_at_the_next_start(tmp_path):
    with real_ha(tmp_path) as ha:
        attic, cellar = bridges = [ha.add_bridge("virtual", chip="tm1804b", pixels=10) for _ in range(2)]
        for bridge, layout in (
            (attic, document("Study", "Desk", "Shelf")),
            (cellar, document("Porch", "Door")),
        ):
            ha.call("pixel_chain.set_layout", config_entry_id=bridge, layout=layout)
        ha.stop()
        storage = ha.config_dir / ".storage"
        names = ("config_entries", "area_registry", "device_registry", "entity_registry")
        old = {storage / f"core.{name}": (storage / f"core.{name}").read_bytes() for name in names}

        ha.start()
        assert json.loads((storage / "pixel_chain.journal").read_bytes())["data"]["bridges"] == {}
        ha.call("pixel_chain.set_layout", config_entry_id=attic, layout=document("Attic", "Desk", "Lamp"))
        ha.call("pixel_chain.set_layout", config_entry_id=cellar, layout=document("Cellar", "Door", "Bench"))
        new = layouts, entities, _ = everything(ha, bridges)
        ha.stop(signal.SIGKILL)
        # None of these files is synced, so any of them may be as it was.
        for path, content in old.items():
            path.write_bytes(content)
        ha.start()
        assert everything(ha, bridges) == new
    assert [{each["area"] for each in layout["segments"]} for layout in layouts] == [{"Attic"}, {"Cellar"}]
    assert ("light.lamp" in entities, "light.shelf" in entities) == (True, False)

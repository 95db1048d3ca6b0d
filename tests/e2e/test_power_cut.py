"""A real Home Assistant is killed just after one bridge's `set_layout`, in the middle of another's."""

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


def test_a_finished_layout_is_on_disk_and_a_half_written_one_is_finished_at_the_next_start(tmp_path):
    """One power cut serves both cases, since a boot takes most of the time."""
    with real_ha(tmp_path) as ha:
        finished, cut = bridges = [ha.add_bridge("virtual", chip="tm1804b", pixels=10) for _ in range(2)]
        for bridge, layout in (
            (cut, document("Porch", "Door", "Step")),
            (finished, document("Study", "Desk", "Shelf")),
            (finished, document("Attic", "Desk", "Lamp")),
        ):
            ha.call("pixel_chain.set_layout", config_entry_id=bridge, layout=layout)
        # These are the files as they were when the action returned. No journal is left to mend them.
        storage = ha.config_dir / ".storage"
        names = ("core.area_registry", "core.device_registry", "core.entity_registry", "pixel_chain.presets")
        old = {storage / name: (storage / name).read_bytes() for name in names}
        entries = (storage / "core.config_entries").read_text()
        assert ('"Lamp"' in entries, '"Shelf"' in entries) == (True, False)
        assert b'"light.lamp"' in old[storage / "core.entity_registry"]
        assert json.loads((storage / "pixel_chain.journal").read_bytes())["data"]["changes"] == []

        # A folder in a file's place makes its write fail. The change stops there, as it would at a power cut.
        (blocked := storage / "core.area_registry").unlink()
        blocked.mkdir()
        ha.call("pixel_chain.set_layout", config_entry_id=cut, layout=document("Cellar", "Door", "Bench"))
        new = layouts, entities, _ = everything(ha, bridges)
        ha.stop(signal.SIGKILL)
        blocked.rmdir()
        for path, content in old.items():
            path.write_bytes(content)
        ha.start()
        assert everything(ha, bridges) == new
    assert [{each["area"] for each in layout["segments"]} for layout in layouts] == [{"Attic"}, {"Cellar"}]
    assert ("light.lamp" in entities, "light.shelf" in entities) == (True, False)

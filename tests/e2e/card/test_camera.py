"""Mapping by camera, on a phone."""

import re

import numpy as np
from playwright.sync_api import expect

from custom_components.pixel_chain.engine.camera.code import words_for
from custom_components.pixel_chain.engine.parsing.pixel_map import unpack_map
from workbench.bench.footage import Phone, distances, playing, wound_tree, write_video

LEDS, HIDDEN = 60, range(20, 24)
LAYOUT = {
    "chains": [{"output": 1, "chip": "tm1804b", "pixels": LEDS}],
    "segments": [{"name": "Spruce", "pixels": f"1-{LEDS}"}],
}


def test_a_light_is_filmed_corrected_and_saved(ha, add_bridge, open_panel, tmp_path):
    entry_id = add_bridge(LAYOUT)
    ha.call("pixel_chain.save_map", name="Spruce", data="[[0, 0], [1, 1]]")
    words = words_for({ha.ws("config/entity_registry/get", entity_id="light.spruce")["unique_id"]: LEDS})
    phone, tree = Phone(size=(160, 240), rate=12, spot=0.7), wound_tree(LEDS, 3)
    is_visible = ~np.isin(range(LEDS), HIDDEN)
    write_video(tmp_path / "front.mp4", phone.frames(tree, playing(words), is_visible), sideways=True)
    (tmp_path / "notes.mp4").write_text("Buy more lights")

    def saved():
        maps = ha.call("pixel_chain.get_backup", response=True)["backup"]["library"]["maps"]
        return unpack_map(next(each for each in maps if each["name"] == "Spruce")).points

    card = open_panel(viewport={"width": 360, "height": 740}, has_touch=True, is_mobile=True)
    card.open_light("Spruce")
    card.button("Map by camera").click()
    card.button("Play pattern").click()
    card.tab.until(lambda: any(ha.frame(entry_id)[1]), "the pattern")

    card.root.locator("input[type=file]").set_input_files([tmp_path / "notes.mp4", tmp_path / "front.mp4"])
    expect(card.root.get_by_text("“notes.mp4” is not a video")).to_be_visible()
    guessed = card.root.get_by_text(re.compile(r"^Guessed: \d+"))
    expect(guessed).to_be_visible(timeout=60_000)
    count = int(guessed.inner_text().split()[-1])
    assert len(HIDDEN) <= count <= len(HIDDEN) + 3
    assert list((ha.config_dir / "tmp").rglob("*.mp4")) == []
    card.expect_to_fit()

    # A tap where the camera saw an LED chooses it.
    canvas = card.root.locator(".camera canvas")
    canvas.scroll_into_view_if_needed()
    box = canvas.bounding_box()
    on_screen = phone.sees(tree) * (box["height"], -box["height"]) + (box["width"] / 2, box["height"] / 2)
    canvas.tap(position=dict(zip("xy", on_screen[5], strict=True)))
    expect(card.field("LED number")).to_have_value("6")

    card.button("Save").click()
    expect(card.root.get_by_role("alertdialog")).to_contain_text("Spruce")
    assert len(saved()) == 2

    # What is dragged while that question waits is saved too.
    card.field("LED number").fill("22")
    (ring := card.button("Move LED 22")).scroll_into_view_if_needed()
    box = ring.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    card.swipe((x, y), (x, y - 30), (x, y - 60))
    expect(guessed).to_have_text(f"Guessed: {count - 1}")

    card.button("Save anyway").click()
    expect(card.root.get_by_text("The map is saved")).to_be_visible()

    points = saved()
    assert points[21, 1] > points[[19, 24], 1].max()
    points[21] = np.nan
    assert np.nanmax(distances(points[:, :2], phone.sees(tree))) < 0.01
    layout = ha.call("pixel_chain.get_layout", response=True, config_entry_id=entry_id)["layout"]
    assert layout["segments"][0]["shape"] == {"map": "Spruce"}
    card.tab.until(lambda: not any(ha.frame(entry_id)[1]), "the pattern's end")

    ha.request("DELETE", f"/api/config/config_entries/entry/{entry_id}")
    ha.call("pixel_chain.delete_map", name="Spruce")

"""Lights that are no lines, as the card draws them, and the files that it uploads for them."""

from io import BytesIO
import re

from PIL import Image
from playwright.sync_api import expect

from .page import letter, save_dashboard

CHAINS = [{"name": "Panel", "output": 1, "chip": "tm1804b", "pixels": 9}]
SIGN = {"name": "Sign", "pixels": "6-1", "shape": {"matrix": "3x2", "zigzag": True}}
TREE = {"name": "Tree", "pixels": "7-9", "shape": {"map": "Little tree"}}
# Left, right, and at the top of the back.
TREE_MAP = b"-1,0,0\n1,0,0\n0,1,2\n"
# The colour at each of these shares of a canvas's width and height.
_COLOURS = """(canvas, spots) => spots.map(([x, y]) =>
  [...canvas.getContext("2d").getImageData(x * canvas.width, y * canvas.height, 1, 1).data])"""
_CORNERS = [(0.08, 0.12), (0.9, 0.12), (0.08, 0.86), (0.9, 0.86)]
# Whether red or green comes first from the left.
_LEFTMOST = """(canvas) => {
  const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  for (let x = 0; x < width; x++)
    for (let at = x * 4; at < data.length; at += width * 4)
      if (Math.abs(data[at] - data[at + 1]) > 150) return data[at] > data[at + 1] ? "r" : "g";
}"""
_SUGGESTIONS = "({ list }) => Object.fromEntries([...list.options].map(({ value, label }) => [value, label]))"


def expect_corners(card, holder, letters):
    canvas, seen = holder.locator("canvas.points"), set()
    holder.scroll_into_view_if_needed()
    expect(canvas).to_be_visible()

    def matches():
        seen.add(read := "".join(letter(*rgba) for rgba in canvas.evaluate(_COLOURS, _CORNERS)))
        return read == letters

    card.tab.until(matches, (letters, "among", seen))


def choose_file(card, name, data):
    card.root.locator("input[type=file]").set_input_files({"name": name, "mimeType": "", "buffer": data})


def write_on_the_sign(ha, card):
    card.effect("Text").click()
    card.unfold()
    first_field = card.root.locator(".tuner input").first
    expect(first_field).to_have_accessible_name("Text")
    first_field.fill("Dinner @ 7")
    entity = card.root.get_by_role("combobox", name="Entity")
    ha.request("POST", "/api/states/sensor.late", {"state": "1", "attributes": {"friendly_name": "Late"}})

    def suggests_the_new_sensor():
        entity.blur()
        entity.focus()
        return entity.evaluate(_SUGGESTIONS).get("sensor.late") == "Late"

    card.tab.until(suggests_the_new_sensor, "the new sensor")
    entity.fill("light.tree")
    entity.press("Enter")
    wanted = 'Text(text="Dinner @ 7", entity=light.tree)'
    card.tab.until(lambda: ha.state("light.sign")["attributes"]["effect"] == wanted, wanted)
    expect(card.root.get_by_role("heading", name="Text")).to_be_visible()
    expect(first_field).to_have_value("Dinner @ 7")
    card.button("Done").click()


def test_uploads_and_lights_are_drawn_in_their_shapes(ha, add_bridge, open_card):
    bridge = add_bridge({"chains": CHAINS, "segments": [SIGN]})
    card = open_card()
    card.open("Library")
    card.button("New map").click()
    choose_file(card, "huge.csv", bytes(3_000_001))
    expect(card.root.get_by_text("huge.csv is larger than 3 MB.")).to_be_visible()
    choose_file(card, "Little_tree.csv", TREE_MAP.decode().encode("utf-16"))
    card.button("Save").click()
    expect(card.button("Delete Little tree")).to_be_visible()

    card.button("New image").click()
    png = BytesIO()
    Image.frombytes("RGB", (3, 2), bytes.fromhex("ff0000 000000 00ff00 0000ff 000000 000000")).save(
        png, "PNG"
    )
    choose_file(card, "Flag.png", png.getvalue())
    expect_corners(card, card.root.locator(".draft-preview"), "rgb.")
    card.button("Save").click()
    expect(card.button("Delete Flag")).to_be_visible()

    layout = {"chains": CHAINS, "segments": [SIGN, TREE]}
    ha.call("pixel_chain.set_layout", config_entry_id=bridge, layout=layout)
    ha.call("pixel_chain.save_formula", name="Sides", formula="rgb(1 - x, x, 0)")
    ha.call("light.turn_on", entity_id="light.sign", effect="Rainbow", brightness=255)
    ha.call("light.turn_on", entity_id="light.tree", effect="Sides", brightness=255)
    card.go_to_start()
    expect(card.segment("Tree")).to_have_accessible_name(re.compile(r"\bOn\b"))
    card.open_light("Sign")
    card.unfold()
    expect(card.field("Angle")).to_be_visible()
    card.button("Done").click()
    write_on_the_sign(ha, card)
    expect_corners(card, card.effect("Sides"), "rgrg")
    card.effect("Image").click()
    card.root.get_by_role("combobox", name="Image").select_option("Flag")
    expect_corners(card, card.root.locator(".hero"), "rgb.")
    card.go_to_start()
    expect_corners(card, card.segment("Sign"), "rgb.")
    expect(card.root.locator(".chain")).to_have_count(0)

    tree = card.segment("Tree")
    canvas = tree.locator("canvas.points")
    card.tab.until(lambda: canvas.evaluate(_LEFTMOST) == "r", "the tree from the front")
    card.field("Turn Tree").press("End")
    card.tab.until(lambda: canvas.evaluate(_LEFTMOST) == "g", "the tree from behind")
    box = canvas.bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    card.page.mouse.move(x, y)
    card.page.mouse.down()
    card.page.mouse.move(x - 120, y)
    card.page.mouse.up()
    card.tab.until(lambda: canvas.evaluate(_LEFTMOST) == "r", "the tree to turn back")

    card.open("Segments")
    expect(card.root.locator(".chain")).to_have_count(1)
    expect(card.button("Split")).to_be_disabled()
    expect(card.root.get_by_text("“Sign” is a matrix")).to_be_visible()
    card.segment("Tree").first.click()
    expect(card.root.get_by_text("“Tree” is a tree or a map")).to_be_visible()
    expect(card.button("Split")).to_be_disabled()

    save_dashboard(
        ha, [{"type": "tile", "entity": "light.sign", "features": [{"type": "custom:pixel-chain-strip"}]}]
    )
    expect_corners(card, card.page.locator("pixel-chain-strip"), "rgb.")

    # The library outlasts the bridge, and other tests count its items.
    ha.request("DELETE", f"/api/config/config_entries/entry/{bridge}")
    for kind, name in [("map", "Little tree"), ("image", "Flag"), ("formula", "Sides")]:
        ha.call(f"pixel_chain.delete_{kind}", name=name)

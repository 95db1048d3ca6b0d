"""Lights that are no lines, as the card draws them."""

from playwright.sync_api import expect

from .page import letter

LAYOUT = {
    "chains": [{"name": "Panel", "output": 1, "chip": "tm1804b", "pixels": 6}],
    "segments": [{"name": "Sign", "pixels": "6-1", "shape": {"matrix": "3x2", "zigzag": True}}],
}
# The colour at each of these shares of a canvas's width and height.
_COLOURS = """(canvas, spots) => spots.map(([x, y]) =>
  [...canvas.getContext("2d").getImageData(x * canvas.width, y * canvas.height, 1, 1).data])"""
CORNERS = [(0.08, 0.12), (0.9, 0.12), (0.08, 0.86), (0.9, 0.86)]


def expect_dots(card, holder, spots, letters):
    canvas = holder.locator("canvas.points")
    card.tab.until(
        lambda: "".join(letter(*rgba) for rgba in canvas.evaluate(_COLOURS, spots)) == letters, letters
    )


def test_lights_are_drawn_in_their_shapes(ha, add_bridge, open_card):
    add_bridge(LAYOUT)
    # Red at the top left, green at the top right, blue at the bottom left.
    ha.call("pixel_chain.save_formula", name="Corners", formula="rgb((1 - x) * y, x * y, (1 - x) * (1 - y))")
    ha.call("light.turn_on", entity_id="light.sign", effect="Corners", brightness=255)
    card = open_card()

    expect_dots(card, card.segment("Sign"), CORNERS, "rgb.")
    expect(card.root.locator(".chain")).to_have_count(0)

    card.button("Effects").click()
    card.button("Corners").scroll_into_view_if_needed()
    expect_dots(card, card.button("Corners"), CORNERS, "rgb.")

    card.button("Edit").click()
    card.expect_leds("b?.g?r")
    ha.call("pixel_chain.delete_formula", name="Corners")

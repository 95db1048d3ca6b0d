"""Painting with a finger and by keyboard, from the page to the bytes of the strip."""

from playwright.sync_api import expect

from tests.support.browser import PHONE

# The matrix's wire goes row by row from the top left.
LAYOUT = {
    "chains": [{"output": 1, "chip": "tm1804b", "pixels": 20, "gamma": 1}],
    "segments": [{"name": "Desk", "pixels": "1-8"}, {"name": "Sign", "pixels": "9-20", "shape": "4x3"}],
}
LETTERS = {"000000": ".", "ff0000": "r", "00ff00": "g", "0000ff": "b", "800080": "+"}


def test_a_strip_is_painted_by_finger_and_a_matrix_by_keyboard(ha, add_bridge, open_panel):
    add_bridge(LAYOUT)
    card = open_panel(**PHONE)
    canvas, keys = card.root.get_by_role("application"), card.page.keyboard

    def shows(desk, sign="." * 12):
        seen = []

        def matches():
            frame = bytes.fromhex(ha.call("pixel_chain.get_frame", response=True)["outputs"]["1"])
            seen[:] = ["".join(LETTERS.get(each, "?") for each in frame.hex(" ", 3).split())]
            return seen == [desk + sign.replace(" ", "")]

        card.tab.until(matches, (desk, sign, "but saw", seen))

    def dot(number):
        box = canvas.bounding_box()
        return box["x"] + box["width"] * (number - 0.5) / 8, box["y"] + box["height"] / 2

    card.open_light("Desk")
    card.button("Paint").tap()
    expect(canvas).to_be_in_viewport(ratio=1)
    card.expect_to_fit()
    card.swipe(dot(2), dot(4))
    shows(".rrr....")
    card.button("Fill").tap()
    card.button("Green").tap()
    card.swipe(dot(7))
    shows(".rrrgggg")
    card.button("Undo").tap()
    card.button("Gradient").tap()
    card.root.get_by_role("group", name="Colour", exact=True).get_by_label("Red", exact=True).tap()
    canvas.scroll_into_view_if_needed()
    card.swipe(dot(8), dot(5), dot(6))
    shows(".rrr.b+r")
    assert ha.state("light.desk")["state"] == "off"

    card.page.reload()
    expect(card.root.get_by_text("This is your unsaved painting.")).to_be_in_viewport()
    shows("." * 8)
    # Neither a kept painting nor "Start from" is a step to undo: the name would stay with other pixels.
    can_undo = [card.button("Undo").is_enabled()]
    card.field("Name").fill("Door")
    card.button("Save").tap()
    expect(card.root.get_by_text("Saved “Door”.")).to_be_in_viewport()
    shows(".rrr.b+r")
    assert ha.state("light.desk")["attributes"]["effect"] == "Door"

    card.open_light("Sign")
    card.button("Paint").press("Enter")
    canvas.focus()
    for key in ("ArrowRight", "Space", "Shift+ArrowDown", "Shift+ArrowDown", "Shift+ArrowLeft", "Control+z"):
        keys.press(key)
    shows(".rrr.b+r", ".r.. .r.. .r..")
    card.button("Fill").press("Enter")
    card.button("Blue").press("Enter")
    canvas.press("Space")
    shows(".rrr.b+r", "br.. br.. br..")
    card.field("Start from").select_option("Door")
    card.button("Discard them").tap()
    expect(card.field("Name")).to_have_value("Door")
    assert [*can_undo, card.button("Undo").is_enabled()] == [False, False]
    card.button("Back").press("Enter")
    shows(".rrr.b+r")
    ha.call("pixel_chain.delete_painting", name="Door")

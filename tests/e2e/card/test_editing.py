"""The segment editor, by mouse, by finger and by keyboard."""

from playwright.sync_api import expect

from tests.support.browser import PHONE

from .conftest import ROOM
from .page import segments


def lit(ha, entry_id):
    """Return the real strip as letters: each pixel's strongest channel, or a dot."""
    frame = ha.frame(entry_id)[1]
    pixels = [frame[at : at + 3] for at in range(0, len(frame), 3)]
    return "".join("rgb"[pixel.index(max(pixel))] if any(pixel) else "." for pixel in pixels)


def test_dragging_moves_a_boundary_while_the_strip_shows_the_selection(ha, room, open_panel):
    ha.call("light.turn_on", entity_id="light.shelf", rgb_color=[255, 0, 0])
    card = open_panel()
    mouse = card.page.mouse

    def strip_shows(letters):
        card.tab.until(lambda: lit(ha, room) == letters, letters)

    card.open("Segments")
    strip_shows("gbbbbbbr............")
    card.root.get_by_role("slider", name="Last pixel of Desk").hover()
    mouse.down()
    # As far as it goes, which leaves the neighbour one pixel, and back.
    mouse.move(*card.centre_of_boundary(20, of=20), steps=3)
    strip_shows("gbbbbbbbbbbbbbr.....")
    mouse.move(*card.centre_of_boundary(5, of=20), steps=3)
    mouse.up()
    strip_shows("gbbbr...............")
    expect(card.segment("Shelf")).to_have_accessible_name("Shelf, pixels 6 to 16")

    card.button("Undo").click()
    expect(card.field("To pixel")).to_have_value("8")
    expect(card.button("Save")).to_be_disabled()
    card.button("Reverse").click()
    strip_shows("rbbbbbbg............")
    card.button("Cancel").click()
    expect(card.button("Build")).to_be_visible()
    strip_shows("........rrrrrrrr....")
    assert segments(ha, room) == {"Desk": "1/1-8", "Shelf": "1/9-16"}

    # Two that run opposite ways become one run. The draft outlasts leaving, and a reload.
    card.open("Segments")
    card.button("Reverse").click()
    card.button("Join next").click()
    card.go_to_start()
    card.open("Segments")
    expect(card.button("Undo")).to_be_enabled()
    card.page.reload()
    expect(card.segment("Desk")).to_have_accessible_name("Desk, pixels 16 to 1")
    card.button("Reverse").click()
    card.button("Add a segment on pixels 17 to 20").click()
    card.field("Name").fill("desk")
    card.button("Save").click()
    expect(card.root.get_by_role("alert")).to_contain_text("desk")
    assert segments(ha, room) == {"Desk": "1/1-8", "Shelf": "1/9-16"}
    card.field("Name").fill("Plant")
    card.save("Shelf.")
    assert segments(ha, room) == {"Desk": "1/1-16", "Plant": "1/17-20"}

    card.open("Segments")
    strip_shows("gbbbbbbbbbbbbbbr....")
    card.page.goto("about:blank")
    strip_shows("....................")


def test_the_keyboard_alone_edits_and_a_change_from_elsewhere_is_not_overwritten(ha, room, open_panel):
    card = open_panel()

    def press(*keys):
        for key in keys:
            card.page.keyboard.press(key)

    def tab_to(target, key="Tab"):
        expect(target).to_be_visible()
        for _ in range(12):
            press(key)
            if target.evaluate("element => element.matches(':focus')"):
                return
        raise AssertionError(f"{key} doesn't reach {target}")

    card.open("Segments")
    tab_to(card.segment("Desk"))
    press("ArrowRight", "Enter")
    expect(card.field("Name")).to_have_value("Shelf")
    press("Tab", "ArrowLeft", "ArrowLeft", "Tab", "End", "ArrowLeft")
    expect(card.root.get_by_role("slider", name="Last pixel of Shelf")).to_have_attribute(
        "aria-valuenow", "19"
    )
    tab_to(card.button("Reverse"))
    press("Enter", "Shift+Tab", "Enter")
    expect(card.field("Name")).to_have_value("Shelf 2")
    tab_to(card.field("Neighbours follow"), "Shift+Tab")
    press("Space")
    tab_to(card.field("From pixel"), "Shift+Tab")
    press("1", "0", "Enter")
    tab_to(card.button("Save"))
    press("Enter")
    expect(card.button("Build").or_(card.button("Save anyway"))).to_be_focused()
    if card.button("Save anyway").is_visible():
        press("Enter")
    expect(card.button("Build")).to_be_focused()
    assert segments(ha, room) == {"Desk": "1/1-6", "Shelf": "1/19-13", "Shelf 2": "1/10-7"}
    # The new layout comes after the answer to Save, and would pass for the change from elsewhere.
    expect(card.root.get_by_text("Shelf 2")).to_be_visible()

    card.open("Segments")
    card.button("Remove").press("Enter")
    shorter = {
        "chains": [ROOM["chains"][0] | {"pixels": 5}],
        "segments": [{"name": "Theirs", "pixels": "1-5"}],
    }
    ha.call("pixel_chain.set_layout", config_entry_id=room, layout=shorter)
    expect(card.root.get_by_role("alert")).to_contain_text("Somebody else has changed")
    expect(card.button("Save")).to_be_disabled()
    card.button("Start again from theirs").press("Enter")
    expect(card.field("Name")).to_have_value("Theirs")
    expect(card.segment("Theirs")).to_be_focused()


def test_a_phone_shows_the_largest_bridge_beside_a_small_one_and_a_finger_edits(
    ha, room, add_bridge, open_card
):
    outputs = range(1, 9)
    large = add_bridge(
        {
            "chains": [{"output": output, "chip": "tm1804b", "pixels": 2048} for output in outputs],
            "segments": [
                {"name": "Lone", "pixels": "1/1000"},
                {"name": "Roof", "pixels": ", ".join(f"{output}/1-2048" for output in outputs[1:])},
            ],
        }
    )
    ha.call("light.turn_on", entity_id=["light.lone", "light.roof"], rgb_color=[0, 255, 0])
    card = open_card(**PHONE, color_scheme="dark")

    card.expect_leds("gggg", row=8)
    # Seven LEDs share each pixel of this screen, and the one that is lit must not be lost.
    greenest = """(canvas) => Math.max(...canvas.getContext("2d")
      .getImageData(0, canvas.height / 2, canvas.width, 1).data.filter((_, at) => at % 4 === 1))"""
    card.tab.until(lambda: card.root.locator("canvas.dots").nth(1).evaluate(greenest) == 255, "the lone LED")

    card.open_light("Roof")
    card.expect_leds("gggg", within=".hero")
    card.expect_to_fit()
    card.open("Segments")
    card.expect_to_fit()

    card.root.get_by_role("combobox", name="Bridge").select_option(large)
    card.button("Next segment").tap()
    card.button("Split").tap()
    card.save()
    assert segments(ha, large)["Roof 2"] == "5/1025-2048, 6/1-2048, 7/1-2048, 8/1-2048"

    card.open("Segments")
    (handle := card.root.get_by_role("slider", name="Last pixel of Desk")).scroll_into_view_if_needed()
    box = handle.bounding_box()
    start = (box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    card.swipe(start, card.centre_of_boundary(12, of=20))
    expect(card.field("To pixel")).to_have_value("12")
    card.save()
    assert segments(ha, room) == {"Desk": "1/1-12", "Shelf": "1/13-16"}


def test_a_hundred_segments_on_a_phone(ha, add_bridge, open_panel):
    bulbs = [{"name": f"Bulb {n}", "pixels": f"1/{4 * n - 3}-{4 * n}"} for n in range(1, 101)]
    entry_id = add_bridge(
        {
            "chains": [{"output": output, "chip": "tm1804b", "pixels": 400} for output in (1, 2)],
            "segments": [*bulbs, {"name": "Sign", "pixels": "2/25-34"}, {"name": "Dot", "pixels": "2/35-37"}],
        }
    )
    ha.call("scene.create", scene_id="party", snapshot_entities=["light.sign"])
    card = open_panel(**PHONE)
    touch = card.touch

    def expect_only_what_shows_drawn(outputs):
        def asked_for():
            asked = [each["outputs"] for each in card.tab.sent if each["type"].endswith("on_screen")]
            return asked and {key[-1] for key in asked[-1]}

        card.tab.until(lambda: asked_for() == outputs, outputs)
        card.tab.until(lambda: 0 < card.root.locator("canvas.dots").count() < 24, "a screenful of pictures")

    expect(card.root.locator(".lamp")).to_have_count(102)
    expect_only_what_shows_drawn({"1"})
    card.open_light("Sign")
    expect(card.button("Twinkle")).to_be_attached()
    expect_only_what_shows_drawn({"2"})

    def type_in(field, pixel):
        card.field(field).fill(str(pixel))
        card.field(field).press("Tab")

    card.open("Segments")
    expect(card.segment("Bulb 37").get_by_text("37", exact=True)).to_be_visible()
    card.field("Find a segment").fill("bulb 3")
    card.field("Find a segment").press("Enter")
    expect(card.field("Name")).to_have_value("Bulb 3")

    handle = card.root.get_by_role("slider", name="Last pixel of Bulb 3")
    handle.scroll_into_view_if_needed()
    box, row_px = handle.bounding_box(), 48
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    pixel_px = card.segment("Bulb 3").bounding_box()["width"] / 4
    touch("Start", (x, y))
    touch("Move", (x + pixel_px, y + row_px))
    expect(card.field("To pixel")).to_have_value("13")
    touch("Move", (x + pixel_px, y + 1.5 * row_px))
    expect(card.field("To pixel")).to_have_value("15")
    touch("End")
    card.button("Undo").tap()

    card.field("Find a segment").fill("SIG")
    card.root.get_by_role("search").get_by_role("button", name="Sign").tap()
    type_in("From pixel", 35)
    type_in("To pixel", 50)
    expect(card.root.get_by_text("can't move to pixels 35 to 50")).to_be_visible()
    expect(card.button("Save")).to_be_disabled()
    type_in("From pixel", 38)
    type_in("To pixel", 40)
    expect(card.segment("Sign")).to_have_accessible_name("Sign, pixels 38 to 40")

    card.button("Split").tap()
    card.save("party")
    saved = segments(ha, entry_id)
    assert [saved[name] for name in ("Bulb 4", "Dot", "Sign", "Sign 2")] == [
        "1/13-16",
        "2/35-37",
        "2/38-39",
        "2/40",
    ]
    ha.call("scene.delete", entity_id="scene.party")

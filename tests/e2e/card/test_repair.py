"""On a phone: tapping a centre, and finding a dead pixel and cutting it out."""

from playwright.sync_api import expect

from tests.support.browser import PHONE

from .page import segments

DEAD = 6


def test_a_centre_is_tapped_and_stays_on_its_led_when_a_dead_pixel_is_cut_out(ha, room, open_panel):
    def green():
        frame = ha.call("pixel_chain.get_frame", response=True, config_entry_id=room)["outputs"]["1"]
        return [number for number, level in enumerate(bytes.fromhex(frame)[1::3], 1) if level]

    def centre():
        layout = ha.call("pixel_chain.get_layout", response=True, config_entry_id=room)["layout"]
        return layout["groups"][0].get("centre")

    card = open_panel(**PHONE)
    card.open_light("Office")
    card.button("Centre").click()
    strip = card.root.locator(".picker canvas.dots")
    box = strip.bounding_box() or card.tab.until(strip.bounding_box, "the strip")
    card.page.touchscreen.tap(box["x"] + box["width"] * 10.5 / 16, box["y"] + 10)
    expect(card.field("Centre pixel")).to_have_value("11")
    card.tab.until(lambda: green() == [11], "the strip to show the centre")
    card.expect_to_fit()
    card.button("Save").click()
    card.tab.until(lambda: centre() == 11 and not green(), "the centre to be saved")

    card.open("Repair")
    card.button("Find a dead pixel").click()
    lit = []
    while card.button("Yes").is_visible():
        lit = card.tab.until(lambda before=lit: (now := green()) != before and now, "the next picture")
        card.button("Yes" if DEAD - 1 in lit else "No").click()
    expect(card.root.get_by_text(f"The faulty pixel is number {DEAD}.")).to_be_visible()

    card.button("Remove").click()
    question = card.root.get_by_role("alertdialog")
    expect(question).to_contain_text("Desk")
    card.expect_to_fit()
    assert segments(ha, room) == {"Desk": "1/1-8", "Shelf": "1/9-16"}
    question.get_by_role("button", name="Remove").click()
    expect(card.root.get_by_text("now has 19 pixels")).to_be_visible()
    assert (segments(ha, room), centre()) == ({"Desk": "1/1-7", "Shelf": "1/8-15"}, 10)
    card.tab.until(lambda: not green(), "the marks to end")

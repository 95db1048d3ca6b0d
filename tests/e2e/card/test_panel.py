"""The daily things, from the sidebar: by finger as a resident, and by keyboard."""

from playwright.sync_api import expect

from tests.support.browser import PHONE

from .conftest import ROOM
from .page import Card

HOME = ROOM | {
    "segments": [
        {"name": "Desk", "pixels": "1-8", "area": "Study"},
        {"name": "Shelf", "pixels": "9-16", "area": "Kitchen"},
        {"name": "Spare", "pixels": "17-20", "hidden": True},
    ]
}


def expect_state(ha, card, light, **wanted):
    def matches():
        state = ha.state(f"light.{light}")
        return wanted.items() <= (state["attributes"] | {"state": state["state"]}).items()

    card.tab.until(matches, (light, wanted))


def expect_uncovered(locator):
    """It is wholly on the screen, and a tap on it would reach it."""
    expect(locator).to_be_in_viewport(ratio=0.99)
    assert locator.evaluate("""(element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return element.contains(element.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
    }""")


def test_a_resident_on_a_phone(ha, add_bridge, open_tab):
    add_bridge(HOME)
    user = ha.ws("config/auth/create", name="Resident", group_ids=["system-users"])["user"]
    ha.ws(
        "config/auth_provider/homeassistant/create", user_id=user["id"], username="resident", password="pass"
    )
    ha.call("light.turn_on", entity_id=["light.shelf", "light.spare"], rgb_color=[0, 0, 255], brightness=255)
    ha.call("pixel_chain.set_favorites", entity_id="light.desk", effects=["Gradient(colors=lime lime)"])
    tab = open_tab(storage_state=None, **PHONE)
    card, page = Card.in_panel(tab), tab.page
    page.locator("input[name=username]").fill("resident")
    page.locator("input[name=password]").fill("pass")
    page.get_by_role("button", name="Log in").click()

    kitchen = card.root.get_by_role("region", name="Kitchen")
    expect(kitchen.locator(".words")).to_have_text(["Shelf100%"])
    expect(card.root.get_by_text("Spare")).to_be_hidden()
    card.expect_leds("b" * 8, within="[aria-label=Kitchen]")
    card.expect_to_fit()
    kitchen.get_by_role("switch", name="Shelf").tap()
    card.expect_leds("." * 8, within="[aria-label=Kitchen]")

    # A finger that scrolls over a slider lights nothing. One that moves along it does.
    box = card.field("Brightness of Shelf").bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    card.swipe((x, y), (x, y - 40), (x, y - 80))
    card.root.locator(".opener", has_text="Desk").tap()
    favourite = card.root.get_by_role("region", name="Favourites").get_by_role("button", name="Gradient")
    expect_uncovered(favourite)
    favourite.tap()
    card.expect_leds("g" * 8, within=".hero")
    expect(favourite).to_have_attribute("aria-pressed", "true")
    assert ha.state("light.shelf")["state"] == "off"
    box = card.field("Brightness of Desk").bounding_box()
    y = box["y"] + box["height"] / 2
    card.swipe(*((box["x"] + box["width"] * share, y) for share in (0.95, 0.7, 0.5)))
    tab.until(lambda: 120 < ha.state("light.desk")["attributes"]["brightness"] < 135, "half the brightness")

    card.button("Warm white").tap()
    expect_state(ha, card, "desk", color_temp_kelvin=2700, effect="off")
    card.button("Red").tap()
    expect(card.button("Red")).to_have_attribute("aria-pressed", "true")
    card.button("Save as scene").dblclick()
    expect(card.root.get_by_text("Saved the scene “Desk Red”")).to_be_visible()

    # Far down the list, the picture and the first setting are both in view.
    card.button("Twinkle").tap()
    expect_uncovered(card.field("Speed"))
    expect_uncovered(card.root.locator(".hero .live"))
    card.expect_to_fit()
    card.button("Favourite").tap()
    expect(card.button("Favourite")).to_have_attribute("aria-pressed", "true")
    assert ha.state("light.desk")["attributes"]["effect_list"][2:] == ["Twinkle"]
    card.button("Move this favourite earlier").tap()
    expect(card.root.get_by_role("region", name="Favourites").locator(".tile").first).to_have_text("Twinkle")
    expect(card.button("Move this favourite earlier")).to_be_disabled()
    assert ha.state("light.desk")["attributes"]["effect_list"][1] == "Twinkle"
    card.button("Settings").tap()
    card.button("All palettes").tap()
    card.root.get_by_role("group", name="Colours").get_by_text("Ocean").tap()
    expect_state(ha, card, "desk", effect="Twinkle(palette=Ocean)")
    expect_uncovered(card.button("Done"))

    page.go_back()
    card.button("All off").tap()
    expect_state(ha, card, "spare", state="off")
    expect(card.root.get_by_role("group", name="Scenes").get_by_role("button")).to_have_text(["Desk Red"])
    card.button("Desk Red").tap()
    expect_state(ha, card, "desk", state="on", rgb_color=[255, 0, 0], effect="off")
    card.button("Build").tap()
    expect(card.root.get_by_role("heading", name="Library")).to_be_visible()
    expect(card.button("Segments")).to_be_hidden()
    card.button("Back").tap()
    card.button("Sidebar").tap()
    expect(page.locator("ha-sidebar").get_by_text("Pixel Chain", exact=True)).to_be_in_viewport()
    ha.call("pixel_chain.delete_scene", name="Desk Red")


def test_pick_tune_and_save_by_keyboard(ha, room, open_panel):
    ha.call("pixel_chain.save_playlist", name="Evening", steps=["Fire", "Aurora"])
    card = open_panel(color_scheme="dark", reduced_motion="no-preference")
    keys = card.page.keyboard

    def runs(text, light="shelf"):
        expect_state(ha, card, light, effect=text)

    def press(*names):
        for name in names:
            keys.press(name)

    card.root.get_by_role("switch", name="Desk").focus()
    press("Tab", "Tab", "Tab", "Space")
    expect_state(ha, card, "shelf", state="on")
    press("Shift+Tab", "Enter")
    expect(card.root.get_by_role("heading", name="Shelf")).to_be_focused()
    press("Tab", "Tab", "Tab", "Tab", "Home", "Enter")
    card.expect_leds("r" * 8, within=".hero")

    # A preset keeps the colour that its effect showed.
    card.effect("Breathe").press("Enter")
    card.field("Name for a preset").fill("Rainbow")
    press("Enter")
    expect(card.root.get_by_role("alert")).to_contain_text("Rainbow")
    card.field("Name for a preset").fill("Harbour")
    press("Enter")
    runs("Harbour")
    ha.call("light.turn_on", entity_id="light.shelf", rgb_color=[0, 0, 255], effect="off")
    card.effect("Harbour").press("Enter")
    expect_state(ha, card, "shelf", effect="Harbour", rgb_color=[255, 0, 0])
    # Somebody else chooses the preset's plain effect.
    expect(card.button("Delete preset")).to_be_visible()
    ha.call("light.turn_on", entity_id="light.shelf", effect="Breathe")
    expect(card.root.get_by_role("heading", name="Breathe")).to_be_visible()
    expect(card.button("Update “Harbour”")).to_be_hidden()

    thumbnail, pictures = card.effect("Comet").locator("canvas.dots"), set()
    card.tab.until(
        lambda: pictures.add(thumbnail.evaluate("c => c.toDataURL()")) or len(pictures) > 3, "motion"
    )
    card.page.emulate_media(reduced_motion="reduce")
    card.button("Comet").press("Enter")
    runs("Comet")
    expect(card.field("Angle")).to_have_count(0)
    for _ in range(4):
        card.field("Speed").press("ArrowRight")
    card.button("All palettes").press("Enter")
    card.root.get_by_role("group", name="Colours").get_by_role("button", name="Ocean").press("Enter")
    card.field("Backwards").press("Space")
    runs("Comet(speed=2, palette=Ocean, reverse=true)")
    card.effect("Evening").press("Enter")
    expect(card.root.get_by_text("A playlist can't be a preset")).to_be_visible()
    expect(card.button("Save preset")).to_be_hidden()
    card.effect("Christmas").press("Enter")
    runs("Christmas")

    card.button("Back").press("Enter")
    expect(card.root.locator(".opener", has_text="Shelf")).to_be_focused()
    card.open_light("Office")
    card.effect("Harbour").press("Enter")
    runs("Harbour @ Office", "desk")
    card.button("Delete preset").press("Enter")
    card.root.get_by_role("alertdialog").locator(".primary").click()
    expect(card.button("Harbour")).to_have_count(0)

    # The tuner follows a change from elsewhere.
    ha.call("pixel_chain.set_effect", entity_id="light.office", effect="Pattern", colors="red*3 blue")
    card.expect_leds("rrrb" * 4, within=".hero")
    card.field("Pixels of colour 1").fill("7")
    press("Enter")
    card.field("Colour 2").fill("#00ff00")
    card.expect_leds("rrrrrrrg" * 2, within=".hero")
    card.field("Speed").press("End")
    card.tab.until(lambda: "speed=8" in ha.state("light.office")["attributes"]["effect"], "a speed")
    card.field("Speed").press("Home")
    card.tab.until(lambda: "speed" not in ha.state("light.office")["attributes"]["effect"], "no speed")

    card.effect("Sunrise").press("Enter")
    card.field("Duration").fill("25")
    press("Enter")
    runs("Sunrise(duration=25min)", "office")
    card.effect("No effect").press("Enter")
    runs("off")
    ha.call("pixel_chain.delete_playlist", name="Evening")

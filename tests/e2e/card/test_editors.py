"""The library's editors, the tuner's further settings, and the features of a tile."""

from playwright.sync_api import expect
import pytest

from custom_components.pixel_chain.engine.effects.formula import EXAMPLES
from tests.support.browser import PHONE

from .page import DASHBOARD, Card, save_dashboard

PREVIEW = ".draft-preview"
KINDS = ("playlist", "preset", "formula", "palette")
# A control for a type of setting that the card has never heard of. The page's title gets what is typed.
ADD_UNKNOWN_CONTROL = """async () => {
  const { makeControl } = await import("/pixel_chain/latest/effects/controls.js");
  const setting = { name: "scent", label: "Scent", type: "smell", hint: "a flower" };
  const control = makeControl(setting, (value) => { document.title = value; });
  control.show("rose");
  document.body.append(control.element);
}"""


@pytest.fixture
def saved(ha, room):
    """Return what reads an item's fields."""

    def listed(kind):
        return ha.call("pixel_chain.get_layout", response=True)["layout"].get(f"{kind}s", [])

    yield lambda kind, name: next((each for each in listed(kind) if each.pop("name") == name), None)
    for kind in KINDS:
        for item in listed(kind):
            ha.call(f"pixel_chain.delete_{kind}", name=item["name"])


def name_field(card):
    return card.root.get_by_role("textbox", name="Name", exact=True)


def runs(ha, card, text):
    card.tab.until(lambda: ha.state("light.desk")["attributes"].get("effect") == text, text)


def test_a_formula_and_a_preset_of_it_by_keyboard(ha, saved, open_panel):
    card = open_panel()
    keys, text = card.page.keyboard, card.field("Formula")
    card.open("Library")
    card.button("New formula").press("Enter")
    expect(name_field(card)).to_be_focused()
    keys.type("Halves")
    keys.press("Tab")
    keys.press("ArrowDown")
    expect(text).to_have_value(EXAMPLES["Flames"])
    keys.press("Tab")
    keys.press("Control+a")
    keys.insert_text("left = x < 0.5\nrgb(left, 0, 1 - left)")
    card.expect_leds("r" * 20 + "b" * 20, within=PREVIEW)

    for _ in "eft)":
        keys.press("Backspace")
    keys.type("ift)")
    expect(card.root.get_by_text("Line 2, column 18: “lift”")).to_be_visible()
    expect(card.root.locator("mark")).to_have_text("lift")
    card.button("Save").press("Enter")
    expect(text).to_be_focused()
    assert saved("formula", "Halves") is None
    # The wrong word is selected, so typing replaces it.
    keys.type("left")
    card.field("Start from").select_option("Prism")
    card.field("Start from").select_option(label="My text")
    card.button("Cancel").press("Enter")
    expect(card.root.get_by_role("alertdialog")).to_contain_text("not saved")
    keys.press("Escape")
    name_field(card).press("Enter")
    expect(card.button("Change Halves")).to_be_visible()
    assert saved("formula", "Halves") == {"formula": "left = x < 0.5\nrgb(left, 0, 1 - left)"}
    assert ha.state("light.office")["state"] == "off"

    card.open_light("Desk")
    card.button("Your own").press("Enter")
    card.button("Halves").press("Enter")
    card.expect_leds("rrrrbbbb", within=".hero")
    card.field("Mirror").press("Space")
    card.field("Intensity").press("ArrowRight")
    card.field("Size, as a number").fill("13")
    keys.press("Enter")
    card.field("Background").fill("#000080")
    tuned = "Halves(size=13, intensity=0.55, background=000080, mirror=true)"
    runs(ha, card, tuned)
    ha.call("light.turn_on", entity_id="light.desk", brightness=102)
    card.field("Name for a preset").fill("Dusk")
    card.field("Save the brightness too (40%)").press("Space")
    card.button("Save preset").press("Enter")
    runs(ha, card, "Dusk")
    assert saved("preset", "Dusk") == {"effect": tuned, "brightness": 102}
    # Home Assistant runs the preset a moment before the page knows that it does.
    expect(card.button("Delete preset")).to_be_visible()
    card.field("Mirror").press("Space")
    card.button("Update “Dusk”").press("Enter")
    unmirrored = {"effect": tuned.replace(", mirror=true", ""), "brightness": 102}
    card.tab.until(lambda: saved("preset", "Dusk") == unmirrored, unmirrored)

    card.open("Library")
    card.button("Change Dusk").press("Enter")
    card.field("Brightness").press("End")
    card.button("Save").press("Enter")
    card.tab.until(lambda: saved("preset", "Dusk") == unmirrored | {"brightness": 255}, "full brightness")

    card.page.evaluate(ADD_UNKNOWN_CONTROL)
    card.page.get_by_label("Scent").press("End")
    keys.type("mary\n")
    expect(card.page).to_have_title("rosemary")


def test_a_palette_and_a_playlist_on_a_phone(ha, saved, open_panel):
    card = open_panel(**PHONE)
    card.open("Library")
    card.button("New palette").tap()
    card.field("Colour 1").fill("#0000ff")
    card.field("Colour 2").fill("#ff0000")
    card.button("Remove colour 3").tap()
    card.field("Position of colour 1").fill("25")
    card.field("Position of colour 2").press("Home")
    card.field("Position of colour 2, as a number").fill("25")
    card.page.keyboard.press("Enter")
    expect(card.root.get_by_text("Give it a name first.")).to_be_visible()
    card.expect_leds("b" * 10 + "r" * 30, within=PREVIEW)
    card.expect_to_fit()
    card.page.keyboard.type("Harbour\n")
    expect(card.button("Change Harbour")).to_be_visible()
    assert saved("palette", "Harbour") == {"colors": ["#0000ff", "#ff0000"], "positions": [0.25, 0.25]}

    card.button("New playlist").tap()
    name_field(card).fill("Evening")
    card.button("Add a step").tap()
    card.field("Effect of step 3").select_option("Gradient")
    card.button("Settings of step 3").tap()
    step = card.root.get_by_role("group", name="Step 3")
    step.get_by_role("button", name="Harbour").tap()
    card.expect_leds("b" * 10 + "r" * 30, within=PREVIEW)
    step.get_by_label("This step lasts").fill("soon")
    expect(card.root.locator(".problems")).to_contain_text("soon")
    step.get_by_label("This step lasts").fill("2 min")
    card.expect_to_fit()
    card.button("Move step 3 up").press("Enter")
    card.page.keyboard.press("Enter")
    card.button("Remove step 2").tap()
    card.field("Shuffle").tap()
    card.button("Save").tap()
    expect(card.button("Change Evening")).to_be_visible()
    steps = [{"effect": "Gradient(palette=Harbour)", "duration": 120}, "Twinkle"]
    evening = {"steps": steps, "duration": 30, "fade": 2, "shuffle": True, "repeat": True}
    assert saved("playlist", "Evening") == evening

    card.button("Change Evening").tap()
    card.field("Repeat").tap()
    card.button("Save").tap()
    card.tab.until(lambda: saved("playlist", "Evening") == evening | {"repeat": False}, "no repeat")
    assert ha.state("light.office")["state"] == "off"


def test_the_suggested_tile_shows_its_light_and_picks_an_effect(ha, room, open_tab):
    card = Card(open_tab())
    page = card.page
    save_dashboard(ha, [])
    ha.call("light.turn_on", entity_id="light.shelf", rgb_color=[0, 0, 255])
    page.goto(f"/{DASHBOARD}/0?edit=1")
    page.get_by_role("button", name="Add card").click()
    page.locator("hui-dialog-create-card").get_by_role("textbox").fill("Office")
    page.locator("hui-dialog-create-card").get_by_text("Office", exact=True).first.click()
    card.root.scroll_into_view_if_needed()
    expect(card.segment("Desk")).to_be_visible()
    card.root = page.locator("hui-tile-card", has=page.locator("pixel-chain-strip"))
    card.root.scroll_into_view_if_needed()
    card.expect_leds("." * 8 + "b" * 8, within="pixel-chain-strip")

    features = [{"type": "custom:pixel-chain-strip"}, {"type": "custom:pixel-chain-effects"}]
    save_dashboard(ha, [{"type": "tile", "entity": "light.desk", "features": features}])
    page.goto(f"/{DASHBOARD}")
    card.button("Comet").click()
    assert card.button("Comet").locator("canvas.dots").bounding_box()["width"] > 80
    runs(ha, card, "Comet")
    ha.call("pixel_chain.set_effect", entity_id="light.desk", effect="Pattern", colors="red red blue")
    card.expect_leds("rrbrrbrr", within="pixel-chain-strip")
    expect(card.button("Pattern")).to_have_attribute("aria-pressed", "true")
    expect(card.button("Pattern")).to_be_in_viewport()

"""The effect picker."""

from playwright.sync_api import expect
import pytest

from .page import DASHBOARD, Card


def test_on_a_wide_card_the_thumbnails_scroll_beside_the_settings(ha, room, open_tab):
    ha.call("pixel_chain.set_effect", entity_id="light.desk", effect="Pattern")
    view = {"type": "panel", "cards": [{"type": "custom:pixel-chain-card"}]}
    ha.ws("lovelace/config/save", url_path=DASHBOARD, config={"views": [view]})
    card = Card(open_tab(reduced_motion="reduce"))
    card.page.goto(f"/{DASHBOARD}")
    card.button("Effects").click()
    expect(card.root.get_by_text("Exactly these colours")).not_to_contain_text("`")

    def end_level():
        tiles, save = card.root.locator(".tiles").bounding_box(), card.button("Save preset").bounding_box()
        return tiles["y"] + tiles["height"] == pytest.approx(save["y"] + save["height"], abs=10)

    card.tab.until(end_level, "the thumbnails to end where the settings do")


def test_pick_tune_and_save_an_effect(ha, room, open_card):
    card = open_card()

    def runs(text, light="light.shelf"):
        card.tab.until(lambda: ha.state(light)["attributes"].get("effect") == text, text)

    card.button("Effects").click()
    card.segment("Shelf").click()
    card.button("Moving").click()
    thumbnail = card.button("Comet").locator("canvas.dots")
    thumbnail.scroll_into_view_if_needed()
    pictures = set()
    card.tab.until(
        lambda: pictures.add(thumbnail.evaluate("c => c.toDataURL()")) or len(pictures) > 3, "motion"
    )

    card.button("Comet").click()
    runs("Comet")
    expect(card.field("Speed")).to_be_visible()
    expect(card.field("Angle")).to_have_count(0)
    for _ in range(4):
        card.field("Speed").press("ArrowRight")
    card.root.get_by_role("group", name="Colours").get_by_role("button", name="Ocean").click()
    card.field("Backwards").check()
    runs("Comet(speed=2, palette=Ocean, reverse=true)")

    card.field("Name for a preset").fill("Rainbow")
    card.button("Save preset").click()
    expect(card.root.get_by_role("alert")).to_contain_text("Rainbow")
    card.field("Name for a preset").fill("Harbour")
    card.field("Name for a preset").press("Enter")
    runs("Harbour")

    card.field("Light").select_option(label="Office")
    expect(card.segment("Desk")).to_have_attribute("aria-pressed", "true")
    card.button("Presets").click()
    card.button("Harbour").click()
    runs("Harbour @ Office", "light.desk")
    expect(card.field("Speed")).to_have_attribute("aria-valuetext", "2\N{MULTIPLICATION SIGN}")
    card.button("Delete preset").click()
    card.button("Delete for everyone").click()
    expect(card.button("Harbour")).to_have_count(0)
    assert "Harbour" not in ha.state("light.desk")["attributes"]["effect_list"]

    # The tuner follows a change from elsewhere.
    ha.call("pixel_chain.set_effect", entity_id="light.office", effect="Gradient", colors=["red", "red"])
    expect(card.field("Speed")).to_be_hidden()
    card.expect_leds("rrrrrrrrrrrrrrrr....")
    card.field("Colour 1").fill("#0000ff")
    card.button("Remove the last colour").click()
    card.expect_leds("bbbbbbbbbbbbbbbb....")

    card.button("Pattern").click()
    card.field("Speed").press("End")
    card.tab.until(lambda: "speed=8" in ha.state("light.office")["attributes"]["effect"], "a speed")
    card.field("Speed").press("Home")
    card.tab.until(lambda: "speed" not in ha.state("light.office")["attributes"]["effect"], "no speed")

    card.button("Sunrise").click()
    card.field("Duration").fill("25")
    card.field("Duration").press("Enter")
    runs("Sunrise(duration=25min)", "light.office")
    card.button("No effect").click()
    runs("off")

"""The effect picker."""

from playwright.sync_api import expect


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

    card.button("Sunrise").click()
    card.field("Duration").fill("25")
    card.field("Duration").press("Enter")
    runs("Sunrise(duration=25min)", "light.office")
    card.button("No effect").click()
    runs("off")

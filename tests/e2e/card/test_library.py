"""Presets in the effect picker and in the library's list: nothing is replaced or lost unasked."""

from playwright.sync_api import expect
import pytest

DOUBLE = "2\N{MULTIPLICATION SIGN}"


@pytest.fixture
def presets(ha, room):
    """Return what reads the presets. There are two, and a scene uses the first."""

    def read():
        listed = ha.call("pixel_chain.get_layout", response=True)["layout"].get("presets", [])
        return {preset["name"]: preset["effect"] for preset in listed}

    ha.call("pixel_chain.save_preset", name="Night light", effect="Candle")
    ha.call("pixel_chain.save_preset", name="Reef", effect="Comet", palette="Ocean")
    evening = {"light.shelf": {"state": "on", "effect": "Night light"}}
    ha.call("scene.create", scene_id="evening", entities=evening)
    yield read
    ha.call("scene.delete", entity_id="scene.evening")
    for name in read():
        ha.call("pixel_chain.delete_preset", name=name)


def double_speed(card):
    card.field("Speed").fill("1")


def test_the_picker_loses_no_tuning_and_no_preset_to_one_gesture(ha, presets, open_panel):
    card = open_panel()
    question = card.root.get_by_role("alertdialog")

    def runs(text):
        card.tab.until(lambda: ha.state("light.desk")["attributes"].get("effect") == text, text)

    card.open_light("Desk")
    card.effect("Chase").click()
    double_speed(card)
    runs("Chase(speed=2)")
    card.effect("Chase").click()
    expect(card.field("Speed")).to_have_attribute("aria-valuetext", DOUBLE)
    card.effect("Reef").click()
    runs("Reef")
    card.effect("Chase").click()
    runs("Chase(speed=2)")

    card.field("Name for a preset").fill("Nightlight")
    card.button("Save preset").dblclick()
    expect(question).to_contain_text("This would replace “Night light”. The scene evening would change")
    card.button("Cancel").click()
    assert presets()["Night light"] == "Candle"
    # Tuning withdraws the question, whose answer would save what was there before.
    card.button("Save preset").click()
    expect(question).to_be_visible()
    card.field("Speed").fill("2")
    expect(question).to_be_hidden()
    card.button("Save preset").click()
    card.button("Replace").click()
    runs("Night light")
    assert presets()["Night light"] == "Chase(speed=4)"

    card.effect("Reef").click()
    expect(card.root.locator(".bar").get_by_text("Comet")).to_be_visible()
    double_speed(card)
    runs("Comet(speed=2, palette=Ocean)")
    expect(card.effect("Reef")).to_have_attribute("aria-pressed", "true")
    card.effect("Reef").click()
    card.button("Update “Reef”").click()
    runs("Reef")
    assert presets()["Reef"] == "Comet(speed=2, palette=Ocean)"
    card.field("Backwards").check()
    runs("Comet(speed=2, palette=Ocean, reverse=true)")
    card.button("Reset").click()
    runs("Reef")
    expect(card.field("Backwards")).not_to_be_checked()

    card.button("Delete preset").dblclick()
    expect(card.button("Delete for everyone")).to_be_enabled()
    card.button("Cancel").click()
    expect(question).to_be_hidden()
    assert "Reef" in presets()

    # The list changes what isn't running, and lights nothing.
    ha.call("light.turn_off", entity_id="light.desk")
    card.open("Library")
    library = card.root.get_by_role("region", name="Library")
    card.button("Change Night light").click()
    library.get_by_role("combobox", name="Effect").select_option("Rainbow")
    library.get_by_label("Backwards").check()
    card.button("Save").click()
    expect(library.locator("p[role=status]:visible")).to_have_text("Saved “Night light”.")
    assert presets()["Night light"] == "Rainbow(reverse=true)"
    assert ha.state("light.office")["state"] == "off"

    card.button("Rename Night light").press("Enter")
    card.page.keyboard.type("reef\n")
    expect(library.get_by_role("alert")).to_contain_text("“Reef” exists")
    card.field("New name").fill("Glow worm")
    card.button("Rename").click()
    expect(library.get_by_text("Formerly Night light")).to_be_visible()
    ha.call("scene.turn_on", entity_id="scene.evening")
    assert ha.state("light.shelf")["attributes"]["effect"] == "Glow worm"

    card.button("Delete Glow worm").dblclick()
    expect(question).to_contain_text("The scene evening uses it")
    assert "Glow worm" in presets()
    card.button("Delete for everyone").click()
    expect(library.get_by_role("listitem")).to_have_count(1)
    assert list(presets()) == ["Reef"]

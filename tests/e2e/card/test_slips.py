"""In the library, nothing is lost by a slip: drafts, conflicts, and what is deleted."""

from playwright.sync_api import expect
import pytest

from tests.support.browser import PHONE

from .conftest import ROOM

KINDS = ("scene", "playlist", "preset", "formula", "palette")


@pytest.fixture
def saved(ha, room):
    """Return what reads a kind's items, by name."""

    def listed(kind):
        items = ha.call("pixel_chain.get_layout", response=True)["layout"].get(f"{kind}s", [])
        return {each.pop("name"): each for each in items}

    yield listed
    for kind in KINDS:
        for name in listed(kind):
            ha.call(f"pixel_chain.delete_{kind}", name=name)


def says(card, text):
    expect(card.root.get_by_text(text)).to_be_in_viewport()


def test_drafts_outlast_leaving_a_reload_and_another_editor(ha, saved, open_panel):
    ha.call("pixel_chain.save_formula", name="Mine", formula="hsv(x)")
    ha.call("pixel_chain.save_preset", name="Reef", effect="Comet", brightness=40)
    ha.call("pixel_chain.save_playlist", name="Dusk", steps=["dark orange", "Reef(speed=3)"])
    card = open_panel("/library", **PHONE)

    card.button("Change Mine").tap()
    card.field("Formula").fill("hsv(x + ")
    card.field("Start from").select_option("Prism")
    card.field("Formula").fill("hsv(t)")
    card.button("Back").tap()
    ha.call("pixel_chain.rename_formula", name="Mine", new_name="Ours")
    card.open("Library")
    expect(card.field("Formula")).to_have_value("hsv(t)")
    card.page.reload()
    says(card, "“Mine” has unsaved changes.")

    card.button("Change Dusk").tap()
    expect(card.field("Colour of step 1")).to_have_value("#ff8c00")
    card.button("Add a step").tap()
    card.field("Effect of step 3").select_option(label="A dark pause")
    card.field("Colour of step 1").fill("#00ff00")
    card.field("Each step lasts").fill("2 min")
    card.expect_to_fit()
    ha.call("pixel_chain.save_playlist", name="Dusk", steps=["Fire"])
    card.page.reload()
    card.button("Change Dusk").tap()
    card.button("Save").tap()
    says(card, "Somebody else has changed or deleted “Dusk”")
    assert saved("playlist")["Dusk"]["steps"] == ["Fire"]
    # An edit withdraws the question, whose answer would save what was there before.
    card.button("Move step 3 up").tap()
    expect(card.button("Save anyway")).to_be_hidden()
    card.button("Save").tap()
    card.button("Save anyway").tap()
    says(card, "Saved “Dusk”.")
    dusk = saved("playlist")["Dusk"]
    assert (dusk["steps"], dusk["duration"]) == (["#00ff00", "#000000", "Reef(speed=3)"], 120)

    card.button("Continue").tap()
    card.field("Start from").select_option(label="My text")
    expect(card.field("Formula")).to_have_value("hsv(x + ")
    card.field("Formula").fill("hsv(x + 1)")
    card.button("Save").tap()
    says(card, "Saved “Ours”.")
    assert saved("formula") == {"Ours": {"formula": "hsv(x + 1)", "former_names": ["Mine"]}}
    expect(card.button("Continue")).to_be_hidden()

    card.button("Delete Reef").tap()
    says(card, "use it: Dusk")
    expect(card.button("Delete for everyone")).to_be_hidden()
    card.button("Recently deleted").tap()
    card.button("Bring back Dusk").first.tap()
    says(card, "Brought back “Dusk”.")
    assert saved("playlist")["Dusk"]["steps"] == ["Fire"]


def test_scenes_are_changed_in_a_list_that_draws_only_what_is_on_screen(ha, room, saved, open_panel):
    presets = [{"name": f"Look {number}", "effect": "Flag"} for number in range(1, 73)]
    ha.call("pixel_chain.set_layout", config_entry_id=room, layout=ROOM | {"presets": presets})
    ha.call("light.turn_on", entity_id="light.desk", rgb_color=[255, 0, 0])
    card = open_panel("/library", **PHONE)

    card.button("New scene").tap()
    expect(card.field("Name")).to_be_focused()
    card.page.keyboard.type("Reading\n")
    expect(card.button("Activate “Reading”")).to_be_in_viewport()
    assert list(saved("scene")["Reading"]["lights"]) == ["light.desk"]
    card.button("Update “Reading”").tap()
    card.field("Shelf").tap()
    card.button("Update").tap()
    card.tab.until(lambda: saved("scene")["Reading"]["lights"].get("light.shelf") == "off", "the shelf")
    card.button("Rename Reading").tap()
    expect(card.field("New name")).to_be_focused()
    card.page.keyboard.type("Study\n")
    card.button("Delete Study").tap()
    card.button("Delete for everyone").tap()
    says(card, "Deleted “Study”.")
    assert saved("scene") == {}
    card.button("Recently deleted").tap()
    card.button("Bring back Study").first.tap()
    ha.call("light.turn_off", entity_id="light.desk")
    card.button("Activate “Study”").tap()
    card.tab.until(lambda: ha.state("light.desk")["state"] == "on", "the scene")

    card.page.evaluate("scrollTo(0, 1e6)")
    expect(card.button("Change Look 72")).to_be_in_viewport()
    expect(card.button("Change Look 24")).to_have_count(0)
    card.button("Change Look 72").tap()
    card.button("Cancel").tap()
    expect(card.button("Change Look 72")).to_be_focused()
    expect(card.button("Change Look 72")).to_be_in_viewport()
    card.field("Find by name").fill("look 24")
    expect(card.root.get_by_role("listitem")).to_have_count(1)

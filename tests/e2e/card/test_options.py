"""The card's options."""

from playwright.sync_api import expect

from .page import DASHBOARD, save_dashboard

HALL = {
    "chains": [
        {"name": "Stair", "output": 1, "chip": "tm1804b", "pixels": 4},
        {"name": "Porch", "output": 2, "chip": "tm1804b", "pixels": 4},
    ],
    "segments": [{"name": "Step", "pixels": "1/1-4"}, {"name": "Door", "pixels": "2/1-4"}],
    "groups": [{"name": "Steps", "segments": ["Step"]}, {"name": "Outside", "segments": ["Door"]}],
}


def test_one_output_shows_alone_and_is_chosen_by_its_chains_name(ha, room, add_bridge, open_card):
    add_bridge(HALL)
    ha.call("light.turn_on", entity_id=["light.door", "light.step"], rgb_color=[0, 0, 255])
    card = open_card({"outputs": [2], "pixels_per_row": "2", "hide_effects": True, "hide_editor": True})
    page = card.page

    expect(card.root.locator(".groups button")).to_have_text(["Outside"])
    expect(card.root.locator(".caption .name")).to_have_text(["Porch"])
    expect(card.root.get_by_text("No chain to show.")).to_be_hidden()
    card.expect_leds("bb", row=1)
    expect(card.button("Build")).to_be_hidden()
    card.open_light("Door")
    expect(card.button("Red")).to_be_visible()
    expect(card.field("Find an effect")).to_be_hidden()

    # Its All off stays within its outputs.
    options = {"type": "custom:pixel-chain-card", "outputs": 2, "list_lights": True, "hide_groups": True}
    save_dashboard(ha, [options])
    expect(card.root.locator(".words .name")).to_have_text(["Door"])
    card.button("All off").click()
    card.expect_leds("....", within=".lamp")
    assert ha.state("light.step")["state"] == "on"
    save_dashboard(ha, [{"type": "custom:pixel-chain-card", "outputs": [2]}])

    page.goto(f"/{DASHBOARD}/0?edit=1")
    page.locator("hui-card-options .card-actions ha-button").first.click()
    dialog = page.locator("hui-dialog-edit-card")
    chains = dialog.locator("ha-selector-select")
    chains.locator("ha-input-chip .trailing.action").click()
    # The button is called Add since Home Assistant 2026.12.
    chains.get_by_role("button", name="Chains").or_(chains.get_by_text("Add", exact=True)).click()
    page.get_by_text("Stair (").locator("visible=true").click()

    # The other bridge has an output 1 too.
    preview = dialog.locator("pixel-chain-card")
    expect(preview.locator(".caption .name")).to_have_text(["Stair"])
    expect(preview.locator(".groups button")).to_have_text(["Steps"])

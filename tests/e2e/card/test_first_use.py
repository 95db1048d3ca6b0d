"""From an empty Home Assistant to red pixels, with nothing but the mouse and the keyboard."""

import re

from playwright.sync_api import expect

from .page import DASHBOARD, Card, enter_virtual_port, save_dashboard, segments


def describe_strip(tab, name, pixels):
    dialog = tab.page.locator("dialog-data-entry-flow")
    expect(dialog.get_by_text("Describe the strip")).to_be_visible()
    dialog.get_by_role("textbox", name="Name").fill(name)
    # Before the chip, whose list takes the focus back as it closes.
    dialog.get_by_role("spinbutton", name="Pixels").first.fill(str(pixels))
    dialog.locator("ha-selector-select", has_text="Chip").first.click()
    tab.page.get_by_role("dialog", name="Chip").get_by_role("textbox").fill("1804")
    tab.page.get_by_text("TM1804B", exact=True).locator("visible=true").click()
    assert tab.untranslated() == []
    dialog.get_by_role("button", name="Submit").click()
    finish = dialog.get_by_role("button", name=re.compile("finish", re.IGNORECASE))
    expect(finish).to_be_visible()
    assert tab.untranslated() == []
    finish.click()
    expect(finish).to_be_hidden()


def test_add_the_integration_a_chain_and_the_card_then_split_and_turn_red(ha, open_tab):
    tab = open_tab()
    page = tab.page

    page.goto("/config/integrations/dashboard")
    page.get_by_role("button", name="Add integration").click()
    page.locator("dialog-add-integration").get_by_role("textbox").fill("Pixel Chain")
    page.locator("ha-integration-list-item", has_text="Pixel Chain").click()
    enter_virtual_port(page)
    assert tab.untranslated() == []
    page.get_by_role("button", name="Submit").click()
    describe_strip(tab, "Desk", 10)

    page.goto("/config/integrations/integration/pixel_chain")
    page.get_by_role("button", name="Add chain").click()
    describe_strip(tab, "Shelf", 12)
    assert tab.untranslated() == []

    # The picker previews Home Assistant's own cards too, which want the internet and other integrations.
    assert tab.errors == []
    tab.excused += [r"ERR_FAILED \(https://demo\.home-assistant\.io/", '"code":"unknown_command"']
    save_dashboard(ha, [])
    page.goto(f"/{DASHBOARD}/0?edit=1")
    page.get_by_role("button", name="Add card").click()
    page.get_by_role("tab", name="By card").click()
    page.locator("hui-card-picker").get_by_role("textbox").fill("Pixel Chain")
    page.locator("hui-card-picker .card", has_text="Pixel Chain").click()
    dialog = page.locator("hui-dialog-edit-card")
    dialog.get_by_role("textbox", name="Title").fill("My strips")
    expect(dialog.locator("pixel-chain-card").get_by_role("heading", name="My strips")).to_be_visible()
    assert tab.untranslated() == []
    dialog.get_by_role("button", name="Save").click()
    expect(dialog.locator("pixel-chain-card")).to_have_count(0)
    page.get_by_role("button", name="Done").click()

    card = Card(tab)
    card.open("Segments")
    card.segment("Shelf").click()
    card.button("Split").click()
    card.field("Name").fill("Books")
    assert tab.untranslated() == []
    card.save()
    (entry,) = ha.get("/api/config/config_entries/entry?domain=pixel_chain")
    assert segments(ha, entry["entry_id"]) == {"Desk": "1/1-10", "Shelf": "2/1-6", "Books": "2/7-12"}

    card.segment("Books").click()
    card.button("Red").click()
    card.expect_leds("rrrrrr", within=".hero")
    card.button("Back").click()

    card.expect_leds("......rrrrrr", row=1)
    card.expect_leds("..........", row=0)
    assert ha.frame(entry["entry_id"])[2] == bytes(18) + b"\xff\x00\x00" * 6

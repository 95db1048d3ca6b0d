"""Moving in from WLED's backup files, through Home Assistant's own screens."""

import json

from playwright.sync_api import expect

from tests.support.wled import BLUE, config, output, preset, presets, seg

from .page import enter_virtual_port

FILES = {
    "wled_cfg.json": config(output(4)),
    "wled_presets.json": presets(preset("<i>Flag</i> *1*", seg(0, 2, n="Door"), seg(2, 4, BLUE))),
}


def test_upload_the_backup_read_the_preview_and_play_a_scene(ha, open_tab):
    tab = open_tab()
    page, dialog = tab.page, tab.page.locator("dialog-data-entry-flow")

    def submit(then, button="Submit"):
        assert tab.untranslated() == []
        dialog.get_by_role("button", name=button).click()
        expect(dialog.get_by_text(then).first).to_be_visible()

    page.goto("/config/integrations/dashboard")
    page.get_by_role("button", name="Add integration").click()
    page.locator("dialog-add-integration").get_by_role("textbox").fill("Pixel Chain")
    page.locator("ha-integration-list-item", has_text="Pixel Chain").click()
    dialog.locator("ha-selector-boolean", has_text="From a WLED board").locator("ha-switch").click()
    submit("You see a preview")
    dialog.get_by_text("Backup files", exact=True).click()
    for at, (name, content) in enumerate(FILES.items()):
        field = dialog.locator("ha-selector-file").nth(at)
        file = {"name": name, "mimeType": "application/json", "buffer": json.dumps(content).encode()}
        field.locator("input[type=file]").set_input_files(file)
        tab.until(lambda field=field: field.evaluate("(field) => field.value"), name)
    submit("What will drive the LEDs?")
    dialog.get_by_text("A new bridge", exact=True).click()
    submit("Connect the new bridge")
    enter_virtual_port(page)
    submit("Import this?")
    expect(dialog.get_by_role("listitem").filter(has_text="Scene")).to_have_text("Scene <i>Flag</i> *1*")
    submit("The import is done", "Import")

    (entry,) = ha.get("/api/config/config_entries/entry?domain=pixel_chain")
    assert not any(ha.frame(entry["entry_id"])[1])
    ha.call("scene.turn_on", entity_id="scene.i_flag_i_1")
    assert ha.frame(entry["entry_id"])[1].hex(" ", 3) == "ff0000 ff0000 0000ff 0000ff"
    # The library outlasts the bridge, and other tests count its items.
    ha.call("pixel_chain.delete_scene", name="<i>Flag</i> *1*")

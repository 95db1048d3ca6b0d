"""The card's options of 1.0.0, on a dashboard of a real Home Assistant in Chromium."""

from playwright.sync_api import expect

from tests.support.browser import browser
from tests.support.real_ha import real_ha

LAYOUT = {
    "chains": [
        {"name": "Wall", "output": 1, "chip": "tm1804b", "pixels": 12},
        {"name": "Ceiling", "output": 2, "chip": "tm1804b", "pixels": 12},
    ],
    "segments": [{"name": "Desk", "pixels": "1/1-12"}, {"name": "Bed", "pixels": "2/1-12"}],
    "groups": [{"name": "Office", "segments": ["Desk"]}],
}
SWITCHES = ("hide_names", "hide_groups", "hide_effects", "hide_editor")


def test_each_option_changes_what_the_card_shows(tmp_path):
    with real_ha(tmp_path) as ha, browser(ha, viewport={"width": 1280, "height": 2000}) as tab:
        house = ha.add_bridge("virtual", chip="tm1804b", pixels=1)
        ha.call("pixel_chain.set_layout", config_entry_id=house, layout=LAYOUT)
        ha.add_bridge("virtual", name="Fence", chip="tm1804b", pixels=1)
        options = {"title": "Mine", "config_entry_id": house, "outputs": [1], "pixels_per_row": 4}
        cards = [
            {"type": "custom:pixel-chain-card"},
            {"type": "custom:pixel-chain-card", **options, **dict.fromkeys(SWITCHES, True)},
        ]
        ha.ws("lovelace/dashboards/create", url_path="my-lights", title="Lights")
        ha.ws("lovelace/config/save", url_path="my-lights", config={"views": [{"cards": cards}]})
        tab.page.goto("/my-lights")
        mine = tab.page.get_by_role("heading", name="Mine", exact=True)
        tuned = tab.page.locator("pixel-chain-card").filter(has=mine)
        plain = tab.page.locator("pixel-chain-card").filter(has_not=mine)

        wall = tuned.get_by_role("group", name="Wall", exact=True)
        expect(wall.locator("canvas.dots")).to_have_count(3)
        for card, count in ((plain, 1), (tuned, 0)):
            for part in (
                card.get_by_role("group", name="Fence", exact=True),
                card.get_by_role("group", name="Ceiling", exact=True),
                card.get_by_text("Desk", exact=True),
                card.get_by_role("button", name="Office"),
                card.get_by_role("button", name="Build", exact=True),
            ):
                expect(part.locator("visible=true")).to_have_count(count)

        # The tabs Effects and Edit are now a light's page and Build.
        for card, count in ((plain, 1), (tuned, 0)):
            card.get_by_role("button", name="Desk, ").click()
            page = tab.page.locator("pixel-chain-card", has=tab.page.get_by_role("heading", name="Desk"))
            expect(page.get_by_role("button", name="Red", exact=True)).to_be_visible()
            expect(page.get_by_label("Find an effect").locator("visible=true")).to_have_count(count)
            page.get_by_role("button", name="Back", exact=True).click()

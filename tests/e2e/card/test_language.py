"""A user who reads German, in a home whose language is English."""

import re

from playwright.sync_api import expect
import pytest

from tests.support.browser import PHONE

from .page import DASHBOARD, save_dashboard


@pytest.fixture
def choose_language(ha):
    """As the user's profile does. Open pages follow."""

    def choose(language):
        ha.ws("frontend/set_user_data", key="language", value={"language": language})

    yield choose
    choose("en")


def test_the_panel_and_a_tile_speak_german_and_send_english(ha, room, choose_language, open_panel):
    # Lavender is also a built-in palette, and Chessboard an effect.
    ha.call("pixel_chain.save_preset", name="Lavender", effect="Rainbow")
    ha.call("pixel_chain.save_palette", name="Chessboard", colors=["red", "blue"])
    ha.call("pixel_chain.set_favorites", entity_id="light.desk", effects=["Breathe(speed=2)", "Lavender"])
    ha.call("light.turn_on", entity_id="light.office", brightness=255, effect="Candle(speed=2)")
    choose_language("de")
    panel = open_panel(**PHONE)
    page, root = panel.page, panel.root

    expect(root.locator(".words .summary")).to_have_text([re.compile(r"100\s?% · Kerze")] * 3)
    panel.open_light("Desk")
    expect(root.get_by_role("region", name="Favoriten").locator(".tile")).to_have_text(["Atmen", "Lavender"])
    tiles = root.locator(".browser .tile")
    expect(tiles.filter(has_text=re.compile("^(Polarlicht|Kerze|Atmen)$"))).to_have_text(
        ["Atmen", "Kerze", "Polarlicht"]
    )
    for typed in ("candy c", "stange"):
        root.locator(".browser .search").fill(typed)
        expect(tiles).to_have_text(["Zuckerstange"])
    tiles.click()
    panel.button("Einstellungen").click()
    expect(root.get_by_text("Farbstreifen drehen sich")).to_be_visible()
    panel.button("Alle Paletten").click()
    expect(panel.button("Chessboard")).to_be_visible()
    panel.button("Lavendel").click()
    running = "Candy Cane(palette=Lavender)"
    panel.tab.until(lambda: ha.state("light.desk")["attributes"]["effect"] == running, running)
    panel.expect_to_fit()

    choose_language("en")
    expect(root.locator(".bar h3")).to_have_text("Candy Cane")
    panel.open("Segments")
    choose_language("de")
    expect(panel.button("Reparieren")).to_be_in_viewport(ratio=1)
    panel.segment("Shelf").click()
    panel.button("Entfernen").click()
    panel.button("Speichern").click()
    expect(root.get_by_text("Leuchten, die gelöscht werden: Shelf.")).to_be_visible()
    expect(panel.button("Trotzdem speichern")).to_be_in_viewport(ratio=1)

    features = [{"type": "custom:pixel-chain-effects"}]
    save_dashboard(ha, [{"type": "tile", "entity": "light.desk", "features": features}])
    page.goto(f"/{DASHBOARD}")
    picker = page.locator("pixel-chain-effects .tile")
    expect(picker).to_contain_text(["Kein Effekt", "Atmen", "Lavender"])
    choose_language("en")
    expect(picker).to_contain_text(["No effect", "Breathe", "Lavender"])

    ha.call("pixel_chain.delete_preset", name="Lavender")
    ha.call("pixel_chain.delete_palette", name="Chessboard")

"""What the card's editors ask about an item that isn't saved yet."""

from custom_components.pixel_chain.websocket.thumbnails import PIXELS
from tests.support.lights import act, layout

from .conftest import words

GREEN = [0, 255, 0]
TANK = {"kind": "formulas", "fields": {"formula": 'rgb(state("sensor.tank"), 0, 1)'}}


async def test_a_preview_follows_a_state_saves_nothing_and_is_for_those_who_may_save(
    hass, open_card, add_bridge, resident
):
    await add_bridge(layout({"Desk": "1-10"}))
    hass.states.async_set("sensor.tank", "0")
    card = await open_card()
    await card.ask("preview", **TANK, rgb_color=GREEN)
    assert words((await card.news())["pictures"]["draft"]) == ["0000ff"] * PIXELS
    assert await card.news() is None
    hass.states.async_set("sensor.tank", "1")
    assert words((await card.news())["pictures"]["draft"]) == ["ff00ff"] * PIXELS
    assert "formulas" not in (await act(hass, "get_layout"))["layout"]

    other = await open_card(resident)
    assert await other.refusal("preview", **TANK, rgb_color=GREEN) == "unauthorized"
    assert await other.refusal("check_draft", **TANK) == "unauthorized"
    await other.ask("check_draft", kind="presets", fields={"effect": "Comet"})


async def test_a_draft_is_refused_as_saving_it_would_be(hass, open_card, add_bridge):
    await add_bridge(layout({"Desk": "1-10"}))
    await act(hass, "save_playlist", name="Inner", steps=["Comet"])
    await act(hass, "save_playlist", name="Outer", steps=["Inner"])
    card = await open_card()
    for kind, fields, key in (
        ("formulas", {"formula": "hsv(heet)"}, "formula_name_unknown"),
        ("palettes", {"colors": "red blue", "positions": [1, 0]}, "palette_positions_order"),
        ("presets", {"effect": "Comet", "speed": 99}, "effect_speed_invalid"),
        ("playlists", {"steps": []}, "playlist_steps_count"),
    ):
        assert await card.refusal("check_draft", kind=kind, fields=fields) == key
    circle = {"kind": "playlists", "fields": {"steps": ["Outer"]}}
    await card.ask("check_draft", **circle)
    assert await card.refusal("check_draft", name="Inner", **circle) == "playlist_holds_itself"

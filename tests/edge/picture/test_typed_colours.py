"""Temperatures and repeats, wherever colours are typed."""

import pytest

from tests.support.lights import act, apply_scene, layout, off, on, pixels, take_scene


@pytest.mark.usefixtures("clock")
async def test_one_pixel_in_twenty_is_lit_by_its_white_led_alone(hass, board, add_bridge):
    await add_bridge(layout({"Roof": "1-45"}, chip="sk6812_rgbw", order="rgbw", white_kelvin=2700, pixels=45))
    downlights = [[0, 0, 0, 255 * (pixel % 20 == 0)] for pixel in range(45)]

    await on(hass, "roof", effect="Pattern(colors=2700K black*19)", brightness=255)
    await take_scene(hass, "roof")
    await off(hass, "roof")
    await apply_scene(hass)
    assert pixels(board.shown(1), 4).tolist() == downlights

    await act(hass, "save_palette", name="Sparse", colors="2700K black*19")
    await on(hass, "roof", effect="Pattern(palette=Sparse)")
    assert pixels(board.shown(1), 4).tolist() == downlights

    await off(hass, "roof")
    await act(hass, "overlay", "roof", colors=["2700K", "black*19"] * 2 + ["2700K"])
    assert pixels(board.shown(1), 4).tolist() == downlights

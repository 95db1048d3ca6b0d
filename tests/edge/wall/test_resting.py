"""What a bridge shows once it has lost Home Assistant, and that it stays within the current limit."""

from itertools import product

import numpy as np
import pytest

from tests.edge.wall.conftest import BLUE, DARK, OWN, hall
from tests.support.lights import act, colours, layout, off, on, shown


async def lose_home_assistant(clock, board):
    board.unplug()
    await clock.advance(30)


async def test_layers_go_and_fades_end(hass, clock, board, add_bridge):
    await add_bridge(layout({"A": "1-2", "B": "3-4", "C": "5-6", "D": "7-8"}, pixels=8, gamma=1))
    await on(hass, "a b d", **BLUE)
    await off(hass, "b", transition=600)
    await on(hass, "c", transition=600, **BLUE)
    await on(hass, "d", effect="Sunset")
    await act(hass, "overlay", "a b", rgb_color=[0, 255, 0], duration=600)
    await clock.advance(1)
    assert colours(board)[:4] == ["00ff00"] * 4
    await lose_home_assistant(clock, board)
    assert colours(board) == OWN + DARK + OWN + DARK


async def test_the_last_command_is_not_undone(hass, clock, board, add_bridge, come_back):
    await add_bridge(hall())
    for changes, wait_s, switches_off in ((2, 0, False), (20, 1, False), (20, 0, True)):
        for step in reversed(range(changes)):
            await on(hass, "hall", rgb_color=[step, 0, 255], brightness=255)
        if switches_off:
            await off(hass, "hall")
        await clock.advance(wait_s)
        await lose_home_assistant(clock, board)
        assert colours(board) == (DARK if switches_off else OWN)
        await come_back()


@pytest.mark.parametrize("effect", ["Blink", "Breathe", "Comet", "Pulse", "Fireworks", "Sunrise", "Rainbow"])
async def test_a_light_that_is_on_is_lit(hass, clock, board, add_bridge, effect):
    await add_bridge(layout({"Hall": "1-60"}, pixels=60))
    await on(hass, "hall", effect=effect, brightness=255)
    await clock.advance(0.7)
    await lose_home_assistant(clock, board)
    pixels = shown(board)
    assert (pixels.max(axis=1) > 0).mean() > 0.1
    assert pixels.max() > 100
    assert effect != "Rainbow" or len(np.unique(pixels, axis=0)) > 30, "an effect with its own colours stays"


async def test_no_mix_of_resting_lights_and_fallbacks_passes_the_limit(
    hass, clock, board, add_bridge, press, come_back
):
    segments = {"A": "1-20", "B": {"pixels": "21-40", "fallback": {"color_name": "white"}}, "C": "41-60"}
    document = layout(segments, supplies=[{"name": "Small", "amps": 0.6}], pixels=60, supply="Small")
    document["buttons"] = [{"name": f"Wall {n}", "pin": n, "light": "AB"[n - 1]} for n in (1, 2)]
    await add_bridge(document)
    peak_ma = 0
    for lit in product((False, True), repeat=3):
        for light, is_on in zip("abc", lit, strict=True):
            await (on(hass, light, rgb_color=[255] * 3, brightness=255) if is_on else off(hass, light))
        await clock.advance(1)
        await lose_home_assistant(clock, board)
        wanted = list(lit)
        # Each button goes through its resting look, off and its fallback.
        for pin in (None, 1, 2, 1, 2, 1, 2):
            if pin:
                await press(pin)
                wanted[pin - 1] = not wanted[pin - 1]
            # The TM1804B's datasheet: 18 mA a channel, and 1.2 mA for the chip.
            current_ma = 60 * 1.2 + shown(board).sum() / 255 * 18
            peak_ma = max(peak_ma, current_ma)
            assert current_ma <= 600
            assert [part.any(axis=1).all() for part in np.split(shown(board), 3)] == wanted
        await come_back()
    assert peak_ma > 550, "the limit is used"


async def test_a_button_switches_all_of_a_light_whose_fallback_lights_few_pixels(
    hass, clock, board, add_bridge, press
):
    stair = {"pixels": "1-30", "night_light": True, "fallback": {"brightness_pct": 1}}
    document = layout({"Stair": stair}, pixels=30)
    await add_bridge(document | {"buttons": [{"name": "Wall", "pin": 1, "light": "Stair"}]})
    await on(hass, "stair", **BLUE)
    await lose_home_assistant(clock, board)
    await press()
    assert not shown(board).any()
    await press()
    assert 0 < shown(board).any(axis=1).sum() < 15


async def test_all_of_a_long_chain_of_wide_pixels_is_dark_after_a_restart(hass, clock, board, add_bridge):
    await add_bridge(layout({"Roof": "1-1000"}, pixels=1000, chip="ucs8904"))
    await on(hass, "roof", **BLUE)
    await lose_home_assistant(clock, board)
    assert any(board.shown(1)[-8:])
    board.reboot()
    assert not any(board.shown(1))

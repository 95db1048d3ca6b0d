"""A supply's limit, held against currents worked out from the datasheets."""

import random

import numpy as np
import pytest

from tests.support.current import DATASHEET_MA, amps, amps_of_frames
from tests.support.lights import act, film, layout, off, on, shown

WHITE, RED = [255, 255, 255], [255, 0, 0]
ONE_STRIP = {1: "tm1804b"}


def limited(limit_a, segments=None, **chain):
    supplies = [{"name": "Hall", "amps": limit_a}]
    return layout(segments or {"Desk": "1-100"}, supplies=supplies, supply="Hall", pixels=100, **chain)


HOUSE = {
    "supplies": [{"name": "Hall", "amps": 1.5}, {"name": "Porch", "amps": 0.6}],
    "chains": [
        {"output": 1, "chip": "tm1804b", "pixels": 60, "volts": 12, "supply": "Hall"},
        {"output": 2, "chip": "tm1803", "pixels": 20, "volts": 5, "supply": "Hall", "order": "grb"},
        {"output": 3, "chip": "tc1903", "pixels": 30, "supply": "Porch", "floor": 30},
        {"output": 4, "chip": "tm1923", "pixels": 10},
    ],
    "segments": [
        {"name": "Desk", "pixels": "1/1-40"},
        {"name": "Shelf", "pixels": "1/60-41, 2/1-20"},
        {"name": "Porch", "pixels": "3/1-30"},
        {"name": "Free", "pixels": "4/1-10"},
    ],
    "groups": [{"name": "Every", "segments": ["Desk", "Shelf", "Porch", "Free"]}],
}
HALL, PORCH = {1: "tm1804b", 2: "tm1803"}, {3: "tc1903"}


@pytest.mark.parametrize("chip", DATASHEET_MA)
async def test_white_uses_the_limit_and_no_more(hass, board, add_bridge, chip):
    await add_bridge(limited(2, chip=chip))
    await on(hass, "desk", rgb_color=WHITE)
    one_step_a = 300 * DATASHEET_MA[chip][0] / 255 / 1000
    assert 2 - one_step_a <= amps(board.shown(1), chip) <= 2
    assert (shown(board) == shown(board)[0, 0]).all()


async def test_a_picture_within_the_limit_is_untouched(hass, board, add_bridge):
    await add_bridge(limited(1.921, gamma=1))  # Red takes 100 * (18 + 1.2) mA.
    await on(hass, "desk", rgb_color=RED)
    assert (shown(board) == RED).all()
    await on(hass, "desk", rgb_color=[255, 1, 0])
    assert shown(board)[0, 0] == 254


async def test_the_figures_can_be_set(hass, board, add_bridge):
    await add_bridge(limited(2, channel_ma=10, idle_ma=5))
    await on(hass, "desk", rgb_color=WHITE)
    assert 1.98 <= amps(board.shown(1), figures=(10, 5)) <= 2


async def test_each_supply_limits_its_own_chains(hass, board, add_bridge):
    await add_bridge(HOUSE)
    await on(hass, "every", rgb_color=WHITE)
    assert 1.47 <= amps_of_frames(board, HALL)[-1] <= 1.5
    assert 0.59 <= amps_of_frames(board, PORCH)[-1] <= 0.6
    assert shown(board, 1)[0, 0] == shown(board, 2)[0, 0], "chains of one supply dim alike"
    assert (shown(board, 4) == 255).all()


@pytest.mark.parametrize(("colour", "lit"), [(WHITE, [0, 0, 0, 1]), ([255, 255, 128], [1, 1, 0, 1])])
async def test_the_white_led_counts(hass, board, add_bridge, colour, lit):
    await add_bridge(limited(1, chip="sk6812_rgbw", order="rgbw", channel_ma=20, idle_ma=1, gamma=1))
    await on(hass, "desk", rgb_color=colour)
    assert 0.97 <= amps(board.shown(1), figures=(20, 1), width=4) <= 1
    assert [int(byte > 0) for byte in board.shown(1)[:4]] == lit


@pytest.mark.parametrize("order", ["tied", "www"])
async def test_all_three_outputs_of_a_single_colour_strip_count(hass, board, add_bridge, order):
    await add_bridge(limited(2.82, order=order))  # Half of 54 mA a chip, and the idle draw.
    await on(hass, "desk")
    assert 2.79 <= amps(board.shown(1)) <= 2.82
    assert (shown(board) == 127).all()


@pytest.mark.parametrize("limit_a", [2, 1, 0.5, 0.25])
@pytest.mark.parametrize("colour", [[255, 128, 0], [40, 90, 255], [255, 200, 150]])
async def test_the_hue_is_kept(hass, board, add_bridge, colour, limit_a):
    await add_bridge(limited(limit_a, gamma=1))
    await on(hass, "desk", rgb_color=colour)
    pixel = shown(board)[0]
    assert (shown(board) == pixel).all()
    assert 4 <= pixel.max() < 255
    assert pixel == pytest.approx(np.array(colour) * pixel.max() / 255, abs=1.5)


async def test_below_the_floor_whole_pixels_go_out(hass, board, add_bridge):
    await add_bridge(limited(0.14))
    await on(hass, "desk", color_temp_kelvin=2700)
    lit = shown(board).any(axis=1)
    red, green, blue = shown(board)[lit].T
    assert ((red == 4) & (green >= 1) & (green > blue)).all(), "warm white stays warm"
    assert 0.139 <= amps(board.shown(1)) <= 0.14
    assert abs(lit[:50].sum() - lit[50:].sum()) <= 2, "the lit pixels are spread along the strip"


async def test_a_limit_below_the_idle_draw_leaves_all_dark(hass, clock, board, add_bridge):
    await add_bridge(limited(0.1))
    await on(hass, "desk", effect="Rainbow", transition=1)
    await clock.advance(2)
    await on(hass, "desk", effect="off")
    await clock.advance(9)
    assert not film(board).any()
    assert hass.states.get("binary_sensor.hall_limiting").state == "on"
    assert float(hass.states.get("sensor.hall_current").state) == 0.12


@pytest.mark.parametrize("seed", range(3))
async def test_no_frame_is_ever_over_the_limit(hass, clock, board, add_bridge, seed):
    await add_bridge(HOUSE)
    pick = random.Random(seed).choice
    effects = ["Strobe", "Breathe", "Rainbow", "Fireworks", "Storm", "Sunrise(duration=1s)", "off"]
    colours = [WHITE, RED, [255, 255, 0], [30, 200, 255]]
    for _ in range(40):
        light, fade = pick(["desk", "shelf", "porch", "every"]), {"transition": pick([0, 0.3, 2])}
        match pick(["colour", "effect", "off", "flash", "overlay", "identify"]):
            case "colour":
                await on(hass, light, rgb_color=pick(colours), brightness=pick([1, 128, 255]), **fade)
            case "effect":
                await on(hass, light, effect=pick(effects), brightness=255, **fade)
            case "off":
                await off(hass, light, **fade)
            case "flash":
                await on(hass, light, flash="short", rgb_color=WHITE, brightness=255)
            case "overlay":
                fields = pick([{}, {"effect": "Strobe"}, {"level": 70, "opacity": 0.8}])
                await act(hass, "overlay", light, duration=0.5, **fields)
            case "identify":
                await hass.services.async_call(
                    "button", "press", {"entity_id": "button.shelf_identify"}, True
                )
        await clock.advance(pick([0, 0.1, 0.6]))
    assert len(board.frames) > 200
    assert 1.47 < amps_of_frames(board, HALL).max() <= 1.5
    assert 0.58 < amps_of_frames(board, PORCH).max() <= 0.6


async def test_a_lower_limit_takes_hold_at_once(hass, board, add_bridge):
    await add_bridge(limited(10))
    await on(hass, "desk")
    await act(hass, "set_layout", layout=limited(1))
    assert 0.97 < amps(board.shown(1)) <= 1
    await act(hass, "set_layout", layout=limited(10))
    assert (shown(board) == 255).all()


async def test_a_steady_light_does_not_pump_beside_a_breathing_one(hass, clock, board, add_bridge):
    await add_bridge(HOUSE)
    await on(hass, "shelf")
    await on(hass, "desk", effect="Breathe(speed=3)")
    await clock.advance(4)
    level = shown(board, 2)[0, 0]
    del board.frames[:]
    hass.states.async_set("sensor.tank", "0")
    await act(hass, "overlay", "free", sensor="sensor.tank")
    for turn in range(12):
        # None of these is a new picture for the supply.
        hass.states.async_set("sensor.tank", str(turn * 8))
        await on(hass, "porch", brightness=20 + turn)
        await on(hass, "shelf", brightness=255)
        await clock.advance(0.3)
    assert np.ptp(film(board, 1)[:, 0, 0]) > 20, "the desk breathes"
    assert np.ptp(film(board, 1)[:, -1, 0]) == 0
    assert shown(board, 2)[0, 0] == level


async def test_a_limited_effect_keeps_its_shape(hass, clock, board, second_board, add_bridge):
    await add_bridge(limited(1.5))
    await add_bridge(layout({"Free": "1-100"}, pixels=100), second_board)
    await on(hass, "desk free", effect="Breathe(speed=3)")
    await clock.advance(4)
    pairs = []
    for _ in range(40):
        await clock.advance(0.05)
        pairs.append((shown(board)[0, 0], shown(second_board)[0, 0]))
    dimmed, free = np.array(pairs).T
    assert dimmed == pytest.approx(free * dimmed.max() / free.max(), abs=4)


async def test_a_fade_has_no_jump_whatever_moves_elsewhere(hass, clock, board, add_bridge):
    await add_bridge(HOUSE)
    await on(hass, "porch", effect="Rainbow")
    await on(hass, "shelf", brightness=150)
    await on(hass, "desk", effect="Rainbow", brightness=255)
    await clock.advance(1)
    del board.frames[:]
    await on(hass, "desk", brightness=20, transition=3)
    await clock.advance(3.5)
    shelf = film(board, 2)[:, 0, 0]
    assert shelf[-1] - shelf[0] > 15, "the shelf gets the current that the desk gives up"
    assert np.abs(np.diff(shelf)).max() <= 2


async def test_the_dimming_ends_with_its_cause(hass, clock, board, add_bridge):
    await add_bridge(limited(1.5, {"Desk": "1-90", "Shelf": "91-100"}))
    await on(hass, "shelf", rgb_color=RED)
    await on(hass, "desk", flash="long")
    await clock.advance(9.9)
    assert np.ptp(film(board)[2:, -1, 0]) == 0, "dimmed between the blinks too"
    await clock.advance(0.2)
    assert list(shown(board)[-1]) == RED
    assert amps_of_frames(board, ONE_STRIP).max() <= 1.5


async def test_an_old_peak_is_forgotten_slowly(hass, clock, board, add_bridge):
    await add_bridge(limited(1, {"Desk": "1-90", "Shelf": "91-99", "Dot": "100"}))
    await on(hass, "shelf", rgb_color=RED)
    await on(hass, "dot", effect="Breathe")
    hass.states.async_set("sensor.tank", "100")
    await act(hass, "overlay", "desk", sensor="sensor.tank")
    dimmed = shown(board)[90, 0]
    hass.states.async_set("sensor.tank", "1")
    await clock.advance(29)
    assert shown(board)[90, 0] == dimmed
    await clock.advance(6)
    assert 10 <= shown(board)[90, 0] - dimmed <= 15, "1 % a second, after half a minute"


async def test_a_light_that_fades_in_beside_a_flash_is_not_held_dark(hass, clock, board, add_bridge):
    await add_bridge(limited(2.6, {"Desk": "1-90", "Shelf": "91-100"}))
    await on(hass, "desk", flash="long")
    await on(hass, "shelf", transition=2)
    await clock.advance(3.2)
    # The chips idle at 0.12 A, and full white on all of them would take 5.4 A more.
    assert shown(board) == pytest.approx(255 * (2.6 - 0.12) / 5.4, abs=3)

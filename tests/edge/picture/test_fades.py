"""Fades and flashes, frame by frame."""

import numpy as np
import pytest

from tests.support.lights import colours, film, layout, off, on, shown, state

LONG = layout({"Desk": "1-100"}, pixels=100)
LINEAR = layout({"Desk": "1-100", "Shelf": "101-200"}, pixels=200, gamma=1)
RED, BLUE = [255, 0, 0], [0, 0, 255]


async def test_there_is_no_fade_unless_one_is_set(hass, clock, board, add_bridge):
    entry = await add_bridge(LINEAR)
    await on(hass, "desk")
    assert shown(board)[0, 0] == 255
    hass.config_entries.async_update_entry(entry, options={"default_transition": 2})
    await off(hass, "desk")
    await clock.advance(1)
    assert shown(board)[:100].mean() == pytest.approx(127.5, abs=3)
    await on(hass, "desk", transition=0)
    assert shown(board)[0, 0] == 255


async def test_warm_white_stays_warm_all_the_way_out(hass, clock, board, add_bridge):
    await add_bridge(LONG)
    await on(hass, "desk", color_temp_kelvin=2700)
    await off(hass, "desk", transition=30)
    assert state(hass, "desk")["state"] == "off"
    await clock.advance(30.1)
    every = film(board).reshape(-1, 3)
    red, green, blue = every[every.any(axis=1)].T
    assert ((red >= green) & (green >= 1) & (green >= blue)).all()
    assert not shown(board).any()


@pytest.mark.parametrize(
    "colour", [{"rgb_color": [255, 255, 255]}, {"color_temp_kelvin": 2700}, {"rgb_color": RED}]
)
@pytest.mark.parametrize(("start", "end"), [(26, 0), (0, 26), (26, 1), (1, 26)])
async def test_the_lowest_tenth_is_smooth(hass, clock, board, add_bridge, colour, start, end):
    await add_bridge(LONG)
    await on(hass, "desk", **colour)
    await on(hass, "desk", brightness=start)
    del board.frames[:-1]
    await on(hass, "desk", brightness=end, transition=30)
    await clock.advance(30.1)
    frames = film(board)
    changes = np.diff(frames, axis=0) * np.sign(end - start)
    assert changes.min() == 0, "no channel of a pixel moves backwards"
    assert changes.sum(axis=1).max() <= 100 / 10, "a tenth of one step of the whole segment"
    assert changes.any(axis=(1, 2)).all(), "a frame is sent only when a byte changes"
    assert (frames[-1] == frames[-1][0]).all()


async def test_a_fade_is_even_to_the_eye(hass, clock, board, add_bridge):
    await add_bridge(LONG)
    await on(hass, "desk", transition=10)
    for second in range(1, 11):
        await clock.advance(1)
        assert (shown(board).mean() / 255) ** (1 / 2.2) == pytest.approx(second / 10, abs=0.01)


async def test_two_colours_mix_without_a_dip(hass, clock, board, add_bridge):
    await add_bridge(LONG)
    await on(hass, "desk", rgb_color=RED)
    del board.frames[:]
    await on(hass, "desk", rgb_color=BLUE, transition=2)
    await clock.advance(2.1)
    assert film(board).sum(axis=2).mean(axis=1) == pytest.approx(255, abs=1)
    assert colours(board) == ["0000ff"] * 100


async def test_each_fade_keeps_its_own_time(hass, clock, board, add_bridge):
    await add_bridge(LINEAR)
    await on(hass, "desk", transition=1800)
    await on(hass, "shelf", transition=1)
    await clock.advance(1.05)
    assert (shown(board)[:100].mean() < 1, shown(board)[100:].min()) == (True, 255)
    clock.stall(898)
    await clock.advance(0.95)
    assert shown(board)[:100].mean() == pytest.approx(127.5, abs=0.1)


@pytest.mark.parametrize(
    "command",
    [
        {"brightness": 255},
        {"brightness": 0},
        {"rgb_color": BLUE},
        {"effect": "Gradient"},
        {"brightness": 3, "rgb_color": BLUE},
    ],
)
@pytest.mark.parametrize("after_s", [0.7, 3, 9])
async def test_an_interrupted_fade_goes_on_from_what_shows(hass, clock, board, add_bridge, command, after_s):
    await add_bridge(LONG)
    await on(hass, "desk", color_temp_kelvin=2700, brightness=200, transition=10)
    for again in (command, {"rgb_color": RED}, {"brightness": 40}):
        await clock.advance(after_s)
        before = shown(board)
        await on(hass, "desk", transition=20, **again)
        assert np.abs(shown(board).mean(axis=0) - before.mean(axis=0)).max() < 0.02 * before.mean() + 0.1
        after_s = 0.5


@pytest.mark.parametrize("transition", [0, 5])
async def test_a_new_colour_leaves_the_brightness_its_schedule(hass, clock, board, add_bridge, transition):
    await add_bridge(LINEAR)
    await on(hass, "desk", rgb_color=RED, transition=150)
    clock.stall(50)
    await on(hass, "desk", rgb_color=BLUE, transition=transition)
    clock.stall(49)
    await clock.advance(1)
    assert shown(board)[:100].mean(axis=0) == pytest.approx([0, 0, 170], abs=0.5)
    clock.stall(49)
    await clock.advance(1.1)
    assert colours(board)[:100] == ["0000ff"] * 100


async def test_a_light_fades_in_with_its_new_colour_alone(hass, clock, board, add_bridge):
    await add_bridge(LONG)
    await on(hass, "desk", rgb_color=RED, effect="Rainbow")
    await off(hass, "desk")
    del board.frames[:]
    await on(hass, "desk", rgb_color=BLUE, transition=1)
    await clock.advance(1.1)
    assert not film(board)[:, :, :2].any()


async def test_turning_off_again_ends_a_slow_fade_out(hass, clock, board, add_bridge):
    await add_bridge(LONG)
    await on(hass, "desk")
    await off(hass, "desk", transition=6553)
    await clock.advance(1)
    assert shown(board).min() > 250
    await off(hass, "desk")
    assert not shown(board).any()


async def test_the_frame_rate_is_the_least_of_60_and_the_wires(hass, clock, board, second_board, add_bridge):
    await add_bridge(LONG)
    await add_bridge(layout({"Slow": "1-1000"}, pixels=1000, chip="tm1803"), second_board)
    await on(hass, "desk slow", effect="Rainbow")
    del board.frames[:], second_board.frames[:]
    await clock.advance(2)
    assert len(board.frames) == pytest.approx(120, abs=1)
    assert len(second_board.frames) == pytest.approx(2 / 0.0603, abs=1)  # 1000 * 24 * 2.5 µs, and the reset.


async def test_frames_never_take_over_a_fifth_of_the_loop(hass, clock, old_board, add_bridge):
    await add_bridge(LONG, board := old_board)
    await on(hass, "desk", effect="Rainbow")
    receive = board.receive
    board.receive = lambda data: (clock.stall(0.02 * (len(data) > 300)), receive(data))[1]
    await clock.advance(5)
    del board.frames[:]
    await clock.advance(10)
    assert len(board.frames) * 0.02 == pytest.approx(10 / 5, rel=0.05)


async def test_a_flash_blinks_and_leaves_the_look(hass, clock, board, add_bridge):
    await add_bridge(layout({"Lit": "1", "Dark": "2"}, pixels=2))
    await on(hass, "lit", rgb_color=BLUE)
    del board.frames[:]
    await on(hass, "lit dark", flash="short")
    await clock.advance(2)
    assert [frame[1].hex() for frame in board.frames] == ["000000ffffff", "0000ff000000"]
    del board.frames[:]
    await on(hass, "dark", flash="long", rgb_color=RED)
    await clock.advance(20)
    assert [frame[1].hex() for frame in board.frames] == ["0000ffff0000", "0000ff000000"] * 10
    assert (state(hass, "lit")["state"], state(hass, "dark")["state"]) == ("on", "off")

"""A plain look becomes the right bytes."""

from itertools import permutations
import random

from homeassistant.core import Context
import numpy as np
import pytest

from tests.support.lights import act, colours, layout, off, on, pixels, refused, shown, state

DESK = {"Desk": "1-10"}


async def test_colour_reaches_the_wire_untouched_without_gamma(hass, board, add_bridge):
    entry = await add_bridge(layout({"Desk": "2-3"}, pixels=4, gamma=1))
    assert (state(hass, "desk")["state"], colours(board)) == ("off", ["000000"] * 4)

    await on(hass, "desk", rgb_color=[255, 128, 1], brightness=255)
    assert colours(board) == ["000000", "ff8001", "ff8001", "000000"]
    frame = await act(hass, "get_frame", config_entry_id=entry.entry_id)
    assert frame == {"outputs": {"1": "000000ff8001ff8001000000"}}
    reported = {"state": "on", "brightness": 255, "rgb_color": (255, 128, 1), "effect": "off"}
    assert reported.items() <= state(hass, "desk").items()

    await off(hass, "desk")
    assert colours(board) == ["000000"] * 4
    await on(hass, "desk")
    assert colours(board)[1] == "ff8001"


async def test_every_channel_order(hass, board, add_bridge):
    orders = ["".join(order) for order in permutations("rgb")]
    segments = {order: {"pixels": str(n), "order": order} for n, order in enumerate(orders, 1)}
    await add_bridge(layout(segments, pixels=6, gamma=1, order="grb"))
    await on(hass, " ".join(orders), rgb_color=[0x11, 0x22, 0x33])
    assert colours(board) == ["112233", "113322", "221133", "223311", "331122", "332211"]


async def test_each_chain_has_its_gamma_and_balance_and_a_segment_may_override(hass, board, add_bridge):
    await add_bridge(
        {
            "chains": [
                {"output": 1, "chip": "tm1804b", "pixels": 2, "gamma": 1, "white_balance": [1, 0.8, 0.6]},
                {"output": 2, "chip": "tm1803", "pixels": 1, "gamma": 2, "order": "bgr"},
            ],
            "segments": [
                {"name": "Both", "pixels": "1/1, 2/1"},
                {"name": "Batch", "pixels": "1/2", "white_balance": [0.2, 1, 1]},
            ],
        }
    )
    await on(hass, "both batch", rgb_color=[255, 255, 51])
    assert shown(board, 1).tolist() == [[255, 204, 31], [51, 255, 51]]
    assert shown(board, 2).tolist() == [[10, 255, 255]]  # 255 * 0.2²


@pytest.mark.parametrize(
    "chain", [{}, {"gamma": 1}, {"gamma": 2.8, "white_balance": [1, 0.5, 0.1], "floor": 1}]
)
@pytest.mark.usefixtures("clock")
async def test_every_brightness_is_lit_and_none_darker_than_the_one_before(hass, board, add_bridge, chain):
    chance = random.Random(1)
    tints = [
        (255, 255, 255),
        (0, 0, 255),
        (1, 0, 0),
        *([chance.randrange(256) for _ in "rgb"] for _ in range(5)),
    ]
    await add_bridge(
        layout({f"S{n}": str(n + 1) for n in range(8)}, groups={"All": [f"S{n}" for n in range(8)]}, **chain)
    )
    for n, tint in enumerate(tints):
        await on(hass, f"s{n}", rgb_color=tint)
    steps = []
    for brightness in range(1, 256):
        await on(hass, "all", brightness=brightness)
        steps.append(shown(board)[:8])
    assert (np.max(steps, axis=2) >= 1).all()
    assert (np.diff(steps, axis=0) >= 0).all()
    assert steps[0][0].max() == chain.get("floor", 4)


@pytest.mark.parametrize("kelvin", [2000, 2700])
@pytest.mark.parametrize("chain", [{}, {"floor": 1}, {"white_balance": [1, 0.8, 0.7]}])
async def test_warm_white_stays_warm_at_one_percent(hass, board, add_bridge, kelvin, chain):
    await add_bridge(layout(DESK, **chain))
    await on(hass, "desk", color_temp_kelvin=kelvin, brightness_pct=1)
    red, green, blue = shown(board)[0]
    assert red >= green >= 1
    assert green >= blue


async def test_colour_temperature_is_shown_and_reported(hass, board, add_bridge):
    await add_bridge(layout(DESK, gamma=1))
    await on(hass, "desk", color_temp_kelvin=2700)
    assert {"color_mode": "color_temp", "color_temp_kelvin": 2700}.items() <= state(hass, "desk").items()
    assert shown(board)[0].tolist() == pytest.approx([255, 167, 87], abs=1)
    await on(hass, "desk", color_temp_kelvin=1)
    assert state(hass, "desk")["color_temp_kelvin"] == state(hass, "desk")["min_color_temp_kelvin"] == 2000
    await on(hass, "desk", hs_color=[240, 100])
    assert (state(hass, "desk")["color_mode"], colours(board)[0]) == ("rgb", "0000ff")


async def test_tied_outputs_make_a_brightness_only_light_of_765_steps(hass, board, add_bridge):
    await add_bridge(layout({"Rail": "1"}, pixels=1, order="tied", gamma=1, floor=3))
    assert state(hass, "rail")["supported_color_modes"] == ["brightness"]
    for brightness in (1, 2, 100, 255):
        await on(hass, "rail", brightness=brightness, rgb_color=[255, 0, 0])
        assert shown(board).tolist() == [[brightness] * 3]


async def test_tied_outputs_step_by_thirds(hass, board, add_bridge):
    await add_bridge(layout({"Rail": "1-2"}, pixels=2, order="tied"))
    await on(hass, "rail", brightness=1)
    assert shown(board).tolist() == [[2, 1, 1]] * 2


async def test_a_single_colour_strip_shows_an_effect_as_brightness(hass, board, add_bridge):
    await add_bridge(layout(DESK, order="www"))
    await on(hass, "desk", effect="Gradient(colors=000000 0000ff)")
    strip = shown(board)
    assert (strip == strip[:, :1]).all()
    assert strip[0, 0] < 10 < 200 < strip[-1, 0]


async def test_white_comes_from_the_white_led(hass, board, add_bridge):
    await add_bridge(layout({"Desk": "1"}, chip="sk6812_rgbw", pixels=1, gamma=1))
    await on(hass, "desk", rgb_color=[255, 255, 255])
    assert pixels(board.shown(1), 4).tolist() == [[0, 0, 0, 255]]
    await on(hass, "desk", rgb_color=[200, 90, 40])
    assert pixels(board.shown(1), 4).tolist() == [[50, 160, 0, 40]]  # Green, red, blue, white.


async def test_state_is_written_under_the_callers_context(hass, add_bridge):
    await add_bridge(layout({"A": "1", "B": "2"}, groups={"Both": ["A", "B"]}))
    await on(hass, "both", context := Context())
    assert {hass.states.get(f"light.{name}").context.id for name in ("a", "b", "both")} == {context.id}


async def test_nothing_runs_while_nothing_moves(hass, clock, board, add_bridge):
    await add_bridge(layout({"Desk": "1-5", "Shelf": "6-10"}))
    await on(hass, "desk", brightness=9, transition=1)
    await on(hass, "shelf", effect="Gradient")
    await clock.advance(35)  # The resting picture is drawn once more, 30 s after the last change.
    frames, written = len(board.frames), [light.last_reported for light in hass.states.async_all()]
    ours = [timer for timer in clock.timers if "Clock._fire" in repr(timer)]
    await clock.advance(600)
    await on(hass, "desk", brightness=9)
    assert (ours, len(board.frames)) == ([], frames)
    assert hass.states.get("light.shelf").last_reported in written


async def test_an_undelivered_command_raises_and_is_kept_for_the_return(hass, clock, board, add_bridge):
    await add_bridge(layout(DESK))
    board.frozen = True
    call = hass.loop.create_task(on(hass, "desk", rgb_color=[255, 0, 0]))
    await clock.advance(10)
    with refused("timed_out"):
        await call
    board.frozen = False
    await clock.advance(15)
    assert (state(hass, "desk")["state"], colours(board)[0]) == ("on", "ff0000")


async def test_a_transition_that_is_no_number_changes_nothing(hass, board, add_bridge):
    await add_bridge(layout(DESK))
    with refused("not_a_number", field="Transition"):
        await on(hass, "desk", transition="nan")
    assert (state(hass, "desk")["state"], shown(board).max()) == ("off", 0)


async def test_a_chips_own_gamma_is_not_applied_twice(hass, board, add_bridge):
    await add_bridge(layout({"Desk": "1"}, chip="gs8208", pixels=1))
    light = {}
    for brightness in (1, 128):
        await on(hass, "desk", rgb_color=[255, 0, 0], brightness=brightness)
        light[brightness] = 255 * (shown(board).max() / 255) ** 2.2
    assert light[1] == pytest.approx(4, abs=0.3)
    assert 55 < light[128] < 85  # About a quarter, as on any other chip.

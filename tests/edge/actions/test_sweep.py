"""A sweep reaches a group's members one after another."""

from homeassistant.helpers import entity_registry as er
import pytest

from tests.support.lights import act, colours, layout, off, on, refused, restart, shown, state

STEPS = {f"Step {number}": str(number) for number in range(1, 6)}


@pytest.fixture
async def lit(hass, clock, board, add_bridge):
    """Return what tells which steps are lit after some more time."""
    await add_bridge(layout(STEPS, groups={"Stair": list(STEPS)}, pixels=5))

    async def after(seconds):
        await clock.advance(seconds)
        return "".join("#" if pixel.any() else "." for pixel in shown(board))

    return after


async def sweep(hass, state, start="start", **fields):
    await act(hass, "sweep", "stair", state=state, **{"from": start, "step_time": 1, **fields})


async def test_members_follow_one_another_with_the_fields_of_turn_on(hass, board, lit):
    await sweep(hass, "on", color_name="blue", brightness_pct=100)
    assert colours(board)[:2] == ["0000ff", "000000"]
    assert [await lit(1.01) for _ in range(2)] == ["##...", "###.."]
    assert (state(hass, "step_3")["state"], state(hass, "step_4")["state"]) == ("on", "off")
    assert await lit(2) == "#####"
    await sweep(hass, False, " End ", step_time="0,5 s")
    assert [await lit(0.51) for _ in range(4)] == ["###..", "##...", "#....", "....."]


async def test_two_that_turn_on_meet_in_the_middle(hass, lit):
    await sweep(hass, "on")
    await sweep(hass, "on", "end")
    assert [await lit(1.01) for _ in range(2)] == ["##.##", "#####"]


@pytest.mark.parametrize("order", [("on", "off"), ("off", "on")])
async def test_on_beats_off_where_they_meet(hass, lit, order):
    await on(hass, "stair")
    await sweep(hass, order[0])
    await lit(1.5)
    await sweep(hass, order[1], "end")
    assert await lit(10) == "#####"


async def test_off_may_follow_behind_on(hass, lit):
    await sweep(hass, "on")
    await lit(1.5)
    await sweep(hass, "off")
    assert [await lit(1.01) for _ in range(4)] == ["..#..", "...#.", "....#", "....."]


async def test_a_later_command_cancels_a_members_step(hass, lit):
    await sweep(hass, "on")
    await off(hass, "step_4")
    assert await lit(10) == "###.#"


async def test_the_later_of_two_sweeps_has_the_last_word(hass, board, lit):
    await sweep(hass, "on", color_name="red")
    await sweep(hass, "on", "end", color_name="blue")
    await lit(10)
    assert colours(board) == ["0000ff"] * 5


async def test_members_that_are_targeted_with_their_group_wait_their_turn(hass, lit):
    await act(hass, "sweep", "step_4 stair step_5", step_time=1)
    assert await lit(1.01) == "##..."


async def test_a_sweep_outlives_its_group_and_its_preset(hass, lit):
    await act(hass, "save_preset", name="Banner", effect="Gradient")
    await sweep(hass, "on", effect="Banner")
    stair = er.async_get(hass).async_get("light.stair")
    entry = hass.config_entries.async_get_entry(stair.config_entry_id)
    hass.config_entries.async_remove_subentry(entry, stair.unique_id)
    await act(hass, "delete_preset", name="Banner")
    assert await lit(10) == "#####"
    assert state(hass, "step_5")["effect"] == "Gradient"


async def test_a_restart_leaves_no_sweep_half_done(hass, clock, lit):
    await on(hass, "stair")
    await sweep(hass, "off")
    await restart(hass, clock)
    assert await lit(0) == "....."


@pytest.mark.parametrize(
    ("fields", "key"),
    [
        ({"step_time": float("nan")}, "not_a_number"),
        ({"step_time": -1}, "out_of_range"),
        ({"brightness_step_pct": float("nan")}, "not_a_number"),
        ({"from": "top"}, "unknown_choice"),
        ({"flash": "short"}, "sweep_flash"),
        ({"effect": "Comit"}, "effect_unknown"),
    ],
)
async def test_bad_fields_start_nothing(hass, lit, fields, key):
    with refused(key):
        await sweep(hass, "on", **fields)
    assert await lit(10) == "....."

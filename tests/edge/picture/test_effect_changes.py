"""What shows when an effect is retuned, replaced, or switched off and on."""

import numpy as np
import pytest

from tests.support.lights import act, apply_scene, colours, layout, off, on, restart, shown, state, take_scene

DESK = layout({"Desk": "1-10"}, gamma=1)
STEP = 4
"""A palette is a table, and two neighbours in it differ by up to this much."""


@pytest.mark.parametrize("alarm", ["Strobe", "Siren(speed=2)", "Panic"])
async def test_an_alarm_does_not_return_with_a_plain_on(hass, clock, board, add_bridge, alarm):
    await add_bridge(DESK)
    await act(hass, "save_preset", name="Panic", effect="Strobe")
    await take_scene(hass, "desk")
    await on(hass, "desk", effect=alarm)
    await apply_scene(hass)
    await on(hass, "desk")
    assert (state(hass, "desk")["effect"], colours(board)) == ("off", ["ffffff"] * 10)


async def test_nor_does_a_preset_that_became_an_alarm_while_its_light_was_off(hass, clock, add_bridge):
    await add_bridge(DESK)
    await act(hass, "save_preset", name="Evening", effect="Candle")
    await on(hass, "desk", effect="Evening")
    await off(hass, "desk")
    await act(hass, "save_preset", name="Evening", effect="Strobe")
    await restart(hass, clock)
    await on(hass, "desk")
    assert state(hass, "desk")["effect"] == "off"


async def test_nor_does_one_that_was_deleted_while_it_ran_and_comes_back(hass, clock, board, add_bridge):
    await add_bridge(DESK)
    await act(hass, "save_playlist", name="Party", steps=["Strobe(speed=4)"])
    await on(hass, "desk", effect="Party")
    backup = await act(hass, "get_backup")
    await act(hass, "delete_playlist", name="Party")
    await act(hass, "restore_backup", **backup)
    await clock.advance(0.1)
    assert (state(hass, "desk")["effect"], colours(board)) == ("off", ["ffffff"] * 10)


@pytest.mark.parametrize("transition", [0, 2])
async def test_a_colour_outruns_an_effect_that_is_fading_out(hass, clock, board, add_bridge, transition):
    await add_bridge(DESK)
    await on(hass, "desk", effect="Rainbow")
    await on(hass, "desk", color_temp_kelvin=3000, transition=45)
    await clock.advance(1)
    await on(hass, "desk", rgb_color=[255, 0, 0], transition=transition)
    await clock.advance(transition and transition + 0.1)
    assert colours(board) == ["ff0000"] * 10


async def test_a_new_speed_goes_on_from_the_picture_that_shows(hass, clock, board, second_board, add_bridge):
    """The shelf keeps the usual speed, and takes 2 s for what the desk does in 0.5 s."""
    await add_bridge(DESK)
    await add_bridge(layout({"Shelf": "1-10"}, gamma=1), second_board)
    await on(hass, "desk shelf", effect="Rainbow")
    await clock.advance(0.3)
    await on(hass, "desk", effect="Rainbow(speed=0.37)")
    await act(hass, "set_effect", "desk", effect="Rainbow", speed=4)
    await on(hass, "shelf", effect="Rainbow")
    assert shown(board) == pytest.approx(shown(second_board), abs=STEP)
    await clock.advance(0.5)
    await on(hass, "desk", effect="Rainbow(speed=4)")
    quick = shown(board)
    await clock.advance(1.5)
    await on(hass, "shelf")
    assert quick == pytest.approx(shown(second_board), abs=STEP)
    assert state(hass, "desk")["effect"] == "Rainbow(speed=4)"


async def test_so_does_a_preset_that_is_saved_with_a_new_speed(hass, clock, board, add_bridge):
    await add_bridge(DESK)
    await act(hass, "save_preset", name="Calm", effect="Rainbow")
    await on(hass, "desk", effect="Calm")
    picture = shown(board)
    await act(hass, "save_preset", name="Calm", effect="Rainbow", speed=0.37)
    await clock.advance(0)
    assert shown(board) == pytest.approx(picture, abs=STEP)


async def test_the_members_of_a_run_stay_in_step(hass, clock, board, second_board, add_bridge):
    """Colour Cycle gives every pixel one colour, so a member that is out of step would show another."""
    await add_bridge(layout({"Far": "1-10"}, gamma=1), second_board)
    entry = await add_bridge(DESK)
    document = layout({"A": "1-5", "B": "6-10"}, groups={"All": ["A", "B", "light.far"]}, gamma=1)
    await act(hass, "set_layout", config_entry_id=entry.entry_id, layout=document)

    async def one_colour():
        await on(hass, "all")
        pixels = np.concatenate([shown(board), shown(second_board)])
        assert np.ptp(pixels, axis=0).max() <= 1
        return pixels[0]

    await on(hass, "all", effect="Colour Cycle")
    colour = await one_colour()
    await off(hass, "a")
    await on(hass, "all", effect="Colour Cycle(speed=0.37)")
    assert await one_colour() == pytest.approx(colour, abs=STEP)
    for leave in ({"effect": "Fire"}, {"brightness": 0}):
        await on(hass, "b", **leave)
        await clock.advance(0.5)
        await on(hass, "b", effect="Colour Cycle(speed=0.37) @ All")
        await one_colour()
    assert state(hass, "all")["effect"] == "Colour Cycle(speed=0.37)"

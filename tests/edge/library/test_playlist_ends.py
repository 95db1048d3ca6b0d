"""A playlist's `end` and `brightness`."""

import pytest

from tests.support.lights import act, colours, layout, off, on, refused, restart, state

RED, BLUE, DARK = "ff0000", "0000ff", "000000"


@pytest.fixture(autouse=True)
async def _desk(hass, clock, add_bridge):
    await add_bridge(layout({"Desk": "1-4"}, pixels=4))


async def save(hass, name="Show", steps=("red", "blue"), **fields):
    await act(hass, "save_playlist", name=name, steps=list(steps), duration=10, **fields)


def look(hass):
    return [state(hass, "desk").get(key) for key in ("state", "brightness", "rgb_color", "effect")]


async def test_choosing_a_playlist_sets_its_brightness_unless_the_call_has_one(hass, board):
    await save(hass, brightness=255)
    await on(hass, "desk", brightness=26)
    await on(hass, "desk", effect="Show")
    assert colours(board) == [RED] * 4
    await on(hass, "desk", effect="Show", brightness=40)
    assert state(hass, "desk")["brightness"] == 40


async def test_a_steps_brightness_takes_the_place_of_its_presets(hass, board):
    await act(hass, "save_preset", name="Dim", rgb_color="red", brightness=10)
    await save(hass, steps=[{"effect": "Dim", "brightness": 255}])
    await on(hass, "desk", effect="Show", brightness=255)
    assert colours(board) == [RED] * 4


@pytest.mark.parametrize("end", ["off", False])
async def test_a_playlist_switches_off_and_the_earlier_look_is_the_next(hass, board, clock, end):
    await save(hass, end=end, brightness=255)
    await on(hass, "desk", rgb_color=[0, 255, 0], brightness=26)
    before = look(hass), colours(board)
    await on(hass, "desk", effect="Show")
    await clock.advance(19.9)
    assert colours(board) == [BLUE] * 4
    await clock.advance(0.2)
    assert (state(hass, "desk")["state"], colours(board)) == ("off", [DARK] * 4)
    await on(hass, "desk")
    assert (look(hass), colours(board)) == before


@pytest.mark.parametrize("down_s", [None, 1, 60])
@pytest.mark.parametrize("is_on", [True, False])
async def test_a_playlist_goes_back_to_the_look_before_it(hass, board, clock, is_on, down_s):
    await act(hass, "save_preset", name="Lawn", effect="Pattern(colors=lime white)", brightness=90)
    await save(hass, end="back", brightness=255)
    await save(hass, "Other", end="back")
    await on(hass, "desk", effect="Lawn")
    if not is_on:
        await off(hass, "desk")
    before = look(hass), colours(board)
    await on(hass, "desk", effect="Other")
    await on(hass, "desk", effect="Show", rgb_color=[9, 9, 255])
    assert colours(board) == [RED] * 4
    if down_s:
        await restart(hass, clock, down_s=down_s)
    await clock.advance(21)
    assert (look(hass), colours(board)) == before


async def test_another_look_cancels_the_end(hass, board, clock):
    await save(hass, end="off")
    await on(hass, "desk", effect="Show")
    await on(hass, "desk", rgb_color=[0, 0, 255])
    await clock.advance(21)
    assert colours(board) == [BLUE] * 4


async def test_the_end_of_an_inner_playlist_does_not_end_the_outer_one(hass, board, clock):
    await save(hass, "Inner", end="off")
    await save(hass, steps=["Inner", "red"])
    await on(hass, "desk", effect="Show")
    await clock.advance(21)
    assert colours(board) == [RED] * 4


@pytest.mark.parametrize(
    ("fields", "key"),
    [({"end": "off", "repeat": True}, "playlist_never_ends"), ({"end": "later"}, "unknown_choice")],
)
async def test_an_end_that_cannot_be_is_refused(hass, fields, key):
    with refused(key):
        await save(hass, **fields)

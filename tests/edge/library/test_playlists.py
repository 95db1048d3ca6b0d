"""Playlists and `next_effect`, from the actions to the strip."""

from homeassistant.const import EVENT_STATE_CHANGED
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.support.lights import (
    act,
    apply_scene,
    colours,
    layout,
    off,
    on,
    refused,
    restart,
    state,
    take_scene,
)

DESK = layout({"Desk": "1-4"}, pixels=4)
RED, GREEN, BLUE, DARK = "ff0000", "00ff00", "0000ff", "000000"


def colour(board):
    (only,) = set(colours(board))
    return only


async def play(hass, steps, light="desk", **fields):
    await act(hass, "save_playlist", **{"name": "Show", "steps": steps, "duration": 10} | fields)
    await on(hass, light, effect="Show")


async def test_steps_take_their_times_with_no_state_and_no_frame_between(hass, board, add_bridge, clock):
    await add_bridge(DESK)
    await act(hass, "save_preset", name="Green", rgb_color="lime")
    await act(hass, "save_formula", name="Night", formula="rgb(0, 0, 1)")
    await play(hass, ["red", {"effect": "green", "duration": "1 min"}, "Night"])
    changes, frames = async_capture_events(hass, EVENT_STATE_CHANGED), len(board.frames)
    for wait_s, expected in ((9.9, RED), (0.2, GREEN), (59.8, GREEN), (0.2, BLUE), (10, RED)):
        await clock.advance(wait_s)
        assert colour(board) == expected
    assert len(board.frames) == frames + 3
    assert [change for change in changes if change.data["entity_id"] == "light.desk"] == []
    assert state(hass, "desk")["effect"] == "Show"

    await clock.advance(65)
    await act(hass, "rename_playlist", name="Show", new_name="Gala")
    await act(hass, "rename_preset", name="Green", new_name="Lawn")
    await restart(hass, clock)
    assert (state(hass, "desk")["effect"], colour(board)) == ("Gala", GREEN)
    await clock.advance(5)
    assert colour(board) == BLUE
    await on(hass, "desk", brightness=255)
    assert state(hass, "desk")["effect"] == "Gala"
    await on(hass, "desk", rgb_color=[0, 255, 0])
    await clock.advance(20)
    assert (state(hass, "desk")["effect"], colour(board)) == ("off", GREEN)


async def test_a_cross_fade_and_a_step_with_a_brightness(hass, board, add_bridge, clock):
    await add_bridge(DESK)
    await act(hass, "save_preset", name="Dim", rgb_color=[255, 0, 0], brightness=128)
    await on(hass, "desk", effect="Dim")
    dim = bytes.fromhex(colour(board))[0]
    await on(hass, "desk", brightness=255)
    await play(hass, ["red", "blue", {"effect": "Dim", "fade": 0}], fade=2)
    assert colour(board) == RED
    await clock.advance(11)
    red, green, blue = bytes.fromhex(colours(board)[0])
    assert (abs(red - 128) < 16, green, abs(blue - 128) < 16) == (True, 0, True)
    await clock.advance(1.1)
    assert colour(board) == BLUE
    await clock.advance(8)
    assert abs(bytes.fromhex(colours(board)[0])[0] - dim) <= 4


@pytest.mark.parametrize("brightness", [1, 26, 200])
async def test_a_dim_preset_is_as_bright_in_a_playlist_as_alone(hass, board, add_bridge, clock, brightness):
    await add_bridge(DESK)
    await act(hass, "save_preset", name="Night", color_temp_kelvin=2200, brightness=brightness)
    await on(hass, "desk", effect="Night")
    alone = list(bytes.fromhex(colour(board)))
    await on(hass, "desk", brightness=255)
    await play(hass, ["Night"])
    assert list(bytes.fromhex(colours(board)[0])) == pytest.approx(alone, abs=1)


async def test_steps_that_run_once_or_are_playlists_and_an_end(hass, board, add_bridge, clock):
    await add_bridge(DESK)
    await on(hass, "desk", rgb_color=[255, 0, 0])
    await act(hass, "save_playlist", name="Inner", steps="lime\r\n\r\nblue\r\n", duration=1)
    await play(hass, ["Wipe(duration=1s)", "inner", "off"], repeat=False)
    assert colour(board) == DARK
    await clock.advance(0.5)
    assert colours(board)[::3] == [RED, DARK]
    for expected in (GREEN, BLUE, RED):
        await clock.advance(1)
        assert colour(board) == expected
    frames = len(board.frames)
    await clock.advance(100)
    assert (len(board.frames), state(hass, "desk")["effect"]) == (frames, "Show")
    await on(hass, "desk", effect="Show")
    assert colour(board) == DARK
    await off(hass, "desk")
    await on(hass, "desk")
    assert (state(hass, "desk")["effect"], colour(board)) == ("off", RED)


async def test_a_shuffle_is_the_same_on_every_bridge(hass, board, second_board, add_bridge, clock):
    await add_bridge(layout({"Far": "1-4"}, pixels=4), second_board)
    entry = await add_bridge(DESK)
    both = layout({"Desk": "1-4"}, groups={"Both": ["Desk", "light.far"]}, pixels=4)
    await act(hass, "set_layout", config_entry_id=entry.entry_id, layout=both)
    await play(hass, ["red", "lime", "blue", "black"], "both", shuffle=True)
    await take_scene(hass, "desk far")
    await clock.advance(5)
    seen = []
    for turn in range(24):
        if turn == 6:
            await on(hass, "far", effect="Fire")
            await apply_scene(hass)
        assert colour(board) == colour(second_board)
        seen.append(colour(board))
        await clock.advance(10)
    rounds = [tuple(seen[at : at + 4]) for at in range(0, 24, 4)]
    assert all(set(each) == {RED, GREEN, BLUE, DARK} for each in rounds)
    assert len(set(rounds)) > 3
    assert all(seen[at] != seen[at + 1] for at in range(23))


async def test_next_effect_steps_through_the_playlist_that_runs(hass, board, add_bridge, clock):
    await add_bridge(DESK)
    await play(hass, ["red", "lime", "blue"], fade=0.2)
    for fields, expected in (({}, GREEN), ({}, BLUE), ({}, RED), ({"previous": True}, BLUE)):
        await act(hass, "next_effect", "desk", **fields)
        await clock.advance(9)
        assert (state(hass, "desk")["effect"], colour(board)) == ("Show", expected)
    await restart(hass, clock)
    assert colour(board) == BLUE
    for _ in range(5):
        before = colour(board)
        await act(hass, "next_effect", "desk", random=True, transition=0)
        assert colour(board) in {RED, GREEN, BLUE} - {before}
    with refused("next_effect_previous_and_random"):
        await act(hass, "next_effect", "desk", random=True, previous=True)


async def test_next_effect_goes_round_the_effects_and_leaves_dark_lights_dark(hass, add_bridge, clock):
    await add_bridge(layout({"A": "1-2", "B": "3-4"}, groups={"Both": ["A", "B"]}, pixels=4))
    await act(hass, "save_preset", name="Reef", effect="Comet")
    await act(hass, "save_preset", name="Red", rgb_color="red")
    await act(hass, "save_playlist", name="Show", steps=["Fire"])
    await act(hass, "next_effect", "a")
    seen = []
    while (effect := state(hass, "a")["effect"].partition(" @ ")[0]) not in seen:
        seen.append(effect)
        await act(hass, "next_effect", "both")
    assert (seen[0], effect, state(hass, "b")["state"]) == ("Reef", "Reef", "off")
    assert {"Aurora", "Comet", "Gradient"} <= set(seen)
    assert not {"Show", "Red", "off", "Strobe", "Wipe Off"} & set(seen)
    await act(hass, "next_effect", "a", previous=True)
    assert state(hass, "a")["effect"] == seen[-1]


async def test_what_is_refused_changes_nothing_and_a_backup_holds_the_rest(hass, board, add_bridge):
    await add_bridge(DESK)
    await act(hass, "save_preset", name="Reef", effect="Comet")
    await act(hass, "save_playlist", name="Outer", steps=["Fire"])
    await act(hass, "save_playlist", name="Inner", steps=["blue", "reef( SPEED = 2 )"])
    await act(hass, "save_playlist", name="Middle", steps=["inner"])
    await act(hass, "save_playlist", name="Outer", steps=[{"Effect": "middle", "fade": "0,5 s"}])
    await act(hass, "rename_playlist", name="Middle", new_name="Centre")
    backup = (await act(hass, "get_layout"))["layout"]
    steps = [[{"effect": "Centre", "fade": 0.5}], ["#0000ff", "Reef(speed=2)"], ["Inner"]]
    assert [each["steps"] for each in backup["playlists"]] == steps

    with refused("playlist_holds_itself", circle="Outer → Centre → Inner → Outer"):
        await act(hass, "save_playlist", name="Inner", steps=["Outer"])
    for key, fields in (
        ("playlist_holds_itself", {"steps": ["Fire", "new()"]}),
        ("playlist_too_deep", {"steps": ["Outer"]}),
        ("playlist_has_no_settings", {"steps": ["Inner(speed=2)"]}),
        ("playlist_steps_count", {"steps": []}),
        ("playlist_steps_count", {"steps": ["Fire"] * 101}),
        ("playlist_step_needs_effect", {"steps": [{"duration": 5}]}),
        ("effect_unknown", {"steps": ["Fier"]}),
        ("unknown_key", {"steps": [{"effect": "Fire", "time": 5}]}),
        ("out_of_range", {"duration": 0}),
        ("effect_name_taken", {"name": "reef"}),
    ):
        with refused(key):
            await act(hass, "save_playlist", **{"name": "New", "steps": ["Fire"]} | fields)
    with refused("preset_of_playlist"):
        await act(hass, "save_preset", name="New", effect="Inner")
    with refused("playlist_has_no_settings"):
        await on(hass, "desk", effect="Inner(speed=2)")
    for action, name, users in (("delete_preset", "Reef", "Inner"), ("delete_playlist", "Inner", "Centre")):
        with refused("library_item_in_use", users=users):
            await act(hass, action, name=name)
    assert (await act(hass, "get_layout"))["layout"] == backup

    await on(hass, "desk", effect="Outer", rgb_color=[255, 0, 0])
    for name in ("Outer", "Centre", "Inner"):
        await act(hass, "delete_playlist", name=name)
    await hass.async_block_till_done()
    assert (state(hass, "desk")["effect"], colour(board)) == ("Outer", RED)
    await act(hass, "set_layout", layout=backup)
    await hass.async_block_till_done()
    assert colour(board) == BLUE


async def test_a_stored_step_that_is_unknown_shows_the_plain_colour_and_is_kept(
    hass, hass_storage, board, add_bridge, clock
):
    steps = [{"effect": text, "duration": None, "fade": None} for text in ("Nova(size=3)", "#0000ff")]
    stored = {"name": "Show", "former_names": [], "steps": steps, "duration": 10, "fade": 0}
    data = {"playlists": [stored | {"shuffle": False, "repeat": True}]}
    hass_storage["pixel_chain.playlists"] = {"version": 1, "key": "pixel_chain.playlists", "data": data}
    await add_bridge(DESK)
    backup = (await act(hass, "get_backup"))["backup"]
    await act(hass, "delete_playlist", name="Show")
    await act(hass, "restore_backup", backup=backup)
    await on(hass, "desk", effect="Show", rgb_color=[255, 0, 0])
    assert colour(board) == RED
    await clock.advance(10.1)
    assert colour(board) == BLUE


async def test_a_playlist_as_an_overlay(hass, board, add_bridge, clock):
    await add_bridge(DESK)
    await act(hass, "save_playlist", name="Show", steps=["red", "blue"], duration=1)
    await act(hass, "overlay", "desk", effect="Show", duration=5)
    for expected in (RED, BLUE, RED):
        assert colour(board) == expected
        await clock.advance(1.05)

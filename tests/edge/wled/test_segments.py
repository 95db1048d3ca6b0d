"""WLED's segments become lights and its presets scenes, and no light of the bridge is lost."""

import random

from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import label_registry as lr
import pytest

from tests.support.flows import get_layout, pixels_by_name, set_layout
from tests.support.lights import colours, film, layout, on, shown, state
from tests.support.wled import (
    BLUE,
    GREEN,
    RED,
    config,
    import_wled,
    named,
    note,
    output,
    play_scene,
    preset,
    presets,
    seg,
)

TEN = config(output(10))
LETTERS = {"ff0000": "r", "00ff00": "g", "0000ff": "b", "000000": "."}
HALVES = preset("Halves", seg(0, 5, n="Left"), seg(5, 10, BLUE, n="Right", rev=True))


def letters(board):
    return "".join(LETTERS[each] for each in colours(board))


async def test_the_preview_changes_nothing_and_tells_what_the_import_does(hass, bridge):
    before = await get_layout(hass, bridge)
    preview = await import_wled(hass, config=TEN, first_output=1, presets=presets(HALVES), apply=False)
    assert await get_layout(hass, bridge) == before
    assert named(preview, "added") == ["segment Left", "segment Right", "scene Halves"]
    assert named(preview, "replaced") == ["chain Chain 1", "segment Strip"]
    assert await import_wled(hass, config=TEN, first_output=1, presets=presets(HALVES)) == preview | {
        "applied": True
    }


async def test_a_preset_over_several_segments_is_a_scene(hass, bridge, board):
    await import_wled(hass, config=TEN, first_output=1, presets=presets(HALVES))
    assert await pixels_by_name(hass, bridge) == {"Left": "1/1-5", "Right": "1/10-6"}
    assert not film(board).any()
    await play_scene(hass, "Halves")
    assert letters(board) == "rrrrrbbbbb"


async def test_a_light_that_is_divided_lives_on_as_a_group(hass, bridge, board):
    await set_layout(hass, bridge, layout({"Strip": {"pixels": "1-10", "area": "Hall"}}))
    er.async_get(hass).async_update_entity("light.strip", new_entity_id="light.mine", name="My light")
    await hass.async_block_till_done()
    await on(hass, "mine", rgb_color=GREEN)
    name = state(hass, "mine")["friendly_name"]
    await import_wled(hass, config=TEN, first_output=1, presets=presets(HALVES))
    assert (state(hass, "mine")["friendly_name"], letters(board)) == (name, "." * 10)
    device = dr.async_get(hass).async_get(er.async_get(hass).async_get("light.mine").device_id)
    assert device.area_id == "hall"
    await on(hass, "mine", rgb_color=GREEN, brightness=255)
    assert letters(board) == "g" * 10


async def test_the_users_light_keeps_its_name_if_a_segment_has_it_too(hass, bridge):
    named_alike = preset("Three", seg(0, 12, n="All"), seg(0, 8, n="Strip"), seg(0, 4), seg(8, 12, n="a @ b"))
    await import_wled(hass, config=config(output(12)), first_output=1, presets=presets(named_alike))
    assert (state(hass, "strip")["friendly_name"], len(state(hass, "strip")["entity_id"])) == ("Strip", 3)
    assert len(state(hass, "strip_2")["entity_id"]) == 2


async def test_segments_without_their_outputs_are_said_to_be_a_guess(hass, bridge):
    assert "cfg.json" in note(await import_wled(hass, presets=presets(HALVES)), "approximate", "WLED")
    assert (await import_wled(hass, config=TEN, first_output=1, presets=presets(HALVES)))["approximate"] == []


async def test_overlapping_segments_become_groups_across_which_an_effect_runs(hass, bridge, board):
    # Effect 83, Solid Pattern, lights `sx + 1` pixels and then gives `ix + 1` the second colour.
    dashes = seg(0, 10, fx=83, sx=1, ix=1, n="All")
    await import_wled(
        hass, config=TEN, first_output=1, presets=presets(preset("Spot", dashes, seg(3, 5, BLUE, n="Spot")))
    )
    assert state(hass, "strip")["entity_id"] == ["light.porch_1_3", "light.spot", "light.porch_6_10"]
    assert er.async_get(hass).async_get("light.porch_1_3").hidden
    await play_scene(hass, "Spot")
    assert letters(board) == "rr.bbr..rr"


async def test_segments_that_fill_each_others_spaces_get_their_own_pixels(hass, bridge, board):
    woven = preset("Woven", seg(0, 10, spc=1), seg(1, 10, GREEN, spc=1))
    await import_wled(hass, config=TEN, first_output=1, presets=presets(woven))
    await play_scene(hass, "Woven")
    assert letters(board) == "rg" * 5


async def test_a_segment_that_would_make_a_light_of_every_pixel_is_approximate(hass, bridge):
    plain, woven = preset("Plain", seg(0, 40)), preset("Woven", seg(0, 40, spc=1), seg(1, 40, GREEN, spc=1))
    answer = await import_wled(hass, config=config(output(40)), first_output=1, presets=presets(plain, woven))
    assert await pixels_by_name(hass, bridge) == {"Strip": "1/1-40"}
    assert "nearest lights" in note(answer, "approximate", "Woven")


async def test_a_preset_of_a_part_darkens_the_rest(hass, bridge, board):
    listed = preset("All", seg(0, 10)), preset("More", seg(0, 10)), preset("Part", seg(0, 4, BLUE))
    await import_wled(hass, config=TEN, first_output=1, presets=presets(*listed, {"n": "Dark", "on": False}))
    await on(hass, "strip", effect="All")
    await play_scene(hass, "Part")
    assert letters(board) == "bbbb......"
    await play_scene(hass, "Dark")
    assert letters(board) == "." * 10


async def test_the_only_preset_of_a_small_part_is_no_preset_for_any_light(hass, bridge, board):
    await import_wled(
        hass, config=TEN, first_output=1, presets=presets(HALVES, preset("Door", seg(0, 2), {"stop": "0"}))
    )
    await play_scene(hass, "Door")
    assert letters(board) == "rr........"


async def test_a_preset_of_the_checked_segments_leaves_the_others_on(hass, bridge, board):
    # WLED then saves no `stop: 0` for the slots that are not in use.
    checked = {"n": "Checked", "seg": [seg(5, 10, GREEN, id=1)]}
    listed = HALVES, preset("All", seg(0, 10)), checked
    await import_wled(hass, config=TEN, first_output=1, presets=presets(*listed))
    await play_scene(hass, "Halves")
    await play_scene(hass, "Checked")
    assert letters(board) == "rrrrrggggg"


async def test_a_preset_without_bounds_goes_by_the_ids_of_the_usual_segments(hass, bridge, board):
    loose = {
        "n": "Loose",
        "bri": 255,
        "seg": [{"id": 1, "col": [GREEN]}, {"id": 0, "on": False}, {"id": 7, "fx": 1}],
    }
    answer = await import_wled(hass, config=TEN, first_output=1, presets=presets(HALVES, loose))
    await play_scene(hass, "Loose")
    assert letters(board) == ".....ggggg"
    assert "missing" in note(answer, "approximate", "Loose")


async def test_presets_for_one_strip_of_another_length_leave_the_lights_alone(hass, bridge):
    await set_layout(hass, bridge, layout({"Desk": "1-6", "Shelf": "7-10"}))
    before = await get_layout(hass, bridge)
    await import_wled(hass, presets=presets(preset("Warm", seg(0, 4))))
    assert await get_layout(hass, bridge) == before | {
        "presets": [{"name": "Warm", "brightness": 255, "rgb_color": RED}]
    }


async def test_a_light_that_a_group_needs_is_never_cut(hass, bridge, add_bridge, second_board):
    await add_bridge(layout({"Far": "1-10"}), second_board)
    other = hass.config_entries.async_entries("pixel_chain")[1]
    await set_layout(hass, other, layout({"Far": "1-10"}, groups={"Both": ["Far", "light.strip"]}))
    answer = await import_wled(
        hass, config_entry_id=bridge.entry_id, config=TEN, first_output=1, presets=presets(HALVES)
    )
    assert await pixels_by_name(hass, bridge) == {"Strip": "1/1-10"}
    assert "nearest lights" in note(answer, "approximate", "Halves")


async def test_a_chain_is_not_cut_below_what_its_lights_need(hass, bridge):
    await set_layout(hass, bridge, layout({"Desk": "1-6", "Shelf": "7-10"}))
    answer = await import_wled(hass, config=config(output(6)), first_output=1)
    assert await pixels_by_name(hass, bridge) == {"Desk": "1/1-6", "Shelf": "1/7-10"}
    assert "need more" in note(answer, "approximate", "Chain 1")


async def test_a_reversed_segment_shows_as_in_wled_whichever_way_its_light_runs(hass, bridge, board):
    ways = {"Out": False, "Back": True, "Back again": True}
    listed = (preset(name, seg(0, 10, fx=83, sx=0, ix=3, rev=rev)) for name, rev in ways.items())
    await import_wled(hass, config=TEN, first_output=1, presets=presets(*listed))
    await on(hass, "strip", effect="Out")
    assert letters(board) == "r....r...."
    await on(hass, "strip", effect="Back")
    assert letters(board) == "....r....r"


@pytest.mark.parametrize("seed", range(12))
async def test_random_boards_show_what_wled_would_and_import_only_once(hass, bridge, board, seed):
    chance, length = random.Random(seed), 24
    ends = sorted(chance.sample(range(1, length), 2))
    own = [{"Strip": f"1-{length}"}, {"Strip": f"{ends[0]}-1", "Other": f"{ends[1]}-{length}"}][seed % 2]
    await set_layout(hass, bridge, layout(own, pixels=length))
    leds = list(range(length))
    if seed % 3 == 0:
        leds = leds[:8] + leds[:7:-1]
    pictures = {}
    listed = []
    for number in range(5):
        segs, picture = [], ["."] * length
        for _ in range(chance.randint(2, 4)):
            start, stop = sorted(chance.sample(range(length + 1), 2))
            letter, is_on = chance.choice("rgb"), chance.random() < 0.8
            colour = {"r": RED, "g": GREEN, "b": BLUE}[letter]
            segs.append(seg(start, stop, colour, on=is_on, rev=chance.random() < 0.3))
            for cell in range(start, stop) if is_on else ():
                picture[leds[cell]] = letter
        pictures[f"Look {number}"] = "".join(picture)
        listed.append(preset(f"Look {number}", *segs))
    files = {"config": config(output(length)), "presets": presets(*listed), "ledmap": {"map": leds}}

    await import_wled(hass, first_output=1, **files)
    assert not shown(board).any()
    assert all(hass.states.get(f"light.{name.lower()}") for name in own)
    for name, picture in pictures.items():
        await play_scene(hass, name)
        assert letters(board) == picture, name
    before = await get_layout(hass, bridge), letters(board)
    again = await import_wled(hass, **files)
    assert (again["added"], again["replaced"]) == ([], [])
    assert (await get_layout(hass, bridge), letters(board)) == before


async def test_a_name_that_stuck_to_a_resized_segment_names_one_light(hass, bridge):
    await set_layout(hass, bridge, layout({}))
    listed = (preset(f"To {stop}", seg(0, stop, n="Bar")) for stop in (3, 6, 10))
    answer = await import_wled(hass, config=TEN, first_output=1, presets=presets(*listed))
    assert {"segment Bar", "group Porch 1-6", "group Porch"} <= set(named(answer, "added"))


@pytest.mark.parametrize(("length", "expected"), [(20, "off"), (10, "on"), (5, "on")])
async def test_a_light_that_gains_pixels_is_switched_off_first(hass, bridge, board, length, expected):
    await on(hass, "strip", rgb_color=RED, brightness=255)
    await import_wled(hass, config=config(output(length)), first_output=1)
    assert (state(hass, "strip")["state"], shown(board).any()) == (expected, expected == "on")
    assert not any(any(frame.get(1, b"")[30:]) for frame in board.frames)


async def test_a_light_that_is_divided_keeps_all_its_settings(hass, bridge):
    entities, devices = er.async_get(hass), dr.async_get(hass)
    label = lr.async_get(hass).async_create("Upstairs").label_id
    entities.async_update_entity(
        "light.strip", labels={label}, aliases=["Band"], icon="mdi:star", hidden_by=er.RegistryEntryHider.USER
    )
    entities.async_update_entity_options("light.strip", "conversation", {"should_expose": False})
    devices.async_update_device(entities.async_get("light.strip").device_id, labels={label})

    def settings():
        light = entities.async_get("light.strip")
        own = (
            light.id,
            light.labels,
            light.aliases,
            light.icon,
            light.hidden_by,
            light.options["conversation"],
        )
        return *own, light.device_id, devices.async_get(light.device_id).labels

    before = settings()
    await import_wled(hass, config=TEN, first_output=1, presets=presets(HALVES))
    assert (state(hass, "strip")["entity_id"], settings()) == (["light.left", "light.right"], before)

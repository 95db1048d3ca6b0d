"""Groups command their members, and report them."""

import asyncio
from unittest.mock import patch

from homeassistant.core import Context
from homeassistant.helpers import entity_registry as er
import numpy as np
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.support.lights import act, colours, film, layout, off, on, refused, shown, state

THREE = {"A": "1", "B": "2", "C": "3"}
OFFICE = layout(THREE, groups={"Office": ["A", "B", "C"], "Pair": ["A", "B"]}, pixels=3, gamma=1, floor=1)
RED, BLUE = [255, 0, 0], [0, 0, 255]


async def test_one_member_lights_alone_after_the_group_went_off(hass, board, add_bridge):
    await add_bridge(OFFICE)
    await on(hass, "office", rgb_color=RED)
    assert (colours(board), state(hass, "office")["effect"]) == (["ff0000"] * 3, "off")
    await off(hass, "office")
    assert not shown(board).any()
    await on(hass, "b")
    assert colours(board) == ["000000", "ff0000", "000000"]
    assert {"state": "on", "effect": "Mixed"}.items() <= state(hass, "office").items()
    assert state(hass, "office")["group_entities"] == ["light.a", "light.b", "light.c"]


@pytest.mark.parametrize("light", ["office", "a"])
async def test_mixed_alone_asks_for_nothing_and_in_a_scene_for_no_effect(hass, board, add_bridge, light):
    await add_bridge(OFFICE)
    await on(hass, light, effect="Mixed")
    assert (state(hass, light)["state"], shown(board).max()) == ("off", 0)
    await on(hass, light, effect="Rainbow")
    await on(hass, light, effect="Mixed", brightness=200, rgb_color=RED)
    assert (state(hass, light)["effect"], colours(board)[0]) == ("off", "c80000")


@pytest.mark.parametrize(("lit_only", "levels"), [(False, [96, 96, 96]), (True, [32, 96, 0])])
async def test_dimming_members_that_differ(hass, board, add_bridge, lit_only, levels):
    group = {"segments": ["A", "B", "C"], "lit_only": lit_only}
    await add_bridge(layout(THREE, groups={"Office": group}, pixels=3, gamma=1, floor=1))
    await on(hass, "a", brightness=64)
    await on(hass, "b", brightness=192)
    assert state(hass, "office")["brightness"] == (192 if lit_only else 128)
    await on(hass, "office", brightness=96)
    assert (shown(board)[:, 0].tolist(), state(hass, "office")["brightness"]) == (levels, 96)
    await on(hass, "office")
    assert state(hass, "c")["state"] == "on"


async def test_within_one_context_wider_lights_go_first(hass, board, add_bridge):
    await add_bridge(OFFICE)
    del board.frames[:]
    lights = {"a": [1, 1, 1], "pair": [2, 2, 2], "office": [3, 3, 3]}
    context = Context()
    await asyncio.gather(*(on(hass, name, context, rgb_color=colour) for name, colour in lights.items()))
    assert [frame[1].hex() for frame in board.frames] == ["010101020202030303"]


async def test_contexts_apply_in_order_of_arrival(hass, board, add_bridge):
    await add_bridge(OFFICE)
    del board.frames[:]
    await asyncio.gather(on(hass, "a", rgb_color=RED), on(hass, "office", rgb_color=BLUE))
    assert [frame[1].hex() for frame in board.frames] == ["0000ff" * 3]


async def test_a_groups_effect_runs_across_it_as_one_strip(hass, board, second_board, add_bridge):
    await add_bridge(layout({"Whole": "1-4, gap 3, 5-10"}), second_board)
    await add_bridge(layout({"A": "10-7, gap 3", "B": "1-6"}, groups={"Office": ["A", "B"]}))
    await on(hass, "office whole", effect="Gradient(colors=ff0000 0000ff)")
    assert np.abs(shown(board)[[9, 8, 7, 6, 0, 1, 2, 3, 4, 5]] - shown(second_board)).max() <= 1
    assert state(hass, "office")["effect"] == "Gradient(colors=ff0000 0000ff)"
    assert state(hass, "b")["effect"] == "Gradient(colors=ff0000 0000ff) @ Office"

    before = shown(board)
    await on(hass, "b", effect="Gradient(colors=ff0000 0000ff)")
    assert state(hass, "office")["effect"] == "Mixed"
    await on(hass, "b", effect=" gradient (colors = red blue)@ OFFICE ")
    assert (shown(board) == before).all()


async def test_a_wipe_crosses_two_bridges_and_outlives_one(hass, clock, board, second_board, add_bridge):
    await add_bridge(layout({"Lower": "1-50"}, pixels=50), second_board)
    entry = await add_bridge(layout({"Upper": "1-50"}, pixels=50))
    document = layout({"Upper": "1-50"}, groups={"Stair": ["light.lower", "Upper"]}, pixels=50)
    await act(hass, "set_layout", config_entry_id=entry.entry_id, layout=document)
    await act(hass, "set_effect", "stair", effect="Wipe", duration=40)

    def lit(which):
        return (shown(which)[:, 0] > 55).sum()

    await clock.advance(10)
    assert (lit(second_board), lit(board)) == (pytest.approx(25, abs=4), 0)
    second_board.unplug()
    await clock.advance(20)
    assert (state(hass, "lower")["state"], lit(board)) == ("on", pytest.approx(25, abs=4))
    assert (np.diff(film(board), axis=0) >= 0).all()

    await off(hass, "stair")
    del second_board.frames[:]
    second_board.plug()
    await clock.advance(5)
    assert state(hass, "lower")["state"] == "off"
    assert not film(second_board).any(), "a member that was away heard the group's command"


async def test_former_names_stay_valid(hass, board, add_bridge):
    entry = await add_bridge(OFFICE)
    await on(hass, "office", effect="Gradient")
    group = entry.subentries[er.async_get(hass).async_get("light.office").unique_id]
    hass.config_entries.async_update_subentry(entry, group, title="Study")
    await hass.async_block_till_done()
    assert (state(hass, "a")["effect"], state(hass, "office")["friendly_name"]) == (
        "Gradient @ Study",
        "Study",
    )
    await on(hass, "a", effect="Comet @ Office")
    assert state(hass, "a")["effect"] == "Comet @ Study"

    hass.config_entries.async_remove_subentry(entry, group.subentry_id)
    await hass.async_block_till_done()
    assert (state(hass, "a")["effect"], hass.states.get("light.office")) == ("Comet", None)


async def test_a_group_in_a_home_that_has_none(hass, add_bridge):
    await add_bridge(layout({"A": "1-10"}))
    with refused("effect_group_none", group="Office"):
        await on(hass, "a", effect="Comet @ Office")


async def test_a_wrong_group_is_named(hass, add_bridge):
    await add_bridge(OFFICE)
    with refused("effect_group_unknown", nearest="Office"):
        await on(hass, "a", effect="Comet @ Ofice")
    with refused("effect_group_not_member", light="C", group="Pair"):
        await act(hass, "set_effect", "a c", effect="Comet @ Pair")
    assert state(hass, "a")["state"] == "off"


async def test_lit_members_are_those_that_the_group_reports(hass, clock, board, second_board, add_bridge):
    await add_bridge(layout({"Far": "1"}, pixels=1, gamma=1, floor=1), second_board)
    entry = await add_bridge(OFFICE)
    group = {"segments": ["A", "light.far"], "lit_only": True}
    document = layout(THREE, groups={"Office": group}, pixels=3, gamma=1, floor=1)
    await act(hass, "set_layout", config_entry_id=entry.entry_id, layout=document)
    await on(hass, "far")
    await on(hass, "a", brightness=50)
    second_board.unplug()
    await clock.advance(310)
    await on(hass, "office", brightness=100)
    assert (shown(board)[0, 0], state(hass, "office")["brightness"]) == (100, 100)
    await off(hass, "a")
    await on(hass, "office", brightness=80)
    assert shown(board)[0, 0] == 80, "a member that is long away keeps no other dark"


async def test_a_batch_that_fails_tells_its_callers_and_the_next_one_works(hass, board, add_bridge):
    await add_bridge(OFFICE)
    with patch("custom_components.pixel_chain.hubs.player.Renderer.set", side_effect=MemoryError):
        outcomes = await asyncio.gather(on(hass, "a"), on(hass, "b"), return_exceptions=True)
    assert [type(outcome) for outcome in outcomes] == [MemoryError] * 2
    await on(hass, "office", rgb_color=RED)
    assert colours(board) == ["ff0000"] * 3


async def test_a_change_that_raises_fails_alone(hass, board, add_bridge):
    await add_bridge(OFFICE)
    await on(hass, "office", rgb_color=[0, 0, 255])
    del board.frames[:]
    with patch("custom_components.pixel_chain.picture.overlays.Overlays.flash", side_effect=MemoryError):
        calls = on(hass, "a", rgb_color=RED), on(hass, "b", flash="short"), off(hass, "c")
        outcomes = await asyncio.gather(*calls, return_exceptions=True)
    assert [type(outcome) for outcome in outcomes] == [type(None), MemoryError, type(None)]
    assert (colours(board), len(board.frames)) == (["ff0000", "0000ff", "000000"], 1)


async def test_a_brightness_that_equals_the_groups_mean_still_reaches_its_members(hass, add_bridge):
    await add_bridge(OFFICE)
    for name, brightness in zip("abc", (50, 100, 150), strict=True):
        await on(hass, name, brightness=brightness)
    await on(hass, "office", effect="off", brightness=100)
    assert [state(hass, name)["brightness"] for name in "abc"] == [100] * 3


async def test_the_list_of_effects_holds_the_one_that_runs_and_the_registry_is_left_alone(hass, add_bridge):
    """Home Assistant's dialog names an effect only if it is in the state's list."""
    await add_bridge(OFFICE)
    usual = state(hass, "a")["effect_list"]
    registry_events = async_capture_events(hass, er.EVENT_ENTITY_REGISTRY_UPDATED)
    await act(hass, "set_effect", "pair", effect="Comet", speed=2)
    assert [state(hass, name)["effect_list"] for name in ("a", "pair", "office", "c")] == [
        ["Comet(speed=2) @ Pair", *usual],
        ["Comet(speed=2)", *usual],
        ["Mixed", *usual],
        usual,
    ]
    await act(hass, "save_preset", name="Quick", effect="Comet", speed=3)
    await on(hass, "a", effect="Quick")
    assert state(hass, "a")["effect_list"] == ["off", "Quick", *usual[1:]]
    assert registry_events == []


async def test_a_group_follows_its_members_entity_ids(hass, add_bridge):
    await add_bridge(OFFICE)
    er.async_get(hass).async_update_entity("light.a", new_entity_id="light.desk")
    await hass.async_block_till_done()
    assert (
        state(hass, "pair")["entity_id"] == state(hass, "pair")["group_entities"] == ["light.desk", "light.b"]
    )
    er.async_get(hass).async_remove("light.b")
    await hass.async_block_till_done()
    assert state(hass, "pair")["entity_id"] == ["light.desk"]


async def test_many_groups_are_each_written_once_and_before_the_action_returns(hass, add_bridge):
    """They are more than one turn of the event loop writes."""
    segments = {f"S{n}": str(n + 1) for n in range(70)}
    await add_bridge(layout(segments, groups={f"G{n}": list(segments) for n in range(70)}, pixels=70))
    changes = async_capture_events(hass, "state_changed")
    await on(hass, "g0")
    assert [light.state for light in hass.states.async_all("light")] == ["on"] * 140
    await hass.async_block_till_done()
    assert len([event for event in changes if event.data["entity_id"].startswith("light.")]) == 140


async def test_each_member_flashes_in_its_own_look(hass, clock, board, add_bridge):
    await add_bridge(OFFICE)
    await on(hass, "a c", rgb_color=RED)
    await on(hass, "b", rgb_color=BLUE, brightness=128)
    await off(hass, "office")
    await on(hass, "office", flash="short")
    assert colours(board) == ["ff0000", "000080", "ff0000"]
    await clock.advance(1.1)
    assert not shown(board).any()


async def test_of_one_calls_groups_the_narrowest_has_each_member(hass, add_bridge):
    await add_bridge(OFFICE)
    await on(hass, "office pair b", effect="Comet")
    assert [state(hass, name)["effect"] for name in "abc"] == ["Comet @ Pair", "Comet", "Comet @ Office"]


async def test_deleting_many_members_shows_in_one_frame_and_frees_their_names(hass, clock, board, add_bridge):
    """They are more than one turn of the event loop removes."""
    segments = {f"S{n}": str(n + 1) for n in range(70)}
    entry = await add_bridge(layout(segments, groups={"All": list(segments)}, pixels=70))
    await on(hass, "all", rgb_color=RED)
    del board.frames[:]
    document = layout({"S0": "1"}, groups={"All": ["S0"], "S69": ["S0"]}, pixels=70)
    await act(hass, "set_layout", config_entry_id=entry.entry_id, layout=document)
    await hass.async_block_till_done()
    assert {frame[1].hex() for frame in board.frames} == {"ff0000" + "000000" * 69}
    assert sorted(hass.states.async_entity_ids("light")) == ["light.all", "light.s0", "light.s69"]
    assert state(hass, "all")["group_entities"] == ["light.s0"]

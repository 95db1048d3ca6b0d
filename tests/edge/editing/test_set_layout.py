"""The layout document through its actions."""

import asyncio
from copy import deepcopy
import json

from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
import pytest
import yaml

from custom_components.pixel_chain.bridge import messages
from custom_components.pixel_chain.const import DOMAIN
from custom_components.pixel_chain.engine.model.chips import Timing
from tests.support.board import Board
from tests.support.flows import get_layout, item_id, pixels_by_name, set_layout, turn_on

RED, DARK = bytes([255, 0, 0]), bytes(3)
CHAIN = {"name": "Wall", "output": 1, "chip": "tm1804b", "pixels": 10}
OFFICE = {
    "chains": [CHAIN],
    "segments": [{"name": "Desk", "pixels": "1-6"}, {"name": "Shelf", "pixels": "10-7"}],
    "groups": [{"name": "Office", "segments": ["Desk", "Shelf"]}],
}


@pytest.fixture
def other_board():
    with Board(outputs=[messages.OutputLimits("", 900)] * 2, max_total_bytes=1200) as board:
        yield board


def stored(entry):
    return {key: (item.title, dict(item.data)) for key, item in entry.subentries.items()}


def device_of(hass, entity_id):
    return dr.async_get(hass).async_get(er.async_get(hass).async_get(entity_id).device_id)


@pytest.mark.parametrize(
    "saved",
    [
        lambda layout: layout,
        yaml.safe_dump,
        lambda layout: "\ufeff" + json.dumps({"layout": layout}, indent="\t"),
    ],
    ids=["object", "yaml", "json"],
)
async def test_a_layout_set_back_changes_nothing_even_with_a_chain_lost(hass, board, add_bridge, saved):
    bed = {"name": "Bed", "output": 2, "chip": "slow", "pixels": 5}
    segments = [*OFFICE["segments"], {"name": "On", "pixels": "2/1-5"}]
    segments[:2] = [segment | {"pixels": f"1/{segment['pixels']}"} for segment in segments[:2]]
    entry = await add_bridge(OFFICE | {"chains": [CHAIN, bed], "segments": segments})
    hass.config_entries.async_remove_subentry(entry, item_id(entry, "chain", "Bed"))
    await hass.async_block_till_done()
    await turn_on(hass, "light.desk")
    before, frames = stored(entry), len(board.frames)
    await set_layout(hass, entry, saved(await get_layout(hass, entry)))
    assert (stored(entry), len(board.frames)) == (before, frames)


async def test_renamed_resized_and_deleted_segments_leave_entity_ids_areas_and_looks(hass, board, add_bridge):
    entry = await add_bridge(OFFICE)
    await turn_on(hass, "light.desk")
    study = ar.async_get(hass).async_create("Study")
    dr.async_get(hass).async_update_device(device_of(hass, "light.desk").id, area_id=study.id)
    desk = {"id": item_id(entry, "segment", "Desk"), "name": "Table", "pixels": "1-8"}
    await set_layout(hass, entry, {"chains": [CHAIN], "segments": [{"name": "Lamp", "pixels": "9-10"}, desk]})
    assert set(hass.states.async_entity_ids("light")) == {"light.desk", "light.lamp"}
    assert (hass.states.get("light.desk").name, device_of(hass, "light.desk").area_id) == ("Table", study.id)
    assert board.shown(1) == DARK * 10
    await turn_on(hass, "light.desk")
    assert board.shown(1) == RED * 8 + DARK * 2


async def test_a_backup_brings_areas_hidden_lights_and_presets_to_a_new_bridge(hass, add_bridge, other_board):
    entry = await add_bridge(OFFICE)
    placed = deepcopy(OFFICE)
    placed["segments"][0] |= {"area": "Study", "hidden": True}
    await set_layout(hass, entry, placed)
    await hass.services.async_call(
        DOMAIN, "save_preset", {"name": "Mine", "effect": "Comet", "speed": 2}, blocking=True
    )
    backup = yaml.safe_dump(await get_layout(hass, entry))
    await hass.services.async_call(DOMAIN, "delete_preset", {"name": "Mine"}, blocking=True)
    await hass.config_entries.async_remove(entry.entry_id)

    new = await add_bridge({"chains": []}, other_board)
    await set_layout(hass, new, backup)
    assert not set(new.subentries) & set(entry.subentries)
    assert "Mine" in hass.states.get("light.desk").attributes["effect_list"]
    assert device_of(hass, "light.desk").area_id == "study"
    assert er.async_get(hass).async_get("light.desk").hidden


async def test_an_area_may_be_given_by_its_id(hass, add_bridge):
    entry = await add_bridge(OFFICE)
    area = ar.async_get(hass).async_create("Living room")
    segments = [
        {"name": name, "pixels": pixel, "area": area.id} for pixel, name in enumerate(("Desk", "New"), 1)
    ]
    await set_layout(hass, entry, {"chains": [CHAIN], "segments": segments})
    assert {device_of(hass, light).area_id for light in hass.states.async_entity_ids("light")} == {area.id}


async def test_a_member_on_another_bridge_is_followed_through_a_rename(hass, add_bridge, other_board):
    entry = await add_bridge(OFFICE)
    await add_bridge({"chains": [CHAIN], "segments": [{"name": "Far", "pixels": "1-10"}]}, other_board)
    await set_layout(
        hass, entry, OFFICE | {"groups": [{"name": "Office", "segments": ["light.desk", "light.far"]}]}
    )
    er.async_get(hass).async_update_entity("light.far", new_entity_id="light.garden")
    await hass.async_block_till_done()
    assert (await get_layout(hass, entry))["groups"][0]["segments"] == ["Desk", "light.garden"]
    await turn_on(hass, "light.office")
    assert other_board.shown(1) == RED * 10


REFUSED = {
    "overlap": OFFICE | {"segments": [{"name": "Desk", "pixels": "1-7"}, {"name": "Shelf", "pixels": "7"}]},
    "past_chain_end": OFFICE | {"chains": [CHAIN | {"pixels": 9}]},
    "no_such_output": {"chains": [CHAIN | {"output": 3}]},
    "chain_too_long": {"chains": [CHAIN | {"pixels": 226, "order": "grbw"}]},
    "bridge_full": {"chains": [CHAIN | {"pixels": 300}, {"output": 2, "chip": "fast", "pixels": 101}]},
    "unknown_relay": OFFICE | {"supplies": [{"name": "Hall", "amps": 1, "relay": "switch.typo"}]},
    "text_unreadable": "chains: [",
    "not_a_layout": "hello",
    "effect_unknown": {"chains": [], "presets": [{"name": "Mine", "effect": "Nonsense"}]},
}


@pytest.mark.parametrize(("key", "layout"), REFUSED.items(), ids=REFUSED)
async def test_a_refused_layout_changes_nothing(hass, add_bridge, other_board, key, layout):
    entry = await add_bridge(OFFICE, other_board)
    await turn_on(hass, "light.desk")
    before, frames = await get_layout(hass, entry), len(other_board.frames)
    if isinstance(layout, dict):
        layout = {"presets": [{"name": "Good", "effect": "Comet"}]} | layout
    with pytest.raises(ServiceValidationError) as caught:
        await set_layout(hass, entry, layout)
    assert caught.value.translation_key == key
    assert "{" not in str(caught.value)
    assert (await get_layout(hass, entry), len(other_board.frames)) == (before, frames)


async def test_a_timing_that_the_bridge_rounds_out_of_the_window_is_refused(
    hass, board, add_bridge, monkeypatch
):
    entry = await add_bridge(OFFICE)
    coarse = Timing(250, 750, 1250)
    monkeypatch.setattr(
        board.bridge, "_make_timing", lambda sequence, n, _: messages.TimingMade(sequence, n, coarse)
    )
    with pytest.raises(ServiceValidationError, match="T0H would be 250 ns"):
        await set_layout(hass, entry, OFFICE | {"chains": [CHAIN | {"timing": {"t0h_ns": 310}}]})
    assert board.config(1).timing.t0h_ns == 360


async def test_a_timing_that_the_bridge_refuses_is_bad_input(hass, board, add_bridge, monkeypatch):
    entry = await add_bridge(OFFICE)
    monkeypatch.setattr(
        board.bridge,
        "_make_timing",
        lambda sequence, n, _: messages.Refused(sequence, messages.Reason.BAD_TIMING, n),
    )
    with pytest.raises(ServiceValidationError, match="Wall: this bridge can't make that timing on output 1"):
        await set_layout(hass, entry, OFFICE | {"chains": [CHAIN | {"timing": {"t0h_ns": 310}}]})
    assert board.config(1).timing.t0h_ns == 360


async def test_a_bridge_that_has_never_answered_takes_only_edits_that_ask_nothing_new(
    hass, board, add_bridge
):
    board.unplug()
    entry = await add_bridge(OFFICE)
    await set_layout(hass, entry, {"chains": [CHAIN], "segments": [{"name": "Desk", "pixels": "1-10"}]})
    with pytest.raises(HomeAssistantError, match="isn't connected"):
        await set_layout(hass, entry, {"chains": [CHAIN | {"pixels": 11}]})
    assert await pixels_by_name(hass, entry) == {"Desk": "1/1-10"}


async def test_a_new_chain_needs_the_bridge(hass, board, add_bridge):
    entry = await add_bridge({"chains": []})
    board.unplug()
    with pytest.raises(HomeAssistantError, match="isn't connected"):
        await set_layout(hass, entry, OFFICE)
    assert not entry.subentries


async def test_edits_at_the_same_time_apply_whole_and_in_order(hass, add_bridge):
    entry = await add_bridge({"chains": []})
    slow = yaml.safe_dump(OFFICE)  # Text is read in a thread, so this one would otherwise finish last.
    quick = {"chains": [CHAIN], "segments": [{"name": "Desk", "pixels": "1-10"}]}
    await asyncio.gather(set_layout(hass, entry, slow), set_layout(hass, entry, quick))
    assert await pixels_by_name(hass, entry) == {"Desk": "1/1-10"}
    assert hass.states.async_entity_ids("light") == ["light.desk"]

"""Commits on a disk that fails, and what the next start makes of them. `tests/e2e` has a real power cut."""

import asyncio
from copy import deepcopy
from unittest.mock import patch

from homeassistant.core import callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.storage import Store
from homeassistant.setup import async_setup_component
from homeassistant.util.file import WriteError
import pytest

from custom_components.pixel_chain.const import DOMAIN
from tests.support.disk import full_disk
from tests.support.flows import Flow, get_layout, item_id, set_layout
from tests.support.lights import act, layout, on, refused, restart, shown, state

OLD = layout({"Desk": "1-5", "Shelf": "6-10"})
NEW = layout({"Desk": {"pixels": "1-10", "hidden": True}}) | {
    "presets": [{"name": "Mine", "effect": "Comet"}]
}
JOURNAL = "pixel_chain.journal"
EMPTY = {"bridges": {}, "registry": {"entities": {}, "devices": {}}, "successors": {}, "stores": []}


async def test_a_layout_that_cannot_be_saved_changes_nothing_then_or_later(hass, clock, add_bridge):
    entry = await add_bridge(OLD)
    await on(hass, "desk")
    before = await get_layout(hass, entry)
    with full_disk(), refused("layout_not_saved"):
        await set_layout(hass, entry, NEW)
    await clock.advance(60)
    await act(hass, "save_palette", name="Two", colors="red blue")
    await act(hass, "delete_palette", name="Two")
    assert state(hass, "desk")["state"] == "on"
    await restart(hass, clock)
    assert (await get_layout(hass, entry), state(hass, "desk")["state"]) == (before, "on")


@pytest.mark.parametrize(("old", "new"), [(OLD, NEW), (layout({"Desk": "1-5"}), layout({"Desk": "1-10"}))])
async def test_new_pixels_stay_dark_if_only_the_looks_cannot_be_saved(
    hass, clock, board, add_bridge, old, new
):
    entry = await add_bridge(old)
    await on(hass, "desk")
    await clock.advance(60)
    with full_disk("pixel_chain.looks"):
        await set_layout(hass, entry, new)
        await restart(hass, clock, power_cut=True)
    assert (state(hass, "desk")["state"], shown(board).any()) == ("off", False)


async def test_a_library_is_not_replayed_because_the_looks_cannot_be_saved(hass, clock, add_bridge):
    entry = await add_bridge(OLD)
    await on(hass, "desk")
    with full_disk("pixel_chain.looks"):
        await set_layout(hass, entry, NEW)
        await act(hass, "save_preset", name="Mine", effect="Fire")
        await clock.advance(3)
    await restart(hass, clock, power_cut=True)
    assert (await get_layout(hass, entry))["presets"] == [{"name": "Mine", "effect": "Fire"}]


async def test_a_slow_commit_waits_for_a_write_that_has_begun_meanwhile(hass, clock, add_bridge):
    entry, write = await add_bridge(OLD), Store._async_write_data

    async def fail_slowly(store, data):
        if store.key != "pixel_chain.presets":
            return await write(store, data)
        for _ in range(2000):
            await asyncio.sleep(0)
        raise WriteError("Input/output error")

    await clock.advance(5)
    hass.bus.async_listen_once(er.EVENT_ENTITY_REGISTRY_UPDATED, callback(lambda _: clock.stall(3)))
    with patch.object(Store, "_async_write_data", fail_slowly):
        await set_layout(
            hass, entry, NEW | layout({f"Step {each}": each for each in range(1, 41)}, pixels=40)
        )
        await hass.async_block_till_done()
    await restart(hass, clock, power_cut=True)
    assert "Mine" in state(hass, "step_1")["effect_list"]


async def test_a_library_that_is_saved_late_is_not_replayed_over_a_later_save(hass, clock, add_bridge):
    entry = await add_bridge(OLD)
    with full_disk("pixel_chain.presets"):
        await set_layout(hass, entry, NEW)
    await clock.advance(31)
    await act(hass, "save_preset", name="Mine", effect="Fire")
    await restart(hass, clock)
    assert (await get_layout(hass, entry))["presets"] == [{"name": "Mine", "effect": "Fire"}]


async def test_a_start_drops_a_finished_change_and_keeps_what_came_later(
    hass, hass_storage, clock, add_bridge
):
    entry = await add_bridge(OLD)
    await set_layout(hass, entry, NEW | {"groups": [{"name": "All", "segments": ["Desk"]}]})
    hass.config_entries.async_remove_subentry(entry, item_id(entry, "group", "All"))
    await hass.async_block_till_done()
    er.async_get(hass).async_update_entity("light.desk", hidden_by=None)
    assert hass_storage[JOURNAL]["data"] != EMPTY
    await restart(hass, clock, power_cut=True)
    assert (er.async_get(hass).async_get("light.desk").hidden, hass.states.get("light.all")) == (False, None)
    assert ("Mine" in state(hass, "desk")["effect_list"], hass_storage[JOURNAL]["data"]) == (True, EMPTY)


async def test_the_journal_does_not_grow_with_each_commit(hass, hass_storage, add_bridge):
    entry = await add_bridge(OLD)
    journals = []
    for _ in range(2):
        for pixels in ("1-4", "1-5"):
            await (await Flow.item(hass, entry, "segment", "Desk")).submit(pixels=pixels)
        journals.append(deepcopy(hass_storage[JOURNAL]["data"]))
    assert [each["bridges"][entry.entry_id].pop("revision") for each in journals] == [2, 4]
    assert journals[0] == journals[1]


async def test_a_restored_bridge_that_is_deleted_stays_deleted(hass, clock, board, add_bridge):
    assert await async_setup_component(hass, DOMAIN, {})
    bridge = {"board": board.id, "device": board.device, "layout": OLD}
    await act(hass, "restore_backup", backup={"pixel_chain_backup": 1, "bridges": [bridge]})
    (entry,) = hass.config_entries.async_entries(DOMAIN)
    await hass.config_entries.async_remove(entry.entry_id)
    await restart(hass, clock, power_cut=True)
    assert not hass.config_entries.async_entries(DOMAIN)


def left_by_1_1_0(hass_storage, **change):
    change = {"written": [], "removed": [], "lights": {}, "library": {}, "bridge": None} | change
    hass_storage[JOURNAL] = {"version": 1, "data": {"changes": [change]}}


def light_of_1_1_0(**given):
    return dict.fromkeys(("area", "hidden", "entity_id", "entity_name", "device_name")) | given


async def test_a_bridge_in_a_journal_of_1_1_0_is_added(hass, hass_storage, clock, add_bridge, board):
    chain = {"output": 1, "chip": "tm1804b", "pixels": 3}
    parts = [{"chain": "C", "first": 1, "last": 3}]
    written = [
        {"id": "C", "type": "chain", "title": "Strip", "data": chain},
        {"id": "S", "type": "segment", "title": "Desk", "data": {"parts": parts}},
    ]
    lights = {"S": light_of_1_1_0(area="Study", entity_id="light.mine")}
    bridge = {"name": "Hall", "board": board.id, "device": board.device, "options": {}, "disabled": False}
    left_by_1_1_0(hass_storage, entry_id="E", written=written, lights=lights, bridge=bridge)
    assert await async_setup_component(hass, DOMAIN, {})
    await hass.async_block_till_done()
    assert state(hass, "mine")["state"] == "off"
    await restart(hass, clock)
    assert (len(hass.config_entries.async_entries(DOMAIN)), hass_storage[JOURNAL]["data"]) == (1, EMPTY)


async def test_a_layout_in_a_journal_of_1_1_0_is_applied(hass, hass_storage, clock, add_bridge):
    entry = await add_bridge(OLD)
    desk, shelf = (item_id(entry, "segment", name) for name in ("Desk", "Shelf"))
    left_by_1_1_0(
        hass_storage,
        entry_id=entry.entry_id,
        written=[
            {"id": desk, "type": "segment", "title": "Table", "data": dict(entry.subentries[desk].data)}
        ],
        removed=[shelf],
        lights={desk: light_of_1_1_0(hidden=True)},
        library={"presets": NEW["presets"]},
    )
    await restart(hass, clock, power_cut=True)
    found = await get_layout(hass, entry)
    assert [(each["name"], each["hidden"]) for each in found["segments"]] == [("Table", True)]
    assert found["presets"] == NEW["presets"]

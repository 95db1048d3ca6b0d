"""`set_layout` on a disk that fails. Power cuts are in `tests/e2e/test_power_cut.py`."""

from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir

from tests.support.disk import full_disk
from tests.support.flows import get_layout, set_layout
from tests.support.lights import layout, refused, restart, state

OLD = layout({"Desk": "1-5", "Shelf": "6-10"})
NEW = layout({"Desk": {"pixels": "1-10", "hidden": True}}) | {
    "presets": [{"name": "Mine", "effect": "Comet"}]
}
JOURNAL = "pixel_chain.journal"


async def test_a_layout_that_cannot_be_saved_changes_nothing(hass, clock, add_bridge):
    entry = await add_bridge(OLD)
    before = await get_layout(hass, entry)
    with full_disk(), refused("layout_not_saved"):
        await set_layout(hass, entry, NEW)
    await restart(hass, clock)
    assert await get_layout(hass, entry) == before


async def test_a_change_stays_in_the_journal_until_every_file_is_written(
    hass, hass_storage, clock, add_bridge
):
    entry = await add_bridge(OLD)
    with full_disk("core.entity_registry"):
        await set_layout(hass, entry, NEW)
        await clock.advance(100)
        assert len(hass_storage[JOURNAL]["data"]["changes"]) == 1
        assert ir.async_get(hass).async_get_issue("pixel_chain", f"unwritable_store_{JOURNAL}")
    await clock.advance(31)
    assert (hass_storage[JOURNAL]["data"]["changes"], ir.async_get(hass).issues) == ([], {})
    saved = {
        each["entity_id"]: each["hidden_by"]
        for each in hass_storage["core.entity_registry"]["data"]["entities"]
    }
    assert (saved["light.desk"], "light.shelf" in saved) == ("user", False)


async def test_a_finished_change_is_not_applied_again(hass, clock, add_bridge):
    entry = await add_bridge(OLD)
    await set_layout(hass, entry, NEW)
    er.async_get(hass).async_update_entity("light.desk", hidden_by=None)
    await restart(hass, clock, power_cut=True)
    assert not er.async_get(hass).async_get("light.desk").hidden
    assert "Mine" in state(hass, "desk")["effect_list"]

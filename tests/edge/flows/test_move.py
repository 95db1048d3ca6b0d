"""A segment moves to another bridge from its form."""

from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import label_registry as lr
import pytest

from tests.edge.editing.test_restore import power_cut_before_applying
from tests.support.disk import full_disk
from tests.support.flows import Flow, item_id, pixels_by_name
from tests.support.lights import colours, layout, off, on, restart, shown, state

RED, DARK = "ff0000", "000000"


@pytest.fixture
async def home(hass, clock, second_board, add_bridge):
    """Return both bridges, and the open form of the red Desk with the attic's chain."""
    segments = {"Desk": {"pixels": "1-5", "area": "Study"}, "Shelf": "6-10"}
    hall = await add_bridge(layout(segments, groups={"Office": ["Desk", "Shelf"]}), title="Hall")
    attic = await add_bridge(layout({"Bed": "1-4"}), second_board, title="Attic")
    await on(hass, "desk", rgb_color=[255, 0, 0])
    return hall, attic, await Flow.item(hass, hall, "segment", "Desk"), item_id(attic, "chain", "Chain 1")


async def test_it_keeps_its_entity_look_and_groups(hass, clock, board, second_board, home, caplog):
    hall, attic, flow, chain = home
    lr.async_get(hass).async_create("Work")
    before = er.async_get(hass).async_update_entity("light.desk", name="Mine", labels={"work"})
    flow = await Flow.item(hass, hall, "segment", "Desk")
    assert flow.labels("chain") == ["1: Chain 1 (1-10)", "Attic \u203a 1: Chain 1 (1-10)"]
    assert "new pixels start dark: Mine." in (await flow.submit(chain=chain, pixels="8-10")).description
    assert (await flow.choose("accept")).step == "reconfigure_successful"
    assert (shown(board).any(), shown(second_board).any()) == (False, False)
    await on(hass, "desk")
    assert (shown(board).any(), colours(second_board)) == (False, [DARK] * 7 + [RED] * 3)
    after = er.async_get(hass).async_get("light.desk")
    assert (after.id, after.device_id, after.name, after.labels) == (
        before.id,
        before.device_id,
        "Mine",
        {"work"},
    )
    device = dr.async_get(hass).async_get(after.device_id)
    assert (device.area_id, device.via_device_id) == ("study", attic.runtime_data.device.id)
    assert state(hass, "office")["group_entities"] == ["light.desk", "light.shelf"]
    await off(hass, "office")
    assert not shown(second_board).any()
    await on(hass, "desk")
    await restart(hass, clock)
    await hass.config_entries.async_remove(hall.entry_id)
    assert (state(hass, "desk")["state"], colours(second_board)[7:]) == ("on", [RED] * 3)
    assert "ERROR" not in caplog.text


async def test_it_asks_before_it_takes_pixels_and_can_move_back(hass, board, second_board, home):
    hall, attic, flow, chain = home
    await flow.submit(chain=chain, pixels="3-6", match_white=True)
    assert ("Bed will keep 2 of its 4 pixels" in flow.description, shown(second_board).any()) == (True, False)
    assert (await flow.choose("accept")).step == "white"
    assert (shown(second_board)[2:6].all(), shown(board).any()) == (True, False)
    await flow.close()
    assert await pixels_by_name(hass, attic) == {"Bed": "1/1-2", "Desk": "1/3-6"}
    back = await Flow.item(hass, attic, "segment", "Desk")
    er.async_get(hass).async_update_entity("light.desk", name="Mine")
    await back.submit(chain=item_id(hall, "chain", "Chain 1"), pixels="1", name="Table")
    assert state(hass, "desk")["friendly_name"] == "Table"
    await on(hass, "desk")
    assert (state(hass, "desk")["state"], colours(board)[:2]) == ("on", [RED, DARK])


async def test_a_refused_move_changes_nothing(hass, board, home):
    hall, attic, flow, chain = home
    assert (await flow.submit(chain=chain, pixels="9-11")).errors == {"pixels": "past_chain_end"}
    assert (await flow.submit(name="bed", pixels="9")).errors == {"name": "duplicate_name"}
    with full_disk():
        assert (await (await flow.submit(name="Desk")).choose("accept")).errors == {
            "base": "layout_not_saved"
        }
    hass.config_entries.async_remove_subentry(attic, chain)
    assert (await flow.submit()).errors == {"base": "chain_gone"}
    assert (set(await pixels_by_name(hass, hall)), colours(board)[:5]) == ({"Desk", "Shelf"}, [RED] * 5)


async def test_a_move_that_is_cut_short_is_finished_at_the_next_start(hass, clock, second_board, home):
    hall, attic, flow, chain = home
    await clock.advance(60)
    await flow.submit(chain=chain, pixels="10")
    with power_cut_before_applying():
        await flow.choose("accept")
    await restart(hass, clock, power_cut=True)
    assert not shown(second_board).any()
    await on(hass, "desk")
    assert (set(await pixels_by_name(hass, hall)), colours(second_board)[9]) == ({"Shelf"}, RED)
    assert er.async_get(hass).async_get("light.desk").config_entry_id == attic.entry_id

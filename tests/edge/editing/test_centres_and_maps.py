"""Centres, groups' maps and buttons' lights outlast the changes that don't name them."""

import pytest

from tests.support.flows import Flow, get_layout, item_id, set_layout
from tests.support.lights import act, colours, layout, on, restart, state
from tests.support.wled import BLUE, config, import_wled, output, preset, presets, seg

pytestmark = pytest.mark.usefixtures("clock")

STAR = "[[0, 0], [4, 1], [1, 2], [3, 3], [2, 4]]"


async def centres(hass, entry):
    document = await get_layout(hass, entry)
    listed = (*document["segments"], *document["groups"])
    return {each["name"]: each["centre"] for each in listed if "centre" in each}


async def delete(hass, entry, kind, name):
    hass.config_entries.async_remove_subentry(entry, item_id(entry, kind, name))
    await hass.async_block_till_done()


async def test_centres_return_with_a_deleted_chain(hass, add_bridge):
    house = {"House": {"segments": ["Roof", "Porch"], "centre": 8}}
    entry = await add_bridge(layout({"Roof": {"pixels": "1-6", "centre": 2}, "Porch": "7-10"}, groups=house))
    await delete(hass, entry, "chain", "Chain 1")
    flow = await Flow.item(hass, entry, "chain")
    (lost,) = flow.fields["adopt"]["selector"]["select"]["options"]
    await flow.submit(adopt=lost["value"], chip="unknown")
    assert (flow.step, await centres(hass, entry)) == ("create_entry", {"Roof": 2, "House": 8})


async def test_a_segment_that_moves_to_another_bridge_keeps_its_groups_centre_and_its_button(
    hass, add_bridge, second_board
):
    near = await add_bridge(layout({"Roof": "1-6"}) | {"buttons": [{"name": "B", "pin": 1, "light": "Roof"}]})
    far = await add_bridge(layout({"Porch": "7-10"}), second_board)
    house = {"House": {"segments": ["light.roof", "Porch"], "centre": 2}}
    await set_layout(hass, far, layout({"Porch": "7-10"}, groups=house))
    await (await Flow.item(hass, near, "segment", "Roof")).submit(chain=item_id(far, "chain", "Chain 1"))
    await (await Flow.item(hass, near, "button", "B")).submit(name="Door")
    (button,) = (await get_layout(hass, near))["buttons"]
    assert (button["name"], button.get("light"), await centres(hass, far)) == (
        "Door",
        "light.roof",
        {"House": 2},
    )


@pytest.mark.parametrize("centre", [2, 8])
async def test_a_light_that_an_import_divides_gives_its_centre_to_its_group(hass, add_bridge, centre):
    entry = await add_bridge(layout({"Strip": {"pixels": "1-10", "centre": centre}}))
    halves = preset("Halves", seg(0, 5, n="Left"), seg(5, 10, BLUE, n="Right"))
    await import_wled(hass, config=config(output(10)), first_output=1, presets=presets(halves))
    assert await centres(hass, entry) == {"Strip": centre}


async def test_an_import_that_shortens_a_chain_drops_a_centre_that_is_cut_off(hass, add_bridge):
    entry = await add_bridge(layout({"Strip": {"pixels": "1-10", "centre": 8}}))
    await import_wled(hass, config=config(output(6)), first_output=1)
    assert await centres(hass, entry) == {}


@pytest.mark.parametrize("more", [{"centre": 2}, {"centre": 5}, {"shape": {"map": "Star"}}])
async def test_a_group_and_a_button_that_wait_for_a_bridge_stay_whole(hass, add_bridge, second_board, more):
    entry = await add_bridge(layout({}))
    await act(hass, "save_map", name="Star", data=STAR)
    star = {"id": "1", "segments": ["light.far", "Near"], **more}
    buttons = [{"id": "2", "name": "Door", "pin": 1, "light": "light.far"}]
    await set_layout(hass, entry, layout({"Near": "1-3"}, groups={"Star": star}) | {"buttons": buttons})
    await set_layout(hass, entry, document := await get_layout(hass, entry))
    await add_bridge(layout({"Far": "1-2"}), second_board)
    await hass.async_block_till_done()
    await on(hass, "star")
    assert (colours(second_board)[0] != "000000", await get_layout(hass, entry)) == (True, document)


async def test_a_map_that_has_lost_a_member_blocks_no_other_change(hass, add_bridge):
    entry = await add_bridge(layout({}))
    await act(hass, "save_map", name="Star", data=STAR)
    star = {"Star": {"segments": ["A", "B"], "shape": {"map": "Star"}}}
    await set_layout(hass, entry, layout({"A": "1-3", "B": "4-5"}, groups=star))
    await delete(hass, entry, "segment", "B")
    await act(hass, "rename_map", name="Star", new_name="Sun")
    flow = await (await Flow.item(hass, entry, "segment")).submit(name="C", pixels="9")
    assert (flow.errors, (await get_layout(hass, entry))["groups"][0]["shape"]) == ({}, {"map": "Sun"})


async def test_a_centre_stays_on_its_led_when_home_assistants_menu_deletes_a_member(hass, clock, add_bridge):
    house = {"House": {"segments": ["A", "B", "C", "D"], "centre": 8}}
    entry = await add_bridge(layout({"A": "1-2", "B": "3-5", "C": "6-9", "D": "10"}, groups=house))
    for name, wanted in (("A", {"House": 6}), ("B", {"House": 3}), ("C", {})):
        await delete(hass, entry, "segment", name)
        assert await centres(hass, entry) == wanted
        await restart(hass, clock)
        assert await centres(hass, entry) == wanted


async def test_a_centre_stays_on_its_led_while_a_members_bridge_is_deleted_and_restored(
    hass, add_bridge, second_board
):
    near = await add_bridge(layout({"Roof": "1-6"}))
    backup = await act(hass, "get_backup")
    far = await add_bridge(layout({"Porch": "1-10"}), second_board)
    house = {"House": {"segments": ["light.roof", "Porch"], "centre": 8}}
    await set_layout(hass, far, layout({"Porch": "1-10"}, groups=house))
    await hass.config_entries.async_remove(near.entry_id)
    assert await centres(hass, far) == {"House": 2}
    await act(hass, "restore_backup", **backup)
    assert state(hass, "house")["group_entities"] == ["light.roof", "light.porch"]
    assert await centres(hass, far) == {"House": 8}


@pytest.mark.parametrize("is_backup", [True, False])
async def test_a_light_gets_the_map_that_comes_with_it_though_that_was_renamed_since(
    hass, add_bridge, is_backup
):
    entry = await add_bridge(layout({}))
    await act(hass, "save_map", name="Star", data=STAR)
    await set_layout(hass, entry, layout({"A": {"pixels": "1-5", "shape": {"map": "Star"}}}))
    backup, document = await act(hass, "get_backup"), await get_layout(hass, entry)
    await act(hass, "rename_map", name="Star", new_name="Sun")
    await act(hass, "remove_pixels", at=2)
    await (act(hass, "restore_backup", **backup) if is_backup else set_layout(hass, entry, document))
    assert (await get_layout(hass, entry))["segments"] == document["segments"]

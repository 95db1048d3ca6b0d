"""What a change does beyond what was asked for, and that the user is told first."""

from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component

from tests.support.board import Board
from tests.support.flows import Flow, get_layout, set_layout
from tests.support.lights import act, colours, layout, off, on, shown, state, take_scene
from tests.support.udp import reserved_port

from .test_restore import bridges, delete_all, get_backup, upload  # noqa: F401

ROOM = layout({"Desk": "1-6", "Shelf": "7-10"}, groups={"Reading": ["Shelf"], "Office": ["Desk", "Shelf"]})


async def test_taking_all_of_a_groups_pixels_names_all_that_goes(
    hass, add_bridge, second_board, socket_enabled
):
    entry = await add_bridge(ROOM)
    other = await add_bridge(layout({"Bed": "1-10"}), second_board, title="Attic")
    await set_layout(hass, other, layout({"Bed": "1-10"}, groups={"Far": ["light.shelf"]}))
    with reserved_port() as port:
        inputs = [{"name": "TV", "protocol": "ddp", "port": port, "light": "Reading"}]
        await set_layout(hass, entry, ROOM | {"inputs": inputs})
    er.async_get(hass).async_update_entity("light.shelf", name="Books")
    await on(hass, "desk")
    await take_scene(hass, "shelf")

    flow = await (await Flow.item(hass, entry, "segment", "Desk")).submit(pixels="1-10")
    assert flow.description.splitlines() == [
        "- Lights that will be deleted: Books.",
        "- Groups that will be deleted, since no segment is left in them: Reading, Far.",
        "- Lights that will be switched off, so that their new pixels start dark: Desk.",
        "- Inputs and buttons that will have no light: TV.",
        "- Scenes that hold a light which will be deleted: taken.",
    ]
    await flow.choose("accept")
    assert set(hass.states.async_entity_ids("light")) == {"light.desk", "light.office", "light.bed"}


async def test_a_supply_that_loses_its_last_chain_is_named(hass, add_bridge):
    entry = await add_bridge(layout({"Desk": "1-10"}, supplies=[{"name": "Old", "amps": 1}], supply="Old"))
    flow = await Flow.item(hass, entry, "supply")
    await flow.submit(name="New", amps=2, chains=[(await get_layout(hass, entry))["chains"][0]["id"]])
    assert flow.description == "- Supplies that will feed no chain: Old."
    assert (await flow.choose("accept")).step == "create_entry"
    assert [each["name"] for each in (await get_layout(hass, entry))["supplies"]] == ["Old", "New"]


async def test_a_long_list_of_names_is_cut_short(hass, add_bridge):
    entry = await add_bridge(layout({f"Step {each}": str(each) for each in range(1, 31)}, pixels=30))
    flow = await (await Flow.item(hass, entry, "segment")).submit(name="All", pixels="1-30")
    assert flow.description.endswith("Step 19, Step 20 and 10 more.")


async def test_a_restore_does_not_light_the_pixels_of_a_later_segment(hass, board, add_bridge):
    entry = await add_bridge(layout({"Hall": "1-10"}))
    backup = await get_backup(hass)
    await set_layout(hass, entry, layout({"Hall": "1-5", "Bedroom": "6-10"}))
    await on(hass, "hall")
    await act(hass, "restore_backup", backup=backup)
    assert (state(hass, "hall")["state"], shown(board).any()) == ("off", False)


async def test_new_pixels_do_not_show_the_rest_of_a_fade_to_off(hass, clock, board, add_bridge):
    entry = await add_bridge(layout({"Hall": "1-10"}))
    await on(hass, "hall")
    await off(hass, "hall", transition=600)
    await clock.advance(5)
    await set_layout(hass, entry, layout({"Hall": "1-30"}, pixels=30))
    await clock.advance(5)
    assert colours(board) == ["000000"] * 30


async def test_a_restore_names_the_presets_that_it_replaces(hass, add_bridge, upload):  # noqa: F811
    await add_bridge(ROOM)
    for name in ("Calm", "Same"):
        await act(hass, "save_preset", name=name, effect="Comet")
    backup = await get_backup(hass) | {"bridges": []}
    await act(hass, "save_preset", name="Calm", effect="Fire")
    flow = await upload(backup)
    assert flow.description.splitlines()[0] == "- Saved items that will be replaced: Calm."
    assert (await flow.submit()).step == "backup_restored"
    assert (await get_backup(hass))["library"] == backup["library"]


async def test_supplies_of_one_name_keep_their_own_sensors(hass, clock, board, second_board, add_bridge):
    def sensors():
        entries = {entry.entry_id: title for title, entry in bridges(hass).items()}
        found = (
            each for each in er.async_get(hass).entities.values() if each.entity_id.startswith("sensor.box")
        )
        return {each.entity_id: entries[each.config_entry_id] for each in found}

    assert await async_setup_component(hass, "pixel_chain", {})
    with Board() as third_board:
        for title, its_board in (("A", board), ("B", second_board), ("C", third_board)):
            document = layout({title: "1-10"}, supplies=[{"name": "Box", "amps": 1}], supply="Box")
            await add_bridge(document, its_board, title=title)
        backup, before = await get_backup(hass), sensors()
        await delete_all(hass)
        er.async_get(hass).deleted_entities.clear()
        await act(hass, "restore_backup", backup=backup | {"bridges": backup["bridges"][::-1]})
        await clock.advance(1)
        assert (sensors(), set(before.values())) == (before, {"A", "B", "C"})
        await delete_all(hass)

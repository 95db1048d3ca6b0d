"""Restoring layout documents on a Home Assistant that has never seen them."""

from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
import pytest
import yaml

from tests.support.flows import Flow, get_layout, item_id, set_layout
from tests.support.lights import layout, on, refused, restart, shown, state


def members(hass, name):
    return state(hass, name)["group_entities"]


def repairs(hass):
    return [issue.translation_key for issue in ir.async_get(hass).issues.values()]


def lights(hass):
    """Return each light's name, area, hidden flag and members, by its entity id."""
    found = {}
    for light in hass.states.async_all("light"):
        entity = er.async_get(hass).async_get(light.entity_id)
        device = dr.async_get(hass).async_get(entity.device_id)
        found[light.entity_id] = (
            light.name,
            device.area_id,
            entity.hidden,
            light.attributes.get("group_entities"),
        )
    return found


@pytest.fixture
async def backups(hass, board, second_board, add_bridge):
    """Two bridges whose groups hold each other's segments are backed up, and then deleted."""
    first = await add_bridge(layout({"Desk": "1-5", "Shelf": "6-10"}))
    second = await add_bridge(
        layout({"Desk": "1-5", "Bed": {"pixels": "6-10", "area": "Attic", "hidden": True}}), second_board
    )
    entities = er.async_get(hass)
    entities.async_update_entity("light.shelf", new_entity_id="light.books", name="My books")
    bed = entities.async_update_entity("light.bed", new_entity_id="light.night")
    dr.async_get(hass).async_update_device(bed.device_id, name_by_user="Night light")
    await hass.async_block_till_done()
    documents = []
    for entry, group in (
        (first, {"name": "East", "segments": ["light.night", "Desk", "light.desk_2"]}),
        (
            second,
            {"name": "West", "segments": ["light.desk", "Bed", "light.books"], "entity_id": "light.all"},
        ),
    ):
        await set_layout(hass, entry, await get_layout(hass, entry) | {"groups": [group]})
        documents.append(yaml.safe_dump(await get_layout(hass, entry)))
    before = lights(hass)
    for entry in (first, second):
        await hass.config_entries.async_remove(entry.entry_id)
    assert not lights(hass)
    return documents, before


@pytest.mark.parametrize("order", [(0, 1), (1, 0)])
@pytest.mark.parametrize("first_segments", [({}, {}), ({"Shelf": "1-10"}, {"Night": "1-10"})])
async def test_two_bridges_are_restored_in_any_order(
    hass, clock, board, second_board, add_bridge, backups, order, first_segments
):
    """Adding a bridge makes a first segment, whose entity id may be one that the backup uses."""
    documents, before = backups
    entries = [
        await add_bridge(layout(segments), each)
        for segments, each in zip(first_segments, (board, second_board), strict=True)
    ]
    await set_layout(hass, entries[order[0]], documents[order[0]])
    assert repairs(hass) == ["members_awaited"]
    await restart(hass, clock)
    await set_layout(hass, entries[order[0]], await get_layout(hass, entries[order[0]]))
    await set_layout(hass, entries[order[1]], documents[order[1]])
    await hass.async_block_till_done()
    await on(hass, "east")
    assert (shown(board)[:5].all(), shown(board)[5:].any(), shown(second_board).all()) == (True, False, True)
    await clock.advance(1)
    assert (lights(hass), repairs(hass)) == (before, [])
    assert before["light.night"] == ("Night light", "attic", True, None)
    assert members(hass, "all") == ["light.desk", "light.night", "light.books"]


async def test_a_segment_that_is_given_an_awaited_entity_id_joins(hass, second_board, add_bridge, backups):
    await set_layout(hass, await add_bridge(layout({})), backups[0][0])
    await add_bridge(layout({"Night": "1", "Other": "2"}), second_board)
    er.async_get(hass).async_update_entity("light.other", new_entity_id="light.desk_2")
    await hass.async_block_till_done()
    assert (members(hass, "east"), repairs(hass)) == (["light.night", "light.desk", "light.desk_2"], [])


async def test_a_mistyped_light_is_still_refused(hass, add_bridge):
    entry = await add_bridge(layout({"Desk": "1-5"}, groups={"Office": ["Desk"]}))
    document = await get_layout(hass, entry)
    document["groups"][0]["segments"].append("light.xyzzy_plugh")
    with refused("unknown_segment"):
        await set_layout(hass, entry, document)
    with refused("not_a_light_id"):
        await set_layout(hass, entry, layout({"Desk": {"pixels": "1", "entity_id": "switch.desk"}}))


async def test_an_entity_id_is_never_taken_from_another_entity(hass, add_bridge):
    entry = await add_bridge(layout({"Desk": "1"}))
    hass.states.async_set("light.hall", "on")
    wanted = {
        name: {"pixels": str(n), "entity_id": "Light.Hall"} for n, name in enumerate(("Desk", "New"), 1)
    }
    await set_layout(hass, entry, layout(wanted))
    assert set(hass.states.async_entity_ids("light")) == {"light.hall", "light.desk", "light.hall_2"}


async def test_what_home_assistant_let_the_user_do_to_subentries_is_restored(hass, add_bridge):
    groups = {"Office": ["A", "B", "C"], "Empty": ["D"]}
    entry = await add_bridge(layout({"A": "1", "B": "2", "C": "3", "D": "4"}, groups=groups))
    hass.config_entries.async_remove_subentry(entry, item_id(entry, "segment", "D"))
    for kind, name, title in (
        ("segment", "B", "a"),
        ("segment", "C", "x" * 150),
        ("group", "Office", "Me @ home"),
    ):
        hass.config_entries.async_update_subentry(
            entry, entry.subentries[item_id(entry, kind, name)], title=title
        )
    await hass.async_block_till_done()
    backup = await get_layout(hass, entry)
    await hass.config_entries.async_remove(entry.entry_id)
    await set_layout(hass, await add_bridge(layout({})), backup)
    await hass.async_block_till_done()
    assert {light: row[0] for light, row in lights(hass).items()} == {
        "light.a": "A",
        "light.b": "a (2)",
        "light.c": "x" * 100,
        "light.office": "Me at home",
    }
    assert members(hass, "office") == ["light.a", "light.b", "light.c"]


@pytest.mark.parametrize("blank", ["", " \u200b"])
async def test_blank_titles_and_long_area_names_are_restored(hass, add_bridge, blank):
    segments, supplies = {"A": {"pixels": "1", "area": "Attic"}}, [{"name": "Box", "amps": 2}]
    entry = await add_bridge(layout(segments, groups={"All": ["A"]}, supplies=supplies, supply="Box"))
    for subentry in list(entry.subentries.values()):
        hass.config_entries.async_update_subentry(entry, subentry, title=blank)
    ar.async_get(hass).async_update("attic", name="y" * 150)
    await hass.async_block_till_done()
    backup = await get_layout(hass, entry)
    await hass.config_entries.async_remove(entry.entry_id)
    await set_layout(hass, entry := await add_bridge(layout({})), backup)
    restored = await get_layout(hass, entry)
    assert (restored["chains"][0]["supply"], restored["segments"][0]["area"]) == ("Supply 1", "y" * 150)
    assert lights(hass) == {
        "light.a": ("Segment 1", "attic", False, None),
        "light.all": ("Group 1", None, False, ["light.a"]),
    }


async def test_saving_a_groups_form_ends_its_wait(hass, add_bridge, backups):
    entry = await add_bridge(layout({}))
    await set_layout(hass, entry, backups[0][0])
    await (await Flow.item(hass, entry, "group", "East")).submit()
    assert ((await get_layout(hass, entry))["groups"][0]["segments"], repairs(hass)) == (["Desk"], [])

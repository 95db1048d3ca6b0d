"""Subentries that a later release has written, or that are damaged."""

from types import MappingProxyType

from homeassistant.config_entries import ConfigSubentry
from homeassistant.helpers import issue_registry as ir
import pytest

from tests.support.flows import Flow, get_layout, item_id, set_layout
from tests.support.lights import act, layout, on, refused, restart, shown, state
from tests.support.udp import reserved_port

HOME = {
    "chains": [
        {
            "name": "Wall",
            "output": 1,
            "chip": "tm1804b",
            "pixels": 100,
            "supply": "Hall",
            "timing": {"t0h_ns": 340},
        },
        {"name": "Bed", "output": 2, "chip": "tm1804b", "pixels": 5},
    ],
    "supplies": [{"name": "Hall", "amps": 2}],
    "segments": [{"name": "Desk", "pixels": "1/1-100"}, {"name": "Lamp", "pixels": "2/1-5"}],
    "groups": [{"name": "Office", "segments": ["Desk", "Lamp"]}],
}
ENTITIES = {"light.desk", "light.lamp", "light.office", "light.far", "sensor.hall_power"}


def store(hass, entry, kind, name, **data):
    subentry = entry.subentries[item_id(entry, kind, name)]
    hass.config_entries.async_update_subentry(entry, subentry, data={**subentry.data, **data})
    return subentry


def stored(entry):
    return {key: (each.subentry_type, each.title, dict(each.data)) for key, each in entry.subentries.items()}


def repairs(hass):
    return {
        issue.translation_key: issue.translation_placeholders for issue in ir.async_get(hass).issues.values()
    }


def unavailable(hass):
    return {each for each in ENTITIES if hass.states.get(each).state == "unavailable"}


async def test_unknown_types_and_keys_survive_an_edit(hass, add_bridge):
    entry = await add_bridge(HOME)
    later = ConfigSubentry(
        data=MappingProxyType({"port": 4048}), subentry_type="hologram", title="TV", unique_id=None
    )
    hass.config_entries.async_add_subentry(entry, later)
    timing = {"t0h_ns": 340, "t1h_ns": 720, "period_ns": 1250, "reset_ns": 300_000, "t2h_ns": 1}
    wall = store(hass, entry, "chain", "Wall", novelty=[1], timing=timing)
    desk = store(hass, entry, "segment", "Desk", novelty=2)
    document = await get_layout(hass, entry)
    document["chains"][0]["gamma"] = 2
    document["segments"][0]["pixels"] = "1/1-50"
    await set_layout(hass, entry, document)
    assert entry.subentries[later.subentry_id].data == {"port": 4048}
    assert {"gamma": 2, "novelty": [1], "timing": timing}.items() <= wall.data.items()
    assert (desk.data["novelty"], desk.data["parts"][0]["last"], repairs(hass)) == (2, 50, {})


@pytest.mark.parametrize(
    ("kind", "name", "damage", "lost"),
    [
        ("segment", "Lamp", {"parts": [{"matrix": "8x8"}]}, "light.lamp"),
        ("segment", "Lamp", {"parts": []}, "light.lamp"),
        ("segment", "Lamp", {"at_start": "dusk"}, "light.lamp"),
        ("chain", "Bed", {"chip": "xy9999"}, "light.lamp"),
        ("chain", "Bed", {"pixels": None}, "light.lamp"),
        ("chain", "Bed", {"timing": 7}, "light.lamp"),
        ("group", "Office", {"segments": "Desk"}, "light.office"),
        ("supply", "Hall", {"amps": "plenty"}, "sensor.hall_power"),
    ],
)
async def test_an_unreadable_item_is_alone_unavailable_and_outlasts_an_edit(
    hass, clock, add_bridge, second_board, kind, name, damage, lost
):
    entry = await add_bridge(HOME)
    await add_bridge(layout({"Far": "1-10"}), second_board)
    backup, whole = await get_layout(hass, entry), stored(entry)
    store(hass, entry, kind, name, **damage)
    await hass.async_block_till_done()
    await restart(hass, clock)
    assert unavailable(hass) == {lost}
    assert repairs(hass) == {"items_unreadable": {"bridge": "Bridge", "items": name}}

    before, document = stored(entry), await get_layout(hass, entry)
    document["segments"][0]["name"] = "Table"
    for group in document["groups"]:
        group["segments"][0] = "Table"
    await set_layout(hass, entry, document)
    desk = item_id(entry, "segment", "Table")
    assert stored(entry) == before | {desk: ("segment", "Table", before[desk][2])}

    await set_layout(hass, entry, backup)
    assert (stored(entry), unavailable(hass), repairs(hass)) == (whole, set(), {})


@pytest.mark.parametrize(("damage", "amps"), [({"amps": None}, 0.5), ({"relay": 7}, 2)])
async def test_an_unreadable_supply_still_limits_its_chains(hass, clock, board, add_bridge, damage, amps):
    entry = await add_bridge(HOME | {"supplies": [{"name": "Hall", "amps": amps}]})
    await on(hass, "desk")
    limited = shown(board)
    store(hass, entry, "supply", "Hall", **{"amps": 2} | damage)
    await hass.async_block_till_done()
    await restart(hass, clock)
    assert state(hass, "desk")["state"] == "on"
    assert 0 < shown(board).sum() == limited.sum() < 100 * 3 * 128


@pytest.mark.parametrize(
    ("kind", "name", "damage", "typed"),
    [
        ("segment", "Lamp", {"parts": 7}, {"pixels": "2/1-5"}),
        ("chain", "Bed", {"chip": "xy9999"}, {"output": "2", "chip": "tm1804b", "pixels": 5}),
        ("group", "Office", {"segments": 7}, {"segments": ["light.desk", "light.lamp"]}),
        ("supply", "Hall", {"amps": "plenty"}, {"amps": "2"}),
    ],
)
async def test_an_unreadable_item_outlasts_other_forms_and_its_own_mends_it(
    hass, clock, add_bridge, kind, name, damage, typed
):
    entry = await add_bridge(HOME)
    whole = stored(entry)
    store(hass, entry, kind, name, **damage)
    await hass.async_block_till_done()
    await restart(hass, clock)
    damaged = stored(entry)
    await (await Flow.item(hass, entry, "segment", "Desk")).submit()
    assert stored(entry) == damaged
    flow = await (await Flow.item(hass, entry, kind, name)).submit(name=name, **typed)
    assert (flow.step, flow.errors) == ("reconfigure_successful", {})
    assert (stored(entry), repairs(hass)) == (whole, {})


@pytest.mark.parametrize("shape", ["ring", "3x2"])
async def test_a_shape_can_be_removed_with_other_pixels(hass, clock, add_bridge, shape):
    shaped = layout({"Desk": {"pixels": "1-6", "shape": shape}})
    entry = await add_bridge(shaped)
    await (await Flow.item(hass, entry, "segment", "Desk")).submit(pixels="1-4", more={"shape": "line"})
    by_form = await get_layout(hass, entry)
    await set_layout(hass, entry, shaped)
    await set_layout(hass, entry, layout({"Desk": "1-4"}))
    await restart(hass, clock)
    assert await get_layout(hass, entry) == by_form
    assert by_form["segments"][0].keys() == {"id", "name", "pixels"}


async def test_a_matrix_stuck_on_other_pixels_opens_as_a_line_and_stays_one(hass, clock, add_bridge):
    entry = await add_bridge(layout({"Desk": "1-4", "Shelf": "7-10"}))
    whole = await get_layout(hass, entry)
    store(hass, entry, "segment", "Desk", shape={"matrix": "3x2"})
    await restart(hass, clock)
    assert (await get_layout(hass, entry), repairs(hass)) == (whole, {})
    assert (await (await Flow.item(hass, entry, "segment", "Shelf")).submit(pixels="8-10")).errors == {}
    await set_layout(hass, entry, layout({"Desk": "1-6"}))
    assert "shape" not in (await get_layout(hass, entry))["segments"][0]


async def test_a_backup_with_a_stuck_matrix_restores_a_line_but_a_typo_is_refused(hass, add_bridge):
    entry = await add_bridge(layout({"Desk": "1-4"}))
    whole, backup = await get_layout(hass, entry), (await act(hass, "get_backup"))["backup"]
    damaged = backup["bridges"][0]["layout"]
    damaged["segments"][0]["shape"] = {
        "matrix": "3x2",
        "start": "top left",
        "direction": "rows",
        "zigzag": False,
    }
    with refused("shape_does_not_fit"):
        await set_layout(hass, entry, damaged)
    await set_layout(hass, entry, layout({"Desk": "1-9"}))
    await act(hass, "restore_backup", backup=backup)
    assert await get_layout(hass, entry) == whole


async def test_another_protocol_leaves_no_keys_of_the_former_one(hass, add_bridge, socket_enabled):
    with reserved_port() as port:
        stream = {"name": "TV", "protocol": "ddp", "port": port, "light": "Desk"}
        entry = await add_bridge(HOME | {"inputs": [stream]})
        subentry = store(hass, entry, "input", "TV", novelty=1)
        await set_layout(hass, entry, HOME | {"inputs": [{"name": "TV", "protocol": "demo_track"}]})
        assert {key for key, value in subentry.data.items() if value} == {"protocol", "novelty"}


async def test_what_the_registries_hold_stays_if_left_out_and_goes_if_given_empty(hass, add_bridge):
    entry = await add_bridge(layout({}))
    own = {"area": "Hall", "hidden": True, "entity_name": "Bench", "device_name": "Table"}
    for given, kept in ((own, own), ({}, own), (dict.fromkeys(own), {})):
        await set_layout(hass, entry, layout({"Desk": {"pixels": "1-4", **given}}))
        (desk,) = (await get_layout(hass, entry))["segments"]
        assert {key: desk[key] for key in own if key in desk} == kept

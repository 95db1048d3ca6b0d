"""What the forms say: where a fault is, what a choice would change, and what a light is called."""

from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
import pytest

from tests.support.flows import Flow, get_layout, item_id, set_layout, turn_on
from tests.support.lights import layout

SUPPLIES = [{"name": "Hall", "amps": 5}]
ROOM = layout({"Desk": "1-10"}, groups={"Office": ["Desk"]}, supplies=SUPPLIES, name="Wall", supply="Hall")


@pytest.fixture
async def entry(add_bridge):
    return await add_bridge(ROOM)


def open_sections(flow):
    return [name for name, field in flow.fields.items() if field.get("expanded")]


async def test_a_fault_shows_at_its_open_section_and_names_the_label(hass, entry):
    for kind, name, section, values, message in (
        ("supply", "Hall", "switching", {"relay_off_delay_s": "-1"}, "Wait before switching off must be"),
        ("supply", "Hall", "switching", {"relay": "switch.typo"}, "Switch must be the entity id"),
        ("chain", "Wall", "power", {"channel_ma": "x"}, "Current of one channel must be a number"),
        ("chain", "Wall", "timing", {"t0h_ns": "0"}, "T0H must be from 1"),
        ("chain", "Wall", "timing", {"t0h_ns": "100"}, "Wall: a T0H of 100 ns is outside"),
        ("segment", "Desk", "more", {"white_balance": "2"}, "White balance must be three shares"),
        ("segment", "Desk", "more", {"order": "grbw"}, "Desk: the order grbw doesn't suit"),
    ):
        flow = await (await Flow.item(hass, entry, kind, name)).submit(**{section: values})
        assert (list(flow.errors), open_sections(flow)) == ([section], [section]), values
        assert flow.message.startswith(message)


async def test_a_fault_outside_the_sections_names_the_label_too(hass, entry, second_board):
    flow = await (await Flow.item(hass, entry, "supply", "Hall")).submit(amps="much")
    assert (flow.message, open_sections(flow)) == ("Limit must be a number, not “much”.", [])
    flow = await (await Flow.options(hass, entry)).submit(default_transition="-1")
    assert flow.message.startswith("Default fade must be")


async def test_the_first_bridges_form_has_its_labels(hass, board):
    flow = await (await Flow.config(hass)).submit(device=board.device)
    await flow.submit(chip="fast", pixels=2, split={"count": -1})
    assert (flow.message, open_sections(flow)) == ("Segments must be from 0 to 256, not -1.", ["split"])


async def test_a_second_supply_says_which_one_a_chain_would_leave(hass, entry):
    assert (await Flow.item(hass, entry, "supply")).labels("chains") == ["Wall (Hall)"]
    assert (await Flow.item(hass, entry, "supply", "Hall")).labels("chains") == ["Wall"]


async def test_the_usual_order_follows_the_chip_and_another_stays(hass, board, entry):
    await turn_on(hass, "light.desk", (255, 0, 0))
    for changes, red in (
        ({"chip": "ws2812b"}, "00ff00"),
        ({"chip": "tm1804b"}, "ff0000"),
        ({"order": "bgr"}, "0000ff"),
        ({"chip": "ws2812b"}, "0000ff"),
    ):
        await (await Flow.item(hass, entry, "chain", "Wall")).submit(**changes)
        assert board.shown(1).hex() == red * 10, changes


@pytest.mark.parametrize(("typed", "step"), [({}, "guide_count"), ({"pixels": 12}, "found")])
async def test_the_guide_counts_an_old_chain_unless_a_length_is_typed(hass, entry, typed, step):
    flow = await (await Flow.item(hass, entry, "chain", "Wall")).submit(chip="unknown", **typed)
    for seen in ("red", "green", "red"):
        await flow.submit(seen=seen)
    assert flow.step == step
    await flow.close()


def name_the_entity(hass, light, name):
    er.async_get(hass).async_update_entity(light, name=name)


def name_the_device(hass, light, name):
    dr.async_get(hass).async_update_device(er.async_get(hass).async_get(light).device_id, name_by_user=name)


@pytest.mark.parametrize("name_in_ha", [name_the_entity, name_the_device])
async def test_a_light_has_one_name(hass, entry, name_in_ha):
    for kind, title in (("segment", "Desk"), ("group", "Office")):
        light = f"light.{title.lower()}"
        for typed in ("Bench", title, "Table"):
            name_in_ha(hass, light, "Bench")
            flow = await Flow.item(hass, entry, kind, title)
            assert flow.values["name"] == "Bench"
            # Home Assistant 2026.12 shows an entity's own name after its device's.
            shown = hass.states.get(light).name
            assert shown in ("Bench", f"{title} Bench")
            await flow.submit(name=typed)
            assert hass.states.get(light).name == (shown if typed == "Bench" else typed)


async def test_a_new_title_or_a_documents_new_name_renames_the_light(hass, entry):
    name_the_entity(hass, "light.desk", "Bench")
    desk = entry.subentries[item_id(entry, "segment", "Desk")]
    hass.config_entries.async_update_subentry(entry, desk, title="Table")
    await hass.async_block_till_done()
    assert hass.states.get("light.desk").name == "Table"

    name_the_device(hass, "light.desk", "Bench")
    document = await get_layout(hass, entry) | {"groups": []}
    for names, shown in (
        ({"name": "Table"}, "Bench"),
        ({"name": "Bureau"}, "Bureau"),
        ({"name": "Desk", "device_name": "Mine"}, "Mine"),
    ):
        segment = {"id": desk.subentry_id, "pixels": "1-10", **names}
        await set_layout(hass, entry, document | {"segments": [segment]})
        assert hass.states.get("light.desk").name == shown

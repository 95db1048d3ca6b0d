"""A chain that is deleted in Home Assistant's own menu, and added again."""

import pytest

from tests.support.flows import Flow, get_layout, item_id, turn_on
from tests.support.lights import restart

WALL = {
    "name": "Wall {0}",
    "output": 3,
    "chip": "sk6812_rgbw",
    "pixels": 100,
    "order": "wrgb",
    "white_kelvin": 3000,
    "gamma": 2.6,
    "direct_white": True,
    "volts": 12,
    "supply": "Hall",
    "timing": {"reset_ns": 400_000},
}
HOME = {
    "chains": [WALL],
    "supplies": [{"name": "Hall", "amps": 0.5}],
    "segments": [{"name": "Desk", "pixels": "1-60"}, {"name": "Shelf", "pixels": "61-100"}],
}


@pytest.fixture
async def entry(clock, add_bridge):
    return await add_bridge(HOME)


async def delete(hass, entry, kind, name):
    hass.config_entries.async_remove_subentry(entry, item_id(entry, kind, name))
    await hass.async_block_till_done()


def notes(entry):
    return [each.title for each in entry.subentries.values() if each.subentry_type == "deleted_chain"]


async def add_again(hass, entry, **changes):
    flow = await Flow.item(hass, entry, "chain")
    (lost,) = flow.fields["adopt"]["selector"]["select"]["options"]
    # The browser preselects the first chip.
    await flow.submit(**{"adopt": lost["value"], "chip": "unknown"} | changes)
    assert (flow.step, flow.errors) == ("create_entry", {})
    return await chain_of(hass, entry)


async def chain_of(hass, entry):
    chain = (await get_layout(hass, entry))["chains"][-1]
    return {key: value for key, value in chain.items() if key != "id"}


async def test_the_page_says_so_and_the_chain_returns_whole_after_a_restart(hass, clock, board, entry):
    await turn_on(hass, "light.desk")
    before, limited = await chain_of(hass, entry), board.shown(3)
    await delete(hass, entry, "chain", WALL["name"])
    await restart(hass, clock)
    assert notes(entry) == ["⚠ Deleted chain: Wall {0}"]

    assert (await Flow.item(hass, entry, "chain")).values["output"] == "3"
    assert await add_again(hass, entry) == before
    assert (notes(entry), hass.states.get("light.desk").state, any(board.shown(3))) == ([], "off", False)
    await turn_on(hass, "light.desk")
    assert board.shown(3) == limited


async def test_what_the_user_changes_in_the_form_wins(hass, entry):
    before = await chain_of(hass, entry)
    await delete(hass, entry, "chain", WALL["name"])
    again = await add_again(hass, entry, name="New", output="2", pixels=120, power={"volts": "24"})
    assert again == before | {"name": "New", "output": 2, "pixels": 120, "volts": 24}


async def test_it_returns_without_what_has_gone_or_been_taken_meanwhile(hass, entry):
    await delete(hass, entry, "chain", WALL["name"])
    await delete(hass, entry, "supply", "Hall")
    flow = await Flow.item(hass, entry, "chain")
    await flow.submit(name=WALL["name"], output="3", chip="fast", pixels=5)
    await add_again(hass, entry)
    again = (await get_layout(hass, entry))["chains"][0]
    assert (again["name"], again["output"], again["volts"], "supply" in again) == (
        "Wall {0} (2)",
        1,
        12,
        False,
    )


async def test_the_note_goes_with_the_last_segment(hass, entry):
    await delete(hass, entry, "chain", WALL["name"])
    await delete(hass, entry, "segment", "Desk")
    assert len(notes(entry)) == 1
    await delete(hass, entry, "segment", "Shelf")
    assert notes(entry) == []


async def test_a_deleted_note_stays_away(hass, entry):
    await delete(hass, entry, "chain", WALL["name"])
    await delete(hass, entry, "deleted_chain", *notes(entry))
    assert notes(entry) == []
    assert (await add_again(hass, entry, chip="fast", pixels=100))["chip"] == "fast"

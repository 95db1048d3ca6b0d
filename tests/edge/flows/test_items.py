"""Adding and changing chains, segments, groups and supplies."""

from homeassistant.data_entry_flow import InvalidData
from homeassistant.helpers import entity_registry as er
import pytest

from custom_components.pixel_chain.bridge.messages import OutputLimits
from tests.support.flows import Flow, get_layout, item_id, pixels_by_name, turn_on

RED, DARK = bytes([255, 0, 0]), bytes(3)
CHAIN = {"name": "Wall", "output": 1, "chip": "tm1804b", "pixels": 10}
OFFICE = {
    "chains": [CHAIN],
    "segments": [{"name": "Desk", "pixels": "1-6"}, {"name": "Shelf", "pixels": "10-7"}],
    "groups": [{"name": "Office", "segments": ["Desk", "Shelf"]}],
}


@pytest.fixture
async def entry(board, add_bridge):
    """A bridge that no test here may reload."""
    entry = await add_bridge(OFFICE)
    hub = entry.runtime_data
    yield entry
    assert getattr(entry, "runtime_data", hub) is hub


async def test_a_new_chain_comes_with_its_light_and_the_others_do_not_blink(hass, board, entry):
    await turn_on(hass, "light.office")
    board.frames.clear()
    flow = await Flow.item(hass, entry, "chain")
    assert flow.labels("output")[0] == "2"
    assert (await flow.send(name="Bed", chip="tc1903", pixels=2)).step == "create_entry"
    await turn_on(hass, "light.bed")
    assert board.shown(2) == RED * 2
    assert all(frame.get(1, RED * 10) == RED * 10 for frame in board.frames)


async def test_spare_pixels_of_a_split_are_spread(hass, entry):
    flow = await Flow.item(hass, entry, "chain")
    await flow.submit(name="Rack", chip="fast", pixels=11, split={"count": 3, "hidden": False})
    layout = await get_layout(hass, entry)
    assert [segment["pixels"] for segment in layout["segments"][2:]] == ["2/1-3", "2/4-7", "2/8-11"]
    assert layout["groups"][1]["segments"] == ["Rack 1", "Rack 2", "Rack 3"]
    assert not er.async_get(hass).async_get("light.rack_1").hidden


async def test_a_taken_output_or_name_is_refused(hass, entry):
    flow = await Flow.item(hass, entry, "chain")
    assert (await flow.send(output=1, chip="fast", pixels=1)).errors == {"output": "output_taken"}
    assert (await flow.send(output=1, chip="unknown")).errors == {"output": "unknown_choice"}
    assert (await flow.send(name="WALL", chip="fast", pixels=1)).errors == {"name": "duplicate_name"}


async def test_every_form_submitted_untouched_changes_nothing(hass, add_bridge):
    hass.states.async_set("switch.plug", "off")
    chain = {
        "order": "bgr",
        "gamma": 2.4,
        "white_balance": [1, 0.8, 0.7],
        "floor": 2,
        "volts": 12,
        "supply": "Hall",
    }
    chain |= {"timing": {"t0h_ns": 340}, "channel_ma": 12.5, "idle_ma": 0}
    segment = {
        "order": "grb",
        "white_balance": [0.9, 1, 1],
        "at_start": "off",
        "area": "Hall",
        "hidden": True,
    }
    entry = await add_bridge(
        {
            "chains": [CHAIN | chain, {"name": "Bed", "output": 3, "chip": "slow", "pixels": 5}],
            "supplies": [{"name": "Hall", "amps": 2.5, "relay": "switch.plug", "relay_on_delay_s": 0}],
            "segments": [{"name": "Desk", "pixels": "3/5-1, gap 2, 1/4", **segment}],
            "groups": [{"name": "Office", "segments": ["Desk"], "lit_only": True, "area": "Hall"}],
        }
    )
    stored = {key: (item.title, dict(item.data)) for key, item in entry.subentries.items()}
    for item in list(entry.subentries.values()):
        flow = await Flow.item(hass, entry, item.subentry_type, item.title)
        assert (await flow.submit()).step == "reconfigure_successful"
        # A script leaves out the sections.
        flow = await Flow.item(hass, entry, item.subentry_type, item.title)
        await flow.send(**{key: value for key, value in flow.values.items() if not isinstance(value, dict)})
    assert {key: (item.title, dict(item.data)) for key, item in entry.subentries.items()} == stored


async def test_a_chain_has_its_own_balance_and_a_segment_may_override_it(hass, board, entry):
    flow = await Flow.item(hass, entry, "chain", "Wall")
    await flow.submit(colour={"white_balance": "1; 0,8; 0,6"}, timing={"t0h_ns": "0,34 µs"})
    flow = await Flow.item(hass, entry, "segment", "Shelf")
    await flow.submit(more={"white_balance": "100% 40% 20%", "order": "BGR"})
    await turn_on(hass, "light.office", (255, 255, 255))
    assert board.shown(1) == bytes([255, 204, 153]) * 6 + bytes([51, 102, 255]) * 4
    assert board.config(1).timing.t0h_ns == 340


async def test_a_segment_over_a_whole_chain_follows_its_length_unasked(hass, add_bridge):
    entry = await add_bridge({"chains": [CHAIN], "segments": [{"name": "Desk", "pixels": "10-1"}]})
    for pixels in (20, 5):
        flow = await (await Flow.item(hass, entry, "chain", "Wall")).submit(pixels=pixels)
        assert (flow.step, await pixels_by_name(hass, entry)) == (
            "reconfigure_successful",
            {"Desk": f"1/{pixels}-1"},
        )


async def test_shortening_a_chain_asks_before_segments_lose_pixels(hass, entry):
    before = await get_layout(hass, entry)
    flow = await (await Flow.item(hass, entry, "chain", "Wall")).submit(pixels=4)
    assert flow.description.splitlines() == [
        "- Lights that will be deleted: Shelf.",
        "- Desk will keep 4 of its 6 pixels, from 1 to 4.",
    ]
    assert (await flow.choose("back")).values["pixels"] == 4
    assert await get_layout(hass, entry) == before
    await (await flow.submit()).choose("accept")
    assert await pixels_by_name(hass, entry) == {"Desk": "1/1-4"}
    assert hass.states.get("light.shelf") is None


async def test_a_segment_takes_pixels_over_once_the_user_agrees(hass, board, entry):
    await turn_on(hass, "light.office")
    flow = await (await Flow.item(hass, entry, "segment")).submit(name="Lamp", pixels=" 3 to 4 ;8, ")
    assert (flow.step, hass.states.get("light.lamp")) == ("confirm", None)
    assert (await flow.choose("accept")).step == "create_entry"
    assert await pixels_by_name(hass, entry) == {
        "Desk": "1/1-2, 5-6",
        "Shelf": "1/10-9, 7",
        "Lamp": "1/3-4, 8",
    }
    assert board.shown(1) == RED * 2 + DARK * 2 + RED * 3 + DARK + RED * 2


async def test_the_user_is_asked_again_if_more_would_be_lost_by_now(hass, entry):
    await (await Flow.item(hass, entry, "segment", "Shelf")).submit(pixels="10")
    flow = await (await Flow.item(hass, entry, "segment")).submit(name="Lamp", pixels="6-8")
    await (await Flow.item(hass, entry, "segment")).submit(name="*New* <b>", pixels="8")
    assert (await flow.choose("accept")).step == "confirm"
    assert "deleted: &#42;New&#42; &#60;b&#62;." in flow.description


@pytest.mark.parametrize(
    ("pixels", "key", "words"),
    [
        ("0-5", "pixels_from_one", "count from 1"),
        ("5-11", "past_chain_end", "has 10 pixels"),
        ("a", "pixels_unreadable", "1-30"),
    ],
)
async def test_pixels_that_cannot_be(hass, entry, pixels, key, words):
    flow = await (await Flow.item(hass, entry, "segment")).submit(name="Lamp", pixels=pixels)
    assert flow.errors == {"pixels": key}
    assert words in flow.message


async def test_a_segment_form_asks_for_the_chain_only_if_there_are_several(hass, entry):
    assert "chain" not in (await Flow.item(hass, entry, "segment")).fields
    await (await Flow.item(hass, entry, "chain")).submit(
        name="Bed", chip="fast", pixels=5, split={"count": 0}
    )
    flow = await Flow.item(hass, entry, "segment")
    await flow.submit(name="Lamp", chain=item_id(entry, "chain", "Bed"), pixels="1-2")
    assert (await pixels_by_name(hass, entry))["Lamp"] == "2/1-2"


async def test_segments_that_lost_their_chain_can_have_a_new_one(hass, board, entry):
    await turn_on(hass, "light.desk")
    hass.config_entries.async_remove_subentry(entry, item_id(entry, "chain", "Wall"))
    assert (await Flow.item(hass, entry, "segment")).step == "no_chains"
    flow = await (await Flow.item(hass, entry, "segment", "Shelf")).submit(name="Rack", match_white=True)
    assert flow.step == "segment_not_wired"
    flow = await Flow.item(hass, entry, "chain")
    assert flow.labels("adopt") == ["Desk, Rack"]
    assert "adopt" not in flow.values
    lost = flow.fields["adopt"]["selector"]["select"]["options"][0]["value"]
    assert (await flow.submit(chip="fast", pixels=9, adopt=lost)).errors == {"pixels": "past_chain_end"}
    assert (await flow.submit(pixels=10, split={"count": 2})).errors == {"adopt": "adopt_and_split"}
    await flow.submit(split={"count": 1})
    assert await pixels_by_name(hass, entry) == {"Desk": "1/1-6", "Rack": "1/10-7"}
    assert (hass.states.get("light.desk").state, board.shown(1)) == ("off", DARK * 10)
    await turn_on(hass, "light.desk")
    assert board.shown(1) == RED * 6 + DARK * 4


async def test_a_new_chain_adopts_nothing_unasked(hass, board, entry):
    await turn_on(hass, "light.desk")
    hass.config_entries.async_remove_subentry(entry, item_id(entry, "chain", "Wall"))
    flow = await Flow.item(hass, entry, "chain")
    await flow.submit(name="Stair", chip="fast", pixels=10, split={"count": 2})
    assert {"Desk": "?/1-6", "Stair 2": "1/6-10"}.items() <= (await pixels_by_name(hass, entry)).items()
    assert board.shown(1) == DARK * 10


async def test_a_group_takes_segments_of_any_bridge_in_order(hass, entry, make_board, add_bridge):
    far = make_board()
    await add_bridge({"chains": [CHAIN], "segments": [{"name": "Far", "pixels": "1-10"}]}, far)
    flow = await Flow.item(hass, entry, "group")
    assert (await flow.submit(name="All", segments=[])).errors == {"segments": "missing_value"}
    assert (await flow.submit(name="A@B", segments=["light.far", "light.desk"])).errors == {
        "name": "group_name_has_at"
    }
    await flow.submit(name="All")
    assert (await get_layout(hass, entry))["groups"][1]["segments"] == ["light.far", "Desk"]
    await turn_on(hass, "light.all")
    assert far.shown(1) == RED * 10


async def test_a_supply_limits_its_chains_and_follows_its_relay_through_a_rename(hass, board, entry):
    flow = await (await Flow.item(hass, entry, "supply")).submit(name="Hall", amps="0,1")
    assert flow.step == "create_entry"
    await turn_on(hass, "light.office")
    assert 0 < sum(board.shown(1)) / 255 * 18 + 10 * 1.2 <= 100

    plug = er.async_get(hass).async_get_or_create("switch", "test", "plug")
    flow = await Flow.item(hass, entry, "supply", "Hall")
    assert (await flow.submit(switching={"relay": "switch.typo"})).errors == {"switching": "unknown_relay"}
    await flow.submit(chains=[], switching={"relay": plug.entity_id})
    er.async_get(hass).async_update_entity(plug.entity_id, new_entity_id="switch.hall")
    layout = await get_layout(hass, entry)
    assert (layout["supplies"][0]["relay"], "supply" in layout["chains"][0]) == ("switch.hall", False)


async def test_while_the_bridge_is_away_only_what_needs_it_is_refused(hass, board, entry):
    board.unplug()
    flow = await (await Flow.item(hass, entry, "segment", "Shelf")).submit(pixels="7-8")
    assert flow.step == "reconfigure_successful"
    flow = await (await Flow.item(hass, entry, "chain", "Wall")).submit(chip="tc1903")
    assert flow.errors == {"base": "bridge_needed"}
    assert (await flow.submit(chip="tm1804b", pixels=8)).step == "reconfigure_successful"
    assert (await Flow.item(hass, entry, "chain")).step == "bridge_away"


async def test_a_chain_keeps_its_length_if_the_form_gives_none(hass, entry):
    before = await get_layout(hass, entry)
    flow = await (await Flow.item(hass, entry, "chain", "Wall")).submit(pixels=None)
    assert (flow.step, await get_layout(hass, entry)) == ("reconfigure_successful", before)


async def test_a_form_ends_if_its_item_or_its_bridge_has_gone(hass, entry):
    changing, adding = await Flow.item(hass, entry, "segment", "Desk"), await Flow.item(hass, entry, "supply")
    hass.config_entries.async_remove_subentry(entry, item_id(entry, "segment", "Desk"))
    assert (await changing.submit()).step == "item_deleted"
    await hass.config_entries.async_unload(entry.entry_id)
    assert (await adding.submit(name="Hall", amps="1")).step == "entry_not_loaded"


async def test_forms_that_have_nothing_to_offer_say_so(hass, make_board, add_bridge):
    board = make_board(outputs=[OutputLimits("", 900)])
    entry = await add_bridge({"chains": [CHAIN]}, board)
    assert (await Flow.item(hass, entry, "chain")).step == "no_free_output"
    assert (await Flow.item(hass, entry, "group")).step == "no_segments"
    board.unplug()
    await hass.config_entries.async_reload(entry.entry_id)
    assert (await Flow.item(hass, entry, "chain")).step == "bridge_away"


@pytest.mark.parametrize("wrong", ["No such id", ["Hall"]])
async def test_a_choice_among_items_takes_only_their_ids(hass, add_bridge, wrong):
    chains = [CHAIN, {"output": 2, "chip": "fast", "pixels": 1}]
    segments = [{"name": "Lost", "pixels": "?/1"}]
    entry = await add_bridge(
        {"chains": chains, "segments": segments, "supplies": [{"name": "Hall", "amps": 1}]}
    )
    before = await get_layout(hass, entry)
    for kind, values in (
        ("chain", {"chip": "fast", "pixels": 1, "power": {"supply": wrong}}),
        ("chain", {"chip": "fast", "pixels": 1, "adopt": wrong}),
        ("segment", {"name": "New", "pixels": "1", "chain": wrong}),
    ):
        with pytest.raises(InvalidData):
            await (await Flow.item(hass, entry, kind)).send(**values)
    assert await get_layout(hass, entry) == before


async def test_a_group_cannot_take_a_segment_that_was_deleted_meanwhile(hass, entry):
    flow = await Flow.item(hass, entry, "group")
    hass.config_entries.async_remove_subentry(entry, item_id(entry, "segment", "Shelf"))
    await flow.send(name="Both", segments=["light.desk", "light.shelf"])
    assert flow.errors == {"segments": "unknown_segment"}

"""Repairs: each comes with its cause, reads well, and goes with it."""

from dataclasses import replace
import errno
import html

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.translation import async_get_translations
from homeassistant.setup import async_setup_component
import pytest

from custom_components.pixel_chain.bridge.messages import OtherVersion, OutputLimits
from custom_components.pixel_chain.bridge.protocol import Parser, encode
from custom_components.pixel_chain.const import DOMAIN
from tests.support.board import Board
from tests.support.lights import act, layout

DESK = layout({"Desk": "1-10"})


async def repairs(hass):
    """Return the text of each repair, by its key."""
    texts = await async_get_translations(hass, "en", "issues", [DOMAIN])
    return {
        issue.translation_key: "\n".join(
            texts[f"component.{DOMAIN}.issues.{issue.translation_key}.{part}"].format(
                **{"lights": "", **issue.translation_placeholders}
            )
            for part in ("title", "fix_flow.step.confirm.description" if issue.is_fixable else "description")
        )
        for issue in ir.async_get(hass).issues.values()
        if issue.domain == DOMAIN
    }


async def only_repair(hass, key):
    """Return the one repair as Markdown shows it."""
    found = await repairs(hass)
    assert list(found) == [key]
    return html.unescape(found[key])


async def test_a_zigbee_stick_on_the_port(hass, clock, board, add_bridge):
    entry = await add_bridge(DESK)
    await hass.config_entries.async_unload(entry.entry_id)
    board.unplug()
    with Board(device=board.device) as stick:
        stick.frozen = True
        hass.async_create_background_task(hass.config_entries.async_setup(entry.entry_id), "boot")
        await clock.advance(10)
        text = await only_repair(hass, "wrong_device")
        assert f"The device on {board.device} does not answer as a Pixel Chain bridge" in text
        written = stick.written_bytes
        await clock.advance(100)
        assert (stick.is_open, stick.written_bytes) == (False, written)
    board.plug()
    await clock.advance(2)
    assert await repairs(hass) == {}


async def test_another_bridge_on_the_port(hass, clock, board, add_bridge):
    await add_bridge(DESK, title="Hall bridge")
    board.unplug()
    await clock.advance(10)
    assert await repairs(hass) == {}, "a bridge that is just unplugged needs no repair"
    with Board("other", device=board.device):
        await clock.advance(2)
        text = await only_repair(hass, "wrong_device")
        assert f"is the bridge other, not {board.id}" in text
        assert "Hall bridge" in text


@pytest.mark.parametrize(("error", "key"), [(errno.EBUSY, "wrong_device"), (errno.EACCES, "no_access")])
async def test_a_port_that_does_not_open(hass, clock, board, add_bridge, error, key):
    board.open_error = error
    await add_bridge(DESK)
    assert board.device in await only_repair(hass, key)
    board.open_error = None
    await clock.advance(2)
    assert await repairs(hass) == {}


async def test_firmware_with_another_protocol(hass, clock, board, add_bridge):
    board.receive = lambda data: encode(OtherVersion(Parser().feed(data)[0].sequence, 7))
    await add_bridge(DESK)
    assert "version 7 of the protocol" in await only_repair(hass, "protocol_unsupported")
    del board.receive
    board.power_cycle()
    await clock.advance(2)
    assert await repairs(hass) == {}


async def damage_packets(clock, board, count, every_s):
    for _ in range(count):
        board.receive(b"\0\x09garbage!\0")
        await clock.advance(every_s)


async def test_a_noisy_link(hass, clock, board, add_bridge):
    await add_bridge(DESK)
    await damage_packets(clock, board, 12, every_s=70)
    assert await repairs(hass) == {}, "a rare error is no noise"
    await damage_packets(clock, board, 10, every_s=2)
    assert board.device in await only_repair(hass, "link_noisy")
    await clock.advance(590)
    await only_repair(hass, "link_noisy")
    await clock.advance(20)
    assert await repairs(hass) == {}


class Stalls:
    """Makes a board report long quiets, as an ESPHome node with a blocking component does."""

    def __init__(self, board, count=0):
        self.count, status = count, board.bridge._status
        board.bridge._status = lambda *args: replace(status(*args), long_quiets=self.count)

    async def stall(self, clock, times):
        for _ in range(times):
            self.count += 4
            await clock.advance(5)


async def test_a_pin_that_keeps_going_quiet(hass, clock, board, add_bridge):
    board.reboot()
    stalls = Stalls(board, 50)
    await add_bridge(layout({"Desk": "1-10"}, name="Hall strip"))
    await stalls.stall(clock, 5)
    await clock.advance(60)
    await stalls.stall(clock, 2)
    assert await repairs(hass) == {}, "a boot, and a stall or two, are harmless"
    await stalls.stall(clock, 1)
    assert "Hall strip" in await only_repair(hass, "pin_quiet")
    await clock.advance(3600)
    assert await repairs(hass) == {}


async def test_quiet_does_not_matter_to_a_chip_without_a_demo(hass, clock, board, add_bridge):
    stalls = Stalls(board)
    await add_bridge(layout({"Desk": "1-10"}, chip="tc1903"))
    await stalls.stall(clock, 20)
    assert await repairs(hass) == {}


async def test_a_chain_that_the_board_has_no_room_for(hass, add_bridge):
    with Board(outputs=[OutputLimits("GPIO4", 15)]) as small:
        await add_bridge(DESK, small)
        assert "at most 5 pixels" in await only_repair(hass, "output_dark")
        await act(hass, "set_layout", layout=layout({"Desk": "1-5"}, pixels=5))
        assert await repairs(hass) == {}


def subentry(entry, kind):
    return next(each for each in entry.subentries.values() if each.subentry_type == kind)


async def delete_chain(hass, entry):
    hass.config_entries.async_remove_subentry(entry, subentry(entry, "chain").subentry_id)
    await hass.async_block_till_done()


async def test_segments_that_have_lost_their_chain(hass, add_bridge):
    document = layout({"Desk": "1-5", "[Shelf](x) <b>": "6-10"})
    entry = await add_bridge(document)
    await delete_chain(hass, entry)
    assert "Desk, &#91;Shelf&#93;&#40;x&#41; &#60;b&#62;" in (await repairs(hass))["segments_lost"], (
        "names stay text"
    )
    await act(hass, "set_layout", layout=document)
    assert await repairs(hass) == {}


async def test_a_segment_that_has_lost_pixels(hass, add_bridge):
    entry = await add_bridge(layout({"Desk": "1-5", "Shelf": "6-10"}))
    chain = subentry(entry, "chain")
    hass.config_entries.async_update_subentry(entry, chain, data={**chain.data, "pixels": 8})
    await hass.async_block_till_done()
    assert "too short: Shelf." in await only_repair(hass, "segments_lost")
    await act(hass, "set_layout", layout=layout({"Desk": "1-5"}, pixels=8))
    assert await repairs(hass) == {}


@pytest.fixture
async def fix(hass, hass_client):
    """Return what opens the one repair's dialog, or submits a step of it."""
    assert await async_setup_component(hass, "repairs", {})

    async def fix(step=None):
        client = await hass_client()
        if step:
            return await (await client.post(f"/api/repairs/issues/fix/{step['flow_id']}", json={})).json()
        ((_, issue_id),) = ir.async_get(hass).issues
        issue = {"handler": DOMAIN, "issue_id": issue_id}
        return await (await client.post("/api/repairs/issues/fix", json=issue)).json()

    return fix


def two_chains(segments, groups=None):
    document = layout(segments, groups=groups)
    document["chains"].append({"output": 2, "chip": "tm1804b", "pixels": 10})
    return document


async def test_a_deleted_chains_lights_are_deleted_in_one_step(hass, fix, add_bridge):
    groups = {"Stair": ["Top", "Foot"], "All": ["Top", "Bed"]}
    entry = await add_bridge(two_chains({"Top": "1/1-5", "Foot": "1/6-10", "Bed": "2/1-10"}, groups))
    await delete_chain(hass, entry)
    step = await fix()
    assert step["description_placeholders"] == {"segments": "Top, Foot", "lights": "Top, Foot, Stair"}
    assert len(hass.states.async_all("light")) == 5, "it asks first"
    assert (await fix(step))["type"] == "create_entry"
    assert sorted(hass.states.async_entity_ids("light")) == ["light.all", "light.bed"]
    assert hass.states.get("light.all").attributes["group_entities"] == ["light.bed"]
    assert await repairs(hass) == {}


@pytest.mark.parametrize(("centre", "wanted"), [(7, 2), (14, 9), (3, None)])
async def test_a_groups_centre_stays_on_its_led_when_lost_lights_go(hass, fix, add_bridge, centre, wanted):
    groups = {"All": {"segments": ["Top", "Bed"], "centre": centre}}
    entry = await add_bridge(two_chains({"Top": "1/1-5", "Bed": "2/1-10"}, groups))
    await delete_chain(hass, entry)
    assert (await fix(await fix()))["type"] == "create_entry"
    assert (await act(hass, "get_layout"))["layout"]["groups"][0].get("centre") == wanted


async def test_it_says_why_lost_lights_cannot_be_deleted(hass, fix, add_bridge):
    groups = {"All": {"segments": ["Top", "Bed"], "shape": {"map": "Star"}}}
    maps = [{"name": "Star", "data": "[[0, 0], [4, 1], [1, 2]]"}]
    entry = await add_bridge(layout({}))
    await act(hass, "set_layout", layout=two_chains({"Top": "1/1", "Bed": "2/1-2"}, groups) | {"maps": maps})
    await delete_chain(hass, entry)
    step = await fix(await fix())
    assert (step["reason"], "Star" in step["description_placeholders"]["reason"]) == ("refused", True)
    assert hass.states.get("light.top")


async def test_a_segment_that_has_pixels_left_is_not_deleted(hass, fix, add_bridge):
    entry = await add_bridge(two_chains({"Top": "1/1-5", "Corner": "1/6-10, 2/1-10"}))
    await delete_chain(hass, entry)
    for step in (await fix(await fix()), await fix()):
        assert (step["reason"], step["description_placeholders"]) == ("partly_lost", {"segments": "Corner"})
    assert hass.states.async_entity_ids("light") == ["light.corner"]
    await only_repair(hass, "segments_lost")


async def test_only_what_was_named_and_is_still_lost_is_deleted(hass, fix, add_bridge):
    entry = await add_bridge(two_chains({"Top": "1/1-5", "Foot": "1/6-10", "Bed": "2/1-10"}))
    await delete_chain(hass, entry)
    step = await fix()
    await act(hass, "set_layout", layout=layout({"Top": "?/1-5", "Foot": "1/6-10", "Bed": "?/6-10"}))
    assert (await fix(step))["description_placeholders"]["lights"] == "Bed"
    assert sorted(hass.states.async_entity_ids("light")) == ["light.bed", "light.foot"]


async def test_an_unplugged_bridge(hass, clock, board, add_bridge, caplog):
    def connected():
        return hass.states.get("binary_sensor.hall_connectivity").state

    entry = await add_bridge(DESK, title="Hall")
    assert connected() == "on"
    board.unplug()
    await clock.advance(295)
    assert (connected(), await repairs(hass)) == ("off", {})
    assert f"A bridge is unavailable: The bridge on {board.device} is not connected" in caplog.text
    sentence = f"There is no port {board.device}. Check that the board is plugged in"
    await clock.advance(10)
    assert sentence in await only_repair(hass, "bridge_away")
    await hass.config_entries.async_reload(entry.entry_id)
    await only_repair(hass, "bridge_away")
    assert f"A bridge is unavailable: {sentence}" in caplog.text
    board.plug()
    await clock.advance(2)
    assert (connected(), await repairs(hass)) == ("on", {})
    board.unplug()
    await clock.advance(10)
    assert await repairs(hass) == {}


async def test_a_supply_that_the_dark_chips_use_up(hass, add_bridge):
    def hall(amps):
        return layout({"Desk": "1-10"}, supplies=[{"name": "Hall", "amps": amps}], supply="Hall")

    await add_bridge(hall(0.011))
    assert "Hall" in await only_repair(hass, "supply_too_small")
    await act(hass, "set_layout", layout=hall(0.013))
    assert await repairs(hass) == {}


async def test_repairs_go_with_their_own_bridge(hass, second_board, add_bridge):
    first, second = await add_bridge(DESK), await add_bridge(DESK, second_board, title="Attic")
    for entry in (first, second):
        await delete_chain(hass, entry)
    await hass.config_entries.async_remove(first.entry_id)
    assert len(ir.async_get(hass).issues) == 1
    assert "Attic" in await only_repair(hass, "segments_lost")
    await hass.config_entries.async_set_disabled_by(second.entry_id, ConfigEntryDisabler.USER)
    assert await repairs(hass) == {}


async def test_an_ignored_repair_stays_ignored_after_a_reload(hass, board, add_bridge):
    entry = await add_bridge(DESK | {"segments": [{"name": "Lost", "pixels": "?/1"}]})
    (key,) = ir.async_get(hass).issues
    ir.async_ignore_issue(hass, *key, True)
    await hass.config_entries.async_reload(entry.entry_id)
    assert ir.async_get(hass).issues[key].dismissed_version


async def test_a_damaged_store_is_confirmed_away(hass, hass_client, hass_storage, add_bridge):
    hass_storage["pixel_chain.presets"] = {"version": 1, "key": "pixel_chain.presets", "data": {"presets": 7}}
    assert await async_setup_component(hass, "repairs", {})
    await add_bridge(DESK)
    ((_, issue_id),) = ir.async_get(hass).issues
    client = await hass_client()
    step = await (
        await client.post("/api/repairs/issues/fix", json={"handler": DOMAIN, "issue_id": issue_id})
    ).json()
    assert step["step_id"] == "confirm"
    assert step["description_placeholders"]["copy"] in hass_storage
    step = await (await client.post(f"/api/repairs/issues/fix/{step['flow_id']}", json={})).json()
    assert step["type"] == "create_entry"
    assert not ir.async_get(hass).issues

"""Adding a bridge, finding one on USB, moving it, and its options."""

from contextlib import suppress
from dataclasses import replace
import errno
from http import HTTPStatus
import re
import socket
from unittest.mock import patch

from homeassistant.components import usb
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.loader import async_get_usb
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry, MockModule, mock_integration

from custom_components.pixel_chain.bridge.messages import OutputLimits
from custom_components.pixel_chain.bridge.ports import IN_PROCESS_PORTS
from custom_components.pixel_chain.const import DOMAIN
from custom_components.pixel_chain.engine.model.chips import Timing
from custom_components.pixel_chain.hubs import firmware
from tests.support.flows import Flow, get_layout, pixels_by_name, turn_on

DESK = {
    "chains": [{"output": 1, "chip": "tm1804b", "pixels": 2}],
    "segments": [{"name": "Desk", "pixels": "1-2"}],
}
RED = bytes([255, 0, 0])
ESPHOME_OUTPUT = OutputLimits("GPIO4", 900, Timing(350, 725, 1250))


async def at_chain(hass, device):
    flow = await (await Flow.config(hass)).send(device=device)
    assert flow.step == "chain"
    return flow


def pico(board, description="Pixel Chain bridge"):
    return usb.USBDevice(
        device=board.device,
        vid="2E8A",
        pid="000A",
        serial_number=board.id,
        manufacturer="Pixel Chain",
        description=description,
    )


async def discover(hass, board):
    return await Flow.config(hass, "usb", usb.usb_service_info_from_device(pico(board)))


async def reconfigure(hass, entry, device):
    return await (await Flow.config(hass, "reconfigure", entry_id=entry.entry_id)).send(device=device)


async def test_chip_and_pixels_are_enough_for_a_working_light(hass, board):
    flow = await (await at_chain(hass, f" {board.device}\n")).send(chip="tm1804b", pixels=3)
    entry = flow.result["result"]
    assert (entry.unique_id, entry.data) == (board.id, {"device": board.device})
    await turn_on(hass, "light.led_strip")
    assert board.shown(1) == RED * 3


async def test_outputs_are_labelled_by_pin_and_values_are_read_as_typed(hass, make_board):
    board = make_board(outputs=[OutputLimits("GP2", 900), OutputLimits("GP3", 900)])
    flow = await at_chain(hass, board.device)
    assert flow.labels("output") == ["1 (GP2)", "2 (GP3)"]
    assert not board.is_open
    await flow.submit(
        name=" Desk ", output=2, chip="TM1804B", pixels="2", order="GRB", colour={"gamma": "2,2"}
    )
    await turn_on(hass, "light.desk")
    assert board.shown(2) == bytes([0, 255, 0]) * 2


async def test_a_chip_brings_its_own_order(hass, board):
    await (await at_chain(hass, board.device)).submit(chip="sk6812_rgbw", pixels=1)
    await turn_on(hass, "light.led_strip")
    assert board.shown(1) == bytes([0, 255, 0, 0])


async def test_there_can_be_several_virtual_bridges(hass):
    for device in ("virtual", "Virtual "):
        await (await at_chain(hass, device)).send(chip="fast", pixels=1)
    first, second = hass.config_entries.async_entries(DOMAIN)
    assert first.state is second.state is ConfigEntryState.LOADED
    assert first.title != second.title


async def test_a_stair_in_one_form(hass, board):
    hall = ar.async_get(hass).async_create("Hall")
    flow = await at_chain(hass, board.device)
    await flow.submit(
        name="Stair", chip="tm1804b", pixels=280, split={"count": 14, "zigzag": True, "area": hall.id}
    )
    entry = flow.result["result"]
    steps = await pixels_by_name(hass, entry)
    assert (len(steps), steps["Stair 1"], steps["Stair 2"], steps["Stair 14"]) == (
        14,
        "1/1-20",
        "1/40-21",
        "1/280-261",
    )
    lights = [light for light in er.async_get(hass).entities.values() if light.domain == "light"]
    assert [light.entity_id for light in lights if not light.hidden] == ["light.stair"]
    assert {dr.async_get(hass).async_get(light.device_id).area_id for light in lights} == {hall.id}
    await turn_on(hass, "light.stair")
    assert board.shown(1) == RED * 280


@pytest.mark.parametrize(
    ("number", "key"),
    [(errno.ENOENT, "port_missing"), (errno.EBUSY, "port_busy"), (errno.EACCES, "port_forbidden")],
)
async def test_a_port_that_will_not_open_says_why_and_can_be_tried_again(hass, board, number, key):
    board.open_error = number
    flow = await (await Flow.config(hass)).send(device=board.device)
    assert flow.errors == {"base": key}
    assert board.device in flow.message
    board.open_error = None
    assert (await flow.submit()).step == "chain"


async def test_no_port_at_all(hass):
    assert (await (await Flow.config(hass)).send(device=" ")).errors == {"device": "missing_value"}


async def test_the_port_of_a_bridge_is_refused_unopened_in_any_spelling(hass, board, add_bridge, tmp_path):
    await add_bridge(DESK)
    (tmp_path / "alias").symlink_to(board.device)
    opens = board.opens
    for device in (board.device, str(tmp_path / "alias"), f"adalight://{board.device}?baudrate=115200"):
        assert (await (await Flow.config(hass)).send(device=device)).errors == {"base": "port_has_bridge"}
    assert board.opens == opens


async def test_the_port_of_another_integration_is_refused_unopened(hass, board):
    mock_integration(hass, MockModule("radio", dependencies=["usb"]))
    MockConfigEntry(
        domain="radio", title="Zigbee stick", data={"device": {"path": board.device}}
    ).add_to_hass(hass)
    flow = await (await Flow.config(hass)).send(device=board.device)
    assert flow.errors == {"base": "port_configured"}
    assert "Zigbee stick" in flow.message
    assert board.opens == 0


@pytest.mark.parametrize(
    ("values", "errors", "words"),
    [
        ({"pixels": None}, {"pixels": "pixels_needed"}, "To have them counted"),
        ({"pixels": 0}, {"pixels": "out_of_range"}, "from 1 to 2048"),
        ({"pixels": 301}, {"pixels": "chain_too_long_fixed"}, "max_pixels: 301"),
        ({"chip": "tc1903"}, {"chip": "timing_fixed"}, "chip: tc1903"),
        (
            {"timing": {"t1h_ns": "950"}},
            {"timing": "timing_fixed_override"},
            "timing: {t0h_ns: 360, t1h_ns: 950",
        ),
        ({"timing": {"t0h_ns": "500"}}, {"timing": "timing_outside_windows"}, "310\u2013410"),
        ({"output": "2"}, {"output": "no_such_output"}, "are: 1"),
        ({"split": {"count": 11}}, {"split": "split_too_fine"}, "10 pixels"),
        ({"colour": {"gamma": "nan"}}, {"colour": "not_a_number"}, "Gamma"),
    ],
)
async def test_a_chain_that_cannot_be_is_explained_and_can_be_mended(hass, make_board, values, errors, words):
    board = make_board(outputs=[ESPHOME_OUTPUT])
    flow = await (await at_chain(hass, board.device)).submit(
        **{"name": "Desk", "chip": "tm1804b", "pixels": 10} | values
    )
    assert flow.errors == errors
    assert words in flow.message
    assert flow.values["name"] == "Desk"
    assert (hass.config_entries.async_entries(DOMAIN), board.is_open, board.frames) == ([], False, [])
    assert (await flow.send(chip="tm1804b", pixels=10)).step == "create_entry"


async def test_two_flows_for_one_board_make_one_entry(hass, board):
    await discover(hass, board)
    await (await at_chain(hass, board.device)).send(chip="fast", pixels=1)
    assert hass.config_entries.flow.async_progress() == []


@pytest.mark.parametrize("pid", ["000A", "0009"], ids=["pico", "pico2"])
async def test_only_our_firmware_is_discovered(hass, board, pid):
    ours = [matcher for matcher in await async_get_usb(hass) if matcher["domain"] == DOMAIN]
    (matcher,) = (matcher for matcher in ours if matcher["pid"] == pid)
    assert usb.usb_device_matches_matcher(replace(pico(board), pid=pid), matcher)
    assert not usb.usb_device_matches_matcher(replace(pico(board, "Pico"), pid=pid), matcher)


async def test_a_discovered_board_is_opened_only_once_the_user_agrees(hass, make_board):
    board = make_board("E66038B713AB1234")
    flow = await discover(hass, board)
    assert (flow.step, board.opens) == ("usb_confirm", 0)
    board.unplug()
    assert (await flow.send()).errors == {"base": "port_missing"}
    board.plug()
    await (await flow.send()).send(chip="fast", pixels=1)
    assert flow.result["result"].unique_id == board.id


async def test_a_known_board_under_a_new_port_updates_its_entry(hass, make_board, add_bridge):
    board = make_board("E66038B713AB1234")
    entry = await add_bridge(DESK, board)
    await turn_on(hass, "light.desk")
    board.plug("/dev/ttyBOARD-moved")
    board.power_cycle()
    await hass.async_block_till_done()
    assert (await discover(hass, board)).step == "already_configured"
    assert entry.data == {"device": "/dev/ttyBOARD-moved"}
    assert (hass.states.get("light.desk").state, board.shown(1)) == ("on", RED * 2)


@pytest.mark.parametrize("same_port", [False, True])
async def test_a_dead_board_is_replaced_with_one_question_and_all_is_kept(
    hass, board, make_board, add_bridge, same_port
):
    entry = await add_bridge(DESK | {"segments": [{"name": "Desk", "pixels": "1-2", "area": "Office"}]})
    await turn_on(hass, "light.desk")
    layout, entities = await get_layout(hass, entry), set(er.async_get(hass).entities)
    board.unplug()
    new = make_board("E66038B713AB1234", device=board.device if same_port else None)
    await discover(hass, new)

    flow = await reconfigure(hass, entry, new.device)
    assert (flow.step, entry.unique_id, new.frames) == ("replace", board.id, [])
    assert (await flow.send()).step == "reconfigure_successful"

    assert (entry.unique_id, entry.data) == (new.id, {"device": new.device})
    assert (await get_layout(hass, entry), set(er.async_get(hass).entities)) == (layout, entities)
    assert new.shown(1) == RED * 2
    assert hass.config_entries.flow.async_progress() == []


async def test_the_virtual_bridge_is_replaced_by_a_board_and_back(hass, board):
    entry = (await (await at_chain(hass, "virtual")).send(chip="fast", pixels=1)).result["result"]
    await turn_on(hass, "light.led_strip")
    assert (await reconfigure(hass, entry, "virtual")).step == "reconfigure_successful"
    await (await reconfigure(hass, entry, board.device)).send()
    assert board.shown(1) == RED
    await (await reconfigure(hass, entry, "virtual")).send()
    assert hass.states.get("light.led_strip").state == "on"
    assert entry.unique_id != board.id


async def test_the_same_board_needs_no_question_and_does_not_blink(hass, board, add_bridge):
    entry = await add_bridge(DESK)
    await turn_on(hass, "light.desk")
    board.frames.clear()
    assert (await reconfigure(hass, entry, board.device)).step == "reconfigure_successful"
    assert all(frame == {1: RED * 2} for frame in board.frames)
    assert hass.states.get("light.desk").state == "on"


async def test_a_board_that_the_layout_does_not_fit_changes_nothing(hass, board, make_board, add_bridge):
    entry = await add_bridge(DESK)
    small = make_board(outputs=[OutputLimits("", 3)])
    flow = await reconfigure(hass, entry, small.device)
    assert flow.errors == {"base": "chain_too_long"}
    assert (entry.unique_id, entry.data, small.is_open) == (board.id, {"device": board.device}, False)


async def test_the_board_of_another_bridge_cannot_be_taken(hass, make_board, add_bridge):
    entry, other = await add_bridge(DESK), make_board()
    await hass.config_entries.async_unload((await add_bridge(DESK, other)).entry_id)
    assert (await reconfigure(hass, entry, other.device)).errors == {"base": "port_has_bridge"}
    other.plug("/dev/ttyBOARD-moved")
    assert (await reconfigure(hass, entry, other.device)).step == "already_configured"


async def test_options_are_read_as_typed_and_can_be_emptied(hass, board, add_bridge):
    entry = await add_bridge(DESK)
    flow = await (await Flow.options(hass, entry)).submit(default_transition="-1")
    assert flow.errors == {"default_transition": "out_of_range"}
    await flow.submit(default_transition="1,5", silence_timeout="2 min")
    assert entry.options == {"default_transition": 1.5, "silence_timeout": 120}
    await (await Flow.options(hass, entry)).submit(default_transition=None)
    assert entry.options == {"default_transition": 0, "silence_timeout": 120}
    assert board.opens == 1


async def test_the_first_form_links_to_the_firmware(hass, hass_client_no_auth, tmp_path, monkeypatch):
    monkeypatch.setattr(firmware, "FOLDER", tmp_path)
    await Flow.config(hass)
    uf2, uf2_of_pico_2, notices = re.findall(
        r'<a href="(.*?)" target="_blank">', (await Flow.config(hass)).description
    )
    client = await hass_client_no_auth()
    missing = await client.get(uf2)
    assert missing.status == HTTPStatus.NOT_FOUND
    assert "pixel-chain firmware" in await missing.text()

    for name in ("pixel_chain_pico.uf2", "pixel_chain_pico2.uf2", "NOTICES.txt", "other"):
        (tmp_path / name).write_text(name)
    assert await (await client.get(uf2)).read() == b"pixel_chain_pico.uf2"
    assert await (await client.get(uf2_of_pico_2)).read() == b"pixel_chain_pico2.uf2"
    assert await (await client.get(notices)).read() == b"NOTICES.txt"
    assert (await client.get("/api/pixel_chain/firmware/other")).status == HTTPStatus.NOT_FOUND


@pytest.mark.usefixtures("socket_enabled")
async def test_a_board_with_no_id_of_its_own_moves_to_a_new_address_unasked(hass):
    with socket.socket(type=socket.SOCK_DGRAM) as old, socket.socket(type=socket.SOCK_DGRAM) as new:
        for board in (old, new):
            board.bind(("127.0.0.1", 0))
        first, second = (f"DDP://127.0.0.1:{board.getsockname()[1]}" for board in (old, new))
        entry = (await (await at_chain(hass, first)).send(chip="ws2812b", pixels=1)).result["result"]
        board_id = entry.unique_id
        assert (await (await Flow.config(hass)).send(device=first)).errors == {"base": "port_has_bridge"}
        assert (await reconfigure(hass, entry, second)).step == "reconfigure_successful"
        assert (entry.unique_id, entry.data) == (board_id, {"device": second.lower()})
        await hass.config_entries.async_unload(entry.entry_id)


async def test_a_replaced_board_that_is_still_connected_goes_dark(hass, board, make_board, add_bridge):
    entry, new = await add_bridge(DESK), make_board()
    await turn_on(hass, "light.desk")
    flow = await reconfigure(hass, entry, new.device)
    assert board.shown(1) == RED * 2
    await flow.send()
    assert (board.shown(1), board.is_open, new.shown(1)) == (bytes(6), False, RED * 2)


async def test_a_board_that_the_entry_itself_holds_can_be_reached_another_way(hass, board, add_bridge):
    entry = await add_bridge(DESK)
    await turn_on(hass, "light.desk")
    with patch.dict(IN_PROCESS_PORTS, {"socket://127.0.0.1:2000": board}):
        assert (await reconfigure(hass, entry, "socket://127.0.0.1:2000")).step == "reconfigure_successful"
        assert (entry.data, board.shown(1)) == ({"device": "socket://127.0.0.1:2000"}, RED * 2)


async def test_a_bridge_is_not_moved_to_a_missing_port(hass, board, add_bridge, tmp_path):
    entry = await add_bridge(DESK)
    assert (await reconfigure(hass, entry, str(tmp_path / "none"))).errors == {"base": "port_missing"}
    assert (entry.data, board.opens) == ({"device": board.device}, 1)


async def test_an_ignored_board_stays_ignored_until_it_replaces_another(hass, make_board, add_bridge):
    entry, new = await add_bridge(DESK), make_board()
    MockConfigEntry(domain=DOMAIN, source="ignore", unique_id=new.id).add_to_hass(hass)
    assert (await discover(hass, new)).step == "already_configured"
    await (await reconfigure(hass, entry, new.device)).send()
    assert (hass.config_entries.async_entries(DOMAIN), entry.unique_id) == ([entry], new.id)


async def test_a_board_with_no_usb_serial_number_is_known_by_its_hello(hass, board):
    found = usb.usb_service_info_from_device(replace(pico(board), serial_number=None))
    flow = await (await (await Flow.config(hass, "usb", found)).send()).send(chip="fast", pixels=1)
    assert flow.result["result"].unique_id == board.id


async def test_adding_a_known_board_on_a_new_port_points_its_entry_there(hass, board, add_bridge):
    entry = await add_bridge(DESK)
    board.plug("/dev/ttyBOARD-moved")
    await hass.async_block_till_done()
    assert (await (await Flow.config(hass)).send(device=board.device)).step == "already_configured"
    assert (entry.data, hass.states.get("light.desk").state) == ({"device": board.device}, "off")


@pytest.mark.parametrize("device", ["socket://[", "adalight://socket://["])
async def test_a_malformed_address_gets_a_message(hass, add_bridge, device):
    await add_bridge(DESK)
    assert (await (await Flow.config(hass)).send(device=device)).errors == {"base": "port_invalid"}


@pytest.mark.parametrize("chip", ["fast", "unknown"])
async def test_a_script_that_sends_null_or_a_wrong_output_gets_a_message(hass, make_board, chip):
    flow = await at_chain(hass, make_board(outputs=[OutputLimits("", 900)]).device)
    assert list((await flow.send(chip=chip, pixels=1, output=2)).errors) == ["output"]
    assert (await flow.send(chip="fast", pixels=1, name=None)).errors == {"name": "missing_value"}


async def test_adalight_refuses_a_white_channel(hass, board):
    flow = await (await at_chain(hass, f"adalight://{board.device}")).send(chip="sk6812_rgbw", pixels=1)
    assert flow.errors == {"base": "white_not_carried"}


@pytest.mark.usefixtures("socket_enabled")
async def test_a_replaced_board_with_other_firmware_is_sent_black(hass, board):
    with socket.socket(type=socket.SOCK_DGRAM) as old:
        old.bind(("127.0.0.1", 0))
        old.setblocking(False)
        flow = await at_chain(hass, f"ddp://127.0.0.1:{old.getsockname()[1]}")
        entry = (await flow.send(chip="fast", pixels=1)).result["result"]
        await turn_on(hass, "light.led_strip")
        await (await reconfigure(hass, entry, board.device)).send()
        pixels = []
        with suppress(BlockingIOError):
            while True:
                pixels.append(old.recv(100)[10:])
        assert (RED in pixels, pixels[-1], board.shown(1)) == (True, bytes(3), RED)


async def test_a_board_that_usb_reports_under_a_new_name_is_taken_at_once(hass, clock, board, add_bridge):
    entry = await add_bridge(DESK)
    board.unplug()
    await clock.advance(3)
    board.plug("/dev/ttyBOARD-moved")
    # Under a description that starts no discovery, which would find it too.
    with patch("homeassistant.components.usb.scan_serial_ports", return_value=[pico(board, "Pico")]):
        await hass.data[usb.DOMAIN]._async_scan_serial()  # as its watcher does
        await clock.advance(0)
    assert (entry.data, hass.states.get("light.desk").state) == ({"device": board.device}, "off")

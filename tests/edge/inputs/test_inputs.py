"""What all inputs share: the document, the form, the port, the switch and the sensor."""

import socket
from unittest.mock import patch

from homeassistant.helpers import issue_registry as ir

from custom_components.pixel_chain.diagnostics import async_get_config_entry_diagnostics
from custom_components.pixel_chain.home import get_home
from tests.support.flows import Flow, get_layout, item_id, set_layout
from tests.support.lights import act, colours, layout, refused, restart
from tests.support.udp import LOOPBACK, Sender, ddp, is_open, udp_socket

ROOM = layout({"Desk": "1-2", "Shelf": "3-4"}, groups={"Room": ["Desk", "Shelf"]}, pixels=4)


def with_tv(port, **keys):
    return ROOM | {"inputs": [{"name": "TV", "protocol": "ddp", "light": "Desk", "port": port, **keys}]}


def receiving(hass):
    return hass.states.get("binary_sensor.tv_receiving").state


async def switch(hass, action):
    await hass.services.async_call("switch", action, {"entity_id": "switch.tv"}, True)


async def test_a_port_is_open_only_while_an_input_wants_it(hass, clock, add_bridge, port):
    entry = await add_bridge(ROOM)
    assert not is_open(port)
    await set_layout(hass, entry, with_tv(port))
    assert is_open(port)
    assert not is_open(port, "127.0.0.2"), "The web server doesn't listen there"
    await switch(hass, "turn_off")
    await restart(hass, clock)
    assert (hass.states.get("switch.tv").state, is_open(port)) == ("off", False)
    await switch(hass, "turn_on")
    assert is_open(port)
    await set_layout(hass, entry, ROOM)
    assert (hass.states.get("switch.tv"), is_open(port)) == (None, False)


async def test_the_sensor_follows_the_admitted_sender_alone(hass, clock, add_bridge, sender):
    entry = await add_bridge(with_tv(sender.port, sender="127.0.0.2", timeout_s=3))
    await sender.send(ddp(bytes(6)))
    assert receiving(hass) == "off"
    with Sender(hass, sender.port, "127.0.0.2") as admitted:
        for _ in range(2):
            await admitted.send(ddp(bytes(6)), b"\x41")
            await clock.advance(2.9)
            assert receiving(hass) == "on"
    await clock.advance(0.2)
    assert receiving(hass) == "off"
    (counts,) = (await async_get_config_entry_diagnostics(hass, entry))["inputs"].values()
    assert (counts["packets"], counts["dropped"]) == (5, {"other_sender": 1, "short": 2})


async def test_a_busy_port_is_a_repair_until_it_is_free(hass, clock, add_bridge, port):
    with udp_socket(port=port):
        await add_bridge(with_tv(port))
        (issue,) = ir.async_get(hass).issues.values()
        assert (issue.translation_key, receiving(hass)) == ("input_port_busy", "unavailable")
    await clock.advance(31)
    assert (len(ir.async_get(hass).issues), receiving(hass), is_open(port)) == (0, "off", True)


async def test_the_form_adds_and_changes_an_input(hass, add_bridge, port):
    entry = await add_bridge(ROOM)
    flow = await Flow.item(hass, entry, "input")
    assert flow.result["menu_options"] == ["ddp", "e131", "sendspin", "wled_audio", "demo_track"]
    await flow.choose("ddp")
    assert "no password" in flow.description
    assert list(flow.fields)[:3] == ["name", "light", "sender"]
    with udp_socket(port=port):
        await flow.submit(name="TV", light="light.room", port=f" {port} ")
    assert flow.errors == {"port": "input_port_busy"}
    assert (await flow.submit(sender="tv.local")).errors == {"sender": "not_an_address"}
    assert (await flow.submit(sender=" 127.0.0.2 ")).step == "create_entry"
    assert f"send **4 pixels** to Home Assistant's address, on **UDP port {port}**" in flow.closing_note
    flow = await Flow.item(hass, entry, "input", "TV")
    assert (await flow.submit(timeout_s="1,5 s")).step == "reconfigure_successful"
    assert (await get_layout(hass, entry))["inputs"] == [
        {
            "id": item_id(entry, "input", "TV"),
            "name": "TV",
            "protocol": "ddp",
            "light": "Room",
            "port": port,
            "sender": "127.0.0.2",
            "timeout_s": 1.5,
        }
    ]
    flow = await (await Flow.item(hass, entry, "input")).choose("e131")
    await flow.submit(name="Show", light="light.desk", port=port, channels="rgbw")
    assert (await get_layout(hass, entry))["inputs"][1]["channels"] == "rgbw"


async def test_a_document_is_checked_and_reads_back_after_the_light_is_deleted(hass, add_bridge, port):
    entry = await add_bridge(with_tv(port))
    for keys, error in (
        ({"light": None}, "missing_value"),
        ({"light": "Garage"}, "unknown_input_light"),
        ({"protocol": "artnet"}, "unknown_choice"),
        ({"sender": "0.0.0.0"}, "not_an_address"),
        ({"start_channel": 0}, "out_of_range"),
    ):
        with refused(error):
            await set_layout(hass, entry, with_tv(port, **keys))
    await set_layout(hass, entry, with_tv(port, light="light.room", protocol=" DDP "))
    hass.config_entries.async_remove_subentry(entry, item_id(entry, "group", "Room"))
    await hass.async_block_till_done()
    assert [issue.translation_key for issue in ir.async_get(hass).issues.values()] == ["input_without_light"]
    document = await get_layout(hass, entry)
    await set_layout(hass, entry, document)
    assert await get_layout(hass, entry) == document


async def test_a_backup_brings_an_input_back_to_its_light(hass, clock, add_bridge, board, sender):
    entry = await add_bridge(with_tv(sender.port, light="Shelf", start_channel=4))
    backup = await act(hass, "get_backup")
    await hass.config_entries.async_remove(entry.entry_id)
    assert not is_open(sender.port)
    await act(hass, "restore_backup", **backup)
    await sender.send(ddp(bytes(range(1, 10))))
    assert colours(board) == ["000000", "000000", "040506", "070809"]


async def test_e131_joins_its_universes_groups_if_the_web_server_listens_everywhere(hass, add_bridge, port):
    groups = set()

    class StandIn(socket.socket):
        """Stays on loopback, and only notes the groups."""

        def bind(self, address):
            self.asked = address
            super().bind((LOOPBACK, address[1]))

        def getsockname(self):
            return self.asked

        def setsockopt(self, level, option, value):
            note = {socket.IP_ADD_MEMBERSHIP: groups.add, socket.IP_DROP_MEMBERSHIP: groups.remove}[option]
            note(socket.inet_ntoa(value[:4]))

    entry = await add_bridge(ROOM)
    get_home(hass).inputs.ports.addresses = ["0.0.0.0"]
    with patch("socket.socket", StandIn):
        await set_layout(hass, entry, with_tv(port, protocol="e131", universe=255, start_channel=508))
    assert groups == {"239.255.0.255", "239.255.1.0"}
    await switch(hass, "turn_off")
    assert not groups

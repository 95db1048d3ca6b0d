"""Sendspin inputs, against a real `aiosendspin` server."""

import asyncio
from importlib import metadata
from pathlib import Path
import re
import socket
from unittest.mock import patch

from aiosendspin.models.visualizer import BeatTiming
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.translation import async_get_translations
from homeassistant.requirements import RequirementsNotFound
import numpy as np
import pytest

from custom_components.pixel_chain import const
from custom_components.pixel_chain.engine.inputs.protocols.sendspin import PROTOCOL
from custom_components.pixel_chain.engine.model.errors import InputError
from custom_components.pixel_chain.inputs.sendspin import source
from tests.support.flows import Flow, get_layout
from tests.support.lights import layout, on, restart, shown
from tests.support.sendspin import click_track, sendspin_server

ROOM = layout({"Desk": "1-4"}, pixels=4)
CLICKS_S = [0.2, 0.7, 1.2, 1.6, 2.3, 2.8]


@pytest.fixture
async def server(socket_enabled, clock):
    async with sendspin_server() as server:
        yield server
    await clock.advance(120)  # aiohttp leaves the heartbeat timer of a closed connection behind.


async def until(clock, condition):
    for _ in range(2000):
        if condition():
            return
        await clock.advance(0.005)
    pytest.fail("Not within ten seconds")


def repairs(hass):
    return {
        issue.translation_key: issue.translation_placeholders for issue in ir.async_get(hass).issues.values()
    }


async def flashes_s(hass, clock, board, server, clicks_s=CLICKS_S, beats_s=(), stop_s=None):
    """Play a click track a second ahead, and return when in it the strip lit up."""
    await on(hass, "desk", effect="Beat(colors=white, idle=0)", brightness=255, transition=0)
    for _ in range(20):  # The two sides compare their clocks.
        await clock.advance(0.05)
    start_s = hass.loop.time() + 1
    if beats_s:
        beats = [BeatTiming(round((start_s + beat_s) * 1e6)) for beat_s in beats_s]
        server.guest.group.group_role("visualizer").append_beat_schedule(beats)
    await server.play(click_track(clicks_s, 3.2), start_s)
    found, before = [], 0
    while (now_s := hass.loop.time() - start_s) < 3.6:
        if stop_s and now_s > stop_s:
            stop_s = None
            await server.guest.group.stop()
        if (level := shown(board).max()) > before + 100:
            found.append(now_s)
        before = level
        await clock.advance(0.01)
    return np.array(found)


async def begin_form(hass, entry, **values):
    flow = await (await Flow.item(hass, entry, "input")).choose("sendspin")
    return await flow.submit(name="Music", **values)


async def progress(clock, flow, action):
    """Look at the form again and again, as the browser does when it is told of a change."""
    for _ in range(2000):
        if flow.result.get("progress_action") == action:
            return flow.result["description_placeholders"]
        await clock.advance(0.005)
        await flow.refresh()
    pytest.fail(f"The form shows {flow.result}")


async def test_paired_in_the_form_it_lights_for_every_click_at_its_time(
    hass, clock, server, add_bridge, board, caplog
):
    entry = await add_bridge(ROOM)
    flow = await begin_form(hass, entry, url=server.url.removeprefix("ws://").removesuffix("/sendspin"))
    await progress(clock, flow, "sendspin_waiting")
    await until(clock, lambda: server.connected_clients)
    pairing = server.pair(typed := asyncio.Future())
    typed.set_result((await progress(clock, flow, "sendspin_code"))["code"])
    await progress(clock, flow, None)
    await pairing
    assert (await flow.refresh()).step == "paired"
    assert (await flow.submit()).step == "create_entry"
    (item,) = (await get_layout(hass, entry))["inputs"]
    assert item.keys() == {"id", "name", "protocol", "url"}, "A document holds no key"

    await clock.advance(3)
    await restart(hass, clock)
    await clock.advance(0.1)
    await until(clock, lambda: server.connected_clients)
    late_s = await flashes_s(hass, clock, board, server) - CLICKS_S
    # The server stamps the end of the 20 ms in which it found a click. A frame and our own look come on top.
    assert ((late_s > 0) & (late_s < 0.07)).all(), late_s
    assert repairs(hass) == {}
    assert "non-compliant" not in caplog.text


async def test_approved_later_it_follows_beats_with_a_delay_until_the_music_stops(
    hass, clock, server, add_bridge, board
):
    await add_bridge(
        ROOM
        | {"inputs": [{"name": "Music", "protocol": "sendspin", "url": server.url, "delay_ms": "0,25 s"}]}
    )
    await until(clock, lambda: "sendspin_unpaired" in repairs(hass) and server.connected_clients)
    await server.trust_unpaired(server.guest.client_id)
    await until(clock, lambda: not repairs(hass))
    found_s = await flashes_s(hass, clock, board, server, beats_s=[0, 0.9, 1.8, 2.7], stop_s=2.4)
    assert found_s == pytest.approx([0.27, 1.17, 2.07], abs=0.02)


async def test_paired_later_a_repair_shows_the_code_under_the_inputs_name(hass, clock, server, add_bridge):
    await add_bridge(ROOM | {"inputs": [{"name": "Hi-Fi", "protocol": "sendspin", "url": server.url}]})
    await until(clock, lambda: "sendspin_unpaired" in repairs(hass) and server.connected_clients)
    pairing = server.pair(typed := asyncio.Future())
    await until(clock, lambda: "sendspin_code" in repairs(hass))
    shown = repairs(hass)["sendspin_code"]
    texts = await async_get_translations(hass, "en", "issues", {"pixel_chain"})
    title = texts["component.pixel_chain.issues.sendspin_code.title"].format_map(shown)
    assert title == f"Pairing code for Hi-Fi: {shown['code']}", "A title is not Markdown"
    typed.set_result(shown["code"])
    await until(clock, lambda: pairing.done() and not repairs(hass))


async def test_a_server_that_floods_is_left_and_tried_again(hass, clock, server, add_bridge):
    await add_bridge(ROOM | {"inputs": [{"name": "Music", "protocol": "sendspin", "url": server.url}]})
    await until(clock, lambda: server.connected_clients)
    await server.trust_unpaired(server.guest.client_id)
    await clock.advance(0.5)
    start_us = round((hass.loop.time() + 1) * 1e6)
    beats = [BeatTiming(start_us + number) for number in range(2100)]
    server.guest.group.group_role("visualizer").append_beat_schedule(beats)
    await server.play(click_track([], 0.2), start_us / 1e6)
    await until(clock, lambda: not server.connected_clients)
    await until(clock, lambda: server.connected_clients)


async def test_the_form_says_what_went_wrong_and_saves_nothing(hass, clock, socket_enabled, add_bridge):
    entry = await add_bridge(ROOM)
    flow = await begin_form(hass, entry, url="ftp://music")
    assert flow.errors == {"url": "not_a_sendspin_url"}
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        await progress(clock, await flow.submit(url=f"127.0.0.1:{deaf.getsockname()[1]}"), None)
        assert flow.errors == {"url": "sendspin_unreachable"}
        hass.config.skip_pip = False
        with patch.object(source, "async_process_requirements", side_effect=RequirementsNotFound("", [])):
            await progress(clock, await flow.submit(), None)
    assert flow.errors == {"base": "sendspin_not_installed"}
    assert not (await get_layout(hass, entry)).get("inputs")


def test_the_library_is_the_tested_one_and_is_not_imported_unasked():
    assert f"aiosendspin=={metadata.version('aiosendspin')}" == source.REQUIREMENT
    eager = re.compile(r"^(from|import) (aiosendspin|(\S*sendspin)?\.client\b)", re.MULTILINE)
    texts = {path: path.read_text(encoding="utf-8") for path in Path(const.__file__).parent.rglob("*.py")}
    importers = [path for path, text in texts.items() if "sendspin" in text.lower() and eager.search(text)]
    assert importers == [Path(source.__file__).with_name("client.py")]


def test_an_address_is_read_as_people_type_it():
    read = PROTOCOL.settings["url"].parse
    for typed in (
        "Music.local",
        " music.local:8927/ ",
        "HTTP://music.local",
        "ws://music.local:8927/sendspin\r\n",
    ):
        assert read(typed, "url") == "ws://music.local:8927/sendspin"
    assert read("[2001:db8::5]", "url") == "ws://[2001:db8::5]:8927/sendspin"
    for typed in ("", 5, "a b", "ws://", "ws://me:secret@music", "music:0", "music:99999", "[", "m" * 300):
        with pytest.raises(InputError):
            read(typed, "url")

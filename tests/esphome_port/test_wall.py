"""A real node with no Home Assistant: its fallback in preferences, its buttons and its actions."""

import asyncio

from aioesphomeapi import APIClient
import pytest

from custom_components.pixel_chain.bridge import messages as m
from custom_components.pixel_chain.bridge.fallback import Button, ButtonKind, Fallback, PowerOn, Span, Zone
from custom_components.pixel_chain.bridge.link import OutputConfig
from custom_components.pixel_chain.engine.model.chips import FAST
from tests.firmware.rig import FrameFile
from tests.support.real_ha import wait_for

from .node import INDEX_KEY, Node, until_buttons_have_settled

pytestmark = pytest.mark.usefixtures("socket_enabled")

PIXELS = 300
DARK = bytes(3 * PIXELS)


def picture(green):
    return b"".join(bytes([pixel % 250 + 1, green, 7]) for pixel in range(PIXELS))


def store(node, green):
    """Give it a fallback with a span for each pixel, which takes many preferences."""
    spans = tuple(Span(1, n, 1, picture(green)[3 * n : 3 * n + 3]) for n in range(PIXELS))
    zone = Zone("hall", PowerOn.ON, frozenset({1}), spans)
    fallback = Fallback({1: OutputConfig(FAST, len(DARK))}, (zone,), {1: Button(ButtonKind.PUSH)})
    before = node.flash.read_bytes() if node.flash.exists() else b""
    with node.rig() as rig:
        rig.hello()
        assert isinstance(rig.ask(m.SetFallback, fallback.encode()), m.Report)
        node.wait_for_save(before)
    return node.flash.read_bytes()


def preferences(flash):
    """A `host` node's file has a key of four bytes for each, then its length in one byte, then the value."""
    found = {}
    while flash:
        end = 5 + flash[4]
        found[flash[:4]], flash = flash[4:end], flash[end:]
    return found


def first_frame(node, flash, **start):
    node.kill()
    node.flash.write_bytes(flash)
    node.start(**start)
    return node.frames()[0]


@pytest.fixture
def node(tmp_path):
    with Node(tmp_path) as node:
        yield node


def test_only_a_power_on_lights_the_fallback_and_a_cut_write_leaves_the_old_one(node):
    old = store(node, 1)
    assert first_frame(node, old) == picture(1)
    new = store(node, 2)
    assert first_frame(node, new) == picture(2)
    assert first_frame(node, new, powered_on=False) == DARK

    # The node writes the other bank's pages, and then the index. A cut leaves any of those pages.
    before, after = preferences(old), preferences(new)
    pages = [(key, value) for key, value in after.items() if key != INDEX_KEY and value != before.get(key)]
    assert len(pages) > 8
    for count in range(1, len(pages) + 1):
        cut = before | dict(pages[:count])
        assert first_frame(node, b"".join(key + value for key, value in cut.items())) == picture(1)
    assert not any(first_frame(node, old.replace(picture(1)[30:33], b"\xff\xff\xff")))


async def test_a_remote_controls_pulse_and_the_devices_own_actions_switch_it(node):
    first_frame(node, store(node, 1))
    await until_buttons_have_settled(node.url)
    node.pulse(1)
    node.wait_to_show(DARK)

    client = APIClient("127.0.0.1", node.port)
    await client.connect()
    try:
        actions = {each.name: each for each in (await client.list_entities_services())[1]}
        for name, shown in (("turn_on", picture(1)), ("toggle", DARK), ("toggle", picture(1))):
            await client.execute_service(actions[name], {})
            node.wait_to_show(shown)
        # A runaway automation flashes nothing, and its last word holds.
        for name in ["toggle"] * 41 + ["turn_off"]:
            await client.execute_service(actions[name], {})
            await asyncio.sleep(0.01)
        await client.device_info()
        await asyncio.sleep(0.5)
        wait_for(lambda: node.shown() == DARK, "the last action")
    finally:
        await client.disconnect()

    times_s = [time_s for time_s, _ in FrameFile(node.frames_path).timed(1)]
    # Over the whole run, since a busy machine can delay one frame. Two changes are one flash.
    assert len(times_s) - 4 <= 6 * (times_s[-1] - times_s[2])

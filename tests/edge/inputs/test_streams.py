"""A stream on a light: from packets on loopback to the bytes at the bridge."""

import asyncio
from contextlib import suppress
import random
from types import SimpleNamespace

import pytest

from tests.support.flows import set_layout
from tests.support.lights import act, colours, layout, off, on, restart, state
from tests.support.udp import Sender, ddp, udp_socket

RED, GREEN, DARK = "ff0000", "00ff00", "000000"
FRAME = ["010203", "402010", "808182", "fffefd"]


def room(port, light="Room", segments=None, members=("Desk", "Shelf"), **chain):
    document = layout(
        segments or {"Desk": "1-2", "Shelf": "3-4"}, groups={"Room": members}, pixels=4, **chain
    )
    return document | {"inputs": [{"name": "TV", "protocol": "ddp", "light": light, "port": port}]}


@pytest.fixture
def send(sender, clock):
    async def send(words, **header):
        await clock.advance(0.05)
        await sender.send(ddp(bytes.fromhex("".join(words)), **header))

    return send


async def test_a_stream_covers_the_look_below_overlays_until_its_timeout(
    hass, clock, add_bridge, board, port, send
):
    await add_bridge(room(port, white_balance=[1, 1, 0.5]))
    await on(hass, "desk", effect="Rainbow")
    await clock.advance(3)
    await send(FRAME)
    await clock.advance(1)
    assert colours(board) == FRAME
    assert state(hass, "shelf")["state"] == "off"
    await on(hass, "desk", rgb_color=(0, 255, 0), brightness=255, effect="off")
    await act(hass, "overlay", "shelf", name="Door", colors=["red"], pixels="2", priority=-100)
    await send(FRAME)
    await clock.advance(1.9)
    assert colours(board) == [*FRAME[:3], RED]
    await clock.advance(0.2)
    assert colours(board) == [GREEN, GREEN, DARK, RED]


async def test_a_stream_fills_a_matrix_row_by_row(add_bridge, board, port, send):
    # The wire runs up the right column and down the left one.
    shape = {"matrix": "2x2", "start": "bottom right", "direction": "columns", "zigzag": True}
    await add_bridge(room(port, "Sign", {"Sign": {"pixels": "1-4", "shape": shape}}, ["Sign"]))
    await send(FRAME)
    top_left, top_right, bottom_left, bottom_right = FRAME
    assert colours(board) == [bottom_right, top_right, top_left, bottom_left]


async def test_a_matrix_in_a_group_is_filled_row_by_row_too(add_bridge, board, port, send):
    shape = {"matrix": "2x2", "start": "bottom right", "direction": "columns", "zigzag": True}
    segments = {"Left": "1", "Sign": {"pixels": "2-5", "shape": shape}, "Right": "6"}
    document = room(port, segments=segments, members=list(segments))
    document["chains"][0]["pixels"] = 6
    await add_bridge(document)
    await send([RED, *FRAME, GREEN])
    top_left, top_right, bottom_left, bottom_right = FRAME
    assert colours(board) == [RED, bottom_right, top_right, top_left, bottom_left, GREEN]


async def test_turning_off_darkens_until_the_stream_next_starts(hass, clock, add_bridge, board, port, send):
    await add_bridge(room(port))
    await on(hass, "desk", rgb_color=(255, 0, 0), brightness=255)
    await send(FRAME)
    await off(hass, "desk", transition=5)
    assert colours(board) == [DARK, DARK, *FRAME[2:]]
    await off(hass, "room")
    await send(FRAME)
    assert colours(board) == [DARK] * 4
    await on(hass, "desk")
    await send(FRAME)
    assert colours(board) == [RED, RED, DARK, DARK]
    await clock.advance(2.1)
    await send(FRAME)
    assert colours(board) == FRAME


@pytest.mark.parametrize(
    "segments", [{"Desk": "1", "Drawer": "2", "Shelf": "3-4"}, {"Desk": "1", "Shelf": "3-4"}]
)
async def test_an_edit_brings_no_stream_back_to_a_light_that_is_off(
    hass, add_bridge, board, port, send, segments
):
    entry = await add_bridge(room(port))
    await send(FRAME)
    await off(hass, "desk")
    await set_layout(hass, entry, room(port, segments=segments, members=list(segments)))
    await send(FRAME)
    assert colours(board) == [DARK, DARK, *FRAME[len(segments) - 1 :][:2]]


async def test_a_stream_follows_its_lights_order_through_edits(hass, clock, add_bridge, board, port, send):
    entry = await add_bridge(room(port, segments={"Desk": "1, gap 5, 2", "Shelf": "4-3"}))
    await send(FRAME)
    assert colours(board) == [FRAME[n] for n in (0, 1, 3, 2)]
    await set_layout(
        hass, entry, room(port, segments={"Desk": "1", "Shelf": "2-4"}, members=("Shelf", "Desk"))
    )
    assert colours(board) == [FRAME[n] for n in (3, 0, 1, 2)]
    await set_layout(hass, entry, room(port, "Shelf"))
    await send(FRAME)
    assert colours(board) == [DARK, DARK, *FRAME[:2]]
    await hass.config_entries.async_unload(entry.entry_id)
    assert colours(board) == [DARK] * 4, "The bridge must not be left with a stream's last frame"


async def test_the_bytes_reach_each_kind_of_strip(hass, clock, add_bridge, board, port, send):
    rgbw = {"chip": "sk6812_rgbw", "order": "grbw"}
    rows = [
        ({"order": "grb"}, "201030", "605070"),
        ({"order": "www"}, "303030", "707070"),
        (rgbw, "10002010", "10002050"),
        (rgbw | {"direct_white": True}, None, "20103040"),
        ({"chip": "ws2805", "order": "grbwc"}, None, "2010302020"),
    ]
    names = [f"S{n}" for n in range(len(rows))]
    await add_bridge(
        {
            "chains": [
                {"output": n + 1, "chip": "tm1804b", "pixels": 1} | row[0] for n, row in enumerate(rows)
            ],
            "segments": [{"name": name, "pixels": f"{n + 1}/1"} for n, name in enumerate(names)],
            "inputs": [{"name": name, "protocol": "ddp", "light": name, "port": port} for name in names],
        }
    )
    await send(["102030"])
    assert [board.shown(n).hex() for n in (1, 2, 3)] == [row[1] for row in rows[:3]]
    await send(["10203040"], data_type=0x1B)
    assert [board.shown(n + 1).hex() for n in range(len(rows))] == [row[2] for row in rows]
    await send(["ffffffff"], data_type=0x1B)
    assert [board.shown(n).hex() for n in (1, 3, 4)] == ["ffffff", "000000ff", "ffffffff"]


async def test_a_stream_stays_under_max_brightness_and_the_limit(hass, clock, add_bridge, board, port, send):
    entry = await add_bridge(room(port, max_brightness=50))
    await on(hass, "desk", rgb_color=(255, 0, 0), brightness=255)
    brightest = colours(board)[0]
    await send([RED] * 4)
    assert colours(board) == [brightest] * 4 != [RED] * 4
    supply = {"supplies": [{"name": "USB", "amps": 0.1}], "supply": "USB", "channel_ma": 20, "idle_ma": 0}
    await set_layout(hass, entry, room(port, **supply))
    await send(["ffffff"] * 4)
    assert 95 < sum(board.shown(1)) * 20 / 255 <= 100


async def test_a_stream_closes_a_relay_but_not_one_opened_by_hand(
    hass, clock, add_bridge, board, port, send, plug
):
    supply = {"name": "Mains", "amps": 5, "relay": "switch.plug", "relay_off_delay_s": 1}
    await add_bridge(room(port, supplies=[supply], supply="Mains"))
    await clock.advance(5)
    assert hass.states.get("switch.plug").state == "off"
    await send(FRAME)
    assert colours(board) == [DARK] * 4
    await clock.advance(1)
    assert (hass.states.get("switch.plug").state, colours(board)) == ("on", FRAME)
    await hass.services.async_call("switch", "turn_off", {"entity_id": "switch.plug"}, True)
    await clock.advance(5)
    await send(FRAME)
    await clock.advance(1)
    assert hass.states.get("switch.plug").state == "off"


async def test_inputs_share_a_port_across_bridges_and_the_first_sender_keeps_its_own(
    hass, clock, add_bridge, board, second_board, port, send
):
    await add_bridge(room(port, "Desk"))
    roof = {"name": "Show", "protocol": "ddp", "light": "Roof", "port": port, "start_channel": 7}
    await add_bridge(layout({"Roof": "1-2"}, pixels=2) | {"inputs": [roof]}, second_board)
    await send(FRAME[2:], offset=6)
    assert (colours(board), colours(second_board)) == ([DARK] * 4, FRAME[2:])
    with Sender(hass, port, "127.0.0.2") as other:
        await other.send(ddp(bytes.fromhex(RED * 4)))
    assert (colours(board)[:2], colours(second_board)) == ([RED] * 2, FRAME[2:])


async def test_a_fast_sender_is_paced_and_its_last_frame_shows(hass, clock, add_bridge, board, sender):
    await add_bridge(room(sender.port))
    board.frames.clear()
    for level in range(1, 51):
        await sender.send(ddp(bytes([level] * 12)))
        await clock.advance(0.002)
    await clock.advance(0.1)
    assert colours(board) == ["323232"] * 4
    assert len(board.frames) < 14


async def test_a_board_is_not_let_go_during_a_black_stream(hass, clock, add_bridge, port, send):
    with udp_socket() as display:
        display.setblocking(False)

        async def packets_in(seconds):
            await clock.advance(seconds)
            count = 0
            with suppress(BlockingIOError):
                while display.recv(2048):
                    count += 1
            return count

        device = SimpleNamespace(id="a", device=f"ddp://127.0.0.1:{display.getsockname()[1]}")
        document = room(port)
        document["inputs"][0]["timeout_s"] = 10
        adding = asyncio.ensure_future(add_bridge(document, device, options={"let_go_when_off": True}))
        await packets_in(10)
        await adding
        assert await packets_in(5) == 0
        await send([DARK] * 4)
        assert await packets_in(9) > 3
        await packets_in(5)
        assert await packets_in(5) == 0


@pytest.mark.parametrize("seed", range(2))
async def test_an_off_lasts_as_long_as_the_stream(hass, clock, add_bridge, board, plug, port, send, seed):
    pick = random.Random(seed).choice
    supply = {
        "name": "Hall",
        "amps": 5,
        "relay": "switch.plug",
        "relay_on_delay_s": 0,
        "relay_off_delay_s": 1,
    }
    document = room(port, supplies=[supply], supply="Hall")
    entry = await add_bridge(document)
    await clock.advance(3)

    async def edit_input():
        settings = document["inputs"][0]
        settings["timeout_s"] = 5 - settings.get("timeout_s", 2)
        await set_layout(hass, entry, document)

    interruptions = [
        edit_input,
        lambda: hass.config_entries.async_reload(entry.entry_id),
        lambda: restart(hass, clock, down_s=pick([0, 600]), power_cut=pick([True, False])),
    ]
    for _ in range(4):
        await send(FRAME)
        await send(FRAME)
        assert colours(board) == FRAME, "a new stream covers all its light"
        light = pick(["desk", "room"])
        await off(hass, light)
        del board.frames[:], plug.calls[:]
        for _ in range(4):
            await pick(interruptions)()
            for _ in range(3):
                await send(FRAME)
                await clock.advance(1.2)
            assert colours(board) == [DARK, DARK, *(FRAME[2:] if light == "desk" else [DARK, DARK])]
        assert not any(any(frame[1][:6]) for frame in board.frames)
        assert light == "desk" or (not plug.is_on and "on" not in plug.calls)
        await pick([*interruptions, lambda: asyncio.sleep(0)])()
        await clock.advance(3.1)


async def test_switching_the_input_off_and_on_brings_its_stream_back(hass, add_bridge, board, port, send):
    await add_bridge(room(port))
    await send(FRAME)
    await off(hass, "room")
    for action in ("turn_off", "turn_on"):
        await hass.services.async_call("switch", action, {"entity_id": "all"}, True)
    await send(FRAME)
    assert colours(board) == FRAME


@pytest.mark.parametrize(
    ("chip", "wanted"),
    [
        ("ucs8903", "010102020303 404020201010 808081818282 fffffefefdfd"),
        # With a gain of 1, 3 of 255 is 93. The last pixel needs the whole gain of 31.
        ("apa102", "e15d3e1f e83e7cf8 f0fbf9f8 fffdfeff"),
    ],
)
async def test_a_stream_gives_finer_chips_the_same_light(clock, add_bridge, board, port, send, chip, wanted):
    await add_bridge(room(port, chip=chip))
    await send(FRAME)
    await clock.advance(0.1)
    assert board.frames[-1][1] == bytes.fromhex(wanted)

"""Choosing a chip: the list, what a bridge refuses, and the guide for chips that plain bytes can't light."""

from dataclasses import replace

import pytest

from custom_components.pixel_chain.bridge.messages import Capability, OutputLimits
from custom_components.pixel_chain.engine.model.chips import CHIPS, FAST, Line
from tests.support.board import Board
from tests.support.flows import Flow, get_layout, set_layout
from tests.support.lights import layout, on, refused
from tests.support.onlooker import Onlooker

DESK = layout({"Desk": "1/1-2"}, pixels=2)


def with_chains(*chains):
    added = [{"name": f"New {each['output']}", "pixels": 2, **each} for each in chains]
    return DESK | {"chains": DESK["chains"] + added}


async def test_the_list_has_the_common_chips_first_and_takes_what_is_typed(hass, add_bridge):
    entry = await add_bridge(DESK)
    flow = await Flow.item(hass, entry, "chain")
    assert flow.labels("chip")[1:4] == ["WS2812B", "WS2811", "SK6812 RGBW"]
    assert len(flow.labels("chip")) == 1 + len(CHIPS)
    assert (await flow.submit(chip="LPD8806", pixels=5)).errors == {"chip": "unknown_chip"}
    assert "over DDP" in flow.message
    assert (await flow.submit(chip="ws 2812", pixels=5)).step == "create_entry"
    assert (await get_layout(hass, entry))["chains"][1]["chip"] == "ws2812b"


async def test_what_cannot_be_driven_is_refused_and_the_pins_stay_as_they_were(hass, board, add_bridge):
    entry = await add_bridge(DESK)
    await on(hass, "desk", rgb_color=[255, 0, 0])
    before = [output.sending for output in board.bridge.outputs.values()]
    for chains, key, about in (
        ([{"output": 2, "chip": "apa102"}, {"output": 3, "chip": "ws2811"}], "clock_taken", {"output": "3"}),
        ([{"output": 8, "chip": "ws2801"}], "clock_missing", {}),
        ([{"output": 2, "chip": "sm16825", "pixels": 820}], "chain_too_long", {"limit": "819"}),
        ([{"output": 2, "chip": "tm1814", "channel_ma": 60}], "current_not_offered", {"high": "38"}),
        ([{"output": 2, "chip": "apa102", "order": "rgbw"}], "order_wrong_size", {}),
    ):
        with refused(key, **about):
            await set_layout(hass, entry, with_chains(*chains))
    assert [output.sending for output in board.bridge.outputs.values()] == before


@pytest.mark.parametrize("chip", ["ucs8904", "tm1829", "sk9822"])
async def test_firmware_without_the_capability_is_named(hass, board, add_bridge, chip):
    identity = board.bridge.identity
    board.bridge.identity = replace(identity, capabilities=identity.capabilities & ~Capability.FRAMING)
    entry = await add_bridge(DESK)
    with refused("firmware_too_old_for_chip", chip=chip.upper()):
        await set_layout(hass, entry, with_chains({"output": 2, "chip": chip}))
    assert board.config(2) is None
    await set_layout(hass, entry, with_chains({"output": 2, "chip": "ucs8903"}))
    assert board.config(2).bytes_per_pixel == 6


async def test_a_node_with_another_line_gets_the_change_for_its_yaml(hass, add_bridge):
    with Board(outputs=[OutputLimits("GPIO4", 300, FAST)] * 2) as node:
        entry = await add_bridge(DESK, node)
        with refused("chip_fixed", output="2", chip_id="tm1914"):
            await set_layout(hass, entry, with_chains({"output": 2, "chip": "tm1914"}))
        await hass.config_entries.async_unload(entry.entry_id)


async def test_a_clock_pin_is_not_offered_and_can_change_hands_in_one_edit(hass, board, add_bridge):
    entry = await add_bridge(with_chains({"output": 2, "chip": "apa102"}))
    flow = await Flow.item(hass, entry, "chain")
    assert flow.labels("output") == list("45678")
    await flow.close()
    for chains, lines in (
        ({3: "ws2811", 2: "ws2811"}, [Line.IDLE_LOW, Line.IDLE_LOW]),
        ({2: "ws2801"}, [Line.CLOCKED, None]),
    ):
        await set_layout(
            hass, entry, with_chains(*({"output": n, "chip": each} for n, each in chains.items()))
        )
        await on(hass, "desk")
        assert [board.config(n) and board.config(n).framing.line for n in (2, 3)] == lines


async def test_the_wire_gets_headers_and_trailers_and_the_chains_own_current(hass, board, add_bridge):
    chains = [
        {"output": 1, "chip": "tm1814", "pixels": 1, "channel_ma": 10},
        {"output": 2, "chip": "sm16825", "pixels": 1},
        {"output": 3, "chip": "sk9822", "pixels": 1},
    ]
    await add_bridge({"chains": chains, "segments": [{"name": "Desk", "pixels": "1/1, 2/1, 3/1"}]})
    await on(hass, "desk", rgb_color=[255, 0, 0])
    assert [board.bridge.outputs[n].sending[1] for n in (1, 2, 3)] == [
        bytes.fromhex("07070707 f8f8f8f8 00ff0000"),
        bytes.fromhex("ffff 0000 0000 0000 0000 0000001f"),
        bytes.fromhex("00000000 ff0000ff 00000000 00"),
    ]


@pytest.mark.parametrize(
    ("chip", "leds", "levels"),
    [
        ("sm16825", "grbwc", lambda pixels: pixels[::2]),
        ("tm1814", "wgrb", lambda pixels: pixels),
        ("apa102", "gbr", lambda pixels: bytes(byte for at, byte in enumerate(pixels) if at % 4)),
    ],
)
async def test_the_guide_finds_the_rest_of_a_chip_that_is_named(hass, board, add_bridge, chip, leds, levels):
    flow, user = await Flow.item(hass, await add_bridge(DESK), "chain"), Onlooker(leds)
    await flow.submit(output="2", chip=chip)
    while flow.step != "found":
        assert board.config(2).framing == CHIPS[chip].framing
        shown = levels(board.shown(2))[: 137 * len(leds)]
        answer = {"spots": user.spots(shown)} if flow.step == "guide_count" else {"seen": user.colour(shown)}
        await flow.send(**answer)
    assert [flow.values[key] for key in ("chip", "order", "pixels")] == [chip, leds, 137]
    assert user.brightest <= 48
    assert (await flow.submit()).step == "create_entry"

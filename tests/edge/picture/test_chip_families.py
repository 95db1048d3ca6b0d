"""Chips with 16 bits, brightness bits, headers or clocks: from actions to the light that their bytes mean."""

import numpy as np
import pytest

from custom_components.pixel_chain.engine.model.chips import CHIPS
from tests.support.lights import act, layout, off, on, state

# By chip: its LEDs in wire order, and mA a channel and a chip. docs/dev/chip-data.md has the sources.
FACTS = {
    "ucs8903": ("rgb", 18, 3),
    "ucs8904": ("rgbw", 18, 3),
    "ws2816": ("grb", 20, 6),
    "sm16825": ("rgbcw", 10.2, 3),
    "tm1814": ("wrgb", 18, 3),
    "tm1914": ("rgb", 18, 3),
    "tm1829": ("brg", 20, 3),
    "apa102": ("bgr", 22, 1),
    "sk9822": ("bgr", 20, 1),
    "ws2801": ("rgb", 20, 1.5),
}
SIXTEEN_BITS = ("ucs8903", "ucs8904", "ws2816", "sm16825")
WITH_GAIN = ("apa102", "sk9822")
FAMILIES = ("ws2816", "sm16825", "tm1814", "apa102", "ws2801")
PIXELS = 40
ORANGE = [255, 128, 0]


def light_of(chip, data):
    """Return each pixel's shares of full light: red, green, blue, the warm white and the cold one."""
    order = FACTS[chip][0]
    if chip in SIXTEEN_BITS:
        shares = np.frombuffer(data, ">u2").reshape(-1, len(order)) / 65535
    elif chip in WITH_GAIN:
        pixels = np.frombuffer(data, np.uint8).reshape(-1, 4)
        assert (pixels[:, 0] >> 5 == 0b111).all()
        shares = pixels[:, 1:] / 255 * (pixels[:, :1] & 31) / 31
    else:
        shares = np.frombuffer(data, np.uint8).reshape(-1, len(order)) / 255
    light = np.zeros((len(shares), 5))
    light[:, ["rgbwc".index(led) for led in order]] = shares
    return light


def strip(chip, **chain):
    return layout({"Desk": f"1-{PIXELS}"}, chip=chip, pixels=PIXELS, **chain)


def showing(board, chip):
    return light_of(chip, board.frames[-1][1])


def film(board, chip):
    return np.array([light_of(chip, frame[1]) for frame in board.frames])


async def test_each_chip_gets_its_own_bytes_beside_the_others(hass, clock, board, add_bridge):
    wanted = {
        "ucs8903": "ffff00000000",
        "ucs8904": "ffff000000000000",
        "ws2816": "0000ffff0000",
        "sm16825": "ffff0000000000000000",
        "tm1814": "00ff0000",
        "WS2812": "00ff00",
        "apa102": "ff0000ff",
    }
    chains = [{"output": at, "chip": chip, "pixels": 2} for at, chip in enumerate(wanted, 1)]
    pixels = ", ".join(f"{chain['output']}/2" for chain in chains)
    await add_bridge({"version": 1, "chains": chains, "segments": [{"name": "Desk", "pixels": pixels}]})
    await on(hass, "desk", rgb_color=[255, 0, 0])
    for output, (chip, red) in enumerate(wanted.items(), 1):
        dark = "e0000000" if chip == "apa102" else "0" * len(red)
        assert board.frames[-1][output].hex() == dark + red, chip


async def test_a_tm1829_never_gets_the_byte_that_sets_its_current(hass, clock, board, add_bridge):
    await add_bridge(strip("tm1829"))
    await on(hass, "desk", rgb_color=[255, 255, 255])
    assert board.frames[-1][1].hex() == "feffff" * PIXELS


@pytest.mark.parametrize(
    ("chip", "channel_ma", "header", "trailer"),
    [
        ("tm1814", 6.5, "00000000ffffffff", ""),
        ("tm1814", 22.9, "20202020dfdfdfdf", ""),
        ("tm1814", 38, "3f3f3f3fc0c0c0c0", ""),
        ("sm16825", 10.2, "", "0000001f"),
        ("sm16825", 20.3, "", "0842109f"),
        ("tm1914", 18, "fffff500000a", ""),
        ("apa102", 22, "00000000", "00" * (4 + 3)),
    ],
)
def test_a_frame_never_asks_for_more_current_than_is_counted(chip, channel_ma, header, trailer):
    pixels = bytes(PIXELS * CHIPS[chip].bytes_per_pixel)
    frame = CHIPS[chip].framing_at(channel_ma).wrap(pixels, CHIPS[chip].bytes_per_pixel)
    assert frame.hex() == header + pixels.hex() + trailer


@pytest.mark.parametrize("chip", FAMILIES)
async def test_every_brightness_is_lit_even_and_of_the_right_hue(hass, clock, board, add_bridge, chip):
    await add_bridge(strip(chip))
    is_fine, reds = chip in SIXTEEN_BITS + WITH_GAIN, []
    for brightness in range(1, 256) if is_fine else (1, 2, 26, 128, 255):
        await on(hass, "desk", rgb_color=ORANGE, brightness=brightness)
        light = showing(board, chip)
        assert (light == light[0]).all()
        red, green, *others = light[0]
        assert green / red == pytest.approx((128 / 255) ** 2.2, abs=0.02 if chip in SIXTEEN_BITS else 0.11)
        assert not any(others)
        reds.append(red)
    assert reds[-1] == 1
    if is_fine:
        assert (np.diff(reds) > 0).all(), "each brightness is a step of its own"
        assert 0 < reds[0] < 4 / 255 / 30
        assert reds[127] == pytest.approx(0.5**2.2, rel=0.1)
    else:
        assert reds[0] == 4 / 255


@pytest.mark.parametrize("chip", FAMILIES)
async def test_a_low_fade_is_smooth_and_keeps_its_hue_all_the_way_out(hass, clock, board, add_bridge, chip):
    await add_bridge(strip(chip))
    await on(hass, "desk", rgb_color=[255, 170, 0], brightness=26)
    del board.frames[:-1]
    await off(hass, "desk", transition=10)
    await clock.advance(10.1)
    frames = film(board, chip)
    assert np.diff(frames, axis=0).max() == 0, "no channel of a pixel moves backwards"
    assert -np.diff(frames[:, :, 0].mean(axis=1)).min() < frames[0, 0, 0] / 30
    red, green = frames[frames.any(axis=2)].T[:2]
    assert ((red > green) & (green > 0)).all()
    assert not frames[-1].any()
    if chip in SIXTEEN_BITS:
        assert (frames == frames[:, :1]).all(), "no dithering"


@pytest.mark.parametrize("chip", ["ucs8903", "apa102"])
async def test_a_whole_fade_is_even_to_the_eye_and_stops_where_it_is(hass, clock, board, add_bridge, chip):
    await add_bridge(strip(chip))
    await on(hass, "desk", rgb_color=[255, 0, 0], transition=4)
    for quarter in (0.25, 0.5, 0.75):
        await clock.advance(1)
        level = light_of(chip, board.shown(1))[:, 0].mean()
        assert level ** (1 / 2.2) == pytest.approx(quarter, abs=0.01)
    await act(hass, "stop_fade", "desk")
    assert showing(board, chip)[:, 0].mean() == pytest.approx(level, rel=0.02)
    assert state(hass, "desk")["brightness"] == pytest.approx(0.75 * 255, abs=3)


async def test_two_whites_of_16_bits_add_up_to_one(hass, clock, board, add_bridge):
    await add_bridge(strip("sm16825", white_kelvin=[2700, 6500]))
    await on(hass, "desk", color_temp_kelvin=2700)
    assert showing(board, "sm16825")[0].tolist() == [0, 0, 0, 1, 0]
    del board.frames[:]
    await on(hass, "desk", color_temp_kelvin=6500, transition=2)
    await clock.advance(2.1)
    totals = (film(board, "sm16825") * 65535).round().sum(axis=2)
    assert 65534 <= totals.min() <= totals.max() <= 65535


@pytest.mark.parametrize("chip", FACTS)
async def test_the_limiter_the_meter_and_the_card_go_by_the_light(hass, clock, board, add_bridge, chip):
    _, channel_ma, idle_ma = FACTS[chip]
    supplies = [{"name": "Brick", "amps": (amps := PIXELS * (idle_ma + channel_ma / 2) / 1000)}]
    entry = await add_bridge(strip(chip, supply="Brick", supplies=supplies))

    def drawn(light):
        return (light.sum(axis=(-1, -2)) * channel_ma + PIXELS * idle_ma) / 1000

    await on(hass, "desk", rgb_color=ORANGE, brightness=128)
    await clock.advance(30)
    metered = float(hass.states.get("sensor.brick_current").state)
    assert metered == pytest.approx(drawn(showing(board, chip)), abs=0.006)
    seen = np.frombuffer(entry.runtime_data.player.seen()[1], np.uint8).reshape(PIXELS, 3)
    assert seen == pytest.approx(np.tile([130, 65, 0], (PIXELS, 1)), abs=3)

    await on(hass, "desk", brightness=255)
    assert drawn(showing(board, chip)) == pytest.approx(amps, rel=0.02)
    await on(hass, "desk", effect="Rainbow", transition=0.2)
    await clock.advance(0.5)
    assert drawn(film(board, chip)).max() <= amps


@pytest.mark.parametrize("chip", ["sm16825", "tm1814", "apa102"])
async def test_a_bridge_alone_shows_its_fallback_in_the_chips_terms(hass, clock, board, add_bridge, chip):
    _, channel_ma, idle_ma = FACTS[chip]
    desk = {"pixels": "1-20", "power_on": "on", "fallback": {"rgb_color": [255, 0, 0]}}
    supplies = [{"name": "Brick", "amps": (PIXELS * idle_ma + 20 * channel_ma / 2) / 1000}]
    entry = await add_bridge(
        layout({"Desk": desk}, chip=chip, pixels=PIXELS, supply="Brick", supplies=supplies)
    )
    await clock.advance(15)
    await hass.config_entries.async_unload(entry.entry_id)
    board.power_cycle()
    await clock.advance(0.1)
    light = light_of(chip, board.shown(1))
    assert 0.49 < light[:20, 0].min() <= light[:20, 0].max() <= 0.5, "half is what the supply allows"
    assert np.count_nonzero(light) == 20
    assert board.bridge.outputs[1].sending[1].startswith(CHIPS[chip].framing.header + board.shown(1))

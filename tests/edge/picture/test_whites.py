"""White LEDs: temperatures, colours, effects and overlays become the strip's own channels."""

from dataclasses import replace
import random

import numpy as np
import pytest

from custom_components.pixel_chain.bridge.messages import Capability
from tests.support.current import amps
from tests.support.flows import Flow
from tests.support.lights import (
    act,
    apply_scene,
    layout,
    off,
    on,
    pixels,
    refused,
    restart,
    state,
    take_scene,
)

# Each order is that of the rows here: red, green, blue, warm, cold.
RGBW = {"chip": "sk6812_rgbw", "order": "rgbw", "white_kelvin": 3000}
RGBWC = {"chip": "ws2805", "order": "rgbwc", "white_kelvin": [2700, 6500]}
SIX = {"chip": "fw1906", "order": "rgbwcx", "white_kelvin": [2200, 8000]}
TUNABLE = {"chip": "tm1804b", "order": "wcx", "white_kelvin": [2700, 6500]}
KINDS = {"rgbw": RGBW, "rgbwc": RGBWC, "six": SIX, "tunable": TUNABLE}
DESK = {"Desk": "1-10"}


def home_of(kinds, pixels=10, **more):
    """Return a layout with a chain and a light for each kind, and the group "All"."""
    chains = [{"output": n, "pixels": pixels, **more, **kind} for n, kind in enumerate(kinds.values(), 1)]
    segments = [{"name": name, "pixels": f"{n}/1-{pixels}"} for n, name in enumerate(kinds, 1)]
    return {"chains": chains, "segments": segments, "groups": [{"name": "All", "segments": list(kinds)}]}


def leds(data, kind):
    """Return the pixels as red, green, blue, warm and cold. An unused byte must be 0."""
    order = kind["order"]
    wire, found = pixels(data, len(order)), np.zeros((len(data) // len(order), 6), int)
    found[:, ["rgbwcx".index(led) for led in order]] = wire
    assert not found[:, 5].any()
    return found[:, :5]


def every_kind(board, kinds=KINDS):
    return {name: leds(board.shown(n), kind) for n, (name, kind) in enumerate(kinds.items(), 1)}


def film_of(board, name):
    output = list(KINDS).index(name) + 1
    return np.array([leds(frame[output], KINDS[name]) for frame in board.frames if output in frame])


@pytest.mark.usefixtures("clock")
async def test_a_white_that_one_led_makes_is_that_led_alone_at_every_brightness(hass, board, add_bridge):
    await add_bridge(home_of(KINDS, 1, white_balance=[1, 0.8, 0.7]))
    for kelvins, row in (((3000, 2700, 2200, 2700), 3), ((3000, 6500, 8000, 6500), 4)):
        for name, kelvin in zip(KINDS, kelvins, strict=True):
            await on(hass, name, color_temp_kelvin=kelvin)
        levels = []
        for brightness in range(1, 256) if row == 3 else (1, 2, 77, 255):
            await on(hass, " ".join(KINDS), brightness=brightness)
            for name, strip in every_kind(board).items():
                assert np.flatnonzero(strip[0]).tolist() == [3 if name == "rgbw" else row]
            levels.append(strip.max())
        assert (levels[0], levels[-1], sorted(levels)) == (4, 255, levels)


async def test_two_whites_mix_evenly_in_mireds_with_steady_light(hass, board, add_bridge):
    await add_bridge(home_of(kinds := {"rgbwc": RGBWC, "tunable": TUNABLE}, 1))
    for brightness, total in ((255, 255), (128, 59), (1, 4)):
        for kelvin in (*range(2700, 6501, 190), 3815):
            await on(hass, "all", color_temp_kelvin=kelvin, brightness=brightness)
            cold_share = (1 / 2700 - 1 / kelvin) / (1 / 2700 - 1 / 6500)
            for ((*colours, warm, cold),) in every_kind(board, kinds).values():
                assert (colours, warm + cold) == ([0, 0, 0], total)
                assert cold == pytest.approx(total * cold_share, abs=0.51 if total > 4 else 1)


async def test_colours_only_add_what_the_whites_cannot_make(hass, board, add_bridge):
    await add_bridge(home_of(KINDS, 1, gamma=1))
    await on(hass, "all", rgb_color=[255, 0, 0])
    red = [[255, 0, 0, 0, 0]]
    assert [strip.tolist() for strip in every_kind(board).values()] == [red, red, red, [[0, 0, 0, 255, 0]]]
    # Home Assistant's 3000 K is (255, 177, 110), and its 2700 K (255, 167, 87). So white is 87 / 110.
    await on(hass, "all", color_temp_kelvin=2700)
    assert every_kind(board)["rgbw"][0] == pytest.approx([53, 27, 0, 202, 0], abs=5)
    await on(hass, "all", rgb_color=[255, 255, 255])
    assert every_kind(board)["rgbw"][0] == pytest.approx([0, 78, 145, 255, 0], abs=3)


async def test_an_unnamed_white_sends_the_same_beside_named_ones(hass, board, add_bridge):
    await add_bridge(home_of({"old": {"chip": "sk6812_rgbw"}, "plain": {"chip": "ws2812b"}, "new": RGBWC}, 1))
    await on(hass, "all", color_temp_kelvin=2700)
    assert (list(board.shown(1)), list(board.shown(2))) == ([76, 231, 0, 24], [100, 255, 24])


@pytest.mark.parametrize("kelvin", [2700, 3000, 4000, 6500])
async def test_effects_and_overlays_in_white_use_the_white_leds(hass, clock, board, add_bridge, kelvin):
    await add_bridge(home_of(KINDS, 50))
    await on(hass, "all", color_temp_kelvin=kelvin)
    plain = every_kind(board)
    await act(hass, "overlay", "all", rgb_color=list(state(hass, "six")["rgb_color"]))
    for name, strip in every_kind(board).items():
        assert strip == pytest.approx(plain[name], abs=3), name
    await act(hass, "clear_overlay", "all")
    await on(hass, "all", effect="Breathe")
    await clock.advance(2)
    for name in KINDS:
        frames = film_of(board, name)
        assert len(frames) > 20
        assert frames[..., 3:].sum(axis=2).max() <= 255
        assert (frames.any(axis=(0, 1)) == plain[name].any(axis=0)).all(), name


@pytest.mark.parametrize("colour", [{"color_temp_kelvin": 3400}, {"rgb_color": [255, 140, 90]}])
@pytest.mark.parametrize(("start", "end"), [(26, 0), (1, 26)])
async def test_the_lowest_tenth_is_smooth_and_keeps_its_hue(
    hass, clock, board, add_bridge, colour, start, end
):
    await add_bridge(home_of(KINDS, 100))
    await on(hass, "all", brightness=255, **colour)
    telling = {name: strip[0] > 0.3 * strip[0].max() for name, strip in every_kind(board).items()}
    await on(hass, "all", brightness=start)
    del board.frames[:]
    await on(hass, "all", brightness=end, transition=4)
    await clock.advance(4.1)
    for name in KINDS:
        frames = film_of(board, name)
        changes = np.diff(frames, axis=0) * np.sign(end - start)
        assert changes.min() == 0, "no channel of a pixel moves backwards"
        assert changes.sum(axis=1).max() <= 100 / 10, "a tenth of one step of the whole segment"
        lit = frames[frames.any(axis=2)]
        assert lit[:, telling[name]].all(), "a channel with a third of the light is never dark in a lit pixel"
        assert (frames[-1] == frames[-1][0]).all()


async def test_a_fade_between_the_whites_is_steady_also_across_a_restart(hass, clock, board, add_bridge):
    await add_bridge(home_of(KINDS, 20))
    await on(hass, "all", color_temp_kelvin=2700)
    del board.frames[:]
    await on(hass, "all", color_temp_kelvin=6500, transition=4)
    await clock.advance(1)
    await restart(hass, clock)
    await clock.advance(1)
    assert every_kind(board)["rgbwc"].mean(axis=0) == pytest.approx([0, 0, 0, 127.5, 127.5], abs=1.5)
    await clock.advance(2.1)
    for name in ("rgbwc", "six", "tunable"):
        frames = film_of(board, name)
        assert (frames[..., :3].any(), set(frames.sum(axis=2).flat)) == (False, {255}), name


async def test_the_limiter_counts_every_byte_that_is_sent(hass, clock, board, add_bridge):
    document = home_of(KINDS, 30, supply="PSU", channel_ma=20, idle_ma=1)
    await add_bridge(document | {"supplies": [{"name": "PSU", "amps": 1}]})

    def drawn():
        widths = [len(kind["order"]) for kind in KINDS.values()]
        return sum(amps(board.shown(n), figures=(20, 1), width=width) for n, width in enumerate(widths, 1))

    await on(hass, "all", color_temp_kelvin=3000)
    assert 0.97 < drawn() <= 1
    assert not every_kind(board)["rgbw"][:, :3].any()
    await on(hass, "all", effect="Rainbow")
    for _ in range(10):
        await clock.advance(0.1)
        assert 0.5 < drawn() <= 1


async def test_each_light_offers_what_its_leds_can_do(hass, add_bridge):
    await add_bridge(home_of(KINDS | {"narrow": TUNABLE | {"white_kelvin": "3000K-5000K"}}))

    def offers(name):
        light = state(hass, name)
        return light["supported_color_modes"], light["min_color_temp_kelvin"], light["max_color_temp_kelvin"]

    assert offers("narrow") == (["color_temp"], 3000, 5000)
    assert offers("rgbw") == (["color_temp", "rgb"], 2000, 6500)
    assert offers("six") == offers("all") == (["color_temp", "rgb"], 2000, 8000)
    await on(hass, "narrow")
    assert state(hass, "narrow")["color_temp_kelvin"] == 5000
    await on(hass, "all", color_temp_kelvin=7000)
    reported = [state(hass, name)["color_temp_kelvin"] for name in ("all", "six", "rgbw", "narrow")]
    assert reported == [7000, 7000, 6500, 5000]


async def test_direct_white_sends_what_was_asked_for_and_keeps_it(hass, clock, board, add_bridge):
    kinds = {"four": {"chip": "ws2814"}, "five": {"chip": "fw1906", "white_balance": [1, 0.5, 0.5]}}
    await add_bridge(home_of(kinds, 1, direct_white=True))
    await on(hass, "four", rgbw_color=[10, 20, 30, 40])
    await on(hass, "five", rgbww_color=[1, 2, 3, 254, 255])
    await off(hass, "all")
    await restart(hass, clock)
    await on(hass, "all")
    assert (list(board.shown(1)), list(board.shown(2))) == ([40, 10, 20, 30], [2, 1, 3, 254, 255, 0])
    assert {"color_mode": "rgbw", "rgbw_color": (10, 20, 30, 40)}.items() <= state(hass, "four").items()
    assert state(hass, "five")["rgbww_color"] == (1, 2, 3, 254, 255)
    await on(hass, "five", color_temp_kelvin=2700)
    assert list(board.shown(2)) == [0, 0, 0, 0, 255, 0]


@pytest.mark.parametrize("held", ["members", "both", "group"])
async def test_scenes_of_mixed_kinds_restore(hass, board, add_bridge, held):
    direct = {"four": RGBW | {"direct_white": True}, "five": RGBWC | {"direct_white": True}}
    kinds = KINDS | direct | {"plain": {"chip": "tm1804b"}, "mono": {"chip": "tm1804b", "order": "www"}}
    await add_bridge(home_of(kinds, 2))
    chance = random.Random(held)

    async def scramble(names):
        for name in names:
            channels = [chance.randrange(256) for _ in range(5)]
            colours = [
                {"color_temp_kelvin": chance.randrange(1800, 9000)},
                {"rgb_color": channels[:3]},
                {"rgbw_color": channels[:4]},
                {"rgbww_color": channels},
            ]
            await on(hass, name, brightness=chance.randint(1, 255), **chance.choice(colours))

    for _ in range(12):
        await scramble(["all"] if held == "group" else ["all", *chance.sample(list(kinds), 3)])
        picture = [board.shown(n) for n in range(1, 9)]
        await take_scene(hass, " ".join({"members": kinds, "both": ["all", *kinds], "group": ["all"]}[held]))
        await scramble(["all", *chance.sample(list(kinds), 2)])
        await apply_scene(hass)
        assert [board.shown(n) for n in range(1, 9)] == picture


async def test_the_card_sees_a_warm_white_as_warm(hass, add_bridge):
    entry = await add_bridge(home_of(KINDS, 1, white_balance=[1, 0.8, 0.7]))
    await on(hass, "all", color_temp_kelvin=2700)
    seen = entry.runtime_data.player.seen()
    for output in (1, 2, 4):
        assert list(seen[output]) == pytest.approx([255, 167, 87], abs=3)


async def test_max_brightness_holds_for_looks_effects_and_overlays(hass, clock, board, add_bridge):
    await add_bridge(
        home_of({"desk": {"chip": "tm1804b"}, "rail": TUNABLE}, gamma=1, floor=1, max_brightness="80 %")
    )
    await on(hass, "all")
    assert (set(board.shown(1)), max(board.shown(2)), state(hass, "desk")["brightness"]) == ({204}, 204, 255)
    await on(hass, "all", brightness=1)
    assert set(board.shown(1)) == {1}
    await on(hass, "all", brightness=255, effect="Rainbow")
    await clock.advance(0.5)
    await act(hass, "overlay", "all", rgb_color=[255, 255, 255])
    assert set(board.shown(1)) == {204}
    await on(hass, "all", flash="short")
    await clock.advance(1)
    assert max(max(data) for frame in board.frames for data in frame.values()) == 204


@pytest.mark.parametrize("kind", [{"order": "rgb"}, RGBWC])
async def test_a_night_light_has_fewer_pixels_in_the_same_hue(hass, board, add_bridge, kind):
    segments = {
        "Hall": {"pixels": "1-104", "night_light": True},
        "Step": {"pixels": "105-107", "night_light": True},
    }
    await add_bridge(layout(segments | {"Plain": "108"}, pixels=108, **kind))
    await on(hass, "hall step plain", color_temp_kelvin=3400, brightness=1)
    for brightness in range(1, 27):
        await on(hass, "hall step", brightness=brightness)
        strip = leds(board.shown(1), kind)
        lit = np.flatnonzero(strip.any(axis=1))
        assert (strip[lit] == strip[-1]).all(), "each lit pixel is as at the floor"
        hall = lit[lit < 104]
        assert len(hall) == pytest.approx(4 * brightness, abs=1)
        assert np.diff([-1, *hall, 104]).max() <= 2 * 104 / len(hall) + 1, "no long gap"
        assert strip[104:107].any()
    await on(hass, "hall step plain", brightness=255)
    assert (leds(board.shown(1), kind) == leds(board.shown(1), kind)[-1]).all()


@pytest.mark.parametrize(
    ("chain", "key"),
    [
        ({"order": "grbwc"}, "order_wrong_size"),
        ({"chip": "ws2805", "order": "grb"}, "order_wrong_size"),
        ({"chip": "fw1906", "order": "grbwc"}, "order_wrong_size"),
        ({"chip": "ws2814", "order": "wcx"}, "order_needs_white"),
        ({"order": "wc"}, "unknown_order"),
        ({"order": "rgbc"}, "unknown_order"),
        ({"order": "wwc"}, "unknown_order"),
        (TUNABLE | {"white_kelvin": [6500, 2700]}, "whites_out_of_order"),
        (TUNABLE | {"white_kelvin": [2700, 2700]}, "whites_out_of_order"),
        (TUNABLE | {"white_kelvin": [370, 6500]}, "out_of_range"),
        (TUNABLE | {"white_kelvin": [1800, 2700, 6500]}, "too_many"),
        (TUNABLE | {"white_kelvin": "warm"}, "not_a_number"),
        (TUNABLE | {"white_kelvin": 2700}, "whites_need_two"),
        (RGBW | {"white_kelvin": [2700, 6500]}, "whites_need_one"),
        ({"white_kelvin": 3000}, "whites_without_led"),
        (TUNABLE | {"direct_white": True}, "direct_white_impossible"),
        ({"max_brightness": 0}, "out_of_range"),
    ],
)
async def test_leds_that_cannot_be_are_refused(hass, add_bridge, chain, key):
    await add_bridge(layout(DESK))
    before = await act(hass, "get_layout")
    with refused(key):
        await act(hass, "set_layout", layout=layout(DESK, **chain))
    assert await act(hass, "get_layout") == before


async def test_older_firmware_is_told_to_update(hass, board, add_bridge):
    identity = board.bridge.identity
    board.bridge.identity = replace(identity, firmware="1.0.0", capabilities=Capability.DARK_AFTER_SILENCE)
    await add_bridge(layout(DESK))
    with refused("firmware_too_old_for_chain", firmware="1.0.0", count="5"):
        await act(hass, "set_layout", layout=layout(DESK, **RGBWC))
    await act(hass, "set_layout", layout=layout(DESK, **TUNABLE))
    assert state(hass, "desk")["supported_color_modes"] == ["color_temp"]


async def test_the_forms_ask_for_the_whites_and_a_backup_keeps_them(hass, add_bridge):
    entry = await add_bridge(layout({"Desk": {"pixels": "1-10", "night_light": True, "keep_effect": True}}))
    flow = await Flow.item(hass, entry, "chain")
    await flow.submit(output="2", chip="ws2805", pixels=5, white_kelvin="6500, 2700")
    assert flow.errors == {"white_kelvin": "whites_out_of_order"}
    await flow.submit(white_kelvin="2,200 K / 6,000 K", colour={"direct_white": True, "max_brightness": "80"})
    backup = await act(hass, "get_layout")
    await act(hass, "set_layout", layout=backup)
    assert await act(hass, "get_layout") == backup
    document = backup["layout"]
    wanted = {"order": "grbwc", "white_kelvin": [2200, 6000], "direct_white": True, "max_brightness": 80}
    assert wanted.items() <= document["chains"][1].items()
    assert {"night_light": True, "keep_effect": True}.items() <= document["segments"][0].items()

"""WLED's outputs, panels and ledmaps, from `cfg.json` to the bytes on the wire."""

from functools import partial

import pytest

from custom_components.pixel_chain.bridge.messages import OutputLimits, Shape
from custom_components.pixel_chain.engine.model.chips import CHIPS, FAST
from tests.support.board import Board
from tests.support.flows import get_layout, pixels_by_name, set_layout
from tests.support.lights import act, colours, layout, on, refused, shown, state
from tests.support.wled import config, import_wled, named, note, output, preset, presets, seg

PATTERN = "Pattern(colors=ff0000 00ff00 0000ff ffffff, size=1)"
R, G, B, W, DARK = "ff0000", "00ff00", "0000ff", "ffffff", "000000"

replace_strip = partial(import_wled, first_output=1)


# WLED fills the three bytes in the order that its code names, and then swaps white with the first
# (code 0x20), the second (0x30) or the third (0x10).
@pytest.mark.parametrize(
    ("keys", "chip", "order"),
    [
        ({"order": 0}, "ws2812b", "grb"),
        ({"order": 2}, "ws2812b", "brg"),
        ({"order": 5}, "ws2812b", "gbr"),
        ({"order": 0, "ledma": 255}, "ws2815", "grb"),
        ({"order": 1, "type": 24}, "slow", "rgb"),
        ({"order": 0, "type": 30}, "sk6812_rgbw", "grbw"),
        ({"order": 0x22, "type": 30}, "sk6812_rgbw", "wrgb"),
        ({"order": 0x11, "type": 30}, "sk6812_rgbw", "rgwb"),
        ({"order": 0, "type": 21}, "ws2812b", "cwx"),
        ({"order": 0, "type": 28}, "fw1906", "grbcwx"),
        ({"order": 0x41, "type": 32}, "ws2805", "rgbcw"),
        ({"order": 0, "type": 18}, "ws2811", "www"),
        # For these, WLED's "GRB" stands for the order that its driver has for the chip.
        ({"order": 0, "type": 25}, "tm1829", "brg"),
        ({"order": 1, "type": 26}, "ucs8903", "grb"),
        ({"order": 0, "type": 31}, "tm1814", "wrgb"),
        ({"order": 0x40, "type": 34}, "sm16825", "rgbwc"),
        ({"order": 0, "type": 29}, "ucs8904", "rgbw"),
        ({"order": 1, "type": 33}, "tm1914", "rgb"),
        ({"order": 0, "type": 50}, "ws2801", "rbg"),
    ],
)
async def test_an_output_becomes_a_chain(hass, bridge, keys, chip, order):
    answer = await replace_strip(hass, config=config(output(30, **keys)))
    document = await get_layout(hass, bridge)
    assert [(each["chip"], each["order"], each["pixels"]) for each in document["chains"]] == [
        (chip, order, 30)
    ]
    assert named(answer, "replaced") == ["chain Chain 1", "segment Strip"]
    assert "GPIO 16" in note(answer, "to_do", "Chain 1")
    assert state(hass, "strip")["state"] == "off"


# WLED shares its white between two LEDs by `cct`, and ignores that for one. The order is RGB, warm, cold.
@pytest.mark.parametrize(
    ("led_type", "colour", "cct", "expected"),
    [
        (30, [0, 0, 0, 255], 0, [0, 0, 0, 255]),
        (30, [255, 0, 0, 255], 127, [128, 0, 0, 128]),  # Equal parts, within one LED's worth of drive.
        (32, [0, 0, 0, 255], 0, [0, 0, 0, 255, 0]),
        (32, [0, 0, 0, 255], 127, [0, 0, 0, 128, 127]),
        (32, [0, 0, 0, 255], 255, [0, 0, 0, 0, 255]),
    ],
)
async def test_a_white_uses_the_leds_that_wled_does(hass, bridge, board, led_type, colour, cct, expected):
    file = presets(preset("Bright", seg(0, 10, colour, cct=cct)))
    await replace_strip(hass, config=config(output(10, type=led_type)), presets=file)
    await on(hass, "strip", effect="Bright")
    assert list(board.shown(1)[: len(expected)]) == pytest.approx(expected, abs=2)


async def test_a_chip_that_the_user_has_named_more_exactly_stays(hass, bridge):
    await set_layout(hass, bridge, layout({"Strip": "1-10"}, chip="ws2811", volts=12))
    await replace_strip(hass, config=config(output(20)))
    assert {"chip": "ws2811", "volts": 12, "pixels": 20}.items() <= (await get_layout(hass, bridge))[
        "chains"
    ][0].items()


async def test_one_light_runs_over_all_outputs_as_wled_numbers_them(hass, bridge, board):
    await replace_strip(hass, config=config(output(2, start=2, rev=True), output(2, skip=1)))
    await on(hass, "strip", effect=PATTERN, brightness=255)
    assert (colours(board, 2), colours(board, 1)) == ([DARK, R, G], [W, B])


async def test_each_output_has_a_light_if_wled_makes_a_segment_for_each(hass, bridge):
    await replace_strip(hass, config=config(output(4), output(6, start=4)) | {"light": {"aseg": True}})
    assert await pixels_by_name(hass, bridge) == {"Strip": "1/1-4", "Porch Segment 1": "2/1-6"}
    assert state(hass, "porch")["entity_id"] == ["light.strip", "light.porch_segment_1"]


async def test_the_current_limit_holds(hass, bridge, board):
    await replace_strip(hass, config=config(output(100), maxpwr=850))
    await on(hass, "strip", rgb_color=[255, 255, 255], brightness=255)
    # A WS2812B draws 20 mA for each channel, and 0.7 mA while dark.
    assert 800 < 100 * 0.7 + shown(board).sum() / 255 * 20 <= 850


async def test_outputs_may_have_limits_and_currents_of_their_own(hass, bridge):
    outputs = output(5, maxpwr=500, ledma=30), output(5, 5, maxpwr=2000), output(5, 10, maxpwr=900, ledma=0)
    await replace_strip(hass, config=config(*outputs))
    document = await get_layout(hass, bridge)
    amps = {each["name"]: each["amps"] for each in document["supplies"]}
    assert [(amps.get(each.get("supply")), each.get("channel_ma")) for each in document["chains"]] == [
        (0.5, 10),
        (2, None),
        (None, None),
    ]


async def test_the_users_own_supply_stays(hass, bridge):
    await set_layout(
        hass, bridge, layout({"Strip": "1-10"}, supply="Mine", supplies=[{"name": "Mine", "amps": 3}])
    )
    answer = await replace_strip(hass, config=config(output(10), maxpwr=850))
    assert [each["amps"] for each in (await get_layout(hass, bridge))["supplies"]] == [3]
    assert "0.85 A" in note(answer, "left_out", "Mine")


async def test_a_clocked_strip_gets_two_pins_and_a_tm1814_keeps_its_current(hass, bridge):
    outputs = [output(5, type=51, order=0, pin=[4, 5]), output(5, 5, type=31, ledma=200)]
    answer = await import_wled(hass, config=config(*outputs))
    _, clocked, tm1814 = (await get_layout(hass, bridge))["chains"]
    assert (clocked["output"], clocked["chip"], clocked["order"]) == (2, "apa102", "bgr")
    assert (tm1814["output"], tm1814["channel_ma"]) == (4, 22.5)
    assert "clock wire from GPIO 5 of the WLED board to output 3" in note(answer, "to_do", "Porch 1")


async def test_a_strip_that_has_become_clocked_keeps_its_clock_pin_from_a_new_strip(hass, bridge):
    await import_wled(hass, config=config(output(5, type=52), output(5, 5)))
    await import_wled(hass, config=config(output(5), output(5, 5, type=51)))
    assert await chains(hass, bridge) == [(1, "Chain 1", 10), (2, "Porch 2", 5), (4, "Porch 1", 5)]


async def test_a_strip_goes_on_the_output_of_a_node_that_is_built_for_its_chip(hass, add_bridge):
    plain = OutputLimits("GPIO4", 300, FAST)
    idle_high = OutputLimits("GPIO5", 300, FAST, Shape.of(CHIPS["tm1914"].framing))
    with Board(outputs=[plain, plain, idle_high]) as node:
        entry = await add_bridge(layout({"Strip": "1-10"}), node)
        await import_wled(hass, config=config(output(5, type=33), output(6, 5)))
        assert await chains(hass, entry) == [(1, "Chain 1", 10), (2, "Porch 2", 6), (3, "Porch 1", 5)]
        await hass.config_entries.async_unload(entry.entry_id)


async def test_the_current_that_a_replaced_chip_was_told_does_not_fool_the_limit(hass, bridge, board):
    await set_layout(hass, bridge, layout({"Strip": "1-10"}, chip="tm1814", order="wrgb", channel_ma=6.5))
    await replace_strip(hass, config=config(output(100), maxpwr=850))
    await on(hass, "strip", rgb_color=[255, 255, 255], brightness=255)
    assert 800 < 100 * 0.7 + shown(board).sum() / 255 * 20 <= 850


async def test_what_a_bridge_cannot_drive_is_named(hass, bridge):
    outputs = [output(5, type=52), output(3000, 5), *(output(1, 3005 + at) for at in range(8))]
    answer = await replace_strip(hass, config=config(*outputs))
    assert "LPD8806" in note(answer, "left_out", "Porch 1")
    assert "3000 pixels here, and the output holds 2048" in note(answer, "left_out", "Chain 1")
    assert "bridge's 8 outputs" in note(answer, "left_out", "Porch 10")


async def test_a_limit_that_leaves_the_strip_dark_is_pointed_out(hass, bridge):
    answer = await replace_strip(hass, config=config(output(1500), maxpwr=850))
    assert "stay dark" in note(answer, "to_do", "Porch supply")


async def test_a_ledmap_reorders_a_line_and_leaves_its_gaps(hass, bridge, board):
    await replace_strip(hass, config=config(output(3)), ledmap={"map": [2, -1, 0, 1]})
    await on(hass, "strip", effect=PATTERN, brightness=255)
    assert colours(board) == [B, W, R]


def panel(x=0, y=0, w=2, h=2, **flags):
    return {"x": x, "y": y, "w": w, "h": h, **flags}


async def picture(hass, board, light="strip"):
    """Return each LED's column and row, as a formula sees them, for a matrix of 4 by 2."""
    await act(hass, "save_formula", name="Where", formula="rgb(x > 0.5, y < 0.5, abs(x - 0.5) < 0.3)")
    await on(hass, light, effect="Where", brightness=255)
    column = {(0, 0): 0, (0, 1): 1, (1, 1): 2, (1, 0): 3}
    outputs = sorted(board.frames[-1])
    return [
        (column[r, b], g) for each in outputs for r, g, b in (shown(board, each) > 0).astype(int).tolist()
    ]


@pytest.mark.parametrize(
    ("panels", "places"),
    [
        ([panel(w=4, s=True)], "00 10 20 30 31 21 11 01"),
        ([panel(w=4, b=True, r=True, v=True, s=True)], "31 30 20 21 11 10 00 01"),
        ([panel(x=2), panel()], "20 30 21 31 00 10 01 11"),
        ([panel(), panel(x=2, v=True, b=True)], "00 10 01 11 21 20 31 30"),
    ],
)
@pytest.mark.parametrize("outputs", [[output(8)], [output(3), output(5, 3)]])
async def test_panels_become_a_shape(hass, bridge, board, panels, places, outputs):
    await replace_strip(hass, config=config(*outputs, matrix={"mpc": len(panels), "panels": panels}))
    assert await picture(hass, board) == [(int(x), int(y)) for x, y in places.split()]


async def test_a_regular_matrix_needs_no_map(hass, bridge):
    early = {"ph": 2, "pw": 4, "mph": 1, "mpv": 1, "panels": [{"r": True, "v": True, "s": True}]}
    await replace_strip(hass, config=config(output(8), matrix=early))
    document = await get_layout(hass, bridge)
    shape = {"matrix": "4x2", "start": "top right", "direction": "columns", "zigzag": True}
    assert (document["segments"][0]["shape"], document.get("maps")) == (shape, None)


async def test_a_segment_that_is_turned_over_in_wled_stays_upright(hass, bridge, board):
    turned = seg(0, 4, startY=0, stopY=2, rev=True, rY=True)
    files = config(output(8), matrix={"panels": [panel(w=4)]}), presets(preset("Sign", turned))
    await replace_strip(hass, config=files[0], presets=files[1])
    assert (await picture(hass, board))[::3] == [(3, 1), (0, 1), (1, 0)]


async def test_a_ledmap_with_a_width_and_holes_becomes_a_map(hass, bridge, board):
    ledmap = {"width": 4, "height": 2, "map": [-1, 3, -1, 0, 1, -1, 2, -1]}
    answer = await replace_strip(hass, config=config(output(4)), ledmap=ledmap)
    assert "map Strip" in named(answer, "added")
    assert await picture(hass, board) == [(3, 0), (0, 1), (2, 1), (1, 0)]


@pytest.mark.parametrize(
    "halves",
    [
        [seg(0, 4, startY=0, stopY=1), seg(0, 4, startY=1, stopY=2)],
        [seg(0, 2, startY=0, stopY=2), seg(2, 4, startY=0, stopY=2)],
    ],
)
async def test_the_halves_of_a_matrix_make_one_picture_again(hass, bridge, board, halves):
    files = config(output(8), matrix={"panels": [panel(w=4, s=True)]}), presets(preset("Halves", *halves))
    await replace_strip(hass, config=files[0], presets=files[1])
    assert await picture(hass, board) == [(0, 0), (1, 0), (2, 0), (3, 0), (3, 1), (2, 1), (1, 1), (0, 1)]


async def test_presets_of_a_matrix_do_not_guess_its_wiring(hass, bridge):
    answer = await import_wled(hass, presets=presets(preset("Sign", seg(0, 5, startY=0, stopY=2))))
    assert await pixels_by_name(hass, bridge) == {"Strip": "1/1-10"}
    assert (named(answer, "added"), "cfg.json" in note(answer, "left_out", "WLED")) == (["preset Sign"], True)


async def test_panels_that_cannot_be_read_stop_the_import(hass, bridge):
    with refused("wled_panels_unreadable"):
        await replace_strip(hass, config=config(output(8), matrix={"panels": [panel(w=2000, h=2000)]}))


async def test_settings_that_stay_behind_are_named(hass, bridge):
    file = config(output(10)) | {"timers": {"ins": [{"en": 1, "macro": 2}]}, "um": {"PIR": {"enabled": True}}}
    file["hw"]["relay"] = {"pin": 12}
    said = note(await replace_strip(hass, config=file), "left_out", "Porch")
    assert [word in said for word in ("Time-controlled", "PIR", "relay", "buttons")] == [
        True,
        True,
        True,
        False,
    ]


async def chains(hass, bridge):
    return [
        (each["output"], each["name"], each["pixels"]) for each in (await get_layout(hass, bridge))["chains"]
    ]


async def test_strips_go_on_free_outputs_and_stay_there(hass, bridge, board):
    await on(hass, "strip", rgb_color=[255, 0, 0], brightness=255)
    answer = await import_wled(hass, config=config(output(30), output(20, 30)))
    assert await chains(hass, bridge) == [(1, "Chain 1", 10), (2, "Porch 1", 30), (3, "Porch 2", 20)]
    assert (answer["replaced"], colours(board), shown(board, 2).any()) == ([], [R] * 10, False)
    assert "output 2" in note(answer, "to_do", "Porch 1")
    await import_wled(hass, config=config(output(30), output(25, 30)))
    assert await chains(hass, bridge) == [(1, "Chain 1", 10), (2, "Porch 1", 30), (3, "Porch 2", 25)]


@pytest.mark.parametrize(("name", "count"), [("Chain 1", 1), ("Porch left", 1), ("Kitchen", 2)])
async def test_a_chain_with_the_same_wiring_is_the_boards_unless_its_name_says_no(hass, bridge, name, count):
    await set_layout(hass, bridge, layout({"Strip": "1-10"}, name=name, chip="ws2811"))
    answer = await import_wled(hass, config=config(output(10)))
    assert len(await chains(hass, bridge)) == count
    assert ("first output" in note(answer, "unchanged", name)) is (count == 1)


async def test_boards_with_the_usual_name_get_names_that_differ(hass, bridge):
    for length in (20, 30, 40):
        await import_wled(hass, config=config(output(length), name="WLED"))
    assert list(await pixels_by_name(hass, bridge)) == ["Strip", "WLED", "WLED (2)", "WLED (3)"]
    again = await import_wled(hass, config=config(output(30), name="WLED"))
    assert (again["added"], again["replaced"], "Nothing changes" in again["note"]) == ([], [], True)


async def test_a_first_output_may_be_any_that_the_bridge_has(hass, bridge):
    answer = await import_wled(hass, config=config(output(5), output(5, 5)), first_output=8)
    assert await chains(hass, bridge) == [(1, "Chain 1", 10), (8, "Porch 1", 5)]
    assert ("chain Porch 2" in named(answer, "left_out"), "note" in answer) == (True, False)


async def test_gaps_in_a_panel_are_taken_or_asked_for(hass, bridge, board):
    file = config(output(7), matrix={"panels": [panel(w=4, s=True)]})
    assert "2d-gaps.json" in note(await replace_strip(hass, config=file, apply=False), "approximate", "Porch")
    # The second place has no LED, and the last of the bottom row has one that isn't used.
    await replace_strip(hass, config=file, ledmap="[1, -1, 1, 1, 1, 1, 1, 0]")
    places = await picture(hass, board)
    assert places[:3] + places[4:] == [(0, 0), (2, 0), (3, 0), (2, 1), (1, 1), (0, 1)]
    await on(hass, "strip", rgb_color=[255, 0, 0], effect="off")
    assert colours(board) == [R, R, R, DARK, R, R, R]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"light": {"gc": {"col": 1}}}, "gamma"),
        ({"light": {"tr": {"dur": 0}}}, "transition"),
        ({"ol": {"clock": 1}}, "clock"),
        ({"def": {"ps": 3}}, "preset at boot"),
        ({"def": {"on": True}}, "When the bridge gets power"),
        ({"nw": {"espnow": True, "linked_remote": ["0123456789ab"]}}, "remote control"),
        ({"if": {"mqtt": {"en": True}, "sync": {"send": {"en": True}}}}, "MQTT, WLED Sync"),
    ],
)
async def test_a_setting_is_named_only_if_it_was_changed(hass, bridge, settings, words):
    usual = {
        "light": {"gc": {"col": 2.8}, "tr": {"dur": 7}},
        "if": {"sync": {"send": {"en": False, "dir": True}}},
        "def": {"ps": 0, "on": False},
        "nw": {"espnow": True, "linked_remote": [""]},
    }
    assert (await import_wled(hass, config=config(output(10)) | usual))["left_out"] == []
    assert words in note(await import_wled(hass, config=config(output(10)) | settings), "left_out", "Porch")


# With no preset of its own, a push button (2) or a motion sensor (5) switches WLED.
@pytest.mark.parametrize(
    ("kind", "pin", "is_named"), [(2, 0, True), (5, 4, True), (0, 0, False), (2, -1, False)]
)
async def test_a_button_is_named_if_it_has_a_pin(hass, bridge, kind, pin, is_named):
    file = config(output(10))
    file["hw"]["btn"] = {"ins": [{"type": kind, "pin": [pin], "macros": [0, 0, 0]}]}
    answer = await import_wled(hass, config=file, apply=False)
    assert ("Add button" in note(answer, "left_out", "Porch")) is is_named

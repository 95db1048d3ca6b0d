"""Each action of 1.0.0 is called with each of its fields. A gamma of 1 makes a byte the level itself."""

import pytest

from tests.support.lights import act, colours, off, on, shown, state

from .home import lost, room_layout

pytestmark = pytest.mark.usefixtures("room")

DARK, RED, GREEN, BLUE, WHITE = "000000", "ff0000", "00ff00", "0000ff", "ffffff"


@pytest.mark.parametrize("names_the_bridge", [True, False])
async def test_layout_and_frame(hass, room, names_the_bridge):
    bridge = {"config_entry_id": room} if names_the_bridge else {}
    await act(hass, "set_layout", layout=room_layout(order="bgr"), **bridge)
    await on(hass, "desk", rgb_color=(255, 0, 0), brightness=255)
    assert lost({"layout": room_layout(order="bgr")}, await act(hass, "get_layout", **bridge)) == []
    assert (await act(hass, "get_frame", **bridge))["outputs"] == {"1": BLUE * 2 + DARK * 2}


async def test_set_layout_takes_text(hass):
    text = "chains: [{output: 1, chip: TM1804B, pixels: 9}]\nsegments: [{name: Desk, pixels: 9 to 2}]"
    await act(hass, "set_layout", layout=text)
    segments = (await act(hass, "get_layout"))["layout"]["segments"]
    assert lost([{"name": "Desk", "pixels": "1/9-2"}], segments) == []


async def test_set_effect_fades_in(hass, clock, board):
    await act(hass, "set_effect", "desk", effect="Flag", colors="red blue", reverse=True, transition=2)
    await clock.advance(1)
    assert 0 < shown(board)[0][2] < 200
    await clock.advance(1.1)
    assert colours(board) == [BLUE, RED, DARK, DARK]


async def test_presets(hass):
    for fields, text in (
        ({"effect": "Comet", "speed": 2, "palette": "Ocean"}, "Comet(speed=2, palette=Ocean)"),
        ({"effect": "Flag", "colors": ["red"], "reverse": True}, "Flag(colors=ff0000, reverse=true)"),
        ({"effect": "Wipe", "duration": 300}, "Wipe(duration=5min)"),
    ):
        await act(hass, "save_preset", name="Reef", **fields)
        await on(hass, "desk", effect="Reef")
        assert state(hass, "desk")["effect"] == "Reef"
        await act(hass, "delete_preset", name="Reef")
        assert state(hass, "desk")["effect"] == text


async def test_sweep(hass, clock, board):
    look = {"rgb_color": (0, 255, 0), "brightness_pct": 100, "transition": 0.2}
    await act(hass, "sweep", "office", state="on", step_time=1, **{"from": "end"}, **look)
    await clock.advance(0.5)
    assert colours(board) == [DARK, DARK, GREEN, GREEN]
    await clock.advance(1)
    assert colours(board) == [GREEN] * 4
    await act(hass, "sweep", "office", state="off", step_time=1, **{"from": "start"})
    await clock.advance(0.5)
    assert colours(board) == [DARK, DARK, GREEN, GREEN]


async def test_sweep_takes_the_fields_of_turn_on(hass, clock):
    for fields, reported in (
        ({"brightness": 100, "color_temp_kelvin": 2700}, {"brightness": 100, "color_temp_kelvin": 2700}),
        ({"brightness_step": 10, "color_name": "red"}, {"brightness": 110, "rgb_color": (255, 0, 0)}),
        ({"hs_color": (240, 100)}, {"rgb_color": (0, 0, 255)}),
        ({"effect": "Flag"}, {"effect": "Flag"}),
    ):
        await act(hass, "sweep", "office", **fields)
        await clock.advance(0.5)
        assert lost(reported, state(hass, "office")) == []


async def test_what_an_overlay_draws(hass, clock, board):
    hass.states.async_set("sensor.tank", "25")
    for fields, expected in (
        ({}, [WHITE] * 4),
        ({"pixels": "2-3", "rgb_color": [255, 0, 0]}, [DARK, RED, RED, DARK]),
        ({"colors": ["red", "blue"], "pixels": "4-1"}, [BLUE, RED, BLUE, RED]),
        ({"effect": "Flag", "colors": ["lime", "blue"]}, [GREEN, GREEN, BLUE, BLUE]),
        ({"level": 50}, [WHITE, WHITE, DARK, DARK]),
        ({"sensor": "sensor.tank", "minimum": 10, "maximum": 30}, [WHITE, WHITE, WHITE, DARK]),
    ):
        await act(hass, "overlay", "office", **fields)
        await clock.advance(0.1)
        assert colours(board) == expected, fields
    for fields in ({"brightness": 128}, {"opacity": 0.5}):
        await act(hass, "overlay", "office", **fields)
        assert shown(board)[0][0] == pytest.approx(128, abs=4), fields


async def test_how_overlays_stack_and_end(hass, clock, board):
    await act(hass, "overlay", "desk", name="top", rgb_color=[255, 0, 0], priority=5, duration=1)
    await act(hass, "overlay", "desk", name="kept", rgb_color=[0, 0, 255], persistent=True)
    await act(hass, "overlay", "desk", name="named", rgb_color=[0, 255, 0])
    assert colours(board)[0] == RED
    await clock.advance(1.1)
    assert colours(board)[0] == GREEN
    await act(hass, "clear_overlay", "desk", name="named")
    await off(hass, "desk")
    assert colours(board)[0] == BLUE
    await act(hass, "clear_overlay", "desk")
    assert colours(board)[0] == DARK

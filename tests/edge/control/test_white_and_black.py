"""Asking for white gives a steady lamp, black is dark, and a sunrise ends in daylight."""

import random

from homeassistant.helpers import intent
from homeassistant.setup import async_setup_component
from homeassistant.util.color import color_RGB_to_hs, color_RGB_to_xy, color_temperature_to_rgb
import pytest

from custom_components.pixel_chain.engine.effects import EFFECTS
from tests.support.lights import act, apply_scene, layout, off, on, restart, shown, state, take_scene

KINDS = {
    "rgb": {"chip": "tm1804b"},
    "rgbw": {"chip": "sk6812_rgbw", "order": "rgbw", "white_kelvin": 3000, "direct_white": True},
    "tunable": {"chip": "tm1804b", "order": "wcx", "white_kelvin": [2700, 6500]},
    "single": {"chip": "tm1804b", "order": "www"},
}
HOME = {
    "chains": [{"output": n, "pixels": 6, **kind} for n, kind in enumerate(KINDS.values(), 1)],
    "segments": [{"name": name, "pixels": f"{n}/1-6"} for n, name in enumerate(KINDS, 1)],
    "groups": [
        {"name": "All", "segments": list(KINDS)},
        {"name": "Whites", "segments": ["tunable", "single"]},
    ],
}
OUTPUTS = {name: [n] for n, name in enumerate(KINDS, 1)} | {"all": [1, 2, 3, 4], "whites": [3, 4]}
OUTPUTS |= {"single_helper": [4], "tunable_helper": [3]}
DESK = layout({"Desk": "1-10"}, gamma=1)


@pytest.fixture
async def home(hass, clock, add_bridge):
    await add_bridge(HOME)
    for domain in ("homeassistant", "scene", "intent"):
        assert await async_setup_component(hass, domain, {})
    for name in ("single", "tunable"):
        helper = {"platform": "group", "name": f"{name} helper", "entities": [f"light.{name}"]}
        await hass.data["light"].async_setup_platform("group", helper)
    await hass.async_block_till_done()


def a_white(dice):
    """Return a white as the dialog, a scene or HomeKit may spell it."""
    kelvin = dice.randrange(2000, 6501)
    rgb = [round(channel) for channel in color_temperature_to_rgb(kelvin)]
    return dice.choice(
        [
            {"color_temp_kelvin": kelvin},
            {"rgb_color": rgb},
            {"hs_color": [round(part) for part in color_RGB_to_hs(*rgb)]},
            {"xy_color": color_RGB_to_xy(*rgb)},
            {"hs_color": [dice.randrange(360), dice.randrange(15)]},
            {"rgbw_color": [0, 0, 0, 255]},
        ]
    )


async def test_white_is_a_steady_lamp_after_any_effect(hass, clock, board, home):
    dice = random.Random(0)
    for effect in EFFECTS:
        light, white = dice.choice(list(OUTPUTS)), a_white(dice)
        await on(hass, light, effect=effect, rgb_color=[255, 0, 0])
        spoken = dice.choice([{"color": {"value": "white"}}, {"temperature": {"value": 2700}}])
        await dice.choice(
            [
                lambda light, white, _: on(hass, light, **white),
                lambda light, white, _: hass.services.async_call(
                    "scene", "apply", {"entities": {f"light.{light}": {"state": "on", **white}}}, True
                ),
                lambda light, _, spoken: intent.async_handle(
                    hass, "test", "HassLightSet", {"name": {"value": light.replace("_", " ")}, **spoken}
                ),
            ]
        )(light, white, spoken)
        await clock.advance(0)
        del board.frames[:]
        await clock.advance(1)
        assert (state(hass, light)["effect"], board.frames) == ("off", []), (effect, light, white)
        for output in OUTPUTS[light]:
            data = board.shown(output)
            assert any(data)
            assert data == data[: len(data) // 6] * 6, "every pixel is the same"


@pytest.mark.parametrize(
    "fields",
    [
        *({"color_name": name} for name in ("orange", "darkorange", "pink", "gold", "lightblue", "coral")),
        {"color_temp_kelvin": 2700, "effect": "Comet"},
        {"color_name": "white", "effect": "Comet"},
    ],
)
async def test_a_colour_or_a_white_that_names_the_effect_tints_it(hass, clock, add_bridge, fields):
    await add_bridge(DESK)
    await on(hass, "desk", effect="Comet", rgb_color=[0, 0, 255])
    await on(hass, "desk", **fields)
    assert (state(hass, "desk")["effect"], state(hass, "desk")["rgb_color"] == (0, 0, 255)) == (
        "Comet",
        False,
    )


async def test_keep_effect_and_a_stopped_fade_keep_the_effect(hass, clock, add_bridge):
    await add_bridge(layout({"Desk": {"pixels": "1-5", "keep_effect": True}, "Shelf": "6-10"}))
    await on(hass, "desk shelf", effect="Comet", color_temp_kelvin=6000)
    await on(hass, "desk", color_temp_kelvin=2700)
    await on(hass, "shelf", effect="Comet", color_temp_kelvin=2700, transition=10)
    await clock.advance(1)
    await act(hass, "stop_fade", "shelf")
    assert [state(hass, name)["effect"] for name in ("desk", "shelf")] == ["Comet", "Comet"]


async def test_black_is_dark_on_every_kind_of_strip(hass, clock, board, home):
    pick = random.Random(0).choice
    blacks = [{"rgb_color": [0, 0, 0]}, {"color_name": "black"}, {"rgbw_color": [0, 0, 0, 0]}]
    await act(hass, "save_preset", name="Night", rgb_color="black")
    for light, outputs in OUTPUTS.items():
        for black in (*blacks, {"effect": "Night"}, {"effect": "Breathe", "rgb_color": [0, 0, 0]}):
            await on(hass, light, effect=pick(["off", "Fire", "Comet"]), color_temp_kelvin=3000)
            await on(hass, light, **black)
            await clock.advance(0.1)
            assert not any(any(board.shown(output)) for output in outputs), (light, black)

    await on(hass, "all", effect="off", color_name="black")
    await take_scene(hass, " ".join(KINDS))
    del board.frames[:]
    await on(hass, "all", color_name="black", flash="short")
    await clock.advance(2)
    await act(hass, "overlay", "all", rgb_color="black", duration=1)
    await restart(hass, clock)
    assert not any(any(data) for frame in board.frames for data in frame.values())
    await on(hass, "whites")
    assert all(any(board.shown(output)) for output in OUTPUTS["whites"]), "they can be given no other colour"
    await apply_scene(hass)
    assert not any(any(board.shown(output)) for output in OUTPUTS["all"])


async def test_black_stays_dark_when_the_strip_turns_out_to_be_white(hass, clock, board, add_bridge):
    await add_bridge(DESK)
    await on(hass, "desk", color_name="black")
    await act(hass, "set_layout", layout=layout({"Desk": "1-10"}, order="www"))
    assert not shown(board).any()
    await on(hass, "desk")
    assert shown(board).all()


@pytest.mark.parametrize(("fields", "brightness"), [({}, 255), ({"brightness": 100}, 100)])
async def test_a_sunrise_ends_at_full_unless_told_otherwise(
    hass, clock, board, add_bridge, fields, brightness
):
    await add_bridge(DESK)
    await on(hass, "desk", brightness=5)
    await off(hass, "desk")
    await on(hass, "desk", effect="Sunrise(duration=9s)", **fields)
    await act(hass, "set_effect", "desk", duration=1)
    await clock.advance(1.1)
    assert (state(hass, "desk")["effect"], state(hass, "desk")["brightness"]) == ("off", brightness)
    assert shown(board).max() == pytest.approx(brightness, abs=3)

"""WLED's names of effects and palettes, from the actions to the strip."""

from homeassistant.setup import async_setup_component

from custom_components.pixel_chain.const import DOMAIN
from custom_components.pixel_chain.home import get_home
from tests.support.lights import (
    STRIP_EFFECTS,
    act,
    apply_scene,
    colours,
    layout,
    off,
    on,
    refused,
    restart,
    state,
    take_scene,
)

ROOM = layout({"Desk": "1-4", "Shelf": "5-8"}, groups={"Room": ["Desk", "Shelf"]}, pixels=8)
RED, GREEN, BLUE, DARK = "ff0000", "00ff00", "0000ff", "000000"


def effect(hass, light="desk"):
    return state(hass, light)["effect"]


async def test_a_light_takes_wleds_names_and_reports_ours(hass, add_bridge):
    await add_bridge(ROOM)
    for typed, reported in {
        "Colorwaves": "Colour Waves",
        "Fire 2012": "Fire",
        " fire_2012 ": "Fire",
        "Solid": "off",
        "Tri Chase": "Chase",
        "Sparkle+": "Glitter",
        "Pride 2015": "Colour Waves(palette=Rainbow)",
        "pride2015 (colors = red blue)": "Colour Waves(colors=ff0000 0000ff)",
        "Pride 2015(palette=Default)": "Colour Waves(palette=Rainbow)",
        "Twinklecat(speed=2)": "Confetti(speed=2)",
        "Running(speed=2)": "Wave(speed=2, size=10)",
        "Comet(palette=Atlantica)": "Comet(palette=Ocean)",
        "Chunchun(palette=red & blue, speed=2)": "Flock(speed=2, palette=Berry)",
        'Android(palette="* Color 1")': "Inchworm",
        "Comet(palette=random cycle)": "Comet(palette=Tropical)",
        # WLED has these names too, with other meanings.
        "Gradient": "Gradient",
        "Rain(palette=Candy)": "Rain(palette=Candy)",
    }.items():
        await on(hass, "desk", effect=typed)
        assert effect(hass) == reported, typed
    await on(hass, "desk", effect="Fire 2012")
    assert state(hass, "desk")["effect_list"] == ["off", *STRIP_EFFECTS]

    with refused("wled_palette_of_colours", name="* Colors 1&2"):
        await on(hass, "desk", effect="Colorwaves(palette=* Colors 1&2)")
    with refused("wled_palette_of_colours"):
        await on(hass, "desk", effect="Fire(palette=* Color 1)")
    with refused("effect_unknown", name="Fire 2013"):
        await on(hass, "desk", effect="Fire 2013")


async def test_the_names_work_in_the_other_actions(hass, board, add_bridge):
    await add_bridge(ROOM)
    await act(hass, "set_effect", "desk", effect="Chunchun(palette=C9)", speed=2)
    assert effect(hass) == "Flock(speed=2, palette=Fairground)"
    await act(hass, "set_effect", "desk", palette="Icefire")
    assert effect(hass) == "Flock(speed=2, palette=Ice)"
    await act(hass, "set_effect", "desk", palette="Default")
    assert effect(hass) == "Flock(speed=2)"

    await on(hass, "room", effect="Pacifica")
    assert (effect(hass, "room"), effect(hass)) == ("Ocean", "Ocean @ Room")
    await on(hass, "desk", effect="Fire 2012 @ Room")
    assert effect(hass) == "Fire @ Room"

    await act(hass, "save_preset", name="Sea", effect="Blends(palette=Breeze)")
    await act(hass, "save_preset", name="Plain", effect="Solid", rgb_color="red")
    assert get_home(hass).library.document()["presets"] == [
        {"name": "Sea", "effect": "Blend(palette=Ocean)"},
        {"name": "Plain", "rgb_color": [255, 0, 0]},
    ]

    await off(hass, "room")
    await act(hass, "overlay", "desk", effect="Solid Pattern Tri", colors=["blue"])
    assert colours(board) == [BLUE] * 4 + [DARK] * 4


async def test_scenes_of_the_wled_integration(hass, board, add_bridge, clock):
    """Each holds what that integration's light reports, on a strip with or without white LEDs."""
    await add_bridge(ROOM)
    assert await async_setup_component(hass, "scene", {})
    await hass.async_block_till_done()

    async def apply(**attributes):
        held = {"state": "on", "brightness": 255, "effect_list": ["Solid"], "supported_features": 36}
        await hass.services.async_call(
            "scene", "apply", {"entities": {"light.desk": held | attributes}}, True
        )

    await apply(effect="Fire 2012", color_mode="rgb", rgb_color=[255, 160, 0], hs_color=[37.6, 100])
    assert effect(hass) == "Fire"
    await apply(effect="Solid", color_mode="rgbw", rgbw_color=[0, 255, 0, 0], rgb_color=[0, 255, 0])
    assert (effect(hass), colours(board)[:4]) == ("off", [GREEN] * 4)
    await apply(effect="Solid", color_mode="color_temp", color_temp_kelvin=6535)
    assert (effect(hass), state(hass, "desk")["color_mode"]) == ("off", "color_temp")
    await apply(effect="Chase 2", color_mode="rgbww", rgbww_color=[255, 0, 0, 0, 0])
    assert effect(hass) == "Chase"
    assert {pixel[2:] for pixel in colours(board)} == {"0000"}
    assert set(colours(board)) != {DARK}

    await on(hass, "desk", effect="Running(palette=Tiamat)")
    await take_scene(hass, "desk")
    await on(hass, "desk", effect="Solid")
    await apply_scene(hass)
    await restart(hass, clock)
    assert effect(hass) == "Wave(palette=Aurora, size=10)"


async def test_a_homes_own_items_win_also_after_renaming_and_a_restart(hass, board, add_bridge, clock):
    await add_bridge(ROOM)
    await act(hass, "save_palette", name="Atlantica", colors=["lime", "lime"])
    await act(hass, "save_formula", name="Lake", formula="rgb(0, 0, 1)")
    await act(hass, "save_preset", name="Pacifica", effect="Gradient(palette=Atlantica)")
    await act(hass, "save_preset", name="Pond", effect="Lake")
    await act(hass, "save_playlist", name="Drip", steps=["red"])

    async def check():
        expected = {
            "Lake": BLUE,
            "Pond": BLUE,
            "Pacifica": GREEN,
            "Flag(palette=Atlantica)": GREEN,
            "Drip": RED,
        }
        for typed, colour in expected.items():
            await on(hass, "desk", effect=typed)
            assert colours(board)[:4] == [colour] * 4, typed

    await check()
    await on(hass, "shelf", effect="Lake")
    await restart(hass, clock)
    assert (effect(hass, "shelf"), colours(board)[4:]) == ("Lake", [BLUE] * 4)
    await check()
    await act(hass, "rename_formula", name="Lake", new_name="Loch")
    await act(hass, "rename_palette", name="Atlantica", new_name="Lawn")
    await act(hass, "rename_preset", name="Pacifica", new_name="Meadow")
    await check()


async def test_deleting_an_item_frees_its_name_but_starts_nothing(hass, board, add_bridge, clock):
    await add_bridge(ROOM)
    await act(hass, "save_formula", name="Lake", formula="rgb(0, 0, 1)")
    await on(hass, "desk", effect="Lake", rgb_color=[255, 0, 0])
    await act(hass, "delete_formula", name="Lake")
    await restart(hass, clock)
    assert colours(board)[:4] == [RED] * 4
    await on(hass, "desk", effect="Lake")
    assert effect(hass) == "Ocean"


async def test_a_backups_preset_keeps_the_name_of_its_missing_effect(hass, add_bridge):
    await add_bridge(ROOM)
    presets = [{"name": "Pond", "effect": "Lake", "outdated": True}]
    assert get_home(hass).library.prepare({"presets": presets}).lists == {"presets": presets}


async def test_a_playlists_steps(hass, add_bridge):
    await add_bridge(ROOM)
    await act(hass, "save_playlist", name="Drip", steps=["red"])
    await act(hass, "save_playlist", name="Show", steps=["Fire 2012(palette=Icefire)", "Solid", "Drip"])
    assert get_home(hass).library.document()["playlists"][1]["steps"] == ["Fire(palette=Ice)", "off", "Drip"]
    with refused("library_item_in_use"):
        await act(hass, "delete_playlist", name="Drip")


async def test_deleting_names_the_scenes_that_would_change(hass, add_bridge):
    await add_bridge(ROOM)
    await act(hass, "save_formula", name="Lake", formula="rgb(0, 0, 1)")
    await act(hass, "save_palette", name="Mine", colors=["red", "blue"])
    assert await async_setup_component(hass, "scene", {})
    await hass.async_block_till_done()
    for action, name, text in (
        ("delete_formula", "Lake", "Lake"),
        ("delete_palette", "Mine", "Bpm(palette=Mine)"),
    ):
        entities = {"light.desk": {"state": "on", "effect": text}}
        await hass.services.async_call("scene", "create", {"scene_id": "old", "entities": entities}, True)
        answer = await hass.services.async_call(DOMAIN, action, {"name": name}, True, return_response=True)
        assert answer == {"scenes": [{"entity_id": "scene.old", "name": "old"}]}

"""Renaming and deleting what the library holds, and what becomes of the scenes and lights that use it."""

from dataclasses import replace
import logging
from unittest.mock import patch

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
import pytest

from custom_components.pixel_chain.const import DOMAIN
from custom_components.pixel_chain.engine.effects import BUILT_IN, EFFECTS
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

TWO = layout({"Desk": "1-2", "Shelf": "3-4"}, groups={"Office": ["Desk", "Shelf"]}, pixels=4)
RED = "Flag(colors=ff0000)"
PRESETS = "pixel_chain.presets"


async def presets(hass):
    return (await act(hass, "get_layout"))["layout"].get("presets", [])


async def test_a_scene_finds_a_preset_through_renames_a_restart_and_a_backup(hass, clock, board, add_bridge):
    await add_bridge(TWO)
    await act(hass, "save_preset", name="Reef", effect=RED)
    await on(hass, "office", effect="Reef")
    await take_scene(hass, "desk shelf")
    await act(hass, "rename_preset", name="reef", new_name="Bay")
    await act(hass, "rename_preset", name="Bay", new_name=" Lagoon ")
    await act(hass, "save_preset", name="Lagoon", effect=RED)
    assert state(hass, "desk")["effect"] == "Lagoon @ Office"
    assert state(hass, "office")["effect_list"] == ["off", "Lagoon", *STRIP_EFFECTS]

    await restart(hass, clock)
    backup = await presets(hass)
    assert backup == [{"name": "Lagoon", "effect": RED, "former_names": ["Reef", "Bay"]}]
    await act(hass, "delete_preset", name="Lagoon")
    await act(hass, "set_layout", layout=TWO | {"presets": backup})
    await on(hass, "office", effect="off", rgb_color=[0, 0, 255])
    await apply_scene(hass)
    assert (state(hass, "desk")["effect"], set(colours(board))) == ("Lagoon @ Office", {"ff0000"})
    await on(hass, "desk", effect="bay(reverse)")
    assert state(hass, "desk")["effect"] == "Flag(colors=ff0000, reverse=true)"


async def test_every_name_means_one_item(hass, add_bridge):
    await add_bridge(TWO)
    for name in ("Reef", "Night light"):
        await act(hass, "save_preset", name=name, effect=RED)
    with refused("library_name_in_use", other="Night light"):
        await act(hass, "rename_preset", name="Reef", new_name="nightlight")
    with refused("preset_name_taken"):
        await act(hass, "rename_preset", name="Reef", new_name="Comet")
    with refused("library_item_unknown", nearest="Reef"):
        await act(hass, "rename_preset", name="Reeef", new_name="Bay")
    for former, key in ((["Comet"], "preset_name_taken"), ("Bay", "not_a_list")):
        with refused(key):
            listed = [{"name": "Cove", "effect": RED, "former_names": former}]
            await act(hass, "set_layout", layout=TWO | {"presets": listed})

    await act(hass, "rename_preset", name="Night light", new_name="Nightlight")
    await act(hass, "rename_preset", name="Reef", new_name="Bay")
    await act(hass, "save_preset", name="Reef", effect="Fire")
    assert await presets(hass) == [
        {"name": "Bay", "effect": RED},
        {"name": "Nightlight", "effect": RED},
        {"name": "Reef", "effect": "Fire"},
    ]
    for number in range(25):
        await act(hass, "rename_preset", name=(await presets(hass))[0]["name"], new_name=f"Bay {number}")
    assert (await presets(hass))[0]["former_names"] == [f"Bay {number}" for number in range(4, 24)]


async def test_deleting_names_the_scenes_that_use_it(hass, add_bridge, caplog):
    await add_bridge(TWO)
    for name in ("Reef", "Unused"):
        await act(hass, "save_preset", name=name, effect=RED)
    await on(hass, "office", effect="Reef")
    await take_scene(hass, "desk")
    await act(hass, "rename_preset", name="Reef", new_name="Bay")

    answers = [
        await hass.services.async_call(DOMAIN, "delete_preset", {"name": name}, True, return_response=True)
        for name in ("Unused", "Bay")
    ]

    assert answers == [{"scenes": []}, {"scenes": [{"entity_id": "scene.taken", "name": "taken"}]}]
    warnings = [each.message for each in caplog.records if each.levelno == logging.WARNING]
    assert "The preset Bay is deleted, but these scenes use it: taken" in warnings


async def test_an_effect_that_is_gone_keeps_its_text_until_it_is_back(hass, clock, board, add_bridge):
    await add_bridge(TWO)
    await act(hass, "save_preset", name="Reef", effect=RED)
    await on(hass, "desk", effect=RED, rgb_color=[0, 0, 255])
    await on(hass, "shelf", effect="Reef", rgb_color=[0, 255, 0])
    older = replace(BUILT_IN, effects={name: each for name, each in EFFECTS.items() if name != "Flag"})

    with patch("custom_components.pixel_chain.library.library.BUILT_IN", older):
        await restart(hass, clock)
        await off(hass, "desk")
        await on(hass, "desk")
        assert (state(hass, "desk")["effect"], state(hass, "shelf")["effect"]) == (RED, "Reef")
        assert colours(board) == ["0000ff", "0000ff", "00ff00", "00ff00"]

    await restart(hass, clock)
    assert set(colours(board)) == {"ff0000"}


async def test_a_preset_holds_a_brightness_or_just_a_colour(hass, clock, board, add_bridge):
    await add_bridge(TWO)
    await act(hass, "save_preset", name="Dim", effect="Comet", brightness_pct="20 %", rgb_color="Blue")
    await act(hass, "save_preset", name="Warm", effect="off", color_temp_kelvin="2700 K")
    await restart(hass, clock)

    def look():
        desk = state(hass, "desk")
        return desk["effect"], desk["brightness"], desk["color_temp_kelvin"] or tuple(desk["rgb_color"])

    await on(hass, "desk", effect="dim")
    assert look() == ("Dim", 51, (0, 0, 255))
    await on(hass, "desk", brightness=200, rgb_color=[255, 0, 0])
    await take_scene(hass, "desk")
    await on(hass, "desk", effect="Warm")
    assert look() == ("off", 200, 2700)
    await on(hass, "desk", effect="Dim(reverse)")
    assert look() == ("Comet(reverse=true)", 51, (0, 0, 255))
    await apply_scene(hass)
    assert look() == ("Dim", 200, (255, 0, 0))

    for key, fields in (
        ("effect_missing", {"brightness": 5}),
        ("out_of_range", {"effect": "Fire", "brightness": 0}),
        ("action_fields_conflict", {"rgb_color": "red", "color_temp_kelvin": 2700}),
    ):
        with refused(key):
            await act(hass, "save_preset", name="Dim", **fields)
    assert await presets(hass) == [
        {"name": "Dim", "effect": "Comet", "brightness": 51, "rgb_color": [0, 0, 255]},
        {"name": "Warm", "color_temp_kelvin": 2700},
    ]


async def test_the_first_format_opens_and_an_unknown_effect_in_it_is_kept(hass, hass_storage, add_bridge):
    listed = [{"name": "Reef", "effect": RED}, {"name": "Later", "effect": "Nova(size=3)"}]
    hass_storage[PRESETS] = {"version": 1, "key": PRESETS, "data": {"presets": listed}}
    await add_bridge(TWO)
    assert await presets(hass) == listed
    assert hass_storage[PRESETS]["version"] == 4
    assert hass_storage[PRESETS]["data"] == {"presets": listed}


async def test_the_second_format_opens_with_its_former_names(hass, hass_storage, add_bridge):
    stored = {"name": "Reef", "former_names": ["Bay"], "effect": RED}
    hass_storage[PRESETS] = {"version": 2, "key": PRESETS, "data": {"presets": [stored]}}
    await add_bridge(TWO)
    await on(hass, "desk", brightness=77)
    await on(hass, "desk", effect="Bay")
    assert (state(hass, "desk")["effect"], state(hass, "desk")["brightness"]) == ("Reef", 77)
    assert (hass_storage[PRESETS]["version"], hass_storage[PRESETS]["data"]) == (
        4,
        {"presets": [stored]},
    )


async def test_a_read_only_user_cannot_change_the_library(hass, add_bridge, hass_read_only_user):
    await add_bridge(TWO)
    await act(hass, "save_preset", name="Reef", effect=RED)
    context = Context(user_id=hass_read_only_user.id)
    for verb, fields in (("save", {"effect": "Strobe"}), ("rename", {"new_name": "Bay"}), ("delete", {})):
        with pytest.raises(Unauthorized):
            await hass.services.async_call(
                DOMAIN, f"{verb}_preset", {"name": "Reef", **fields}, True, context
            )
    assert await presets(hass) == [{"name": "Reef", "effect": RED}]

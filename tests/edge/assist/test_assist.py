"""Assist, through its real pipeline and its English sentences, and its tools for language models."""

from pathlib import Path

from homeassistant.components import conversation
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers import llm
import probatio
import pytest

from tests.support.lights import act, layout, off, on, refused, state
from tests.support.voice import DARK, HOUSE, WHITE, looks

# Chat sessions expire on a timer of Home Assistant's own.
pytestmark = pytest.mark.parametrize("expected_lingering_timers", [True])


def effects(hass, names="desk shelf stair"):
    return [state(hass, name)["effect"] for name in names.split()]


async def test_by_name(hass, board, say, add_bridge):
    await add_bridge(HOUSE)
    await say("Turn on the desk")
    assert looks(board) == [WHITE, DARK, DARK]
    await say("Set the desk to red")
    assert looks(board)[0] == (255, 0, 0)
    await say("Set the desk brightness to 50%")
    assert looks(board)[0] == (pytest.approx(128, abs=2), 0, 0)
    await say("Set the stair color temperature to 2700 kelvin")
    assert looks(board)[2] == (255, 167, 87)
    assert state(hass, "stair")["color_temp_kelvin"] == 2700
    await say("Turn off the desk")
    await say("Turn off the stair")
    assert looks(board) == [DARK] * 3


async def test_by_area(hass, board, say, add_bridge):
    await add_bridge(HOUSE)
    await say("Turn on the lights in the study")
    assert looks(board) == [WHITE, WHITE, DARK]
    await say("Set the study lights to blue")
    await say("Set the brightness in the study to 50%")
    assert looks(board)[:2] == [(0, 0, pytest.approx(128, abs=2))] * 2
    await say("Set the hallway color temperature to warm white")
    assert looks(board)[2] == (255, 167, 87)
    await say("Turn off the study lights")
    assert looks(board)[:2] == [DARK, DARK]


async def test_a_stair_is_one_light(hass, board, say, add_bridge):
    await add_bridge(HOUSE)
    await say("Turn on step 2")
    assert looks(board) == [DARK] * 3
    await say("Turn on the hallway lights")
    assert looks(board) == [DARK, DARK, WHITE]
    assert await say("How many lights are on in the hallway?") == "1"


async def test_effects_in_many_words(hass, say, add_bridge):
    await add_bridge(HOUSE)
    await act(hass, "save_preset", name="Movie night!", effect="Ocean", speed=0.5)
    for sentence, expected in [
        ("Set the desk effect to candle", ["Candle", None, None]),
        ("set desk light effect to COLOR CYCLE.", ["Colour Cycle", None, None]),
        ("Please change the effect of the desk to the lava lamp effect", ["Lava Lamp", None, None]),
        ("Set the desk effect to fire 2012", ["Fire", None, None]),
        ("Set the desk effect to movie night", ["Movie night!", None, None]),
        ("Stop the study effect", ["off", None, None]),
        ("Play the rainbow effect in the study", ["Rainbow", "Rainbow", None]),
        ("Set the shelf effect to none", ["Rainbow", "off", None]),
        ("Set the hallway lights effect to comet", ["Rainbow", "off", "Comet"]),
        ("Turn off the effect on the stair", ["Rainbow", "off", "off"]),
    ]:
        assert (await say(sentence), effects(hass)) == ("Done", expected), sentence


async def test_an_effect_runs_across_the_group_of_an_area(hass, say, add_bridge):
    await add_bridge(HOUSE | {"groups": [{"name": "Both", "segments": ["Desk", "Shelf"], "area": "Study"}]})
    await say("Set the study effect to comet")
    assert effects(hass, "desk shelf") == ["Comet @ Both"] * 2


async def test_what_cannot_be_done_is_said(hass, board, hass_read_only_user, say, add_bridge):
    await add_bridge(HOUSE)
    assert "Candle" in await say("Set the desk effect to kandel")
    assert await say("Set the desk effect to mixed") != "Done"
    guest = Context(hass_read_only_user.id)
    assert await say("Set the desk effect to candle", guest) == "You are not allowed to do that"
    assert "Berechtigung" in await say("Stell den Desk auf Regenbogen", guest, language="de")
    assert looks(board) == [DARK] * 3


async def test_a_light_that_is_unavailable_is_named(hass, clock, board, say, add_bridge):
    await add_bridge(HOUSE)
    board.unplug()
    await clock.advance(310)
    assert await say("Set the desk effect to candle") == "Desk is unavailable"


async def test_only_exposed_lights_are_heard(hass, say, add_bridge):
    await add_bridge(HOUSE)
    async_expose_entity(hass, "conversation", "light.desk", False)
    for name in ("desk", "step 1"):
        assert await say(f"Set the {name} effect to candle") != "Done"
    await say("Set the study effect to candle")
    assert effects(hass) == [None, "Candle", None]
    async_expose_entity(hass, "conversation", "light.step_1", True)
    await say("Set the step 1 effect to fire")
    assert effects(hass, "step_1 step_2") == ["Fire", None]


async def test_sentences_about_other_things_are_left_to_others(hass, say, add_bridge):
    hass.states.async_set("light.kitchen", "on")
    before = await say("Set the kitchen effect to candle")
    await add_bridge(HOUSE)
    assert await say("Set the kitchen effect to candle") == before


async def test_names_follow_renames_and_aliases(hass, say, add_bridge):
    await add_bridge(layout({"Desk": "1-3", "Desk light": "4-6", "Kid's <TV> (left|top) {2}": "7-10"}))
    await say("Set the desk light effect to fire")
    await say("Set the kid's TV left top 2 effect to ocean")
    assert effects(hass, "desk desk_light kid_s_tv_left_top_2") == [None, "Fire", "Ocean"]
    registry = er.async_get(hass)
    dr.async_get(hass).async_update_device(registry.async_get("light.desk").device_id, name_by_user="Bench")
    await say("Set the bench effect to candle")
    assert effects(hass, "desk") == ["Candle"]
    registry.async_update_entity("light.desk", aliases=["Büro-Tisch"], new_entity_id="light.table")
    await say("Set the büro-tisch effect to rain")
    assert effects(hass, "table") == ["Rain"]


async def test_of_two_namesakes_the_one_in_the_room_answers(hass, second_board, say, add_bridge):
    entry = await add_bridge(layout({"Desk": {"pixels": "1-10", "area": "Study"}}))
    await add_bridge(layout({"Desk": {"pixels": "1-10", "area": "Attic"}}), second_board)
    assert await say("Set the desk effect to fire") == "More than one light is called Desk"
    speaker = dr.async_get(hass).async_get_or_create(config_entry_id=entry.entry_id, identifiers={("a", "b")})
    dr.async_get(hass).async_update_device(
        speaker.id, area_id=ar.async_get(hass).async_get_area_by_name("Attic").id
    )
    await say("Set the desk effect to fire", device_id=speaker.id)
    assert effects(hass, "desk desk_2") == [None, "Fire"]


async def assist_api(hass):
    return await llm.async_get_api(
        hass, "assist", llm.LLMContext("test", Context(), "en", "conversation", None)
    )


async def test_a_language_model_gets_a_tool(hass, say, add_bridge):
    await add_bridge(HOUSE)
    await act(hass, "save_preset", name="Reef", effect="Ocean")
    async_expose_entity(hass, "conversation", "light.shelf", False)
    hass.states.async_set("light.kitchen", "on")
    api = await assist_api(hass)
    assert all(word in api.api_prompt for word in ("Lava Lamp", "Reef", '["Desk", "Stair"]'))

    async def call(**arguments):
        return await api.async_call_tool(llm.ToolInput("pixel_chain__set_effect", arguments))

    for example in ("Comet(speed=2, palette=Ocean)", "Chase(colors=red white)", "Sunrise(duration=20min)"):
        assert example in api.api_prompt
        result = await call(name="Desk", area="", effect=example)
        assert result.data["data"]["success"][0]["id"] == "light.desk"
    await call(area="Hallway", effect="reef")
    assert effects(hass) == ["Sunrise(duration=20min)", None, "Reef"]
    for target, message in [
        ({"name": "Shelf"}, "no Pixel"),
        ({"name": "kitchen"}, "no Pixel"),
        ({}, "which light"),
    ]:
        with pytest.raises(HomeAssistantError, match=message):
            await call(effect="Fire", **target)


async def test_playlists_formulas_and_palettes_by_voice(hass, board, say, add_bridge):
    await add_bridge(HOUSE)
    await act(hass, "save_palette", name="Deep-Sea", colors="blue")
    await act(hass, "save_formula", name="All Green", formula="rgb(0, 1, 0)")
    await act(hass, "save_playlist", name="Evening", steps=["red", "All Green"], duration="1 h")
    red, green, blue = (255, 0, 0), (0, 255, 0), (0, 0, 255)
    for sentence, effect, colour in (
        ("Play the evening playlist on the desk", "Evening", red),
        ("Play the next effect on the desk", "Evening", green),
        ("Set the desk effect to previous", "Evening", red),
        ("Set the desk effect to all green", "All Green", green),
        ("Set the desk effect to gradient with the deep sea palette", "Gradient(palette=Deep-Sea)", blue),
        ("Stop the playlist on the desk", "off", WHITE),
    ):
        await say(sentence)
        assert (effects(hass)[0], looks(board)) == (effect, [colour, DARK, DARK]), sentence


async def test_a_language_model_saves_every_kind(hass, board, say, add_bridge, hass_admin_user):
    await add_bridge(HOUSE)
    hass.states.async_set("sensor.safe", "1")
    api = await assist_api(hass)
    (tool,) = (each for each in api.tools if each.name == "pixel_chain__save")
    assert probatio.to_openapi(tool.parameters)["required"] == ["kind", "name"]

    async def save(kind, name, **fields):
        await api.async_call_tool(llm.ToolInput(tool.name, {"kind": kind, "name": name, **fields}))

    await save("palette", "Deep", colors=["blue"], positions=[], formula="")
    await save("formula", "Wash", formula="palette(x)")
    await save("preset", "Calm", effect="Wash(palette=Deep)", duration=0)
    await save("playlist", "Night", steps=[{"effect": "Calm", "duration": 60}])
    assert looks(board) == [DARK] * 3
    assert 'playlists: ["Night"]' in (await assist_api(hass)).api_prompt
    await api.async_call_tool(llm.ToolInput("pixel_chain__set_effect", {"name": "Desk", "effect": "Night"}))
    assert looks(board)[0] == (0, 0, 255)

    with refused("formula_name_unknown"):
        await save("formula", "Bad", formula="palette(q)")
    with refused("voice_entity_not_exposed", entity="sensor.safe"):
        await save("formula", "Gauge", formula='color if t > 5 else color * state("sensor.safe")')
    async_expose_entity(hass, "conversation", "sensor.safe", True)
    await save("formula", "Gauge", formula='color * state("sensor.safe")')
    with refused("voice_may_not_replace"):
        await save("palette", "deep", colors=["red"], replace=True)
    api.llm_context.context = Context(hass_admin_user.id)
    with refused("voice_name_in_use"):
        await save("palette", "deep", colors=["red"])
    assert looks(board)[0] == (0, 0, 255)
    await save("palette", "deep", colors=["red"], replace=True)
    await hass.async_block_till_done()
    assert looks(board)[0] == (255, 0, 0)


async def test_a_language_model_gets_no_tool_for_lights_that_it_may_not_see(hass, say, add_bridge):
    await add_bridge(layout({"Desk": "1-10"}))
    await on(hass, "desk")
    async_expose_entity(hass, "conversation", "light.desk", False)
    api = await assist_api(hass)
    assert [tool for tool in api.tools if tool.integration == "pixel_chain"] == []


async def test_the_documented_sentences_for_another_language(hass, say, add_bridge, tmp_path):
    example = (Path(__file__).parents[3] / "docs/voice.md").read_text().split("```yaml")[1].split("```")[0]
    (tmp_path / "custom_sentences/it").mkdir(parents=True)
    (tmp_path / "custom_sentences/it/pixel_chain.yaml").write_text(example)
    await add_bridge(HOUSE)
    hass.config.config_dir = str(tmp_path)
    await conversation.async_converse(hass, "Effetto candela su Desk", None, Context(), "it")
    assert effects(hass) == ["Candle", None, None]


async def test_stopping_an_effect_lights_nothing(hass, board, say, add_bridge):
    await add_bridge(HOUSE | {"groups": [{"name": "Both", "segments": ["Desk", "Shelf"], "area": "Study"}]})
    for target in ("both", "study"):
        await on(hass, "both", effect="Comet")
        await off(hass, "shelf")
        assert await say(f"Stop the {target} effect") == "Done"
        assert (effects(hass, "desk"), looks(board)) == (["off"], [WHITE, DARK, DARK])


async def test_any_name_that_turn_on_takes(hass, say, add_bridge):
    names = ["Desk (left)", "Desk left", "TV & sofa", "रसोई", "रसई", "A|B [1] <2> {3}", "Dr. Who, 50%", "💡"]
    names += ["Up\\down", "İki"]
    await add_bridge(layout({name: str(n) for n, name in enumerate(names, 1)}))
    for name in names:
        await say(f"Turn on {name}")
        (lit,) = [light for light in hass.states.async_all("light") if light.state == "on"]
        assert await say(f"Set the {name} effect to rainbow") == "Done", name
        assert (lit.name, hass.states.get(lit.entity_id).attributes["effect"]) == (name, "Rainbow")
        await hass.services.async_call("light", "turn_off", {"entity_id": "all"}, True)


async def test_a_floor_is_a_target_too(hass, say, add_bridge):
    await add_bridge(HOUSE)
    areas, floor = ar.async_get(hass), fr.async_get(hass).async_create("Upstairs")
    areas.async_update(areas.async_get_area_by_name("Study").id, floor_id=floor.floor_id)
    await say("Set the upstairs effect to fire")
    assert effects(hass) == ["Fire", "Fire", None]

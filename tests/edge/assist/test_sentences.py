"""Sentences as people say them, through Assist's real pipeline: ours, and those meant for others."""

import re

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers import intent
import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from tests.support.lights import act, off, on, shown, state
from tests.support.voice import DARK, HOUSE, WHITE, add_other, looks, takes
from workbench.paths import ROOT

# Chat sessions expire on a timer of Home Assistant's own.
pytestmark = pytest.mark.parametrize("expected_lingering_timers", [True])

RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)
BOTH = {"name": "Both", "segments": ["Desk", "Shelf"], "area": "Study"}


@pytest.fixture
async def house(hass, say, add_bridge):
    entry = await add_bridge(HOUSE)
    await act(hass, "save_preset", name="Movie night", effect="Flag", colors="blue")
    await act(hass, "save_playlist", name="Evening", steps=["red", "lime"], duration="1 h")
    return entry


async def test_starting(hass, clock, board, say, house):
    await act(hass, "save_painting", name="Door", colors="red")
    for effect, colour, sentences in (
        (
            "Rainbow",
            None,
            [
                "Turn on the rainbow effect on the desk",
                "Play rainbow on the desk",
                "Could you turn the rainbow effect on for my desk light, please?",
                "Put the rainbow effect on the desk",
                "Run rainbow on the desk LEDs",
                "Set the desk to rainbow",
                "Switch the desk strip to the rainbow effect",
            ],
        ),
        ("Clock", None, ["Show the clock on the desk"]),
        ("Christmas", None, ["Play Christmas on the desk", "Set the desk to Christmas"]),
        ("Door", RED, ["Show the door on the desk"]),
        ("Colour Cycle", None, ["Play color cycle on the desk"]),
        ("Fire(palette=Ice)", None, ["Play fire with the ice palette on the desk"]),
        (
            "Movie night",
            BLUE,
            [
                "Set the desk preset to movie night",
                "Activate the movie night preset on the desk",
                "Set the desk to preset movie night",
                "Play movie night on the desk",
            ],
        ),
        ("Evening", RED, ["Start playlist evening on the desk", "Set the desk playlist to evening"]),
    ):
        await on(hass, "desk", effect=effect)
        wanted = shown(board).tolist()
        for sentence in sentences:
            await on(hass, "desk", effect="off")
            await off(hass, "desk")
            assert (await say(sentence), state(hass, "desk")["effect"]) == ("Done", effect), sentence
            assert shown(board).tolist() == wanted, sentence
            assert colour is None or looks(board) == [colour, DARK, DARK]


async def test_stopping(hass, board, say, house):
    for effect, sentence in (
        ("Candle", "Stop the candle effect on the desk"),
        ("Candle(speed=2)", "Turn off the candle effect in the study"),
        ("Candle", "Turn the desk effect off"),
        ("Candle", "Stop the candle on the desk"),
        ("Candle", "Stop all effects in the study"),
        ("Evening", "Stop the evening playlist on the desk"),
        ("Movie night", "Cancel the movie night preset on the desk"),
    ):
        await on(hass, "desk", effect=effect)
        assert (await say(sentence), looks(board)) == ("Done", [WHITE, DARK, DARK]), sentence


async def test_a_name_stops_only_that_effect(hass, board, say, house):
    await on(hass, "desk", effect="Candle")
    await on(hass, "shelf", effect="Evening")
    assert await say("Stop the fire effect in the study") == "Fire isn't running on Study"
    assert "Candle?" in await say("Stop the kandle effect in the study")
    await say("Stop the candle effect in the study")
    assert looks(board) == [WHITE, RED, DARK]


async def test_stepping(hass, board, say, house):
    await on(hass, "desk", effect="Evening")
    for sentence, colour in (
        ("Next effect on the desk", GREEN),
        ("Go back to the previous effect in the study", RED),
        ("Skip the desk effect", GREEN),
        ("Play a random effect on the desk", RED),
        ("Next step on the desk", GREEN),
        ("Turn on the next effect on the desk", RED),
    ):
        assert (await say(sentence), looks(board)) == ("Done", [colour, DARK, DARK]), sentence


async def test_tuning(hass, board, say, house):
    await on(hass, "desk", effect="Wave")
    for sentence, settings in (
        ("Make the desk effect slower", "(speed=0.7)"),
        ("Speed up the effect in the study", ""),
        ("Make the desk a bit faster", "(speed=1.5)"),
        ("Set the desk effect speed to 50%", "(speed=0.5)"),
        ("Set the speed of the effect on the desk to 25 percent", "(speed=0.25)"),
        ("Set the desk effect speed to 2.5", "(speed=2.5)"),
        ("Set the desk effect speed to twenty", "(speed=20)"),
        ("Make the effect faster on the desk", "(speed=20)"),
        ("Set the desk effect speed to 1", ""),
        ("Reverse the desk effect", "(reverse=true)"),
        ("Reverse the desk effect", ""),
        ("Set the desk palette to ice", "(palette=Ice)"),
    ):
        assert (await say(sentence), state(hass, "desk")["effect"]) == ("Done", f"Wave{settings}"), sentence
        assert not shown(board)[3:].any()
    assert "20" in await say("Set the desk effect speed to 21")
    await on(hass, "desk", effect="Flag(colors=red lime blue)")
    await say("Reverse the effect in the study")
    assert [tuple(pixel) for pixel in shown(board)[:3]] == [BLUE, GREEN, RED]


async def test_each_light_is_tuned_from_its_own_speed_and_none_comes_on(hass, board, say, add_bridge):
    await add_bridge(HOUSE | {"groups": [BOTH]})
    nothing = "Study is running no effect that can be changed in that way"
    assert (await say("Make the study effect faster"), shown(board).any()) == (nothing, False)
    for before, after in (
        (["Comet(speed=2)", "Wave"], ["Comet(speed=3)", "Wave(speed=1.5)"]),
        (["Flag", "Wave"], ["Flag", "Wave(speed=1.5)"]),
        (["Comet @ Both"] * 2, ["Comet(speed=1.5) @ Both"] * 2),
    ):
        for name, effect in zip(("desk", "shelf"), before, strict=True):
            await on(hass, name, effect=effect)
        assert await say("Make the study effect faster") == "Done"
        assert [state(hass, name)["effect"] for name in ("desk", "shelf")] == after


async def test_a_wrong_name_lights_nothing_and_gets_the_right_one(board, say, house):
    assert "Rainbow?" in await say("Turn on the rainbo effect on the desk")
    assert looks(board) == [DARK] * 3


async def test_the_library_is_followed(hass, board, say, house):
    await act(hass, "rename_preset", name="Movie night", new_name="The Matrix!")
    for sentence in ("Play the matrix on the desk", "Set the desk effect to the matrix"):
        await on(hass, "desk", effect="off")
        assert (await say(sentence), looks(board)[0]) == ("Done", BLUE)
    await act(hass, "delete_preset", name="The Matrix!")
    assert not await takes(hass, "Play the matrix on the desk")


async def test_no_name_of_a_preset_is_read_as_a_template(hass, say, house):
    for name in ("A|B [1] <target> {3}", "Up\\down; left", "Dr. Who, 50%", "रसोई", "💡", "Next"):
        await act(hass, "save_preset", name=name, effect="Fire")
        assert (await say(f"Play {name} on the desk"), state(hass, "desk")["effect"]) == ("Done", name)


async def test_music_is_left_to_the_speakers(hass, board, say, house):
    areas, upstairs = ar.async_get(hass), fr.async_get(hass).async_create("Upstairs")
    areas.async_update(areas.async_get_area_by_name("Study").id, floor_id=upstairs.floor_id)
    for sentence in (
        "Play the jazz playlist in the study",
        "Play the Beatles on the desk",
        "Run evening in the study",
        "Set the desk",
        "Stop the desk",
        "Make the study",
        "Turn the desk off",
    ):
        assert not await takes(hass, sentence), sentence
    could_be_music = (
        "Play rain in the study",
        "Play rain in upstairs",
        "Play rain on the desk",
        "Play the thunder sound effect in the study",
        "Stop the playlist in the study",
        "Play the evening playlist in the study",
        "Stop the evening playlist in the study",
    )
    for sentence in could_be_music:
        assert await takes(hass, sentence), sentence
    add_other(hass, "media_player.desk", "Desk", "Study")
    for sentence in could_be_music:
        assert not await takes(hass, sentence), sentence
    for sentence in (
        "Play rain on the desk light",
        "Play the rain effect in the study",
        "Play rain on the shelf",
    ):
        assert await takes(hass, sentence), sentence


async def test_other_devices_keep_their_sentences(hass, board, say, house):
    for name in ("Blue", "50"):
        await act(hass, "save_preset", name=name, effect="Fire")
    add_other(hass, "light.bulb", "Desk light")
    add_other(hass, "light.other_strip", "Hallway", effect_list=["Candle"])
    add_other(hass, "switch.projector", "Rainbow effect", "Study")
    add_other(hass, "input_boolean.shelf", "Shelf effect")
    add_other(hass, "fan.stair", "Stair")
    for sentence in (
        "Set the desk light effect to fire",
        "Set the hallway effect to candle",
        "Turn on the rainbow effect in the study",
        "Turn off the shelf effect",
        "Make the stair faster",
        "Set the stair preset to sleep",
        "Set the desk to blue",
        "Set the desk to 50",
        "Turn on the fire in the study",
        "Stop the effect",
    ):
        assert not await takes(hass, sentence), sentence
    for sentence in (
        "Set the desk effect to fire",
        "Set the hallway lights effect to candle",
        "Make the stair effect faster",
        "Set the desk preset to blue",
    ):
        assert await takes(hass, sentence), sentence
    calls = async_mock_service(hass, "switch", "turn_on")
    await say("Turn on the rainbow effect in the study")
    assert (len(calls), looks(board)) == (1, [DARK] * 3)
    async_expose_entity(hass, "conversation", "light.bulb", False)
    assert await takes(hass, "Set the desk light effect to fire")


async def test_another_light_is_not_taken_for_an_unknown_effect(hass, board, say, house):
    add_other(hass, "light.lamp", "Floor lamp", "Study", effect_list=["Fire"])
    add_other(hass, "light.fire", "Fire", "Study")
    for sentence in (
        "Turn on the floor lamp with the fire effect in the study",
        "Stop the floor lamp's effect in the study",
        "Set the desk effect to rain and turn off the floor lamp",
    ):
        assert not await takes(hass, sentence), sentence
    assert "Candle?" in await say("Stop the kandle effect in the study")
    assert await say("Set the desk effect to fire") == "Done"


async def test_a_namesake_of_another_make_in_the_speakers_room_is_the_one_meant(hass, board, say, house):
    add_other(hass, "light.theirs", "Desk", "Attic", effect_list=["Fire"])
    devices = dr.async_get(hass)
    speaker = devices.async_get_or_create(config_entry_id=house.entry_id, identifiers={("a", "b")})
    for area, lit in (("Attic", False), ("Study", True)):
        devices.async_update_device(speaker.id, area_id=ar.async_get(hass).async_get_area_by_name(area).id)
        await say("Set the desk effect to fire", device_id=speaker.id)
        assert shown(board).any() == lit


async def test_a_language_model_can_tune_too(hass, house):
    await on(hass, "desk", effect="Wave")
    slots = {"name": {"value": "Desk"}, "effect": {"value": "faster"}}
    await intent.async_handle(hass, "test", "PixelChainSetEffect", slots)
    assert state(hass, "desk")["effect"] == "Wave(speed=1.5)"


async def test_every_sentence_of_the_manual_is_ours(hass, house):
    table = (ROOT / "docs/voice.md").read_text().split("## Effects in Assist")[1].split("###")[0]
    sentences = re.findall(r'"([A-Z][^"]+)"', table)
    assert len(sentences) > 15
    for sentence in sentences:
        assert await takes(hass, sentence), sentence

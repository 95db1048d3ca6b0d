"""The intent that users' own sentences name, our English sentences, and the tool for language models."""

from homeassistant.components import conversation
from homeassistant.core import Context
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import floor_registry as fr
from homeassistant.helpers import intent, llm
from homeassistant.setup import async_setup_component
import pytest

from tests.support.lights import state

# Chat sessions expire on a timer of Home Assistant's own.
pytestmark = pytest.mark.parametrize("expected_lingering_timers", [True])

CALLS = (
    {"name": "Desk", "effect": "Candle"},
    {"area": "Study", "effect": "Comet(speed=2, palette=Ocean)"},
    {"floor": "Upstairs", "effect": "Flag"},
    {"name": "Desk", "effect": "off"},
)


@pytest.fixture(autouse=True)
async def _assist(hass, room):
    for component in ("homeassistant", "conversation", "llm"):
        assert await async_setup_component(hass, component, {})
    areas, upstairs = ar.async_get(hass), fr.async_get(hass).async_create("Upstairs")
    areas.async_update(areas.async_get_area_by_name("Study").id, floor_id=upstairs.floor_id)
    await hass.async_block_till_done()


async def test_the_intent(hass):
    for call in CALLS:
        slots = {slot: {"value": value} for slot, value in call.items()}
        await intent.async_handle(hass, "test", "PixelChainSetEffect", slots, assistant="conversation")
        assert state(hass, "desk")["effect"] == call["effect"]


async def test_the_tool(hass):
    api = await llm.async_get_api(
        hass, "assist", llm.LLMContext("test", Context(), "en", "conversation", None)
    )
    for call in CALLS:
        await api.async_call_tool(llm.ToolInput("pixel_chain__set_effect", call))
        assert state(hass, "desk")["effect"] == call["effect"]


async def test_the_sentences(hass):
    for sentence, effect in (
        ("Set the desk effect to candle", "Candle"),
        ("Stop the desk effect", "off"),
        ("Change the effect of the desk to lava lamp", "Lava Lamp"),
        ("Play the rainbow effect in the study", "Rainbow"),
        ("Start the fire effect on the desk", "Fire"),
        ("Set the desk effect to none", "off"),
    ):
        await conversation.async_converse(hass, sentence, None, Context(), "en")
        assert state(hass, "desk")["effect"] == effect, sentence

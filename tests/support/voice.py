"""A small house for the voice assistants, and what its strip should show."""

from inspect import signature

from homeassistant.components import conversation
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import chat_session
from homeassistant.helpers import entity_registry as er

from tests.support.lights import layout, shown

STEPS = {f"Step {n}": {"pixels": f"{n + 6}", "hidden": True, "area": "Hallway"} for n in range(1, 5)}
HOUSE = layout(
    {"Desk": {"pixels": "1-3", "area": "Study"}, "Shelf": {"pixels": "4-6", "area": "Study"}, **STEPS},
    groups={"Stair": {"segments": list(STEPS), "area": "Hallway"}},
    gamma=1,
)
DARK, WHITE = (0, 0, 0), (255, 255, 255)


def looks(board):
    """Return the one colour of the desk, the shelf and the stair."""
    strip = shown(board)
    found = [{tuple(map(int, pixel)) for pixel in part} for part in (strip[:3], strip[3:6], strip[6:])]
    assert [len(colours) for colours in found] == [1, 1, 1]
    return [colours.pop() for colours in found]


def add_other(hass, entity_id, name, area=None, **attributes):
    domain, key = entity_id.split(".")
    registry = er.async_get(hass)
    registry.async_get_or_create(domain, "other", key, suggested_object_id=key, original_name=name)
    if area:
        registry.async_update_entity(entity_id, area_id=ar.async_get(hass).async_get_or_create(area).id)
    hass.states.async_set(entity_id, "off", {"friendly_name": name, **attributes})
    async_expose_entity(hass, "conversation", entity_id, True)


def session_of(hass, context):
    # Newer versions of Home Assistant want the context here too.
    wants_context = "context" in signature(chat_session.async_get_chat_session).parameters
    return chat_session.async_get_chat_session(hass, **({"context": context} if wants_context else {}))


async def takes(hass, sentence):
    """Tell whether our trigger would keep this sentence from Assist and from a language model."""
    await hass.async_block_till_done()
    said = conversation.ConversationInput(
        sentence, Context(), None, None, None, "en", "conversation.home_assistant"
    )
    with session_of(hass, said.context) as session, conversation.async_get_chat_log(hass, session, said):
        return await conversation.async_get_agent(hass).async_recognize_sentence_trigger(said) is not None

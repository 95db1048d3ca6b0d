"""Lets a language model set effects. Home Assistant's own tools do all else that a light can."""

import json

from homeassistant.components.llm import LLMTools
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.llm import LLM_API_ASSIST, IntentTool, LLMContext, ToolAnnotations

from .assist.sentences import exposed_lights
from .assist.set_effect import SetEffectIntent
from .const import DOMAIN
from .runtime.home import get_home

_TOOL = f"{DOMAIN}__set_effect"


@callback
def async_get_tools(hass: HomeAssistant, llm_context: LLMContext, api_id: str) -> LLMTools | None:
    if api_id != LLM_API_ASSIST or not llm_context.assistant:
        return None
    if not (lights := exposed_lights(hass, llm_context.assistant)):
        return None
    names = [state.name for light in lights if (state := hass.states.get(light.entity_id))]
    tool = IntentTool(
        _TOOL,
        SetEffectIntent(),
        title="Set effect",
        integration=DOMAIN,
        annotations=ToolAnnotations(idempotent=True, open_world=False),
    )
    library = get_home(hass).library.current
    settings = "; ".join(
        f"{name} ({setting.accepts}, {setting.meaning}), as in {setting.example}"
        for name, setting in library.settings.items()
    )
    prompt = (
        f"{_TOOL} works on these lights: {json.dumps(names, ensure_ascii=False)}. "
        f"Its effects: {', '.join(library.effects)}. "
        f"The user's presets: {json.dumps(list(library.presets), ensure_ascii=False)}. "
        f"Settings may follow an effect in brackets: {settings}. "
        f"Palettes: {', '.join(library.palettes)}."
    )
    return LLMTools([tool], prompt)

"""Lets a language model set effects. Home Assistant's own tools do all else that a light can."""

import json

from homeassistant.components.llm import LLMTools
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.llm import LLM_API_ASSIST, IntentTool, LLMContext, ToolAnnotations

from .assist.sentences import exposed_lights
from .const import DOMAIN
from .engine.effects import EFFECTS, PALETTES
from .intent import SetEffect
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
        SetEffect(),
        title="Set effect",
        integration=DOMAIN,
        annotations=ToolAnnotations(idempotent=True, open_world=False),
    )
    prompt = (
        f"{_TOOL} works on these lights: {json.dumps(names, ensure_ascii=False)}. "
        f"Its effects: {', '.join(EFFECTS)}. "
        f"The user's presets: {json.dumps(list(get_home(hass).presets.calls), ensure_ascii=False)}. "
        "Settings may follow an effect, as in Comet(speed=2, palette=Ocean), Chase(colors=red white) or "
        f"Sunrise(duration=20min). Palettes: {', '.join(PALETTES)}."
    )
    return LLMTools([tool], prompt)

"""Lets a language model set effects and save new ones. Home Assistant's own tools do all else."""

import json

from homeassistant.components.llm import LLMTools
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.llm import LLM_API_ASSIST, IntentTool, LLMContext, ToolAnnotations

from .assist.names import exposed_lights
from .assist.save_tool import SaveTool
from .assist.set_effect import SetEffectIntent
from .const import DOMAIN
from .engine.effects import BUILT_IN
from .home import get_home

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
    saved = get_home(hass).library
    own = "".join(
        f"The user's {each.kind.key}: {json.dumps(list(each.items), ensure_ascii=False)}. "
        for each in saved.collections
        # Scenes are entities, and Home Assistant lists those that are exposed.
        if each.items and each.kind.key != "scenes"
    )
    settings = "; ".join(
        f"{name} ({setting.hint}), as in {setting.example}"
        for name, setting in saved.current.settings.items()
    )
    prompt = (
        f"{_TOOL} works on these lights: {json.dumps(names, ensure_ascii=False)}. "
        f"Its effects: {', '.join(BUILT_IN.effects)}. "
        f"Palettes: {', '.join(BUILT_IN.palettes)}. "
        f"{own}Presets, playlists and formulas are set as effects. "
        f"Settings may follow an effect in brackets: {settings}."
    )
    return LLMTools([tool, SaveTool()], prompt)

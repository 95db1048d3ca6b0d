"""The tool with which a language model saves a preset, a palette, a playlist or a formula."""

from typing import override

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant
from homeassistant.helpers.llm import LLMContext, Tool, ToolAnnotations, ToolInput, ToolResult
import probatio

from ..const import DOMAIN
from ..core.errors import translated
from ..engine.effects.formula import compile_formula
from ..engine.effects.formula.functions import FUNCTIONS
from ..engine.effects.formula.inputs import INPUTS
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import find
from ..engine.parsing.typed import parse_choice, parse_flag, parse_name
from ..home import get_home

_KINDS = {
    "preset": ("effect", "rgb_color", "brightness_pct"),
    "palette": ("colors", "positions"),
    "playlist": ("steps", "duration", "fade", "shuffle", "repeat"),
    "formula": ("formula",),
}
"""Each with its fields."""
_FORMULA = (
    "For a formula: lines of `name = expression`, then a line that gives a pixel's colour, as in "
    "`palette(noise(x * 4, t)) * wave(t / 5)`. x and y run from 0 to 1, i from 1 to n, and t is seconds. "
    f"Colours' parts are from 0 to 1. Names: {', '.join(INPUTS)}. "
    f'Functions: {", ".join(FUNCTIONS)}, state("entity id")'
)
_STEP = {probatio.Required("effect"): str, probatio.Optional("duration"): float}


class SaveTool(Tool):
    """Calls a kind's save action as the user who is talking, so the action's checks all apply."""

    name = f"{DOMAIN}__save"
    title = "Save to the library"
    description = "Saves a new look for Pixel Chain lights under a name. It changes no light"
    integration = DOMAIN
    annotations = ToolAnnotations(idempotent=True, open_world=False)
    parameters = probatio.Schema(
        {
            probatio.Required("kind"): probatio.In(list(_KINDS)),
            probatio.Required(CONF_NAME): str,
            probatio.Optional(
                "replace", description="Only if the user wants what has this name changed"
            ): bool,
            probatio.Optional("effect", description="For a preset: an effect with its settings"): str,
            probatio.Optional("rgb_color", description="For a preset: a colour's name or hex code"): str,
            probatio.Optional("brightness_pct", description="For a preset"): int,
            probatio.Optional("colors", description="For a palette: names or hex codes"): [str],
            probatio.Optional("positions", description="For a palette: from 0 to 1, one a colour"): [float],
            probatio.Optional("steps", description="For a playlist: effects, presets or colours"): [_STEP],
            probatio.Optional("duration", description="For a playlist: the seconds of a step"): float,
            probatio.Optional("fade", description="For a playlist: the seconds of a cross-fade"): float,
            probatio.Optional("shuffle", description="For a playlist"): bool,
            probatio.Optional("repeat", description="For a playlist. True unless given"): bool,
            probatio.Optional("formula", description=_FORMULA): str,
        }
    )

    @override
    async def async_call(
        self, hass: HomeAssistant, tool_input: ToolInput, llm_context: LLMContext
    ) -> ToolResult:
        home, given, context = get_home(hass), tool_input.tool_args, llm_context.context
        with translated():
            singular = parse_choice(given.get("kind"), "kind", _KINDS)
            collection = home.library.collection(f"{singular}s")
            caller = await home.permissions.async_get_caller(context)
            caller.require_right_to_change(collection.kind)
            name = parse_name(given.get(CONF_NAME), CONF_NAME)
            # Anyone in the room can talk to a speaker, and an item may show on lights that aren't exposed.
            if holder := find(name, collection.items):
                if not (context and context.user_id):
                    raise InputError("voice_may_not_replace", name=holder)
                if not parse_flag(given.get("replace") or False, "replace"):
                    raise InputError("voice_name_in_use", name=holder)
            # Some models fill in every field, those of the other kinds too.
            fields = {key: given[key] for key in _KINDS[singular] if given.get(key) not in (None, "", [])}
            if singular == "formula":
                for entity_id in compile_formula(str(fields.get("formula", ""))).entities:
                    if not async_should_expose(hass, llm_context.assistant, entity_id):
                        raise InputError("voice_entity_not_exposed", entity=entity_id)
        await hass.services.async_call(DOMAIN, f"save_{singular}", {CONF_NAME: name, **fields}, True, context)
        return ToolResult(
            data={"saved": get_home(hass).library.collection(collection.kind.key).existing(name)}
        )

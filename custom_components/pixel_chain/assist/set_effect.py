"""The intent that sets an effect, for Assist and for language models."""

from collections.abc import Iterable
import re
from typing import Any, override

from homeassistant.components.light import ATTR_EFFECT, EFFECT_OFF
from homeassistant.const import ATTR_ENTITY_ID, SERVICE_TURN_ON, STATE_UNAVAILABLE, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import intent
import probatio

from ..const import DOMAIN
from ..control.permissions import Caller
from ..core.errors import translated
from ..engine.effects import MAX_TEXT, Library, make_call
from ..engine.model.errors import InputError
from ..home import get_home
from ..layout.registries import running_lights
from .sentences import INTENT_SET_EFFECT, as_spoken

_NO_EFFECT = ("off", "none", "nothing", "no", "solid")
_FILLER = re.compile(r"^(the|an?) | (effect|playlist|preset)$", re.IGNORECASE)
_WITH_PALETTE = re.compile(r"(.+?) (?:with|in) (?:the |my )?(.+) palette", re.IGNORECASE)
_STEPS: dict[str, dict[str, bool]] = {"next": {}, "previous": {"previous": True}, "random": {"random": True}}
"""The words that stand for `next_effect`, and its fields for each."""
_EFFECT_SLOT = "The effect; 'off' for plain light; or 'next', 'previous' or 'random', also within a playlist"


class SetEffectIntent(intent.IntentHandler):
    """Starts or ends an effect on the lights that a name, an area or a floor stands for."""

    intent_type = INTENT_SET_EFFECT
    description = "Starts an effect, preset or playlist on a Pixel Chain light, or those of an area or floor"

    @property
    @override
    def slot_schema(self) -> dict[Any, Any]:
        return {
            probatio.Required(ATTR_EFFECT, description=_EFFECT_SLOT): cv.string,
            probatio.Optional("name"): intent.non_empty_string,
            probatio.Optional("area"): intent.non_empty_string,
            probatio.Optional("floor"): intent.non_empty_string,
            probatio.Optional("preferred_area_id"): cv.string,
            probatio.Optional("preferred_floor_id"): cv.string,
        }

    @override
    async def async_handle(self, intent_obj: intent.Intent) -> intent.IntentResponse:
        hass = intent_obj.hass
        slots = {key: slot["value"] for key, slot in self.async_validate_slots(intent_obj.slots).items()}
        try:
            caller = await get_home(hass).permissions.async_get_caller(intent_obj.context)
            caller.require_read_of_library()
            with translated():
                effect = _effect_named(get_home(hass).library.current, slots[ATTR_EFFECT])
                states = _targets(hass, slots, intent_obj.assistant, caller)
            data: dict[str, Any] = {ATTR_ENTITY_ID: [state.entity_id for state in states]}
            if effect == EFFECT_OFF:
                data[ATTR_ENTITY_ID] = _lights_with_effects(hass, {state.entity_id for state in states})
            if isinstance(effect, str):
                data[ATTR_EFFECT] = effect
                await hass.services.async_call(
                    Platform.LIGHT, SERVICE_TURN_ON, data, True, intent_obj.context
                )
            else:
                await hass.services.async_call(DOMAIN, "next_effect", data | effect, True, intent_obj.context)
        except HomeAssistantError as error:
            raise intent.IntentHandleError(str(error)) from error
        response = intent_obj.create_response()
        kind = intent.IntentResponseTargetType.ENTITY
        response.async_set_results([intent.IntentResponseTarget(s.name, kind, s.entity_id) for s in states])
        return response


def _lights_with_effects(hass: HomeAssistant, entity_ids: set[str]) -> list[str]:
    """Return what to command so that these lights' effects end, and no segment that is off comes on."""
    home, running = get_home(hass), running_lights(hass)
    lights = {light.unique_id: light.entity_id for light in running}
    targets: list[str] = []
    for light in running:
        if light.entity_id in entity_ids:
            members = home.topology.members[light.unique_id]
            busy = [member for member in members if (look := home.states.look(member)).on and look.effect]
            if len(busy) == len(members):
                targets.append(light.entity_id)
            else:
                targets += [lights[member] for member in busy if member in lights]
    return list(dict.fromkeys(targets))


def _effect_named(library: Library, said: str) -> str | dict[str, bool]:
    """Return the text for `light.turn_on`, or else the fields for `next_effect`."""
    effects = (*library.effects, *library.presets)
    if name := _name_among(effects, said):
        return name
    bare = _FILLER.sub("", said.strip())
    if (word := as_spoken(bare)) in _NO_EFFECT:
        return EFFECT_OFF
    if word in _STEPS:
        return _STEPS[word]
    if len(bare) <= MAX_TEXT and (match := _WITH_PALETTE.fullmatch(bare)):
        effect = _name_among(effects, match[1]) or match[1]
        bare = f"{effect}(palette={_name_among(library.palettes, match[2]) or match[2]})"
    make_call(bare, library)
    return bare


def _name_among(names: Iterable[str], said: str) -> str | None:
    """Speech has no punctuation, and may add "the" or "effect"."""
    known = {as_spoken(name) or name: name for name in names}
    bare = _FILLER.sub("", said.strip())
    return known.get(as_spoken(said) or bare) or known.get(as_spoken(bare))


def _targets(
    hass: HomeAssistant, slots: dict[str, Any], assistant: str | None, caller: Caller
) -> list[State]:
    home = get_home(hass)
    items = {light.entity_id: light.unique_id for light in running_lights(hass)}
    name, area, floor = slots.get("name"), slots.get("area"), slots.get("floor")
    if not (said := name or area or floor):
        raise InputError("voice_no_target")
    result = intent.async_match_targets(
        hass,
        intent.MatchTargetsConstraints(name, area, floor, assistant=assistant),
        intent.MatchTargetsPreferences(slots.get("preferred_area_id"), slots.get("preferred_floor_id")),
        [state for entity_id in items if (state := hass.states.get(entity_id))],
    )
    if result.no_match_reason is intent.MatchFailedReason.DUPLICATE_NAME:
        raise InputError("voice_ambiguous", name=said)
    # Given no states at all, Home Assistant would have looked through the whole house.
    if not (states := [state for state in result.states if state.entity_id in items]):
        raise InputError("voice_no_light", name=said)
    caller.require_control(items[state.entity_id] for state in states)
    if not (states := [state for state in states if state.state != STATE_UNAVAILABLE]):
        raise InputError("voice_unavailable", name=said)
    widest = home.topology.widest(items[state.entity_id] for state in states)
    return [state for state in states if items[state.entity_id] in widest]

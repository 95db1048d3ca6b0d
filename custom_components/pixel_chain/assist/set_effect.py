"""The intent that sets an effect, for language models and for the user's own sentences."""

from collections.abc import Iterable
import re
from typing import Any, override

from homeassistant.components.light import ATTR_EFFECT
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import intent
import probatio

from ..engine.effects import MAX_TEXT, Library
from ..home import get_home
from .names import as_spoken
from .requests import Request, Verb, async_carry_out

_VERBS = {
    **dict.fromkeys(("off", "none", "nothing", "no", "solid"), Verb.STOP),
    **{
        verb.value: verb
        for verb in (Verb.NEXT, Verb.PREVIOUS, Verb.RANDOM, Verb.FASTER, Verb.SLOWER, Verb.REVERSE)
    },
}
"""The words that the slot takes in place of an effect."""
_FILLER = re.compile(r"^(the|an?) | (effect|playlist|preset)$", re.IGNORECASE)
_WITH_PALETTE = re.compile(r"(.+?) (?:with|in) (?:the |my )?(.+) palette", re.IGNORECASE)
_EFFECT_SLOT = (
    "The effect; 'off' for plain light; 'next', 'previous' or 'random', also within a playlist; "
    "or 'faster', 'slower' or 'reverse' for the one that runs"
)


class SetEffectIntent(intent.IntentHandler):
    """Starts, changes or ends an effect on the lights that a name, an area or a floor stands for."""

    intent_type = "PixelChainSetEffect"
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
        hass, home = intent_obj.hass, get_home(intent_obj.hass)
        slots = {key: slot["value"] for key, slot in self.async_validate_slots(intent_obj.slots).items()}
        request = _request(slots[ATTR_EFFECT], home.library.current)
        try:
            states = await async_carry_out(
                hass, home, request, slots, intent_obj.assistant, intent_obj.context
            )
        except HomeAssistantError as error:
            raise intent.IntentHandleError(str(error)) from error
        response = intent_obj.create_response()
        kind = intent.IntentResponseTargetType.ENTITY
        response.async_set_results([intent.IntentResponseTarget(s.name, kind, s.entity_id) for s in states])
        return response


def _request(said: str, library: Library) -> Request:
    effects = (*library.effects, *library.presets)
    if name := _name_among(effects, said):
        return Request(Verb.START, name)
    bare = _FILLER.sub("", said.strip())
    if verb := _VERBS.get(as_spoken(bare)):
        return Request(verb)
    if len(bare) <= MAX_TEXT and (match := _WITH_PALETTE.fullmatch(bare)):
        effect, palette = _name_among(effects, match[1]), _name_among(library.palettes, match[2])
        return Request(Verb.START, effect or match[1], palette or match[2])
    return Request(Verb.START, bare)


def _name_among(names: Iterable[str], said: str) -> str | None:
    """Speech has no punctuation, and may add "the" or "effect"."""
    known = {as_spoken(name) or name: name for name in names}
    bare = _FILLER.sub("", said.strip())
    return known.get(as_spoken(said) or bare) or known.get(as_spoken(bare))

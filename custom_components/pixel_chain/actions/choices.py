"""Fills the lists in the actions' forms from the library, so that they offer a home's presets too.

Home Assistant's own list of a light's effects needs an entity as the target: with an area, a device or no
target, that field is disabled.
"""

from pathlib import Path
from typing import Any

from homeassistant.components.light import ATTR_EFFECT, EFFECT_OFF
from homeassistant.const import ATTR_DOMAIN, ATTR_SERVICE, CONF_NAME, EVENT_SERVICE_REGISTERED
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import validate_selector
from homeassistant.helpers.service import async_set_service_schema
from homeassistant.util.yaml import load_yaml_dict

from ..const import DOMAIN
from ..library.library import HomeLibrary

_FORMS = Path(__file__).parent.parent / "services.yaml"
_OFFER_OFF = ("save_preset", "set_effect", "sweep")
"""The actions whose list of effects includes `off`."""

type Fields = dict[str, dict[str, Any]]


async def async_offer_choices(hass: HomeAssistant, library: HomeLibrary) -> None:
    """Describe the actions, and again whenever the library changes."""
    forms = await hass.async_add_executor_job(load_yaml_dict, _FORMS)
    described: dict[str, Fields] = {}

    def describe() -> None:
        for action, form in forms.items():
            fields = _with_choices((form or {}).get("fields", {}), _choices(library, action))
            if fields != described.get(action):
                described[action] = fields
                async_set_service_schema(hass, DOMAIN, action, {**(form or {}), "fields": fields})
                # Open pages fetch the descriptions again on this event, and on no other.
                hass.bus.async_fire(EVENT_SERVICE_REGISTERED, {ATTR_DOMAIN: DOMAIN, ATTR_SERVICE: action})

    describe()
    library.on_change(describe)


def _choices(library: HomeLibrary, action: str) -> dict[str, list[str]]:
    """Return what each field of an action offers."""
    effects = [name for name in library.effect_list if name != EFFECT_OFF]
    choices = {
        ATTR_EFFECT: [*effects, EFFECT_OFF] if action in _OFFER_OFF else effects,
        "effects": effects,
        "palette": list(library.current.palettes),
        "image": list(library.current.images),
    }
    for collection in library.collections:
        kind = collection.kind.singular
        # Every user gets these lists, and a scene is an entity that some may not read.
        if collection is not library.scenes and action in (f"delete_{kind}", f"rename_{kind}"):
            choices[CONF_NAME] = sorted(collection.items, key=str.casefold)
    return choices


def _with_choices(fields: Fields, choices: dict[str, list[str]]) -> Fields:
    filled = {}
    for key, field in fields.items():
        if "fields" in field:  # A section.
            filled[key] = {**field, "fields": _with_choices(field["fields"], choices)}
        elif options := choices.get(key):
            # A custom value lets settings follow the name, as in `Comet(speed=2)`.
            select = {"options": options, "custom_value": True, "mode": "dropdown", "sort": True}
            select |= {"multiple": key == "effects", "translation_key": key.removesuffix("s")}
            filled[key] = {**field, "selector": validate_selector({"select": select})}
        else:
            filled[key] = {**field, "selector": validate_selector(field["selector"])}
    return filled

"""`set_favorites`."""

from functools import partial

from homeassistant.core import ServiceCall
import probatio

from ..const import DOMAIN
from ..control.favorites import MAX_FAVORITES
from ..core.errors import translated
from ..engine.effects import parse_effect
from ..engine.model.errors import InputError
from ..engine.parsing.fields import as_list
from ..engine.parsing.typed import is_blank
from ..home import Home
from .schema import Field, action_schema, read_text
from .targets import targeted_lights, with_members

_ACTION, _EFFECTS = "set_favorites", "effects"


def register(home: Home) -> None:
    hass = home.hass
    schema = action_schema(hass, _ACTION, {_EFFECTS: Field(_read_texts, default=None)}, has_target=True)
    hass.services.async_register(
        DOMAIN, _ACTION, partial(_async_set, home), probatio.All(schema, partial(with_members, hass))
    )


def _read_texts(value: object, field: str) -> list[str]:
    if is_blank(value):
        return []
    listed = as_list([value] if isinstance(value, str) else value, field, MAX_FAVORITES)
    return [read_text(each, field) for each in listed if not is_blank(each)]


async def _async_set(home: Home, call: ServiceCall) -> None:
    caller = await home.permissions.async_get_caller(call.context)
    with translated(_ACTION):
        if not (lights := targeted_lights(home, call, "not_our_light")):
            raise InputError("action_finds_no_light")
        caller.require_control(lights)
        texts = home.favorites.read(call.data[_EFFECTS])
        # Somebody else's button would show what this user may not read. What is listed already may stay.
        for text in {text for light in lights for text in set(texts).difference(home.favorites.of(light))}:
            caller.require_read_of_effect(parse_effect(text, home.library.current))
    for light in lights:
        home.favorites.set(light, texts)

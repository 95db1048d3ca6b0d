"""`remove_pixels` and `insert_pixels`."""

from functools import partial

from homeassistant.const import ATTR_CONFIG_ENTRY_ID
from homeassistant.core import ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.helpers.service import async_get_config_entry, async_register_admin_service

from ..const import DOMAIN
from ..core.errors import translated
from ..editing.commit import get_editor
from ..editing.splicing import async_splice
from ..engine.model.layout import MAX_OUTPUTS, MAX_PIXELS
from ..engine.parsing.typed import PIXELS, parse_whole
from ..home import Home
from .schema import Field, action_schema, read_text

_PIXEL = partial(parse_whole, low=1, high=MAX_PIXELS, units=PIXELS)
_FIELDS = {
    ATTR_CONFIG_ENTRY_ID: Field(read_text),
    "output": Field(partial(parse_whole, low=1, high=MAX_OUTPUTS)),
    "count": Field(_PIXEL, default=1),
    "at": Field(_PIXEL, required=True),
}


def register(home: Home) -> None:
    for action, sign in (("remove_pixels", -1), ("insert_pixels", 1)):
        schema, handler = action_schema(home.hass, action, _FIELDS), partial(_async_splice, home, sign)
        async_register_admin_service(home.hass, DOMAIN, action, handler, schema, SupportsResponse.OPTIONAL)


async def _async_splice(home: Home, sign: int, call: ServiceCall) -> ServiceResponse:
    data = call.data
    entry = async_get_config_entry(home.hass, DOMAIN, data.get(ATTR_CONFIG_ENTRY_ID))
    make = partial(async_splice, home, entry, data.get("output"), data["at"], sign * data["count"])
    with translated(call.service):
        committed = await get_editor(home.hass).async_commit(make)
    return {"consequences": [*committed.consequences.sentences()]}

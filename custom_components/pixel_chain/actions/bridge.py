"""The actions of a whole bridge: its layout and its frame."""

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.const import ATTR_CONFIG_ENTRY_ID
from homeassistant.core import HomeAssistant, ServiceCall, ServiceResponse, SupportsResponse
from homeassistant.exceptions import Unauthorized, UnknownUser
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.service import async_get_config_entry, async_register_admin_service
import probatio

from ..const import DOMAIN
from ..runtime.editing import async_set_layout, layout_document
from ..runtime.errors import translated
from ..runtime.home import get_home
from ..runtime.hub import Hub, PixelChainConfigEntry

_ENTRY = probatio.Schema({probatio.Optional(ATTR_CONFIG_ENTRY_ID): cv.string})


def register(hass: HomeAssistant) -> None:
    hass.services.async_register(DOMAIN, "get_layout", _get_layout, _ENTRY, SupportsResponse.ONLY)
    hass.services.async_register(DOMAIN, "get_frame", _get_frame, _ENTRY, SupportsResponse.ONLY)
    schema = _ENTRY.extend({probatio.Required("layout"): cv.match_all})
    async_register_admin_service(hass, DOMAIN, "set_layout", _set_layout, schema)


def _hub(call: ServiceCall) -> Hub:
    entry_id = call.data.get(ATTR_CONFIG_ENTRY_ID)
    entry: PixelChainConfigEntry = async_get_config_entry(call.hass, DOMAIN, entry_id)
    return entry.runtime_data


async def _async_readable_hub(call: ServiceCall) -> Hub:
    """Return the bridge, if the caller may read all its lights."""
    hub = _hub(call)
    if call.context.user_id:
        if (user := await call.hass.auth.async_get_user(call.context.user_id)) is None:
            raise UnknownUser(context=call.context)
        for item_id in (*hub.layout.segments, *hub.layout.groups):
            if (light := hub.entity_id(item_id)) and not user.permissions.check_entity(light, POLICY_READ):
                raise Unauthorized(context=call.context, entity_id=light, permission=POLICY_READ)
    return hub


async def _get_layout(call: ServiceCall) -> ServiceResponse:
    hub = await _async_readable_hub(call)
    layout = layout_document(call.hass, hub.entry)
    if presets := get_home(call.hass).presets.document():
        layout["presets"] = presets
    return {"layout": layout}


async def _get_frame(call: ServiceCall) -> ServiceResponse:
    frame = (await _async_readable_hub(call)).connection.acknowledged
    return {"outputs": {str(output): frame[output].hex() for output in sorted(frame)}}


async def _set_layout(call: ServiceCall) -> None:
    hub = _hub(call)
    with translated():
        await async_set_layout(call.hass, hub.entry, call.data["layout"])
    await hub.async_settle()

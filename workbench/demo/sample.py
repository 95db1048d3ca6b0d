"""Add the sample bridge as a user would: through the config flow and the actions."""

from math import cos, sin, sqrt, tau
from typing import Any

from homeassistant.config_entries import SOURCE_USER, ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.util.yaml import load_yaml_dict

from ..tools import WorkbenchError
from .folder import TEMPLATES

DOMAIN = "pixel_chain"
_TREE_PIXELS = 300
_TREE_TURNS = 13


def _spruce() -> dict[str, str]:
    """Return the map of a string that winds up a cone, with its pixels about evenly spaced."""
    lines = []
    for pixel in range(_TREE_PIXELS):
        from_top = sqrt(1 - pixel / _TREE_PIXELS)
        angle, radius = from_top * _TREE_TURNS * tau, 0.36 * from_top
        lines.append(f"{radius * cos(angle):.4f},{radius * sin(angle):.4f},{1 - from_top:.4f}")
    return {"name": "Spruce", "data": "\n".join(lines)}


async def async_add_sample(hass: HomeAssistant) -> str:
    """Add the bridge and its layout and light it. Return the id of the last item added."""
    sample = await hass.async_add_executor_job(load_yaml_dict, TEMPLATES / "sample.yaml")
    # An interrupted first run may have got this far.
    entries = hass.config_entries.async_entries(DOMAIN)
    entry = entries[0] if entries else await _async_add_bridge(hass, sample["flow"])
    data = {"config_entry_id": entry.entry_id, "layout": sample["layout"] | {"maps": [_spruce()]}}
    await hass.services.async_call(DOMAIN, "set_layout", data, blocking=True)
    for look in sample["looks"]:
        await hass.services.async_call("light", "turn_on", dict(look), blocking=True)
    return list(entry.subentries)[-1]


async def _async_add_bridge(hass: HomeAssistant, answers: dict[str, dict[str, Any]]) -> ConfigEntry:
    flows = hass.config_entries.flow
    step = await flows.async_init(DOMAIN, context={"source": SOURCE_USER})
    while step["type"] is not FlowResultType.CREATE_ENTRY:
        if step.get("step_id") not in answers:
            raise WorkbenchError(f"The sample has no answer to this step of the flow: {step}")
        step = await flows.async_configure(step["flow_id"], dict(answers.pop(step["step_id"])))
    return step["result"]

"""What a bug report needs to know about a bridge, without keys or passwords."""

from dataclasses import asdict
from typing import Any

from homeassistant.components.diagnostics import REDACTED
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import CONF_DEVICE
from homeassistant.core import HomeAssistant

from .bridge.link import redact
from .editing.documents import layout_document
from .engine.inputs.protocols import INPUT_PROTOCOLS
from .home import get_home
from .hubs.hub import Hub, PixelChainConfigEntry
from .picture.stored_state import to_stored

_FRAME_BYTES = 96
"""The start of a frame shows the channel order and the levels, and the rest would only be long."""


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: PixelChainConfigEntry
) -> dict[str, Any]:
    layout = layout_document(hass, entry)
    for item in layout.get("inputs", ()):
        settings = INPUT_PROTOCOLS[item["protocol"]].settings
        item |= {key: REDACTED for key in item if key in settings and settings[key].is_secret}
    stored = {
        "device": redact(entry.data[CONF_DEVICE]),
        "options": dict(entry.options),
        "layout": layout,
    }
    return stored | _running(entry.runtime_data) if entry.state is ConfigEntryState.LOADED else stored


def _running(hub: Hub) -> dict[str, Any]:
    connection, home, now_s = hub.connection, get_home(hub.hass), hub.clock.now()
    error, relays = connection.error, hub.player.relays
    return {
        "bridge": connection.info and asdict(connection.info),
        "link": {
            "available": connection.available,
            "error": error and {"key": error.key, **error.placeholders},
            "frame_interval_s": connection.frame_interval_s,
            "frames_ahead": hub.player.playhead.depth,
            **asdict(connection.stats),
        },
        "timings": {output: asdict(timing) for output, timing in connection.timings.items()},
        "frame": {output: data[:_FRAME_BYTES].hex() for output, data in hub.shown_frame().items()},
        "looks": {item: to_stored(home.states[item], now_s, 0.0) for item in hub.layout.segments},
        "overlays": [
            {
                "name": each.name,
                "segments": list(each.offsets),
                "fill": each.fill(now_s),
                "ends_s": each.ends_s,
            }
            for each in home.overlays.over(hub.layout.segments)
        ],
        "presets": home.library.presets.document(),
        "supplies": {
            supply_id: {
                "current_ma": meter.current_ma,
                "power_w": meter.power_w,
                "limiting": meter.limiting,
                "ready": meter.ready,
                "relay": relays[supply_id].switch.state if supply_id in relays else None,
            }
            for supply_id, meter in hub.player.meters.items()
        },
        "inputs": {key: home.inputs.receivers[key].diagnostics() for key in hub.layout.inputs},
        "input_ports": {"addresses": home.inputs.ports.addresses, "flood_pauses": home.inputs.ports.pauses},
        "now_s": now_s,
    }

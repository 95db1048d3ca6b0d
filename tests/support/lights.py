"""Short words for using the lights of a Home Assistant in this process."""

from contextlib import contextmanager, nullcontext
from unittest.mock import AsyncMock, patch

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store
from homeassistant.setup import async_setup_component
import numpy as np
import pytest

from custom_components.pixel_chain.actions import async_setup_actions
from custom_components.pixel_chain.const import DOMAIN
from custom_components.pixel_chain.editing.commit import Editor
from custom_components.pixel_chain.engine.effects import EFFECTS
from custom_components.pixel_chain.home import Home, get_home

STRIP_EFFECTS = [name for name, effect in EFFECTS.items() if effect.category not in ("sign", "sound")]
"""What a strip lists in a home that has no sound input."""


def layout(segments, *, groups=None, supplies=(), **chain):
    """Return a document of one chain. Segments are `{name: pixels}`, and groups `{name: members}`."""
    return {
        "version": 1,
        "chains": [{"output": 1, "chip": "tm1804b", "pixels": 10, **chain}],
        "supplies": list(supplies),
        "segments": [{"name": name, **_fields(value, "pixels")} for name, value in segments.items()],
        "groups": [{"name": name, **_fields(value, "segments")} for name, value in (groups or {}).items()],
    }


def _fields(value, key):
    return value if isinstance(value, dict) else {key: value}


def _target(names):
    return [f"light.{name}" for name in names.split()]


async def on(hass, names, context=None, **fields):
    await hass.services.async_call("light", "turn_on", {"entity_id": _target(names), **fields}, True, context)


async def off(hass, names, **fields):
    await hass.services.async_call("light", "turn_off", {"entity_id": _target(names), **fields}, True)


async def act(hass, action, names=None, /, **fields):
    """Call one of our actions, on some lights or on none."""
    fields |= {"entity_id": _target(names)} if names else {}
    answers = action.startswith("get_")
    return await hass.services.async_call(DOMAIN, action, fields, True, return_response=answers)


def state(hass, name):
    """Return a light's state and attributes as one dictionary."""
    light = hass.states.get(f"light.{name}")
    return {"state": light.state, **light.attributes}


def pixels(data, width=3):
    return np.frombuffer(data, np.uint8).reshape(-1, width).astype(int)


def shown(board, output=1):
    return pixels(board.shown(output))


def colours(board, output=1):
    """Return what a strip shows as one hex word for each pixel."""
    return board.shown(output).hex(" ", 3).split()


def film(board, output=1):
    """Return every frame of an output so far: frames, pixels, channels."""
    return np.array([pixels(frame[output]) for frame in board.frames if output in frame])


async def take_scene(hass, names):
    assert await async_setup_component(hass, "scene", {})
    await hass.async_block_till_done()
    await hass.services.async_call(
        "scene", "create", {"scene_id": "taken", "snapshot_entities": _target(names)}, True
    )


async def apply_scene(hass, **fields):
    await hass.services.async_call("scene", "turn_on", {"entity_id": "scene.taken", **fields}, True)


@contextmanager
def refused(key, **placeholders):
    """Expect an error with this key, and a message that is translated and filled in."""
    with pytest.raises(HomeAssistantError) as raised:
        yield raised
    error = raised.value
    assert (error.translation_domain, error.translation_key) == (DOMAIN, key)
    assert placeholders.items() <= error.translation_placeholders.items()
    assert str(error) != key
    assert "{" not in str(error)


async def restart(hass, clock, *, down_s=0.0, power_cut=False):
    """Start the integration again with nothing but its storage. A power cut leaves no time to write."""
    entries = [e for e in hass.config_entries.async_entries(DOMAIN) if e.state is ConfigEntryState.LOADED]
    get_home(hass).clock.stop()
    with patch.object(Store, "_async_write_data", AsyncMock()) if power_cut else nullcontext():
        for entry in entries:
            await hass.config_entries.async_unload(entry.entry_id)
        hass.bus.async_fire(EVENT_HOMEASSISTANT_FINAL_WRITE)
        await hass.async_block_till_done()
    clock.stall(down_s)
    await (home := Home(hass)).async_start()
    await Editor(hass, home).async_start()
    await async_setup_actions(home)
    for entry in entries:
        assert await hass.config_entries.async_setup(entry.entry_id)
    await hass.async_block_till_done()

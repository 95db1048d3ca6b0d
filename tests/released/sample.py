"""A sample is the configuration folder that one release left behind, and what that release made of it.

    samples/VERSION/storage/      the files of `.storage`, as Home Assistant wrote them
    samples/VERSION/blueprints/   the user's copies: one edited, one deleted
    samples/VERSION/opened.json   what the release showed on opening all that: see `observe`
    samples/VERSION/effects.json  its palettes, and its effects with the settings of each
    samples/VERSION/backup.json   its backup of that home, from 2.0.0 on
    samples/VERSION/flash/        what each kind of bridge stores, from 2.0.0 on: see `flash.py`

`make_sample.py` writes one. A sample is never edited or made again.
"""

import json
from pathlib import Path
import shutil
import time

from homeassistant.helpers import (
    area_registry,
    category_registry,
    device_registry,
    entity_registry,
    floor_registry,
    issue_registry,
    label_registry,
    restore_state,
)
from homeassistant.helpers.json import json_dumps
from homeassistant.setup import async_setup_component

from .home import DOMAIN, get_layout

SAMPLES = Path(__file__).parent / "samples"
RELEASES = sorted(folder.name for folder in SAMPLES.glob("*"))
MADE_AT_S = 1_798_192_800
"""The Unix time at which every sample's home is built, so that its fades are under way whenever tests run."""
OPENED_AT_S = MADE_AT_S + 600
PAUSES_S = (0, 900, 3600)
"""Before each look at the home: the fades are under way at the first two, and over at the last."""


def read(release, name):
    return json.loads((SAMPLES / release / name).read_text(encoding="utf-8"))


def set_time(clock, unix_s):
    clock.unix_offset_s += unix_s - time.time()


def blueprints_folder(hass):
    return Path(hass.config.path("blueprints/automation", DOMAIN))


async def start(hass):
    """Start from what is in storage. The `hass` fixture must have left the registries unloaded."""
    await hass.config_entries.async_initialize()
    device_registry.async_setup(hass)
    for registry in (
        *(area_registry, category_registry, device_registry, entity_registry),
        *(floor_registry, issue_registry, label_registry, restore_state),
    ):
        await registry.async_load(hass)
    config = {"input_boolean": {"mains": {"initial": True}}}
    for component in ("input_boolean", "automation", DOMAIN):
        assert await async_setup_component(hass, component, config)
    await hass.async_block_till_done()


async def open_sample(hass, hass_storage, clock, release):
    folder = SAMPLES / release
    hass_storage.update({file.name: read(release, file) for file in (folder / "storage").iterdir()})
    shutil.copytree(folder / "blueprints", blueprints_folder(hass))
    set_time(clock, OPENED_AT_S)
    await start(hass)
    await clock.advance(2)


async def observe(hass, clock, boards):
    """Return all that a user can see of the home, as JSON."""
    entries = hass.config_entries.async_entries(DOMAIN)
    seen = {
        "bridges": {entry.title: await _bridge(hass, entry) for entry in entries},
        "entities": {
            entity.entity_id: _entity(hass, entity)
            for entity in entity_registry.async_get(hass).entities.values()
            if entity.platform == DOMAIN
        },
        "energy_kwh": {
            state.entity_id: float(state.state)
            for state in hass.states.async_all("sensor")
            if state.attributes.get("device_class") == "energy"
        },
        "moments": [],
    }
    for pause_s in PAUSES_S:
        clock.stall(pause_s)
        await clock.advance(1)
        seen["moments"].append({"states": _states(hass), "strips": await strips(hass, boards)})
    return json.loads(json_dumps(seen))


async def _bridge(hass, entry):
    return {
        "entry_id": entry.entry_id,
        "state": entry.state.value,
        "options": dict(entry.options),
        "items": {key: [item.subentry_type, item.title] for key, item in entry.subentries.items()},
        "layout": await get_layout(hass, entry.entry_id),
    }


def _entity(hass, entity):
    device = device_registry.async_get(hass).async_get(entity.device_id)
    fields = ("id", "name", "area_id", "hidden", "disabled", "entity_category", "config_subentry_id")
    return {field: getattr(entity, field) for field in fields} | {
        "device": device
        and {"id": device.id, "name": device.name_by_user or device.name, "area_id": device.area_id}
    }


def _states(hass):
    """A sensor's reading is left out: it depends on the moment of its last update."""
    return {
        state.entity_id: {
            **({} if state.domain == "sensor" else {"state": state.state}),
            **{key: value for key, value in state.attributes.items() if key != "effect_list"},
        }
        for state in hass.states.async_all(
            ("light", "sensor", "binary_sensor", "button", "input_boolean", "switch")
        )
    }


async def strips(hass, boards):
    """Return the bytes on every chain, by its bridge and output."""
    return {
        f"{entry.title}/{chain['output']}": boards[entry.title].shown(chain["output"]).hex()
        for entry in hass.config_entries.async_entries(DOMAIN)
        for chain in (await get_layout(hass, entry.entry_id))["chains"]
    }

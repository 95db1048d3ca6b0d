"""What holds for every edit and every backup, on layouts that Hypothesis draws."""

from copy import deepcopy
from itertools import pairwise
import json
from random import Random

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import label_registry as lr
from hypothesis import strategies as st
import numpy as np
import pytest

from custom_components.pixel_chain.const import DOMAIN
from custom_components.pixel_chain.layout.subentries import layout_of
from tests.support.disk import full_disk
from tests.support.flows import Flow, get_layout, set_layout
from tests.support.layouts import drawn, layout_documents
from tests.support.lights import act, layout, restart

from .test_restore import comparable, delete_all, get_backup

ENTITY_SETTINGS = st.fixed_dictionaries(
    {},
    optional={
        "name": st.sampled_from(["Mine", "*odd*"]),
        "icon": st.just("mdi:lamp"),
        "aliases": st.sampled_from([[], ["Reading lamp"], [er.COMPUTED_NAME, "Lampe"]]),
        "area_id": st.just("porch"),
        "labels": st.just({"outside"}),
        "hidden_by": st.sampled_from([None, er.RegistryEntryHider.USER]),
        "disabled_by": st.sampled_from([None, None, er.RegistryEntryDisabler.USER]),
        "new_entity_id": st.sampled_from(["mine", "desk", "shelf"]),
        "exposed": st.booleans(),
    },
)
DEVICE_SETTINGS = st.fixed_dictionaries(
    {},
    optional={"name_by_user": st.just("Ours"), "area_id": st.just("porch"), "labels": st.just({"outside"})},
)
FAULTS = [
    {"segments": [{"name": "Far", "pixels": "9/1"}]},
    {"groups": [{"name": "Some", "segments": ["Nobody"]}]},
    {"presets": [{"name": "Fine", "effect": "Comet"}, {"name": "Broken", "effect": "Xyzzy"}]},
    {"supplies": [{"name": "Box", "amps": 1, "relay": "switch.none"}]},
    {"chains": [{"output": 8, "chip": "sk6812_rgbw", "pixels": 2049}]},
    None,
]
"""Each is added to a valid document. None stands for a full disk."""


def customise(hass, entity_settings, device_settings):
    """Do to our entities and devices what a user can in Home Assistant's dialogs."""
    entities, devices = er.async_get(hass), dr.async_get(hass)
    ar.async_get(hass).async_get_or_create("Porch")
    lr.async_get(hass).async_get_label("outside") or lr.async_get(hass).async_create("Outside")
    ours = [each for each in entities.entities.values() if each.platform == DOMAIN]
    for entity, settings in zip(sorted(ours, key=lambda each: each.entity_id), entity_settings, strict=False):
        settings = dict(settings)
        if (exposed := settings.pop("exposed", None)) is not None:
            entities.async_update_entity_options(entity.entity_id, "conversation", {"should_expose": exposed})
        if name := settings.pop("new_entity_id", None):
            settings["new_entity_id"] = entities.async_get_available_entity_id(entity.domain, name)
        if "area_id" in settings:
            settings.setdefault("name", "Mine")  # Home Assistant gives an area only to an entity with a name.
        entities.async_update_entity(entity.entity_id, **settings)
    for device_id, settings in zip(
        dict.fromkeys(each.device_id for each in ours), device_settings, strict=False
    ):
        if device_id:
            devices.async_update_device(device_id, **settings)


def registries(hass):
    """Return what Home Assistant's own dialogs show, by entity id."""

    def row(entity):
        device = dr.async_get(hass).async_get(entity.device_id or "")
        return (
            (entity.name, entity.icon, entity.aliases, entity.area_id, entity.labels, entity.options),
            (
                entity.hidden,
                entity.disabled,
                hass.states.get(entity.entity_id) is None if entity.disabled else "",
            ),
            device and (device.name, device.name_by_user, device.area_id, device.labels),
        )

    return {key: row(each) for key, each in er.async_get(hass).entities.items() if each.platform == DOMAIN}


async def forget_everything(hass, clock):
    """Leave no more than a fresh Home Assistant has."""
    await delete_all(hass)
    await act(hass, "delete_scene", name="Evening")
    await clock.advance(1)
    er.async_get(hass).deleted_entities.clear()
    dr.async_get(hass)._deleted_devices.clear()
    lr.async_get(hass).async_delete("outside")
    for area in list(ar.async_get(hass).areas):
        ar.async_get(hass).async_delete(area)


async def test_every_backup_restores_to_the_same_home(hass, clock, plug, add_bridge, second_board):
    documents = layout_documents(relays=["switch.plug"]).filter(lambda document: document["segments"])
    settings = st.tuples(st.lists(ENTITY_SETTINGS, min_size=12), st.lists(DEVICE_SETTINGS, min_size=4))
    for (one, two, other), (first, later) in drawn(
        st.tuples(st.tuples(*[documents] * 3), st.tuples(settings, settings)), 4
    ):
        entry = await add_bridge(one, title="Hall")
        await add_bridge(two, second_board, title="Attic")
        await act(hass, "save_scene", name="Evening", entity_id=hass.states.async_entity_ids("light"))
        await clock.advance(1)
        customise(hass, *first)
        await clock.advance(31)
        backup, shown = await get_backup(hass), registries(hass)

        # Back from other settings and another layout.
        customise(hass, later[0][::-1], later[1][::-1])
        await set_layout(hass, entry, other | {"groups": [], "inputs": [], "buttons": []})
        for _ in range(2):
            await act(hass, "restore_backup", backup=json.dumps(backup))
            await clock.advance(31)
            assert registries(hass) == shown
            assert comparable(await get_backup(hass)) == comparable(backup)
            # And then onto a fresh home.
            await forget_everything(hass, clock)


async def test_a_restore_that_renames_a_light_keeps_the_name_that_its_user_gave_it(hass, add_bridge):
    entry = await add_bridge(layout({"Desk": "1-10"}))
    er.async_get(hass).async_update_entity("light.desk", name="Mine")
    backup, document = await get_backup(hass), await get_layout(hass, entry)
    document["segments"][0]["name"] = "Table"
    await set_layout(hass, entry, document)
    er.async_get(hass).async_update_entity("light.desk", name="Mine")
    await act(hass, "restore_backup", backup=backup)
    await hass.async_block_till_done()
    assert er.async_get(hass).async_get("light.desk").name == "Mine"


async def test_a_refused_edit_changes_nothing_then_or_later(hass, hass_storage, clock, board, add_bridge):
    entry = await add_bridge({"chains": []})
    documents = drawn(layout_documents(), len(FAULTS) + 1)
    for (present, wanted), fault in zip(pairwise(documents), FAULTS, strict=True):
        await set_layout(hass, entry, present)
        await hass.services.async_call("light", "turn_on", {"entity_id": "all"}, blocking=True)
        await clock.advance(200)

        async def everything():
            states = {
                each.entity_id: (each.state, each.attributes) for each in hass.states.async_all("light")
            }
            return await get_backup(hass), states, deepcopy(board.frames[-1])

        before = await everything()
        broken = wanted | {key: wanted.get(key, []) + more for key, more in (fault or {}).items()}
        with full_disk("" if fault is None else "none"), pytest.raises(HomeAssistantError):
            await set_layout(hass, entry, broken)
        await clock.advance(200)
        assert await everything() == before
        await restart(hass, clock, power_cut=True)
        assert await get_backup(hass) == before[0]


def lit_pixels(board, entry):
    """Return the output and the number of each pixel that is lit."""
    chains = layout_of(entry).chains.values()
    lit = set()
    for chain in chains:
        pixels = np.frombuffer(board.shown(chain.output), np.uint8)[: chain.length_bytes]
        lit |= {
            (chain.output, int(each)) for each in pixels.reshape(chain.pixels, -1).any(axis=1).nonzero()[0]
        }
    return lit


def plainly(document):
    """Take out what leaves some pixels of a lit segment dark, or lights one at a start."""
    segments = [each | {"night_light": False, "at_start": "restore"} for each in document["segments"]]
    chains = [each | {"max_brightness": 100, "supply": None} for each in document["chains"]]
    return document | {"segments": segments, "chains": chains}


async def test_no_edit_lights_a_pixel(hass, clock, board, add_bridge):
    entry, backup, stayed_lit = await add_bridge({"chains": []}), None, 0
    cases = drawn(layout_documents().map(plainly), 24)
    random = Random(1)
    for number, document in enumerate(cases):
        for light in sorted(hass.states.async_entity_ids("light")):
            action = random.choice(["turn_on", "turn_on", "turn_off"])
            fade = {"transition": 600 if action == "turn_off" and random.random() < 0.5 else 0}
            await hass.services.async_call("light", action, {"entity_id": light, **fade}, blocking=True)
        await clock.advance(1)
        before, layout, earlier = lit_pixels(board, entry), layout_of(entry), backup
        backup = await get_backup(hass)
        if number % 3 == 1 and layout.segments:
            segment, chain = (random.choice(list(each.values())) for each in (layout.segments, layout.chains))
            flow = await Flow.item(hass, entry, "segment", segment.name)
            await flow.submit(
                pixels=f"{chain.output}/1-{chain.pixels}", more={"shape": "line", "order": None}
            )
            assert flow.errors == {}
            if flow.step == "confirm":
                await flow.choose("accept")
        elif number % 3 == 2:
            await act(hass, "restore_backup", backup=earlier)
        else:
            await set_layout(hass, entry, document)
        await clock.advance(1)
        assert lit_pixels(board, entry) <= before
        await restart(hass, clock, power_cut=True)
        assert lit_pixels(board, entry) <= before
        stayed_lit += len(lit_pixels(board, entry))
    assert stayed_lit

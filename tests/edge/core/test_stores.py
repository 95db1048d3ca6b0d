"""What every store does about a failing disk, and about files of earlier and later versions."""

from copy import deepcopy
from unittest.mock import patch

from homeassistant.helpers import issue_registry as ir
import pytest

from custom_components.pixel_chain.library.presets import PresetKind
from tests.support.disk import full_disk
from tests.support.lights import act, layout, off, on, restart, state

DESK = layout({"Desk": "1-10"}, supplies=[{"name": "Hall", "amps": 5}], supply="Hall")
LOOKS, PRESETS = "pixel_chain.looks", "pixel_chain.presets"


def repairs(hass):
    issues = ir.async_get(hass).issues.values()
    return {(issue.translation_key, issue.translation_placeholders["file"]) for issue in issues}


def energy(hass):
    return hass.states.get("sensor.hall_energy").state


@pytest.mark.parametrize(("later_s", "power_cut"), [(0, False), (10, True)], ids=["at stop", "by itself"])
async def test_a_failed_write_is_tried_again(hass, clock, add_bridge, later_s, power_cut):
    await add_bridge(DESK)
    await on(hass, "desk")
    await clock.advance(3)
    with full_disk():
        await off(hass, "desk")
        await act(hass, "save_preset", name="Banner", effect="Gradient")
        await clock.advance(5)
    await clock.advance(later_s)
    assert not repairs(hass)
    await restart(hass, clock, power_cut=power_cut)
    assert state(hass, "desk")["state"] == "off"
    assert "Banner" in state(hass, "desk")["effect_list"]


async def test_a_write_that_goes_on_failing_is_a_repair_until_one_succeeds(hass, clock, add_bridge, caplog):
    await add_bridge(DESK)
    await clock.advance(3)
    with full_disk():
        await act(hass, "save_preset", name="Banner", effect="Gradient")
        await clock.advance(300)
        assert repairs(hass) == {("unwritable_store", PRESETS)}
    await clock.advance(31)
    assert not repairs(hass)
    assert caplog.text.count(f"Could not write {PRESETS}") == 1


async def test_energy_that_is_not_saved_is_neither_shown_nor_lost_by_a_reload(hass, clock, add_bridge):
    entry = await add_bridge(DESK)
    await on(hass, "desk")
    await clock.advance(20)
    before, watts = energy(hass), float(hass.states.get("sensor.hall_power").state)
    with full_disk():
        await clock.advance(340)
        await off(hass, "desk")
        await clock.advance(20)
        await hass.config_entries.async_reload(entry.entry_id)
        assert energy(hass) == before
    await clock.advance(31)
    await restart(hass, clock, power_cut=True)
    assert float(energy(hass)) == pytest.approx(watts / 10 / 1000, rel=0.03)


@pytest.mark.parametrize("version", [{"version": 99}, {"version": 1, "minor_version": 2}])
async def test_the_files_of_a_later_release_are_left_untouched(
    hass, hass_storage, clock, add_bridge, version
):
    await add_bridge(DESK)
    await on(hass, "desk")
    await clock.advance(20)
    keys = [LOOKS, PRESETS, *(key for key in hass_storage if key.startswith("pixel_chain.energy."))]
    later = {key: {"minor_version": 1, **version, "key": key, "data": {"from": "the future"}} for key in keys}
    hass_storage.update(deepcopy(later))
    await restart(hass, clock, power_cut=True)
    assert (state(hass, "desk")["state"], energy(hass)) == ("off", "unknown")
    await on(hass, "desk")
    await act(hass, "save_preset", name="Banner", effect="Gradient")
    await clock.advance(400)
    await restart(hass, clock)
    assert {key: file for key, file in hass_storage.items() if key.startswith("pixel_chain.")} == later
    assert repairs(hass) == {("newer_store", key) for key in keys}
    assert len(keys) == 3


async def test_an_old_file_passes_through_each_migration_once(hass, hass_storage, clock, add_bridge):
    hass_storage[PRESETS] = {"version": 1, "key": PRESETS, "data": {"presets": [{"Banner": "Gradient"}]}}
    migrations = {
        1: lambda item: {"pair": next(iter(item.items()))},
        2: lambda item: dict(zip(("name", "effect"), item["pair"], strict=True)),
    }
    with patch.multiple(PresetKind, version=3, migrations=migrations):
        await add_bridge(DESK)
        assert hass_storage[PRESETS]["version"] == 3
        await restart(hass, clock)
    await on(hass, "desk", effect="Banner")
    assert (state(hass, "desk")["effect"], repairs(hass)) == ("Banner", set())


async def test_a_file_whose_migration_fails_is_set_aside(hass, hass_storage, tmp_path, add_bridge):
    hass_storage[PRESETS] = {"version": 1, "key": PRESETS, "data": {"presets": [{}]}}
    (path := tmp_path / PRESETS).write_text("as it was")
    with (
        patch.multiple(PresetKind, version=2, migrations={1: lambda data: data["missing"]}),
        patch("custom_components.pixel_chain.core.store.Path", return_value=path),
    ):
        await add_bridge(DESK)
    issue = ir.async_get(hass).async_get_issue("pixel_chain", f"damaged_store_{PRESETS}")
    assert (tmp_path / issue.translation_placeholders["copy"]).read_text() == "as it was"


async def test_a_damaged_file_that_cannot_be_copied_is_not_overwritten(hass, hass_storage, clock, add_bridge):
    hass_storage[PRESETS] = {"version": 1, "key": PRESETS, "data": {"presets": [{"name": "Lost"}]}}
    with full_disk(PRESETS):
        await add_bridge(DESK)
    await act(hass, "save_preset", name="Banner", effect="Gradient")
    await clock.advance(5)
    assert hass_storage[PRESETS]["data"] == {"presets": [{"name": "Lost"}]}
    assert repairs(hass) == {("unreadable_store", PRESETS)}

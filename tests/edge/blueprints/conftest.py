from pathlib import Path

from homeassistant.core import CoreState
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import load_yaml, save_yaml
import pytest

from tests.support.lights import layout, restart, shown

STEPS = {f"Step {n}": str(n) for n in range(1, 5)}
STAIR = layout(STEPS, groups={"Stair": list(STEPS)}, pixels=4)
IS_DARK = [{"condition": "state", "entity_id": "binary_sensor.dark", "state": "on"}]


@pytest.fixture
def hass_config_dir(hass_tmp_config_dir):
    return hass_tmp_config_dir


@pytest.fixture
def folder(hass):
    return Path(hass.config.path("blueprints/automation/pixel_chain"))


@pytest.fixture
async def automate(hass, caplog):
    """Return what makes an automation of an installed blueprint, as the editor does."""
    assert await async_setup_component(hass, "automation", {})
    await hass.async_block_till_done()

    async def automate(name, **inputs):
        blueprint = {"path": f"pixel_chain/{name}.yaml", "input": inputs}
        automation = {"id": "test", "alias": "Test", "use_blueprint": blueprint}
        await hass.async_add_executor_job(
            save_yaml, hass.config.path("configuration.yaml"), {"automation": [automation]}
        )
        await hass.services.async_call("automation", "reload", blocking=True)
        await hass.async_block_till_done()
        assert hass.states.get("automation.test").state == "on"

    yield automate
    await hass.services.async_call("automation", "turn_off", {"entity_id": "all"}, True)
    assert [record.message for record in caplog.get_records("call") if record.levelname == "ERROR"] == []


async def load(hass, automations):
    save_yaml(hass.config.path("configuration.yaml"), {"automation": automations})
    await hass.services.async_call("automation", "reload", blocking=True)


@pytest.fixture
def interrupt(hass, clock):
    """Return what interrupts the automation in one of the usual ways. A restart takes `down_s`."""

    async def interrupt(how, down_s=0):
        (config,) = load_yaml(hass.config.path("configuration.yaml"))["automation"]
        if how == "restart":
            await load(hass, [])
            await restart(hass, clock, down_s=down_s)
            hass.set_state(CoreState.not_running)
            await load(hass, [config])
            hass.async_create_task(hass.async_start())
        elif how == "disable and enable":
            await hass.services.async_call("automation", "turn_off", {"entity_id": "automation.test"})
            await clock.advance(0.01)
            await hass.services.async_call("automation", "turn_on", {"entity_id": "automation.test"})
        elif how == "reload the bridge":
            (entry,) = hass.config_entries.async_entries("pixel_chain")
            hass.async_create_task(hass.config_entries.async_reload(entry.entry_id))
        elif how == "save":
            await load(hass, [config | {"description": f"Saved at {clock.elapsed_s}"}])
        else:
            await load(hass, [{"alias": "With no id", "use_blueprint": config["use_blueprint"]}])

    return interrupt


@pytest.fixture
async def stair(hass, clock, board, automate, add_bridge):
    """Return what sets sensors, lets time pass, and tells which steps are lit."""
    hass.states.async_set("binary_sensor.dark", "on")
    for end in ("bottom", "top"):
        hass.states.async_set(f"binary_sensor.{end}", "off")
    await add_bridge(STAIR)
    sensors = {"start_sensor": "binary_sensor.bottom", "end_sensor": "binary_sensor.top"}
    await automate("motion_stair_light", stair="light.stair", step_time=1, only_when=IS_DARK, **sensors)

    async def after(seconds, **sensors):
        for name, value in sensors.items():
            hass.states.async_set(f"binary_sensor.{name}", value)
        await clock.advance(seconds)
        return "".join(".#"[int(pixel.any())] for pixel in shown(board))

    return after

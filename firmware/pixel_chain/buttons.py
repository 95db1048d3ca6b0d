"""The `binary_sensor`s that are the bridge's buttons, and the actions that switch a button's light."""

from typing import Any

from esphome import automation
import esphome.codegen as cg
from esphome.components import binary_sensor
import esphome.config_validation as cv
from esphome.core import CORE

from .lights import Config

MAX_BUTTONS = 8

_COMMANDS = {"toggle": "PC_TOGGLE", "turn_on": "PC_TURN_ON", "turn_off": "PC_TURN_OFF"}
_COMMANDED = "pixel_chain_commanded"
_sensor_id = cv.use_id(binary_sensor.BinarySensor)


def buttons_schema(value: object) -> list[Any]:
    """Validate `buttons:`."""
    ids: list[Any] = cv.ensure_list(_sensor_id)(value)
    if len(ids) > MAX_BUTTONS:
        raise cv.Invalid(f"Too many buttons: a bridge has at most {MAX_BUTTONS}, and {len(ids)} are listed.")
    for index, sensor_id in enumerate(ids):
        if sensor_id in ids[:index]:
            raise cv.Invalid(f"'{sensor_id}' is listed twice.", [index])
    return ids


def _commanded_button(value: object) -> object:
    sensor_id = _sensor_id(value)
    CORE.data.setdefault(_COMMANDED, []).append(sensor_id)
    return sensor_id


def register_actions(bridge_type: object) -> None:
    """Add `pixel_chain.toggle`, `turn_on` and `turn_off`."""
    keys = {cv.GenerateID(): cv.use_id(bridge_type), cv.Required("button"): _commanded_button}
    schema = cv.maybe_simple_value(keys, key="button")
    for name, command in _COMMANDS.items():
        call = automation.ApplyCall(f"command({{}}, {command})", (("button", binary_sensor.BinarySensorPtr),))
        automation.register_apply_action(f"pixel_chain.{name}", schema, call)


def check_actions(config: Config) -> None:
    """Refuse an action on a sensor that is no button, since it would do nothing."""
    for sensor_id in CORE.data.get(_COMMANDED, []):
        if sensor_id not in config["buttons"]:
            raise cv.Invalid(f"An action names '{sensor_id}', so list it under 'buttons:'.")


async def buttons_to_code(bridge: Any, config: Config) -> None:
    """Give the bridge its buttons. Home Assistant shows each by its id."""
    for sensor_id in config["buttons"]:
        cg.add(bridge.add_button(await cg.get_variable(sensor_id), str(sensor_id)))

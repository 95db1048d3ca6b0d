"""Writes the lines that make an ESPHome device a bridge, from its board, its pins and its chips."""

from dataclasses import dataclass, replace

from homeassistant.config_entries import ConfigFlow
from homeassistant.helpers import selector
import probatio

from ..engine.model.chips import CHIPS, LABELS, Line
from ..engine.model.errors import InputError
from ..engine.model.layout import MAX_PIXELS
from ..engine.parsing.typed import parse_chip, parse_whole
from ..hubs.firmware import is_carried
from .form import Dropdown, Fields, FormFlow, Result, Values, Whole, choices, one_of

# As seen from the `esphome` folder in Home Assistant's config folder, where the ESPHome app keeps its YAML.
_CARRIED = "../custom_components/pixel_chain/firmware/packages"
_IN_A_COPY = "pixel-chain/firmware/packages"


@dataclass(frozen=True, slots=True)
class Esp32:
    """A board that has a package. Its `pins` leave out those for booting, flash, PSRAM, USB and the log."""

    outputs: int
    spi_buses: int
    pins: tuple[int, ...]


PACKAGES = {
    "esp32s3": Esp32(4, 2, (*range(4, 19), 21, 1, 2, *range(38, 43), 47, 48)),
    "esp32": Esp32(8, 2, (4, 13, 14, 18, 19, 21, 22, 23, 25, 26, 27, 32, 33, 16, 17)),
    "esp32c3": Esp32(2, 1, (3, 4, 5, 6, 7, 10, 0, 1)),
}


@dataclass(frozen=True, slots=True)
class _Output:
    """One item under `outputs:`."""

    pin: str
    chip: str
    max_pixels: int
    clock_pin: str | None = None


def _yaml(folder: str, package: str, outputs: list[_Output]) -> str:
    buses, items = [], []
    for number, each in enumerate(outputs, 1):
        wire = f"pin: {each.pin}"
        if each.clock_pin:
            bus = f"pixel_chain_bus_{number}"
            buses.append(f"  - {{id: {bus}, mosi_pin: {each.pin}, clk_pin: {each.clock_pin}}}")
            wire = f"spi_id: {bus}"
        items.append(f"    - {{{wire}, chip: {each.chip}, max_pixels: {each.max_pixels}}}")
    lines = ["packages:", f"  pixel_chain: !include {folder}/{package}.yaml", ""]
    lines += ["spi:", *buses, ""] if buses else []
    return "\n".join([*lines, "pixel_chain:", "  outputs:", *items])


class EsphomeSteps(FormFlow, ConfigFlow):
    """A detour from the first form, which it returns to."""

    _package: str
    _outputs: list[_Output]
    _wants_another: bool

    async def async_step_esphome_board(self, user_input: Values | None = None) -> Result:
        if user_input is None:
            field = probatio.Required("board", default=next(iter(PACKAGES)))
            return self.show("esphome_board", {field: choices(PACKAGES, "esp32")})
        self._package, self._outputs = user_input["board"], []
        return self._show_output()

    async def async_step_esphome_output(self, user_input: Values | None = None) -> Result:
        if user_input is None:
            return self._show_output()
        try:
            chip = parse_chip(user_input["chip"], "chip")
            pixels = parse_whole(user_input["pixels"], "pixels", 1, MAX_PIXELS)
        except InputError as error:
            return self._show_output(user_input, error)
        is_clocked = CHIPS[chip].framing.line is Line.CLOCKED
        buses = PACKAGES[self._package].spi_buses
        if is_clocked and sum(bool(output.clock_pin) for output in self._outputs) == buses:
            return self._show_output(user_input, InputError("no_spi_bus_left", field="chip", most=buses))
        self._outputs.append(_Output(user_input["pin"], chip, pixels))
        self._wants_another = user_input.get("another", False)
        return await self.async_step_esphome_clock() if is_clocked else await self._async_go_on()

    async def async_step_esphome_clock(self, user_input: Values | None = None) -> Result:
        if user_input is None:
            return self.show("esphome_clock", self._pin_field(), number=str(len(self._outputs)))
        self._outputs[-1] = replace(self._outputs[-1], clock_pin=user_input["pin"])
        return await self._async_go_on()

    async def _async_go_on(self) -> Result:
        return self._show_output() if self._wants_another else await self.async_step_esphome_yaml()

    def _pin_field(self) -> Fields:
        taken = {pin for output in self._outputs for pin in (output.pin, output.clock_pin)}
        pins = {name: name for pin in PACKAGES[self._package].pins if (name := f"GPIO{pin}") not in taken}
        return {probatio.Required("pin", default=next(iter(pins))): one_of(pins)}

    def _show_output(self, values: Values | None = None, error: InputError | None = None) -> Result:
        board, number = PACKAGES[self._package], len(self._outputs) + 1
        fields: Fields = {
            **self._pin_field(),
            probatio.Required("chip"): Dropdown(LABELS, "chip", searchable=True),
            probatio.Required("pixels"): Whole(1, MAX_PIXELS),
        }
        if number < board.outputs:
            fields[probatio.Optional("another", default=False)] = selector.BooleanSelector()
        return self.show("esphome_output", fields, values, error, number=str(number))

    async def async_step_esphome_yaml(self, user_input: Values | None = None) -> Result:
        if user_input is not None:
            return await self.async_step_user()
        if await self.hass.async_add_executor_job(is_carried, f"packages/{self._package}.yaml"):
            return self.show("esphome_yaml", {}, yaml=_yaml(_CARRIED, self._package, self._outputs))
        return self.show("esphome_yaml_for_copy", {}, yaml=_yaml(_IN_A_COPY, self._package, self._outputs))

    async def async_step_esphome_yaml_for_copy(self, user_input: Values | None = None) -> Result:
        """Show the same for an integration that is not a release, and so carries no packages."""
        return await self.async_step_esphome_yaml(user_input)

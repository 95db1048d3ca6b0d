"""The YAML that the first form writes, as ESPHome reads it beside an installed release."""

import re

import pytest

from custom_components.pixel_chain.flows.esphome_yaml import PACKAGES
from custom_components.pixel_chain.hubs import firmware
from tests.esphome_port.device import BASE, Device, arguments
from tests.support.flows import Flow


async def at_output(hass, board):
    flow = await (await Flow.config(hass)).submit(write_yaml=True)
    return await flow.submit(board=board)


def written(flow):
    return re.search(r"(?s)```yaml\n(.*)```", flow.description)[1]


@pytest.mark.parametrize(("board", "outputs"), [("esp32", 8), ("esp32s3", 4), ("esp32c3", 2)])
async def test_esphome_takes_it_from_the_config_folder(hass, tmp_path, monkeypatch, board, outputs):
    device = Device.beside_a_release(tmp_path)
    monkeypatch.setattr(firmware, "FOLDER", tmp_path / "custom_components/pixel_chain/firmware")

    flow, pins = await at_output(hass, board), []
    while flow.step == "esphome_output":
        pins.append(flow.labels("pin")[-1])
        another = {"another": True} if "another" in flow.fields else {}
        await flow.submit(pin=pins[-1], chip="TM1804B", pixels=f" {10 * len(pins)} ", **another)

    code = await hass.async_add_executor_job(device.generate, BASE + written(flow))
    assert [f"GPIO{pin}" for pin in arguments(code, "set_pin")] == pins
    assert arguments(code, "set_num_leds") == [str(10 * n) for n in range(1, outputs + 1)]
    assert (await flow.submit()).step == "user"


async def test_a_clocked_chip_gets_a_clock_pin_and_a_bus_while_there_is_one(hass, tmp_path, monkeypatch):
    monkeypatch.setattr(firmware, "FOLDER", tmp_path)
    flow = await at_output(hass, "esp32c3")
    await flow.submit(pin="GPIO4", chip="APA102", pixels=10, another=True)
    assert "GPIO4" not in flow.labels("pin")
    await flow.submit(pin="GPIO3")
    assert (await flow.submit(chip="ws2801", pixels=20)).errors == {"chip": "no_spi_bus_left"}
    await flow.submit(chip="tm1814", pixels=20)

    code = await hass.async_add_executor_job(Device(tmp_path).generate, BASE + written(flow))
    # The bus's clock and data, and then the light's pin.
    assert [re.sub(r"\D", "", pin) for pin in arguments(code, "set_pin")] == ["3", "4", "5"]
    assert "SpiWire(pixel_chain_bus_1, 2000000)" in code
    assert arguments(code, "set_interface") == ["SPI2_HOST"]


def test_esphome_warns_of_no_pin_that_is_offered(tmp_path):
    device = Device(tmp_path)
    for name, board in PACKAGES.items():
        outputs = ", ".join(f"{{platform: gpio, id: out{pin}, pin: {pin}}}" for pin in board.pins)
        assert "WARNING" not in device.check(f"{BASE}esp32: {{variant: {name}}}\noutput: [{outputs}]\n")


async def test_a_checkout_names_a_copy_of_the_repository_and_bad_input_is_named(hass, tmp_path, monkeypatch):
    monkeypatch.setattr(firmware, "FOLDER", tmp_path)
    flow = await at_output(hass, "esp32c3")
    assert (await flow.submit(chip="ws2812b", pixels=2049)).errors == {"pixels": "out_of_range"}
    assert list((await flow.submit(chip="x}\nevil:", pixels=1)).errors) == ["chip"]
    await flow.submit(chip="ws2812b")
    assert "!include pixel-chain/firmware/packages/esp32c3.yaml" in written(flow)
    assert written(flow).endswith("outputs:\n    - {pin: GPIO3, chip: ws2812b, max_pixels: 1}\n")
    assert (await flow.submit()).step == "user"

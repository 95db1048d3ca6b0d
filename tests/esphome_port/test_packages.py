"""What ESPHome makes of the packages: `esphome config` and code generation."""

import ast
from itertools import batched
import re
import shutil
import subprocess
from textwrap import dedent

import numpy as np
import pytest
import yaml

from custom_components.pixel_chain.engine.model.chips import CHIPS, Line, Timing
from workbench.emulators.emulate_esphome import ESPHOME, esphome_program
from workbench.paths import FIRMWARE, INTEGRATION, ROOT
from workbench.tools import run_tool

from .device import BASE, Device, arguments, bridge_yaml

# From the datasheets, in ns: T0H, T1H and the period. The TC1903's lows bound its period.
DATASHEETS = {
    "tm1803": ((500, 900), (1600, 2000), (2400, 2600)),
    "tm1804_slow": ((600, 780), (1300, 2000), (2400, 2600)),
    "tm1804": ((300, 390), (650, 1000), (1250, 2500)),
    "tm1804b": ((310, 410), (650, 1000), (1250, 2500)),
    "tm1923": ((250, 410), (650, 1000), (1250, 2500)),
    "tc1903": ((250, 350), (850, 950), (1100, 1300)),
}
ONE_WIRE = [chip.id for chip in CHIPS.values() if chip.framing.line is not Line.CLOCKED]
BUS = "spi: [{id: bus, clk_pin: 25, mosi_pin: 26%s}]\n"
ON_BUS = {"pin": None, "spi_id": "bus", "chip": "apa102"}
ACTION = """\
binary_sensor: [{platform: template, id: wall}]
interval: [{interval: 1h, then: [pixel_chain.toggle: wall]}]
"""
DOCUMENTED = [
    dedent(text) for text in re.findall(r"(?s)```yaml\n(.*?) *```", (ROOT / "docs/esphome.md").read_text())
]
STATUS_LED = """\
light:
  - {platform: esp32_rmt_led_strip, name: Led, pin: 10, num_leds: 1, chipset: WS2812, channel_colors: GRB%s}
"""


@pytest.fixture
def device(tmp_path):
    return Device(tmp_path)


def on_the_pin_ns(written_ns):
    """The arithmetic of set_led_params in esp32_rmt_led_strip: single precision, cut to ticks of 80 MHz."""
    return int(np.float32(80e6) / np.float32(1e9) * np.float32(written_ns)) * 12.5


def tcp_window(device):
    """Return its bytes, and the places in its mailbox."""
    options = dict(re.findall(r"CONFIG_LWIP_TCP_(\w+)=(\d+)", (device.build / "sdkconfig.hall").read_text()))
    return int(options["WND_DEFAULT"]), int(options["RECVMBOX_SIZE"])


def waveforms(code):
    """Return for each output the timing on its pin, having checked that Home Assistant is told the same."""
    made = []
    outputs = [each for each in arguments(code, "add_output") if "LightWire" in each]
    for light, output in zip(arguments(code, "set_led_params"), outputs, strict=True):
        t0h, t0l, t1h, t1l = (on_the_pin_ns(int(time)) for time in light.split(",")[:4])
        told = Timing(**{name: int(time) for name, time in re.findall(r"\.(\w+_ns) = (\d+)", output)})
        assert (t0h, t1h, t0h + t0l, t1h + t1l) == (told.t0h_ns, told.t1h_ns, told.period_ns, told.period_ns)
        made.append(told)
    return made


@pytest.mark.parametrize("chip_ids", list(batched(ONE_WIRE, 8, strict=False)), ids=lambda ids: ids[0])
def test_every_chip_is_inside_its_windows_after_rounding(device, chip_ids):
    code = device.generate(bridge_yaml("esp32", *({"chip": chip_id} for chip_id in chip_ids)))

    orders = arguments(code, "set_channel_colors")
    for chip_id, timing, order in zip(chip_ids, waveforms(code), orders, strict=True):
        assert CHIPS[chip_id].windows.violation(timing) is None, chip_id
        assert timing.reset_ns >= 300_000
        figures = (timing.t0h_ns, timing.t1h_ns, timing.period_ns)
        for figure, (least, most) in zip(figures, DATASHEETS.get(chip_id, ()), strict=False):
            assert least <= figure <= most, chip_id
        white = "3" if len(CHIPS[chip_id].order) == 4 else "light::ChannelColors::NO_WHITE"
        assert f".r = 0, .g = 1, .b = 2, .w = {white}" in order, chip_id


def test_wide_pixels_headers_and_trailers_go_through_a_longer_light_and_idle_high_is_inverted(device):
    # For 100 pixels: the light's LEDs, and their bytes that are left for pixels.
    sizes = {
        "ws2805": (167, 501),
        "fw1906": (200, 600),
        "ws2814": (100, 400),
        "ucs8904": (200, 800),
        "tm1814": (102, 400),
        "tm1914": (102, 300),
        "sm16825": (338, 1010),  # one pixel more, so that the trailer ends the light
    }
    behind_an_inverter = {"chip": "tm1829", "pin": {"number": 23, "inverted": True}}
    code = device.generate(bridge_yaml("esp32", *({"chip": chip} for chip in sizes), behind_an_inverter))

    made = zip(arguments(code, "set_num_leds"), re.findall(r"max_bytes = (\d+)", code), strict=True)
    assert [(int(leds), int(size)) for leds, size in made] == [*sizes.values(), (100, 300)]
    assert re.findall(r"_(\d)->set_inverted\(true\)", code) == ["5", "6"]


def test_chip_names_as_people_type_them(device):
    typed = {
        "TM1804B": "tm1804b",
        " tm-1804 b ": "tm1804b",
        "TM1804 Slow": "tm1804_slow",
        "tm1804 (set to vdd)": "tm1804_slow",
        "TM1804": "tm1804",
        "\uff34\uff23\uff11\uff19\uff10\uff13": "tc1903",
        "SK6812 RGBW": "sk6812_rgbw",
        "ws2812": "ws2812b",
    }
    printed = device.check(bridge_yaml("esp32", *({"chip": name} for name in typed)))

    assert re.findall(r"chip: (\w+)", printed) == list(typed.values())


@pytest.mark.parametrize(
    ("board", "lengths", "symbols", "dma_pins"),
    [
        ("esp32", [10] * 8, [64] * 8, []),
        ("esp32", [10, 30, 20], [128, 192, 192], []),
        ("esp32s3", [10, 2048, 10, 10], [48, 1024, 48, 48], ["5"]),
        ("esp32s3", [1, 2], [144, 1024], ["5"]),
        ("esp32c3", [10, 10], [48, 48], []),
    ],
)
def test_a_package_shares_out_all_the_rmt_memory(device, board, lengths, symbols, dma_pins):
    code = device.generate(bridge_yaml(board, *({"max_pixels": length} for length in lengths)))

    assert arguments(code, "set_num_leds") == [str(length) for length in lengths]
    assert arguments(code, "set_rmt_symbols") == [str(each) for each in symbols]
    assert re.findall(r"(\w+)->set_use_dma\(true\)", code) == [
        light for light, pin in re.findall(r"(\w+)->set_pin\((\d+)\)", code) if pin in dma_pins
    ]
    assert arguments(code, "set_use_psram") == ["false"] * len(lengths)
    assert "CONFIG_RMT_TX_ISR_CACHE_SAFE=y" in (device.build / "sdkconfig.hall").read_text()
    assert ("CONFIG_GDMA_CTRL_FUNC_IN_IRAM=y" in (device.build / "sdkconfig.hall").read_text()) == bool(
        dma_pins
    )


def test_a_remote_receiver_can_share_the_interrupt_and_only_chips_that_hold_are_repeated_seldom(device):
    outputs = ({"chip": chip} for chip in ("tm1804b", "ws2812b", "tc1903", "fast", "custom", "tm1803"))
    code = device.generate(bridge_yaml("esp32", *outputs) + "remote_receiver: {pin: 25, rmt_symbols: 64}\n")

    assert "CONFIG_RMT_TX_ISR_CACHE_SAFE=y" not in (device.build / "sdkconfig.hall").read_text()
    assert re.findall(r"repeat_ms = (\d+)", code) == ["0", "1000", "0", "0", "0", "1000"]


def test_a_package_keeps_the_device_awake_and_brings_the_one_core(device):
    plain = device.generate(f"{BASE}esp32: {{variant: esp32}}\n")
    code = device.generate(bridge_yaml("esp32", {}) + "mqtt: {broker: home}\n")

    assert "WIFI_POWER_SAVE_LIGHT" in plain
    assert "WIFI_POWER_SAVE_LIGHT" not in code
    for part in ("api", "wifi", "mqtt"):
        assert re.search(rf"{part}_\w*->set_reboot_timeout\(0\)", code), part
    # The last argument tells whether failed starts are counted in flash, where a power cut leaves them.
    assert re.search(r"should_enter_safe_mode\([^)]*, true\)", plain)
    assert re.search(r"should_enter_safe_mode\([^)]*, false\)", code)
    assert tcp_window(device) == (34_560, 26)
    assert arguments(code, "set_uart_parent") == ["pixel_chain_port"]
    for source in (FIRMWARE / "pixel_chain_core").glob("*.[ch]"):
        copy = device.build / "src/esphome/components/pixel_chain_core" / source.name
        assert copy.read_bytes() == source.read_bytes()


def test_the_users_own_reboot_and_a_wider_window_are_kept(device):
    text = bridge_yaml("esp32", {}).replace("ssid: home", "ssid: home, reboot_timeout: 1h")
    code = device.generate(text + "network: {enable_high_performance: true}\n")

    assert re.search(r"wifi_\w*->set_reboot_timeout\(3600000\)", code)
    assert tcp_window(device) == (65_534, 64)


def test_a_device_keeps_its_sensor_and_its_status_led(device):
    others = """\
esp32: {board: esp32-s3-devkitc-1}
uart: {id: co2_uart, rx_pin: 17, tx_pin: 18, baud_rate: 9600}
sensor: [{platform: mhz19, co2: {name: CO2}}]
"""
    code = device.generate(bridge_yaml("esp32s3", {}, {}) + others + STATUS_LED % ", rmt_symbols: 48")

    assert sorted(arguments(code, "set_uart_parent")) == ["co2_uart", "pixel_chain_port"]
    assert sorted(map(int, arguments(code, "set_rmt_symbols"))) == [48, 96, 1024]
    assert "CONFIG_RMT_TX_ISR_CACHE_SAFE=y" not in (device.build / "sdkconfig.hall").read_text()


def test_a_custom_timing_is_rounded_and_reported_as_made(device):
    timing = {"t0h_ns": 510, "t1h_ns": 1190, "period_ns": 2499, "reset_ns": 500_000}
    pin = {"number": "GPIO16", "inverted": True}
    code = device.generate(bridge_yaml("esp32", {"chip": "custom", "timing": timing, "pin": pin}))

    assert waveforms(code) == [Timing(500, 1200, 2500, 500_000)]
    assert arguments(code, "set_inverted") == ["true"]
    assert '"GPIO16"' in arguments(code, "add_output")[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            bridge_yaml("esp32", {"chip": "tm1840b"}),
            "Unknown chip 'tm1840b'. Did you mean 'tm1804b'? The chips are: tm1803,",
        ),
        (bridge_yaml("esp32", *[{}] * 9), "Too many outputs: a bridge has at most 8, and 9 are listed."),
        (bridge_yaml("esp32s3", *[{}] * 5), "Too many outputs: an ESP32-S3 has 4, and 5 are listed."),
        (bridge_yaml("esp32c3", *[{}] * 3), "Too many outputs: an ESP32-C3 has 2, and 3 are listed."),
        (bridge_yaml("esp32c3", {}) + STATUS_LED % "", "leaves 0 for 1. Give those 'rmt_symbols: 48'"),
        (bridge_yaml("esp32"), "List at least one output"),
        (bridge_yaml("esp32", {"max_pixels": 2049}), "must be at most 2048"),
        (bridge_yaml("esp32", {"max_pixels": None}), "Add 'max_pixels'"),
        (bridge_yaml("esp32", {"pin": 34}), "does not support output"),
        (bridge_yaml("esp32", {"pin": 4}, {"pin": 4}), "Pin 4 is used in multiple places"),
        (
            bridge_yaml("esp32", {"timing": {"t0h_ns": 420}}),
            "TM1804B needs a T0H of at most 410 ns, not 420.",
        ),
        (bridge_yaml("esp32", {"chip": "custom", "timing": {"t0h_ns": 1000}}), "must be less than t1h_ns"),
        (bridge_yaml("esp32", {}) + "serial_proxy: !remove\n", "Include the package for your board"),
        (
            bridge_yaml("esp32c3", {}) + "esp32: {variant: esp32c6}\n",
            "set up an addressable light and give its 'light_id'",
        ),
        (BASE + DOCUMENTED[-1].replace("chip: tm1804b", "chip: tc1903"), "'bit1_high: 925ns'"),
        (bridge_yaml("esp32", {"chip": "ws2801"}), "WS2801 has a clock wire. Add a bus"),
        (bridge_yaml("esp32", ON_BUS) + BUS % ", interface: software", "would run in software"),
        (bridge_yaml("esp32", ON_BUS, ON_BUS) + BUS % "", "to this output alone"),
        (BASE + DOCUMENTED[-1].replace("chip: tm1804b", "chip: tm1914"), "needs 'inverted: true'"),
        (
            bridge_yaml("esp32", {}) + ACTION,
            "An action names 'wall', so list it under 'buttons:'.",
        ),
        (BASE + DOCUMENTED[-1].replace(": RGB", ": GRB"), "'channel_colors: RGB'"),
        (BASE + DOCUMENTED[-1].replace("use_psram: false", "name: Strip"), "Remove 'name'"),
    ],
    ids=lambda value: "" if "\n" in value else value[:40],
)
def test_a_mistake_gets_a_plain_message(device, text, message):
    assert message in device.refusal(text)


def test_outputs_that_may_not_fit_in_ram_get_a_warning(device):
    assert "takes 365 kB of RAM" in device.check(bridge_yaml("esp32", *[{"max_pixels": 2048}] * 8))


def _copy_of_repository(folder, *, with_table=True):
    shutil.copytree(FIRMWARE, folder / "firmware")
    if with_table:
        table = INTEGRATION / "engine" / "model" / "chips.py"
        (folder / table.relative_to(ROOT)).parent.mkdir(parents=True)
        shutil.copy(table, folder / table.relative_to(ROOT))
    return folder


def test_a_copy_of_firmware_alone_says_what_is_missing(device):
    _copy_of_repository(device.folder / "part", with_table=False)

    printed = device.refusal(bridge_yaml("esp32", {}).replace("pixel-chain/", "part/"))

    assert "Copy all of Pixel Chain" in printed


@pytest.mark.parametrize("example", DOCUMENTED, ids=range(len(DOCUMENTED)))
def test_every_example_in_the_docs_is_valid_and_generates(device, example):
    if "REPOSITORY_URL" in example:
        repository = _copy_of_repository(device.folder / "remote")
        for command in ("init", "add .", "-c user.name=test -c user.email=test@localhost commit -m test"):
            subprocess.run(["git", *command.split()], cwd=repository, check=True, capture_output=True)
        example = example.replace("REPOSITORY_URL", repository.as_uri())

    if "../custom_components" in example:
        device = Device.beside_a_release(device.folder)

    if "packages:" not in example:
        example = "packages: [!include pixel-chain/firmware/packages/esp32s3.yaml]\n" + example
    printed = device.check(BASE + example)

    assert "Configuration is valid" in printed
    assert "WARNING" not in printed
    one_wire_outputs = example.count("chip: ") - example.count("spi_id: ")
    assert len(waveforms(device.generate(BASE + example))) == one_wire_outputs


def test_the_workflow_compiles_every_boards_package_with_our_esphome(tmp_path):
    """We go as far as code generation, and the workflow on from there."""
    job = yaml.safe_load((ROOT / ".github/workflows/esp32.yaml").read_text())["jobs"]["compile"]
    install, compile_board = (step["run"] for step in job["steps"] if "run" in step)
    boards = job["strategy"]["matrix"]["board"]

    assert install == f"pip install {ESPHOME}"
    assert {*boards, "bridge"} == {path.stem for path in (FIRMWARE / "packages").iterdir()}
    _, *words = compile_board.replace("${{ matrix.board }}", "esp32s3").split()
    # On a copy, since ESPHome writes beside a YAML.
    (tmp_path / words[-1]).parent.mkdir(parents=True)
    shutil.copy(ROOT / words[-1], tmp_path / words[-1])
    (tmp_path / "firmware").symlink_to(FIRMWARE)
    command = [esphome_program(), *words, "--only-generate"]
    run_tool(command, cwd=tmp_path, env={"ESPHOME_DATA_DIR": str(tmp_path)})
    assert "set_use_dma(true)" in (tmp_path / "build/bridge-esp32s3/src/main.cpp").read_text()


def test_what_esphome_imports_is_python_3_12():
    for path in [*(FIRMWARE / "pixel_chain").glob("*.py"), INTEGRATION / "engine" / "model" / "chips.py"]:
        assert ast.parse(path.read_text(), path, feature_version=(3, 12)).body

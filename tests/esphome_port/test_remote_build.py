"""A build on another computer, as far as Debian's tools go: bundle, generate, and compile for a C3."""

from pathlib import Path
import shutil

import pytest

from workbench.tools import ensure_programs, run_tool

from .device import BASE, Device

COMPILER = "riscv64-unknown-elf-gcc"
# That compiler comes with no C or C++ library. The headers of the Pico's are ESP-IDF's kind too: Newlib.
NEWLIB = Path("/usr/include/newlib")
DEBIAN_PACKAGES = {
    COMPILER: "gcc-riscv64-unknown-elf",
    f"{NEWLIB}/stdio.h": "libnewlib-dev",
    f"{NEWLIB}/c++": "libstdc++-arm-none-eabi-dev",
}
FOR_A_C3 = ("-march=rv32imc_zicsr_zifencei", "-mabi=ilp32", "-Os", "-D_GNU_SOURCE", "-c")
WARNINGS = ("-Wall", "-Wextra", "-Wshadow", "-Werror")
# ESPHome's loop has a stack of 8 kB, and we are called from deep inside its API.
STACK = "-Wstack-usage=2560"
IDF_HEADERS = (
    "driver/spi_master esp_attr esp_cpu esp_err esp_heap_caps esp_log esp_system esp_task_wdt "
    "freertos/FreeRTOS freertos/semphr freertos/task sdkconfig soc/soc_caps"
)
YAML = """\
packages: [!include pixel-chain/firmware/packages/esp32c3.yaml]
spi: [{id: bus, clk_pin: 6, mosi_pin: 7}]
binary_sensor: [{platform: template, id: wall}]
pixel_chain:
  outputs: [{pin: 4, chip: tm1814, max_pixels: 9}, {spi_id: bus, chip: apa102, max_pixels: 9}]
  buttons: [wall]
"""


@pytest.fixture(scope="module")
def build(tmp_path_factory):
    """The folder that a builder generates from the bundle alone."""
    home = Device.with_a_copy_of_a_release(tmp_path_factory.mktemp("home"))
    builder = tmp_path_factory.mktemp("builder")
    bundle = shutil.move(home.bundle(BASE + YAML), builder)
    shutil.rmtree(home.folder)
    return Device.generate_from(Path(bundle))


def test_a_bundle_holds_all_that_the_builder_needs(build):
    assert "add_output(" in (build / "src/main.cpp").read_text()


def test_our_c_and_cpp_compile_for_the_c3_without_a_warning(build, tmp_path):
    ensure_programs(DEBIAN_PACKAGES)
    for name in IDF_HEADERS.split():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / f"{name}.h").symlink_to(Path(__file__).with_name("esp_idf.h"))
    components = build / "src/esphome/components"
    # As one file, so that ESPHome's headers are read once. They count as the system's, and ours don't.
    sources = sorted((components / "pixel_chain").glob("*.cpp"))
    (tmp_path / "port.cpp").write_text("".join(f'#include "{path}"\n' for path in sources))
    core = sorted((components / "pixel_chain_core").glob("*.c"))
    defines = [word for word in (build / "CMakeLists.txt").read_text().split('"') if word.startswith("-D")]
    (library,) = (NEWLIB / "c++").iterdir()
    folders = (library, library / "arm-none-eabi", NEWLIB, tmp_path, build / "src")
    cpp = ["-std=gnu++20", "-fno-exceptions", "-fno-rtti", *(f"-isystem{folder}" for folder in folders)]
    command = [COMPILER, *FOR_A_C3, *WARNINGS, STACK]

    run_tool([*command, "-std=gnu17", f"-isystem{NEWLIB}", *core], cwd=tmp_path)
    run_tool(
        [*command, *cpp, *(each for each in defines if "__FILE__" not in each), "port.cpp"], cwd=tmp_path
    )

    assert "-DUSE_ESP32" in defines
    assert "pc_poll" in run_tool(["riscv64-unknown-elf-nm", "--undefined-only", tmp_path / "port.o"])

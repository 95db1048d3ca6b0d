"""What each kind of bridge keeps in its flash: a fallback that lights a known picture at power-on."""

from custom_components.pixel_chain.bridge import messages as m
from custom_components.pixel_chain.bridge.fallback import Button, ButtonKind, Fallback, PowerOn, Span, Zone
from custom_components.pixel_chain.bridge.firmware_image import PICO, from_uf2
from custom_components.pixel_chain.bridge.link import OutputConfig
from custom_components.pixel_chain.engine.model.chips import FAST
from tests.esphome_port.node import Node
from tests.firmware.rig import Emulation, FrameFile, wait_until
from workbench.emulators.emulate_pico import FLASH_BYTES
from workbench.firmware import uf2_path

KINDS = ("virtual", "pico", "esphome")
LIT = bytes.fromhex("ff8001") * 2 + bytes(3 * 298)
"""The hall is on at power-on, and the stair is not. The emulated ESPHome node has 300 pixels."""
_PICO_STORE_AT = 224 * 1024
_PICO_STORE_BYTES = 32 * 1024


def _save(rig):
    zones = (
        Zone("hall", PowerOn.ON, frozenset({1}), (Span(1, 0, 2, LIT[:3]),)),
        Zone("stair", PowerOn.OFF, frozenset({2}), (Span(1, 2, 5, b"\x01\x02\x03"),)),
    )
    buttons = {1: Button(ButtonKind.PUSH), 2: Button(ButtonKind.MOTION, 60)}
    rig.hello()
    rig.ask(m.SetFallback, Fallback({1: OutputConfig(FAST, len(LIT))}, zones, buttons).encode())
    wait_until(lambda: rig.ask(m.GetReport).saving == m.Saving.SAVED, "the flash")


def written_by(kind, folder):
    """Return what this kind of bridge stores. Of a Pico's flash, that is the part after its firmware."""
    if kind == "esphome":
        with Node(folder) as node, node.rig() as rig:
            _save(rig)
            node.wait_for_save(b"")
            return node.flash.read_bytes()
    with Emulation(kind, folder, "--flash", folder / "flash") as emulation, emulation.rig() as rig:
        _save(rig)
    stored = (folder / "flash").read_bytes()
    return stored[_PICO_STORE_AT:][:_PICO_STORE_BYTES].rstrip(b"\xff") if kind == "pico" else stored


def wait_until_lit_by(kind, stored, folder):
    """Give power to today's firmware, with this in its flash."""
    if kind == "esphome":
        with Node(folder) as node:
            node.kill()
            node.flash.write_bytes(stored)
            node.start()
            node.wait_to_show(LIT)
        return
    if kind == "pico":
        firmware = from_uf2(uf2_path(PICO).read_bytes(), PICO).data
        stored = (firmware.ljust(_PICO_STORE_AT, b"\xff") + stored).ljust(FLASH_BYTES, b"\xff")
    (folder / "flash").write_bytes(stored)
    with Emulation(kind, folder, "--flash", folder / "flash") as emulation:
        FrameFile(emulation.frames_path).wait_for(1, LIT)

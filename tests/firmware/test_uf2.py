"""The file that users flash, against the UF2 specification and the RP2040's boot sequence."""

from pathlib import Path
import struct

import pytest

from custom_components.pixel_chain.bridge.firmware_image import FIRMWARE_VERSION, PICO, PICO_2, from_uf2
from custom_components.pixel_chain.engine.model.errors import PixelChainError
from workbench import firmware
from workbench.cli import main

from .images import boot2_crc

FLASH = 0x1000_0000


@pytest.fixture(scope="module")
def uf2(tmp_path_factory):
    out = tmp_path_factory.mktemp("uf2") / "new folder" / "bridge.uf2"
    assert main(["firmware", "--out", str(out)]) == 0
    return out.read_bytes()


@pytest.fixture(scope="module")
def image(uf2):
    return b"".join(uf2[start + 32 : start + 288] for start in range(0, len(uf2), 512))


def test_every_block_is_one_that_the_boot_rom_takes(uf2):
    count, rest = divmod(len(uf2), 512)
    assert count > 1
    assert rest == 0
    for n in range(count):
        block = uf2[512 * n : 512 * (n + 1)]
        assert block[:8] == b"UF2\nWQ]\x9e"
        assert struct.unpack_from("<6I", block, 8) == (0x2000, FLASH + 256 * n, 256, n, count, 0xE48BFF56)
        assert block[-4:] == b"\x30\x6f\xb1\x0a"


def test_boot2_has_the_checksum_that_the_boot_rom_checks(image):
    """The emulator starts past that check. It is CRC-32/MPEG-2."""
    assert image[252:256] == boot2_crc(image[:252]).to_bytes(4, "little")


def test_boot2_reads_flash_at_a_quarter_of_the_clock(image):
    """For clones. `main.c` asserts their other settings."""
    assert bytes.fromhex("0421 5961") in image[:252]  # movs r1, #4 and str r1, [r3, #SSI_BAUDR]


def test_the_pico_2s_file_has_its_own_family_and_usb_identity(capsys):
    assert main(["firmware", "--board", "Pico 2"]) == 0
    uf2 = Path(capsys.readouterr().out.strip()).read_bytes()
    assert {uf2[start + 28 : start + 32] for start in range(0, len(uf2), 512)} == {b"\x59\xff\x8b\xe4"}
    assert bytes.fromhex("12 01 0002 ef 02 01 40 8a2e 0900") in from_uf2(uf2, PICO_2).data


def test_the_integration_knows_the_version_of_the_sources(uf2):
    assert from_uf2(uf2, PICO).version == FIRMWARE_VERSION


def test_any_damage_to_the_file_is_found(uf2):
    flipped = (uf2[:at] + bytes([uf2[at] ^ 1]) + uf2[at + 1 :] for at in range(0, len(uf2), 251))
    for damaged in (*flipped, b"", uf2[:-1], uf2[:-512], uf2[512:], uf2 * 2, bytes(512), uf2 * 20):
        with pytest.raises(PixelChainError, match="image_damaged"):
            from_uf2(damaged, PICO)


def test_the_vector_table_follows_boot2(image):
    stack, reset = struct.unpack_from("<2I", image, 256)
    assert 0x2000_0000 < stack <= 0x2004_2000
    assert FLASH + 256 < reset < FLASH + len(image)
    assert reset & 1


def test_it_has_the_usb_identity_that_discovery_matches(image):
    device_descriptor = bytes.fromhex("12 01 0002 ef 02 01 40 8a2e 0a00")
    assert device_descriptor in image
    assert b"Pixel Chain bridge\0" in image


def test_the_notices_name_the_holders_of_what_is_linked_in():
    notices = firmware.licence_notices()
    for words in ("Raspberry Pi (Trading) Ltd", "Redistributions in binary form", "Thach", "Red Hat"):
        assert words.lower() in notices.lower()


def test_a_wheel_with_a_ready_uf2_needs_no_compiler(tmp_path, monkeypatch, capsys):
    ready, drive = tmp_path / "pixel_chain_pico.uf2", tmp_path / "RPI-RP2"
    ready.write_bytes(b"ready")
    drive.mkdir()
    monkeypatch.setattr(firmware, "IN_CHECKOUT", False)
    monkeypatch.setattr(firmware, "READY_FOLDER", tmp_path)
    monkeypatch.setenv("PATH", "")
    assert main(["firmware", "--out", str(drive)]) == 0
    assert (drive / "pixel_chain_pico.uf2").read_bytes() == b"ready"
    assert capsys.readouterr().out == f"{drive / 'pixel_chain_pico.uf2'}\n"


def test_a_wrong_sdk_path_is_named(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("PICO_SDK_PATH", str(tmp_path))
    assert main(["firmware"]) == 1
    assert f"{tmp_path / 'pico_sdk_init.cmake'} is missing" in capsys.readouterr().err


def test_a_file_that_cannot_be_written_is_named(tmp_path, capsys):
    (tmp_path / "file").touch()
    assert main(["firmware", "--out", str(tmp_path / "file" / "bridge.uf2")]) == 1
    assert f"Can't write {tmp_path / 'file' / 'bridge.uf2'}" in capsys.readouterr().err

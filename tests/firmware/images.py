"""The boards' real images, an older twin of each, and the boot ROMs' rules as the datasheets give them."""

from custom_components.pixel_chain.bridge.firmware_image import PICO, from_uf2, labelled
from workbench.emulators.emulate_pico import FLASH_BYTES
from workbench.firmware import build_uf2


def released_image(board):
    return from_uf2(build_uf2(board).read_bytes(), board)


def old_image(board):
    """The same program, which calls itself 1.0.9."""
    image = released_image(board)
    program, version = image.data[:-256], image.version.encode() + b"\0"
    assert program.count(version) == 1
    return labelled(board, "1.0.9", program.replace(version, b"1.0.9".ljust(len(version), b"\0")))


def flash_with(data):
    return data.ljust(FLASH_BYTES, b"\xff")


def boot2_crc(data):
    """CRC-32/MPEG-2."""
    crc = 0xFFFFFFFF
    for byte in data:
        crc ^= byte << 24
        for _ in range(8):
            crc = (crc << 1 ^ (0x04C11DB7 if crc >> 31 else 0)) & 0xFFFFFFFF
    return crc


def boots(board, flash):
    """Whether the boot ROM may start what is in a flash. For an RP2350 any block's marker counts."""
    if board is PICO:
        return flash[252:256] == boot2_crc(flash[:252]).to_bytes(4, "little")
    return (0xFFFFDED3).to_bytes(4, "little") in flash[:4096]

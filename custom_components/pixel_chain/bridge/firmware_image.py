"""The boards that we build firmware for, and their UF2 files.

A UF2 has no checksum, so the last page of each image is a label: its version, and a CRC of the whole.
"""

from dataclasses import dataclass
import struct
from zlib import crc32

from ..engine.model.errors import PixelChainError

FIRMWARE_VERSION = "2.0.0"
"""`PC_FIRMWARE_VERSION` of the sources that this release was built with."""
PAGE_BYTES = 256
MAX_UF2_BYTES = 1 << 20

_FLASH_ADDRESS = 0x1000_0000
_BLOCK = struct.Struct("<8I476sI")
_BLOCK_START = (0x0A32_4655, 0x9E5D_5157)
_BLOCK_END = 0x0AB1_6F30
_HAS_FAMILY = 0x2000
_LABEL = struct.Struct("<19sB232s")  # then the CRC
_LABEL_START = b"Pixel Chain image"
_LABEL_FORMAT = 1


@dataclass(frozen=True, slots=True)
class Board:
    """A board with an image of its own. `id` is the Pico SDK's name for it, and `model` its firmware's."""

    id: str
    model: str
    family: int
    drive: str
    """The name of the drive that it shows in BOOTSEL."""

    @property
    def uf2_name(self) -> str:
        return f"pixel_chain_{self.id}.uf2"


PICO = Board("pico", "Raspberry Pi Pico", 0xE48B_FF56, "RPI-RP2")
PICO_2 = Board("pico2", "Raspberry Pi Pico 2", 0xE48B_FF59, "RP2350")
BOARDS = {board.id: board for board in (PICO, PICO_2)}


@dataclass(frozen=True, slots=True)
class Image:
    """What a board's flash is to hold, from its start, in whole pages."""

    board: Board
    version: str
    data: bytes


def labelled(board: Board, version: str, program: bytes) -> Image:
    """Return the image of a compiled program."""
    data = program + bytes(-len(program) % PAGE_BYTES)
    data += _LABEL.pack(_LABEL_START, _LABEL_FORMAT, version.encode())
    return Image(board, version, data + crc32(data).to_bytes(4, "little"))


def to_uf2(image: Image) -> bytes:
    pages = [image.data[start : start + PAGE_BYTES] for start in range(0, len(image.data), PAGE_BYTES)]
    return b"".join(
        _BLOCK.pack(
            *_BLOCK_START,
            _HAS_FAMILY,
            _FLASH_ADDRESS + number * PAGE_BYTES,
            PAGE_BYTES,
            number,
            len(pages),
            image.board.family,
            page,
            _BLOCK_END,
        )
        for number, page in enumerate(pages)
    )


def from_uf2(uf2: bytes, board: Board) -> Image:
    """Return the image in a UF2, unless it is damaged, not one of ours, or for another board."""
    damaged = PixelChainError("image_damaged", file=board.uf2_name)
    if not 0 < len(uf2) <= MAX_UF2_BYTES or len(uf2) % _BLOCK.size:
        raise damaged
    blocks = list(_BLOCK.iter_unpack(uf2))
    others = {other.family for other in BOARDS.values() if other != board}
    if all(family in others for *_, family, _, _ in blocks):
        raise PixelChainError("image_for_other_chip", file=board.uf2_name)
    data = b"".join(payload[:PAGE_BYTES] for *_, payload, _ in blocks)
    version = _LABEL.unpack_from(data, len(data) - PAGE_BYTES)[2].rstrip(b"\0").decode("ascii", "ignore")
    # Making the file again checks every header, the label and the CRC.
    image = labelled(board, version, data[:-PAGE_BYTES])
    if to_uf2(image) != uf2:
        raise damaged
    return image

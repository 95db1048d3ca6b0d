"""An image of the library: one frame or several, small enough for LEDs."""

from base64 import b64decode, b64encode
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Self
import zlib

import numpy as np
from numpy.typing import NDArray

MAX_SIDE = 256
MAX_FRAME_PIXELS = 128 * 128
MAX_FRAMES = 2048
MAX_KEPT_PIXELS = 64 * 64 * 512
"""The most pixels that all frames of an image may have together."""
MAX_PACKED_LENGTH = 3_000_000
"""The card sends an image back for its preview, and Home Assistant takes 4 MB in a message."""
MAX_FRAME_MS = 3_600_000
_LINE = 100_000
"""The characters of one piece of `pixels`, since a backup's lines of YAML have a limit."""


@dataclass(frozen=True)
class Animation:
    """Frames of RGB, and how long each shows."""

    width: int
    height: int
    durations_ms: tuple[int, ...]
    packed: str = field(repr=False)
    """The frames' bytes, row by row, through zlib and Base64."""
    frames: NDArray[np.uint8] = field(repr=False, compare=False)
    """(frames, rows, columns, 3)."""
    name: str = ""

    @classmethod
    def of(cls, frames: NDArray[np.uint8], durations_ms: Iterable[int]) -> Self:
        packed = b64encode(zlib.compress(frames.tobytes())).decode()
        return cls(frames.shape[2], frames.shape[1], tuple(durations_ms), packed, frames)

    def to_fields(self) -> dict[str, Any]:
        """Return it as stores and backups hold it, which is quick to read and needs no image library."""
        return {
            "width": self.width,
            "height": self.height,
            "durations_ms": list(self.durations_ms),
            "pixels": [self.packed[at : at + _LINE] for at in range(0, len(self.packed), _LINE)],
        }

    @classmethod
    def from_fields(cls, fields: Mapping[str, Any]) -> Self:
        """Read what `to_fields` wrote, or raise ValueError. No more is unpacked than its size allows."""
        match fields:
            case {
                "width": int(width),
                "height": int(height),
                "durations_ms": [*times],
                "pixels": [*lines],
            }:
                count = width * height * len(times)
                packed = "".join(line for line in lines if isinstance(line, str))
            case _:
                raise ValueError("an image lacks a key")
        if not (
            0 < min(width, height) <= max(width, height) <= MAX_SIDE
            and width * height <= MAX_FRAME_PIXELS
            and 0 < len(times) <= MAX_FRAMES
            and count <= MAX_KEPT_PIXELS
            and len(packed) <= min(5 * count + 100, MAX_PACKED_LENGTH)
            and all(isinstance(each, int) and 0 < each <= MAX_FRAME_MS for each in times)
        ):
            raise ValueError("an image is out of range")
        try:
            data = zlib.decompressobj().decompress(b64decode(packed), 3 * count + 1)
        except zlib.error as error:
            raise ValueError("an image's pixels are damaged") from error
        frames = np.frombuffer(data, np.uint8).reshape(len(times), height, width, 3)
        return cls(width, height, tuple(times), packed, frames)

"""Reads a PNG or a GIF. All of this blocks, so call it in the executor."""

from base64 import b64decode
from collections.abc import Iterable, Iterator
from io import BytesIO
from math import sqrt
import struct
from typing import NamedTuple

import numpy as np
from PIL import GifImagePlugin, Image, PngImagePlugin

from ..engine.model.animation import (
    MAX_FRAME_MS,
    MAX_FRAME_PIXELS,
    MAX_FRAMES,
    MAX_KEPT_PIXELS,
    MAX_PACKED_LENGTH,
    MAX_SIDE,
    Animation,
)
from ..engine.model.errors import InputError

MAX_FILE_BYTES = 10_000_000
MAX_FILE_SIDE = 4096
MAX_FILE_PIXELS = 100_000_000
"""Of all frames together."""
# Browsers show a frame of under 20 ms for 100 ms, and files rely on that.
_SHORTEST_MS, _USUAL_MS = 20, 100
_UNREADABLE = (OSError, ValueError, SyntaxError, EOFError, IndexError, TypeError, struct.error)
_PNG_BIT_DEPTH_AT = 24
# From the GIF89a specification: the first bytes of blocks, an extension's label, and two disposal methods.
_EXTENSION, _IMAGE, _END = b"!,;"
_GRAPHIC_CONTROL = 0xF9
_CLEAR, _RESTORE_PREVIOUS = 2, 3


def read_base64_image(data: object) -> Animation:
    if not isinstance(data, str):
        raise InputError("image_data_invalid")
    try:
        content = b64decode(data)
    except ValueError:
        raise InputError("image_data_invalid") from None
    if len(content) > MAX_FILE_BYTES:
        raise InputError("media_too_large", field="data", limit=MAX_FILE_BYTES // 1000)
    return read_image(content)


def read_image(content: bytes) -> Animation:
    """Return the frames on black, shrunk to what the library keeps. Sizes are checked before decoding."""
    try:
        if content.startswith(b"GIF"):
            gif = _Gif(content)
            # A patch may reach beyond the picture, and is decoded whole.
            widths, heights = zip(gif.size, *((each.width, each.height) for each in gif.patches), strict=True)
            _check_size(max(widths), max(heights), len(gif.patches))
            return _shrunk(gif.frames(), *gif.size, len(gif.patches))
        # Not `Image.open`, which knows dozens of formats, and has a limit and a warning of its own.
        png = PngImagePlugin.PngImageFile(BytesIO(content))
        # An animated PNG may begin with a still picture, for programs that can't play it.
        numbers = range(1 if png.default_image else 0, png.n_frames)
        _check_size(*png.size, len(numbers))
        return _shrunk(_png_frames(png, numbers, content[_PNG_BIT_DEPTH_AT]), *png.size, len(numbers))
    except InputError:
        raise
    except _UNREADABLE:
        raise InputError("image_unreadable") from None


def _check_size(width: int, height: int, count: int) -> None:
    if max(width, height) > MAX_FILE_SIDE:
        raise InputError("image_too_large", width=width, height=height, most=MAX_FILE_SIDE)
    if count > (most := min(MAX_FRAMES, MAX_FILE_PIXELS // max(width * height, 1))):
        raise InputError("image_too_long", count=count, width=width, height=height, most=most)


def _png_frames(
    png: PngImagePlugin.PngImageFile, numbers: range, bits: int
) -> Iterator[tuple[Image.Image, int]]:
    for number in numbers:
        png.seek(number)
        frame: Image.Image = png
        if png.mode in ("L", "I;16"):
            # Pillow would clip 16 bits of grey to white. It scales 2 and 4 bits up, but not their key.
            grey, key = np.asarray(png), png.info.get("transparency", 0) * max(255 // (2**bits - 1), 1)
            frame = Image.fromarray((np.where(grey == key, 0, grey) >> max(bits - 8, 0)).astype(np.uint8))
        on_black = Image.alpha_composite(Image.new("RGBA", png.size, "black"), frame.convert("RGBA"))
        yield on_black.convert("RGB"), round(png.info.get("duration") or 0)


def _shrunk(frames: Iterable[tuple[Image.Image, int]], width: int, height: int, count: int) -> Animation:
    if not width * height * count:
        raise InputError("image_unreadable")
    area = min(MAX_FRAME_PIXELS, MAX_KEPT_PIXELS // count)
    scale = min(1, MAX_SIDE / max(width, height), sqrt(area / (width * height)))
    size = max(int(width * scale), 1), max(int(height * scale), 1)
    kept = [(frame.resize(size, Image.Resampling.BOX), delay_ms) for frame, delay_ms in frames]
    durations_ms = [min(each, MAX_FRAME_MS) if each >= _SHORTEST_MS else _USUAL_MS for _, each in kept]
    animation = Animation.of(np.array([frame for frame, _ in kept]), durations_ms)
    if len(animation.packed) <= MAX_PACKED_LENGTH:
        return animation
    # Noise and film don't compress well.
    scale = 0.95 * sqrt(MAX_PACKED_LENGTH / len(animation.packed))
    return _shrunk(kept, max(int(size[0] * scale), 1), max(int(size[1] * scale), 1), count)


class _Patch(NamedTuple):
    """One frame as the file has it: a rectangle that is drawn over what came before."""

    left: int
    top: int
    width: int
    height: int
    delay_ms: int
    disposal: int
    blocks: bytes
    """Its graphic control extension and its image, moved to the top left corner."""


class _Gif:
    """Puts a GIF's frames together as browsers do. Pillow only decodes each one.

    Pillow's own way clears a frame to the file's background colour, often a bright key colour, and lets one
    frame's disposal method hold for the next.
    """

    def __init__(self, content: bytes) -> None:
        self.size: tuple[int, int] = struct.unpack_from("<HH", content, 6)
        first_block = 13 + _table_bytes(content[10])
        self._colours = content[10:first_block]
        self.patches = list(_patches(content, first_block))

    def frames(self) -> Iterator[tuple[Image.Image, int]]:
        """Yield each whole picture, on black, with its delay in milliseconds."""
        canvas = Image.new("RGB", self.size)
        for patch in self.patches:
            box = patch.left, patch.top, patch.left + patch.width, patch.top + patch.height
            picture = canvas.copy()
            if patch.width and patch.height:
                alone = (
                    b"GIF89a" + struct.pack("<HH", patch.width, patch.height) + self._colours + patch.blocks
                )
                pixels = GifImagePlugin.GifImageFile(BytesIO(alone)).convert("RGBA")
                picture.paste(pixels, box, mask=pixels)
            yield picture, patch.delay_ms
            if patch.disposal == _CLEAR:
                canvas.paste("black", box)
            elif patch.disposal != _RESTORE_PREVIOUS:
                canvas = picture


def _patches(content: bytes, at: int) -> Iterator[_Patch]:
    control = b""
    while at < len(content) and content[at] != _END:
        start = at
        if content[at] == _EXTENSION:
            at = _after_data(content, at + 2)
            if content[start + 1] == _GRAPHIC_CONTROL:
                control = content[start:at]
        elif content[at] == _IMAGE:
            left, top, width, height, table = struct.unpack_from("<HHHHB", content, at + 1)
            at = _after_data(content, at + 11 + _table_bytes(table))
            flags, delay = struct.unpack_from("<BH", control, 3) if control else (0, 0)
            blocks = control + b",\0\0\0\0" + content[start + 5 : at]
            yield _Patch(left, top, width, height, delay * 10, flags >> 2 & 7, blocks)
            control = b""
        else:
            at += 1


def _table_bytes(flags: int) -> int:
    return 6 << (flags & 7) if flags & 0x80 else 0


def _after_data(content: bytes, at: int) -> int:
    """Skip sub-blocks. Each begins with its length, and the last is empty."""
    while length := content[at]:
        at += 1 + length
    return at + 1

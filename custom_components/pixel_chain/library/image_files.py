"""Reads a PNG or a GIF. All of this blocks, so call it in the executor."""

from base64 import b64decode
from io import BytesIO
from math import sqrt
import re
import struct

import numpy as np
from PIL import GifImagePlugin, Image, ImageFile, PngImagePlugin

from ..engine.model.animation import MAX_FRAME_MS, MAX_FRAMES, MAX_KEPT_PIXELS, MAX_SIDE, Animation
from ..engine.model.errors import InputError

MAX_FILE_BYTES = 2_000_000
MAX_FILE_SIDE = 2048
MAX_FILE_PIXELS = 32_000_000
"""Of all frames together."""
_DATA_URL = re.compile(r"\s*data:[^,]{0,100},", re.IGNORECASE)
# Browsers show a frame of under 20 ms for 100 ms, and files rely on that.
_SHORTEST_MS, _USUAL_MS = 20, 100
_UNREADABLE = (OSError, ValueError, SyntaxError, EOFError, IndexError, TypeError, struct.error)


def read_base64_image(data: object) -> Animation:
    """Read Base64, with or without line ends, padding or the start of a data URL."""
    if not isinstance(data, str):
        raise InputError("image_data_invalid")
    if len(data) > 2 * MAX_FILE_BYTES:
        raise InputError("media_too_large", field="data", limit=MAX_FILE_BYTES // 1000)
    start = match.end() if (match := _DATA_URL.match(data)) else 0
    letters = "".join(data[start:].split()).rstrip("=")
    try:
        content = b64decode(letters + "=" * (-len(letters) % 4), validate=True)
    except ValueError:
        raise InputError("image_data_invalid") from None
    if len(content) > MAX_FILE_BYTES:
        raise InputError("media_too_large", field="data", limit=MAX_FILE_BYTES // 1000)
    return read_image(content)


def read_image(content: bytes) -> Animation:
    """Return the frames on black, shrunk to what the library keeps."""
    try:
        # Not `Image.open`, which knows dozens of formats, and has a limit and a warning of its own.
        reader = GifImagePlugin.GifImageFile if content[:3] == b"GIF" else PngImagePlugin.PngImageFile
        with reader(BytesIO(content)) as file:
            return _decoded(file)
    except InputError:
        raise
    except Image.DecompressionBombError:
        raise InputError("image_frames_outside") from None
    except _UNREADABLE:
        raise InputError("image_unreadable") from None


def _decoded(file: ImageFile.ImageFile) -> Animation:
    width, height = file.size
    if max(width, height) > MAX_FILE_SIDE:
        raise InputError("image_too_large", width=width, height=height, most=MAX_FILE_SIDE)
    # Counting reads only the frames' headers.
    count: int = getattr(file, "n_frames", 1)
    if file.size != (width, height):
        raise InputError("image_frames_outside")
    if count > (most := min(MAX_FRAMES, MAX_FILE_PIXELS // max(width * height, 1))):
        raise InputError("image_too_long", count=count, width=width, height=height, most=most)
    scale = min(1, MAX_SIDE / max(width, height), sqrt(MAX_KEPT_PIXELS / (width * height * count)))
    size = max(int(width * scale), 1), max(int(height * scale), 1)
    frames, durations_ms = [], []
    for number in range(count):
        file.seek(number)
        if file.size != (width, height):
            raise InputError("image_frames_outside")
        # Pillow would clip 16 bits of grey to white.
        frame = Image.fromarray((np.asarray(file) >> 8).astype(np.uint8)) if file.mode == "I;16" else file
        on_black = Image.alpha_composite(Image.new("RGBA", file.size, "black"), frame.convert("RGBA"))
        frames.append(np.asarray(on_black.convert("RGB").resize(size, Image.Resampling.BOX)))
        asked_ms = round(file.info.get("duration") or 0)
        durations_ms.append(min(asked_ms, MAX_FRAME_MS) if asked_ms >= _SHORTEST_MS else _USUAL_MS)
    return Animation.of(np.array(frames), durations_ms)

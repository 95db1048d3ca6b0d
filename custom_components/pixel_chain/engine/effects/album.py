"""A palette from a picture, such as an album's cover."""

from colorsys import hsv_to_rgb, rgb_to_hsv
from io import BytesIO

import numpy as np
from PIL import Image

from ..model.colour import WHITE, Rgb

MAX_BYTES = 10_000_000
MAX_PIXELS = 4096 * 4096
_FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "BMP")
_SAMPLE_SIZE = (48, 48)
_HUES, _MOST_COLOURS = 12, 4
_LEAST_SHARE = 0.08
"""A hue is left out if it has less than this share of the strongest one's weight."""
_GREY_BELOW = 0.01


def album_colours(data: bytes) -> tuple[Rgb, ...]:
    """Return a picture's main colours at full strength, or none if it is too large or no picture. Slow."""
    if len(data) > MAX_BYTES:
        return ()
    try:
        # Opening reads only the header, so the size is known before anything is decoded.
        with Image.open(BytesIO(data), formats=_FORMATS) as image:
            if image.width * image.height > MAX_PIXELS:
                return ()
            image.draft("RGB", _SAMPLE_SIZE)
            sample = image.resize(_SAMPLE_SIZE, Image.Resampling.NEAREST).convert("RGBA")
    except OSError, ValueError, SyntaxError, EOFError, Image.DecompressionBombError:
        return ()
    return _main_colours(sample)


def _main_colours(sample: Image.Image) -> tuple[Rgb, ...]:
    """An LED can't show black, grey or brown, so each pixel counts by how vivid it is."""
    rgba = np.asarray(sample).reshape(-1, 4) / 255
    rgb = rgba[:, :3]
    weights = np.ptp(rgb, axis=1) * rgba[:, 3]
    weights[weights < 0.1] = 0
    if weights.mean() < _GREY_BELOW:
        return (WHITE,)
    hue = np.asarray(sample.convert("RGB").convert("HSV"))[..., 0].ravel()
    hues = np.rint(hue / 255 * _HUES).astype(np.int64) % _HUES
    shares = np.bincount(hues, weights, _HUES)
    main = [
        each for each in np.argsort(-shares)[:_MOST_COLOURS] if shares[each] >= _LEAST_SHARE * shares.max()
    ]
    # The main colour goes last, where effects of heat or depth are strongest.
    return tuple(_vivid(*(weights * (hues == each)) @ rgb) for each in reversed(main))


def _vivid(red: float, green: float, blue: float) -> Rgb:
    hue, saturation, _ = rgb_to_hsv(red, green, blue)
    red, green, blue = hsv_to_rgb(hue, saturation**0.6, 255)
    return round(red), round(green), round(blue)

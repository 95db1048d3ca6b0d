"""Names for the arrays that the engine passes around. Colour is planar: one row for each channel."""

import numpy as np
from numpy.typing import NDArray

type Floats = NDArray[np.float32]
type Doubles = NDArray[np.float64]
type Flags = NDArray[np.bool_]
type Indices = NDArray[np.intp]
"""Positions in another array."""
type Integers = NDArray[np.int64]
"""Whole numbers that need 64 bits on every machine, such as the ticks of an effect's clock."""


def as_slice(pixels: Indices) -> slice | Indices:
    """Return neighbouring pixels as a slice, which is many times quicker to index with."""
    if len(pixels) and (np.diff(pixels) == 1).all():
        return slice(pixels[0], pixels[-1] + 1)
    return pixels

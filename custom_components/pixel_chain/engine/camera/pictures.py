"""Plain operations on grey pictures."""

import numpy as np
from numpy.typing import NDArray

from ..model.arrays import Floats

type Grey = NDArray[np.uint8]


def brightest_around[T: np.generic](picture: NDArray[T]) -> NDArray[T]:
    """Give each pixel the highest value among itself and its eight neighbours."""
    padded = np.pad(picture, 1, "edge")
    rows = np.maximum(np.maximum(padded[:-2], padded[1:-1]), padded[2:])
    around: NDArray[T] = np.maximum(np.maximum(rows[:, :-2], rows[:, 1:-1]), rows[:, 2:])
    return around


def shrunk(picture: Grey | Floats, factor: int) -> Floats:
    height, width = (side // factor * factor for side in picture.shape)
    rows = picture[:height, :width].reshape(-1, factor, width).sum(axis=1, dtype=np.float32)
    return np.asarray(sum(rows[:, at::factor] for at in range(factor)) / factor**2, np.float32)


def blurred(picture: Floats, radius: int) -> Floats:
    """Return the mean of the square around each pixel."""
    (height, width), size = picture.shape, 2 * radius + 1
    padded = np.pad(picture, radius, "edge")
    rows = np.asarray(sum(padded[at : at + height] for at in range(size)))
    return np.asarray(sum(rows[:, at : at + width] for at in range(size)) / size**2, np.float32)


def sampled(picture: Grey | Floats, columns: Floats, rows: Floats) -> Floats:
    """Return the values at places that may lie between pixels or beyond the edge."""
    height, width = picture.shape
    x, y = columns.clip(0, width - 1.001), rows.clip(0, height - 1.001)
    left, top = np.floor(x), np.floor(y)
    at, flat = top.astype(np.intp) * width + left.astype(np.intp), picture.ravel()
    x -= left
    y -= top
    upper = flat.take(at) * (1 - x) + flat[1:].take(at) * x
    lower = flat[width:].take(at) * (1 - x) + flat[width + 1 :].take(at) * x
    return np.asarray(upper + (lower - upper) * y, np.float32)

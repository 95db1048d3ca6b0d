"""Undoes the movement of a hand-held camera."""

from math import ceil

import numpy as np

from ..model.arrays import Doubles, Floats, Indices
from .pictures import Grey, blurred, sampled, shrunk

type Warp = Doubles
"""(2, 6): how far each pixel has moved, across and down, as factors of `_terms`."""

STILL: Warp = np.zeros((2, 6))
_FINE_SIDE, _ROUGH_SIDE = 1024, 320
_MOST_EDGES = 12_000
REACH = 0.1
"""The part of the picture by which the camera may move from one step to the next."""
_STIFFNESS = np.tile([1e-5, 0.01, 0.01, 0.1, 0.1, 0.1], 2)
"""Holds back the factors that the picture says little about, as when all LEDs are in one line."""
_AT_ONCE = 1 << 14


def _terms(places: Floats, shape: tuple[int, ...]) -> Floats:
    """A second-degree polynomial covers a turn of the camera, and the skew of a rolling shutter."""
    half = max(shape) / 2
    x, y = (places[0] - shape[1] / 2) / half, (places[1] - shape[0] / 2) / half
    return np.array([np.ones_like(x), x, y, x * x, x * y, y * y], np.float32)


def places_of(pixels: Indices, shape: tuple[int, ...]) -> Floats:
    """Return the (2, N) columns and rows of pixels that are counted row by row."""
    return np.array(np.divmod(pixels, shape[1])[::-1], np.float32)


def steadied_at(picture: Grey | Floats, warp: Warp, places: Floats) -> Floats:
    """Return what these places of the picture would show if the camera had not moved."""
    factors = warp.astype(np.float32)
    parts = (places[:, at : at + _AT_ONCE] for at in range(0, places.shape[1], _AT_ONCE))
    return np.concatenate([sampled(picture, *part + factors @ _terms(part, picture.shape)) for part in parts])


def steadied(picture: Grey | Floats, warp: Warp) -> Floats:
    """The same for a whole picture, in bands that fit a processor's cache."""
    height, width = picture.shape
    columns, rows = np.arange(width, dtype=np.float32), np.arange(height, dtype=np.float32)[:, None]
    x, y = (columns - width / 2) * (2 / max(height, width)), (rows - height / 2) * (2 / max(height, width))
    result, band = np.empty(picture.shape, np.float32), _AT_ONCE // width
    for top in range(0, height, band):
        v = y[top : top + band]
        across, down = (a + (b + d * x) * x + (c + e * x + f * v) * v for a, b, c, d, e, f in warp.tolist())
        result[top : top + band] = sampled(picture, columns + across, rows[top : top + band] + down)
    return result


def _factor(picture: Grey | Floats) -> int:
    return ceil(int(max(picture.shape)) / _FINE_SIDE)


def _spots(picture: Floats) -> Floats:
    """Keep what is brighter than its surroundings."""
    return (blurred(picture, 1) - blurred(picture, 4)).clip(min=0)


def _shift(spectrum: np.ndarray, spots: Floats, part: float) -> Doubles:
    """Return how far `spots` lie across and down from those that have this spectrum."""
    height, width = spots.shape
    reach = max(2, min(round(part * max(height, width)), min(height, width) // 2 - 1))
    shifts = np.arange(-reach, reach + 1)
    match = np.fft.irfft2(np.fft.rfft2(spots) * spectrum.conj(), spots.shape)[np.ix_(shifts, shifts)]
    # Evenly spaced LEDs match almost as well one LED further on, so the shortest move is preferred.
    preference = 1 - 0.4 * np.hypot(shifts[:, None], shifts) / reach
    inner = ((match - match.min()) * preference)[1:-1, 1:-1]
    if not inner.any():
        return np.zeros(2)
    row, column = (int(each) + 1 for each in np.unravel_index(inner.argmax(), inner.shape))
    across, down = match[row, column - 1 : column + 2], match[row - 1 : row + 2, column]
    return np.array([shifts[column] + _summit(*across), shifts[row] + _summit(*down)])


def _summit(before: float, top: float, after: float) -> float:
    """Return where the parabola through three neighbours is highest."""
    return float(np.clip((after - before) / max(2 * (2 * top - before - after), 1e-9), -0.5, 0.5))


def laid_on(reference: Grey, frame: Grey) -> tuple[Grey, float]:
    """Return a frame moved by whole pixels onto one just before or after it, and how far it was moved."""
    factor = ceil(max(frame.shape) / _ROUGH_SIDE)
    spectrum = np.fft.rfft2(_spots(shrunk(reference, factor)))
    across, down = _shift(spectrum, _spots(shrunk(frame, factor)), REACH / 2) * factor
    return np.roll(frame, (-round(down), -round(across)), (0, 1)), float(np.hypot(across, down))


class _Edges:
    """A reference's steepest places at one scale. Lucas and Kanade's method fits a picture to them."""

    def __init__(self, spots: Floats) -> None:
        down, across = (each.ravel() for each in np.gradient(spots))
        pixels = np.argsort(across**2 + down**2)[-min(_MOST_EDGES, spots.size // 8) :]
        self._places, self._values = places_of(pixels, spots.shape), spots.ravel()[pixels]
        terms = _terms(self._places, spots.shape)
        slopes = np.concatenate([terms * across[pixels], terms * down[pixels]]).astype(np.float64)
        normal = slopes @ slopes.T
        stiffness = np.diag(_STIFFNESS * (normal[0, 0] + normal[6, 6]) + 1e-9)
        self._correction = np.linalg.solve(normal + stiffness, slopes)

    def refine(self, spots: Floats, warp: Warp) -> Warp:
        for _ in range(6):
            seen = steadied_at(spots, warp, self._places)
            # Only some of the reference's LEDs are lit.
            gain = float(seen @ self._values) / (float(self._values @ self._values) + 1e-9)
            if gain < 0.02:
                break
            warp = warp - 0.8 * (self._correction @ (seen / gain - self._values)).reshape(2, 6)
        return warp


class Steadier:
    """Finds how pictures have moved against one reference: roughly at half the size, and then finely."""

    def __init__(self, reference: Grey, reach: float = REACH) -> None:
        self._factor, self._reach = _factor(reference), reach
        coarse, fine = self._scales(reference)
        self._spectrum, self._coarse, self._fine = np.fft.rfft2(coarse), _Edges(coarse), _Edges(fine)

    def _scales(self, picture: Grey | Floats) -> tuple[Floats, Floats]:
        fine = shrunk(picture, self._factor)
        return _spots(shrunk(fine, 2)), _spots(fine)

    def warp_of(self, picture: Grey, guess: Warp) -> Warp:
        coarse, fine = self._scales(picture)
        warp = guess / (2 * self._factor)
        warp[:, 0] += _shift(self._spectrum, steadied(coarse, warp), self._reach)
        return self._fine.refine(fine, 2 * self._coarse.refine(coarse, warp)) * self._factor

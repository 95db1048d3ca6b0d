"""The effect `Image`."""

from bisect import bisect_right
from functools import lru_cache
from itertools import accumulate
from math import inf

import numpy as np

from ...model.animation import Animation
from ...model.arrays import Floats
from ..catalogue import Stepped
from ..settings import FLASHING, SPEED
from ..stage import Stage
from .settings import IMAGE
from .sign import sign

_HEART = np.array(
    [[*map(int, row)] for row in ("0110110", "1221221", "1222221", "0122210", "0012100", "0001000")]
)
_BEATING = Animation.of(
    np.array([[0, 255, 255], [0, 0, 150]], np.uint8)[:, _HEART, None].repeat(3, axis=3), (700, 500)
)
"""What shows, in the light's colour, until an image is chosen."""


def _weights(source: int, target: int, total: int) -> Floats:
    """Return (total, source): how much of each of the image's rows or columns goes into each of a plane's.

    The image takes `target` of them, in the middle. Each is the mean of what it covers.
    """
    edges = (np.arange(total + 1) - (total - target) // 2) * source / target
    first = np.arange(source)
    overlap = np.minimum(edges[1:, None], first + 1) - np.maximum(edges[:-1, None], first)
    weights: Floats = (np.maximum(overlap, 0) * target / source).astype(np.float32)
    return weights


class _Fitting:
    """Fits frames to a plane, in proportion. A line or a ring gets their middle row, from end to end."""

    def __init__(self, stage: Stage, width: int, height: int) -> None:
        self._is_plane = stage.is_plane
        if not stage.is_plane:
            self._cells = height // 2 * width + (stage.along * width).astype(np.int64)
            return
        scale = min(stage.columns / width, stage.rows / height)
        # Enlarged only by whole numbers, which keeps pixel art crisp.
        scale = scale // 1 or scale
        self._down = _weights(height, max(round(height * scale), 1), stage.rows)
        self._across = _weights(width, max(round(width * scale), 1), stage.columns)
        self._cells = stage.row * stage.columns + stage.column

    def __call__(self, frame: np.ndarray) -> Floats:
        planes = frame.transpose(2, 0, 1).astype(np.float32) / np.float32(255)
        if self._is_plane:
            # Squares are close to amounts of light, so thin bright lines survive shrinking. A matrix
            # product would start threads of the linear algebra library, which einsum does not.
            light = np.einsum("rh,chw->crw", self._down, np.square(planes))
            planes = np.sqrt(np.minimum(np.einsum("crw,kw->crk", light, self._across), 1))
        picture: Floats = planes.reshape(3, -1).take(self._cells, axis=1)
        return picture


_KEPT_PIXELS = 1 << 18
"""How many pixels of fitted frames are cached: 3 MB."""


@sign("Image", SPEED, IMAGE, FLASHING)
def image(stage: Stage) -> Stepped:
    """A picture or an animation of the library, on a matrix. Without one, a beating heart."""
    chosen = stage.setting(IMAGE)
    animation = chosen or _BEATING
    fit = _Fitting(stage, animation.width, animation.height)
    ends_ms = list(accumulate(animation.durations_ms))

    @lru_cache(maxsize=max(_KEPT_PIXELS // max(len(stage.place), 1), 1))
    def fitted(number: int) -> Floats:
        return fit(animation.frames[number])

    def number_at(age_s: float) -> int:
        return bisect_right(ends_ms, age_s * 1000 % ends_ms[-1])

    def paint(age_s: float, colour: Floats) -> Floats:
        picture = fitted(number_at(age_s))
        return picture if chosen else picture * colour

    def next_change(age_s: float) -> float:
        left_ms = ends_ms[number_at(age_s)] - age_s * 1000 % ends_ms[-1]
        return age_s + left_ms / 1000 if len(ends_ms) > 1 else inf

    return Stepped(paint, next_change)

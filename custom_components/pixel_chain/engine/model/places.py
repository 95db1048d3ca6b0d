"""The pixels of runs and segments, as arrays."""

import numpy as np

from .arrays import Indices
from .layout import Run, Segment


def indices_of(run: Run) -> Indices:
    """Return where each pixel of a run lies on its chain, from 0."""
    step = 1 if run.first <= run.last else -1
    return np.arange(run.first - 1, run.last - 1 + step, step, dtype=np.intp)


def places_of(segment: Segment) -> Indices:
    """Return where each pixel lies along the segment when gaps count too."""
    is_pixel = [isinstance(part, Run) for part in segment.parts]
    return np.flatnonzero(np.repeat(is_pixel, [len(part) for part in segment.parts]))

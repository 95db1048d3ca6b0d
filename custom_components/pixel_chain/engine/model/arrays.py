"""Names for the arrays that the engine passes around. Colour is planar: one row for each channel."""

import numpy as np
from numpy.typing import NDArray

type Floats = NDArray[np.float32]
type Doubles = NDArray[np.float64]
type Indices = NDArray[np.intp]

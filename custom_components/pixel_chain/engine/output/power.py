"""The current that chains draw."""

import numpy as np

from ..model.arrays import Doubles
from ..model.chips import CHIPS
from ..model.layout import Chain, Layout
from .calibration import FULL
from .canvas import Canvas


def channel_ma(chain: Chain) -> float:
    return CHIPS[chain.chip].channel_ma if chain.channel_ma is None else chain.channel_ma


def ma_per_step(canvas: Canvas) -> Doubles:
    """Return what one step of one channel draws, for each piece."""
    ma_per_byte = np.array([channel_ma(piece.chain) / FULL for piece in canvas.pieces])
    each_ma: Doubles = ma_per_byte / canvas.piece_steps
    return each_ma


def idle_ma(chain: Chain) -> float:
    """Return what the chain's chips draw when all is dark."""
    return chain.pixels * (CHIPS[chain.chip].idle_ma if chain.idle_ma is None else chain.idle_ma)


def chains_on(layout: Layout, supply_id: str) -> list[Chain]:
    return [chain for chain in layout.chains.values() if chain.supply == supply_id]


def dark_amps(layout: Layout, supply_id: str) -> float:
    return sum(map(idle_ma, chains_on(layout, supply_id))) / 1000

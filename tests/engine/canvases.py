"""Small layouts for the tests of single stages."""

import numpy as np

from custom_components.pixel_chain.engine.model.layout import Chain, Layout, Run, Segment, Supply
from custom_components.pixel_chain.engine.output.canvas import Canvas


def one_chain(pixels, segments=None, amps=None, **chain):
    """`segments` maps a name to its first and last pixel. Without it, the chain is one segment, "all"."""
    chain = {"chip": "tm1804b", "supply": "supply" if amps else None, **chain}
    return Layout(
        chains={"chain": Chain(id="chain", name="Chain", output=1, pixels=pixels, **chain)},
        supplies={"supply": Supply(id="supply", name="Supply", amps=amps)} if amps else {},
        segments={
            name: Segment(id=name, name=name, parts=(Run("chain", *ends),))
            for name, ends in (segments or {"all": (1, pixels)}).items()
        },
    )


def canvas_of(*args, **kwargs):
    return Canvas(one_chain(*args, **kwargs))


def rows(*pixels):
    """Return pixels as the stages take them: a row for each channel."""
    return np.array(pixels, np.float32).T.copy()

"""Paint effects as the renderer does."""

from dataclasses import replace

import numpy as np

from custom_components.pixel_chain.engine.effects import EFFECTS, Painter, Placement, parse_effect
from custom_components.pixel_chain.engine.effects.sound.track import PreviewSignals

NOW = 1_800_000_000.0
WHITE = np.ones((3, 1), np.float32)
BLUE = np.array([[0], [0], [1]], np.float32)

ONCE = [name for name, effect in EFFECTS.items() if effect.run_s]
ENDLESS = [name for name, effect in EFFECTS.items() if effect.moves and not effect.run_s]


def whole(length, seed=1):
    return Placement(np.arange(length), length, seed)


def painter_of(text, strips):
    """Sound effects hear the made-up track."""
    return Painter(replace(parse_effect(text), signals=PreviewSignals()), strips)


def film(text, strips, after_s, colour=WHITE, start_s=NOW):
    """Return (frames, 3, pixels) at these times after the effect was started."""
    painter = painter_of(text, strips)
    started_s = np.array([start_s])
    return np.array([painter.paint(start_s + float(seconds), colour, started_s) for seconds in after_s])


def moments(text, count=40):
    """Return times all through a run or through a minute, at uneven steps that no rhythm can hide in."""
    return np.sort(np.random.default_rng(5).random(count)) * (parse_effect(text).run_s or 60)

"""No more than three flashes in a second, counted after WCAG 2.2's success criterion 2.3.1.

There, a flash is a pair of opposing changes by a tenth of full luminance. We count them in luminance
and in each channel, for each pixel and for whole strips, and however small the area.
Effects that follow a sound flash as it does.
"""

import numpy as np
import pytest

from custom_components.pixel_chain.engine.effects import EFFECTS, Placement

from .painting import film, whole

FRAMES_PER_S = 50
SECONDS = 40
LENGTHS = (1, 3, 5, 10, 60)


def most_flashes_in_a_second(light):
    """Count in (frames, signals), and return the worst second of each signal."""
    low, high = light[0].copy(), light[0].copy()
    heading = np.zeros(light.shape[1], np.int8)
    turns = np.zeros(light.shape, np.int16)
    for frame, now in enumerate(light):
        rose, fell = (now - low >= 0.1) & (heading <= 0), (high - now >= 0.1) & (heading >= 0)
        turned = rose | fell
        turns[frame] = turned
        heading[rose], heading[fell] = 1, -1
        low, high = np.where(turned, now, np.minimum(low, now)), np.where(turned, now, np.maximum(high, now))
    so_far = turns.cumsum(axis=0, dtype=np.int16)
    return (so_far[FRAMES_PER_S:] - so_far[:-FRAMES_PER_S]).max(axis=0) / 2


def flashes(text, seconds=SECONDS):
    strips = [*map(whole, LENGTHS), Placement(np.arange(0, 2000, 80), 2000, 1)]
    linear = film(text, strips, np.arange(seconds * FRAMES_PER_S) / FRAMES_PER_S) ** 2.2
    means = [part.mean(axis=2, keepdims=True) for part in np.split(linear, np.cumsum(LENGTHS), axis=2)[:-1]]
    channels = np.concatenate([linear, *means], axis=2)
    luminance = np.einsum("c,fcp->fp", np.array([0.2126, 0.7152, 0.0722], np.float32), channels)
    return most_flashes_in_a_second(np.hstack([luminance, channels.reshape(len(channels), -1)])).max()


@pytest.mark.parametrize(
    "name", [n for n, effect in EFFECTS.items() if effect.moves and not effect.listens and "Strobe" not in n]
)
def test_no_effect_flashes_more_than_three_times_a_second(name):
    assert flashes(name) <= 3


@pytest.mark.parametrize(
    ("text", "count"), [("Strobe", 8), ("Strobe(speed=0.5)", 4), ("Breathe(speed=20)", 4)]
)
def test_the_count_finds_flashes_where_there_are_some(text, count):
    assert flashes(text, seconds=3) == pytest.approx(count, abs=0.5)

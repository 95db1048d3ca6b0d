"""Count flashes as the manual does. Run this module to print the table of `flash_speeds.py`."""

from dataclasses import replace
from math import floor, inf

import numpy as np

from custom_components.pixel_chain.engine.effects import EFFECTS, Painter, parse_effect
from custom_components.pixel_chain.engine.effects.flash_guard import WINDOW_S
from custom_components.pixel_chain.engine.model.pixel_map import PixelMap
from custom_components.pixel_chain.engine.model.shapes import Matrix
from custom_components.pixel_chain.engine.model.space import map_space, matrix_space, ring_space

from .painting import NOW, WHITE, whole


def shaped(space, seed=1):
    return replace(whole(space.points.shape[1], seed), space=space)


def matrix(columns, rows, seed=1):
    return shaped(matrix_space(Matrix(columns, rows)), seed)


def ring(pixels, seed=1):
    return shaped(ring_space(pixels), seed)


def tree(pixels, seed=1):
    height = np.linspace(0, 1, pixels)
    radius = 6 * (1 - height)
    points = [6 + radius * np.sin(height * 50), height * 20, 6 + radius * np.cos(height * 50)]
    return shaped(map_space(PixelMap.of(np.transpose(points)), np.arange(pixels), pixels), seed)


def brightness(frames, strips):
    """From (frames, 3, pixels) to (frames, signals): each whole light's channels, and its luminance."""
    counts = np.array([len(strip.index) for strip in strips])
    means = np.add.reduceat(frames ** np.float32(2.2), np.cumsum(counts) - counts, axis=2) / counts
    return np.hstack([*means.transpose(1, 0, 2), np.einsum("c,fcl->fl", [0.2126, 0.7152, 0.0722], means)])


def turns_of(light):
    """Return where each signal has risen by a tenth after a fall, or fallen by a tenth after a rise."""
    low, high = light[0].copy(), light[0].copy()
    heading, turns = np.zeros(light.shape[1], np.int8), np.zeros(light.shape, bool)
    for frame, now in enumerate(light):
        rose, fell = (now - low >= 0.1) & (heading <= 0), (high - now >= 0.1) & (heading >= 0)
        turned = turns[frame] = rose | fell
        heading[rose], heading[fell] = 1, -1
        low, high = np.where(turned, now, np.minimum(low, now)), np.where(turned, now, np.maximum(high, now))
    return turns


def most_flashes(light, frames_per_s):
    """Return the flashes in the worst second of any signal."""
    so_far = turns_of(light).cumsum(axis=0)
    return (so_far[frames_per_s:] - so_far[:-frames_per_s]).max() / 2


def _flash_speed(name, strips, seconds, frames_per_s):
    """The shortest time that holds more than three flashes is the speed that fits them into one second."""
    call = parse_effect("Pattern(speed=1)" if name == "Pattern" else name)
    painter, times = Painter(call, strips, is_guarded=True), np.arange(seconds * frames_per_s) / frames_per_s
    frames = (painter.paint(NOW + at, WHITE, np.array([NOW])) for at in times.tolist())
    light = np.vstack([brightness(frame[None], strips) for frame in frames])
    spans = (at[6:] - at[:-6] for at in (times[turns] for turns in turns_of(light).T))
    speed = min((span.min() for span in spans if len(span)), default=inf)
    return floor(min(speed / WINDOW_S, 20) * 10) / 10


def main():
    large = [*(whole(pixels, pixels) for pixels in (30, 33, 37, 45, 60, 100, 300)), matrix(16, 16)]
    small = [
        *(whole(pixels, seed) for pixels in range(1, 30) for seed in range(1 + 24 // pixels)),
        *(ring(pixels) for pixels in range(3, 25)),
        *(make(seed) for seed in range(6) for make in (lambda s: matrix(3, 2, s), lambda s: tree(6, s))),
        matrix(5, 5),
    ]
    for name, effect in EFFECTS.items():
        if (effect.moves or "speed" in effect.settings) and "flashing" not in effect.settings:
            on_large = _flash_speed(name, large, 45, 20)
            on_small = min(_flash_speed(name, small, 24, 30), on_large)
            print(f'    "{name}": ({on_large:g}, {on_small:g}),')


if __name__ == "__main__":
    main()

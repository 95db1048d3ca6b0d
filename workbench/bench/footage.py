"""Videos of a light, as a phone would film it, for the tests and the benchmark of mapping by camera."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from math import radians, tau
from pathlib import Path

import av
import numpy as np
from PIL import Image

from custom_components.pixel_chain.engine.camera.code import STEP_S, lit_in_step
from custom_components.pixel_chain.engine.camera.pictures import Grey
from custom_components.pixel_chain.engine.model.arrays import Doubles, Flags, Indices

type Lit = Callable[[Doubles], Flags]
"""Takes a time for each LED, and tells which are lit at theirs."""

_READOUT_S, _EXPOSURE_S = 0.03, 0.02


def playing(words: Indices) -> Lit:
    return lambda times: lit_in_step(words, (times // STEP_S).astype(np.intp))


def wound_tree(count: int, turns: float = 9, seed: int = 0) -> Doubles:
    """Return (count, 3) places on a cone of height 1, hung untidily: to the right, up and back."""
    random = np.random.default_rng(seed)
    radius = np.sqrt(np.linspace(1, 0.02, count))
    angle = tau * turns * (1 - radius)
    points = np.c_[
        0.33 * radius * np.cos(angle), (1 - radius) / (1 - radius[-1]) - 0.5, 0.33 * radius * np.sin(angle)
    ]
    return np.asarray(points + random.normal(0, 0.009, (count, 3)))


@dataclass(frozen=True, kw_only=True)
class Phone:
    """A phone in a hand. It has a rolling shutter, an exposure that hunts, and frames that come unevenly."""

    size: tuple[int, int] = (360, 640)
    seconds: float = 12.5
    start_s: float = 3.1
    rate: float = 15
    bearing: float = 0
    """Degrees around the light."""
    tilt: float = 5
    distance: float = 1.1
    focal: float = 0.8
    shake: float = 0.004
    """How far the picture wanders, as a part of its longer side."""
    room: float = 0.15
    """How bright the room is, where 1 is white."""
    glare: float = 2.5
    """How bright an LED's middle is, likewise."""
    spot: float = 0.9
    """The standard deviation of an LED's image, in pixels."""
    noise: float = 4
    seed: int = 0

    def _before(self, points: Doubles) -> Doubles:
        a, b = radians(self.bearing), radians(self.tilt)
        around = np.array([[np.cos(a), 0, np.sin(a)], [0, 1, 0], [-np.sin(a), 0, np.cos(a)]])
        down = np.array([[1, 0, 0], [0, np.cos(b), np.sin(b)], [0, -np.sin(b), np.cos(b)]])
        return np.asarray(points @ (down @ around).T + (0, 0, self.distance))

    def sees(self, points: Doubles) -> Doubles:
        """Return where a still hand would see them: right of the centre and above it, in longer sides."""
        before = self._before(points)
        return self.focal * before[:, :2] / before[:, 2:]

    def faces(self, points: Doubles) -> Flags:
        """Return the half of a tree's LEDs that can be seen: mostly the nearer, but branches have gaps."""
        level = points * (1, 0, 1)
        depth = (self._before(level)[:, 2] - self.distance) / np.linalg.norm(level, axis=1)
        depth += np.random.default_rng(self.seed).normal(0, 0.4, len(points))
        return np.asarray(depth < np.median(depth))

    def frames(self, points: Doubles, lit: Lit, is_visible: Flags) -> Iterator[tuple[float, Grey]]:
        random = np.random.default_rng(self.seed)
        (width, height), side = self.size, max(self.size)
        room, grain = (
            self._room(random),
            random.normal(0, self.noise, (height + 64, width)).astype(np.float32),
        )
        still = self.sees(points) * (side, -side)
        glares = self.glare * random.uniform(0.25, 1, len(points)) * is_visible
        # Slow sway, and a quick tremor, for each of: across, down, roll, and a step aside.
        hertz, phases = np.array([0.13, 0.37, 0.9, 2.3, 8.7]), random.uniform(0, tau, (4, 5, 1))
        sizes = self.shake * np.array([1, 0.7, 0.35, 0.15, 0.06])
        reach = np.arange(-round(4 * self.spot), round(4 * self.spot) + 1)

        time_s = self.start_s
        while time_s < self.start_s + self.seconds:
            times = time_s + _READOUT_S * still[:, 1] / height
            across, down, roll, aside = sizes @ np.sin(tau * hertz[:, None] * np.r_[time_s, times] + phases)
            x = still[:, 0] + side * across[1:] - roll[1:] * still[:, 1] + (width - 1) / 2
            y = still[:, 1] + side * down[1:] + roll[1:] * still[:, 0] + (height - 1) / 2
            shift = round(side * (down[0])), round(side * (across[0] + aside[0] / 2))
            light = np.roll(room, shift, (0, 1))

            levels = glares * np.mean([lit(times + _EXPOSURE_S * part) for part in (-0.4, 0, 0.4)], axis=0)
            on = np.flatnonzero(levels)
            columns, rows = np.rint(x[on, None]).astype(int) + reach, np.rint(y[on, None]).astype(int) + reach
            squares = ((rows - y[on, None]) ** 2)[:, :, None] + ((columns - x[on, None]) ** 2)[:, None]
            spots = levels[on, None, None] * np.exp(-squares / (2 * self.spot**2))
            at = rows.clip(0, height - 1)[:, :, None] * width + columns.clip(0, width - 1)[:, None]
            np.add.at(light.ravel(), at.ravel(), spots.ravel().astype(np.float32))

            light *= np.float32(255**2 * (1 + 0.25 * np.sin(1.9 * time_s)))
            picture = np.sqrt(light) + grain[(skip := random.integers(64)) : skip + height]
            yield time_s - self.start_s, picture.clip(0, 255).astype(np.uint8)
            time_s += random.choice([0.8, 1, 1.2, 2], p=[0.3, 0.45, 0.2, 0.05]) / self.rate

    def _room(self, random: np.random.Generator) -> np.ndarray:
        """Furniture with sharp edges, a fine texture, and a few lamps."""
        blocks = Image.fromarray(random.uniform(0.1, 1.6, (11, 9)).astype(np.float32))
        texture = Image.fromarray(random.uniform(0.6, 1.4, (120, 90)).astype(np.float32))
        room = np.array(blocks.resize(self.size, Image.Resampling.NEAREST)) * np.float32(self.room)
        room *= np.array(texture.resize(self.size, Image.Resampling.BILINEAR))
        for column, row in random.integers(0, self.size, (4, 2)):
            room[row : row + max(self.size) // 80, column : column + max(self.size) // 80] = 2
        return np.asarray(room)


def distances(found: Doubles, true: Doubles) -> Doubles:
    """Return how far off each place is, once the whole has been moved, turned and scaled. NaN stays NaN."""
    is_known = ~np.isnan(found[:, 0])
    found, true = found - found[is_known].mean(axis=0), true - true[is_known].mean(axis=0)
    left, sizes, right = np.linalg.svd(found[is_known].T @ true[is_known])
    # Allow only a rotation, so that a mirrored map counts as wrong.
    left[:, -1] *= np.sign(np.linalg.det(left @ right))
    scale = sizes.sum() / (found[is_known] ** 2).sum()
    return np.asarray(np.linalg.norm(scale * found @ left @ right - true, axis=1))


def write_video(
    path: Path, frames: Iterator[tuple[float, Grey]], *, hevc: bool = False, sideways: bool = False
) -> None:
    """Write H.264, or HEVC in HDR as an iPhone does. A phone held upright stores its frames sideways."""
    options = {"preset": "ultrafast", "crf": "26"} | (
        {"x265-params": "log-level=none"} if hevc else {"coder": "1"}
    )
    with av.open(path, "w") as container:
        stream = container.add_stream("libx265" if hevc else "libx264", 30, options)
        assert isinstance(stream, av.VideoStream)
        codec = stream.codec_context
        codec.time_base, codec.pix_fmt = Fraction(1, 600), "yuv420p10le" if hevc else "yuv420p"
        if hevc:
            codec.color_primaries, codec.color_trc, codec.colorspace = 9, 18, 9  # BT.2020 with HLG
        if sideways:
            stream.set_display_rotation(-90)
        for time_s, picture in frames:
            frame = av.VideoFrame.from_ndarray(np.ascontiguousarray(np.rot90(picture, sideways)), "gray")
            if not codec.is_open:
                codec.width, codec.height = frame.width, frame.height
            frame.pts, frame.time_base = round(time_s * 600), codec.time_base
            container.mux(stream.encode(frame))
        container.mux(stream.encode())

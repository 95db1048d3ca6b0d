"""Effects on planes and rings."""

from dataclasses import replace

import numpy as np
import pytest

from custom_components.pixel_chain.engine.effects import EFFECTS, Category
from custom_components.pixel_chain.engine.model.pixel_map import PixelMap
from custom_components.pixel_chain.engine.model.shapes import Matrix
from custom_components.pixel_chain.engine.model.space import map_space, matrix_space, ring_space

from .painting import film, moments, whole


def on(space):
    return replace(whole(space.points.shape[1]), space=space)


def cone(count=150):
    height = np.linspace(0, 1, count)
    points = [
        6 + 6 * (1 - height) * np.sin(height * 50),
        height * 20,
        6 + 6 * (1 - height) * np.cos(height * 50),
    ]
    return map_space(PixelMap.of(np.transpose(points)), np.arange(count), count)


SQUARE, RING = on(matrix_space(Matrix(16, 16))), on(ring_space(61))
SHAPES = [on(matrix_space(Matrix(32, 8))), on(matrix_space(Matrix(1, 3))), on(cone()), RING, whole(9)]


def square(text, times):
    """Return brightness as frames, rows from the top, and columns."""
    return film(text, [SQUARE], times).max(axis=1).reshape(-1, 16, 16)


def test_every_effect_lights_every_shape_however_that_is_divided():
    ends = np.cumsum([shape.length for shape in SHAPES])
    for name, effect in EFFECTS.items():
        times = moments(name, 8)
        frames = film(name, SHAPES, times)
        assert frames.dtype == np.float32
        assert ((frames >= 0) & (frames <= 1)).all(), name
        sign, _, tree, ring, _ = np.split(frames, ends[:-1], axis=2)
        assert effect.is_sign or min(sign.max(), tree.max(), ring.max()) > 0.1, name
        part = film(name, [replace(SHAPES[0], index=np.arange(70, 99))], times)
        np.testing.assert_allclose(part, sign[:, :, 70:99], atol=0.01, err_msg=name)


def test_an_angle_turns_the_picture():
    right, up, left, slanted = (square(f"Ombre(angle={angle})", [0])[0] for angle in (0, 90, -180, 45))
    assert np.array_equal(right, square("Ombre", [0])[0])
    assert (np.diff(right, axis=1) < 0).all()
    assert np.array_equal(up, np.rot90(right))
    assert np.array_equal(left, right[:, ::-1])
    assert (slanted[-1, 0], slanted[0, -1]) == (right.max(), right.min())
    assert slanted[0, 0] == pytest.approx(slanted[-1, -1], abs=0.01)
    assert film("Flag(angle=90, colors=red black black black)", [on(ring_space(4))], [0])[0, 0].tolist() == [
        0,
        1,
        0,
        0,
    ]


@pytest.mark.parametrize(
    ("name", "rows"), [("Fire", -1), ("Bubbles", -1), ("Rain", 1), ("Snowfall", 1), ("Falling Code", 1)]
)
def test_what_should_rise_rises_and_what_should_fall_falls(name, rows):
    frames = square(name, np.arange(100) / (3 if name == "Snowfall" else 15))
    frames -= frames.mean(axis=0)
    down, up = (frames[1:, 1:] * frames[:-1, :-1]).mean(), (frames[1:, :-1] * frames[:-1, 1:]).mean()
    assert np.sign(down - up) == rows
    assert np.ptp(frames, axis=2).max() > 0.2


def test_a_ripple_is_round():
    frames = square("Ripple", moments("Ripple", 10))
    assert frames.max() > 0.9
    assert np.array_equal(frames, np.rot90(frames, axes=(1, 2)))


def test_a_ring_has_no_seam():
    """From the last pixel to the first, the picture changes no more than between some other two."""
    flowing = (Category.CALM, Category.MOVING, Category.PLANE)
    seams = []
    for name in (name for name, effect in EFFECTS.items() if effect.category in flowing):
        frames = film(name, [RING], moments(name, 60))
        steps = np.abs(frames - np.roll(frames, 1, axis=2)).mean(axis=(0, 1))
        if steps[0] > 1.5 * steps[1:].max():
            seams.append(name)
    assert seams == []


@pytest.mark.parametrize("text", ["Fire(intensity=0)", "Fire(intensity=0.2)", "Tide(intensity=0)", "Stars"])
def test_the_smallest_lights_are_not_left_dark(text):
    for light in (whole(1), on(ring_space(2)), on(matrix_space(Matrix(2, 2)))):
        assert film(text, [light], moments(text)).max() > 0.3

"""A centre is where every effect folds, at one pace on both sides."""

from dataclasses import replace

import numpy as np
import pytest

from custom_components.pixel_chain.engine.effects import EFFECTS, Placement
from custom_components.pixel_chain.engine.model.shapes import Matrix
from custom_components.pixel_chain.engine.model.space import matrix_space, ring_space

from .painting import film, moments, whole

FROM_THE_MIDDLE = [
    *(
        "Accordion",
        "Curtain",
        "Curtain(reverse)",
        "Heartbeat",
        "Orbits",
        "Pinwheel",
        "Ripple",
        "Ripple(reverse)",
    ),
    *("Shockwave", "Siren", "Spiral", "Sunrise", "Sunset", "Tunnel"),
]


def slowly(text, strips):
    """Frames so far apart that the flash guard holds none."""
    return film(text, strips, moments(text, 6) if text.startswith("Curtain") else np.arange(6) * 97.3 + 1)


@pytest.mark.parametrize("centre", [0, 9, 30])
def test_every_mirrored_effect_is_a_part_of_the_picture_on_an_even_roof(centre):
    reach = max(centre, 39 - centre)
    for name in (name for name, effect in EFFECTS.items() if "mirror" in effect.settings):
        text = f"{name}(mirror)"
        even = slowly(text, [whole(2 * reach + 1)])[:, :, reach - centre :][:, :, :40]
        assert (slowly(text, [replace(whole(40), centre=centre)]) == even).all(), name


@pytest.mark.parametrize("text", FROM_THE_MIDDLE)
def test_an_effect_that_runs_from_the_middle_runs_from_the_centre(text):
    """Only the size of things may differ from that on an even roof, as it goes by the real length."""
    peaked = slowly(text, [replace(whole(60), centre=29)])
    assert peaked == pytest.approx(slowly(text, [whole(61)])[:, :, 1:], abs=0.06)
    frames = slowly(text, [whole(7), replace(whole(60), centre=12)])
    assert (frames[:, :, :7] == slowly(text, [whole(7)])).all()
    if text not in ("Orbits", "Pinwheel", "Siren", "Spiral"):  # These turn round it, or take sides.
        assert frames[:, :, 7:19] == pytest.approx(frames[:, :, 31:19:-1], abs=0.02)


def test_no_effect_that_runs_from_the_middle_is_missing_above():
    named = {name for name, effect in EFFECTS.items() if "the middle" in effect.description}
    assert named - set(FROM_THE_MIDDLE) == {"Colour Organ", "Starfield"}


def test_a_plane_and_a_ring_have_a_centre_too():
    plane = Placement(np.arange(77), 77, 1, matrix_space(Matrix(11, 7)), centre=2 * 11 + 3)
    for text in ("Ripple", "Tunnel", "Rainbow(mirror)"):
        around = slowly(text, [plane]).reshape(6, 3, 7, 11)[..., :5, :7]
        assert around.std(axis=3).max() > 0.05
        assert around == pytest.approx(around[..., ::-1, ::-1], abs=0.02), text
    ring = Placement(np.arange(24), 24, 1, ring_space(24), centre=5)
    for text in ("Ripple", "Wipe(mirror, duration=500)"):
        turned = np.roll(slowly(text, [ring]), -5, axis=2)[:, :, 1:]
        assert turned.std(axis=2).max() > 0.05
        assert turned == pytest.approx(turned[:, :, ::-1], abs=0.02), text

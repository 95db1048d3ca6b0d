"""What holds for every effect in the catalogue, a newcomer's too."""

from itertools import combinations

import numpy as np
import pytest

from custom_components.pixel_chain.engine.effects import (
    EFFECTS,
    PALETTES,
    Placement,
    make_call,
    parse_effect,
)
from custom_components.pixel_chain.engine.model.colour import kelvin_to_rgb

from .painting import BLUE, ENDLESS, NOW, ONCE, WHITE, film, moments, painter_of, whole

every_effect = pytest.mark.parametrize("name", EFFECTS)
YEAR_S = 365 * 86400


def taking(setting):
    return [name for name, effect in EFFECTS.items() if setting in effect.settings]


def test_the_catalogue_is_full_and_its_names_are_free():
    assert len(EFFECTS) >= 40
    assert len(PALETTES) >= 24
    for name, effect in EFFECTS.items():
        assert name.replace(" ", "").isalpha()
        assert name.lower() not in ("off", "mixed")
        assert effect.description.endswith(".")


@every_effect
def test_pixels_are_planar_floats_from_0_to_1(name):
    texts = [name]
    if name in taking("colors"):
        texts += [f"{name}(colors=white)", f"{name}(colors=black)", f"{name}(colors={'white red ' * 8})"]
    if name in taking("speed"):
        texts += [f"{name}(speed=20)", f"{name}(speed=0.01)"]
    for text in texts:
        for strips in ([], [whole(1)], [whole(2), whole(3), whole(10), whole(2000, seed=-(2**70))]):
            frames = film(text, strips, [-5, *moments(text, 8), 30 * YEAR_S])
            assert frames.dtype == np.float32
            assert frames.shape[1:] == (3, sum(strip.length for strip in strips))
            assert ((frames >= 0) & (frames <= 1)).all(), text


@every_effect
@pytest.mark.parametrize("pixels", [1, 10, 2000])
def test_it_lights_up_and_moves_on_any_length(name, pixels):
    frames = film(name, [whole(pixels)], moments(name, 200 if pixels == 1 else 40))
    assert frames.max() > (0.3 if pixels == 1 else 0.5)
    change = np.ptp(frames, axis=0).max()
    assert change > 0.15 if parse_effect(name).moves else change == 0


@every_effect
def test_a_frame_does_not_depend_on_those_before_it(name):
    times = moments(name, 12)
    in_order = film(name, [whole(30)], times)
    assert np.array_equal(film(name, [whole(30)], times[::-1])[::-1], in_order)
    assert np.array_equal(film(name, [whole(30)], times[7:8])[0], in_order[7])


@every_effect
def test_a_group_is_one_picture_however_it_is_divided(name):
    """Each part is painted apart, as on its own bridge, and beside a stranger."""
    parts = [np.arange(40), np.array([40]), np.arange(99, 52, -1)]
    for text in [name, *([f"{name}(palette=Ocean)"] if name in taking("palette") else [])]:
        times = moments(text, 6)
        one_strip = film(text, [whole(100, seed=9)], times)
        for index in parts:
            part = film(text, [whole(7, seed=3), Placement(index, 100, 9)], times)[:, :, 7:]
            np.testing.assert_allclose(part, one_strip[:, :, index], atol=1e-6)


@pytest.mark.parametrize("name", ENDLESS)
def test_it_is_as_smooth_in_ten_years_as_at_the_start_of_time(name):
    """A time that reached float32 unreduced would stand still for minutes, and then jump."""

    def share_of_frames_that_differ(start_s):
        frames = film(name, [whole(300)], np.arange(150) / 30, start_s=start_s)
        return np.diff(frames, axis=0).any(axis=(1, 2)).mean()

    assert share_of_frames_that_differ(NOW + 10 * YEAR_S) > 0.7 * share_of_frames_that_differ(0.0) > 0


@every_effect
def test_the_lights_colour_shows_exactly_where_it_is_said_to(name):
    for text in [name, *([f"{name}(colors=red lime)"] if name in taking("colors") else [])]:
        white, blue = (film(text, [whole(30)], moments(text, 12), colour) for colour in (WHITE, BLUE))
        assert parse_effect(text).uses_colour != np.array_equal(white, blue)
        if parse_effect(text).uses_colour:
            assert blue[:, 2].mean() > 3 * blue[:, 0].mean()


@every_effect
def test_each_pixel_may_have_its_own_colour_and_start(name):
    painter = painter_of(name, [whole(20), whole(20)])
    run_s = parse_effect(name).run_s or 1
    colours, started_s = np.hstack([WHITE, BLUE]).repeat(20, axis=1), NOW - np.repeat([0.3, 0.7], 20) * run_s
    apart = [
        film(name, [whole(20)], [s * run_s], c, NOW - s * run_s)[0] for s, c in ((0.3, WHITE), (0.7, BLUE))
    ]
    np.testing.assert_allclose(painter.paint(NOW, colours, started_s), np.hstack(apart), atol=0.004)


@pytest.mark.parametrize("name", taking("colors"))
def test_colours_of_ones_own_all_show(name):
    frames = film(f"{name}(colors=red lime blue)", [whole(120)], moments(name, 60))
    strongest = frames.argmax(axis=1)[frames.max(axis=1) > 0.05]
    assert set(np.unique(strongest)) == {0, 1, 2}


@pytest.mark.parametrize("name", taking("speed"))
def test_speed_scales_time(name):
    times = moments(name, 6)
    twice_as_fast = film(f"{name}(speed=2)", [whole(30)], times, start_s=0.0)
    assert np.array_equal(twice_as_fast, film(f"{name}(speed=1)", [whole(30)], times * 2, start_s=0.0))


@pytest.mark.parametrize("name", taking("reverse"))
def test_reverse_changes_the_picture(name):
    forwards, backwards = (film(text, [whole(60)], moments(name)) for text in (name, f"{name}(reverse)"))
    assert np.abs(forwards - backwards).max() > 0.3


@every_effect
def test_each_shaping_setting_does_what_it_says(name):
    def picture(settings):
        return film(f"{name}({settings})", [whole(121)], moments(name, 30), np.float32([[1], [0.5], [0]]))

    takes = EFFECTS[name].settings
    if "size" in takes:
        small, large = (np.abs(np.diff(picture(f"size={size}"))).mean() for size in (8, 60))
        assert small > 1.2 * large or name in ("Bounce", "Flock", "Melody", "Stack", "Weave")
        assert not np.array_equal(picture("size=8"), picture("size=60"))
        assert all(0 <= frames.min() <= frames.max() <= 1 for frames in map(picture, ("size=1", "size=2000")))
    if "intensity" in takes:
        low, usual, high = (picture(f"intensity={level}") for level in (0, 0.5, 1))
        # A candle's intensity is how hard it flickers.
        measure = (lambda frames: frames.std(axis=0).mean()) if name == "Candle" else np.mean
        assert measure(low) < measure(usual) < measure(high)
        assert 0 <= low.min() <= high.max() <= 1
    if "background" in takes:
        plain, over = picture(""), picture("background=blue")
        assert np.array_equal(over[:, :2], plain[:, :2])
        assert plain[:, 2].mean() < over[:, 2].mean() <= over.max() <= 1
        assert (over[:, 2][plain.max(axis=1) == 0] == 1).all()
    if "mirror" in takes:
        mirrored = picture("mirror")
        assert np.array_equal(mirrored, mirrored[:, :, ::-1])


@pytest.mark.parametrize("name", ONCE)
def test_a_run_starts_from_the_opposite_of_its_ending_and_ends_as_it(name):
    amber = np.array([[1], [0.5], [0.1]], np.float32)
    ending = EFFECTS[name].ending
    plain = np.array(kelvin_to_rgb(ending.kelvin))[:, None] if ending.kelvin else amber * ending.on
    strips = [whole(length) for length in (1, 2, 3, 7, 10, 61, 2000)]
    variants = [{}, {"duration": 1000}, {"reverse": True}, {"palette": "Ocean"}, {"size": 4, "mirror": True}]
    for settings in (variant for variant in variants if set(variant) <= set(EFFECTS[name].settings)):
        call = make_call(name, **settings)
        times = [-1, 0, 1 / 60, call.run_s, call.run_s + YEAR_S]
        before, first, second, last, later = film(call.text, strips, times, amber)
        assert np.array_equal(before, first)
        assert np.array_equal(last, later)
        assert np.abs(last - plain).max() < 1e-6
        if ending.on:
            assert first.max() == 0
            assert second.mean() < 0.01
        else:
            assert first.max(axis=0).min() > 0.7


def test_no_two_effects_are_alike_even_in_the_same_colours():
    films = {}
    for name, effect in EFFECTS.items():
        text = f"{name}(palette=Ocean)" if "palette" in effect.settings else name
        films[name] = film(text, [whole(60)], moments(name, 30))
    closest = min((np.abs(films[a] - films[b]).mean(), a, b) for a, b in combinations(films, 2))
    assert closest[0] > 0.05, closest


def test_no_two_palettes_are_alike():
    ramps = {name: palette.ramp for name, palette in PALETTES.items()}
    closest = min((np.abs(ramps[a] - ramps[b]).mean(), a, b) for a, b in combinations(ramps, 2))
    assert closest[0] > 0.05, closest

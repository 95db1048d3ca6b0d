"""Finding LEDs in frames, where the light or the filming is hard. Whole videos are in tests/edge/mapping."""

from dataclasses import replace

import numpy as np
import pytest

from custom_components.pixel_chain.engine.camera.code import BITS, MAX_LEDS, STEPS, lit_in_step, words_for
from custom_components.pixel_chain.engine.camera.rhythm import find_rhythm
from custom_components.pixel_chain.engine.camera.view import read_view
from custom_components.pixel_chain.engine.model.errors import InputError
from workbench.bench.footage import Phone, distances, playing, wound_tree

PHONE = Phone(size=(160, 240), rate=12, spot=0.7)
TREE = wound_tree(80, turns=4)
WORDS = words_for({"tree": 80})


def read(phone, points, words, lit=None, is_visible=True, before=()):
    start_s = before[-1][0] + 0.1 if before else 0
    filmed = phone.frames(points, lit or playing(words), is_visible)
    frames = [*before, *((start_s + time_s, frame) for time_s, frame in filmed)]
    rhythm = find_rhythm(frames)
    wanted = sorted({number for numbers in rhythm.frames for number in numbers})
    return read_view(((number, frames[number][1]) for number in wanted), rhythm, words, lambda _: None)


def test_three_wrong_bits_never_make_another_leds_word():
    words = words_for({"largest": MAX_LEDS})
    assert len(np.unique(words)) == MAX_LEDS
    for word in words[::500]:
        assert np.sort(np.bitwise_count(words ^ word))[1] == 4
    # Each step lights about half of the LEDs, even of a short stretch.
    assert all(0.3 < lit_in_step(words[:100], step).mean() < 0.7 for step in range(STEPS))
    assert words.max() < 1 << BITS


def test_the_last_leds_of_the_largest_light_are_read():
    words, phone = words_for({"largest": MAX_LEDS}), replace(PHONE, size=(320, 320), shake=0.001, glare=1.5)
    grid = np.c_[np.mgrid[:45, :45].reshape(2, -1).T / 40 - 0.55, np.zeros(45**2)]
    view = read(phone, grid, words, playing(words[-len(grid) :]))
    assert np.isnan(view.points[: -len(grid)]).all()
    errors = distances(view.points[-len(grid) :], phone.sees(grid))
    assert (errors < 0.005).mean() > 0.95
    assert np.nanmax(errors) < 0.005


def test_the_pattern_is_found_after_a_walk_and_behind_a_slow_wire():
    # 2048 pixels at 400 kHz take 123 ms, so a step may come that much late.
    def lit(times):
        return playing(WORDS)(times // 0.123 * 0.123) & (times > 6) & (times < 18.5)

    walking = list(replace(PHONE, shake=0.2, seconds=20, rate=8).frames(TREE, playing(WORDS), False))
    view = read(replace(PHONE, seconds=19), TREE, WORDS, lit, before=walking)
    assert (distances(view.points, PHONE.sees(TREE)) < 0.01).mean() > 0.85
    assert view.advice is None


def test_a_reflection_of_a_hidden_led_is_left_out():
    mirrored = TREE.copy()
    mirrored[60] = (-0.4, -0.3, 0.4)
    points = read(PHONE, mirrored, WORDS).points
    assert np.isnan(points[60]).all()
    assert np.nanmax(distances(points, PHONE.sees(TREE))) < 0.01


def test_a_dense_strip_is_read_once_fewer_of_its_leds_take_part():
    along, words = np.linspace(-0.6, 0.6, 400), words_for({"roof": 400})
    roof, phone = np.c_[along, 0.15 - 0.4 * abs(along), 0 * along], replace(PHONE, size=(240, 160))
    with pytest.raises(InputError, match="camera_too_dense"):
        read(phone, roof, words)
    errors = distances(read(phone, roof, words, is_visible=np.arange(400) % 16 == 0).points, phone.sees(roof))
    assert (errors < 0.01).sum() >= 0.85 * 25
    assert np.nanmax(errors) < 0.01


@pytest.mark.parametrize(
    ("phone", "lit", "key"),
    [
        (replace(PHONE, glare=1000, spot=2), None, "camera_too_bright"),
        (replace(PHONE, shake=0.1), None, "camera_too_shaky"),
        (PHONE, lambda times: times > 0, "camera_not_seen"),
        (replace(PHONE, seconds=8), None, "camera_too_short"),
        (PHONE, lambda times: playing(WORDS)(times) & (times < 11), "camera_too_short"),
        (PHONE, playing(words_for({"tree": 81})[:80]), "camera_other_light"),
    ],
)
def test_a_video_that_goes_badly_says_why(phone, lit, key):
    with pytest.raises(InputError, match=key):
        read(phone, TREE, WORDS, lit)

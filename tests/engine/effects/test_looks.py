"""Effects do what their names promise."""

import numpy as np
import pytest

from custom_components.pixel_chain.engine.effects import Painter, Placement, parse_effect

from .painting import BLUE, NOW, WHITE, film, whole


def lit(text, pixels, after_s):
    return "".join("#" if level > 0.5 else "." for level in film(text, [whole(pixels)], [after_s])[0, 0])


@pytest.mark.parametrize(
    ("text", "half_way"),
    [
        ("Wipe(duration=10)", "######......"),
        ("Wipe(duration=10, reverse)", "......######"),
        ("Wipe Off(duration=10)", "......######"),
        ("Wipe Off(duration=10, reverse)", "######......"),
        ("Curtain(duration=10)", "...######..."),
        ("Curtain(duration=10, reverse)", "###......###"),
        ("Wipe(duration=10, mirror)", "###......###"),
        ("Wipe(duration=10, mirror, reverse)", "...######..."),
        ("Stack(duration=10)", "######......"),
    ],
)
def test_half_way_through_a_run(text, half_way):
    assert lit(text, 12, 5) == half_way


def test_a_wipe_crosses_a_gap_unseen_and_in_its_time():
    before, after = film("Wipe(duration=10)", [Placement(np.r_[0:10, 90:100], 100, 1)], [2, 8])
    assert np.array_equal(before, after)
    assert list(before[0]) == [1] * 10 + [0] * 10


@pytest.mark.parametrize(("name", "way"), [("Sunrise", 1), ("Sunset", -1)])
def test_the_sun_moves_one_way_in_small_steps_and_is_red_when_low(name, way):
    frames = film(name, [whole(10)], np.linspace(0, 600, 1200))[::way]
    steps = np.diff(frames, axis=0)
    assert -1e-6 < steps.min() <= steps.max() < 1.5 / 255
    red, green, blue = frames[300, :, 5]
    assert red > 3 * green > 3 * blue


@pytest.mark.parametrize(
    "name", ["Rainbow", "Comet", "Chase", "Wave", "Candy Cane", "Meteor", "Marquee", "Snowfall", "Flow"]
)
@pytest.mark.parametrize(("settings", "way"), [("", 1), ("(reverse)", -1)])
def test_things_travel_from_the_start_to_the_end(name, settings, way):
    step_s = 0.25 if name == "Marquee" else 0.1
    frames = film(name + settings, [whole(200)], np.arange(60) * step_s)

    def mismatch(pixels):
        return np.abs(np.roll(frames[:-1], pixels, axis=2) - frames[1:]).mean()

    assert mismatch(way) < mismatch(-way)


def test_a_gradient_runs_from_exactly_the_first_colour_to_exactly_the_last():
    picture = film("Gradient(colors=red blue)", [whole(5)], [0])[0].T
    assert picture[0].tolist() == [1, 0, 0]
    assert picture[4].tolist() == [0, 0, 1]
    assert picture[2] == pytest.approx([1, 0, 1], abs=0.005)


def test_a_flag_has_equal_blocks():
    picture = film("Flag(colors=blue white red)", [whole(6)], [0])[0].T
    assert picture.tolist() == [[0, 0, 1]] * 2 + [[1, 1, 1]] * 2 + [[1, 0, 0]] * 2


def test_a_candle_stays_warm_and_never_goes_out():
    red, green, blue = film("Candle", [whole(40)], np.arange(600) / 10).transpose(1, 0, 2)
    assert ((red > green) & (green > blue) & (red > 0.4)).all()


@pytest.mark.parametrize("name", ["Candle", "Fire", "Twinkle", "Aurora", "Fireworks"])
def test_two_segments_do_not_flicker_as_one(name):
    frames = film(name, [whole(30, seed=1), whole(30, seed=2)], range(20))
    assert np.abs(frames[:, :, :30] - frames[:, :, 30:]).max() > 0.15


def test_painting_leaves_the_colour_alone_and_a_new_one_shows_at_once():
    painter, colour = Painter(parse_effect("Ombre"), [whole(3)]), WHITE.copy()
    assert painter.paint(NOW, colour, np.zeros(1))[:, 0].tolist() == [1, 1, 1]
    assert painter.paint(NOW, BLUE, np.zeros(1))[:, 0].tolist() == [0, 0, 1]
    assert np.array_equal(colour, WHITE)


@pytest.mark.parametrize("pixels", [12, 1998])
def test_a_pattern_is_exact_on_any_length_and_moves_only_when_given_a_speed(pixels):
    tile = np.float32([[255, 0, 0]] * 4 + [[1, 2, 3]] * 2)
    wanted = np.tile(tile, (pixels // 6, 1)).T
    text = "Pattern(colors=red red 010203, size=2{})"
    still, moving = (film(text.format(more), [whole(pixels)], [0, 0.3, 1.1]) for more in ("", ", speed=1"))
    assert np.array_equal(np.rint(still * 255), [wanted] * 3)
    assert np.array_equal(np.rint(moving * 255), [np.roll(wanted, step, axis=1) for step in (0, 1, 4)])
    assert [parse_effect(each).moves for each in ("Pattern", "Pattern(speed=1)")] == [False, True]


def test_a_dim_colour_hides_the_background_where_it_is_fully_lit():
    lit_up, dark = film("Blink(background=blue)", [whole(1)], [0.2, 0.7], np.float32([[0.25], [0], [0]]))
    assert (lit_up.ravel().tolist(), dark.ravel().tolist()) == ([0.25, 0, 0], [0, 0, 1])


def test_no_fairy_light_stays_dark_and_candles_have_no_edges():
    assert film("Fairy Lights", [whole(300)], range(8)).max(axis=1).min() > 0.25
    assert np.abs(np.diff(film("Candle", [whole(300)], np.arange(100) / 7))).max() < 0.08

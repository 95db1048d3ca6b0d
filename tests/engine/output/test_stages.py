"""The encoder's stages, each alone."""

import numpy as np
import pytest

from custom_components.pixel_chain.engine.output.gamma import Gamma
from custom_components.pixel_chain.engine.output.limiter import Limiter, LoadSource
from custom_components.pixel_chain.engine.output.mixer import Unmixer, UnnamedWhite
from custom_components.pixel_chain.engine.output.packer import Packer
from custom_components.pixel_chain.engine.output.quantiser import Quantiser
from tests.engine.canvases import canvas_of, rows


def test_gamma_is_a_power_curve():
    canvas = canvas_of(2, gamma=2.0)
    shares = Gamma(canvas, canvas.piece_at)(rows((0, 0.5, 1), (0.1, 0.2, 0.3)))
    assert shares == pytest.approx(rows((0, 0.25, 1), (0.01, 0.04, 0.09)), abs=1e-6)


def test_dithering_keeps_whole_steps_and_averages_to_a_fraction():
    steps = Quantiser(canvas_of(100)).dither(rows(*[(10.25, 7, 255)] * 100))
    assert sorted(steps[0]) == [10] * 75 + [11] * 25
    assert (set(steps[1]), set(steps[2])) == ({7}, {255})


def test_rounding_keeps_equal_pixels_equal():
    steps = Quantiser(canvas_of(9)).round(rows(*[(10.25, 10.75, 0)] * 4), slice(2, 6))
    assert steps.T.tolist() == [[10, 11, 0]] * 4


def test_tied_outputs_step_one_at_a_time():
    quantiser = Quantiser(canvas_of(3, order="tied"))
    steps = quantiser.round(rows(*[(thirds / 3,) * 3 for thirds in (1, 2, 3)]), slice(None))
    assert steps.T.tolist() == [[1, 0, 0], [1, 1, 0], [1, 1, 1]]


def test_the_white_led_takes_what_the_colours_have_in_common():
    canvas = canvas_of(2, chip="sk6812_rgbw", order="grbw")
    mixer = UnnamedWhite(canvas)
    light = rows((200, 120, 50), (0, 9, 9))
    assert mixer.mix(light).T.tolist() == [[150, 70, 0, 50], [0, 9, 9, 0]]
    assert (Unmixer(canvas)(mixer.mix(light)) == light).all()


def test_packing_follows_the_channel_order_and_a_reversed_segment():
    packer = Packer(canvas_of(3, {"back": (2, 1)}, order="grb"))
    channels = rows((1, 2, 3), (4, 5, 6), (0, 0, 0))
    assert packer.pack(channels) == {1: bytes([5, 4, 6, 2, 1, 3, 0, 0, 0])}
    assert (packer.unpack(packer.pack(channels))[:3] == channels).all()


class TestLimiter:
    """Ten pixels of 20 mA a channel and 1 mA at rest draw 610 mA in full white. The supply gives 310."""

    limiter = Limiter(canvas_of(10, amps=0.31, channel_ma=20, idle_ma=1))

    def limit(self, level, before=(), now_s=0.0, sources=(), unpowered=frozenset()):
        steps = np.full((3, 10), level, np.float32)
        loads = self.limiter.limit(steps, self.limiter.demands(sources, unpowered), before, now_s)
        return set(steps.flat), loads

    def test_light_within_the_limit_passes(self):
        levels, (load,) = self.limit(102)
        assert (levels, load.current_ma, load.limiting) == ({102}, pytest.approx(250), False)

    def test_twice_the_limit_is_halved(self):
        levels, (load,) = self.limit(255)
        assert (levels, load.limiting) == ({127}, True)
        assert load.current_ma == pytest.approx(10 + 600 * 127 / 255)

    def test_a_supply_without_power_gets_black(self):
        levels, (load,) = self.limit(255, unpowered={"supply"})
        assert (levels, load.limiting) == ({0}, False)

    def test_a_repeating_peak_is_held_only_through_the_loads_that_are_handed_back(self):
        strobe, other = [LoadSource("all", "Strobe", True)], [LoadSource("all", "Fire", True)]
        _, peak = self.limit(255, sources=strobe)
        (held,), _ = self.limit(100, peak, 1.0, strobe)
        assert held == pytest.approx(50, abs=2)
        assert self.limit(100, (), 1.0, strobe)[0] == {100}
        assert self.limit(100, peak, 1.0, other)[0] == {100}

"""The guides, with a simulated user in front of the chip model."""

from itertools import permutations
import random

import pytest

from custom_components.pixel_chain.engine.model.chips import CHIPS, Timing
from custom_components.pixel_chain.engine.output.guide import Question, StripGuide, WhiteGuide
from custom_components.pixel_chain.engine.parsing.typed import RGB_ORDERS, RGBW_ORDERS
from tests.support.onlooker import Onlooker
from tests.support.strip import Strip

_MARKED = sorted(CHIPS.keys() - {"fast", "slow", "custom"})
REAL_CHIPS = [chip for chip in _MARKED if CHIPS[chip].is_plain and len(CHIPS[chip].order) < 5]


def follow(chip, leds, pixels, guide=None):
    guide, user = guide or StripGuide(8192), Onlooker(leds)
    strip = Strip(CHIPS[chip], pixels, len(leds))
    while not guide.findings:
        assert guide.question is not Question.TROUBLE
        assert len(guide.data) <= guide.max_bytes
        strip.drive(guide.timing, guide.data)
        if guide.question is Question.COUNT:
            guide.count(user.spots(strip.shown()))
        else:
            guide.see(user.colour(strip.shown()))
    return guide.findings, user


@pytest.mark.parametrize("chip", REAL_CHIPS)
def test_any_strip_is_found_in_eight_questions_with_a_few_dim_pixels(chip):
    rng = random.Random(chip)
    slow = CHIPS[chip].timing.period_ns > 2000
    for order in RGBW_ORDERS if len(CHIPS[chip].order) == 4 else RGB_ORDERS * 2:
        pixels = rng.choice([1, 2, 100, 101, 2048, rng.randint(1, 2048), rng.randint(1, 300)])
        found, user = follow(chip, order, pixels)
        assert (found.chip, found.order, found.pixels) == ("slow" if slow else "fast", order, pixels)
        assert user.questions <= 7 + slow
        assert user.most_lit <= 20
        assert user.brightest <= 48


@pytest.mark.parametrize(
    ("chip", "leds"),
    [
        ("tm1804b", "rgb"),
        ("tm1804b", "wcx"),
        ("tm1803", "wcx"),
        ("ws2814", "rgbw"),
        ("ws2805", "rgbwc"),
        ("fw1906", "rgbwcx"),
    ],
)
def test_orders_with_two_whites_are_told_from_all_others(chip, leds):
    rng, orders = random.Random(chip), list(map("".join, permutations(leds)))
    for order in {CHIPS[chip].order, *rng.sample(orders, min(len(orders), 24))}:
        pixels, guide = rng.choice([2, 60, 301]), StripGuide(8192, wide_pixels=True)
        if order[0] == "x":
            # The first attempt stays dark, and the second begins with another byte.
            guide.see("nothing")
            guide.see("nothing")
            guide.restart()
        found, user = follow(chip, order, pixels, guide)
        assert (found.order, found.pixels) == (order, pixels)
        assert user.questions <= 10


def test_an_only_white_may_be_a_cold_one():
    assert follow("sk6812_rgbw", "grbc", 9, StripGuide(8192, wide_pixels=True))[0].order == "grbw"


def test_every_length_up_to_a_few_hundred():
    assert [follow("tm1804b", "grb", n, StripGuide(750))[0].pixels for n in range(1, 260)] == [
        min(n, 250) for n in range(1, 260)
    ]


@pytest.mark.parametrize("leds", ["www", "rrr"])
def test_a_single_colour_strip(leds):
    assert follow("tm1923", leds, 57)[0].order == "www"


def test_a_known_length_saves_its_questions():
    found, user = follow("tm1804b", "grb", 57, StripGuide(8192, known_pixels=57))
    assert (found.pixels, user.questions) == (57, 3)


@pytest.mark.parametrize(
    ("timing", "chip"),
    [
        (Timing(325, 925, 1250), "fast"),
        (Timing(350, 725, 1250), "tm1804"),
        (Timing(150, 700, 1100), "custom"),
    ],
)
def test_an_output_with_one_timing_gets_a_chip_that_reads_it(timing, chip):
    found, _ = follow("tm1804b", "grb", 5, StripGuide(900, only_timing=timing))
    assert (found.chip, found.timing) == (chip, timing if chip == "custom" else None)


def test_slow_timing_reaches_only_twelve_pixels_of_what_may_be_a_fast_strip():
    guide, strip = StripGuide(8192), Strip(CHIPS["tm1804b"], 300)
    guide.see("nothing")  # Its supply was still off.
    strip.drive(guide.timing, guide.data)
    assert strip.shown() == b"\xff" * 36 + bytes(864)
    guide.see("glare")
    strip.drive(guide.timing, guide.data)
    assert (guide.question, strip.shown()) == (Question.TROUBLE, bytes(900))


@pytest.mark.parametrize(
    "answers",
    [
        ["glare"],
        ["nothing", "nothing"],
        ["red", "nothing"],
        ["red", "green", "green"],
        ["red", "white", "red"],
    ],
)
def test_answers_that_fit_no_strip_lead_to_the_wiring(answers):
    guide = StripGuide(8192)
    for answer in answers:
        guide.see(answer)
    assert guide.question is Question.TROUBLE


def test_a_tinted_white_is_mended_in_a_dozen_answers():
    rng = random.Random(3)
    for _ in range(100):
        gains = [rng.uniform(0.5, 1) for _ in range(3)]
        guide = WhiteGuide((1, 1, 1))
        for _ in range(12):
            light = [gain * share for gain, share in zip(gains, guide.balance, strict=True)]
            if max(light) / min(light) < 1.1:
                break
            low, middle, high = sorted(light)
            if high / middle > middle / low:
                guide.see(("red", "green", "blue")[light.index(high)])
            else:
                guide.see(("cyan", "pink", "yellow")[light.index(low)])
        else:
            pytest.fail(f"{gains} are still {light}")
        assert max(guide.balance) == 1

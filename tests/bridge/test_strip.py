"""The model of the chips, against their datasheets; and what it shows behind the virtual bridge."""

from dataclasses import replace

import pytest

from custom_components.pixel_chain.engine.model.chips import CHIPS, FAST, SLOW
from tests.support.board import Board
from tests.support.fake_clock import on_fake_clock
from tests.support.strip import Strip

from .owner import BLUE, GREEN, RED, connected

FAST_CHIPS = ("tm1804", "tm1804b", "tm1923", "tc1903")
SLOW_CHIPS = ("tm1803", "tm1804_slow")
WHITE, BLACK = b"\xff" * 3, bytes(3)


@pytest.mark.parametrize("chip", CHIPS.values(), ids=CHIPS)
def test_a_chip_reads_its_own_timing(chip):
    strip = Strip(chip, 2)
    strip.drive(chip.timing, b"\xff\x80\x01\x55\xaa\x00")
    assert strip.shown() == b"\xff\x80\x01\x55\xaa\x00"


def test_each_chip_keeps_the_first_24_bits_and_passes_on_the_rest():
    strip = Strip(CHIPS["tm1804"], 3)
    strip.drive(FAST, RED + GREEN + BLUE + WHITE)
    assert strip.shown() == RED + GREEN + BLUE
    strip.drive(FAST, BLACK + b"\x11\x22")
    assert strip.shown() == BLACK + GREEN + BLUE


@pytest.mark.parametrize("chip", FAST_CHIPS)
def test_slow_black_is_white_on_a_fast_chip(chip):
    strip = Strip(CHIPS[chip], 1)
    strip.drive(SLOW, BLACK)
    assert strip.shown() == WHITE


@pytest.mark.parametrize("chip", FAST_CHIPS + SLOW_CHIPS)
def test_fast_black_is_black_on_every_chip(chip):
    strip = Strip(CHIPS[chip], 1)
    strip.drive(CHIPS[chip].timing, WHITE)
    strip.drive(FAST, BLACK)
    assert strip.shown() == BLACK


@pytest.mark.parametrize("chip", SLOW_CHIPS)
def test_a_slow_chip_takes_every_fast_bit_for_a_0(chip):
    strip = Strip(CHIPS[chip], 1)
    strip.drive(FAST, WHITE)
    assert strip.shown() == BLACK


@pytest.mark.parametrize(("chip", "latches"), [("tm1804", True), ("tc1903", False), ("tm1804b", False)])
def test_a_reset_of_50_us_is_too_short_for_some(chip, latches):
    strip = Strip(CHIPS[chip], 1)
    strip.drive(replace(FAST, reset_ns=50_000), RED)
    assert (strip.shown() == RED) == latches


@pytest.mark.parametrize("chip", FAST_CHIPS + SLOW_CHIPS)
def test_only_a_tc1903_is_white_at_power_up(chip):
    assert Strip(CHIPS[chip], 2).shown() == (WHITE if chip == "tc1903" else BLACK) * 2


@pytest.mark.parametrize("chip", FAST_CHIPS + SLOW_CHIPS)
def test_only_two_chips_start_a_demo_when_din_goes_quiet(chip):
    strip, grey = Strip(CHIPS[chip], 1), b"\x40" * 3
    strip.drive(CHIPS[chip].timing, grey)
    assert strip.shown(100) == grey, "a frame that is repeated never lets it start"
    strip.fall_quiet(100)
    assert strip.shown(100.019) == grey
    demo = ["000000", "ff0000", "00ff00", "ffff00", "0000ff", "ff00ff", "00ffff", "000000"]
    seen = [strip.shown(100.5 + step).hex() for step in range(8)]
    assert seen == (demo if chip in ("tm1804b", "tm1923") else ["404040"] * 8)
    strip.drive(CHIPS[chip].timing, grey)
    assert strip.shown(200) == grey


@on_fake_clock
async def test_a_bridge_blacks_out_a_tc1903_from_power_up():
    with Board() as board:
        board.wire(1, "tc1903", 2048)
        board.power_cycle()
        assert board.shown(1) == BLACK * 2048


@on_fake_clock
async def test_a_fast_strip_set_up_as_slow_is_white_until_its_output_is_released():
    board = Board()
    board.wire(1, "tm1923", 3)
    async with connected(board, {1: BLACK * 2}, timing=SLOW) as owner:
        assert board.shown(1) == WHITE * 2 + BLACK
        owner.set_up({})
        await owner.delivered()
        assert board.shown(1) == BLACK * 3

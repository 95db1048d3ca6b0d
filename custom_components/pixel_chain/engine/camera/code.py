"""The word that each LED spells, over and over, so that a video may begin anywhere.

Each bit takes two steps: lit then dark for a 1, dark then lit for a 0. So a bit is read from the difference
of two pictures, whatever lies behind the LED. Half the LEDs are lit at any time, which keeps both the current
and a camera's exposure steady.
"""

from collections.abc import Mapping
from zlib import crc32

import numpy as np

from ..model.arrays import Flags, Indices
from ..model.errors import InputError
from ..state.topology import Topology

STEP_S = 0.25
"""An LED flashes at most once in two steps, which is twice a second."""
_CHECKS = (0x0B, 0xE3, 0x34, 0x5D, 0xC8, 0xB6, 0x61, 0x7A, 0x86, 0xAD, 0x52, 0x97, 0x2C, 0xD9)
"""What each bit of a number adds to its check. All differ and have odd weights: words are 4 bits apart."""
_NUMBER_BITS, _CHECK_BITS = len(_CHECKS), 8
MAX_LEDS = 1 << _NUMBER_BITS
BITS = _NUMBER_BITS + _CHECK_BITS
STEPS = 2 * BITS


def light_words(topology: Topology, item_id: str) -> Indices:
    return words_for({member: topology.pixels[member] for member in topology.members[item_id]})


def words_for(sizes: Mapping[str, int]) -> Indices:
    """Return the words of these segments' LEDs. They change with the sizes, so old videos are refused."""
    if not 2 <= (count := sum(sizes.values())) <= MAX_LEDS:
        raise InputError("camera_light_size", count=count, limit=MAX_LEDS)
    key = crc32(repr(list(sizes.items())).encode())
    numbers = np.arange(count)
    # A shuffle, so that every bit lights about half of any stretch of the wire.
    for odd in (0x2F35, 0x1A6B):
        numbers = numbers * odd % MAX_LEDS
        numbers ^= numbers >> _NUMBER_BITS // 2
    words: Indices = (numbers | _check(numbers) << _NUMBER_BITS) ^ key % (1 << BITS)
    return words


def signatures(words: Indices) -> Indices:
    """Return a number that is the same for all the words of any one light."""
    return _check(words) ^ words >> _NUMBER_BITS


def _check(numbers: Indices) -> Indices:
    checks = np.zeros_like(numbers)
    for bit, check in enumerate(_CHECKS):
        checks ^= (numbers >> bit & 1) * check
    return checks


def lit_in_step(words: Indices, step: int | Indices) -> Flags:
    lit: Flags = (words >> step % STEPS // 2 & 1) != step % 2
    return lit

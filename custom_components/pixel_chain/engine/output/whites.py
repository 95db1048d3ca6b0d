"""The arithmetic of white LEDs: how much of a colour they can make, and what is left for red, green and blue.

Colours here are shares of full light, after gamma. A white LED at full counts as the colour of its
temperature at full. Two whites share one LED's worth of drive, evenly in mireds, and count as the temperature
between them.
"""

from functools import lru_cache

import numpy as np

from ..model.arrays import Doubles, Floats, Indices
from ..model.colour import between_kelvins, kelvin_to_rgb
from ..model.leds import Leds

_SLACK = 0.008
"""A colour has eight bits, so it misses a white by up to this share. It still counts as that white."""
_AT_END = 0.012
"""For the same reason, a blend this near to one white is that white alone."""
_TINY = 1e-12
_ENTRIES_PER_COLDNESS = 1024
_SAMPLES = 128


def cold_share(whites: tuple[int, ...], kelvin: float) -> float:
    """Return how much of the drive goes to the cold white, for a temperature between the two."""
    warm, cold = whites[0], whites[-1]
    return (1 / warm - 1 / kelvin) / (1 / warm - 1 / cold) if warm < cold else 0.0


def light_of(kelvin: float, gamma: float) -> Doubles:
    """Return the red, green and blue that a white of this temperature counts as."""
    light: Doubles = np.array(kelvin_to_rgb(kelvin)) ** gamma
    return light


class WhiteMix:
    """Mixes colours for one set of LEDs. A table gives the blend of whites that suits each colour."""

    def __init__(self, leds: Leds, gamma: float) -> None:
        self._leds = leds
        shares = np.linspace(0, 1, _SAMPLES if len(leds.whites) == 2 else 1)
        kelvins = [between_kelvins(leds.whites[0], leds.whites[-1], share) for share in shares]
        red, green, blue = np.array([light_of(kelvin, gamma) for kelvin in kelvins]).T
        # Green and blue over red rise with the temperature, so they tell which blend a colour is nearest to.
        coldness = np.maximum.accumulate((green + blue) / red) * _ENTRIES_PER_COLDNESS
        entries = np.arange(int(coldness[-1]) + 2) + 0.5 if len(shares) > 1 else coldness
        green, blue, drive, cold = (
            np.interp(entries, coldness, row) for row in (green / red, blue / red, 1 / red, shares)
        )
        cold = np.where(abs(cold - 0.5) > 0.5 - _AT_END, cold.round(), cold)
        self._last_entry = len(entries) - 1
        self._cold = cold.astype(np.float32)
        self._white = np.maximum(np.array([green, blue]) - _SLACK, _TINY).astype(np.float32)
        """The green and the blue that a colour must have for each unit of red, to be all white."""
        self._drive = drive.astype(np.float32) if drive.max() > 1 else None
        """Above 6600 K, a white at full has less than full red."""

    def __call__(self, colours: Floats, channels: Floats) -> None:
        """Write a row of `channels` for each LED: the whites first, and the colours for what remains."""
        entries = self._entries(colours)
        if self._leds.has_colours:
            white = self._white.take(entries, axis=1, mode="clip")
            rest = channels[1:3]
            np.divide(colours[1:] + np.float32(_TINY), white, out=rest)
            amount = np.minimum(np.minimum(rest[0], rest[1]), colours[0])
            np.subtract(colours[0], amount, out=channels[0])
            white += np.float32(2 * _SLACK)
            np.subtract(colours[1:], white * amount, out=rest)
            np.maximum(rest, np.float32(0), out=rest)
            if self._drive is not None:
                amount = np.minimum(amount * self._drive.take(entries, mode="clip"), np.float32(1))
        else:
            amount = colours.max(axis=0)
            channels[:3] = 0
        if len(self._leds.whites) == 1:
            channels[3], channels[4:] = amount, 0
        else:
            np.multiply(amount, self._cold.take(entries, mode="clip"), out=channels[4])
            np.subtract(amount, channels[4], out=channels[3])

    def _entries(self, colours: Floats) -> Indices:
        if not self._last_entry:
            return np.zeros(1, np.intp)
        coldness = colours[1] + colours[2]
        coldness *= np.float32(_ENTRIES_PER_COLDNESS)
        coldness /= colours[0] + np.float32(_TINY)
        entries: Indices = np.minimum(coldness, np.float32(self._last_entry), out=coldness).astype(np.intp)
        return entries


@lru_cache(maxsize=32)
def white_mix(leds: Leds, gamma: float) -> WhiteMix:
    return WhiteMix(leds, gamma)

"""What colours a light can show, and what it shows when it is asked for another."""

from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

from ..model.colour import BLACK, MAX_KELVIN, MIN_KELVIN, Rgb, kelvin_of, tint_of, white_of
from ..model.layout import Layout, Segment
from ..model.leds import Leds
from .look import Command, Look


class Gamut(NamedTuple):
    """The colours and the temperatures that a light offers."""

    has_colours: bool = True
    has_temperature: bool = True
    min_kelvin: int = MIN_KELVIN
    max_kelvin: int = MAX_KELVIN
    channels: int = 0
    """How many LEDs a command may set directly: none, four or five."""

    @classmethod
    def of_segment(cls, layout: Layout, segment: Segment) -> Gamut:
        # A segment whose chain was deleted offers all colours, so that it keeps its own until it is rewired.
        chains = [layout.chains.get(chain_id) for chain_id in {run.chain for run in segment.runs}]
        return cls.of_all([cls._of_leds(Leds.of(chain, segment)) if chain else cls() for chain in chains])

    @classmethod
    def _of_leds(cls, leds: Leds) -> Gamut:
        if not leds.has_colours:
            return cls(False, True, *leds.whites) if leds.whites else cls(False, False)
        kelvins = (MIN_KELVIN, MAX_KELVIN, *(leds.whites if leds.described else ()))
        return cls(True, True, min(kelvins), max(kelvins), leds.rows if leds.direct else 0)

    @classmethod
    def of_all(cls, parts: Collection[Gamut]) -> Gamut:
        """Return all that any of the parts can show."""
        if not (tunable := {part for part in parts if part.has_temperature}):
            return cls(False, False)
        return cls(
            any(part.has_colours for part in tunable),
            True,
            min(part.min_kelvin for part in tunable),
            max(part.max_kelvin for part in tunable),
            max(part.channels for part in tunable),
        )

    def fit[T: (Command, Look)](self, wanted: T) -> T:
        """Return a command or a look with the nearest colour that the light can show and report."""
        kelvin, channels = self._kelvin_for(wanted.rgb, wanted.kelvin), wanted.channels
        if channels and len(channels) != self.channels:
            channels = None
        if (kelvin, channels) == (wanted.kelvin, wanted.channels):
            return wanted
        rgb = wanted.rgb if kelvin is None else white_of(kelvin)
        return replace(wanted, rgb=rgb, kelvin=kelvin, channels=channels)

    def _kelvin_for(self, rgb: Rgb | None, kelvin: int | None) -> int | None:
        if kelvin is None:
            if rgb is None or rgb == BLACK or self.has_colours or not self.has_temperature:
                return None
            kelvin = kelvin_of(tint_of(rgb))
        return min(max(kelvin, self.min_kelvin), self.max_kelvin)

"""What a home saves under a short name."""

from dataclasses import dataclass

from ..model.colour import Rgb, white_of
from .call import EffectCall

KELVIN_RANGE = (1000, 20_000)
"""The temperatures that a preset may have. Each light shows the nearest that it can."""


@dataclass(frozen=True, slots=True)
class Preset:
    """An effect, a colour, or both, perhaps with a brightness. What is None stays as the light has it."""

    call: EffectCall | None
    brightness: int | None = None
    rgb: Rgb | None = None
    kelvin: int | None = None

    @property
    def colour(self) -> Rgb | None:
        return self.rgb if self.kelvin is None else white_of(self.kelvin)

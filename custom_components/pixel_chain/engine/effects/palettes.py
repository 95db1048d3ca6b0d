"""Palettes: a few colours in an order, and the tables that effects read them from."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
import re
from types import MappingProxyType

import numpy as np

from ..model.arrays import Doubles, Floats, Integers
from ..model.colour import Rgb
from ..parsing.colour import parse_colour
from .tables import STEPS, frozen, look_up


@dataclass(frozen=True, slots=True)
class Palette:
    """Colours in an order. Effects of heat or depth take the first as the faintest."""

    colours: tuple[Rgb, ...]
    name: str = ""
    """Empty for colours that are given in an effect's text."""
    positions: tuple[float, ...] = ()
    """Where each colour lies in a blend, from 0 to 1, in rising order. Empty if they are evenly spaced."""
    follows_player: bool = False
    """Whether it only stands for the album art of the media player whose entity id is its name."""

    @property
    def swatches(self) -> Floats:
        """The colours themselves, (3, count)."""
        return frozen(np.array(self.colours).T / 255)

    @property
    def ramp(self) -> Floats:
        """A blend from the first colour to the last, (3, STEPS)."""
        return _blend(self.colours, self.positions)

    @property
    def loop(self) -> Floats:
        """A blend that ends where it began, (3, STEPS)."""
        # The way back to the first colour takes the same share as it does between evenly spaced colours.
        share = 1 - 1 / len(self.colours)
        positions = (*(position * share for position in self.positions), 1.0) if self.positions else ()
        return _blend((*self.colours, self.colours[0]), positions)

    @property
    def bands(self) -> Floats:
        """Each colour for an equal share of a loop, blending only in the outer tenths of its share."""
        count = len(self.colours)
        share = (np.arange(STEPS) + 0.5) * count / STEPS
        blended = np.rint(share) - 0.5 + np.clip((share - np.rint(share)) * 5, -0.5, 0.5)
        table: Floats = _blend((*self.colours, self.colours[0]), ()).take(
            np.rint(blended % count / count * (STEPS - 1)).astype(np.int64), axis=1
        )
        return table

    def pick(self, numbers: Integers) -> Floats:
        """Return the colours with these numbers, counting round and round."""
        return self.swatches.take(numbers % len(self.colours), axis=1)

    def draw(self, chances: Doubles) -> Floats:
        """Return a colour for each random number from 0 up to 1."""
        return look_up(self.swatches, chances)


MEDIA_PLAYER = re.compile(r"media_player\.\w{1,240}", re.ASCII | re.IGNORECASE)


def album_palette(entity_id: str) -> Palette:
    return Palette(((255, 255, 255),), entity_id, follows_player=True)


@lru_cache(maxsize=48)
def _blend(colours: tuple[Rgb, ...], positions: tuple[float, ...]) -> Floats:
    along = np.linspace(0, 1 if positions else len(colours) - 1, STEPS)
    places = positions or range(len(colours))
    stops = np.array(colours).T / 255
    blend = np.array([np.interp(along, places, channel) for channel in stops])
    # Half way from red to blue, a plain mix is a dim purple. Keep the strength of the two ends instead.
    strength = np.interp(along, places, stops.max(axis=0))
    return frozen(np.minimum(blend * strength / np.maximum(blend.max(axis=0), 1e-9), 1))


# No palette holds black or anything near it: an LED shows a dark colour as a gap.
_COLOURS = {
    "Aurora": "00ff60 00e8b0 1080ff 8030ff ff30b0",
    "Autumn": "b01800 ff5000 ff9800 ffc830 90a010",
    "Berry": "5010c0 a010d0 ff1080 ff2040",
    "Blossom": "ff4890 ff98c0 fff0e8 b8f090",
    "Candle": "ff5808 ff8020 ffa040 ffbc68",
    "Candy": "ff1010 ffffff",
    "Christmas": "ff0808 00d020 ffb030",
    "Cinema": "2858ff 40c8d0 d8e8ff ffb070",
    "Citrus": "ff7000 ffc000 f8ff20 70ff10",
    "Coral": "ff4848 ff9870 ffe0b0 20e0d0",
    "Dawn": "900810 ff3010 ff7030 ffb068",
    "Desert": "c04018 f08838 ffd088 58b8c8",
    "Fairground": "ff1010 ffa000 10e020 1050ff ff20c0",
    "Fire": "d00800 ff3800 ff8800 ffd040",
    "Forest": "007828 10b820 78d810 e0e848",
    "Galaxy": "2010b0 7018e8 e040d0 60a8ff f0f0ff",
    "Gold": "d07008 ffa820 ffd060 fff0c0",
    "Halloween": "ff5800 8010ff 50ff10",
    "Ice": "2060ff 60c0ff c0f0ff ffffff",
    "Lava": "7000a0 e00038 ff3800 ffa000",
    "Lavender": "6038e8 a070ff e0b8ff ffc8e8",
    "Neon": "ff10a0 8020ff 00e0ff",
    "Ocean": "0020b8 0060f0 00b0e8 20f0d0 d0fff8",
    "Pastel": "ff98a8 ffd090 f8ff98 98ffb8 90c8ff d0a0ff",
    "Peacock": "1820e0 00a8c0 00d860 e8c010 8020d0",
    "Police": "ff0000 0020ff",
    "Rainbow": "ff0000 ffff00 00ff00 00ffff 0000ff ff00ff",
    "Sky": "1878ff 78b0ff ffffff ffe4b8",
    "Sunset": "4018c0 c020a0 ff3848 ff8018 ffc840",
    "Tropical": "00d8c0 60f030 ffd800 ff6030 ff2090",
    "Valentine": "e00018 ff2868 ff90b8 ffe0e8",
}

PALETTES: Mapping[str, Palette] = MappingProxyType(
    {name: Palette(tuple(map(parse_colour, colours.split())), name) for name, colours in _COLOURS.items()}
)

"""Holiday looks: effects in colours of their own.

Any light takes their names, but no list holds them, and whatever a home saves under such a name comes first.
"""

from dataclasses import dataclass, field, fields, replace
from types import MappingProxyType
from typing import override

from ..parsing.colour import parse_colour
from ..parsing.spelling import Named
from .calm import candle, glimmer
from .catalogue import Category, Effect
from .festive import candy_cane, confetti, fairy_lights, fireworks
from .moving import colour_waves, swell
from .palettes import Palette
from .settings import SPEED
from .still import pattern


@dataclass(frozen=True, slots=True, kw_only=True, eq=False)
class _Look(Effect):
    """Its colours are not measured, so the painter guards it. Its speeds mean what those of its base do."""

    base: Effect = field(repr=False)

    @property
    @override
    def top_calm_speed(self) -> float:
        return self.base.top_calm_speed


def _look(name: str, base: Effect, colours: str, **defaults: float) -> Effect:
    settings = {
        key: each.with_default(defaults.get(key, each.default)) for key, each in base.settings.items()
    }
    return replace(
        _Look(base=base, **{each.name: getattr(base, each.name) for each in fields(base)}),
        name=name,
        category=Category.FESTIVE,
        settings=MappingProxyType(settings),
        palette=Palette(tuple(map(parse_colour, colours.split())), name),
        moves=base.moves or SPEED.name in defaults,
    )


_LOOKS = (
    _look("Carnival", confetti, "9010ff 00e020 ffb000", intensity=0.9),
    _look("Christmas", fairy_lights, "ff0808 00d020 ffb030"),
    _look("Day of the Dead", fairy_lights, "ff7000 ff1090 ffb000 8010ff", size=2),
    _look("Diwali", glimmer, "ff8010 ffb030 ff5000 ffd060 ff1080", intensity=1),
    _look("Easter", colour_waves, "ff98a8 f8ff98 98ffb8 90c8ff d0a0ff", speed=0.5, intensity=0.9),
    _look("Eid", fairy_lights, "00e040 ffb030 fff0d0"),
    # Looks like WLED's effect of this name, which automations may ask for.
    _look("Halloween", pattern, "purple darkorange", speed=1, size=9),
    _look("Hanukkah", fairy_lights, "1040ff ffffff 40a0ff"),
    _look("Holi", confetti, "ff1090 ffe000 00e040 1070ff ff6000 a020ff", intensity=1, size=3, speed=0.6),
    _look("Independence Day", candy_cane, "ff0000 ffffff 0030ff", speed=0.3),
    _look("Kwanzaa", pattern, "ff0000 black 00d020", size=3),
    _look("Lunar New Year", fairy_lights, "ff0000 ff0000 ffb020"),
    _look("Mid-Autumn Festival", candle, "ff2000 ff6008 ffb030 ffe8b0", size=8, intensity=0.2),
    _look("New Year", fireworks, "ffb020 ffffff ffd870 a0c8ff", intensity=1, size=30),
    _look("Nowruz", colour_waves, "10d020 90f020 ffe040 ff80b0", speed=0.5, intensity=0.8),
    _look("Pride", candy_cane, "ff0000 ff8000 ffe000 00d020 0040ff 9010e0", speed=0.3),
    _look("Ramadan", candle, "00b070 70d050 ffb030 ffd880", size=10, intensity=0.2),
    _look("St Patrick", glimmer, "00ff20 00c040 60ff20 00ff20 ffb020", intensity=1),
    _look("Thanksgiving", colour_waves, "d01800 ff5000 ff9800 ffc830", speed=0.5, intensity=0.7),
    _look("Valentine", swell, "ff0010 ff2868 ff90b8", speed=0.5),
)
HOLIDAYS = Named({look.name: look for look in _LOOKS})

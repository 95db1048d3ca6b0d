"""What the tables say about one of WLED's effects."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass

from .palettes import PARTY, RAINBOW
from .sliders import Settings, Sliders, paced


@dataclass(frozen=True)
class Colouring:
    """What an effect shows with the palette "Default". A segment's colours count from 0."""

    colours: tuple[int, ...] = ()
    palette: int | None = None
    """In place of colours. With neither, our effect's own colours are the nearest."""
    background: int | None = None
    takes_palette: bool = True


FIRST = Colouring((0,))
ON_SECOND = Colouring((0,), background=1)
FIRST_TWO = Colouring((0, 1))
ALL_THREE = Colouring((0, 1, 2))
HUES = Colouring(palette=RAINBOW)
HUES_ON_SECOND = Colouring(palette=RAINBOW, background=1)
MIXED = Colouring(palette=PARTY)
MIXED_ON_SECOND = Colouring(palette=PARTY, background=1)
OURS = Colouring()
FIXED = Colouring(takes_palette=False)


@dataclass(frozen=True)
class Row:
    """One of WLED's effects, and our nearest."""

    id: int
    name: str
    ours: str | None
    """The text that its name stands for. None is the plain colour."""
    colouring: Colouring = MIXED
    tune: Callable[[Sliders], Settings] = paced
    _: KW_ONLY
    is_equal: bool = False
    """Whether ours draws the same kind of picture, and doesn't just have the same mood."""
    sx: int = 128
    ix: int = 128
    """With `sx`, where WLED puts its intensity and speed sliders when the effect is picked."""

    @property
    def effect(self) -> str | None:
        return self.ours and self.ours.partition("(")[0]

    @property
    def settings(self) -> dict[str, str]:
        inside = (self.ours or "").partition("(")[2].removesuffix(")")
        return dict(setting.split("=") for setting in inside.split(", ") if setting)

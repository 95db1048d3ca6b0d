"""What an effect is, and the decorators that make one of a function."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from math import inf
from types import MappingProxyType
from typing import Any, NamedTuple, Protocol

from ..model.arrays import Floats
from .course import Course
from .flash_speeds import FLASH_SPEEDS, UNMEASURED
from .palettes import PALETTES, Palette
from .setting_types import Setting
from .settings import (
    ANGLE,
    BACKGROUND,
    COLORS,
    COMMON,
    DURATION,
    FLASHING,
    INTENSITY,
    MIRROR,
    PALETTE,
    REVERSE,
    SIZE,
    SPEED,
)
from .stage import Stage

type Paint = Callable[[float, Floats], Floats]
"""From seconds and the colour to paint with, to (3, N) pixels, or (3, 1) if they are all alike."""
type PaintOnce = Callable[[float | Floats, Floats], Floats]
"""The same from progress between 0 and 1, which may differ from pixel to pixel."""


class Category(StrEnum):
    """The heading under which the card and the manual list an effect."""

    CALM = "calm"
    MOVING = "moving"
    FESTIVE = "festive"
    PLANE = "plane"
    SOUND = "sound"
    SIGN = "sign"
    STILL = "still"
    ONCE = "once"
    OWN = "own"
    """What a home has made, such as a formula."""


@dataclass(frozen=True, slots=True)
class Ending:
    """The plain look that an effect leaves behind. Without kelvin, the light keeps its colour."""

    on: bool
    kelvin: int | None = None
    restores: bool = False
    """Whether the look from before the effect returns instead. Without `on`, it returns switched off."""


@dataclass(frozen=True, slots=True)
class Stepped:
    """How to paint a sign, whose picture stands between its changes. Times count from its start."""

    paint: Paint
    next_change: Callable[[float], float]

    def __call__(self, age_s: float, colour: Floats) -> Floats:
        return self.paint(age_s, colour)


class Stretch(NamedTuple):
    """A part of a playlist in which the picture changes at one pace."""

    change_s: float
    """How long its fade or its single run takes: 0 if it moves all the time, and infinite if it is still."""
    until_s: float


class Timeline(Protocol):
    """What the renderer and the state need to know of a playlist. Times count from its start."""

    @property
    def length_s(self) -> float:
        """Infinite if it repeats."""

    @property
    def brightness(self) -> int | None:
        """What the light is set to when the playlist is chosen."""

    @property
    def lifts_flash_limit(self) -> bool: ...

    @property
    def sound_sources(self) -> frozenset[str | None]: ...

    def stretch(self, age_s: float) -> Stretch: ...


@dataclass(frozen=True, slots=True, kw_only=True, eq=False)
class Effect:
    """A named way to paint, and the settings that it takes."""

    name: str
    category: Category
    description: str = field(repr=False)
    settings: Mapping[str, Setting[Any]] = field(repr=False)
    """By name, in the order in which its text lists them."""
    build: Callable[[Stage], Callable[[Any, Floats], Floats]] = field(repr=False)
    palette: Palette | None = field(default=None, repr=False)
    """Its own colours, or None if it paints with the light's."""
    course: Course = Course.ALONG
    scatters: bool = False
    """Whether a palette that replaces the light's colour is dealt out at random, not spread along."""
    usual_size: float | None = None
    """The pixels, on a strip of 60, of the thing that `size` measures. The stage scales all else with it."""
    glows: bool = False
    """Whether the painter applies `intensity`, by raising or lowering all that is partly lit."""
    is_alarm: bool = False
    """Whether it is a warning light, which is harsh even within the flash limit. Ask `flashes_fast`."""
    run_s: float | None = None
    ending: Ending | None = None
    moves: bool = True
    """Whether its picture changes with the time."""
    listens: bool = False
    """Whether it reads sound. No frame is drawn ahead while it hears any."""
    rests_in_silence: bool = False
    """Whether only sound moves it, so that it needs no frames while there is none."""
    reads_states: bool = False
    needs_plane: bool = False
    """Whether it means little on a strip, which then doesn't list it."""
    entities: frozenset[str] = frozenset()
    """Those that it reads whatever its settings. `EffectCall.entities` has them all."""
    timeline: Timeline | None = field(default=None, repr=False)
    """Only a playlist has one. It paints from the seconds since its start, not from the clock."""

    @property
    def is_sign(self) -> bool:
        """Whether `build` returns a `Stepped`."""
        return self.category is Category.SIGN

    @property
    def flash_speeds(self) -> tuple[float, float]:
        """The speeds at which it reaches three flashes a second on a large light, and on a small one."""
        return UNMEASURED if self.category is Category.OWN else FLASH_SPEEDS.get(self.name, UNMEASURED)

    @property
    def top_calm_speed(self) -> float:
        """A higher `speed` asks for fast flashing. An effect that takes `flashing` needs that instead."""
        return inf if FLASHING.name in self.settings else max(self.flash_speeds[0], 1)


def effect(
    name: str,
    category: Category,
    *,
    palette: str | None = None,
    reversible: bool = True,
    mirrors: bool = True,
    scatters: bool = False,
    is_alarm: bool = False,
    size: float | None = None,
    gaps: bool = False,
    settings: Sequence[Setting[Any]] = (),
) -> Callable[[Callable[[Stage], Paint]], Effect]:
    """Make an effect of a function that prepares what it can from a Stage, and returns how to paint.

    The function's docstring describes the effect to users. The painter applies `speed`, `reverse` and
    `mirror`; the function reads its further `settings` with `stage.setting`. Without a palette of its own
    it paints with the colour that it is given: the light's, or the user's palette spread along the strip.

    `size` is `Effect.usual_size`. An effect with `gaps` leaves pixels dark, as all do that have no palette.
    It takes `background`, and `intensity`, which the painter applies unless it is among `settings`.
    """
    gaps = gaps or not palette
    glows = gaps and all(setting.name != INTENSITY.name for setting in settings)
    common = {
        SPEED: category is not Category.STILL,
        PALETTE: True,
        COLORS: True,
        REVERSE: reversible,
        SIZE: size is not None,
        INTENSITY: glows,
        BACKGROUND: gaps,
        MIRROR: mirrors,
        ANGLE: mirrors,
    }
    return lambda build: Effect(
        name=name,
        category=category,
        description=build.__doc__ or "",
        settings=_by_name(common, settings),
        build=build,
        palette=PALETTES[palette] if palette else None,
        scatters=scatters,
        usual_size=size,
        glows=glows,
        is_alarm=is_alarm,
        moves=category is not Category.STILL,
    )


def runs_once(
    name: str,
    run_s: float,
    ending: Ending,
    *,
    palette: str | None = None,
    reversible: bool = True,
    settings: Iterable[Setting[Any]] = (),
) -> Callable[[Callable[[Stage], PaintOnce]], Effect]:
    """Make an effect that runs once. Its picture at progress 1 must be its ending."""
    # An effect that ends in the light's colour takes no palette, or the picture would jump at its end.
    coloured = ending != Ending(on=True)
    common = {
        PALETTE: coloured,
        COLORS: coloured,
        REVERSE: reversible,
        DURATION: True,
        BACKGROUND: not coloured,
        MIRROR: True,
        ANGLE: True,
    }
    return lambda build: Effect(
        name=name,
        category=Category.ONCE,
        description=build.__doc__ or "",
        settings=_by_name(common, settings),
        build=build,
        palette=PALETTES[palette] if palette else None,
        run_s=run_s,
        ending=ending,
    )


def runs(course: Course) -> Callable[[Effect], Effect]:
    """Give an effect a way of its own over planes and rings, as fire rises. Put this above its decorator."""
    return lambda made: replace(made, course=course)


def _by_name(common: Mapping[Any, bool], own: Iterable[Setting[Any]]) -> Mapping[str, Setting[Any]]:
    taken = (setting for setting, is_taken in common.items() if is_taken)
    by_name = {setting.name: setting for setting in (*taken, *own)}
    common_first = {setting.name: by_name[setting.name] for setting in COMMON if setting.name in by_name}
    return MappingProxyType(common_first | by_name)

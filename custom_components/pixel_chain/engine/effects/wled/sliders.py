"""From WLED's sliders to our settings.

Each function returns settings, and under `effect` perhaps another effect. Most divide the seconds that a
round of our effect takes by the seconds that WLED's takes.
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import sqrt, tau

import numpy as np

type Settings = dict[str, float | str]
type Tune = Callable[[Sliders], Settings]

_FPS = 42
_FRAME_MS = 23
_TEXT_DOTS_PER_S = 12
_TURN_S = 65.536
"""Many of WLED's effects go round once while milliseconds, times a rate, fill 16 bits."""


@dataclass(frozen=True, kw_only=True)
class Sliders:
    """A segment's sliders, from 0 to 255, and what else their meaning depends on."""

    sx: int
    ix: int
    usual_sx: int
    usual_ix: int
    usual_speed: float
    """Our speed for WLED's usual one."""
    pixels: int
    """The length that WLED draws on, after mirroring and grouping."""
    is_matrix: bool
    is_shift_off: bool
    """Whether Palette has been told to stand still."""

    @property
    def slowness(self) -> int:
        return 255 - self.sx

    @property
    def zoom(self) -> float:
        """How much larger than on 60 pixels our effects draw."""
        return sqrt(self.pixels / 60)


def _between(value: float, given: tuple[float, ...], results: tuple[float, ...]) -> float:
    return float(np.interp(value, given, results))


def untuned(_: Sliders) -> Settings:
    return {}


def paced(s: Sliders) -> Settings:
    """From a third of the usual pace to three times it."""
    return {"speed": s.usual_speed * 3 ** _between(s.sx, (-0.01, s.usual_sx, 255.01), (-1, 0, 1))}


def dense(s: Sliders) -> Settings:
    return {"intensity": _between(s.ix, (-0.01, s.usual_ix, 255.01), (0.2, 0.5, 1))}


def busy(s: Sliders) -> Settings:
    """For an effect whose intensity is a count, a density or the length of a trail."""
    return paced(s) | dense(s)


def _blink_s(s: Sliders) -> float:
    return (20 * s.slowness + 2 * _FRAME_MS) / 1000


def blink(s: Sliders) -> Settings:
    lit = (_FRAME_MS + 20 * s.slowness * s.ix / 256) / 1000 / _blink_s(s)
    return {"speed": 1 / _blink_s(s), "intensity": _between(lit, (0.1, 0.9), (0, 1))}


def strobe(s: Sliders) -> Settings:
    """WLED's flashes only every few seconds, until its speed is near the top."""
    return {"speed": 1 / _blink_s(s), "intensity": 0}


def turning(ours_s: float, step: int, least: int) -> Tune:
    """For an effect whose rate is `least`, and one more for each `step` of its speed."""
    return lambda s: {"speed": ours_s * (s.sx // step + least) / _TURN_S}


def timed(ours_s: float, least_s: float, step_s: float) -> Tune:
    """For an effect whose round takes `least_s` at full speed, and `step_s` more for each step below."""
    return lambda s: {"speed": ours_s / (least_s + step_s * s.slowness)}


breathe = turning(5, 8, 10)
wipe = timed(5, 0.75, 0.15)
scan = timed(3.5, 0.75, 0.15)


def rainbow(s: Sliders) -> Settings:
    laps = 2 ** (s.ix // 29) / 16
    return turning(8, 4, 2)(s) | {"reverse": True} | ({} if laps == 1 else {"size": s.pixels / laps})


def palette(s: Sliders) -> Settings:
    if s.sx == 0 or s.is_shift_off:
        return {"effect": "Gradient"}
    laps = max(s.ix, 1) / 128 if s.ix <= 128 else (s.ix - 112) / 16
    return turning(8, 8, 1)(s) | ({} if 0.85 < laps < 1.15 else {"size": s.pixels / laps})


def steps_per_s(s: Sliders) -> float:
    """Return the pixels a second of Theater and Chase 2."""
    return 1000 / (50 + s.slowness)


def _chase(size: float, lit: float, per_s: float) -> Settings:
    """Blocks of which `per_s` pass in a second, each lit for a share of its `size`."""
    intensity = _between(lit, (0.12, 0.4, 0.86), (0, 0.5, 1))
    return {"effect": "Chase", "speed": per_s, "size": size, "intensity": intensity}


def theater(s: Sliders) -> Settings:
    """Marquee lights every third pixel, so wider gaps take Chase."""
    apart = 3 + s.ix // 16
    if apart <= 4:
        return {"speed": steps_per_s(s) / 4, "size": 1}
    return _chase(apart, 1 / apart, steps_per_s(s) / apart)


def two_blocks(s: Sliders) -> Settings:
    size = 2 * (1 + s.ix // 16)
    return _chase(size, 0.5, steps_per_s(s) / size)


def stripes(s: Sliders) -> Settings:
    return {"speed": steps_per_s(s) / 4, "size": 1 + s.ix // 16}


def colorful(s: Sliders) -> Settings:
    return {"speed": 250 / (50 + 8 * s.slowness), "size": 1, "reverse": True}


def chase(s: Sliders) -> Settings:
    return _chase(s.pixels, s.ix / 512, (s.sx // 4 + 1) / _TURN_S)


def two_dots(s: Sliders) -> Settings:
    step_ms = (1 + 8 * _FRAME_MS // s.pixels) * _between(s.sx, (0, 255), (16, 1))
    return _chase(s.pixels / 2, s.ix / 255, 2000 / step_ms / s.pixels)


def running(ours_s: float) -> Tune:
    return lambda s: {"speed": ours_s * s.sx / (2 * _TURN_S), "size": 256 / max(s.ix // 4, 1)}


def gradient(s: Sliders) -> Settings:
    return turning(4, 4, 1)(s) | {"size": s.pixels, "intensity": min(s.ix / s.pixels, 1) / 2}


def loading(s: Sliders) -> Settings:
    return turning(3, 4, 1)(s) | {"size": s.pixels, "intensity": min(s.ix / s.pixels, 1) / 2}


def lighthouse(s: Sliders) -> Settings:
    return turning(5, 4, 1)(s) | dense(s)


def meteor(s: Sliders) -> Settings:
    return turning(4.5, 4, 8)(s) | dense(s)


def sinelon(s: Sliders) -> Settings:
    return {"speed": 3.5 * max(s.sx // 10, 1) / 60} | dense(s)


def heartbeat(s: Sliders) -> Settings:
    return {"speed": (40 + s.sx // 8) / 50}


def android(s: Sliders) -> Settings:
    pixels_per_s = 667 / max(3 + 8 * s.slowness / s.pixels, _FRAME_MS)
    return {"speed": pixels_per_s / (0.15 * s.pixels), "size": s.pixels}


def colorwaves(s: Sliders) -> Settings:
    return {"speed": 2.6 * (10 + s.sx) / 37.6, "size": 8}


chunchun = turning(tau / 0.4, 16, 6)


def washing_machine(s: Sliders) -> Settings:
    """WLED's spins both faster and longer than ours, so no speed matches both."""
    return {"speed": 384 / (512 - s.sx), "size": s.pixels / (s.ix // 25 + 1)}


def twinklefox(ours_s: float) -> Tune:
    def tune(s: Sliders) -> Settings:
        tick_ms = 3 + s.slowness // 8 if s.sx > 100 else 22 + (100 - s.sx) // 2
        lit = (s.ix // 32 + 1) / 8
        return {"speed": ours_s / (0.132 * tick_ms), "intensity": _between(lit, (0.05, 0.6, 1), (0, 0.5, 1))}

    return tune


def colortwinkles(s: Sliders) -> Settings:
    frames = 355 / (8 + s.sx // 4) + 768 / (8 + s.sx // 8)
    return {"speed": 4.25 * _FPS / frames} | dense(s)


def wavesins(s: Sliders) -> Settings:
    """Its waves pass once a second, whatever its speed, which only swings their colours."""
    return {"speed": 2 / 1.024, "size": 256 / max(min(s.ix, 256 - s.ix), 1), "reverse": s.ix <= 128}


def phased(s: Sliders) -> Settings:
    return {"speed": 1.7 * s.sx / 130, "size": 16} | dense(s)


def dancing_shadows(s: Sliders) -> Settings:
    return {"speed": 0.37 * (1 + s.sx) / (8.4 * s.zoom)} | dense(s)


def rain(s: Sliders) -> Settings:
    pixels_per_s = 1000 / max(5 + 50 * s.slowness / s.pixels, _FRAME_MS)
    return {"speed": pixels_per_s / (4.4 * s.zoom), "reverse": not s.is_matrix} | dense(s)


def fire(s: Sliders) -> Settings:
    """Its intensity feeds the flames, and its speed cools them."""
    return {"intensity": _between(s.ix - s.sx, (-255, s.usual_ix - s.usual_sx, 255), (0.3, 0.5, 1))}


def drip(s: Sliders) -> Settings:
    return paced(s) | {"reverse": not s.is_matrix}


def rocket(s: Sliders) -> Settings:
    """Its intensity is the chance that a rocket starts from the far end."""
    frames = sqrt(1.26 / (0.0004 + s.sx / 800_000)) + 107
    speed: Settings = {"speed": 3.2 * _FPS / frames}
    return speed if s.is_matrix else speed | {"size": s.pixels, "reverse": s.ix > 192}


def flow(s: Sliders) -> Settings:
    return turning(6, 4, 1)(s) | {"size": s.pixels / max(s.ix * (s.pixels // 6) // 256, 2)}


def spots(s: Sliders) -> Settings:
    return {"size": s.pixels / (1 + s.ix * (s.pixels // 4) // 256), "intensity": s.sx / 255}


def fading_spots(s: Sliders) -> Settings:
    return turning(5, 4, 8)(s) | {"size": spots(s)["size"]}


def sunrise(s: Sliders) -> Settings:
    """Its speed is the minutes of a sunrise, above 60 those of a sunset, and above 120 a pace."""
    if s.sx == 0:
        return {"effect": "Gradient", "palette": "Dawn", "mirror": True}
    if s.sx <= 60:
        return {"duration": 60 * s.sx}
    if s.sx <= 120:
        return {"effect": "Sunset", "duration": 60 * (s.sx - 60)}
    return {"effect": "Breathe", "palette": "Dawn", "speed": 5 * ((s.sx - 120) // 2 + 1) / (2 * _TURN_S)}


def scrolling_text(s: Sliders) -> Settings:
    return {"speed": 1000 / _between(s.sx, (0, 255), (250, 50)) / _TEXT_DOTS_PER_S}

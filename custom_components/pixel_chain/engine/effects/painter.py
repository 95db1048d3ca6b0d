"""Paint one effect on all the strips that show it."""

from collections.abc import Sequence
from functools import partial
from math import inf

import numpy as np

from ..model.arrays import Doubles, Floats, Indices, as_slice
from .call import EffectCall
from .catalogue import Stepped
from .flash_guard import FlashGuard, lights_of
from .palettes import Palette
from .settings import BACKGROUND, COLORS, INTENSITY, PALETTE, REVERSE, SPEED
from .stage import Placement, Stage
from .tables import look_up

_DARK = np.float32(1e-6)
_SURELY_AFTER_S = 0.001
"""A sign is redrawn this long after its change. A Unix time in a float could round to just before it."""
_RETRY_S = 0.02
_LARGE_LINE, _LARGE_PLANE_SIDE = 30, 16
_MARGIN, _RECOLOURED_MARGIN = 2, 8
"""By how much chance can quicken an effect's flashes, and by how much other colours can on a large light."""


def _is_large(light: Sequence[Placement]) -> bool:
    """Tell whether a light has so many pixels that one spark or edge hardly changes the whole.

    That holds only if they lie evenly. On a map, an edge may reach a whole roofline at once.
    """
    space, pixels = light[0].space, sum(len(strip.index) for strip in light)
    if light[0].centre is not None:
        return False
    if space is None:
        return pixels >= _LARGE_LINE
    if not (space.is_ring or (space.is_grid and pixels >= space.columns * space.rows)):
        return False
    return min(space.columns, space.rows) >= _LARGE_PLANE_SIDE and pixels >= _LARGE_PLANE_SIDE**2


def _needs_guard(call: EffectCall, strips: Sequence[Placement]) -> bool:
    """The guard takes time in every frame, so a look that is known to be far from the limit goes without."""
    lights = [[strips[number] for number in light] for light in lights_of(strips)]
    if call.lifts_flash_limit or not (lights and (call.moves or call.reads_signals)):
        return False
    (on_large, on_small), speed = call.effect.flash_speeds, call.get(SPEED) or 1
    are_large, tuned = all(map(_is_large, lights)), call.values.keys() - {SPEED.name, REVERSE.name}
    if not tuned:
        return speed * _MARGIN > (on_large if are_large else on_small)
    if not are_large or tuned - {PALETTE.name, COLORS.name}:
        return True
    colours = call.get(COLORS) or (palette.colours if (palette := call.get(PALETTE)) else ())
    # An effect with no palette of its own leaves each colour in its place, so their number doesn't matter.
    return speed * max(_RECOLOURED_MARGIN, _MARGIN * len(colours) if call.effect.palette else 0) > on_large


def _beat_age_s(call: EffectCall, time_s: float) -> float:
    sounds = (call.signals.sound(source, time_s) for source in call.sound_sources)
    return min((age_s for sound in sounds for age_s in sound.beat_ages_s[:1]), default=inf)


def _glow_power(call: EffectCall) -> float:
    """Return the power of a pixel's level by which `intensity` multiplies it: 0 leaves it as it is."""
    intensity = call.get(INTENSITY)
    return 3 ** (1 - 2 * intensity) - 1 if call.effect.glows and intensity is not None else 0.0


class Painter:
    """Paints an effect on strips of any shapes. Each kind of strip has a stage of its own."""

    def __init__(self, call: EffectCall, strips: Sequence[Placement], *, is_guarded: bool = False) -> None:
        """`is_guarded` says that the caller keeps the flash limit, as a playlist does for its steps."""
        kinds: dict[object, tuple[list[Placement], list[Indices]]] = {}
        self._count = 0
        for strip in strips:
            alike, pixels = kinds.setdefault(strip.kind, ([], []))
            alike.append(strip)
            pixels.append(np.arange(self._count, self._count + len(strip.index)))
            self._count += len(strip.index)
        self._kinds = [(alike, as_slice(np.concatenate(pixels))) for alike, pixels in kinds.values()]
        self._following = call if call.media_player else None
        self._prepare(call.with_album_art())
        needs_guard = not is_guarded and _needs_guard(call, strips)
        self._guard = FlashGuard(strips, partial(_beat_age_s, call)) if needs_guard else None

    def _prepare(self, call: EffectCall) -> None:
        self._call = call
        self._stages = [(_StagePainter(call, alike), pixels) for alike, pixels in self._kinds]

    def paint(self, time_s: float, colour: Floats, started_s: Doubles) -> Floats:
        """Return (3, N) values from 0 to 1, which the caller must neither keep nor change.

        `colour` is the light's, (3, 1) or (3, N). `started_s`, of 1 or N entries, matters only to a
        sign, an effect that runs once, and a playlist, which takes one start for all.
        """
        if self._following and (call := self._following.with_album_art()) != self._call:
            self._prepare(call)
        picture = self._paint_stages(time_s, colour, started_s)
        if self._guard is None:
            return picture
        allowed = self._guard(picture, time_s)
        # No frame follows the first of a silence, so that one can't wait.
        if self._guard.is_holding and self._call.effect.rests_in_silence and not self._call.hears(time_s):
            return picture
        return allowed

    def _paint_stages(self, time_s: float, colour: Floats, started_s: Doubles) -> Floats:
        if len(self._stages) == 1:
            return self._stages[0][0].paint(time_s, colour, started_s)
        picture = np.empty((3, self._count), np.float32)
        for painter, pixels in self._stages:
            own_colour = colour if colour.shape[1] == 1 else colour[:, pixels]
            own_start = started_s if len(started_s) == 1 else started_s[pixels]
            picture[:, pixels] = painter.paint(time_s, own_colour, own_start)
        return picture

    def next_change_s(self, time_s: float, started_s: Doubles) -> float:
        """Return when a sign's picture next changes by itself, or when to retry a held frame."""
        if self._guard and self._guard.is_holding:
            return time_s + _RETRY_S
        if not self._call.effect.is_sign:
            return inf
        starts_s = _distinct(started_s)
        changes = (painter.next_change_s(time_s, each) for painter, _ in self._stages for each in starts_s)
        return min(changes, default=inf) + _SURELY_AFTER_S


def _distinct(started_s: Doubles) -> list[float]:
    return list((started_s if len(started_s) == 1 else np.unique(started_s)).tolist())


class _StagePainter:
    """Holds what an effect can work out before the first frame."""

    def __init__(self, call: EffectCall, strips: Sequence[Placement]) -> None:
        chosen = Palette(colours) if (colours := call.get(COLORS)) else call.get(PALETTE)
        values = {name: call.get(setting) for name, setting in call.effect.settings.items()}
        stage = Stage(
            strips,
            chosen or call.effect.palette,
            values,
            call.signals,
            call.effect.usual_size,
            call.effect.course,
        )
        self._stage, self._paint = stage, call.effect.build(stage)
        self._count = len(stage.place)
        self._speed = call.get(SPEED) or 1.0
        self._run_s = call.run_s
        self._follows_clock = not call.has_start
        self._is_playlist = call.effect.timeline is not None
        self._ink: Floats | None = None
        if chosen and not call.effect.palette:
            scatters = call.effect.scatters
            self._ink = (
                chosen.draw(stage.random(0, stage.grain))
                if scatters
                else look_up(chosen.ramp, stage.end_to_end)
            )
        self._glow = _glow_power(call)
        background = call.get(BACKGROUND) or (0, 0, 0)
        self._background = np.array(background, np.float32)[:, None] / 255 if any(background) else None
        own = stage.palette.swatches.max() if call.effect.palette else None
        self._full = None if own is None else np.maximum(own, _DARK)

    def paint(self, time_s: float, colour: Floats, started_s: Doubles) -> Floats:
        moment: float | Floats
        if self._follows_clock:
            moment = time_s * self._speed
        elif self._is_playlist:
            self._stage.started_s = started_s.item(0)
            moment = time_s - started_s.item(0)
        elif self._run_s is None:  # A sign.
            if len(started_s) != 1:
                return self._paint_apart(time_s, colour, started_s)
            moment = self._sign_age(time_s, started_s.item())
        elif len(started_s) == 1:
            moment = min(max((time_s - started_s.item()) / self._run_s, 0.0), 1.0)
        else:
            moment = np.minimum(np.maximum((time_s - started_s) / self._run_s, 0), 1).astype(np.float32)
        ink = colour if self._ink is None else self._ink
        picture = self._paint(moment, ink)
        if self._glow or self._background is not None:
            picture = self._shaded(picture, ink)
        return picture if picture.shape[1] == self._count else picture.repeat(self._count, axis=1)

    def _sign_age(self, time_s: float, started_s: float) -> float:
        self._stage.started_s = min(started_s, time_s)
        return (time_s - self._stage.started_s) * self._speed

    def _paint_apart(self, time_s: float, colour: Floats, started_s: Doubles) -> Floats:
        """Paint signs that were started at different times."""
        picture = np.empty((3, self._count), np.float32)
        for each in _distinct(started_s):
            np.copyto(picture, self.paint(time_s, colour, np.array([each])), where=started_s == each)
        return picture

    def next_change_s(self, time_s: float, started_s: float) -> float:
        if not isinstance(self._paint, Stepped):
            return inf
        age_s = self._sign_age(time_s, started_s)
        return self._stage.started_s + self._paint.next_change(age_s) / self._speed

    def _shaded(self, picture: Floats, ink: Floats) -> Floats:
        """Apply `intensity` and `background`, which both go by how fully each pixel is lit."""
        # Measured against the colour at its fullest, so that a dim colour hides the background too.
        full = np.maximum(ink.max(axis=0), _DARK) if self._full is None else self._full
        level = np.minimum(picture.max(axis=0) / full, 1)
        if self._glow:
            gain = np.maximum(level, _DARK) ** self._glow
            picture, level = picture * gain, level * gain
        if self._background is not None:
            picture = picture + self._background * np.maximum(1 - level, 0)
        return np.minimum(picture, 1)

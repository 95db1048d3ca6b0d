"""The layer that automations draw: a colour, a colour for each pixel, an effect or a gauge."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate
from math import floor, inf

import numpy as np

from ..effects import EffectCall, Placement
from ..model.arrays import Floats, Indices, as_slice
from ..model.colour import MAX_BRIGHTNESS, Rgb
from ..model.errors import InputError
from ..output.canvas import Canvas
from ..output.gamma import Gamma
from ..output.mixer import Mixer
from ..output.quantiser import Quantiser
from ..parsing.pixels import parse_pixels_within
from ..state.topology import Topology
from .gauge import Gauge
from .layers import Drawing
from .paint import SafePainter

BLINK_S = 0.5
"""Lit for this long, then dark for as long: well under three flashes a second."""


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class Overlay:
    """A named layer on some pixels of a light, which is its target."""

    key: Hashable = field(default_factory=object)
    name: str
    offsets: Mapping[str, int]
    """The segments that it still covers, and where each begins among the target's pixels."""
    hidden_on: frozenset[str] = frozenset()
    """Those of them on which another overlay takes its place for a while."""
    size: int
    """The number of the target's pixels."""
    selected: Indices
    """The target's pixels that it covers, in its own order."""
    colours: Floats
    """One for all, one for each of `selected`, or one for each band between the gauge's thresholds."""
    effect: tuple[EffectCall, Placement] | None = None
    brightness: int = MAX_BRIGHTNESS
    own_brightness: Mapping[str, int] = field(default_factory=dict)
    """For segments that have another, as in the flash of a group."""
    opacity: float = 1.0
    gauge: Gauge | None = None
    sensor: str | None = None
    """The entity that sets the gauge's level."""
    priority: float = 0
    persistent: bool = False
    blinks: bool = False
    starts_dark: bool = False
    clear_between_blinks: bool = False
    """Whether the look shows between two blinks, in place of black."""
    started_s: float = 0.0
    duration_s: float | None = None

    @classmethod
    def over(
        cls,
        topology: Topology,
        item_id: str,
        name: str,
        *,
        colour: Rgb,
        pixels: object = None,
        colours: Sequence[Rgb] = (),
        call: EffectCall | None = None,
        gauge: Gauge | None = None,
        stretch: bool = False,
    ) -> Overlay:
        """Lay an overlay out on a light. `pixels` count within it."""
        members = topology.members[item_id]
        *starts, size = accumulate((topology.pixels[member] for member in members), initial=0)
        if pixels is not None:
            selected = np.array(parse_pixels_within(pixels, size), np.intp)
        else:
            selected = np.arange(size if gauge or stretch or not colours else min(size, len(colours)))
        by_thresholds = bool(gauge and gauge.thresholds)
        if len(colours) > len(selected) and not (stretch or by_thresholds):
            raise InputError("overlay_colours_left_over", colours=len(colours), pixels=len(selected))

        rows = np.array(colours or [colour], np.float32).T / np.float32(255)
        effect = None
        if call:
            whole = topology.whole_placement(item_id)
            effect = call, whole if pixels is None else Placement(np.arange(len(selected)), len(selected), 0)
        return cls(
            name=name,
            offsets=dict(zip(members, starts, strict=True)),
            size=size,
            selected=selected,
            colours=rows if by_thresholds else _spread(rows, len(selected), bool(gauge), stretch),
            gauge=gauge,
            effect=effect,
            duration_s=call.run_s if call else None,
        )

    @property
    def ends_s(self) -> float:
        return inf if self.duration_s is None else self.started_s + self.duration_s

    @property
    def covers(self) -> Mapping[str, int]:
        return self.offsets

    @property
    def entities(self) -> frozenset[str]:
        """Those whose states it shows."""
        return frozenset(filter(None, (self.sensor, *(self.effect[0].entities if self.effect else ()))))

    @property
    def needs_power(self) -> bool:
        return self.gauge is None or self.gauge.shows_anything

    def fill(self, time_s: float) -> float:
        """Return how far its level is from the minimum to the maximum. Without a gauge, it is 1."""
        if self.gauge is None:
            return 1.0
        return self.gauge.share(self.gauge.glide.at(time_s)) if self.gauge.glide else 0.0

    def starting_at(self, start_s: float) -> Overlay:
        return replace(self, started_s=start_s)

    def flashing(self, count: int) -> Overlay:
        """Return it as so many flashes. They are one layer, so a relay delays them all alike."""
        return replace(self, blinks=True, clear_between_blinks=True, duration_s=(2 * count - 1) * BLINK_S)

    def drawing(self, canvas: Canvas, quantiser: Quantiser) -> Drawing:
        return _OverlayDrawing(self, canvas, quantiser)

    def blink(self, now_s: float) -> tuple[bool, float]:
        """Return whether a blinking overlay is lit, and when that changes."""
        count = floor((now_s - self.started_s) / BLINK_S)
        if self.duration_s is not None and count >= (last := round(self.duration_s / BLINK_S) - 1):
            # A frame may be drawn just before the overlay is removed, and must not begin another blink.
            return last % 2 == self.starts_dark, inf
        return count % 2 == self.starts_dark, self.started_s + (count + 1) * BLINK_S


class _OverlayDrawing:
    """The part of an overlay that falls on one canvas."""

    def __init__(self, overlay: Overlay, canvas: Canvas, quantiser: Quantiser) -> None:
        self._overlay = overlay
        on_canvas = np.full(overlay.size, -1, np.intp)
        levels = np.zeros(len(canvas.pieces))
        for segment_id, offset in overlay.offsets.items():
            if segment_id not in overlay.hidden_on and (own_pieces := canvas.pieces_of.get(segment_id)):
                span = canvas.span_of(segment_id)
                on_canvas[offset : offset + span.stop - span.start] = np.arange(span.start, span.stop)
                brightness = overlay.own_brightness.get(segment_id, overlay.brightness)
                for piece in own_pieces:
                    # An overlay lights all its pixels, on a night light too.
                    calibration = piece.calibration
                    levels[piece.number] = calibration.level(max(brightness, calibration.floor_brightness))
        on_canvas = on_canvas[overlay.selected]
        gauge, is_drawn = overlay.gauge, on_canvas >= 0
        self._gliding = gauge if gauge and gauge.moves else None
        if gauge and not self._gliding:
            is_drawn &= gauge.coverage(len(on_canvas), 0.0) > 0
        self._kept = np.flatnonzero(is_drawn)
        pixels = on_canvas[self._kept]
        self._pixels = as_slice(pixels)
        self._quantiser = quantiser
        self._opacity = self._opacity_at(0.0)

        pieces = canvas.piece_at[pixels]
        self._gains = (canvas.balances[:, pieces] * levels[pieces]).astype(np.float32)
        self._gamma, self._mixer = Gamma(canvas, pieces), Mixer(canvas, pieces)
        self._painter = SafePainter(overlay.effect[0], [overlay.effect[1]]) if overlay.effect else None
        self.moves = overlay.blinks or bool(self._painter and self._painter.call.moves)
        self.reads_states = bool(self._painter and self._painter.call.reads_signals)
        is_still = (
            self._painter.is_still if self._painter else not (self._gliding and self._gliding.thresholds)
        )
        self._still = self._light(overlay.started_s) if is_still else None

    @property
    def is_live(self) -> bool:
        return self._painter is not None and self._painter.is_live

    def _opacity_at(self, time_s: float) -> Floats:
        overlay = self._overlay
        covered = overlay.gauge.coverage(len(overlay.selected), time_s)[self._kept] if overlay.gauge else 1.0
        return np.asarray(covered * overlay.opacity, np.float32)

    def _light(self, time_s: float) -> Floats:
        overlay = self._overlay
        colours = overlay.colours
        if self._painter:
            colours = self._painter.paint(time_s, colours, np.array([overlay.started_s]))
        elif overlay.gauge and overlay.gauge.thresholds:
            colours = colours[:, [overlay.gauge.colour_number(time_s)]]
        # One colour for all is a single column, which "clip" repeats.
        light: Floats = self._mixer(self._gamma(colours.take(self._kept, axis=1, mode="clip"))) * self._gains
        return light if self._painter else self._quantiser.round(light, self._pixels)

    def next_s(self, time_s: float) -> float:
        overlay = self._overlay
        next_s = self._gliding.next_s(len(overlay.selected), time_s) if self._gliding else inf
        if overlay.blinks:
            return min(next_s, overlay.blink(time_s)[1])
        if not (self._painter and len(self._kept)):
            return next_s
        step_s, until_s = self._painter.pace(time_s, overlay.started_s)
        change_s = self._painter.next_change_s(time_s, np.array([overlay.started_s]))
        return min(next_s, time_s + step_s, until_s, change_s)

    def draw(self, light: Floats, time_s: float) -> None:
        is_lit = not self._overlay.blinks or self._overlay.blink(time_s)[0]
        if not is_lit and self._overlay.clear_between_blinks:
            return
        opacity = self._opacity_at(time_s) if self._gliding else self._opacity
        covered = light[:, self._pixels] * (1 - opacity)
        if is_lit:
            covered += (self._light(time_s) if self._still is None else self._still) * opacity
        light[:, self._pixels] = covered


def _spread(rows: Floats, count: int, blend: bool, stretch: bool) -> Floats:
    """Lay colours over `count` pixels: in equal blocks, blended from end to end, or else repeated."""
    given = rows.shape[1]
    if given == 1:
        return rows
    if stretch:
        blocks: Floats = rows.take((2 * np.arange(count) + 1) * given // (2 * count), axis=1)
        return blocks
    if blend:
        along = np.linspace(0, given - 1, count)
        return np.array([np.interp(along, np.arange(given), row) for row in rows], np.float32)
    return rows.take(np.arange(count), axis=1, mode="wrap")

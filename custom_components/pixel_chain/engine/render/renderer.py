"""From the looks on one bridge to its frames."""

from collections.abc import Iterable
from math import inf
from typing import NamedTuple

import numpy as np

from ..model.arrays import Doubles, Floats
from ..model.layout import Balance, Layout
from ..output.calibration import resting_light
from ..output.canvas import Canvas
from ..output.encoder import Encoder
from ..output.power import Load, Meter, Show
from ..state.overlay import Overlay
from ..state.segment_state import SegmentState
from ..state.topology import Topology
from .effects import FRAMES_PER_RUN, Layers
from .fades import Fade, Fades
from .layers import MarkCover, Marks, OverlayCover


class Shot(NamedTuple):
    time_s: float
    frame: dict[int, bytes]
    """Each output's bytes."""
    loads: list[Load]
    next_s: float
    """When a frame may differ from this one: never, if nothing moves."""


class Renderer:
    """Work is split by how often it is needed: on a command, while something fades, and for each frame."""

    def __init__(self, layout: Layout, topology: Topology, meters: dict[str, Meter]) -> None:
        self.canvas = Canvas(layout)
        self.encoder = Encoder(self.canvas, meters)
        self._topology = topology
        self._resting: Doubles = np.zeros((4, len(self.canvas.pieces)))
        """Each piece's `Light` once its fades have ended."""
        self._fading: dict[str, SegmentState] = {}
        self._fades: dict[str, list[Fade]] = {}
        self._with_effects: dict[str, SegmentState] = {}
        self._covers: list[OverlayCover | MarkCover] = []
        self._overlays: list[Overlay] = []

        self.plan_until_s = -inf
        self._effects_changed = False
        self._all_fades: Fades | None = None
        self._fading_pieces: list[int] = []
        self._layers: Layers | None = None
        self._step_s = inf
        self._base = self._gains = np.empty(0, np.float32)

    def take_fades_from(self, previous: Renderer) -> None:
        """After a change of layout, let the fades of untouched segments go on exactly as they were."""
        for segment_id, fades in previous._fades.items():
            before, after = (
                [piece.calibration for piece in canvas.pieces_of.get(segment_id, ())]
                for canvas in (previous.canvas, self.canvas)
            )
            if before == after:
                self._fades[segment_id] = fades

    def set(self, segment_id: str, motion: SegmentState, now_s: float, *, afresh: bool = False) -> None:
        """Show a motion. It goes on from the light that shows now, unless it is to start afresh."""
        if (pieces := self.canvas.pieces_of.get(segment_id)) is None:
            return
        brightness, tint = motion.look.lit_brightness, motion.look.tint
        for piece in pieces:
            self._resting[:, piece.number] = resting_light(piece.calibration, brightness, tint)
        running = self._fades.pop(segment_id, None)
        self._fading.pop(segment_id, None)
        fading = any(now_s < ramp.end_s for ramp in motion.ramps)
        if fading:
            self._fading[segment_id] = motion
            self._fades[segment_id] = [
                Fade.towards(
                    motion, piece.calibration, running[at] if running and not afresh else None, now_s
                )
                for at, piece in enumerate(pieces)
            ]
        self._note_effects(segment_id, motion, now_s)
        self.plan_until_s = -inf

    def _note_effects(self, segment_id: str, motion: SegmentState, now_s: float) -> None:
        crossing = motion.effect_ramp is not None and now_s < motion.effect_ramp.end_s
        if (motion.showing or crossing) and not motion.is_dark(now_s):
            self._with_effects[segment_id] = motion
            self._effects_changed = True
        elif self._with_effects.pop(segment_id, None):
            self._effects_changed = True

    def cover(self, overlays: Iterable[Overlay], marks: Iterable[tuple[Marks, Balance | None]]) -> None:
        """Draw these over the looks, the last on top."""
        drawn = self.canvas.pieces_of.keys()
        self._overlays = [each for each in overlays if drawn & each.offsets.keys()]
        self._covers = [OverlayCover(self.canvas, each) for each in self._overlays]
        self._covers += [MarkCover(self.canvas, *each) for each in marks]
        self.plan_until_s = -inf

    def shot(self, now_s: float) -> Shot:
        if now_s >= self.plan_until_s:
            self._plan(now_s)
            self._light_pieces(now_s)
        elif self._fading:
            self._light_pieces(now_s)
        light = self._base
        if self._layers:
            light = self._layers.add_to(light, self._gains, now_s)
        elif self._covers:
            light = light.copy()
        next_s = min(now_s + self._step_s, self.plan_until_s)
        for cover in self._covers:
            cover.draw(light, now_s)
            next_s = min(next_s, cover.next_s(now_s))
        return Shot(now_s, *self.encoder.encode(light, now_s), next_s)

    def _plan(self, now_s: float) -> None:
        """Drop what has ended, and gather what goes on. The plan holds until the next fade ends."""
        self.plan_until_s, self._step_s = inf, inf
        for segment_id, motion in list(self._fading.items()):
            ends_s = [ramp.end_s for ramp in motion.ramps if now_s < ramp.end_s]
            if len(ends_s) < len(motion.ramps):
                self._note_effects(segment_id, motion, now_s)
            if not ends_s:
                del self._fading[segment_id], self._fades[segment_id]
                continue
            self.plan_until_s = min(self.plan_until_s, *ends_s)
            if segment_id in self._with_effects:
                # An effect's pixels may be brighter than the plain colour that paces the fade.
                self._step_s = min(self._step_s, (min(ends_s) - motion.ramps[0].start_s) / FRAMES_PER_RUN)

        self._all_fades = None
        if self._fades:
            self._all_fades = Fades([fade for fades in self._fades.values() for fade in fades])
            self._fading_pieces = [p.number for item in self._fades for p in self.canvas.pieces_of[item]]
            self._step_s = min(self._step_s, self._all_fades.step_s)
        if self._effects_changed:
            self._effects_changed = False
            self._layers = (
                Layers(self.canvas, self._topology, self._with_effects, now_s, self._layers)
                if self._with_effects
                else None
            )
        if self._layers:
            self._step_s = min(self._step_s, self._layers.step_s)
        if self.encoder.limiter:
            self.encoder.limiter.follow_shows(self._shows(now_s))

    def _shows(self, now_s: float) -> list[Show]:
        shows = [
            Show(segment_id, playing, playing.call.moves and playing.call.run_s is None)
            for segment_id, motion in self._with_effects.items()
            for playing, _ in motion.shares(now_s)
            if playing
        ]
        for overlay, cover in zip(self._overlays, self._covers, strict=False):
            members = overlay.offsets.keys() & self.canvas.pieces_of.keys()
            shows += [Show(segment_id, overlay, cover.moves) for segment_id in members]
        return shows

    def _light_pieces(self, now_s: float) -> None:
        """Work out the plain light of every pixel, and how bright the effects are."""
        canvas, layers, light = self.canvas, self._layers, self._resting
        lit: Floats | None = None
        if self._all_fades:
            light = light.copy()
            light[:, self._fading_pieces] = self._all_fades.light(now_s)
            below_floor = (light[3] < canvas.floors) & (light[3] > 0)
            if below_floor.any():
                # Eight bits can't hold a hue below the floor, so whole pixels go out instead.
                part = np.where(below_floor, light[3] / canvas.floors, 1.0)
                light /= part
                lit = (canvas.thresholds < part.repeat(canvas.counts)).astype(np.float32)

        plain = light[:3]
        if self.encoder.limiter:
            self.encoder.limiter.follow_levels(plain)
        if layers:
            shares = layers.shares(now_s)
            plain = plain * np.maximum(1 - np.bincount(layers.pieces, shares, len(canvas.pieces)), 0)
            gains = (canvas.balances * light[3]).take(layers.pieces, axis=1) * shares
            self._gains = gains.astype(np.float32).repeat(layers.counts, axis=1)
            if lit is not None:
                self._gains *= lit[layers.pixels]
        self._base = plain.astype(np.float32).repeat(canvas.counts, axis=1)
        if lit is not None:
            self._base *= lit
        self._base += canvas.dither

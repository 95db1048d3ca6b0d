"""The paint stage: the effects that show on a canvas. All segments that share one are painted in one call."""

from collections.abc import Mapping
from dataclasses import dataclass
import logging
from math import inf
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..effects import EffectCall, Painter, Placement
from ..model.arrays import Doubles, Floats, Indices
from ..output.calibration import NEUTRAL
from ..output.canvas import Canvas, Piece
from ..output.gamma import Gamma
from ..output.mixer import Mixer
from ..state.look import RunningEffect
from ..state.segment_state import Ramps, SegmentState, is_running
from ..state.topology import Topology

_LOGGER = logging.getLogger(__name__)

FRAMES_PER_RUN = 16_000
"""An effect that runs once, or an effect's fade, gets at most so many frames. More would go unseen."""


class Pace(NamedTuple):
    """How long a frame may stand before the next is worth drawing, and until when that holds."""

    step_s: float
    until_s: float


class SafePainter:
    """Shows the plain colour in place of an effect that fails, so that all else goes on."""

    def __init__(self, call: EffectCall, placements: list[Placement]) -> None:
        self.call = call
        self.size = sum(len(placement.index) for placement in placements)
        self._placements = placements
        self._painter: Painter | None = None
        self._hears = call.effect.listens
        self._failed = False

    @property
    def is_still(self) -> bool:
        """Whether one painting serves for ever."""
        return not (self.call.moves or self.call.reads_signals)

    @property
    def is_live(self) -> bool:
        """Whether its last picture followed a sound. Silence can be drawn ahead: a new sound redraws it."""
        return self._hears and not self._failed

    def pace(self, time_s: float, started_s: float) -> Pace:
        rests = self.call.effect.rests_in_silence and not self._hears
        if self._failed or rests or self.call.effect.is_sign:
            return Pace(inf, inf)
        change_s, until_s = self.call.stretch(time_s - started_s)
        return Pace(change_s / FRAMES_PER_RUN, started_s + until_s)

    def next_change_s(self, time_s: float, started_s: Doubles) -> float:
        """Return when a sign that has just been painted next changes, or a held frame may follow."""
        if self._failed:
            return inf
        if self._painter is None:
            return time_s if self.call.effect.is_sign else inf
        return self._painter.next_change_s(time_s, started_s)

    def paint(self, now_s: float, colour: Floats, started_s: Doubles) -> Floats:
        if not self._failed:
            try:
                if self._painter is None:
                    self._painter = Painter(self.call, self._placements)
                if self.call.effect.listens:
                    # Ask before painting. If the sound ended in between, its last picture would stay lit.
                    self._hears = self.call.hears(now_s)
                return self._painter.paint(now_s, colour, started_s)
            except Exception:
                self._failed = True
                _LOGGER.exception("The effect %s failed; its lights show their plain colour", self.call.text)
        return np.broadcast_to(colour, (3, self.size))


class _Use(NamedTuple):
    """One effect on one segment, and its share of the picture at each end of a cross-fade."""

    segment_id: str
    state: SegmentState
    running: RunningEffect
    share_from: float
    share_to: float


@dataclass(slots=True)
class _Call:
    """One call of an effect, for all the segments that show it."""

    painter: SafePainter
    phase_s: float
    span: slice
    colour: Floats
    started_s: Doubles
    changes_colour: bool

    @property
    def changes_by_sound_alone(self) -> bool:
        call = self.painter.call
        reads_more = call.effect.reads_states or call.media_player is not None
        return call.effect.rests_in_silence and not (reads_more or self.changes_colour)


def _uses(segment_id: str, state: SegmentState, now_s: float) -> list[_Use]:
    leaving = state.leaving if is_running(state.effect_ramp, now_s) else ()
    shares = [(running, share, 0.0) for running, share in leaving]
    shares.append((state.showing, 1 - sum(share for _, share in leaving), 1.0))
    return [_Use(segment_id, state, running, start, end) for running, start, end in shares if running]


def _compact[T: np.generic](values: NDArray[T]) -> NDArray[T]:
    """Return one column for all if they are equal: effects are quicker with it."""
    return values[..., :1].copy() if (values == values[..., :1]).all() else values


class Effects:
    """Paints the effects end to end, and then adds their light to the canvas."""

    def __init__(
        self,
        canvas: Canvas,
        topology: Topology,
        states: Mapping[str, SegmentState],
        now_s: float,
        previous: Effects | None,
    ) -> None:
        by_call: dict[tuple[EffectCall, float, float], list[_Use]] = {}
        for segment_id in sorted(states, key=lambda item: canvas.pieces_of[item][0].number):
            for use in _uses(segment_id, states[segment_id], now_s):
                running = use.running
                # Playlists that were started apart show different steps, so they can't share a call.
                start_s = running.started_s if running.call.effect.timeline else 0.0
                by_call.setdefault((running.call, running.phase_s, start_s), []).append(use)
        rows = [
            (use, piece)
            for uses in by_call.values()
            for use in uses
            for piece in canvas.pieces_of[use.segment_id]
        ]
        self.pieces = np.array([piece.number for _, piece in rows], np.intp)
        self.counts = canvas.counts[self.pieces]
        self.pixels = np.concatenate([np.arange(piece.start, piece.span.stop) for _, piece in rows])
        self._gamma = Gamma(canvas, canvas.piece_at[self.pixels])
        self._mixer = Mixer(canvas, canvas.piece_at[self.pixels])
        self._size = canvas.size
        self._passes = _passes([piece for _, piece in rows], canvas.size)
        self._shares = np.array([(use.share_from, use.share_to) for use, _ in rows]).T
        self._crossing = Ramps([use.state.effect_ramp for use, _ in rows])
        self.cross_fades = any(is_running(use.state.effect_ramp, now_s) for use, _ in rows)
        self._mixing = Ramps([use.state.tint_ramp for use, _ in rows])
        self._tints = np.array(
            [
                (NEUTRAL, NEUTRAL)
                if piece.calibration.single_colour
                else (use.state.colour_from.tint, use.state.look.tint)
                for use, piece in rows
            ]
        ).transpose(1, 2, 0)

        colours = self._colours(now_s)
        started_s = np.array([use.running.started_s for use, _ in rows]).repeat(self.counts)
        self.painters: dict[object, SafePainter] = {}
        self._calls: list[_Call] = []
        end = 0
        for (call, phase_s, _), uses in by_call.items():
            places = tuple((use.segment_id, use.running.group) for use in uses)
            painter = previous.painters.get((call, places)) if previous else None
            painter = painter or SafePainter(call, [topology.placement(*place) for place in places])
            self.painters[call, places] = painter
            span = slice(end, end := end + painter.size)
            changes_colour = call.uses_colour and any(is_running(use.state.tint_ramp, now_s) for use in uses)
            colour, started = _compact(colours[:, span]), _compact(started_s[span])
            self._calls.append(_Call(painter, phase_s, span, colour, started, changes_colour))
        self._picture = np.empty((3, end), np.float32)
        self._is_painted = False
        changing = [each for each in self._calls if each.changes_colour or not each.painter.is_still]
        self._by_sound_alone = [each for each in changing if each.changes_by_sound_alone]
        self._changing = [each for each in changing if not each.changes_by_sound_alone]
        self._listening = [each.painter for each in self._calls if each.painter.call.effect.listens]
        self._moved_by_sound = [each for each in self._listening if each.call.effect.rests_in_silence]
        self._stepping = [
            each for each in changing if each.painter.call.has_start or not each.painter.call.moves
        ]
        self._changes_colour = any(each.changes_colour for each in self._calls)

    def pace(self, time_s: float) -> Pace:
        """Return the pace of the effects that move by themselves. `next_change_s` covers the others."""
        paces = [Pace(inf, inf)] + [
            each.painter.pace(time_s, each.started_s.item(0))
            for each in self._calls
            if not each.painter.call.effect.rests_in_silence
        ]
        return Pace(min(each.step_s for each in paces), min(each.until_s for each in paces))

    @property
    def is_live(self) -> bool:
        return any(painter.is_live for painter in self._listening)

    def next_change_s(self, time_s: float) -> float:
        """Return when a sign, a sound or the flash limit next changes the picture that was just painted."""
        if any(painter.is_live for painter in self._moved_by_sound):
            return time_s
        return min(
            (each.painter.next_change_s(time_s, each.started_s) for each in self._stepping), default=inf
        )

    def shares(self, now_s: float) -> Doubles:
        """Return how much of the picture each of `pieces` gets from its effect."""
        start, end = self._shares
        shares: Doubles = start + (end - start) * self._crossing.progress(now_s)
        return shares

    def _colours(self, now_s: float) -> Floats:
        start, end = self._tints
        colours: Doubles = end + (start - end) * (1 - self._mixing.progress(now_s))
        return colours.astype(np.float32).repeat(self.counts, axis=1)

    def _due(self, now_s: float) -> list[_Call]:
        """Return what a frame must paint. A still effect is painted only once, and so is silence."""
        if not self._is_painted:
            return self._calls
        return self._changing + [
            each
            for each in self._by_sound_alone
            if each.painter.is_live or each.painter.call.hears(now_s + each.phase_s)
        ]

    def add_to(self, base: Floats | None, gains: Floats, now_s: float) -> Floats:
        """Return the plain light, if any, plus that of the effects, which `gains` scales to bytes."""
        colours = self._colours(now_s) if self._changes_colour else None
        picture = self._picture
        for each in self._due(now_s):
            colour = colours[:, each.span] if colours is not None and each.changes_colour else each.colour
            painted = each.painter.paint(now_s + each.phase_s, colour, each.started_s)
            if len(self._calls) == 1 and self._changing:
                picture = painted
            else:
                picture[:, each.span] = painted
        self._is_painted = True

        light = self._mixer(self._gamma(picture))
        light *= gains
        if not self._passes:
            return light if base is None else np.add(light, base, out=light)
        total = np.zeros((len(light), self._size), np.float32) if base is None else base.copy()
        for target, sources, covered in self._passes:
            part = light.take(sources, axis=1, mode="clip")
            total[:, target] += part if covered is None else part * covered
        return total


def _passes(pieces: list[Piece], size: int) -> list[tuple[slice, Indices, Floats | None]]:
    """Return how to gather the effects onto the canvas: one pass, or more where effects cross-fade.

    No pass is needed if the effects lie just as the canvas does, pixel for pixel.
    """
    passes: list[Indices] = []
    depth = dict.fromkeys((piece.number for piece in pieces), 0)
    end = 0
    for piece in pieces:
        if depth[piece.number] == len(passes):
            passes.append(np.full(size, -1, np.intp))
        passes[depth[piece.number]][piece.span] = np.arange(end, end := end + len(piece.on_chain))
        depth[piece.number] += 1
    if len(passes) == 1 and np.array_equal(passes[0], np.arange(size)):
        return []
    trimmed = []
    for sources in passes:
        used = np.flatnonzero(sources >= 0)
        target = slice(used[0], used[-1] + 1)
        covered = (sources[target] >= 0).astype(np.float32)
        trimmed.append((target, sources[target].copy(), None if covered.all() else covered))
    return trimmed

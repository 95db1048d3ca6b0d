"""The limit stage: keeping each supply within its current.

The limiter keeps no state. What it must remember from frame to frame is in the loads that it returns, so a
frame that is thrown away leaves no trace.
"""

from collections.abc import Hashable, Iterable, Sequence, Set
from typing import NamedTuple

import numpy as np

from ..model.arrays import Doubles, Floats, Indices
from ..model.layout import Supply
from .canvas import Canvas
from .power import chains_on, dark_amps, idle_ma, ma_per_step

_HOLD_S = 30.0
"""After a moving picture's peak, its dimming stays this long, so that the next peak causes no dip."""
_RELEASE_PER_S = 0.01
_NEAR_PEAK = 1.05
_SAFETY = 1 - 1e-5
"""The limiter aims this far below the budget, so that float32's rounding can't take it over."""


class LoadSource(NamedTuple):
    """An effect or a layer on a segment."""

    segment_id: str
    what: Hashable
    repeats: bool
    """Whether its peaks come again."""


class Demand(NamedTuple):
    """What the limiter needs to know of one supply's picture, besides its pixels."""

    powered: bool
    """False until its relay has closed and the voltage has settled. Its chains are then sent black."""
    sources: frozenset[LoadSource]
    repeats: bool
    plain_ma: float
    """What its lights would draw in their plain colours."""


class Dimming(NamedTuple):
    """How far a supply is dimmed, and until when that is held."""

    gain: float = 1.0
    held_until_s: float = 0.0
    since_s: float = 0.0


class Load(NamedTuple):
    """What one frame draws from one supply, and what the next frame must know of it."""

    supply_id: str
    current_ma: float
    power_w: float
    limiting: bool
    demand: Demand
    dimming: Dimming


_UNDIMMED = Dimming()


class _Feed:
    """One supply's share of a canvas."""

    def __init__(self, canvas: Canvas, supply: Supply) -> None:
        chains = [piece.chain for piece in canvas.pieces]
        self.supply_id = supply.id
        self.idle_ma = dark_amps(canvas.layout, supply.id) * 1000
        self.idle_w = (
            sum(idle_ma(chain) * chain.volts for chain in chains_on(canvas.layout, supply.id)) / 1000
        )
        self.budget_ma = max(supply.amps * 1000 - self.idle_ma, 0.0)
        self.pieces = np.array([chain.supply == supply.id for chain in chains])
        self.ma_per_step: Doubles = self.pieces * ma_per_step(canvas)
        self.watts_per_step: Doubles = self.ma_per_step * np.array([chain.volts for chain in chains]) / 1000
        pixels = np.flatnonzero(self.pieces[canvas.piece_at])
        self.pixels: Indices = pixels[canvas.thresholds[pixels].argsort()]
        """Its pixels, in the order in which they are kept lit when the supply can't light them all."""
        self.segments = {
            segment_id
            for segment_id, pieces in canvas.pieces_of.items()
            if any(piece.chain.supply == supply.id for piece in pieces)
        }

    def carried_over(self, before: Load, demand: Demand) -> Dimming:
        """Return the dimming that still applies: none if the supply now shows something else."""
        dimming, before_ma = before.dimming, before.demand.plain_ma
        if before.demand is demand or dimming.gain == 1:
            return dimming
        if before.demand.sources is not demand.sources and before.demand.sources != demand.sources:
            return dimming._replace(gain=1.0)
        if not (before_ma and demand.plain_ma and self.budget_ma):
            return dimming
        # Scale the held peak with the plain light, so that a fade needn't find it again. The peak may be an
        # overlay's, which doesn't fade, so it grows by no more current than the plain light does.
        growth = 1 + max(demand.plain_ma - before_ma, 0.0) * dimming.gain / self.budget_ma
        return dimming._replace(gain=min(dimming.gain / min(demand.plain_ma / before_ma, growth), 1.0))


def _dimming_after(before: Dimming, needed: float, repeats: bool, now_s: float) -> Dimming:
    """Dim at once as far as is needed. If the peaks repeat, brighten only slowly, and after a pause."""
    if not repeats or needed <= before.gain * _NEAR_PEAK:
        return Dimming(min(before.gain, needed) if repeats else needed, now_s + _HOLD_S, now_s)
    gain = before.gain
    if now_s > before.held_until_s:
        gain = min(needed, gain + _RELEASE_PER_S * min(now_s - before.since_s, 1.0))
    return Dimming(gain, before.held_until_s, now_s)


class Limiter:
    """Dims as a lower brightness would: a pixel keeps its hue down to the floor, and then goes out whole."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self._starts = np.array([piece.start for piece in canvas.pieces], np.intp)
        floors = np.ceil((canvas.floors * canvas.piece_steps).round(6))
        self._floors = floors.astype(np.float32).repeat(canvas.counts)
        self._steps_per_piece = canvas.counts * canvas.piece_steps
        supplies = canvas.layout.supplies.values() if canvas.size else ()
        self._feeds = [_Feed(canvas, supply) for supply in supplies]

    def demands(self, sources: Iterable[LoadSource], unpowered: Set[str]) -> list[Demand]:
        """Sort the effects and layers by supply. `at_levels` completes the result."""
        every = list(sources) if self._feeds else []
        demands = []
        for feed in self._feeds:
            own = frozenset(source for source in every if source.segment_id in feed.segments)
            demands.append(Demand(feed.supply_id not in unpowered, own, any(each.repeats for each in own), 0))
        return demands

    def at_levels(self, demands: Sequence[Demand], plain: Doubles) -> list[Demand]:
        """Return the demands when each piece has this plain light."""
        if not demands:
            return []
        steps = plain.sum(axis=0) * self._steps_per_piece
        return [
            Demand(demand.powered, demand.sources, demand.repeats, float(feed.ma_per_step @ steps))
            for feed, demand in zip(self._feeds, demands, strict=True)
        ]

    def limit(
        self, steps: Floats, demands: Sequence[Demand], before: Sequence[Load], now_s: float
    ) -> list[Load]:
        """Dim whole-numbered channels in place. `before` has the loads of the frame before, or is empty."""
        feeds = self._feeds
        wanted = self._per_piece(steps)
        wanted_ma = [float(feed.ma_per_step @ wanted) for feed in feeds]
        dimmings = [_UNDIMMED] * len(feeds)
        if before:
            dimmings = list(map(_Feed.carried_over, feeds, before, demands, strict=True))
        given, given_ma = wanted, wanted_ma
        for feed, demand, dimming, load_ma in zip(feeds, demands, dimmings, wanted_ma, strict=True):
            if load_ma > feed.budget_ma or dimming.gain < 1 or not demand.powered:
                dimmings = self._dim(steps, demands, dimmings, wanted_ma, now_s)
                given = self._per_piece(steps)
                given_ma = [float(each.ma_per_step @ given) for each in feeds]
                break
        return [
            Load(
                feed.supply_id,
                feed.idle_ma + given_ma[at],
                feed.idle_w + float(feed.watts_per_step @ given),
                demands[at].powered and given_ma[at] < wanted_ma[at],
                demands[at],
                dimmings[at],
            )
            for at, feed in enumerate(feeds)
        ]

    def _per_piece(self, steps: Floats) -> Floats:
        return np.add.reduceat(steps.sum(axis=0), self._starts)

    def _dim(
        self,
        steps: Floats,
        demands: Sequence[Demand],
        before: list[Dimming],
        wanted_ma: list[float],
        now_s: float,
    ) -> list[Dimming]:
        # Only what stands above a pixel's floor is scaled, so the load is linear in the gain.
        lowest = np.rint(steps * (self._floors / np.maximum(steps.max(axis=0), self._floors)))
        lowest_per_piece = self._per_piece(lowest)
        gains = np.ones(len(self._starts), np.float32)
        dimmings = []
        for feed, demand, dimming, load_ma in zip(self._feeds, demands, before, wanted_ma, strict=True):
            lowest_ma = float(feed.ma_per_step @ lowest_per_piece)
            needed = 1.0
            if load_ma > feed.budget_ma:
                room_ma = feed.budget_ma * _SAFETY - lowest_ma
                needed = room_ma / (load_ma - lowest_ma) if room_ma > 0 else 0.0
            dimmings.append(_dimming_after(dimming, needed, demand.repeats, now_s))
            gains[feed.pieces] = dimmings[-1].gain if demand.powered else 0.0
            if not demand.powered:
                lowest[:, feed.pixels] = 0
            elif lowest_ma > feed.budget_ma:
                pixels = feed.pixels
                each_ma = lowest[:, pixels].sum(axis=0) * feed.ma_per_step[self._canvas.piece_at[pixels]]
                dark = pixels[each_ma.cumsum() > feed.budget_ma]
                lowest[:, dark] = 0
        steps -= lowest
        steps *= gains.repeat(self._canvas.counts)
        np.floor(steps, out=steps)
        steps += lowest
        return dimmings

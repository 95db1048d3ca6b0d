"""What each supply delivers, and keeping that within its limit."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..model.arrays import Doubles, Floats, Indices
from ..model.chips import CHIPS
from ..model.layout import Chain, Layout, Supply
from .calibration import FULL
from .canvas import Canvas

_HOLD_S = 30.0
"""After a moving picture's peak, its dimming stays this long, so that the next peak finds it in place."""
_RELEASE_PER_S = 0.01
_NEAR_PEAK = 1.05
_SAFETY = 1 - 1e-5
"""Covers float32's error."""


def channel_ma(chain: Chain) -> float:
    return CHIPS[chain.chip].channel_ma if chain.channel_ma is None else chain.channel_ma


def idle_ma(chain: Chain) -> float:
    """Return what the chain's chips draw when all is dark."""
    return chain.pixels * (CHIPS[chain.chip].idle_ma if chain.idle_ma is None else chain.idle_ma)


def chains_on(layout: Layout, supply_id: str) -> list[Chain]:
    return [chain for chain in layout.chains.values() if chain.supply == supply_id]


def dark_amps(layout: Layout, supply_id: str) -> float:
    return sum(map(idle_ma, chains_on(layout, supply_id))) / 1000


@dataclass(slots=True)
class Meter:
    """A supply's estimated load, as of the last frame. It outlives changes of the layout."""

    current_ma: float = 0.0
    power_w: float = 0.0
    limiting: bool = False
    switched_on: bool = True
    """False while its relay is open."""
    ready: bool = True
    """False until its relay has closed and the voltage has settled. Its chains are sent black."""
    changed_s: float = 0.0
    waiting: set[Callable[[], None]] = field(default_factory=set)
    """Each is called once, at the next change, so that a moving picture doesn't pay for its sensors."""
    _charge_mah: float = 0.0
    _energy_wh: float = 0.0

    def charge_mah(self, now_s: float) -> float:
        return self._charge_mah + self.current_ma * self._steady_h(now_s)

    def energy_wh(self, now_s: float) -> float:
        """Return the energy since this meter was made."""
        return self._energy_wh + self.power_w * self._steady_h(now_s)

    def _steady_h(self, now_s: float) -> float:
        return max(now_s - self.changed_s, 0.0) / 3600

    def record(self, now_s: float, current_ma: float, power_w: float, limiting: bool) -> None:
        load = (current_ma, power_w, limiting) if self.switched_on else (0.0, 0.0, False)
        if load != (self.current_ma, self.power_w, self.limiting):
            self._charge_mah, self._energy_wh = self.charge_mah(now_s), self.energy_wh(now_s)
            self.changed_s = now_s
            self.current_ma, self.power_w, self.limiting = load
            while self.waiting:
                self.waiting.pop()()


class Load(NamedTuple):
    """What one frame draws from one supply."""

    meter: Meter
    current_ma: float
    power_w: float
    limiting: bool


class Show(NamedTuple):
    """An effect or an overlay on a segment."""

    segment_id: str
    what: Hashable
    repeats: bool
    """Whether its peaks come again."""


class _Feed:
    """One supply's share of a canvas, and how far it is dimmed."""

    def __init__(self, canvas: Canvas, supply: Supply, meter: Meter) -> None:
        chains = [piece.chain for piece in canvas.pieces]
        self.meter = meter
        self.idle_ma = dark_amps(canvas.layout, supply.id) * 1000
        self.idle_w = (
            sum(idle_ma(chain) * chain.volts for chain in chains_on(canvas.layout, supply.id)) / 1000
        )
        self.budget_ma = max(supply.amps * 1000 - self.idle_ma, 0.0)
        self.pieces = np.array([chain.supply == supply.id for chain in chains])
        self.ma_per_step: Doubles = self.pieces * np.array([channel_ma(chain) / FULL for chain in chains])
        self.watts_per_step: Doubles = self.ma_per_step * np.array([chain.volts for chain in chains]) / 1000
        pixels = np.flatnonzero(self.pieces[canvas.piece_at])
        self.pixels: Indices = pixels[canvas.thresholds[pixels].argsort()]
        """Those that are the last to go out come first."""
        self.shows: set[Show] = set()
        self.repeats = False
        self.plain_ma = 0.0
        self.gain = 1.0
        self._held_until_s = self._gain_s = 0.0

    def follow(self, needed: float, now_s: float) -> None:
        if not self.repeats or needed <= self.gain * _NEAR_PEAK:
            self.gain = min(self.gain, needed) if self.repeats else needed
            self._held_until_s = now_s + _HOLD_S
        elif now_s > self._held_until_s:
            self.gain = min(needed, self.gain + _RELEASE_PER_S * min(now_s - self._gain_s, 1.0))
        self._gain_s = now_s


class Limiter:
    """Dims as a lower brightness would: a pixel keeps its hue down to the floor, and then goes out whole."""

    def __init__(self, canvas: Canvas, meters: dict[str, Meter]) -> None:
        self._canvas = canvas
        self._starts = np.array([piece.start for piece in canvas.pieces], np.intp)
        self._floors = np.ceil(canvas.floors).astype(np.float32).repeat(canvas.counts)
        self._feeds = [_Feed(canvas, supply, meters[supply.id]) for supply in canvas.layout.supplies.values()]

    def follow_shows(self, shows: Sequence[Show]) -> None:
        """Forget the past peaks of each supply that now shows something else."""
        pieces_of = self._canvas.pieces_of
        for feed in self._feeds:
            own = {show for show in shows if any(feed.pieces[p.number] for p in pieces_of[show.segment_id])}
            if own != feed.shows:
                feed.shows, feed.gain = own, 1.0
                feed.repeats = any(show.repeats for show in own)

    def follow_levels(self, light: Doubles) -> None:
        """Scale the held peaks with each piece's plain light, so that a fade needn't find them again."""
        steps = light.sum(axis=0) * self._canvas.counts
        for feed in self._feeds:
            before_ma, feed.plain_ma = feed.plain_ma, float(feed.ma_per_step @ steps)
            if feed.gain < 1 and before_ma and feed.plain_ma and feed.budget_ma:
                # A peak may be an overlay's, so it grows by no more than the plain light does.
                growth = 1 + max(feed.plain_ma - before_ma, 0.0) * feed.gain / feed.budget_ma
                feed.gain = min(feed.gain / min(feed.plain_ma / before_ma, growth), 1.0)

    def limit(self, steps: Floats, now_s: float) -> list[Load]:
        """Dim whole-numbered channels in place, and return the loads that result."""
        wanted = given = self._per_piece(steps)
        wanted_ma = [float(feed.ma_per_step @ wanted) for feed in self._feeds]
        if any(
            load_ma > feed.budget_ma or feed.gain < 1 or not feed.meter.ready
            for feed, load_ma in zip(self._feeds, wanted_ma, strict=True)
        ):
            self._dim(steps, wanted_ma, now_s)
            given = self._per_piece(steps)
        loads = []
        for feed, load_ma in zip(self._feeds, wanted_ma, strict=True):
            given_ma = float(feed.ma_per_step @ given)
            power_w = feed.idle_w + float(feed.watts_per_step @ given)
            loads.append(
                Load(feed.meter, feed.idle_ma + given_ma, power_w, feed.meter.ready and given_ma < load_ma)
            )
        return loads

    def _per_piece(self, steps: Floats) -> Floats:
        return np.add.reduceat(steps.sum(axis=0), self._starts)

    def _dim(self, steps: Floats, wanted_ma: list[float], now_s: float) -> None:
        # Only what stands above a pixel's floor is scaled, so the load is linear in the gain.
        lowest = np.rint(steps * (self._floors / np.maximum(steps.max(axis=0), self._floors)))
        lowest_per_piece = self._per_piece(lowest)
        gains = np.ones(len(self._starts), np.float32)
        for feed, load_ma in zip(self._feeds, wanted_ma, strict=True):
            lowest_ma = float(feed.ma_per_step @ lowest_per_piece)
            needed = 1.0
            if load_ma > feed.budget_ma:
                room_ma = feed.budget_ma * _SAFETY - lowest_ma
                needed = room_ma / (load_ma - lowest_ma) if room_ma > 0 else 0.0
            feed.follow(needed, now_s)
            gains[feed.pieces] = feed.gain if feed.meter.ready else 0.0
            if not feed.meter.ready:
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

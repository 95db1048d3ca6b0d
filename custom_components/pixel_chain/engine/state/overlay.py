"""Something drawn over the looks for a while: a colour, a colour for each pixel, an effect or a bar."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from math import floor, inf

import numpy as np

from ..effects import EffectCall, Placement
from ..model.arrays import Floats, Indices
from ..model.colour import MAX_BRIGHTNESS, Rgb
from ..model.errors import InputError
from ..parsing.pixels import parse_pixels_within
from .topology import Topology

BLINK_S = 0.5
"""Lit for this long, then dark for as long: well under three flashes a second."""


@dataclass(eq=False, slots=True, kw_only=True)
class Overlay:
    name: str
    offsets: dict[str, int]
    """The segments that it still covers, and where each begins among the target's pixels."""
    selected: Indices
    """The target's pixels that it covers, in its own order."""
    colours: Floats
    """One for all, or one for each of `selected`."""
    effect: tuple[EffectCall, Placement] | None = None
    brightness: int = MAX_BRIGHTNESS
    opacity: float = 1.0
    fill: float = 1.0
    """The part of `selected` that a bar has reached."""
    priority: float = 0
    persistent: bool = False
    blinks: bool = False
    starts_dark: bool = False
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
        is_bar: bool = False,
    ) -> Overlay:
        """Lay an overlay out on a light. `pixels` count within it."""
        members = topology.members[item_id]
        *starts, size = accumulate((topology.segments[member].pixels for member in members), initial=0)
        if pixels is not None:
            selected = np.array(parse_pixels_within(pixels, size), np.intp)
        else:
            selected = np.arange(size if is_bar or not colours else min(size, len(colours)))
        if len(colours) > len(selected):
            raise InputError("overlay_colours_left_over", colours=len(colours), pixels=len(selected))

        effect = None
        if call:
            strips = [topology.strip(member, item_id) for member in members]
            places = np.concatenate([strip.index for strip in strips])
            whole = Placement(places, strips[0].length, strips[0].seed)
            effect = call, whole if pixels is None else Placement(np.arange(len(selected)), len(selected), 0)
        return cls(
            name=name,
            offsets=dict(zip(members, starts, strict=True)),
            selected=selected,
            colours=_spread(colours or [colour], len(selected), is_bar),
            effect=effect,
            duration_s=call.run_s if call else None,
        )

    @property
    def ends_s(self) -> float:
        return inf if self.duration_s is None else self.started_s + self.duration_s

    def blink(self, now_s: float) -> tuple[bool, float]:
        """Return whether a blinking overlay is lit, and when that changes."""
        count = floor((now_s - self.started_s) / BLINK_S)
        if self.duration_s is not None and count >= (last := round(self.duration_s / BLINK_S) - 1):
            # A frame may be drawn just before the overlay is removed, and must not begin another blink.
            return last % 2 == self.starts_dark, inf
        return count % 2 == self.starts_dark, self.started_s + (count + 1) * BLINK_S


def _spread(colours: Sequence[Rgb], count: int, blend: bool) -> Floats:
    """Repeat colours over `count` pixels, or blend them from end to end."""
    rows = np.array(colours, np.float32).T / np.float32(255)
    if len(colours) == 1:
        return rows
    if blend:
        along = np.linspace(0, len(colours) - 1, count)
        return np.array([np.interp(along, np.arange(len(colours)), row) for row in rows], np.float32)
    return rows.take(np.arange(count), axis=1, mode="wrap")


def fill_of(level: float, minimum: float, maximum: float) -> float:
    """Return the part of a bar that a level reaches."""
    return min(max((level - minimum) / (maximum - minimum), 0.0), 1.0)

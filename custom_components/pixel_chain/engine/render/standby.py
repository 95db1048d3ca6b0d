"""What a bridge shows without Home Assistant: the resting picture, and the fallback's looks over it.

A button may put any segment's fallback in place of its part of the resting picture. So the two are limited
together: a supply has room for the brighter of them on every segment.
"""

from collections.abc import Iterator, Mapping, Set
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..model.arrays import Doubles, Indices
from ..model.colour import MAX_BRIGHTNESS
from ..model.layout import AtStart, FallbackLook, Layout, Segment
from ..output.power import dark_amps
from ..state.look import Command, Look
from ..state.segment_state import SegmentState
from ..state.topology import Topology
from .renderer import Renderer

WARM_WHITE_K = 2700
_DIM = 64
"""A brightness that is clearly lit, and takes little current."""
_LEAST_LIT = 0.1
"""A moving effect that has stopped with a smaller share of its pixels lit doesn't look on."""
_DIMMING_STEPS = (0.9, 0.8, 0.7, 0.55, 0.4, 0.2, 0.001, 0)


class PixelRun(NamedTuple):
    """Neighbouring pixels of an output, counted from 0, that all get the same bytes."""

    output: int
    first: int
    pixels: int
    pixel: bytes


def fallback_command(segment: Segment) -> Command:
    """Return the command that gives a segment its fallback's look at once."""
    look = segment.fallback or FallbackLook()
    return Command(
        brightness=round(MAX_BRIGHTNESS * (look.brightness_pct or 100) / 100),
        rgb=look.rgb_color,
        kelvin=None if look.rgb_color else look.color_temp_kelvin or WARM_WHITE_K,
        sets_effect=True,
        transition_s=0,
    )


def pins_by_segment(layout: Layout) -> dict[str, frozenset[int]]:
    """Return the segments that a bridge switches by itself, each with the pins of its buttons."""
    pins = {key: set[int]() for key, each in layout.segments.items() if each.power_on != AtStart.RESTORE}
    for button in layout.buttons.values():
        group = layout.groups.get(button.light or "")
        for member in group.segments if group else [button.light or ""]:
            pins.setdefault(member, set()).add(button.pin)
    return {
        key: frozenset(pins[key])
        for key, each in layout.segments.items()
        if key in pins and layout.is_wired(each)
    }


class FallbackPicture:
    """The finished bytes of each segment that a bridge may light. They follow from the layout alone."""

    def __init__(self, layout: Layout) -> None:
        self.pins = pins_by_segment(layout)
        self.runs: dict[str, list[PixelRun]] = {}
        self.switchable_ma: dict[int, float] = {}
        """The current of each piece of the canvas that a button can light, by its number."""
        lit = [key for key, pins in self.pins.items() if pins or layout.segments[key].power_on == AtStart.ON]
        if not lit:
            return
        topology = Topology({"": layout}, {})
        # The other segments count as dimly lit, which leaves them some current in the resting picture.
        commands = dict.fromkeys(layout.segments, Command(brightness=_DIM))
        commands |= {key: fallback_command(layout.segments[key]) for key in lit}
        renderer = Renderer(layout, topology)
        renderer.set(
            {key: SegmentState().after(topology.fit(key, each), 0) for key, each in commands.items()}, 0
        )
        frame = renderer.render(0).outputs
        pixel_ma = renderer.encoder.pixel_ma(frame)
        for key in lit:
            self.runs[key] = []
            for piece in renderer.canvas.pieces_of[key]:
                currents, chain = pixel_ma[piece.span], piece.chain
                is_lit = currents > 0
                if self.pins[key] and not is_lit.all():
                    # A night light leaves pixels out, but its button must switch those off too.
                    dark = chain.framing.dark(1, chain.bytes_per_pixel)
                    unlit = _neighbours(piece.on_chain[~is_lit])
                    self.runs[key] += [PixelRun(chain.output, *run, dark) for run in unlit]
                if not is_lit.any():
                    continue
                # Dithered pixels differ by a step. All get the weakest one's bytes, so the limit holds.
                pixels, least_ma = piece.on_chain[is_lit], currents[is_lit].min()
                start = int(pixels[currents[is_lit].argmin()]) * chain.bytes_per_pixel
                pixel = frame[chain.output][start : start + chain.bytes_per_pixel]
                self.runs[key] += [PixelRun(chain.output, *run, pixel) for run in _neighbours(pixels)]
                if self.pins[key]:
                    self.switchable_ma[piece.number] = float(least_ma) * len(pixels)


def _neighbours(pixels: Indices) -> Iterator[tuple[int, int]]:
    """Return the first pixel and the length of each unbroken stretch."""
    ordered = np.sort(pixels)
    for stretch in np.split(ordered, np.flatnonzero(np.diff(ordered) > 1) + 1):
        yield int(stretch[0]), len(stretch)


def at_rest(topology: Topology, segment_id: str, look: Look) -> Look:
    """Return the look that stays when nothing can move any more."""
    if not (look.on and look.effect):
        return look
    call = look.effect.call
    if call.effect.timeline or call.effect.is_sign:
        return look
    if ending := look.ending():
        return look.after(topology.fit(segment_id, ending), 0)
    # Such an effect only takes light away from the colour, and might stop where it has taken most.
    return _plain(look) if call.uses_colour and call.moves else look


class RestingPicture:
    """Draws the lights' own states as a still picture: no layers, no fades, and all that is on is lit."""

    def __init__(self, layout: Layout, topology: Topology, fallback: FallbackPicture) -> None:
        self._renderer = Renderer(layout, topology)
        self._canvas = self._renderer.canvas
        self._switchable_ma: Doubles = np.zeros(len(self._canvas.pieces))
        self._switchable_ma[list(fallback.switchable_ma)] = list(fallback.switchable_ma.values())
        self._looks: dict[str, Look] = {}

    def render(self, looks: Mapping[str, Look], unpowered: Set[str], now_s: float) -> dict[int, bytes]:
        """Return each output's bytes, with these looks from `at_rest`."""
        self._renderer.set_unpowered(unpowered)
        wanted = {key: looks[key] for key in self._canvas.pieces_of}
        frame, pixel_ma = self._draw(wanted, now_s)
        if unlit := {key: _plain(look) for key, look in wanted.items() if self._seems_off(key, pixel_ma)}:
            frame, pixel_ma = self._draw(wanted := wanted | unlit, now_s)
        for share in _DIMMING_STEPS:
            if not (overloading := self._overloading(pixel_ma)):
                break
            dimmed = {key: _dimmed(wanted[key], share) for key in overloading}
            frame, pixel_ma = self._draw(self._looks | dimmed, now_s)
        return frame

    def _draw(self, looks: dict[str, Look], now_s: float) -> tuple[dict[int, bytes], Doubles]:
        changed = {
            key: SegmentState(look, look.effect if look.on else None)
            for key, look in looks.items()
            if look != self._looks.get(key)
        }
        self._looks = looks
        self._renderer.set(changed, now_s, afresh=changed.keys())
        frame = self._renderer.render(now_s, ()).outputs
        return frame, self._renderer.encoder.pixel_ma(frame)

    def _seems_off(self, segment_id: str, pixel_ma: Doubles) -> bool:
        look = self._looks[segment_id]
        if not (look.on and look.effect):
            return False
        call, lit = look.effect.call, (pixel_ma[self._canvas.span_of(segment_id)] > 0).mean()
        return bool(lit <= (_LEAST_LIT if call.moves and not call.effect.is_sign else 0))

    def _overloading(self, pixel_ma: Doubles) -> set[str]:
        """Return the segments of the supplies that a button could take over their limit."""
        canvas, layout = self._canvas, self._canvas.layout
        if not self._switchable_ma.any():
            return set()
        worst_ma = np.maximum(np.bincount(canvas.piece_at, pixel_ma), self._switchable_ma)
        supplies = {
            key
            for key, supply in layout.supplies.items()
            if sum(worst_ma[piece.number] for piece in canvas.pieces if piece.chain.supply == key)
            > 1000 * max(supply.amps - dark_amps(layout, key), 0)
        }
        return {
            key
            for key, pieces in canvas.pieces_of.items()
            if any(each.chain.supply in supplies for each in pieces)
        }


def _plain(look: Look) -> Look:
    """Return a look without its effect. A sign lights few of its pixels, so all of them must not dazzle."""
    is_sign = look.effect is not None and look.effect.call.effect.is_sign
    return replace(look, effect=None, brightness=min(look.brightness, _DIM if is_sign else MAX_BRIGHTNESS))


def _dimmed(look: Look, share: float) -> Look:
    return replace(look, on=look.on and share > 0, brightness=max(round(look.brightness * share), 1))

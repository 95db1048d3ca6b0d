"""Overlays and flashes: their names, their limits, and the entities that they depend on."""

from collections import Counter
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate

from homeassistant.const import STATE_ON
from homeassistant.core import Event, EventStateChangedData, HomeAssistant, callback
from homeassistant.helpers.event import async_track_state_change_event
import numpy as np

from ..core.clock import Clock
from ..engine.effects.recall import is_missing
from ..engine.model.errors import InputError
from ..engine.render.gauge import Gauge
from ..engine.render.overlay import BLINK_S, Overlay
from ..engine.state.look import Command, Look
from ..engine.state.topology import Topology
from ..layout.layouts import Layouts
from ..library.library import HomeLibrary
from .batch import Batch
from .gauges import GaugeWatch, LevelSource
from .layers import Layers

MAX_PER_SEGMENT = 16
MAX_IN_ALL = 256
_UNNAMED = ("overlay", "Timed gauge", "Timed overlay")
"""The names of overlays that were given none. Typed names are in lower case, so only the first can be typed.

Each replaces those of its own name and of the names after it. It only hides those of the names before it.
"""
_FLASH = "\0flash"
"""The name of the overlays that are flashes. No typed name can equal it."""
_FLASH_PRIORITY = 1e9
"""Above every overlay, and below an editor's marks."""


def default_name(*, is_timed: bool, is_gauge: bool) -> str:
    """Return the name of an overlay that has none. `is_timed` tells whether it ends by itself."""
    lasting, timed_gauge, timed = _UNNAMED
    return lasting if not is_timed else timed_gauge if is_gauge else timed


def _names_from(name: str) -> Sequence[str]:
    """Return the names of the overlays that this name replaces or clears."""
    return _UNNAMED[_UNNAMED.index(name) :] if name in _UNNAMED else (name,)


class Overlays:
    """Puts overlays among the layers, and takes them away by name."""

    def __init__(
        self, hass: HomeAssistant, clock: Clock, batch: Batch, layouts: Layouts, layers: Layers
    ) -> None:
        self._hass, self._batch, self._layouts, self._layers = hass, batch, layouts, layers
        self._clock = clock
        self._unwatch: dict[Hashable, list[Callable[[], None]]] = {}
        """By an overlay's key, what ends its watches: on its gauge's source, and on `while_on`."""
        self._booked: list[tuple[str, frozenset[str]]] = []
        """The name and the segments of each overlay, as they will be once the open batch has closed."""
        self._booked_batch = -1
        layers.on_remove(self._removed)

    def over(self, members: Iterable[str]) -> list[Overlay]:
        """Return the overlays on any of these segments, from bottom to top."""
        return [layer for layer in self._layers.over(members) if isinstance(layer, Overlay)]

    def check_room(self, overlays: Sequence[Overlay]) -> None:
        """Refuse overlays of one name that would go past a limit, or else keep room for them."""
        if self._booked_batch != self._batch.number:
            shown = self.over(self._layouts.topology.segments)
            self._booked = [(each.name, frozenset(each.offsets)) for each in shown if each.name != _FLASH]
            self._booked_batch = self._batch.number
            # Even if this call is refused, a batch must close, or the next call would count these again.
            self._batch.redraw()
        name, members = overlays[0].name, frozenset[str]().union(*(each.offsets for each in overlays))
        counts = Counter(member for other, its in self._booked if other != name for member in its & members)
        if max(counts.values(), default=0) >= MAX_PER_SEGMENT:
            raise InputError("overlays_too_many_on_light", limit=MAX_PER_SEGMENT)
        left = [(other, its - members if other == name else its) for other, its in self._booked]
        booked = [each for each in left if each[1]] + [(name, frozenset(each.offsets)) for each in overlays]
        if len(booked) > MAX_IN_ALL:
            raise InputError("overlays_too_many", limit=MAX_IN_ALL)
        self._booked = booked

    def add(
        self, overlay: Overlay, source: LevelSource | None, now_s: float, *, while_on: str | None = None
    ) -> Iterable[str]:
        """Show an overlay in place of any of its name on the same segments. Return those.

        It ends when the entity `while_on` is no longer on.
        """
        self.clear(overlay.offsets, overlay.name)
        if while_on:
            if not self._hass.states.is_state(while_on, STATE_ON):
                return overlay.offsets
            self._end_when_off(overlay.key, while_on)
        gauge = overlay.gauge
        if gauge and source:
            gauge = self._watch_source(overlay.key, gauge, source)
        # Automations draw a sensor's gauge again at every restart. That must close no hand-opened relay.
        self._layers.put(replace(overlay, gauge=gauge, started_s=now_s), is_request=source is None)
        if overlay.name in _UNNAMED[1:]:
            self._hide_unnamed_soon()
            self._unwatch.setdefault(overlay.key, []).append(self._hide_unnamed_soon)
        return overlay.offsets

    def flash(self, looks: Mapping[str, Look], command: Command, blinks: int, now_s: float) -> None:
        """Blink segments with these looks, in the command's colour and brightness or else their own."""
        self.clear(looks, _FLASH)
        topology = self._layouts.topology
        # At most two layers, since preparing one for each of a thousand segments would hold the event loop.
        by_start: dict[bool, dict[str, Look]] = {}
        for segment_id, look in looks.items():
            wanted = look.after(topology.gamuts[segment_id].fit(command), now_s)
            # If the light already shows just that, a flash that began lit would go unnoticed.
            starts_dark = look.on and (look.rgb, look.brightness) == (wanted.rgb, wanted.brightness)
            by_start.setdefault(starts_dark, {})[segment_id] = wanted
        for starts_dark, members in by_start.items():
            counts = [topology.pixels[member] for member in members]
            *starts, size = accumulate(counts, initial=0)
            colours = np.array([look.rgb for look in members.values()], np.float32).T / np.float32(255)
            overlay = Overlay(
                name=_FLASH,
                offsets=dict(zip(members, starts, strict=True)),
                size=size,
                selected=np.arange(size),
                colours=colours.repeat(counts, axis=1),
                own_brightness={member: look.brightness for member, look in members.items()},
                priority=_FLASH_PRIORITY,
                blinks=True,
                starts_dark=starts_dark,
                started_s=now_s,
                duration_s=blinks * 2 * BLINK_S,
            )
            self._layers.put(overlay)

    def clear(
        self, members: Collection[str], name: str | None = None, *, keep_persistent: bool = False
    ) -> None:
        """Take overlays off these segments. One that lies on others too stays there."""
        cleared, names = set(members), name and _names_from(name)
        for overlay in self.over(cleared):
            if (not names or overlay.name in names) and not (keep_persistent and overlay.persistent):
                if offsets := {member: at for member, at in overlay.offsets.items() if member not in cleared}:
                    self._layers.put(replace(overlay, offsets=offsets))
                    self._hide_unnamed_soon()
                else:
                    self._layers.remove(overlay.key)

    def renew(self, library: HomeLibrary) -> None:
        """Show what has been saved anew. An overlay whose effect was deleted goes on as it was."""
        for overlay in self.over(self._layouts.topology.segments):
            if overlay.effect:
                before, placement = overlay.effect
                _, call = library.look_up(None, before.text)
                if call != before and not is_missing(call):
                    self._layers.put(replace(overlay, effect=(call, placement)))

    def clear_resized(self, before: Topology) -> None:
        """An overlay's pixels count within its target, so they mean nothing once a segment changes size."""
        segments = self._layouts.topology.segments
        self.clear(
            [
                segment.id
                for segment in before.segments.values()
                if (now := segments.get(segment.id)) is None or now.pixels != segment.pixels
            ]
        )

    def _hide_unnamed_soon(self) -> None:
        self._layers.renew_later(self, self._hide_unnamed)

    def _hide_unnamed(self) -> None:
        """Let each segment show only the briefest kind of its unnamed overlays."""
        unnamed = [each for each in self.over(self._layouts.topology.segments) if each.name in _UNNAMED]
        taken: set[str] = set()
        for overlay in sorted(unnamed, key=lambda each: -_UNNAMED.index(each.name)):
            if (hidden_on := frozenset(taken.intersection(overlay.offsets))) != overlay.hidden_on:
                self._layers.put(replace(overlay, hidden_on=hidden_on))
            taken.update(overlay.offsets)

    def _removed(self, key: Hashable) -> None:
        for unwatch in self._unwatch.pop(key, ()):
            unwatch()

    def _end_when_off(self, key: Hashable, entity_id: str) -> None:
        @callback
        def changed(event: Event[EventStateChangedData]) -> None:
            if (state := event.data["new_state"]) is None or state.state != STATE_ON:
                self._layers.remove(key)
                self._batch.redraw()

        unwatch = async_track_state_change_event(self._hass, entity_id, changed)
        self._unwatch.setdefault(key, []).append(unwatch)

    def _watch_source(self, key: Hashable, gauge: Gauge, source: LevelSource) -> Gauge:
        """Keep an overlay's gauge at its source's level. Return the gauge as it is now."""

        def changed(gauge: Gauge) -> None:
            if isinstance(overlay := self._layers.get(key), Overlay):
                self._layers.put(replace(overlay, gauge=gauge))
                self._batch.redraw()

        watch = GaugeWatch(self._hass, self._clock, source, gauge, changed)
        self._unwatch.setdefault(key, []).append(watch.stop)
        return watch.gauge

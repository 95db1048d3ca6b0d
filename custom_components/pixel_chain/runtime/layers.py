"""The overlays that are showing: their time, their sensors and their limits."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from math import isfinite
from typing import TYPE_CHECKING

from homeassistant.core import Event, EventStateChangedData, callback
from homeassistant.helpers.event import async_track_state_change_event

from ..engine.model.errors import InputError
from ..engine.state.look import Command
from ..engine.state.overlay import BLINK_S, Overlay, fill_of

if TYPE_CHECKING:
    from .home import Home

MAX_PER_SEGMENT = 16
MAX_IN_ALL = 256
_FLASH = "\0flash"
"""No typed name can equal it."""


@dataclass(frozen=True, slots=True)
class Gauge:
    """The sensor that a bar follows."""

    entity_id: str
    minimum: float
    maximum: float


class Overlays:
    def __init__(self, home: Home) -> None:
        self._home = home
        self._showing: dict[Overlay, Callable[[], None] | None] = {}
        """In order of arrival, each with what ends its watch on a sensor."""
        self._touched: set[str] = set()

    @property
    def in_order(self) -> list[Overlay]:
        """From bottom to top. Of equal priorities, the later is above."""
        return sorted(self._showing, key=lambda overlay: overlay.priority)

    def take_touched(self) -> set[str]:
        """Return the segments whose overlays have changed since the last call."""
        touched, self._touched = self._touched, set()
        return touched

    def check_room(self, overlays: Sequence[Overlay]) -> None:
        """Refuse overlays of one name that would go past a limit."""
        name, members = overlays[0].name, {member for each in overlays for member in each.offsets}
        others = [each for each in self._showing if each.name != _FLASH]
        counts = Counter(member for each in others if each.name != name for member in each.offsets)
        if any(counts[member] >= MAX_PER_SEGMENT for member in members):
            raise InputError("overlays_too_many_on_light", limit=MAX_PER_SEGMENT)
        staying = [each for each in others if each.name != name or not members.issuperset(each.offsets)]
        if len(staying) + len(overlays) > MAX_IN_ALL:
            raise InputError("overlays_too_many", limit=MAX_IN_ALL)

    def add(self, overlay: Overlay, gauge: Gauge | None, now_s: float) -> Iterable[str]:
        """Show an overlay in place of any of its name on the same segments."""
        self.clear(overlay.offsets, overlay.name)
        self._showing[overlay] = self._follow(overlay, gauge) if gauge else None
        self._start(overlay, now_s)
        return list(overlay.offsets)

    def flash(self, item_id: str, command: Command, blinks: int, now_s: float) -> Iterable[str]:
        """Blink a light, in the command's colour and brightness or else in its own. Its look stays."""
        home = self._home
        members = home.topology.members.get(item_id, ())
        for member in members:
            look = home.looks.look(member)
            wanted = look.after(command, now_s)
            overlay = Overlay.over(home.topology, member, _FLASH, colour=wanted.rgb)
            overlay.brightness, overlay.priority = wanted.brightness, float("inf")
            overlay.blinks, overlay.duration_s = True, blinks * 2 * BLINK_S
            # What is already showing would go unnoticed.
            overlay.starts_dark = look.on and (look.rgb, look.brightness) == (wanted.rgb, wanted.brightness)
            self.add(overlay, None, now_s)
        return members

    def clear(
        self, members: Iterable[str], name: str | None = None, *, keep_persistent: bool = False
    ) -> None:
        for overlay in list(self._showing):
            if name in (None, overlay.name) and not (keep_persistent and overlay.persistent):
                for member in overlay.offsets.keys() & members:
                    del overlay.offsets[member]
                    self._touched.add(member)
                if not overlay.offsets:
                    self._remove(overlay)

    def restart(self, members: set[str], since_s: float, now_s: float) -> None:
        """Give their whole time to overlays that began while their supply was off."""
        for overlay in self._showing:
            if overlay.started_s >= since_s and members.intersection(overlay.offsets):
                self._start(overlay, now_s)

    def _start(self, overlay: Overlay, now_s: float) -> None:
        overlay.started_s = now_s
        self._touched.update(overlay.offsets)
        self._home.clock.set(overlay, overlay.ends_s, partial(self._expire, overlay))

    def _remove(self, overlay: Overlay) -> None:
        self._touched.update(overlay.offsets)
        self._home.clock.cancel(overlay)
        if unwatch := self._showing.pop(overlay):
            unwatch()

    def _expire(self, overlay: Overlay) -> None:
        self._remove(overlay)
        self._home.batch.redraw()

    def _follow(self, overlay: Overlay, gauge: Gauge) -> Callable[[], None]:
        hass = self._home.hass

        def read() -> float:
            state = hass.states.get(gauge.entity_id)
            try:
                level = float(state.state if state else "")
            except ValueError:
                return 0.0
            return fill_of(level, gauge.minimum, gauge.maximum) if isfinite(level) else 0.0

        @callback
        def changed(_: Event[EventStateChangedData]) -> None:
            if (fill := read()) != overlay.fill:
                overlay.fill = fill
                self._touched.update(overlay.offsets)
                self._home.batch.redraw()

        overlay.fill = read()
        return async_track_state_change_event(hass, gauge.entity_id, changed)

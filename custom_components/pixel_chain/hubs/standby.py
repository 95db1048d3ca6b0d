"""Keeping a bridge ready to do without Home Assistant: its fallback, its resting picture, and what is lit."""

from collections import deque
from collections.abc import Set
from math import inf

from ..bridge import fallback as stored
from ..bridge.connection import Connection
from ..bridge.link import BridgeInfo, Frame, OutputConfig
from ..bridge.protocol import POWER_UP_BYTES
from ..engine.model.chips import PLAIN
from ..engine.model.errors import InputError
from ..engine.model.layout import AtStart, Chain, Layout
from ..engine.render.standby import FallbackPicture, RestingPicture, at_rest
from ..engine.state.look import Look
from ..picture.picture import Picture

_BURST, _BURST_S = 4, 1.0
"""Past this many changes in this time, as from a slider, the resting picture waits for the time to end."""
_FRESH_S = 30.0
"""While frames change, it is redrawn this often, so that a sign or a playlist rests near where it was."""


def output_config(chain: Chain) -> OutputConfig:
    return OutputConfig(chain.wanted_timing, chain.length_bytes, chain.bytes_per_pixel, chain.framing)


def fallback_of(layout: Layout, picture: FallbackPicture) -> stored.Fallback:
    """Return what a bridge keeps in its flash for a layout."""
    zones = tuple(
        stored.Zone(
            key=key,
            power_on=stored.PowerOn[layout.segments[key].power_on.name],
            buttons=pins,
            spans=tuple(stored.Span(*run) for run in picture.runs.get(key, ())),
        )
        for key, pins in sorted(picture.pins.items())
    )
    lit = {span.output for zone in zones for span in zone.spans}
    return stored.Fallback(
        outputs={
            chain.output: output_config(chain)
            for chain in layout.chains.values()
            # For any other chain, the zeros of power-up will do.
            if chain.output in lit or chain.framing != PLAIN or chain.length_bytes > POWER_UP_BYTES
        },
        zones=zones,
        buttons={
            button.pin: stored.Button(stored.ButtonKind[button.kind.name], round(button.on_time_s))
            for button in layout.buttons.values()
        },
    )


def _demands(layout: Layout) -> dict[tuple[str, int | None], str]:
    """Return the names of the items that need the bridge to act by itself, by their ids and pins."""
    segments = (each for each in layout.segments.values() if each.power_on != AtStart.RESTORE)
    return {
        **{(each.id, None): each.name for each in segments},
        **{(each.id, each.pin): each.name for each in layout.buttons.values()},
    }


def check_abilities(layout: Layout, former: Layout, info: BridgeInfo) -> None:
    """Refuse what a layout asks anew of a bridge that can't do it."""
    before = _demands(former)
    for (key, pin), name in _demands(layout).items():
        if (key, pin) in before:
            continue
        if not info.makes_waveform:
            raise InputError("board_cannot_stand_alone", item=name)
        if not info.fallback_bytes:
            raise InputError("firmware_cannot_stand_alone", item=name, firmware=info.firmware)
        if pin and pin not in info.buttons:
            raise InputError("no_such_pin", item=name, pin=pin, count=len(info.buttons))


def check_standby(layout: Layout, former: Layout, info: BridgeInfo) -> None:
    """Refuse a change that the bridge couldn't follow without Home Assistant. This runs in the executor."""

    def size_bytes(each: Layout) -> int:
        return fallback_of(each, FallbackPicture(each)).size_bytes

    check_abilities(layout, former, info)
    room = info.fallback_bytes
    if room and (size := size_bytes(layout)) > room and size > size_bytes(former):
        raise InputError("fallback_too_big", size=size, room=room)


class Standby:
    """Tells one bridge what to show by itself, whenever that changes."""

    def __init__(self, picture: Picture, connection: Connection) -> None:
        self._picture, self._connection = picture, connection
        self._layout = Layout()
        self._fallback = FallbackPicture(self._layout)
        self._resting: RestingPicture | None = None
        self._unpowered: Set[str] = frozenset()
        self._looks: dict[str, Look] = {}
        self._lit: set[str] = set()
        self._due_s = inf
        self._drawn_s = deque([-inf] * _BURST, _BURST)
        self._is_dark = self._is_stopped = False
        self.dark_outputs: Frame = {}
        """Black for the outputs that a probe has taken over."""

    def set_layout(self, layout: Layout) -> None:
        if layout != self._layout:
            self._layout, self._fallback = layout, FallbackPicture(layout)
        self._resting, self._due_s = None, inf
        self._picture.clock.cancel(self)
        self._connection.standalone.set_fallback(fallback_of(layout, self._fallback))

    def states_changed(self, *, at_once: bool = False) -> None:
        """An old resting picture would undo the change if Home Assistant died now. On and off never wait."""
        if not ((info := self._connection.info) and info.can_rest):
            return
        states, topology = self._picture.states, self._picture.layouts.topology
        now_s = self._picture.clock.now()
        looks = {
            key: Look() if self._is_dark else at_rest(topology, key, states.lasting(key, now_s).look)
            for key in self._layout.segments
        }
        is_new, self._looks = looks != self._looks, looks
        was_lit, self._lit = self._lit, {key for key, look in self._looks.items() if look.on}
        switched = self._lit & self._fallback.pins.keys()
        self._connection.standalone.set_lit(frozenset(switched), frozenset(switched & states.timed))
        calm_s = self._drawn_s[0] + _BURST_S
        if at_once or self._resting is None or was_lit != self._lit or (is_new and now_s >= calm_s):
            self._rest()
        elif is_new:
            self._rest_by(calm_s)

    def frame_changed(self) -> None:
        self._rest_by(self._drawn_s[-1] + _FRESH_S)

    def set_unpowered(self, supply_ids: Set[str]) -> None:
        if supply_ids != self._unpowered:
            self._unpowered = supply_ids
            self._rest_by(self._picture.clock.now())

    def part(self, *, all_dark: bool) -> None:
        """Draw the last resting picture, since the hub stops."""
        self._is_dark = all_dark
        self.states_changed(at_once=True)
        self._is_stopped = True
        self._picture.clock.cancel(self)

    def _rest_by(self, due_s: float) -> None:
        if due_s < self._due_s and self._resting and not self._is_stopped:
            self._due_s = due_s
            self._picture.clock.set(self, due_s, self._rest)

    def _rest(self) -> None:
        picture = self._picture
        picture.clock.cancel(self)
        now_s = picture.clock.now()
        self._due_s = inf
        self._drawn_s.append(now_s)
        if not self._layout.chains:
            return
        self._resting = self._resting or RestingPicture(
            self._layout, picture.layouts.topology, self._fallback
        )
        frame = self._resting.render(self._looks, self._unpowered, now_s)
        self._connection.standalone.set_resting({**frame, **self.dark_outputs})

"""What the virtual bridge does without a host. `pc_standalone.c` does the same. Time is an argument."""

from collections.abc import Callable, Mapping, Set
from contextlib import suppress
from math import inf
import struct
from zlib import crc32

from .. import messages as m
from ..fallback import MAX_BUTTONS, NO_FALLBACK, ButtonKind, Fallback, PowerOn
from ..fields import U32
from ..link import OutputConfig
from ..messages import Gesture, ZoneState
from ..protocol import SEQUENCE_MASK
from .output import Output
from .pin import LEAST_GAP_S, Pin

FALLBACK_BYTES = 4080
PINS = range(1, MAX_BUTTONS + 1)
REST_AFTER_S = 10.0
HOST_GONE_AFTER_S = 2.5
ANSWER_WITHIN_S = 1.0
REPORT_AGAIN_S = 0.25
SAVE_GAP_S = 10.0
MAX_EVENTS = 16

_TICK_S = 1e-6
"""A board's clock can't tell closer times apart."""
_HOSTS_BITS = ZoneState.LIT | ZoneState.TIMED
_OWN_BITS = ZoneState.SWITCHED | ZoneState.STARTED


class Standalone:
    """The fallback, its zones and buttons, and the resting picture.

    `take_pins` is called when the host's frames no longer count, with whether it was attending.
    """

    def __init__(
        self,
        outputs: Mapping[int, Output],
        pressed: Set[int],
        now_s: float,
        *,
        suits: Callable[[Fallback], bool],
        take_pins: Callable[[bool], None],
        save: Callable[[bytes], None],
    ) -> None:
        self.resting: dict[int, bytes] = {}
        self.inherited: set[int] = set()
        """The outputs whose resting picture is from an earlier session."""
        self.heard_s = now_s
        self.unasked: list[m.Report] = []
        self._outputs = outputs
        self._suits, self._take_pins, self._save = suits, take_pins, save
        self._fallback, self._data = NO_FALLBACK, b""
        self._saved: bytes | None = b""  # None if the flash holds something that we can't use
        self._zones = bytearray()
        self._pins = {pin: Pin(pin in pressed, now_s) for pin in PINS}
        self._switched_s = dict.fromkeys(PINS, now_s)
        self._turns_on: dict[int, bool] = {}  # for each push, unless it has switched already
        self._events: list[tuple[int, int]] = []
        self._changes = self._attend_sequence = 0
        self._is_attended = self._has_host = False
        self._to_paint: set[int] = set()
        self._answer_by_s = self._report_s = inf
        self._paint_s = self._saved_s = -inf

    def start(self, flash: bytes, powered_on: bool, now_s: float) -> None:
        """Set the outputs up as the flash says, and light what is on at power-on."""
        data = flash[: -U32.size]
        if flash and not (flash == data + U32.pack(crc32(data)) and self.set_fallback(data, now_s)):
            self._saved = None
            return
        self._saved = data
        for index, zone in enumerate(self._fallback.zones):
            if powered_on and zone.power_on is not PowerOn.RESTORE:
                self._zones[index] = ZoneState.STARTED | (zone.power_on is PowerOn.ON)
        for number, config in self._fallback.outputs.items():
            self._outputs[number].start(config, self._picture(number, config))

    def set_fallback(self, data: bytes, now_s: float) -> bool:
        """Take a fallback if it is sound. Each zone that it already had keeps its state."""
        with suppress(ValueError, struct.error):
            fallback = Fallback.decode(data)
            if fallback.buttons.keys() <= set(PINS) and self._suits(fallback):
                before = {zone.key: self._zones[index] for index, zone in enumerate(self._fallback.zones)}
                self._zones = bytearray(before.get(zone.key, 0) for zone in fallback.zones)
                self._fallback, self._data = fallback, data
                for number, pin in self._pins.items():
                    pin.set_button(fallback.buttons.get(number), now_s)
                if self._saved is None:
                    self._saved = data + b"?"
                return True
        return False

    def report(self, sequence: int, now_s: float) -> m.Report:
        pins = self._pins.items()
        return m.Report(
            sequence,
            self._changes,
            self._is_attended,
            m.Saving.SAVED if self._save_s == inf else m.Saving.WAITING,
            frozenset(number for number, pin in pins if pin.active),
            frozenset(number for number, pin in pins if pin.is_noisy or pin.is_stuck),
            bytes(self._zones),
            tuple(self._events),
            tuple(min(round((now_s - time_s) * 1000), SEQUENCE_MASK) for time_s in self._switched_s.values()),
        )

    def attend(self, request: m.Attend, now_s: float) -> bool:
        """Return False if the request is for another number of zones."""
        if len(request.zones) != len(self._zones):
            return False
        behind = (self._changes - request.changes) & SEQUENCE_MASK
        if self._is_attended or not behind:
            self._is_attended, self._attend_sequence = True, request.sequence
            if behind < len(self._events) and self._answer_by_s < inf:
                self._answer_by_s = now_s + ANSWER_WITHIN_S
            self._keep_events(behind)
            for index, state in enumerate(request.zones):
                if not (behind and self._zones[index] & ZoneState.SWITCHED):
                    self._zones[index] = state & _HOSTS_BITS
        return True

    def begin_session(self, now_s: float) -> None:
        self.leave(now_s)
        self.inherited = set(self.resting)

    def note_request(self) -> None:
        """A session that had sent no frame outlasts a silence, so its next silence must count too."""
        self._has_host = True

    def leave(self, now_s: float) -> None:
        if self._is_attended and self._has_switched:
            self._take_over(now_s)
        self._is_attended = False
        self._keep_events(0)

    def frame_committed(self, outputs: Set[int]) -> None:
        self._to_paint -= outputs
        while self.inherited:
            self.resting.pop(self.inherited.pop(), None)

    def go_dark(self, now_s: float) -> None:
        """Only what was switched at the wall stays lit."""
        self.resting.clear()
        self._zones = bytearray(state if state & _OWN_BITS else 0 for state in self._zones)
        self._take_over(now_s)

    def set_level(self, number: int, level: bool, now_s: float) -> None:
        if (gesture := self._pins[number].set_level(level, now_s)) is not None:
            self.act(number, gesture, now_s)

    @property
    def urgent_s(self) -> float:
        """When a button next needs `step`."""
        paint_s = self._paint_s if self._to_paint else inf
        return min(paint_s, self._answer_by_s, self._report_s, *(pin.due_s for pin in self._pins.values()))

    @property
    def due_s(self) -> float:
        """When anything next needs `step`."""
        return min(self.urgent_s, self._rest_s, self._save_s, *self._expiries().values())

    def step(self, now_s: float) -> None:
        """Do what is due."""
        if self._rest_s <= now_s or self._answer_by_s <= now_s:
            self._has_host &= self._rest_s > now_s
            if self._is_attended or self.resting:
                self._take_over(now_s)
        for number, pin in self._pins.items():
            if pin.due_s <= now_s + _TICK_S:
                self.act(number, pin.step(now_s), now_s)
        if expired := [index for index, time_s in self._expiries().items() if time_s <= now_s]:
            for index in expired:
                self._zones[index] = ZoneState.SWITCHED
                self._switched_s |= dict.fromkeys(self._sensors_of(index), now_s)
            self._count_change()
            self._take_over(now_s)
        if self._report_s <= now_s:
            self._report_s = now_s + REPORT_AGAIN_S
            self.unasked.append(self.report(self._attend_sequence, now_s))
        if self._to_paint and self._paint_s <= now_s:
            for number in self._to_paint:
                if config := self._outputs[number].config:
                    self._outputs[number].paint(self._picture(number, config), now_s)
            self._to_paint.clear()
        if self._save_s <= now_s:
            self._saved, self._saved_s = self._data, now_s
            self._save(self._data and self._data + U32.pack(crc32(self._data)))

    def act(self, number: int, gesture: Gesture, now_s: float) -> None:
        """Switch a pin's zones at once. With a host that is only noted, for if it doesn't answer."""
        zones = [index for index, zone in enumerate(self._fallback.zones) if number in zone.buttons]
        is_overdue = now_s - self.heard_s > HOST_GONE_AFTER_S or len(self._events) == MAX_EVENTS
        if self._is_attended and zones and is_overdue:
            self._take_over(now_s)
        if gesture in (Gesture.CLICK, Gesture.HOLD, Gesture.RELEASE) and number not in self._turns_on:
            gesture = Gesture.NONE  # or a host that has just come would switch again
        wanted = self._wanted(number, gesture, not any(self._zones[index] & ZoneState.LIT for index in zones))
        has_switched = False
        if wanted is not None:
            self._switched_s[number] = now_s
            for index in zones:
                if (self._zones[index] ^ wanted) & ZoneState.LIT:
                    self._zones[index], has_switched = wanted | ZoneState.SWITCHED, True
                elif not wanted & ZoneState.TIMED:
                    self._zones[index] &= 0xFF ^ ZoneState.TIMED.value
        if self._is_attended:
            self._events = [*self._events[1 - MAX_EVENTS :], (number, gesture)]
            self._count_change()
            self._report_s = now_s
            if zones:
                self._answer_by_s = min(self._answer_by_s, now_s + ANSWER_WITHIN_S)
        elif has_switched:
            self._count_change()
            self._take_over(now_s)

    def _wanted(self, number: int, gesture: Gesture, is_dark: bool) -> int | None:
        """Return the state that a gesture gives its zones, if it switches them."""
        match gesture:
            case Gesture.PRESS if self._is_attended:
                # The press may become a hold, which dims.
                self._turns_on[number] = is_dark
            case Gesture.PRESS:
                self._turns_on.pop(number, None)
                return is_dark
            case Gesture.CLICK:
                return self._turns_on[number]
            case Gesture.HOLD:
                return ZoneState.LIT
            case Gesture.ACTIVE | Gesture.INACTIVE if self._pins[number].kind is ButtonKind.SWITCH:
                return is_dark
            case Gesture.ACTIVE:
                return _HOSTS_BITS
        return None

    @property
    def _has_switched(self) -> bool:
        return any(state & ZoneState.SWITCHED for state in self._zones)

    @property
    def _rest_s(self) -> float:
        return self.heard_s + REST_AFTER_S if self._has_host else inf

    @property
    def _save_s(self) -> float:
        return inf if self._saved in (None, self._data) else self._saved_s + SAVE_GAP_S

    def _sensors_of(self, index: int) -> list[int]:
        pins = self._fallback.zones[index].buttons
        return [number for number in pins if self._pins[number].kind is ButtonKind.MOTION]

    def _expiries(self) -> dict[int, float]:
        """Return when each zone that motion has lit goes dark."""
        if self._is_attended:
            return {}
        buttons, pins = self._fallback.buttons, self._pins
        return {
            index: max(inf if pins[n].active else pins[n].edge_s + buttons[n].seconds for n in sensors)
            for index, state in enumerate(self._zones)
            if state & ZoneState.TIMED and (sensors := self._sensors_of(index))
        }

    def _count_change(self) -> None:
        self._changes = (self._changes + 1) & SEQUENCE_MASK

    def _keep_events(self, newest: int) -> None:
        del self._events[: max(len(self._events) - newest, 0)]
        if not self._events:
            self._answer_by_s = self._report_s = inf

    def _take_over(self, now_s: float) -> None:
        self._take_pins(self._is_attended)
        self._is_attended = False
        self._keep_events(0)
        if not self._to_paint:
            self._paint_s = max(now_s, self._paint_s + LEAST_GAP_S)
        # A last frame that isn't a resting picture leaves no current for a zone, so that output goes dark.
        has_own = any(state & _OWN_BITS for state in self._zones)
        self._to_paint.update(self._outputs if has_own else self.resting)

    def _picture(self, number: int, config: OutputConfig) -> bytes:
        size = config.bytes_per_pixel
        picture = bytearray(
            self.resting.get(number) or config.framing.dark(config.length_bytes // size, size)
        )
        if (stored := self._fallback.outputs.get(number)) is None or _pixels(stored) != _pixels(config):
            return bytes(picture)
        for zone, state in zip(self._fallback.zones, self._zones, strict=True):
            if state & ZoneState.LIT and not state & _OWN_BITS and number in self.resting:
                continue
            for span in zone.spans:
                if span.output == number:
                    pixel = span.pixel if state & ZoneState.LIT else config.framing.dark(1, size)
                    picture[span.first_pixel * size : (span.first_pixel + span.pixels) * size] = (
                        pixel * span.pixels
                    )
        return bytes(picture)


def _pixels(config: OutputConfig) -> tuple[int, int, int]:
    return config.length_bytes, config.bytes_per_pixel, config.framing.pixel_mark

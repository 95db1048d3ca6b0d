"""What a fading segment shows at one moment, and the commands that start or stop a fade from there."""

from dataclasses import replace

from ..model.colour import MAX_BRIGHTNESS, Rgb, kelvin_of, tint_of
from ..model.leds import CHANNELS
from ..output.calibration import Calibration
from ..state.look import Command
from ..state.segment_state import Ramp, SegmentState, is_running
from ..state.topology import Topology

SHORT_FADE_S = 3.0
"""A step during a fade of at most this length counts from its end, so that all a knob's steps add up."""


def is_long_fade(ramp: Ramp | None, now_s: float) -> bool:
    # Round the length: as a difference of Unix times, 3 s may come out a little longer.
    return ramp is not None and now_s < ramp.end_s and round(ramp.end_s - ramp.start_s, 3) > SHORT_FADE_S


class Dimmer:
    """Reads one segment's fades as `fades.py` draws them. On several chains, it goes by the first."""

    def __init__(self, topology: Topology, segment_id: str, state: SegmentState, now_s: float) -> None:
        self._topology, self._segment_id, self._state, self._now_s = topology, segment_id, state, now_s

    def _calibration(self) -> Calibration | None:
        segment = self._topology.segments[self._segment_id]
        chain = self._topology.layouts[self._topology.bridge_of[segment.id]].chains.get(segment.runs[0].chain)
        return Calibration.of(chain, segment, len(CHANNELS)) if chain else None

    @property
    def brightness(self) -> float:
        """The brightness at which a light at rest would look as this one does now."""
        state, ramp = self._state, self._state.brightness_ramp
        if ramp is None or self._now_s >= ramp.end_s or (calibration := self._calibration()) is None:
            return state.brightness(self._now_s)
        start, end = (_seen(calibration, each) for each in (state.brightness_from, state.look.lit_brightness))
        seen = start + (end - start) * ramp.progress(self._now_s)
        return min(calibration.brightness(seen**calibration.gamma), MAX_BRIGHTNESS)

    def after(self, command: Command) -> SegmentState:
        """Return the state after a command. If it interrupts a fade, the next starts from what shows."""
        state = self._state.after(command, self._now_s)
        if state.brightness_ramp and is_running(self._state.brightness_ramp, self._now_s):
            return replace(state, brightness_from=self.brightness)
        return state

    def start(self, *, up: bool, duration_s: float) -> Command:
        """Return a fade to one end of the range, at the pace that crosses all of it in `duration_s`."""
        end, now = MAX_BRIGHTNESS if up else 1, self.brightness
        share = abs(end - now) / (MAX_BRIGHTNESS - 1)
        if (calibration := self._calibration()) and calibration.top > calibration.level(1):
            whole = _seen(calibration, MAX_BRIGHTNESS) - _seen(calibration, 1)
            share = abs(_seen(calibration, end) - _seen(calibration, now)) / whole
        return Command(brightness=end, transition_s=duration_s * min(share, 1))

    def stop(self) -> Command | None:
        """Return the command that holds a fade of brightness or colour where it is, if one is running."""
        state, now_s = self._state, self._now_s
        dims, mixes = is_running(state.brightness_ramp, now_s), is_running(state.tint_ramp, now_s)
        if not (dims or mixes) or state.is_dark(now_s):
            return None
        command = Command(brightness=max(round(self.brightness), 1) if dims else None, transition_s=0)
        # An effect with colours of its own hides this fade, and a command with a colour would end it.
        if not mixes or (state.look.effect and not state.look.effect.call.uses_colour):
            return command
        _, kelvin, channels = state.colour(now_s)
        calibration, rgb = self._calibration(), self._rgb()
        if kelvin:
            if calibration and len(calibration.leds.whites) < 2:
                # Only two whites fade evenly in mireds. Other LEDs show the mix of the two ends.
                kelvin = kelvin_of(tint_of(rgb))
            return replace(command, kelvin=round(kelvin))
        return replace(command, rgb=rgb, channels=tuple(map(round, channels)) if channels else None)

    def _rgb(self) -> Rgb:
        state, calibration = self._state, self._calibration()
        gamma = calibration.gamma if calibration else 1.0
        share = state.tint_ramp.progress(self._now_s) if state.tint_ramp else 1.0
        red, green, blue = (
            round((start**gamma * (1 - share) + end**gamma * share) ** (1 / gamma) * 255)
            for start, end in zip(state.colour_from.tint, state.look.tint, strict=True)
        )
        return red, green, blue


def _seen(calibration: Calibration, brightness: float) -> float:
    """Return a brightness on the scale along which a fade moves evenly."""
    seen: float = calibration.level(brightness) ** (1 / calibration.gamma)
    return seen

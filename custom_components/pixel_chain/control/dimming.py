"""Dimming for as long as a button is held."""

from collections.abc import Sequence

from ..engine.model.colour import MAX_BRIGHTNESS
from ..engine.state.look import Command
from ..hubs.hubs import Hubs
from ..picture.picture import Picture

DEFAULT_DURATION_S = 5
_NEAR_END = 5
"""With no more brightness than this left to go, `alternate` turns round."""


class Dimming:
    """Gives each segment's command, and remembers its last direction."""

    def __init__(self, picture: Picture, hubs: Hubs) -> None:
        self._states, self._clock, self._hubs = picture.states, picture.clock, hubs
        self._went_up: dict[str, bool] = {}

    def start(
        self, segments: Sequence[str], direction: str = "alternate", duration_s: float = DEFAULT_DURATION_S
    ) -> dict[str, Command]:
        now_s = self._clock.now()
        lit = [segment for segment in segments if self._states.look(segment).on]
        connected = [segment for segment in lit if self._hubs.is_available(segment)]
        dimmers = {
            segment: self._states.dimmer(segment, now_s) for segment in (lit if connected else segments)
        }
        up = direction != "down"
        if connected and direction == "alternate":
            # One direction for all, so that lights that are dimmed together stay together.
            up = _goes_up([dimmers[each].brightness for each in connected], self._went_up.get(connected[0]))
        if not (connected or up):
            return {}
        self._went_up |= dict.fromkeys(dimmers, up)
        return {segment: dimmer.start(up=up, duration_s=duration_s) for segment, dimmer in dimmers.items()}

    def stop(self, segments: Sequence[str]) -> dict[str, Command]:
        now_s = self._clock.now()
        return {each: command for each in segments if (command := self._states.dimmer(each, now_s).stop())}


def _goes_up(brightnesses: list[float], went_up: bool | None) -> bool:
    if max(brightnesses) <= 1 + _NEAR_END:
        return True
    if min(brightnesses) >= MAX_BRIGHTNESS - _NEAR_END:
        return False
    return max(brightnesses) < MAX_BRIGHTNESS / 2 if went_up is None else not went_up

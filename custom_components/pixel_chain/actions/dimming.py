"""Dimming for as long as a button is held."""

from functools import partial

from ..control.commands import MAX_TRANSITION_S
from ..engine.model.colour import MAX_BRIGHTNESS
from ..engine.parsing.duration import parse_duration
from ..engine.parsing.typed import parse_choice
from ..home import Home
from .schema import Field
from .targets import LightCall, Step, command_step, register_light_action

DEFAULT_DURATION_S = 5
_NEAR_END = 5
"""With no more brightness than this left to go, `alternate` turns round."""

_FIELDS = {
    "direction": Field(partial(parse_choice, choices=("up", "down", "alternate")), default="alternate"),
    "duration": Field(partial(parse_duration, low=0.1, high=MAX_TRANSITION_S), default=DEFAULT_DURATION_S),
}


def register(home: Home) -> None:
    went_up: dict[str, bool] = {}
    register_light_action(home, "start_dimming", _FIELDS, partial(_start_dimming, went_up))
    register_light_action(home, "stop_fade", {}, _stop_fade)


def _segments(home: Home, call: LightCall) -> list[str]:
    return list(
        dict.fromkeys(member for item in call.lights for member in home.topology.members.get(item, ()))
    )


def _start_dimming(went_up: dict[str, bool], home: Home, call: LightCall) -> list[Step]:
    """`went_up` remembers each segment's last direction."""
    now_s, segments = home.clock.now(), _segments(home, call)
    lit = [segment for segment in segments if home.states.look(segment).on]
    connected = [segment for segment in lit if home.hubs.is_available(segment)]
    dimmers = {segment: home.states.dimmer(segment, now_s) for segment in (lit if connected else segments)}
    up = call.data["direction"] != "down"
    if connected and call.data["direction"] == "alternate":
        # One direction for all, so that lights that are dimmed together stay together.
        up = _goes_up([dimmers[segment].brightness for segment in connected], went_up.get(connected[0]))
    if not (connected or up):
        return []
    went_up |= dict.fromkeys(dimmers, up)
    duration_s = call.data["duration"]
    return [
        command_step(home, call, segment, dimmer.start(up=up, duration_s=duration_s))
        for segment, dimmer in dimmers.items()
    ]


def _goes_up(brightnesses: list[float], went_up: bool | None) -> bool:
    if max(brightnesses) <= 1 + _NEAR_END:
        return True
    if min(brightnesses) >= MAX_BRIGHTNESS - _NEAR_END:
        return False
    return max(brightnesses) < MAX_BRIGHTNESS / 2 if went_up is None else not went_up


def _stop_fade(home: Home, call: LightCall) -> list[Step]:
    now_s = home.clock.now()
    return [
        command_step(home, call, segment, command)
        for segment in _segments(home, call)
        if (command := home.states.dimmer(segment, now_s).stop())
    ]

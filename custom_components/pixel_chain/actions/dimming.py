"""The actions that start and stop dimming."""

from functools import partial

from ..control.commands import MAX_TRANSITION_S
from ..control.dimming import DEFAULT_DURATION_S
from ..engine.parsing.duration import parse_duration
from ..engine.parsing.typed import parse_choice
from ..home import Home
from .schema import Field
from .targets import LightCall, Step, command_step, register_light_action

_FIELDS = {
    "direction": Field(partial(parse_choice, choices=("up", "down", "alternate")), default="alternate"),
    "duration": Field(partial(parse_duration, low=0.1, high=MAX_TRANSITION_S), default=DEFAULT_DURATION_S),
}


def register(home: Home) -> None:
    register_light_action(home, "start_dimming", _FIELDS, _start_dimming)
    register_light_action(home, "stop_fade", {}, _stop_fade)


def _segments(home: Home, call: LightCall) -> list[str]:
    return list(
        dict.fromkeys(member for item in call.lights for member in home.topology.members.get(item, ()))
    )


def _start_dimming(home: Home, call: LightCall) -> list[Step]:
    commands = home.dimming.start(_segments(home, call), call.data["direction"], call.data["duration"])
    return [command_step(home, call, *each) for each in commands.items()]


def _stop_fade(home: Home, call: LightCall) -> list[Step]:
    return [command_step(home, call, *each) for each in home.dimming.stop(_segments(home, call)).items()]

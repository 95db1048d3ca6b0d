"""Stepping through a playlist, or through the effects, with one button."""

from functools import partial
from random import randrange

from homeassistant.components.light import ATTR_EFFECT, ATTR_TRANSITION
from homeassistant.core import HomeAssistant, ServiceCall

from ..control import commands
from ..engine.effects.playlist import Schedule
from ..engine.model.errors import InputError
from ..engine.parsing.typed import parse_flag
from ..engine.state.look import Command, RunningEffect
from ..home import Home, get_home
from ..library.library import HomeLibrary
from .schema import Field
from .targets import Step, Targets, register_light_action

_PREVIOUS, _RANDOM = "previous", "random"


def register(hass: HomeAssistant) -> None:
    fields = {
        _PREVIOUS: Field(parse_flag, default=False),
        _RANDOM: Field(parse_flag, default=False),
        ATTR_TRANSITION: Field(commands.read_transition),
    }
    register_light_action(hass, "next_effect", fields, _next_effect)


def _next_effect(lights: Targets, call: ServiceCall) -> list[Step]:
    """Change the segments that are on. Only if all are off are they switched on."""
    if call.data[_PREVIOUS] and call.data[_RANDOM]:
        raise InputError("next_effect_previous_and_random")
    home = get_home(call.hass)
    members = {item_id: home.topology.members[item_id] for item_id in home.topology.widest(lights)}
    lit = {member for each in members.values() for member in each if home.states.look(member).on}
    by_member: dict[str, Command] = {}
    for item_id in sorted(members):
        if reached := [member for member in members[item_id] if member in lit or not lit]:
            effects = (home.states.look(member).effect for member in reached)
            command = _command(home, item_id, next(filter(None, effects), None), call)
            by_member |= dict.fromkeys(reached, command)
    return [partial(home.lights.async_command, *each, call.context) for each in by_member.items()]


def _command(home: Home, item_id: str, running: RunningEffect | None, call: ServiceCall) -> Command:
    if running and isinstance(schedule := running.call.effect.timeline, Schedule):
        turn = schedule.turn_after(home.clock.now() - running.started_s, _jump(call, len(schedule.steps)))
        # A step's own fade starts from the step before it, which may not be what shows. So seek past that
        # fade and use a transition instead. Leave a tenth of the step, since it may be all fade.
        skipped_ms = min(turn.step.fade_ms, turn.step.length_ms * 9 // 10)
        return Command(
            sets_effect=True,
            effect=RunningEffect(running.call, item_id if item_id in home.topology.groups else None),
            seek_s=(turn.start_ms + skipped_ms) / 1000,
            transition_s=call.data.get(ATTR_TRANSITION, skipped_ms / 1000),
        )
    names = _effects_to_step_through(home.library)
    name = running and (running.preset or running.call.name)
    place = names.index(name) if name in names else 0 if call.data[_PREVIOUS] else -1
    chosen = names[(place + _jump(call, len(names))) % len(names)]
    return commands.turn_on(home, item_id, {**call.data, ATTR_EFFECT: chosen})


def _jump(call: ServiceCall, count: int) -> int:
    """Return how many places to go on, among so many. A random jump never lands where it began."""
    if call.data[_RANDOM]:
        return randrange(1, max(count, 2))
    return -1 if call.data[_PREVIOUS] else 1


def _effects_to_step_through(library: HomeLibrary) -> list[str]:
    """List the effects that a button steps through.

    It leaves out signs, alarms, and what would lose its place: a playlist, or what ends as a plain colour.
    """
    current, names = library.current, []
    for name in library.effect_list:
        if preset := current.whole_presets.get(name):
            effect = preset.call.effect if preset.call else None
        else:
            effect = current.effects.get(name)
        if effect and not (effect.is_sign or effect.is_alarm or effect.run_s or effect.timeline):
            names.append(name)
    return names

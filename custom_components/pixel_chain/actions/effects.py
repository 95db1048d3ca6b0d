"""Starting an effect with its settings, tuning it, and stepping to the next one."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from random import choice, sample
from typing import Any

from homeassistant.components.light import ATTR_EFFECT, ATTR_TRANSITION

from ..control import commands
from ..control.permissions import Caller
from ..engine.effects import BUILT_IN, EffectCall, Library, Setting
from ..engine.effects.playlist import Schedule
from ..engine.effects.settings import PALETTE
from ..engine.effects.wled.names import is_wled_palette
from ..engine.model.errors import InputError
from ..engine.parsing.typed import is_blank, parse_flag
from ..engine.state.look import Command, Look, RunningEffect
from ..home import Home
from ..library.library import HomeLibrary
from .schema import Field, optional, read_text
from .targets import LightCall, Step, command_step, register_light_action

_PREVIOUS, _RANDOM = "previous", "random"


def register(home: Home) -> None:
    settings = {name: setting_field(home.library, each) for name, each in BUILT_IN.settings.items()}
    transition = {ATTR_TRANSITION: Field(commands.read_transition)}
    register_light_action(
        home, "set_effect", {ATTR_EFFECT: optional(read_text)} | settings | transition, _set_effect
    )
    order = dict.fromkeys((_PREVIOUS, _RANDOM), Field(parse_flag, default=False))
    register_light_action(home, "next_effect", order | transition, _next_effect)


def setting_field(library: HomeLibrary, setting: Setting[Any]) -> Field:
    """Return a field that is read as the same setting is in an effect's text."""

    def read(value: object, _field: str) -> object:
        # What one of WLED's names means may depend on the effect, so it is read with that.
        if setting is PALETTE and is_wled_palette(value):
            return value
        return setting.to_json(setting.read(value, library.current))

    return optional(read)


def _set_effect(home: Home, call: LightCall) -> list[Step]:
    if is_blank(call.data.get(ATTR_EFFECT)):
        return _tune(home, call)
    if commands.is_mixed(call.data):
        return []
    # An area holds a group together with its members, and the effect is to run across the group.
    steps = []
    for item_id, members in home.topology.divide(sorted(call.lights)).items():
        command, reached = home.commands.turn_on(item_id, call.data), [item_id]
        if (group := home.topology.groups.get(item_id)) and group.lit_only:
            # The group itself would leave out the members that are off.
            reached += [member for member in members if member in call.lights]
        steps += [command_step(home, call, each, command) for each in reached]
    return steps


def _tune(home: Home, call: LightCall) -> list[Step]:
    """Change the settings of the effects that run. A light that is off or plain stays as it is."""
    if all(call.data.get(name) is None for name in BUILT_IN.settings):
        raise InputError("missing_value", field=ATTR_EFFECT)
    looks = {
        member: home.states.look(member) for light in call.lights for member in home.topology.members[light]
    }
    running = {member: look.effect for member, look in looks.items() if look.on and look.effect}
    if not running:
        raise InputError("effect_none_running")
    return [
        command_step(home, call, member, home.commands.tune(effect, call.data))
        for member, effect in running.items()
    ]


def _next_effect(home: Home, call: LightCall) -> list[Step]:
    """Change the segments that are on. Only if all are off are they switched on."""
    if call.data[_PREVIOUS] and call.data[_RANDOM]:
        raise InputError("next_effect_previous_and_random")
    members = home.topology.divide(sorted(call.lights))
    lit = {member for each in members.values() for member in each if home.states.look(member).on}
    steps = []
    for item_id in members:
        if reached := [member for member in members[item_id] if member in lit or not lit]:
            command = _next_command(home, call, item_id, reached)
            steps += [command_step(home, call, member, command) for member in reached]
    return steps


def _next_command(home: Home, call: LightCall, item_id: str, members: Sequence[str]) -> Command:
    looks = [home.states.look(member) for member in members]
    running = next((look.effect for look in looks if look.effect), None)
    favorites = home.favorites.of(item_id)
    # A playlist among the favourites must not keep the button from the others.
    if running and running.label not in favorites and call.caller.may_read_effect(running.call):
        # Every member gets the playlist, which must not bring its fast steps to one that didn't have them.
        runs_on_all = all(look.on and look.effect and look.effect.call == running.call for look in looks)
        is_safe = runs_on_all or not running.call.flashes_fast
        if is_safe and (command := _next_in_playlist(home, call, item_id, running)):
            return command
    if favorites:
        return _next_favorite(home, call, item_id, members[0], favorites)

    def is_wanted(name: str) -> bool:
        return _suits_a_button(name, home.library.current, call.caller)

    names = home.favorites.suitable(item_id)
    name = running and (running.preset or running.call.name)
    # The list begins with `off`, which is never chosen.
    place = names.index(name) if name and name in names and is_wanted(name) else 0
    chosen = next(
        filter(is_wanted, (names[(place + jump) % len(names)] for jump in _jumps(call, len(names))))
    )
    return home.commands.turn_on(item_id, {**call.data, ATTR_EFFECT: chosen})


def _next_favorite(home: Home, call: LightCall, item_id: str, member: str, favorites: list[str]) -> Command:
    """Go on from the favourite that `member` shows. Leave out fast flashers, and what runs once."""

    def suits(command: Command) -> bool:
        effect = command.effect and command.effect.call
        return not effect or (
            not (effect.flashes_fast or effect.run_s) and call.caller.may_read_effect(effect)
        )

    commands = []
    for text in favorites:
        # Its sound input may have been deleted.
        with suppress(InputError):
            commands.append(home.commands.turn_on(item_id, {**call.data, ATTR_EFFECT: text}))
    if not (commands := list(filter(suits, commands))):
        raise InputError("favorites_none_to_step_to")
    look = home.states.look(member)
    matches = [_likeness(look, home.topology.fit(member, each)) for each in commands]
    if not any(best := max(matches)):
        return choice(commands) if call.data[_RANDOM] else commands[-1 if call.data[_PREVIOUS] else 0]
    return commands[(matches.index(best) + next(_jumps(call, len(commands)))) % len(commands)]


def _likeness(look: Look, command: Command) -> tuple[bool, ...]:
    """Tell how well a look matches a favourite. A preset that is only a colour leaves no name behind."""
    after = look.after(command, 0)
    same_colour = (after.rgb, after.kelvin) == (look.rgb, look.kelvin)
    if command.effect and look.effect:
        return command.effect.label == look.effect.label, command.effect.call == look.effect.call
    is_shown = not (command.effect or look.effect) and same_colour
    return is_shown and after.brightness == look.brightness, is_shown


def _next_in_playlist(home: Home, call: LightCall, item_id: str, running: RunningEffect) -> Command | None:
    """Return None if no playlist runs, or if all its steps flash fast."""
    if not isinstance(schedule := running.call.effect.timeline, Schedule):
        return None
    age_s = home.clock.now() - running.started_s
    turns = (schedule.turn_after(age_s, jump) for jump in _jumps(call, len(schedule.steps)))
    if (turn := next((turn for turn in turns if not turn.step.call.flashes_fast), None)) is None:
        return None
    # A step's own fade starts from the step before it, which may not be what shows. So seek past that
    # fade and use a transition instead. Leave a tenth of the step, since it may be all fade.
    skipped_ms = min(turn.step.fade_ms, turn.step.length_ms * 9 // 10)
    return Command(
        sets_effect=True,
        effect=RunningEffect(running.call, item_id if item_id in home.topology.groups else None),
        seek_s=(turn.start_ms + skipped_ms) / 1000,
        transition_s=call.data.get(ATTR_TRANSITION, skipped_ms / 1000),
    )


def _jumps(call: LightCall, count: int) -> Iterator[int]:
    """Yield how far to go among so many places, in the order in which to try them. A whole round is last."""
    others = sample(range(1, count), count - 1) if call.data[_RANDOM] else range(1, count)
    return (-jump if call.data[_PREVIOUS] else jump for jump in (*others, count))


def _suits_a_button(name: str, library: Library, caller: Caller) -> bool:
    """Leave out signs, fast flashers, and what would lose its place: a playlist, or what ends as a colour."""
    if preset := library.whole_presets.get(name):
        call = preset.call
    else:
        call = EffectCall(library.effects[name]) if name in library.effects else None
    if call is None or call.effect.is_sign or call.effect.run_s or call.effect.timeline:
        return False
    return not call.flashes_fast and caller.may_read_effect(call)

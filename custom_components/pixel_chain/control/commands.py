"""From the fields of a light's actions to the engine's commands, and from its effects back to names."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from homeassistant.components.light import (
    ATTR_BRIGHTNESS,
    ATTR_COLOR_TEMP_KELVIN,
    ATTR_EFFECT,
    ATTR_TRANSITION,
    EFFECT_OFF,
)

from ..const import EFFECT_MIXED
from ..engine.document.inputs import needs_light
from ..engine.effects import MAX_TEXT, EffectCall, Library, make_call, split_group, with_settings
from ..engine.effects.settings import SOURCE
from ..engine.effects.text import preset_in
from ..engine.model.colour import MAX_BRIGHTNESS, is_white
from ..engine.model.errors import InputError
from ..engine.model.layout import Input
from ..engine.parsing.duration import parse_duration
from ..engine.parsing.spelling import find, fold, suggestion
from ..engine.parsing.typed import parse_number
from ..engine.state.look import Command, RunningEffect
from ..layout.layouts import Layouts
from ..library.effect_names import NO_EFFECT
from ..library.library import HomeLibrary
from .colours import read_colour

MAX_TRANSITION_S = 6553
_ABSURD_S = 10**12


def is_mixed(fields: Mapping[str, Any]) -> bool:
    """Tell whether the effect is `Mixed`, as a scene stores it for a group whose members differ."""
    return ATTR_EFFECT in fields and fold(fields[ATTR_EFFECT][:MAX_TEXT]) == fold(EFFECT_MIXED)


def is_only_mixed(fields: Mapping[str, Any]) -> bool:
    """Tell whether `Mixed` comes from the list of effects and not from a scene. It then asks for nothing."""
    return is_mixed(fields) and ATTR_BRIGHTNESS not in fields


class CommandReader:
    """Reads what needs the home's library and layouts: effects, presets, groups and sound inputs."""

    def __init__(self, layouts: Layouts, library: HomeLibrary) -> None:
        self._layouts, self._library = layouts, library

    def turn_on(self, item_id: str, fields: Mapping[str, Any]) -> Command:
        """Read the fields of `light.turn_on`, and those of `set_effect`."""
        text = EFFECT_OFF if is_mixed(fields) else fields.get(ATTR_EFFECT)
        from_scene = ATTR_BRIGHTNESS in fields
        settings = self._settings(fields)
        rgb, channels = read_colour(fields)
        command = Command(
            brightness=fields.get(ATTR_BRIGHTNESS),
            rgb=rgb,
            channels=channels,
            kelvin=fields.get(ATTR_COLOR_TEMP_KELVIN),
            sets_effect=text is not None,
            effect=None if text is None else self._running_effect(item_id, text, settings, from_scene),
            transition_s=_transition_s(fields),
        )
        if text is None:
            return replace(command, asks_for_white=bool(command.kelvin or (rgb and is_white(rgb))))
        ending = command.effect.call.ending if command.effect else None
        if ending and ending.kelvin:
            # A sunrise ends in daylight, however dim the light was last night.
            command = replace(command, default_brightness=MAX_BRIGHTNESS)
        return _with_preset(command, text, self._library.current)

    def tune(self, running: RunningEffect, fields: Mapping[str, Any]) -> Command:
        """Read the fields of a `set_effect` that names no effect, for a segment that runs this one."""
        call = with_settings(running.call, self._settings(fields), self._library.current)
        if call.get(SOURCE) != running.call.get(SOURCE):
            self.check_source(call)
        effect = running if call == running.call else RunningEffect(call, running.group)
        return Command(sets_effect=True, effect=effect, transition_s=_transition_s(fields))

    def _sound_inputs(self) -> list[Input]:
        layouts = self._layouts.topology.layouts.values()
        return [item for layout in layouts for item in layout.inputs.values() if not needs_light(item)]

    def sound_sources(self) -> list[str]:
        """Return the names of the sound inputs of all bridges."""
        return list(dict.fromkeys(item.name for item in self._sound_inputs()))

    def check_source(self, call: EffectCall) -> None:
        """Refuse a `source` that names no sound input."""
        if source := call.get(SOURCE):
            names = self._layouts.topology.names
            if not any(find(source, names[item.id]) for item in self._sound_inputs()):
                close = suggestion(source, self.sound_sources())
                raise InputError("sound_source_unknown", name=source, **close)

    def effect_name(self, item_id: str, effect: RunningEffect | None) -> str:
        """Return the text that `turn_on` reads back as this effect on this light."""
        return self._layouts.topology.effect_name(item_id, effect) if effect else EFFECT_OFF

    def _settings(self, fields: Mapping[str, Any]) -> dict[str, Any]:
        return {name: fields[name] for name in self._library.current.settings if fields.get(name) is not None}

    def _running_effect(
        self, item_id: str, text: str, settings: Mapping[str, Any], from_scene: bool
    ) -> RunningEffect | None:
        if len(text) > 2 * MAX_TEXT:
            raise InputError("effect_text_too_long", most=MAX_TEXT)
        library = self._library.current
        text, group_name = split_group(text)
        if fold(text) in NO_EFFECT and not settings and not find(text, library.presets):
            return None
        call = make_call(text, library, **settings)
        self.check_source(call)
        preset = find(text, library.presets)
        group = item_id if item_id in self._layouts.topology.groups else None
        if group_name is not None:
            # Home Assistant's group helper stores its commonest effect, and sends that to all its lights.
            group = (
                self._layouts.topology.group_named(group_name.strip(), item_id, may_lie_outside=from_scene)
                or group
            )
        return RunningEffect(
            call, group, preset=preset if preset and library.presets[preset] == call else None
        )


def _with_preset(command: Command, text: str, library: Library) -> Command:
    """Add the brightness and the colour of the text's preset or playlist. The command's own win."""
    if command.brightness is None and command.effect and (playlist := command.effect.call.effect.timeline):
        return replace(command, brightness=playlist.brightness)
    if (name := preset_in(split_group(text)[0], library)) is None:
        return command
    preset = library.whole_presets[name]
    if preset.call is None and command.effect and command.effect.preset:
        command = replace(command, effect=None)
    if command.brightness is None:
        command = replace(command, brightness=preset.brightness)
    return command if command.sets_colour else replace(command, rgb=preset.rgb, kelvin=preset.kelvin)


def turn_off(fields: Mapping[str, Any]) -> Command:
    return Command(on=False, transition_s=_transition_s(fields))


def read_transition(value: object, label: str) -> float:
    """Read the transition of one of our actions. It is clamped to its range, as `light.turn_on` does it."""
    return min(max(parse_duration(value, label, -_ABSURD_S, _ABSURD_S), 0), MAX_TRANSITION_S)


def _transition_s(fields: Mapping[str, Any]) -> float | None:
    if ATTR_TRANSITION not in fields:
        return None
    # Home Assistant's own clamp lets NaN through.
    return parse_number(fields[ATTR_TRANSITION], ATTR_TRANSITION, 0, MAX_TRANSITION_S)

"""What somebody may ask of an effect by voice, carried out by our actions as the user who is talking."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum, auto
from functools import partial
from typing import Any

from homeassistant.components.light import ATTR_EFFECT, EFFECT_OFF
from homeassistant.const import ATTR_ENTITY_ID, SERVICE_TURN_ON, STATE_UNAVAILABLE, Platform
from homeassistant.core import Context, HomeAssistant, State
from homeassistant.helpers import intent

from ..const import DOMAIN
from ..core.errors import translated
from ..engine.effects import Library, make_call
from ..engine.effects.settings import PALETTE, REVERSE, SPEED
from ..engine.model.errors import InputError
from ..engine.parsing.spelling import find
from ..engine.state.look import RunningEffect
from ..home import Home
from ..layout.registries import running_lights
from .names import has_effects

_SPEEDS = (0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5, 7, 10, 15, 20)
"""The steps of "faster" and "slower"."""


class Verb(StrEnum):
    """The keys of a language's sentences."""

    START = auto()
    STOP = auto()
    NEXT = auto()
    PREVIOUS = auto()
    RANDOM = auto()
    FASTER = auto()
    SLOWER = auto()
    SPEED = auto()
    SPEED_PERCENT = auto()
    REVERSE = auto()
    PALETTE = auto()


_STEPS = {Verb.NEXT: {}, Verb.PREVIOUS: {"previous": True}, Verb.RANDOM: {"random": True}}
"""The fields of `next_effect` for each verb that steps through effects."""


@dataclass(frozen=True)
class Request:
    """A verb with what was said beside it."""

    verb: Verb
    effect: str | None = None
    palette: str | None = None
    number: float | str | None = None


type _Call = tuple[str, str, dict[str, Any]]
"""An action's domain, name and data."""


async def async_carry_out(
    hass: HomeAssistant,
    home: Home,
    request: Request,
    where: Mapping[str, Any],
    assistant: str | None,
    context: Context,
) -> list[State]:
    """Return the lights that were meant. `where` has a target's slots, as in Assist's own intents."""
    caller = await home.permissions.async_get_caller(context)
    caller.require_read_of_library()
    items = {light.entity_id: light.unique_id for light in running_lights(hass)}
    with translated():
        if not (said := where.get("name") or where.get("area") or where.get("floor")):
            raise InputError("voice_no_target")
        states = _lights_meant(hass, where, assistant, items, said)
        caller.require_control(items[state.entity_id] for state in states)
        if not (states := [state for state in states if state.state != STATE_UNAVAILABLE]):
            raise InputError("voice_unavailable", name=said)
        widest = home.topology.divide(items[state.entity_id] for state in states)
        states = [state for state in states if items[state.entity_id] in widest]
        calls = _calls(home, request, [state.entity_id for state in states], items, said)
    for domain, action, data in calls:
        await hass.services.async_call(domain, action, data, True, context)
    return states


def _lights_meant(
    hass: HomeAssistant, where: Mapping[str, Any], assistant: str | None, ours: Mapping[str, str], said: str
) -> list[State]:
    # Another make of light with effects may have the same name, and be the one in the speaker's room.
    lights = hass.states.async_all(Platform.LIGHT)
    result = intent.async_match_targets(
        hass,
        intent.MatchTargetsConstraints(
            where.get("name"), where.get("area"), where.get("floor"), assistant=assistant
        ),
        intent.MatchTargetsPreferences(where.get("preferred_area_id"), where.get("preferred_floor_id")),
        [state for state in lights if state.entity_id in ours or has_effects(state)],
    )
    if result.no_match_reason is intent.MatchFailedReason.DUPLICATE_NAME:
        raise InputError("voice_ambiguous", name=said)
    if not (states := [state for state in result.states if state.entity_id in ours]):
        raise InputError("voice_no_light", name=said)
    return states


def _calls(
    home: Home, request: Request, lights: list[str], items: Mapping[str, str], said: str
) -> list[_Call]:
    library = home.library.current
    if request.verb is Verb.START:
        text = request.effect or ""
        if request.palette:
            text = f"{text}({PALETTE.name}={request.palette})"
        make_call(text, library)  # A light would take "Mixed" as no command, and Assist would say "Done".
        return [(Platform.LIGHT, SERVICE_TURN_ON, {ATTR_ENTITY_ID: lights, ATTR_EFFECT: text})]
    if request.verb in _STEPS:
        return [(DOMAIN, "next_effect", {ATTR_ENTITY_ID: lights, **_STEPS[request.verb]})]
    if request.verb is Verb.STOP:
        named = _is_named(request.effect, library) if request.effect else lambda _: True
        stopped = _by_change(home, lights, items, lambda running: EFFECT_OFF if named(running) else None)
        if request.effect and not stopped:
            raise InputError("voice_not_running", effect=request.effect, name=said)
        return [
            (Platform.LIGHT, SERVICE_TURN_ON, {ATTR_ENTITY_ID: each, ATTR_EFFECT: EFFECT_OFF})
            for each in stopped.values()
        ]
    setting = {Verb.PALETTE: PALETTE.name, Verb.REVERSE: REVERSE.name}.get(request.verb, SPEED.name)
    if not (tuned := _by_change(home, lights, items, partial(_new_value, request, setting))):
        raise InputError("voice_nothing_to_tune", name=said)
    return [(DOMAIN, "set_effect", {ATTR_ENTITY_ID: each, setting: value}) for value, each in tuned.items()]


def _is_named(said: str, library: Library) -> Callable[[RunningEffect], bool]:
    if preset := find(said, library.presets):
        return lambda running: running.call == library.presets[preset]
    name = make_call(said, library).name
    return lambda running: running.call.name == name


def _new_value(request: Request, setting: str, running: RunningEffect) -> object:
    """Return the value that the request gives this effect's setting, or None if it has no such setting."""
    call = running.call
    if setting not in call.effect.settings:
        return None
    match request.verb:
        case Verb.PALETTE:
            return request.palette
        case Verb.REVERSE:
            return not call.get(REVERSE)
        case Verb.SPEED:
            return request.number
        case Verb.SPEED_PERCENT:
            return f"{request.number}%"
    if (speed := call.get(SPEED)) is None:  # It stands still until it is given a speed.
        return 1 if request.verb is Verb.FASTER else None
    if request.verb is Verb.FASTER:
        return min((each for each in _SPEEDS if each > speed), default=speed)
    return max((each for each in _SPEEDS if each < speed), default=speed)


def _by_change(
    home: Home, lights: list[str], items: Mapping[str, str], change: Callable[[RunningEffect], object]
) -> dict[object, list[str]]:
    """Sort the lights by what `change` gives for their effects. Leave out None, and what is dark or plain.

    A group whose members differ is replaced by them, so that no member comes on or gets another's value.
    """
    entity_ids = {item_id: entity_id for entity_id, item_id in items.items()}

    def changes(light: str) -> Iterator[tuple[str, object]]:
        looks = {member: home.states.look(member) for member in home.topology.members[items[light]]}
        values = {
            each: change(look.effect) if look.on and look.effect else None for each, look in looks.items()
        }
        if len(alike := set(values.values())) == 1:
            yield light, alike.pop()
        else:
            yield from ((entity_ids[each], value) for each, value in values.items() if each in entity_ids)

    sorted_lights: dict[object, list[str]] = {}
    for entity_id, value in dict(pair for light in lights for pair in changes(light)).items():
        if value is not None:
            sorted_lights.setdefault(value, []).append(entity_id)
    return sorted_lights

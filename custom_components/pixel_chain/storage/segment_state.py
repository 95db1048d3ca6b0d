"""A segment's state as JSON. Times are Unix times. Effects are kept as their text, which is a public name."""

from typing import Any

from ..engine.effects.recall import recall_effect
from ..engine.model.colour import MAX_BRIGHTNESS, MAX_KELVIN, MIN_KELVIN
from ..engine.state.look import Look, RunningEffect
from ..engine.state.segment_state import Ramp, SegmentState

_LAST_S = 1e11

type Json = dict[str, Any]


def to_stored(state: SegmentState, now_s: float, shift_s: float) -> Json:
    """Return a state without the fades that have ended. `shift_s` turns its times into Unix times."""

    def effect(running: RunningEffect | None) -> Json | None:
        if running is None:
            return None
        started = None if running.call.run_s is None else running.started_s + shift_s
        return {"text": running.call.text, "preset": running.preset, "group": running.group, "start": started}

    look = state.look
    stored: Json = {
        "on": look.on,
        "brightness": look.brightness,
        "rgb": list(look.rgb),
        "kelvin": look.kelvin,
        "effect": effect(look.effect),
    }
    if not look.on and not state.is_dark(now_s):
        stored["fading_effect"] = effect(state.showing)
    leaving = [{"effect": effect(running), "share": share} for running, share in state.leaving]
    for key, origin, ramp in (
        ("brightness_fade", state.brightness_from, state.brightness_ramp),
        ("colour_fade", list(state.tint_from), state.tint_ramp),
        ("effect_fade", leaving, state.effect_ramp),
    ):
        if ramp and now_s < ramp.end_s:
            stored[key] = {"from": origin, "start": ramp.start_s + shift_s, "end": ramp.end_s + shift_s}
    return stored


def from_stored(stored: Json) -> SegmentState:
    """Read a state. Raises ValueError, TypeError, KeyError or AttributeError if it is damaged."""
    if not isinstance(stored["on"], bool):
        raise TypeError("on is not true or false")
    red, green, blue = (int(_within(channel, 0, 255)) for channel in stored["rgb"])
    look = Look(
        stored["on"],
        int(_within(stored["brightness"], 1, MAX_BRIGHTNESS)),
        (red, green, blue),
        None if stored["kelvin"] is None else int(_within(stored["kelvin"], MIN_KELVIN, MAX_KELVIN)),
        _running_effect(stored["effect"]),
    )
    dims, mixes, crosses = (stored.get(key) for key in ("brightness_fade", "colour_fade", "effect_fade"))
    tint = [_within(channel, 0, 1) for channel in mixes["from"]] if mixes else look.tint
    leaving = crosses["from"] if crosses else ()
    from_red, from_green, from_blue = tint
    return SegmentState(
        look,
        look.effect if look.on else _running_effect(stored.get("fading_effect")),
        _within(dims["from"], 0, MAX_BRIGHTNESS) if dims else look.lit_brightness,
        _ramp(dims),
        (from_red, from_green, from_blue),
        _ramp(mixes),
        tuple((_running_effect(each["effect"]), _within(each["share"], 0, 1)) for each in leaving),
        _ramp(crosses),
    )


def _within(value: object, low: float, high: float) -> float:
    if not isinstance(value, int | float) or not low <= value <= high:
        raise ValueError(f"{value!r} is not a number from {low} to {high}")
    return value


def _ramp(fade: Json | None) -> Ramp | None:
    if not fade:
        return None
    start_s = _within(fade["start"], 0, _LAST_S)
    end_s = _within(fade["end"], start_s, _LAST_S)
    return Ramp(start_s, end_s) if start_s < end_s else None


def _running_effect(stored: Json | None) -> RunningEffect | None:
    if stored is None:
        return None
    preset, group = stored["preset"], stored["group"]
    if not all(isinstance(name, str | None) for name in (preset, group)):
        raise TypeError("a preset or a group is not named by text")
    return RunningEffect(
        recall_effect(stored["text"]), group, _within(stored["start"] or 0, 0, _LAST_S), preset
    )

"""A segment's state as JSON. Times are Unix times. Effects are kept as their text, which is a public name."""

from ..core.store import Json
from ..engine.effects.recall import recall_effect
from ..engine.model.colour import COLDEST_KELVIN, MAX_BRIGHTNESS, WARMEST_KELVIN, Colour
from ..engine.state.look import Look, RunningEffect
from ..engine.state.segment_state import Ramp, SegmentState

_LAST_S = 1e11
"""A Unix time beyond this is damage."""


def to_stored(state: SegmentState, now_s: float, shift_s: float) -> Json:
    """Return a state without the fades that have ended. `shift_s` turns its times into Unix times."""

    def effect(running: RunningEffect | None) -> Json | None:
        if running is None:
            return None
        started = running.started_s + shift_s if running.call.has_start or running.started_s else None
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
        ("colour_fade", list(state.colour_from.tint), state.tint_ramp),
        ("effect_fade", leaving, state.effect_ramp),
    ):
        if ramp and now_s < ramp.end_s:
            stored[key] = {"from": origin, "start": ramp.start_s + shift_s, "end": ramp.end_s + shift_s}
    if look.channels:
        stored["channels"] = list(look.channels)
    if look.earlier:
        stored["earlier"] = to_stored(SegmentState(look.earlier), now_s, shift_s)
    if fade := stored.get("colour_fade"):
        _, kelvin, channels = state.colour_from
        exactly = {"from_kelvin": kelvin, "from_channels": channels and list(channels)}
        fade |= {key: value for key, value in exactly.items() if value}
    return stored


def from_stored(stored: Json) -> SegmentState:
    """Read a state. Raises ValueError, TypeError, KeyError or AttributeError if it is damaged."""
    if not isinstance(stored["on"], bool):
        raise TypeError("on is not true or false")
    red, green, blue = (int(_within(channel, 0, 255)) for channel in stored["rgb"])
    channels = _channels(stored.get("channels"))
    look = Look(
        stored["on"],
        int(_within(stored["brightness"], 1, MAX_BRIGHTNESS)),
        (red, green, blue),
        None if stored["kelvin"] is None else int(_within(stored["kelvin"], WARMEST_KELVIN, COLDEST_KELVIN)),
        _running_effect(stored["effect"]),
        tuple(map(int, channels)) if channels else None,
        from_stored(stored["earlier"]).look if "earlier" in stored else None,
    )
    brightness_fade, colour_fade, effect_fade = (
        stored.get(key) for key in ("brightness_fade", "colour_fade", "effect_fade")
    )
    leaving = effect_fade["from"] if effect_fade else ()
    return SegmentState(
        look,
        look.effect if look.on else _running_effect(stored.get("fading_effect")),
        _within(brightness_fade["from"], 0, MAX_BRIGHTNESS) if brightness_fade else look.lit_brightness,
        _ramp(brightness_fade),
        _colour_from(colour_fade) if colour_fade else look.colour,
        _ramp(colour_fade),
        tuple((_running_effect(each["effect"]), _within(each["share"], 0, 1)) for each in leaving),
        _ramp(effect_fade),
    )


def _colour_from(fade: Json) -> Colour:
    red, green, blue = (_within(channel, 0, 1) for channel in fade["from"])
    # A temperature on the way between two others may lie outside them by a rounding error.
    kelvin = _within(fade["from_kelvin"], 1, 2 * COLDEST_KELVIN) if "from_kelvin" in fade else None
    return Colour((red, green, blue), kelvin, _channels(fade.get("from_channels")))


def _channels(stored: list[object] | None) -> tuple[float, ...] | None:
    if stored is None:
        return None
    if len(stored) not in (4, 5):
        raise ValueError(f"{stored!r} is not a byte for each LED")
    return tuple(_within(byte, 0, 255) for byte in stored)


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

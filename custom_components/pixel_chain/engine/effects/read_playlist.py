"""Read a playlist's fields as an action, a document or the store gives them, and write them again."""

from collections.abc import Mapping
from typing import Any

from ..model.colour import MAX_BRIGHTNESS
from ..model.errors import InputError
from ..parsing.duration import parse_duration
from ..parsing.fields import given_fields
from ..parsing.typed import parse_choice, parse_flag, parse_whole, short_repr
from .playlist_steps import LONGEST_STEP_S, MAX_STEPS, SHORTEST_STEP_S, End, Entry, Playlist
from .setting_types import MAX_TEXT

FIELDS = ("steps", "duration", "fade", "shuffle", "repeat", "end", "brightness")
_USUAL_DURATION_S = 30.0


def read_playlist(fields: Mapping[str, object]) -> Playlist:
    """Check all but what the steps' texts mean, which depends on the library."""
    given = given_fields(fields, FIELDS, "playlists")
    steps = given.get("steps", [])
    if isinstance(steps, str):
        if len(steps) > MAX_STEPS * MAX_TEXT:
            raise InputError("text_too_long", field="steps", limit=MAX_STEPS * MAX_TEXT)
        steps = [line for line in steps.splitlines() if line.strip()]
    if not isinstance(steps, list | tuple):
        raise InputError("not_a_list", field="steps", value=short_repr(steps))
    if not 1 <= len(steps) <= MAX_STEPS:
        raise InputError("playlist_steps_count", count=len(steps), most=MAX_STEPS)
    duration_s, fade_s = _times(given)
    end = End(parse_choice(_off_as_text(given.get("end", End.STAY)), "end", End))
    repeats = parse_flag(given.get("repeat", end is End.STAY), "repeat")
    if repeats and end is not End.STAY:
        raise InputError("playlist_never_ends")
    return Playlist(
        tuple(_read_entry(step, number) for number, step in enumerate(steps, 1)),
        duration_s or _USUAL_DURATION_S,
        fade_s or 0.0,
        parse_flag(given.get("shuffle", False), "shuffle"),
        repeats,
        _brightness(given),
        end,
    )


def _off_as_text(value: object) -> object:
    """YAML reads a bare `off` as false."""
    return "off" if value is False else value


def _brightness(given: Mapping[str, object]) -> int | None:
    value = given.get("brightness")
    return None if value is None else parse_whole(value, "brightness", 1, MAX_BRIGHTNESS)


def _read_entry(step: object, number: int) -> Entry:
    fields = step if isinstance(step, Mapping) else {"effect": step}
    given = given_fields(fields, ("effect", "duration", "fade", "brightness"), "steps")
    text = _off_as_text(given.get("effect"))
    if not isinstance(text, str | int) or text is True:
        raise InputError("playlist_step_needs_effect", number=number)
    if len(text := str(text).strip()) > MAX_TEXT:
        raise InputError("effect_text_too_long", most=MAX_TEXT)
    return Entry(text, *_times(given), _brightness(given))


def _times(given: Mapping[str, object]) -> tuple[float | None, float | None]:
    duration_s, fade_s = (
        round(parse_duration(given[key], key, least_s, LONGEST_STEP_S), 3) if key in given else None
        for key, least_s in (("duration", SHORTEST_STEP_S), ("fade", 0))
    )
    return duration_s, fade_s


def write_playlist(playlist: Playlist) -> dict[str, Any]:
    """Return the fields, with times in seconds. A step with nothing of its own is only its text."""
    steps: list[object] = []
    for entry in playlist.entries:
        own = _without_none(duration=entry.duration_s, fade=entry.fade_s, brightness=entry.brightness)
        steps.append({"effect": entry.text, **own} if own else entry.text)
    return _without_none(
        steps=steps,
        duration=playlist.duration_s,
        fade=playlist.fade_s,
        shuffle=playlist.shuffles,
        repeat=playlist.repeats,
        end=None if playlist.end is End.STAY else playlist.end.value,
        brightness=playlist.brightness,
    )


def _without_none(**fields: object) -> dict[str, Any]:
    return {key: value for key, value in fields.items() if value is not None}

"""A playlist as it is saved, with its steps as text, and the way from there to an effect."""

from contextlib import suppress
from dataclasses import dataclass, replace
from enum import StrEnum

from ..model.errors import InputError
from ..parsing.colour import parse_colour
from ..parsing.spelling import Named, find, fold
from .call import EffectCall
from .catalogue import Effect, Ending
from .library import Library
from .playlist import Schedule, Step, playlist_effect
from .preset import Preset
from .recall import PLAIN, is_missing
from .signals import NO_SIGNALS
from .text import make_call, preset_in

MAX_STEPS = 100
MAX_STEPS_IN_ALL = 5000
"""Of all playlists. Every change to the library reads them all again."""
MAX_DEPTH = 3
"""How deep playlists may be nested. Each level may be in a cross-fade, which doubles the painting."""
SHORTEST_STEP_S = 0.1
LONGEST_STEP_S = 24 * 3600


class End(StrEnum):
    """What follows the last step of a playlist that doesn't repeat."""

    STAY = "stay"
    OFF = "off"
    BACK = "back"


_ENDINGS = {End.OFF: Ending(on=False, restores=True), End.BACK: Ending(on=True, restores=True)}


@dataclass(frozen=True, slots=True)
class Entry:
    """A step as it is saved. A time that is None is the playlist's."""

    text: str
    duration_s: float | None = None
    fade_s: float | None = None
    brightness: int | None = None
    """A share of the light's brightness, in place of the one that the step's preset has."""


@dataclass(frozen=True, slots=True)
class Playlist:
    """A playlist as it is saved."""

    entries: tuple[Entry, ...]
    duration_s: float
    fade_s: float
    shuffles: bool
    repeats: bool
    brightness: int | None = None
    end: End = End.STAY


def read_step(text: str, library: Library) -> tuple[str, Preset]:
    """Return the one spelling of a step's text, with the present names, and what it shows."""
    name = preset_in(text, library)
    if name is None and fold(text) in (PLAIN.name, "false", "none", "solid"):
        return PLAIN.name, Preset(PLAIN)
    try:
        call = make_call(text, library)
    except InputError:
        with suppress(InputError):
            rgb = parse_colour(text)
            return f"#{bytes(rgb).hex()}", Preset(PLAIN, rgb=rgb)
        raise
    if name is None:
        return call.text, Preset(call)
    saved = library.presets[name]
    tuned = [
        f"{setting.name}={setting.write(value)}"
        for setting in call.effect.settings.values()
        if (value := call.get(setting)) is not None and value != saved.get(setting)
    ]
    return f"{name}({', '.join(tuned)})" if tuned else name, replace(library.whole_presets[name], call=call)


def respelt(text: str, library: Library) -> str | None:
    """Return the one spelling of a step's text, or None if the library can't show it."""
    try:
        spelling, preset = read_step(text, library)
    except InputError:
        return None
    return None if preset.call and preset.call is not PLAIN and is_missing(preset.call) else spelling


class Resolver:
    """Makes effects of playlists that may hold one another. A step with a fault shows the plain colour."""

    def __init__(self, playlists: Named[Playlist], library: Library) -> None:
        self._playlists, self._library = playlists, library
        self._schedules: dict[str, Schedule] = {}
        self._depths: dict[str, int] = {}
        self.faults: list[tuple[str, InputError]] = []
        """Each with the name of its playlist."""

    def effects(self) -> Named[Effect]:
        return self._playlists.mapped(lambda name, _: playlist_effect(name, self._schedule(name, ())))

    def _schedule(self, name: str, holders: tuple[str, ...]) -> Schedule:
        if name in holders:
            circle = (*holders[holders.index(name) :], name)
            raise InputError("playlist_holds_itself", name=name, circle=" → ".join(circle))
        if name not in self._schedules:
            playlist = self._playlists[name]
            self._depths[name] = 1
            steps = tuple(self._step(entry, playlist, (*holders, name)) for entry in playlist.entries)
            self._schedules[name] = Schedule(
                steps, playlist.shuffles, playlist.repeats, playlist.brightness, _ENDINGS.get(playlist.end)
            )
        return self._schedules[name]

    def _step(self, entry: Entry, playlist: Playlist, holders: tuple[str, ...]) -> Step:
        try:
            preset, own_s = self._read(entry, holders)
        except InputError as fault:
            self.faults.append((holders[-1], fault))
            preset, own_s = Preset(PLAIN), None
        length_s = entry.duration_s or min(own_s or playlist.duration_s, LONGEST_STEP_S)
        fade_s = min(playlist.fade_s if entry.fade_s is None else entry.fade_s, length_s)
        # The painter hands each step its signals, so the cache of effects needn't keep a home alive.
        call = replace(preset.call or PLAIN, signals=NO_SIGNALS)
        brightness = entry.brightness or preset.brightness
        return Step(call, round(length_s * 1000), round(fade_s * 1000), preset.colour, brightness)

    def _read(self, entry: Entry, holders: tuple[str, ...]) -> tuple[Preset, float | None]:
        """Return what a step shows, and how long that takes if it has a length of its own."""
        typed, _, settings = entry.text.partition("(")
        name = None if preset_in(entry.text, self._library) else find(typed, self._playlists)
        if name is None:
            _, preset = read_step(entry.text, self._library)
            return preset, preset.call.run_s if preset.call else None
        if settings.replace(" ", "") != ")" and "(" in entry.text:
            raise InputError("playlist_has_no_settings", name=name)
        schedule = self._schedule(name, holders)
        if self._depths[name] >= MAX_DEPTH:
            raise InputError("playlist_too_deep", name=holders[-1], most=MAX_DEPTH)
        self._depths[holders[-1]] = max(self._depths[holders[-1]], self._depths[name] + 1)
        if entry.duration_s is None:
            # It plays one round, and must not begin another while it fades out.
            schedule = replace(schedule, repeats=False)
        return Preset(EffectCall(playlist_effect(name, schedule))), schedule.round_ms / 1000

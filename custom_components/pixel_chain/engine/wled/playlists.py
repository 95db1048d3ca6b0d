"""WLED's playlists. If lights show different things in one, each gets its own, and a scene starts all."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..effects import Library
from ..effects.playlist_steps import LONGEST_STEP_S, MAX_STEPS, MAX_STEPS_IN_ALL, Entry, Playlist
from ..effects.read_playlist import write_playlist
from ..model.colour import MAX_BRIGHTNESS
from ..model.layout import Layout
from .items import Items
from .pictures import DARK_STEP, State
from .presets import WledPreset
from .report import Report, Thing
from .shelf import Shelf
from .values import flag, listed, whole

_USUAL_TENTHS = {"dur": 100, "transition": 7}
_LAST_PRESET = 250
_MOST_LIGHTS = 8
"""Beyond this, one playlist of WLED would crowd the library."""


class _Step(NamedTuple):
    """A step of WLED's playlist."""

    preset: int
    duration_s: float
    fade_s: float


class Playlists:
    """Takes a board's playlists, once `Items` has taken the presets that they name."""

    def __init__(self, items: Items, layout: Layout, library: Library, shelf: Shelf, report: Report) -> None:
        self._items, self._layout, self._library = items, layout, library
        self._shelf, self._report = shelf, report
        self._inner: dict[int, str] = {}
        """The playlists that another may hold, by WLED's numbers."""
        saved = shelf.saved[Thing.PLAYLIST].items
        self._step_counts = {name: len(fields["steps"]) for name, fields in saved.items()}

    def take(self, playlists: Sequence[WledPreset]) -> None:
        numbers = {each.number for each in playlists}
        # WLED lets a playlist hold others, but not those that hold one themselves.
        outer = {each.number for each in playlists if numbers & {step.preset for step in _steps(each)}}
        for playlist in sorted(playlists, key=lambda each: each.number in outer):
            if (name := self._take(playlist)) and playlist.number not in outer:
                self._inner[playlist.number] = name

    def _take(self, playlist: WledPreset) -> str | None:
        remarks = []
        listed_steps = _steps(playlist)
        steps = [step for step in listed_steps if self._is_known(step.preset)]
        if not steps:
            self._report.left_out(Thing.PLAYLIST, playlist.name, "wled_playlist_empty")
            return None
        if len(steps) < len(listed_steps):
            remarks.append("wled_steps_missing")
        rounds = whole(playlist.playlist.get("repeat"), 0, low=-1)
        shuffles = rounds < 0 or flag(playlist.playlist.get("r"))
        if rounds > 0:
            end = whole(playlist.playlist.get("end"), 0)
            ending = [steps[-1]._replace(preset=end)] if end <= _LAST_PRESET and self._is_known(end) else []
            room = (MAX_STEPS - len(ending)) // len(steps)
            if rounds > room or (shuffles and (ending or rounds > 1)) or (end and not ending):
                remarks.append("wled_ending_differs")
            steps = steps if shuffles or not room else steps * min(rounds, room) + ending
        texts = self._texts_by_light(steps)
        if len(texts) > _MOST_LIGHTS:
            texts = {tuple(self._text(step.preset, None) for step in steps): []}
            remarks.append("wled_main_segment_only")
        elif any(self._loses_something(step.preset, is_divided=len(texts) > 1) for step in steps):
            remarks.append("wled_steps_simplified")
        if len(texts) == 1 and any(self._is_dimmed(step.preset) for step in steps):
            remarks.append("wled_steps_dimmed")

        names = []
        for its_texts, segments in texts.items():
            wanted = (
                f"{playlist.name[:50]} {self._light_name(segments)[:30]}" if len(texts) > 1 else playlist.name
            )
            names.append(
                self._put(wanted, _playlist(its_texts, steps, shuffles=shuffles, repeats=rounds <= 0))
            )
        if len(texts) == 1:
            thing, name = Thing.PLAYLIST, names[0]
        else:
            states = self._states(
                {name: segments for name, segments in zip(names, texts.values(), strict=True) if name}
            )
            thing, name = Thing.SCENE, self._items.add_scene(playlist.name, states) if states else None
        for key in remarks if name else ():
            self._report.approximate(thing, name or "", key)
        return name if thing is Thing.PLAYLIST else None

    def _is_known(self, number: int) -> bool:
        return number in self._items.pictures or number in self._inner

    def _texts_by_light(self, steps: Sequence[_Step]) -> dict[tuple[str, ...], list[str]]:
        """Return each list of steps, and the segments that play it. With one list, any light can."""
        pictures = [picture for step in steps if (picture := self._items.pictures.get(step.preset))]
        if all(self._items.is_for_any_light(each) or not each.main.place for each in pictures):
            return {tuple(self._text(step.preset, None) for step in steps): []}
        lights: dict[tuple[str, ...], list[str]] = {}
        for segment in self._items.everywhere:
            texts = {number: self._text(number, segment) for number in {step.preset for step in steps}}
            lights.setdefault(tuple(texts[step.preset] for step in steps), []).append(segment)
        return lights

    def _text(self, number: int, segment: str | None) -> str:
        """Return a step's text: for one segment, or for any light."""
        if number in self._inner:
            return self._inner[number]
        picture = self._items.pictures[number]
        shown = picture.by_segment.get(segment, picture.main) if segment else picture.main
        if shown.brightness == 0:
            return DARK_STEP
        return self._items.names.get(number) or shown.step(self._library)

    def _is_dimmed(self, number: int) -> bool:
        picture = self._items.pictures.get(number)
        return picture is not None and picture.main.brightness not in (None, 0, MAX_BRIGHTNESS)

    def _loses_something(self, number: int, *, is_divided: bool) -> bool:
        """Only a preset gives a step a brightness, and no effect runs across lights of two playlists."""
        picture = self._items.pictures.get(number)
        return picture is not None and any(
            shown.look.effect
            and (
                (number not in self._items.names and shown.brightness not in (None, 0, MAX_BRIGHTNESS))
                or (is_divided and shown.place and shown.place.group)
            )
            for shown in (picture.main, *picture.by_segment.values())
        )

    def _group_name(self, segments: Sequence[str]) -> str | None:
        groups = self._layout.groups.values()
        return next((group.name for group in groups if set(group.segments) == set(segments)), None)

    def _light_name(self, segments: Sequence[str]) -> str:
        return self._group_name(segments) or self._layout.segments[segments[0]].name

    def _states(self, playing: Mapping[str, Sequence[str]]) -> dict[str, State]:
        """Return a scene that starts each playlist on its segments. The steps hold the brightness."""
        states = {}
        for name, segments in playing.items():
            group = self._group_name(segments) if len(segments) > 1 else None
            for segment in segments:
                effect = f"{name} @ {group}" if group else name
                states[segment] = {"state": "on", "effect": effect, "brightness": MAX_BRIGHTNESS}
        return states

    def _put(self, wanted: str, playlist: Playlist) -> str | None:
        fields = write_playlist(playlist)
        counts = self._step_counts | {
            self._shelf.name_for(Thing.PLAYLIST, wanted, fields): len(playlist.entries)
        }
        if sum(counts.values()) > MAX_STEPS_IN_ALL:
            self._report.left_out(Thing.PLAYLIST, wanted, "wled_steps_full", limit=MAX_STEPS_IN_ALL)
            return None
        if name := self._shelf.put(Thing.PLAYLIST, wanted, fields):
            self._step_counts = counts
        return name


def _steps(playlist: WledPreset) -> list[_Step]:
    """Read the steps. Times are in tenths of a second, and the last of a list holds for all further steps."""

    def seconds(key: str, at: int) -> float:
        given = playlist.playlist.get(key)
        times = listed(given) or [given]
        return whole(times[min(at, len(times) - 1)], _USUAL_TENTHS[key], high=LONGEST_STEP_S * 10) / 10

    presets = listed(playlist.playlist.get("ps"))[:MAX_STEPS]
    return [
        # A step with no time stays until it is skipped.
        _Step(whole(number, 0), seconds("dur", at) or LONGEST_STEP_S, seconds("transition", at))
        for at, number in enumerate(presets)
    ]


def _playlist(texts: Sequence[str], steps: Sequence[_Step], *, shuffles: bool, repeats: bool) -> Playlist:
    """The commonest times become the playlist's own."""
    ((duration_s, _),) = Counter(step.duration_s for step in steps).most_common(1)
    ((fade_s, _),) = Counter(step.fade_s for step in steps).most_common(1)
    entries = (
        Entry(
            text,
            None if step.duration_s == duration_s else step.duration_s,
            None if step.fade_s == fade_s else step.fade_s,
        )
        for text, step in zip(texts, steps, strict=True)
    )
    return Playlist(tuple(entries), duration_s, fade_s, shuffles, repeats)
